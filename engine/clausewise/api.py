"""The public Python API."""

from __future__ import annotations

import os
import pathlib
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clausewise.case import read_case
from clausewise.errors import Fault, InputError, suggest
from clausewise.files import check_writable
from clausewise.members.calculating import calculate_file
from clausewise.members.member import Member
from clausewise.plan.builder import plan_for
from clausewise.plan.nodes import Node, Plan
from clausewise.report import write_report
from clausewise.trace.calculation import Calculation, annex_state
from clausewise.trace.outline import Depth
from clausewise.trace.steps import Step
from clausewise.trace.verification import Verification
from clausewise.values.many import STATUSES, Rows, named_nodes

Path = str | os.PathLike[str]


class _Outcome:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self.check = plan.module.name
        self.annex = plan.rules.annex.id
        self.annex_state = annex_state(plan)

    def _node(self, name: str) -> Node:
        if name not in self._plan.names:
            raise KeyError(f"The check {self.check} has no value {name}. {suggest(name, self._plan.names)}".strip())
        return self._plan.names[name]


class _Reported:
    _member: Member
    _files: Sequence[pathlib.Path]

    def to_dict(self) -> dict[str, Any]:
        """The record that `clausewise run --json` prints."""
        return self._member.record()

    def report(
        self, path: Path, *, lang: str = "en", brief: bool = False, full: bool = False, date: str | None = None
    ) -> None:
        """Write the report that `clausewise run --report` does: .pdf, .docx, .html or .md, by the ending."""
        if brief and full:
            raise InputError(Fault("A report cannot be both brief and full.", hint="Choose one."))
        depth: Depth = "brief" if brief else "full" if full else "short"
        check_writable(pathlib.Path(path), self._files)
        write_report(self._member, pathlib.Path(path), lang=lang, depth=depth, date=date)

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        from clausewise.report.formats.notebook import notebook_html

        return notebook_html(self._member)


class Result(_Outcome, _Reported):
    """The outcome of one case. `result[name]` is a Quantity, a choice's word, or None if not applicable."""

    def __init__(self, calculation: Calculation, files: Sequence[pathlib.Path] = ()) -> None:
        super().__init__(calculation.plan)
        self._calculation, self._member, self._files = calculation, Member.of(calculation), files
        self.ok = calculation.ok
        self.status = calculation.status
        self.utilisation = calculation.utilisation
        self.to_provide = [node.name for node in calculation.to_provide]
        self.chosen = dict(calculation.chosen)
        """What each input on auto has become. In a case that fails, it is the nearest option."""
        self.taken = {name: found.source.to_dict() for name, found in calculation.taken.items()}
        """For each input that another part has supplied: `from`, `take`, and `load` unless all its loads agree."""

    def __getitem__(self, name: str) -> Any:
        node = self._node(name)
        value = self._calculation.value(node)
        return _quantity(value, node) if isinstance(value, float) else value

    def __bool__(self) -> bool:
        return self.ok

    def __contains__(self, name: str) -> bool:
        return name in self._calculation.named

    def __repr__(self) -> str:
        proviso = f", provided that you place {', '.join(self.to_provide)}" if self.to_provide else ""
        return f"<Result of {self.check} under {self.annex} ({self.annex_state}): {self.status}{proviso}>"

    @property
    def evidence(self) -> dict[str, list[str]]:
        """The ids of the national values used that are `unstated`, and those that are from `memory`."""
        return self._calculation.evidence.to_dict()

    @property
    def verifications(self) -> list[Verification]:
        return list(self._calculation.verifications.values())

    @property
    def warnings(self) -> list[str]:
        return [str(notice) for notice in self._calculation.notices]

    @property
    def not_verified(self) -> list[str]:
        """The rules that the case gives too little to verify, each with what it needs."""
        return self._calculation.left_out

    @property
    def trace(self) -> list[Step]:
        return list(self._calculation.steps.values())


class MemberResult(_Reported):
    """The outcome of a file with parts or loads.

    `result[part]` is the `Result` of the part's worst load, and `result[part, load]` that of any. In a file without
    parts, it is `result[load]`.
    """

    def __init__(self, member: Member, files: Sequence[pathlib.Path] = ()) -> None:
        self._member, self._files = member, files
        self.ok, self.status = member.ok, member.status
        self.parts = {(part.name or None, load): Result(found, files) for part, load, found in member.calculations}
        """By part and load, either of which may be None."""
        self.utilisation = max((r.utilisation for r in self.parts.values() if r.utilisation is not None), default=None)
        self._worst = {part.name: (part.name, part.worst_load) for part in member.parts if part.name}

    def __getitem__(self, key: str | tuple[str | None, str | None]) -> Result:
        found = self._worst.get(key, (None, key)) if isinstance(key, str) else key
        if found not in self.parts:
            known = [name for pair in self.parts for name in pair if name]
            raise KeyError(f"There is no part or load {key}. {suggest(str(key), known)}".strip())
        return self.parts[found]

    def __bool__(self) -> bool:
        return self.ok

    def __repr__(self) -> str:
        proviso = ", provided that you place what its parts name" if self._member.verdict.to_provide else ""
        return f"<MemberResult of {len(self.parts)} cases: {self.status}{proviso}>"


class Results(_Outcome):
    """The outcome of many rows. `results[name]` is an array Quantity, NaN where a row has no value."""

    def __init__(self, rows: Rows) -> None:
        super().__init__(rows.plan)
        self._rows = rows
        self.ok: NDArray[np.bool_] = rows.status == 0
        self.utilisation: NDArray[np.float64] = rows.utilisation
        self.to_provide: dict[str, NDArray[np.bool_]] = {node.name: marked for node, marked in rows.to_provide.items()}
        """For each result that is to be placed, the rows that pass only with it."""

    def __getitem__(self, name: str) -> Any:
        node = self._node(name)
        if node.label.is_text:
            return self._rows.texts(node)
        numbers = self._rows.value(node)
        if choices := node.label.choices:
            return np.array([*choices, ""])[np.nan_to_num(numbers, nan=len(choices)).astype(int)]
        return _quantity(numbers, node)

    def __bool__(self) -> bool:
        return bool(self.ok.all())

    def __len__(self) -> int:
        return self._rows.size

    def __repr__(self) -> str:
        return f"<Results of {self.check} under {self.annex} ({self.annex_state}): {self.ok.sum()} of {len(self)} ok>"

    @property
    def evidence(self) -> dict[str, list[str]]:
        """As that of a `Result`, for all rows together."""
        return self._rows.evidence.to_dict()

    @cached_property
    def status(self) -> NDArray[np.str_]:
        """For each row `ok`, `fails` or `invalid`."""
        return np.array(STATUSES)[self._rows.status]

    @cached_property
    def message(self) -> NDArray[np.object_]:
        """For each row, why it is invalid or fails, and its own warnings."""
        texts, index = self._rows.messages
        messages: NDArray[np.object_] = np.array(texts, dtype=object)[index]
        return messages

    @property
    def warnings(self) -> list[str]:
        """Those of all rows, then those of some rows with their number."""
        some = sorted(f"{notice} ({rows.sum()} of {len(self)} rows)" for notice, rows in self._rows.row_notices.items())
        return [*map(str, self._rows.notices), *some]

    @property
    def not_verified(self) -> list[str]:
        """The parts of the check that no row verifies, and the single rules that some row does not."""
        return [*self._rows.left_out, *self._rows.unverified]


def run(check: str, inputs: Mapping[str, object], annex: Path) -> Result:
    """Run a check on inputs given as text or Quantities, under an annex named by id, alias or path."""
    return Result(Calculation(plan_for(check, annex), inputs))


def run_case(path: Path, annex: Path | None = None) -> Any:
    """Run a case file, under its own annex unless another is named.

    It gives a `Result`, or for a file with parts or loads a `MemberResult`.
    """
    found, files = calculate_file(read_case(path).with_changes(annex)), [pathlib.Path(path).absolute()]
    return Result(found.case, files) if found.case else MemberResult(found, files)


def run_many(check: str, inputs: Mapping[str, object], annex: Path, *, results: Sequence[str] | None = None) -> Results:
    """Run a check on many rows. Any input may be one value or an array; a bad row does not stop the others.

    `results` names the values to keep from this pass, by default the check's main results. Any other
    is computed when it is first read.
    """
    plan = plan_for(check, annex)
    return Results(Rows(plan, inputs, None if results is None else named_nodes(plan, results)))


def _quantity(numbers: Any, node: Node) -> Any:
    from clausewise.quantity import Quantity

    return Quantity(numbers, node.label.unit.text)
