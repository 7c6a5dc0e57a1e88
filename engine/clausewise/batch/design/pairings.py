"""Turns a row that stands for several situations into one set of forces for each."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from clausewise.batch.match.envelope_rows import Bounds
from clausewise.values.columns import Column
from clausewise.values.functions import Numbers

_NO_COUNTERPART = (
    "The other row of its envelope is missing or cannot be read. Export both bounds, "
    "or list the column that marks them under 'table: ignore:' if each row's forces act together."
)

_Alternative = tuple[Column, Numbers]
"""Values of a force, and the rows in which they count."""


@dataclass(frozen=True)
class PairingRule:
    """What becomes of each force in the row of an envelope or of a spectrum. Any other stays as it is."""

    both_bounds: Sequence[str]
    greatest_size: Sequence[str]
    both_signs: Sequence[str]


@dataclass(frozen=True)
class Pairings:
    columns: dict[str, Column]
    origin: Numbers = None
    """The row of each pairing, in rising order. None if every row is one pairing, as it stands."""
    varied: tuple[str, ...] = ()
    """The forces that differ between the pairings of some row, or from its own cell."""
    is_changed: Numbers = None
    """For each row, whether any does."""

    def spread(self, per_row: Numbers) -> Numbers:
        return per_row if self.origin is None else per_row[self.origin]


def paired(
    columns: dict[str, Column], further: Mapping[str, Sequence[Column]], bounds: Bounds | None, rule: PairingRule
) -> Pairings:
    """`further` has the other columns of a force that has several."""
    if not further and not bounds:
        return Pairings(columns)
    size = len(next(iter(columns.values())).numbers)
    origin, is_changed = np.arange(size), np.zeros(size, bool)
    pools: dict[str, Column] = {}
    picks: dict[str, Numbers] = {}
    for name in (name for name in columns if name in further or (bounds and name in bounds.least)):
        own = [_coherent(column) for column in (columns[name], *further.get(name, ()))]
        alternatives = _distinct(list(_alternatives(name, own, bounds, rule)))
        counts = np.stack([rows for _, rows in alternatives], axis=1)
        if not counts[:, 1:].any():
            continue
        is_changed |= counts[:, 1:].any(axis=1)
        before, choice = np.nonzero(counts[origin])
        origin = origin[before]
        picks = {other: picked[before] for other, picked in picks.items()} | {name: choice * size + origin}
        pools[name] = _end_to_end([column for column, _ in alternatives])
    if not pools:
        return Pairings(columns)
    spread = {name: pools[name].take(picks[name]) if name in pools else c.take(origin) for name, c in columns.items()}
    return Pairings(spread, origin, tuple(pools), is_changed)


def _alternatives(name: str, own: list[Column], bounds: Bounds | None, rule: PairingRule) -> Iterator[_Alternative]:
    """The first is the row's own cell."""
    everywhere = np.ones(len(own[0].numbers), bool)
    found = [(column, everywhere) for column in own]
    if bounds and name in (*rule.both_bounds, *rule.greatest_size):
        values = [bounds.least[name], bounds.greatest[name]]
        if name in rule.greatest_size:
            size = np.maximum(-values[0], values[1])
            values = [np.copysign(size, own[0].numbers)]
        is_bounded = bounds.is_bounded & np.all([np.isfinite(column.numbers) for column in own], axis=0)
        found = [(column, ~is_bounded) for column in own]
        for numbers in values:
            reasons = dict.fromkeys(np.flatnonzero(is_bounded & np.isnan(numbers)).tolist(), _NO_COUNTERPART)
            found.append((Column(numbers, 1.0, reasons), is_bounded))
    yield from found
    if bounds and name in rule.both_signs:
        yield from ((replace(column, numbers=-column.numbers), rows & bounds.is_unsigned) for column, rows in found)


def _distinct(alternatives: list[_Alternative]) -> list[_Alternative]:
    """A value counts only at its first place, so the row's own cell stands for any that equals it."""
    rows = [counts.copy() for _, counts in alternatives]
    for later, (column, _) in enumerate(alternatives):
        for earlier in range(later):
            is_same = rows[later] & (column.numbers == alternatives[earlier][0].numbers)
            rows[earlier] |= is_same
            rows[later] &= ~is_same
    return [(column, counts) for (column, _), counts in zip(alternatives, rows, strict=True)]


def _coherent(column: Column) -> Column:
    with np.errstate(over="ignore"):
        return replace(column, numbers=column.numbers * column.scale, scale=1.0)


def _end_to_end(columns: Sequence[Column]) -> Column:
    size = len(columns[0].numbers)
    reasons = {at * size + row: text for at, column in enumerate(columns) for row, text in column.reasons.items()}
    warnings = {
        text: np.concatenate([column.warnings.get(text, np.zeros(size, bool)) for column in columns])
        for text in {text for column in columns for text in column.warnings}
    }
    return Column(np.concatenate([column.numbers for column in columns]), 1.0, reasons, warnings)
