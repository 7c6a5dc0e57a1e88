"""Reads the sheets of a workbook, one alone or several as one table."""

from __future__ import annotations

import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile

import polars as pl

from clausewise.batch.read.grid import (
    HEAD_ROWS,
    MAX_CELLS,
    Grid,
    as_text,
    damaged,
    head_of,
    in_slices,
    key,
    number_key,
    percent_key,
    rows_in_a_batch,
    uncalculated_key,
)
from clausewise.batch.read.xlsx import PERCENT, UNCALCULATED, SheetFindings, prepared
from clausewise.errors import Phrase, Unreadable, quoted, suggest

if TYPE_CHECKING:
    from fastexcel import ExcelReader

_FAULTS_OF_AN_ARCHIVE = (BadZipFile, zlib.error, EOFError, KeyError, RuntimeError, ValueError, ParseError)


@dataclass
class Worksheet(Grid):
    book: ExcelReader
    findings: SheetFindings

    def batches(self, start: int, header_width: int) -> Iterator[tuple[pl.DataFrame, float]]:
        return _in_batches([cells[start:] for cells in self.columns])

    @cached_property
    def columns(self) -> list[pl.DataFrame]:
        """Each as its `text`, and as its `number` where the workbook holds one."""
        if extent := self.findings.too_large:
            cause = Phrase(
                "The sheet {name} has {columns} columns and reaches row {rows}, "
                "beyond the limit of {cells} million cells.",
                name=quoted(self.sheet),
                columns=extent.columns,
                rows=extent.rows,
                cells=MAX_CELLS // 10**6,
            )
            raise Unreadable(cause, Phrase("Delete any stray cell far from the table, or save the table as CSV."))
        texts, numbers, truths = (_load(self.book, self.sheet, kind) for kind in ("string", "float", "boolean"))
        columns = []
        for text, number, truth in zip(texts, numbers, truths, strict=True):
            # calamine reads the text '007' as a float too. Only a real number has a truth value as well.
            is_number = truth.is_not_null() & text.cast(pl.Float64, strict=False).is_not_null()
            columns.append(pl.select(text=text, number=pl.when(is_number).then(number)))
        return columns


@dataclass(frozen=True)
class Share:
    """What one sheet adds to a table that runs over several."""

    worksheet: Worksheet
    start: int
    places: Sequence[int]
    """For each of its columns, the index in the joined table."""


@dataclass
class JoinedSheets(Grid):
    """One sheet below the other. A last column names each row's sheet."""

    shares: Sequence[Share]

    def batches(self, start: int, header_width: int) -> Iterator[tuple[pl.DataFrame, float]]:
        width = 1 + max(max(share.places) for share in self.shares)
        pieces: list[list[pl.DataFrame]] = [[] for _ in range(width + 1)]
        rows = 0
        for share in self.shares:
            own = [cells[share.start :] for cells in share.worksheet.columns]
            rows += own[0].height
            if rows * width > MAX_CELLS:
                cause = Phrase(
                    "Together, the sheets pass the limit of {cells} million cells.", cells=MAX_CELLS // 10**6
                )
                raise Unreadable(cause, Phrase("Choose one with --sheet."))
            placed, empty = dict(zip(share.places, own, strict=True)), own[0].clear(own[0].height)
            placed[width] = empty.with_columns(text=pl.lit(share.worksheet.sheet))
            for index, column in enumerate(pieces):
                column.append(placed.get(index, empty))
        return _in_batches([pl.concat(column, rechunk=True) for column in pieces])


def worksheets(path: Path, wanted: str | None) -> list[Grid]:
    import fastexcel

    data = path.read_bytes()
    with _unless_damaged(damaged()):
        book = fastexcel.read_excel(data)
        names = [name for name in book.sheet_names if not wanted or name.casefold() == wanted.casefold()]
        if wanted and not names:
            cause = Phrase("The workbook has no sheet {name}.", name=quoted(wanted))
            raise Unreadable(cause, suggest(wanted, book.sheet_names, 40))
        fit = prepared(data, names)
        book = book if fit.data is data else fastexcel.read_excel(fit.data)
    grids: list[Grid] = []
    for name in names:
        head = _load(book, name, "string", HEAD_ROWS).select(pl.all().str.strip_chars_start(PERCENT + UNCALCULATED))
        findings = fit.findings.get(name, SheetFindings())
        grids.append(Worksheet(head_of(head), book, findings, sheet=name))
    return grids


@contextmanager
def _unless_damaged(refusal: Unreadable) -> Iterator[None]:
    from fastexcel import FastExcelError

    try:
        yield
    except (FastExcelError, pl.exceptions.PanicException, *_FAULTS_OF_AN_ARCHIVE):
        raise refusal from None


def _load(
    book: ExcelReader, name: str, kind: Literal["string", "float", "boolean"], rows: int | None = None
) -> pl.DataFrame:
    cause = Phrase("The sheet {name} is damaged.", name=quoted(name))
    with _unless_damaged(Unreadable(cause, Phrase("Save the workbook anew, or choose another sheet with --sheet."))):
        return book.load_sheet(name, header_row=None, skip_rows=0, n_rows=rows, dtypes=kind).to_polars()


def _in_batches(columns: Sequence[pl.DataFrame]) -> Iterator[tuple[pl.DataFrame, float]]:
    typed: dict[str, pl.Series] = {}
    for index, cells in enumerate(columns):
        typed |= _typed(index, cells["text"], cells["number"])
    return in_slices([(pl.DataFrame(typed), 1.0)], rows_in_a_batch(len(columns)))


def _typed(index: int, text: pl.Series, numbers: pl.Series) -> dict[str, pl.Series]:
    """One column as `Grid.batches` describes it."""
    columns = {}
    if (is_percent := text.str.starts_with(PERCENT)).any():
        text = text.str.strip_prefix(PERCENT)
        numbers = numbers.fill_null(text.set(~is_percent.fill_null(False), None).cast(pl.Float64, strict=False))
        columns[percent_key(index)] = is_percent.fill_null(False)
    if (is_uncalculated := text.str.starts_with(UNCALCULATED)).any():
        text = text.str.strip_prefix(UNCALCULATED)
        columns[uncalculated_key(index)] = is_uncalculated.fill_null(False)
    if numbers.null_count() == len(numbers):
        columns[key(index)] = text
    elif numbers.null_count() == text.null_count():
        is_whole = ((numbers % 1 == 0) & (numbers.abs() < 2**53)).all()
        columns[key(index)] = numbers.cast(pl.Int64) if is_whole else numbers
    else:
        columns[key(index)], columns[number_key(index)] = as_text(numbers).fill_null(text), numbers
    return columns
