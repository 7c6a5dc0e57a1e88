"""Finds the rows whose forces do not act together: the two rows of an envelope, and those of a spectrum."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from clausewise.batch.read.grid import key, trimmed
from clausewise.batch.read.header import Header, Heading
from clausewise.batch.read.names import one_spelling
from clausewise.batch.read.profiles import ENVELOPE_ROWS, SPECTRUM, Profile
from clausewise.values.columns import Column
from clausewise.values.functions import Numbers


@dataclass(frozen=True)
class Bounds:
    """For each row of a batch."""

    is_unsigned: Numbers
    is_bounded: Numbers
    least: dict[str, Numbers]
    """Of each force in the row's envelope, in the coherent system. NaN if a row of it is lost or unreadable."""
    greatest: dict[str, Numbers]


class Envelopes:
    """An export may list all of a member's greatest values before its least, so this needs a pass of its own."""

    def __init__(self, header: Header, profile: Profile, ignored: Collection[Heading]) -> None:
        self._marks = [
            (caution, heading)
            for caution in profile.cautions
            for heading in caution.headings(header)
            if caution.kind in (ENVELOPE_ROWS, SPECTRUM) and heading not in ignored
        ]
        self._same = header.find([*profile.member, *profile.member_within, *profile.same_in_envelope])
        self._station = header.find(profile.station)[:1]
        self._chunks: list[pl.DataFrame] = []
        self._rows = np.empty(0, int)
        self._is_unsigned = self._is_bounded = np.empty(0, bool)
        self._least: dict[str, Numbers] = {}
        self._greatest: dict[str, Numbers] = {}
        self.paired = self.alone = self.unsigned = 0
        """The numbers of such rows."""

    @property
    def may_occur(self) -> bool:
        return bool(self._marks)

    def marked(self, frame: pl.DataFrame, row: pl.Series) -> tuple[pl.DataFrame, pl.DataFrame]:
        """The rows of envelopes and spectra, and what places each. `row` numbers the frame's rows."""
        nothing = pl.repeat(False, frame.height, eager=True)
        bound, is_spectrum, if_alone = pl.Series([None] * frame.height, dtype=pl.String), nothing, nothing
        for caution, heading in self._marks:
            cells = trimmed(frame[key(heading.index)])
            is_marked = cells.str.contains(caution.pattern)
            if caution.kind == SPECTRUM:
                is_spectrum = is_spectrum | is_marked
            elif is_marked.any():
                bound = bound.fill_null(cells.str.extract(caution.pattern, 0).str.to_lowercase())
                if_alone = if_alone | (is_marked & (caution.alone == SPECTRUM))
        places = pl.DataFrame({"row": row, "bound": bound, "is_spectrum": is_spectrum, "if_alone": if_alone})
        is_marked = is_spectrum | bound.is_not_null()
        frame, places = frame.filter(is_marked), places.filter(is_marked)
        same = pl.DataFrame([places["bound"].is_null(), *(self._without_mark(frame, h) for h in self._same)])
        stations = [trimmed(frame[key(heading.index)]).replace("", None) for heading in self._station]
        return frame, places.with_columns(same=same.hash_rows(), station=stations[0] if stations else pl.lit(""))

    def take_in(self, places: pl.DataFrame, forces: Mapping[str, Sequence[Column]]) -> None:
        for name, columns in forces.items():
            values = [column.numbers * column.scale for column in columns]
            places = places.with_columns(
                pl.Series(f"least {name}", np.min(values, axis=0)),
                pl.Series(f"greatest {name}", np.max(values, axis=0)),
            )
        self._chunks.append(places)

    def settle(self) -> None:
        if not self._chunks:
            return
        # The position may stand only in the first of the two rows.
        rows = pl.concat(self._chunks).with_columns(pl.col("station").forward_fill())
        self._chunks.clear()
        envelope = ["same", "station"]
        rows = rows.with_columns(
            pl.col("^least .*$").nan_min().over(envelope),
            pl.col("^greatest .*$").nan_max().over(envelope),
            is_bounded=pl.col("bound").n_unique().over(envelope) > 1,
        )
        is_positive = pl.all_horizontal(True, pl.col("^least .*$") >= 0)
        is_unsigned = rows.select(pl.col("is_spectrum") | (pl.col("if_alone") & ~pl.col("is_bounded") & is_positive))
        self._rows, self._is_unsigned = rows["row"].to_numpy(), is_unsigned.to_series().to_numpy()
        # Where the table has both bounds, a row without its counterpart has lost it.
        is_in_pairs = any(caution.is_in_pairs for caution, _ in self._marks)
        has_both = is_in_pairs and rows["bound"].filter(~self._is_unsigned).n_unique() > 1
        is_lost = ~rows["is_bounded"].to_numpy() & ~self._is_unsigned & has_both
        self._is_bounded = rows["is_bounded"].to_numpy() | is_lost
        for side, found in (("least ", self._least), ("greatest ", self._greatest)):
            found |= {
                c.name.removeprefix(side): np.where(is_lost, np.nan, c.to_numpy())
                for c in rows
                if c.name.startswith(side)
            }
        self.paired, self.unsigned = int(self._is_bounded.sum()), int(self._is_unsigned.sum())
        self.alone = int((~self._is_bounded & ~self._is_unsigned).sum())

    def of(self, rows: Numbers) -> Bounds | None:
        """`rows` are numbered through the table."""
        if not self.paired and not self.unsigned:
            return None
        at = np.minimum(np.searchsorted(self._rows, rows), len(self._rows) - 1)
        is_marked = self._rows[at] == rows
        least, greatest = ({name: v[at] for name, v in side.items()} for side in (self._least, self._greatest))
        return Bounds(is_marked & self._is_unsigned[at], is_marked & self._is_bounded[at], least, greatest)

    def _without_mark(self, frame: pl.DataFrame, heading: Heading) -> pl.Series:
        cells = one_spelling(frame[key(heading.index)])
        for caution, marked in self._marks:
            if marked == heading and caution.kind == ENVELOPE_ROWS:
                cells = cells.str.replace(caution.pattern, "")
        return cells
