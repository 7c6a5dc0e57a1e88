"""The combinations of a member's options, in the order in which they are preferred."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from clausewise.errors import Fault, InputError, Phrase
from clausewise.values.functions import Numbers

NEARLY_AS_LIGHT = 1.05
MAX_COMBINATIONS = 5_000_000
_BANDS = (1.1, 1.3, 1.8, math.inf)
"""Multiples of the least weight. Most members pass in the first, so that the others are never listed."""
_DIGITS = 9


@dataclass(frozen=True)
class Offered:
    """One input's options. Each array has a row for each member, and a column for each option."""

    weight: Numbers
    pieces: Numbers
    allowed: Numbers
    hopeful: Numbers
    """Allowed, and not ruled out beforehand."""

    def first(self, members: Numbers) -> Numbers:
        """The lightest that is hopeful, or else allowed."""
        hopeful = self.hopeful[members]
        usable = np.where(hopeful.any(axis=1, keepdims=True), hopeful, self.allowed[members])
        return np.where(usable, self.weight[members], np.inf).argmin(axis=1)


def by_weight(offered: Sequence[Offered], member: int) -> Iterator[Numbers]:
    if not all(inputs.hopeful[member].any() for inputs in offered):
        return
    least, below = sum(inputs.weight[member, inputs.hopeful[member]].min() for inputs in offered), -math.inf
    for band in _BANDS:
        limit = least * band if band < math.inf else band
        combinations, weights, pieces = _up_to(offered, member, limit)
        new = np.flatnonzero(weights > below)
        yield combinations[new[np.lexsort((pieces[new], weights[new]))]]
        below = limit


def with_fewer_pieces(offered: Sequence[Offered], member: int, lightest: Numbers) -> Iterator[Numbers]:
    """Those nearly as light as the lightest that passes, the fewest pieces first."""
    weight, own_pieces = (
        sum(getattr(inputs, measure)[member, option] for inputs, option in zip(offered, lightest, strict=True))
        for measure in ("weight", "pieces")
    )
    combinations, weights, pieces = _up_to(offered, member, weight * NEARLY_AS_LIGHT)
    better = np.flatnonzero((weights > weight * (1 - 10**-_DIGITS)) & (pieces < round(own_pieces, _DIGITS)))
    yield combinations[better[np.lexsort((weights[better], pieces[better]))]]


def _up_to(offered: Sequence[Offered], member: int, limit: float) -> tuple[Numbers, Numbers, Numbers]:
    """The hopeful combinations of at most this weight, with their weights and pieces."""
    hopeful = [np.flatnonzero(inputs.hopeful[member]) for inputs in offered]
    own = [inputs.weight[member, options] for inputs, options in zip(offered, hopeful, strict=True)]
    slack = limit - sum(weights.min() for weights in own)
    usable = [
        options[weights <= weights.min() + slack * (1 + 10**-_DIGITS)]
        for options, weights in zip(hopeful, own, strict=True)
    ]
    if math.prod(map(len, usable)) > MAX_COMBINATIONS:
        cause = Phrase("The inputs on auto have more combinations than the limit of {limit}.", limit=MAX_COMBINATIONS)
        raise InputError(Fault(cause, hint=Phrase("Give some of them.")))
    weights = pieces = np.zeros(())
    for inputs, options in zip(offered, usable, strict=True):
        weights = np.add.outer(weights, inputs.weight[member, options])
        pieces = np.add.outer(pieces, inputs.pieces[member, options])
    within = np.nonzero(weights <= limit)
    combinations = np.stack([options[positions] for options, positions in zip(usable, within, strict=True)], axis=1)
    return combinations, weights[within], pieces[within].round(_DIGITS)
