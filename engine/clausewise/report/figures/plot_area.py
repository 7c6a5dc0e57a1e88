"""Every plot, in a report and on the page: its axes, their ticks, and where a value lies between them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape

from clausewise.report.figures.svg import FAINT, text_width
from clausewise.report.language import Language
from clausewise.trace.sketch import Point
from clausewise.trace.terms import digits_of

TICK_FONT = 10
_GRID = "#dde1e6"


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    ticks: dict[float, str]
    is_choice: bool = False
    is_reversed: bool = False

    def share(self, value: float) -> float:
        share = (float(value) - self.low) / (self.high - self.low)
        return 1 - share if self.is_reversed else share

    def spelt(self, text: str, language: Language) -> str:
        return language(text).replace("_", " ") if self.is_choice else language.number(text).replace("-", "−")


@dataclass(frozen=True)
class PlotArea:
    """Drawn as SVG. In a report it has a size in px. On the page it fills its element, and places are in per cent."""

    x: Axis
    y: Axis
    width: float = 100
    height: float = 100
    unit: str = "%"

    def across(self, value: float) -> float:
        return round(self.width * self.x.share(value), 3)

    def down(self, value: float) -> float:
        return round(self.height * (1 - self.y.share(value)), 3)

    def path(self, points: Iterable[Point]) -> str:
        """Broken where there is no value."""
        steps, pen = [], "M"
        for x, y in points:
            steps.append("" if math.isnan(y) else f"{pen}{self.across(x):g} {self.down(y):g}")
            pen = "M" if math.isnan(y) else "L"
        return "".join(steps)

    def ticks(self, axis: Axis, language: Language) -> dict[float, str]:
        """Where the width is known, only as many as can stand side by side in it."""
        texts = {value: axis.spelt(text, language) for value, text in axis.ticks.items()}
        if axis is self.y or self.unit or len(texts) < 2:
            return texts
        first, second, *_ = texts
        step = second - first
        every = 1 + int((max(map(text_width, texts.values())) + 2) // (self.width * step / (axis.high - axis.low)))
        return {value: text for value, text in texts.items() if round(value / step) % every == 0}

    def elements(self, language: Language) -> Iterator[str]:
        """The lines and their ticks. The page's style sheet finds them by their classes."""
        right, bottom = f"{self.width}{self.unit}", f"{self.height}{self.unit}"
        for value, text in self.ticks(self.x, language).items():
            at = f"{self.across(value):g}{self.unit}"
            yield _rule(f'x1="{at}" x2="{at}" y2="{bottom}"', value)
            yield _tick("x-tick", f'x="{at}" y="{bottom}" dy="1.3em" text-anchor="middle"', text)
        for value, text in self.ticks(self.y, language).items():
            at = f"{self.down(value):g}{self.unit}"
            yield _rule(f'x2="{right}" y1="{at}" y2="{at}"', value)
            yield _tick("y-tick", f'x="-5" y="{at}" dy="0.3em" text-anchor="end"', text)


def _rule(ends: str, value: float) -> str:
    return f'<line class="grid" {ends} stroke="{_GRID if value else FAINT}" stroke-width="0.6"/>'


def _tick(kind: str, place: str, text: str) -> str:
    return f'<text class="{kind}" {place} font-size="{TICK_FONT}">{escape(text)}</text>'


def round_span(low: float, high: float) -> tuple[float, float]:
    """Widened to the next ticks."""
    if high - low < 1e-12:
        return (low, low + 1) if low == 0 else (low - abs(low) / 2, low + abs(low) / 2)
    step = _step(low, high)
    return math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step


def number_axis(low: float, high: float) -> Axis:
    step = _step(low, high)
    values = [i * step for i in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
    return Axis(low, high, {value: digits_of(value, 10) for value in values})


def choice_axis(options: Sequence[str]) -> Axis:
    return Axis(-0.5, len(options) - 0.5, {float(i): option for i, option in enumerate(options)}, True)


def _step(low: float, high: float) -> float:
    least = (high - low) / 6
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))
