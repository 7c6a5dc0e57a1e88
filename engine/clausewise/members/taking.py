"""Puts in the values that a part takes from other parts, as if they had been typed."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace

from clausewise.case import Case
from clausewise.errors import InputError, Phrase, Unreadable, quoted, suggest
from clausewise.members.member import MemberPart
from clausewise.members.verdict import Load
from clausewise.plan.nodes import Plan
from clausewise.reading.numbers import without_doubt
from clausewise.reading.quantities import require_kind
from clausewise.reading.references import Reference, is_reference, read_reference
from clausewise.rules.model import Clause
from clausewise.trace.calculation import Calculation
from clausewise.trace.derivation import Plain
from clausewise.trace.taken import TakenValue
from clausewise.trace.terms import digits_of
from clausewise.values.inputs import is_none
from clausewise.values.single import start_inputs

FindPart = Callable[[str], MemberPart]
"""Raises `Unreadable` for a part that cannot be had."""


def with_taken_values(case: Case, load: Load, find: FindPart) -> Case:
    layers = [*case.layers, case.settings]
    if not case.layers or not any(is_reference(text) for layer in layers for text in layer.values()):
        return case
    plan, source = case.plan(), case.source()
    inputs, paired = start_inputs(plan, {}, source), _partners(plan)
    filled, taken, faults = [dict(layer) for layer in layers], dict[str, TakenValue](), []
    for depth, layer in enumerate(layers):
        for name in (name for name, text in layer.items() if is_reference(text)):
            holds = not any(name in later for later in layers[depth + 1 :])
            clause = inputs.declare(name)
            # A force that is replaced still tells what the forces written beside it go with.
            if not clause or not (holds or clause.id in paired):
                continue
            try:
                reference = read_reference(layer[name])
                part = find(reference.part)
                found = _take(reference, part, load, clause)
                is_of_the_load = load is not None and depth == len(case.layers) - 1
                if not (is_of_the_load or reference.load or _is_alike_in_all_loads(part, reference.name)):
                    _refuse_fixed_partner(paired.get(clause.id, []), layers[: depth + 1], case.inputs)
            except Unreadable as error:
                faults.append(error.at(source.places[name], name))
                continue
            filled[depth][name] = found.text
            taken |= {name: found} if holds else {}
    if faults:
        raise InputError(*faults)
    return replace(case, layers=tuple(filled[:-1]), settings=filled[-1], taken=taken)


def handed_on(calculation: Calculation, name: str, target: Clause) -> float | str:
    """A value of the calculation as the input `target` needs it: a word, bars, or a number in its own unit."""
    label, value = calculation.named[name].label, _value(calculation, name)
    assert value is not None
    if target.notations and (reading := calculation.readings.get(name)):
        return reading.text
    if not _is_of_a_kind(label, target):
        cause = Phrase(
            "{name} is {found}, but this input needs {needed}.", name=name, found=_kind(label), needed=_kind(target)
        )
        raise Unreadable(cause, Phrase("Take another value."))
    if target.sense and not label.sense and value:
        cause = Phrase("{name} does not say which way it acts, but the sign of this input does.", name=name)
        raise Unreadable(cause, Phrase("Take another value, or type this one with its sign."))
    return value if isinstance(value, str) else value * sign_between(label, target) + 0.0


def sign_between(source: Clause, target: Clause) -> int:
    """One check may count compression as positive, and another tension."""
    return -1 if source.sense and target.sense and source.sense.positive[0] in target.sense.negative else 1


def _take(reference: Reference, part: MemberPart, own_load: Load, target: Clause) -> TakenValue:
    name = reference.name
    if name not in part.plan.names:
        cause = Phrase("The part {part} has no value {name}.", part=quoted(part.name), name=quoted(name))
        hint = suggest(name, part.plan.names, 0) or suggest("", (node.name for node in part.plan.results), 30)
        raise Unreadable(cause, hint)
    load = _load_of(reference, part, own_load)
    calculation = part.calculations[load] if load else part.worst
    if _value(calculation, name) is None:
        raise _not_worked_out(calculation, part.name, name)
    value = handed_on(calculation, name, target)
    text = rounded = str(value)
    if isinstance(value, float):
        unit = calculation.named[name].label.unit
        text = f"{without_doubt(repr(value).removesuffix('.0'))} {unit.text}".strip()
        rounded = f"{digits_of(value)} {unit.label}".strip()
    behind = (taken.failing for each in part.calculations.values() for taken in each.taken.values())
    failing = next(filter(None, behind), "") if part.ok else part.name
    return TakenValue(replace(reference, load=load), text, rounded, failing)


def _load_of(reference: Reference, part: MemberPart, own_load: Load) -> Load:
    """None if all loads have the same value. Otherwise no load is picked that the user has not named."""
    loads = [load for load in part.calculations if load]
    if reference.load and reference.load not in loads:
        cause = Phrase("The part {part} has no load {load}.", part=quoted(part.name), load=quoted(reference.load))
        raise Unreadable(cause, suggest(reference.load, loads) if loads else Phrase("Leave out 'load'."))
    if reference.load or own_load in loads:
        return reference.load or own_load
    if not _is_alike_in_all_loads(part, reference.name):
        raise Unreadable(
            Phrase("{name} differs between the loads of {part}.", name=reference.name, part=quoted(part.name)),
            Phrase("Add 'load' with one of these: {names}.", names=", ".join(loads)),
        )
    return None


def _is_alike_in_all_loads(part: MemberPart, name: str) -> bool:
    # The same area may be that of other bars.
    found = {(_value(each, name), str(each.readings.get(name))) for each in part.calculations.values()}
    return len(found) == 1


def _value(calculation: Calculation, name: str) -> Plain:
    """Only what the part's own trace shows: a formula off its path has not been held to its range of validity."""
    value = calculation.value(calculation.named[name]) if name in calculation.named else None
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _not_worked_out(calculation: Calculation, part: str, name: str) -> Unreadable:
    named = {"name": name, "part": quoted(part)}
    if failed := next((found for found in calculation.verifications.values() if not found.ok), None):
        cause = Phrase("The part {part} has no {name}, and it fails in “{title}”.", title=failed.title, **named)
        return Unreadable(cause, Phrase("Mend that part first."))
    cause = Phrase("The part {part} does not work out {name}, since it is not applicable there.", **named)
    return Unreadable(cause, Phrase("Take another value, or name another load."))


def _is_of_a_kind(source: Clause, target: Clause) -> bool:
    if source.is_text or target.is_text or source.choices or target.choices:
        return bool((source.choices and target.choices) or (source.is_text and target.notations))
    try:
        require_kind(source.unit, target.unit)
    except Unreadable:
        return False
    return True


def _kind(clause: Clause) -> Phrase:
    if clause.choices:
        return Phrase("an option")
    if clause.is_text:
        return Phrase("a text")
    return Phrase("a value in {unit}", unit=clause.unit.label) if clause.unit.factors else Phrase("a pure number")


def _partners(plan: Plan) -> dict[str, list[Clause]]:
    """By the id of a force, those that it goes together with."""
    found: dict[str, list[Clause]] = {}
    for pair in plan.together:
        for one, other in (pair, pair[::-1]):
            found.setdefault(one.label.id, []).append(other.label)
    return found


def _refuse_fixed_partner(
    partners: Collection[Clause], shared: list[Mapping[str, str]], inputs: Mapping[str, str]
) -> None:
    """A force that is written once cannot go with one that changes from load to load."""
    for partner in partners:
        for name in inputs.keys() & {partner.name, partner.id}:
            text = inputs[name]
            if any(layer.get(name) == text for layer in shared) and not is_none(text, partner):
                cause = Phrase("It differs from load to load, but goes with the shared {other}.", other=name)
                raise Unreadable(cause, Phrase("Give both under each load."))
