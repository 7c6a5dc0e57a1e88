"""Gives clauses and modules other names, in every formula of a rule set."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any

from clausewise.reading.formula import Expr, Formula
from clausewise.rules.figure_model import Diagram, DiagramMark, DiagramSweep, SketchShape
from clausewise.rules.model import (
    Application,
    Branch,
    Cases,
    Chapter,
    Check,
    Clause,
    Comparison,
    Include,
    Index,
    Offer,
    Provision,
    Rule,
    Search,
    Sum,
    Table,
)
from clausewise.rules.ruleset import RuleSet

_HOLDERS_OF_FORMULAS = (
    *(Branch, Cases, Table, Search, Index, Sum, Comparison, Rule, Provision, Offer),
    *(Check, Chapter, SketchShape, Diagram, DiagramMark, DiagramSweep),
)


@dataclass
class Renaming:
    rules: RuleSet
    new: dict[str, str]
    """The new name of each clause id and module that gets one."""

    def apply(self) -> None:
        rules = self.rules
        # All is worked out before anything is stored, since names are resolved as they were.
        clauses = [self.clause(clause) for clause in rules.clauses.values()]
        scoped = {(self.id(id_), self.id(check)): self.clause(c) for (id_, check), c in rules.scoped.items()}
        modules = [
            replace(
                m,
                name=self.id(m.name),
                uses=self.ids(m.uses),
                extends=self.id(m.extends),
                follows=self.id(m.follows),
                borrows=self.ids(m.borrows),
                includes=tuple(self.include(include, m.name) for include in m.includes),
                check=m.check and replace(self.part(m.check, m.name), covered_with=self.id(m.check.covered_with)),
            )
            for m in rules.modules.values()
        ]
        notations = {
            self.name(id_, n.module): replace(n, module=self.id(n.module)) for id_, n in rules.notations.items()
        }
        rules.clauses, rules.scoped = {clause.id: clause for clause in clauses}, scoped
        rules.notations = notations
        rules.included = [
            replace(
                use,
                host=self.id(use.host),
                names={own: self.id(f"{use.host}.{name}").partition(".")[2] for own, name in use.names.items()},
            )
            for use in rules.included
        ]
        rules.selections = [replace(selection, host=self.id(selection.host)) for selection in rules.selections]
        rules.modules = {module.name: module for module in modules}
        rules.chain = [replace(a, covers=self.ids(a.covers), verified=self.ids(a.verified)) for a in rules.chain]

    def id(self, old: str) -> str:
        return self.new.get(old, old)

    def ids(self, old: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(map(self.id, old))

    def name(self, written: str, module: str) -> str:
        """How a name that stands in this module is to be written."""
        if include := self.rules.include_of(written, module):
            return f"{include.name}.{self.name(written.partition('.')[2], include.check)}"
        new = self.new.get(self.rules.resolve(written, module) or "")
        if not new:
            whole, dot, part = written.partition(".")
            if dot and whole in self.rules.modules:
                return f"{self.id(whole)}.{part}"
            return f"{self.name(whole, module)}.{part}" if dot else written
        return new if "." in written else new.partition(".")[2]

    def clause(self, clause: Clause) -> Clause:
        module, _, name = self.id(clause.id).partition(".")
        fields = {key: self.part(value, clause.module) for key, value in vars(clause).items()}
        fields |= {key: self.ids(fields[key]) for key in ("exceptions", "readers", "checks")}
        return Clause(**{**fields, "module": module, "name": name})

    def part(self, part: Any, module: str) -> Any:
        if isinstance(part, Formula):
            return self.formula(part, module)
        if isinstance(part, Application):
            return self.application(part, module)
        if isinstance(part, Clause):
            return self.clause(part)
        if isinstance(part, tuple):
            return tuple(self.part(member, module) for member in part)
        if isinstance(part, _HOLDERS_OF_FORMULAS):
            return replace(part, **{key: self.part(value, module) for key, value in vars(part).items()})
        return part

    def application(self, application: Application, module: str) -> Application:
        applied = (self.rules.resolve(application.target.text, module) or module).partition(".")[0]
        bindings = tuple((self.name(name, applied), self.formula(f, module)) for name, f in application.bindings)
        shares = application.shares and self.name(application.shares, module)
        return Application(self.formula(application.target, module), bindings, shares, self.ids(application.bare_ids))

    def include(self, include: Include, module: str) -> Include:
        return replace(
            include,
            check=self.id(include.check),
            when=self.part(include.when, module),
            bindings=tuple((self.name(name, include.check), self.formula(f, module)) for name, f in include.bindings),
            shown=tuple(self.name(name, include.check) for name in include.shown),
            dropped=tuple(self.name(name, include.check) for name in include.dropped),
        )

    def formula(self, formula: Formula, module: str) -> Formula:
        names = {name: self.name(name, module) for name in formula.names}

        def renamed(expr: Expr) -> Expr:
            word = names[expr.word] if expr.op == "name" else expr.word
            return Expr(expr.op, tuple(map(renamed, expr.args)), expr.number, word)

        text = re.sub(r"(?<![\w.'])[A-Za-z][\w.]*", lambda word: names.get(word[0], word[0]), formula.text)
        return Formula(text, renamed(formula.expr), formula.place)
