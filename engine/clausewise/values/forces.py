"""Which inputs are forces, and what becomes of one when the force that it goes with is changed.

The clause files pair them with `goes_with`. The input that has the key is the *follower*, the other its *leader*.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from clausewise.errors import Phrase, quoted
from clausewise.plan.nodes import Node, Plan
from clausewise.reading.units import Unit, read_unit
from clausewise.rules.model import Cases, Clause

_KINDS = [read_unit(unit).dimension for unit in ("N", "N*m", "N/m")]


def is_force_unit(unit: Unit) -> bool:
    """Of a force or a moment, whole or per unit of width."""
    return unit.dimension in _KINDS


def is_force(clause: Clause) -> bool:
    return clause.kind == "input" and is_force_unit(clause.unit)


def is_bound(follower: Node, leader: Node) -> bool:
    """Whether the follower's value is limited by its leader's, and so means nothing beside another."""
    return leader.name in _names_in_rules(follower)


def details_of(follower: Node, plan: Plan) -> list[Node]:
    """The inputs that only describe it, such as where a load stands."""
    nodes = (plan.names[name] for name in _names_in_rules(follower) if name in plan.names)
    return [node for node in nodes if node.label.group == follower.label.group and not is_force(node.label)]


def ratios_to(node: Node, plan: Plan, values: Mapping[Node, float]) -> dict[Node, float] | None:
    """Of the given `values` that follow this one. None if there are such, and it has no size to be in ratio to."""
    linked = [node]
    for leader in linked:
        linked += [one for one, other in plan.together if other is leader and one in values and one not in linked]
    if own := values.get(node):
        return {follower: values[follower] / own for follower in linked[1:]}
    return None if any(values[follower] or is_bound(follower, node) for follower in linked[1:]) else {}


@dataclass
class Borrowed:
    """The inputs that were written for another load, by name."""

    withheld: dict[str, str] = field(default_factory=dict)
    """Those that are safely left out, each with the warning that says so."""
    refused: dict[str, tuple[str, str]] = field(default_factory=dict)
    """Those that can neither stay nor go, each with its leader's name and the cause."""


def borrowed(plan: Plan, layers: Sequence[Mapping[str, str]], read: Callable[[str, Clause], float | None]) -> Borrowed:
    """Each of the `layers` holds over those before it. `read` gives None for a text that has no value."""

    def latest(node: Node, among: Sequence[Mapping[str, str]]) -> tuple[int, str, float | None]:
        for depth in reversed(range(len(among))):
            for name in among[depth].keys() & {node.name, node.label.id}:
                return depth, name, read(among[depth][name], node.label)
        return -1, "", None

    found = Borrowed()
    for follower, leader in plan.together if len(layers) > 1 else ():
        (depth, name, own), (changed_at, other, new) = latest(follower, layers), latest(leader, layers)
        old = latest(leader, layers[: depth + 1])[2]
        if own is None or new is None or changed_at <= depth or new == old:
            continue
        bound, named = is_bound(follower, leader), {"name": name, "other": other, "text": quoted(layers[depth][name])}
        if not bound and not own:
            continue
        if (bound or _defaults_to(follower, leader)) and abs(own) <= abs(new if old is None else old):
            text = Phrase("{text} is not used, since it goes with another {other}. Give it beside this one.", **named)
            found.withheld[name] = text
            for detail in details_of(follower, plan):
                if 0 <= (at := latest(detail, layers))[0] < changed_at:
                    found.withheld[at[1]] = ""
        # One that was written without its leader is meant for all loads. Beside a smaller leader it is safe.
        elif bound or not (old is None or (old * new >= 0 and abs(new) <= abs(old))):
            cause = Phrase("{text} goes with another {other}, so it does not hold for this load.", **named)
            found.refused[name] = other, cause
    return found


def _names_in_rules(node: Node) -> set[str]:
    rules = (rule for rule in node.label.requirements if rule.only_if_given)
    return {name for rule in rules if rule.condition for name in rule.condition.names} - {node.name}


def _defaults_to(follower: Node, leader: Node) -> bool:
    body = follower.label.body
    return isinstance(body, Cases) and all(case.formula and case.formula.text == leader.name for case in body.cases)
