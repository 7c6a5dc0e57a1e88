"""A shipped name that is younger than a user's file gives way to the same name in that file.

Say a user's annex adds `tie.n`, and a later release ships a `tie.n` too. Ours is then renamed to `tie.n_shipped`,
in every formula that was laid before the user's. So our clauses read ours, and theirs read theirs.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any

from clausewise.errors import Fault, Phrase, Place
from clausewise.reading.formula import Expr, Formula
from clausewise.reading.text import decode
from clausewise.rules.library import first_release_names
from clausewise.rules.model import (
    Application,
    Branch,
    Cases,
    Chapter,
    Check,
    Clause,
    Comparison,
    Diagram,
    DiagramMark,
    DiagramSweep,
    Include,
    Index,
    Offer,
    Provision,
    Rule,
    RuleFile,
    Search,
    SketchShape,
    Sum,
    Table,
)
from clausewise.rules.ruleset import RuleSet
from clausewise.shipped import is_shipped

_SUFFIX = "_shipped"
_HOLDERS_OF_FORMULAS = (
    *(Branch, Cases, Table, Search, Index, Sum, Comparison, Rule, Provision, Offer),
    *(Check, Chapter, SketchShape, Diagram, DiagramMark, DiagramSweep),
)


def make_room_for_clause(rules: RuleSet, module: str, name: str, place: Place) -> None:
    """Rename each young shipped clause that the new one would hide, or be hidden by."""
    for ours in list(rules.clauses.values()):
        if ours.name != name or not _is_young(rules, ours):
            continue
        if ours.module in rules.visible_modules(module) or module in rules.visible_modules(ours.module):
            _Renaming(rules, {ours.id: ours.id + _SUFFIX}).apply()
            rules.yielded[f"{module}.{name}"] = _warning(f"{module}.{name}", ours.id, place)


def make_room_in_uses(rules: RuleSet, file: RuleFile, siblings: tuple[RuleFile, ...]) -> None:
    """Rename each young shipped clause that would hide a name which the file takes from a later module that it uses."""
    unlaid = {other.module: _names_in(other) for other in siblings}
    words = set(re.findall(r"(?<![\w.])[A-Za-z]\w*", decode(file.data))) - _names_in(file)
    young: dict[str, str] = {}
    for module in (*file.tree["extends"].texts, *file.tree["uses"].texts):
        laid = {clause.name: clause for clause in rules.clauses.values() if clause.module == module}
        for name in sorted(words & unlaid.get(module, set(laid))):
            if name in laid and _is_young(rules, laid[name]):
                young.setdefault(name, laid[name].id)
                continue
            words.remove(name)
            if (ours := young.get(name)) and ours.partition(".")[0] in first_release_names():
                _Renaming(rules, {ours: ours + _SUFFIX}).apply()
                rules.yielded[f"{module}.{name}"] = _warning(f"{module}.{name}", ours, file.tree["uses"].place)


def _names_in(file: RuleFile) -> set[str]:
    return {*file.tree["inputs"].entries, *file.tree["clauses"].entries}


def make_room_for_module(rules: RuleSet, name: str, place: Place) -> None:
    if name not in rules.modules or name in first_release_names():
        return
    if not any(is_shipped(file.path) and file.module == name for annex in rules.chain for file in annex.clause_files):
        return
    new = name + _SUFFIX
    ids = {id_: f"{new}.{clause.name}" for id_, clause in rules.clauses.items() if clause.module == name}
    _Renaming(rules, {name: new, **ids}).apply()
    rules.yielded[name] = _warning(name, name, place)


def _is_young(rules: RuleSet, clause: Clause) -> bool:
    if clause.id in first_release_names():
        return False
    first = clause.recommended or clause
    return any(annex.id == first.origin and is_shipped(annex.file.path) for annex in rules.chain)


def _warning(theirs: str, ours: str, place: Place) -> Fault:
    cause = Phrase(
        "This release has a {ours} of its own, which goes by {renamed} under this annex. Yours works as before.",
        ours=ours,
        renamed=ours + _SUFFIX,
    )
    return Fault(cause, place, theirs, Phrase("Rename yours, or override the shipped one instead."))


@dataclass
class _Renaming:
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
