"""Loads close to a support, the reduced stress of the stirrups, and the greatest effective stirrups."""

from random import Random

import numpy as np
import pytest

import clausewise
from checks import cases
from checks.cases import ANNEXES, SHEAR, TORSION, without
from checks.product import differences, many, not_verified, number, reference, result_names, run, warnings, with_units

NEAR = {**SHEAR, "a_v": 540, "V_Ed_av": 200e3}
REDUCED = {**SHEAR, "stirrup_stress": "reduced"}
F_YD = 500 / 1.15
V_RD_MAX_45 = 300 * 405 * 0.528 * 20 / 2


def random_case(rng, annex):
    case = without(cases.shear(rng, annex), "cot_theta")
    return {
        **case, "a_v": rng.uniform(0.2, 2.3) * case["d"], "V_Ed_av": case["V_Ed_red"] * rng.uniform(0.1, 1.03),
        "a_sw_prov": 0.02 * rng.random() ** 2 * case["b_w"], "support": rng.choice(["direct"] * 9 + ["indirect"]),
        "stirrup_stress": rng.choice(["full"] * (9 if annex == "DE" else 1) + ["reduced"]),
        **cases.sometimes(rng, 0.3, steel_stirrups=rng.choice(["B400B", "B550B"])),
    }  # fmt: skip


@pytest.mark.parametrize("annex", ["EN", "UK", "DE"])
def test_random_cases_agree_with_a_separate_calculation(annex):
    rng = Random(f"shear options {annex}")
    inputs = [random_case(rng, annex) for _ in range(1000)]
    expected = [reference("shear_options", case, annex) for case in inputs]
    ours = many("shear", inputs, annex, result_names(expected))
    assert [found for pair in zip(ours, expected, strict=True) if (found := differences(*pair))] == []
    reached = set().union(*(row["reached"] for row in expected))
    assert reached >= {"very_close", "far", "saved", "eq_6_19", "truss", "crushed", "too_little", "capped"}
    assert ("reduced" in reached) == (annex != "DE")


def test_the_strut_takes_the_whole_force():
    result = run("shear", {**NEAR, "V_Ed": 700e3, "V_Ed_av": 700e3}, "EN")
    assert number(result, "V_Ed_beta") < V_RD_MAX_45 < 700e3
    assert not result.ok


def test_a_web_without_stirrups_takes_the_whole_force():
    # Eq. 6.5 gives 712.8 kN. The given lever arm keeps the strut from governing first.
    case = {**NEAR, "a_v": 0, "V_Rd_c": 200e3, "z": 450, "nu_1": 0.6}
    assert [run("shear", {**case, "V_Ed": V, "V_Ed_av": V}, "EN").ok for V in (712e3, 714e3)] == [True, False]


@pytest.mark.parametrize("changes", [{"a_v": 900}, {"a_v": 5000}, {"V_Ed_av": 0}])
def test_a_load_that_is_far_or_absent_changes_nothing(changes):
    assert number(run("shear", {**NEAR, **changes}, "EN"), "a_sw") == pytest.approx(250e3 / (405 * F_YD * 2.5))


def test_the_reduced_stress_comes_with_the_stronger_strut():
    result = run("shear", REDUCED, "EN")
    assert [number(result, name) for name in ("nu_1", "f_ywd")] == pytest.approx([0.6, 400])
    assert number(result, "a_sw_req") == pytest.approx(250e3 / (405 * 400 * 2.5))


def test_the_resistance_of_stirrups_is_never_more_than_the_section_carries():
    result = run("shear", {**SHEAR, "a_sw_prov": 6}, "EN")
    assert number(result, "V_Rd_s") == pytest.approx(V_RD_MAX_45)


def test_a_steep_strut_keeps_the_resistance_of_inclined_stirrups_above_the_force():
    result = run("shear", {**SHEAR, "alpha": 45, "V_Ed": 1400e3, "a_sw_prov": 9}, "ES")
    assert result.ok
    assert number(result, "V_Rd_s") >= 1400e3 * (1 - 1e-9) > number(result, "V_Rd_max_45")


@pytest.mark.parametrize(
    ("annex", "changes", "warns"),
    [
        ("EN", {"nu_1": 0.6}, True),
        ("EN", {"nu_1": 0.528}, False),
        ("EN", {"nu_1": 0.6, "f_ywd": 400}, False),
        ("EN", {"nu_1": 0.6, "stirrup_stress": "reduced"}, False),
        ("DE", {"nu_1": 0.75}, False),
        ("DE", {"nu_1": 0.8}, True),
        ("UK", {"nu_1": 0.5, "alpha": 45}, True),
    ],
)
def test_a_given_nu_1_above_that_of_the_annex_is_not_verified_at_the_full_stress(annex, changes, warns):
    assert ("Eq. 6.10N" in not_verified(run("shear", {**SHEAR, **changes}, annex))) == warns


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"a_v": 880}, "The reduction is optional"),
        ({"a_v": 300, "V_Ed": 500e3, "V_Ed_red": 280e3}, "taken off twice"),
    ],
)
def test_warnings_about_a_load_close_to_the_support(changes, said):
    assert said in warnings(run("shear", {**NEAR, **changes}, "EN"))


def test_the_stirrups_for_a_load_close_to_the_support_must_lie_between_the_two():
    # 3.91 cm² are needed within 405 mm. Smeared there are 4.24, but two stirrups have 3.14, and three 4.71.
    assert [run("shear", {**NEAR, "bars_stirrups": f"Ø10/{s}"}, "EN").ok for s in (150, 135)] == [False, True]
    assert "closer than 0.5 d" in not_verified(run("shear", {**NEAR, "a_v": 100}, "EN"))


@pytest.mark.parametrize(
    ("check", "case", "annex", "said"),
    [
        ("shear", without(NEAR, "a_v"), "EN", "Give a_v as well"),
        ("shear", without(NEAR, "V_Ed_av"), "EN", "V_Ed_av"),
        ("shear", {**NEAR, "V_Ed_red": 190e3}, "EN", "cannot be greater"),
        ("shear", {**NEAR, "V_Ed_av": -100e3}, "EN", "same sign"),
        ("shear", {**NEAR, "beta": 0.5}, "EN", "must lie between"),
        ("shear", {**NEAR, "beta": 0.5}, "FR", "must lie between"),
        ("shear", {**NEAR, "V_Ed_beta": 50e3}, "EN", "V_Ed_beta"),
        ("shear", {**REDUCED, "f_ywd": F_YD}, "EN", "0.8 f_yk at most"),
        ("shear", NEAR, "DE", "support"),
        ("shear", {**NEAR, "support": "indirect"}, "DE-bridges", "direct support only"),
        ("shear", REDUCED, "DE-bridges", "no stronger strut"),
        ("torsion", {**TORSION, "a_v": 540}, "EN", "With torsion"),
        ("torsion", {**TORSION, "V_Ed_av": 200e3}, "DE", "With torsion"),
        ("torsion", {**TORSION, "stirrup_stress": "reduced"}, "UK", "shear alone"),
    ],
)
def test_refusals(check, case, annex, said):
    with pytest.raises(clausewise.InputError, match=said):
        run(check, case, annex)


@pytest.mark.parametrize("annex", [annex for annex in ANNEXES if annex not in ("EN", "UK", "DE", "DE-bridges")])
def test_an_annex_whose_rule_is_unknown_refuses(annex):
    for case in (NEAR, REDUCED):
        with pytest.raises(clausewise.InputError, match="is unknown"):
            run("shear", case, annex)


def test_an_own_annex_shows_the_stronger_strut_as_unstated(annex):
    own = annex("title: Own\n")
    assert "shear.nu_1_red" in run("shear", REDUCED, own).to_dict()["evidence"]["unstated"]
    assert "shear.nu_1_red" not in run("shear", SHEAR, own).to_dict()["evidence"]["unstated"]


def test_the_part_cannot_stay_while_the_whole_varies():
    with pytest.raises(clausewise.InputError, match="V_Ed_av goes with V_Ed"):
        clausewise.run_many("shear", with_units({**NEAR, "V_Ed": np.array([250e3, 300e3])}), annex="EN")
