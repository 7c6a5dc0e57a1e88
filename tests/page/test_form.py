import io
import re
from dataclasses import replace
from urllib.parse import parse_qsl, urlsplit

import pytest
from hypothesis import given
from hypothesis import strategies as st

from clausewise.case import parse_case
from clausewise.members.calculating import calculate_file
from clausewise.page.draft import Draft, draft_from_fields, draft_from_file
from clausewise.page.form import Field
from clausewise.page.offer import OnOffer, examples
from support import EXAMPLES

MARKUP = '"><script>alert(1)</script><img src=x>{{ 7*7 }}</textarea>'


def open_case(client, data, name="case.yaml"):
    return client.post("/open", data={"file": (io.BytesIO(data), name)})


def fields_of(address):
    return dict(parse_qsl(urlsplit(address).query, keep_blank_values=True))


@pytest.mark.slow
@pytest.mark.parametrize("check", OnOffer().checks)
def test_every_check_starts_with_a_result_in_every_view(get, check):
    start = OnOffer().start(check, "DE").address()[1:]
    for view, part in {"calculation": "results", "annexes": "comparison", "plot": "plot"}.items():
        assert part in get(f"{start}&view={view}")


def test_a_field_shows_its_meaning_unit_default_and_choices(get, query):
    page = get(query())
    assert page["field-N_Ed-row"] == "NEd Axial force at the centroid, tension positive (e.g. kN) default: 0 kN"
    assert page["field-member"] == "beam (default) beam slab"
    assert "Shear force" in page["group-Forces"]


@pytest.mark.slow
def test_the_language_is_the_browsers_until_one_is_chosen(client, query):
    german = {"Accept-Language": "de-AT,de;q=0.9,en;q=0.5"}
    assert "Die Einheit fehlt" in client.get("/" + query({"d": "45"}), headers=german).text
    assert "The unit is missing" in client.get("/" + query({"d": "45"}, lang="en"), headers=german).text
    assert "The unit is missing" in client.get("/" + query({"d": "45"}, lang="../de")).text


@pytest.mark.parametrize(
    ("inputs", "name", "words"),
    [
        ({"h": "40 cm"}, "h", "greater than the effective depth"),
        ({"V_Ed": None}, "V_Ed", "missing"),
        ({"V_Ed": "1,250 kN"}, "V_Ed", "ambiguous"),
        ({"concrete": "C31/37"}, "concrete", "not one of the options"),
        ({"f_ck": "35 MPa"}, "f_ck", "disagrees"),
        ({"v_Ed_": "1 kN"}, "v_Ed_", "no such input"),
        ({"b_w": "30 m"}, "b_w", "implausible"),
        ({"alpha_cc": "1"}, "alpha_cc", "departure from annex DE"),
    ],
)
def test_a_fault_or_warning_stands_at_its_field(get, query, inputs, name, words):
    assert words in get(query(inputs))[f"field-{name}-messages"]


def test_the_fault_of_a_looked_up_value_stands_at_its_choice(get, query):
    assert "outside the classes" in get(query({"concrete": "C100/115"}, annex="EN"))["field-concrete-messages"]


def test_a_fault_without_a_field_is_listed(get, query):
    page = get(query({"N_Ed": "-9 MN"}))
    assert "exceeds the concrete's design strength" in page["faults"]
    assert "results" not in page


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rest", "reason"),
    [
        *((rest, "Only these keys can stand here") for rest in ("annex: EN", "inputs: {d: 1 m}", "text")),
        ("[", "not valid YAML"),
        ("table: {colums: x}", "Unknown key 'colums'"),
    ],
)
def test_the_further_keys_cannot_change_the_case(get, client, query, rest, reason):
    page = get(query(rest=rest))
    assert reason in page["rest-messages"]
    assert "results" not in page
    reply = client.get("/case.yaml" + query(rest=rest))
    assert (reply.status_code, reason in reply.text) == (422, True)


@pytest.mark.slow
def test_an_alias_and_other_spellings_select_their_options(get, query):
    source = get(query({"concrete": "c30/37"}, annex="din", check="Shear")).source
    assert '<option value="DE" selected>' in source
    assert '<option value="C30/37" selected>' in source


@pytest.mark.slow
@pytest.mark.parametrize(("annex", "words"), [("ZZ", "There is no annex"), ("XX", "does not cover")])
def test_an_annex_that_refuses_keeps_the_inputs(get, query, write, monkeypatch, annex, words):
    monkeypatch.setenv("CLAUSEWISE_PATH", str(write("XX.yaml", "annex: XX\nextends: EN\ncovers: [bending]").parent))
    page = get(query(annex=annex))
    assert words in page["annex-messages"]
    assert page.attributes["field-V_Ed"]["value"] == "343.25 kN"
    assert "results" not in page


@pytest.mark.slow
def test_a_users_annex_and_its_edits_appear(get, query, annex, monkeypatch):
    path = annex("title: Mine\noverride:\n  materials.gamma_s: {formula: 1}\n", extends="DE")
    monkeypatch.setenv("CLAUSEWISE_PATH", str(path.parent))
    page = get(query(annex="XX"))
    assert "XX – Mine" in page["annex"]
    assert "11.17 cm²/m" in page["results"]  # 12.84 / 1.15
    assert "provisional" in page["verdict"]

    annex("override:\n  materials.gamma_s: {formula: 1 + mm}\n", extends="DE")
    assert "XX.yaml:4" in get(query(annex="XX"))["faults"]
    assert "12.84 cm²/m" in get(query())["results"]
    path.write_text("annex: [", encoding="utf-8")
    page = get(query(view="annexes", **{"with": ["XX", "EN"]}))
    assert "XX – its file is faulty" in page["annex"]
    assert "12.84" in page["comparison"]


@pytest.mark.slow
def test_a_new_check_appears(get, rules, monkeypatch):
    root = rules({"twice": "2 * a"}, {"small": "verify: twice <= 10"})
    folder = root.parent / "annexes"
    folder.mkdir()
    (folder / "T.yaml").write_text("annex: T\nextends: EN\nclauses: ../t.yaml\n", encoding="utf-8")
    monkeypatch.setenv("CLAUSEWISE_PATH", str(folder))
    assert 'value="t"' in get().source
    assert "FAILS" in get("?check=t&annex=T&inputs.a=6")["verdict"]
    assert "OK 0 … 5 FAILS 5.1 … 15" in get("?check=t&annex=T&inputs.a=6&view=plot&to=15")["plot"]


def test_the_page_opens_when_no_annex_is_sound(get, write, monkeypatch):
    monkeypatch.setenv("CLAUSEWISE_PATH", str(write("EN.yaml", "annex: EN\nextends: DE").parent))
    assert "Two files define the annex EN" in get()["faults"]


@pytest.mark.slow
def test_no_request_can_name_a_file(client, get, query, annex, case):
    path = annex("title: Secret\n")
    for name in (str(path), f" {path} ", str(path.with_name("absent.yaml"))):
        for view in ("calculation", "annexes", "plot"):
            page = get(query(annex=name, view=view, **{"with": name}))
            assert "cannot be named by its path" in page["annex-messages"]
            assert "Secret" not in page.source
        table = {"file": (io.BytesIO(b"V_Ed [kN]\n1\n"), "forces.csv")}
        for reply in (
            client.get("/report.pdf" + query(annex=name)),
            client.post("/table" + query(annex=name), data=table),
            open_case(client, case(name).read_bytes(), str(path)),
        ):
            assert reply.status_code == 422
            assert "cannot be named by its path" in reply.text


@pytest.mark.slow
@pytest.mark.parametrize("view", ["calculation", "annexes", "plot", "table"])
def test_a_users_text_stays_text(get, query, view):
    about = dict.fromkeys(("title", "project", "author", "source", "note", "x", "y", "from", "to", "with"), MARKUP)
    for address in (
        query(view=view, **about),
        query({"d": MARKUP, "steel": MARKUP, MARKUP: MARKUP}, view=view),
        query(view=view, annex=MARKUP, check=MARKUP, rest=MARKUP),
    ):
        page = get(address)
        assert (page.tags.count("script"), page.tags.count("img")) == (4, 0)
    assert get(query(view=view, **about))["note"] == MARKUP


@pytest.mark.parametrize(
    ("tail", "words"),
    [("  d: 1 m\n", "case.yaml:12: d: Given twice"), ("colour: red\n", "Unknown key"), ("note: [", "not valid YAML")],
)
def test_a_file_that_the_form_cannot_hold_whole_is_refused(client, case, tail, words):
    reply = open_case(client, case(tail=tail).read_bytes())
    assert reply.status_code == 422
    assert words in reply.text


def test_a_case_too_long_for_an_address_is_refused(client, case):
    assert "too long" in open_case(client, case(tail="note: " + "ä" * 20_000).read_bytes()).text


def plain(tree):
    return tree.text or {key: plain(entry) for key, entry in tree.entries.items()}


@pytest.mark.slow
@pytest.mark.parametrize("path", sorted(EXAMPLES.rglob("*.yaml")), ids=lambda path: path.name)
def test_opening_and_saving_an_example_loses_nothing(client, path):
    saved = client.get("/case.yaml" + open_case(client, path.read_bytes()).text[1:]).data
    assert plain(parse_case(saved, "").tree) == plain(parse_case(path.read_bytes(), "").tree)


TEXTS = st.text("aä1 :#-'\"\\\n&=+%{[,!*|>", min_size=1).map(str.strip).filter(bool)


@pytest.mark.slow
@given(TEXTS, TEXTS, TEXTS)
def test_any_text_survives_the_address_and_the_file(name, value, note):
    about = {"title": "", "project": "", "author": "", "source": "", "note": note}
    draft = Draft("shear", "DE", {name: value}, about)
    assert draft_from_fields(fields_of(draft.address())) == draft
    assert draft_from_file(draft.text().encode(), "") == draft


@pytest.mark.slow
def test_the_examples_run_and_claim_no_source():
    found = examples()
    assert len(found) > 10
    for draft in {(draft.check, bool(draft.levels)): draft for draft in found}.values():
        assert calculate_file(draft.case()).status in ("ok", "fails")
    for draft in found:
        assert (list(draft.about), draft.rest, draft.is_example) == (["title"], "", True)


def test_another_check_keeps_only_what_means_the_same(client, query):
    fields = fields_of(client.get("/" + query(switch="punching", project="P", title="Beam")).location)
    inputs = {"inputs.concrete": "C30/37", "inputs.steel": "B500A", "inputs.h": "50 cm", "inputs.d": "45 cm"}
    assert sorted(fields.pop("carried").split()) == ["concrete", "d", "h", "steel"]
    assert fields == {"check": "punching", "annex": "DE", **inputs, "project": "P", "lang": "en"}


@pytest.mark.slow
def test_a_bare_number_is_shown_with_a_unit_that_its_field_takes(get):
    offer = OnOffer()
    for check in offer.checks:
        start = offer.start(check, "DE")
        units = {node.name: node.label.unit.label for node in offer.nearest_plan(check, "DE").inputs}
        bare = {name: "50" for name, unit in units.items() if unit}
        page = get(replace(start, inputs={**start.inputs, **bare}).address()[1:])
        for name in bare:
            assert page[f"field-{name}-messages"].endswith(f"after the number, such as 50 {units[name]}.")
        mended = {name: f"50 {units[name]}" for name in bare}
        page = get(replace(start, inputs={**start.inputs, **mended}).address()[1:])
        assert "unit is missing" not in page.source
        assert "is not a unit" not in page.source


def test_missing_inputs_are_listed_briefly_in_the_order_of_the_form(get):
    page = get("?check=shear&annex=DE")
    assert page["field-d-messages"] == "This input is missing."
    places = [page["faults"].index(f" {name} – ") for name in ("V_Ed", "concrete", "steel", "h", "d", "A_sl")]
    assert places == sorted(places)


def test_an_unknown_annex_does_not_advise_a_path(get, query):
    said = get(query(annex="Utopia"))["annex-messages"]
    assert re.fullmatch(r"There is no annex 'Utopia'\. Known: [-\w, ]+\. Or open its file\.", said)


def test_the_profile_has_one_place(get, query):
    assert "Exported by" in get(query(rest="table: {profile: csi}", profile="rfem"))["rest-messages"]


@pytest.mark.slow
@pytest.mark.parametrize("table", ["rfem", "[rfem]", "{profile: [rfem]}", "{profile: {a: b}}"])
def test_a_misshapen_table_key_is_refused(client, get, query, table):
    text = f"check: shear\nannex: DE\ninputs: {{h: 1 m}}\ntable: {table}\n"
    assert client.post("/open", data={"file": (io.BytesIO(text.encode()), "case.yaml")}).status_code == 422
    assert get(query(rest=f"table: {table}", profile="rfem"))["rest-messages"]


@pytest.mark.slow
def test_a_default_that_is_a_formula_shows_what_it_comes_to(client, get):
    start = client.get("/?check=beam&annex=EN&start=1").location[1:]
    page = get(start)
    assert page["field-end_support"].startswith("yes (default)")
    assert "default: 300 mm" in page["field-b-row"]
    assert get(start + "&inputs.system=cantilever&inputs.l_eff=2+m")["field-end_support"].startswith("no (default)")
    empty = get("?check=beam&annex=EN")
    assert empty["field-end_support"].startswith("(default)")
    assert "default: from the other inputs" in empty["field-b-row"]


def test_no_default_of_any_check_shows_as_code():
    offer = OnOffer()
    for check in offer.checks:
        for node in offer.nearest_plan(check, "EN").inputs:
            if text := Field(node.name, node.label).default:
                assert text in node.label.choices or re.fullmatch(r"[\d.]+( [\w^/]+)?", text), (check, node.name)
