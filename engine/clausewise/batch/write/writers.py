"""Writes the designed rows as CSV, a workbook or Parquet, one batch at a time."""

from __future__ import annotations

import ctypes
import math
import os
import re
import sys
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from zipfile import ZipFile

import polars as pl

from clausewise.batch.design.summary import SCHEDULE, Summary
from clausewise.batch.read.cells import Cells
from clausewise.batch.read.grid import BATCH_ROWS
from clausewise.batch.write.summary_sheet import MemberTable, ScheduleTable, notes
from clausewise.errors import Fault, InputError, Phrase, Place
from clausewise.files import check_writable, replacing

SHEET_ROWS = 1_048_576
_FORMULA = r"^(\s*[=+\-@]|[\t\r])"
_HARMLESS = r"^\s*(-+|[+-][0-9]*[.,]?[0-9]+([eE][+-]?[0-9]+)?( [A-Za-z ]+)?)\s*$"
_OF_A_SCHEDULE = ("Check", "Annex", "Verdict", "Caveat", "Warning")

Batch = dict[str, Cells]


class Writer:
    rows_at_once = BATCH_ROWS

    def __init__(self, path: Path, stack: ExitStack, decimal_comma: bool) -> None:
        self.path, self.stack, self.decimal_comma = path, stack, decimal_comma
        self.start()

    def start(self) -> None:
        raise NotImplementedError

    def write(self, batch: Batch) -> None:
        raise NotImplementedError

    def finish(self, summary: Summary) -> None:
        pass

    def scratch_folder(self) -> Path:
        return Path(self.stack.enter_context(TemporaryDirectory(prefix="clausewise-", ignore_cleanup_errors=True)))


class CsvWriter(Writer):
    def start(self) -> None:
        self.file = self.stack.enter_context(self.path.open("wb"))
        self.is_first = True

    def write(self, batch: Batch) -> None:
        frame = pl.DataFrame({str(index): self._column(cells) for index, cells in enumerate(batch.values())})
        german = self.decimal_comma
        options: dict[str, Any] = {"separator": ";", "line_terminator": "\r\n", "decimal_comma": True} if german else {}
        if self.is_first:
            titles = _defused(pl.Series(list(batch)))
            # Without the mark, Excel takes the file for cp1252.
            self._put(titles.to_frame().transpose(), ";" in "".join(batch), include_bom=german, **options)
        words = (cells.text for cells in batch.values() if cells.has_words and cells.text is not None)
        self._put(frame, any(map(_has_semicolon, words)), **options)
        self.is_first = False

    def _put(self, frame: pl.DataFrame, has_semicolon: bool, **options: Any) -> None:
        """A spreadsheet that expects semicolons would cut a bare cell at one, and might find a formula after it."""
        if has_semicolon and not self.decimal_comma:
            text = pl.col(pl.String)
            in_quotes = '"' + text.str.replace_all('"', '""', literal=True) + '"'
            frame = frame.with_columns(
                pl.when(text.str.contains('[;,"\r\n]')).then(in_quotes).otherwise(text).name.keep()
            )
            options["quote_style"] = "never"
        frame.write_csv(self.file, include_header=False, **options)

    def _column(self, cells: Cells) -> pl.Series:
        if cells.text is None:
            assert cells.numbers is not None
            return cells.numbers
        text = _defused(cells.text) if cells.has_words and cells.text.dtype == pl.String else cells.text
        if self.decimal_comma and cells.numbers is not None:
            return text.str.replace(".", ",", literal=True).zip_with(cells.numbers.is_not_null(), text)
        return text


def _has_semicolon(text: pl.Series) -> bool:
    return text.dtype == pl.String and bool(text.str.contains(";", literal=True).any())


def _defused(text: pl.Series) -> pl.Series:
    """An apostrophe goes before any text that a spreadsheet would take for a formula."""
    # Every sign that starts a formula sorts before the letters, and comparing is quicker than matching.
    if str(text.min()) >= "A" and str(text.max())[0].isascii():
        return text
    is_formula = text.str.contains(_FORMULA)
    if not is_formula.any():
        return text
    return ("'" + text).zip_with((is_formula & ~text.str.contains(_HARMLESS)).fill_null(False), text)


class ParquetWriter(Writer):
    """A column has one type, and only the last batch shows which. So batches wait in files of their own."""

    def start(self) -> None:
        self.folder = self.scratch_folder()
        self.chunks: list[Path] = []
        self.sources: dict[str, str] = {}

    def write(self, batch: Batch) -> None:
        columns = {}
        for index, (title, cells) in enumerate(batch.items()):
            if cells.text is not None:
                columns[f"text{index}"] = cells.text.cast(pl.String)
            if cells.numbers is not None:
                columns[f"number{index}"] = cells.numbers
            if cells.has_words:
                self.sources[title] = f"text{index}"
            self.sources.setdefault(title, f"number{index}")
        self.chunks.append(self.folder / f"{len(self.chunks)}.parquet")
        pl.DataFrame(columns).write_parquet(self.chunks[-1], compression="lz4", statistics=False)

    def finish(self, summary: Summary) -> None:
        rows = pl.scan_parquet(self.chunks, glob=False).select(
            pl.col(source).alias(title) for title, source in self.sources.items()
        )
        lines = "\n".join(f"{label}: {text}" for label, text in notes(summary))
        rows.sink_parquet(self.path, metadata={"clausewise": lines})


class WorkbookWriter(Writer):
    rows_at_once = 2048
    """Cells are written one by one, and both Ctrl+C and the progress bar wait for the chunk in hand."""

    def start(self) -> None:
        import xlsxwriter

        options = {"constant_memory": True, "tmpdir": self.scratch_folder(), "use_zip64": True}
        self.book = xlsxwriter.Workbook(self.path, options)
        self.bold = self.book.add_format({"bold": True})
        self.sheet = self.book.add_worksheet("results")
        self.stack.callback(self._close_scratch_files)
        self.row = 0

    def write(self, batch: Batch) -> None:
        if not self.row:
            self._put(self.sheet, 0, list(batch), self.bold)
            self.sheet.freeze_panes(1, 0)
            for index, title in enumerate(batch):
                self.sheet.set_column(index, index, min(max(len(title) + 4, 11), 40))
        for values in zip(*map(_values, batch.values()), strict=True):
            self.row += 1
            self._put(self.sheet, self.row, values)
        self.sheet.autofilter(0, 0, self.row, len(batch) - 1)

    def finish(self, summary: Summary) -> None:
        from xlsxwriter.exceptions import FileCreateError

        self._write_summary(summary)
        if summary.scheduled:
            self._write_schedule(summary)
        try:
            self.book.close()
        except FileCreateError as error:
            _close_archive(error.args[0])
            raise error.args[0] from None

    def _write_summary(self, summary: Summary) -> None:
        sheet, members = self.book.add_worksheet("summary"), MemberTable(summary)
        for index, title in enumerate(members.titles):
            options = {"level": 1, "hidden": True} if title in members.folded else {}
            if index and members.titles[index - 1] in members.folded and not options:
                options = {"collapsed": True}
            width = 30 if title in ("message", "to_provide") else max(len(title) + 2, 12)
            sheet.set_column(index, index, width, None, options)
        above = [*notes(summary), *members.notes]
        for row, note in enumerate(above):
            self._put(sheet, row, note, self.bold if note[0] == "Verdict" else None)
        self._put(sheet, len(above) + 1, members.titles, self.bold)
        for row, values in enumerate(members.rows(), len(above) + 2):
            self._put(sheet, row, values)

    def _write_schedule(self, summary: Summary) -> None:
        sheet, table = self.book.add_worksheet("schedule"), ScheduleTable(summary)
        for index, title in enumerate(table.titles):
            sheet.set_column(index, index, 60 if title == "message" else max(len(title) + 2, 12))
        above = [note for note in notes(summary) if note[0] in _OF_A_SCHEDULE] + [("Schedule", SCHEDULE)]
        for row, note in enumerate(above):
            self._put(sheet, row, note, self.bold if note[0] == "Verdict" else None)
        self._put(sheet, len(above) + 1, table.titles, self.bold)
        for row, values in enumerate(table.rows(), len(above) + 2):
            self._put(sheet, row, [round(value, 3) if isinstance(value, float) else value for value in values])
        sheet.activate()

    def _close_scratch_files(self) -> None:
        for sheet in self.book.worksheets():
            with suppress(OSError):
                sheet.row_data_fh.close()

    @staticmethod
    def _put(sheet: Any, row: int, values: Sequence[Any], style: Any = None) -> None:
        for column, value in enumerate(values):
            if value is None or value == "":
                continue
            if isinstance(value, str) or not math.isfinite(value):
                sheet.write_string(row, column, str(value), style)
            else:
                sheet.write_number(row, column, value, style)


def _close_archive(error: OSError) -> None:
    """xlsxwriter leaves it open when it fails. Python would print a traceback later, and Windows keep the file."""
    for frame, _ in traceback.walk_tb(error.__traceback__):
        for value in frame.f_locals.values():
            if isinstance(value, ZipFile):
                with suppress(OSError):
                    value.close()


def _values(cells: Cells) -> list[Any]:
    if cells.numbers is None:
        return cells.as_text().to_list()
    if not cells.has_words:
        return cells.numbers.to_list()
    return [text if number is None else number for text, number in zip(cells.as_text(), cells.numbers, strict=True)]


_WRITERS: dict[str, type[Writer]] = {".csv": CsvWriter, ".xlsx": WorkbookWriter, ".parquet": ParquetWriter}


def check_output(out: Path, inputs: Sequence[Path], decimal_comma: bool) -> None:
    """Refuse an output that cannot be right, before any work is done."""
    place = Place(str(out))
    check_writable(out, inputs)
    if out.suffix.lower() not in _WRITERS:
        raise InputError(Fault(Phrase("The output's name must end in .csv, .xlsx or .parquet."), place))
    if decimal_comma and out.suffix.lower() != ".csv":
        cause = Phrase("--decimal-comma is for writing CSV.")
        raise InputError(Fault(cause, place, hint=Phrase("To say how the table is read, give --decimal-mark.")))


@contextmanager
def writing(out: Path, count_rows: Callable[[], int], decimal_comma: bool) -> Iterator[Writer]:
    kind = _WRITERS[out.suffix.lower()]
    if kind is WorkbookWriter and (rows := count_rows()) >= SHEET_ROWS:
        cause = Phrase("The table has {rows} rows, and a sheet holds {limit}.", rows=rows, limit=SHEET_ROWS - 1)
        raise InputError(Fault(cause, Place(str(out)), hint=Phrase("Write .csv or .parquet instead.")))
    with replacing(out) as scratch, _with_system_errors(), ExitStack() as stack:
        yield kind(scratch, stack, decimal_comma)


@contextmanager
def _with_system_errors() -> Iterator[None]:
    """polars tells of a full disk only in the text of an error, as in "... (os error 28)"."""
    try:
        yield
    except (OSError, pl.exceptions.PolarsError) as error:
        found = re.search(r"\(os error (\d+)\)", str(error))
        if not found:
            raise
        code = int(found[1])
        if sys.platform == "win32":
            raise ctypes.WinError(code) from None
        raise OSError(code, os.strerror(code)) from None
