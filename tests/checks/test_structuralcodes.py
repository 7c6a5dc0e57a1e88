"""Shear and bending under EN against structuralcodes."""

from collections import Counter
from math import atan, degrees, pi, sqrt

import pytest
from shapely import Polygon
from structuralcodes.codes import ec2_2004
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.constitutive_laws import ElasticPlastic
from structuralcodes.sections import BeamSection

from checks.cases import random_cases, strength, without
from checks.product import many

FACTORS = {"persistent": (1.5, 1.15), "accidental": (1.2, 1.0)}
K_AND_EPS_UK = {"B500A": (1.05, 0.025), "B500B": (1.08, 0.05), "B500C": (1.15, 0.075)}


def test_shear_on_1000_sections():
    cases = [without(case, "cot_theta", "V_Ed_red", "a_sw_prov") for case in random_cases("shear", "EN", 1100, seed=1)]
    seen = Counter()
    for case, ours in zip(
        cases, many("shear", cases, "EN", ["V_Rd_c", "V_Rd_max", "a_sw_req", "cot_theta"]), strict=True
    ):
        gamma_c, gamma_s = FACTORS[case["situation"]]
        f_ck, b_w, d, alpha = strength(case), case["b_w"], case["d"], case["alpha"]
        f_cd, A_c, theta = f_ck / gamma_c, b_w * case["h"], degrees(atan(1 / ours["cot_theta"]))
        # Its axial force is positive in compression. It reads any compression as prestress, so the strut gets
        # only one that weakens it.
        weakening = -case["N_Ed"] * (-case["N_Ed"] > 0.6 * f_cd * A_c)
        V_Rd_c = ec2_2004.VRdc(f_ck, d, case["A_sl"], b_w, -case["N_Ed"], A_c, f_cd, gamma_c=gamma_c)
        V_Rd_max = ec2_2004.VRdmax(b_w, 0.9 * d, f_ck, theta, weakening, A_c, f_cd, alpha)
        assert ours["V_Rd_c"] == pytest.approx(max(V_Rd_c, 0), rel=1e-9), case
        assert ours["V_Rd_max"] == pytest.approx(V_Rd_max, rel=1e-9), case
        if ours["status"] == "ok" and abs(case["V_Ed"]) > V_Rd_c:
            a_sw = ec2_2004.Asw_s_required(abs(case["V_Ed"]), 0.9 * d, theta, 500 / gamma_s, alpha)
            assert ours["a_sw_req"] == pytest.approx(a_sw, rel=1e-9), case
            seen.update(stirrups=1, tension=case["N_Ed"] > 0, inclined=alpha < 90, steep=ours["cot_theta"] < 2.5)
    assert min(seen.values()) > 50, seen


def resistance(case, A_s1, A_s2):
    """The moment about the centroid that the section carries with this steel."""
    gamma_c, gamma_s = FACTORS[case["situation"]]
    concrete = ConcreteEC2_2004(strength(case), gamma_c=gamma_c, alpha_cc=1.0)
    f_yd = 500 / gamma_s
    if case.get("steel_branch") == "inclined":
        k, eps_uk = K_AND_EPS_UK[case["steel"]]
        law = ElasticPlastic(200_000, f_yd, Eh=(k - 1) * f_yd / (eps_uk - f_yd / 200_000), eps_su=0.9 * eps_uk)
    else:
        law = ElasticPlastic(200_000, f_yd, eps_su=10)

    b, h = case["b"], case["h"]
    b_w, h_f = case.get("b_w", b), case.get("h_f", h / 2)
    half = [(b_w / 2, 0), (b_w / 2, h - h_f), (b / 2, h - h_f), (b / 2, h)]
    outline = Polygon(half + [(-y, z) for y, z in reversed(half)])
    geometry = SurfaceGeometry(outline, concrete)
    sagging = case["M_Ed"] > 0
    for area, depth in ((A_s1, case["d"]), (A_s2, case["d_2"])):
        if area:
            place = (0, h - depth if sagging else depth)
            geometry = add_reinforcement(geometry, place, sqrt(4 * area / pi), GenericMaterial(7850, law))
    section = BeamSection(geometry.translate(0, -outline.centroid.y))
    return -section.section_calculator.calculate_bending_strength(theta=0 if sagging else pi, n=case["N_Ed"]).m_y


@pytest.mark.slow
def test_the_designed_steel_carries_the_moment():
    cases = [{**case, "stress_block": "parabola-rectangle"} for case in random_cases("bending", "EN", 90, seed=1)]
    seen = Counter()
    for case, ours in zip(cases, many("bending", cases, "EN", ["A_s1", "A_s2", "x"]), strict=True):
        if ours["status"] == "ok" and ours["A_s1"] > 0 and ours["x"] > 0:
            assert resistance(case, ours["A_s1"], ours["A_s2"]) == pytest.approx(case["M_Ed"], rel=0.005), case
            flanged, inclined = "h_f" in case, case.get("steel_branch") == "inclined"
            seen.update(
                rectangle=not flanged, axis_in_web=flanged and case["M_Ed"] > 0 and ours["x"] > case["h_f"],
                hogging_T=flanged and case["M_Ed"] < 0, inclined=inclined, horizontal=not inclined,
                high_strength=strength(case) > 50, tension=case["N_Ed"] > 0, compression=case["N_Ed"] < 0,
                compression_steel=ours["A_s2"] > 0,
            )  # fmt: skip
    assert min(seen.values()) >= 4, seen
