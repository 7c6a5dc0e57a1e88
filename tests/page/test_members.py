"""Whole members on the page: parts, loads, auto and the schedule."""

import io
import re
from urllib.parse import parse_qsl, urlencode

import docx
import openpyxl
import pytest
from browsing import arrive, download, field, open_file
from playwright.sync_api import expect

import clausewise
from clausewise.page.draft import draft_from_file
from support import EXAMPLES, cli

FLOOR_BEAM = EXAMPLES / "members" / "floor-beam.yaml"
SECTION = {"concrete": "C30/37", "steel": "B500B", "b_w": "30 cm", "h": "60 cm", "c_nom": "30 mm"}
BARS = {"bars_bottom": "auto", "bars_top": "2Ø12", "bars_stirrups": "auto"}


def go_to(tab, name):
    arrive(tab, tab.locator("#levels").get_by_role("button", name=name).click)


def shown(tab, name):
    return tab.locator(f"#field-{name}")


@pytest.fixture
def member(get):
    """The page of the floor beam at a level, with some fields changed."""
    address = draft_from_file(FLOOR_BEAM.read_bytes(), "").address()[1:]

    def member(at, changes=()):
        fields = {**dict(parse_qsl(address[1:])), "at": at, **dict(changes)}
        return get("?" + urlencode(fields))

    return member


def test_the_page_opens_on_a_beam_with_its_forces_and_verdict_in_sight(tab):
    tab.goto("/")
    expect(tab.locator("[aria-current]")).to_have_text("Beam")
    for part in (field(tab, "M_Ed"), field(tab, "V_Ed"), field(tab, "T_Ed"), tab.locator("#verdict .cw-verdict")):
        expect(part).to_be_in_viewport(ratio=1)
    field(tab, "bars_bottom").fill("auto")
    expect(tab.locator("#field-bars_bottom-messages")).to_contain_text(re.compile(r"Chosen: \d+Ø\d+: .*cm²"))
    field(tab, "M_Ed").fill("2000 kNm")
    expect(tab.locator("#field-bars_bottom-messages")).to_contain_text("None passes")
    expect(tab.locator("#brief")).to_contain_text("FAILS")


def test_a_member_file_is_opened_edited_saved_and_reported(tab, query, tmp_path):
    tab.goto(query())
    open_file(tab, FLOOR_BEAM)
    expect(tab.locator("#cards h3 a")).to_have_text(["Span 1", "Support B", "Flange in span 1"])
    arrive(tab, tab.locator("#cards tr", has_text="max V").first.locator(".cw-utilisation a").click)
    expect(tab.locator("#shown")).to_contain_text("Support B, max V")
    expect(shown(tab, "h")).to_have_attribute("placeholder", "60 cm")
    go_to(tab, "Add a load")
    expect(tab.locator("#field-M_Ed-messages")).to_contain_text("This input is missing")
    tab.get_by_label("Name", exact=True).fill("fire: 2")
    shown(tab, "M_Ed").fill("-600 kNm")
    shown(tab, "V_Ed").fill("100 kN")
    expect(tab.locator("#brief")).to_contain_text("FAILS Support B, fire: 2")

    download(tab, "Save").save_as(saved := tmp_path / "saved.yaml")
    record = cli("run", saved, "--json").json
    assert [(part["load"], part["status"]) for part in record["parts"]][3] == ("fire: 2", "fails")
    report = docx.Document(str(download(tab, "Word").path()))
    assert any(paragraph.text.startswith("Support B, fire: 2") for paragraph in report.paragraphs)
    go_to(tab, "Remove the load")
    expect(tab.locator("#brief")).to_contain_text("Whole member: OK")


def test_an_export_gets_its_bar_schedule(tab):
    inputs = {f"inputs.{name}": text for name, text in {**SECTION, **BARS}.items()}
    tab.goto("/?" + urlencode({"check": "beam", "annex": "DE", "view": "table", **inputs}))
    rows = b"member,M_Ed [kNm],V_Ed [kN]\nB1,250,50\nB2,3000,80\n"
    tab.set_input_files("#table-file", {"name": "f.csv", "mimeType": "text/csv", "buffer": rows})
    bars = clausewise.run("beam", {**SECTION, **BARS, "M_Ed": "250 kNm", "V_Ed": "50 kN"}, "DE")["bars_bottom"]
    expect(tab.locator("#governing tr", has_text="B1")).to_contain_text(bars)
    expect(tab.locator("#governing tr", has_text="B2")).to_have_text(re.compile(r"B2[–\s]+FAILS"))
    workbook = openpyxl.load_workbook(io.BytesIO(download(tab, "Download the result workbook").path().read_bytes()))
    assert ("B1", bars) in [row[:2] for row in workbook["schedule"].values]


def test_a_case_grows_into_a_member_and_no_part_inherits_forces_or_bars(client, query):
    address = "/?check=beam&annex=DE&start=1"
    for edit in ("", "load", "part"):
        address = client.get(f"{address}&edit={edit}").location
    fields = dict(parse_qsl(address[2:]))
    assert (fields["at"], fields["part.2.name"], fields["part.1.load.2.name"]) == ("part.2.", "Part 2", "Load 2")
    assert {"inputs.h", "part.1.inputs.bars_bottom", "part.1.load.1.inputs.M_Ed"} <= fields.keys()
    assert not {"inputs.M_Ed", "inputs.bars_bottom"} & fields.keys()
    assert "part.1.load.1.M_Ed" in fields["example"].split()


@pytest.mark.slow
def test_a_part_with_loads_names_the_most_that_any_of_them_needs(member):
    parts = cli("run", FLOOR_BEAM, "--json").json["parts"]
    most = max(part["values"]["a_l"]["value"] for part in parts if part["part"] == "Support B")
    assert f"al = {most:.4g} mm" in member("part.2.")["cards"].replace("\u00a0", " ")


@pytest.mark.slow
def test_a_fault_stands_at_its_own_level_and_the_other_parts_run_on(member):
    changes = {"part.2.load.2.inputs.V_Ed": "292"}
    assert "unit is missing" in member("part.2.load.2.", changes)["field-V_Ed-messages"]
    assert not member("part.2.load.1.", changes)["field-V_Ed-messages"]
    assert "Support B, max V: V_Ed: The unit is missing" in member("", changes)["faults"]
    page = member("part.1.", changes)
    assert "results" in page
    assert page["brief"].startswith("No result for the whole member")
    assert "unit is missing" in member("", {"inputs.h": "60"})["field-h-messages"]


@pytest.mark.parametrize(("name", "words"), [("max M", "Another is called 'max M' too"), (" ", "Give it a name")])
def test_no_load_is_lost_to_its_name(member, name, words):
    page = member("part.2.load.2.", {"part.2.load.2.name": name})
    assert words in page["level-name-messages"]
    assert page["brief"].startswith("No result")


@pytest.mark.slow
def test_a_load_is_compared_and_plotted_with_the_choice_for_all_loads(member):
    chosen = cli("run", FLOOR_BEAM, "--json").json["parts"][1]["values"]
    page = member("part.2.load.1.", {"view": "annexes", "with": "DE"})
    assert f"{chosen['a_sw_prov']['value']:.4g} cm²/m" in page["comparison"]
    assert chosen["bars_stirrups"]["value"] in member("part.2.load.1.", {"view": "plot", "with": "DE"})["plot"]


def test_a_file_without_a_check_of_its_own_opens(get):
    text = "annex: EN\nparts:\n  A: {check: cover, note: n, inputs: {exposure: XC1, phi: 12 mm, concrete: C30/37}}\n"
    draft = draft_from_file(text.encode(), "")
    assert draft.case().tree["parts"]["A"]["note"].text == "n"
    assert "cards" in get(draft.address()[1:])
