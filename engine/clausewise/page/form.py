"""The form of a check, made from its plan."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from clausewise.errors import Fault, Phrase, Unreadable
from clausewise.page.draft import Draft
from clausewise.page.levels import lineage
from clausewise.plan.nodes import Node, Plan, symbol_of
from clausewise.reading.quantities import fold
from clausewise.reading.references import is_reference
from clausewise.rules.model import Cases, Clause
from clausewise.rules.ruleset import RuleSet
from clausewise.tools.templates import default_text, example_inputs
from clausewise.trace.calculation import Calculation
from clausewise.trace.readings import TextReading, reading_of
from clausewise.trace.taken import TakenValue
from clausewise.trace.terms import digits_of
from clausewise.values.forces import is_force
from clausewise.values.inputs import AUTO
from clausewise.values.notation import read_written

ADDED = Phrase("Further values")
UNGROUPED = Phrase("Further inputs")
FIRST_GROUP = "Forces"
"""It changes most often, so it stands where a small screen shows it."""
_BARE_NUMBER = re.compile(r"[-+]?[\d.,]{1,20}")
_QUANTITY = re.compile(r"-?[\d.]+( \S+)?")


@dataclass
class Field:
    name: str
    clause: Clause | None
    """None if no annex knows the name."""
    text: str = ""
    is_added: bool = False
    """It is not among the inputs of this check under this annex, and stands here at the user's wish."""
    is_unused: bool = False
    is_example: bool = False
    is_carried: bool = False
    """Its value was typed in another check."""
    read_as: str = ""
    """What a text means whose point has been taken to group thousands."""
    inherited: str = ""
    """What the file or the part gives, and holds while the field is empty."""
    comes_to: str = ""
    """What a default that is a formula is in this case."""
    chosen: str = ""
    """What auto has made of it."""
    choice_passes: bool = True
    notations: list[str] = field(default_factory=list)
    """An example of each notation that it may be written in."""
    reading: TextReading | None = None
    taken: list[TakenValue] = field(default_factory=list)
    """What another part supplies, once for each value that the loads get."""
    faults: list[Fault] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def symbol(self) -> str:
        return (self.clause.symbol or symbol_of(self.clause.name)) if self.clause else self.name

    @property
    def is_force(self) -> bool:
        return bool(self.clause and is_force(self.clause))

    @property
    def is_reference(self) -> bool:
        return is_reference(self.text or self.inherited)

    @property
    def has_default(self) -> bool:
        return bool(self.clause and self.clause.kind == "input" and default_text(self.clause))

    @property
    def default(self) -> str:
        """An option or a quantity, never a formula. Empty if there is none, or it cannot be told."""
        if not self.clause or not self.has_default:
            return ""
        text, body = default_text(self.clause).strip("'"), self.clause.body
        is_plain = isinstance(body, Cases) and len(body.cases) == 1
        return text if is_plain and (text in self.clause.choices or _QUANTITY.fullmatch(text)) else self.comes_to

    @property
    def forms(self) -> list[str]:
        """Its usual unit, and its notations."""
        if not self.clause:
            return []
        return list(filter(None, (self.clause.unit.label, *self.notations, AUTO if self.clause.offer else "")))

    @property
    def options(self) -> dict[str, bool]:
        """Whether each is chosen. A text that is no option is listed too, so that it is not lost unseen."""
        choices = self.clause.choices if self.clause else ()
        options = {option: fold(option) == fold(self.text) for option in choices}
        return options | {self.text: True} if options and self.text and not any(options.values()) else options

    def worded(self, fault: Fault) -> Fault:
        """The two commonest faults, for a reader who sees the field and its label rather than a case file."""
        if fault.code == "missing" and not self.text and fault.name == self.name:
            return replace(fault, cause=Phrase("This input is missing."), hint="")
        if fault.code == "missing unit" and self.clause and _BARE_NUMBER.fullmatch(self.text):
            example = f"{self.text} {self.clause.unit.label}"
            return replace(fault, hint=Phrase("Type it after the number, such as {example}.", example=example))
        return fault


class Form:
    def __init__(self, draft: Draft, plan: Plan | None, others: Iterable[Clause]) -> None:
        """`others` is what the check has under other annexes only, and what the checks of other parts have."""
        self._plan, self._has_own_forces = plan, draft.is_leaf(draft.at)
        self._needed = example_inputs(plan) if plan else {}
        own = {node.name: node.label for node in plan.inputs} if plan else {}
        named = {name: node.label for name, node in plan.names.items()} if plan else {}
        elsewhere = {clause.name: clause for clause in others if clause.kind != "verification"}
        known = {**elsewhere, **(plan.idle if plan else {}), **named}
        known |= {clause.id: clause for clause in named.values()}

        typed, above = draft.level(draft.at).inputs, lineage(draft.at)[:-1]
        self.fields = {name: Field(name, clause, typed.get(name, "")) for name, clause in own.items()}
        for name, text in typed.items():
            self.fields.setdefault(name, Field(name, known.get(name), text, is_added=True))
        for entry in self.fields.values():
            entry.is_example = bool(entry.text) and draft.at + entry.name in draft.examples
            entry.is_carried = bool(entry.text) and draft.at + entry.name in draft.carried
            entry.inherited = next(filter(None, (draft.level(key).inputs.get(entry.name) for key in above[::-1])), "")
            if plan and entry.clause:
                _read_notation(entry, entry.clause, plan.rules)
        self.foreign_inputs = {
            name: clause
            for name, clause in elsewhere.items()
            if clause.kind == "input" and name not in self.fields and name not in named
        }
        self.computed = {name: clause for name, clause in named.items() if name not in self.fields}

    @property
    def groups(self) -> dict[str, list[Field]]:
        groups: dict[str, list[Field]] = {}
        for entry in self.fields.values():
            title = ADDED if entry.is_added or not entry.clause else entry.clause.group or UNGROUPED
            groups.setdefault(title, []).append(entry)
        return {title: groups[title] for title in sorted(groups, key=lambda title: self._rank(title, groups[title]))}

    def _rank(self, title: str, fields: list[Field]) -> int:
        """What has to be given at this level comes first, and what is optional last."""
        if title == FIRST_GROUP:
            return 0 if self._has_own_forces else 3
        needed = [entry for entry in fields if entry.name in self._needed]
        return 4 if not needed else 2 if all(entry.inherited for entry in needed) else 1

    def show_fault(self, fault: Fault, involved: str) -> bool:
        """Put it at its field, or else at that of the input involved. Gives whether there is one."""
        entry = self._field_of(fault.name) or self.fields.get(involved)
        if entry and (worded := entry.worded(fault)) not in entry.faults:
            entry.faults.append(worded)
            entry.inherited = "" if fault.code == "borrowed" else entry.inherited
        return bool(entry)

    def show_runs(self, calculations: Sequence[Calculation]) -> None:
        """One for each load that the form's inputs reach."""
        for name, entry in self.fields.items():
            notices = (notice.text for run in calculations for notice in run.notices if notice.name == name)
            entry.warnings = list(dict.fromkeys(notices))
            if calculations and all(name not in run.typed for run in calculations):
                entry.inherited = ""  # It goes with the forces of another load.
            entry.taken = list(dict.fromkeys(run.taken[name] for run in calculations if name in run.taken))
            entry.is_unused = bool(calculations) and all(name in run.unused for run in calculations)
            if entry.has_default and not entry.default and self._plan and (node := self._plan.names.get(name)):
                found = {_default_in(run, node) for run in calculations}
                entry.comes_to = found.pop() if len(found) == 1 else ""
            if run := next((run for run in calculations if name in run.chosen), None):
                entry.chosen, entry.reading = run.chosen[name], run.readings.get(name)
                entry.choice_passes = all(run.ok for run in calculations)

    def _field_of(self, name: str) -> Field | None:
        """The field with this name, or that of the choice by which the value is looked up."""
        if name in self.fields or not (plan := self._plan):
            return self.fields.get(name)
        keys = (node.name for node in plan.inputs if plan.names.get(name) in plan.stand_ins(node))
        return self.fields.get(next(keys, ""))


def _default_in(run: Calculation, node: Node) -> str:
    if node.name in run.typed or node not in run.nodes or (value := run.value(node)) is None:
        return ""
    return value if isinstance(value, str) else f"{digits_of(value)} {node.label.unit.label}".strip()


def _read_notation(entry: Field, clause: Clause, rules: RuleSet) -> None:
    """Apart from the calculation, so that the reading shows while other fields are still faulty."""
    entry.notations = [rules.notations[name.text].example for name in clause.notations if name.text in rules.notations]
    with suppress(Unreadable):
        if entry.text and entry.notations and (written := read_written(entry.text, clause, rules)):
            entry.reading = reading_of(written)
