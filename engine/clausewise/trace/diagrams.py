"""The diagrams of a check, with their curves and points worked out. The load and the limit of a strut:

    diagrams:
      - title: Buckling
        x: {symbol: l, unit: m}
        y: {symbol: F, unit: kN}
        marks:
          - {curve: [l, F_Euler], sweep: l, between: [l / 2, 2 * l], title: Critical force}
          - {point: [l, F], label: F}

A curve is the case itself, evaluated once for an array of `l`. An input, a computed or a searched value may be swept.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from clausewise.plan.nodes import Node, Plan
from clausewise.reading.formula import Formula
from clausewise.rules.figure_model import Diagram, DiagramAxis, DiagramMark, DiagramSweep
from clausewise.trace.sketch import Point, caption_of, number_of
from clausewise.trace.terms import Term
from clausewise.values.evaluation import Evaluation, Value
from clausewise.values.program import lower
from clausewise.values.sweep import with_values

_CURVE_POINTS = 400


@dataclass(frozen=True)
class Plotted:
    """A curve, a line or a point, in the units of the axes."""

    kind: str
    style: str
    pieces: tuple[tuple[Point, ...], ...]
    """A curve breaks where it has no value."""
    title: str = ""
    symbol: Term | None = None
    value: Term | None = None


@dataclass(frozen=True)
class Chart:
    title: str
    is_narrow: bool
    axes: tuple[DiagramAxis, DiagramAxis]
    marks: tuple[Plotted, ...]


def diagrams_of(plan: Plan, evaluation: Evaluation) -> list[Chart]:
    """A mark that needs a value which this case does not have is left out, and so is a diagram without marks."""
    charts = []
    for diagram in plan.check.diagrams:
        if diagram.when and not number_of(diagram.when, evaluation):
            continue
        if marks := tuple(filter(None, (_plotted(mark, diagram, evaluation) for mark in diagram.marks))):
            charts.append(Chart(diagram.title, diagram.is_narrow, diagram.axes, marks))
    return charts


def _plotted(mark: DiagramMark, diagram: Diagram, evaluation: Evaluation) -> Plotted | None:
    if mark.when and not number_of(mark.when, evaluation):
        return None
    symbol, value = caption_of(mark.label, evaluation)
    source = _swept(mark.sweep, evaluation) if mark.sweep else evaluation
    if not source or (symbol and not value):
        return None
    numbers = [_numbers(formula, source) for formula in mark.coordinates]
    points = np.column_stack(np.broadcast_arrays(*numbers)).reshape(-1, 2)
    points /= [float(axis.unit.scale) for axis in diagram.axes]
    is_gap = ~np.isfinite(points).all(axis=1)
    if is_gap.all() or (is_gap.any() and not mark.sweep):
        return None
    pieces: list[list[Point]] = [[]]
    for (x, y), breaks in zip(points.tolist(), is_gap, strict=True):
        if breaks:
            pieces.append([])
        else:
            pieces[-1].append((x, y))
    return Plotted(mark.kind, mark.style, tuple(tuple(piece) for piece in pieces if piece), mark.title, symbol, value)


def _swept(sweep: DiagramSweep, evaluation: Evaluation) -> Evaluation | None:
    refs = evaluation.program.plan.sketch_refs
    start, end = (number_of(formula, evaluation) for formula in sweep.ends)
    if start is None or end is None:
        return None
    changed: dict[Node, Value] = {}
    for name, formula in sweep.settings:
        node = refs[name.text]
        changed[node] = evaluation.evaluate(lower(formula.expr, refs, node.clause.choices))
    changed[refs[sweep.name.text]] = np.linspace(start, end, _CURVE_POINTS), None
    return with_values(evaluation, changed)


def _numbers(formula: Formula, evaluation: Evaluation) -> np.ndarray:
    numbers, fault = evaluation.evaluate(lower(formula.expr, evaluation.program.plan.sketch_refs))
    return np.asarray(numbers if fault is None else np.where(fault == 0, numbers, np.nan), float)
