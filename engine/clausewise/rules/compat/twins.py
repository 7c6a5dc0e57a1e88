"""Earlier releases wrote a rule once for each side, as `tie.F_left` and `tie.F_right`, and annexes name those ids.

Each such id is still the rule for its own side. But for those in `clauses/twins.yaml`, an annex that changes the first
and says nothing of its twin was written for the rule as a whole. Its change is carried over, with the sides exchanged.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import yaml

from clausewise.errors import Fault, Phrase, Place
from clausewise.reading.formula import Formula, is_name, parse
from clausewise.reading.shapes import Shape
from clausewise.reading.tree import Tree
from clausewise.reading.units import LENGTH, NUMBER
from clausewise.rules import formats
from clausewise.rules.clause_reader import BODY_KEYS
from clausewise.rules.compat.renaming import Renaming
from clausewise.rules.model import Branch, Cases, Clause, IncludedModule, RuleFile
from clausewise.rules.rewriting import Rewriter
from clausewise.rules.ruleset import RuleSet
from clausewise.shipped import CLAUSES, ROOT, is_shipped


@cache
def _carried_ids() -> dict[str, bool]:
    """Each with whether a run must say so."""
    listed = yaml.load((CLAUSES / "twins.yaml").read_bytes(), yaml.BaseLoader)
    return dict.fromkeys(listed["as_before"], False) | dict.fromkeys(listed["with_a_warning"], True)


def _mirror_of(id_: str, rules: RuleSet) -> _Mirror | None:
    clause = rules.clauses.get(id_)
    if not clause or not clause.included_by or id_ not in _carried_ids():
        return None
    return next(
        (_Mirror(rules, clause, rules.clauses[twin]) for twin in rules.ids_of(clause.written_id) if twin != id_), None
    )


def reaching_the_twins(rules: RuleSet, annex: Tree, before: dict[str, Clause]) -> Iterator[tuple[str, Tree]]:
    """The further overrides that a user's annex implies, by id. `before` has the clauses without that annex."""
    stated = _statements(annex)
    for id_, entries in stated.items():
        clause, mirror = before.get(id_), _mirror_of(id_, rules)
        if not clause or not clause.included_by:
            continue
        twins = [twin for twin in rules.ids_of(clause.written_id) if twin != id_]
        if all(_has_its_own(before[twin], annex) for twin in twins):
            continue
        # A twin that an earlier annex has set apart stays apart.
        if mirror and before[mirror.twin.id].place == clause.place and mirror.can_carry(entries):
            yield from ((mirror.twin.id, mirror.carried(entry)) for entry in entries)
        else:
            mirror = None
        if id_ in annex["override"]:
            rules.remarks.append(_remark(clause, mirror, annex["override"][id_].place))


def restated_for_the_twins(rules: RuleSet, files: tuple[RuleFile, ...]) -> Iterator[tuple[str, Tree]]:
    """The overrides that a user's edition implies, where it restates a rule about one axis."""
    for file in (file for file in files if file.included):
        own = RuleFile(file.path, file.data).tree
        entries = own["clauses"].entries | own["verifications"].entries
        for name, entry in entries.items():
            mirror = _mirror_of(f"{file.module}.{name}", rules)
            if mirror and mirror.twin.name not in entries and mirror.can_carry([entry]):
                yield mirror.twin.id, mirror.carried(entry)
                rules.remarks.append(_remark(mirror.first, mirror, entry.place))


def _has_its_own(clause: Clause, annex: Tree) -> bool:
    """Whether the annex keeps it, or gives it a value."""
    ids = {clause.id, clause.id_in_its_include}
    entries = [entry for id_ in ids for entry in annex["override"][id_].members]
    is_kept = any(ids.intersection(kept["ids"].texts) for kept in annex["keep"].members)
    return is_kept or any(entry.entries.keys() & {*BODY_KEYS, "when"} for entry in entries)


def is_only_kept(entry: Tree) -> bool:
    return not entry.entries.keys() - {"source", "evidence", "checks"}


def replace_for_the_twins(rules: RuleSet, annex: Tree) -> None:
    """An added clause that takes the place of a value about one axis, or is read by one, gets a twin."""
    added = [rules.clauses[id_] for id_ in annex["add"].entries if id_ in rules.clauses]
    replacing = {clause: rules.resolve(clause.replaces.text, clause.module) for clause in added if clause.replaces}
    named = {id_ for clause, target in replacing.items() for id_ in (target, *clause.readers, *clause.exceptions)}
    for clause, target in replacing.items():
        mirrors = {id_: _mirror_of(id_, rules) for id_ in (target or "", *clause.readers, *clause.exceptions)}
        open_ = {id_: m for id_, m in mirrors.items() if m and m.is_exact and m.twin.id not in named}
        exceptions = (*clause.exceptions, *(open_[id_].twin.id for id_ in clause.exceptions if id_ in open_))
        rules.clauses[clause.id] = replace(clause, exceptions=exceptions)
        if first := next((id_ for id_ in (target or "", *clause.readers) if id_ in open_), None):
            open_[first].add_twin_of(rules.clauses[clause.id])
            rules.remarks.append(_remark(rules.clauses[first], open_[first], clause.place))


def _statements(annex: Tree) -> dict[str, list[Tree]]:
    found: dict[str, list[Tree]] = {}
    for kept in annex["keep"].members:
        said = {key: kept[key] for key in ("source", "evidence", "checks") if key in kept or key != "checks"}
        for member in kept["ids"].members:
            found.setdefault(member.text, []).append(Tree(said, member.place))
    for id_, entries in annex["override"].entries.items():
        found.setdefault(id_, []).extend(sorted(entries.members, key=lambda member: "checks" in member))
    return found


def _remark(clause: Clause, mirror: _Mirror | None, place: Place) -> Fault:
    assert clause.included_by
    if not mirror:
        cause = Phrase("This override holds only {label}.", label=clause.included_by.label)
        hint = Phrase("To change the rule everywhere, override {id}.", id=clause.written_id)
        return Fault(cause, place, clause.id, hint)
    cause = Phrase("The annex changes this, and so {twin} too, which follows the same rule.", twin=mirror.twin.id)
    hint = Phrase(
        "If that is meant, use the id {both}. If not, use {one}.", both=clause.written_id, one=clause.id_in_its_include
    )
    return Fault(cause, place, clause.id, hint, "run" if _carried_ids()[clause.id] else "")


class _Mirror:
    """Exchanges the names of two includes of one module."""

    def __init__(self, rules: RuleSet, clause: Clause, twin: Clause) -> None:
        self.rules, self.host, self.first, self.twin = rules, clause.module, clause, twin
        self.own, self.other = (self._include_of(one) for one in (clause, twin))
        self.is_exact = self.other.name in self.own.bindings.values()
        """The module reads its other include, so each is the other's mirror image."""
        pairs = [(name, self.other.names[own]) for own, name in self.own.names.items() if own in self.other.names]
        pairs += [(text, self.other.bindings.get(name, "")) for name, text in self.own.bindings.items()]
        ids = [[rules.resolve(name, self.host) if is_name(name) else None for name in pair] for pair in pairs]
        self.exchanged = {a: b for one, two in ids if one and two and one != two for a, b in ((one, two), (two, one))}

    def _include_of(self, clause: Clause) -> IncludedModule:
        assert clause.included_by
        wanted = clause.module, clause.included_by.name
        return next(use for use in self.rules.included if (use.host, use.name) == wanted)

    def can_carry(self, entries: list[Tree]) -> bool:
        """Not if they read the twin. Nor, for a face, if they read anything that may tell the bottom from the top."""
        words = {word for entry in entries for word in _words(entry)}
        additions = self._additions_read_by(words)
        read = {self._whole_id(word, self.host) for word in words}
        read |= {self._whole_id(name, a.module) for a in additions for f in a.formulas() for name in f.names}
        if self.is_exact or self.twin.id in read:
            return self.twin.id not in read
        shipped = self.first.recommended or self.first
        usual = {self._whole_id(name, self.host) for formula in shipped.formulas() for name in formula.names}
        further = (self.rules.clauses[id_] for id_ in read - usual if id_)
        return not any("when" in entry for entry in entries) and all(
            c in additions or self._is_neutral(c) for c in further
        )

    def _is_neutral(self, clause: Clause) -> bool:
        if clause.included_by:
            return clause.module == self.host and clause.included_by.name == self.own.name
        return clause.kind == "input" and clause.unit.dimension in (LENGTH, NUMBER)

    def add_twin_of(self, replacement: Clause) -> None:
        words = {name for formula in replacement.formulas() for name in formula.names}
        renaming = self._with_twins_of(words, {replacement.id: self._twin_id(replacement)})
        twin = renaming.clause(replacement)
        if replacement.readers:
            twin = replace(twin, readers=tuple(id_ for id_ in twin.readers if id_ not in replacement.readers))
        self.rules.clauses[twin.id] = twin

    def _twin_id(self, added: Clause) -> str:
        return f"{added.id}_of_{self.other.name}"

    def _with_twins_of(self, words: set[str], also: dict[str, str]) -> Renaming:
        """The user's own clauses that these names read get twins, where they read a side."""
        new = self.exchanged | also
        additions = self._additions_read_by(words)
        for _ in additions:
            for added in additions:
                names = (name for formula in added.formulas() for name in formula.names)
                if any(self._whole_id(name, added.module) in new for name in names):
                    new.setdefault(added.id, self._twin_id(added))
        renaming = Renaming(self.rules, new)
        for added, twin in [(added, renaming.clause(added)) for added in additions if added.id in new]:
            self.rules.clauses.setdefault(twin.id, _computed(replace(twin, replaces=None), added))
        return renaming

    def carried(self, entry: Tree) -> Tree:
        """The entry for the twin."""
        renaming = self._with_twins_of(_words(entry), {})
        said = Tree({key: value for key, value in entry.entries.items() if key not in ("title", "symbol")}, entry.place)

        def meaning(word: str, _: Place) -> str:
            head, dot, rest = word.partition(".")
            across = {self.own.name: self.other.name, self.other.name: self.own.name}
            return f"{across[head]}.{rest}" if dot and head in across else renaming.name(word, self.host)

        return Rewriter(meaning).tree(said, formats.CHANGES)

    def _whole_id(self, name: str, module: str) -> str | None:
        """A value that a notation gives has no id before all annexes are laid."""
        head, _, rest = name.partition(".")
        use = next((use for use in (self.own, self.other) if rest and use.name == head), None)
        name = use.names.get(rest.partition(".")[0], name) if use else name
        return self.rules.resolve(name, module) or self.rules.resolve(name.rpartition(".")[0], module)

    def _additions_read_by(self, words: set[str]) -> list[Clause]:
        """The values of users' files that these names read, however indirectly, but for plain inputs."""
        found: list[Clause] = []
        pending = [(word, self.host) for word in sorted(words)]
        for word, module in pending:
            clause = self.rules.clauses.get(self.rules.resolve(word, module) or "")
            if not clause or clause in found or clause.included_by:
                continue
            if clause.kind == "input" and not any(formula.names for formula in clause.value_formulas()):
                continue
            if not is_shipped(ROOT / (clause.recommended or clause).place.file):
                found.append(clause)
                pending += [(name, clause.module) for formula in clause.formulas() for name in formula.names]
        return found


def _computed(twin: Clause, added: Clause) -> Clause:
    """An input is given once for both sides. Only its default has a twin."""
    if added.kind != "input" or not isinstance(twin.body, Cases):
        return twin
    is_given, value = (Formula(text, parse(text), added.place) for text in (f"given({added.id})", added.id))
    return replace(twin, kind="clause", body=Cases((Branch(is_given, value), *twin.body.cases)))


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
