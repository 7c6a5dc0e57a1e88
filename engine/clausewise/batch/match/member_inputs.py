"""Which member a row belongs to, and the schedule that gives each member its section."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
import polars as pl

from clausewise.batch.match.mapping import Layout
from clausewise.batch.match.table import InputTable
from clausewise.batch.match.vocabulary import MEMBER_NAMES, MEMBER_WORDS
from clausewise.batch.read.cells import Marks
from clausewise.batch.read.find_table import SheetChoice
from clausewise.batch.read.grid import MAX_CELLS, key
from clausewise.batch.read.header import Heading, loose
from clausewise.batch.read.names import one_spelling
from clausewise.batch.read.profiles import Profile
from clausewise.case import Case
from clausewise.errors import Fault, InputError, Phrase, Place, quoted, suggest
from clausewise.plan.nodes import Plan
from clausewise.values.columns import Column
from clausewise.values.functions import Numbers

SHEET = "sections"


class Schedule:
    """One row for each member. It is small, so it is held whole."""

    def __init__(self, path: Path, case: Case, plan: Plan, forces: InputTable, decimal_mark: str | None) -> None:
        shared = forces.grid.sheet if path.exists() and path.samefile(forces.path) else ""
        sheet = SheetChoice(None, [SHEET], Phrase("Call the schedule's sheet 'sections'."), shared)
        layout = Layout(Profile(), forces.map.left_to_schedule, is_schedule=True)
        self.table = table = InputTable(path, case, plan, sheet, layout)
        names = (case.tree["table"]["member"].text, *MEMBER_NAMES, *forces.profile.member)
        if not (keys := _candidates(table, names)):
            raise InputError(_no_member_column(table))
        self.key = table.member = keys[0]
        # Its points between commas are in no doubt, so the option can only be meant for the forces.
        table.survey(decimal_mark if table.grid.separator != "," or table.grid.may_hold_commas else None)
        frame = _whole(table)
        table.watch.take_in(frame)
        self.names = one_spelling(frame[key(self.key.index)])
        self._refuse_faulty_rows(table.overlong(frame))
        self._cells = {name: table.cells(frame, binding.heading) for name, binding in table.map.bindings.items()}
        self._columns = {
            name: binding.meaning.column(self._cells[name], table.marks.get(binding.heading, Marks()))
            for name, binding in table.map.bindings.items()
        }

    def rows_of(self, members: pl.Series) -> Numbers:
        """Each member's row in the schedule, or -1."""
        rows = pl.int_range(len(self.names), eager=True)
        found = members.replace_strict(self.names, rows, default=None)
        if found.has_nulls():
            plain = _without_decimals(self.names)
            is_clear = plain.is_unique()
            alike = _without_decimals(members).replace_strict(plain.filter(is_clear), rows.filter(is_clear), default=-1)
            found = found.fill_null(alike)
        return found.to_numpy()

    def columns(self, rows: Numbers) -> dict[str, Column]:
        joined, is_listed = {}, rows >= 0
        for name, column in self._columns.items():
            taken = column.take(np.maximum(rows, 0))
            reasons = {row: f"In the schedule: {reason}" for row, reason in taken.reasons.items() if is_listed[row]}
            joined[name] = replace(taken, numbers=np.where(is_listed, taken.numbers, np.nan), reasons=reasons)
        return joined

    @property
    def has_auto(self) -> bool:
        return any(column.auto is not None for column in self._columns.values())

    def text(self, name: str, row: int) -> str:
        binding = self.table.map.bindings[name]
        return binding.meaning.text(self._cells[name], self.table.marks.get(binding.heading, Marks()), row)

    def _refuse_faulty_rows(self, overlong: pl.Series | None) -> None:
        causes = []
        if (self.names == "").any():
            causes.append(Phrase("A row has no name in the column {column}.", column=quoted(self.key.title)))
        for name in self.names.filter(self.names.is_duplicated() & (self.names != "")).unique(maintain_order=True):
            causes.append(Phrase("The member {name} is listed twice.", name=quoted(name)))
        for name in () if overlong is None else self.names.filter(overlong):
            causes.append(Phrase("The row of {name} has more cells than the header.", name=quoted(name)))
        if causes:
            hint = Phrase("A schedule has one row for each member.")
            raise InputError(*(Fault(cause, Place(str(self.table.path)), hint=hint) for cause in causes))


def _whole(table: InputTable) -> pl.DataFrame:
    chunks, cells = [], 0
    for frame, _ in table.batches():
        chunks.append(frame)
        cells += frame.height * len(table.header.headings)
        if cells > MAX_CELLS:
            cause = Phrase("The schedule passes the limit of {cells} million cells.", cells=MAX_CELLS // 10**6)
            raise InputError(Fault(cause, table.place, hint=Phrase("A schedule has one row for each member.")))
    return pl.concat(chunks)


def _without_decimals(names: pl.Series) -> pl.Series:
    """A spreadsheet or a script makes 2.0 of the number 2."""
    return names.str.replace(r"^([0-9]+)[.,]00?$", "${1}")


def set_member(table: InputTable, case: Case, schedule: Schedule | None) -> None:
    """Tell the table which column names the member, and whether a name holds for the rows below it."""
    table.member = member = _member_column(table, case, schedule)
    if not member:
        return
    settings, profile = case.tree["table"], table.profile
    is_named = bool(settings["member"].text) or member in table.header.find([*profile.member, *MEMBER_NAMES])
    # A guess may group the rows of the summary, but must not choose their section.
    table.carries_member = profile.member_once or settings["member_once"].flag or (is_named and not schedule)
    if profile.id and not is_named and not schedule:
        table.warnings.append(
            Phrase(
                "The profile knows no column here as the member's, so the rows are grouped by {column}. "
                "Name the right one under 'table: member:'.",
                column=quoted(member.title),
            )
        )


def _member_column(table: InputTable, case: Case, schedule: Schedule | None) -> Heading | None:
    entry = case.tree["table"]["member"]
    if entry.text:
        for heading in table.header.headings:
            if loose(entry.text) in (loose(heading.name), loose(heading.title)):
                return heading
        cause = Phrase("The table has no column {column}.", column=quoted(entry.text))
        raise InputError(Fault(cause, entry.place, "member", suggest(entry.text, (h.name for h in table.map.unread))))
    names = (*table.profile.member, *([schedule.key.name] if schedule else []), *MEMBER_NAMES)
    candidates = _candidates(table, names)
    if not schedule:
        return next(iter(candidates), None)
    if not candidates:
        raise InputError(_no_member_column(table))
    # An export may name a member in two ways, and the schedule shows which one is meant.
    for heading in candidates:
        if loose(heading.name) == loose(schedule.key.name):
            return heading
    exported = [heading for heading in candidates if heading in table.header.find(table.profile.member)]
    listed = (h for h in exported if (schedule.rows_of(one_spelling(pl.Series(h.samples, dtype=pl.String))) >= 0).any())
    best = next(listed, candidates[0])
    # Load cases and rows are numbered as members are, so a wrong guess would find a section for every row.
    if best not in table.header.find([*table.profile.member, *MEMBER_WORDS]):
        cause = Phrase(
            "No column is headed {key}, as in the schedule, and {column} need not name the member.",
            key=quoted(schedule.key.title),
            column=quoted(best.title),
        )
        hint = Phrase("Give the two columns the same header, or name the table's under 'table: member:'.")
        raise InputError(Fault(cause, table.place, hint=hint))
    return best


def _candidates(table: InputTable, names: tuple[str, ...]) -> list[Heading]:
    """The columns with one of these names; failing that the first, if it is not a value."""
    unread = table.map.unread
    named = [heading for heading in table.header.find(filter(None, names)) if heading in unread]
    first = next(heading for heading in table.header.headings if heading.title)
    return named or ([first] if first in unread and not first.unit else [])


def _no_member_column(table: InputTable) -> Fault:
    return Fault(
        Phrase("No column names the member, so the schedule cannot be joined."),
        table.place,
        hint=Phrase("Add a column 'member'."),
    )
