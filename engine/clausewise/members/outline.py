"""A member as every output sets it: the basic values once, and each verification for its governing load."""

from __future__ import annotations

from dataclasses import dataclass

from clausewise.members.member import Load, Member, MemberPart
from clausewise.plan.nodes import Node
from clausewise.trace.calculation import Calculation
from clausewise.trace.lines import Line
from clausewise.trace.outline import Depth, Focus, Outline, outline_of


@dataclass
class LoadSheet:
    part: MemberPart
    load: Load
    calculation: Calculation
    outline: Outline
    common: list[Line]
    """Its basic values that stand with those of the whole member, as far as no earlier sheet has them."""


def sheets_of(member: Member, depth: Depth) -> list[LoadSheet]:
    sheets = [sheet for part in member.parts for sheet in _sheets_of_part(part, depth)]
    values: dict[str, set[object]] = {}
    for sheet in sheets:
        for line in _basics(sheet.outline):
            values.setdefault(line.node.label.id, set()).add(line.derivation.value)
    shown = set()
    for sheet in sheets:
        basics = _basics(sheet.outline)
        for line in [line for line in basics if len(values[line.node.label.id]) == 1]:
            basics.remove(line)
            if line.node.label.id not in shown:
                shown.add(line.node.label.id)
                sheet.common.append(line)
        sheet.outline.parts = [part for part in sheet.outline.parts if part.lines]
    return sheets


def _basics(outline: Outline) -> list[Line]:
    return next((part.lines for part in outline.parts if part.is_basic), [])


def _sheets_of_part(part: MemberPart, depth: Depth) -> list[LoadSheet]:
    sheets: list[LoadSheet] = []
    shown: set[tuple[Node, object]] = set()
    for load in sorted(part.calculations, key=lambda load: load != part.worst_load):
        calculation, focus = part.calculations[load], None
        if depth != "full" and len(part.calculations) > 1:
            wanted = {node for found in (part.governing, part.to_provide) for node in found if found[node] == load}
            if not wanted and sheets:
                continue
            focus = Focus(wanted or set(part.plan.results), frozenset(shown))
        outline = outline_of(calculation, depth, focus)
        lines = [*outline.inputs, *(line for chapter in outline.parts for line in chapter.lines)]
        shown |= {(line.node, line.derivation.value) for line in lines}
        sheets.append(LoadSheet(part, load, calculation, outline, []))
    return sheets
