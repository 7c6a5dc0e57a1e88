"""The forces that each row of a table stands for, and the words that tell the user of them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

import numpy as np
import polars as pl

from clausewise.batch.design.pairings import PairingRule, Pairings, paired
from clausewise.batch.match.envelope_rows import Envelopes
from clausewise.batch.match.table import ROW_NUMBER, InputTable
from clausewise.batch.read.cells import Cells
from clausewise.batch.read.grid import BATCH_ROWS, as_text
from clausewise.batch.read.header import Heading
from clausewise.errors import Fault, InputError, Phrase, Place
from clausewise.plan.nodes import Plan
from clausewise.reading.numbers import without_doubt
from clausewise.values.columns import Column
from clausewise.values.functions import Numbers

MAX_PAIRINGS = 256
_DIGITS = 12


class RowForces:
    def __init__(self, table: InputTable, plan: Plan) -> None:
        self._table, self._known = table, table.map.known
        self._envelopes = Envelopes(table.header, table.profile, [h for own in table.map.ignored.values() for h in own])
        read, signed = table.map.forces, self._known.signed
        self._exported = [force.input for force in table.profile.forces if force.input in read]
        tied = [(one.name, other.name) for one, other in plan.together if {one.name, other.name} <= read.keys()]
        # Another row's greater size would not fit the force that goes with it, so such a one leads instead.
        kept = [other for _, other in tied if other in self._exported and other not in signed]
        kept = kept or [name for name in self._known.leading if name in read][:1]
        others = [name for name in self._exported if name not in kept]
        self._rule = PairingRule(
            [name for name in others if name in signed],
            [name for name in others if name not in signed],
            [name for name in self._exported if name in signed],
        )
        self._combinations = math.prod(map(len, read.values()))
        self._refuse_lists(tied)

    @property
    def needs_all_rows(self) -> bool:
        return self._envelopes.may_occur

    @property
    def rows_at_once(self) -> int:
        """So that a batch with all its pairings takes no more memory than a plain one."""
        is_spread = self._envelopes.paired or self._envelopes.unsigned
        return BATCH_ROWS // (self._combinations * (4 if is_spread else 1))

    def take_in(self, frame: pl.DataFrame) -> None:
        if not self.needs_all_rows:
            return
        frame, places = self._envelopes.marked(frame, frame[ROW_NUMBER])
        if frame.height:
            forces: dict[str, list[Column]] = {name: [] for name in self._exported}
            for name, binding in self._table.map.all_bindings:
                if name in forces:
                    forces[name].append(self._table.column(frame, binding))
            self._envelopes.take_in(places, forces)

    def settle(self) -> list[str]:
        """After all rows are taken in. Gives the warnings."""
        self._envelopes.settle()
        if not (count := self._envelopes.alone):
            return []
        return [
            Phrase(
                "Rows of envelopes that lack their other bound, and are designed as they stand: {count}.",
                count=count,
            )
        ]

    def sentences(self) -> Iterator[str]:
        if self._table.map.further:
            yield Phrase("A force with several columns is designed for each, together with each of the other forces.")
        if count := self._envelopes.paired:
            yield Phrase(
                "Rows that are envelopes, whose forces need not act together: {count}. "
                "Each is designed for its worst pairing with the bounds of the other forces.",
                count=count,
            )
        if count := self._envelopes.unsigned:
            yield Phrase(
                "Rows that are spectra, whose forces have no sign: {count}. Each is designed for both signs.",
                count=count,
            )

    def pairings(self, frame: pl.DataFrame, columns: dict[str, Column], cells: Mapping[Heading, Cells]) -> Pairings:
        further = {
            name: [self._table.column(frame, binding, cells.get(binding.heading)) for binding in bindings]
            for name, bindings in self._table.map.further.items()
        }
        return paired(columns, further, self._envelopes.of(frame[ROW_NUMBER].to_numpy()), self._rule)

    def with_pairings(self, results: pl.DataFrame, pairings: Pairings, worst: Numbers) -> pl.Series:
        """The rows' messages. Each names the forces that its results belong to, where its cells do not show them."""
        forces = [
            f"{name} = "
            + as_text(pl.Series(self._values(pairings, name)[worst], nan_to_null=True).round_sig_figs(6))
            + f" {self._known.inputs[name].unit.plain}"
            for name in pairings.varied
        ]
        note = pl.when(pl.Series(pairings.is_changed), pl.col("status") != "invalid").then(
            "Governing pairing: " + pl.concat_str(forces, separator=", ") + "."
        )
        message = pl.concat_str("message", note, separator=" ", ignore_nulls=True).replace("", None)
        return results.select(message).to_series()

    def texts(self, pairings: Pairings, pairing: int, place: Place) -> dict[str, str]:
        """The varied forces of one pairing, as a case file would give them."""
        texts = {}
        for name in pairings.varied:
            if reason := pairings.columns[name].reasons.get(pairing):
                raise InputError(Fault(reason, place, name))
            digits = without_doubt(f"{self._values(pairings, name)[pairing]:.{_DIGITS}g}")
            texts[name] = f"{digits} {self._known.inputs[name].unit.plain}"
        return texts

    def traced(self, pairings: Pairings) -> list[str]:
        if (count := len(pairings.origin)) == 1:
            return []
        text = Phrase(
            "The row stands for {count} pairings of forces, and this one governs. "
            "The table's results have the largest amounts and the highest utilisation of them all.",
            count=count,
        )
        return [text]

    def _values(self, pairings: Pairings, name: str) -> Numbers:
        column = pairings.columns[name]
        with np.errstate(over="ignore"):
            return self._known.inputs[name].unit.express(column.numbers * column.scale) + 0.0

    def _refuse_lists(self, tied: list[tuple[str, str]]) -> None:
        place = self._table.place
        if self._combinations > MAX_PAIRINGS:
            cause = Phrase("The columns of the forces make more than {limit} pairings in a row.", limit=MAX_PAIRINGS)
            raise InputError(Fault(cause, place, hint=Phrase("Give each situation a row of its own.")))
        for one, other in tied:
            if {one, other} & self._table.map.further.keys():
                cause = Phrase("{one} goes with {other}, so neither can have several columns.", one=one, other=other)
                raise InputError(Fault(cause, place, hint=Phrase("Give each situation a row of its own.")))
