"""A calculation as text: the results first, then the trace."""

from __future__ import annotations

from collections.abc import Sequence

from clausewise.output.console import Printer
from clausewise.output.lines import LinePrinter, result_text
from clausewise.plan.nodes import Plan
from clausewise.trace.calculation import Calculation, annex_state
from clausewise.trace.lines import Line
from clausewise.trace.outline import Depth, Outline, outline_of
from clausewise.trace.terms import utilisation_text


def print_rules(plan: Plan, out: Printer) -> None:
    annex = plan.rules.annex
    out.line(f"{plan.module.title}: {annex.standard} {plan.check.ref}".strip(": "))
    out.line(f"Annex {annex.id} ({annex.title}): {annex_state(plan)}", hang=2)


def print_case(calculation: Calculation, out: Printer, depth: Depth | None) -> None:
    """What follows the verdict of a single case."""
    outline = outline_of(calculation, depth or "brief")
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
    def mark(line: Line) -> str:
        if taken := calculation.taken_at(line.node):
            return f" [{taken.origin}]"
        return "" if line.kind == "input" else f" [{line.kind}]"

    if depth == "full":
        out.columns([(line.node.name, result_text(line), line.title + mark(line)) for line in outline.inputs])
    else:
        items = [f"{line.node.name} = {result_text(line)}{mark(line)}" for line in outline.inputs]
        items += [f"Taken as zero: {', '.join(node.name for node in outline.zero)}"] if outline.zero else []
        out.packed(items, 2)
    printer = LinePrinter(out, calculation.plan.rules.chain[0].id, depth == "full")
    for number, block in enumerate(outline.blocks, 1):
        printer.block(number, block)


def print_closing(not_checked: Sequence[str], out: Printer, depth: Depth) -> None:
    out.raw("")
    hint = "" if depth == "full" else " --full shows every step."
    out.line(f"On a calculator, leave out the units; [x 10^n] converts them.{hint}", "dim")
    if not_checked and depth != "brief":
        out.heading("Not checked")
        for text in not_checked:
            out.line(text, indent=2, lead="- ")
