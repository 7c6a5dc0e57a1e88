"""Puts the clause files of one annex into a rule set."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from clausewise.errors import Fault, suggest
from clausewise.reading.tree import Tree
from clausewise.reading.units import NUMBER, PURE
from clausewise.rules import formats
from clausewise.rules.dotted_names import DottedNames, read_selections, without_selections
from clausewise.rules.included_modules import WrittenOut, written_out
from clausewise.rules.model import Application, Clause, IncludedModule, Module, RuleFile
from clausewise.rules.module_reader import read_module
from clausewise.rules.notations import read_notations
from clausewise.rules.ruleset import RuleSet


def add_modules(rules: RuleSet, files: tuple[RuleFile, ...], for_including: tuple[RuleFile, ...], annex: str) -> None:
    # In the standard's order, which lists and starting files then follow.
    ordered = sorted(files, key=lambda file: file.tree["check"]["ref"].text)
    written = [_written_out(file, _included_by(file, for_including)) for file in ordered]
    for file in written:
        rules.faults += file.faults
        rules.included += file.included
        rules.selections += read_selections(file.tree, file.included, rules.faults)
    added = []
    for file in written:
        tree = file.tree
        if "module" not in tree or "takes" in tree:
            rules.faults += formats.MODULE.faults(tree, "") if tree.value else ()
            continue
        module, clauses, faults = _read(file, dotted_names_of(tree["module"].text, rules, tree), annex)
        rules.faults += faults
        if module.name in rules.modules:
            cause = f"{rules.modules[module.name].place} has this name too."
            rules.faults.append(Fault(cause, tree["module"].place, module.name))
            continue
        rules.modules[module.name] = module
        rules.clauses.update((clause.id, clause) for clause in clauses)
        read_notations(tree, rules)
        added.append(tree)
    for tree in added:
        rules.faults += _unknown_references(tree, rules)


def _included_by(file: RuleFile, for_including: tuple[RuleFile, ...]) -> tuple[RuleFile, ...]:
    """Only those that it names, so that it is written out once whatever else is loaded. All, if one is unknown."""
    named = {entry["module"].text for entry in file.tree["includes"].entries.values() if "module" in entry}
    found = tuple(other for other in for_including if other.module in named)
    return found if len(found) >= len(named) else for_including


@lru_cache(maxsize=256)
def _written_out(file: RuleFile, for_including: tuple[RuleFile, ...]) -> WrittenOut:
    found = written_out(file.tree, for_including)
    return WrittenOut(found.tree, (*file.included, *found.included), (*file.parsed[1], *found.faults))


@lru_cache(maxsize=256)
def _read(file: WrittenOut, names: DottedNames, annex: str) -> tuple[Module, list[Clause], list[Fault]]:
    """Once for all annexes that are laid over it."""
    tree = names.spelt_out(without_selections(file.tree, names.selections), formats.MODULE)
    faults = list(formats.MODULE.faults(tree, ""))
    module, clauses = read_module(tree, annex, faults)
    return module, [with_its_include(clause, file.included) for clause in clauses], faults


def dotted_names_of(module: str, rules: RuleSet, tree: Tree | None = None) -> DottedNames:
    """Its formulas may look into its own includes, and into those of the checks that it includes."""
    if tree:
        checks = [entry["check"].text or name for name, entry in tree["includes"].entries.items()]
    else:
        checks = [include.check for include in rules.includes(module)]
    included = tuple(use for use in rules.included if use.host in (module, *checks))
    return DottedNames(module, included, tuple(s for s in rules.selections if s.host == module))


def with_its_include(clause: Clause, included: Iterable[IncludedModule]) -> Clause:
    for use in included:
        for own, name in use.names.items() if use.host == clause.module else ():
            if name == clause.name:
                return replace(clause, included_by=use, written_name=own)
    return clause


def inherit_from_applied(rules: RuleSet) -> None:
    """An application without a unit or choices takes those of the clause that it applies.

    A pure number stays one, also where the applied clause shows it in per cent.
    """

    def applied_by(clause: Clause) -> Clause | None:
        states_nothing = clause.unit == PURE and not clause.choices
        id_ = isinstance(clause.body, Application) and rules.resolve(clause.body.target.text, clause.module)
        return rules.clauses[id_] if id_ and states_nothing else None

    for clause in list(rules.clauses.values()):
        chain = [clause]
        while isinstance(chain[-1].body, Application) and (applied := applied_by(chain[-1])) and applied not in chain:
            chain.append(applied)
        if (last := chain[-1]) is not clause and (last.choices or last.unit.dimension != NUMBER):
            rules.clauses[clause.id] = replace(clause, unit=last.unit, choices=last.choices)


def keep_units(rules: RuleSet, earlier_edition: RuleSet) -> None:
    """Where an edition puts a formula in place of an application, the unit of the applied clause stays."""
    for id_, earlier in earlier_edition.clauses.items():
        clause = rules.clauses.get(id_)
        if clause and isinstance(earlier.body, Application) and clause.unit == PURE and not clause.choices:
            rules.clauses[id_] = replace(clause, unit=earlier.unit, choices=earlier.choices)


def _unknown_references(tree: Tree, rules: RuleSet) -> Iterable[Fault]:
    for used in (*tree["uses"].members, *tree["extends"].members):
        if "." in used.text and used.text not in rules.clauses:
            yield Fault("There is no such clause.", used.place, used.text, suggest_id(used.text, rules, rules.clauses))
        elif "." not in used.text and used.text not in rules.modules:
            yield Fault("There is no such module.", used.place, used.text, suggest(used.text, rules.modules))
    for other in (*tree["follows"].members, *tree["check"]["covered_with"].members):
        if other.text not in rules.checks:
            yield Fault("There is no such check.", other.place, other.text, suggest(other.text, rules.checks))


def suggest_id(id_: str, rules: RuleSet, existing: Iterable[str]) -> str:
    known = sorted({spelling for known in existing for spelling in (known, rules.clauses[known].written_id)})
    same_name = [other for other in known if other.partition(".")[2] == id_.rpartition(".")[2]]
    return f"Did you mean {' or '.join(same_name)}?" if same_name else suggest(id_, known)
