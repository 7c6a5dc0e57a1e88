"""How much a column looks like an input, and a table like some program's export."""

from __future__ import annotations

import difflib
import re

from clausewise.batch.read.header import Header, Heading, loose, unit_of
from clausewise.batch.read.profiles import Profile, all_profiles
from clausewise.reading.quantities import fold
from clausewise.rules.model import Clause


def is_letter(name: str) -> bool:
    """A column `x` or `z` is more often a coordinate than a computed value, so it must be mapped to be read."""
    return len(name) == 1


def is_misspelt(heading: Heading, name: str) -> bool:
    """As `Fk` and `F_k kN` are of `F_k`."""
    after = re.fullmatch(rf"{re.escape(name)}[ _/,]+(?:in )?(.+)", heading.name, re.IGNORECASE)
    return loose(heading.name) == loose(name) or bool(after and unit_of(after[1]))


def resembles(heading: Heading, clause: Clause) -> bool:
    if clause.choices:
        return not heading.unit and holds_options(heading, clause)
    spelt, plain = loose(heading.name), loose(clause.name)
    if heading.unit and heading.unit.dimension == clause.unit.dimension and clause.name.startswith(f"{heading.name}_"):
        return True
    return len(plain) > 2 and (spelt.startswith(plain) or difflib.SequenceMatcher(None, spelt, plain).ratio() > 0.8)


def holds_options(heading: Heading, clause: Clause) -> bool:
    options = set(map(fold, clause.choices))
    return 2 * sum(fold(cell) in options for cell in heading.samples) >= max(len(heading.samples), 1)


def _is_of_a_member(heading: Heading) -> bool:
    """The forces of a surface have the same letters, but are per unit of width."""
    return not heading.unit or all(power > 0 for _, power in heading.unit.factors)


def likelier_profile(header: Header, chosen: Profile) -> Profile | None:
    def likeness(profile: Profile) -> tuple[int, bool, bool]:
        forces = sum(any(map(_is_of_a_member, force.headings(header))) for force in profile.forces)
        return forces, bool(header.find(profile.station)), bool(header.find(profile.member))

    likely = max([chosen, *all_profiles()], key=likeness)
    return likely if likeness(likely)[0] >= max(3, likeness(chosen)[0] + 1) else None
