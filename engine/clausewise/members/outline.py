"""A member as every output sets it: the basic values once, and each verification for its governing load."""

from __future__ import annotations

from dataclasses import dataclass

from clausewise.members.member import Member, MemberPart
from clausewise.members.verdict import Load
from clausewise.plan.nodes import Node
from clausewise.trace.calculation import Calculation
from clausewise.trace.lines import Line
from clausewise.trace.outline import Depth, Focus, Outline, outline_of


@dataclass
class WorkedLoad:
    part: MemberPart
    load: Load
    calculation: Calculation
    outline: Outline
    common: list[Line]
    """Its basic values that stand with those of the whole member, as far as no earlier load has them."""


def worked_loads(member: Member, depth: Depth) -> list[WorkedLoad]:
    all_worked = [worked for part in member.parts for worked in _worked_loads_of_part(member, part, depth)]
    values: dict[str, set[object]] = {}
    for worked in all_worked:
        for line in _basics(worked.outline):
            values.setdefault(line.node.label.id, set()).add(line.derivation.value)
    shown = set()
    for worked in all_worked:
        basics = _basics(worked.outline)
        for line in [line for line in basics if len(values[line.node.label.id]) == 1]:
            basics.remove(line)
            if line.node.label.id not in shown:
                shown.add(line.node.label.id)
                worked.common.append(line)
        worked.outline.blocks = [block for block in worked.outline.blocks if block.lines]
    return all_worked


def _basics(outline: Outline) -> list[Line]:
    return next((block.lines for block in outline.blocks if block.is_basic), [])


def _worked_loads_of_part(member: Member, part: MemberPart, depth: Depth) -> list[WorkedLoad]:
    all_worked: list[WorkedLoad] = []
    shown: set[tuple[Node, object]] = set()
    for load in sorted(part.calculations, key=lambda load: load != part.worst_load):
        calculation, focus, handed_on = part.calculations[load], None, member.handed_on(part, load)
        if depth != "full" and len(part.calculations) > 1:
            wanted = {node for found in (part.governing, part.to_provide) for node in found if found[node] == load}
            wanted.update(handed_on)
            if not wanted and all_worked:
                continue
            focus = Focus(wanted or set(part.plan.results), frozenset(shown))
        outline = outline_of(calculation, depth, focus, handed_on)
        lines = [*outline.inputs, *(line for chapter in outline.blocks for line in chapter.lines)]
        shown |= {(line.node, line.derivation.value) for line in lines}
        all_worked.append(WorkedLoad(part, load, calculation, outline, []))
    return all_worked
