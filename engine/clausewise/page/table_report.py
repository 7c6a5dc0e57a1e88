"""A table as a report sets it: its worst members, each with the rows that govern it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from clausewise.batch import Situation, Summary
from clausewise.case import Case
from clausewise.errors import Fault, InputError, Phrase, Place
from clausewise.members.member import Member, MemberPart
from clausewise.members.verdict import Load
from clausewise.report.language import Language
from clausewise.trace.calculation import Calculation
from clausewise.values.single import left_out_phrases

MAX_MEMBERS = 10

_Calculate = Callable[[Sequence[str]], Mapping[str, Mapping[Situation, Calculation]]]


@dataclass(frozen=True, eq=False)
class _TablePart(MemberPart):
    ignored: Sequence[str] = ()

    @property
    def caveats(self) -> list[str]:
        return [*super().caveats, *left_out_phrases(self.ignored)]


def as_member(case: Case, name: str, summary: Summary, calculate: _Calculate, language: Language) -> Member:
    """It has the table's verdict, or is refused."""
    counts, hint = summary.counts, Phrase("The result workbook has every row.")
    if counts["invalid"]:
        cause = Phrase("There is no report while rows are refused: {count}.", count=counts["invalid"])
        raise InputError(Fault(cause, Place(name), hint=hint))
    parts, members = list[MemberPart](), summary.governing(MAX_MEMBERS)
    for member, calculations in calculate([member.member for member in members]).items():
        loads: dict[Load, Calculation] = {language(_label(one)): found for one, found in calculations.items()}
        parts.append(_TablePart(member or name, loads, ignored=summary.ignored))
    title, extent = name, Phrase("This report works the governing rows of every member.")
    if len(parts) < summary.members:
        share = {"shown": len(parts), "members": summary.members}
        title = language(Phrase("{table}: {shown} of {members} members", table=name, **share))
        extent = Phrase("This report works the governing rows of the {shown} worst of its {members} members.", **share)
    sentences = (_count(name, counts["ok"], counts["fails"]), extent, hint, *summary.caveats, *summary.warnings)
    notes = [case.about["note"], *map(language, sentences)]
    about = {"title": ", ".join(filter(None, (case.about["title"], title))), "note": " ".join(filter(None, notes))}
    found = Member({**case.about, **about}, parts)
    for _, _, calculation in found.calculations:
        calculation.about = found.about  # A report takes its head from its first calculation.
    is_alike = [part.ok for part in parts] == [member.status == "ok" for member in members]
    loses_proviso = found.ok and summary.to_provide and not any(part.to_provide for part in parts)
    if not parts or not is_alike or found.ok == bool(counts["fails"]) or loses_proviso:
        raise InputError(Fault(Phrase("No single rows show the verdict of this table."), Place(name), hint=hint))
    return found


def _label(situation: Situation) -> Phrase:
    if situation.pairing:
        return Phrase("Row {row}, pairing {pairing}", row=situation.row, pairing=situation.pairing)
    return Phrase("Row {row}", row=situation.row)


def _count(table: str, ok: int, fails: int) -> Phrase:
    rows = ok + fails
    if rows == 1:
        return Phrase("The only row of {table} holds." if ok else "The only row of {table} fails.", table=table)
    if not fails and rows == 2:
        return Phrase("Both rows of {table} hold.", table=table)
    if not fails:
        return Phrase("All {rows} rows of {table} hold.", rows=rows, table=table)
    if fails == 1:
        return Phrase("One of the {rows} rows of {table} fails.", rows=rows, table=table)
    return Phrase("Of the {rows} rows of {table}, {fails} fail.", rows=rows, table=table, fails=fails)
