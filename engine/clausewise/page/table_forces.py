"""A table brings its own forces. Those of the form never stand in for them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace

from clausewise.batch import Summary
from clausewise.errors import ClausewiseError, Fault, InputError, Phrase, Place, Unreadable, quoted
from clausewise.page.draft import Draft
from clausewise.values.forces import is_force
from clausewise.values.inputs import read_value


class TableForces:
    def __init__(self, draft: Draft, table_name: str) -> None:
        self._draft, self._place = draft, Place(table_name)
        plan = draft.case().plan()
        self._forces = {name: node.label for name, node in plan.names.items() if is_force(node.label)}
        spellings = {clause.id: name for name, clause in self._forces.items()} | {name: name for name in self._forces}
        self._in_the_form = {typed: spellings[typed] for typed in draft.given if typed in spellings}
        self.case = replace(draft, inputs={n: text for n, text in draft.given.items() if n not in spellings}).case()
        """The form's case without its forces."""

    def reworded(self, error: ClausewiseError) -> ClausewiseError:
        """A force that is missing is missing from the table."""
        lacking = [fault for fault in error.faults if fault.code == "missing" and fault.name in self._forces]
        if not lacking:
            return error
        others = [fault for fault in error.faults if fault not in lacking]
        return InputError(self._no_forces(fault.name for fault in lacking), *others)

    def require_all(self, summary: Summary) -> None:
        """A force that the user has typed is not dropped in silence either."""
        read = set(_names_in(summary.mapping)) & self._forces.keys()
        if self._in_the_form and not read:
            raise InputError(self._no_forces(self._in_the_form.values()))
        faults = []
        for typed, name in self._in_the_form.items():
            if name not in read and typed not in self._draft.examples and not self._is_zero(typed):
                text = quoted(self._draft.given[typed])
                cause = Phrase("The form has {text}, and the table has no column for it.", text=text)
                hint = Phrase("A table takes no forces from the form. Add the column, or empty the field.")
                faults.append(Fault(cause, self._place, name, hint))
        if faults:
            raise InputError(*faults)

    def _no_forces(self, lacking: Iterable[str]) -> Fault:
        names = list(dict.fromkeys(lacking))
        hint = Phrase(
            "A table takes no forces from the form. Head its columns like {example}, "
            "or choose its program under “Exported by”.",
            example=", ".join(quoted(f"{name} [{self._forces[name].unit.plain}]") for name in names),
        )
        return Fault(Phrase("This table has no forces for {names}.", names=", ".join(names)), self._place, hint=hint)

    def _is_zero(self, typed: str) -> bool:
        with suppress(Unreadable):
            return not read_value(self._draft.given[typed], self._forces[self._in_the_form[typed]], True).value
        return False


def _names_in(sentences: Iterable[object]) -> Iterator[object]:
    """The inputs that the sentences of a mapping, also those about the schedule, say are read."""
    for sentence in sentences:
        if isinstance(sentence, Phrase):
            yield sentence.params.get("name")
            yield from _names_in([sentence.params.get("sentence")])
