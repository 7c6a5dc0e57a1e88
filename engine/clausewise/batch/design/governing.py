"""Finds the fewest pairings of a member that show its worst of everything."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from clausewise.batch.design.rows import Design
from clausewise.batch.match.table import ROW_NUMBER
from clausewise.trace.calculation import Calculation
from clausewise.values.functions import Numbers

_TIE = 1e-9


@dataclass(frozen=True)
class Situation:
    row: int
    """Among the data rows, from 1."""
    pairing: int | None
    """From 1. None in a row that has only one."""


@dataclass(frozen=True)
class _Candidate:
    situation: Situation
    cells: pl.DataFrame
    scores: Numbers


def governing_calculations(design: Design, members: Sequence[str]) -> dict[str, dict[Situation, Calculation]]:
    """Of each member, those that govern a verification, a choice or something to provide, in the table's order."""
    design.choose(lambda share: None, only=members)
    candidates: dict[str, list[_Candidate]] = {member: [] for member in members}
    for frame, _ in design.table.numbered_batches():
        for chunk in frame.iter_slices(design.forces.rows_at_once):
            names = design.matched.members_of(chunk)
            for member, found in candidates.items():
                if (own := chunk.filter(names == member)).height:
                    found += _candidates(design, own)
    return {
        member: {
            one.situation: design.calculation(one.cells, one.situation.row, one.situation.pairing)[0]
            for one in (found[at] for at in _governing(np.stack([one.scores for one in found], axis=1)))
        }
        for member, found in candidates.items()
    }


def _candidates(design: Design, frame: pl.DataFrame) -> list[_Candidate]:
    origin, scores = design.scores(frame)
    found = []
    for at in _governing(scores):
        cells, fellows = frame.slice(int(origin[at]), 1), np.flatnonzero(origin == origin[at])
        pairing = at - int(fellows[0]) + 1 if len(fellows) > 1 else None
        found.append(_Candidate(Situation(cells[ROW_NUMBER].item() + 1, pairing), cells, scores[:, at]))
    return found


def _governing(scores: Numbers) -> list[int]:
    """`scores` has a line for each concern. Where pairings tie, one that is taken already will do."""
    taken: list[int] = []
    for line in np.where(np.isnan(scores), -np.inf, scores):
        if not np.isclose(line[taken], line.max(), rtol=_TIE, atol=0).any():
            taken.append(int(line.argmax()))
    return sorted(taken)
