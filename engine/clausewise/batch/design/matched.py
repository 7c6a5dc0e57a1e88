"""Brings the case, the table and the schedule together, and refuses what does not fit."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import polars as pl

from clausewise.batch.design.omissions import Omissions
from clausewise.batch.design.row_forces import RowForces
from clausewise.batch.design.summary import notice_phrase
from clausewise.batch.match.mapping import Layout
from clausewise.batch.match.member_inputs import Schedule, set_member
from clausewise.batch.match.table import InputTable
from clausewise.batch.match.unread_forces import no_forces
from clausewise.batch.read.cells import Marks
from clausewise.batch.read.find_table import SheetChoice
from clausewise.batch.read.names import MemberNames
from clausewise.batch.read.profiles import find_profile, not_by_station
from clausewise.case import Case
from clausewise.errors import Fault, InputError, Phrase, Place, Unreadable, quoted
from clausewise.values.columns import Column
from clausewise.values.functions import Numbers
from clausewise.values.inputs import Notice
from clausewise.values.row_inputs import RowInputs, auto_names

_OVERLONG = "The row has more cells than the header. Put quotes around a cell that holds the separator."
_NO_MEMBER = (
    "The row names no member, so it has no section. If it belongs to the one above, add 'table: member_once: true'."
)

_SHEET_OR_PROFILE = Phrase("Choose one with --sheet. If an analysis program exported it, name its profile instead.")


@dataclass(frozen=True)
class Placing:
    members: pl.Series | None
    listed: Numbers
    """For each row, its row in the schedule."""
    refusals: pl.Series | None
    """Why a row cannot be designed, if any cannot."""


class MatchedTable:
    def __init__(
        self,
        case: Case,
        path: Path,
        sections: Path | None,
        sheet: str | None,
        decimal_mark: str | None,
        progress: Callable[[float], None] = lambda share: None,
        quick: bool = False,
    ) -> None:
        if decimal_mark not in (None, ".", ","):
            raise InputError(Fault(Phrase("The decimal mark must be a point or a comma.")))
        self.case, self.plan = case, case.plan()
        self.settings = settings = case.tree["table"]
        profile = find_profile(settings["profile"])
        if profile.id and (reason := self.plan.module.refusal_of_profiles):
            raise InputError(not_by_station(profile, reason).at(settings["profile"].place, "profile"))
        hint = Phrase("Choose one with --sheet.") if profile.id else _SHEET_OR_PROFILE
        choice = SheetChoice(sheet, profile.sheet, hint, "sections")
        self.table = InputTable(
            path, case, self.plan, choice, Layout(profile, settings["columns"].entries, bool(sections))
        )
        self.schedule = Schedule(sections, case, self.plan, self.table, decimal_mark) if sections else None
        set_member(self.table, case, self.schedule)
        self.member = self.table.member
        self.tables = [self.table, *([self.schedule.table] if self.schedule else [])]
        self.warnings = list(self._not_there_to_ignore())
        self.fixed = self._fixed_inputs()
        self._refuse_parted_pairs()
        # No rows are needed to find what is wrong with the case, and a long table takes a while to survey.
        unknown = {name: Column(np.empty(0)) for table in self.tables for name in table.map.bindings}
        notices = self._checked_inputs({**self.fixed, **unknown})
        self.omissions = Omissions(self.plan, {**self.fixed, **unknown}, case.source())
        self.forces, self.names = RowForces(self.table, self.plan), self._member_names()
        self.table.survey(decimal_mark, progress, quick)
        self._look_ahead()
        self.warnings += [*self.table.warnings, *map(notice_phrase, notices)]
        given = {*self.fixed, *unknown}
        self.optional = [node for node in self.plan.inputs if node.label.offer and node.name in given]
        """The inputs that have options, whether they are typed or chosen."""
        self.on_auto = auto_names(self.plan, self.fixed)
        if self.on_auto and not self.member:
            self.warnings.append(Phrase("No column names the member, so one choice is made for all rows."))

    def unverified(self) -> list[str]:
        """Of the rows that the tables' watches have seen."""
        return [text for table in self.tables for text in table.watch.unverified()]

    @property
    def may_choose(self) -> bool:
        in_table = any(binding.meaning.clause.offer for binding in self.table.map.bindings.values())
        return bool(self.on_auto or in_table or (self.schedule and self.schedule.has_auto))

    def members_of(self, frame: pl.DataFrame) -> pl.Series:
        return self.names.of(frame) if self.names else pl.repeat("", frame.height, eager=True)

    def texts(self, row: pl.DataFrame, listed: Numbers, names: Iterable[str], place: Place) -> dict[str, str]:
        table, texts, faults = self.table, {}, []
        for name in names:
            try:
                if binding := table.map.bindings.get(name):
                    marks = table.marks.get(binding.heading, Marks())
                    texts[name] = binding.meaning.text(table.cells(row, binding.heading), marks, 0)
                elif self.schedule:
                    texts[name] = self.schedule.text(name, int(listed[0]))
            except Unreadable as error:
                faults.append(error.at(place, name))
        if faults:
            raise InputError(*faults)
        return texts

    def place_rows(self, frame: pl.DataFrame) -> Placing:
        members = self.names.of(frame) if self.names else None
        listed: Numbers = np.empty(0, int)
        reasons = []
        if (overlong := self.table.overlong(frame)) is not None and overlong.any():
            reasons.append(pl.when(overlong).then(pl.lit(_OVERLONG)))
        if self.schedule and self.names and members is not None:
            listed = self.schedule.rows_of(self.names.full(frame) if self.names.within else members)
            if self.names.within:
                listed = np.where(listed < 0, self.schedule.rows_of(self.names.short(frame)), listed)
            if (listed < 0).any():
                missing = "The member '" + members + "' is not in the schedule of sections."
                reasons.append(pl.when(members == "").then(pl.lit(_NO_MEMBER)))
                reasons.append(pl.when(pl.Series(listed < 0)).then(missing))
        return Placing(members, listed, pl.select(pl.coalesce(reasons)).to_series() if reasons else None)

    def _member_names(self) -> MemberNames | None:
        if not self.member:
            return None
        header, profile = self.table.header, self.table.profile
        # A case that names the column may want one member for all storeys.
        within = [] if self.settings["member"].text else header.find(profile.member_within)
        return MemberNames(self.member, profile, next((h for h in within if h != self.member), None))

    def _look_ahead(self) -> None:
        """What a row of an export means may depend on any other row. A plain table is spared this pass."""
        names = self.names if self.names and self.names.within else None
        if not names and not self.forces.needs_all_rows:
            return
        for frame, _ in self.table.numbered_batches():
            self.forces.take_in(frame)
            if names:
                names.take_in(frame)
        self.warnings += self.forces.settle()

    def _checked_inputs(self, inputs: Mapping[str, object]) -> list[Notice]:
        """Raises what is wrong with the case, or with a table that would be designed for the case's forces."""
        known = self.table.map.known
        has_forces = any(table.map.forces for table in self.tables)
        try:
            notices = RowInputs(self.plan, inputs, self.case.source()).common.notices
        except InputError as error:
            if any(fault.name in known.inputs.keys() - inputs.keys() for fault in error.faults):
                self._refuse_for_its_forces(has_forces)
            raise
        if not has_forces and self.fixed.keys() & known.inputs.keys():
            self._refuse_for_its_forces(has_forces)
        return notices

    def _refuse_for_its_forces(self, has_forces: bool) -> None:
        columns = self.table.map
        faults = [columns.refusal(force) for force in columns.unread_forces if force.matters or not has_forces]
        if faults or not has_forces:
            raise InputError(*faults or [no_forces(columns.known, self.table.place)])

    def _not_there_to_ignore(self) -> Iterator[str]:
        for text in self.table.map.ignored:
            if not any(table.map.ignored[text] for table in self.tables):
                yield Phrase("There is no column {column} to ignore.", column=quoted(text))

    def _fixed_inputs(self) -> dict[str, str]:
        """The case's inputs, less those that a column gives."""
        fixed, faults = self.case.inputs, []
        seen: set[str] = set()
        for table in self.tables:
            for name, binding in table.map.bindings.items():
                column, hint = quoted(binding.heading.title), Phrase("Remove one of the two.")
                if name in seen:
                    faults.append(Fault(Phrase("Both the table and the schedule give it."), table.place, name, hint))
                seen.add(name)
                for spelling in sorted({name, binding.meaning.clause.id} & fixed.keys()):
                    if spelling in self.case.settings:
                        cause = Phrase("Both --set and the column {column} give it.", column=column)
                        faults.append(Fault(cause, table.place, name, hint))
                    text = Phrase(
                        "{name}: The column {column} takes the place of the case's {value}.",
                        name=name,
                        column=column,
                        value=quoted(fixed.pop(spelling)),
                    )
                    self.warnings.append(text)
        if faults:
            raise InputError(*faults)
        return fixed

    def _refuse_parted_pairs(self) -> None:
        """A value from the schedule is the same in all rows of a member, whatever its fellow in the table is."""
        source = {b.meaning.clause.id: table for table in self.tables for b in table.map.bindings.values()}
        for one, other in self.plan.together:
            tables = {source.get(one.label.id), source.get(other.label.id)}
            if self.schedule and tables == set(self.tables):
                cause = Phrase(
                    "{one} goes with {other}, so one cannot come from the schedule and the other from the table.",
                    one=one.name,
                    other=other.name,
                )
                hint = Phrase("Give both in the table, or leave out {name}.", name=one.name)
                raise InputError(Fault(cause, self.schedule.table.place, hint=hint))
