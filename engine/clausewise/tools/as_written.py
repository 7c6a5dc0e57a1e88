"""The rules that the rule set holds only in written-out form, as their files have them."""

from __future__ import annotations

from dataclasses import replace

from clausewise.rules.clause_reader import read_clause
from clausewise.rules.included_modules import SECTIONS
from clausewise.rules.model import Clause, Include
from clausewise.rules.revision import Revision
from clausewise.rules.ruleset import RuleSet


def written_clause(clause: Clause, rules: RuleSet) -> Clause | None:
    """The rule of an included module in that module's names, with all that annexes say of it by that id."""
    if not (use := clause.included_by):
        return None
    found, name = None, clause.written_name
    for annex in rules.chain:
        inherited = (other for file in annex.clause_files if isinstance(file, Revision) for other in file.for_including)
        modules = [file.tree for file in (*annex.clause_files, *inherited) if file.module == use.module][:1]
        entries = [tree[section][name] for tree in modules for section in SECTIONS if name in tree[section]]
        for section in ("add", "override"):
            entries += [e for e in annex.file.tree[section][clause.written_id].members if "checks" not in e]
        for entry in entries:
            blank = Clause(use.module, name, clause.kind, entry.place, annex.id, choices=clause.choices)
            found = read_clause(entry, found or blank, annex.id, [])
    if not found:
        return None
    uses = (rules.clauses[id_].included_by for id_ in rules.ids_of(clause.written_id))
    labels = " and ".join(each.label for each in uses if each)
    title = found.title.replace("{label}", labels) if "{label}" in found.title else f"{found.title} {labels}"
    said = {key: getattr(clause, key) for key in ("stated_by", "source", "evidence")}
    is_its_version = clause.place == found.place
    return replace(found, title=title, unit=clause.unit, **(said if is_its_version else {}))


def as_written(clause: Clause, rules: RuleSet) -> Clause:
    """The rule for all includes, unless an annex has set this one apart."""
    written = written_clause(clause, rules)
    return written if written and written.place == clause.place else clause


def includes_by_id(rules: RuleSet) -> dict[str, Include]:
    return {f"{name}.{each.name}": each for name, module in rules.modules.items() for each in module.includes}


def binding_lines(include: Include, sources: bool = True) -> list[str]:
    """What annexes have bound for an included check."""
    formulas = dict(include.bindings)
    return [
        f"{name} = {formulas[name].text}" + f"  ({said.annex}: {said.source or 'no source'})" * sources
        for name, said in dict(include.bound_by).items()
    ]
