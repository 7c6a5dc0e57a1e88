"""Decides which column gives which input, and lets none be passed over in silence."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from clausewise.batch.match.binding import Binding
from clausewise.batch.match.column_units import column_unit
from clausewise.batch.match.earlier_results import VERDICT, earlier_results
from clausewise.batch.match.force_headers import ForceHeaders
from clausewise.batch.match.guess_columns import holds_options, is_letter, is_misspelt, likelier_profile, resembles
from clausewise.batch.match.unread_forces import ForceFinder, UnreadForce, dropped
from clausewise.batch.match.vocabulary import EVERYDAY_WORDS, MEMBER_NAMES, is_a_station
from clausewise.batch.read.cells import Meaning
from clausewise.batch.read.header import KEPT, Header, Heading, loose, split_title
from clausewise.batch.read.profiles import Force, Profile, not_by_station, use_profile
from clausewise.case import Case
from clausewise.errors import Fault, InputError, Phrase, Place, Unreadable, quoted, suggest
from clausewise.plan.nodes import Plan
from clausewise.reading.numbers import MINUS_SIGNS
from clausewise.reading.tree import Tree
from clausewise.rules.model import Clause
from clausewise.values.single import start_inputs


@dataclass(frozen=True)
class Layout:
    """What the case says of a table's columns."""

    profile: Profile
    columns: Mapping[str, Tree]
    has_schedule: bool = False
    is_schedule: bool = False


class ColumnMap:
    """The case's `columns` come first, then the profile, then the columns that are named as inputs."""

    def __init__(self, case: Case, plan: Plan, header: Header, place: Place, layout: Layout) -> None:
        profile, columns, self._has_schedule = layout.profile, layout.columns, layout.has_schedule
        self.left_to_schedule: dict[str, Tree] = {}
        self.plan, self.header, self.place, self.profile = plan, header, place, profile
        self.bindings: dict[str, Binding] = {}
        self.further: dict[str, list[Binding]] = {}
        """The other columns of a force that has several."""
        self.known = ForceHeaders(plan)
        self._faults: list[Fault] = []
        self._claimed: set[str] = set()
        self._taken: set[Heading] = set()
        self._warned: set[Heading] = set()
        self.given = case.inputs
        self._given = self.given.keys()
        self.earlier_results, self.warnings = earlier_results(header, plan, self._given, layout.has_schedule)
        self.headings = [heading for heading in header.headings if heading not in self.earlier_results]
        self.ignored = {entry.text: self._titled(entry.text) for entry in case.tree["table"]["ignore"].members}
        """By the case's words for them, the columns that are copied and nothing more."""
        self._ignored = {heading for headings in self.ignored.values() for heading in headings}

        inputs = start_inputs(plan, {}, case.source())
        for name, entry in columns.items():
            if clause := inputs.declare(name):
                self._map_listed(clause, entry)
            else:
                self._faults += [Fault(f.cause, entry.place, f.name, f.hint) for f in inputs.faults[-1:]]
        self._map_profile()
        for heading in self._open:
            self._map_by_name(heading)
        for heading in self._open:
            self._map_by_other_case(heading)
        self._look_for_export(bool(columns))
        for heading in self._open:
            self._look_for_misspelling(heading)
        if not self._faults and not layout.is_schedule:
            self._map_evident_forces()
        self.unread_forces = self._unread_forces()
        for heading in self._open:
            self._look_for_slip(heading)
        if not self.bindings and not self._faults:
            forces = [self.refusal(force) for force in self.unread_forces if force.matters and force.inputs]
            raise InputError(*forces or [no_inputs(plan, place, Profile())])
        if self._faults:
            raise InputError(*self._faults)

    @property
    def unread(self) -> list[Heading]:
        return [heading for heading in self.headings if heading.name and heading not in self._taken]

    @property
    def unremarked(self) -> list[Heading]:
        """The unread columns of which neither the case nor a warning speaks."""
        return [heading for heading in self._open if heading not in self._warned]

    @property
    def ignored_forces(self) -> list[Heading]:
        finder = ForceFinder(self.known, self.header, self.profile, self.forces, self._given)
        return [heading for heading in self.unread if heading in self._ignored and finder.judge(heading)]

    @property
    def all_bindings(self) -> list[tuple[str, Binding]]:
        return [(name, b) for name, first in self.bindings.items() for b in (first, *self.further.get(name, ()))]

    @property
    def forces(self) -> dict[str, list[Heading]]:
        """The columns of each force that is read."""
        found: dict[str, list[Heading]] = {}
        for name, binding in self.all_bindings:
            if name in self.known.inputs:
                found.setdefault(name, []).append(binding.heading)
        return found

    def refusal(self, force: UnreadForce) -> Fault:
        return dropped(force, self.forces, self.place)

    def _unread_forces(self) -> list[UnreadForce]:
        finder = ForceFinder(self.known, self.header, self.profile, self.forces, self._given)
        found = filter(None, map(finder.judge, self._open))
        # An old result has a force's unit too, and a warning of its own.
        return [f for f in found if f.heading.name not in self.plan.names or f.heading.name in self.known.inputs]

    def _map_evident_forces(self) -> None:
        for force in self._unread_forces():
            if force.is_read and force.inputs[0] not in self._given:
                self._bind(self.known.inputs[force.inputs[0]], force.heading, is_further=True)

    @property
    def _open(self) -> list[Heading]:
        return [heading for heading in self.unread if heading not in self._ignored]

    def _titled(self, text: str) -> list[Heading]:
        """The columns that the case means by this text, which may add a unit to the name or leave it out."""
        name = text if any(h.name == text for h in self.headings) else split_title(text)[0]
        exported = next((f for f in self.profile.forces if loose(name) in map(loose, f.columns)), None)
        return (
            [h for h in self.headings if h.title == text]
            or [h for h in self.headings if h.name.removesuffix(KEPT) == name]
            or (exported.headings(self.header) if exported else self.header.find([name]))
        )

    def _map_listed(self, clause: Clause, entry: Tree) -> None:
        if len(entry.members) > 1 and clause.name not in self.known.inputs:
            cause = Phrase("Only a force or a moment can have several columns.")
            self._faults.append(Fault(cause, entry.place, clause.name))
            return
        for position, member in enumerate(entry.members):
            self._map_named(clause, member, is_only=len(entry.members) == 1, is_further=position > 0)
        if not entry.members:
            self._faults.append(Fault(Phrase("The value is missing."), entry.place, clause.name))

    def _map_named(self, clause: Clause, entry: Tree, is_only: bool, is_further: bool) -> None:
        text = entry.text
        has_minus = text[0] in MINUS_SIGNS and not any(h.title == text for h in self.headings)
        text = text[1:].strip() if has_minus else text
        name, unit = (text, "") if any(h.name == text for h in self.headings) else split_title(text)
        found = self._titled(text)
        self._claimed.add(clause.name)
        if not found and self._has_schedule and is_only:
            self.left_to_schedule[clause.name] = entry
        elif not found:
            cause = Phrase("The table has no column {column}.", column=quoted(text))
            self._faults.append(Fault(cause, entry.place, clause.name, suggest(name, (h.name for h in self.unread))))
        for heading in found:
            force = next((f for f in self.profile.forces if heading in f.headings(self.header)), None)
            is_reversed = has_minus or bool(force and _is_negative(force.positive, clause))
            self._bind(clause, heading, is_reversed, unit, is_further and len(found) == 1)

    def _map_profile(self) -> None:
        inputs = {node.name: node.label for node in self.plan.inputs}
        check, profile = self.plan.module.name, self.profile
        forces = [f for f in profile.forces if f.input in inputs and check not in f.exceptions]
        if profile.id and all(force.is_optional for force in forces) and not self._claimed:
            cause = Phrase(
                "The profile {profile} has no force that the check {check} takes.", profile=profile.id, check=check
            )
            raise InputError(Fault(cause, self.place, hint=Phrase("Map the columns under 'table: columns:'.")))
        for force in forces:
            if force.input in self._claimed:
                continue
            found, clause = force.headings(self.header), inputs[force.input]
            # The case may have turned the axes, and taken this column for another force.
            if force.is_optional and (not found or set(found) <= self._taken):
                continue
            is_ignored = found and set(found) <= self._ignored
            if is_ignored and force.is_optional and (not clause.body or force.input in self._given):
                continue
            if is_ignored and clause.body and force.input not in self._given:
                text = Phrase(
                    "{name} keeps its default, since the case lists {column} under 'ignore'.",
                    name=force.input,
                    column=quoted(found[0].title),
                )
                self.warnings.append(text)
                continue
            for heading in found:
                self._bind(clause, heading, _is_negative(force.positive, clause))
            if not found and not any(heading.name.lower() == force.input.lower() for heading in self._open):
                self._faults.append(self._not_exported(force))

    def _not_exported(self, force: Force) -> Fault:
        """The case's own value must not stand in: the column may be there, under a name that is not known."""
        cause = Phrase(
            "The table has no column {column}, from which the profile {profile} reads {name}.",
            column=quoted(force.columns[0]),
            profile=self.profile.id,
            name=force.input,
        )
        return Fault(cause, self.place, hint=Phrase("Export it too, or name its column under 'table: columns:'."))

    def _map_by_name(self, heading: Heading) -> None:
        name = heading.name.removesuffix(KEPT)
        node = self.plan.names.get(name)
        if not node and (reason := self.plan.rules.refusals(self.plan.module.name).get(name)):
            self._faults.append(Fault(reason, self.place, name))
        if not node and (word := self.plan.names.get(name.lower())) and word.label.choices:
            node, name = word, name.lower()
        if not node or node.label.kind == "verification" or self._is_exported(heading):
            return
        if name in EVERYDAY_WORDS and node.label.choices and not holds_options(heading, node.label):
            if name not in MEMBER_NAMES:
                self._warn_unread(heading, name)
        elif is_a_station(heading):
            if name not in self._claimed:
                self._warn_unread(heading, name)
        elif node.label.kind == "input" or not (is_letter(name) or self._may_be_a_result(heading)):
            self._bind(node.label, heading)
        elif name not in self._claimed:
            self._warn_unread(heading, name)

    def _map_by_other_case(self, heading: Heading) -> None:
        if self._has_known_name(heading):
            return
        fitting = [node.label for node in self.plan.inputs if node.name.lower() == heading.name.lower()]
        if len(fitting) > 1 and heading.unit:
            fitting = [clause for clause in fitting if clause.unit.dimension == heading.unit.dimension]
        if len(fitting) != 1 or fitting[0].name in self._claimed or is_a_station(heading):
            return
        # A capital `H` or `D` often means something else, and so does not replace what the case gives.
        if not (is_letter(heading.name) and fitting[0].name in self._given):
            self._bind(fitting[0], heading)

    def _may_be_a_result(self, heading: Heading) -> bool:
        """An old result that was read as given would be handed on whatever the forces are now."""
        results = {node.name for node in self.plan.results}
        named = [other for other in self.headings if other.name.removesuffix(KEPT) in results]
        has_verdict = any(other.name == VERDICT[0] for other in self.header.headings)
        return (has_verdict and not heading.name.endswith(KEPT)) or (heading in named and len(named) > 1)

    def _bind(
        self,
        clause: Clause,
        heading: Heading,
        is_reversed: bool = False,
        stated_unit: str = "",
        is_further: bool = False,
    ) -> None:
        name, column = clause.name, quoted(heading.title)
        self._claimed.add(name)
        self._taken.add(heading)
        try:
            if name in self.bindings and not is_further:
                first = quoted(self.bindings[name].heading.title)
                cause = Phrase("Two columns give it: {first} and {second}.", first=first, second=column)
                raise Unreadable(cause, Phrase("Remove or rename one of the two."))
            if heading in self._ignored:
                cause = Phrase("It is read from {column}, which the case lists under 'ignore'.", column=column)
                raise Unreadable(cause, Phrase("Take it off that list, or name another column."))
            if (clause.choices or clause.is_text) and is_reversed:
                raise Unreadable(Phrase("A choice has no sign to reverse."))
            unit = column_unit(heading, clause, stated_unit)
        except Unreadable as error:
            self._faults.append(error.at(self.place, name))
            return
        binding = Binding(heading, Meaning(clause, self.plan.rules, unit, is_reversed))
        if self.bindings.setdefault(name, binding) is not binding:
            self.further.setdefault(name, []).append(binding)
        if clause.kind != "input":
            text = Phrase("{name} is not computed but given, by the column {column}.", name=name, column=column)
            self.warnings.append(text)

    def _look_for_export(self, has_columns: bool) -> None:
        if not (likely := likelier_profile(self.header, self.profile)):
            return
        reason = self.plan.module.refusal_of_profiles
        fault = (not_by_station(likely, reason) if reason else use_profile(likely)).at(self.place)
        if self.profile.id and self._faults:
            self._faults.append(fault)
        elif not has_columns and not any(force.input in self._claimed for force in likely.forces):
            raise InputError(fault)
        elif reason:
            self.warnings.append(fault.cause)
        elif any(force.input in self._claimed for force in likely.forces if force.positive):
            text = Phrase(
                "{cause} Check the signs, or use the profile {profile}.", cause=fault.cause, profile=likely.id
            )
            self.warnings.append(text)

    def _has_known_name(self, heading: Heading) -> bool:
        return heading.name in self.plan.names or loose(heading.name) in EVERYDAY_WORDS or self._is_exported(heading)

    def _look_for_misspelling(self, heading: Heading) -> None:
        for name in () if self._has_known_name(heading) else (node.name for node in self.plan.inputs):
            if name not in self._claimed and is_misspelt(heading, name):
                cause = Phrase("The column {column} is not read, but looks like it.", column=quoted(heading.title))
                hint = Phrase(
                    "Call it {name}, with its unit in brackets. If it is something else, add it to 'table: ignore:'.",
                    name=name,
                )
                self._faults.append(Fault(cause, self.place, name, hint))
                return

    def _look_for_slip(self, heading: Heading) -> None:
        if self._has_known_name(heading):
            return
        if force := next((force for force in self.unread_forces if force.heading == heading and force.inputs), None):
            if len(force.inputs) == 1 and force.inputs[0] not in self._claimed and not self.known.is_whole:
                self._warn_unread(heading, force.inputs[0])
            return
        spelt, inputs = loose(heading.name), [node.name for node in self.plan.inputs]
        for name, node in self.plan.names.items():
            is_open = name in inputs and name not in self._claimed
            if (spelt == loose(name) and (name in inputs or not is_letter(name))) or (
                is_open and resembles(heading, node.label)
            ):
                self._warn_unread(heading, name)
                return

    def _is_exported(self, heading: Heading) -> bool:
        profile = self.profile
        return heading in self.header.find(
            [*profile.station, *(name for force in profile.forces for name in force.columns)]
        )

    def _warn_unread(self, heading: Heading, name: str) -> None:
        self._warned.add(heading)
        self.warnings.append(
            Phrase(
                "The column {column} is not read. If it is {name} ({title}), map it under 'table: columns:'.",
                column=quoted(heading.title),
                name=name,
                title=self.plan.names[name].label.title,
            )
        )


def no_inputs(plan: Plan, place: Place, profile: Profile) -> Fault:
    if profile.id:
        columns = ", ".join(force.columns[0] for force in profile.forces)
        cause = Phrase(
            "No header has the forces of the profile {profile}: {columns}.", profile=profile.id, columns=columns
        )
        return Fault(cause, place, hint=Phrase("Export the members' internal forces, with their header."))
    numeric = [node for node in plan.inputs if node.label.unit.factors][:1]
    example = f"{numeric[0].name} [{numeric[0].label.unit.plain}]" if numeric else "name [unit]"
    return Fault(
        Phrase("No column is named as an input of the check {check}.", check=plan.module.name),
        place,
        hint=Phrase(
            "Head the columns like {example}, or give 'table: columns:' or 'table: profile:' in the case. "
            "The inputs are {names}.",
            example=", ".join(map(quoted, ForceHeaders(plan).examples or [example])),
            names=", ".join(node.name for node in plan.inputs),
        ),
    )


def _is_negative(word: str, clause: Clause) -> bool:
    return bool(clause.sense and word in clause.sense.negative)
