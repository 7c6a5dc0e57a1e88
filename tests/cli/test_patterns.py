"""On Windows the shell leaves patterns to the program. Elsewhere these tests make the program believe so."""

from pathlib import Path

import pytest

from support import cli

pytestmark = pytest.mark.usefixtures("folder")


@pytest.fixture(autouse=True)
def _as_on_windows(monkeypatch):
    monkeypatch.setattr("clausewise.cli.patterns._SHELL_EXPANDS", False)


@pytest.fixture
def cases(case):
    for name in ("a1.yaml", "a2.yaml", "a[1].yaml", "job [7]/b.yaml", "job [7]/deep/c.yaml"):
        case(name=name, tail="expect: {status: ok}")


def test_batch_designs_the_table_that_is_named(write):
    write("f1.csv", "member,V_Ed [kN]\nother,100\n")
    assert "No such file" in cli("batch", "model.yaml", "f[1].csv", "-o", "out.csv").err
    write("f[1].csv", "member,V_Ed [kN]\nnamed,900\n")
    assert cli("batch", "model.yaml", "f[1].csv", "-o", "out.csv").status == 1
    assert "named" in Path("out.csv").read_text(encoding="utf-8")


def test_a_report_goes_to_the_file_that_is_named(write):
    other = write("r1.md", "signed")
    assert cli("run", "beam.yaml", "--report", "r[1].md").status == 0
    assert (other.read_text(encoding="utf-8"), Path("r[1].md").exists()) == ("signed", True)


def test_a_name_is_not_searched_for_variables(case):
    case(name="$PART %PART%.yaml")
    assert cli("run", "$PART %PART%.yaml", env={"PART": "x"}).status == 0


@pytest.mark.parametrize(
    ("pattern", "names"),
    [
        ("a?.yaml", ["a1.yaml", "a2.yaml"]),
        ("a[12].yaml", ["a1.yaml", "a2.yaml"]),
        ("a[1].yaml", ["a[1].yaml"]),
        ("job [7]/*.yaml", ["b.yaml"]),
        ("job [7]/**/*.yaml", ["b.yaml", "c.yaml"]),
    ],
)
def test_verify_expands_patterns(cases, pattern, names):
    done = cli("verify", pattern)
    assert done.out.splitlines()[-1] == f"Cases: {len(names)} hold"
    assert all(name in done.out for name in names)


@pytest.mark.slow
def test_lint_expands_patterns(annex):
    annex("nonsense: 1")
    assert "XX.yaml:3" in cli("lint", "X*.yaml").err


def test_a_pattern_that_matches_nothing_is_refused():
    assert cli("verify", "z*.yaml").refused("z*.yaml: No such file")


def test_a_tilde_is_the_home_folder(case, folder):
    case(name="home/mine.yaml")
    home = dict.fromkeys(("HOME", "USERPROFILE"), str(folder / "home"))
    assert cli("run", "~/mine.yaml", env=home).status == 0
