import re
import runpy
import shlex

import pytest

from support import ROOT, cli

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def run_session(session, folder):
    """Run each `$` line, and find each line below it in what it prints."""
    for command, shown in re.findall(r"^\$ clausewise (.*)\n((?:(?!\$).*\n)*)", session, re.MULTILINE):
        outcome = cli(*shlex.split(command), cwd=folder, env={"COLUMNS": "100"})
        printed = " ".join((outcome.out + outcome.err).split())
        assert shown or outcome.status == 0, printed
        for line in shown.splitlines():
            assert " ".join(line.split()) in printed


@pytest.mark.slow
def test_the_generated_pages_are_up_to_date():
    for path, text in runpy.run_path(str(DOCS / "generate.py"))["pages"]().items():
        assert path.read_text(encoding="utf-8") == text, "Run: python docs/generate.py"


@pytest.mark.slow
def test_the_tutorial_works_as_written(tmp_path):
    file = tmp_path / "XX.yaml"
    steps = re.findall(r"```(\w+)\n(.*?)```", (DOCS / "annex-tutorial.md").read_text(encoding="utf-8"), re.DOTALL)
    assert len(steps) > 5
    for language, text in steps:
        if language == "console":
            run_session(text, tmp_path)
            continue
        before = file.read_text(encoding="utf-8")
        if text.startswith("    formula:"):
            text = re.sub(r"    formula: 0\.05.*\n", text, before)
        elif not text.startswith("annex:"):
            text = before + text
        file.write_text(text, encoding="utf-8")


@pytest.mark.slow
def test_the_readme_shows_real_output(write):
    benchmark, beam = blocks(ROOT / "README.md", "console")
    run_session(benchmark, ROOT)
    case, annex = blocks(ROOT / "README.md", "yaml")
    folder = write("beam.yaml", case).parent
    run_session(beam.replace(".pdf", ".md"), folder)
    shown = cli("run", "beam.yaml", "--annex", write("XX.yaml", annex), "--brief", cwd=folder)
    assert (shown.status, "Not stated by the annex" in shown.out) == (0, True)


def test_the_readme_is_short():
    assert len((ROOT / "README.md").read_text(encoding="utf-8").split()) <= 700


@pytest.mark.slow
def test_the_walk_through_a_member_shows_real_output():
    run_session(*blocks(DOCS / "members.md", "console"), ROOT)


def test_ci_calls_the_readmes_test_command():
    (command,) = re.findall(r"(?m)^python .*pytest.*$", (ROOT / "README.md").read_text(encoding="utf-8"))
    assert command in (ROOT / ".ci" / "run").read_text(encoding="utf-8")


@pytest.mark.slow
def test_the_examples_in_the_manual_hold(write):
    assert cli("verify", write("case.yaml", blocks(DOCS / "cases.md", "yaml")[0])).status == 0
    write("tie.yaml", blocks(DOCS / "clauses.md", "yaml")[0])
    pair, ducts, leg, frame, office, *_ = blocks(DOCS / "joining.md", "yaml")
    for name, text in {"pair": pair, "leg": leg, "frame": frame}.items():
        write(f"{name}.yaml", text)
    mine = write("mine.yaml", "annex: mine\nextends: EN\nclauses: [tie.yaml, pair.yaml, leg.yaml, frame.yaml]")
    annexes = dict.fromkeys(("tie", "pair", "frame"), mine)
    for check, annex in (annexes | {"beam": write("D.yaml", ducts), "column": write("O.yaml", office)}).items():
        assert cli("run", write("own-case.yaml", cli("new", check, "--annex", annex).out)).status == 0
    exec(blocks(DOCS / "commands.md", "python")[0], {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
