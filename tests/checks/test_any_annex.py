"""One case runs under every annex."""

import pytest

from clausewise.plan.builder import build_plan, sound_rules


@pytest.mark.slow
@pytest.mark.parametrize("annex", ["DE", "UK", "DK"])
def test_an_annex_accepts_the_inputs_that_its_formulas_no_longer_read(annex):
    rules = sound_rules(annex)
    for check in rules.annex.covers:
        plan = build_plan(rules, check)
        recommended = {node.name for node in build_plan(sound_rules("EN"), check).inputs}
        assert recommended - plan.names.keys() - plan.idle.keys() == set(), check
