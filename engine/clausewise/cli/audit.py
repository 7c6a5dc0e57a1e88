"""The command that recomputes a saved record."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from clausewise.cli.app import FAILS, app
from clausewise.output.console import Printer

if TYPE_CHECKING:
    from clausewise.tools.audit import Audit


@app.command()
def audit(
    path: Annotated[Path, typer.Argument(metavar="RECORD", help="A file saved from 'run --json'.")],
    annex: Annotated[str | None, typer.Option("--annex", help="Your own copy of the record's annex.")] = None,
) -> None:
    """Recompute a saved record, and name the first step that differs."""
    from clausewise.tools.audit import audit as recompute

    audits, out = recompute(path, annex), Printer()
    is_confirmed = not any(found.difference for found in audits.values())
    if [*audits] != [""]:
        text = f"Confirmed: all {len(audits)} records of the member agree." if is_confirmed else "NOT CONFIRMED"
        out.line(text, "bold green" if is_confirmed else "bold red")
        if differing := [label for label, found in audits.items() if label and found.difference]:
            out.line(f"These differ: {'; '.join(differing)}.", hang=2)
    for label, found in audits.items():
        if label:
            out.heading(f"==== {label}")
        _print_audit(found, out)
    raise typer.Exit(0 if is_confirmed else FAILS)


def _print_audit(found: "Audit", out: Printer) -> None:
    from clausewise.members.member import Member
    from clausewise.output.terminal import print_rules
    from clausewise.output.verdict import print_verdict

    calculation = found.calculation
    if calculation and not found.difference:
        out.line(f"Confirmed: all {found.steps} steps agree. The status is: {calculation.status}.", "bold green")
    else:
        out.line("NOT CONFIRMED", "bold red")
        if calculation and found.recorded_status != calculation.status:
            out.line(f"The recorded status is {found.recorded_status}. Today it is: {calculation.status}.", "bold red")
        for line in found.difference.splitlines():
            out.line(line)
        for correction in found.corrections:
            out.line(f"Corrected since this record was made: {correction.title} ({correction.ref}).", "bold", hang=2)
            out.line(f"  {correction.say}", hang=2)
    if calculation:
        print_rules(calculation.plan, out)
        out.line(f"Fingerprint of the rules: {calculation.plan.fingerprint}")
    for remark in found.remarks:
        out.line(remark, "yellow", hang=2)
    if calculation and (found.corrections or not found.difference):
        print_verdict(Member.of(calculation).verdict, out)
