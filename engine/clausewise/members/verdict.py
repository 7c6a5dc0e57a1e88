"""The verdict of a case or a member. Every output words this, and decides nothing itself."""

from __future__ import annotations

from dataclasses import dataclass

from clausewise.errors import Phrase
from clausewise.plan.nodes import Node
from clausewise.trace.calculation import Calculation
from clausewise.trace.verification import Verification

Load = str | None


def label_of(part: str | None, load: Load) -> str:
    return ", ".join(filter(None, (part, load)))


def headline_of(status: str, has_provisos: bool) -> Phrase:
    """Of a table too, which alone can have invalid rows."""
    if status == "ok":
        return Phrase("OK, provided that you place" if has_provisos else "OK")
    return Phrase("FAILS" if status == "fails" else "Incomplete")


@dataclass(frozen=True)
class Finding:
    """A verification or a result to place, under the load that governs it."""

    part: str
    load: Load
    calculation: Calculation
    node: Node

    @property
    def label(self) -> str:
        return label_of(self.part, self.load)

    @property
    def verification(self) -> Verification:
        return self.calculation.verifications[self.node]


@dataclass(frozen=True)
class Verdict:
    verified: list[Finding]
    to_provide: list[Finding]
    """What must be placed for `ok` to be true."""
    caveats: list[str]
    is_of_a_case: bool
    """A case's verdict names what to place. A member's points to its parts for that."""

    @property
    def failures(self) -> list[Finding]:
        return [found for found in self.verified if not found.verification.ok]

    @property
    def status(self) -> str:
        return "fails" if self.failures else "ok"

    @property
    def headline(self) -> Phrase:
        return headline_of(self.status, bool(self.to_provide))

    @property
    def greatest(self) -> Finding | None:
        """Of the load that governs the whole, the verification with the greatest utilisation."""
        counted = [found for found in self.verified if found.verification.counts]
        return max(
            counted, key=lambda found: (found.calculation.severity, found.verification.utilisation), default=None
        )
