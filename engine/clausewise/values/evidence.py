"""What a result rests on: the national values that nobody has stated, and those that are from memory."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from clausewise.errors import Phrase
from clausewise.plan.nodes import Node, Plan
from clausewise.rules.model import Branch, Clause
from clausewise.rules.ruleset import RuleSet


@dataclass(frozen=True)
class Evidence:
    """Clause ids, in the order of the calculation."""

    unstated: tuple[str, ...]
    memory: tuple[str, ...]
    caveat: str = ""
    """What the annex says of all its results."""

    @staticmethod
    def of_all(each: Iterable[Evidence]) -> Evidence:
        found = list(each)
        unstated = dict.fromkeys(id_ for evidence in found for id_ in evidence.unstated)
        memory = dict.fromkeys(id_ for evidence in found for id_ in evidence.memory)
        return replace(found[-1], unstated=tuple(unstated), memory=tuple(memory))

    def to_dict(self) -> dict[str, list[str]]:
        return {"unstated": list(self.unstated), "memory": list(self.memory)}

    def caveats(self) -> list[str]:
        """What every output says under the verdict."""
        found = [self.caveat] if self.caveat else []
        if self.unstated:
            found.append(
                Phrase("Not stated by the annex, so taken as recommended: {ids}.", ids=", ".join(self.unstated))
            )
        if self.memory:
            found.append(Phrase("From memory, not confirmed by a source: {ids}.", ids=", ".join(self.memory)))
        return found


def is_unstated(clause: Clause, rules: RuleSet) -> bool:
    """An annex that calls a value unknown has not stated it either."""
    is_inherited = len(rules.chain) > 1 and clause.stated_by == rules.chain[0].id
    return clause.national and (is_inherited or clause.evidence == "unknown")


def evidence_of(plan: Plan, computed: Collection[Node], taken: Iterable[tuple[Node, Branch]]) -> Evidence:
    """`computed` are the nodes on the path taken whose value was not given."""
    branches: dict[Node, set[str]] = {}
    for node, branch in taken:
        branches.setdefault(node, set()).add(branch.evidence or node.clause.evidence)
    # A rule of an included module is named once, by its first use.
    unstated: dict[str, str] = {}
    memory: dict[str, str] = {}
    for node in plan.nodes:
        if node not in computed:
            continue
        for clause in (node.clause, node.label):
            own = branches.get(node, {clause.evidence}) if clause is node.clause else {clause.evidence}
            if is_unstated(clause, plan.rules) or (clause.national and "unknown" in own):
                unstated.setdefault(clause.written_id, clause.id)
            if "memory" in own:
                memory.setdefault(clause.written_id, clause.id)
    return Evidence(tuple(unstated.values()), tuple(memory.values()), plan.rules.annex.caveat)
