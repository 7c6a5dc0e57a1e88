"""A case or a member as text: the verdict, each part at a glance, then the trace of each governing load."""

from __future__ import annotations

from clausewise.members.member import Member, MemberPart
from clausewise.members.outline import worked_loads
from clausewise.members.verdict import label_of
from clausewise.output.console import Printer
from clausewise.output.lines import LinePrinter, result_text
from clausewise.output.terminal import print_case, print_closing, print_rules, print_working
from clausewise.output.verdict import print_verdict, proviso_text
from clausewise.trace.calculation import annex_state
from clausewise.trace.outline import BASICS, Block, Depth
from clausewise.trace.terms import utilisation_text


def print_member(member: Member, out: Printer, depth: Depth | None = "short") -> None:
    """Without a depth, there is no trace."""
    if title := member.about.get("title"):
        out.line(title, "bold")
    if member.case:
        print_rules(member.case.plan, out)
    else:
        annex = member.parts[0].plan.rules.annex
        out.line(f"{annex.standard}, annex {annex.id} ({annex.title})".strip(", "), hang=2)
    print_verdict(member.verdict, out)
    if member.notices:
        out.heading("Warnings", "bold yellow")
    for part, load, notice in member.notices:
        out.line(": ".join(filter(None, (label_of(part.name, load), str(notice)))), "yellow", 2, 2)
    if member.case:
        print_case(member.case, out, depth)
        return
    for part in member.parts:
        _print_part(part, out)
    if depth:
        _print_trace(member, out, depth)


def _print_part(part: MemberPart, out: Printer) -> None:
    about = f"{part.plan.module.title}; annex: {annex_state(part.plan)}"
    out.heading(
        f"{part.name or 'All loads'}: {'ok' if part.ok else 'FAILS'} ({about})", "bold" if part.ok else "bold red"
    )
    chosen = part.chosen if part.ok else {}
    out.packed([f"{name} = {text}" + " [chosen]" * (chosen.get(name) == text) for name, text in part.written], 2)
    out.packed([f"{name} = {taken.rounded} [{taken.origin}]" for name, taken in part.taken], 2)
    out.packed([f"{line.node.name} = {result_text(line)}" for line in part.findings], 2)
    for node, load in part.to_provide.items():
        under = f" ({load})" if load else ""
        out.line(f"To place: {proviso_text(part.calculations[load], node)}{under}", indent=2, hang=2)
    rows, styles = [], []
    for node in part.main_verifications:
        load, found = part.governing[node], part.verification(node)
        comparison = str(part.calculations[load].line(node).comparison)
        figure = utilisation_text(found.utilisation)
        rows.append(("ok" if found.ok else "FAILS", figure, *([load] if load else []), comparison, found.title))
        styles.append("" if found.ok else "red")
    out.columns(rows, styles=styles)
    if kept := len(part.governing) - len(rows):
        out.line(f"Further verifications that hold: {kept}.", indent=2)
    for caveat in part.caveats:
        out.line(caveat, "yellow", 2, 2)
    if unused := [name for name in part.worst.unused if all(name in c.unused for c in part.calculations.values())]:
        out.line(f"Unused inputs: {', '.join(unused)}", indent=2, hang=2)


def _print_trace(member: Member, out: Printer, depth: Depth) -> None:
    all_worked = worked_loads(member, depth)
    printer = LinePrinter(out, member.parts[0].plan.rules.chain[0].id, depth == "full")
    if common := [line for worked in all_worked for line in worked.common]:
        printer.block(0, Block(BASICS, lines=common, is_basic=True))
    for worked in all_worked:
        out.heading(f"==== {label_of(worked.part.name, worked.load)}")
        if worked.load == worked.part.worst_load:
            out.columns([(name, str(reading)) for name, reading in worked.calculation.readings.items()])
        print_working(worked.calculation, worked.outline, out, depth)
    print_closing(
        list(dict.fromkeys(text for worked in all_worked for text in worked.calculation.not_checked)), out, depth
    )
