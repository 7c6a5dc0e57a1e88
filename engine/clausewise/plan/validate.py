"""Validates a whole rule set: every name is known, and every unit fits."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from clausewise.errors import Fault, Place, Unreadable, quoted, suggest
from clausewise.plan.dimensions import KindFinder, ValueKind, common_kind, in_words, kind_of_clause
from clausewise.plan.tables import read_rows
from clausewise.reading.formula import Expr, Formula
from clausewise.reading.units import ANGLE, LENGTH, NUMBER, named_unit
from clausewise.rules.citations import cited_names, name_in_module
from clausewise.rules.figure_model import Diagram
from clausewise.rules.library import unparsed_annexes
from clausewise.rules.model import (
    Application,
    Cases,
    Clause,
    Comparison,
    Include,
    Index,
    Module,
    Offer,
    Search,
    Sum,
    Table,
)
from clausewise.rules.ruleset import RuleSet


@lru_cache(maxsize=512)
def validate(rules: RuleSet) -> tuple[Fault, ...]:
    faults: list[Fault] = []
    for clause in rules.versions():
        _Validator(rules, clause.module, clause.id, faults).clause(clause)
    for module in rules.modules.values():
        _Validator(rules, module.name, module.name, faults).check(module)
    return tuple(faults)


class _Validator:
    def __init__(self, rules: RuleSet, module: str, owner: str, faults: list[Fault]) -> None:
        self.rules, self.module, self.owner, self.faults = rules, module, owner, faults

    def find(self, name: str, module: str = "") -> Clause | None:
        id_ = self.rules.resolve(name, module or self.module)
        return self.rules.clauses[id_] if id_ else None

    @contextmanager
    def placed(self, place: Place) -> Iterator[None]:
        try:
            yield
        except Unreadable as error:
            self.faults.append(error.at(place, self.owner))

    def fault(self, place: Place, cause: str, hint: str = "") -> None:
        self.faults.append(Fault(cause, place, self.owner, hint))

    def unknown(self, name: str, place: Place, module: str = "") -> None:
        bare = name.rpartition(".")[2]
        elsewhere = [clause.id for clause in self.rules.clauses.values() if clause.name == bare]
        hint = f"Did you mean {' or '.join(elsewhere)}?" if elsewhere else ""
        if len(self.faults) < 100:
            hint = hint or suggest(bare, self.rules.visible_names(module or self.module), 0)
        self.fault(place, f"Unknown name {quoted(name)}.", hint)

    def names_known(self, formula: Formula) -> bool:
        # A unit may only follow * or /, so that a name cut short to N is never taken for a newton.
        def strays(expr: Expr, is_factor: bool) -> Iterator[str]:
            if expr.op == "name" and not self.find(expr.word) and not (is_factor and named_unit(expr.word)):
                yield expr.word
            for index, arg in enumerate(expr.args):
                follows = expr.op in ("*", "/") and index == 1
                yield from strays(arg, follows or (is_factor and expr.op in ("*", "/", "**")))

        unknown = dict.fromkeys(strays(formula.expr, False))
        for name in unknown:
            self.unknown(name, formula.place)
        return not unknown

    def expect(self, formula: Formula | None, wanted: ValueKind, shown: str = "") -> None:
        if formula is None or not self.names_known(formula):
            return
        with self.placed(formula.place):
            found = KindFinder(self.find).kind(formula.expr)
            if common_kind(found, wanted) is None:
                cause = f"The formula gives {in_words(found)}, but {shown or in_words(wanted)} is needed."
                hint = "Give each number its unit (200 mm), make empirical terms pure (x / MPa), or mend 'unit'."
                raise Unreadable(cause, "" if isinstance(wanted, str) else hint)

    def fits(self, clause: Clause, other: Clause, place: Place) -> None:
        same_role = (clause.kind == "verification") == (other.kind == "verification")
        if common_kind(kind_of_clause(clause), kind_of_clause(other)) is None or not same_role:
            self.fault(place, f"It is {_declared(clause)}, but {other.id} is {_declared(other)}.")

    def clause(self, clause: Clause) -> None:
        own = kind_of_clause(clause)
        for condition in (clause.when, *clause.rule_formulas()):
            self.expect(condition, "condition")
        self.expect(clause.provision.when if clause.provision else None, "condition")
        for cited in cited_names(clause.provision.where) if clause.provision else ():
            if not self.find(name_in_module(cited, clause)):
                self.unknown(cited, clause.place)
        for name in filter(None, (clause.goes_with, *(rule.only_with for rule in clause.requirements))):
            self.named(name)
        self.fits(clause, self.rules.clauses[clause.id], clause.place)
        if clause.offer:
            self.offer(clause.offer)
        if clause.replaces and (replaced := self.named(clause.replaces)):
            self.fits(clause, replaced, clause.replaces.place)
            for id_ in {*clause.exceptions, *clause.readers} - set(self.rules.clauses):
                self.unknown(id_, clause.replaces.place)
        match clause.body:
            case Cases(cases):
                for case in cases:
                    self.expect(case.when, "condition")
                    self.expect(case.formula, own, clause.unit.plain)
            case Table() as table if not clause.broken and (key := self.named(table.key)):
                with self.placed(table.key.place):
                    read_rows(table, clause, key)
            case Application() as application:
                self.application(clause, application)
            case Search(condition, start, end):
                self.numeric_comparison(condition)
                self.expect(start, own, clause.unit.plain)
                self.expect(end, own, clause.unit.plain)
                if clause.choices:
                    self.fault(clause.place, "A choice cannot be searched for.")
            case Index(count):
                self.expect(count, NUMBER)
                if clause.choices or clause.unit.factors:
                    self.fault(clause.place, "An index is a pure number.")
            case Sum(term, index):
                self.expect(term, own, clause.unit.plain)
                self.named(index)
                if clause.choices:
                    self.fault(clause.place, "A choice cannot be added up.")
            case Comparison(condition):
                self.numeric_comparison(condition)

    def offer(self, offer: Offer) -> None:
        self.expect(offer.where, "condition")
        self.expect(offer.fits, "condition")
        self.expect(offer.pieces, NUMBER)
        self.expect(offer.demand, NUMBER)
        self.expect(offer.weight, "any")
        if offer.gives and self.names_known(offer.gives):
            with self.placed(offer.gives.place):
                self.expect(offer.needs, KindFinder(self.find).number(offer.gives.expr))

    def numeric_comparison(self, condition: Formula) -> None:
        self.expect(condition, "condition")
        with self.placed(condition.place):
            for side in condition.expr.args:
                KindFinder(self.find).number(side)

    def named(self, formula: Formula) -> Clause | None:
        return self.find(formula.expr.word) if self.names_known(formula) else None

    def application(self, clause: Clause, application: Application) -> None:
        target = self.named(application.target)
        if not target:
            return
        self.fits(clause, target, application.target.place)
        if application.shares:
            owner = (named := self.find(application.shares)) and named.as_application
            body = owner.body if owner and owner.module == clause.module else None
            applied = self.find(body.target.text) if isinstance(body, Application) and not body.shares else None
            if not applied or applied.module != target.module:
                cause = f"{application.shares} is no clause of this module with bindings for {target.module}."
                self.fault(clause.place, cause)
        for name, formula in application.bindings:
            if bound := self.find(name, target.module):
                self.expect(formula, kind_of_clause(bound), bound.unit.plain)
            else:
                self.unknown(name, formula.place, target.module)

    def include(self, include: Include) -> None:
        if include.check not in self.rules.checks:
            return self.fault(include.place, "There is no such check.", suggest(include.check, self.rules.checks))
        if self.find(include.name):
            self.fault(include.place, f"A value is called {include.name} too.", "Rename the one or the other.")
        self.expect(include.when, "condition")
        for name, formula in include.bindings:
            if not (bound := self.find(name, include.check)):
                if self.names_known(formula) and not is_added_by_some_annex(self.rules, name, include.check):
                    self.unknown(name, formula.place, include.check)
            elif not _may_be_bound(bound):
                cause = f"{bound.id} must follow from its own rule, and cannot be bound."
                self.fault(formula.place, cause, "Bind what it is computed from.")
            else:
                self.expect(formula, kind_of_clause(bound), bound.unit.plain)
        for name in (*include.shown, *include.dropped):
            if not (named := self.find(name, include.check)):
                self.unknown(name, include.place, include.check)
            elif named.kind == "verification":
                self.fault(include.place, f"{name} is a verification, and those are always brought.")
        return None

    def check(self, module: Module) -> None:
        for include in module.includes:
            self.include(include)
        if not module.check:
            if module.includes:
                self.fault(module.place, "Only a check can include others.", "Add 'check'.")
            return
        parts = {include.name for include in self.rules.includes(module.name)}
        goals = (goal for chapter in module.check.chapters for goal in chapter.goals if goal.text not in parts)
        for name in (*module.check.results, *module.check.details, *module.check.schedule, *goals):
            self.names_known(name)
        for shape in module.check.sketch:
            self.expect(shape.when, "condition")
            for name in filter(None, (shape.label, shape.each)):
                self.names_known(name)
            for formula, kind in zip(shape.dots, (NUMBER, LENGTH), strict=False):
                self.expect(formula, kind)
            if shape.repeat and (growing := self.named(shape.repeat[0])):
                self.expect(shape.repeat[1], kind_of_clause(growing), growing.unit.plain)
                self.expect(shape.repeat[2], NUMBER)
            angles = 2 if shape.kind == "arc" else 0
            for index, coordinate in enumerate(reversed(shape.coordinates)):
                self.expect(coordinate, ANGLE if index < angles else LENGTH)
        for diagram in module.check.diagrams:
            self.diagram(diagram)

    def diagram(self, diagram: Diagram) -> None:
        self.expect(diagram.when, "condition")
        for mark in diagram.marks:
            self.expect(mark.when, "condition")
            if mark.label:
                self.names_known(mark.label)
            for index, coordinate in enumerate(mark.coordinates):
                unit = diagram.axes[index % 2].unit
                self.expect(coordinate, unit.dimension, unit.plain)
            if not mark.sweep:
                continue
            for name, value in (*((mark.sweep.name, end) for end in mark.sweep.ends), *mark.sweep.settings):
                if clause := self.named(name):
                    self.expect(value, kind_of_clause(clause), clause.unit.plain)
            if (swept := self.find(mark.sweep.name.text)) and (swept.choices or swept.is_text):
                self.fault(mark.sweep.name.place, "Only a number can be swept.")


def is_added_by_some_annex(rules: RuleSet, name: str, check: str) -> bool:
    """The text is searched first, so that only a file that may add the name is parsed."""
    ids = [f"{module}.{name}" for module in rules.visible_modules(check)]
    files = (file for file in unparsed_annexes() if any(id_.encode() in file.data for id_ in ids))
    return any(id_ in file.tree["add"] for file in files for id_ in ids)


def _declared(clause: Clause) -> str:
    if clause.kind == "verification":
        return "a verification"
    return f"in {clause.unit.plain}" if clause.unit.factors else in_words(kind_of_clause(clause))


def _may_be_bound(clause: Clause) -> bool:
    if isinstance(clause.body, Search):
        return clause.if_given == "any" and clause.body.condition.expr.op != "=="
    return clause.kind == "input" or (isinstance(clause.body, Cases) and clause.if_given in ("", "any"))
