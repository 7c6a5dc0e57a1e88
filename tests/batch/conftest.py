import csv
from dataclasses import dataclass
from pathlib import Path

import pytest
import yaml

from support import RECTANGLE, cli

SMALL = Path(__file__).with_name("small")
SECTION = {name: text for name, text in RECTANGLE.items() if name != "V_Ed"}


@dataclass
class Ran:
    status: int
    out: str
    err: str
    path: Path

    @property
    def said(self):
        """All that was printed, without the wrapping."""
        return " ".join(f"{self.out} {self.err}".split())

    @property
    def rows(self):
        with self.path.open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    def column(self, title):
        return [row[title] for row in self.rows]

    def numbers(self, title="a_sw_req [cm^2/m]"):
        return [float(cell) if cell else None for cell in self.column(title)]

    def invalid_because(self, *reasons):
        """One reason for each invalid row."""
        messages = [row["message"] for row in self.rows if row["status"] == "invalid"]
        for reason, message in zip(reasons, messages, strict=True):
            assert reason in message
        return True

    def refused(self, *words):
        assert (self.status, self.path.exists()) == (2, False), self.said
        for word in words:
            assert word in " ".join(self.err.split())
        return True


@pytest.fixture
def batch(tmp_path):
    """Run the command on a table (text, bytes or a path), by default with the section of the benchmark DCE-EN6."""

    def saved(content, name):
        if isinstance(content, Path):
            return content
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    def run(forces, *options, out="out.csv", sections=None, inputs=None, without=(), **case):
        given = {name: text for name, text in {**SECTION, **(inputs or {})}.items() if name not in without}
        case = {"check": "shear", "annex": "DE", "inputs": given, **case}
        args = [saved(yaml.safe_dump(case), "case.yaml"), saved(forces, "forces.csv"), *options]
        args += ["--sections", saved(sections, "sections.csv")] if sections else []
        args += ["-o", tmp_path / out] if out else []
        done = cli("batch", *args)
        return Ran(done.status, done.out, done.err, tmp_path / (out or "none"))

    return run


@pytest.fixture
def small(batch):
    """Run the command on one of the small tables, or on a text, with one of the small cases."""

    def run(forces, *options, case="beam", inputs=None, without=(), sections=None, out="out.csv", **table):
        own = yaml.safe_load((SMALL / f"{case}.yaml").read_text(encoding="utf-8"))
        given = {name: text for name, text in (own["inputs"] | (inputs or {})).items() if name not in without}
        forces, sections = (
            SMALL / text if isinstance(text, str) and "\n" not in text else text for text in (forces, sections)
        )
        own |= {"inputs": given, "without": SECTION.keys() - given.keys()} | ({"table": table} if table else {})
        return batch(forces, *options, sections=sections, out=out, **own)

    return run


@pytest.fixture
def small_batches(monkeypatch):
    """Makes a table of a few rows span many batches."""
    monkeypatch.setattr("clausewise.batch.read.delimited.BLOCK_CHARACTERS", 16)
    monkeypatch.setattr("clausewise.batch.read.grid.BATCH_ROWS", 1)


@pytest.fixture
def workbook(tmp_path):
    def save(**sheets):
        import openpyxl

        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        book.save(tmp_path / "forces.xlsx")
        return tmp_path / "forces.xlsx"

    return save
