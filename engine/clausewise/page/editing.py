"""Adds and removes the parts and loads of a draft."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from itertools import count

from clausewise.errors import Phrase
from clausewise.page.draft import Draft
from clausewise.page.form import FIRST_GROUP
from clausewise.page.levels import LOAD, PART, Level, in_order, kind_of, parent_of
from clausewise.plan.nodes import Plan
from clausewise.report.language import Language
from clausewise.values.forces import details_of, is_force


def with_another(draft: Draft, kind: str, plan: Plan | None, language: Language) -> Draft:
    """The first takes with it what the next must not inherit unasked: the forces, and for a part its notations."""
    holder = "" if kind == PART else parent_of(draft.at) if kind_of(draft.at) == LOAD else draft.at
    if not draft.below(holder, kind):
        draft = _with_new(draft, holder, kind, language)
        draft = _moved_down(draft, holder, [n for n in draft.level(holder).inputs if _is_own(n, kind, plan)])
        if kind == PART:
            draft = _with_loads_in_the_part(draft)
    return _with_new(draft, holder, kind, language)


def without_level(draft: Draft) -> Draft:
    """Without the level that the form shows, and its loads."""
    levels = {key: level for key, level in draft.levels.items() if not (draft.at and key.startswith(draft.at))}
    return replace(draft, levels=levels, at=parent_of(draft.at))


def _is_own(name: str, kind: str, plan: Plan | None) -> bool:
    clauses = {**plan.idle, **{known: node.label for known, node in plan.names.items()}} if plan else {}
    clause = clauses.get(name)
    if not plan or not clause or clause.group == FIRST_GROUP or is_force(clause):
        return bool(clause)
    if any(name == detail.name for follower, _ in plan.together for detail in details_of(follower, plan)):
        return True
    # A file can share inputs only.
    return kind == PART and (clause.is_text or clause.kind != "input")


def _with_new(draft: Draft, holder: str, kind: str, language: Language) -> Draft:
    others = draft.below(holder, kind)
    number = 1 + max((int(key.split(".")[-2]) for key in others), default=0)
    names = (
        language(Phrase("Part {number}", number=n) if kind == PART else Phrase("Load {number}", number=n))
        for n in count(len(others) + 1)
    )
    name = next(name for name in names if all(other.name != name for other in others.values()))
    key = f"{holder}{kind}.{number}."
    return replace(draft, levels=in_order({**draft.levels, key: Level(name)}), at=key)


def _moved_down(draft: Draft, holder: str, names: Collection[str]) -> Draft:
    inputs = draft.level(holder).inputs
    staying = {name: text for name, text in inputs.items() if name not in names}
    levels = {**draft.levels, draft.at: replace(draft.levels[draft.at], inputs={name: inputs[name] for name in names})}
    examples = draft.examples | {draft.at + name for name in names if holder + name in draft.examples}
    if holder:
        return replace(draft, levels={**levels, holder: replace(levels[holder], inputs=staying)}, examples=examples)
    return replace(draft, inputs=staying, levels=levels, examples=examples)


def _with_loads_in_the_part(draft: Draft) -> Draft:
    def moved(key: str) -> str:
        return draft.at + key if key.startswith(f"{LOAD}.") else key

    levels = {moved(key): level for key, level in draft.levels.items()}
    return replace(draft, levels=in_order(levels), examples=frozenset(map(moved, draft.examples)))
