"""A clause as each annex has it: what `explain` and `annex diff` show."""

from __future__ import annotations

from dataclasses import dataclass

from clausewise.errors import ClausewiseError, Fault, InputError, quoted, suggest
from clausewise.plan.builder import listed_rules
from clausewise.rules.formats import EVIDENCE
from clausewise.rules.library import annex_files, listing_order, reading_once
from clausewise.rules.model import Clause
from clausewise.rules.ruleset import RuleSet
from clausewise.tools.as_written import binding_lines, includes_by_id, written_clause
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
        if include := includes_by_id(rules).get(id_):
            return binding_lines(include, sources) or ["as its clause file binds it"]
        return _lines_of_all_includes(rules, id_, sources) or ["(not in this annex)"]
    lines = clause_lines(rules.clauses[id_], sources)
    for (scoped_id, check), clause in rules.scoped.items():
        if scoped_id == id_:
            lines += [f"in {check}:", *(f"  {line}" for line in clause_lines(clause, sources))]
    return lines


def _lines_of_all_includes(rules: RuleSet, written_id: str, sources: bool) -> list[str]:
    """The rule as it is written, then each include for which it is another."""
    clauses = [rules.clauses[id_] for id_ in rules.ids_of(written_id)]
    written = written_clause(clauses[0], rules) if clauses else None
    lines = clause_lines(written, sources) if written else []
    for clause in clauses:
        is_scoped = any(id_ == clause.id for id_, _ in rules.scoped)
        if not written or is_scoped or _outline(clause) != _outline(written):
            lines += [f"{clause.id}:", *(f"  {line}" for line in version_lines(rules, clause.id, sources))]
    return lines


def _outline(clause: Clause) -> object:
    return clause.place, len(clause.requirements), len(clause.warnings)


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
    ids = {**first.clauses, **second.clauses, **includes_by_id(first), **includes_by_id(second)}
    modules = list({**first.modules, **second.modules})
    differing = [id_ for id_ in ids if version_lines(first, id_, False) != version_lines(second, id_, False)]
    return sorted(differing, key=lambda id_: modules.index(id_.partition(".")[0]))


@reading_once()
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
        ids += dict.fromkeys(c.written_id for rules in searched for c in rules.clauses.values() if c.included_by)
        matches = [id_ for id_ in ids if name in (id_, id_.partition(".")[2])]
        matches = matches or next(filter(None, (rules.ids_of(name) for rules in searched)), [])
    if len(matches) != 1:
        raise InputError(_not_one_clause(name, matches, ids, searched[0]))
    id_ = matches[0]
    rules = next(rules for rules in searched if rules.ids_of(id_))
    versions: dict[str, list[str]] = {}
    for other in every:
        versions.setdefault("\n".join(version_lines(other, id_)), []).append(other.annex.id)
    own = rules.ids_of(id_)
    clause = rules.clauses[own[0]]
    uses = _uses(rules, clause)
    used_by = [other.id for other in rules.versions() if own[0] in _uses(rules, other)]
    if id_ not in rules.clauses:
        clause = written_clause(clause, rules) or clause
        uses, used_by = ([_written_id(rules, each) for each in found] for found in (uses, used_by))
    return Explanation(rules, clause, list(dict.fromkeys(uses)), list(dict.fromkeys(used_by)), versions)


def _written_id(rules: RuleSet, id_: str) -> str:
    clause = rules.clauses[id_]
    return rules.clauses[f"{clause.module}.{clause.part_of or clause.name}"].written_id


def _not_one_clause(name: str, matches: list[str], ids: list[str], rules: RuleSet) -> Fault:
    if matches:
        return Fault(f"{quoted(name)} names several clauses.", hint=f"Use one of: {', '.join(matches)}.")
    selection = next((one for one in rules.selections if name == f"{one.host}.{one.name}"), None)
    if selection or name in includes_by_id(rules):
        place = rules.modules[name.partition(".")[0]].place.file
        return Fault(f"{quoted(name)} is an include, not a clause.", hint=f"It stands under 'includes' in {place}.")
    of_the_module = [id_ for id_ in ids if id_.partition(".")[0] == name]
    hint = f"The module has: {', '.join(of_the_module)}." if of_the_module else suggest(name, ids)
    return Fault(f"There is no clause {quoted(name)}.", hint=hint)


def _uses(rules: RuleSet, clause: Clause) -> list[str]:
    ruled = list(clause.rule_formulas())
    names = (name for formula in clause.formulas() if formula not in ruled for name in formula.names)
    ids = (rules.resolve(name, clause.module) for name in names)
    return [id_ for id_ in dict.fromkeys(ids) if id_ and id_ != clause.id]
