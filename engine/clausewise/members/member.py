"""All that is known of a member file's run."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from clausewise.case import Case
from clausewise.errors import Phrase
from clausewise.members.verdict import Finding, Load, Verdict
from clausewise.plan.nodes import Node, Plan, digest
from clausewise.trace.calculation import RECORD_FORMAT, Calculation, choice_phrases
from clausewise.trace.lines import Line
from clausewise.trace.outline import outline_of
from clausewise.trace.taken import TakenValue
from clausewise.trace.verification import Verification
from clausewise.values.evidence import Evidence
from clausewise.values.governing import governing_key, severity
from clausewise.values.inputs import Notice
from clausewise.values.single import left_out_phrases

_OWN_DESIGN = Phrase("Each load is verified with the amount that it needs itself, not with the one to place.")


@dataclass(frozen=True, eq=False)
class MemberPart:
    name: str
    calculations: dict[Load, Calculation]
    cases: dict[Load, Case] = field(default_factory=dict)
    """With the values that they take from other parts. Empty if no file has them."""
    note: str = ""

    @property
    def plan(self) -> Plan:
        return self.worst.plan

    @property
    def ok(self) -> bool:
        return all(calculation.ok for calculation in self.calculations.values())

    @cached_property
    def worst_load(self) -> Load:
        return governing_key({load: calculation.severity for load, calculation in self.calculations.items()})

    @property
    def worst(self) -> Calculation:
        return self.calculations[self.worst_load]

    @property
    def _worst_first(self) -> dict[Load, Calculation]:
        """Where loads tie in one respect, the worst one governs, which is shown anyway."""
        return {self.worst_load: self.worst, **self.calculations}

    @cached_property
    def governing(self) -> dict[Node, Load]:
        """For each verification that applies under some load, the load under which it is worst."""
        found = {}
        for node in self.plan.verifications:
            each = {load: c.verifications[node] for load, c in self._worst_first.items() if node in c.verifications}
            if each:
                found[node] = governing_key({load: severity(not v.ok, v.utilisation) for load, v in each.items()})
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
            amounts = {load: c.amount(node) for load, c in self._worst_first.items() if node in c.to_provide}
            if amounts:
                found[node] = governing_key(amounts)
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
        """The inputs that are written in a notation or chosen in this part, with their texts."""
        calculations = self.calculations.values()
        pairs = [(name, one.text) for c in calculations for name, one in c.readings.items() if name not in c.taken]
        return list(dict.fromkeys([*pairs, *self.chosen.items()]))

    @property
    def taken(self) -> list[tuple[str, TakenValue]]:
        """The inputs that other parts supply, each once unless the loads differ in it."""
        return list(dict.fromkeys(pair for c in self.calculations.values() for pair in c.taken.items()))

    @property
    def caveats(self) -> list[str]:
        """What is not verified, a choice that has failed, and utilisations that hold for less than is placed."""
        calculations = self.calculations.values()
        left_out = [text for text in self.worst.checks_left_out if all(text in c.left_out for c in calculations)]
        left_out += dict.fromkeys(text for calculation in calculations for text in calculation.unverified)
        found: list[str] = [*([] if self.ok else choice_phrases(self.chosen, False)), *left_out_phrases(left_out)]
        designed = {
            self.governing[n] for n in self.main_verifications if round(self.verification(n).utilisation, 6) == 1
        }
        return [*found, _OWN_DESIGN] if self.to_provide and designed - set(self.to_provide.values()) else found


@dataclass(frozen=True)
class Member:
    """A single case is one too: it has one part and one load, and neither has a name."""

    about: dict[str, str]
    parts: list[MemberPart]

    @classmethod
    def of(cls, calculation: Calculation) -> Member:
        return cls(calculation.about, [MemberPart("", {None: calculation})])

    @property
    def case(self) -> Calculation | None:
        """The only calculation, if it is a single case."""
        return None if self.parts[0].name else self.parts[0].calculations.get(None)

    @property
    def ok(self) -> bool:
        return all(part.ok for part in self.parts)

    @property
    def status(self) -> str:
        return self.verdict.status

    @cached_property
    def verdict(self) -> Verdict:
        def findings(part: MemberPart, loads: Mapping[Node, Load]) -> list[Finding]:
            return [Finding(part.name, load, part.calculations[load], node) for node, load in loads.items()]

        verified = [found for part in self.parts for found in findings(part, part.governing)]
        to_provide = [found for part in self.parts for found in findings(part, part.to_provide)]
        # A member's other caveats stand with the part that they concern.
        caveats = self.case.caveats if self.case else self.evidence.caveats()
        return Verdict(verified, to_provide if self.ok else [], list(caveats), is_of_a_case=bool(self.case))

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

    def handed_on(self, part: MemberPart, load: Load) -> list[Node]:
        """The values of this load that other parts take."""
        sources = (taken.source for other in self.parts for _, taken in other.taken)
        own = (source for source in sources if (source.part, source.load or part.worst_load) == (part.name, load))
        return list(dict.fromkeys(part.plan.names[source.name] for source in own))

    @property
    def fingerprint(self) -> str:
        each = list(dict.fromkeys(part.plan.fingerprint for part in self.parts))
        return each[0] if len(each) == 1 else digest(each)

    def record(self) -> dict[str, Any]:
        if self.case:
            return self.case.record()
        records = [{"part": part.name or None, "load": load, **c.record()} for part, load, c in self.calculations]
        return {"format": RECORD_FORMAT, "status": self.status, "parts": records}
