"""Lays a chain of annexes over the clause files."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from clausewise.errors import Fault, Phrase, RuleError, quoted, suggest
from clausewise.reading.formula import is_name
from clausewise.reading.quantities import fold
from clausewise.reading.shapes import FormulaText, ListOf, Record, Shape
from clausewise.reading.tree import Tree
from clausewise.reading.units import describe
from clausewise.rules import formats
from clausewise.rules.adding_modules import (
    add_modules,
    dotted_names_of,
    inherit_from_applied,
    keep_units,
    suggest_id,
    with_its_include,
)
from clausewise.rules.clause_reader import BODY_KEYS, read_clause, read_names
from clausewise.rules.compat.name_clashes import make_room_for_clause, make_room_for_module, make_room_in_uses
from clausewise.rules.compat.twins import (
    is_only_kept,
    reaching_the_twins,
    replace_for_the_twins,
    restated_for_the_twins,
)
from clausewise.rules.feeding import bind_anew
from clausewise.rules.included_modules import each_included, with_entries
from clausewise.rules.library import (
    AnnexName,
    annex_chain,
    annex_id,
    clause_files,
    find_annex,
    shipped_namesake,
    yaml_faults,
)
from clausewise.rules.model import Annex, Clause, Kind, RuleFile
from clausewise.rules.module_reader import name_fault
from clausewise.rules.notations import add_parts
from clausewise.rules.reach import Layers, modules_out_of_reach
from clausewise.rules.ruleset import RuleSet
from clausewise.shipped import is_shipped


def load_rules(annex: AnnexName, for_check: str = "") -> RuleSet:
    """The rule set under an annex, as the files stand now. It carries the faults that were found.

    With `for_check`, it may lack the modules that this check does not reach.
    """
    layers = tuple((file, clause_files(file)) for file in annex_chain(annex))
    return overlay(layers, modules_out_of_reach(layers, for_check))


@lru_cache(maxsize=512)
def overlay(layers: Layers, left_out: frozenset[str] = frozenset()) -> RuleSet:
    root = layers[0][0]
    if not layers[0][1]:
        faults = [*yaml_faults(root), *(formats.ANNEX.faults(root.tree, "") if root.tree.value else ())]
        if root.tree.entries:
            faults.append(Fault("The key 'extends' is missing.", root.tree.place, hint="Name the annex it builds on."))
        raise RuleError(*faults)
    rules = RuleSet()
    for_including: list[RuleFile] = []
    for file, modules in layers:
        in_reach = tuple(module for module in modules if module.module not in left_out)
        for_including += [module for module in in_reach if module.is_for_including]
        _Layer(rules, file, left_out).lay(in_reach, tuple(for_including))
    add_parts(rules)
    rules.is_filled = True
    return rules


class _Layer:
    def __init__(self, rules: RuleSet, file: RuleFile, left_out: frozenset[str]) -> None:
        self.rules, self.file, self.faults, self.left_out = rules, file, rules.faults, left_out
        self.id = annex_id(file)
        self.is_own = not is_shipped(file.path)

    def lay(self, module_files: tuple[RuleFile, ...], for_including: tuple[RuleFile, ...]) -> None:
        tree, rules = self.file.tree, self.rules
        self.check_shape(self.file, formats.ANNEX)
        if any(fold(annex.id) == fold(self.id) for annex in rules.chain):
            self.fault(tree["annex"], "annex", "An annex that it extends has the same id.", "Choose another.")
        if self.is_own:
            self.make_room(module_files)
        checks_before = rules.checks
        add_modules(rules, module_files, for_including, self.id)
        inherit_from_applied(rules)
        if self.is_own and tree["revises"].text:
            keep_units(rules, load_rules(find_annex(tree["revises"].text, self.file.path.parent)))
        before = dict(rules.clauses)
        existing = set(before)
        self.name_additions()
        for id_, entry in self.entries("add"):
            self.add(id_, self.spelt_out(entry, id_))
        inherit_from_applied(rules)
        for statement in tree["keep"].members:
            self.keep(statement, existing)
        for id_, entries in self.entries("override"):
            self.override_all(id_, entries, existing)
        if self.is_own:
            self.carry_over_to_twins(module_files, before)
        self.add_results(tree["results"])
        self.describe([check for check in rules.checks if check not in checks_before], module_files)

    def carry_over_to_twins(self, module_files: tuple[RuleFile, ...], before: dict[str, Clause]) -> None:
        rules, tree = self.rules, self.file.tree
        for implied in (restated_for_the_twins(rules, module_files), reaching_the_twins(rules, tree, before)):
            for id_, entry in implied:
                self.override(id_, entry, is_kept=is_only_kept(entry))
                rules.clauses[id_] = replace(rules.clauses[id_], is_carried_over=True)
        replace_for_the_twins(rules, tree)

    def name_additions(self) -> None:
        """What is added to an included module gets its names first, since one addition may read another."""
        added = self.file.tree["add"].entries

        def added_to(module: str) -> dict[str, Tree]:
            return {id_.partition(".")[2]: entry for id_, entry in added.items() if id_.startswith(f"{module}.")}

        self.rules.included = [
            with_entries(use, entries) if (entries := added_to(use.module)) else use for use in self.rules.included
        ]

    def entries(self, section: str) -> list[tuple[str, Tree]]:
        """By the ids of the rule set."""
        written = {id_: entry for id_, entry in self.file.tree[section].entries.items() if not self.is_left_out(id_)}
        included = [use for use in self.rules.included if use.module not in self.rules.modules]
        return each_included(written, included, formats.CHANGES, self.faults)

    def spelt_out(self, tree: Tree, id_: str, shape: Shape = formats.CHANGES) -> Tree:
        return dotted_names_of(id_.partition(".")[0], self.rules).spelt_out(tree, shape)

    def override_all(self, id_: str, entries: Tree, existing: set[str]) -> None:
        if not entries.members:
            self.fault(entries, id_, "The override changes nothing.", "Give a formula, or remove the line.")
        elif id_ in existing:
            for entry in sorted(entries.members, key=lambda member: "checks" in member):
                self.override(id_, entry)
        elif not bind_anew(self.rules, id_, entries, self.id):
            hint = suggest_id(id_, self.rules, existing) or "A new clause goes under 'add'."
            self.fault(entries, id_, "There is no such clause to override.", hint)

    def is_left_out(self, id_: str) -> bool:
        return id_.partition(".")[0] in self.left_out

    def make_room(self, module_files: tuple[RuleFile, ...]) -> None:
        for file in module_files:
            make_room_for_module(self.rules, file.module, file.tree["module"].place)
        for file in module_files:
            make_room_in_uses(self.rules, file, module_files)
        for id_, entry in self.file.tree["add"].entries.items():
            module, _, name = id_.partition(".")
            make_room_for_clause(self.rules, module, name, entry.place)
        if shipped_namesake(self.file):
            cause = Phrase("This release ships an annex with this id too. Yours is the one in use.")
            hint = Phrase("Give yours another id, to tell the two apart.")
            self.rules.yielded[self.id] = Fault(cause, self.file.tree["annex"].place, self.id, hint)

    def keep(self, statement: Tree, existing: set[str]) -> None:
        """An override that changes nothing but what is said of the value."""
        said = {key: statement[key] for key in ("source", "evidence")}
        said |= {"checks": statement["checks"]} if "checks" in statement else {}
        overrides = self.file.tree["override"]
        for member in statement["ids"].members:
            ids = [id_ for id_ in self.rules.ids_of(member.text) if id_ in existing]
            if ids and any(_sets_everywhere(entry) for entry in overrides[member.text].members):
                self.fault(member, member.text, "The annex both keeps and overrides it.", "Remove one of the two.")
            for id_ in ids:
                self.override(id_, Tree(said, member.place), is_kept=True)
            if not ids and not self.is_left_out(member.text):
                hint = suggest_id(member.text, self.rules, existing)
                self.fault(member, member.text, "There is no such clause to keep.", hint)

    def fault(self, tree: Tree, name: str, cause: str, hint: str = "") -> None:
        self.faults.append(Fault(cause, tree.place, name, hint))

    def check_shape(self, file: RuleFile, shape: Record) -> None:
        self.faults += yaml_faults(file)
        if file.tree.value:
            self.faults += shape.faults(file.tree, "")

    def add(self, id_: str, entry: Tree) -> None:
        rules = self.rules
        module, _, name = id_.partition(".")
        if id_ in rules.clauses:
            return self.fault(entry, id_, "This clause exists already.", "Change it under 'override'.")
        if module not in rules.modules:
            hint = f"An id is module.name; the modules are: {', '.join(rules.modules)}."
            return self.fault(entry, id_, f"There is no module {quoted(module)}.", hint)
        if not is_name(name):
            return self.faults.append(name_fault(name, entry))
        if (hidden := rules.resolve(name, module)) and "replaces" not in entry:
            hint = f"Override {hidden} with 'checks: [{module}]', or choose another name."
            return self.fault(entry, id_, f"The name would hide {hidden}.", hint)
        kind: Kind = "input" if entry["input"].flag else "verification" if "verify" in entry else "clause"
        if "checks" in entry and kind != "verification" and "replaces" not in entry:
            self.fault(entry["checks"], id_, "'checks' limits an override, a replacement or a verification only.")
        blank = Clause(module, name, kind, entry.place, self.id, checks=self.checks(entry["checks"]), is_added=True)
        added = replace(read_clause(entry, blank, self.id, self.faults), changed_by=self.id)
        readers, exceptions = (
            tuple(each for listed in ids for each in rules.ids_of(listed) or [listed])
            for ids in (added.readers, added.exceptions)
        )
        rules.clauses[id_] = with_its_include(replace(added, readers=readers, exceptions=exceptions), rules.included)
        return None

    def override(self, id_: str, written: Tree, is_kept: bool = False) -> None:
        rules, entry = self.rules, self.spelt_out(written, id_)

        def changed(before: Clause) -> Clause:
            return read_clause(entry, before, self.id, self.faults) if is_kept else self.changed(before, entry)

        if "checks" in entry:
            for check in self.checks(entry["checks"]):
                rules.scoped[id_, check] = changed(rules.clause(id_, check))
            return
        rules.clauses[id_] = changed(rules.clauses[id_])
        for key in [key for key in rules.scoped if key[0] == id_]:
            rules.scoped[key] = changed(rules.scoped[key])

    def changed(self, before: Clause, entry: Tree) -> Clause:
        after = replace(read_clause(entry, before, self.id, self.faults), changed_by=self.id)
        if after.unit.dimension != before.unit.dimension and not before.broken:
            both = f"{after.unit.plain or describe(after.unit.dimension)}, but the clause is in "
            self.fault(entry["unit"], before.id, f"The unit is {both}{before.unit.plain or 'no unit'}.")
            return replace(after, unit=before.unit, broken=True)
        return after

    def checks(self, tree: Tree) -> tuple[str, ...]:
        known = {fold(check): check for check in self.rules.checks}
        for member in tree.members:
            if fold(member.text) not in known and member.text not in self.left_out:
                self.fault(member, member.text, "There is no such check.", suggest(member.text, known.values()))
        return tuple(known[fold(name)] for name in tree.texts if fold(name) in known)

    def add_results(self, tree: Tree) -> None:
        for name, entry in tree.entries.items():
            for check in self.checks(Tree(name, entry.place)):
                module = self.rules.modules[check]
                assert module.check
                results = module.check.results + read_names(
                    self.spelt_out(entry, check, ListOf("", FormulaText(""))), check, self.faults
                )
                self.rules.modules[check] = replace(module, check=replace(module.check, results=results))

    def describe(self, new_checks: list[str], module_files: tuple[RuleFile, ...]) -> None:
        tree, chain = self.file.tree, self.rules.chain
        inherited = chain[-1].covers if chain else ()
        named = self.checks(tree["covers"]) if "covers" in tree else (*inherited, *new_checks)
        annex = Annex(
            id=self.id,
            title=tree["title"].text or self.id,
            document=tree["document"].text,
            edition=tree["edition"].text,
            note=tree["note"].text,
            standard=tree["standard"].text or (chain[-1].standard if chain else ""),
            covers=self.rules.with_companions(named),
            verified=self.checks(tree["verified"]),
            file=self.file,
            clause_files=module_files,
            caveat=tree["warn"].text or (chain[-1].caveat if chain else ""),
        )
        chain.append(annex)


def _sets_everywhere(override: Tree) -> bool:
    return "checks" not in override and any(key in override for key in BODY_KEYS)
