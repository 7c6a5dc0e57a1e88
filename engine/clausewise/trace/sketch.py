"""The shapes of a check's sketch, with their coordinates worked out. A flange with a row of bolts:

    sketch:
      - polygon: [[0, 0], [b, 0], [b, t], [0, t]]
      - {line: [[e, t / 2], [b - e, t / 2]], count: n, diameter: D, style: steel}

With `each: bolts`, where `bolts` is typed as `2x20 + 3x16`, the count and the diameter are worked out for each term.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from clausewise.plan.nodes import Plan
from clausewise.reading.formula import Formula
from clausewise.rules.figure_model import SketchShape
from clausewise.trace.derivation import plain_value
from clausewise.trace.display import symbol_term
from clausewise.trace.terms import Term, value_term
from clausewise.values.evaluation import Evaluation
from clausewise.values.notation import read_written
from clausewise.values.program import lower
from clausewise.values.sweep import with_values

Point = tuple[float, float]
_MAX_DOTS = 1000
_MAX_REPETITIONS = 50


@dataclass(frozen=True)
class DrawnShape:
    """Coordinates are in millimetres, x to the right and y downwards."""

    kind: str
    """`polygon`, `line`, `circle`, `arc`, `dots` or `dimension`."""
    style: str
    points: tuple[Point, ...]
    radius: float = 0.0
    angles: tuple[float, ...] = ()
    side: str = ""
    symbol: Term | None = None
    value: Term | None = None
    diameters: tuple[float, ...] = ()
    """Of the dot at each point."""


def number_of(formula: Formula, evaluation: Evaluation) -> float | None:
    """Of a formula in a sketch or a diagram. None if the case does not have what it needs."""
    numbers, fault = evaluation.evaluate(lower(formula.expr, evaluation.program.plan.sketch_refs))
    return float(numbers) if fault is None and abs(numbers) < math.inf else None


def caption_of(label: Formula | None, evaluation: Evaluation) -> tuple[Term | None, Term | None]:
    """The symbol and the value."""
    if not label:
        return None, None
    node = evaluation.program.plan.sketch_refs[label.text]
    return symbol_term(node), value_term(node, plain_value(node, evaluation))


def sketch_of(plan: Plan, evaluation: Evaluation) -> list[DrawnShape]:
    """A shape that needs a value which this case does not have is left out."""
    drawn = (_shape(shape, case) for shape in plan.check.sketch for case in _repetitions(shape, evaluation))
    return list(filter(None, drawn))


def _repetitions(shape: SketchShape, evaluation: Evaluation) -> list[Evaluation]:
    if not shape.repeat:
        return [evaluation]
    first, step, times = (number_of(formula, evaluation) for formula in shape.repeat)
    if first is None or step is None or times is None or times > _MAX_REPETITIONS:
        return []
    node = evaluation.program.plan.sketch_refs[shape.repeat[0].text]
    return [with_values(evaluation, {node: (np.float64(first + n * step), None)}) for n in range(round(times))]


def _shape(shape: SketchShape, evaluation: Evaluation) -> DrawnShape | None:
    if shape.when and not number_of(shape.when, evaluation):
        return None
    numbers = [found for formula in shape.coordinates if (found := number_of(formula, evaluation)) is not None]
    symbol, value = caption_of(shape.label, evaluation)
    if len(numbers) < len(shape.coordinates) or (symbol and not value):
        return None
    is_round = shape.kind in ("circle", "arc")
    flat = numbers[:2] if is_round else numbers
    points = tuple(zip(flat[::2], flat[1::2], strict=True))
    radius, *angles = numbers[2:] if is_round else [0.0]
    if not shape.dots:
        return DrawnShape(shape.kind, shape.style, points, radius, tuple(angles), shape.side, symbol, value)
    diameters = _diameters(shape, evaluation)
    if not diameters:
        return None
    centres = _round(points[0], radius, len(diameters)) if is_round else _along(points[0], points[1], len(diameters))
    return DrawnShape("dots", shape.style, centres, symbol=symbol, value=value, diameters=diameters)


def _diameters(shape: SketchShape, evaluation: Evaluation) -> tuple[float, ...]:
    """As nearly symmetric as the counts allow: the thickest at the two ends, and any odd ones in the middle."""
    groups = []
    for term in _terms(shape.each, evaluation):
        count, diameter = (number_of(formula, term) for formula in shape.dots)
        if count is None or diameter is None or not 0 <= count <= _MAX_DOTS:
            return ()
        groups.append((diameter, round(count)))
    groups.sort(reverse=True)
    half = [diameter for diameter, count in groups for _ in range(count // 2)]
    odd = [diameter for diameter, count in groups if count % 2]
    return (*half, *odd, *reversed(half))


def _terms(each: Formula | None, evaluation: Evaluation) -> list[Evaluation]:
    """The case once for each term of a text, as if that term were all of it."""
    plan = evaluation.program.plan
    node = plan.sketch_refs[each.text] if each else None
    written = (
        read_written(evaluation.texts[node], node.clause, plan.rules) if node in evaluation.texts and node else None
    )
    if not node or not written:
        return [evaluation]
    found = []
    for term in written.terms:
        own = term.program.plan.names
        parts = {part: term.value(own[name]) for name, part in plan.parts_of(node).items() if name in own}
        found.append(with_values(evaluation, parts))
    return found


def _along(start: Point, end: Point, count: int) -> tuple[Point, ...]:
    shares = np.linspace(0, 1, count).tolist() if count > 1 else [0.5]
    return tuple((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])) for share in shares)


def _round(centre: Point, radius: float, count: int) -> tuple[Point, ...]:
    angles = (2 * math.pi * step / count for step in range(count))
    return tuple((centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles)
