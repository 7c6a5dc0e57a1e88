"""The sketch and the diagrams of a check, as its file declares them."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from clausewise.errors import Fault, Unreadable
from clausewise.reading.formula import Formula
from clausewise.reading.tree import Tree
from clausewise.reading.units import PURE, read_unit
from clausewise.rules.clause_reader import read_formula, read_names
from clausewise.rules.figure_model import Diagram, DiagramAxis, DiagramMark, DiagramSweep, SketchShape
from clausewise.rules.rewriting import bound_values

_SHAPE_STYLES = {"polygon": "solid", "line": "outline", "circle": "solid", "arc": "outline", "dimension": "outline"}
_MARK_STYLES = {"point": "solid", "line": "outline", "curve": "outline"}
_NEEDS = {
    "circle": ["radius"],
    "arc": ["radius", "angles"],
    "dimension": ["side", "label"],
    "count": ["diameter"],
    "diameter": ["count"],
    "each": ["count"],
    "curve": ["sweep", "between"],
    "sweep": ["curve"],
    "with": ["sweep"],
}


def read_shape(entry: Tree, module: str, faults: list[Fault]) -> SketchShape | None:
    kind = _kind("shape", _SHAPE_STYLES, entry, module, faults)
    if not kind:
        return None
    if kind in ("circle", "arc"):
        parts = [*entry[kind].members, entry["radius"], *(entry["angles"].members if kind == "arc" else [])]
    else:
        parts = [part for point in entry[kind].members for part in point.members]
    if "count" in entry and kind != "circle" and (kind != "line" or len(parts) != 4):
        faults.append(Fault("Dots stand on a circle, or on a line of two points.", entry["count"].place, module))
    return SketchShape(
        kind=kind,
        style=entry["style"].text.lower() or _SHAPE_STYLES[kind],
        coordinates=tuple(read_formula(part, module, faults) for part in parts),
        when=_condition(entry, module, faults),
        label=_name(entry["label"], module, faults),
        side=entry["side"].text.lower(),
        dots=tuple(read_formula(entry[key], module, faults) for key in ("count", "diameter") if key in entry),
        each=_name(entry["each"], module, faults),
        repeat=_repeat(entry["repeat"], module, faults),
    )


def _repeat(entry: Tree, module: str, faults: list[Fault]) -> tuple[Formula, ...]:
    name = _name(entry["of"], module, faults)
    return (name, *(read_formula(entry[key], module, faults) for key in ("step", "times"))) if name else ()


def read_diagrams(tree: Tree, module: str, faults: list[Fault]) -> tuple[Diagram, ...]:
    """Neighbours that have the same vertical axis stand side by side."""
    found = [_diagram(entry, module, faults) for entry in tree.members]
    paired = {one for pair in pairwise(found) if pair[0].axes[1] == pair[1].axes[1] for one in pair}
    return tuple(replace(diagram, is_narrow=diagram in paired) for diagram in found)


def _diagram(entry: Tree, module: str, faults: list[Fault]) -> Diagram:
    marks = [_mark(member, module, faults) for member in entry["marks"].members]
    return Diagram(
        title=entry["title"].text,
        when=_condition(entry, module, faults),
        axes=(_axis(entry["x"], module, faults), _axis(entry["y"], module, faults)),
        marks=tuple(filter(None, marks)),
    )


def _axis(entry: Tree, module: str, faults: list[Fault]) -> DiagramAxis:
    try:
        unit = read_unit(entry["unit"].text)
    except Unreadable as error:
        faults.append(error.at(entry["unit"].place, module))
        unit = PURE
    return DiagramAxis(entry["symbol"].text, unit, entry["reversed"].flag)


def _mark(entry: Tree, module: str, faults: list[Fault]) -> DiagramMark | None:
    kind = _kind("mark", _MARK_STYLES, entry, module, faults)
    if not kind:
        return None
    points = entry[kind].members if kind == "line" else [entry[kind]]
    return DiagramMark(
        kind=kind,
        style=entry["style"].text.lower() or _MARK_STYLES[kind],
        coordinates=tuple(read_formula(part, module, faults) for point in points for part in point.members),
        when=_condition(entry, module, faults),
        label=_name(entry["label"], module, faults),
        title=entry["title"].text,
        sweep=_sweep(entry, module, faults),
    )


def _sweep(entry: Tree, module: str, faults: list[Fault]) -> DiagramSweep | None:
    swept = _name(entry["sweep"], module, faults)
    if not swept:
        return None
    settings = []
    for written, value in bound_values(entry["with"]).items():
        if name := _name(Tree(written, value.place), module, faults):
            settings.append((name, read_formula(value, module, faults)))
    ends = tuple(read_formula(end, module, faults) for end in entry["between"].members)
    return DiagramSweep(swept, ends, tuple(settings))


def _kind(what: str, known: dict[str, str], entry: Tree, module: str, faults: list[Fault]) -> str:
    """Empty, with a fault, unless the entry is of one kind and has all that its keys need."""
    kinds = [kind for kind in known if kind in entry]
    if len(kinds) != 1:
        faults.append(Fault(f"A {what} is exactly one of: {', '.join(known)}.", entry.place, module))
        return ""
    for key in entry.entries:
        if lacking := [needed for needed in _NEEDS.get(key, []) if needed not in entry]:
            faults.append(Fault(f"This {key} needs '{lacking[0]}'.", entry.place, module))
            return ""
    return kinds[0]


def _condition(entry: Tree, module: str, faults: list[Fault]) -> Formula | None:
    return read_formula(entry["when"], module, faults) if "when" in entry else None


def _name(tree: Tree, module: str, faults: list[Fault]) -> Formula | None:
    return next(iter(read_names(tree, module, faults)), None)
