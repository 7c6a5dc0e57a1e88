"""A case file: one section, its forces and an annex."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import yaml

from clausewise.errors import ClausewiseError, Fault, InputError, Phrase, Place, Unreadable, by_place
from clausewise.plan.builder import plan_for
from clausewise.plan.nodes import Plan
from clausewise.reading.references import input_text, is_reference
from clausewise.reading.text import read_bytes
from clausewise.reading.tree import Tree, read_tree
from clausewise.rules.case_format import CASE
from clausewise.rules.library import AnnexName, annex_chain, find_annex, is_path
from clausewise.rules.model import RuleFile
from clausewise.trace.calculation import Calculation
from clausewise.trace.taken import TakenValue
from clausewise.values.inputs import Source
from clausewise.values.row_inputs import Chosen

ABOUT = ("title", "project", "author", "source", "note")


@dataclass(frozen=True)
class Case:
    tree: Tree
    folder: Path | None
    """What an annex path is relative to; None if the case may not name files."""
    faults: tuple[Fault, ...] = ()
    """Those of the file's form. They are raised together with those of its inputs."""
    chosen_annex: AnnexName | None = None
    settings: Mapping[str, str] = field(default_factory=dict)
    other_annexes: tuple[RuleFile, ...] = ()
    """Annexes outside the library that the case is run under as well, so that their inputs are accepted."""
    other_texts: tuple[str, ...] = ()
    """The values elsewhere in its file, which show the decimal mark too."""
    layers: tuple[Mapping[str, str], ...] = ()
    """In a member, its inputs as the file, the part and the load give them."""
    taken: Mapping[str, TakenValue] = field(default_factory=dict)
    """In a member, the inputs that other parts have supplied."""

    def with_changes(self, annex: AnnexName | None = None, settings: Mapping[str, str] | None = None) -> Case:
        return replace(self, chosen_annex=annex or self.chosen_annex, settings={**self.settings, **(settings or {})})

    @property
    def about(self) -> dict[str, str]:
        return {key: self.tree[key].text for key in ABOUT}

    @property
    def is_member(self) -> bool:
        """Whether it stands for several cases, which `members/` makes of it."""
        return "parts" in self.tree or "loads" in self.tree

    @property
    def inputs(self) -> dict[str, str]:
        taken = {name: found.text for name, found in self.taken.items()}
        return {**input_texts(self.tree["inputs"].entries), **self.settings, **taken}

    def own_annex(self) -> RuleFile:
        entry = self.tree["annex"]
        if self.folder is None and is_path(entry.text):
            cause = Phrase("An annex cannot be named by its path here.")
            raise InputError(Fault(cause, entry.place, "annex", Phrase("Use its id."), "annex by path"))
        return find_annex(entry.text, self.folder, entry.place)

    def source(self) -> Source:
        places = {name: entry.place for name, entry in self.tree["inputs"].entries.items()}
        texts = [entry.text or entry["value"].text for entry in self.tree["expect"].entries.values()]
        texts += [entry.text for entry in (self.tree["tolerance"], *self.tree["inputs"].entries.values())]
        try:
            annexes = annex_chain(self.own_annex()) if self.chosen_annex else ()
        except ClausewiseError:
            annexes = ()
        places |= dict.fromkeys(self.settings, Place("--set"))
        layers = self.layers or (input_texts(self.tree["inputs"].entries),)
        texts += self.other_texts
        annexes = (*annexes, *self.other_annexes)
        return Source(self.tree["inputs"].place, places, tuple(texts), annexes, (*layers, self.settings))

    def plan(self) -> Plan:
        """Raises the faults of the file's form too."""
        plan = self._plan()
        if self.form_faults():
            raise InputError(*self.form_faults())
        return plan

    def calculate(self, chosen: Chosen | None = None) -> Calculation:
        plan, faults = self._plan(), self.form_faults()
        try:
            calculation = Calculation(plan, self.inputs, self.source(), self.about, chosen, self.taken)
        except ClausewiseError as error:
            if not faults:
                raise
            placed = {(fault.place, fault.name) for fault in faults}
            if self.tree["inputs"].entries:
                faults += [fault for fault in error.faults if (fault.place, fault.name) not in placed]
        if faults:
            raise InputError(*by_place(faults))
        return calculation

    def form_faults(self) -> list[Fault]:
        """A case needs no annex of its own when one is chosen for it."""
        faults = [fault for fault in self.faults if not (self.chosen_annex and fault.code == "missing key annex")]
        return faults if self.layers or "parts" in self.tree else [*faults, *self._references_without_parts()]

    def _references_without_parts(self) -> Iterator[Fault]:
        cause = Phrase("A value can be taken only from a part, and this file has no parts.")
        holders = (self.tree["inputs"], *self.tree["loads"].entries.values())
        written = [(name, input_text(entry), entry.place) for own in holders for name, entry in own.entries.items()]
        for name, text, place in (*written, *((name, text, Place("--set")) for name, text in self.settings.items())):
            if is_reference(text):
                yield Fault(cause, place, name, Phrase("Give its value."))

    def _plan(self) -> Plan:
        check = self.tree["check"]
        if self.is_member:
            key = "parts" if "parts" in self.tree else "loads"
            cause = Phrase("This command takes a single case, not a file with parts or loads.")
            hint = Phrase("Such a file works with run, verify, compare and solve.")
            raise InputError(Fault(cause, self.tree[key].place, key, hint))
        if not check.text or not (self.chosen_annex or self.tree["annex"].text):
            raise InputError(*self.form_faults())
        try:
            return plan_for(check.text, self.chosen_annex or self.own_annex(), check.place)
        except InputError as error:
            raise InputError(*self.form_faults(), *error.faults) from None


def input_texts(entries: Mapping[str, Tree]) -> dict[str, str]:
    return {name: input_text(entry) for name, entry in entries.items()}


def parse_case(data: bytes, name: str, folder: Path | None = None) -> Case:
    faults: list[Fault] = []
    tree = read_tree(data, name, faults)
    if tree is None:
        raise InputError(*faults)
    return Case(tree, folder, (*faults, *CASE.faults(tree, "")))


def read_case(path: str | os.PathLike[str]) -> Case:
    path = Path(path)
    try:
        return parse_case(read_bytes(path), str(path), path.parent)
    except Unreadable as error:
        raise InputError(error.at(Place(str(path)))) from None


def case_text(check: str, annex: str, inputs: Mapping[str, str], about: Mapping[str, str] | None = None) -> str:
    """A case as the YAML that `read_case` reads."""
    content = {**{key: text for key, text in (about or {}).items() if text}, "check": check, "annex": annex}
    return yaml.safe_dump({**content, "inputs": dict(inputs)}, allow_unicode=True, sort_keys=False, width=200)
