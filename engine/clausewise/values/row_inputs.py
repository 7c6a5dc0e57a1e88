"""The inputs of many rows: what is the same in all, and the columns."""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import dataclass, field

import numpy as np

from clausewise.errors import Fault, Phrase, Unreadable
from clausewise.plan.nodes import Node, Plan
from clausewise.values.columns import Column, is_column, read_column
from clausewise.values.evaluation import Evaluation, Value
from clausewise.values.forces import is_bound
from clausewise.values.functions import Numbers
from clausewise.values.inputs import Source, is_auto
from clausewise.values.single import evaluate_inputs, start_inputs


@dataclass(frozen=True)
class Chosen:
    """What the inputs on auto have become, and whether that passes under all loads of their member."""

    texts: Mapping[str, str] = field(default_factory=dict)
    passes: bool = True


class RowInputs:
    """Raises what is wrong with every row."""

    def __init__(self, plan: Plan, raw: Mapping[str, object], source: Source | None = None) -> None:
        self.plan, self.raw = plan, raw
        self.inputs = inputs = start_inputs(plan, raw, source)
        self.columns: dict[str, Column] = {}
        left_open = auto_names(plan, raw)
        for name, value in raw.items():
            if not is_column(value) and name not in left_open:
                inputs.read(name, value)
            elif clause := inputs.declare(name):
                inputs.set_unreadable(name)
                try:
                    self.columns[name] = read_column([value] if name in left_open else value, clause, inputs)
                except Unreadable as error:
                    inputs.faults.append(error.at(inputs.place(name), name))
        lengths = {name: len(column.numbers) for name, column in self.columns.items() if name not in left_open}
        if len(set(lengths.values())) > 1:
            listed = ", ".join(f"{name} has {length}" for name, length in lengths.items())
            inputs.faults.append(Fault(f"The arrays differ in length: {listed}."))
        self.size = max(lengths.values(), default=1)
        for name in self.columns.keys() & left_open:
            self.columns[name] = self.columns[name].take(np.zeros(self.size, np.intp))
        self._refuse_lone_columns()
        self._parts = self._part_columns()
        inputs.mark_unreadable(self._parts)

        self.common = evaluate_inputs(inputs)
        """The run with the columns unknown, which finds what is the same in all rows."""
        inputs.program.prepare_for_arrays()
        known = self.common.evaluation.values
        self._constants = {
            node: value for node, value in known.items() if value[1] is None and node in self.common.used
        }
        # Our own copy: values that are asked for later must not follow the caller's later edits.
        used = [name for name in self.columns if inputs.nodes[name]]
        self.numbers = dict(zip(used, np.empty((len(used), self.size)), strict=True))
        """The columns in use, in the coherent system, as far as they are loaded."""

    @property
    def auto(self) -> list[str]:
        return [name for name, column in self.columns.items() if column.auto is not None and name in self.numbers]

    def load(self, rows: slice) -> None:
        for name in self.numbers:
            self.load_column(name, rows)

    def load_column(self, name: str, rows: slice) -> Numbers:
        column = self.columns[name]
        with np.errstate(all="ignore"):
            return np.multiply(column.numbers[rows], column.scale, out=self.numbers[name][rows])

    def evaluation(
        self, rows: slice | Numbers, instead: Mapping[Node, Value] | None = None, finite: Container[str] = ()
    ) -> Evaluation:
        """`finite` names the columns that are known to be so in these rows."""
        inputs, instead = self.inputs, instead or {}
        given = dict(inputs.given)
        for name, whole in self.numbers.items():
            if all(node in instead for node in inputs.nodes[name]):
                continue
            numbers = whole[rows]
            bad = None if name in finite or (is_finite := np.isfinite(numbers)).all() else ~is_finite
            for node in inputs.nodes[name]:
                code = np.int16(inputs.program.code[node].faults["unreadable"])
                given[node] = numbers, None if bad is None else bad * code
        for node, whole in self._parts.items():
            if node in instead:
                continue
            numbers = whole[rows]
            lacking = np.isnan(numbers)
            code = np.int16(inputs.program.code[node].faults["missing"])
            given[node] = numbers, lacking * code if lacking.any() else None
        return Evaluation(inputs.program, {**given, **instead}, self._constants)

    def _part_columns(self) -> dict[Node, Numbers]:
        found = {}
        for name, column in self.columns.items():
            for part, node in self.inputs.parts(name).items() if column.written else ():
                found[node] = column.part(part)
        return found

    def _refuse_lone_columns(self) -> None:
        inputs = self.inputs
        names = {nodes[0]: name for name, nodes in inputs.nodes.items() if nodes}
        for pair in () if inputs.source.keeps_ratios else self.plan.together:
            varied = [names[node] for node in pair if names.get(node) in self.columns]
            fixed = [names[node] for node in pair if node in names and names[node] not in self.columns]
            # Unless its leader limits it, a follower may vary alone, and one of zero suits every leader.
            if varied and fixed and (is_bound(*pair) or (fixed[0] == names[pair[0]] and inputs.given[pair[0]][0])):
                named = {"fixed": fixed[0], "varied": varied[0]}
                cause = Phrase("{fixed} goes with {varied}, so it cannot stay as it is while {varied} varies.", **named)
                hint = Phrase("Vary the two together, or leave out {name}.", name=pair[0].name)
                inputs.faults.append(Fault(cause, inputs.place(fixed[0]), fixed[0], hint, "varied alone"))


def auto_names(plan: Plan, raw: Mapping[str, object]) -> list[str]:
    """The inputs that are given as auto for all rows."""
    return [name for name, value in raw.items() if name in plan.names and is_auto(value, plan.names[name].label)]
