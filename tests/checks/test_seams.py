"""Where one check or one branch meets the next."""

import pytest

from checks.cases import random_cases, without
from checks.product import differences, many
from checks.reference.bending import Section

both_annexes = pytest.mark.parametrize("annex", ["EN", "DE"])


@pytest.mark.parametrize("annex", ["EN", "DE", "DE-bridges", "UK", "DK", "NL"])
def test_torsion_without_a_torque_is_shear(annex):
    names = ["V_Rd_c", "cot_theta", "V_Rd_max", "a_sw_req", "a_sw_min", "a_sw", "delta_F_td", "s_l_max", "s_t_max"]
    cases = random_cases("shear", annex, 200, seed=4)
    twisted = many("torsion", [{**case, "T_Ed": 0, "c_axis": 35} for case in cases], annex, names)
    for case, torsion, shear in zip(cases, twisted, many("shear", cases, annex, names), strict=True):
        assert not differences(torsion, shear), case


@pytest.mark.slow
@both_annexes
def test_a_T_as_wide_as_its_web_is_a_rectangle(annex):
    names = ["xi", "z", "A_s1", "A_s2", "A_s_min", "A_s_max"]
    rectangles = [without(case, "b_w", "h_f") for case in random_cases("bending", annex, 200, seed=4)]
    tees = [{**case, "b_w": case["b"], "h_f": 0.15 * case["h"]} for case in rectangles]
    rows = zip(tees, many("bending", tees, annex, names), many("bending", rectangles, annex, names), strict=True)
    for case, tee, rectangle in rows:
        assert not differences(tee, rectangle), case


def either_side(annex, depth_of):
    """Designs for a little less and a little more than the moment that puts the neutral axis at a depth."""
    below, above = [], []
    for case in random_cases("bending", annex, 150, seed=5):
        case = {
            **without(case, "xi_lim"),
            "N_Ed": 0,
            "M_Ed": 1,
            "concrete": case["concrete"].replace("100/115", "90/105"),
        }
        section = Section(case, annex)
        if x := depth_of(case, section):
            moment = section.concrete(x)[1]
            below.append({**case, "M_Ed": moment * (1 - 1e-6)})
            above.append({**case, "M_Ed": moment * (1 + 1e-6)})
    assert len(below) > 30
    names = ["A_s1", "A_s2", "x"]
    return zip(below, many("bending", below, annex, names), many("bending", above, annex, names), strict=True)


@both_annexes
def test_A_s1_is_continuous_where_compression_steel_sets_in(annex):
    for case, below, above in either_side(annex, lambda _, s: (0.45 if s.m.f_ck <= 50 else 0.35) * s.d):
        assert below["A_s2"] == 0 < above["A_s2"] < 1e-4 * above["A_s1"], case
        assert below["A_s1"] < above["A_s1"] < below["A_s1"] * (1 + 1e-5), case


@both_annexes
def test_A_s1_is_continuous_where_the_neutral_axis_leaves_the_flange(annex):
    for case, below, above in either_side(annex, lambda case, s: case.get("h_f", s.d) < 0.34 * s.d and case["h_f"]):
        assert below["x"] < case["h_f"] < above["x"], case
        assert below["A_s1"] < above["A_s1"] < below["A_s1"] * (1 + 1e-5), case
