"""The nationally determined parameters of an annex, and what it says of each."""

from __future__ import annotations

from clausewise.plan.builder import build_plan
from clausewise.rules.model import Clause
from clausewise.rules.ruleset import RuleSet
from clausewise.values.evidence import is_unstated


def parameters_of(rules: RuleSet, check: str) -> list[Clause]:
    """Those that the check can use, in the version that holds there."""
    nodes = build_plan(rules, check).nodes
    found = dict.fromkeys(clause for node in nodes for clause in (node.clause, node.label) if clause.national)
    order = list(rules.clauses)
    in_order = sorted(found, key=lambda clause: order.index(clause.id))
    return [clause for clause in in_order if not is_repetition(clause, rules)]


def is_repetition(clause: Clause, rules: RuleSet) -> bool:
    """Whether it is a rule of an included module, and the first include has it from the same place."""
    first = rules.clauses[rules.ids_of(clause.written_id)[0]] if clause.included_by else clause
    return first.id != clause.id and (first.place, first.stated_by) == (clause.place, clause.stated_by)


def national_parameters(rules: RuleSet) -> dict[str, list[str]]:
    """The id of each, with the checks that use it."""
    used: dict[str, list[str]] = {
        id_: [] for id_, c in rules.clauses.items() if c.national and not is_repetition(c, rules)
    }
    for check in rules.checks:
        for id_ in dict.fromkeys(clause.id for clause in parameters_of(rules, check)):
            used.setdefault(id_, []).append(check)
    return used


def versions_in_use(rules: RuleSet) -> dict[Clause, list[str]]:
    """Each version of a parameter, with the covered checks that use it."""
    used: dict[Clause, list[str]] = {}
    for check in rules.annex.covers:
        for clause in parameters_of(rules, check):
            used.setdefault(clause, []).append(check)
    order = list(rules.clauses)
    return dict(sorted(used.items(), key=lambda pair: order.index(pair[0].id)))


def unstated_parameters(rules: RuleSet) -> dict[str, list[str]]:
    """For each covered check that has any."""
    found = {}
    for check in rules.annex.covers:
        if ids := [clause.written_id for clause in parameters_of(rules, check) if is_unstated(clause, rules)]:
            found[check] = list(dict.fromkeys(ids))
    return found
