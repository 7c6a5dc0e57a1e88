"""The loads of a file with one input running through a range. What they take from other parts follows it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from clausewise.errors import Fault, InputError, Phrase
from clausewise.members.member import MemberPart
from clausewise.members.taking import sign_between
from clausewise.members.verdict import Load
from clausewise.plan.nodes import Node, Plan
from clausewise.values.columns import Column
from clausewise.values.forces import ratios_to
from clausewise.values.functions import Numbers
from clausewise.values.inputs import Source
from clausewise.values.many import Rows


@dataclass(frozen=True, eq=False)
class Variation:
    """One load."""

    plan: Plan
    inputs: Mapping[str, str]
    source: Source
    x: Node | None
    """None if the load does not have the varied input."""
    fellows: Mapping[Node, float]
    """The inputs that go with it, each with its ratio to it."""
    taken: Mapping[str, tuple[str, list[Variation]]]
    """For each input that another part supplies, its name there, and the loads that must agree on it."""

    @property
    def varies(self) -> bool:
        return bool(self.x) or any(load.varies for _, loads in self.taken.values() for load in loads)


def variations_of(
    parts: Iterable[MemberPart], varied: Callable[[MemberPart, Load], Node | None]
) -> dict[tuple[str, Load], Variation]:
    """By part and load. `varied` says which input of a load is the varied one. Bars stay as they are."""
    by_name = {part.name: part for part in parts}
    found: dict[tuple[str, Load], Variation] = {}

    def variation(part: MemberPart, load: Load) -> Variation:
        if (part.name, load) not in found:
            x, calculation, taken = varied(part, load), part.calculations[load], {}
            for name, one in calculation.taken.items():
                source, nodes = by_name[one.source.part], calculation.given_nodes[name]
                loads = [variation(source, own) for own in source.calculations if one.source.load in (None, own)]
                is_varied_there = any(own.x is source.plan.names[one.source.name] for own in loads)
                if nodes and x not in nodes and (name not in calculation.readings or is_varied_there):
                    taken[name] = one.source.name, loads
            found[part.name, load] = _variation(part, load, x, taken)
        return found[part.name, load]

    return {(part.name, load): variation(part, load) for part in by_name.values() for load in part.calculations}


def _variation(
    part: MemberPart, load: Load, x: Node | None, taken: Mapping[str, tuple[str, list[Variation]]]
) -> Variation:
    """The given inputs that go with the varied one keep their ratio to it. Without a ratio, the run refuses."""
    calculation, case = part.calculations[load], part.cases[load]
    given = (node for nodes in calculation.given_nodes.values() for node in nodes[:1])
    values = {n: value * float(n.label.unit.scale) for n in given if isinstance(value := calculation.value(n), float)}
    ratios = ratios_to(x, part.plan, values) if x else {}
    moving = {calculation.given_nodes[name][0] for name, (_, loads) in taken.items() if any(v.varies for v in loads)}
    keeps_ratios = ratios is not None and not any(moving.intersection(pair) for pair in part.plan.together)
    source = replace(case.source(), layers=(), keeps_ratios=keeps_ratios)
    return Variation(part.plan, calculation.typed, source, x, ratios or {}, taken)


class Sweep:
    """The rows of each load at these values of the varied input, or at each option of a choice."""

    def __init__(self, numbers: Numbers, scale: float = 1, plan_of: Callable[[Plan], Plan] = lambda plan: plan) -> None:
        """`scale` takes the numbers to the coherent system, and `plan_of` puts a check under another annex."""
        self._numbers, self._scale, self._plan_of = numbers, scale, plan_of
        self._rows: dict[Variation, Rows] = {}

    def rows(self, variation: Variation) -> Rows:
        if variation not in self._rows:
            plan = self._plan_of(variation.plan)
            taken = {name: self._taken(plan, name, *source) for name, source in variation.taken.items()}
            inputs = {**variation.inputs, **taken, **self._varied(variation)}
            self._rows[variation] = Rows(plan, inputs, [], variation.source)
        return self._rows[variation]

    def _varied(self, variation: Variation) -> dict[str, object]:
        if not (x := variation.x):
            return {}
        if x.label.choices:
            return {x.name: list(x.label.choices)}
        ratios = {x: 1.0, **variation.fellows}
        return {node.name: Column(self._numbers * ratio, self._scale) for node, ratio in ratios.items()}

    def _taken(self, plan: Plan, name: str, take: str, loads: list[Variation]) -> object:
        """A row has no value where the loads of the other part disagree."""
        rows = [self.rows(load) for load in loads]
        if not (node := rows[0].plan.names.get(take)):
            raise InputError(Fault(Phrase("This annex has no such value."), name=take))
        first, *others = (np.broadcast_to(own.value(node), len(self._numbers)) for own in rows)
        numbers = np.where(np.all([first == other for other in (first, *others)], axis=0), first, np.nan)
        if choices := node.label.choices:
            return [choices[int(index)] if np.isfinite(index) else "?" for index in numbers]
        sign = sign_between(node.label, plan.names[name].label) if name in plan.names else 1
        return Column(numbers * sign, float(node.label.unit.scale))
