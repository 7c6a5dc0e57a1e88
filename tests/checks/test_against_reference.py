"""Every check under every annex that covers it, against the separate calculation in checks.reference."""

from functools import cache

import pytest

from checks.cases import COVERED, random_cases, without
from checks.product import differences, many, one, reference, result_names

WEB = "k_capped rho_capped sigma_capped eq_6_2a eq_6_2b no_resistance high_strength flattest strut_sets_angle crushed"
GERMAN_WEB = "kappa_between z_by_cover below_V_Rd_cc limit_is_1 limit_between wide_spacing mid_spacing close_spacing"
BRANCHES = {
    "shear": f"{WEB} inclined bare_slab minimum_governs too_little angle_outside saved_by_reduction",
    "bending": "steel_strain_governs block inclined horizontal high_strength tension compression axis_in_flange "
    "axis_in_web hogging_T compression_steel_yields compression_steel_elastic minimum_governs crack_closed "
    "too_much_steel tie",
    "flange_shear": "tension_flange torsion no_steel flattest strut_sets_angle crushed axis_in_web",
    "torsion": f"{WEB} box solid wall_governs cover_governs uncracked cracked_by_torsion too_little",
    "interface_shear": "very_smooth smooth rough indented tension no_steel crushed too_little inclined capped",
    "punching": "interior edge corner round links no_links crushed rho_capped v_min_governs tension",
}
GERMAN_BRANCHES = {"shear": GERMAN_WEB, "torsion": GERMAN_WEB, "punching": "small_column"}
PAIRS = [(check, annex) for check, annexes in COVERED.items() for annex in annexes]
MAIN_PAIRS = [(check, annex) for check in COVERED for annex in ("EN", "DE")]


@cache
def sample(check, annex):
    cases = random_cases(check, annex, 600 if annex in ("EN", "DE") else 100)
    expected = [reference(check, case, annex) for case in cases]
    return cases, expected, many(check, cases, annex, result_names(expected))


@pytest.mark.parametrize(("check", "annex"), PAIRS)
def test_results_and_status_match(check, annex):
    cases, expected, ours = sample(check, annex)
    for case, row, wanted in zip(cases, ours, expected, strict=True):
        assert not differences(row, wanted), case
    assert {"ok", "fails"} <= {row["status"] for row in ours}


@pytest.mark.parametrize(("check", "annex"), MAIN_PAIRS)
def test_the_random_cases_reach_every_branch(check, annex):
    _, expected, _ = sample(check, annex)
    wanted = BRANCHES[check].split() + (GERMAN_BRANCHES.get(check, "").split() if annex == "DE" else [])
    assert set(wanted) - set().union(*(row["reached"] for row in expected)) == set()


def spoilt(case):
    """Copies of a case with one number made zero, negative or not a number."""
    numbers = [name for name, value in case.items() if not isinstance(value, str)]
    return [{**case, name: value} for name in numbers for value in (0.0, -abs(case[name]), float("nan"))]


@pytest.mark.slow
@pytest.mark.parametrize(("check", "annex"), MAIN_PAIRS)
def test_run_and_run_many_agree_on_every_row(check, annex):
    cases, expected, _ = sample(check, annex)
    # One row for each branch and each kind of refusal, and a sound row spoilt in every way
    chosen = {label: index for index, row in enumerate(expected) for label in row["reached"]}
    sound = next(case for case, row in zip(cases, expected, strict=True) if row["status"] == "ok")
    if annex == "EN":
        # Convention: run_many does not read a column that the annex does not use, while run refuses NaN there too.
        sound = without(sound, "c_vl")
    rows = [cases[index] for index in sorted({*chosen.values(), *range(12)})]
    rows += [*spoilt(sound), {**sound, "concrete": "C31/38"}]
    names = result_names(expected)

    together = many(check, rows, annex, names)
    for case, row in zip(rows, together, strict=True):
        assert not differences(row, one(check, case, annex, names), tolerance=1e-9), case
        if row["status"] == "invalid":
            assert [name for name in names if row[name] is not None] == [], case
    assert {row["status"] for row in together} == {"ok", "fails", "invalid"}
