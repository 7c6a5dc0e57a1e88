"""Going from one check to another: each keeps its inputs, and those that both have go along or are offered."""

from __future__ import annotations

from dataclasses import replace

from clausewise.members.expansion import mean_the_same
from clausewise.page.draft import Draft
from clausewise.page.offer import OnOffer
from clausewise.rules.model import Clause
from clausewise.values.inputs import is_auto

_SHARED_HEAD = ("project", "author")


def switched(offer: OnOffer, draft: Draft, check: str, kept: Draft | None) -> Draft:
    """`kept` is what the other check held when it was left. What the user has typed there is never replaced."""
    if check == draft.check:
        return draft
    shared = _shared(offer, draft, check)
    own = {name: text for name, text in shared.items() if name not in draft.examples}
    if kept:
        # The other check may hold another member, so a field that was left empty beside typed ones stays empty.
        free = kept.given.keys() - kept.own if kept.own or kept.levels else own.keys()
        own = {name: text for name, text in own.items() if name in free}
        target = _with_values(kept, own)
    elif not own and draft.given:
        target = offer.start(check, draft.annex)
    else:
        # What is a fair example in one check need not be one in another.
        examples = {name: text for name, text in offer.start(check, draft.annex).inputs.items() if name in shared}
        target = _with_values(Draft(check, draft.annex, examples, examples=frozenset(examples)), own)
    about = {**target.about, **{key: draft.about[key] for key in _SHARED_HEAD if draft.about.get(key)}}
    # A worked example comes with an annex that the user did not choose.
    annex = kept.annex if kept and draft.is_example else draft.annex
    return replace(target, check=check, annex=annex, about=about, opened=draft.opened)


def with_offered(offer: OnOffer, old: Draft, new: Draft) -> Draft | None:
    """The new check with the values that were typed in the old one and have not gone along; None if there are none."""
    shared = _shared(offer, old, new.check)
    # In a member, a further input would reach all its parts.
    names = {name for name in shared.keys() & old.own if not new.levels or name in new.given}
    values = {name: text for name, text in shared.items() if name in names and new.inputs.get(name) != text}
    return _with_values(new, values) if values else None


def changes(kept: Draft, now: Draft) -> dict[str, str]:
    """What each input held before it was carried over; empty if it held nothing."""
    return {name: kept.inputs.get(name, "") for name, text in now.given.items() if kept.inputs.get(name) != text}


def _with_values(draft: Draft, values: dict[str, str]) -> Draft:
    examples, carried = draft.examples.difference(values), draft.carried.union(values)
    return replace(draft, inputs={**draft.inputs, **values}, examples=examples, carried=carried)


def _shared(offer: OnOffer, draft: Draft, check: str) -> dict[str, str]:
    old, new = (offer.nearest_plan(name, draft.annex) for name in (draft.check, check))
    if not old or not new:
        return {}
    both = {name: (old.names[name].label, new.names[name].label) for name in old.names.keys() & new.names.keys()}
    return {name: text for name, text in draft.given.items() if name in both and _can_go(text, *both[name])}


def _can_go(text: str, one: Clause, other: Clause) -> bool:
    """One name may mean two things in two checks. One that the other check computes must not become a given value."""
    if is_auto(text, one) and not other.offer:
        return False
    return one.id == other.id or (one.kind == other.kind == "input" and mean_the_same(one, other))
