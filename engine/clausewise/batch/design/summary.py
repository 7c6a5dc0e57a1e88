"""What a run over a table comes to: the counts, the warnings and each member's envelope."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl

from clausewise.batch.match.earlier_results import VERDICT
from clausewise.errors import Phrase
from clausewise.members.verdict import headline_of
from clausewise.plan.nodes import Node, Plan
from clausewise.trace.provisions import plain_words
from clausewise.values.inputs import Notice
from clausewise.values.many import STATUSES

GOVERNING = Phrase(
    "A member's governing row is its first invalid one, or else that of the highest utilisation. "
    "Another row may have a larger result."
)
ENVELOPE = Phrase(
    "Each result to place is the member's largest, with the row that it comes from. "
    "A row that fails or is invalid may need more. The status is the member's worst."
)
SCHEDULE = Phrase(
    "Beside each choice stands the row that asks the most of it. "
    "A result is the member's largest, and the status its worst."
)
LARGEST = "largest "
# A space keeps these apart from the name of any result.
MEMBER, ROW, RANK = " member", " row", " rank"
ROW_OF, TEXT_OF, NEEDS, DEMAND = " row of ", " text of ", " needs ", " demand on "
HIGH_CODE, LOW_CODE = " code of ", " negated code of "
"""A number for each text. The largest of the two are opposite if all rows of a member have one text."""
VARIES = Phrase("varies by row")


@dataclass(frozen=True)
class Peak:
    """A result's largest value in the rows of a member."""

    value: float | None
    row: int | None
    """The first that has it. None where there is nothing to place."""


@dataclass(frozen=True)
class Placed:
    """What an input with options is in a member."""

    text: str | None
    """None where no option passes, and VARIES where the member's rows differ."""
    row: int | None
    """The first that asks the most of it. None where no row asks anything."""


@dataclass(frozen=True)
class Governing:
    member: str
    """Empty if the table names none."""
    row: int
    """Among the data rows, from 1."""
    results: dict[str, float | str | None]
    """By the title of their column; None where there is no value."""
    utilisation: float | None
    status: str
    message: str
    largest: dict[str, float | None]
    """The largest value of each result in any row of the member."""
    envelope: dict[Node, Peak]
    """For each of `Summary.enveloped`."""
    to_provide: list[str]
    """The results that some row of the member passes only with."""
    placed: dict[Node, Placed]
    """For each of `Summary.scheduled`."""

    @property
    def verdict(self) -> str:
        return "ok if placed" if self.status == "ok" and self.to_provide else self.status


@dataclass
class Summary:
    plan: Plan
    optional: list[Node] = field(default_factory=list)
    """The inputs that have options, whether they are typed or chosen."""
    counts: dict[str, int] = field(default_factory=lambda: dict.fromkeys(STATUSES, 0))
    skipped: dict[str, int] = field(default_factory=dict)
    """The number of rows that are not data, by reason."""
    mapping: list[str] = field(default_factory=list)
    """Where each input comes from, and what its sign means."""
    warnings: list[str] = field(default_factory=list)
    problems: list[tuple[int, str]] = field(default_factory=list)
    """The first few reasons for which rows are invalid, each with the first such row."""
    to_provide: list[Node] = field(default_factory=list)
    """The results that some row passes only with."""
    caveats: list[str] = field(default_factory=list)
    """What the rows rest on that no source confirms."""
    ignored: list[str] = field(default_factory=list)
    """The forces that the table holds and no row is designed for. The caveats name them too."""
    _members: pl.DataFrame = field(default_factory=pl.DataFrame, repr=False)

    @property
    def members(self) -> int:
        return self._members.height

    @property
    def enveloped(self) -> list[Node]:
        """The results that may have to be placed. None if there were too many members to follow."""
        return [node for node in self.plan.to_provide if LARGEST + result_title(node) in self._members]

    @property
    def scheduled(self) -> list[Node]:
        """The inputs that a schedule lists. None if there were too many members to follow."""
        return [node for node in self.optional if LARGEST + DEMAND + node.name in self._members]

    @property
    def scheduled_results(self) -> list[Node]:
        named = [name.text for name in self.plan.check.schedule]
        return [node for node in self.plan.results if node.name in named]

    @property
    def proviso(self) -> list[str]:
        """What is to be placed, and where."""
        return [f"{node.name} {plain_words(node, self.plan)}" for node in self.to_provide]

    @property
    def status(self) -> str:
        return next((status for status in ("fails", "invalid") if self.counts[status]), "ok")

    @property
    def headline(self) -> Phrase:
        return headline_of(self.status, bool(self.to_provide))

    def verdict(self) -> str:
        if self.status == "ok":
            return f"{self.headline} {'; '.join(self.proviso)}".strip()
        if self.status == "fails":
            return self.headline + ", and some rows are not designed" * bool(self.counts["invalid"])
        return f"{self.headline.upper()}: some rows are not designed"

    def governing(self, limit: int | None = None) -> list[Governing]:
        """In the table's order; with a limit, the worst so many members."""
        frame = self._members if limit is None else worst(self._members, limit)
        titles = frame.columns[3 : frame.columns.index(VERDICT[0])]
        enveloped = {node: result_title(node) for node in self.enveloped}
        return [
            Governing(
                row[MEMBER],
                row[ROW],
                {title: row[title] for title in titles},
                row["utilisation"],
                row["status"],
                row["message"] or "",
                {title: row[LARGEST + title] for title in titles if LARGEST + title in row},
                {node: _peak(row, title) for node, title in enveloped.items()},
                [node.name for node in self.to_provide if row[NEEDS + node.name]],
                {node: _placed(row, node.name) for node in self.scheduled},
            )
            for row in frame.iter_rows(named=True)
        ]


def result_title(node: Node) -> str:
    return f"{node.name} [{node.label.unit.plain}]" if node.label.unit.factors else node.name


def notice_phrase(notice: Notice) -> str:
    return Phrase("{name}: {text}", name=notice.name, text=notice.text)


def worst(frame: pl.DataFrame, count: int) -> pl.DataFrame:
    if frame.height <= count:
        return frame
    return frame[np.sort(np.argsort(-frame[RANK].to_numpy(), kind="stable")[:count])]


def _peak(member: dict[str, Any], title: str) -> Peak:
    value = member[LARGEST + title]
    return Peak(value, member[ROW_OF + title] if value else None)


def _placed(member: dict[str, Any], name: str) -> Placed:
    if member[LARGEST + HIGH_CODE + name] + member[LARGEST + LOW_CODE + name]:
        return Placed(VARIES, None)
    key = DEMAND + name
    text = member[TEXT_OF + key]
    return Placed(text, _peak(member, key).row if text and (member[LARGEST + key] or 0) > 0 else None)
