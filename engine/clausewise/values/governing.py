"""The one rule for which row of a group governs: a load of a part, a row of a table's member, a witness of `auto`."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TypeVar

import numpy as np

from clausewise.values.functions import Numbers

_Key = TypeVar("_Key")
_DECIMALS = 6
"""Designs have a utilisation of 1, but for the last digits of their searches."""
_MOST = 1e6
_PER_AMOUNT, _PER_RATIO = 1e-8, 1e-12
"""So small that each only breaks the ties of what comes before it."""
WORSE_THAN_FAILING = 1e9


def severity(
    status: Numbers, utilisation: Numbers, amounts: Iterable[Numbers] = (), ratios: Iterable[Numbers] = ()
) -> Numbers:
    """The higher, the worse; for one row or for many. `status` is 0 for ok, 1 for fails and 2 for invalid.

    The status decides first, then the utilisation, then the `amounts` to place, and then the `ratios` of all
    verifications. NaN counts as nothing.
    """
    found = np.where(status == 2, np.inf, 2.0 * status) + np.minimum(np.fmax(utilisation, 0), _MOST).round(_DECIMALS)
    placed = sum(np.log1p(np.minimum(np.fmax(amount, 0), _MOST)) for amount in amounts)
    used = sum(np.minimum(np.fmax(ratio, 0), 10) for ratio in ratios)
    return found + (placed * _PER_AMOUNT + used * _PER_RATIO)


def governing_key(severities: Mapping[_Key, Numbers]) -> _Key:
    """Of a single group."""
    group = Groups(np.zeros(1, np.intp), len(severities))
    return list(severities)[int(group.governing(np.array(list(severities.values())))[0])]


class Groups:
    """Rows that lie in runs, which begin at `starts`. `of_run` numbers each run's group, where runs share one."""

    def __init__(self, starts: Numbers, size: int, of_run: Numbers | None = None) -> None:
        self._starts, self._of_run = starts, np.arange(len(starts)) if of_run is None else of_run
        self._count = int(self._of_run.max()) + 1 if size else 0
        self._of_row = np.repeat(self._of_run, np.diff(starts, append=size))

    def largest(self, values: Numbers) -> Numbers:
        """NaN for a group that has no value."""
        most = np.full(self._count, np.nan)
        np.fmax.at(most, self._of_run, np.fmax.reduceat(values, self._starts))
        return most

    def governing(self, values: Numbers) -> Numbers:
        """Each group's first row with its largest value, or its first row if it has no value."""
        sought = self.largest(values)[self._of_row]
        candidates = np.flatnonzero((values == sought) | np.isnan(sought))
        rows = np.full(self._count, len(values) - 1)
        np.minimum.at(rows, self._of_row[candidates], candidates)
        return rows
