"""Earlier releases wrote a rule once for each side, as `tie.F_left` and `tie.F_right`, and annexes name those ids.

Each such id is still the rule for its own side. But an annex that changes the first and says nothing of the others
was written for the rule as a whole, so its change is carried over, with the sides' names exchanged.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from clausewise.errors import Fault, Phrase, Place
from clausewise.reading.formula import is_name
from clausewise.reading.shapes import FormulaText, Shape
from clausewise.reading.tree import Tree
from clausewise.rules import formats
from clausewise.rules.clause_reader import BODY_KEYS
from clausewise.rules.compat.renaming import Renaming
from clausewise.rules.model import Clause, IncludedModule
from clausewise.rules.rewriting import Rewriter
from clausewise.rules.ruleset import RuleSet
from clausewise.shipped import is_shipped


def reaching_the_twins(rules: RuleSet, annex: Tree, before: dict[str, Clause]) -> Iterator[tuple[str, Tree]]:
    """The further overrides that a user's annex implies, by id. `before` has the clauses without that annex."""
    stated = _statements(annex)
    for id_, entries in stated.items():
        clause = before.get(id_)
        if not clause or not clause.included_by or clause.kind == "input":
            continue
        first, *others = (rules.clauses[twin] for twin in rules.ids_of(clause.written_id) or [id_])
        every = [_Mirror(rules, clause, twin) for twin in (first, *others) if twin.id != id_]
        mirrors = [mirror for mirror in every if not mirror.has_its_own(stated.get(mirror.twin.id, []))]
        if not mirrors:
            continue
        # A twin that an earlier annex has set apart stays apart.
        is_one_rule = len(mirrors) == len(every) and all(before[m.twin.id].place == clause.place for m in mirrors)
        if first.id != id_ or not is_one_rule or not all(mirror.can_carry(entries) for mirror in mirrors):
            mirrors = []
        for mirror in mirrors:
            yield from ((mirror.twin.id, mirror.carried(entry)) for entry in entries)
        if id_ in annex["override"]:
            rules.remarks.append(_remark(clause, mirrors, annex["override"][id_].place))


def _statements(annex: Tree) -> dict[str, list[Tree]]:
    found: dict[str, list[Tree]] = {}
    for kept in annex["keep"].members:
        said = {key: kept[key] for key in ("source", "evidence", "checks") if key in kept or key != "checks"}
        for member in kept["ids"].members:
            found.setdefault(member.text, []).append(Tree(said, member.place))
    for id_, entries in annex["override"].entries.items():
        found.setdefault(id_, []).extend(sorted(entries.members, key=lambda member: "checks" in member))
    return found


def _remark(clause: Clause, mirrors: list[_Mirror], place: Place) -> Fault:
    assert clause.included_by
    if not mirrors:
        cause = Phrase("This override holds only {label}.", label=clause.included_by.label)
        return Fault(
            cause, place, clause.id, Phrase("To change the rule everywhere, override {id}.", id=clause.written_id)
        )
    twins = ", ".join(mirror.twin.id for mirror in mirrors)
    cause = Phrase("The annex overrides this, and so {twins} too, which follows the same rule.", twins=twins)
    hint = Phrase(
        "If that is meant, override {id} instead. If not, list {twins} under 'keep'.", id=clause.written_id, twins=twins
    )
    # Where the sides are mirror images, the earlier releases carried the change over too, so it is no news.
    return Fault(cause, place, clause.id, hint, "" if mirrors[0].is_exact else "run")


class _Mirror:
    """Exchanges the names of two includes of one module."""

    def __init__(self, rules: RuleSet, clause: Clause, twin: Clause) -> None:
        self.rules, self.host, self.twin = rules, clause.module, twin
        self.own, self.other = (self._include_of(one) for one in (clause, twin))
        self.is_exact = self.other.name in self.own.bindings.values()
        """The module reads its other include, so each is the other's mirror image."""
        pairs = [(name, self.other.names[own]) for own, name in self.own.names.items()]
        pairs += [(text, self.other.bindings.get(name, "")) for name, text in self.own.bindings.items()]
        ids = [[rules.resolve(name, self.host) if is_name(name) else None for name in pair] for pair in pairs]
        self.exchanged = {a: b for one, two in ids if one and two and one != two for a, b in ((one, two), (two, one))}

    def _include_of(self, clause: Clause) -> IncludedModule:
        assert clause.included_by
        wanted = clause.module, clause.included_by.name
        return next(use for use in self.rules.included if (use.host, use.name) == wanted)

    def has_its_own(self, statements: list[Tree]) -> bool:
        """A mirror image followed the first, whatever was said of it, unless it was given a formula."""
        return any(not self.is_exact or key in statement for statement in statements for key in BODY_KEYS)

    def can_carry(self, entries: list[Tree]) -> bool:
        """Not if they read the other side, or what decides between the sides."""
        if self.is_exact:
            return True
        differing = [text for name, text in self.own.bindings.items() if text != self.other.bindings.get(name)]
        deciding = {word for text in differing for word in _words(Tree(text, self.twin.place), FormulaText(""))}
        words = {word for entry in entries for word in _words(entry)}
        words |= {name for added in self._additions_read_by(words) for f in added.formulas() for name in f.names}
        heads = {word.removeprefix(f"{self.host}.").partition(".")[0] for word in words}
        return not heads & {*self.other.names.values(), self.other.name, *(word.partition(".")[0] for word in deciding)}

    def carried(self, entry: Tree) -> Tree:
        """The entry for the twin. The user's own clauses that it reads get twins too, where they read a side."""
        new = dict(self.exchanged)
        additions = self._additions_read_by(_words(entry))
        for _ in additions:
            for added in additions:
                names = (name for formula in added.formulas() for name in formula.names)
                if any(self._whole_id(name, added.module) in new for name in names):
                    new.setdefault(added.id, f"{added.id}_of_{self.other.name}")
        renaming = Renaming(self.rules, new)
        twins = [renaming.clause(added) for added in additions if added.id in new]
        said = Tree({key: value for key, value in entry.entries.items() if key not in ("title", "symbol")}, entry.place)

        def meaning(word: str, _: Place) -> str:
            head, dot, rest = word.partition(".")
            across = {self.own.name: self.other.name, self.other.name: self.own.name}
            return f"{across[head]}.{rest}" if dot and head in across else renaming.name(word, self.host)

        carried = Rewriter(meaning).tree(said, formats.CHANGES)
        for twin in twins:
            self.rules.clauses.setdefault(twin.id, replace(twin, replaces=None))
        return carried

    def _whole_id(self, name: str, module: str) -> str | None:
        return self.rules.resolve(name, module) or self.rules.resolve(name.rpartition(".")[0], module)

    def _additions_read_by(self, words: set[str]) -> list[Clause]:
        """The computed values of users' files that these names read, however indirectly."""
        shipped = {annex.id for annex in self.rules.chain if is_shipped(annex.file.path)}
        found: list[Clause] = []
        pending = [(word, self.host) for word in sorted(words)]
        for word, module in pending:
            clause = self.rules.clauses.get(self.rules.resolve(word, module) or "")
            if not clause or clause in found or clause.kind == "input" or clause.included_by:
                continue
            if (clause.recommended or clause).origin not in shipped:
                found.append(clause)
                pending += [(name, clause.module) for formula in clause.formulas() for name in formula.names]
        return found


def _words(entry: Tree, shape: Shape = formats.CHANGES) -> set[str]:
    """The names in its formulas."""
    found: set[str] = set()

    def note(word: str, _: Place) -> str:
        found.add(word)
        return word

    Rewriter(note).tree(entry, shape)
    return {word for word in found if is_name(word.partition(".")[0])}


def without_sides(formula: str, clause: Clause, rules: RuleSet) -> str:
    """A record of an earlier release has the formula of a later twin in the names of the first."""
    if not (use := clause.included_by):
        return formula
    siblings = [other for other in rules.included if (other.host, other.module) == (use.host, use.module)]
    pairs = (pair for other in siblings for pair in (*other.bindings.items(), *other.names.items()))
    neutral = {name: f"{use.module}.{own}" for own, name in pairs}
    return Rewriter(lambda word, _: neutral.get(word, word)).formula(formula, clause.place)
