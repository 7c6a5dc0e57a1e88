"""How one edition takes over another's clauses, and how a case moves between the two."""

import json
import re

import pytest
import yaml

import clausewise
from clausewise.case import read_case
from clausewise.plan.builder import build_plan, sound_rules
from support import EXAMPLES, MOST_CASES, RECTANGLE, ROOT, cli

OLD, NEW = sound_rules("EN"), sound_rules("EN-2023")
FOLDER = EXAMPLES / "edition-2023"
NUMBER = re.compile(r"(?:Eq\.|Table|Figure|Annex) [A-Z\d][\w.]*\w|\b\d+\.\d+\.\d+|\b\d+\.\d+(?=\(\d)")

TIE = """
    module: tie
    title: Tie
    check: {ref: 6.2, results: [F_Rd]}
    inputs:
      A: {title: Area, unit: mm^2}
      F: {title: Force, unit: kN}
      hole: {title: Area of a hole, unit: mm^2}
    clauses:
      f: {title: Strength, ref: 3.1(2), eq: 3.4, formula: 200 MPa, unit: MPa, note: Old}
      F_Rd:
        title: Resistance
        ref: 6.2.3(1), 3.1
        cases:
          - {when: given(hole) and hole > 0, formula: (A - hole) * f, eq: 6.7}
          - {formula: A * f, eq: 6.6}
        unit: kN
    verifications:
      yielding: {title: Yielding, ref: 6.2, eq: 6.5, verify: F <= F_Rd}
"""
REVISED = """
    module: tie
    title: Tie
    refs: {3.1: 5.1, 6.2: 8.2}
    eqs: {6.6: 8.13}
    drops: [hole]
    clauses:
      k: {title: Factor, formula: 0.9}
      f: {formula: k * 200 MPa}
"""


@pytest.fixture
def revised(write):
    def revised(text=REVISED):
        write("old/tie.yaml", TIE)
        write("new/tie.yaml", text)
        write("old.yaml", "annex: old\nclauses: old")
        return write("new.yaml", "annex: new\nrevises: old.yaml\nclauses: new")

    return revised


def test_a_revision_keeps_what_it_does_not_restate_under_its_own_numbers(revised):
    result = clausewise.run("tie", {"A": "100 mm^2", "F": "10 kN"}, revised())
    assert result["F_Rd"].m_as("kN") == pytest.approx(18)
    cited = {step["id"]: (step["ref"], step["eq"], step["origin"]) for step in result.to_dict()["trace"]}
    assert cited["tie.f"] == ("5.1", None, "new")
    assert cited["tie.F_Rd"] == ("8.2, 5.1", "8.13", "new")
    assert cited["tie.yielding"] == ("8.2", None, "new")


def test_an_edit_of_the_earlier_file_reaches_the_revision(revised, write):
    annex = revised()
    assert clausewise.run("tie", {"A": "100 mm^2", "F": "10 kN"}, annex).ok
    write("old/tie.yaml", TIE.replace("{formula: A * f", "{formula: A * f / 2"))
    assert not clausewise.run("tie", {"A": "100 mm^2", "F": "10 kN"}, annex).ok


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("3.1: 5.1, ", "", r"new.tie.yaml:3: refs: .*old.tie.yaml:9 cites '3.1\(2\)', which has no number"),
        ("[hole]", "[hole, whole]", r"tie.yaml:5: whole: The earlier edition has nothing of this name"),
        ("[hole]", "[hole, A]", r"old.tie.yaml:15: tie.F_Rd: Unknown name 'A'"),
        ("{formula: k * 200 MPa}", "{formula: k * 200 mm}", r"new.tie.yaml:8: tie.f: The formula gives"),
        ("{formula: k * 200 MPa}", "180 MPa", r"new.tie.yaml:8: f: Expected names with values"),
    ],
)
def test_faults_of_a_revision_name_their_file_and_line(revised, old, new, words):
    with pytest.raises(clausewise.RuleError, match=words):
        clausewise.run("tie", {}, revised(REVISED.replace(old, new)))


def stated_in_the_2023_files(keys):
    def walk(tree):
        for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree):
            if key in keys:
                yield from value.values() if isinstance(value, dict) else [value]
            elif not isinstance(value, str):
                yield from walk(value)

    trees = [yaml.load(path.read_bytes(), yaml.BaseLoader) for path in ROOT.glob("clauses/*-2023/*.yaml")]
    return {number.strip() for text in walk(trees) for number in text.split(",")} | {""}


def everything_cited(plan):
    """The clause numbers, the equation numbers and the prose that a run of this check can show."""
    clauses = [clause for node in plan.nodes for clause in (node.clause, node.label)]
    branches = [branch for clause in clauses for branch in getattr(clause.body, "cases", ())]
    checks = [module.check for module in plan.rules.modules.values() if module.check]
    chapters = [chapter for check in checks for chapter in check.chapters]
    prose = [text for clause in clauses for text in (clause.title, clause.note, clause.advice)]
    prose += [rule.message for clause in clauses for rule in (*clause.requirements, *clause.warnings)]
    prose += [branch.refusal for branch in branches] + [chapter.title for chapter in chapters]
    prose += [text for check in checks for text in (*check.assumptions, *check.not_checked)]
    refs = [cited.ref for cited in (*clauses, *checks, *chapters)]
    eqs = [cited.eq for cited in (*clauses, *branches)]
    return *({number.strip() for text in texts for number in text.split(",")} for texts in (refs, eqs)), prose


@pytest.mark.slow
@pytest.mark.parametrize("check", NEW.checks)
def test_no_number_of_2004_can_appear_under_2023(check):
    refs, eqs, prose = everything_cited(build_plan(NEW, check))
    assert refs - stated_in_the_2023_files({"ref", "refs"}) == set()
    assert eqs - stated_in_the_2023_files({"eq", "eqs"}) == set()
    # What is covered stands in these sections of the 2023 edition, and its equations have no N.
    assert [eq for eq in eqs if not re.fullmatch(r"((5|8|12)\.\d+)?", eq)] == []
    assert [text for text in prose if NUMBER.search(text)] == []


def test_the_scan_for_numbers_finds_those_of_2004():
    *_, prose = everything_cited(build_plan(OLD, "shear"))
    assert {"Eq. 6.10N", "Eq. 6.19"} <= {number for text in prose for number in NUMBER.findall(text)}


def outcome_under(path, annex):
    try:
        return read_case(path).with_changes(annex).calculate()
    except clausewise.InputError as error:
        return error


@pytest.mark.slow
def test_every_example_runs_under_the_other_edition_or_is_refused_for_a_reason():
    # With its lower f_cd, a section may need compression steel, and so d_2.
    reasons = ("2023", "key_share", "d_2")
    for path in MOST_CASES:
        case = yaml.safe_load(path.read_bytes())
        if case["annex"] == "EN-2023":
            assert not isinstance(outcome_under(path, "EN"), Exception), path
        elif case.get("check") in NEW.checks and "parts" not in case:
            faults = getattr(outcome_under(path, "EN-2023"), "faults", ())
            assert [fault for fault in faults if not any(word in str(fault) for word in reasons)] == [], path


def test_inputs_of_the_other_edition_are_listed_as_unused():
    inputs = {**RECTANGLE, "D_lower": "16 mm", "M_Ed": "100 kNm", "loading": "late", "C_Rd_c": 0.1}
    assert clausewise.run("shear", inputs, "EN").to_dict()["unused"] == ["c_vl", "D_lower", "M_Ed", "loading"]
    record = clausewise.run("shear", inputs, "EN-2023").to_dict()
    assert record["unused"] == ["c_vl", "C_Rd_c"]
    assert "C_Rd_c: This value is given, but nothing in this case reads it." in record["warnings"]


@pytest.mark.parametrize("annex", ["EN", "EN-2023"])
def test_a_name_that_neither_edition_reads_in_this_check_is_still_an_error(annex):
    with pytest.raises(clausewise.InputError, match="d: The check resistance has no such input"):
        clausewise.run("resistance", {"d": "450 mm"}, annex)


def test_2004_takes_a_very_rough_joint_as_rough_and_refuses_a_perimeter_of_2023():
    joint = clausewise.run_case(FOLDER / "interface-inclined.yaml", "EN")
    assert (joint["surface"], joint["mu"]) == ("rough", 0.7)
    assert "taken as rough" in joint.warnings[0]
    outcome = cli("run", FOLDER / "punching-interior.yaml", "--annex", "DE", "--set", "b_05=1.5 m")
    assert (outcome.status, "Give u_1 instead" in outcome.err) == (2, True)


@pytest.mark.parametrize("check", [check for check in OLD.checks if check not in NEW.checks])
def test_other_checks_are_refused_by_name(check):
    with pytest.raises(clausewise.InputError, match=f"EN-2023 does not cover the check {check}"):
        clausewise.run(check, {}, "EN-2023")


@pytest.mark.slow
def test_every_output_names_the_edition_and_its_sources(tmp_path, annex, write):
    national = annex("override: {materials.k_tc: {formula: 1, source: XX}}", extends="EN-2023")
    case, table = FOLDER / "shear-strut.yaml", write("forces.csv", "V_Ed [kN]\n100\n")
    under = ["--annex", national]
    printed = [
        cli(*command, *under).out
        for command in (["run", case], ["run", case, "--json"], ["new", "shear"], ["compare", case],
                        ["solve", case, "--for", "b_w"], ["batch", case, table, "-o", tmp_path / "out.csv"])
    ]  # fmt: skip
    for name in ("report.html", "report.md"):
        cli("run", case, *under, "--report", tmp_path / name)
        printed.append((tmp_path / name).read_text(encoding="utf-8"))
    for text in printed:
        words = " ".join(text.replace("#", " ").split())
        assert all(word in words for word in ("EN 1992-1-1:2023", "secondary sources", "provisional")), text
    assert json.loads(printed[1])["values"]["f_cd"]["value"] == pytest.approx(20)
    assert cli("audit", write("record.json", printed[1])).status == 0


@pytest.mark.slow
def test_a_new_annex_starts_from_2004_unless_it_is_told(write):
    assert yaml.safe_load(cli("annex", "new", "AT").out)["extends"] == "EN"
    in_force = re.sub(r"(?m)^  # ", "  ", cli("annex", "new", "AT", "--extends", "EN-2023").out)
    assert {"materials.k_tc", "materials.gamma_V", "bending.A_s_min"} <= yaml.safe_load(in_force)["override"].keys()
    ours, theirs = (clausewise.run("shear", RECTANGLE, name) for name in (write("AT.yaml", in_force), "EN-2023"))
    assert (ours["a_sw"], ours["V_Rd_c"]) == (theirs["a_sw"], theirs["V_Rd_c"])


def compared(name):
    outcome = cli("compare", FOLDER / name, "--annex", "EN", "--annex", "EN-2023", env={"COLUMNS": "300"})
    table, _, drivers = outcome.out.partition("What drives the difference from EN to EN-2023\n")
    return table, {
        line.split()[0]: " ".join(line.split()) for line in re.split(r"\n  (?=\w)", drivers.partition("\n\n")[0])
    }


def test_compare_says_what_drives_the_difference():
    _, drivers = compared("shear-strut.yaml")
    assert list(drivers) == ["f_cd", "V_Rd_c", "nu", "rho_w_min"]
    assert re.search(r"-15.0 % .* k_tc .* Acts on cot_theta, V_Rd_max, a_sw_req, a_sw", drivers["f_cd"])
    assert "Acts on mu_Eds, xi, z, A_s1" in compared("bending-beam.yaml")[1]["f_cd"]


def test_compare_marks_what_means_something_else():
    table, drivers = compared("punching-edge-links.yaml")
    assert re.findall(r"\| (\w+) \*", table) == ["v_Ed", "v_Rd_c", "v_Rd_max"]
    assert "Compare V_Rd_c instead" in table
    assert drivers.keys().isdisjoint(["v_Ed", "v_Rd_c", "v_Rd_max"])
    assert "*" not in cli("compare", FOLDER / "punching-interior.yaml", "--annex", "EN", "--annex", "UK").out


def test_a_table_neither_drops_a_refused_column_nor_reads_the_station_as_x(write, tmp_path):
    moments = write("moments.csv", "V_Ed [kN],M_Ed_c1 [kNm]\n300,50\n")
    outcome = cli("batch", FOLDER / "punching-interior.yaml", moments, "-o", tmp_path / "out.csv")
    assert (outcome.status, "Give beta instead" in outcome.err) == (2, True)
    stations = write("stations.csv", "x [m],V_Ed [kN],N_Ed [kN]\n0.05,200,-500\n")
    outcome = cli("batch", FOLDER / "shear-strut.yaml", stations, "-o", tmp_path / "out.csv")
    assert "'x [m]' is not read" in outcome.out + outcome.err
    assert ",2.5," in (tmp_path / "out.csv").read_text(encoding="utf-8")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "setting", "check"),
    [
        ("beam", "T_Ed=10 kNm", "torsion"),
        ("beam", "exposure=XC1", "cover"),
        ("beam", "M_qp=100 kNm", "cracking"),
        ("slab", "M_qp=20 kNm/m", "cracking"),
        ("slab", "l_eff=5 m", "deflection"),
    ],
)
def test_a_member_refuses_by_name_the_parts_that_2023_does_not_cover(name, setting, check):
    outcome = cli("run", FOLDER / f"computed-{name}.yaml", "--set", setting)
    assert (outcome.status, f"The check {check} is not covered under the 2023" in outcome.err) == (2, True)


def test_a_member_file_gives_the_same_reason_for_a_shared_input(write):
    member = write(
        "member.yaml", "check: beam\nannex: EN-2023\ninputs: {exposure: XC1}\nparts: {A: {inputs: {h: 1 m}}}"
    )
    assert "exposure: The check cover is not covered" in cli("run", member).err


@pytest.mark.slow
def test_auto_chooses_stirrups_under_each_edition():
    # Of 8.67 and 9.57 cm²/m that are needed
    run = ("run", FOLDER / "computed-beam.yaml", "--set", "bars_stirrups=auto", "--set", "phi_w=10 mm", "--json")
    chosen = [cli(*run, "--annex", annex).json["values"]["bars_stirrups"]["value"] for annex in ("EN", "EN-2023")]
    assert chosen == ["Ø10/175", "Ø10/150"]


@pytest.mark.slow
def test_the_manual_shows_real_figures():
    page = (ROOT / "docs" / "edition-2023.md").read_text(encoding="utf-8")
    rows = re.findall(r"(?m)^\| (?:.*?/(computed.*?yaml).*?)?\| `(\w+)` \| ([\d.]+).*? \| ([\d.]+)", page)
    assert len(rows) == 8
    for link, name, *shown in rows:
        if link:
            results = [clausewise.run_case(FOLDER / link, annex) for annex in ("EN", "EN-2023")]
        assert [float(f"{result[name].m:.3g}") for result in results] == list(map(float, shown)), name
    command, *lines = re.findall(r"```console\n(.*?)```", page, re.DOTALL)[0].splitlines()
    printed = " ".join(cli(*command.split()[2:], cwd=ROOT).out.split())
    assert [line for line in lines if " ".join(line.split()) not in printed] == []
