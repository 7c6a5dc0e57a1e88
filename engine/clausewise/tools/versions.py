"""A clause as each annex has it: what `explain` and `annex diff` show."""

from __future__ import annotations

from dataclasses import dataclass

from clausewise.errors import ClausewiseError, Fault, InputError, quoted, suggest
from clausewise.plan.builder import listed_rules
from clausewise.rules.formats import EVIDENCE
from clausewise.rules.library import annex_files, listing_order
from clausewise.rules.model import Clause
from clausewise.rules.ruleset import RuleSet
from clausewise.trace.display import definition


@dataclass(frozen=True)
class Explanation:
    rules: RuleSet
    clause: Clause
    uses: list[str]
    used_by: list[str]
    versions: dict[str, list[str]]
    """For each distinct version in words, the annexes that have it."""


def version_lines(rules: RuleSet, id_: str, sources: bool = True) -> list[str]:
    """All that an annex has in force for a clause, its versions for single checks included."""
    if id_ not in rules.clauses:
        return ["(not in this annex)"]
    lines = clause_lines(rules.clauses[id_], sources)
    for (scoped_id, check), clause in rules.scoped.items():
        if scoped_id == id_:
            lines += [f"in {check}:", *(f"  {line}" for line in clause_lines(clause, sources))]
    return lines


def clause_lines(clause: Clause, sources: bool = True) -> list[str]:
    lines = definition(clause)
    if clause.kind == "input":
        lines = [f"an input, by default {lines[0]}" if lines else "an input"]
    if 0 < len(clause.choices) <= 8 or (clause.choices and clause.changed_by):
        lines.append(f"one of: {', '.join(clause.choices)}")
    if clause.replaces:
        where = f" in {', '.join(clause.checks)}" if clause.checks else ""
        but = f", but not in {', '.join(clause.exceptions)}" if clause.exceptions else ""
        lines.append(f"replaces {clause.replaces.text}{where}{but}")
    lines += [f"requires {rule.condition.text}" for rule in clause.requirements if rule.condition]
    for rule in clause.warnings:
        condition = f" if {rule.condition.text}" if rule.condition else ""
        lines.append(f"{'does not verify' if rule.is_unverified else 'warns'}{condition}: {rule.message}")
    if sources and (clause.source or clause.changed_by):
        lines.append(f"source: {source_of(clause)}")
    return lines


def source_of(clause: Clause) -> str:
    evidence = f" ({EVIDENCE[clause.evidence]})" if clause.evidence else ""
    return (clause.source or "none stated") + evidence


def differing_ids(first: RuleSet, second: RuleSet) -> list[str]:
    ids = {**first.clauses, **second.clauses}
    modules = list({**first.modules, **second.modules})
    differing = [id_ for id_ in ids if version_lines(first, id_, False) != version_lines(second, id_, False)]
    return sorted(differing, key=lambda id_: modules.index(ids[id_].module))


def known_rule_sets() -> list[RuleSet]:
    """Those of all sound annexes, the root first."""
    found = []
    for file in annex_files():
        try:
            found.append(listed_rules(file))
        except ClausewiseError:
            continue
    return sorted(found, key=lambda rules: listing_order(rules.annex.file))


def explain(name: str, chosen: RuleSet | None) -> Explanation:
    """Under the chosen annex; without one, under the first that has the clause."""
    every = list(dict.fromkeys([*known_rule_sets(), *([chosen] if chosen else [])]))
    searched = [chosen] if chosen else every
    ids = list(dict.fromkeys(id_ for rules in searched for id_ in rules.clauses))
    matches = [id_ for id_ in ids if name in (id_, id_.partition(".")[2])]
    if not matches:
        written = {c.written_id: c.id for rules in searched for c in reversed(rules.clauses.values()) if c.included_by}
        matches = [id_ for written_id, id_ in written.items() if name in (written_id, written_id.partition(".")[2])]
    if len(matches) != 1:
        cause = f"{quoted(name)} names several clauses." if matches else f"There is no clause {quoted(name)}."
        raise InputError(Fault(cause, hint=f"Use one of: {', '.join(matches)}." if matches else suggest(name, ids)))
    id_ = matches[0]
    rules = next(rules for rules in searched if id_ in rules.clauses)
    versions: dict[str, list[str]] = {}
    for other in every:
        versions.setdefault("\n".join(version_lines(other, id_)), []).append(other.annex.id)
    used_by = dict.fromkeys(clause.id for clause in rules.versions() if id_ in _uses(rules, clause))
    return Explanation(rules, rules.clauses[id_], _uses(rules, rules.clauses[id_]), list(used_by), versions)


def _uses(rules: RuleSet, clause: Clause) -> list[str]:
    ruled = list(clause.rule_formulas())
    names = (name for formula in clause.formulas() if formula not in ruled for name in formula.names)
    ids = (rules.resolve(name, clause.module) for name in names)
    return [id_ for id_ in dict.fromkeys(ids) if id_ and id_ != clause.id]
