"""All that is known of a member file's run."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from clausewise.case import Case
from clausewise.errors import ClausewiseError, Fault, InputError, Phrase, RuleError
from clausewise.members.expansion import PartCases, expand
from clausewise.plan.nodes import Node, Plan, digest
from clausewise.trace.calculation import RECORD_FORMAT, Calculation, choice_phrases
from clausewise.trace.lines import Line
from clausewise.trace.outline import outline_of
from clausewise.trace.verification import Verification
from clausewise.values.evidence import Evidence
from clausewise.values.inputs import Notice
from clausewise.values.row_inputs import Chosen, auto_names
from clausewise.values.single import left_out_phrases

Load = str | None
_OWN_DESIGN = Phrase("Each load is verified with the amount that it needs itself, not with the one to place.")


@dataclass(frozen=True, eq=False)
class MemberPart:
    name: str
    calculations: dict[Load, Calculation]
    case: Case
    """That of its first load."""
    note: str

    @property
    def plan(self) -> Plan:
        return self.worst.plan

    @property
    def ok(self) -> bool:
        return all(calculation.ok for calculation in self.calculations.values())

    @cached_property
    def worst_load(self) -> Load:
        """Of loads that tie, as designs do at a utilisation of 1, the one that has the most to be placed."""

        def severity(load: Load) -> tuple[object, ...]:
            found = self.calculations[load]
            return *_severity(found.ok, found.utilisation), [_amount(found, node) for node in found.plan.to_provide]

        return max(self.calculations, key=severity)

    @property
    def worst(self) -> Calculation:
        return self.calculations[self.worst_load]

    @cached_property
    def governing(self) -> dict[Node, Load]:
        """For each verification that applies under some load, the load under which it is worst."""
        found = {}
        for node in self.plan.verifications:
            ratios = {
                load: _severity(c.verifications[node].ok, c.verifications[node].utilisation)
                for load, c in self.calculations.items()
                if node in c.verifications
            }
            if ratios:
                # Where loads tie, the worst one is shown anyway.
                found[node] = max(ratios, key=lambda load: (ratios[load], load == self.worst_load))
        return found

    def verification(self, node: Node) -> Verification:
        return self.calculations[self.governing[node]].verifications[node]

    @property
    def main_verifications(self) -> list[Node]:
        """Those that fail, and those whose ratio is a utilisation above nothing."""
        return [node for node in self.governing if (v := self.verification(node)).counts and v.utilisation > 0]

    @property
    def findings(self) -> list[Line]:
        """The results of a part that has nothing else to show at a glance."""
        return [] if self.main_verifications or self.to_provide else outline_of(self.worst, "brief").results

    def varied(self, load: Load) -> list[str]:
        """The inputs of this load that another has otherwise, or lacks."""
        own, others = self.calculations[load].typed, [c.typed for c in self.calculations.values()]
        return [name for name, text in own.items() if any(other.get(name) != text for other in others)]

    @cached_property
    def to_provide(self) -> dict[Node, Load]:
        """For each result that a passing part takes to be placed, the load that needs the most."""
        found = {}
        for node in self.plan.to_provide if self.ok else ():
            amounts = {load: _amount(c, node) for load, c in self.calculations.items() if node in c.to_provide}
            if amounts:
                found[node] = max(amounts, key=lambda load: (amounts[load], load == self.worst_load))
        return found

    @property
    def drawn(self) -> Calculation:
        """A sketch may show what is to be placed, so it is of the load that needs the most."""
        return self.calculations[next(iter(self.to_provide.values()), self.worst_load)]

    @property
    def chosen(self) -> dict[str, str]:
        return {name: text for calculation in self.calculations.values() for name, text in calculation.chosen.items()}

    @property
    def written(self) -> list[tuple[str, str]]:
        """The inputs that are written in a notation or chosen, with their texts."""
        calculations = self.calculations.values()
        pairs = [(name, reading.text) for c in calculations for name, reading in c.readings.items()]
        return list(dict.fromkeys([*pairs, *self.chosen.items()]))

    @property
    def caveats(self) -> list[str]:
        """What is not verified, a choice that has failed, and utilisations that hold for less than is placed."""
        calculations = self.calculations.values()
        left_out = [text for text in self.worst.parts_left_out if all(text in c.left_out for c in calculations)]
        left_out += dict.fromkeys(text for calculation in calculations for text in calculation.unverified)
        found: list[str] = [*([] if self.ok else choice_phrases(self.chosen, False)), *left_out_phrases(left_out)]
        designed = {
            self.governing[n] for n in self.main_verifications if round(self.verification(n).utilisation, 6) == 1
        }
        return [*found, _OWN_DESIGN] if self.to_provide and designed - set(self.to_provide.values()) else found


def _severity(is_ok: bool, utilisation: float | None) -> tuple[bool, float]:
    return not is_ok, round(utilisation or 0, 6)


def _amount(calculation: Calculation, node: Node) -> float:
    return float(calculation.value(node) or 0) if node in calculation.to_provide else 0


@dataclass(frozen=True)
class Member:
    about: dict[str, str]
    parts: list[MemberPart]

    @property
    def ok(self) -> bool:
        return all(part.ok for part in self.parts)

    @property
    def status(self) -> str:
        return "ok" if self.ok else "fails"

    @property
    def calculations(self) -> list[tuple[MemberPart, Load, Calculation]]:
        return [(part, load, calculation) for part in self.parts for load, calculation in part.calculations.items()]

    @property
    def evidence(self) -> Evidence:
        return Evidence.of_all(calculation.evidence for _, _, calculation in self.calculations)

    @property
    def notices(self) -> list[tuple[MemberPart, Load, Notice]]:
        """One that all loads of a part have stands once, without a load."""
        found: dict[tuple[str, Load, Notice], tuple[MemberPart, Load, Notice]] = {}
        for part, load, calculation in self.calculations:
            for notice in calculation.notices:
                where = None if all(notice in other.notices for other in part.calculations.values()) else load
                found[part.name, where, notice] = part, where, notice
        return list(found.values())

    @property
    def fingerprint(self) -> str:
        each = list(dict.fromkeys(part.plan.fingerprint for part in self.parts))
        return each[0] if len(each) == 1 else digest(each)

    def record(self) -> dict[str, Any]:
        records = [{"part": part.name or None, "load": load, **c.record()} for part, load, c in self.calculations]
        return {"format": RECORD_FORMAT, "status": self.status, "parts": records}


def label_of(part: str | None, load: Load) -> str:
    return ", ".join(filter(None, (part, load)))


def calculate_file(case: Case) -> Calculation | Member:
    return calculate_member(case) if case.is_member else case.calculate()


def calculate_member(file: Case) -> Member:
    """It is refused if any part is, with the faults of all."""
    parts, errors = [], []
    for cases in expand(file):
        try:
            parts.append(calculate_part(cases))
        except ClausewiseError as error:
            errors.append(error)
    _raise_together(errors)
    return Member(file.about, parts)


def calculate_part(cases: PartCases) -> MemberPart:
    calculations, errors = {}, []
    for (load, case), chosen in zip(cases.loads.items(), _choices(cases), strict=True):
        try:
            calculations[load] = case.calculate(chosen)
        except ClausewiseError as error:
            errors.append(_of(label_of(cases.name, load), error))
    _raise_together(errors)
    return MemberPart(cases.name, calculations, cases.first, cases.note)


def _choices(cases: PartCases) -> list[Chosen]:
    plan, loads = cases.first.plan(), cases.loads.values()
    if not any(auto_names(plan, case.inputs) for case in loads):
        return [Chosen() for _ in loads]
    from clausewise.values.auto.choosing import chosen_for_all

    try:
        return chosen_for_all(plan, [(case.inputs, case.source()) for case in loads])
    except ClausewiseError as error:
        raise _of(cases.name, error) from None


def _of(label: str, error: ClausewiseError) -> ClausewiseError:
    named = (replace(fault, name=": ".join(filter(None, (label, fault.name)))) for fault in error.faults)
    return type(error)(*named)


def _raise_together(errors: list[ClausewiseError]) -> None:
    if errors:
        kind = RuleError if all(isinstance(error, RuleError) for error in errors) else InputError
        raise kind(*_each_once(fault for error in errors for fault in error.faults))


def _each_once(faults: Iterable[Fault]) -> list[Fault]:
    """A faulty line that several loads share is reported for the first."""
    found: dict[object, Fault] = {}
    for fault in faults:
        found.setdefault((fault.place, fault.name.rpartition(": ")[2], fault.cause), fault)
    return list(found.values())
