"""A case or a member in which `solve` varies one input."""

from __future__ import annotations

from dataclasses import replace
from functools import reduce

import numpy as np

from clausewise.case import Case
from clausewise.errors import Fault, InputError, Place, Unreadable, quoted, suggest
from clausewise.members.calculating import calculate_file
from clausewise.members.member import Member, MemberPart
from clausewise.members.variation import Sweep, variations_of
from clausewise.members.verdict import Load, label_of
from clausewise.plan.nodes import Node
from clausewise.reading.tree import Tree
from clausewise.rules.model import Clause
from clausewise.trace.calculation import Calculation
from clausewise.values.columns import Column
from clausewise.values.forces import ratios_to
from clausewise.values.functions import Numbers
from clausewise.values.inputs import is_none, read_value
from clausewise.values.many import Rows
from clausewise.values.row_inputs import auto_names
from clausewise.values.single import start_inputs


class Trial:
    """The rows of each load, by its label. A load that does not vary may have only one."""

    def __init__(self, loads: dict[str, Rows]) -> None:
        self._loads = loads
        self.status: Numbers = reduce(np.maximum, (rows.status for rows in loads.values()))

    def is_limit(self, index: int) -> bool:
        """Whether a verification fails there, or a given result is no longer enough."""
        return any(_is_limit(rows, index % rows.size) for rows in self._loads.values())

    def message(self, index: int) -> str:
        def weight(label: str) -> tuple[bool, int]:
            rows = self._loads[label]
            return _is_limit(rows, index % rows.size), rows.status[index % rows.size]

        rows = self._loads[label := max(self._loads, key=weight)]
        texts, positions = rows.messages
        return ": ".join(filter(None, (label, texts[int(positions[index % rows.size])])))


class VariedCase:
    def __init__(self, case: Case, name: str) -> None:
        self.plan = plan = case.plan()
        self.name, self.source, self.about = name, case.source(), case.about
        _refuse_auto(case)
        numeric = [known for known, node in plan.names.items() if not node.label.choices and not node.label.is_text]
        if name not in numeric:
            cause = f"The check {plan.module.name} has no numeric input {quoted(name)} under this annex."
            raise InputError(Fault(cause, Place("--for"), hint=suggest(name, numeric, 0)))
        node = plan.names[name]
        self.label = node.label
        # A class cannot stay beside a strength that is being varied.
        replaced = [
            key.name for key in node.uses if key.label.choices and not key.clause.body and node in plan.stand_ins(key)
        ]
        dropped = [name, *([] if node.label.national else replaced)]
        self.inputs = {key: text for key, text in case.inputs.items() if key not in dropped}
        is_given = name in case.inputs and not is_none(case.inputs[name], self.label)
        self.start = _given_value(case, name, self.label) if is_given else 0.0
        read = start_inputs(plan, case.inputs, self.source)
        # What the case leaves out, or lends to no other load, stays out.
        for known in [known for known in self.inputs if known in plan.names]:
            read.read(known, self.inputs[known])
            if known not in read.nodes:
                del self.inputs[known]
        values = {given: float(value[0]) for given, value in read.given.items() if np.isfinite(value[0])}
        ratios = ratios_to(node, plan, {**values, node: self.start})
        self.ratios = {follower: ratio for follower, ratio in (ratios or {}).items() if ratio}
        self.source = replace(self.source, keeps_ratios=ratios is not None)

    def rows(self, values: Numbers) -> Trial:
        followers = {node.name: Column(values * ratio) for node, ratio in self.ratios.items()}
        return Trial({"": Rows(self.plan, {**self.inputs, self.name: Column(values), **followers}, [], self.source)})

    def followers(self, text: str, digits: int = 15) -> dict[str, str]:
        """Those that vary in proportion, beside this value."""
        value = read_value(text, self.label).value
        return {
            node.name: f"{node.label.unit.express(value * ratio):#.{digits}g} {node.label.unit.plain}"
            for node, ratio in self.ratios.items()
        }

    def calculated_at(self, text: str) -> Member:
        inputs = {**self.inputs, self.name: text, **self.followers(text)}
        return Member.of(Calculation(self.plan, inputs, self.source, self.about))


class VariedMember:
    """The input is one that the file shares. A part or a load that has its own value keeps it."""

    def __init__(self, file: Case, name: str) -> None:
        self.file, self.name, parts = file, name, calculate_file(file).parts
        for part in parts:
            for case in part.cases.values():
                _refuse_auto(case)
        self._place = file.source().places.get(name)
        self._variations = variations_of(parts, self._node_in)
        if not (nodes := [variation.x for variation in self._variations.values() if variation.x]):
            cause = f"The parts and loads of this file share no numeric input {quoted(name)}."
            hint = "Give it under the file's own 'inputs', or with --set."
            raise InputError(Fault(cause, Place("--for"), hint=hint))
        for fellow in (fellow for variation in self._variations.values() for fellow in variation.fellows):
            cause = f"{fellow.name} goes with {name}, so {name} cannot vary alone."
            raise InputError(Fault(cause, Place("--for"), hint="Solve for it in a single case."))
        self.label = nodes[0].label
        self.start = _given_value(file, name, self.label)

    def _node_in(self, part: MemberPart, load: Load) -> Node | None:
        node, calculation = part.plan.names.get(self.name), part.calculations[load]
        is_shared = self.name in calculation.typed and part.cases[load].source().places[self.name] == self._place
        return node if node and is_shared and not node.label.choices and not node.label.is_text else None

    def rows(self, values: Numbers) -> Trial:
        sweep = Sweep(values)
        return Trial({label_of(*key): sweep.rows(variation) for key, variation in self._variations.items()})

    def followers(self, text: str, digits: int) -> dict[str, str]:
        return {}

    def calculated_at(self, text: str) -> Member:
        file, tree = self.file, self.file.tree
        if self.name in file.settings:
            return calculate_file(file.with_changes(settings={self.name: text}))
        inputs = {**tree["inputs"].entries, self.name: replace(tree["inputs"][self.name], value=text)}
        entries = {**tree.entries, "inputs": Tree(inputs, tree["inputs"].place)}
        return calculate_file(replace(file, tree=Tree(entries, tree.place)))


def _refuse_auto(case: Case) -> None:
    for name in auto_names(case.plan(), case.inputs):
        cause = "solve needs a section that stays as it is, so no input may be on auto."
        raise InputError(Fault(cause, case.source().places[name], name, "Give its value."))


def _given_value(case: Case, name: str, label: Clause) -> float:
    try:
        return read_value(case.inputs[name], label, commas=True).value
    except Unreadable as error:
        raise InputError(error.at(case.source().places.get(name), name)) from None


def _is_limit(rows: Rows, index: int) -> bool:
    if not (problem := rows.inputs.program.problems[rows.fault[index]]):
        return bool(rows.status[index])
    return (problem.kind, problem.node.if_given) == ("clash", "at least")
