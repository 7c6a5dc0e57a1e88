"""A calculation as text: the verdict and the results first, then the trace."""

from __future__ import annotations

import math
from collections.abc import Sequence

from clausewise.output.console import Printer
from clausewise.output.lines import LinePrinter, result_text
from clausewise.plan.nodes import Node, Plan
from clausewise.trace.calculation import Calculation, annex_state
from clausewise.trace.lines import Line
from clausewise.trace.outline import Depth, Outline, outline_of
from clausewise.trace.terms import utilisation_text


def print_rules(plan: Plan, out: Printer) -> None:
    annex = plan.rules.annex
    out.line(f"{plan.module.title}: {annex.standard} {plan.check.ref}".strip(": "))
    out.line(f"Annex {annex.id} ({annex.title}): {annex_state(plan)}", hang=2)


def print_calculation(calculation: Calculation, out: Printer, depth: Depth | None = "short") -> None:
    """Without a depth, there is no trace."""
    outline = outline_of(calculation, depth or "brief")
    if title := calculation.about.get("title"):
        out.line(title, "bold")
    print_rules(calculation.plan, out)
    print_verdict(calculation, out)
    if calculation.notices:
        out.heading("Warnings", "bold yellow")
        for notice in calculation.notices:
            out.line(str(notice), "yellow", 2, 2)
    out.heading("Results")
    out.columns([(line.node.name, result_text(line), line.node.label.title) for line in outline.results])
    _print_verifications(calculation, outline, out)
    if calculation.readings:
        out.heading("Read as")
        out.columns([(name, str(reading)) for name, reading in calculation.readings.items()])
    if calculation.unused:
        out.heading(f"Unused inputs: {', '.join(calculation.unused)}", "")
    if depth:
        _print_trace(calculation, outline, out, depth)


def print_verdict(calculation: Calculation, out: Printer) -> None:
    placed = [proviso_text(calculation, node) for node in calculation.to_provide]
    if placed:
        out.raw("")
        out.line(f"OK, provided that you place {'; '.join(placed)}", "bold green", hang=2)
    elif calculation.ok:
        out.heading(
            "OK: all verifications hold" if calculation.verifications else "OK: nothing to verify", "bold green"
        )
    for node, verification in calculation.verifications.items():
        if not verification.ok:
            print_failure(calculation, node, out)
    for caveat in calculation.caveats:
        out.line(caveat, "yellow", hang=2)


def print_failure(calculation: Calculation, node: Node, out: Printer, label: str = "") -> None:
    verification = calculation.verifications[node]
    where = ", ".join(filter(None, (verification.name, verification.ref)))
    title = ": ".join(filter(None, (label, verification.title)))
    out.heading(f"FAILS {_excess(verification.utilisation)}: {title} ({where})", "bold red")
    shortfall = calculation.line(node).shortfall
    if advice := f"{f'{shortfall} are missing. ' if shortfall else ''}{verification.advice}".strip():
        out.line(advice, indent=2)


def proviso_text(calculation: Calculation, node: Node) -> str:
    assert node.label.provision
    text = f"{node.name} = {result_text(calculation.line(node))} {node.label.provision.where}"
    named = calculation.cited_by(node)
    return f"{text} = {result_text(calculation.line(named))}" if named else text


def _excess(utilisation: float) -> str:
    excess = (utilisation - 1) * 100
    digits = 2 if excess < 10 else 6 if excess > 1e3 else 3
    return f"by {excess:.{digits}g} %" if math.isfinite(excess) else "with no capacity"


def _print_verifications(calculation: Calculation, outline: Outline, out: Printer) -> None:
    rows, styles = [], []
    for line in outline.verifications:
        found = calculation.verifications[line.node]
        figure = utilisation_text(found.utilisation) if found.counts else ""
        rows.append(("ok" if found.ok else "FAILS", figure, str(line.comparison), found.title))
        styles.append("" if found.ok else "red")
    if rows:
        out.heading("Verifications")
        out.columns(rows, styles=styles)


def _print_trace(calculation: Calculation, outline: Outline, out: Printer, depth: Depth) -> None:
    out.heading("Inputs")
    print_working(calculation, outline, out, depth)
    print_closing(calculation.not_checked, out, depth)


def print_working(calculation: Calculation, outline: Outline, out: Printer, depth: Depth) -> None:
    if depth == "full":
        out.columns([(line.node.name, result_text(line), line.title + _mark(line)) for line in outline.inputs])
    else:
        items = [f"{line.node.name} = {result_text(line)}{_mark(line)}" for line in outline.inputs]
        items += [f"Taken as zero: {', '.join(node.name for node in outline.zero)}"] if outline.zero else []
        out.packed(items, 2)
    printer = LinePrinter(out, calculation.plan.rules.chain[0].id, depth == "full")
    for number, part in enumerate(outline.parts, 1):
        printer.part(number, part)


def print_closing(not_checked: Sequence[str], out: Printer, depth: Depth) -> None:
    out.raw("")
    hint = "" if depth == "full" else " --full shows every step."
    out.line(f"On a calculator, leave out the units; [x 10^n] converts them.{hint}", "dim")
    if not_checked and depth != "brief":
        out.heading("Not checked")
        for text in not_checked:
            out.line(text, indent=2, lead="- ")


def _mark(line: Line) -> str:
    return "" if line.kind == "input" else f" [{line.kind}]"
