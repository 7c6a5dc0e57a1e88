"""What to plot against what, over which range, and the curves."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from clausewise.errors import ClausewiseError, Fault, Phrase, Unreadable
from clausewise.members.member import MemberPart
from clausewise.members.variation import variations_of
from clausewise.members.verdict import Load, label_of
from clausewise.page.curve import Curve, curve_of
from clausewise.plan.builder import plan_for
from clausewise.plan.nodes import Node
from clausewise.reading.numbers import shows_decimal_commas
from clausewise.report.figures.plot_area import Axis, PlotArea, choice_axis, number_axis, round_span
from clausewise.trace.terms import digits_of
from clausewise.values.forces import is_force
from clausewise.values.inputs import read_value

UTILISATION = "*"
"""Stands for the highest utilisation among the results; no clause can have this name."""
_MARKERS = 8


@dataclass(frozen=True)
class Series:
    """One annex's curve, or why it has none."""

    annex: str
    curve: Curve | None
    faults: tuple[Fault, ...] = ()


def is_plottable(node: Node) -> bool:
    """Not a text, and not the ratio to a mere limit, which would be taken for a utilisation."""
    return not node.label.is_text and not node.label.is_limit


class Plot:
    """`wish` holds the texts of the controls `x`, `y`, `from` and `to`.

    `shown` is the part and load that is plotted, and `others` are those that count for the verdict too.
    """

    def __init__(
        self,
        parts: Sequence[MemberPart],
        shown: tuple[MemberPart, Load],
        annexes: Sequence[str],
        wish: Mapping[str, str],
        others: Sequence[tuple[MemberPart, Load]] = (),
    ) -> None:
        part, load = self._shown = shown
        case, calculation = part.cases[load], part.calculations[load]
        self._calculation, plan = calculation, calculation.plan
        self._commas = shows_decimal_commas(case.source().other_texts)
        self._inputs = calculation.typed
        given = [plan.names[name] for name in self._inputs if name in plan.names]
        self.inputs = list(filter(is_plottable, dict.fromkeys([*plan.inputs, *given])))
        self.results = list(filter(is_plottable, dict.fromkeys([*plan.results, *plan.details])))
        self.further = [n for n in plan.names.values() if is_plottable(n) and n not in (*self.inputs, *self.results)]
        self.x = next((node for node in self.inputs if node.name == wish.get("x")), None) or self._first_x()
        wished = next((node for node in (*self.results, *self.further) if node.name == wish.get("y")), None)
        self.y = None if wish.get("y") == UTILISATION else wished or self._first_y()
        variations = variations_of(parts, self._shared_x)
        self.variation = variations[part.name, load]
        self.others = {label_of(other.name, own): variations[other.name, own] for other, own in others}
        self.reading = calculation.readings.get(self.x.name)
        """What the varied input was written as, if in a notation."""
        self.faults: dict[str, Fault] = {}
        """Those of the range, by control."""
        self.series: list[Series] = []
        self.automatic = (0.0, 0.0) if self.x.label.choices else self._automatic_span()
        span = self.automatic if self.x.label.choices else self._span(wish)
        if not self.faults:
            self.series = [self._series(annex, span) for annex in annexes]
            x_axis = choice_axis(self.x.label.choices) if self.x.label.choices else number_axis(*span)
            self.grid = PlotArea(x_axis, self._y_axis())

    @property
    def here(self) -> float | None:
        """The case's own place on the x axis."""
        value = self._calculation.value(self.x)
        place = self.x.label.choices.index(value) if isinstance(value, str) else value
        return self.grid.across(place) if place is not None and self.grid.x.low <= place <= self.grid.x.high else None

    @property
    def is_blank(self) -> bool:
        return all(np.isnan(one.curve.y).all() for one in self.series if one.curve)

    def path(self, curve: Curve, points: slice) -> str:
        return self.grid.path(zip(curve.x[points], curve.y[points], strict=True))

    def markers(self, curve: Curve, number: int) -> list[tuple[float, float, str]]:
        """Staggered from curve to curve, so that one that lies under another still shows."""
        shift = (number + 0.5) / len(self.series)
        places = self.grid.x.low + (np.arange(_MARKERS) + shift) / _MARKERS * (self.grid.x.high - self.grid.x.low)
        points = range(len(curve.x)) if self.grid.x.is_choice else np.searchsorted(curve.x, places)
        return [
            (self.grid.across(curve.x[i]), self.grid.down(curve.y[i]), str(curve.status[i]))
            for i in points
            if not math.isnan(curve.y[i])
        ]

    def extent(self, curve: Curve, points: slice) -> tuple[float, float]:
        """Where a stretch starts on the x axis, and its width."""
        margin = 0.5 if self.grid.x.is_choice else 0
        start, end = self.grid.across(curve.x[points][0] - margin), self.grid.across(curve.x[points][-1] + margin)
        return start, round(end - start, 3)

    def ends(self, curve: Curve, points: slice) -> tuple[str, str]:
        first, last = (float(curve.x[points][i]) for i in (0, -1))
        if self.grid.x.is_choice:
            return self.grid.x.ticks[first], self.grid.x.ticks[last]
        # To what the spacing of the points bears out, and inwards: a range that holds must not grow by rounding.
        scale = 10.0 ** (3 - math.ceil(math.log10(self.grid.x.high - self.grid.x.low)))
        start, end = math.ceil(first * scale - 1e-6) / scale, math.floor(last * scale + 1e-6) / scale
        return (digits_of(start, 10), digits_of(end, 10)) if start <= end else (digits_of(first, 7), digits_of(last, 7))

    def _shared_x(self, part: MemberPart, load: Load) -> Node | None:
        """It varies in another load too if one line gives it to both, or if it is no force and none gives it."""
        if (part, load) == self._shown:
            return self.x
        name, run = self.x.name, part.calculations[load]
        places = [one.cases[own].source().places.get(name) for one, own in (self._shown, (part, load))]
        node = run.plan.names.get(name)
        if not node or places[0] != places[1]:
            return None
        if places[0]:
            return node if name in run.typed else None
        return node if node.label.id == self.x.label.id and not is_force(node.label) else None

    def _first_x(self) -> Node:
        """A load, if there is one: an input whose usual range starts at zero."""
        numbers = [node for node in self.inputs if not node.label.choices]
        given = [node for node in numbers if node.name in self._inputs and self._calculation.value(node)]
        loads = [node for node in given if node.label.plausible and node.label.plausible[0] == 0]
        return ([node for node in loads if node.label.example] or loads or given or numbers or self.inputs)[0]

    def _first_y(self) -> Node | None:
        """A check that joins others has no one result that it is run for."""
        if self._calculation.plan.included:
            return None
        results = filter(is_plottable, self._calculation.plan.results)
        numbers = [node for node in results if isinstance(self._calculation.value(node), float)]
        return next((node for node in reversed(numbers) if self._calculation.value(node)), None)

    def _automatic_span(self) -> tuple[float, float]:
        label, value = self.x.label, self._calculation.value(self.x)
        if not isinstance(value, float) or not value:
            least, most = map(label.unit.express, label.plausible or (0, 100))
            value = math.sqrt(least * most) or most / 250
        low, high = sorted((0.0, 2.5 * value))
        span = round_span(*((-high - abs(low), high + abs(low)) if label.sense else (low, high)))
        with suppress(ClausewiseError):
            probe = curve_of(self._calculation.plan.rules.annex.file, self.variation, None, span)
            if len(valid := probe.x[probe.status != "invalid"]) > 1:
                return round_span(float(valid[0]), float(valid[-1]))
        return span

    def _span(self, wish: Mapping[str, str]) -> tuple[float, float]:
        ends = dict(zip(("from", "to"), self.automatic, strict=True))
        for control in ends:
            if text := wish.get(control, "").strip():
                try:
                    ends[control] = self.x.label.unit.express(read_value(text, self.x.label, self._commas).value)
                except Unreadable as error:
                    self.faults[control] = error.at(None)
        low, high = ends.values()
        if not self.faults and high - low <= max(1e-6 * abs(high), 1e-9):
            self.faults["to"] = Fault(Phrase("The range must end above its start."))
        return low, high

    def _series(self, annex: str, span: tuple[float, float]) -> Series:
        try:
            plan = plan_for(self._calculation.plan.module.name, annex)
            if self.y and self.y.name not in plan.names:
                return Series(annex, None, (Fault(Phrase("This annex has no such value."), name=self.y.name),))
            return Series(annex, curve_of(annex, self.variation, self.y, span, list(self.others.values())))
        except ClausewiseError as error:
            return Series(annex, None, error.faults)

    def _y_axis(self) -> Axis:
        if self.y and self.y.label.choices:
            return choice_axis(self.y.label.choices)
        heights = np.concatenate([[0.0, 0.0 if self.y else 1.0], *(one.curve.y for one in self.series if one.curve)])
        return number_axis(*round_span(float(np.nanmin(heights)), float(np.nanmax(heights))))
