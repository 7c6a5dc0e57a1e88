"""An input with one value for each row."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pint

from clausewise.errors import Fault, RuleError, Unreadable
from clausewise.reading.numbers import shows_decimal_commas
from clausewise.reading.quantities import Reading, split_quantity
from clausewise.rules.model import Clause
from clausewise.rules.ruleset import RuleSet
from clausewise.values.functions import Numbers
from clausewise.values.inputs import Inputs, is_auto, read_cell, read_typed
from clausewise.values.notation import Written


@dataclass(frozen=True)
class Column:
    """Numbers that `scale` takes to the coherent system, or option indices. A bad row is NaN."""

    numbers: Numbers
    scale: float = 1.0
    reasons: dict[int, str] = field(default_factory=dict)
    """Why a row is NaN, where more can be said than that it is."""
    warnings: dict[str, Numbers] = field(default_factory=dict)
    """The rows that each of the reader's warnings is about."""
    written: tuple[Written | None, ...] = ()
    """Where cells are written in a notation, what each distinct one means."""
    index: Numbers = None
    """Each row's index into `written`."""
    auto: Numbers = None
    """The rows whose value is yet to be chosen, if there are any."""

    def take(self, rows: Numbers) -> Column:
        numbers = self.numbers[rows]
        bad = np.flatnonzero(np.isnan(numbers)).tolist() if self.reasons else []
        reasons = {row: self.reasons[rows[row]] for row in bad if rows[row] in self.reasons}
        warnings = {text: where[rows] for text, where in self.warnings.items()}
        index, auto = (None if part is None else part[rows] for part in (self.index, self.auto))
        return Column(numbers, self.scale, reasons, warnings, self.written, index, auto)

    def where(self, rows: Numbers, other: Column) -> Column:
        """This column with the other's values in these rows, none of which is then left to be chosen."""
        numbers = np.where(rows, other.numbers * other.scale, self.numbers * self.scale)
        if not self.written and not other.written:
            return Column(numbers, 1.0, self.reasons, self.warnings)
        own = self.index if self.written else 0
        written = self.written or (None,)
        index = np.where(rows, other.index + len(written), own)
        return Column(numbers, 1.0, self.reasons, self.warnings, (*written, *other.written), index)

    def part(self, name: str) -> Numbers:
        """NaN in a row whose cell does not give it."""
        return np.array([cell.parts.get(name, np.nan) if cell else np.nan for cell in self.written])[self.index]

    @property
    def texts(self) -> Numbers:
        return np.array([cell.text if cell else "" for cell in self.written])[self.index]


def is_column(raw: object) -> bool:
    if isinstance(raw, pint.Quantity):
        raw = raw.magnitude
    return isinstance(raw, Column | list | tuple) or bool(getattr(raw, "shape", ()))


def read_column(raw: Any, clause: Clause, inputs: Inputs) -> Column:
    if isinstance(raw, Column):
        return raw
    is_cells = isinstance(raw, list | tuple) and (not raw or not set(map(type, raw)) <= {int, float})
    if not is_cells and not isinstance(raw, pint.Quantity):
        raw = np.asanyarray(raw)
    magnitude: Any = raw.magnitude if isinstance(raw, pint.Quantity) else raw
    if getattr(magnitude, "ndim", 1) != 1:
        raise Unreadable("An array of inputs must have one dimension.")
    if (
        isinstance(magnitude, np.ndarray)
        and magnitude.dtype.kind in "fiu"
        and not clause.choices
        and not clause.is_text
    ):
        scale = split_quantity(raw, clause.unit)[1]
        return Column(np.ma.filled(magnitude.astype(float, copy=False), np.nan), scale)
    return _read_cells(raw.tolist() if isinstance(raw, np.ndarray) else list(raw), clause, inputs)


def _read_cells(cells: list[Any], clause: Clause, inputs: Inputs) -> Column:
    distinct: list[Any] = cells
    index = np.arange(len(cells))
    if set(map(type, cells)) == {str}:
        positions = {text: position for position, text in enumerate(dict.fromkeys(cells))}
        distinct, index = list(positions), np.fromiter(map(positions.__getitem__, cells), np.intp, len(cells))
    commas = inputs.commas or shows_decimal_commas(distinct)
    return column_of(distinct, clause, lambda cell: read_typed(cell, clause, inputs.plan.rules, commas)).take(index)


def column_of(cells: Sequence[Any], clause: Clause, read: Callable[[Any], tuple[Reading, Written | None]]) -> Column:
    """A cell that says auto holds the first option, until one is chosen."""
    numbers, doubtful = np.full(len(cells), np.nan), np.zeros(len(cells), bool)
    auto = np.array([is_auto(cell, clause) for cell in cells], bool)
    reasons, warning = {}, ""
    written: list[Written | None] = [None] * len(cells)
    for position, cell in enumerate(cells):
        try:
            reading, written[position] = read(clause.offer.texts[0] if clause.offer and auto[position] else cell)
        except Unreadable as error:
            reasons[position] = f"{error.cause} {error.hint}".strip()
            continue
        numbers[position], doubtful[position] = reading.value, bool(reading.warning)
        warning = warning or reading.warning
    column = Column(numbers, 1.0, reasons, {warning: doubtful} if warning else {}, auto=auto if auto.any() else None)
    if any(written) or clause.is_text:
        return replace(column, written=tuple(written), index=np.arange(len(cells)))
    return column


def options_of(clause: Clause, rules: RuleSet) -> Column:
    assert clause.offer
    column = column_of(clause.offer.texts, clause, lambda text: read_cell(text, clause, rules))
    for reason in column.reasons.values():
        raise RuleError(Fault(f"An option is faulty: {reason}", clause.place, clause.id))
    return column
