"""Notes what the rows of a table hold that the design passes over."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator

import polars as pl

from clausewise.batch.match.mapping import ColumnMap
from clausewise.batch.match.unread_dimensions import UnreadDimensions
from clausewise.batch.read.find_table import Found
from clausewise.batch.read.grid import as_text, key, trimmed
from clausewise.batch.read.header import Heading
from clausewise.batch.read.profiles import Caution
from clausewise.batch.read.thousands import ThousandsDoubt
from clausewise.errors import InputError, Phrase, quoted

_COUNTED = ("mode", "load case")
_NOISE = r"[eE]-0*([6-9]|[1-9][0-9])"
"""A solver prints zero as 1.4E-14."""


class Watch:
    def __init__(self, found: Found, columns: ColumnMap) -> None:
        self._found, self._columns = found, columns
        self._forces: set[Heading] = set()
        self._ignored = dict.fromkeys(columns.ignored_forces, False)
        """Whether each holds more than zeros."""
        self._dimensions = UnreadDimensions(columns)
        self._cautioned: Counter[str] = Counter()
        self.sheets: Counter[str] = Counter()
        """The number of rows from each sheet, in a table that runs over several."""
        self.doubt: ThousandsDoubt | None = None

    def take_in(self, frame: pl.DataFrame) -> None:
        self.look_at_unread_forces(frame)
        self._ignored = {h: is_seen or _has_values(frame[key(h.index)]) for h, is_seen in self._ignored.items()}
        self._dimensions.take_in(frame)
        if self.doubt:
            self.doubt.take_in(frame)
        if column := self._found.sheet_column:
            self.sheets.update(dict(frame.group_by(key(column.index), maintain_order=True).len().rows()))
        counted: dict[str, pl.Series] = {}
        for caution in self._columns.profile.cautions:
            if caution.kind in _COUNTED and (cells := self._cells(frame, caution)) is not None:
                counted[caution.kind] = cells.str.contains(caution.pattern) | counted.get(caution.kind, False)
        for kind, rows in counted.items():
            self._cautioned[kind] += int(rows.sum())

    def look_at_unread_forces(self, frame: pl.DataFrame) -> None:
        """Refuses the table if one that matters is not zero."""
        unread = (force for force in self._columns.unread_forces if force.heading not in self._forces)
        found = [force for force in unread if _has_values(frame[key(force.heading.index)])]
        if faults := [self._columns.refusal(force) for force in found if force.matters]:
            raise InputError(*faults)
        self._forces |= {force.heading for force in found}

    def unverified(self) -> Iterator[str]:
        for heading in (heading for heading, has_values in self._ignored.items() if has_values):
            yield Phrase("the forces in {column}, which the case lists under 'ignore'", column=quoted(heading.title))

    def warnings(self, fixed: Collection[str]) -> Iterator[str]:
        """`fixed` names the inputs that the case gives every row."""
        yield from self._dimensions.warnings(fixed)
        if forces := [quoted(heading.title) for heading in self._columns.headings if heading in self._forces]:
            yield Phrase(
                "The check {check} ignores forces that are not zero: {columns}.",
                check=self._columns.plan.module.name,
                columns=", ".join(forces),
            )
        if self.doubt:
            yield from self.doubt.warnings()
        if count := self._cautioned["mode"]:
            yield Phrase("Rows that are mode shapes, whose forces have no scale: {count}.", count=count)
        if count := self._cautioned["load case"]:
            yield Phrase(
                "Rows that are single load cases: {count}. They are neither factored nor combined.",
                count=count,
            )

    def _cells(self, frame: pl.DataFrame, caution: Caution) -> pl.Series | None:
        found = self._found
        heading = next(iter(found.header.find(caution.columns)), None) if caution.columns else found.sheet_column
        if heading:
            return trimmed(frame[key(heading.index)])
        return None if caution.columns else pl.repeat(found.grid.sheet, frame.height, eager=True)


def _has_values(cells: pl.Series) -> bool:
    text = as_text(cells)
    return bool((text.str.contains("^[^A-Za-z]*[1-9]") & ~text.str.contains(_NOISE)).any())
