"""Holds the values that the parts of a record have taken against the parts that they come from."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from clausewise.errors import Unreadable
from clausewise.members.taking import handed_on
from clausewise.members.verdict import Load, label_of
from clausewise.tools.compare import same_value
from clausewise.tools.records import Record
from clausewise.trace.calculation import Calculation

Recomputed = list[tuple[str, Load, Calculation | None]]
"""Each part and load of a member's record. One that is not confirmed has no calculation."""


def taken_differences(record: Record, calculation: Calculation, recomputed: Recomputed) -> Iterator[str]:
    for name, source in record.get("taken", {}).items():
        start = f"A taken value changed: {name} is recorded as {origin_text(source)}"
        loads = [
            found for part, load, found in recomputed if part == source["from"] and source.get("load") in (None, load)
        ]
        if not loads or calculation in loads:
            yield f"{start}, which is no other part of the record."
        elif name not in record["inputs"]:
            yield f"{start}, but is not among the inputs."
        elif None in loads:
            yield f"{start}, which is not confirmed."
        elif not all(found and _agrees(calculation, name, found, source["take"]) for found in loads):
            yield f"{start}, but {record['inputs'][name]} is not what that part gives."


def origin_text(source: Mapping[str, str]) -> str:
    return f"{source['take']} from {label_of(source['from'], source.get('load'))}"


def _agrees(calculation: Calculation, name: str, source: Calculation, take: str) -> bool:
    if not (nodes := calculation.given_nodes.get(name)):
        return True  # Only another annex reads it.
    if take not in source.named or source.value(source.named[take]) is None:
        return False
    target = nodes[0].label
    try:
        value = handed_on(source, take, target)
    except Unreadable:
        return False
    if isinstance(value, str):
        return value == calculation.typed[name]
    in_its_unit = target.unit.express(value * float(source.named[take].label.unit.scale))
    return same_value(in_its_unit, calculation.value(nodes[0]))
