"""Finds the header among a table's first rows, and each column's name and unit in it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache

from clausewise.errors import Unreadable
from clausewise.reading.numbers import read_number
from clausewise.reading.units import Unit, read_unit
from clausewise.values.forces import is_force_unit

_WITH_UNIT = re.compile(r"(.*?) ?(?:\[([^\[\]]*)\]|\(([^()]*)\))")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff"))
_FUSED_MOMENT = re.compile(r"^(kips?|lbf?|tonf)(ft|in|m)\b", re.IGNORECASE)
_NO_UNIT = ("", "-", "–", "text", "unitless")
_ROWS_THAT_TELL = 5
KEPT = " (table)"
"""Marks a table's own column in the output, where a result has the same name."""


@dataclass(frozen=True)
class Heading:
    index: int
    name: str
    unit_text: str
    title: str
    """The name with its unit, on one line."""
    samples: tuple[str, ...] = field(compare=False)
    """Its first cells that are not empty."""

    @property
    def unit(self) -> Unit | None:
        return unit_of(self.unit_text)


@dataclass(frozen=True)
class Header:
    headings: tuple[Heading, ...]
    rows: tuple[list[str], ...]
    titles: int
    """The number of rows with text above it."""
    line: int
    end: int
    """The index of the first row after it."""
    score: tuple[int, int, int]

    def find(self, names: Iterable[str]) -> list[Heading]:
        """The columns with one of these names, however they are spelt, in the order of the names."""
        return [h for name in dict.fromkeys(map(loose, names)) for h in self.headings if loose(h.name) == name]


@dataclass(frozen=True)
class Vocabulary:
    """What a header may hold, as `loose` spells it."""

    values: frozenset[str]
    choices: frozenset[str]
    labels: frozenset[str]

    def __contains__(self, name: str) -> bool:
        return any(loose(name) in names for names in (self.values, self.choices, self.labels))


@lru_cache(maxsize=4096)
def loose(name: str) -> str:
    """Without case, spaces and punctuation. The sign of `n°` stays, since it makes a number's label of a letter."""
    return re.sub(r"[^\w°]|_", "", unicodedata.normalize("NFKC", name.removesuffix(KEPT)).casefold())


def unit_of(text: str) -> Unit | None:
    try:
        return unit if (unit := read_unit(_parted(text))).factors else None
    except Unreadable:
        return None


def split_title(cell: str) -> tuple[str, str]:
    """The name and the unit of `force [kN]` or `force (kN)`."""
    title = _one_line(cell)
    match = None if title.endswith(KEPT) else _WITH_UNIT.fullmatch(title[:300])
    return (match[1], _parted((match[2] or match[3] or "").strip())) if match else (title, "")


def _parted(unit: str) -> str:
    """Headers join a moment's two units in imperial too, as in `kipft`."""
    return _FUSED_MOMENT.sub(r"\1*\2", unit)


def find_header(head: list[list[str]], known: Vocabulary) -> Header | None:
    """The row with the most known names, with a row of groups above it and one of units below."""

    def score(row: list[str]) -> tuple[int, int, int]:
        names = {loose(split_title(cell)[0]) for cell in row if cell}
        return len(names & (known.values | known.choices)), len(names & known.labels), len(names)

    scores = [score(row) for row in head]
    # A header stands above the numbers. A later one with more names must not turn data into titles.
    found = next((i for i, score in enumerate(scores) if score[0]), None)
    if found is None:
        return None
    data = next((i for i in range(found + 1, len(head)) if _is_data(head[i], head[found:i], known)), len(head))
    at = max(range(found, data), key=scores.__getitem__)
    width = max(map(len, head))
    rows = [row + [""] * (width - len(row)) for row in head]
    first, end = at, at + 1
    titles = list(map(_one_line, rows[at]))
    below = next((i for i in range(end, len(rows)) if any(rows[i])), None)
    if below and _is_units(rows[below], titles, known):
        titles = [_with_unit(title, _bare(unit), known) for title, unit in zip(titles, rows[below], strict=True)]
        end = below + 1
    has_numbers = [any(_is_number(row[index]) for row in rows[end : end + _ROWS_THAT_TELL]) for index in range(width)]
    if at and (grouped := _under_groups(rows[at - 1], titles, known, has_numbers)):
        titles, first = grouped, at - 1
    headings = tuple(
        Heading(index, *split_title(title), title, tuple(row[index] for row in rows[end:] if row[index]))
        for index, title in enumerate(titles)
    )
    return Header(headings, tuple(filter(any, head[first:end])), sum(map(any, head[:first])), at + 1, end, scores[at])


def _is_data(row: list[str], above: list[list[str]], known: Vocabulary) -> bool:
    """Whether a number stands under a value's name, in a row that names none itself."""

    def is_value(cell: str) -> bool:
        return loose(split_title(cell)[0]) in known.values

    return not any(map(is_value, row)) and any(
        _is_number(cell) and is_value(name) for names in above for name, cell in zip(names, row, strict=False)
    )


def _is_units(row: list[str], titles: list[str], known: Vocabulary) -> bool:
    under_values = [cell for cell, t in zip(row, titles, strict=True) if loose(split_title(t)[0]) in known.values]
    if stated := [cell for cell in under_values if _bare(cell).casefold() not in _NO_UNIT]:
        return not any(map(_is_number, stated)) and any(unit_of(_bare(c)) or c[0] + c[-1] == "[]" for c in stated)
    # The values have their units in the header, or need none. The row may still give those of the other columns.
    return all(unit_of(_bare(cell)) or _bare(cell).casefold() in _NO_UNIT for cell in row)


def _under_groups(groups: list[str], titles: list[str], known: Vocabulary, has_numbers: list[bool]) -> list[str] | None:
    """The titles with what the row above adds to them. None if that row is only a title itself."""
    filled = [index for index, cell in enumerate(groups) if cell]
    if filled == [0] and unit_of(split_title(groups[0])[1]) and loose(titles[0]) not in known.values:
        return None
    joined, is_needed, unit = [], False, ""
    for cell, title, is_numeric in zip(groups, titles, has_numbers, strict=True):
        group, group_unit = split_title(cell)
        if cell:
            unit = group_unit if unit_of(group_unit) else ""
        name, own_unit = split_title(title)
        if cell and not title:
            title, is_needed = _one_line(cell), is_needed or group in known
        elif unit and loose(name) in known.values:
            title, is_needed = title if own_unit else f"{title} [{unit}]", is_needed or not own_unit
        elif cell and name not in known:
            title = f"{title} [{unit}]" if unit and not own_unit else f"{group} {title}"
            is_needed |= title in known
        elif unit and title and is_numeric and not own_unit and name not in known and is_force_unit(read_unit(unit)):
            title = f"{title} [{unit}]"
        joined.append(title)
    return joined if is_needed else None


def _with_unit(title: str, unit: str, known: Vocabulary) -> str:
    name, own = split_title(title)
    if unit.casefold() in _NO_UNIT or own == unit or (unit_of(own) and unit_of(own) == unit_of(unit)):
        return title
    if unit_of(own) and loose(name) in known.values:
        # Two different units make no unit, so the column is refused if it is read.
        return f"{name} [{own}, {unit}]"
    return f"{title} [{unit}]" if title else unit


def _bare(cell: str) -> str:
    name, unit = split_title(cell)
    return _one_line(cell) if name else unit


def _one_line(cell: str) -> str:
    return " ".join(cell.translate(_INVISIBLE).split())


def _is_number(cell: str) -> bool:
    try:
        read_number(cell)
    except Unreadable:
        return False
    return True
