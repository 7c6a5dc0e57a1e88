"""The two things to do with a table: design all its rows, or trace one."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

import polars as pl

from clausewise.batch.design.account import mapping_of, warnings_of
from clausewise.batch.design.designed import Designed
from clausewise.batch.design.envelope import Tally
from clausewise.batch.design.governing import Situation, governing_calculations
from clausewise.batch.design.matched import MatchedTable
from clausewise.batch.design.rows import Design
from clausewise.batch.design.summary import Summary
from clausewise.batch.match.table import InputTable, SurveyTooShort
from clausewise.batch.read.grid import in_slices
from clausewise.batch.write.writers import check_output, writing
from clausewise.case import Case
from clausewise.errors import Fault, InputError, Phrase, Place
from clausewise.trace.calculation import Calculation
from clausewise.values.single import left_out_phrases

_SHARE_OF_THE_SURVEY = 0.1
_SHARE_OF_THE_CHOICE = 0.6
_BATCHES_AHEAD = 2

_In = TypeVar("_In")
_Out = TypeVar("_Out")


def run_batch(
    case: Case,
    table: Path,
    out: Path,
    *,
    sections: Path | None = None,
    sheet: str | None = None,
    decimal_mark: str | None = None,
    decimal_comma: bool = False,
    progress: Callable[[float], None] | None = None,
) -> Summary:
    """Design each row of `table`, and write `out` whole or not at all. Nothing is printed.

    `decimal_mark` ("." or ",") says how the table is read, `decimal_comma` how a CSV is written.
    `progress` is called with the share of the work that is done.
    """
    tell = progress or (lambda share: None)
    check_output(out, [table, *([sections] if sections else [])], decimal_comma)

    def run(quick: bool) -> Summary:
        matched = MatchedTable(
            case, table, sections, sheet, decimal_mark, lambda share: tell(share * _SHARE_OF_THE_SURVEY), quick
        )
        design = Design(matched)
        done = _SHARE_OF_THE_SURVEY + _SHARE_OF_THE_CHOICE * matched.may_choose
        design.choose(lambda share: tell(_SHARE_OF_THE_SURVEY + share * _SHARE_OF_THE_CHOICE))
        return _write_all(design, out, decimal_comma, lambda share: tell(done + share * (1 - done)))

    try:
        return run(quick=True)
    except SurveyTooShort:
        return run(quick=False)


def _write_all(design: Design, out: Path, decimal_comma: bool, tell: Callable[[float], None]) -> Summary:
    tally = Tally(Summary(design.plan, optional=design.matched.optional))
    with writing(out, lambda: sum(frame.height for frame, _ in design.table.batches()), decimal_comma) as writer:

        def write(designed: Designed) -> Designed:
            writer.write(designed.columns)
            return designed

        with ThreadPoolExecutor(_BATCHES_AHEAD) as designers, ThreadPoolExecutor(1) as scribe:
            chunks = in_slices(_watched(design.table), min(writer.rows_at_once, design.forces.rows_at_once))
            batches = _ahead(designers, design.rows, chunks, _BATCHES_AHEAD)
            for designed, share in _ahead(scribe, write, batches, 1):
                tally.add(designed)
                tell(share)
        tally.summary.skipped = dict(+design.table.sieve.skipped)
        tally.summary.mapping, tally.summary.warnings = mapping_of(design.matched), warnings_of(design.matched)
        tally.summary.ignored = design.matched.unverified()
        summary = tally.finish()
        writer.finish(summary)
    return summary


def _watched(table: InputTable) -> Iterator[tuple[pl.DataFrame, float]]:
    for frame, share in table.numbered_batches():
        table.watch.take_in(frame)
        yield frame, share


def _ahead(
    pool: Executor, work: Callable[[_In], _Out], batches: Iterable[tuple[_In, float]], count: int
) -> Iterator[tuple[_Out, float]]:
    """Each batch's outcome, in order. The pool works on the next `count` while the caller has this one."""
    pending: deque[tuple[Future[_Out], float]] = deque()
    for batch, share in batches:
        pending.append((pool.submit(work, batch), share))
        if len(pending) > count:
            future, done = pending.popleft()
            yield future.result(), done
    yield from ((future.result(), done) for future, done in pending)


def calculate_members(
    case: Case,
    table: Path,
    members: Sequence[str],
    *,
    sections: Path | None = None,
    sheet: str | None = None,
    decimal_mark: str | None = None,
) -> dict[str, dict[Situation, Calculation]]:
    """For each of these members, the calculations that govern it."""
    return governing_calculations(Design(MatchedTable(case, table, sections, sheet, decimal_mark)), members)


def calculate_row(
    case: Case,
    table: Path,
    row: int,
    *,
    sections: Path | None = None,
    sheet: str | None = None,
    decimal_mark: str | None = None,
) -> tuple[Calculation, Summary]:
    """The calculation of one data row, counted from 1, and a summary with only the mapping and its warnings."""
    design = Design(MatchedTable(case, table, sections, sheet, decimal_mark))
    before = 0
    for frame, _ in design.table.numbered_batches():
        if doubt := design.table.watch.doubt:
            doubt.take_in(frame)
        if before < row <= before + frame.height:
            design.table.watch.take_in(one := frame.slice(row - before - 1, 1))
            summary = Summary(design.plan, mapping=mapping_of(design.matched), warnings=warnings_of(design.matched))
            design.choose(lambda share: None, only=design.matched.members_of(one).to_list())
            calculation, remarks = design.calculation(one, row)
            summary.warnings += [*remarks, *left_out_phrases(design.matched.unverified())]
            return calculation, summary
        before += frame.height
    cause = Phrase("There is no row {row}: the data rows run from 1 to {rows}.", row=row, rows=before)
    raise InputError(Fault(cause, Place(str(table))))
