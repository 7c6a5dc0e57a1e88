"""Spells out the names that look into an included module, or into one of several includes.

    includes:
      left:  {module: side}
      right: {module: side}
      loaded: {one_of: [{when: e < 0, is: left}, {is: right}]}

`left.F` becomes `F_left`, and `loaded.F` becomes `F_left if e < 0 else F_right`.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from clausewise.errors import Fault, Place, quoted, suggest
from clausewise.reading.shapes import Shape
from clausewise.reading.tree import Tree
from clausewise.rules import formats
from clausewise.rules.model import IncludedModule, OneOf
from clausewise.rules.rewriting import Alternatives, Rewriter, bound_values


@dataclass(frozen=True)
class DottedNames:
    """As the formulas of one module mean them."""

    module: str
    included: tuple[IncludedModule, ...]
    selections: tuple[OneOf, ...]

    def spelt_out(self, tree: Tree, shape: Shape) -> Tree:
        return Rewriter(self._meaning).tree(tree, shape) if self.included or self.selections else tree

    def _meaning(self, word: str, place: Place) -> str | Alternatives:
        head, dot, rest = word.partition(".")
        selection = next((s for s in self.selections if dot and (s.host, s.name) == (self.module, head)), None)
        if not selection:
            return self._plain(word, place)
        plain = Rewriter(self._plain)
        return [(plain.formula(when, place), self._plain(f"{name}.{rest}", place)) for when, name in selection.cases]

    def _plain(self, word: str, _: Place) -> str:
        parts = word.split(".")
        for use in self.included:
            for way in ([use.name],) * (use.host == self.module) + ([use.host, use.name],):
                name, *rest = parts[len(way) :] or [""]
                if parts[: len(way)] == way and name in use.names:
                    return ".".join([*way[:-1], use.names[name], *rest])
        return word


def read_selections(tree: Tree, included: Iterable[IncludedModule], faults: list[Fault]) -> tuple[OneOf, ...]:
    includes = tree["includes"].entries
    known = [*(name for name, entry in includes.items() if "one_of" not in entry), *(use.name for use in included)]
    found = []
    for name, entry in includes.items():
        if "one_of" in entry:
            cases = [case for case in entry["one_of"].members if case["is"].text not in tree["drops"].texts]
            faults += [*formats.INCLUDE.faults(entry, name), *_faults(name, entry, cases, known)]
            pairs = tuple((case["when"].text or "true", case["is"].text) for case in cases)
            found += [OneOf(name, tree["module"].text, pairs)] if pairs else []
    return tuple(found)


def _faults(name: str, selection: Tree, cases: list[Tree], known: list[str]) -> Iterator[Fault]:
    members = selection["one_of"].members
    if not cases or any(("when" in case) == (case is members[-1]) for case in members):
        yield Fault("Under 'one_of', each case but the last has a 'when'.", selection["one_of"].place, name)
    for case in cases:
        if (chosen := case["is"].text) and chosen not in known:
            yield Fault(f"There is no include {quoted(chosen)}.", case.place, name, suggest(chosen, known))
    for key in selection.entries.keys() - {"one_of", "with"}:
        yield Fault(f"'{key}' cannot stand beside 'one_of'.", selection[key].place, name)


def shared_bindings(selection: OneOf, bindings: Tree, include: str) -> Tree:
    """The bindings of a selection hold for each of its includes. In them, its name stands for that include."""

    def meaning(word: str, _: Place) -> str:
        head, dot, rest = word.partition(".")
        return f"{include}.{rest}" if dot and head == selection.name else word

    return Rewriter(meaning).tree(bindings, formats.INCLUDE.keys["with"])


def without_selections(tree: Tree, selections: tuple[OneOf, ...]) -> Tree:
    """The file with only the includes of checks, each with all that is bound for it."""
    if not selections:
        return tree
    includes = {name: entry for name, entry in tree["includes"].entries.items() if "one_of" not in entry}
    for selection in selections:
        for name in includes.keys() & {name for _, name in selection.cases}:
            entry = includes[name]
            bound = shared_bindings(selection, tree["includes"][selection.name]["with"], name).entries
            bound = bound | bound_values(entry["with"])
            includes[name] = Tree(entry.entries | {"with": Tree(bound, entry["with"].place)}, entry.place)
    return Tree(tree.entries | {"includes": Tree(includes, tree["includes"].place)}, tree.place)
