"""The summary as an output file carries it: notes, and in a workbook a row for each member."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from clausewise.batch.design.summary import ENVELOPE, GOVERNING, LARGEST, Governing, Summary, result_title
from clausewise.batch.match.earlier_results import TO_PROVIDE, VERDICT
from clausewise.trace.calculation import annex_state
from clausewise.version import __version__

_FOLDED = "The other results, of the governing row and the largest, are in the folded columns: click + above them."


def notes(summary: Summary) -> list[tuple[str, str]]:
    plan, annex = summary.plan, summary.plan.rules.annex
    return [
        ("Check", f"{plan.module.title}: {annex.standard} {plan.check.ref}".strip(": ")),
        ("Annex", f"{annex.id} ({annex.title}): {annex_state(plan)}"),
        ("Program", f"clausewise {__version__}, rules {plan.fingerprint}"),
        ("Rows", ", ".join(f"{count} {status}" for status, count in summary.counts.items())),
        ("Verdict", summary.verdict()),
        *(("Caveat", caveat) for caveat in summary.caveats),
        *(("Skipped", f"{reason}: {count}") for reason, count in summary.skipped.items()),
        *(("Input", sentence) for sentence in summary.mapping),
        *(("Warning", warning) for warning in summary.warnings),
    ]


class MemberTable:
    """The envelope comes last, so that the other columns keep their places. Those are folded to bring it into view."""

    def __init__(self, summary: Summary) -> None:
        self._members = summary.governing()
        results = list(self._members[0].results)
        largest = [LARGEST + title for title in self._members[0].largest]
        self.titles = ["member", "row", *results, *VERDICT, *largest, TO_PROVIDE]
        for node in summary.enveloped:
            self.titles += [f"envelope of {result_title(node)}", f"row of {node.name}"]
        self.folded = {*results, *largest} if summary.enveloped else set()
        self.notes = [("Governing", str(GOVERNING))]
        if summary.enveloped:
            self.notes += [("Envelope", ENVELOPE), ("Envelope", _FOLDED)]

    def rows(self) -> Iterator[list[Any]]:
        return map(_row, self._members)


def _row(member: Governing) -> list[Any]:
    row: list[Any] = [member.member, member.row, *member.results.values()]
    row += [member.utilisation, member.status, member.message, *member.largest.values(), " ".join(member.to_provide)]
    for peak in member.envelope.values():
        row += [peak.value, peak.row]
    return row


class ScheduleTable:
    """For a check whose inputs have options: what each member gets, and little else."""

    def __init__(self, summary: Summary, limit: int | None = None) -> None:
        self.members = summary.governing(limit)
        self._results = [*summary.scheduled_results, *summary.enveloped]
        self.titles = ["member"]
        for node in summary.scheduled:
            self.titles += [result_title(node), f"row of {node.name}"]
        self.titles += [*map(result_title, self._results), "utilisation", "governing row", "status", "message"]

    def rows(self) -> Iterator[list[Any]]:
        for member in self.members:
            row: list[Any] = [member.member]
            for placed in member.placed.values():
                row += [placed.text, placed.row]
            is_placed = any(placed.text for placed in member.placed.values())
            row += [member.largest.get(result_title(node)) if is_placed else None for node in self._results]
            yield [*row, member.utilisation, member.row, member.verdict, member.message]
