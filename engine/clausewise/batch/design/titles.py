"""The titles under which the output repeats the columns of the table."""

from __future__ import annotations

from clausewise.batch.design.matched import MatchedTable
from clausewise.batch.design.summary import result_title
from clausewise.batch.match.earlier_results import TO_PROVIDE, VERDICT
from clausewise.batch.read.header import KEPT, Heading
from clausewise.errors import Phrase, quoted


def repeated_inputs(matched: MatchedTable) -> list[Heading]:
    """The columns of an earlier output that are read, and that this output adds again."""
    columns, titles = matched.table.map, {result_title(node) for node in matched.optional}
    read = (binding.heading for binding in columns.bindings.values())
    return [heading for heading in read if heading.title in titles] if columns.earlier_results else []


def own_titles(matched: MatchedTable, repeated: list[Heading]) -> dict[Heading, str]:
    """The added columns keep their titles whatever the table holds, since programs look for them.

    Adds a warning if a column is renamed.
    """
    added = {*VERDICT, TO_PROVIDE, *(node.name for node in (*matched.plan.results, *matched.optional))}
    titles: dict[Heading, str] = {}
    renamed = {}
    for heading in (heading for heading in matched.table.headings if heading not in repeated):
        title = heading.title or f"column {heading.index + 1}"
        if heading.name in added or heading.title.lower() in VERDICT:
            title = heading.name + KEPT + heading.title.removeprefix(heading.name)
            renamed[quoted(heading.title)] = quoted(title)
        while title in titles.values():
            title = f"{title} {heading.index + 1}"
        titles[heading] = title
    if renamed:
        text = Phrase(
            "The table's column {column} is written as {title}, since a result has that name."
            if len(renamed) == 1
            else "The table's columns {column} are written as {title}, since results have those names.",
            column=", ".join(renamed),
            title=", ".join(renamed.values()),
        )
        matched.warnings.append(text)
    return titles
