"""The axes of a plot: round ends, ticks, and positions in per cent."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from clausewise.trace.terms import digits_of


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    ticks: dict[float, str]
    is_choice: bool = False

    def at(self, value: float) -> float:
        return round(100 * (float(value) - self.low) / (self.high - self.low), 3)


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
