"""One case under several annexes, and the clauses that cause the differences."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from clausewise.case import Case
from clausewise.errors import ClausewiseError, Fault, InputError
from clausewise.members.calculating import PartRunner
from clausewise.members.expansion import part_names
from clausewise.members.verdict import label_of
from clausewise.plan.nodes import Node
from clausewise.rules.library import AnnexName, annex_files, annex_id, find_annex, listing_order
from clausewise.rules.model import RuleFile
from clausewise.trace.calculation import Calculation
from clausewise.trace.derivation import Derivation, Plain, plain_value
from clausewise.trace.display import definition
from clausewise.trace.lines import Line
from clausewise.trace.taken import TakenValue


@dataclass(frozen=True)
class AnnexRun:
    """The case under one annex, or why it cannot be run there."""

    annex: str
    calculation: Calculation | None
    faults: tuple[Fault, ...] = ()
    causes: tuple[str, ...] = ()
    drivers: dict[str, list[str]] = field(default_factory=dict)
    """Under another edition than the first column's: for each cause, the results that differ through it."""

    @property
    def edition(self) -> RuleFile | None:
        return self.calculation.plan.rules.chain[0].file if self.calculation else None

    @cached_property
    def derivations(self) -> dict[str, Derivation]:
        return {node.id: found for node, found in self.calculation.derivations.items()} if self.calculation else {}

    def line(self, id_: str) -> Line | None:
        return (
            self.calculation.line(self.derivations[id_].node) if self.calculation and id_ in self.derivations else None
        )

    def taken_at(self, id_: str) -> TakenValue | None:
        step = self.derivations.get(id_)
        return self.calculation.taken_at(step.node) if self.calculation and step else None

    def named(self, name: str) -> Line | None:
        node = self.calculation.plan.names.get(name) if self.calculation else None
        return self.line(node.id) if node else None


@dataclass(frozen=True)
class AnnexComparison:
    columns: list[AnnexRun]
    results: list[str]
    """The names of the main results under any of the annexes."""
    causes: list[str]
    """The ids of the national or revised steps through which a result differs from the first column that runs."""

    @property
    def spans_editions(self) -> bool:
        return len({column.edition for column in self.columns} - {None}) > 1

    def other_meaning(self, name: str) -> str:
        """Why the editions' figures for this result cannot be held against each other; empty if they can."""
        lines = [column.named(name) for column in self.columns] if self.spans_editions else []
        return next((line.node.label.means for line in lines if line and line.node.label.means), "")

    def change(self, id_: str) -> str:
        """How the later edition has changed this step, if its file says so."""
        nodes = [line.node for column in self.columns if self.spans_editions and (line := column.line(id_))]
        return next(filter(None, (clause.changed for node in nodes for clause in (node.label, node.clause))), "")


def compare_annexes(case: Case, annexes: Sequence[AnnexName] | None = None) -> dict[str, AnnexComparison]:
    """One for each part and load. Each annex makes its own choice of what is on auto, and takes its own values.

    With no annexes named, all that are known and the case's own are compared, the root annex first.
    """
    files, columns = _annex_files(case, annexes), dict[str, list[AnnexRun]]()
    for file in files:
        runner = PartRunner.of_each(_under(case, file, files))
        for part, loads in part_names(case).items():
            try:
                found = runner.part(part).calculations
                runs = [AnnexRun(annex_id(file), found[load]) for load in loads]
            except ClausewiseError as error:
                runs = [AnnexRun(annex_id(file), None, error.faults) for _ in loads]
            for load, run in zip(loads, runs, strict=True):
                columns.setdefault(label_of(part, load), []).append(run)
    return {label: _compared(runs) for label, runs in columns.items()}


def _annex_files(case: Case, annexes: Sequence[AnnexName] | None) -> list[RuleFile]:
    if annexes:
        return list(dict.fromkeys(map(find_annex, annexes)))
    own = [case.own_annex()] if case.tree["annex"].text else []
    return list(dict.fromkeys([*sorted(annex_files(), key=listing_order), *own]))


def _under(case: Case, annex: RuleFile, all_annexes: list[RuleFile]) -> Case:
    return replace(case, other_annexes=tuple(all_annexes)).with_changes(annex)


def _compared(columns: list[AnnexRun]) -> AnnexComparison:
    running = [column for column in columns if column.calculation]
    if not running:
        raise InputError(*columns[0].faults)
    results = [node.name for column in running if column.calculation for node in column.calculation.plan.results]
    results = list(dict.fromkeys(results))
    columns = [_with_causes(running[0], column, results) if column.calculation else column for column in columns]
    causes = [id_ for column in columns for id_ in column.causes]
    return AnnexComparison(columns, results, list(dict.fromkeys(causes)))


def same_value(first: Plain, second: Plain) -> bool:
    if isinstance(first, float | int) and isinstance(second, float | int):
        return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-12)
    return first == second


def _with_causes(first: AnnexRun, column: AnnexRun, results: list[str]) -> AnnexRun:
    if column.edition is first.edition:
        return replace(column, causes=tuple(_causes(first, column)))
    assert first.calculation
    starts = [line.node for name in results if (line := first.named(name)) and column.named(name)]
    starts += [node for node in first.calculation.verifications if node.id in column.derivations]
    drivers: dict[str, list[str]] = {}
    for node in starts:
        drift = _Drift(first, column)
        if not any(step.node.label.means for step in drift.steps(node.id)):
            for id_ in drift.drivers_of(node.id):
                drivers.setdefault(id_, []).append(node.name)
    causes = tuple(id_ for id_ in {**first.derivations, **column.derivations} if id_ in drivers)
    return replace(column, causes=causes, drivers=drivers)


class _Drift:
    """Why a step has another value under another edition.

    A step drives the difference if an annex has set it, or if the later edition says how it has changed. One that is
    merely written otherwise does so only if nothing that it reads explains the difference.
    """

    def __init__(self, first: AnnexRun, second: AnnexRun) -> None:
        self._runs = first, second
        self._found: dict[str, frozenset[str]] = {}

    def steps(self, id_: str) -> list[Derivation]:
        return [run.derivations[id_] for run in self._runs if id_ in run.derivations]

    def drivers_of(self, id_: str) -> frozenset[str]:
        if id_ not in self._found:
            self._found[id_] = frozenset()  # the steps of a search read each other
            self._found[id_] = self._work_out(id_)
        return self._found[id_]

    def _work_out(self, id_: str) -> frozenset[str]:
        steps = self.steps(id_)
        is_in_both = len(steps) == 2
        if is_in_both and same_value(steps[0].value, steps[1].value):
            return frozenset()
        reads = [used for step in steps for used in _deciding_reads(step, is_in_both)]
        if all(step.value is not None for step in steps):
            reads = [used for used in reads if used.label.kind != "verification"]
        earlier = frozenset().union(*(self.drivers_of(used.id) for used in reads))
        clauses = [clause for step in steps for clause in (step.node.clause, step.node.label)]
        if is_in_both and all(step.is_typed for step in steps):
            return frozenset({id_})  # auto has chosen otherwise, or another part gives another value
        if any(step.is_typed for step in steps) or any(clause.means for clause in clauses):
            return earlier
        is_changed = is_in_both and any(clause.changed for clause in clauses)
        is_rewritten = is_in_both and definition(steps[0].node.clause) != definition(steps[1].node.clause)
        if any(map(national_origin, steps)):
            # What an annex adds for its own rule is part of that rule.
            return frozenset(other for other in earlier if len(self.steps(other)) == 2) | {id_}
        if is_changed or (is_rewritten and not earlier):
            return earlier | {id_}
        return earlier


def _deciding_reads(step: Derivation, is_in_both: bool) -> list[Node]:
    """Of a maximum, only the argument that governs. A term of one edition that is zero decides nothing."""
    if step.value == 0 and not is_in_both:
        return []
    reads = [*step.evaluation.reads.get(step.node, []), *step.node.loop]
    passed_on = [used for used in reads if step.value and plain_value(used, step.evaluation) == step.value]
    return passed_on or reads


def _causes(first: AnnexRun, second: AnnexRun) -> list[str]:
    """Walk back from the results, through the steps whose values differ, and keep the national and the taken ones."""
    traces = (first.derivations, second.derivations)
    pending = [
        node.id
        for column in (first, second)
        if (calculation := column.calculation)
        for node in (*calculation.plan.results, *calculation.verifications)
    ]
    seen, found = set(), set()
    while pending:
        if (id_ := pending.pop()) in seen:
            continue
        seen.add(id_)
        steps = [trace[id_] for trace in traces if id_ in trace]
        if len(steps) == 2 and same_value(steps[0].value, steps[1].value):
            continue
        for step in steps:
            pending += [used.id for used in (*step.evaluation.reads.get(step.node, []), *step.node.loop)]
        origins = {national_origin(step) for step in steps}
        if len(origins) > 1 or (len(steps) == 1 and origins != {""}) or (len(steps) == 2 and first.taken_at(id_)):
            found.add(id_)
    return [id_ for id_ in {**traces[1], **traces[0]} if id_ in found]


def national_origin(step: Derivation) -> str:
    """The annex that supplied the step's formula or default; empty for the clause files' own."""
    node = step.node
    changed = (c.origin for c in (node.clause, node.label) if c.changed_by and (c.recommended or c.is_added))
    return "" if step.is_typed else next(changed, "")
