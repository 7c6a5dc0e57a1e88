"""The verdict as text."""

from __future__ import annotations

import math

from clausewise.members.verdict import Finding, Verdict
from clausewise.output.console import Printer
from clausewise.output.lines import result_text
from clausewise.plan.nodes import Node
from clausewise.trace.calculation import Calculation
from clausewise.trace.provisions import Citation


def print_verdict(verdict: Verdict, out: Printer) -> None:
    if verdict.to_provide:
        placed = "; ".join(proviso_text(found.calculation, found.node) for found in verdict.to_provide)
        out.raw("")
        out.line(
            f"{verdict.headline} {placed if verdict.is_of_a_case else 'what each part names'}", "bold green", hang=2
        )
    elif not verdict.failures:
        held = "all verifications hold" if verdict.verified else "nothing to verify"
        out.heading(f"{verdict.headline}: {held}", "bold green")
    for found in verdict.failures:
        _print_failure(found, out)
    for caveat in verdict.caveats:
        out.line(caveat, "yellow", hang=2)


def _print_failure(found: Finding, out: Printer) -> None:
    verification = found.verification
    where = ", ".join(filter(None, (verification.name, verification.ref)))
    title = ": ".join(filter(None, (found.label, verification.title)))
    out.heading(f"FAILS {_excess(verification.utilisation)}: {title} ({where})", "bold red")
    shortfall = found.calculation.line(found.node).shortfall
    if advice := f"{f'{shortfall} are missing. ' if shortfall else ''}{verification.advice}".strip():
        out.line(advice, indent=2)


def proviso_text(calculation: Calculation, node: Node) -> str:
    def worded(piece: str | Citation) -> str:
        if isinstance(piece, str):
            return piece
        return f"{piece.name} = {result_text(calculation.line(piece.node))}" if piece.node else piece.name

    return f"{worded(Citation(node.name, node))} {''.join(map(worded, calculation.where_to_place(node)))}"


def _excess(utilisation: float) -> str:
    excess = (utilisation - 1) * 100
    digits = 2 if excess < 10 else 6 if excess > 1e3 else 3
    return f"by {excess:.{digits}g} %" if math.isfinite(excess) else "with no capacity"
