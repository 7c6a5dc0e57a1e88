"""A batch of rows once it is designed: the columns that the output adds, and what the summary needs."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np
import polars as pl

from clausewise.batch.cells import Cells
from clausewise.batch.choice import NONE_PASSES
from clausewise.batch.grid import as_text
from clausewise.batch.mapping import TO_PROVIDE
from clausewise.batch.summary import result_title
from clausewise.plan.nodes import Node
from clausewise.values.evidence import Evidence
from clausewise.values.functions import Numbers
from clausewise.values.inputs import Notice
from clausewise.values.many import STATUSES, Rows

_TIE = 1e-9


@dataclass(frozen=True)
class Designed:
    columns: dict[str, Cells]
    """The output's columns, by title."""
    members: pl.Series | None
    results: pl.DataFrame
    rank: Numbers
    """The higher, the worse the row."""
    notices: Counter[Notice]
    to_provide: dict[Node, Numbers]
    evidence: Evidence
    left_out: list[str]
    unverified: list[str]
    demands: dict[Node, Numbers]
    """For each input with options. The higher, the more the row asks of it."""


def result_columns(rows: Rows, optional: list[Node], refusals: pl.Series | None, stuck: Numbers) -> pl.DataFrame:
    """The rows of a member for which no option passes show the nearest's results, but fail, and name no option."""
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
            "message": messages if refusals is None else refusals.fill_null(messages),
            TO_PROVIDE: _names_to_provide(rows).set(is_stuck, None) if stuck.any() else _names_to_provide(rows),
        }
    )


def rank_of(rows: Rows) -> Numbers:
    """By status, then by utilisation. A limit that all rows meet alike may set that, so the others break a tie."""
    rank = np.clip(np.fmax(rows.utilisation, 0), 0, 1e6) + np.where(rows.status == 2, np.inf, 2 * rows.status)
    for node in rows.plan.verifications:
        rank += np.clip(np.fmax(rows.values[node], 0), 0, 1e3) * _TIE
    return rank


def _names_to_provide(rows: Rows) -> pl.Series:
    """For each row, the names with spaces between them."""
    names, index = [""], np.zeros(rows.size, np.uint32)
    for node, is_needed in rows.to_provide.items():
        index += is_needed * np.uint32(len(names))
        names += [f"{others} {node.name}".strip() for others in names]
    return pl.Series([None, *names[1:]], dtype=pl.Enum(names[1:])).gather(index)


def _result(node: Node, numbers: Numbers) -> pl.Series:
    values = pl.Series(numbers, nan_to_null=True)
    return pl.Series(node.label.choices).gather(values.cast(pl.Int32)) if node.label.choices else values


def _given(node: Node, rows: Rows) -> pl.Series:
    """An input of each row, as text."""
    name = next(name for name, nodes in rows.inputs.nodes.items() if node in nodes)
    if not (column := rows.columns.get(name)):
        written = rows.inputs.written.get(name)
        return pl.repeat(written.text if written else rows.inputs.typed[name], rows.size, eager=True)
    if column.written:
        return pl.Series([cell.text if cell else None for cell in column.written], dtype=pl.String).gather(column.index)
    values = _result(node, rows.value(node))
    return values if node.label.choices else as_text(values)
