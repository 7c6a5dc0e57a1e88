"""A bracketed root search on many rows at once."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

import numpy as np

from clausewise.values.functions import TOLERANCE, Numbers, is_array, swapped

_MAX_STEPS = 250
_STEPS_BEFORE_BISECTING = 12
_SHARE_WORTH_DROPPING = 0.2
"""Fewer settled rows than this stay in the arrays, since copying all the others costs more than they do."""
_GOAL = TOLERANCE / 10


class Trials(Protocol):
    def sides(self, trial: Numbers) -> tuple[Numbers, Numbers]:
        """The side that is to be the smaller and the other one; NaN in a row that has a fault."""

    def keep(self, rows: Numbers) -> None:
        """Go on with these of the present rows only."""


class _RowsDiffer(Exception):
    """Between two ends that are the same in all rows, a trial has met a value that is not."""

    def __init__(self, count: int) -> None:
        self.count = count


def search(trials: Trials, start: Numbers, end: Numbers, is_equation: bool) -> tuple[Numbers, Numbers]:
    """The value found, and where none was.

    For an inequality that is the value nearest `end` at which it holds, and `start` where it holds
    nowhere. For an equation it is the root between the two.
    """

    def residual(trial: Numbers) -> tuple[Numbers, Numbers]:
        small, large = trials.sides(trial)
        excess = small - large
        return excess, abs(excess) > _GOAL * abs(large)

    def single(trial: Numbers) -> tuple[Numbers, Numbers]:
        excess, is_off = residual(trial[0])
        if is_array(excess):
            raise _RowsDiffer(len(excess))
        return excess, is_off

    at_end, end_is_off = residual(end)
    if not is_equation and not np.any(end_is_off & (at_end > 0)):
        return end, np.False_
    at_start, start_is_off = residual(start)
    is_open = start_is_off & end_is_off & (at_end * at_start < 0 if is_equation else (at_end > 0) & (at_start < 0))
    if is_array(start) and not is_array(is_open):
        is_open = np.full(len(start), is_open)
    takes_end = ~end_is_off if is_equation else ~(end_is_off & (at_end > 0))
    failed = is_equation & start_is_off & end_is_off & ~is_open
    found = np.atleast_1d(np.where(takes_end, end, start + np.zeros_like(is_open, float)))
    if np.any(is_open):
        rows = np.flatnonzero(is_open)
        if len(rows) < len(found):
            trials.keep(rows)
        start, end, at_start, at_end = (
            (value if len(rows) == len(found) else value[rows]) if is_array(value) else np.full(len(rows), value)
            for value in (start, end, at_start, at_end)
        )
        # An equation must close its bracket fully, to tell a root from a jump.
        least_width = 1e-15 if is_equation else TOLERANCE
        try:
            found[rows], gap = _narrow(
                residual if is_array(is_open) else single, trials.keep, start, end, at_start, at_end, least_width
            )
        except _RowsDiffer as rows_differ:
            return search(trials, np.full(rows_differ.count, start[0]), end[0], is_equation)
        if is_equation:
            # A bracket that closes on a jump holds no root.
            jumps = np.zeros(len(found), bool)
            jumps[rows] = gap > 1e-6 * np.minimum(abs(at_start), abs(at_end)) + 1e-12 * abs(at_end - at_start)
            failed = failed | (jumps if is_array(is_open) else jumps[0])
    return (found if is_array(is_open) else found[0]), failed


def _narrow(
    residual: Callable[[Numbers], tuple[Numbers, Numbers]],
    keep: Callable[[Numbers], None],
    x0: Numbers,
    x1: Numbers,
    f0: Numbers,
    f1: Numbers,
    least_width: float,
) -> tuple[Numbers, Numbers]:
    """Muller's method inside the bracket, with bisection where it is slow.

    Gives the root, and the residual that is left where the bracket closed before it vanished.
    `x` is the newest point, `x1` the other end of the bracket and `x0` the point dropped last.
    """
    found, gap = np.empty(len(x0)), np.zeros(len(x0))
    rows = np.arange(len(x0))
    slope_sign = np.sign(f1 - f0) * np.sign(x1 - x0)
    x, f, trial = x0, f0, (x0 + x1) / 2
    for step in range(_MAX_STEPS):
        f_trial, is_off = (np.broadcast_to(part, trial.shape) for part in residual(trial))
        same_side = (f_trial > 0) == (f > 0)
        (x0, x1), (f0, f1) = swapped(same_side, x1, x), swapped(same_side, f1, f)
        x, f = trial, f_trial
        if step >= _STEPS_BEFORE_BISECTING:
            closed = is_off & ((abs(x1 - x) <= least_width * abs(x)) | (step == _MAX_STEPS - 1))
            gap[rows[closed]] = abs(f[closed])
            x = np.where(closed & (f > 0), x1, x)
            is_off = is_off & ~closed
        if step >= _STEPS_BEFORE_BISECTING or np.count_nonzero(is_off) < (1 - _SHARE_WORTH_DROPPING) * len(rows):
            found[rows] = x
            going = np.flatnonzero(is_off)
            if not len(going):
                break
            if len(going) < len(rows):
                keep(going)
                state = rows, is_off, slope_sign, x, f, x0, f0, x1, f1
                rows, is_off, slope_sign, x, f, x0, f0, x1, f1 = (array[going] for array in state)
        width = x - x1
        chord = (f - f1) / width
        curvature = (chord - (f - f0) / (x - x0)) / (x1 - x0)
        slope = chord + curvature * width
        move = 2 * f / (slope + slope_sign * np.sqrt(slope * slope - 4 * curvature * f))
        share = move / width
        inside = (share > 0) & (share < 1)
        if step >= _STEPS_BEFORE_BISECTING:
            # At a jump the residual does not shrink, and a parabola is of no use.
            inside &= abs(f) < abs(f0) / 2
        if not inside.all():
            move = np.where(inside, move, width / 2)
        if step == _STEPS_BEFORE_BISECTING:
            move = _past_a_settled_end(move, x, f, x1, f1, least_width)
        trial = x - move if is_off.all() else np.where(is_off, x - move, x)
    return found, gap


def _past_a_settled_end(move: Numbers, x: Numbers, f: Numbers, x1: Numbers, f1: Numbers, least_width: float) -> Numbers:
    """Round-off can keep the residual from vanishing at an end that is the root already.

    A trial just beside that end closes the bracket, which would take forty bisections.
    """
    is_newest = abs(f) < abs(f1)
    near, far = swapped(is_newest, x1, x)
    step = least_width * abs(near) / 2
    is_settled = np.minimum(abs(f), abs(f1)) * abs(far - near) < step * abs(f - f1)
    return np.where(is_settled, x - (near + np.copysign(step, far - near)), move)
