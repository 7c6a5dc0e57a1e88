"""Opens a table by what it holds, whatever its name says: a workbook, Parquet or text."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from clausewise.batch.read.delimited import delimited_grids
from clausewise.batch.read.grid import HEAD_ROWS, Grid, damaged, head_of, key, rows_in_a_batch
from clausewise.batch.read.workbook import worksheets
from clausewise.errors import InputError, Phrase, Place, Unreadable
from clausewise.files import reason_of, with_true_cause

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_PARQUET_MARK = b"PAR1"


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn what goes wrong in reading the file into a refusal that names it."""
    try:
        try:
            yield
        except OSError as error:
            if isinstance(with_true_cause(error), FileNotFoundError):
                raise Unreadable(Phrase("No such file."), Phrase("Check the path.")) from None
            raise Unreadable(Phrase("Cannot be read: {reason}.", reason=reason_of(error))) from None
    except Unreadable as error:
        raise InputError(error.at(Place(str(path)))) from None


def open_grids(path: Path, sheet: str | None) -> list[Grid]:
    if path.is_dir():
        raise Unreadable(Phrase("This is a folder, not a file."))
    with path.open("rb") as file:
        mark = file.read(4)
    if mark in _WORKBOOK_MARKS:
        return worksheets(path, sheet)
    if sheet:
        raise Unreadable(Phrase("This is not a workbook, so it has no sheets."), Phrase("Leave out --sheet."))
    if mark == _PARQUET_MARK:
        with _unless_damaged():
            frame = pl.scan_parquet(path, glob=False).head(HEAD_ROWS).collect()
            return [Parquet([frame.columns, *head_of(_plain(frame))], path)]
    return delimited_grids(path)


@contextmanager
def _unless_damaged() -> Iterator[None]:
    try:
        yield
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException):
        raise damaged() from None


@dataclass
class Parquet(Grid):
    path: Path

    def batches(self, start: int, header_width: int) -> Iterator[tuple[pl.DataFrame, float]]:
        with _unless_damaged():
            scan = pl.scan_parquet(self.path, glob=False)
            height = scan.select(pl.len()).collect().item()
            rows = rows_in_a_batch(header_width)
            for first in range(start - 1, height, rows):
                frame = scan.slice(first, rows).collect()
                yield _plain(frame).rechunk(), (first + frame.height) / height


def _plain(frame: pl.DataFrame) -> pl.DataFrame:
    def plain(cells: pl.Series) -> pl.Series:
        if cells.dtype == pl.Float32 or cells.dtype.is_decimal():
            # By way of its digits, so that 0.1 does not become 0.10000000149.
            return cells.cast(pl.String).cast(pl.Float64)
        if cells.dtype.is_numeric():
            return cells
        if cells.dtype.is_nested() or cells.dtype in (pl.Binary, pl.Duration):
            return pl.Series([None if cell is None else str(cell) for cell in cells.to_list()], dtype=pl.String)
        return cells.cast(pl.String)

    return pl.DataFrame({key(index): plain(cells) for index, cells in enumerate(frame)})
