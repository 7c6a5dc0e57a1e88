"""Each computed value of each check is given in turn, too small and too large, for seeded random members.

None may save steel, lower a utilisation or mend a failure without a refusal or a warning.
"""

from collections import Counter, defaultdict
from itertools import chain

import numpy as np
import pytest

import clausewise
from checks import cases, service_cases
from checks.product import with_units
from clausewise.case import read_case
from clausewise.plan.builder import build_plan, sound_rules
from clausewise.rules.overlay import load_rules
from clausewise.tools.templates import example_inputs
from support import MOST_CASES

FACTORS = np.array([-1, 0, 0.5, 0.95, 1.05, 2])
GROUPS, MEMBERS = 2, 25
# Each run of these holds many searches, so the values that the engine holds to their formula are only sampled.
SLOW = {"column", "resistance", "beam", "slab"}
# A given value may be rounded by half a percent.
LESS = 0.994

# These may steepen the strut, which is then less utilised and needs less longitudinal steel for torsion.
STRUT = {"cot_theta", "cot_theta_f", "V_Rd_max_45", "T_Rd_max_45", "z", "z_max"}
STEEPER = {"utilisation", "A_sl_T"}
# The stress of a bar is an action, which the engineer states.
FREE = {"anchorage.sigma_sd"}


def random_members(check, annex):
    """Columns, with the number of members in them, for the commonest sets of input names."""
    groups = defaultdict(list)
    for source in (cases, service_cases):
        for case in source.random_cases(check, annex, 200, seed=3) if check in source.MAKERS else ():
            groups[frozenset(case)].append(case)
    for group in sorted(groups.values(), key=len, reverse=True)[:GROUPS]:
        rows = group[:MEMBERS]
        yield with_units({name: np.repeat([row[name] for row in rows], len(FACTORS)) for name in rows[0]}), len(rows)


def examples(check, annex):
    yield example_inputs(build_plan(sound_rules(annex), check)), 1
    for path in MOST_CASES:
        if f"\ncheck: {check}\n" in path.read_text(encoding="utf-8"):
            yield read_case(path).inputs, 1


def changed(own, node, count):
    if choices := node.label.choices:
        return np.resize(choices, count * len(FACTORS))
    return own * np.tile(FACTORS, count)


def general_warnings(results):
    return {text for text in results.warnings if not text.endswith(" rows)")}


def quiet_gains(before, after, amounts):
    """The kinds of gain that some row has with no new word of warning."""
    if general_warnings(after) - general_warnings(before):
        return set()
    quiet = after.ok & np.array([new in old for new, old in np.broadcast(after.message, before.message)])
    gains = {"verdict": before.status == "fails", "utilisation": after.utilisation < LESS * before.utilisation}
    gains |= {name: np.nan_to_num(after[name].magnitude) < LESS * before[name].magnitude for name in amounts}
    return {kind for kind, rows in gains.items() if (rows & quiet).any()}


def trials(check, annex, names, members, repeats):
    """The gains of each name that some of the members have a value for."""
    plan, tried, found = build_plan(sound_rules(annex), check), Counter(), defaultdict(set)
    amounts = [node.name for node in plan.to_provide]
    for inputs, count in members:
        if not (wanted := [name for name in names if name not in inputs and tried[name] < repeats]):
            continue
        try:
            before = clausewise.run_many(check, inputs, annex, results=[*wanted, *amounts])
        except clausewise.InputError:
            continue  # an example of another annex
        for name in wanted:
            node, own = plan.names[name], before[name]
            if not (own != "" if node.label.choices else np.isfinite(own.magnitude)).any():
                continue
            tried[name] += 1
            try:
                after = clausewise.run_many(check, {**inputs, name: changed(own, node, count)}, annex, results=amounts)
            except clausewise.InputError:
                continue
            found[name] |= quiet_gains(before, after, amounts) - (STEEPER if name in STRUT else set())
    return found


def computed(check, annex):
    """Under a national annex, only the values that it changes."""
    nodes = build_plan(sound_rules(annex), check).names
    return [
        name
        for name, node in nodes.items()
        if node.label.kind == "clause" and node.label.id not in FREE
        if annex == "EN"
        or (annex == node.label.changed_by and not node.label.national)
        or (annex == "EN-2023" and "2023" in node.label.place.file)
    ]


PAIRS = [(check, annex) for annex in ("EN", "DE", "UK", "DK", "EN-2023") for check in load_rules(annex).annex.covers]


@pytest.mark.slow
@pytest.mark.parametrize(("check", "annex"), PAIRS)
def test_no_given_value_gains_anything_quietly(check, annex):
    names, nodes = computed(check, annex), build_plan(sound_rules(annex), check).names
    # The engine holds these to their formula on both sides, so one member shows it. The others depend on the case.
    held = [name for name in names if nodes[name].if_given in ("", "equal")]
    others = [name for name in names if name not in held]
    held, repeats = (held[::8], 1) if check in SLOW else (held, 2)
    found = trials(check, annex, held, chain(examples(check, annex), random_members(check, annex)), repeats=1)
    found |= trials(check, annex, others, chain(random_members(check, annex), examples(check, annex)), repeats=repeats)
    assert {name: gains for name, gains in found.items() if gains} == {}
    assert annex != "EN" or len(found) > 0.6 * len(held + others), set(held + others) - set(found)
