"""Says of each column of forces that nothing maps whether it is read, refused, or only warned of."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from clausewise.batch.match.column_units import name_and_unit
from clausewise.batch.match.force_headers import ForceHeaders, ForceKind
from clausewise.batch.read.header import Header, Heading
from clausewise.batch.read.profiles import Profile
from clausewise.errors import Fault, Phrase, Place, quoted
from clausewise.reading.units import Unit, read_unit
from clausewise.values.forces import is_force_unit


@dataclass(frozen=True)
class UnreadForce:
    heading: Heading
    inputs: tuple[str, ...]
    """Those of the check that it may be."""
    matters: bool
    """Whether the table is refused unless the column is zero throughout."""
    is_read: bool = False
    """Whether its header leaves no doubt that it is the first of `inputs`."""


class ForceFinder:
    """`bound` has the columns of each force that is read, and `given` names the inputs that the case gives."""

    def __init__(
        self,
        known: ForceHeaders,
        header: Header,
        profile: Profile,
        bound: Mapping[str, Sequence[Heading]],
        given: Iterable[str],
    ) -> None:
        self._known = known
        self._exported = {heading: force.columns[0] for force in profile.forces for heading in force.headings(header)}
        self._stems = {name: {self._stem(heading) for heading in headings} for name, headings in bound.items()}
        self._from_case = [name for name in given if name in known.inputs and name not in bound]
        self._has_units = any(heading.unit for heading in header.headings)

    def judge(self, heading: Heading) -> UnreadForce | None:
        """None for a column that holds no force."""
        known, stem, unit = self._known, self._stem(heading), name_and_unit(heading)[1]
        seconds = tuple(name for name, stems in self._stems.items() if stem in stems)
        kind = self._kind(stem)
        if known.is_no_force(heading.name) or not self._holds_forces(heading, unit, bool(seconds or kind)):
            return None
        if seconds := self._fitting(seconds, unit):
            return UnreadForce(heading, seconds, matters=True)
        if heading in self._exported and not known.is_whole:
            return UnreadForce(heading, (), matters=False)
        if not kind:
            from_case = self._fitting(self._from_case, unit)
            unbound = self._fitting((n for n in known.leading if n in known.inputs and n not in self._stems), unit)
            return UnreadForce(heading, from_case or unbound, known.is_whole or bool(from_case))
        if kind.main and kind.main not in self._stems:
            inputs = tuple(name for name in (kind.main, *kind.inputs) if name in known.inputs)
            return UnreadForce(heading, inputs, matters=bool(inputs))
        inputs = tuple(name for name in kind.inputs if name in known.inputs)
        is_sure = not kind.is_unsure or any(name in self._from_case for name in inputs)
        is_read = kind.is_read and bool(unit and self._fitting(inputs, unit)) and self._is_across(kind)
        return UnreadForce(heading, inputs, known.is_whole or (bool(inputs) and is_sure), is_read)

    def _stem(self, heading: Heading) -> str:
        return self._known.stem(self._exported.get(heading) or name_and_unit(heading)[0])

    def _kind(self, stem: str) -> ForceKind | None:
        for kind in self._known.kinds:
            is_turned = bool(self._stems.get(kind.main, set()) & kind.stems)
            if stem in kind.stems or (is_turned and stem in kind.main_stems):
                return kind
        return None

    def _is_across(self, kind: ForceKind) -> bool:
        """`M2` is about the other axis beside `M3`, but at the other end beside `M1`."""
        own = {stem for other in self._known.kinds if kind.main in other.inputs for stem in other.stems}
        return self._stems.get(kind.main, set()) <= own | kind.stems | kind.main_stems

    def _holds_forces(self, heading: Heading, unit: Unit | None, has_name_of_one: bool) -> bool:
        if heading in self._exported:
            return True
        if unit:
            is_line_load = unit.dimension == read_unit("N/m").dimension
            return is_force_unit(unit) and (not is_line_load or bool(self._fitting(self._known.inputs, unit)))
        # Among columns with units, a bare `N` over whole numbers counts the rows.
        is_count = len(re.sub(r"\W", "", heading.name)) == 1 and all(map(str.isdigit, heading.samples))
        return has_name_of_one and not (is_count and self._has_units)

    def _fitting(self, names: Iterable[str], unit: Unit | None) -> tuple[str, ...]:
        inputs = self._known.inputs
        return tuple(name for name in names if not unit or inputs[name].unit.dimension == unit.dimension)


def dropped(force: UnreadForce, bound: Mapping[str, Sequence[Heading]], place: Place) -> Fault:
    column = force.heading.title
    cause = Phrase("The column {column} holds forces that are not read.", column=quoted(column))
    if not force.inputs:
        return Fault(cause, place, hint=Phrase("Map it under 'table: columns:', or list it under 'table: ignore:'."))
    titles = [quoted(heading.title) for heading in (*bound.get(force.inputs[0], ()), force.heading)]
    hint = Phrase(
        "If it is {names}, map it under 'table: columns:', as in {example}. "
        "If it does not matter, list it under 'table: ignore:'.",
        names=" / ".join(force.inputs),
        example=f"{force.inputs[0]}: {titles[0] if len(titles) == 1 else '[' + ', '.join(titles) + ']'}",
    )
    return Fault(cause, place, hint=hint, code="force not read")


def no_forces(known: ForceHeaders, place: Place) -> Fault:
    return Fault(
        Phrase("This table has no forces."),
        place,
        hint=Phrase(
            "Head their columns like {examples}, or map them under 'table: columns:'.",
            examples=", ".join(map(quoted, known.examples)),
        ),
        code="no forces",
    )
