"""What the property tests of `column` and `punching` share. Members are columns of arrays, in N and mm."""

import numpy as np

import clausewise
from checks.cases import without
from checks.product import with_units


def outcome(check, members, annex, results=()):
    texts = {name: value for name, value in members.items() if np.asarray(value).dtype.kind == "U"}
    return clausewise.run_many(check, with_units(without(members, *texts)) | texts, annex, results=list(results))


def scaled(members, names, factor):
    return members | {name: members[name] * factor for name in names if name in members}


def swapped(members, *pairs):
    twins = {one: other for pair in pairs for one, other in (pair, pair[::-1])}
    return {twins.get(name, name): value for name, value in members.items()}


def lost(members, before, after, exempt=False):
    """The members that passed before and no longer do, with what they are told."""
    assert before.ok.sum() > 0.2 * len(before.ok)
    return [
        (after.message[row], {name: value[row] if np.ndim(value) else value for name, value in members.items()})
        for row in np.flatnonzero(before.ok & ~after.ok & ~np.asarray(exempt))
    ]


def round_off(rng, count):
    """Moments of 1e-6 to 0.002 kNm."""
    return rng.choice([-1, 1], count) * 2000 ** rng.random(count)
