"""Holds cases to what they expect."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from clausewise.case import Case
from clausewise.errors import Fault, InputError, Place, Unreadable, suggest
from clausewise.members.calculating import calculate_file
from clausewise.plan.nodes import Node, Plan
from clausewise.reading.numbers import read_number, shows_decimal_commas
from clausewise.reading.quantities import fold, read_choice, read_quantity
from clausewise.reading.text import unreadable
from clausewise.reading.tree import Tree
from clausewise.reading.units import PURE, read_unit
from clausewise.rules.library import SUFFIXES
from clausewise.trace.calculation import Calculation
from clausewise.trace.terms import digits_of
from clausewise.values.inputs import read_value
from clausewise.values.notation import read_written

DEFAULT_TOLERANCE = 0.001
NOT_APPLICABLE = "not applicable"


@dataclass(frozen=True)
class Figure:
    """One expected figure beside ours."""

    name: str
    expected: str
    found: str
    holds: bool
    place: Place
    deviation: float | None = None
    tolerance: float | None = None
    why: str = ""


def case_paths(paths: Sequence[Path]) -> Iterator[tuple[Path, bool]]:
    """Each file, and whether it was named itself or only lies in a named folder."""
    for path in paths:
        if os.path.isdir(path):  # noqa: PTH112 (never raises, whatever the text)
            yield from ((found, False) for found in _files_under(path) if found.suffix.lower() in SUFFIXES)
        else:
            yield path, True


def _files_under(folder: Path) -> list[Path]:
    """A folder that cannot be listed is refused, since its cases would go unverified."""

    def refuse(error: OSError) -> None:
        raise InputError(unreadable(error).at(Place(error.filename)))

    return sorted(Path(parent, name) for parent, _, names in os.walk(folder, onerror=refuse) for name in names)


def expects(case: Case) -> bool:
    return any("expect" in tree for tree in (case.tree, *case.tree["parts"].entries.values()))


def verify_case(case: Case) -> tuple[Plan, list[Figure]]:
    """With the plan of its first part, if it has several."""
    member, figures = calculate_file(case), []
    if not expects(case):
        raise _expects_nothing(case)
    for part in member.parts:
        own = part.cases[part.worst_load]
        for figure in compare_with_expected(part.worst, own) if "expect" in own.tree else ():
            figures.append(replace(figure, name=": ".join(filter(None, (part.name, figure.name)))))
    if not member.case and (entry := case.tree["expect"].entries.get("status")):
        try:
            figures.append(_status(entry, member.status))
        except Unreadable as error:
            raise InputError(error.at(entry.place, "status")) from None
    return member.parts[0].plan, figures


def _expects_nothing(case: Case) -> InputError:
    cause = "The case expects nothing, so nothing can be verified."
    return InputError(Fault(cause, case.tree.place, hint="Add 'expect'."))


def _status(entry: Tree, found: str) -> Figure:
    status = ("ok", "fails")[read_choice((entry["value"] if entry.entries else entry).text, ("ok", "fails"))]
    return Figure("status", status, found, status == found, entry.place)


def compare_with_expected(calculation: Calculation, case: Case) -> list[Figure]:
    tree = case.tree
    if not tree["expect"].entries:
        raise _expects_nothing(case)
    commas = shows_decimal_commas([*case.inputs.values(), *case.source().other_texts])
    figures, faults = [], []
    for name, entry in tree["expect"].entries.items():
        expected = entry["value"] if entry.entries else entry
        try:
            if name == "status":
                figures.append(_status(entry, calculation.status))
            elif node := calculation.plan.names.get(name):
                tolerance = _tolerance(entry["tolerance"] if "tolerance" in entry else tree["tolerance"])
                figures.append(_compare(calculation, node, entry, expected.text, tolerance, commas))
            else:
                raise Unreadable("The check has no such value.", suggest(name, calculation.plan.names))
        except Unreadable as error:
            faults.append(error.at(entry.place, name))
    if faults:
        raise InputError(*faults)
    return figures


def _tolerance(tree: Tree) -> float:
    if not tree.text:
        return DEFAULT_TOLERANCE
    tolerance = read_quantity(tree.text, PURE).value
    if not 0 <= tolerance < 0.5 or (tolerance > 0.05 and not read_number(tree.text).rest):
        raise Unreadable(
            f"The tolerance {tree.text} is not usable.", "Give it in per cent, as in 0.1 %.", tree.place.line
        )
    return tolerance


def _compare(calculation: Calculation, node: Node, entry: Tree, text: str, tolerance: float, commas: bool) -> Figure:
    found, label = calculation.value(node), node.label
    if fold(text) == fold(NOT_APPLICABLE):
        return Figure(node.name, text, str(NOT_APPLICABLE if found is None else found), found is None, entry.place)
    if label.is_text:
        written = read_written(text, label, calculation.plan.rules)
        return Figure(
            node.name, text, str(found or NOT_APPLICABLE), bool(written and written.text == found), entry.place
        )
    wanted = read_value(text, label, commas).value
    if not isinstance(found, float):
        holds = found is not None and found == label.choices[int(wanted)]
        return Figure(node.name, text, found or NOT_APPLICABLE, holds, entry.place)
    ours = found * float(label.unit.scale)
    deviation = (ours - wanted) / abs(wanted) if wanted else None
    holds = abs(ours) < 1e-9 if deviation is None else abs(deviation) <= tolerance + 1e-12
    try:
        unit = read_unit(read_number(text).rest)
    except Unreadable:
        unit = label.unit
    digits = max(6, sum(map(str.isdigit, text.split()[0].lstrip("-0.,"))) + 1)
    shown = f"{digits_of(unit.express(ours), digits)} {unit.plain}".strip()
    return Figure(node.name, text, shown, holds, entry.place, deviation, tolerance, entry["why"].text)
