"""Brings the case, the table and the schedule together, and designs a batch of rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import polars as pl

from clausewise.batch.design.choice import TableChoice
from clausewise.batch.design.designed import (
    Designed,
    RowResults,
    as_untried,
    joined,
    names_to_provide,
    outcome_of,
    worst_of,
)
from clausewise.batch.design.omissions import Omissions
from clausewise.batch.design.pairings import Pairings
from clausewise.batch.design.row_forces import RowForces
from clausewise.batch.design.summary import notice_phrase, result_title
from clausewise.batch.match.mapping import TO_PROVIDE, VERDICT, Layout
from clausewise.batch.match.member_inputs import Schedule, set_member
from clausewise.batch.match.table import InputTable
from clausewise.batch.match.unread_forces import no_forces
from clausewise.batch.read.cells import Cells, Marks
from clausewise.batch.read.find_table import SheetChoice
from clausewise.batch.read.grid import key
from clausewise.batch.read.header import KEPT, Heading
from clausewise.batch.read.names import MemberNames
from clausewise.batch.read.profiles import find_profile, not_by_station
from clausewise.case import Case
from clausewise.errors import Fault, InputError, Phrase, Place, Unreadable, quoted
from clausewise.trace.calculation import Calculation
from clausewise.values.columns import Column
from clausewise.values.functions import Numbers
from clausewise.values.inputs import Notice
from clausewise.values.row_inputs import RowInputs, auto_names
from clausewise.values.single import left_out_phrases

_OVERLONG = "The row has more cells than the header. Put quotes around a cell that holds the separator."
_NO_MEMBER = (
    "The row names no member, so it has no section. If it belongs to the one above, add 'table: member_once: true'."
)

_SHEET_OR_PROFILE = Phrase("Choose one with --sheet. If an analysis program exported it, name its profile instead.")


class Design:
    def __init__(
        self,
        case: Case,
        path: Path,
        sections: Path | None,
        sheet: str | None,
        decimal_mark: str | None,
        progress: Callable[[float], None],
        quick: bool = False,
    ) -> None:
        if decimal_mark not in (None, ".", ","):
            raise InputError(Fault(Phrase("The decimal mark must be a point or a comma.")))
        self.case, self.plan = case, case.plan()
        self._settings = settings = case.tree["table"]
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
        self._tables = [self.table, *([self.schedule.table] if self.schedule else [])]
        self.warnings = list(self._not_there_to_ignore())
        self.fixed = self._fixed_inputs()
        self._refuse_parted_pairs()
        # No rows are needed to find what is wrong with the case, and a long table takes a while to survey.
        unknown = {name: Column(np.empty(0)) for table in self._tables for name in table.map.bindings}
        notices = self._checked_inputs({**self.fixed, **unknown})
        self._omissions = Omissions(self.plan, {**self.fixed, **unknown}, case.source())
        self.forces, self._names = RowForces(self.table, self.plan), self._member_names()
        self.table.survey(decimal_mark, progress, quick)
        self._look_ahead()
        self.warnings += [*self.table.warnings, *map(notice_phrase, notices)]
        given = {*self.fixed, *unknown}
        self.optional = [node for node in self.plan.inputs if node.label.offer and node.name in given]
        """The inputs that have options, whether they are typed or chosen."""
        self._on_auto = auto_names(self.plan, self.fixed)
        self._choice: TableChoice | None = None
        if self._on_auto and not self.member:
            self.warnings.append(Phrase("No column names the member, so one choice is made for all rows."))
        self._repeated = self._repeated_inputs()
        self.titles = self._own_titles()

    def all_warnings(self) -> list[str]:
        table = self.table
        warnings = [*self.warnings, *table.watch.warnings(self.fixed)]
        if (
            self.member
            and table.sieve.unnamed
            and not (table.profile.member_once or self._settings["member_once"].flag)
        ):
            text = Phrase(
                "Rows that leave {column} empty, and are counted to the member above: {count}.",
                column=quoted(self.member.title),
                count=table.sieve.unnamed,
            )
            warnings.append(text)
        for schedule in self._tables[1:]:
            warnings += map(_of_schedule, (*schedule.warnings, *schedule.watch.warnings(self.fixed)))
        return warnings

    def unverified(self) -> list[str]:
        """Of the rows that the tables' watches have seen."""
        return [text for table in self._tables for text in table.watch.unverified()]

    def mapping(self) -> list[str]:
        table, sentences = self.table, list[str]()
        if table.profile.id:
            profile = table.profile
            sentences.append(Phrase("The profile is {profile} ({program}).", profile=profile.id, program=profile.title))
        if table.sheet_column:
            sentences += _rows_by_sheet(table.watch.sheets)
        elif table.grid.sheet:
            sentences.append(Phrase("The sheet is {name}.", name=quoted(table.grid.sheet)))
        sentences += [*(binding.sentence(name) for name, binding in table.map.all_bindings), *table.remarks]
        sentences += self.forces.sentences()
        if self.member:
            sentences.append(Phrase("The column {column} names the member.", column=quoted(self.member.title)))
        known = [self.member, table.sheet_column, *table.header.find(table.profile.member_instead)]
        if self._names and self._names.within and len(self._names.repeated):
            known.append(self._names.within)
            column = quoted(self._names.within.title)
            sentences.append(Phrase("The column {column} tells members of one name apart.", column=column))
        if unread := [quoted(heading.title) for heading in table.map.unread if heading not in known]:
            sentences.append(Phrase("Copied, but not read: {columns}.", columns=", ".join(unread)))
        if self.schedule:
            table = self.schedule.table
            own = [*(binding.sentence(name) for name, binding in table.map.bindings.items()), *table.remarks]
            if unread := [quoted(heading.title) for heading in table.map.unread if heading != self.schedule.key]:
                own.append(Phrase("Not read: {columns}.", columns=", ".join(unread)))
            sentences += map(_of_schedule, own)
        if self.fixed:
            values = "; ".join(f"{name} = {text}" for name, text in self.fixed.items())
            sentences.append(Phrase("The case gives every row {inputs}.", inputs=values))
        return sentences

    @property
    def may_choose(self) -> bool:
        in_table = any(binding.meaning.clause.offer for binding in self.table.map.bindings.values())
        return bool(self._on_auto or in_table or (self.schedule and self.schedule.has_auto))

    def choose(self, progress: Callable[[float], None], only: Sequence[str] | None = None) -> None:
        """Must come before `rows` and `calculation`. `only` names the members that are wanted."""

        def batches() -> Iterator[tuple[dict[str, object], pl.Series]]:
            for frame, _ in self.table.numbered_batches():
                if only is not None:
                    frame = frame.filter(self.members_of(frame).is_in(only))
                if frame.height:
                    pairings, members = self._pairings(frame, {})[0], self.members_of(frame)
                    for rows, columns in self._omissions.blocks(pairings.columns):
                        yield {**self.fixed, **columns}, pairings.spread(members)[rows]

        if self.may_choose:
            self._choice = TableChoice(self.plan, self.case.source(), batches(), progress)

    def members_of(self, frame: pl.DataFrame) -> pl.Series:
        return self._names.of(frame) if self._names else pl.repeat("", frame.height, eager=True)

    def rows(self, frame: pl.DataFrame) -> Designed:
        cells = {heading: self.table.cells(frame, heading) for heading in self.table.headings}
        pairings, members, refusals = self._pairings(frame, cells)
        outcome = self._outcome(pairings, members)
        if pairings.origin is not None:
            outcome, worst = worst_of(outcome, pairings.origin, self.plan)
            messages = self.forces.with_pairings(outcome.results, pairings, worst)
            outcome = replace(outcome, results=outcome.results.with_columns(messages))
        if refusals is not None:
            messages = refusals.fill_null(outcome.results["message"]).alias("message")
            outcome = replace(outcome, results=outcome.results.with_columns(messages))
        output = {self.titles[heading]: own for heading, own in cells.items() if heading in self.titles}
        # A cell that cannot be read stays as it was typed, to be mended.
        typed = (outcome.results[h.title].fill_null(cells[h].as_text().replace("", None)) for h in self._repeated)
        added = (*outcome.results.with_columns(typed), names_to_provide(outcome))
        output |= {c.name: Cells(None, c) if c.dtype.is_float() else Cells(c) for c in added}
        return Designed(output, members, outcome)

    def scores(self, frame: pl.DataFrame) -> tuple[Numbers, Numbers]:
        """The row of each pairing; and its rank, then what it asks of each choice, verification and provision."""
        pairings, members, _ = self._pairings(frame, {})
        outcome = self._outcome(pairings, members, asks_all=True)
        return pairings.spread(np.arange(frame.height)), np.stack([outcome.rank, *outcome.demands.values()])

    def _outcome(self, pairings: Pairings, members: pl.Series | None, asks_all: bool = False) -> RowResults:
        parts = []
        for rows, columns in self._omissions.blocks(pairings.columns):
            size = len(next(iter(columns.values())).numbers)
            stuck = untried = np.zeros(size, bool)
            if choice := self._choice:
                names = pl.repeat("", size, eager=True) if members is None else pairings.spread(members)[rows]
                numbers = choice.numbered(names)
                is_readable = np.all([np.isfinite(column.numbers) for column in columns.values()], axis=0)
                stuck, untried = choice.is_stuck(numbers), choice.is_untried(numbers) & is_readable
                columns = columns | choice.columns(columns, self._on_auto, numbers)
                suspects = np.flatnonzero(untried & choice.is_refused(numbers))
                untried[list(choice.refusals({**self.fixed, **columns}, suspects))] = False
                columns = _without(columns, untried) if untried.any() else columns
            inputs = {**self.fixed, **columns}
            outcome = outcome_of(self.plan, inputs, self.case.source(), self.optional, stuck, asks_all)
            if choice and untried.any():
                outcome = as_untried(outcome, untried, list(map(choice.why_untried, numbers[untried].tolist())))
            parts.append((rows, outcome))
        return joined(parts)

    def _pairings(
        self, frame: pl.DataFrame, cells: Mapping[Heading, Cells]
    ) -> tuple[Pairings, pl.Series | None, pl.Series | None]:
        """With each row's member, and why it cannot be designed if any cannot. `cells` are those read already."""
        table = self.table
        columns = {name: table.column(frame, b, cells.get(b.heading)) for name, b in table.map.bindings.items()}
        members, listed, refusals = self._place_rows(frame)
        if self.schedule:
            columns |= self.schedule.columns(listed)
        pairings = self.forces.pairings(frame, columns, cells)
        if refusals is not None:
            is_refused = pairings.spread(refusals.is_not_null().to_numpy())
            pairings = replace(pairings, columns=_without(pairings.columns, is_refused))
        return pairings, members, refusals

    def calculation(self, row: pl.DataFrame, number: int, pairing: int | None = None) -> tuple[Calculation, list[str]]:
        """One row as a case of its own, and what that leaves to say. `pairing` counts from 1; None is the governing."""
        table, place = self.table, Place(f"{self.table.path}, row {number}")
        members, listed, refusals = self._place_rows(row)
        if refusals is not None:
            raise InputError(Fault(refusals.item(), place))
        pairings, remarks = self._pairings(row, {})[0], list[str]()
        texts = self._texts(row, listed, next(self._omissions.blocks(pairings.columns))[1], place)
        if pairing:
            texts |= self.forces.texts(pairings, pairing - 1, place)
        elif pairings.origin is not None:
            worst = worst_of(self._outcome(pairings, members), pairings.origin, self.plan)[1]
            texts |= self.forces.texts(pairings, int(worst[0]), place)
            remarks += self.forces.traced(pairings)
        source, about = self.case.source(), self.case.about
        source = replace(source, places={**source.places, **dict.fromkeys(texts, place)})
        sheet = row[key(table.sheet_column.index)].item() if table.sheet_column else ""
        member = "" if members is None else members[0]
        where = ", ".join(filter(None, (table.path.name, f"row {number}", sheet, member)))
        title = ": ".join(filter(None, (about["title"], where)))
        note = " ".join(filter(None, (about["note"], *left_out_phrases(self.unverified()))))
        inputs, chosen = {**self.fixed, **texts}, None
        if self._choice:
            number = int(self._choice.numbered(self.members_of(row))[0])
            if self._choice.is_untried(np.array([number]))[0]:
                raise InputError(Fault(self._choice.why_untried(number), place))
            chosen = self._choice.of_row(number, auto_names(self.plan, inputs))
        return Calculation(self.plan, inputs, source, {**about, "title": title, "note": note}, chosen), remarks

    def _texts(self, row: pl.DataFrame, listed: Numbers, names: Iterable[str], place: Place) -> dict[str, str]:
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

    def _place_rows(self, frame: pl.DataFrame) -> tuple[pl.Series | None, Numbers, pl.Series | None]:
        """Each row's member, its row in the schedule, and why it cannot be designed if any cannot."""
        members = self._names.of(frame) if self._names else None
        listed: Numbers = np.empty(0, int)
        reasons = []
        if (overlong := self.table.overlong(frame)) is not None and overlong.any():
            reasons.append(pl.when(overlong).then(pl.lit(_OVERLONG)))
        if self.schedule and self._names and members is not None:
            listed = self.schedule.rows_of(self._names.full(frame) if self._names.within else members)
            if self._names.within:
                listed = np.where(listed < 0, self.schedule.rows_of(self._names.short(frame)), listed)
            if (listed < 0).any():
                missing = "The member '" + members + "' is not in the schedule of sections."
                reasons.append(pl.when(members == "").then(pl.lit(_NO_MEMBER)))
                reasons.append(pl.when(pl.Series(listed < 0)).then(missing))
        return members, listed, pl.select(pl.coalesce(reasons)).to_series() if reasons else None

    def _member_names(self) -> MemberNames | None:
        if not self.member:
            return None
        header, profile = self.table.header, self.table.profile
        # A case that names the column may want one member for all storeys.
        within = [] if self._settings["member"].text else header.find(profile.member_within)
        return MemberNames(self.member, profile, next((h for h in within if h != self.member), None))

    def _look_ahead(self) -> None:
        """What a row of an export means may depend on any other row. A plain table is spared this pass."""
        names = self._names if self._names and self._names.within else None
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
        has_forces = any(table.map.forces for table in self._tables)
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
            if not any(table.map.ignored[text] for table in self._tables):
                yield Phrase("There is no column {column} to ignore.", column=quoted(text))

    def _fixed_inputs(self) -> dict[str, str]:
        """The case's inputs, less those that a column gives."""
        fixed, faults = self.case.inputs, []
        seen: set[str] = set()
        for table in self._tables:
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
        source = {b.meaning.clause.id: table for table in self._tables for b in table.map.bindings.values()}
        for one, other in self.plan.together:
            tables = {source.get(one.label.id), source.get(other.label.id)}
            if self.schedule and tables == set(self._tables):
                cause = Phrase(
                    "{one} goes with {other}, so one cannot come from the schedule and the other from the table.",
                    one=one.name,
                    other=other.name,
                )
                hint = Phrase("Give both in the table, or leave out {name}.", name=one.name)
                raise InputError(Fault(cause, self.schedule.table.place, hint=hint))

    def _repeated_inputs(self) -> list[Heading]:
        """The columns of an earlier output that are read, and that this output adds again."""
        columns, titles = self.table.map, {result_title(node) for node in self.optional}
        read = (binding.heading for binding in columns.bindings.values())
        return [heading for heading in read if heading.title in titles] if columns.earlier_results else []

    def _own_titles(self) -> dict[Heading, str]:
        """The added columns keep their titles whatever the table holds, since programs look for them."""
        added = {*VERDICT, TO_PROVIDE, *(node.name for node in (*self.plan.results, *self.optional))}
        titles: dict[Heading, str] = {}
        renamed = {}
        for heading in (heading for heading in self.table.headings if heading not in self._repeated):
            title = heading.title or f"column {heading.index + 1}"
            if heading.name in added or heading.title.lower() in VERDICT:
                title = heading.name + KEPT + heading.title.removeprefix(heading.name)
                renamed[quoted(heading.title)] = quoted(title)
            while title in titles.values():
                title = f"{title} {heading.index + 1}"
            titles[heading] = title
        if renamed:
            text = Phrase(
                "The table's column {column} is written as {title}, since a result has that name."
                if len(renamed) == 1
                else "The table's columns {column} are written as {title}, since results have those names.",
                column=", ".join(renamed),
                title=", ".join(renamed.values()),
            )
            self.warnings.append(text)
        return titles


def _rows_by_sheet(counts: Counter[str]) -> Iterator[str]:
    if len(counts) == 1:
        yield Phrase("The sheet is {name}.", name=quoted(next(iter(counts))))
        return
    last = 0
    for name, count in counts.items():
        first, last = last + 1, last + count
        yield Phrase("Rows {first} to {last} are the sheet {name}.", first=first, last=last, name=quoted(name))


def _of_schedule(sentence: str) -> str:
    return Phrase("Schedule: {sentence}", sentence=sentence)


def _without(columns: Mapping[str, Column], rows: Numbers) -> dict[str, Column]:
    """A row without values is invalid to the engine too, and so gets no result and no warning."""
    return {name: replace(column, numbers=np.where(rows, np.nan, column.numbers)) for name, column in columns.items()}
