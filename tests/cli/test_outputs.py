"""What an output may replace, and what stays of the file that it replaces."""

import os
import stat
import sys
from pathlib import Path

import openpyxl
import pytest

from support import cli

BATCH = ("batch", "model.yaml", "forces.csv")
REPLACING = {
    "out.md": ("run", "beam.yaml", "--report"),
    "out.html": (*BATCH, "--row", "1", "--report"),
    "out.csv": (*BATCH, "-o"),
    "out.xlsx": (*BATCH, "-o"),
    "out.parquet": (*BATCH, "-o"),
}
NEW_FILES_ONLY = ["new shear --annex EN", "graph shear", "schema case", "annex new XX"]

pytestmark = pytest.mark.usefixtures("folder")
each_output = pytest.mark.parametrize("name", REPLACING)
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such modes, owners or pipes.")


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def assert_refused_and_untouched(cause, *arguments):
    before = contents(Path())
    done = cli(*arguments)
    assert (done.status, cause in done.err) == (2, True), done.err
    assert contents(Path()) == before


@pytest.mark.slow
@pytest.mark.parametrize("spelling", ["beam.md", "sub/../beam.md", "{folder}/beam.md"])
def test_a_report_never_replaces_its_case(case, folder, spelling):
    case(name="beam.md")
    (folder / "sub").mkdir()
    assert_refused_and_untouched("overwrite an input", "run", "beam.md", "--report", spelling.format(folder=folder))


def test_nor_in_another_letter_case(case):
    case(name="beam.md")
    if not Path("BEAM.MD").exists():
        pytest.skip("This file system tells letter cases apart.")
    assert_refused_and_untouched("overwrite an input", "run", "beam.md", "--report", "BEAM.MD")


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["symbolic", "hard"])
@pytest.mark.parametrize("victim", ["model.yaml", "XX.yaml", "YY.yaml", "own.yaml", "forces.csv", "sections.csv"])
@pytest.mark.parametrize("option", ["-o out.csv", "--row 1 --report out.md"])
def test_no_input_is_replaced_through_a_link(annex, write, link, option, victim, kind):
    write("own.yaml", "module: own\ntitle: Own\nclauses:\n  one: {title: One, formula: '1'}\n")
    write("sections.csv", "member,b_w [cm]\nB1,30\n")
    annex("clauses: own.yaml", id_="YY")
    annex("", extends="YY.yaml")
    name = option.split()[-1]
    if kind == "hard":
        os.link(victim, name)
    else:
        link(name, victim)
    arguments = (*BATCH, "--sections", "sections.csv", "--annex", "XX.yaml", *option.split())
    assert_refused_and_untouched("overwrite an input", *arguments)


@pytest.mark.parametrize("options", [(), ("--annex", "EN")])
def test_a_report_never_replaces_the_annex_that_the_case_names(case, write, options):
    write("annex.md", "annex: XX\nextends: EN\n")
    case("./annex.md")
    assert_refused_and_untouched("overwrite an input", "run", "case.yaml", *options, "--report", "annex.md")


def test_results_never_replace_their_case(case):
    case(name="model.csv", V_Ed=None)
    assert_refused_and_untouched("overwrite an input", "batch", "model.csv", "forces.csv", "-o", "model.csv")


def test_a_report_never_replaces_the_results_of_its_run(link):
    link("row.md", "out.csv")
    assert_refused_and_untouched("overwrite the results", *BATCH, "-o", "out.csv", "--row", "1", "--report", "row.md")


def test_the_input_of_one_run_may_be_the_output_of_the_next():
    assert cli(*BATCH, "-o", "first.csv").status == 0
    assert cli("batch", "model.yaml", "first.csv", "-o", "second.csv").status == 0
    assert cli(*BATCH, "-o", "first.csv").status == 0


@pytest.mark.parametrize("command", NEW_FILES_ONLY)
def test_a_starting_file_replaces_nothing(command):
    assert_refused_and_untouched("exists already", *command.split(), "-o", "forces.csv")


@each_output
def test_a_write_protected_file_stays(write, name):
    write(name, "signed").chmod(stat.S_IREAD)
    assert_refused_and_untouched("write-protected", *REPLACING[name], name)


def test_a_protected_report_is_refused_before_the_results_are_written(write):
    write("row.md", "signed").chmod(stat.S_IREAD)
    assert_refused_and_untouched("write-protected", *BATCH, "-o", "out.csv", "--row", "1", "--report", "row.md")


@each_output
def test_a_folder_of_that_name_stays(name):
    Path(name).mkdir()
    assert_refused_and_untouched("A folder has this name", *REPLACING[name], name)


@pytest.mark.skipif(sys.platform != "win32", reason="Only Windows locks a file that is open.")
def test_a_file_that_another_program_has_open_stays(write):
    with write("out.csv", "old").open():
        assert_refused_and_untouched("no other program has it open", *BATCH, "-o", "out.csv")


@pytest.mark.slow
@posix_only
@each_output
@pytest.mark.parametrize("mode", [0o600, 0o664], ids=oct)
def test_a_replaced_file_keeps_its_mode_and_owner(write, name, mode):
    path = write(name, "old")
    path.chmod(mode)
    if os.geteuid() == 0:
        os.chown(path, 1234, 5678)
    old = path.stat()
    assert cli(*REPLACING[name], name).status == 0
    new = path.stat()
    assert (new.st_mode, new.st_uid, new.st_gid) == (old.st_mode, old.st_uid, old.st_gid)
    assert path.read_bytes() != b"old"


@pytest.mark.slow
@each_output
def test_a_new_file_has_the_mode_of_any_other(name):
    assert cli(*REPLACING[name], name).status == 0
    assert Path(name).stat().st_mode == Path("forces.csv").stat().st_mode


@pytest.mark.slow
@each_output
@pytest.mark.parametrize("exists", [True, False])
def test_a_link_keeps_its_target(write, link, name, exists):
    target = write("elsewhere/kept", "old")
    if not exists:
        target.unlink()
    link(name, target)
    assert cli(*REPLACING[name], name).status == 0
    assert (Path(name).is_symlink(), list(target.parent.iterdir())) == (True, [target])
    assert len(target.read_bytes()) > 100


@posix_only
def test_a_named_pipe_gets_the_bytes_and_stays_a_pipe():
    os.mkfifo("out.csv")
    reader = os.open("out.csv", os.O_RDONLY | os.O_NONBLOCK)
    with os.fdopen(reader, "rb") as pipe:
        assert cli(*BATCH, "-o", "out.csv").status == 0
        assert pipe.read().startswith(b"member,V_Ed [kN],")
    assert Path("out.csv").is_fifo()


@posix_only
def test_the_longest_name_can_be_written():
    name = "a." + "n" * 253
    assert (cli("schema", "case", "-o", name).status, Path(name).exists()) == (0, True)


def test_a_name_that_looks_like_the_workbooks_own_markup_stays_text(write):
    """xlsxwriter before 3.3.5 copied such a text into the sheet unescaped."""
    name = "<r><t>B1</t></r></is></c><c r='Z2'><f>1+1</f><is><r><t>B1</t></r>"
    write("forces.csv", f"V_Ed [kN],member\n200,{name}\n")
    assert cli(*BATCH, "-o", "out.xlsx").status == 0
    book = openpyxl.load_workbook("out.xlsx")
    assert [cell.value for sheet in book for row in sheet for cell in row if cell.data_type == "f"] == []
    assert book["results"]["B2"].value == name
