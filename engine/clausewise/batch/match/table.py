"""A table's data rows, batch by batch, without the rows that only stand between them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path

import polars as pl

from clausewise.batch.match.binding import Binding
from clausewise.batch.match.mapping import ColumnMap, Layout, no_inputs
from clausewise.batch.match.vocabulary import vocabulary
from clausewise.batch.match.watch import Watch
from clausewise.batch.read.cells import MARKS, Cells, Marks, read_numbers, shows_mark, with_percentages
from clausewise.batch.read.find_table import SheetChoice, find_table
from clausewise.batch.read.grid import key, number_key, percent_key, trimmed, uncalculated_key
from clausewise.batch.read.header import Heading
from clausewise.batch.read.skipping import Roles, Sieve
from clausewise.batch.read.sources import reading
from clausewise.batch.read.thousands import ThousandsDoubt
from clausewise.case import Case
from clausewise.errors import Fault, InputError, Phrase, Place, Unreadable, quoted
from clausewise.plan.nodes import Plan
from clausewise.rules.model import Clause
from clausewise.values.columns import Column

ROW_NUMBER = "row"


class SurveyTooShort(Exception):
    """A row that a quick survey did not reach puts the decimal mark in doubt."""


class InputTable:
    """The forces, or the schedule."""

    def __init__(self, path: Path, case: Case, plan: Plan, sheet: SheetChoice, layout: Layout) -> None:
        self.path, self.profile = path, layout.profile
        known = vocabulary(plan, layout.columns, case.tree["table"]["member"].text)
        with reading(path):
            found = find_table(path, known, sheet, self.profile)
        if not found:
            raise InputError(no_inputs(plan, Place(str(path)), self.profile))
        self.grid, self.header, self.sheet_column = found.grid, found.header, found.sheet_column
        self.place = Place(str(path), self.header.line if self.grid.separator or self.grid.sheet else None)
        self.map = ColumnMap(case, plan, self.header, self.place, layout)
        self._meanings = meanings = {binding.heading: binding.meaning for _, binding in self.map.all_bindings}
        self._numeric = [
            heading
            for heading in self.map.headings
            if (_takes_numbers(meanings[heading].clause) if heading in meanings else heading.unit)
        ]
        self._width = self._own_width()
        self.member: Heading | None = None
        self.carries_member = False
        """Whether a row that names no member belongs to the one above."""
        self.sieve = self._new_sieve()
        """That of the latest pass over the rows."""
        self.watch = Watch(found, self.map)
        self.marks: dict[Heading, Marks] = {}
        self.headings: list[Heading] = []
        """The columns that have a name or a value."""
        self.remarks: list[str] = []
        self.warnings = [*found.warnings, *self.map.warnings]
        self._expects_points = False

    def survey(
        self, decimal_mark: str | None, progress: Callable[[float], None] = lambda share: None, quick: bool = False
    ) -> None:
        """Look ahead as far as need be: the last row may settle how the first is read, or fill a nameless column.

        Where no cell holds a comma, only a number like 1.250.000 can speak against decimal points. A quick survey
        does not look for one, and `cells` raises SurveyTooShort if it meets one.
        """
        shown: dict[Heading, set[str]] = {heading: set() for heading in self._numeric}
        own = [heading for heading in self.map.headings if heading.index < self._width]
        empty = [heading for heading in own if not heading.title]
        # Where commas part the cells, or nothing does, a point is a decimal point unless a cell says otherwise.
        is_plain = self.grid.separator == "," or len(own) == 1
        self._expects_points = quick and not self.grid.may_hold_commas and decimal_mark != ","
        sought = set(MARKS) if not self._expects_points else set() if is_plain else {"."}
        has_rows = False
        for frame, share in self.batches():
            if not has_rows:
                self.watch.look_at_unread_forces(frame)
            has_rows = True
            for heading, marks in shown.items():
                if (cells := frame[key(heading.index)]).dtype == pl.String:
                    stored = frame.get_column(number_key(heading.index), default=None)
                    typed = cells if stored is None else cells.filter(stored.is_null())
                    marks |= {mark for mark in sought - marks if shows_mark(typed, mark)}
            empty = [heading for heading in empty if (trimmed(frame[key(heading.index)]) == "").all()]
            progress(share)
            if not empty and self._expects_points and (is_plain or any(shown.values())):
                break
        if not has_rows:
            raise InputError(Fault(Phrase("The table has a header, but no data rows."), self.place))
        self.headings = [heading for heading in own if heading not in empty]
        self._settle_marks(shown, decimal_mark, is_plain)
        if not decimal_mark:
            forces = {heading: self._meanings[heading] for own in self.map.forces.values() for heading in own}
            self.watch.doubt = ThousandsDoubt(forces, self.marks)

    def batches(self) -> Iterator[tuple[pl.DataFrame, float]]:
        self.sieve = sieve = self._new_sieve()
        with reading(self.path):
            for frame, share in self.grid.batches(self.header.end, max(map(len, self.header.rows))):
                frame = sieve.without_filler(frame)
                self._refuse_uncalculated(frame)
                frame = sieve.without_summaries(frame)
                if frame.height:
                    yield frame, share

    def numbered_batches(self) -> Iterator[tuple[pl.DataFrame, float]]:
        """With the column ROW_NUMBER, which counts the data rows from 0."""
        first = 0
        for frame, share in self.batches():
            yield frame.with_columns(pl.int_range(first, first + frame.height).alias(ROW_NUMBER)), share
            first += frame.height

    def column(self, frame: pl.DataFrame, binding: Binding, cells: Cells | None = None) -> Column:
        """`cells` are those of its column, if they are read already."""
        own = cells or self.cells(frame, binding.heading)
        return binding.meaning.column(own, self.marks.get(binding.heading, Marks()))

    def cells(self, frame: pl.DataFrame, heading: Heading) -> Cells:
        cells = frame[key(heading.index)]
        if heading in self.marks or cells.dtype != pl.String:
            stored = frame.get_column(number_key(heading.index), default=None)
            read = read_numbers(cells, self.marks.get(heading, Marks()), stored)
            # Plain numbers come back as they are, and so cost nothing here.
            if self._expects_points and read.text is not cells and shows_mark(cells, ","):
                raise SurveyTooShort
            is_percent = frame.get_column(percent_key(heading.index), default=None)
            unit = self._meanings[heading].unit if heading in self._meanings else heading.unit
            if is_percent is not None and unit:
                return with_percentages(read, is_percent, unit)
            return read
        return Cells(cells)

    def overlong(self, frame: pl.DataFrame) -> pl.Series | None:
        """The rows with cells beyond the header, whose values may stand in the wrong columns."""
        cells = frame.drop(ROW_NUMBER, strict=False)[:, self._width :] if self.grid.separator else ()
        beyond = [c for c in cells if c.null_count() < len(c)]
        return pl.select(pl.any_horizontal(trimmed(cells) != "" for cells in beyond)).to_series() if beyond else None

    def _new_sieve(self) -> Sieve:
        member = self.member if self.carries_member else None
        return Sieve(self.header, self.profile, Roles(list(self._meanings), self._numeric, member, self.sheet_column))

    def _refuse_uncalculated(self, frame: pl.DataFrame) -> None:
        for heading in filter(None, (*self._meanings, self.member, *self.header.find(self.profile.station))):
            is_uncalculated = frame.get_column(uncalculated_key(heading.index), default=None)
            if is_uncalculated is not None and is_uncalculated.any():
                cause = Phrase(
                    "The formula {formula} in the column {column} was never calculated: "
                    "a script wrote it, and stored 0 or nothing as its value.",
                    formula=quoted(frame[key(heading.index)].filter(is_uncalculated)[0]),
                    column=quoted(heading.title),
                )
                raise Unreadable(cause, Phrase("Open the workbook in a spreadsheet, recalculate it and save it."))

    def _own_width(self) -> int:
        named = 1 + max(heading.index for heading in self.header.headings if heading.title)
        if self.grid.separator == ",":
            return named
        return max(named, *map(len, self.header.rows))

    def _settle_marks(self, shown: dict[Heading, set[str]], chosen: str | None, is_plain: bool) -> None:
        # The option settles only what is in doubt: it may be meant for the other of two tables.
        in_file = set[str]().union(*shown.values())
        for heading, own in shown.items():
            marks = own or in_file
            if len(marks) != 1 and chosen:
                marks = {chosen}
            self.marks[heading] = Marks.of(*marks) if len(marks) == 1 else Marks("." * (is_plain and not marks))
        if chosen and in_file == set(MARKS) - {chosen}:
            self.warnings.append(Phrase("The numbers show another decimal mark than --decimal-mark, and theirs holds."))
        if len(in_file) > 1:
            self.warnings.append(Phrase("The table has both decimal points and decimal commas."))
        elif in_file == {","} or (not in_file and chosen == ","):
            self.remarks.append(Phrase("The decimal mark is a comma, so 1.234 is read as 1234."))


def _takes_numbers(clause: Clause) -> bool:
    return not clause.choices and not clause.is_text
