"""The functions of the clause language, on single values and arrays alike. Angles are in degrees."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

Numbers = Any
"""A numpy scalar, or an array with one entry for each row."""

TOLERANCE = 1e-10
"""Values this close count as equal, so that no limit depends on the unit that an input came in."""

MAX_TERMS = 1000

_RADIANS = np.pi / 180
_MANY_ROWS = 2000


def is_array(value: Numbers) -> bool:
    return type(value) is np.ndarray


def some(rows: Numbers) -> bool:
    """Whether any is not zero. numpy's own `any` takes microseconds for a single value, and is slow for integers."""
    return bool(np.count_nonzero(rows) if type(rows) is np.ndarray else rows)


def every(rows: Numbers) -> bool:
    return bool(rows.all() if type(rows) is np.ndarray else rows)


def both(first: Numbers, second: Numbers) -> Numbers:
    """Logical and. numpy's own is slow between an array and a single truth."""
    if is_array(first) and is_array(second):
        return first & second
    single, other = (second, first) if is_array(first) else (first, second)
    return other if single else np.False_


def either(first: Numbers, second: Numbers) -> Numbers:
    if is_array(first) and is_array(second):
        return first | second
    single, other = (second, first) if is_array(first) else (first, second)
    return np.True_ if single else other


def select(test: Numbers, yes: Numbers, no: Numbers) -> Numbers:
    """np.where, to the bit. Choosing by arithmetic on the bits is three times as fast where the rows alternate."""
    if test.size < _MANY_ROWS or yes.dtype != no.dtype:
        return np.where(test, yes, no)
    integers = f"i{no.itemsize}"
    others = no.view(integers)
    bits = yes.view(integers) ^ others
    bits = np.multiply(bits, test, out=bits if bits.shape == test.shape else None)
    bits ^= others
    return bits.view(no.dtype)


def swapped(test: Numbers, first: Numbers, second: Numbers) -> tuple[Numbers, Numbers]:
    """Two arrays of floats, exchanged in the rows of the test."""
    if test.size < _MANY_ROWS:
        return np.where(test, second, first), np.where(test, first, second)
    bits = first.view(np.int64) ^ second.view(np.int64)
    bits *= test
    return (first.view(np.int64) ^ bits).view(np.float64), (second.view(np.int64) ^ bits).view(np.float64)


def at_most(low: Numbers, high: Numbers) -> Numbers:
    if is_array(high) and not is_array(low):
        return low - TOLERANCE * abs(low) <= high
    if is_array(high) and (holds := low <= high).all():
        return holds
    return low <= _raised(high)


def below(low: Numbers, high: Numbers) -> Numbers:
    if is_array(low) and not is_array(high):
        return low < high - TOLERANCE * abs(high)
    return _raised(low) < high


def _raised(value: Numbers) -> Numbers:
    if (value.min() if is_array(value) else value) >= 0:
        return value * (1 + TOLERANCE)
    return np.maximum(value * (1 + TOLERANCE), value * (1 - TOLERANCE))


def equal(left: Numbers, right: Numbers) -> Numbers:
    if not is_array(right) and right == 0:
        return left == right
    if is_array(same := left == right) and same.all():
        return same
    return abs(left - right) <= TOLERANCE * abs(right)


def power(base: Numbers, exponent: Numbers) -> Numbers:
    if not is_array(exponent):
        if exponent == 2:
            return base * base
        if exponent == 1.5:
            return _times(np.sqrt(base), base)
        if exponent == 3:
            return _times(base * base, base)
        if exponent == 4:
            return np.square(base * base)
    if base.ndim == 1 and base.size >= _MANY_ROWS and exponent.shape in ((), base.shape) and exponent.min() > 0:
        # A base that is clipped at zero is often zero in most rows, and np.power is the slowest of the operations.
        is_set = base != 0
        if 2 * np.count_nonzero(is_set) < len(base):
            rows = np.flatnonzero(is_set)
            powers = np.zeros(len(base))
            powers[rows] = np.power(base[rows], exponent[rows] if is_array(exponent) else exponent)
            return powers
    return np.power(base, exponent)


def _times(new: Numbers, factor: Numbers) -> Numbers:
    new *= factor
    return new


def utilisation(demand: Numbers, capacity: Numbers) -> Numbers:
    """At most 1 exactly where the demand is at most the capacity; infinite where there is no capacity."""
    ratio = demand / capacity
    if not (capacity.min() if is_array(capacity) else capacity) > 0:
        ratio = np.where(capacity > 0, ratio, np.where(at_most(demand, capacity), 0.0, np.inf))[()]
    rounded_up = (ratio > 1) & (ratio <= 1 + TOLERANCE)
    return np.where(rounded_up, 1.0, ratio)[()] if some(rounded_up) else ratio


def _sin(angle: Numbers) -> Numbers:
    return np.sin(angle * _RADIANS)


def _cos(angle: Numbers) -> Numbers:
    # Exactly zero at a right angle, which np.cos is not.
    return _sin(90 - angle)


FUNCTIONS: dict[str, Callable[..., Numbers]] = {
    "min": lambda *values: functools.reduce(np.minimum, values),
    "max": lambda *values: functools.reduce(np.maximum, values),
    "abs": np.abs,
    "sqrt": np.sqrt,
    "ln": np.log,
    "log10": np.log10,
    "exp": np.exp,
    "floor": lambda value: np.floor(value + TOLERANCE * abs(value)),
    "ceil": lambda value: np.ceil(value - TOLERANCE * abs(value)),
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle: _sin(angle) / _cos(angle),
    "cot": lambda angle: _cos(angle) / _sin(angle),
    "asin": lambda value: np.arcsin(value) / _RADIANS,
    "acos": lambda value: np.arccos(value) / _RADIANS,
    "atan": lambda value: np.arctan(value) / _RADIANS,
    "**": power,
    "<=": at_most,
    ">=": lambda high, low: at_most(low, high),
    "<": below,
    ">": lambda high, low: below(low, high),
    "==": equal,
    "!=": lambda left, right: np.logical_not(equal(left, right)),
    "not": np.logical_not,
    "same option": np.equal,
    "other option": np.not_equal,
    "utilisation": utilisation,
    "is count": lambda value: (value >= 0) & (value <= MAX_TERMS) & equal(value, np.rint(value)),
    "row": lambda values, index: values.take(np.asarray(index).astype(np.intp), mode="clip"),
    "interpolate": np.interp,
}
