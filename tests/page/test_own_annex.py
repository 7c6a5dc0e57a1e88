"""An annex file that is opened on the page."""

import io
import re

import pytest
from browsing import arrive, download, expect_stirrups, field, open_file, press
from playwright.sync_api import expect

from clausewise.page.app import create_app
from clausewise.rules import library
from support import cli

FULL_STRENGTH = "override:\n  materials.gamma_s: {formula: 1}\n"


def send(client, text, address="", name="mine.yaml"):
    return client.post("/open" + address, data={"file": (io.BytesIO(text.encode()), name), "as_annex": "1"})


def test_it_is_linted_and_a_case_that_names_it_runs(tab, query, annex, case, tmp_path):
    tab.goto(query())
    path = annex("override:\n  materials.gamma_s: {formula: 1 + mm}\n", "DE", "YY")
    with tab.expect_file_chooser() as chooser:
        press(tab, "Open yours")
    arrive(tab, lambda: chooser.value.set_files(path))
    expect(tab.locator(".review .fault")).to_contain_text("YY.yaml:4")
    expect(tab.locator("#brief")).to_contain_text("No result")

    open_file(tab, annex(FULL_STRENGTH, "DE", "YY"))
    expect(tab.locator(".review")).to_contain_text(re.compile("Errors: 0.*The override has no source", re.DOTALL))
    for name in ("YY", "YY.yaml"):
        open_file(tab, case(name))
        expect_stirrups(tab, r"11\.17")  # 12.84 / 1.15
        download(tab, "Save").save_as(saved := tmp_path / "saved.yaml")
        assert cli("run", saved, "--json").json["values"]["a_sw_req"]["value"] == pytest.approx(11.17, abs=0.005)

    tab.get_by_role("radio", name="Your annex").check()
    arrive(tab, lambda: press(tab, "Close YY"))
    expect(tab.locator("#annex-messages")).to_contain_text("There is no annex")


def test_the_browser_hands_it_to_a_server_that_has_forgotten_it(tab, query, annex, server):
    tab.goto(query())
    open_file(tab, annex(FULL_STRENGTH, "DE", "YY"))
    for number in range(100):
        file = {"name": "other.yaml", "mimeType": "text/plain", "buffer": f"annex: Z{number}".encode()}
        assert tab.request.post("/annex", multipart={"file": file}).ok
    assert tab.reload().status == 409
    expect(tab.locator("#verdict")).to_contain_text("11.17")
    expect(field(tab, "V_Ed")).to_have_value("343.25 kN")


@pytest.mark.slow
def test_nothing_is_calculated_without_it_though_a_shipped_annex_has_its_id(client, query):
    address = send(client, "annex: BE\nextends: DE\n" + FULL_STRENGTH, query()).text[1:]
    assert "11.17" in client.get("/" + address).text
    restarted = create_app().test_client()
    for route in ("/", "/report.pdf", "/case.yaml"):
        reply = restarted.get(route + address)
        assert (reply.status_code, "not at hand" in reply.text, "cw-results" in reply.text) == (409, True, False)


def test_other_addresses_do_not_see_it(client, get, query):
    send(client, "annex: YY\ntitle: Secret\nextends: DE\n", query())
    assert "Secret" not in get(query(annex="YY")).source


@pytest.mark.slow
def test_one_opened_annex_extends_another_by_its_file_name(client, get, query):
    address = send(client, "annex: ZZ\nextends: ../base/mine.yaml\n", query(), "top.yaml").text[1:]
    assert "is not open" in get(address)["faults"]
    address = send(client, "annex: YY\nextends: DE\n" + FULL_STRENGTH, address).text[1:]
    assert "11.17" in get(address.replace("annex=YY", "annex=ZZ"))["verdict"]


@pytest.mark.slow
@pytest.mark.parametrize("key", ["extends: {}", "extends: EN\nclauses: {}", "revises: {}"])
def test_it_reads_no_file_of_the_machine(client, get, query, annex, monkeypatch, key):
    path, read = annex("title: Secret\n"), []
    monkeypatch.chdir(path.parent)
    read_bytes = library.read_bytes
    monkeypatch.setattr(library, "read_bytes", lambda file: read.append(file.name) or read_bytes(file))
    for name in (path.as_posix(), path.name):
        reply = send(client, f"annex: YY\n{key.format(name)}\n", query())
        said = get(reply.text[1:])["faults"] if reply.status_code == 200 else reply.text
        assert "is not open" in said or "cannot bring other files" in said
    get(query())
    assert "DE.yaml" in read
    assert path.name not in read


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("annex: de\nextends: EN", "annex 'DE' already"),
        ("annex: YY\naliases: [DIN]\nextends: EN", "annex 'DE' already"),
        ("annex: [", "not valid YAML"),
        ("module: t", "not an annex file"),
        ("check: shear\nannex: DE", "not an annex file"),
        ("annex: a/b\nextends: EN", "not an annex file"),
    ],
)
def test_a_file_that_cannot_serve_is_refused(client, query, text, words):
    reply = send(client, text, query())
    assert (reply.status_code, words in reply.text) == (422, True)
