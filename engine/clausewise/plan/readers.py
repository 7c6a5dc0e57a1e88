"""Which clauses read which, before any check is planned."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from functools import lru_cache

from clausewise.rules.model import Clause, Search
from clausewise.rules.ruleset import RuleSet

Readers = dict[str, set[str]]


@lru_cache(maxsize=32)
def readers_in(rules: RuleSet, check: str) -> Readers:
    """For each id, the clauses that name it under this check's annex values."""
    readers: Readers = {id_: set() for id_ in rules.clauses}
    scoped, replacements = {id_ for id_, _ in rules.scoped}, rules.replacements(check)
    for id_, clause in rules.clauses.items():
        clause = rules.clause(id_, check) if id_ in scoped else clause
        for namer in {clause, rules.binding_owner(clause, check)}:
            for used in _named_by(namer, rules):
                readers[used].add(id_)
                for stand_in in replacements.get(used, ()):
                    if is_read_by(stand_in, id_):
                        readers[stand_in.id].add(id_)
    return readers


def reached_from(ids: Iterable[str], readers: Readers, barred: Collection[str] = ()) -> set[str]:
    """These ids, and all that read them by any chain that passes no barred one."""
    found = set(ids)
    pending = list(found)
    for id_ in pending:
        further = [reader for reader in readers[id_] if reader not in found and reader not in barred]
        found.update(further)
        pending += further
    return found


@lru_cache(maxsize=32)
def outer_loops(rules: RuleSet, check: str) -> dict[str, set[str]]:
    """For each outer search, the ids that both read it and are read by it."""
    readers = readers_in(rules, check)
    versions = (rules.clause(id_, check) for id_ in rules.clauses)
    searches = [clause.id for clause in versions if isinstance(clause.body, Search) and clause.body.is_outer]
    read: Readers = {id_: set() for id_ in readers}
    for id_, users in readers.items() if searches else ():
        for user in users:
            read[user].add(id_)
    return {id_: reached_from([id_], readers) & reached_from([id_], read) for id_ in searches}


def is_read_by(stand_in: Clause, user: str) -> bool:
    return user in stand_in.readers if stand_in.readers else user not in (stand_in.id, *stand_in.exceptions)


@lru_cache(maxsize=8192)
def _named_by(clause: Clause, rules: RuleSet) -> set[str]:
    """What reads from an included check depends on all that is bound for it."""
    names = {name for formula in clause.formulas() for name in formula.names}
    if any(rules.include_of(name, clause.module) for name in names):
        names |= {name for part in rules.includes(clause.module) for f in part.formulas() for name in f.names}
    return {id_ for name in names if (id_ := rules.resolve(name, clause.module))}
