"""The summary of a table as terminal text."""

from __future__ import annotations

from collections.abc import Sequence

from clausewise.batch.design.summary import ENVELOPE, GOVERNING, SCHEDULE, Governing, Summary
from clausewise.batch.write.summary_sheet import ScheduleTable
from clausewise.output.console import Printer
from clausewise.output.terminal import print_rules
from clausewise.trace.terms import digits_of, utilisation_text

_MEMBERS_ON_SCREEN = 40
_REASONS_ON_SCREEN = 5

_Column = list[str]
"""Its name, its unit, and a cell for each member."""


def print_reading(summary: Summary, out: Printer) -> None:
    out.heading("Inputs")
    for sentence in summary.mapping:
        out.line(sentence, indent=2, hang=2)
    if summary.warnings:
        out.heading("Warnings", "bold yellow")
    for warning in summary.warnings:
        out.line(warning, "yellow", 2, 2)


def print_summary(summary: Summary, out: Printer) -> None:
    print_rules(summary.plan, out)
    print_reading(summary, out)
    (_print_schedule if summary.scheduled else _print_members)(summary, out)
    counts = summary.counts
    style = "bold green" if summary.status == "ok" else "bold red"
    out.heading("Rows: " + ", ".join(f"{count} {status}" for status, count in counts.items()), style)
    if summary.skipped:
        out.line("Skipped: " + ", ".join(f"{count} {reason}" for reason, count in summary.skipped.items()), hang=2)
    out.line(summary.verdict(), style, hang=2)
    for caveat in summary.caveats:
        out.line(caveat, "yellow", hang=2)


def _print_schedule(summary: Summary, out: Printer) -> None:
    table = ScheduleTable(summary, _MEMBERS_ON_SCREEN)
    out.heading(f"Schedule{_share(table.members, summary)}")
    titles = ["row" if "row " in f"{title} " else title for title in table.titles[:-1]]
    rows = [[title.partition(" ")[0] for title in titles], [title.partition(" ")[2] for title in titles]]
    for member, (name, *cells, _, _, _, _) in zip(table.members, table.rows(), strict=True):
        verdict = [column[2] for column in _verdict([member], has_envelope=False)]
        rows.append(
            [name[:40] or "-", *(str(cell) if isinstance(cell, int) else _shown(cell) for cell in cells), *verdict]
        )
    out.columns(rows, styles=["bold", "", *("" if member.status == "ok" else "red" for member in table.members)])
    out.line(f"{SCHEDULE} --row N traces a row, and a workbook has the whole schedule.", indent=2)
    failing = [member for member in table.members if member.status == "fails"]
    for member in failing[:_REASONS_ON_SCREEN]:
        out.line(f"{member.member or 'Row'}, row {member.row}: {member.message}", "red", 2, 2)


def _share(members: Sequence[Governing], summary: Summary) -> str:
    return f" of the worst {len(members)} of {summary.members} members" if len(members) < summary.members else ""


def _print_members(summary: Summary, out: Printer) -> None:
    members = summary.governing(_MEMBERS_ON_SCREEN)
    out.heading(f"Governing rows{_share(members, summary)}")
    names = ["member", "", *(member.member[:40] or "-" for member in members)]
    results = _envelope(summary, members) or _results(members)
    verdict = _verdict(members, has_envelope=bool(summary.enveloped))
    # What is to be placed comes last among the results, so a narrow window goes without the first.
    hidden = []
    while not summary.enveloped and len(results) > 1 and _width([names, *results, *verdict]) > out.width:
        hidden.append(results.pop(0)[0])
    rows = list(zip(names, *results, *verdict, strict=True))
    out.columns(rows, styles=["bold", "", *("" if member.status == "ok" else "red" for member in members)])
    if hidden:
        out.line(f"Only in the file, for want of room here: {', '.join(hidden)}.", indent=2)
    out.line(f"{ENVELOPE if summary.enveloped else GOVERNING} --row N traces a row.", indent=2)


def _envelope(summary: Summary, members: Sequence[Governing]) -> list[_Column]:
    columns = []
    for node in summary.enveloped:
        peaks = [member.envelope[node] for member in members]
        unit = f"[{node.label.unit.plain}]" if node.label.unit.factors else ""
        columns.append([node.name, unit, *(_shown(peak.value) for peak in peaks)])
        columns.append(["row", "", *(str(peak.row or "-") for peak in peaks)])
    return columns


def _results(members: Sequence[Governing]) -> list[_Column]:
    columns = []
    for title in members[0].results:
        name, _, unit = title.partition(" ")
        columns.append([name, unit, *(_shown(member.results[title]) for member in members)])
    return columns


def _verdict(members: Sequence[Governing], has_envelope: bool) -> list[_Column]:
    utilisations, rows, statuses = ["utilisation", ""], ["row", ""], ["status", ""]
    for member in members:
        utilisations.append("-" if member.utilisation is None else utilisation_text(member.utilisation))
        says_nothing = has_envelope and member.status == "ok" and member.utilisation is None
        rows.append("-" if says_nothing else str(member.row))
        statuses.append(member.verdict)
    return [statuses] if set(rows[2:]) == {"-"} else [utilisations, rows, statuses]


def _shown(value: float | str | None) -> str:
    return digits_of(value) if isinstance(value, float) else value or "-"


def _width(columns: Sequence[_Column]) -> int:
    return sum(2 + max(map(len, column)) for column in columns)
