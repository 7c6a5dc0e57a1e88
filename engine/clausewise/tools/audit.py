"""Recomputes a saved record, and says what is no longer the same.

Under the same rules every step must be there and agree. Under rules that have changed since, the path to the
results may be another, so it is the recorded values and verdicts that must agree.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from clausewise.errors import InputError, Place, Unreadable
from clausewise.members.verdict import label_of
from clausewise.plan.builder import build_plan, sound_rules
from clausewise.plan.nodes import APPLIED, BOUND, INCLUDED, WHOLE, Node
from clausewise.reading.formula import parse
from clausewise.rules.compat.twins import without_sides
from clausewise.tools.audit_taken import origin_text, taken_differences
from clausewise.tools.compare import same_value
from clausewise.tools.corrections import Correction, corrections_behind, corrections_of, corrections_refusing
from clausewise.tools.records import Record, read_record, rules_of
from clausewise.trace.calculation import PROVISIONAL, Calculation
from clausewise.values.inputs import Source
from clausewise.values.row_inputs import Chosen
from clausewise.version import __version__

_INPUT, _RULE, _RECORDED = "An input changed", "A rule changed", "Only the recorded value changed"
_TYPED = ("input", "given")


@dataclass(frozen=True)
class Audit:
    calculation: Calculation | None
    difference: str
    """Empty if the record is confirmed."""
    remarks: list[str]
    steps: int = 0
    """How many of the record's steps were recomputed."""
    corrections: list[Correction] = field(default_factory=list)
    """The rules corrected since that explain the difference."""
    recorded_status: str = ""


def audit(path: Path, annex: str | None = None) -> dict[str, Audit]:
    """For a member, one for each part and load, by their names."""
    record = read_record(path)
    if "parts" not in record:
        alone = _audit(record, path, annex)
        remarks = [
            f"{name} is {origin_text(source)}. That part is not in this record, so the value is audited as typed."
            for name, source in record.get("taken", {}).items()
        ]
        return {"": replace(alone, remarks=[*alone.remarks, *remarks])}
    parts = record["parts"]
    names = [(str(part.get("part") or ""), str(part.get("load") or "") or None) for part in parts]
    audits = [_audit(part, path, annex) for part in parts]
    recomputed = [(*name, None if one.difference else one.calculation) for name, one in zip(names, audits, strict=True)]
    found = {}
    for number, (part, name, one) in enumerate(zip(parts, names, audits, strict=True), 1):
        if one.calculation and not one.difference:
            one = replace(one, difference=next(taken_differences(part, one.calculation, recomputed), ""))
        label = label_of(*name)
        found[label if label and label not in found else f"{label} ({number})".strip()] = one
    status = "ok" if all(part["status"] == "ok" for part in record["parts"]) else "fails"
    if record.get("status") != status:
        found[""] = Audit(None, f"{_RECORDED}: the member's status is {status}, not {record.get('status')}.", [])
    return found


def _audit(record: Record, path: Path, annex: str | None) -> Audit:
    rules, where = (sound_rules(annex), "") if annex else rules_of(record, path)
    remarks = [where] if where else []
    source = Source(Place(str(path)), other_texts=("0,5",) if record.get("decimal_comma") else ())
    plan = None
    try:
        plan = build_plan(rules, rules.find_check(record["check"]))
        unused = [name for name in record["unused"] if name not in plan.names]
        inputs = {name: text for name, text in record["inputs"].items() if name not in unused}
        calculation = Calculation(plan, inputs, source, chosen=Chosen())
    except InputError as error:
        refusal = f"An input or a rule changed: the recorded inputs are now refused.\n{error}"
        is_older = record.get("version") != __version__
        corrected = corrections_refusing(error.faults, plan) if plan and is_older else []
        return Audit(None, refusal, remarks, corrections=corrected)
    auditor = _Auditor(record, calculation)
    if difference := next(auditor.differences(), ""):
        return Audit(calculation, difference, remarks, 0, auditor.corrections(), record["status"])
    steps = len(record["trace"]) - len(auditor.gone)
    return Audit(calculation, "", [*auditor.remarks(), *remarks], steps, recorded_status=record["status"])


class _Auditor:
    def __init__(self, then: Record, calculation: Calculation) -> None:
        self.then, self.now, self.calculation = then, calculation.record(), calculation
        self.recorded, self.current = ({step["id"]: step for step in r["trace"]} for r in (then, self.now))
        self.shared = [id_ for id_ in self.current if id_ in self.recorded]
        self.rules_differ = then["fingerprint"] != self.now["fingerprint"]
        self.is_older = then.get("version") != self.now["version"]
        self.nodes = {node.id: node for node in calculation.nodes}
        self.gone: list[str] = []
        """The recorded steps that today's rules cannot work out."""

    def differences(self) -> Iterator[str]:
        """The most telling difference first: a changed input or rule explains all that follows from it."""
        differing = [id_ for id_ in self.shared if not self.step_agrees(id_)]
        yield from self.changed_inputs(differing)
        for id_ in differing:
            yield self.changed_value(id_)
        for id_ in self.shared:
            before, step = self.recorded[id_], self.current[id_]
            if not self.rules_differ and before.get("rule") != step["rule"]:
                yield f"{_RECORDED}: the fingerprint of {id_} is not that of its rule."
            if self.has_same_rule(id_) and not self.has_same_formula(id_):
                yield f"{_RECORDED}: the formula of {id_} is {step['formula']}, not {before.get('formula')}."
        yield from self.other_steps()
        yield from self.values()
        yield from self.verdicts()
        yield from self.readings()
        if not self.rules_differ and not self.is_older:
            yield from (f"The record lacks this warning: {warning}" for warning in self.new_warnings())

    def corrections(self) -> list[Correction]:
        """Of each step and verdict that differs though all that it reads agrees."""
        if not self.is_older:
            return []
        calculation, check = self.calculation, self.calculation.plan.module.name
        changed = {node: self.reads_of(node) for id_, node in self.nodes.items() if self.has_new_rule(id_)}
        differing = {self.nodes[id_] for id_ in self.shared if not self.step_agrees(id_)}
        recorded = {entry.get("name") for entry in self.then["verifications"]}
        behind = {node: calculation.path_to(node) & differing for node in differing}
        # The steps in the loop of a search all rest on one another.
        causes = [node for node in differing if all(node in behind[other] for other in behind[node])]
        causes += [node for node, v in calculation.verifications.items() if v.name not in recorded and not v.ok]
        suspects = {node for node in changed if not node.is_gate and not self.only_passes_on(node)}
        found = {c for node in causes if node in changed for c in corrections_behind(node, changed, suspects, check)}
        reworked = [node for node in differing if not self.has_same_formula(node.id)]
        found.update(corrections_of([*reworked, *self.come_or_gone()], check))
        return sorted(found, key=lambda correction: correction.title)

    def only_passes_on(self, node: Node) -> bool:
        expr = self.calculation.derivations[node].expr
        return node.id not in self.recorded and expr is not None and expr.op == "name" and expr.word != APPLIED

    def reads_of(self, node: Node) -> list[Node]:
        """What its formula reads. The conditions that led to it count only if the formula is the recorded one."""
        formula, reads = self.current[node.id]["formula"], self.calculation.reads(node)
        words = set(re.findall(r"[\w.]+", str(formula)))
        named = [read for name, read in node.refs.items() if name in words and read in reads]
        is_new = node.id not in self.recorded or not self.has_same_formula(node.id)
        return named if named and is_new else reads

    def come_or_gone(self) -> Iterator[Node]:
        """What is to be provided only then or only now, and the checks and verifications that no longer apply."""
        plan, then = self.calculation.plan, self.then
        gates = (check.gate for check in plan.included if check.gate and check not in self.calculation.included)
        yield from (gate for gate in gates if self.recorded.get(gate.id, {}).get("value") == INCLUDED)
        provided = {*then.get("to_provide", self.now["to_provide"])} ^ {*self.now["to_provide"]}
        if then["status"] == self.now["status"]:
            yield from (node for node in plan.results if node.name in provided)
        recorded = {entry.get("name") for entry in then["verifications"]}
        yield from (
            n for n in plan.verifications if n.full_name in recorded and n not in self.calculation.verifications
        )

    def remarks(self) -> Iterator[str]:
        if self.rules_differ:
            yield "The rules have changed since the record was made, but none of its values and verdicts has."
            if reworded := [id_ for id_ in self.shared if not self.has_same_formula(id_)]:
                yield f"These steps have another formula today: {', '.join(reworded)}."
            if self.gone:
                yield f"Today's rules no longer work out these steps: {', '.join(self.gone)}."
        yield from (f"Today's rules also warn of {warning}" for warning in self.new_warnings())

    def has_new_rule(self, id_: str) -> bool:
        if id_ not in self.recorded or not self.has_same_formula(id_):
            return True
        # The fingerprint of a rule for one axis or face differs wherever the record still had it as a twin.
        clause = self.nodes[id_].label
        twins = self.calculation.plan.rules.ids_of(clause.written_id)
        first = id_.replace(clause.id, twins[0]) if twins else id_
        if first != id_ and not clause.is_carried_over:
            return first in self.recorded and first in self.current and self.has_new_rule(first)
        return not self.has_same_rule(id_)

    def has_same_rule(self, id_: str) -> bool:
        if not self.rules_differ:
            return True
        # The fingerprint of a value that an include binds does not hold the binding's formula.
        is_rebound = BOUND in self.nodes[id_].refs and not self.has_same_formula(id_)
        return not is_rebound and self.recorded[id_].get("rule") == self.current[id_]["rule"]

    def has_same_formula(self, id_: str) -> bool:
        formulas = [str(self.recorded[id_].get("formula")), str(self.current[id_]["formula"])]
        clause = self.nodes[id_].label
        if self.rules_differ and not clause.is_carried_over:
            formulas = [without_sides(formula, clause, self.calculation.plan.rules) for formula in formulas]
        return _meaning(formulas[0]) == _meaning(formulas[1])

    def step_agrees(self, id_: str) -> bool:
        before, step = self.recorded[id_], self.current[id_]
        if not self.has_same_rule(id_):
            return _agree(before, step, ("value", "unit")) and (before.get("origin") in _TYPED) == (
                step["origin"] in _TYPED
            )
        # The line with numbers is a matter of display, which another version may set otherwise.
        return _agree(before, step, ("value", "unit", "origin", *([] if self.is_older else ["numbers"])))

    def changed_inputs(self, differing: list[str]) -> Iterator[str]:
        for id_, step in self.current.items():
            before = self.recorded.get(id_)
            is_new = before is None and not self.was_passed_over(id_)
            if {step["origin"], str((before or {}).get("origin"))} & {*_TYPED} and (id_ in differing or is_new):
                # An input that agrees with all else in the record is not the thing that changed.
                listed = self.then["values"].get(id_.partition(".")[2])
                cause = _RECORDED if differing == [id_] and _agree(listed, step, ("value",)) else _INPUT
                yield f"{cause}: {id_} is {_shown(before)} in the trace, but the inputs give {_shown(step)}."

    def was_passed_over(self, id_: str) -> bool:
        """Whether the record knows an input that its trace did not need, or has under an older id."""
        name = id_.partition("@")[0].partition(".")[2]
        is_listed = _agree(self.then["values"].get(name), self.current[id_], ("value",))
        # A part of a text, such as the thinnest of its bars, stands or falls with that text.
        is_part = WHOLE in self.nodes[id_].refs
        return self.rules_differ and (is_listed or is_part or name in self.then["unused"])

    def changed_value(self, id_: str) -> str:
        before, step = self.recorded[id_], self.current[id_]
        if self.has_same_rule(id_):
            # It is the first step that differs, so only a step that the record lacks can be the cause.
            cause = _RULE if self.rules_differ and step["uses"] != before.get("uses") else _RECORDED
            return f"{cause}: {id_}.\nRecorded: {_worked(before)}\nRecomputed: {_worked(step)}"
        return (
            f"{_RULE}: {id_} ({step['file']}:{step['line']}).\n"
            f"Recorded: {_worked(before, 'formula')}\nNow: {_worked(step, 'formula')}"
        )

    def other_steps(self) -> Iterator[str]:
        if len(self.recorded) < len(self.then["trace"]):
            yield f"{_RECORDED}: a step stands twice in the trace."
        for id_, before in self.recorded.items():
            uses = before.get("uses")
            for used in uses if isinstance(uses, list) else ():
                if str(used) not in self.recorded:
                    yield f"{_RECORDED}: the step {used} is not in the record."
            if id_ in self.current:
                continue
            if before.get("origin") in _TYPED and not self.rules_differ:
                yield f"{_INPUT}: the step {id_} is no longer taken."
            elif not self.rules_differ:
                yield f"{_RECORDED}: the step {id_} is no longer taken."
            else:
                yield from self.step_off_the_path(id_, before)
        if not self.rules_differ:
            yield from (
                f"{_RECORDED}: the step {id_} is not in the record." for id_ in self.current if id_ not in self.shared
            )

    def step_off_the_path(self, id_: str, before: Record) -> Iterator[str]:
        """Any use of the clause may bear it out, since the first release numbered the uses in another way."""
        nodes = self.calculation.plan.nodes
        uses = [node for node in nodes if node.id == id_]
        if not uses and "@" in id_ and any(_agree(before, step, ("value", "unit")) for step in self.current.values()):
            return  # A binding that now only passes a value on is no step of its own.
        uses = uses or [node for node in nodes if id_.partition("@")[0] in (node.label.id, node.clause.id)]
        found = [entry for entry in map(self.calculation.recorded_value, uses) if entry["value"] is not None]
        if not found:
            self.gone.append(id_)
        elif not any(_agree(before, entry, ("value", "unit")) for entry in found):
            yield f"{_RULE}: {id_}.\nRecorded: {_worked(before)}\nRecomputed: {_shown(found[0])}"

    def values(self) -> Iterator[str]:
        then, now, names = self.then["values"], self.now["values"], self.calculation.plan.names
        for name in then if self.rules_differ else {**now, **then}:
            value = now.get(name)
            if value is None and self.rules_differ:
                if name not in names and name not in self.then.get("results", []) and self.is_gone(name):
                    continue
                value = self.calculation.recorded_value(names[name]) if name in names else None
            if not _agree(then.get(name), value, ("value", "unit", "sense")):
                listed = _shown(then.get(name))
                yield f"{_RECORDED}: {name} is {listed} under 'values', but comes out as {_shown(value)}."

    def is_gone(self, name: str) -> bool:
        return any(id_.partition("@")[0].endswith(f".{name}") for id_ in self.gone)

    def verdicts(self) -> Iterator[str]:
        then, now = self.then, self.now
        cause = _RULE if self.rules_differ else _RECORDED
        recorded, current = ({str(entry.get("name")): entry for entry in r["verifications"]} for r in (then, now))
        for name, entry in {**current, **recorded}.items():
            is_new = self.rules_differ and name not in recorded and entry["ok"]
            if not is_new and not _agree(recorded.get(name), current.get(name), ("ok", "utilisation")):
                if name not in recorded and not entry["ok"] and self.rules_differ:
                    yield f"{cause}: the verification {name} is new, and it fails."
                yield f"{cause}: the verification {name} is not recorded as it comes out."
        keys = ["status", "annex"]
        # An annex may have been verified since, but a record must not claim more than is so.
        keys += ["annex_state"] if then.get("annex_state") != PROVISIONAL else []
        keys += [] if self.rules_differ or self.is_older else ["left_out"]
        for key in keys:
            if then.get(key) != now.get(key):
                yield f"{_RECORDED}: the {key} is {now.get(key)}, not {then.get(key)}."
        # The records of the first release lack this key.
        if ("to_provide" in then or not self.is_older) and then.get("to_provide") != now["to_provide"]:
            before, today = (_listed(record.get("to_provide")) for record in (then, now))
            yield f"{cause}: under to_provide the record has {before}, but the verdict asks for {today}."
        # Sources may have been found since, but a record must not hide a caveat.
        if not self.rules_differ and not self.is_older:
            evidence = then.get("evidence")
            for key, ids in now["evidence"].items():
                listed = evidence.get(key) if isinstance(evidence, dict) else None
                if not isinstance(listed, list) or not all(id_ in listed for id_ in ids):
                    yield f"The record's evidence lacks some of those that are {key}: {', '.join(ids)}."

    def readings(self) -> Iterator[str]:
        """Another version may word a reading otherwise, but has the same figures. The first had no readings."""
        then, now = self.then.get("readings"), self.now["readings"]
        if then is None and self.is_older:
            return
        then = then if isinstance(then, dict) else {}
        for name in {**now, **then}:
            before, reading = str(then.get(name, "absent")), now.get(name, "absent")
            if _figures(before) != _figures(reading) if self.is_older else before != reading:
                yield f"{_RECORDED}: {name} reads as {reading}, not as {before}."

    def new_warnings(self) -> Iterator[str]:
        for warning in self.now["warnings"]:
            if not any(text.startswith(warning.partition(":")[0]) for text in self.then["warnings"]):
                yield warning


def _agree(first: object, second: object, keys: tuple[str, ...]) -> bool:
    if not isinstance(first, dict) or not isinstance(second, dict):
        return False
    return all(same_value(first.get(key), second.get(key)) for key in keys)


def _listed(names: object) -> str:
    return ", ".join(map(str, names)) if isinstance(names, list) and names else "nothing"


def _figures(text: str) -> list[str]:
    return re.findall(r"[\d.]+", text)


def _meaning(formula: str) -> str:
    try:
        return parse(formula).canonical()
    except Unreadable:
        return "".join(formula.split())


def _shown(entry: object) -> str:
    if not isinstance(entry, dict):
        return "absent"
    if isinstance(value := entry.get("value"), float):
        return f"{value:.10g} {entry.get('unit')}".strip()
    return "not applicable" if value is None else str(value)


def _worked(step: Record, key: str = "numbers") -> str:
    return (f"{step[key]} = " if step.get(key) else "") + f"{_shown(step)} [{step.get('origin')}]"
