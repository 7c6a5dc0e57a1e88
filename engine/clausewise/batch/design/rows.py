"""Designs the rows of a table, a batch at a time, or one of them with its trace."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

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
from clausewise.batch.design.matched import MatchedTable, Placing
from clausewise.batch.design.pairings import Pairings
from clausewise.batch.design.titles import own_titles, repeated_inputs
from clausewise.batch.read.cells import Cells
from clausewise.batch.read.grid import key
from clausewise.batch.read.header import Heading
from clausewise.errors import Fault, InputError, Place
from clausewise.trace.calculation import Calculation
from clausewise.values.columns import Column
from clausewise.values.functions import Numbers
from clausewise.values.row_inputs import auto_names
from clausewise.values.single import left_out_phrases


class Design:
    def __init__(self, matched: MatchedTable) -> None:
        self.matched, self.plan, self.table, self.forces = matched, matched.plan, matched.table, matched.forces
        self._choice: TableChoice | None = None
        self._repeated = repeated_inputs(matched)
        self.titles = own_titles(matched, self._repeated)

    def choose(self, progress: Callable[[float], None], only: Sequence[str] | None = None) -> None:
        """Must come before `rows` and `calculation`. `only` names the members that are wanted."""

        def batches() -> Iterator[tuple[dict[str, object], pl.Series]]:
            for frame, _ in self.table.numbered_batches():
                if only is not None:
                    frame = frame.filter(self.matched.members_of(frame).is_in(only))
                if frame.height:
                    pairings = self._pairings(frame, self.matched.place_rows(frame), {})
                    members = self.matched.members_of(frame)
                    for rows, columns in self.matched.omissions.blocks(pairings.columns):
                        yield {**self.matched.fixed, **columns}, pairings.spread(members)[rows]

        if self.matched.may_choose:
            self._choice = TableChoice(self.plan, self.matched.case.source(), batches(), progress)

    def rows(self, frame: pl.DataFrame) -> Designed:
        cells = {heading: self.table.cells(frame, heading) for heading in self.table.headings}
        placing = self.matched.place_rows(frame)
        pairings, members, refusals = self._pairings(frame, placing, cells), placing.members, placing.refusals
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
        placing = self.matched.place_rows(frame)
        pairings = self._pairings(frame, placing, {})
        outcome = self._outcome(pairings, placing.members, asks_all=True)
        return pairings.spread(np.arange(frame.height)), np.stack([outcome.rank, *outcome.demands.values()])

    def _outcome(self, pairings: Pairings, members: pl.Series | None, asks_all: bool = False) -> RowResults:
        blocks = []
        for rows, columns in self.matched.omissions.blocks(pairings.columns):
            size = len(next(iter(columns.values())).numbers)
            stuck = untried = np.zeros(size, bool)
            if choice := self._choice:
                names = pl.repeat("", size, eager=True) if members is None else pairings.spread(members)[rows]
                numbers = choice.numbered(names)
                is_readable = np.all([np.isfinite(column.numbers) for column in columns.values()], axis=0)
                stuck, untried = choice.is_stuck(numbers), choice.is_untried(numbers) & is_readable
                columns = columns | choice.columns(columns, self.matched.on_auto, numbers)
                suspects = np.flatnonzero(untried & choice.is_refused(numbers))
                untried[list(choice.refusals({**self.matched.fixed, **columns}, suspects))] = False
                columns = _without(columns, untried) if untried.any() else columns
            inputs = {**self.matched.fixed, **columns}
            outcome = outcome_of(self.plan, inputs, self.matched.case.source(), self.matched.optional, stuck, asks_all)
            if choice and untried.any():
                outcome = as_untried(outcome, untried, list(map(choice.why_untried, numbers[untried].tolist())))
            blocks.append((rows, outcome))
        return joined(blocks)

    def _pairings(self, frame: pl.DataFrame, placing: Placing, cells: Mapping[Heading, Cells]) -> Pairings:
        """`cells` are those read already."""
        table = self.table
        columns = {name: table.column(frame, b, cells.get(b.heading)) for name, b in table.map.bindings.items()}
        if self.matched.schedule:
            columns |= self.matched.schedule.columns(placing.listed)
        pairings = self.forces.pairings(frame, columns, cells)
        if placing.refusals is not None:
            is_refused = pairings.spread(placing.refusals.is_not_null().to_numpy())
            pairings = replace(pairings, columns=_without(pairings.columns, is_refused))
        return pairings

    def calculation(self, row: pl.DataFrame, number: int, pairing: int | None = None) -> tuple[Calculation, list[str]]:
        """One row as a case of its own, and what that leaves to say. `pairing` counts from 1; None is the governing."""
        table, place = self.table, Place(f"{self.table.path}, row {number}")
        placing = self.matched.place_rows(row)
        if placing.refusals is not None:
            raise InputError(Fault(placing.refusals.item(), place))
        pairings, members, remarks = self._pairings(row, placing, {}), placing.members, list[str]()
        given = next(self.matched.omissions.blocks(pairings.columns))[1]
        texts = self.matched.texts(row, placing.listed, given, place)
        if pairing:
            texts |= self.forces.texts(pairings, pairing - 1, place)
        elif pairings.origin is not None:
            worst = worst_of(self._outcome(pairings, members), pairings.origin, self.plan)[1]
            texts |= self.forces.texts(pairings, int(worst[0]), place)
            remarks += self.forces.traced(pairings)
        source, about = self.matched.case.source(), self.matched.case.about
        source = replace(source, places={**source.places, **dict.fromkeys(texts, place)})
        sheet = row[key(table.sheet_column.index)].item() if table.sheet_column else ""
        member = "" if members is None else members[0]
        where = ", ".join(filter(None, (table.path.name, f"row {number}", sheet, member)))
        title = ": ".join(filter(None, (about["title"], where)))
        note = " ".join(filter(None, (about["note"], *left_out_phrases(self.matched.unverified()))))
        inputs, chosen = {**self.matched.fixed, **texts}, None
        if self._choice:
            number = int(self._choice.numbered(self.matched.members_of(row))[0])
            if self._choice.is_untried(np.array([number]))[0]:
                raise InputError(Fault(self._choice.why_untried(number), place))
            chosen = self._choice.of_row(number, auto_names(self.plan, inputs))
        return Calculation(self.plan, inputs, source, {**about, "title": title, "note": note}, chosen), remarks


def _without(columns: Mapping[str, Column], rows: Numbers) -> dict[str, Column]:
    """A row without values is invalid to the engine too, and so gets no result and no warning."""
    return {name: replace(column, numbers=np.where(rows, np.nan, column.numbers)) for name, column in columns.items()}
