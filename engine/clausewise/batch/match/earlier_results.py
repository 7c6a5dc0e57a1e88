"""The columns that an output adds, and how they are known when it is read as a table again."""

from __future__ import annotations

from collections.abc import Collection

from clausewise.batch.read.header import KEPT, Header, Heading
from clausewise.errors import Phrase
from clausewise.plan.nodes import Plan

VERDICT = ("utilisation", "status", "message")
TO_PROVIDE = "to_provide"
"""The output's last column, after those of the verdict."""


def earlier_results(
    header: Header, plan: Plan, given: Collection[str], has_schedule: bool
) -> tuple[list[Heading], list[str]]:
    """The columns that an earlier run added, if the table is its output; and the warnings that say so."""
    titles = [heading.title for heading in header.headings]
    at = next((at for at in range(len(titles)) if tuple(titles[at : at + len(VERDICT)]) == VERDICT), None)
    if at is None:
        return [], []
    warnings: list[str] = [Phrase("The table holds the results of an earlier run, which are replaced.")]
    # An output repeats the inputs that have options. Such a column is read only if nothing else gives them.
    offered = (node.name for node in plan.inputs if node.label.offer and node.name in titles)
    if chosen := [name for name in offered if has_schedule or name in given or name + KEPT in titles]:
        text = Phrase(
            "Among those results are {names}. To have these columns verified, give those inputs nowhere else.",
            names=", ".join(chosen),
        )
        warnings.append(text)
    results = {*(node.name for node in plan.results), *chosen}
    before = [heading for heading in header.headings[:at] if heading.name in results]
    end = at + len(VERDICT)
    end += titles[end : end + 1] == [TO_PROVIDE]
    return [*before, *header.headings[at:end]], warnings
