"""What a draft comes to. Each part of a member is calculated though another is refused."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from clausewise.case import Case
from clausewise.errors import ClausewiseError, Fault, InputError, Place
from clausewise.members.calculating import PartRunner
from clausewise.members.member import Member, MemberPart
from clausewise.members.verdict import Load
from clausewise.page.draft import OF_A_FIELD, Draft
from clausewise.page.levels import LOAD, PART, split_key
from clausewise.reading.tree import Tree
from clausewise.trace.calculation import Calculation
from clausewise.values.governing import governing_key


@dataclass(frozen=True)
class LevelFault:
    key: str
    fault: Fault
    involved: str = ""
    """The input in whose line it stands."""
    is_of_the_rules: bool = False


class DraftRun:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.file: Case | None = None
        self.parts: dict[str, MemberPart] = {}
        self.loads: dict[str, tuple[MemberPart, Load]] = {}
        """By the key of each load, and of each part or file that has none."""
        self.faults: list[LevelFault] = []

    def calculate(self) -> None:
        try:
            self.file = self.draft.case()
            self._calculate_parts(self.file)
        except ClausewiseError as error:
            self.refuse(error)

    def refuse(self, error: ClausewiseError, key: str = "") -> None:
        lines = dict(self._lines(self.file.tree, "")) if self.file else {}
        for fault in error.faults:
            found = self._placed(fault, key, lines)
            found = replace(found, is_of_the_rules=not isinstance(error, InputError))
            if found not in self.faults:
                self.faults.append(found)

    def member(self, key: str = "") -> Member | None:
        """The whole member, or one of its parts as if it were the whole."""
        parts = [part for own, part in self.parts.items() if own.startswith(key)]
        return Member(dict(self.draft.about), parts) if parts and self.status(key) != "invalid" else None

    def status(self, key: str) -> str:
        """Of a level with all below it."""
        leaves = [own for own in ("", *self.draft.levels) if own.startswith(key) and self.draft.is_leaf(own)]
        if any(leaf not in self.loads for leaf in leaves):
            return "invalid"
        return "ok" if all(calculation.ok for calculation in self.calculations(key).values()) else "fails"

    def calculations(self, key: str) -> dict[str, Calculation]:
        """Those at or below a level, by their keys."""
        return {own: part.calculations[load] for own, (part, load) in self.loads.items() if own.startswith(key)}

    def worst(self, key: str) -> str | None:
        """The key of the load that governs at or below a level, if all of them have run."""
        if self.status(key) == "invalid":
            return None
        return governing_key({own: calculation.severity for own, calculation in self.calculations(key).items()})

    def _calculate_parts(self, file: Case) -> None:
        runner = PartRunner.of_all(file)
        for key, name in zip(self.draft.below("", PART) or [""], runner.names, strict=True):
            try:
                self.parts[key] = part = runner.part(name)
            except ClausewiseError as error:
                self.refuse(error, key)
                continue
            keys = self.draft.below(key, LOAD) or [key]
            self.loads |= {own: (part, load) for own, load in zip(keys, part.calculations, strict=True)}

    def _placed(self, fault: Fault, part: str, lines: dict[Place, tuple[str, str]]) -> LevelFault:
        """With the level that it belongs to, in place of that level's label before its name."""
        if fault.code == OF_A_FIELD:
            key, name = split_key(fault.name)
            return LevelFault(key, replace(fault, name=name))
        key = part
        for own in sorted((*self.draft.below(part, LOAD), part), key=lambda own: -len(self.draft.label(own))):
            if (label := self.draft.label(own)) and f"{fault.name}: ".startswith(f"{label}: "):
                key, fault = own, replace(fault, name=fault.name[len(label) + 2 :])
                break
        level, involved = lines.get(fault.place, (key, "")) if fault.place else (key, "")
        return LevelFault(level if involved or not key else key, fault, involved)

    def _lines(self, holder: Tree, key: str) -> Iterator[tuple[Place, tuple[str, str]]]:
        for name, entry in holder["inputs"].entries.items():
            yield entry.place, (key, name)
        for own, load in zip(self.draft.below(key, LOAD), holder["loads"].entries.values(), strict=False):
            yield from ((entry.place, (own, name)) for name, entry in load.entries.items())
        for own, part in zip(self.draft.below(key, PART), holder["parts"].entries.values(), strict=False):
            yield from ((entry.place, (own, "")) for entry in part.entries.values())
            yield from self._lines(part, own)
