"""A clause file of a new edition takes over the module of the same name, and states only what differs.

    module: tie
    refs: {"6.2": "8.1"}            # 6.2(1) and 6.2(2) become 8.1; a number that is not listed is a fault
    eqs: {"6.6": "8.13"}            # a number that is not listed is left out
    drops: [k_old]
    clauses:
      F_Rd: {formula: 0.9 * A * f_y}    # keeps its title and unit

So no number of the earlier edition is ever cited. The two trees are merged before anything is read from them.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property

from clausewise.errors import Fault, Unreadable, quoted, suggest
from clausewise.reading.formula import Expr, parse
from clausewise.reading.shapes import Shape
from clausewise.reading.tree import Tree
from clausewise.rules import formats
from clausewise.rules.clause_reader import BODY_KEYS
from clausewise.rules.included_modules import WrittenOut, each_included, written_out
from clausewise.rules.model import IncludedModule, RuleFile

_SECTIONS = ("includes", *formats.ENTRIES)
_GO_WITH_THE_BODY = (*BODY_KEYS, "with", "between", "outer", "over", "bare_ids", "eq", "note")
_MERGED = ("with", "options", "example")
_LAST_PART = re.compile(r"(\(\w+\)|\.\d+)$")


@dataclass(frozen=True, eq=False)
class Revision(RuleFile):
    earlier: RuleFile
    for_including: tuple[RuleFile, ...]
    """The modules with `takes` of the earlier edition. What it includes of them is revised with the including file."""

    @cached_property
    def _earlier(self) -> WrittenOut:
        return written_out(self.earlier.tree, self.for_including)

    @property
    def included(self) -> tuple[IncludedModule, ...]:
        return self._earlier.included

    @cached_property
    def parsed(self) -> tuple[Tree, tuple[Fault, ...]]:
        own, faults = RuleFile(self.path, self.data).parsed
        if not own.entries:
            return own, faults
        merger = _Merger(own, self.included)
        merged = merger.module(self._earlier.tree)
        return merged, (*faults, *self.earlier.parsed[1], *self._earlier.faults, *dict.fromkeys(merger.faults))


class _Merger:
    def __init__(self, own: Tree, included: tuple[IncludedModule, ...]) -> None:
        self.faults: list[Fault] = []
        self.own = self.for_each_include(own, included) if included else own

    def for_each_include(self, own: Tree, included: tuple[IncludedModule, ...]) -> Tree:
        """An entry of an included module is restated or dropped by its id."""

        def by_name(entries: dict[str, Tree], shape: Shape) -> dict[str, Tree]:
            found = each_included(entries, included, shape, self.faults)
            return {id_.removeprefix(f"{included[0].host}."): entry for id_, entry in found}

        restated = {
            section: Tree(by_name(own[section].entries, shape), own[section].place)
            for section, shape in formats.ENTRIES.items()
            if own[section].entries
        }
        drops = by_name({member.text: Tree("", member.place) for member in own["drops"].members}, formats.CHANGES)
        dropped = Tree([Tree(name, entry.place) for name, entry in drops.items()], own["drops"].place)
        return Tree(own.entries | restated | {"drops": dropped}, own.place)

    def module(self, earlier: Tree) -> Tree:
        own = self.own
        names = [name for section in _SECTIONS for name in earlier[section].entries]
        for dropped in own["drops"].members:
            if dropped.text not in names:
                cause = "The earlier edition has nothing of this name."
                self.faults.append(Fault(cause, dropped.place, dropped.text, suggest(dropped.text, names)))
        merged = {key: tree for key, tree in earlier.entries.items() if key not in ("examples", "refuses")}
        merged |= own.entries
        if "check" in earlier:
            merged["check"] = self.entry(earlier["check"], own["check"])
        for section in _SECTIONS:
            if section in merged:
                merged[section] = self.section(earlier[section], own[section])
        return Tree(merged, own.place)

    def section(self, earlier: Tree, own: Tree) -> Tree:
        """In the earlier order. A new entry stands before the next restated one."""
        kept = {name: entry for name, entry in earlier.entries.items() if name not in self.own["drops"].texts}
        before: dict[str, dict[str, Tree]] = {}
        new: dict[str, Tree] = {}
        for name, entry in own.entries.items():
            if name in kept:
                before[name], new = new, {}
            else:
                new[name] = entry
        merged: dict[str, Tree] = {}
        for name, entry in kept.items():
            merged |= before.get(name, {})
            merged[name] = self.entry(entry, own[name])
        return Tree(merged | new, own.place) if own.entries or not own.value else own

    def entry(self, earlier: Tree, own: Tree) -> Tree:
        """A restated key takes the place of the earlier one, and an empty one removes it. Bindings add up."""
        if own.value and not own.entries:
            return own
        has_new_body = any(key in own for key in BODY_KEYS)
        gone = {*own.entries, *(_GO_WITH_THE_BODY if has_new_body else ())}
        kept = Tree({key: tree for key, tree in earlier.entries.items() if key not in gone}, earlier.place)
        stated = {key: tree for key, tree in own.entries.items() if tree.value or key not in earlier}
        for key in _MERGED:
            if own[key].entries and earlier[key].entries and not has_new_body:
                stated[key] = Tree(earlier[key].entries | own[key].entries, own[key].place)
        return Tree(self.renumbered(kept).entries | stated, own.place if has_new_body else earlier.place)

    def renumbered(self, tree: Tree) -> Tree:
        if isinstance(tree.value, list):
            live = [member for member in tree.value if not self.never_holds(member["when"].text)]
            return Tree([self.renumbered(member) for member in live], tree.place)
        if isinstance(tree.value, str):
            return tree
        entries = {}
        for key, entry in tree.value.items():
            if key not in ("ref", "eq"):
                entries[key] = self.renumbered(entry)
            elif numbers := self.numbers(key, entry):
                entries[key] = Tree(numbers, entry.place)
        return Tree(entries, tree.place)

    def never_holds(self, condition: str) -> bool:
        """Whether it asks that a dropped name be given. Such a case or warning is left out with that name."""
        dropped = self.own["drops"].texts

        def is_false(expr: Expr) -> bool:
            if expr.op == "given":
                return expr.args[0].word in dropped
            combine = {"and": any, "or": all}.get(expr.op)
            return bool(combine and combine(map(is_false, expr.args)))

        try:
            return any(f"given({name})" in condition for name in dropped) and is_false(parse(condition))
        except Unreadable:
            return False

    def numbers(self, key: str, cited: Tree) -> str:
        old = [number.strip() for number in cited.text.split(",")]
        new = [self.own["eqs"][number].text if key == "eq" else self.ref(number, cited) for number in old]
        return ", ".join(dict.fromkeys(filter(None, new)))

    def ref(self, number: str, cited: Tree) -> str:
        """6.2.3(1) is looked up as itself, then as 6.2.3, then as 6.2."""
        refs, wider = self.own["refs"], number
        while wider not in refs and _LAST_PART.search(wider):
            wider = _LAST_PART.sub("", wider)
        if wider not in refs:
            cause = f"{cited.place} cites {quoted(number)}, which has no number in this edition."
            self.faults.append(Fault(cause, refs.place, "refs", "Add it to 'refs', or restate or drop that entry."))
        return refs[wider].text
