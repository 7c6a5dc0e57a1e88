"""Tells the user how a table was read."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from clausewise.batch.design.matched import MatchedTable
from clausewise.errors import Phrase, quoted


def mapping_of(matched: MatchedTable) -> list[str]:
    table, sentences = matched.table, list[str]()
    if table.profile.id:
        profile = table.profile
        sentences.append(Phrase("The profile is {profile} ({program}).", profile=profile.id, program=profile.title))
    if table.sheet_column:
        sentences += _rows_by_sheet(table.watch.sheets)
    elif table.grid.sheet:
        sentences.append(Phrase("The sheet is {name}.", name=quoted(table.grid.sheet)))
    sentences += [*(binding.sentence(name) for name, binding in table.map.all_bindings), *table.remarks]
    sentences += matched.forces.sentences()
    if matched.member:
        sentences.append(Phrase("The column {column} names the member.", column=quoted(matched.member.title)))
    known = [matched.member, table.sheet_column, *table.header.find(table.profile.member_instead)]
    if matched.names and matched.names.within and len(matched.names.repeated):
        known.append(matched.names.within)
        column = quoted(matched.names.within.title)
        sentences.append(Phrase("The column {column} tells members of one name apart.", column=column))
    if unread := [quoted(heading.title) for heading in table.map.unread if heading not in known]:
        sentences.append(Phrase("Copied, but not read: {columns}.", columns=", ".join(unread)))
    if matched.schedule:
        table = matched.schedule.table
        own = [*(binding.sentence(name) for name, binding in table.map.bindings.items()), *table.remarks]
        if unread := [quoted(heading.title) for heading in table.map.unread if heading != matched.schedule.key]:
            own.append(Phrase("Not read: {columns}.", columns=", ".join(unread)))
        sentences += map(_of_schedule, own)
    if matched.fixed:
        values = "; ".join(f"{name} = {text}" for name, text in matched.fixed.items())
        sentences.append(Phrase("The case gives every row {inputs}.", inputs=values))
    return sentences


def warnings_of(matched: MatchedTable) -> list[str]:
    table = matched.table
    warnings = [*matched.warnings, *table.watch.warnings(matched.fixed)]
    if (
        matched.member
        and table.sieve.unnamed
        and not (table.profile.member_once or matched.settings["member_once"].flag)
    ):
        text = Phrase(
            "Rows that leave {column} empty, and are counted to the member above: {count}.",
            column=quoted(matched.member.title),
            count=table.sieve.unnamed,
        )
        warnings.append(text)
    for schedule in matched.tables[1:]:
        warnings += map(_of_schedule, (*schedule.warnings, *schedule.watch.warnings(matched.fixed)))
    return warnings


def _rows_by_sheet(counts: Counter[str]) -> Iterator[str]:
    if len(counts) == 1:
        yield Phrase("The sheet is {name}.", name=quoted(next(iter(counts))))
        return
    last = 0
    for name, count in counts.items():
        first, last = last + 1, last + count
        yield Phrase("Rows {first} to {last} are the sheet {name}.", first=first, last=last, name=quoted(name))


def _of_schedule(sentence: str) -> str:
    return Phrase("Schedule: {sentence}", sentence=sentence)
