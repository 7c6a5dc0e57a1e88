"""Gathers a summary from the batches, and keeps no more than one row for each member."""

from __future__ import annotations

from collections import Counter

import numpy as np
import polars as pl

from clausewise.batch.design.designed import Designed
from clausewise.batch.design.summary import (
    DEMAND,
    HIGH_CODE,
    LARGEST,
    LOW_CODE,
    MEMBER,
    NEEDS,
    RANK,
    ROW,
    ROW_OF,
    TEXT_OF,
    Summary,
    notice_phrase,
    result_title,
    worst,
)
from clausewise.batch.match.earlier_results import VERDICT
from clausewise.batch.read.grid import distinct_of
from clausewise.errors import Phrase
from clausewise.plan.nodes import Node
from clausewise.values.evidence import Evidence
from clausewise.values.governing import Groups
from clausewise.values.inputs import Notice
from clausewise.values.single import left_out_phrases

MAX_MEMBERS = 200_000
MAX_PROBLEMS = 10


class Tally:
    def __init__(self, summary: Summary) -> None:
        self.summary = summary
        self._notices: Counter[Notice] = Counter()
        self._evidence = Evidence((), ())
        self._needed: set[str] = set()
        self._left_out: list[str] = []
        self._unverified: dict[str, None] = {}
        self._rows = 0
        self._chunks: list[pl.DataFrame] = []
        self._is_cut = False

    def add(self, designed: Designed) -> None:
        outcome, summary = designed.outcome, self.summary
        results = outcome.results
        for status, count in results["status"].value_counts().iter_rows():
            summary.counts[status] += count
        self._notices += Counter({notice: int(rows.sum()) for notice, rows in outcome.notices.items()})
        self._evidence = Evidence.of_all([self._evidence, outcome.evidence])
        self._left_out = [text for text in outcome.left_out if not self._rows or text in self._left_out]
        self._unverified |= dict.fromkeys(outcome.unverified)
        self._needed |= {node.name for node, rows in outcome.to_provide.items() if rows.any()}
        numbers = pl.int_range(self._rows + 1, self._rows + 1 + results.height, eager=True)
        frame = results.select(
            (pl.lit("") if designed.members is None else designed.members).alias(MEMBER),
            numbers.alias(ROW),
            pl.Series(RANK, outcome.rank),
            pl.all(),
            pl.col(pl.Float64).exclude(VERDICT).name.prefix(LARGEST),
            *(numbers.alias(ROW_OF + result_title(node)) for node in outcome.to_provide),
            *(pl.Series(NEEDS + node.name, rows) for node, rows in outcome.to_provide.items()),
            *(pl.Series(LARGEST + DEMAND + node.name, asked) for node, asked in outcome.demands.items()),
            *(numbers.alias(ROW_OF + DEMAND + node.name) for node in outcome.demands),
            *(pl.col(result_title(node)).alias(TEXT_OF + DEMAND + node.name) for node in outcome.demands),
            *(code for node in outcome.demands for code in _codes(node)),
        )
        self._rows += results.height
        self._note_problems(frame)
        if self._is_cut:
            frame = frame.filter(pl.col(RANK) > self._chunks[0][RANK].min())
        self._chunks.append(_by_member(frame))
        if sum(chunk.height for chunk in self._chunks) > 1.5 * MAX_MEMBERS:
            self._merge()

    def finish(self) -> Summary:
        self._merge()
        summary = self.summary
        summary._members = self._chunks[0]
        summary.to_provide = [node for node in summary.plan.to_provide if node.name in self._needed]
        left_out = [*self._left_out, *self._unverified, *summary.ignored]
        summary.caveats = [*left_out_phrases(left_out), *self._evidence.caveats()]
        for notice, count in sorted(self._notices.items(), key=str):
            warning = notice_phrase(notice)
            text = Phrase("{warning} ({count} of {total} rows)", warning=warning, count=count, total=self._rows)
            summary.warnings.append(text)
        if self._is_cut:
            # A member that was dropped and came back has lost its earlier rows.
            summary._members = summary._members.drop(f"^{LARGEST}.*$")
            summary.warnings.append(Phrase("The summary holds only the worst {count} members.", count=MAX_MEMBERS))
        return summary

    def _note_problems(self, frame: pl.DataFrame) -> None:
        problems, is_invalid = self.summary.problems, frame["status"] == "invalid"
        if is_invalid.any() and len(problems) < MAX_PROBLEMS:
            firsts = frame.filter(is_invalid).select(ROW, "message").unique("message", keep="first").sort(ROW)
            known = {message for _, message in problems}
            problems += [problem for problem in firsts.head(2 * MAX_PROBLEMS).rows() if problem[1] not in known]
            del problems[MAX_PROBLEMS:]

    def _merge(self) -> None:
        merged = _by_member(pl.concat(self._chunks))
        self._is_cut |= merged.height > MAX_MEMBERS
        self._chunks = [worst(merged, MAX_MEMBERS)]


def _codes(node: Node) -> tuple[pl.Expr, pl.Expr]:
    code = (pl.col(result_title(node)).cast(pl.String).fill_null("").hash() // 2**12).cast(pl.Float64)
    return code.alias(LARGEST + HIGH_CODE + node.name), (-code).alias(LARGEST + LOW_CODE + node.name)


def _groups_of(members: pl.Series) -> Groups:
    """In the order in which the members first appear."""
    # A member's rows mostly follow one another, and such a run is quickly reduced.
    starts = (members != members.shift()).fill_null(True).arg_true().to_numpy().astype(np.intp)
    return Groups(starts, len(members), distinct_of(members.gather(starts))[1])


def _by_member(frame: pl.DataFrame) -> pl.DataFrame:
    """Each member's first row of the highest rank, and in it the largest results of all its rows."""
    groups = _groups_of(frame[MEMBER])
    envelope = []
    for column in frame:
        if column.name.startswith(NEEDS):
            envelope.append(pl.Series(column.name, groups.largest(column.to_numpy()) > 0))
        elif column.name.startswith(LARGEST):
            values = column.to_numpy()
            envelope.append(pl.Series(column.name, groups.largest(values), nan_to_null=True))
            if of_that_row := [
                name for kind in (ROW_OF, TEXT_OF) if (name := kind + column.name[len(LARGEST) :]) in frame
            ]:
                envelope += frame.select(of_that_row)[groups.governing(values)].get_columns()
    governing: pl.DataFrame = frame[groups.governing(frame[RANK].to_numpy())]
    return governing.with_columns(envelope)
