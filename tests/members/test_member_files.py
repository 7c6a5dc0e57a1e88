import copy
import io
import json
import re

import pypdf
import pytest
import yaml

import clausewise
from clausewise import InputError
from support import EXAMPLES, cli

PATH = EXAMPLES / "members" / "floor-beam.yaml"
FLOOR = yaml.safe_load(PATH.read_bytes())
TYPED = copy.deepcopy(FLOOR)
TYPED["parts"]["Span 1"]["inputs"]["bars_bottom"] = "4Ø20"
TYPED["parts"]["Support B"]["inputs"]["bars_stirrups"] = "Ø10/150"


@pytest.fixture
def member(write):
    """The floor beam with typed bars. A change is a path of keys and a value; None removes the key."""

    def member(*changes):
        tree = copy.deepcopy(TYPED)
        for *keys, last, value in changes:
            holder = tree
            for key in keys:
                holder = holder.setdefault(key, {})
            holder.pop(last) if value is None else holder.update({last: value})
        return write("member.yaml", yaml.safe_dump(tree, allow_unicode=True, sort_keys=False))

    return member


@pytest.fixture(scope="module")
def floor():
    return clausewise.run_case(PATH)


@pytest.mark.slow
def test_the_record_has_one_whole_record_for_each_part_and_load(floor):
    record = floor.to_dict()
    assert (list(record), record["format"], record["status"]) == (["format", "status", "parts"], 1, "ok")
    cases = [("Span 1", None), ("Support B", "max M"), ("Support B", "max V"), ("Flange in span 1", None)]
    assert [(part["part"], part["load"]) for part in record["parts"]] == cases
    alone = clausewise.run("beam", record["parts"][1]["inputs"], "DE").to_dict()
    assert {key: record["parts"][1][key] for key in alone} == alone


@pytest.mark.slow
def test_python_finds_parts_and_loads_by_name(floor):
    assert floor["Support B"] is floor["Support B", "max V"]
    assert floor.utilisation == floor["Support B"].utilisation
    with pytest.raises(KeyError, match="Did you mean Span 1"):
        floor["Span1"]


def test_a_load_holds_over_its_part_and_a_part_over_the_file(member):
    result = clausewise.run_case(
        member(("parts", "Support B", "inputs", "h", "70 cm"), ("parts", "Support B", "loads", "max V", "h", "80 cm"))
    )
    assert [part["h"].m for part in result.parts.values()] == [600, 700, 800, 600]


@pytest.mark.slow
def test_set_holds_over_all_that_have_the_input(member):
    parts = cli("run", member(), "--json", "--set", "V_Ed=10 kN").json["parts"]
    assert [part["inputs"].get("V_Ed") for part in parts] == ["10 kN", "10 kN", "10 kN", None]


def test_a_shared_input_never_becomes_a_given_value(member):
    result = clausewise.run_case(member(("inputs", "d", "55 cm"), ("parts", "Flange in span 1", "inputs", "d", None)))
    assert (result["Span 1"]["d"].m, result["Flange in span 1"]["d"].m) == (552, 550)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ([("inputs", "c_nomm", "3 cm")], r"member.yaml:\d+: c_nomm: No part has this input. Did you mean c_nom"),
        ([("inputs", "f_cd", "10 MPa")], "No part has this input. To give a computed value, put it under a part"),
        ([("inputs", "V_Ed", "5 kN"), ("parts", "Head", "check", "punching")], "V_Ed: It means one thing in 'Span 1'"),
        ([("inputs", "M_Ed", "5 kNm"), ("parts", "Slab", "check", "slab")], "M_Ed: It means one thing"),
        ([("loads", "all", {"V_Ed": "5 kN"})], "has its loads under each part"),
        ([("parts", {})], "Nothing is listed"),
        ([("check", None)], "Span 1: Neither the part nor the file names a check"),
        ([("parts", "Span 1", "check", "bean")], "There is no check 'bean'"),
        ([("parts", "Span 1", "annex", "EN")], "annex"),
        ([("parts", "Support B", "expect", {"d": "1 m"})], "Only a part without loads"),
        ([("expect", "d", "1 m")], "can expect its status only"),
        ([("parts", "Support B", "loads", "max V", "V_Ed", None)], "Support B, max V: V_Ed: This input is missing"),
        ([("parts", "Support B", "loads", "max V", "V_Ed", "9 kNm")], "Support B, max V: V_Ed: "),
    ],
)
def test_a_faulty_file_is_refused(member, changes, fault):
    with pytest.raises(InputError, match=fault):
        clausewise.run_case(member(*changes))


def test_a_faulty_shared_line_is_reported_once(member):
    assert cli("run", member(("inputs", "concrete", "C31/37"))).err.count("error:") == 1


def test_a_decimal_comma_anywhere_in_the_file_counts(member):
    path = member(("inputs", "c_nom", "3,0 cm"), ("parts", "Flange in span 1", "inputs", "M_Ed_2", "1.218 kNm"))
    assert "M_Ed_2" in " ".join(clausewise.run_case(path)["Flange in span 1"].warnings)


def test_the_file_fails_if_any_load_fails(member):
    shown = cli("run", member(("parts", "Support B", "loads", "max M", "M_Ed", "-600 kNm")))
    assert shown.status == 1
    assert re.search(r"FAILS by .*: Support B, max M: Moment", shown.out)
    assert "Span 1: ok" in shown.out


@pytest.mark.slow
def test_a_part_that_no_option_can_reinforce_says_what_stood_in_the_way(member):
    crushed = ("parts", "Support B", "loads", "max V", "V_Ed", "2 MN")
    shown = cli("run", member(crushed, ("parts", "Support B", "inputs", "bars_stirrups", "auto")), "--brief")
    assert (shown.status, shown.out.count("FAILS by")) == (1, 1)
    assert "Support B, max V: Crushing of the strut" in shown.out
    assert "No option passes" in shown.out
    assert "[chosen]" not in shown.out


def test_loads_may_stand_in_a_plain_case(case):
    path = case(V_Ed=None, tail="loads:\n  light: {V_Ed: 50 kN}\n  heavy: {V_Ed: 343.25 kN}\n")
    result = clausewise.run_case(path)
    assert [(part["part"], part["load"]) for part in result.to_dict()["parts"]] == [(None, "light"), (None, "heavy")]
    assert result["heavy"]["a_sw"].m == pytest.approx(12.84, abs=0.01)
    assert "To place: a_sw = 12.84 cm²/m" in cli("run", path).out


@pytest.mark.slow
def test_verify_holds_each_part_to_what_it_expects(member):
    assert cli("verify", member(("parts", "Span 1", "expect", {"d": "552 mm"}))).status == 0
    shown = cli("verify", member(("parts", "Span 1", "expect", {"d": "560 mm"})))
    assert (shown.status, "Span 1: d: expected 560 mm" in shown.out) == (1, True)
    assert cli("verify", member(("expect", "status", "fails"))).status == 1


@pytest.mark.slow
def test_compare_goes_through_the_parts_and_lets_each_annex_choose():
    shown = cli("compare", PATH, "--annex", "DE", "--annex", "PL").out
    assert re.findall(r"(?m)^([SF].*\w)\n(?=bars|\+)", shown) == [
        "Span 1",
        "Support B, max M",
        "Support B, max V",
        "Flange in span 1",
    ]
    assert len(set(re.search(r"bars_stirrups +\| (\S+) +\| (\S+)", shown).groups())) == 2
    assert shown.count("PL cannot run the case") == 1


@pytest.mark.slow
def test_audit_confirms_a_member_and_finds_a_changed_part(floor, write):
    def audit(record):
        return cli("audit", write("record.json", json.dumps(record)))

    assert audit(floor.to_dict()).status == 0
    changed = floor.to_dict()
    changed["parts"][2]["inputs"]["bars_stirrups"] = "Ø8/300"
    shown = audit(changed)
    assert (shown.status, "==== Support B, max V\nNOT CONFIRMED" in shown.out) == (1, True)
    assert audit({**floor.to_dict(), "status": "fails"}).status == 1
    assert audit({**floor.to_dict(), "parts": []}).refused("'parts' is missing or damaged")


def test_a_command_that_cannot_take_a_member_says_so(write):
    shown = cli("batch", PATH, "forces.csv", "-o", "out.csv", cwd=write("forces.csv", "V_Ed [kN]\n1\n").parent)
    assert (shown.status, "not a file with parts or loads" in shown.err) == (2, True)


def test_solve_refuses_auto():
    shown = cli("solve", EXAMPLES / "members" / "beam-span.yaml", "--for", "M_Ed", "--set", "bars_top=auto")
    assert (shown.status, "no input may be on auto" in shown.err) == (2, True)


@pytest.mark.slow
def test_each_verification_is_worked_for_its_governing_load_and_materials_stand_once(floor, tmp_path):
    def report(**options):
        floor.report(tmp_path / "report.md", **options)
        return (tmp_path / "report.md").read_text(encoding="utf-8")

    short, full = report(), report(full=True)
    assert [text.count(") Design compressive strength**") for text in (short, full)] == [1, 1]
    assert [text.count(") Moment**") for text in (short, full)] == [2, 3]
    under_max_m = short.partition("## Support B, max M")[2].partition("## Flange")[0]
    assert ") Moment**" in under_max_m
    assert ") Stirrups provided**" not in under_max_m


@pytest.mark.slow
def test_parts_of_different_concrete_keep_their_own_strengths(member, tmp_path):
    clausewise.run_case(member(("parts", "Span 1", "inputs", "concrete", "C40/50"))).report(tmp_path / "report.md")
    common, _, parts = (tmp_path / "report.md").read_text(encoding="utf-8").partition("## Span 1 —")
    assert (common.count(") Design compressive strength**"), parts.count(") Design compressive strength**")) == (0, 3)


@pytest.mark.slow
def test_every_link_of_the_html_has_one_target(floor, tmp_path):
    floor.report(tmp_path / "report.html")
    text = (tmp_path / "report.html").read_text(encoding="utf-8")
    targets = re.findall(r' id="((?:step|input|part)-[^"]+)"', text)
    assert len(targets) == len(set(targets))
    assert set(re.findall(r'href="#([^"]+)"', text)) <= set(targets)


@pytest.mark.slow
@pytest.mark.parametrize(("lang", "verdict"), [("en", "OK, provided that"), ("de", "ERFÜLLT, sofern")])
def test_the_pdf_opens_with_one_page_to_stop_at_and_takes_twelve_at_most(floor, tmp_path, lang, verdict):
    floor.report(tmp_path / "report.pdf", lang=lang)
    pages = pypdf.PdfReader(io.BytesIO((tmp_path / "report.pdf").read_bytes())).pages
    assert len(pages) <= 12
    for text in (verdict, *FLOOR["parts"], "2Ø28", "5Ø25", "max V"):
        assert text in pages[0].extract_text()


@pytest.mark.slow
def test_a_designed_column_is_drawn_with_the_steel_to_place(write, tmp_path):
    inputs = {"concrete": "C30/37", "steel": "B500B", "b": "30 cm", "h": "40 cm", "d_1": "5 cm", "layout": "corners"}
    inputs |= {"bracing": "braced", "l_0": "3.8 m", "phi_ef": "1.2"}
    loads = {"N": {"N_Ed": "-2100 kN", "M_02y": "40 kNm"}, "M": {"N_Ed": "-900 kN", "M_02y": "180 kNm"}}
    path = write("column.yaml", yaml.safe_dump({"check": "column", "annex": "DE", "inputs": inputs, "loads": loads}))
    most = f"{clausewise.run('column', {**inputs, **loads['M']}, 'DE')['A_s'].magnitude:.4g}"
    out = cli("run", path, "--report", tmp_path / "column.html").out
    assert f"To place: A_s = {most} cm² along the column as sketched (M)" in out
    assert most in re.search("<svg.*?</svg>", (tmp_path / "column.html").read_text(encoding="utf-8"), re.S)[0]


@pytest.mark.slow
def test_compare_lays_other_bars_to_the_choice():
    out = cli("compare", PATH, "--annex", "DE", "--annex", "EN-2023", "--set", "bars_bottom=4Ø20").out
    assert "a_sw_prov" not in re.findall(r"^  (\S+) .*another rule", out, re.M)


@pytest.mark.slow
@pytest.mark.parametrize("h", ["500 mm", "700 mm", "900 mm"])
def test_loads_that_find_the_same_steel_share_its_search(h, tmp_path):
    cli("run", EXAMPLES / "members" / "edge-column.yaml", "--set", f"h={h}", "--report", tmp_path / "column.md")
    assert "First floor, max" in (tmp_path / "column.md").read_text(encoding="utf-8")
