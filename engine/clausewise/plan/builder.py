"""Builds the plan of a check. It is built once for each state of the rule files, and reused."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from functools import lru_cache

from clausewise.errors import Fault, Place, RuleError, by_place
from clausewise.plan.includes import JoiningInstances, refuse_unreached_changes
from clausewise.plan.naming import name_nodes
from clausewise.plan.nodes import APPLIED, Node, Plan
from clausewise.plan.ordering import ordered, refuse_cycles
from clausewise.plan.sums import mark_terms
from clausewise.plan.validate import validate
from clausewise.reading.formula import Expr, Formula
from clausewise.reading.quantities import fold
from clausewise.rules.library import AnnexName
from clausewise.rules.model import Cases, Check, Module, Notation, RuleFile
from clausewise.rules.overlay import load_rules
from clausewise.rules.ruleset import RuleSet
from clausewise.shipped import is_shipped


def sound_rules(annex: AnnexName) -> RuleSet:
    """The rule set under an annex, or a RuleError with all its faults."""
    return validated(load_rules(annex))


def listed_rules(annex: RuleFile) -> RuleSet:
    """For listing only. Validating each shipped annex once more would take seconds."""
    rules = load_rules(annex)
    return rules if is_shipped(annex.path) and not rules.faults else validated(rules)


def validated(rules: RuleSet) -> RuleSet:
    if rules.faults or validate(rules):
        raise RuleError(*rule_faults(rules))
    return rules


def plan_for(check: str, annex: AnnexName, place: Place | None = None) -> Plan:
    """The plan's rule set may hold only what the check reaches."""
    rules = load_rules(annex, for_check=str(check))
    if rules.faults or validate(rules) or fold(str(check)) not in map(fold, rules.annex.covers):
        # A refusal speaks of the whole annex.
        rules = sound_rules(annex)
    return build_plan(rules, rules.find_check(check, place))


def rule_faults(rules: RuleSet) -> list[Fault]:
    """Every fault of a rule set, in each check that its annex covers, by file and line."""
    faults = [*rules.faults, *validate(rules)]
    for check in rules.annex.covers:
        try:
            build_plan(rules, check)
        except RuleError as error:
            faults += error.faults
    return by_place(faults)


@lru_cache(maxsize=512)
def build_plan(rules: RuleSet, name: str) -> Plan:
    module = rules.modules[name]
    assert module.check
    return _plan(rules, module, module.check)


@lru_cache(maxsize=512)
def notation_plan(rules: RuleSet, notation: Notation) -> Plan:
    """The plan whose results are the notation's parts."""
    parts = tuple(Formula(name, Expr("name", word=name), notation.place) for name, _ in notation.parts)
    return _plan(rules, rules.modules[notation.module], Check("", parts, (), (), (), (), ()))


def _plan(rules: RuleSet, module: Module, check: Check) -> Plan:
    name = module.name
    instances = JoiningInstances(rules, name)
    lineage = rules.lineage(name)
    goals = _names(goal for chapter in check.chapters for goal in chapter.goals)
    wanted = {
        "results": _names(check.results),
        "verifications": [clause.id for clause in rules.verifications(name)],
        "details": _names(check.details),
        "sketch": _names(check.drawn_formulas()),
        "goals": [goal for goal in goals if rules.include_of(goal, name)],
        "options": _names(f for c in rules.clauses.values() if c.module in lineage for f in c.option_formulas()),
    }
    found = {role: {n: node for n in names if (node := instances.named(n))} for role, names in wanted.items()}
    brought = instances.bring()
    instances.settle_rules()
    for clause in rules.clauses.values():
        if clause.changed_by and clause.module in rules.visible_modules(name):
            instances.named(clause.id)  # so that a cycle in an annex shows even if nothing uses it
    refuse_cycles(instances.nodes, [annex.id for annex in rules.chain])
    final = _merge_aliases(instances.nodes, [*(n for named in found.values() for n in named.values()), *brought.nodes])
    instances.close_gates(final)
    if brought.checks:
        refuse_cycles(instances.nodes, [annex.id for annex in rules.chain])
    brought.follow(final)
    kept = {role: {n: final[node] for n, node in nodes.items()} for role, nodes in found.items()}
    roots = [*(node for named in kept.values() for node in named.values()), *brought.nodes]
    nodes = ordered(roots, _reading_order(rules, name))
    if brought.checks:
        refuse_unreached_changes(nodes, rules, name, brought)
    mark_terms(nodes, roots)
    names = name_nodes(nodes, rules, name, brought)
    for node in nodes:
        node.id = instances.id_of(node)
    displaced = _displaced(nodes, rules)
    idle = {
        clause.name: clause
        for clause in reversed(rules.clauses.values())
        if clause.name not in names and clause.kind != "verification" and not clause.part_of
        if clause.module in (lineage if clause.kind == "input" else rules.visible_modules(name))
        or clause.id in displaced
    }
    results = list(dict.fromkeys([*kept["results"].values(), *brought.to_provide]))
    verifications = list(dict.fromkeys([*brought.verifications, *kept["verifications"].values()]))
    if brought.checks or any(node.label.included_by for node in verifications):
        verifications.sort(key=lambda node: _place_among(goals, node))
    details, refs = list(kept["details"].values()), kept["sketch"] | kept["options"]
    return Plan(
        rules, module, check, nodes, names, idle, results, details, verifications, refs, brought.checks, kept["goals"]
    )


def _displaced(nodes: list[Node], rules: RuleSet) -> set[str]:
    """The ids that were read by the formulas that an annex has replaced. A case may give them under any annex."""
    in_use = {node.clause.id for node in nodes}
    pending = [node.clause.recommended for node in nodes if node.clause.recommended]
    found: set[str] = set()
    for clause in pending:
        for name in _names(clause.value_formulas()):
            id_ = rules.resolve(name, clause.module)
            if id_ and id_ not in in_use and id_ not in found:
                found.add(id_)
                pending.append(rules.clauses[id_].recommended or rules.clauses[id_])
    return found


def _names(formulas: Iterable[Formula]) -> list[str]:
    return [name for formula in formulas for name in formula.names]


def _place_among(goals: list[str], verification: Node) -> int:
    """Where the chapters name it, or else its check."""
    named = [name for name in (verification.full_name, verification.include) if name in goals]
    of_its_check = [index for index, goal in enumerate(goals) if goal.partition(".")[0] == verification.include]
    return goals.index(named[0]) if named else of_its_check[0] if of_its_check else len(goals)


def _reading_order(rules: RuleSet, check: str) -> Callable[[Node], int]:
    """The order of the clause files, which is the standard's, with the verifications last.

    What an annex adds, and what belongs to another check, has no place of its own in it.
    """
    modules = rules.visible_modules(check)
    lineage = rules.lineage(check)
    modules = [*(module for module in modules if module not in lineage), *reversed(lineage)]
    in_files = [c for module in modules for c in rules.clauses.values() if c.module == module and not c.is_added]
    ranks = {clause.id: rank for rank, clause in enumerate(in_files)}

    def rank(node: Node) -> int:
        own = len(ranks) if node.path else ranks.get(node.label.id, len(ranks))
        return own + (len(ranks) + 1 if node.label.kind == "verification" else 0)

    return rank


def _merge_aliases(nodes: list[Node], roots: list[Node]) -> dict[Node, Node]:
    """Drop the nodes that only pass a value on, and give the node that stands for each.

    Of `F_2: {apply: F, with: {D: D_2}}`, the binding of D goes, and its readers read D_2. The node F_2 goes too,
    and the F that it applies takes its name. So the trace has one step, F_2, with the formula of F.
    """
    passes: dict[Node, Node] = {}
    users = Counter([*roots, *(ref for node in nodes for ref in set(node.refs.values()) - {node})])
    for node in nodes:
        clause = node.clause
        has_own_rules = clause.when or clause.requirements or clause.warnings or clause.provision
        if node.is_binding and isinstance(clause.body, Cases) and (formula := clause.body.cases[0].formula):
            if formula.expr.op == "name" and formula.expr.word in node.refs:
                passes[node] = node.refs[formula.expr.word]
        elif (applied := node.refs.get(APPLIED)) and not has_own_rules:
            is_free = applied.label is applied.clause and not applied.is_binding and APPLIED not in applied.refs
            if is_free and (applied.path not in ((), node.path) or users[applied] == 1):
                applied.label, applied.path, applied.owners = clause, node.path, node.owners
                passes[node] = applied
    final = {}
    for node in nodes:
        final[node] = node
        while final[node] in passes:
            final[node] = passes[final[node]]
    for node in nodes:
        node.refs = {name: final[ref] for name, ref in node.refs.items()}
    return final
