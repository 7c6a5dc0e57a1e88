"""Evaluates a plan for many rows, in chunks, on all cores."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from typing import Any

import numpy as np

from clausewise.errors import Fault, InputError
from clausewise.plan.nodes import INCLUDED, Node, Plan
from clausewise.values.auto.choosing import chosen_row_by_row
from clausewise.values.evaluation import Evaluation, Value
from clausewise.values.evidence import Evidence, evidence_of
from clausewise.values.functions import Numbers, both, is_array, select, some
from clausewise.values.given import OVERRULED, clashes, overruled
from clausewise.values.inputs import Notice, Source, implausible, is_implausible
from clausewise.values.problems import NOT_FINITE, describe
from clausewise.values.program import NOT_APPLICABLE
from clausewise.values.provision import is_to_provide
from clausewise.values.row_inputs import RowInputs
from clausewise.values.single import left_out_phrases

CHUNK_ROWS = 125_000
"""Smaller chunks fit the cache better, but make the threads wait for Python's lock."""
MAX_THREADS = 4
_LARGE_BLOCK_BYTES = 31 * 1024 * 1024
STATUSES = ("ok", "fails", "invalid")


class Rows:
    """The outcome for every row. Values are in their clause's unit, and NaN where there is none."""

    def __init__(
        self,
        plan: Plan,
        raw: Mapping[str, object],
        wanted: Sequence[Node] | None = None,
        source: Source | None = None,
        max_threads: int = MAX_THREADS,
    ) -> None:
        self.plan, self._max_threads = plan, max_threads
        self._data = data = chosen_row_by_row(RowInputs(plan, raw, source))
        self.inputs, self.columns, self.size = data.inputs, data.columns, data.size
        inputs, run = data.inputs, data.common
        self.notices: list[Notice] = run.notices
        """Warnings that hold for every row."""
        self.row_notices: dict[Notice, Numbers] = {}
        self._unverified_everywhere = run.unverified
        self._unverified_in: dict[str, Numbers] = {}
        self.to_provide = {node: np.zeros(self.size, bool) for node in plan.to_provide}
        """For each such result, the rows that pass only if it is placed."""
        self._reads, self._taken = dict(run.evaluation.reads), set(run.evaluation.taken)
        self._path: set[Node] = set()
        self._open_gates: set[Node] = set()
        self.fault = np.zeros(self.size, np.int16)
        self.utilisation = np.empty(self.size)
        self.governing = np.zeros(self.size, np.int8 if len(plan.verifications) < 128 else np.int16)
        """In a failing row, the index of the verification with the highest ratio."""
        self._also_failing: dict[int, Numbers] = {}
        """By the index of a verification, the rows in which it fails without governing."""
        self.status = np.zeros(self.size, np.int8)
        """An index into STATUSES."""
        # Each as one block, which the system can hand over in large pages.
        kept = dict.fromkeys(plan.results if wanted is None else wanted)
        self.values = dict(zip(kept, np.empty((len(kept), self.size)), strict=True))
        # A single run refuses an unreadable value even if nothing reads it. Such a value has no node, and so no code.
        self._idle = {
            name: ~np.isfinite(self.columns[name].numbers) for name in self.columns if name not in data.numbers
        }
        for is_bad in self._idle.values():
            self.fault[is_bad] = inputs.program.code[plan.nodes[-1]].faults["unreadable"]
        self._in_chunks(self._first_pass)

    def value(self, node: Node) -> Numbers:
        if node not in self.values:
            numbers = np.empty(self.size)

            def fill(rows: slice) -> None:
                evaluation = self._data.evaluation(rows)
                _store(numbers[rows], node, evaluation.value(node), self._invalid(rows))
                evaluation.release()

            self._in_chunks(fill)
            self.values[node] = numbers
        return self.values[node]

    @property
    def evidence(self) -> Evidence:
        """Of all rows together."""
        return evidence_of(self.plan, self._path - self.inputs.given.keys(), self._taken)

    @property
    def left_out(self) -> list[str]:
        """What no row verifies."""
        parts = [part for part in self.plan.included if part.gate and part.include.otherwise]
        return [part.include.otherwise for part in parts if part.gate not in self._open_gates]

    @property
    def unverified(self) -> list[str]:
        """The single rules that some row gives too little to verify."""
        in_some = (text for text, rows in self._unverified_in.items() if (rows & (self.fault == 0)).any())
        return [*self._unverified_everywhere, *sorted(in_some)]

    @cached_property
    def messages(self) -> tuple[list[str], Numbers]:
        """The distinct messages, and each row's index into them."""
        texts, index = [""], np.zeros(self.size, np.int32)

        def append(text: str, rows: Numbers) -> None:
            for earlier in np.flatnonzero(np.bincount(index[rows])):
                texts.append(f"{texts[earlier]} {text}".strip())
                index[rows[index[rows] == earlier]] = len(texts) - 1

        invalid = np.flatnonzero(self.fault)
        for code in np.unique(self.fault[invalid]):
            problem = self.inputs.program.problems[code]
            assert problem
            text = " ".join(describe(problem, self.inputs)).strip()
            append(f"{problem.node.label.name}: {text}", invalid[self.fault[invalid] == code])
        known: dict[str, int] = {}
        for name in reversed([*self._data.numbers, *self._idle]):
            bad = np.flatnonzero(self._idle.get(name, False)).tolist()
            for row, reason in (dict.fromkeys(bad, NOT_FINITE) | self.columns[name].reasons).items():
                index[row] = known.setdefault(f"{name}: {reason}", len(texts) + len(known))
        texts += known
        failing = np.flatnonzero(self.status == 1)
        for position, node in enumerate(self.plan.verifications):
            text = f"{node.full_name} fails: {node.title}. {node.label.advice}".strip()
            append(text, failing[self.governing[failing] == position])
        for position in sorted(self._also_failing):
            node = self.plan.verifications[position]
            append(f"{node.full_name} fails too: {node.title}.", failing[self._also_failing[position][failing]])
        for notice in sorted(self.row_notices, key=str):
            append(str(notice), np.flatnonzero(self.row_notices[notice] & (self.fault == 0)))
        for text, rows in sorted(self._unverified_in.items()):
            append(left_out_phrases([text])[0], np.flatnonzero(rows & (self.fault == 0)))
        return texts, index

    def texts(self, node: Node) -> Numbers:
        """For an input in a notation, each row's text; empty where there is none."""
        name = next((name for name, nodes in self.inputs.nodes.items() if node in nodes), "")
        if name in self.columns:
            return self.columns[name].texts
        return np.full(self.size, self.inputs.written[name].text if name else "")

    def _in_chunks(self, work: Callable[[slice], None]) -> None:
        threads = max(1, min(4 * self.size // (3 * CHUNK_ROWS), os.cpu_count() or 1, self._max_threads))
        rounds = max(1, math.ceil(self.size / (threads * CHUNK_ROWS)))
        length = max(1, math.ceil(self.size / (threads * rounds)))
        chunks = [slice(start, start + length) for start in range(0, self.size, length)]
        if 2 * self.size >= CHUNK_ROWS:
            # Freeing one large block makes glibc keep up to twice as much between chunks. Otherwise it hands each
            # chunk's memory back to the system, and fetching it again takes longer than the arithmetic.
            np.empty(_LARGE_BLOCK_BYTES, np.uint8)
        if threads <= 1:
            for rows in chunks:
                work(rows)
            return
        with ThreadPoolExecutor(threads) as pool:
            list(pool.map(work, chunks))

    def _first_pass(self, rows: slice) -> None:
        finite = set()
        for name in self._data.numbers:
            column, clause = self.columns[name], self.inputs.nodes[name][0].label
            # Each column is looked at while it is still in the processor's cache.
            chunk = self._data.load_column(name, rows)
            least, greatest = chunk.min(), chunk.max()
            if -np.inf < least <= greatest < np.inf:
                finite.add(name)
            if clause.plausible and not _all_within(least, greatest, *clause.plausible):
                self._notice(Notice(name, implausible(clause), "implausible"), rows, is_implausible(chunk, clause))
            for text, where in column.warnings.items():
                self._notice(Notice(name, text, "doubtful"), rows, where[rows])
        evaluation = self._data.evaluation(rows, finite=finite)
        self._find_faults(evaluation, rows)
        self._judge(evaluation, rows)
        invalid = self._invalid(rows)
        self.status[rows][invalid], self.utilisation[rows][invalid] = 2, np.nan
        for node, marked in self.to_provide.items():
            marked[rows] = both(is_to_provide(node, evaluation), self.status[rows] == 0)
        self._note_path(evaluation)
        for node, numbers in self.values.items():
            _store(numbers[rows], node, evaluation.value(node), invalid)
        evaluation.release()

    def _note_path(self, evaluation: Evaluation) -> None:
        evaluation.reads = {**self._reads, **evaluation.reads}
        self._path.update(evaluation.path_to(self.plan.roots))
        self._taken.update(evaluation.taken)
        for gate in filter(None, (part.gate for part in self.plan.included)):
            if np.any(evaluation.value(gate)[0] == gate.label.choices.index(INCLUDED)):
                self._open_gates.add(gate)

    def _find_faults(self, evaluation: Evaluation, rows: slice) -> None:
        fault = self.fault[rows]
        for root in self.plan.roots:
            if (codes := evaluation.value(root)[1]) is not None and codes.max() > NOT_APPLICABLE:
                np.maximum(fault, codes, out=fault)
        for (node, rule), where in evaluation.warned.items():
            if rule.is_unverified:
                if rule.message not in self._unverified_everywhere:
                    self._marks(self._unverified_in, rule.message)[rows] |= where
            elif (notice := Notice(node.label.name, rule.message)) not in self.notices:
                self._notice(notice, rows, where)
        for name, _, where in overruled(evaluation, self.inputs):
            if not any(notice.name == name and notice.code == "overruled" for notice in self.notices):
                self._notice(Notice(name, OVERRULED, "overruled"), rows, where)
        for node in evaluation.given:
            if (codes := evaluation.value(node)[1]) is not None:
                code = evaluation.program.code[node]
                own = [code.faults["unreadable"], *code.requirement_codes]
                np.maximum(fault, codes * np.isin(codes, own), out=fault)
        for clash, where in clashes(evaluation):
            np.maximum(fault, where * np.int16(clash), out=fault)
        if some(fault):
            fault *= fault != NOT_APPLICABLE

    def _judge(self, evaluation: Evaluation, rows: slice) -> None:
        highest, status = self.utilisation[rows], self.status[rows]
        highest[:] = np.nan
        ratios = {}
        for position, node in enumerate(self.plan.verifications):
            ratio, codes = evaluation.value(node)
            if codes is None or is_array(codes):
                ratios[position] = ratio if codes is None else select(codes == 0, ratio, np.float64(np.nan))
                if not node.label.is_limit:
                    np.fmax(highest, ratios[position], out=highest)
                elif np.any(is_broken := ratios[position] > 1):
                    np.fmax(highest, ratios[position], out=highest, where=is_broken)
        status[:] = fails = highest > 1
        if len(failing := np.flatnonzero(fails)):
            ratios = {position: ratio[failing] if is_array(ratio) else ratio for position, ratio in ratios.items()}
            for position, ratio in reversed(ratios.items()):
                self.governing[rows][failing[ratio == highest[failing]]] = position
            for position, ratio in ratios.items():
                if (too := (ratio > 1) & (self.governing[rows][failing] != position)).any():
                    self._marks(self._also_failing, position)[rows][failing[too]] = True

    def _invalid(self, rows: slice) -> Numbers:
        return np.flatnonzero(self.fault[rows] != 0)

    def _notice(self, notice: Notice, rows: slice, where: Numbers) -> None:
        if some(where):
            self._marks(self.row_notices, notice)[rows] |= where

    def _marks(self, by_key: dict[Any, Numbers], key: object) -> Numbers:
        # setdefault, since another thread may come between.
        return by_key[key] if key in by_key else by_key.setdefault(key, np.zeros(self.size, bool))


def _store(chunk: Numbers, node: Node, value: Value, invalid: Numbers) -> None:
    numbers, codes = value
    with np.errstate(all="ignore"):
        np.multiply(numbers, float(1 / node.label.unit.scale), out=chunk)
    if codes is not None:
        chunk[np.flatnonzero(codes != 0) if is_array(codes) else slice(None)] = np.nan
    chunk[invalid] = np.nan


def _all_within(least: float, greatest: float, low: float, high: float) -> bool:
    """A quick test, which may say no where `is_implausible` finds nothing."""
    return bool(greatest <= high and (least >= low or (low == 0 and least >= -high)))


def named_nodes(plan: Plan, names: Sequence[str]) -> list[Node]:
    if unknown := [name for name in names if name not in plan.names]:
        raise InputError(*(Fault(f"The check {plan.module.name} has no such value.", name=name) for name in unknown))
    return [plan.names[name] for name in names]
