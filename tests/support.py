"""What several test modules share."""

import contextlib
import io
import json
import os
import subprocess
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from unittest import mock

import typer
import yaml

from clausewise.cli import main

ROOT = Path(__file__).resolve().parents[1]
EXAMPLES = ROOT / "examples"
_TREES = {path: yaml.load(path.read_bytes(), yaml.CBaseLoader) for path in sorted(EXAMPLES.glob("*/*.yaml"))}
FILES = [path for path in _TREES if path.parent.name != "tables"]
MEMBERS = [path for path in FILES if {"parts", "loads"} & _TREES[path].keys()]
CASES = [path for path in FILES if path not in MEMBERS]
# `verify` runs all the cases of the verdict. Most are whole members, so the tests of each case take one in four.
MOST_CASES = [path for i, path in enumerate(CASES) if path.parent.name != "verdict" or i % 4 == 0]
# For a test that is slow, and does not depend on a case's figures: one case for each check and annex
SAMPLES = list({(_TREES[path]["check"], _TREES[path]["annex"]): path for path in CASES}.values())
# For the quick run: one case for each check, and rather an ordinary one than a corrected one
QUICK_CASES = list(
    {
        _TREES[path]["check"]: path
        for path in sorted(CASES, key=lambda path: path.parent.name not in ("verdict", "corrections"))
        if _TREES[path]["annex"] in ("EN", "DE") and path in MOST_CASES
    }.values()
)


def cases_in(*folders):
    assert set(folders) <= {path.parent.name for path in CASES}
    return [path for path in CASES if path.parent.name in folders]


# The section of the benchmark DCE-EN6
RECTANGLE = {
    "concrete": "C30/37",
    "steel": "B500A",
    "b_w": "30 cm",
    "h": "50 cm",
    "d": "45 cm",
    "c_vl": "36 mm",
    "A_sl": "19.335 cm^2",
    "V_Ed": "343.25 kN",
}


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    def refused(self, reason):
        assert self.status == 2, self.out
        assert reason in " ".join(self.err.split())
        return True


_built_once = cache(typer.main.get_command)


def _raise(error):
    raise error


def cli(*args, env=None, cwd=None):
    """Run the command line in this process. A crash is raised, so that no test takes it for a refusal."""
    out, err = io.StringIO(), io.StringIO()
    with (
        mock.patch.object(sys, "argv", ["clausewise", *map(str, args)]),
        mock.patch.dict(os.environ, {"COLUMNS": "120", **(env or {})}),
        mock.patch("clausewise.cli.process._own_fault", _raise),
        mock.patch("typer.main.get_command", _built_once),
        contextlib.chdir(cwd or Path.cwd()),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(err),
    ):
        try:
            main()
        except SystemExit as end:
            return Outcome(end.code or 0, out.getvalue(), err.getvalue())
    raise AssertionError("The command gave no exit status.")


def cli_process(*args, env=None, cwd=None, **options):
    """Run the command line as a process of its own."""
    env = {**os.environ, "PYTHONIOENCODING": "utf-8", **(env or {})}
    command = [sys.executable, "-m", "clausewise", *map(str, args)]
    done = subprocess.run(command, capture_output=True, env=env, cwd=cwd, encoding=env["PYTHONIOENCODING"], **options)
    return Outcome(done.returncode, done.stdout, done.stderr)
