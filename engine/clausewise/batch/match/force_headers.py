"""What the header of a force says in any table. The knowledge is a YAML file beside the profiles."""

from __future__ import annotations

import re
from dataclasses import dataclass

from clausewise.batch.read.header import loose
from clausewise.batch.read.profiles import checked_tree
from clausewise.plan.nodes import Plan
from clausewise.reading.shapes import Flag, ListOf, Record, Text
from clausewise.reading.tree import Tree
from clausewise.rules.library import read_file
from clausewise.rules.model import Clause
from clausewise.shipped import CLAUSES
from clausewise.values.forces import is_force_unit

_ACROSS = Record(
    "The main force, to which this one is at right angles.",
    {"input": Text("Its input."), "names": ListOf("Its headers that name an axis.")},
    required=("input", "names"),
)
_KIND = Record(
    "",
    {
        "inputs": ListOf("The inputs that such a column may give."),
        "names": ListOf("Its headers."),
        "checks": ListOf("The only checks in which this holds."),
        "read": Flag("Whether such a column gives the input without being mapped."),
        "unsure": Flag("Whether such a column is often something else."),
        "across": _ACROSS,
    },
    required=("inputs", "names"),
)
_FILE = Record(
    "The headers of forces.",
    {
        "affixes": Text("A regular expression for the parts of a header that do not say which force it is."),
        "no_force": Text("A regular expression for headers that have a force's unit, but hold no action."),
        "whole_checks": ListOf("The checks to which every force matters."),
        "signed": ListOf("The inputs of which either sign may govern."),
        "leading": ListOf("The inputs of which a row of an envelope keeps its own value, the best first."),
        "headers": ListOf("The kinds of forces.", _KIND),
    },
    required=("affixes", "no_force"),
)


@dataclass(frozen=True)
class ForceKind:
    inputs: tuple[str, ...]
    stems: frozenset[str]
    is_read: bool
    is_unsure: bool
    main: str
    """The input to which it is at right angles, if any."""
    main_stems: frozenset[str]


class ForceHeaders:
    """For one check."""

    def __init__(self, plan: Plan) -> None:
        file = read_file(CLAUSES / "profiles" / "plain" / "forces.yaml")
        tree, check = checked_tree(file, _FILE), plan.module.name
        self._affixes, self._no_force = re.compile(tree["affixes"].text), re.compile(tree["no_force"].text)
        self.is_whole = check in tree["whole_checks"].texts
        self.signed, self.leading = tree["signed"].texts, tree["leading"].texts
        entries = tree["headers"].members
        self.kinds = [self._kind(entry) for entry in entries if check in (entry["checks"].texts or (check,))]
        self.inputs: dict[str, Clause] = {
            node.name: node.label for node in plan.inputs if is_force_unit(node.label.unit)
        }

    @property
    def examples(self) -> list[str]:
        """Headers for the check's main forces."""
        names = [name for name in self.leading if name in self.inputs] or list(self.inputs)[:1]
        return [f"{name} [{self.inputs[name].unit.plain}]" for name in names]

    def stem(self, name: str) -> str:
        """What is left of `My,Ed` and of `M_y max` alike."""
        return self._affixes.sub("", loose(name)) or loose(name)

    def is_no_force(self, name: str) -> bool:
        return bool(self._no_force.search(name))

    def _kind(self, tree: Tree) -> ForceKind:
        stems, main_stems = (frozenset(map(self.stem, entry["names"].texts)) for entry in (tree, tree["across"]))
        main = tree["across"]["input"].text
        return ForceKind(tree["inputs"].texts, stems, tree["read"].flag, tree["unsure"].flag, main, main_stems)
