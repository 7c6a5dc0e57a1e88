"""Notes a column that looks like a dimension, is not read, and says otherwise than the case."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

import polars as pl

from clausewise.batch.match.column_units import name_and_unit
from clausewise.batch.match.mapping import ColumnMap
from clausewise.batch.read.grid import key, trimmed
from clausewise.batch.read.header import Heading, loose
from clausewise.batch.read.profiles import checked_tree
from clausewise.errors import Phrase, Unreadable, quoted
from clausewise.reading.numbers import without_doubt
from clausewise.reading.shapes import ListOf, Record, Text
from clausewise.rules.library import read_file
from clausewise.rules.model import Clause
from clausewise.shipped import CLAUSES
from clausewise.values.inputs import read_value

_KIND = Record(
    "",
    {"inputs": ListOf("The inputs that such a column may mean."), "names": ListOf("Its headers.")},
    required=("inputs", "names"),
)
_FILE = Record(
    "The headers of dimensions.",
    {
        "affixes": Text("A regular expression for the parts of a header that do not say which dimension it is."),
        "units": ListOf("The units that a column without one may have."),
        "headers": ListOf("The kinds of dimensions.", _KIND),
    },
    required=("affixes", "units"),
)


@dataclass
class _Suspect:
    heading: Heading
    units: Sequence[str]
    inputs: Sequence[Clause]
    """Those that the case gives."""
    differing: str = ""
    """The first cell that agrees with none of them."""


class UnreadDimensions:
    def __init__(self, columns: ColumnMap) -> None:
        file = read_file(CLAUSES / "profiles" / "plain" / "dimensions.yaml")
        tree, self._given = checked_tree(file, _FILE), columns.given
        given = {node.name: node.label for node in columns.plan.inputs if node.name in self._given}
        meant = {
            loose(name): [given[own] for own in kind["inputs"].texts if own in given]
            for kind in tree["headers"].members
            for name in kind["names"].texts
        }
        self._suspects = []
        for heading in columns.unremarked:
            name, unit = name_and_unit(heading)
            inputs = meant.get(re.sub(tree["affixes"].text, "", loose(name)), [])
            if inputs := [clause for clause in inputs if not unit or unit.dimension == clause.unit.dimension]:
                self._suspects.append(_Suspect(heading, [unit.plain] if unit else tree["units"].texts, inputs))

    def take_in(self, frame: pl.DataFrame) -> None:
        for suspect in self._suspects:
            if not suspect.differing:
                cells = trimmed(frame[key(suspect.heading.index)]).unique(maintain_order=True)
                numbers = cells.filter(cells.str.contains("^[0-9.,]*[1-9]"))
                suspect.differing = next((cell for cell in numbers if not self._agrees(cell, suspect)), "")

    def warnings(self, fixed: Collection[str]) -> Iterator[str]:
        """`fixed` names the inputs of the case that no column takes the place of."""
        for suspect in self._suspects:
            if suspect.differing and (name := suspect.inputs[0].name) in fixed:
                yield Phrase(
                    "The column {column} has {cell} and is not read, so every row is designed with the case's "
                    "{name} = {value}. If the column is {name}, map it under 'table: columns:'. "
                    "If not, list it under 'table: ignore:'.",
                    column=quoted(suspect.heading.title),
                    cell=quoted(suspect.differing),
                    name=name,
                    value=self._given[name],
                )

    def _agrees(self, cell: str, suspect: _Suspect) -> bool:
        number = without_doubt(cell.replace(",", "."))
        for clause in suspect.inputs:
            for text in (cell, *(f"{number} {unit}" for unit in suspect.units)):
                with suppress(Unreadable):
                    own, given = (read_value(one, clause, True).value for one in (text, self._given[clause.name]))
                    if math.isclose(own, given, rel_tol=1e-6):
                        return True
        return False
