"""Finds the columns of forces whose decimal mark may as well group thousands, as in 5.200."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np
import polars as pl

from clausewise.batch.read.cells import Marks, Meaning, read_numbers
from clausewise.batch.read.grid import key, number_key
from clausewise.batch.read.header import Heading
from clausewise.errors import Phrase, quoted

_FIRST_CELLS = 50
_IN_DOUBT = r"^\s*[+\-−]?[1-9][0-9]{0,2}[.,][0-9]{3}(\s|$)"
# Other decimals than three, or four digits that nothing groups.
_TELLING = r"[.,]([0-9]{1,2}|[0-9]{4,})(\D|$)|[0-9]{4}|(^|\D)0[.,]|[0-9][eE][+-]?[0-9]|[0-9][.,][0-9]+[.,]"
_THREE_DECIMALS = r"^\s*[+-]?(0|[0-9]{4,})[.,][0-9]{3}\s*$"


class ThousandsDoubt:
    """A column stays in doubt while none of its own cells tells, and its forces would be plausible either way."""

    def __init__(self, meanings: Mapping[Heading, Meaning], marks: Mapping[Heading, Marks]) -> None:
        self._marks = marks
        self._open = {h: meaning for h, meaning in meanings.items() if marks.get(h, Marks()).decimal}
        self._examples: dict[Heading, str] = {}

    def take_in(self, frame: pl.DataFrame) -> None:
        for heading in list(self._open):
            if self._tells(heading, _typed(frame, heading)):
                del self._open[heading]
        # A program that prints one column with three decimals prints them all so.
        if self._examples.keys() & self._open and any(
            _typed(frame, heading).str.contains(_THREE_DECIMALS).any() for heading in self._marks
        ):
            self._open.clear()

    def warnings(self) -> Iterator[str]:
        for heading in self._open:
            if cell := self._examples.get(heading):
                yield Phrase(
                    "In the column {column}, {cell} is read with three decimals, but could be a thousand times as "
                    "much. If so, remove the thousands marks. If not, --decimal-mark confirms the reading.",
                    column=quoted(heading.title),
                    cell=quoted(cell),
                )

    def _tells(self, heading: Heading, cells: pl.Series) -> bool:
        if any(sample.str.contains(_TELLING).any() for sample in (cells[:_FIRST_CELLS], cells)):
            return True
        marks, meaning = self._marks[heading], self._open[heading]
        cells = cells.filter(cells.str.contains(marks.decimal, literal=True))
        if not len(cells := cells.filter(cells.str.contains(_IN_DOUBT))):
            return False
        self._examples.setdefault(heading, cells[0].strip())
        column, plausible = meaning.column(read_numbers(cells, marks), marks), meaning.clause.plausible
        return bool(plausible and np.any(np.abs(column.numbers * column.scale) * 1000 > plausible[1]))


def _typed(frame: pl.DataFrame, heading: Heading) -> pl.Series:
    """The cells that the file holds as text."""
    cells, stored = frame[key(heading.index)], frame.get_column(number_key(heading.index), default=None)
    if cells.dtype != pl.String:
        return pl.Series(dtype=pl.String)
    return cells if stored is None else cells.filter(stored.is_null())
