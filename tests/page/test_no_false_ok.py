"""No view and no download gives a verdict for other forces, or fewer loads, than the user sees."""

import io
import re
from urllib.parse import parse_qsl, urlencode

import docx
import pytest
from browsing import arrive, choose_check, download, field, press, settled
from playwright.sync_api import expect

from clausewise.page.draft import draft_from_file
from support import EXAMPLES, cli

BEAM = """check: beam
annex: EN
inputs: {concrete: C30/37, steel: B500B, b_w: 30 cm, h: 60 cm, c_nom: 35 mm, bars_bottom: 4Ø20, bars_top: 4Ø25,
         bars_stirrups: Ø8/175}
"""
LOADS = BEAM + "loads:\n  span: {M_Ed: 250 kNm, V_Ed: 60 kN}\n  support: {M_Ed: -320 kNm, V_Ed: 250 kN}\n"
FIRST_VISIT = "/?check=beam&annex=EN&start=1"
FAILING = b"member,M_Ed [kNm],V_Ed [kN]\nB1,100,50\nB2,100,50\nB2,900,50\n"


def address(text, **view):
    return draft_from_file(text.encode(), "").address(**view)[1:]


@pytest.fixture
def post(client):
    first = client.get(FIRST_VISIT).location[1:]
    return lambda data, query=first, route="/table": client.post(
        route + query, data={"file": (io.BytesIO(data), "f.csv")}
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("table", "words"),
    [
        ((EXAMPLES / "tables" / "sections.csv").read_bytes(), "This table has no forces.*M_Ed.*V_Ed"),
        (b"member,M_Ed [kNm]\nB1,100\n", "This table has no forces.*V_Ed"),
        (b"member,V_Ed [kN]\nB1,100\n", "This table has no forces.*M_Ed"),
        (b"member,b_w [cm],h [cm],My [kNm],Vz [kN]\nB1,30,50,900,1000\n", "(?s)M_Ed.*V_Ed"),
    ],
)
def test_the_forms_forces_never_stand_in_for_a_tables(post, table, words):
    reply = post(table)
    assert reply.status_code == 422
    assert re.search(words, reply.text)


@pytest.mark.slow
def test_a_typed_force_that_the_table_lacks_is_neither_used_nor_dropped(post):
    refused = post(FAILING, address(BEAM) + "&inputs.N_Ed=300+kN").text
    assert "N_Ed: The form has '300 kN', and the table has no column for it." in refused
    assert post(FAILING, address(BEAM) + "&inputs.N_Ed=0+kN&inputs.M_Ed=5+kNm").status_code == 200


def test_a_check_without_forces_takes_a_table_without_them(post, client):
    query = client.get("/?check=cover&annex=EN&start=1").location[1:]
    assert post(b"member,phi [mm]\nB1,20\n", query).status_code == 200


def test_the_report_in_the_tables_view_is_the_tables(tab):
    tab.goto("/" + address(BEAM, view="table") + "&inputs.M_Ed=100+kNm&inputs.V_Ed=50+kN")
    expect(tab.locator("#field-M_Ed-row")).to_contain_text("from the table")
    press(tab, "PDF")
    expect(tab.locator("#message")).to_have_text("Choose a file first.")
    tab.set_input_files("#table-file", {"name": "f.csv", "mimeType": "text/csv", "buffer": FAILING})
    expect(tab.locator("#table-result")).to_contain_text("FAILS")
    report = docx.Document(str(download(tab, "Word").path()))
    text = "".join(report.element.itertext())
    assert "FAILS" in text
    assert "the governing rows of every member" in text
    assert "B2, Row 3" in text
    assert "One of the 3 rows of f.csv fails." in text


def test_a_table_with_a_refused_row_has_no_report(post):
    reply = post(b"member,M_Ed [kNm],V_Ed [kN]\nB1,100,50\nB2,x,50\n", route="/table.pdf")
    assert (reply.status_code, "rows are refused: 1" in reply.text) == (422, True)


@pytest.mark.slow
@pytest.mark.parametrize("at", ["", "load.1."])
def test_annexes_and_plot_cover_every_load(get, at):
    page = get(address(LOADS, at=at, view="annexes", **{"with": "DE"}))
    assert re.fullmatch(r"Whole member OK [\d.]+ FAILS [\d.]+", page["whole"])
    assert re.search(r"support OK .* FAILS", page["comparison"])
    plot = get(address(LOADS, at=at, view="plot", x="M_Ed", **{"with": "DE"}))["plot"]
    assert re.search(r"EN.* OK .* DE.* FAILS", plot)
    assert " OK " not in plot.partition(" DE")[2]


@pytest.mark.slow
def test_a_shared_input_varies_in_every_load(get):
    wish = {"view": "plot", "x": "h", "from": "50 cm", "to": "90 cm", "with": "DE"}
    ranges = [re.search(r"DE.*? OK (\d+)", get(address(LOADS, at=at, **wish))["plot"])[1] for at in ("", "load.2.")]
    assert ranges[0] == ranges[1]
    assert int(ranges[0]) > 600


@pytest.mark.parametrize(
    ("check", "forces"),
    [("beam", {"M_qp": "90 kNm", "M_k": "120 kNm", "N_qp": "1 kN"}), ("shear", {"V_Ed_av": "50 kN", "a_v": "30 cm"})],
)
def test_every_force_goes_to_the_first_load(client, check, forces):
    start = client.get(f"/?check={check}&annex=EN&start=1").location
    typed = urlencode({f"inputs.{name}": text for name, text in forces.items()})
    fields = dict(parse_qsl(client.get(f"{start}&{typed}&edit=load").location[2:]))
    assert {name: fields.get(f"load.1.inputs.{name}") for name in forces} == forces
    assert not {f"inputs.{name}" for name in forces} & fields.keys()


def test_a_borrowed_force_is_asked_for_at_its_field(get):
    shared = "&inputs.M_Ed=100+kNm&inputs.M_qp=60+kNm&inputs.exposure=XC1&inputs.phi_creep=2"
    page = get(address(LOADS, at="load.1.") + shared)
    assert "does not hold for this load" in page["field-M_qp-messages"]
    assert page["brief"].startswith("No result")


def test_bars_that_a_file_leaves_empty_are_not_inherited():
    text = BEAM.replace("bars_top:", "bars_bottom_2: 2Ø20, bars_top:") + "loads:\n  A:\n    bars_bottom_2:\n"
    assert "bars_bottom_2: none" in draft_from_file(text.encode(), "").saved()


def test_the_german_page_reads_numbers_as_it_prints_them(tab, query, tmp_path):
    def saved_values():
        download(tab, "Speichern" if "lang=de" in tab.url else "Save").save_as(path := tmp_path / "case.yaml")
        record = cli("run", path, "--json").json
        assert not [text for text in record["warnings"] if "read as" in text]
        return [record["values"][name]["value"] for name in ("V_Ed", "A_sl")]

    tab.goto(query({"A_sl": "1 cm²"}, lang="de"))
    field(tab, "V_Ed").fill("1.250 kN")
    field(tab, "A_sl").fill("19,335 cm²")
    settled(tab)
    expect(tab.locator("#field-V_Ed-messages")).to_have_text("Gelesen als 1250 kN.")
    expect(tab.locator("#brief")).to_contain_text("NICHT ERFÜLLT")
    assert saved_values() == pytest.approx([1250, 19.335])
    arrive(tab, lambda: press(tab, "English"))
    assert saved_values() == pytest.approx([1250, 19.335])
    arrive(tab, lambda: press(tab, "Deutsch"))
    expect(field(tab, "A_sl")).to_have_value("19,335 cm²")


@pytest.mark.slow
def test_an_opened_file_keeps_its_values_on_the_german_page(client, get):
    text = LOADS.replace("h: 60 cm", "h: 1.125 m").replace("V_Ed: 60 kN", "V_Ed: 60.125 kN")
    source = get(address(text, lang="de", at="load.2.")).source
    fields = dict(re.findall(r'<input type="(?:text|hidden)"[^>]*? name="([^"]+)"[^>]*? value="([^"]+)"', source))
    assert (fields["inputs.h"], fields["load.1.inputs.V_Ed"]) == ("1,125 m", "60,125 kN")
    saved = client.get("/case.yaml?" + urlencode(fields)).text
    assert "h: 1,1250 m" in saved
    assert "V_Ed: 60,1250 kN" in saved


def test_a_change_of_language_settles_no_ambiguous_number(get, query):
    shown = get(query({"V_Ed": "1,250 kN"}, lang="de")).attributes["field-V_Ed"]["value"]
    assert "faults" in get(query({"V_Ed": shown}, lang="de", numbers=","))


def test_what_a_new_check_takes_over_is_named_until_it_is_accepted(tab):
    tab.goto(FIRST_VISIT)
    field(tab, "h").fill("65 cm")
    choose_check(tab, "Slab, a strip one metre wide")
    field(tab, "M_Ed").fill("30 kNm/m")
    settled(tab)
    expect(tab.locator("#carried")).to_contain_text("h = 65 cm")
    expect(tab.locator("#field-h-row")).to_contain_text("carried over")
    press(tab, "They hold here too")
    expect(tab.locator("#carried")).to_have_count(0)


def test_a_new_check_takes_its_own_example_and_not_the_others(client):
    def depth(query):
        return dict(parse_qsl(client.get(query).location[2:]))["inputs.h"]

    typed = client.get(FIRST_VISIT).location.replace("example=concrete+", "example=")
    assert depth(f"{typed}&switch=slab") == depth("/?check=slab&annex=EN&start=1") != depth(FIRST_VISIT)
