"""Cells as numbers. polars takes the plain ones; every other goes through the one reader of quantities."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np
import polars as pl

from clausewise.batch.read.grid import as_text, distinct_of, trimmed
from clausewise.errors import Phrase, Unreadable, quoted
from clausewise.reading.numbers import MINUS_SIGNS, Number, read_number, without_doubt
from clausewise.reading.quantities import Reading
from clausewise.reading.units import Unit
from clausewise.rules.model import Clause
from clausewise.rules.ruleset import RuleSet
from clausewise.values.columns import Column, column_of
from clausewise.values.inputs import is_auto, read_cell
from clausewise.values.notation import Written, read_written

MARKS = ".,"
EMPTY = Phrase("The cell is empty.")
# These only choose the cells that the reader is asked about.
_COULD_BE_THOUSANDS = r"^\s*[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}\s*$"
_LAST_MARK = {".": r"^[^.]*\.[^.,]*$", ",": r"^[^,]*,[^.,]*$"}
_GROUPS_TWICE = {".": r",[0-9]{3},", ",": r"\.[0-9]{3}\."}
_SMALLEST, _LARGEST = 1e-50, 1e50


@dataclass(frozen=True)
class Marks:
    """What `1.234` and `1,234` mean in a column: each mark is decimal, groups thousands, or is in doubt."""

    decimal: str = ""
    grouping: str = ""

    @staticmethod
    def of(decimal: str) -> Marks:
        return Marks(decimal, MARKS.replace(decimal, ""))


@dataclass(frozen=True)
class Cells:
    """A column of one batch."""

    text: pl.Series | None
    """As typed, but that numbers have a decimal point and no grouping. None if the file stores only numbers."""
    numbers: pl.Series | None = None
    """Null where a cell is not a bare number. None for a column of text."""

    def as_text(self) -> pl.Series:
        if self.text is not None:
            return self.text
        assert self.numbers is not None
        return as_text(self.numbers)

    @property
    def has_words(self) -> bool:
        if self.text is None or self.numbers is None:
            return self.numbers is None
        return self.numbers.null_count() > self.text.null_count()


def shows_mark(text: pl.Series, mark: str) -> bool:
    """Whether some cell shows beyond doubt that this is the decimal mark, if only by grouping with the other."""
    cell = pl.first().str
    is_telling = cell.contains(_LAST_MARK[mark]) & ~cell.contains(_COULD_BE_THOUSANDS)
    is_telling |= cell.contains(_GROUPS_TWICE[mark])
    if not text.str.contains(f"[{mark}]|{_GROUPS_TWICE[mark]}").any():
        return False
    # The first few cells nearly always tell.
    samples = (sample.to_frame().filter(is_telling).to_series().unique() for sample in (text[:50], text))
    for typed in chain.from_iterable(samples):
        with suppress(Unreadable):
            if (number := read_number(typed)).mark == mark and not number.could_be_thousands:
                return True
    return False


def read_numbers(cells: pl.Series, marks: Marks, stored: pl.Series | None = None) -> Cells:
    """`stored` has the cells that a workbook holds as numbers, whose mark is never in doubt."""
    if cells.dtype != pl.String:
        return Cells(None, cells)
    text, numbers = _plain_numbers(cells, marks)
    if numbers.null_count() > cells.null_count():
        cells = cells.str.strip_chars().replace("", None)
        text, numbers = _plain_numbers(cells, marks)
    if stored is not None:
        text, numbers = cells.zip_with(stored.is_not_null(), text), stored.fill_null(numbers)
    if numbers.null_count() > cells.null_count():
        is_left = numbers.is_null()
        found = {cell: _bare_number(cell, marks) for cell in cells.filter(is_left).drop_nulls().unique()}
        read = cells.replace_strict(found, default=None, return_dtype=pl.Float64)
        text, numbers = as_text(read).fill_null(cells).zip_with(is_left, text), numbers.fill_null(read)
    return Cells(text, numbers)


def with_percentages(cells: Cells, is_percent: pl.Series, unit: Unit) -> Cells:
    """A cell that shows 0.8 % holds 0.008, which is 0.8 in a column of per cent. It is no number in one of kN."""
    assert cells.numbers is not None
    numbers = cells.numbers.cast(pl.Float64)
    if unit.dimension:
        shown = as_text((numbers * 100).round_sig_figs(15)) + " %"
        return Cells(shown.zip_with(is_percent, cells.as_text()), numbers.set(is_percent, None))
    numbers = (numbers / float(unit.scale)).round_sig_figs(15).zip_with(is_percent, numbers)
    return Cells(None if cells.text is None else as_text(numbers).zip_with(is_percent, cells.text), numbers)


def _plain_numbers(cells: pl.Series, marks: Marks) -> tuple[pl.Series, pl.Series]:
    text = cells.str.replace(",", ".", literal=True) if marks.decimal == "," else cells
    numbers = text.cast(pl.Float64, strict=False)
    size = np.abs(numbers.to_numpy())
    is_odd = ~(size < _LARGEST)
    if len(tiny := np.flatnonzero(size < _SMALLEST)):
        is_odd[tiny] = text.gather(tiny).str.contains("[1-9]").to_numpy()
    if marks.decimal != ".":
        is_odd |= cells.str.contains(r"\." if marks.decimal else _COULD_BE_THOUSANDS).fill_null(False).to_numpy()
    return text, numbers.set(pl.Series(is_odd), None) if is_odd.any() else numbers


def _bare_number(cell: str, marks: Marks) -> float | None:
    try:
        number = read_number(cell)
        return None if number.rest else _settled(number, cell, marks)
    except Unreadable:
        return None


def _settled(number: Number, cell: str, marks: Marks) -> float:
    if not number.could_be_thousands or number.mark == marks.decimal:
        return float(number.value)
    if number.mark == marks.grouping:
        return float(number.value * 1000)
    raise Unreadable(
        Phrase(
            "{text} is ambiguous: it may be {small} or {large}, and the table does not settle its decimal mark.",
            text=quoted(cell),
            small=f"{float(number.value):g}",
            large=f"{float(number.value * 1000):g}",
        ),
        Phrase("Give --decimal-mark point or --decimal-mark comma."),
    )


@dataclass(frozen=True)
class Meaning:
    """What a column's cells are to an input."""

    clause: Clause
    rules: RuleSet
    unit: Unit
    is_reversed: bool = False

    def column(self, cells: Cells, marks: Marks) -> Column:
        clause, scale = self.clause, float(self.unit.scale) * (-1 if self.is_reversed else 1)
        if cells.numbers is None or clause.choices or clause.is_text or (clause.unit.factors and not self.unit.factors):
            numbers = np.full(len(cells.as_text()), np.nan)
        else:
            numbers = cells.numbers.cast(pl.Float64).to_numpy()
        is_left = ~np.isfinite(numbers)
        if not is_left.any():
            return Column(numbers, scale)
        text = cells.as_text().fill_null("")
        distinct, own = distinct_of(text if is_left.all() else text.filter(is_left))

        def read(cell: str) -> tuple[Reading, Written | None]:
            reading, written = read_cell(self._spelt(cell.strip(), marks), clause, self.rules)
            return Reading(reading.value), written

        words = column_of(list(distinct), clause, read)
        if is_left.all():
            return words.take(own)
        index = np.zeros(len(numbers), np.intp)
        index[is_left] = own
        words = words.take(index)
        reasons = {row: reason for row, reason in words.reasons.items() if is_left[row]}
        auto = None if words.auto is None else words.auto & is_left
        with np.errstate(over="ignore"):
            return replace(Column(numbers, scale).where(is_left, words), reasons=reasons, auto=auto)

    def text(self, cells: Cells, marks: Marks, row: int) -> str:
        """One cell as a case file would give it."""
        number = None if cells.numbers is None else cells.numbers[row]
        cell = trimmed(cells.as_text()[row : row + 1]).item()
        return self._spelt(cell, marks if number is None else Marks.of("."))

    def _spelt(self, cell: str, marks: Marks) -> str:
        if not cell or (self.clause.is_text and cell in tuple(MINUS_SIGNS)):
            raise Unreadable(EMPTY)
        if self.clause.choices or self.clause.is_text or is_auto(cell, self.clause):
            return cell
        if self.clause.notations and read_written(cell, self.clause, self.rules):
            return cell
        number = read_number(cell)
        sign, rest = number.sign, number.rest
        digits = without_doubt(repr(abs(_settled(number, cell, marks))).removesuffix(".0"))
        sense = self.clause.sense
        words = {word.casefold() for word in (*sense.positive, *sense.negative)} if sense else set()
        has_word = rest.rpartition(" ")[2].strip("()").casefold() in words
        if not rest or (has_word and " " not in rest):
            rest = f"{self.unit.plain} {rest}"
        if self.is_reversed and number.value and (sign or not has_word):
            sign = "+" if sign == "-" else "-"
        return f"{sign}{digits} {rest}".strip()
