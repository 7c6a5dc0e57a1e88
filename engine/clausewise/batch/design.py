"""Brings the case, the table and the schedule together, and designs a batch of rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np
import polars as pl

from clausewise.batch.cells import Cells, Marks
from clausewise.batch.choice import NOT_TRIED, TableChoice
from clausewise.batch.designed import Designed, rank_of, result_columns
from clausewise.batch.grid import key
from clausewise.batch.header import KEPT, Heading
from clausewise.batch.mapping import TO_PROVIDE, VERDICT, Layout
from clausewise.batch.members import Schedule, member_names, set_member
from clausewise.batch.profiles import find_profile, not_by_station
from clausewise.batch.sheets import SheetChoice
from clausewise.batch.summary import notice_phrase
from clausewise.batch.table import InputTable
from clausewise.case import Case
from clausewise.errors import Fault, InputError, Phrase, Place, Unreadable, quoted
from clausewise.plan.nodes import Node
from clausewise.trace.calculation import Calculation
from clausewise.values.columns import Column
from clausewise.values.functions import Numbers
from clausewise.values.many import Rows
from clausewise.values.row_inputs import RowInputs, auto_names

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
        if profile.id and (reason := self.plan.check.not_by_station):
            raise InputError(not_by_station(profile, reason).at(settings["profile"].place, "profile"))
        mend = Phrase("Choose one with --sheet.") if profile.id else _SHEET_OR_PROFILE
        choice = SheetChoice(sheet, profile.sheet, mend, "sections")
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
        notices = RowInputs(self.plan, {**self.fixed, **unknown}, case.source()).common.notices
        self.table.survey(decimal_mark, progress, quick)
        self.warnings += [*self.table.warnings, *map(notice_phrase, notices)]
        given = {*self.fixed, *unknown}
        self.optional = [node for node in self.plan.inputs if node.label.offer and node.name in given]
        """The inputs that have options, whether they are typed or chosen."""
        self._on_auto = auto_names(self.plan, self.fixed)
        self._choice: TableChoice | None = None
        if self._on_auto and not self.member:
            self.warnings.append(Phrase("No column names the member, so one choice is made for all rows."))
        self.titles = self._own_titles()

    def all_warnings(self) -> list[str]:
        table = self.table
        warnings = [*self.warnings, *table.watch.warnings()]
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
            warnings += map(_of_schedule, (*schedule.warnings, *schedule.watch.warnings()))
        return warnings

    def mapping(self) -> list[str]:
        table, sentences = self.table, list[str]()
        if table.profile.id:
            profile = table.profile
            sentences.append(Phrase("The profile is {profile} ({program}).", profile=profile.id, program=profile.title))
        if table.sheet_column:
            sentences += _rows_by_sheet(table.watch.sheets)
        elif table.grid.sheet:
            sentences.append(Phrase("The sheet is {name}.", name=quoted(table.grid.sheet)))
        sentences += [*(binding.sentence(name) for name, binding in table.map.bindings.items()), *table.remarks]
        if self.member:
            sentences.append(Phrase("The column {column} names the member.", column=quoted(self.member.title)))
        known = self.member, table.sheet_column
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

    def choose(self, progress: Callable[[float], None], only: str | None = None) -> None:
        """Must come before `rows` and `calculation`. `only` names the one member that is wanted."""

        def batches() -> Iterator[tuple[dict[str, object], pl.Series]]:
            for frame, _ in self.table.batches():
                if only is not None:
                    frame = frame.filter(self.members_of(frame) == only)
                if frame.height:
                    yield {**self.fixed, **self._columns(frame, {})[0]}, self.members_of(frame)

        if self.may_choose:
            self._choice = TableChoice(self.plan, self.case.source(), batches(), progress)

    def members_of(self, frame: pl.DataFrame) -> pl.Series:
        if not self.member:
            return pl.repeat("", frame.height, eager=True)
        return member_names(frame[key(self.member.index)], self.table.profile)

    def rows(self, frame: pl.DataFrame) -> Designed:
        cells = {heading: self.table.cells(frame, heading) for heading in self.table.headings}
        columns, members, refusals = self._columns(frame, cells)
        stuck = np.zeros(frame.height, bool)
        if choice := self._choice:
            numbers = choice.numbered(self.members_of(frame))
            is_readable = np.all([np.isfinite(column.numbers) for column in columns.values()], axis=0)
            stuck, untried = choice.is_stuck(numbers), choice.is_untried(numbers) & is_readable
            columns |= choice.columns(columns, self._on_auto, numbers)
            if untried.any():
                reasons = pl.select(pl.when(pl.Series(untried)).then(pl.lit(NOT_TRIED))).to_series()
                refusals, columns = (
                    reasons if refusals is None else refusals.fill_null(reasons),
                    _without(columns, untried),
                )
        demands = {node: self.plan.sketch_refs[name] for node in self.optional if (name := _demand_of(node))}
        wanted = [*self.plan.results, *self.plan.verifications, *demands.values()]
        # The batches share the cores among themselves.
        rows = Rows(self.plan, {**self.fixed, **columns}, wanted, self.case.source(), max_threads=1)
        results = result_columns(rows, self.optional, refusals, stuck)
        output = {self.titles[heading]: own for heading, own in cells.items()}
        output |= {c.name: Cells(None, c) if c.dtype.is_float() else Cells(c) for c in results}
        counts = {notice: int((where & (rows.fault == 0)).sum()) for notice, where in rows.row_notices.items()}
        to_provide = {node: marked & ~stuck for node, marked in rows.to_provide.items()}
        asked = {node: rows.values[demands[node]] if node in demands else rows.utilisation for node in self.optional}
        caveats = rows.evidence, rows.left_out, rows.unverified
        return Designed(output, members, results, rank_of(rows), +Counter(counts), to_provide, *caveats, asked)

    def _columns(
        self, frame: pl.DataFrame, cells: Mapping[Heading, Cells]
    ) -> tuple[dict[str, Column], pl.Series | None, pl.Series | None]:
        """With each row's member, and why it cannot be designed if any cannot. `cells` are those read already."""
        table, columns = self.table, {}
        for name, binding in table.map.bindings.items():
            own = cells.get(binding.heading) or table.cells(frame, binding.heading)
            columns[name] = binding.meaning.column(own, table.marks.get(binding.heading, Marks()))
        members, listed, refusals = self._place_rows(frame)
        if self.schedule:
            columns |= self.schedule.columns(listed)
        if refusals is not None:
            columns = _without(columns, refusals.is_not_null().to_numpy())
        return columns, members, refusals

    def calculation(self, row: pl.DataFrame, number: int) -> Calculation:
        """One row as a case of its own."""
        table, place = self.table, Place(f"{self.table.path}, row {number}")
        members, listed, refusals = self._place_rows(row)
        if refusals is not None:
            raise InputError(Fault(refusals.item(), place))
        texts, faults = {}, []
        for name in (name for source in self._tables for name in source.map.bindings):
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
        source, about = self.case.source(), self.case.about
        source = replace(source, places={**source.places, **dict.fromkeys(texts, place)})
        sheet = row[key(table.sheet_column.index)].item() if table.sheet_column else ""
        member = "" if members is None else members[0]
        where = ", ".join(filter(None, (table.path.name, f"row {number}", sheet, member)))
        title = ": ".join(filter(None, (about["title"], where)))
        inputs, chosen = {**self.fixed, **texts}, None
        if self._choice:
            number = int(self._choice.numbered(self.members_of(row))[0])
            if self._choice.is_untried(np.array([number]))[0]:
                raise InputError(Fault(NOT_TRIED, place))
            chosen = self._choice.of_row(number, auto_names(self.plan, inputs))
        return Calculation(self.plan, inputs, source, {**about, "title": title}, chosen)

    def _place_rows(self, frame: pl.DataFrame) -> tuple[pl.Series | None, Numbers, pl.Series | None]:
        """Each row's member, its row in the schedule, and why it cannot be designed if any cannot."""
        members = member_names(frame[key(self.member.index)], self.table.profile) if self.member else None
        listed, reasons = np.empty(0, int), []
        if (overlong := self.table.overlong(frame)) is not None and overlong.any():
            reasons.append(pl.when(overlong).then(pl.lit(_OVERLONG)))
        if self.schedule and members is not None and ((listed := self.schedule.rows_of(members)) < 0).any():
            missing = "The member '" + members + "' is not in the schedule of sections."
            reasons.append(pl.when(members == "").then(pl.lit(_NO_MEMBER)))
            reasons.append(pl.when(pl.Series(listed < 0)).then(missing))
        return members, listed, pl.select(pl.coalesce(reasons)).to_series() if reasons else None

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
                column, mend = quoted(binding.heading.title), Phrase("Remove one of the two.")
                if name in seen:
                    faults.append(Fault(Phrase("Both the table and the schedule give it."), table.place, name, mend))
                seen.add(name)
                for spelling in sorted({name, binding.meaning.clause.id} & fixed.keys()):
                    if spelling in self.case.settings:
                        cause = Phrase("Both --set and the column {column} give it.", column=column)
                        faults.append(Fault(cause, table.place, name, mend))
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
                mend = Phrase("Give both in the table, or leave out {name}.", name=one.name)
                raise InputError(Fault(cause, self.schedule.table.place, mend=mend))

    def _own_titles(self) -> dict[Heading, str]:
        """The added columns keep their titles whatever the table holds, since programs look for them."""
        added = {*VERDICT, TO_PROVIDE, *(node.name for node in (*self.plan.results, *self.optional))}
        titles: dict[Heading, str] = {}
        for heading in self.table.headings:
            title = heading.title or f"column {heading.index + 1}"
            if heading.name in added or heading.title.lower() in VERDICT:
                title = heading.name + KEPT + heading.title.removeprefix(heading.name)
                text = Phrase(
                    "The table's column {column} is written as {title}, since a result has that name.",
                    column=quoted(heading.title),
                    title=quoted(title),
                )
                self.warnings.append(text)
            while title in titles.values():
                title = f"{title} {heading.index + 1}"
            titles[heading] = title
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


def _demand_of(node: Node) -> str:
    return node.label.offer.demand.text if node.label.offer and node.label.offer.demand else ""


def _without(columns: Mapping[str, Column], rows: Numbers) -> dict[str, Column]:
    """A row without values is invalid to the engine too, and so gets no result and no warning."""
    return {name: replace(column, numbers=np.where(rows, np.nan, column.numbers)) for name, column in columns.items()}
