import pytest

import clausewise
from clausewise.tools.versions import known_rule_sets
from support import FILES, MEMBERS, SAMPLES, cli, cli_process

COVERED = [(check, rules.annex.id) for rules in known_rule_sets() for check in rules.annex.covers]


@pytest.mark.slow
def test_verify_without_a_path_holds_every_example():
    outcome = cli("verify")
    assert (outcome.status, outcome.out.splitlines()[-1]) == (0, f"Cases: {len(FILES)} hold"), outcome.out + outcome.err


@pytest.mark.slow
@pytest.mark.parametrize(
    ("expect", "status", "message"),
    [
        ("{a_sw_req: 1284 mm^2/m}", 0, "1 hold"),
        ("{a_sw_req: 12.9 cm^2/m}", 1, "a_sw_req: expected 12.9 cm^2/m, found 12.8447 cm^2/m (-0.43%, allowed 0.10%)"),
        ("{a_sw_req: {value: 12.9 cm^2/m, tolerance: 0.5 %}}", 0, "1 hold"),
        ("{a_sw_req: {value: 12.9 cm^2/m, tolerance: 0.5}}", 2, "per cent"),
        ("{status: fails}", 1, "status: expected fails, found ok"),
        ("{V_Rd_s: 0 kN}", 1, "found not applicable"),
        ("{V_Rd_s: not applicable, stirrups: required}", 0, "1 hold"),
        ("{a_sw_reqd: 1 cm^2/m}", 2, "Did you mean a_sw_req?"),
        ("{z: 384}", 2, "unit is missing"),
        ("{}", 2, "expects nothing"),
    ],
)
def test_verify(case, expect, status, message):
    outcome = cli("verify", case(tail=f"expect: {expect}"))
    assert (outcome.status, message in outcome.out + outcome.err) == (status, True)


def test_verify_does_not_pass_an_empty_folder(tmp_path):
    assert cli("verify", tmp_path).refused("No case with 'expect' was found")


@pytest.mark.parametrize(("check", "annex"), COVERED)
def test_a_new_case_runs_and_states_how_far_its_annex_is_verified(write, check, annex):
    text = cli("new", check, "--annex", annex).out
    result = clausewise.run_case(write("new.yaml", text))
    assert result.ok
    assert text.splitlines()[1].endswith(result.annex_state)


def test_new_writes_a_file_but_never_over_one(annex, tmp_path):
    path = annex("")
    target = tmp_path / "mine.yaml"
    assert cli("new", "shear", "--annex", path, "-o", target).status == 0
    assert "annex: XX.yaml" in target.read_text(encoding="utf-8")
    assert cli("new", "bending", "--annex", "EN", "-o", target).refused("The file exists already")
    assert cli("run", target, "--json").json["check"] == "shear"


def test_list_names_every_check_and_annex():
    text = cli("list").out
    assert all(check in text and annex in text for check, annex in COVERED)


@pytest.mark.slow
@pytest.mark.parametrize("path", [*SAMPLES, MEMBERS[0]], ids=lambda path: path.stem)
def test_the_trace_fits_the_terminal(path):
    assert max(map(len, cli("run", path, env={"COLUMNS": "80"}).out.splitlines())) <= 80


def test_the_verdict_and_the_results_come_first(case):
    text = cli("run", case()).out
    assert text.index("OK, provided that you place") < text.index("a_sw_req   12.84 cm²/m") < text.index("Inputs")


def test_a_failure_says_which_by_how_much_and_what_would_help(case):
    outcome = cli("run", case(V_Ed="734.5 kN"))
    assert outcome.status == 1
    assert "FAILS by 0.014 %: Crushing of the strut" in outcome.out
    assert "FAILS  1.0001  734.5 kN > 734.4 kN" in outcome.out
    assert "Widen or deepen the web" in outcome.out
    assert "a_sw       no solution" in outcome.out


def test_a_users_text_is_not_taken_for_markup(case):
    text = cli("run", case(tail='title: "[/bold] :smile: \\e[31m"')).out
    assert text.startswith("[/bold] :smile:  [31m\n")


@pytest.mark.slow
@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_output_survives_a_legacy_pipe(case, encoding):
    outcome = cli_process("run", case(tail="title: Träger θ 桥"), env={"PYTHONIOENCODING": encoding})
    assert (outcome.status, outcome.err) == (0, "")
    assert "12.84 cm^2/m" in outcome.out
