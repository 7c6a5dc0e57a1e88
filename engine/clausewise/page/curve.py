"""One result against one input, under one annex."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from clausewise.members.variation import Sweep, Variation
from clausewise.plan.builder import plan_for
from clausewise.plan.nodes import Node
from clausewise.rules.library import AnnexName
from clausewise.values.many import STATUSES, Rows

Floats = NDArray[np.float64]
POINTS = 241
_POINTS_AT_A_CHANGE = 100
_MAX_CHANGES = 12


@dataclass(frozen=True)
class Stretch:
    """Neighbouring points with one verdict, by their positions in the curve."""

    status: str
    to_provide: list[Node]
    points: slice


@dataclass(frozen=True)
class Curve:
    """A choice stands as the index of its option. `y` is NaN where there is no value."""

    x: Floats
    y: Floats
    status: NDArray[np.str_]
    to_provide: dict[Node, NDArray[np.bool_]]
    caveats: list[str]

    @property
    def stretches(self) -> list[Stretch]:
        differs = np.any([marks[1:] != marks[:-1] for marks in (self.status, *self.to_provide.values())], axis=0)
        return [
            Stretch(str(self.status[i]), [node for node, marks in self.to_provide.items() if marks[i]], slice(i, end))
            for i, end in pairwise([0, *(np.flatnonzero(differs) + 1), len(self.x)])
        ]


def curve_of(
    annex: AnnexName, variation: Variation, y: Node | None, span: tuple[float, float], others: Sequence[Variation] = ()
) -> Curve:
    """`y` None means the highest utilisation. The points lie closer where the verdict changes.

    The verdict and the highest utilisation cover the `others` too, which are the further loads of a member.
    """
    plan_of = cache(lambda plan: plan_for(plan.module.name, annex))

    def at(numbers: Floats) -> Curve:
        sweep = Sweep(numbers, float(variation.x.label.unit.scale) if variation.x else 1, plan_of)
        curve = _curve(sweep.rows(variation), y, numbers)
        for other in others:
            curve = _with_load(curve, _curve(sweep.rows(other), None, numbers), is_utilisation=y is None)
        return curve

    if variation.x and (choices := variation.x.label.choices):
        return at(np.arange(len(choices), dtype=float))
    # Rounded, so that a point meant to be zero or a round limit does not land just beside it.
    coarse = at(np.linspace(*span, POINTS).round(12 - math.ceil(math.log10(span[1] - span[0]))))
    changes = [stretch.points.start for stretch in coarse.stretches[1:]][:_MAX_CHANGES]
    close = [np.linspace(coarse.x[i - 1], coarse.x[i], _POINTS_AT_A_CHANGE) for i in changes]
    return at(np.unique(np.concatenate([coarse.x, *close]))) if close else coarse


def _curve(rows: Rows, y: Node | None, numbers: Floats) -> Curve:
    return Curve(numbers, _heights(rows, y), np.array(STATUSES)[rows.status], rows.to_provide, rows.evidence.caveats())


def _with_load(curve: Curve, other: Curve, is_utilisation: bool) -> Curve:
    """The other may have one value for all points."""
    is_refused = (curve.status == "invalid") | (other.status == "invalid")
    status = np.where(is_refused, "invalid", np.where(other.status == "fails", "fails", curve.status))
    to_provide = {
        node: (status == "ok") & (curve.to_provide.get(node, False) | other.to_provide.get(node, False))
        for node in {**curve.to_provide, **other.to_provide}
    }
    heights = np.where(is_refused, np.nan, np.fmax(curve.y, other.y) if is_utilisation else curve.y)
    return Curve(curve.x, heights, status, to_provide, list(dict.fromkeys([*curve.caveats, *other.caveats])))


def _heights(rows: Rows, y: Node | None) -> Floats:
    numbers = rows.utilisation
    if y:
        # An annex may state the same value in another unit, or list its options otherwise.
        own = rows.plan.names[y.name]
        numbers = rows.value(own) * float(own.label.unit.scale / y.label.unit.scale)
        if options := y.label.choices:
            places = [options.index(word) if word in options else np.nan for word in own.label.choices]
            numbers = np.array([*places, np.nan])[np.nan_to_num(numbers, nan=len(places)).astype(int)]
    return np.where(np.isfinite(numbers), numbers, np.nan)
