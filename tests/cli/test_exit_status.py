"""Status 1 is a failed verification. Whatever else goes wrong gives another status, its cause and no traceback."""

import errno
import gc
import os
import subprocess
import sys
from contextlib import nullcontext
from pathlib import Path

import polars as pl
import pytest
import typer

from clausewise.cli import main
from support import cli

FULL = Path("/dev/full")
LONG = "n" * 300
BATCH = "batch model.yaml forces.csv"
TABLES = ["out.csv", "out.xlsx", "out.parquet"]
PRINTING = [
    "--help",
    "--version",
    "run beam.yaml",
    "run beam.yaml --json",
    "run beam.yaml --set V_Ed=900kN",
    "solve beam.yaml --for V_Ed",
    "compare beam.yaml --annex EN",
    "list",
    "schema case",
    f"{BATCH} -o out.csv",
    "serve --port 0 --no-browser",
]
WRITING = [
    "run beam.yaml --report {}.md",
    "new shear --annex EN -o {}.yaml",
    "graph shear -o {}.dot",
    "schema case -o {}.json",
    "annex new XX -o {}.yaml",
    f"{BATCH} --row 1 --report {{}}.html",
    *(f"{BATCH} -o {{}}{Path(name).suffix}" for name in TABLES),
]
READING = [
    "run {}.yaml",
    "run beam.yaml --annex {}.yaml",
    "verify {}.yaml",
    "lint {}.yaml",
    "audit {}.json",
    "batch model.yaml {}.csv -o out.csv",
    f"{BATCH} --sections {{}}.csv -o out.csv",
]

pytestmark = pytest.mark.usefixtures("folder")
needs_a_full_device = pytest.mark.skipif(sys.platform != "linux", reason="There is no device that is always full.")


def process(command, prefix=(), env=None, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    env = {**os.environ, "PYTHONUNBUFFERED": "", **(env or {})}
    arguments = [*prefix, sys.executable, "-B", "-m", "clausewise", *command.split()]
    done = subprocess.run(arguments, env=env, timeout=120, **options)
    return done.returncode, (done.stderr or b"").decode(errors="replace")


def assert_refused(status, err, cause):
    assert (status, len(err.splitlines())) == (2, 1), err
    assert cause in err


@pytest.fixture
def closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


@pytest.fixture
def small_disk():
    """Makes a process's files end at a size, as they do when the disk fills up half way."""
    resource = pytest.importorskip("resource")
    return lambda size: lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


@pytest.mark.slow
@pytest.mark.parametrize("command", PRINTING)
def test_a_closed_pipe(command, closed_pipe):
    assert_refused(*process(command, stdout=closed_pipe), "standard output: Cannot be written: Broken pipe")


def test_a_closed_pipe_where_click_goes_round_our_stream(closed_pipe):
    assert_refused(*process("--help", stdout=closed_pipe, env={"PYTHONIOENCODING": "ascii"}), "Broken pipe")


@pytest.mark.slow
@pytest.mark.parametrize("command", ["run missing.yaml", "no-such-command", "run beam.yaml"])
def test_a_closed_pipe_for_the_errors_too(command, closed_pipe):
    assert process(command, stdout=closed_pipe, stderr=closed_pipe)[0] == 2


@pytest.mark.slow
@needs_a_full_device
@pytest.mark.parametrize("command", PRINTING[:4])
def test_printing_to_a_full_disk(command):
    with FULL.open("wb") as full:
        assert_refused(*process(command, stdout=full), "standard output: Cannot be written: No space left")


@pytest.mark.slow
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_printing_to_a_disk_that_takes_only_a_part(small_disk, unbuffered):
    with Path("schema.json").open("wb") as file:
        done = process("schema case", stdout=file, preexec_fn=small_disk(100), env={"PYTHONUNBUFFERED": unbuffered})
    assert_refused(*done, os.strerror(errno.EFBIG))


@pytest.mark.slow
@pytest.mark.parametrize("command", [WRITING[0], WRITING[3], *WRITING[-3:]])
def test_a_disk_that_fills_up_leaves_no_file(command, folder, small_disk):
    before = set(folder.iterdir())
    done = process(command.format("out"), preexec_fn=small_disk(100))
    assert_refused(*done, f"Cannot be written: {os.strerror(errno.EFBIG)}")
    assert set(folder.iterdir()) == before


@needs_a_full_device
@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning", "ignore::ResourceWarning")
@pytest.mark.parametrize("name", TABLES)
def test_a_table_on_a_full_disk_while_the_temporary_files_have_room(name, monkeypatch):
    monkeypatch.setattr("clausewise.files._moved_onto", lambda *_: nullcontext(FULL))
    # A writer left open would complain when it is collected. Only what this run makes needs looking at.
    gc.freeze()
    done = cli(*BATCH.split(), "-o", name)
    gc.collect()
    assert_refused(done.status, done.err, f"{name}: Cannot be written: No space left on device. Make room")


@pytest.mark.slow
@pytest.mark.parametrize("command", [*WRITING, *READING])
def test_an_overlong_name(command):
    done = cli(*command.format(LONG).split())
    assert_refused(done.status, done.err, "name too long")


@pytest.mark.slow
@pytest.mark.parametrize("command", WRITING)
def test_an_output_in_a_missing_folder(command):
    done = cli(*command.format("missing/out").split())
    assert_refused(done.status, done.err, "Check that the folder exists")


@pytest.mark.slow
@pytest.mark.parametrize("command", [*WRITING, *READING])
def test_a_link_that_leads_in_a_circle(command, link):
    (name,) = (word.format("circle") for word in command.split() if "{}" in word)
    link(name, name)
    done = cli(*command.format("circle").split())
    assert_refused(done.status, done.err, os.strerror(errno.ELOOP))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("command", "mode"),
    [
        *((command, 0o000) for command in (WRITING[0], WRITING[3], WRITING[-1], *READING, "verify .")),
        ("schema case -o {}.json", 0o500),
    ],
)
def test_a_folder_without_access(command, mode, folder, without_privilege):
    (folder / "locked").mkdir(mode)
    done = process(command.format("locked/file"), without_privilege)
    (folder / "locked").chmod(0o700)
    assert_refused(*done, "Permission denied")
    assert "locked" in done[1]


@pytest.mark.slow
def test_annexes_in_a_folder_without_access(folder, without_privilege):
    (folder / "locked").mkdir(0o000)
    status, err = process("run beam.yaml --annex XX", without_privilege, env={"CLAUSEWISE_PATH": "locked"})
    (folder / "locked").chmod(0o700)
    assert (status, "locked cannot be read: Permission denied" in err) == (2, True)


@pytest.mark.slow
def test_clause_files_in_a_folder_without_access(annex, folder, without_privilege):
    (folder / "locked").mkdir(0o000)
    done = process(f"run beam.yaml --annex {annex('clauses: locked').name}", without_privilege)
    (folder / "locked").chmod(0o700)
    assert_refused(*done, "locked cannot be read: Permission denied")


@pytest.mark.parametrize(
    ("error", "status", "said"),
    [
        (KeyboardInterrupt(), 130, ""),
        (typer.Abort(), 130, ""),
        (MemoryError(), 2, "not enough memory"),
        (OSError(errno.EIO, "Input/output error", "beam.yaml"), 2, "beam.yaml: Input/output error"),
        (KeyError("x"), 2, "went wrong, at clausewise/cli/cases.py"),
        (EOFError("cut short"), 2, "EOFError: cut short"),
        (pl.exceptions.PanicException("in Rust"), 2, "in Rust"),
        (SystemExit(1), 2, "no verdict"),
        (SystemExit("a library's last words"), 2, "last words"),
    ],
    ids=lambda value: type(value).__name__ if isinstance(value, BaseException) else "",
)
def test_what_else_may_end_a_run(error, status, said, monkeypatch, capsys):
    def fail(_):
        raise error

    monkeypatch.setattr("clausewise.case.read_case", fail)
    monkeypatch.setattr(sys, "argv", ["clausewise", "run", "beam.yaml"])
    with pytest.raises(SystemExit) as end:
        main()
    err = capsys.readouterr().err
    assert (end.value.code, said in err, "Traceback" in err) == (status, True, False), err


@pytest.mark.parametrize("command", ["run", "solve beam.yaml", "new shear", "annex new"])
def test_a_missing_argument(command):
    """typer before 0.18 passed None to the command instead, under click 8.3 and later."""
    done = cli(*command.split())
    assert (done.status, "Error: Missing" in done.err) == (2, True)


@pytest.mark.slow
@pytest.mark.parametrize(("force", "status"), [("100kN", 0), ("900kN", 1)])
def test_the_verdict_is_the_status_of_the_process(force, status):
    assert process(f"run beam.yaml --set V_Ed={force}") == (status, "")
