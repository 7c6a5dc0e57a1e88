"""A table as a report sets it: its worst members, each with the rows that govern it."""

from __future__ import annotations

from collections.abc import Callable

from clausewise.batch import Summary
from clausewise.case import Case
from clausewise.errors import Fault, InputError, Phrase, Place
from clausewise.members.member import Load, Member, MemberPart
from clausewise.report.language import Language
from clausewise.trace.calculation import Calculation

MAX_MEMBERS = 10
"""The table is read again for each row that is worked."""


def as_member(
    case: Case, name: str, summary: Summary, calculate: Callable[[int], Calculation], language: Language
) -> Member:
    """It has the table's verdict, or is refused."""
    counts, mend = summary.counts, Phrase("The result workbook has every row.")
    if counts["invalid"]:
        cause = Phrase("There is no report while rows are refused: {count}.", count=counts["invalid"])
        raise InputError(Fault(cause, Place(name), mend=mend))
    parts, members = [], summary.governing(MAX_MEMBERS)
    for member in members:
        needing = [peak.row for peak in member.envelope.values()] + [placed.row for placed in member.placed.values()]
        rows = sorted({member.row, *filter(None, needing)})
        loads: dict[Load, Calculation] = {language(Phrase("Row {row}", row=row)): calculate(row) for row in rows}
        parts.append(MemberPart(member.member or name, loads, case, ""))
    extent = Phrase(
        "{table} has rows that hold: {ok}, and rows that fail: {fails}. "
        "This report works the governing rows of the worst {shown} of its {members} members.",
        table=name,
        shown=len(parts),
        members=summary.members,
        **counts,
    )
    notes = [case.about["note"], *map(language, (extent, mend, *summary.caveats, *summary.warnings))]
    title = language(Phrase("{table}: {shown} of {members} members", **extent.params))
    about = {"title": ", ".join(filter(None, (case.about["title"], title))), "note": " ".join(filter(None, notes))}
    found = Member({**case.about, **about}, parts)
    for _, _, calculation in found.calculations:
        calculation.about = found.about  # A report takes its head from its first calculation.
    is_alike = [part.ok for part in parts] == [member.status == "ok" for member in members]
    loses_proviso = found.ok and summary.to_provide and not any(part.to_provide for part in parts)
    if not parts or not is_alike or found.ok == bool(counts["fails"]) or loses_proviso:
        raise InputError(Fault(Phrase("No single rows show the verdict of this table."), Place(name), mend=mend))
    return found
