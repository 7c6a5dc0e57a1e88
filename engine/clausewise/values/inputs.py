"""Matches what the user gave to the nodes of a plan, and reads it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from clausewise.errors import Fault, Phrase, Place, RuleError, Unreadable, quoted, suggest
from clausewise.plan.builder import plan_for
from clausewise.plan.nodes import BOUND, Node
from clausewise.reading.numbers import read_number, shows_decimal_commas, without_doubt
from clausewise.reading.quantities import Reading, fold, read_choice, read_quantity
from clausewise.rules.clause_reader import read_clause
from clausewise.rules.editions import editions_with
from clausewise.rules.library import annex_files, annex_id
from clausewise.rules.model import Clause, RuleFile
from clausewise.rules.ruleset import RuleSet
from clausewise.values.evaluation import Value
from clausewise.values.forces import borrowed, is_force
from clausewise.values.functions import Numbers
from clausewise.values.notation import Written, read_written
from clausewise.values.program import Program

AUTO = "auto"
NONE = "none"
_WORDS_FOR_NONE = ("", NONE, "keine")


@dataclass(frozen=True)
class Source:
    """Where inputs were written, for messages and for what their file says about them."""

    file: Place | None = None
    places: Mapping[str, Place] = field(default_factory=dict)
    other_texts: tuple[str, ...] = ()
    """Further numbers in the same file, which show its decimal mark too."""
    annexes: tuple[RuleFile, ...] = ()
    """Annexes outside the library whose inputs are to be accepted."""
    layers: tuple[Mapping[str, str], ...] = ()
    """The inputs as a file, a part, a load and `--set` give them. Each holds over those before it."""
    keeps_ratios: bool = False
    """The caller varies the inputs that go together as it should, so one may stay as it is."""


@dataclass(frozen=True)
class Notice:
    """A warning about one name."""

    name: str
    text: str
    code: str = "rule"
    """Its kind: by default, a warning that a clause gives."""

    def __str__(self) -> str:
        return f"{self.name}: {self.text}"


class Inputs:
    """Collects given values. Faults are gathered, not raised, so that all are reported at once."""

    def __init__(self, program: Program, raw: Mapping[str, object], source: Source) -> None:
        self.program, self.plan, self.source = program, program.plan, source
        self.commas = shows_decimal_commas([*raw.values(), *source.other_texts])
        self.nodes: dict[str, list[Node]] = {}
        """For each name as given, the nodes that take its value."""
        self.given: dict[Node, Value] = {}
        self.clauses: dict[str, Clause] = {}
        self.typed: dict[str, str] = {}
        self.written: dict[str, Written] = {}
        """What was typed in a notation, by the input's name."""
        self.faults: list[Fault] = []
        self.notices: list[Notice] = []
        self.mistyped: set[str] = set()
        """The names that unknown ones were probably meant to be."""
        # A caller may have put a value of its own, such as a table's cell, in place of the written one.
        written = {name: text for layer in source.layers for name, text in layer.items()}
        kept = {name for name, text in raw.items() if isinstance(text, str) and text == written.get(name)}
        layers = [{name: layer[name] for name in kept & layer.keys()} for layer in source.layers]
        self._borrowed = borrowed(self.plan, layers, self._value_of)

    def place(self, name: str) -> Place | None:
        return self.source.places.get(name, self.source.file)

    def place_of(self, node: Node) -> Place | None:
        while BOUND in node.refs:
            node = node.refs[BOUND]
        return next((self.place(name) for name, nodes in self.nodes.items() if node in nodes), None)

    def declare(self, name: str) -> Clause | None:
        """The clause that a given name means; None, with a fault, if there is none."""
        plan = self.plan
        node = plan.names.get(name) or next((n for n in plan.names.values() if n.label.id == name), None)
        if node:
            nodes = plan.same_quantity(node)
            if node in self.given:
                self.faults.append(Fault(Phrase("Given twice, under two names."), self.place(name), name))
            self.nodes[name], self.clauses[name] = nodes, node.label
            return node.label
        if name not in plan.idle and (reason := plan.rules.refusals(plan.module.name).get(name)):
            self.faults.append(Fault(reason, self.place(name), name, code="refused input"))
            return None
        if clause := plan.idle.get(name) or next(self._in_other_annexes(name), None):
            self.nodes[name], self.clauses[name] = [], clause
            return clause
        known = [*(node.name for node in plan.inputs), *plan.names, *plan.idle]
        hint = suggest(str(name), known, 0)
        if str(name)[:1].isdigit():
            hint = Phrase("Between braces, a comma ends a value. Put quotes around one that has a decimal comma.")
        self.mistyped.add(str(getattr(hint, "params", {}).get("name")))
        cause = Phrase("The check {check} has no such input.", check=plan.module.name)
        self.faults.append(Fault(cause, self.place(name), quoted(name).strip("'"), hint, "unknown input"))
        return None

    def read(self, name: str, raw: object) -> None:
        clause = self.declare(name)
        if not clause:
            return
        if is_none(raw, clause) or name in self._borrowed.withheld:
            del self.nodes[name], self.clauses[name]
            if text := self._borrowed.withheld.get(name):
                self.notices.append(Notice(name, text, "withheld"))
            return
        if name in self._borrowed.refused:
            leader, cause = self._borrowed.refused[name]
            hint = Phrase("Give its value beside this {other}, or the word none.", other=leader)
            self.faults.append(Fault(cause, self.place(leader), name, hint, "borrowed"))
            self.set_unreadable(name)
            return
        try:
            reading, written = read_typed(raw, clause, self.plan.rules, self.commas)
        except Unreadable as error:
            self.faults.append(error.at(self.place(name), name))
            self.set_unreadable(name)
            return
        self.set(name, np.int16(reading.value) if clause.choices else np.float64(reading.value))
        self.typed[name] = as_typed(raw, clause)
        if written:
            self.written[name] = written
            for part, node in self.parts(name).items():
                if part in written.parts:
                    self.given[node] = np.float64(written.parts[part]), None
        if reading.warning:
            self.notices.append(Notice(name, reading.warning, "doubtful"))
        if is_implausible(reading.value, clause):
            self.notices.append(Notice(name, implausible(clause, raw), "implausible"))

    def parts(self, name: str) -> dict[str, Node]:
        return {part: node for whole in self.nodes[name] for part, node in self.plan.parts_of(whole).items()}

    def set(self, name: str, numbers: Numbers) -> None:
        self.given.update(dict.fromkeys(self.nodes[name], (numbers, None)))

    def set_unreadable(self, name: str) -> None:
        """Mark a value as unknown, so that nothing that follows from it is reported as a fault."""
        parts = self.parts(name).values() if self.clauses[name].is_text else ()
        self.mark_unreadable([*self.nodes[name], *parts])

    def mark_unreadable(self, nodes: Iterable[Node]) -> None:
        for node in nodes:
            self.given[node] = np.float64("nan"), np.int16(self.program.code[node].faults["unreadable"])

    def _value_of(self, text: str, clause: Clause) -> float | None:
        try:
            return read_value(text, clause, self.commas).value
        except Unreadable:
            return None

    def _in_other_annexes(self, name: str) -> Iterator[Clause]:
        checks = [self.plan.module, *(included.module for included in self.plan.included)]
        modules = [module for check in checks for module in self.plan.rules.visible_modules(check.name)]
        included = [use for use in self.plan.rules.included if use.host in modules]
        for file in (*self.source.annexes, *annex_files()):
            for id_, entry in file.tree["add"].entries.items():
                module, _, own = id_.partition(".")
                names = [own] * (module in modules) + [u.name_in_host(own) for u in included if u.module == module]
                if name in names and "verify" not in entry:
                    blank = Clause(module, name, "input" if entry["input"].flag else "clause", entry.place, "")
                    yield read_clause(entry, blank, annex_id(file), [])
        for edition, check in editions_with(self.plan.module.name, self.plan.rules.chain[0].file).items():
            try:
                other = plan_for(check, edition)
            except RuleError:  # for lint to report: this run does not rest on those files
                continue
            yield from filter(None, [other.names[name].label if name in other.names else other.idle.get(name)])


def is_auto(raw: object, clause: Clause) -> bool:
    return bool(clause.offer) and isinstance(raw, str) and raw.strip().lower() == AUTO


def is_none(raw: object, clause: Clause) -> bool:
    """Whether it says that there are no such bars, or no such force. An empty force may have been forgotten."""
    text = fold(raw) if isinstance(raw, str) else None
    if clause.is_text:
        return raw is None or text in _WORDS_FOR_NONE
    return bool(clause.goes_with and text) and text in _WORDS_FOR_NONE


def read_typed(raw: object, clause: Clause, rules: RuleSet, commas: bool) -> tuple[Reading, Written | None]:
    """Like `read_cell`, for a value that a person has typed. A force read 1000 times too small would pass."""
    reading, written = read_cell(raw, clause, rules, commas)
    if isinstance(raw, str) and is_force(clause) and not reading.warning and not written:
        number = read_number(raw)
        if number.could_be_thousands and not is_implausible(1000 * reading.value, clause):
            warning = Phrase(
                "{text} is read as {low}. If you mean {high}, write it without the mark.",
                text=quoted(raw),
                low=f"{float(number.value):g}",
                high=f"{float(1000 * number.value):g}",
            )
            return Reading(reading.value, warning), None
    return reading, written


def read_cell(raw: object, clause: Clause, rules: RuleSet, commas: bool = False) -> tuple[Reading, Written | None]:
    is_written = clause.notations and (isinstance(raw, str) or clause.is_text) and str(raw).strip()
    if is_written and str(raw).strip().lower() == AUTO:
        raise Unreadable(Phrase("This input has no options to choose from."), Phrase("Give its value."))
    if is_written and (written := read_written(str(raw), clause, rules)):
        return Reading(written.value), written
    try:
        return read_value(raw, clause, commas), None
    except Unreadable as error:
        if not is_written:
            raise
        example = rules.notations[clause.notations[0].text].example
        hint = Phrase("{hint} Or write it like {example}.", hint=error.hint, example=example)
        raise Unreadable(error.cause, hint, code=error.code) from None


def read_value(raw: object, clause: Clause, commas: bool = False) -> Reading:
    for other, own in clause.read_as:
        if fold(str(raw)) == fold(other) and other not in clause.choices:
            warning = Phrase("This edition has no option {other}, so it is taken as {own}.", other=other, own=own)
            return Reading(read_choice(own, clause.choices), warning)
    if clause.choices:
        return Reading(read_choice(raw, clause.choices))
    return read_quantity(raw, clause.unit, clause.sense, commas)


def is_implausible(numbers: Numbers, clause: Clause) -> Numbers:
    """Zero is left to the requirements: no slip of a unit produces it."""
    if not clause.plausible:
        return np.False_
    low, high = clause.plausible
    size = np.abs(numbers)
    return (size > high * (1 + 1e-9)) | ((size < low * (1 - 1e-9)) & (size > 0))


def implausible(clause: Clause, raw: object = None) -> str:
    assert clause.plausible
    low, high = (f"{clause.unit.express(end):g} {clause.unit.label}".strip() for end in clause.plausible)
    value = Phrase("The value") if raw is None else quoted(as_typed(raw, clause))
    return Phrase(
        "{value} is implausible: the usual range is {low} to {high}. Check the number and its unit.",
        value=value,
        low=low,
        high=high,
    )


def as_typed(raw: Any, clause: Clause) -> str:
    """A value that has been read, as a text that reads the same."""
    if isinstance(raw, str) or clause.choices:
        return str(raw).strip()
    value = read_value(raw, clause).value

    def spelt(size: float, unit: str) -> str:
        # When a record is read again, a force must not be doubted for its three decimals.
        return f"{without_doubt(repr(size)) if is_force(clause) else repr(size)} {unit}".strip()

    if hasattr(raw, "units"):
        with suppress(Unreadable):
            if math.isclose(read_value(text := spelt(float(raw.magnitude), f"{raw.units:~C}"), clause).value, value):
                return text
    return spelt(clause.unit.express(value), clause.unit.text)
