"""The rules that an earlier release had wrong, and which of them explain why its record is not confirmed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache

import yaml

from clausewise.errors import Fault
from clausewise.plan.nodes import Node, Plan
from clausewise.shipped import CLAUSES


@dataclass(frozen=True)
class Correction:
    topic: str
    title: str
    ref: str
    say: str
    ids: frozenset[str]
    """Of clauses; or an included module, for its rules that a user's annex reaches by way of their twins."""
    checks: tuple[str, ...]
    """The only checks that it concerns, if there are any."""


@cache
def corrections() -> tuple[Correction, ...]:
    files = sorted((CLAUSES / "corrections").glob("*.yaml"))
    return tuple(
        Correction(path.stem, e["title"], e["ref"], e["say"], frozenset(e["ids"]), tuple(e.get("checks", ())))
        for path in files
        for e in yaml.load(path.read_bytes(), yaml.BaseLoader)
    )


def corrections_of(nodes: Iterable[Node], check: str) -> list[Correction]:
    clauses = [clause for node in nodes for clause in (node.label, node.clause)]
    ids = {clause.id for clause in clauses}
    ids |= {clause.included_by.module for clause in clauses if clause.included_by and clause.is_carried_over}
    return [c for c in corrections() if c.ids & ids and (not c.checks or check in c.checks)]


def corrections_behind(
    node: Node, changed: Mapping[Node, Iterable[Node]], suspects: set[Node], check: str
) -> list[Correction]:
    """Those of this step, or else of the nearest `suspects` that it rests on.

    `changed` has the steps that are new or take another formula, each with what it reads. The search stays among them.
    """
    level, seen = {node}, {node}
    while level:
        if found := corrections_of(level & suspects, check):
            return found
        level = {read for step in level for read in changed[step] if read in changed} - seen
        seen |= level
    return []


def corrections_refusing(faults: Iterable[Fault], plan: Plan) -> list[Correction]:
    names = {fault.name for fault in faults}
    return corrections_of((node for node in plan.nodes if names & {node.name, node.label.name}), plan.module.name)
