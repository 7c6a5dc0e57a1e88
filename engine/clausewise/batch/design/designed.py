"""A batch of rows once it is designed: the columns that the output adds, and what the summary needs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np
import polars as pl

from clausewise.batch.design.choice import NONE_PASSES
from clausewise.batch.design.summary import result_title
from clausewise.batch.match.earlier_results import TO_PROVIDE
from clausewise.batch.read.cells import Cells
from clausewise.batch.read.grid import as_text
from clausewise.plan.nodes import Node, Plan
from clausewise.reading.units import LENGTH
from clausewise.values.evidence import Evidence
from clausewise.values.functions import Numbers
from clausewise.values.governing import WORSE_THAN_FAILING, severity
from clausewise.values.inputs import Notice, Source
from clausewise.values.many import STATUSES, Rows

_Key = TypeVar("_Key")


@dataclass(frozen=True)
class RowResults:
    """Of rows, or of their pairings."""

    results: pl.DataFrame
    rank: Numbers
    """The higher, the worse the row."""
    notices: dict[Notice, Numbers]
    to_provide: dict[Node, Numbers]
    demands: dict[Node, Numbers]
    """For each input with options. The higher, the more the row asks of it."""
    evidence: Evidence
    left_out: list[str]
    unverified: list[str]


@dataclass(frozen=True)
class Designed:
    columns: dict[str, Cells]
    """The output's columns, by title."""
    members: pl.Series | None
    outcome: RowResults


def outcome_of(
    plan: Plan, inputs: Mapping[str, object], source: Source, optional: list[Node], stuck: Numbers, asks_all: bool
) -> RowResults:
    """The rows of a member for which no option passes show the nearest's results, but fail, and name no option.

    With `asks_all`, the demands include each verification and each amount to provide.
    """
    demands = {node: plan.sketch_refs[name] for node in optional if (name := _demand_of(node))}
    # The batches share the cores among themselves.
    rows = Rows(plan, inputs, [*plan.results, *plan.verifications, *demands.values()], source, max_threads=1)
    asked = {node: rows.values[demands[node]] if node in demands else rows.utilisation for node in optional}
    if asks_all:
        asked |= {node: rows.values[node] for node in plan.verifications}
        asked |= {node: np.where(marked, rows.value(node), np.nan) for node, marked in rows.to_provide.items()}
    return RowResults(
        _result_columns(rows, optional, stuck),
        _rank_of(rows),
        {notice: where & (rows.fault == 0) for notice, where in rows.row_notices.items()},
        {node: marked & ~stuck for node, marked in rows.to_provide.items()},
        asked,
        rows.evidence,
        rows.left_out,
        rows.unverified,
    )


def joined(blocks: Sequence[tuple[Numbers, RowResults]]) -> RowResults:
    """Each block comes with the places of its rows in the whole."""
    if len(blocks) == 1:
        return blocks[0][1]
    order, outcomes = np.argsort(np.concatenate([rows for rows, _ in blocks])), [outcome for _, outcome in blocks]

    def whole(found: Sequence[Mapping[_Key, Numbers]]) -> dict[_Key, Numbers]:
        blanks = [np.zeros(len(rows), bool) for rows, _ in blocks]
        return {
            name: np.concatenate([own.get(name, blank) for own, blank in zip(found, blanks, strict=True)])[order]
            for name in dict.fromkeys(name for own in found for name in own)
        }

    left_out = [text for text in outcomes[0].left_out if all(text in outcome.left_out for outcome in outcomes)]
    return RowResults(
        pl.concat([outcome.results for outcome in outcomes])[order],
        np.concatenate([outcome.rank for outcome in outcomes])[order],
        whole([outcome.notices for outcome in outcomes]),
        whole([outcome.to_provide for outcome in outcomes]),
        whole([outcome.demands for outcome in outcomes]),
        Evidence.of_all([outcome.evidence for outcome in outcomes]),
        left_out,
        list(dict.fromkeys(text for outcome in outcomes for text in outcome.unverified)),
    )


def worst_of(outcome: RowResults, origin: Numbers, plan: Plan) -> tuple[RowResults, Numbers]:
    """For each row its governing pairing, with the largest amounts of all its pairings; and which pairing that is.

    Among pairings that all pass, the one that asks for the most to be placed governs. Otherwise the worst does.
    """
    starts, every = np.flatnonzero(np.diff(origin, prepend=-1)), outcome.results
    asked = np.zeros(len(origin))
    for node in filter(_is_an_area, outcome.to_provide):
        asked += np.nan_to_num(every[result_title(node)].to_numpy())
    asked[(every["status"] != "ok").to_numpy()] = np.inf
    worst = np.lexsort((-outcome.rank, -asked, origin))[starts]
    results = every[worst]
    amounts = [node for node in plan.results if _is_an_area(node) or (node.label.provision and not node.label.choices)]
    for title in (*map(result_title, amounts), "utilisation"):
        largest = pl.Series(title, np.fmax.reduceat(every[title].to_numpy(), starts), nan_to_null=True)
        # An amount that one pairing needs must not pass for that of a row which another leaves without any.
        results = results.with_columns(largest.set(results[title].is_null() & (results["status"] != "ok"), None))
    is_ok, is_designed = (results["status"] == "ok").to_numpy(), (results["status"] != "invalid").to_numpy()
    reduced = replace(
        outcome,
        results=results,
        rank=np.maximum.reduceat(outcome.rank, starts),
        notices={n: np.logical_or.reduceat(rows, starts) & is_designed for n, rows in outcome.notices.items()},
        to_provide={n: np.logical_or.reduceat(rows, starts) & is_ok for n, rows in outcome.to_provide.items()},
        demands={node: np.fmax.reduceat(asked, starts) for node, asked in outcome.demands.items()},
    )
    return reduced, worst


def as_untried(outcome: RowResults, rows: Numbers, messages: Sequence[str]) -> RowResults:
    """These rows are invalid only for another's sake, so that one governs."""
    texts = outcome.results["message"].clone().scatter(np.flatnonzero(rows), messages)
    rank = np.where(rows, WORSE_THAN_FAILING, outcome.rank)
    return replace(outcome, results=outcome.results.with_columns(texts), rank=rank)


def names_to_provide(outcome: RowResults) -> pl.Series:
    """For each row, the names with spaces between them."""
    names, index = [""], np.zeros(outcome.results.height, np.uint32)
    for node, is_needed in outcome.to_provide.items():
        index += is_needed * np.uint32(len(names))
        names += [f"{others} {node.name}".strip() for others in names]
    return pl.Series(TO_PROVIDE, [None, *names[1:]], dtype=pl.Enum(names[1:])).gather(index)


def _result_columns(rows: Rows, optional: list[Node], stuck: Numbers) -> pl.DataFrame:
    texts, index = rows.messages
    texts = [*texts, *(f"{NONE_PASSES} {text}".strip() for text in texts)] if stuck.any() else texts
    is_marked = stuck & (rows.fault == 0)
    messages = pl.Series([text or None for text in texts], dtype=pl.String).gather(
        index + is_marked * (len(texts) // 2)
    )
    is_stuck = pl.Series(stuck)
    return pl.DataFrame(
        {
            **{result_title(node): _given(node, rows).set(is_stuck, None) for node in optional},
            **{result_title(node): _result(node, rows.values[node]) for node in rows.plan.results},
            "utilisation": pl.Series(rows.utilisation, nan_to_null=True),
            "status": pl.Series(STATUSES, dtype=pl.Enum(STATUSES)).gather(np.maximum(rows.status, stuck)),
            "message": messages,
        }
    )


def _rank_of(rows: Rows) -> Numbers:
    amounts = (np.where(marked, rows.value(node), 0) for node, marked in rows.to_provide.items() if marked.any())
    return severity(rows.status, rows.utilisation, amounts, (rows.values[node] for node in rows.plan.verifications))


def _is_an_area(node: Node) -> bool:
    """Whole, or per length."""
    return node.label.unit.is_per_length or node.label.unit.dimension == LENGTH**2


def _demand_of(node: Node) -> str:
    return node.label.offer.demand.text if node.label.offer and node.label.offer.demand else ""


def _result(node: Node, numbers: Numbers) -> pl.Series:
    values = pl.Series(numbers, nan_to_null=True)
    return pl.Series(node.label.choices).gather(values.cast(pl.Int32)) if node.label.choices else values


def _given(node: Node, rows: Rows) -> pl.Series:
    """An input of each row, as text."""
    name = next((name for name, nodes in rows.inputs.nodes.items() if node in nodes), None)
    if name is None:
        return pl.repeat(None, rows.size, dtype=pl.String, eager=True)
    if not (column := rows.columns.get(name)):
        written = rows.inputs.written.get(name)
        return pl.repeat(written.text if written else rows.inputs.typed[name], rows.size, eager=True)
    if column.written:
        return pl.Series([cell.text if cell else None for cell in column.written], dtype=pl.String).gather(column.index)
    values = _result(node, rows.value(node))
    return values if node.label.choices else as_text(values)
