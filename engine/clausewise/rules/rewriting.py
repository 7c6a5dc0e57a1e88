"""Rewrites the formulas of a file's tree. The file's format says which of its texts are formulas."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from clausewise.errors import Place
from clausewise.reading.formula import QUESTIONS
from clausewise.reading.shapes import Bindings, FormulaText, ListOf, MapOf, Record, Shape
from clausewise.reading.tree import Tree
from clausewise.reading.units import named_unit

_WORD = r"[A-Za-z]\w*(?:\.[A-Za-z]\w*)*"
_NAME_IN_FORMULA = re.compile(
    rf"""'[^']*'|"[^"]*"|(?<![\w.])(?:(?P<question>{"|".join(QUESTIONS)})\( *(?P<asked>{_WORD}) *\)"""
    rf"""|(?P<number>[\d.]+(?:[eE][+-]?\d+)? +)?(?P<word>{_WORD}))"""
)

Alternatives = list[tuple[str, str]]
"""Formulas, each after the condition under which it holds. That of the last is ignored."""


def bound_values(bindings: Tree) -> dict[str, Tree]:
    """A name that stands alone is bound to the same name."""
    return {name: value if value.value else Tree(name, value.place) for name, value in bindings.entries.items()}


@dataclass(frozen=True)
class Rewriter:
    meaning: Callable[[str, Place], str | Alternatives]
    """What stands for a name."""
    wording: Callable[[str], str] = lambda text: text
    """What stands for a text that is no formula."""

    def tree(self, tree: Tree, shape: Shape) -> Tree:
        if isinstance(shape, ListOf):
            if not isinstance(tree.value, list):
                return self.tree(tree, shape.member)
            return Tree([self.tree(member, shape.member) for member in tree.value], tree.place)
        if isinstance(tree.value, str):
            if isinstance(shape, Record) and shape.or_text:
                shape = shape.keys[shape.required[0]]
            is_formula = isinstance(shape, FormulaText | Bindings)
            return Tree(self.formula(tree.value, tree.place) if is_formula else self.wording(tree.value), tree.place)
        if isinstance(shape, Record) and tree.entries:
            return self._record(tree, shape)
        if isinstance(shape, MapOf) and tree.entries:
            entries = bound_values(tree) if isinstance(shape, Bindings) else tree.entries
            return Tree({key: self.tree(entry, shape.member) for key, entry in entries.items()}, tree.place)
        return tree

    def _record(self, tree: Tree, shape: Record) -> Tree:
        found = {key: self.tree(v, shape.keys[key]) if key in shape.keys else v for key, v in tree.entries.items()}
        if "apply" in tree and (bound := tree["with"].entries and found["with"]):
            # What is bound has its name in the module of the applied clause, which may be another.
            is_own = "." not in found["apply"].text
            names = {name: self.formula(name, bound.place) if is_own or "." in name else name for name in bound.entries}
            found["with"] = Tree({names[name]: value for name, value in bound.entries.items()}, bound.place)
        return Tree(found, tree.place)

    def formula(self, text: str, place: Place) -> str:
        def replacement(match: re.Match[str]) -> str:
            word = match["asked"] or match["word"]
            if not word or (match["number"] and named_unit(word)):
                return match[0]
            meaning = self.meaning(word, place)
            found = [("", meaning)] if isinstance(meaning, str) else meaning
            if match["question"]:
                found = [(when, f"{match['question']}({name})") for when, name in found]
            whole = "".join(f"{name} if {when} else " for when, name in found[:-1]) + found[-1][1]
            is_enclosed = " " not in whole or match[0] == text
            return (match["number"] or "") + (whole if is_enclosed and whole[0] != "-" else f"({whole})")

        return _NAME_IN_FORMULA.sub(replacement, text)
