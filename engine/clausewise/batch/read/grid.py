"""A file as rows of cells, before anything is known of its header."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

import numpy as np
import polars as pl

from clausewise.errors import Phrase, Unreadable
from clausewise.values.functions import Numbers

HEAD_ROWS = 200
BATCH_ROWS = 131_072
BATCH_CELLS = 4_000_000
MAX_COLUMNS = 2000
MAX_CELLS = 20_000_000
"""Of what is held whole: a workbook's table, or a schedule."""
_FEW = 5000
"""An Enum is the quickest way to number texts, but slow to build from many."""


@dataclass
class Grid:
    """One way to read a file: a sheet of a workbook, or a text cut at one separator."""

    head: list[list[str]]
    """The first rows, in which the header is looked for."""
    sheet: str = field(default="", kw_only=True)
    separator: str = field(default="", kw_only=True)
    may_hold_commas: bool = field(default=True, kw_only=True)
    """False if it is certain that no cell does."""

    def batches(self, start: int, header_width: int) -> Iterator[tuple[pl.DataFrame, float]]:
        """The rows from `start` on, and the share of the file that is read.

        Columns are named by `key`, and hold text or numbers. One that holds both is text, and has its
        numbers a second time under `number_key`. A workbook adds masks where it has such cells: `percent_key`
        for numbers that are shown as percentages, and `uncalculated_key` for formulas without a value.
        """
        raise NotImplementedError


def key(index: int) -> str:
    return f"c{index}"


def number_key(index: int) -> str:
    return f"n{index}"


def percent_key(index: int) -> str:
    return f"p{index}"


def uncalculated_key(index: int) -> str:
    return f"u{index}"


def rows_in_a_batch(columns: int) -> int:
    if columns > MAX_COLUMNS:
        cause = Phrase("The table has more than the limit of {columns} columns.", columns=MAX_COLUMNS)
        raise Unreadable(cause, Phrase("Delete the columns that are not needed."))
    return min(BATCH_ROWS, BATCH_CELLS // columns)


def damaged() -> Unreadable:
    return Unreadable(
        Phrase("The file is damaged, protected by a password, or not a table."),
        Phrase("Give a CSV, TSV, XLSX or Parquet file."),
    )


def as_text(cells: pl.Series) -> pl.Series:
    text = cells.cast(pl.String)
    return text.str.strip_suffix(".0") if cells.dtype.is_float() else text


def trimmed(cells: pl.Series) -> pl.Series:
    """Text without the spaces around it, and empty where there is none."""
    return as_text(cells).str.strip_chars().fill_null("")


def distinct_of(text: pl.Series) -> tuple[pl.Series, Numbers]:
    """The distinct texts in the order in which they first appear, and each cell's index into them."""
    distinct = text.unique(maintain_order=True)
    if len(distinct) == len(text):
        return distinct, np.arange(len(text))
    if len(distinct) > _FEW:
        return distinct, text.replace_strict(distinct, pl.int_range(len(distinct), eager=True)).to_numpy()
    return distinct, text.cast(pl.Enum(distinct)).to_physical().to_numpy()


def in_slices(batches: Iterable[tuple[pl.DataFrame, float]], rows: int) -> Iterator[tuple[pl.DataFrame, float]]:
    """The batches cut to at most so many rows, each chunk with the share of the file that is read with it."""
    before = 0.0
    for frame, share in batches:
        for end, chunk in enumerate(frame.iter_slices(rows), 1):
            yield chunk, before + (share - before) * min(1, end * rows / frame.height)
        before = share


def head_of(frame: pl.DataFrame) -> list[list[str]]:
    return [list(row) for row in zip(*(trimmed(cells).to_list() for cells in frame.head(HEAD_ROWS)), strict=True)]
