"""The checks of serviceability and detailing against the separate calculation in checks.reference."""

from functools import cache

import pytest

from checks.product import differences, many, one, reference, result_names
from checks.service_cases import COVERED, random_cases
from clausewise.tools.versions import known_rule_sets

BRANCHES = {
    "creep": "weak strong beta_H_capped half_a_day loaded_before_drying thin thick",
    "cracking": "closed compressed tie pulled pressed apart least_strain axis_in_web tension_flange zone_reaches_web "
    "too_wide overstressed other_face_wider non_linear",
    "crack_steel": "bending tension flange pulled pressed deep reduced too_little no_steel",
    "deflection": "eq_7_16a eq_7_16b flanged long cracked uncracked cracked_before non_linear",
    "cover": "formwork blinding soil bar_decides link_decides",
    "anchorage": "compression hook welded thick strong product_capped least_length least_lap",
    "flange_width": "simple end_span interior_span support cantilever short narrow",
}
PAIRS = [(check, annex) for check, annexes in COVERED.items() for annex in annexes]


@cache
def sample(check, annex):
    cases = random_cases(check, annex, 600 if annex in ("EN", "DE") else 80)
    return cases, [reference(check, case, annex) for case in cases]


@pytest.mark.parametrize(("check", "annex"), PAIRS)
def test_results_and_status_match(check, annex):
    cases, expected = sample(check, annex)
    for case, row, wanted in zip(cases, many(check, cases, annex, result_names(expected)), expected, strict=True):
        assert not differences(row, wanted), case


@pytest.mark.slow
@pytest.mark.parametrize("check", COVERED)
@pytest.mark.parametrize("annex", ["EN", "DE"])
def test_every_branch_is_reached_and_holds_in_a_single_run(check, annex):
    cases, expected = sample(check, annex)
    chosen = {label: index for index, row in enumerate(expected) for label in row["reached"]}
    assert set(BRANCHES[check].split()) - set(chosen) == set()
    for index in set(chosen.values()):
        ours = one(check, cases[index], annex, result_names([expected[index]]))
        assert not differences(ours, expected[index]), cases[index]


def test_the_separate_calculation_knows_what_each_annex_covers():
    shipped = {rules.annex.id: rules.annex.covers for rules in known_rule_sets() if rules.chain[0].id == "EN"}
    for check, annexes in COVERED.items():
        assert sorted(annexes) == sorted(annex for annex, covers in shipped.items() if check in covers), check
