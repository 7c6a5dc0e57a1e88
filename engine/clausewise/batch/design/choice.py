"""Chooses what is on auto for each member of a table, in a pass of its own over all rows."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

import numpy as np
import polars as pl

from clausewise.batch.read.grid import distinct_of
from clausewise.plan.nodes import Plan
from clausewise.values.auto.choosing import choose
from clausewise.values.columns import Column
from clausewise.values.functions import Numbers
from clausewise.values.inputs import Source
from clausewise.values.many import Rows
from clausewise.values.row_inputs import Chosen, RowInputs

NONE_PASSES = "No option passes in all rows of this member."
NOT_TRIED = "Another row of this member cannot be read, so nothing is chosen for it."
_REFUSED = "A row of this member is refused, so nothing is chosen for it."


class TableChoice:
    """A table that names no members is one member."""

    def __init__(
        self,
        plan: Plan,
        source: Source,
        batches: Iterable[tuple[Mapping[str, object], pl.Series]],
        progress: Callable[[float], None],
    ) -> None:
        self._plan, self._source = plan, source
        self._numbers: dict[str, int] = {}
        blocks, members = [], []
        for raw, names in batches:
            blocks.append(RowInputs(plan, raw, source))
            members.append(self.numbered(names))
        self.names = list(dict.fromkeys(name for block in blocks for name in block.auto))
        self.selection = choose(blocks, np.concatenate(members), progress) if self.names else None
        self._refused: dict[int, str] = {}
        """For a member with a row that lies outside the rules, the first such row's message."""
        for block, numbers in zip(blocks, members, strict=True):
            self._note_refusals(block, numbers)

    def numbered(self, names: pl.Series) -> Numbers:
        distinct, index = distinct_of(names)
        return np.array([self._numbers.setdefault(name, len(self._numbers)) for name in distinct], np.intp)[index]

    def columns(self, columns: Mapping[str, Column], for_all: Iterable[str], members: Numbers) -> dict[str, Column]:
        """`for_all` are the inputs that the case itself gives as auto."""
        if not self.selection:
            return {}
        whole = {name: self.selection.options[name].take(self.selection.picks[name][members]) for name in for_all}
        return whole | self.selection.put_into(columns, members)

    def is_stuck(self, members: Numbers) -> Numbers:
        selection = self.selection
        return ~selection.passes[members] & selection.is_open[members] if selection else np.zeros(len(members), bool)

    def is_untried(self, members: Numbers) -> Numbers:
        """Whether the member gets nothing because one of its rows is invalid."""
        return self._is_unreadable(members) | self.is_refused(members)

    def is_refused(self, members: Numbers) -> Numbers:
        return np.isin(members, list(self._refused))

    def why_untried(self, member: int) -> str:
        return f"{_REFUSED} {self._refused[member]}" if member in self._refused else NOT_TRIED

    def refusals(self, inputs: Mapping[str, object], among: Numbers) -> dict[int, str]:
        """The message of each of these rows that is invalid in itself."""
        if not len(among):
            return {}
        own = {name: raw.take(among) if isinstance(raw, Column) else raw for name, raw in inputs.items()}
        rows = Rows(self._plan, own, [], self._source, max_threads=1)
        texts, index = rows.messages
        return {int(among[at]): texts[index[at]] for at in np.flatnonzero(rows.fault)}

    def _is_unreadable(self, members: Numbers) -> Numbers:
        selection = self.selection
        return self.is_stuck(members) & ~selection.is_readable[members] if selection else self.is_stuck(members)

    def _note_refusals(self, block: RowInputs, members: Numbers) -> None:
        """The nearest options avoid a refusal if they can, so one that remains is the row's own."""
        if len(among := np.flatnonzero(self.is_stuck(members) & ~self._is_unreadable(members))):
            columns = {name: raw for name, raw in block.raw.items() if isinstance(raw, Column)}
            chosen = self.columns(columns, (name for name in block.auto if name not in columns), members)
            for row, message in self.refusals({**block.raw, **chosen}, among).items():
                self._refused.setdefault(int(members[row]), message)

    def of_row(self, member: int, names: Iterable[str]) -> Chosen:
        return self.selection.of(member, names) if self.selection else Chosen()
