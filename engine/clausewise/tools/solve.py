"""The value of one input at which a case or a member just passes. The search knows nothing of any check."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import Any

import numpy as np

from clausewise.case import Case
from clausewise.errors import Fault, InputError
from clausewise.members.calculating import calculate_file
from clausewise.members.member import Member
from clausewise.reading.numbers import without_doubt
from clausewise.rules.model import Clause
from clausewise.tools.varied import Trial, VariedCase, VariedMember
from clausewise.values.functions import Numbers
from clausewise.values.inputs import read_value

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
    member: Member
    name: str
    label: Clause
    value: float
    """In the coherent system."""
    bound: str
    """`largest` or `smallest`."""
    headline: str
    remarks: list[str]

    def summary(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "bound": self.bound,
            "value": self.label.unit.express(self.value) + 0.0,
            "unit": self.label.unit.text,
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
    varied = VariedMember(case, name) if case.is_member else VariedCase(case, name)
    solver = _Solver(varied)
    grid = solver.grid()
    rows = solver.rows(grid)
    if (rows.status == _INVALID).all():
        calculate_file(case)
        raise InputError(Fault(f"The case is refused for every value. {rows.message(len(grid) // 2)}", name=name))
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
            f" A larger one is refused: {rows.message(int(index) + 1)}"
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
    value = solver.text(nearest, 9)
    if followers := varied.followers(value, _DIGITS_SHOWN):
        listed = ", ".join(f"{known} = {text}" for known, text in followers.items())
        remarks.append(f"In proportion to {name}, these vary too: {listed}.")
    if not (member := varied.calculated_at(value)).ok:
        raise NoLimit(f"The case passes only in too narrow a range of {name} to state.")
    headline = f"{name} = {solver.text(nearest)} is the {bound} value that passes{either}."
    return Solution(member, name, solver.label, read_value(value, solver.label).value, bound, headline, remarks)


class _Solver:
    def __init__(self, varied: VariedCase | VariedMember) -> None:
        self.rows, self.name, self.label, self.start = varied.rows, varied.name, varied.label, varied.start

    def grid(self) -> Numbers:
        scale = abs(self.start) or float(self.label.unit.scale)
        decades = _DECADES if self.start else 2 * _DECADES
        sizes = np.concatenate([np.logspace(-decades, decades, 400 * decades + 1), np.linspace(0, 4, 4001)]) * scale
        return np.unique(np.concatenate([-sizes, sizes, [] if self.label.unit.text else _COUNTS]))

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

    def edge(self, rows: Trial, values: Numbers, index: Numbers) -> _Edge:
        """Between the value at this index and the next, of which one passes."""
        inside, outside = (index, index + 1) if rows.status[index] == _OK else (index + 1, index)
        return _Edge(values[inside], values[outside], rows.is_limit(outside), rows.message(outside))

    def text(self, edge: _Edge, digits: int = _DIGITS_SHOWN) -> str:
        """The edge's value, rounded towards the side that passes."""
        rounding = ROUND_FLOOR if edge.outside > edge.inside else ROUND_CEILING
        size = self.label.unit.express(float(edge.inside))
        number = f"{Context(digits, rounding).plus(Decimal(size if abs(size) > 1e-12 else 0)).normalize():f}"
        return f"{without_doubt(number) if digits > _DIGITS_SHOWN else number} {self.label.unit.plain}".strip()

    def why_no_limit(self, edges: list[_Edge]) -> str:
        if not edges:
            return f"There is no limit: the case passes for every value of {self.name}."
        ends = (
            f"The case passes {'up' if edge.outside > edge.inside else 'down'} to {self.name} = {self.text(edge)}, "
            f"and is then refused: {edge.message}"
            for edge in edges[:2]
        )
        return " ".join([*ends, "No verification fails before that."])
