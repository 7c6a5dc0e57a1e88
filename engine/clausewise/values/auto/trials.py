"""Tries options on rows, many at once, and works out no more than is asked for."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from clausewise.plan.nodes import Node
from clausewise.reading.formula import Formula
from clausewise.values.columns import options_of
from clausewise.values.evaluation import Evaluation, Value
from clausewise.values.functions import Numbers
from clausewise.values.program import NOT_APPLICABLE, lower
from clausewise.values.row_inputs import RowInputs

_ROWS_AT_ONCE = 50_000


class OptionTrials:
    """The rows of the blocks are numbered through. `picks` has, for each trial, an option of each of `names`."""

    def __init__(self, blocks: Sequence[RowInputs]) -> None:
        self.blocks, self.plan = blocks, blocks[0].plan
        self.names = list(dict.fromkeys(name for block in blocks for name in block.auto))
        self.nodes = [next(b.inputs.nodes[name][0] for b in blocks if name in b.auto) for name in self.names]
        self.options = [options_of(node.label, self.plan.rules) for node in self.nodes]
        self._values = [
            {node: options.numbers, **{n: options.part(part) for part, n in self.plan.parts_of(node).items()}}
            for node, options in zip(self.nodes, self.options, strict=True)
        ]
        self._starts = np.cumsum([0, *(block.size for block in blocks)])
        self.judged = list(dict.fromkeys([*self.plan.verifications, *self.plan.roots]))
        """All that can fail or be refused."""
        for block in blocks:
            block.load(slice(None))

    @property
    def texts(self) -> dict[str, Sequence[str]]:
        """Each option as it would be typed."""
        found: dict[str, Sequence[str]] = {}
        for name, node, options in zip(self.names, self.nodes, self.options, strict=True):
            assert node.label.offer
            found[name] = options.texts.tolist() if options.written else node.label.offer.texts
        return found

    def is_open(self, name: str) -> Numbers:
        """For each row, whether the input is to be chosen."""
        return np.concatenate([b.columns[name].auto if name in b.auto else np.zeros(b.size, bool) for b in self.blocks])

    def is_unreadable(self) -> Numbers:
        found = [np.zeros(block.size, bool) for block in self.blocks]
        for block, rows in zip(self.blocks, found, strict=True):
            for column in block.columns.values():
                rows |= ~np.isfinite(column.numbers)
        return np.concatenate(found)

    def ratios(self, nodes: Sequence[Node], rows: Numbers, picks: Numbers) -> Numbers:
        """For each node and trial: above 1 if it fails, and infinite if it is refused."""
        return self._each(len(nodes), rows, picks, lambda found: [_ratio(node, found.value(node)) for node in nodes])

    def values(self, formulas: Sequence[Formula], rows: Numbers, picks: Numbers) -> Numbers:
        """For each formula and trial; NaN where there is no value."""
        trees = [lower(formula.expr, self.plan.sketch_refs) for formula in formulas]
        return self._each(len(trees), rows, picks, lambda found: [_or_nan(found.evaluate(tree)) for tree in trees])

    def _each(self, count: int, rows: Numbers, picks: Numbers, work: Callable[[Evaluation], list[Numbers]]) -> Numbers:
        found = np.empty((count, len(rows)))
        for block, own_rows, trials in self._by_block(rows):
            evaluation = block.evaluation(own_rows, self._instead(block, own_rows, picks[trials]))
            for target, numbers in zip(found, work(evaluation), strict=True):
                target[trials] = numbers
            evaluation.release()
        return found

    def _by_block(self, rows: Numbers) -> Iterator[tuple[RowInputs, Numbers, Numbers]]:
        for block, start in zip(self.blocks, self._starts, strict=False):
            trials = np.flatnonzero((rows >= start) & (rows < start + block.size))
            for first in range(0, len(trials), _ROWS_AT_ONCE):
                some = trials[first : first + _ROWS_AT_ONCE]
                yield block, rows[some] - start, some

    def _instead(self, block: RowInputs, rows: Numbers, picks: Numbers) -> dict[Node, Value]:
        found: dict[Node, Value] = {}
        for name, values, picked in zip(self.names, self._values, picks.T, strict=True):
            if name not in block.auto:
                continue
            is_open = block.columns[name].auto[rows]
            typed = None if is_open.all() else block.evaluation(rows).given
            for node, options in values.items():
                found[node] = np.where(is_open, options[picked], typed[node][0]) if typed else options[picked], None
        return found


def _ratio(node: Node, value: Value) -> Numbers:
    numbers, fault = value
    ratio = numbers if node.label.kind == "verification" else 0.0
    if fault is None:
        return ratio
    return np.where(fault == 0, ratio, np.where(fault > NOT_APPLICABLE, np.inf, 0.0))


def _or_nan(value: Value) -> Numbers:
    numbers, fault = value
    return numbers if fault is None else np.where(fault == 0, numbers, np.nan)
