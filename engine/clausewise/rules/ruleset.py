"""The clauses in force under one annex, and how a name in a formula finds its clause."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from clausewise.errors import Fault, InputError, Phrase, Place, quoted, suggest
from clausewise.reading.quantities import fold
from clausewise.rules.editions import editions_with
from clausewise.rules.model import (
    Annex,
    Application,
    Chapter,
    Clause,
    Include,
    IncludedModule,
    Module,
    Notation,
    OneOf,
)


@dataclass(eq=False)
class RuleSet:
    """Filled once by the overlay, and only read afterwards."""

    chain: list[Annex] = field(default_factory=list)
    modules: dict[str, Module] = field(default_factory=dict)
    clauses: dict[str, Clause] = field(default_factory=dict)
    scoped: dict[tuple[str, str], Clause] = field(default_factory=dict)
    """Versions of a clause that hold in one check only, by id and check."""
    notations: dict[str, Notation] = field(default_factory=dict)
    included: list[IncludedModule] = field(default_factory=list)
    selections: list[OneOf] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    remarks: list[Fault] = field(default_factory=list)
    """What the author of a user's annex should know of its reach. Those with the code `run` concern its users too."""
    yielded: dict[str, Fault] = field(default_factory=dict)
    """The warning about each name of a user's file that a shipped one has given way to, by id or module."""
    is_filled: bool = False
    _meanings: dict[tuple[str, str], str | None] = field(default_factory=dict, init=False)
    _scopes: dict[str, list[str]] = field(default_factory=dict, init=False)
    _replacements: dict[str, dict[str, list[Clause]]] = field(default_factory=dict, init=False)

    @property
    def annex(self) -> Annex:
        return self.chain[-1]

    @property
    def checks(self) -> list[str]:
        return [name for name, module in self.modules.items() if module.check]

    def versions(self) -> Iterator[Clause]:
        yield from self.clauses.values()
        yield from self.scoped.values()

    def ids_of(self, id_: str) -> list[str]:
        """The clauses that an id stands for: itself, or one for each include of its module."""
        if id_ in self.clauses:
            return [id_]
        return [clause.id for clause in self.clauses.values() if id_ in (clause.written_id, clause.id_in_its_include)]

    def parts_of_text(self, id_: str) -> list[Clause]:
        """The values that an input gives, if it is only ever written in a notation."""
        whole = self.clauses[id_]
        clauses = self.clauses.values() if whole.is_text else ()
        return [clause for clause in clauses if clause.part_of == whole.name and clause.module == whole.module]

    def lineage(self, module: str) -> list[str]:
        """The module, then those that it extends."""
        line: list[str] = []
        while module in self.modules and module not in line:
            line.append(module)
            module = self.modules[module].extends
        return line

    def scopes(self, check: str) -> list[str]:
        """The checks whose annex values hold in this one, the nearest first: those that it extends or follows."""
        if check in self._scopes:
            return self._scopes[check]
        found = [check]
        for name in found:
            others = (self.modules[name].extends, self.modules[name].follows) if name in self.modules else ()
            found += [other for other in dict.fromkeys(others) if other in self.modules and other not in found]
        return self._scopes.setdefault(check, found) if self.is_filled else found

    def with_companions(self, checks: tuple[str, ...]) -> tuple[str, ...]:
        """These checks, and all that are covered with one of them. One that joins others needs all its fixed parts."""
        found = list(checks)
        for covered in found:
            for name, module in self.modules.items():
                if module.check and module.check.covered_with == covered and name not in found:
                    found.append(name)
        joining = [name for name in self.checks if self.includes(name)]
        found = [name for name in found if name not in joining]
        for _ in joining:
            for name in joining:
                parts = self.includes(name)
                is_covered = all(part.check in found for part in parts if not part.when)
                if is_covered and name not in found and any(part.check in found for part in parts):
                    found.append(name)
        return tuple(found)

    def verifications(self, check: str) -> list[Clause]:
        """Those of the check's own modules, and those that an annex adds to a module that it uses."""
        lineage, visible = self.lineage(check), self.visible_modules(check)
        return [
            clause
            for clause in self.clauses.values()
            if clause.kind == "verification"
            if (set(clause.checks) & set(lineage) if clause.checks else clause.module in visible)
        ]

    def chapters(self, check: str) -> tuple[Chapter, ...]:
        """A check without any takes those of the one that it extends."""
        checks = (self.modules[name].check for name in self.lineage(check))
        return next((found.chapters for found in checks if found and found.chapters), ())

    def includes(self, module: str) -> list[Include]:
        return [include for member in self.lineage(module) for include in self.modules[member].includes]

    def include_of(self, name: str, module: str) -> Include | None:
        """The part that a name such as `part.x` looks into."""
        prefix, dot, _ = name.partition(".")
        return next((include for include in self.includes(module) if include.name == prefix), None) if dot else None

    def visible_modules(self, module: str) -> list[str]:
        line = self.lineage(module)
        return [*line, *(used for member in line for used in self.modules[member].uses)]

    def visible_names(self, module: str) -> list[str]:
        visible = self.visible_modules(module)
        return [clause.name for clause in self.clauses.values() if clause.module in visible and not clause.part_of]

    def refusals(self, check: str) -> dict[str, str]:
        """The names that must not be given in a check, each with the reason."""
        visible = [self.modules[name] for name in self.visible_modules(check) if name in self.modules]
        return {name: reason for module in reversed(visible) for name, reason in module.refusals}

    def resolve(self, name: str, module: str) -> str | None:
        """The id that a name means in a formula of this module."""
        if not self.is_filled:
            return self._look_up(name, module)
        if (name, module) not in self._meanings:
            self._meanings[name, module] = self._look_up(name, module)
        return self._meanings[name, module]

    def _look_up(self, name: str, module: str) -> str | None:
        if "." in name and (include := self.include_of(name, module)):
            inner = name.partition(".")[2]
            return self.resolve(inner, include.check) if include.check in self.modules else None
        if name in self.clauses:
            return name
        ids = (f"{visible}.{name}" for visible in self.visible_modules(module))
        if found := next((id_ for id_ in ids if id_ in self.clauses), None):
            return found
        for member in self.lineage(module):
            for id_ in self.modules[member].borrows:
                if id_.partition(".")[2] == name and id_ in self.clauses:
                    return id_
        return None

    def clause(self, id_: str, check: str) -> Clause:
        """The version of a clause that holds in a check."""
        for member in self.scopes(check):
            if (id_, member) in self.scoped:
                return self.scoped[id_, member]
        return self.clauses[id_]

    def replacements(self, check: str) -> dict[str, list[Clause]]:
        """For each replaced id, the clauses that are read in its stead in this check, the latest first."""
        if check in self._replacements:
            return self._replacements[check]
        line = self.scopes(check)
        found: dict[str, list[Clause]] = {}
        for clause in self.clauses.values():
            if clause.replaces and (target := self.resolve(clause.replaces.text, clause.module)):
                own = (clause.module,) if self.modules[clause.module].check else tuple(line)
                if set(clause.checks or own) & set(line):
                    found.setdefault(target, []).insert(0, clause)
        return self._replacements.setdefault(check, found) if self.is_filled else found

    def binding_owner(self, clause: Clause, check: str) -> Clause:
        """The clause whose `with` an application uses."""
        if isinstance(clause.body, Application) and clause.body.shares:
            id_ = self.resolve(clause.body.shares, clause.module)
            if id_ and (owner := self.clause(id_, check).as_application):
                return owner
        return clause

    def find_check(self, name: str, place: Place | None = None) -> str:
        """The check with this name, in any case, if the annex covers it."""
        check = next((check for check in self.checks if fold(check) == fold(str(name))), None)
        if check is None and (editions := editions_with(str(name), self.chain[0].file)):
            cause = Phrase(
                "Annex {annex} does not cover the check {check}: its rules in {standard} are not included.",
                annex=self.annex.id,
                check=next(iter(editions.values())),
                standard=self.annex.standard,
            )
            hint = Phrase("It covers: {names}.", names=", ".join(self.annex.covers))
            raise InputError(Fault(cause, place, "check", hint))
        if check is None:
            cause = Phrase("There is no check {name}.", name=quoted(name))
            raise InputError(Fault(cause, place, "check", suggest(str(name), self.checks)))
        if check not in self.annex.covers:
            cause = Phrase(
                "Annex {annex} does not cover the check {check}: its national values are unknown.",
                annex=self.annex.id,
                check=check,
            )
            hint = Phrase("It covers: {names}.", names=", ".join(self.annex.covers))
            raise InputError(Fault(cause, place, "check", hint))
        return check
