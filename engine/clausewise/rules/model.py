"""What a rule set is made of."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal

from clausewise.errors import Fault, Phrase, Place
from clausewise.reading.formula import Formula
from clausewise.reading.quantities import Sense
from clausewise.reading.tree import Tree, read_tree
from clausewise.reading.units import PURE, Unit
from clausewise.rules.compat.retired_keys import in_todays_keys
from clausewise.rules.figure_model import Diagram, SketchShape
from clausewise.shipped import is_shipped, shown_path

Kind = Literal["input", "clause", "verification"]


@dataclass(frozen=True)
class Branch:
    """A formula, or without one a refusal, under a condition."""

    when: Formula | None = None
    formula: Formula | None = None
    refusal: str = ""
    eq: str = ""
    source: str = ""
    evidence: str = ""


@dataclass(frozen=True)
class Cases:
    """A plain formula is one case without a condition."""

    cases: tuple[Branch, ...]


@dataclass(frozen=True)
class Table:
    key: Formula
    rows: tuple[tuple[str, str], ...]
    holds_outside: bool = False


@dataclass(frozen=True)
class Application:
    target: Formula
    bindings: tuple[tuple[str, Formula], ...] = ()
    shares: str = ""
    """The clause whose bindings it uses instead of its own."""
    bare_ids: tuple[str, ...] = ()
    """The clauses or modules whose steps in this application go by their bare id."""


@dataclass(frozen=True)
class Search:
    condition: Formula
    start: Formula
    end: Formula
    is_outer: bool = False
    """Other searches may lie in its loop."""


@dataclass(frozen=True)
class Index:
    count: Formula


@dataclass(frozen=True)
class Sum:
    term: Formula
    index: Formula


@dataclass(frozen=True)
class Comparison:
    condition: Formula


Body = Cases | Table | Application | Search | Index | Sum | Comparison


@dataclass(frozen=True)
class Rule:
    """A requirement or a warning. A warning without a condition is always given."""

    condition: Formula | None
    message: str
    only_if_given: bool = False
    only_with: Formula | None = None
    """The rule is dropped from a check that has no other use for this name."""
    is_unverified: bool = False
    """It is no warning: its message names a rule that the case gives too little to verify."""


@dataclass(frozen=True)
class Provision:
    """Marks a result as something that the user has yet to place."""

    where: str
    when: Formula | None = None


@dataclass(frozen=True)
class Offer:
    """What `auto` may choose for an input. `values/auto/choosing.py` has the example."""

    texts: tuple[str, ...]
    weight: Formula
    pieces: Formula | None
    where: Formula | None
    fits: Formula | None
    gives: Formula | None
    needs: Formula | None
    demand: Formula | None

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (self.weight, self.pieces, self.where, self.fits, self.gives, self.needs, self.demand))


@dataclass(frozen=True, eq=False)
class IncludedModule:
    """One use of a module with `takes`. `rules/included_modules.py` has the example."""

    name: str
    module: str
    host: str
    """The module that includes it."""
    label: str
    bindings: Mapping[str, str]
    spellings: Mapping[str, str]
    """What the include lists under `names`."""
    names: Mapping[str, str] = field(default_factory=dict)
    """For each entry of the module, its name in the host."""
    in_notation: frozenset[str] = frozenset()
    """The entries after whose name a dot may follow."""

    def name_in_host(self, name: str) -> str:
        return self.spellings.get(name, f"{name}_{self.name}")


@dataclass(frozen=True)
class OneOf:
    """A name that stands for one of several includes."""

    name: str
    host: str
    cases: tuple[tuple[str, str], ...]
    """Each a condition and the name of an include."""


@dataclass(frozen=True, eq=False)
class Clause:
    module: str
    name: str
    kind: Kind
    place: Place
    origin: str
    """The annex that supplied the body."""
    title: str = ""
    ref: str = ""
    eq: str = ""
    symbol: str = ""
    note: str = ""
    changed: str = ""
    """How it differs from the earlier edition's rule."""
    means: str = ""
    """Why its figure is not comparable with the earlier edition's."""
    group: str = ""
    example: str = ""
    advice: str = ""
    source: str = ""
    evidence: str = ""
    stated_by: str = ""
    """The last annex that gave it a value, or said that it keeps the one it has."""
    national: bool = False
    if_given: str = ""
    """`at least`, `at most`, `equal` or `any`: how a given value must compare with the computed one."""
    unit: Unit = PURE
    choices: tuple[str, ...] = ()
    read_as: tuple[tuple[str, str], ...] = ()
    """Options of another edition, each with the one that stands in for it."""
    sense: Sense | None = None
    plausible: tuple[float, float] | None = None
    body: Body | None = None
    """For an input, its default."""
    when: Formula | None = None
    requirements: tuple[Rule, ...] = ()
    warnings: tuple[Rule, ...] = ()
    replaces: Formula | None = None
    exceptions: tuple[str, ...] = ()
    readers: tuple[str, ...] = ()
    """If there are any, the only clauses that read the replacement."""
    provision: Provision | None = None
    goes_with: Formula | None = None
    notations: tuple[Formula, ...] = ()
    offer: Offer | None = None
    is_homonym: bool = False
    part_of: str = ""
    """For a value that a notation gives, the name of the input that was written in it."""
    is_minor: bool = False
    says: tuple[tuple[str, str], ...] = ()
    """For each option, the conclusion in words."""
    shows_shortfall: bool = False
    is_limit: bool = False
    """A verification whose ratio says nothing of how hard the section works."""
    checks: tuple[str, ...] = ()
    """Where a replacement holds, or the only checks that an added verification joins."""
    recommended: Clause | None = None
    """The clause as its own file has it, if an annex has changed the body."""
    changed_by: str = ""
    """The last annex that added it or changed anything in it."""
    is_added: bool = False
    """It stands in an annex, not in a clause file."""
    included_by: IncludedModule | None = None
    """The include for which it was written out, if it stands in a module that is included."""
    written_name: str = ""
    """Its name in that module."""
    is_carried_over: bool = False
    """An annex overrides it by way of its twin in another include."""
    broken: bool = False
    """Its own fault is reported, so faults that follow from it are not."""

    @property
    def id(self) -> str:
        return f"{self.module}.{self.name}"

    @property
    def written_id(self) -> str:
        """The id by which an annex reaches every use of the rule."""
        return f"{self.included_by.module}.{self.written_name}" if self.included_by else self.id

    @property
    def id_in_its_include(self) -> str:
        """The id by which an annex reaches this use alone."""
        return f"{self.module}.{self.included_by.name}.{self.written_name}" if self.included_by else self.id

    @property
    def as_application(self) -> Clause | None:
        """Others may share its bindings even after an annex has given it a formula."""
        return next((one for one in (self, self.recommended) if one and isinstance(one.body, Application)), None)

    @property
    def is_text(self) -> bool:
        """An input that is only ever written in a notation."""
        return bool(self.notations) and not self.unit.factors

    def value_formulas(self) -> Iterator[Formula]:
        """The formulas that its value is computed from, but for a search's condition."""
        if self.when:
            yield self.when
        match self.body:
            case Cases(cases):
                yield from (formula for case in cases for formula in (case.when, case.formula) if formula)
            case Table(key=formula) | Index(formula) | Comparison(formula):
                yield formula
            case Sum(term, index):
                yield from (term, index)
            case Application(target, bindings):
                yield from (target, *(formula for _, formula in bindings))
            case Search(_, start, end):
                yield from (start, end)

    def option_formulas(self) -> Iterator[Formula]:
        yield from self.offer.formulas() if self.offer else ()

    def rule_formulas(self) -> Iterator[Formula]:
        yield from (rule.condition for rule in (*self.requirements, *self.warnings) if rule.condition)

    def formulas(self) -> Iterator[Formula]:
        yield from self.value_formulas()
        yield from self.rule_formulas()
        if isinstance(self.body, Search):
            yield self.body.condition
        if self.provision and self.provision.when:
            yield self.provision.when


@dataclass(frozen=True)
class Chapter:
    """A part of the calculation: its goals, and all that they need which no earlier chapter has shown."""

    title: str
    ref: str
    goals: tuple[Formula, ...]
    is_compact: bool = False


@dataclass(frozen=True)
class Check:
    ref: str
    results: tuple[Formula, ...]
    details: tuple[Formula, ...]
    assumptions: tuple[str, ...]
    not_checked: tuple[str, ...]
    sketch: tuple[SketchShape, ...]
    chapters: tuple[Chapter, ...]
    diagrams: tuple[Diagram, ...] = ()
    covered_with: str = ""
    group: str = ""
    example: tuple[tuple[str, str], ...] = ()
    schedule: tuple[Formula, ...] = ()

    def drawn_formulas(self) -> Iterator[Formula]:
        for shape in self.sketch:
            yield from shape.formulas()
        for diagram in self.diagrams:
            yield from diagram.formulas()


@dataclass(frozen=True)
class Notation:
    """Its forms' named groups are inputs of its module, and its parts are values of that module."""

    module: str
    place: Place
    example: str
    forms: tuple[re.Pattern[str], ...]
    joined_by: str
    spellings: tuple[str, ...]
    parts: tuple[tuple[str, str], ...]
    """Each with `sum` or `max`."""
    refusals: tuple[tuple[re.Pattern[str], str], ...]


@dataclass(frozen=True)
class Statement:
    """Which annex says something, and on what ground."""

    annex: str
    source: str
    evidence: str


@dataclass(frozen=True)
class Include:
    """A check that a module includes. `plan/includes.py` has the example."""

    name: str
    check: str
    place: Place
    when: Formula | None
    otherwise: str
    bindings: tuple[tuple[str, Formula], ...]
    shown: tuple[str, ...]
    dropped: tuple[str, ...]
    label: str = ""
    bound_by: tuple[tuple[str, Statement], ...] = ()
    """The names that an annex has bound."""

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (self.when, *(formula for _, formula in self.bindings)))


@dataclass(frozen=True)
class Module:
    name: str
    title: str
    place: Place
    uses: tuple[str, ...]
    extends: str
    check: Check | None
    examples: tuple[Tree, ...]
    follows: str = ""
    borrows: tuple[str, ...] = ()
    """The single ids among what it uses."""
    is_basic: bool = False
    """It has national parameters and builds on nothing, so its values stand in the trace's first block."""
    refusals: tuple[tuple[str, str], ...] = ()
    """The names that must not be given, each with the reason."""
    includes: tuple[Include, ...] = ()

    @property
    def refusal_of_profiles(self) -> str:
        """Why no program's export can serve its check, if none can."""
        return dict(self.refusals).get("profile", "")


@dataclass(frozen=True, eq=False)
class RuleFile:
    path: Path
    data: bytes

    @cached_property
    def parsed(self) -> tuple[Tree, tuple[Fault, ...]]:
        """The tree and its YAML faults."""
        faults: list[Fault] = []
        name = shown_path(self.path)
        tree = read_tree(self.data, name, faults) or Tree("", Place(name))
        return tree if is_shipped(self.path) else in_todays_keys(tree), tuple(faults)

    @property
    def tree(self) -> Tree:
        return self.parsed[0]

    @cached_property
    def module(self) -> str:
        """The module that a clause file defines, found without parsing the file if its line is a plain one."""
        plain = re.search(rb"(?m)^module: *(\w+)\s*$", self.data)
        return plain[1].decode() if plain else self.tree["module"].text

    @cached_property
    def is_for_including(self) -> bool:
        """Whether it is a module with `takes`, which has no values but in the modules that include it."""
        return (b"\ntakes:" in self.data or not is_shipped(self.path)) and "takes" in self.tree

    @property
    def included(self) -> tuple[IncludedModule, ...]:
        """The modules whose entries its tree holds already."""
        return ()


@dataclass(frozen=True)
class Annex:
    id: str
    title: str
    document: str
    edition: str
    note: str
    standard: str
    covers: tuple[str, ...]
    verified: tuple[str, ...]
    file: RuleFile
    clause_files: tuple[RuleFile, ...]
    caveat: str = ""


def grouped(modules: Iterable[Module]) -> dict[str, list[Module]]:
    """Checks by their group. Those that join others come first, then the larger groups."""
    groups: dict[str, list[Module]] = {}
    for module in modules:
        if module.check:
            groups.setdefault(module.check.group or Phrase("Other"), []).append(module)
    order = sorted(groups, key=lambda group: (not any(m.includes for m in groups[group]), -len(groups[group])))
    return {group: groups[group] for group in order}
