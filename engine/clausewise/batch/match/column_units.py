"""The unit of a column, which its header, its name and the case may each state."""

from __future__ import annotations

import re
from contextlib import suppress

from clausewise.batch.read.header import Heading, unit_of
from clausewise.errors import Phrase, Unreadable, quoted
from clausewise.reading.numbers import read_number
from clausewise.reading.quantities import require_kind
from clausewise.reading.units import PURE, Unit, read_unit
from clausewise.rules.model import Clause

_GAP = re.compile(r"(?:[\s_/,:()\[\]]+in(?=\s+\S))?[\s_/,:()\[\]]+")
_LONGEST_NAME = 80


def column_unit(heading: Heading, clause: Clause, stated: str) -> Unit:
    """`stated` is the unit in the case's mapping. A pure unit leaves it to the cells."""
    if clause.choices or clause.is_text:
        return PURE
    column, unit = quoted(heading.title), read_unit(heading.unit_text or stated)
    if stated and not _is_same(read_unit(stated), unit):
        raise Unreadable(Phrase("The case and the header {column} state different units.", column=column))
    if named := _unit_in_name(heading.name, clause, is_only_one=not unit.factors):
        if unit.factors and not _is_same(named, unit):
            cause = Phrase(
                "The name of the column {column} says {named}, but its unit is given as {unit}.",
                column=column,
                named=named.plain,
                unit=unit.plain,
            )
            raise Unreadable(cause, Phrase("Remove one of the two."))
        unit = named
    if unit.factors:
        require_kind(unit, clause.unit)
    elif clause.unit.factors and not any(_has_own_unit(cell, clause) for cell in heading.samples):
        example = quoted(f"{heading.name} [{clause.unit.plain}]")
        raise Unreadable(
            Phrase("The column {column} has no unit.", column=column),
            Phrase("Write it as {example}, or in a row below the header.", example=example),
        )
    return unit


def name_and_unit(heading: Heading) -> tuple[str, Unit | None]:
    """Of a column that gives no input: the unit in its header, at the end of its name, or in its first cell."""
    if heading.unit:
        return heading.name, heading.unit
    name = heading.name[:_LONGEST_NAME]
    for gap in _GAP.finditer(name):
        if len(text := name[gap.end() :]) > 1 and (unit := unit_of(text) or unit_of(text.replace("_", "/"))):
            return name[: gap.start()], unit
    with suppress(Unreadable):
        return name, unit_of(read_number(next(iter(heading.samples), "")).rest.partition(" ")[0])
    return name, None


def _unit_in_name(name: str, clause: Clause, is_only_one: bool) -> Unit | None:
    """That of `Fy kip`, `Fy_kN`, `Fy in kN` or `My (kip ft) max`."""
    name = name[:_LONGEST_NAME]
    gaps = list(_GAP.finditer(name))
    ends = [len(name), *(gap.start() for gap in reversed(gaps))]
    for gap in gaps:
        for text in (name[gap.end() : end] for end in ends if end > gap.end()):
            if (unit := unit_of(text)) and _is_meant_as_unit(gap[0], text, unit, clause, is_only_one):
                return unit
    return None


def _is_meant_as_unit(gap: str, text: str, unit: Unit, clause: Clause, is_only_one: bool) -> bool:
    """Symbols and subscripts look like units: `Axial N`, `Moment M`, `d_m`, `f_cm`, `b_in`, `Width in [mm]`."""
    fits = unit.dimension == clause.unit.dimension
    if text.lower() == "in":
        return fits and is_only_one and gap != "_"
    if text.isalpha() and len(text) == 1 and gap in (" ", "_"):
        is_symbol = gap == "_" or text == clause.name[0] or text != unit.plain
        return fits and not is_symbol
    return fits or (gap != "_" and len(text) > 1)


def _is_same(one: Unit, other: Unit) -> bool:
    return (one.dimension, one.scale) == (other.dimension, other.scale)


def _has_own_unit(cell: str, clause: Clause) -> bool:
    if clause.notations and any(sign.isalpha() or not sign.isascii() or sign == "#" for sign in cell):
        return True
    try:
        return bool(unit_of(read_number(cell).rest.partition(" ")[0]))
    except Unreadable:
        return False
