"""The value of one input at which a case just passes. The search knows nothing of any check."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import Any

import numpy as np

from clausewise.case import Case
from clausewise.errors import Fault, InputError, Place, Unreadable, quoted, suggest
from clausewise.trace.calculation import Calculation
from clausewise.values.columns import Column
from clausewise.values.forces import ratios_to
from clausewise.values.functions import Numbers
from clausewise.values.inputs import is_none, read_value
from clausewise.values.many import Rows
from clausewise.values.row_inputs import auto_names
from clausewise.values.single import start_inputs

_OK, _FAILS, _INVALID = range(3)
_DECADES = 6
_MAX_EDGES = 12
_DIGITS_SHOWN = 5
_COUNTS = np.arange(-1.0, 1002)
"""The values tried for an input that takes only whole numbers."""


class NoLimit(Exception):
    """No value of the input is the one at which the case just passes."""


class NeverFails(NoLimit):
    """The case passes, and no verification sets a limit to the input."""


@dataclass(frozen=True)
class Solution:
    calculation: Calculation
    name: str
    bound: str
    """`largest` or `smallest`."""
    headline: str
    remarks: list[str]

    def summary(self) -> dict[str, Any]:
        node = self.calculation.plan.names[self.name]
        return {
            "name": self.name,
            "bound": self.bound,
            "value": self.calculation.value(node),
            "unit": node.label.unit.text,
        }


@dataclass(frozen=True)
class _Edge:
    """Two neighbouring values: the case passes at the first, and not at the second."""

    inside: float
    outside: float
    is_limit: bool
    """Whether a verification fails there, or a given result is no longer enough."""
    message: str


def solve_for(case: Case, name: str) -> Solution:
    """Scan the input's whole range, then close in on the limit nearest to the case's own value."""
    solver = _Solver(case, name)
    grid = solver.grid()
    rows = solver.rows(grid)
    if (rows.status == _INVALID).all():
        case.calculate()
        raise InputError(
            Fault(f"The case is refused for every value. {solver.message(rows, len(grid) // 2)}", name=name)
        )
    readable = grid[rows.status != _INVALID]
    if is_count := not solver.label.unit.text and np.allclose(readable, readable.round(), rtol=1e-9, atol=0):
        grid = _COUNTS
        rows = solver.rows(grid)
    changes = sorted(np.flatnonzero(np.diff(rows.status)), key=lambda index: abs(grid[index] - solver.start))[
        :_MAX_EDGES
    ]
    if is_count:
        edges = [solver.edge(rows, grid, index) for index in changes if _OK in rows.status[index : index + 2]]
    else:
        edges = [edge for index in changes for edge in solver.edges(grid[index], grid[index + 1])]
    limits = [edge for edge in edges if edge.is_limit]
    if not limits:
        if edges or (rows.status == _OK).any():
            raise NeverFails(solver.why_no_limit(edges))
        ends = "".join(
            f" A larger one is refused: {solver.message(rows, int(index) + 1)}"
            for index in changes
            if rows.status[index] == _FAILS
        )
        raise NoLimit(f"There is no value of {name} at which the case passes. Another input must change.{ends}")
    nearest, *others = sorted(limits, key=lambda edge: (abs(edge.inside - solver.start), -edge.inside))
    # Where the sign makes no difference, it is the size that is limited.
    mirrored = [edge for edge in others if np.isclose(edge.inside, -nearest.inside, rtol=1e-8)]
    grows = abs(nearest.outside) > abs(nearest.inside) if mirrored else nearest.outside > nearest.inside
    bound = "largest" if grows else "smallest"
    either = ", of either sign" if mirrored else ""
    remarks = [f"Beyond it: {nearest.message}"]
    remarks += [f"It has another limit at {solver.text(edge)}." for edge in others if edge not in mirrored]
    followers = solver.followers(nearest)
    if followers:
        listed = ", ".join(f"{known} = {text}" for known, text in solver.followers(nearest, _DIGITS_SHOWN).items())
        remarks.append(f"In proportion to {name}, these vary too: {listed}.")
    inputs = {**solver.inputs, name: solver.text(nearest, 9), **followers}
    calculation = Calculation(solver.plan, inputs, solver.source, case.about)
    if not calculation.ok:
        raise NoLimit(f"The case passes only in too narrow a range of {name} to state.")
    headline = f"{name} = {solver.text(nearest)} is the {bound} value that passes{either}."
    return Solution(calculation, name, bound, headline, remarks)


class _Solver:
    def __init__(self, case: Case, name: str) -> None:
        self.plan = plan = case.plan()
        self.name, self.source = name, case.source()
        for left_open in auto_names(plan, case.inputs):
            cause = "solve needs a section that stays as it is, so no input may be on auto."
            raise InputError(Fault(cause, case.source().places[left_open], left_open, "Give its value."))
        numeric = [known for known, node in plan.names.items() if not node.label.choices and not node.label.is_text]
        if name not in numeric:
            cause = f"The check {plan.module.name} has no numeric input {quoted(name)} under this annex."
            raise InputError(Fault(cause, Place("--for"), hint=suggest(name, numeric, 0)))
        node = plan.names[name]
        self.label = node.label
        # A class cannot stay beside a strength that is being varied.
        replaced = [
            key.name for key in node.uses if key.label.choices and not key.clause.body and node in plan.stand_ins(key)
        ]
        dropped = [name, *([] if node.label.national else replaced)]
        self.inputs = {key: text for key, text in case.inputs.items() if key not in dropped}
        is_given = name in case.inputs and not is_none(case.inputs[name], self.label)
        self.start = self._given_value(case) if is_given else 0.0
        read = start_inputs(plan, case.inputs, self.source)
        # What the case leaves out, or lends to no other load, stays out.
        for known in [known for known in self.inputs if known in plan.names]:
            read.read(known, self.inputs[known])
            if known not in read.nodes:
                del self.inputs[known]
        values = {given: float(value[0]) for given, value in read.given.items() if np.isfinite(value[0])}
        ratios = ratios_to(node, plan, {**values, node: self.start})
        self.ratios = {follower: ratio for follower, ratio in (ratios or {}).items() if ratio}
        self.source = replace(self.source, keeps_ratios=ratios is not None)

    def _given_value(self, case: Case) -> float:
        try:
            return read_value(case.inputs[self.name], self.label, commas=True).value
        except Unreadable as error:
            raise InputError(error.at(self.source.places.get(self.name), self.name)) from None

    def grid(self) -> Numbers:
        scale = abs(self.start) or float(self.label.unit.scale)
        decades = _DECADES if self.start else 2 * _DECADES
        sizes = np.concatenate([np.logspace(-decades, decades, 400 * decades + 1), np.linspace(0, 4, 4001)]) * scale
        return np.unique(np.concatenate([-sizes, sizes, [] if self.label.unit.text else _COUNTS]))

    def rows(self, values: Numbers) -> Rows:
        followers = {node.name: Column(values * ratio) for node, ratio in self.ratios.items()}
        return Rows(self.plan, {**self.inputs, self.name: Column(values), **followers}, [], self.source)

    def followers(self, edge: _Edge, digits: int = 15) -> dict[str, str]:
        """Those that vary in proportion, at the edge as its text has it."""
        value = read_value(self.text(edge, 9), self.label).value
        return {
            node.name: f"{node.label.unit.express(value * ratio):#.{digits}g} {node.label.unit.plain}"
            for node, ratio in self.ratios.items()
        }

    def message(self, rows: Rows, index: int) -> str:
        texts, positions = rows.messages
        return texts[int(positions[index])]

    def edges(self, low: float, high: float) -> list[_Edge]:
        """A step from failing to refused may hide a narrow range that passes, so it is searched as well."""
        floor = 1e-15 * (abs(self.start) or float(self.label.unit.scale))
        found, brackets = [], [(low, high)]
        for _ in range(40):
            if not brackets:
                break
            low, high = brackets.pop()
            values = np.linspace(low, high, 257)
            rows = self.rows(values)
            for index in np.flatnonzero(np.diff(rows.status))[:3]:
                if values[index + 1] - values[index] > 1e-12 * abs(low) + floor:
                    brackets.append((values[index], values[index + 1]))
                elif _OK in rows.status[index : index + 2]:
                    found.append(self.edge(rows, values, index))
        return found

    def edge(self, rows: Rows, values: Numbers, index: Numbers) -> _Edge:
        """Between the value at this index and the next, of which one passes."""
        inside, outside = (index, index + 1) if rows.status[index] == _OK else (index + 1, index)
        problem = rows.inputs.program.problems[rows.fault[outside]]
        is_limit = not problem or (problem.kind, problem.node.if_given) == ("clash", "at least")
        return _Edge(values[inside], values[outside], is_limit, self.message(rows, outside))

    def text(self, edge: _Edge, digits: int = _DIGITS_SHOWN) -> str:
        """The edge's value, rounded towards the side that passes."""
        rounding = ROUND_FLOOR if edge.outside > edge.inside else ROUND_CEILING
        size = self.label.unit.express(float(edge.inside))
        number = f"{Context(digits, rounding).plus(Decimal(size if abs(size) > 1e-12 else 0)).normalize():f}"
        # The reader could take three decimals for a group of thousands.
        number += "0" if digits > _DIGITS_SHOWN and re.search(r"[.][0-9]{3}$", number) else ""
        return f"{number} {self.label.unit.plain}".strip()

    def why_no_limit(self, edges: list[_Edge]) -> str:
        if not edges:
            return f"There is no limit: the case passes for every value of {self.name}."
        ends = (
            f"The case passes {'up' if edge.outside > edge.inside else 'down'} to {self.name} = {self.text(edge)}, "
            f"and is then refused: {edge.message}"
            for edge in edges[:2]
        )
        return " ".join([*ends, "No verification fails before that."])
