"""Parts rows by the optional inputs that their cells leave out, since one evaluation has one set of inputs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from clausewise.batch.read.cells import EMPTY
from clausewise.errors import InputError
from clausewise.plan.nodes import Plan
from clausewise.values.columns import Column
from clausewise.values.functions import Numbers
from clausewise.values.inputs import Source
from clausewise.values.row_inputs import RowInputs


class Omissions:
    """Only a text in a notation may be left out. An empty cell among numbers is more likely a loss."""

    def __init__(self, plan: Plan, inputs: Mapping[str, object], source: Source) -> None:
        self._plan, self._inputs, self._source = plan, inputs, source
        self._names = [name for name in inputs if name in plan.names and plan.names[name].label.is_text]
        self._allowed: dict[tuple[str, ...], bool] = {}

    def blocks(self, columns: dict[str, Column]) -> Iterator[tuple[Numbers, dict[str, Column]]]:
        """The rows of each block, and its columns."""
        size = len(next(iter(columns.values())).numbers)
        empty = {
            name: rows
            for name in self._names
            if name in columns and (rows := [r for r, why in columns[name].reasons.items() if why.endswith(EMPTY)])
        }
        names = [name for name in empty if self._may_lack((name,))]
        if not names:
            yield slice(None), columns
            return
        patterns = np.zeros(size, int)
        for bit, name in enumerate(names):
            patterns[empty[name]] += 1 << bit
        for pattern in np.unique(patterns).tolist():
            lacking = tuple(name for bit, name in enumerate(names) if pattern >> bit & 1)
            lacking = lacking if self._may_lack(lacking) else ()
            own = np.flatnonzero(patterns == pattern)
            yield own, {name: column.take(own) for name, column in columns.items() if name not in lacking}

    def _may_lack(self, names: tuple[str, ...]) -> bool:
        if not any(isinstance(raw, Column) for name, raw in self._inputs.items() if name not in names):
            return False
        if names not in self._allowed:
            try:
                RowInputs(self._plan, {n: raw for n, raw in self._inputs.items() if n not in names}, self._source)
                self._allowed[names] = True
            except InputError:
                self._allowed[names] = False
        return self._allowed[names]
