"""Calculates the parts of a file, each after those that it takes values from."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from typing import TypeVar

from clausewise.case import Case
from clausewise.errors import ClausewiseError, Fault, InputError, Phrase, RuleError, Unreadable, quoted, suggest
from clausewise.members.expansion import PartCases, expand, part_names
from clausewise.members.member import Member, MemberPart
from clausewise.members.taking import with_taken_values
from clausewise.members.verdict import Load, label_of
from clausewise.values.row_inputs import Chosen, auto_names

_MAX_CHAIN = 50
_Done = TypeVar("_Done")


class PartRunner:
    """Each part is calculated once, when it is first asked for."""

    def __init__(self, names: Collection[str], cases_of: Callable[[str], PartCases]) -> None:
        self.names, self._cases_of = names, cases_of
        self._found: dict[str, MemberPart | ClausewiseError] = {}
        self._waiting: list[str] = []

    @classmethod
    def of_all(cls, file: Case) -> PartRunner:
        """Raises what is wrong with the file as a whole."""
        cases = {part.name: part for part in expand(file)}
        return cls(list(cases), cases.__getitem__)

    @classmethod
    def of_each(cls, file: Case) -> PartRunner:
        """A part runs even if the annex does not cover the others."""
        return cls(list(part_names(file)), lambda name: expand(file, only=name)[0])

    def part(self, name: str) -> MemberPart:
        if name not in self._found:
            self._waiting.append(name)
            try:
                self._found[name] = self._calculate(self._cases_of(name))
            except ClausewiseError as error:
                self._found[name] = error
            self._waiting.pop()
        if isinstance(found := self._found[name], ClausewiseError):
            raise found
        return found

    def _source(self, name: str) -> MemberPart:
        if name not in self.names:
            raise Unreadable(Phrase("There is no part {part}.", part=quoted(name)), suggest(name, self.names))
        if name in self._waiting:
            circle = " -> ".join(map(quoted, [*self._waiting[self._waiting.index(name) :], name]))
            cause = Phrase("These parts take values from each other in a circle: {names}.", names=circle)
            raise Unreadable(cause, Phrase("Type one of the values."))
        if len(self._waiting) >= _MAX_CHAIN and name not in self._found:
            cause = Phrase("More than {limit} parts wait for each other in a row.", limit=_MAX_CHAIN)
            raise Unreadable(cause, Phrase("List each part after those that it takes values from."))
        try:
            return self.part(name)
        except ClausewiseError:
            cause = Phrase("It is taken from the part {part}, which is refused.", part=quoted(name))
            raise Unreadable(cause, Phrase("Mend that part first.")) from None

    def _calculate(self, part: PartCases) -> MemberPart:
        cases = _for_each_load(part.name, part.loads, lambda load, case: with_taken_values(case, load, self._source))
        chosen = _choices(part.name, cases)
        calculations = _for_each_load(part.name, cases, lambda load, case: case.calculate(chosen[load]))
        return MemberPart(part.name, calculations, cases, part.note)


def calculate_file(file: Case) -> Member:
    """It is refused if any part is, with the faults of all."""
    runner, parts, errors = PartRunner.of_all(file), [], []
    for name in runner.names:
        try:
            parts.append(runner.part(name))
        except ClausewiseError as error:
            errors.append(error)
    _raise_together(errors)
    return Member(file.about, parts)


def _for_each_load(part: str, cases: Mapping[Load, Case], work: Callable[[Load, Case], _Done]) -> dict[Load, _Done]:
    done, errors = {}, []
    for load, case in cases.items():
        try:
            done[load] = work(load, case)
        except ClausewiseError as error:
            errors.append(_of(label_of(part, load), error))
    _raise_together(errors)
    return done


def _choices(part: str, cases: Mapping[Load, Case]) -> Mapping[Load, Chosen | None]:
    """One choice for all loads. A single load makes its own."""
    if len(cases) == 1:
        return dict.fromkeys(cases)
    plan = next(iter(cases.values())).plan()
    if not any(auto_names(plan, case.inputs) for case in cases.values()):
        return dict.fromkeys(cases)
    from clausewise.values.auto.choosing import chosen_for_all

    try:
        chosen = chosen_for_all(plan, [(case.inputs, case.source()) for case in cases.values()])
    except ClausewiseError as error:
        raise _of(part, error) from None
    return dict(zip(cases, chosen, strict=True))


def _of(label: str, error: ClausewiseError) -> ClausewiseError:
    named = (replace(fault, name=": ".join(filter(None, (label, fault.name)))) for fault in error.faults)
    return type(error)(*named)


def _raise_together(errors: list[ClausewiseError]) -> None:
    if len(errors) == 1:
        raise errors[0]
    if errors:
        kind = RuleError if all(isinstance(error, RuleError) for error in errors) else InputError
        raise kind(*_each_once(fault for error in errors for fault in error.faults))


def _each_once(faults: Iterable[Fault]) -> list[Fault]:
    """A faulty line that several loads share is reported for the first."""
    found: dict[object, Fault] = {}
    for fault in faults:
        found.setdefault((fault.place, fault.name.rpartition(": ")[2], fault.cause), fault)
    return list(found.values())
