"""Reports from Python and in a notebook."""

import re

import pytest

import clausewise
from support import RECTANGLE, cli


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["pdf", "docx", "html", "md"])
def test_a_result_writes_the_report_of_the_command(case, tmp_path, ending):
    ours, commands = tmp_path / f"a.{ending}", tmp_path / f"b.{ending}"
    clausewise.run_case(path := case()).report(str(ours), lang="de", brief=True, date="2026-03-04")
    cli("run", path, "--report", commands, "--lang", "de", "--brief", "--date", "2026-03-04")
    assert ours.read_bytes() == commands.read_bytes()


@pytest.mark.parametrize(
    ("name", "options", "words"),
    [("r.odt", {}, "no kind of report"), ("r.md", {"brief": True, "full": True}, "both"), ("case.md", {}, "an input")],
)
def test_a_report_that_cannot_be_is_refused(case, tmp_path, name, options, words):
    with pytest.raises(clausewise.InputError, match=words):
        clausewise.run_case(case(name="case.md")).report(tmp_path / name, **options)


def test_two_results_in_a_notebook_keep_their_links_apart():
    cells = [clausewise.run("shear", {**RECTANGLE, "V_Ed": v}, "DE")._repr_html_() for v in ("343.25 kN", "800 kN")]
    assert "12.84" in cells[0]
    assert "FAILS" in cells[1]
    ids = [set(re.findall(r' id="([^"]+)"', cell)) for cell in cells]
    assert not ids[0] & ids[1]
    for cell, own in zip(cells, ids, strict=True):
        assert "<mfrac>" in cell
        assert not re.search("<(html|body|script)", cell)
        assert set() < set(re.findall(r' href="#([^"]+)"', cell)) <= own
