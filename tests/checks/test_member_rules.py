"""The rules of `beam` and `slab` that join their parts, against figures that are worked out here."""

from math import pi

import numpy as np
import pytest

import clausewise
from checks.test_beam_and_slab import BEAM, beam, failing, slab
from clausewise import InputError, Quantity

F_YD = 500 / 1.15
END = {"M_Ed": "0 kNm", "bars_bottom": "2Ø14"}
TWISTED = {"T_Ed": "30 kNm", "bars_top": "3Ø16", "bars_stirrups": "Ø10/150"}


def kN(result, name):
    return result[name].m_as("kN")


def test_the_bottom_bars_carry_the_tie_at_the_steepest_strut_that_the_stirrups_allow():
    # The stirrups carry V = a_sw z f_yd cot θ, and the tie V = 2 A_s f_yd / cot θ. The most is where the two meet.
    stirrups, tie = 2 * pi * 16 / 200 * 0.9 * 555 * F_YD, 2 * pi * 49 * F_YD
    most = (stirrups * 2 * tie) ** 0.5 / 1e3
    passing = beam(**END, V_Ed=f"{-0.995 * most} kN")
    assert (passing.ok, passing["cot_theta"].m) == (True, pytest.approx(2 * tie / 1e3 / (0.995 * most)))
    assert failing(beam(**END, V_Ed=f"{1.005 * most} kN")) == {"end_tie"}
    assert beam(**END, V_Ed=f"{1.005 * most} kN", end_support="no").ok


@pytest.mark.parametrize(
    ("changes", "force"),
    [
        ({}, 125),
        ({"M_Ed": "150 kNm"}, 125),
        ({"N_Ed": "40 kN"}, 165),
        ({"M_Ed": "-20 kNm"}, 125 - 20 / (0.9 * 0.556)),
        # The force acts 252 mm above the bottom bars, whose share follows from the lever rule.
        ({"N_Ed": "-100 kN", "M_Ed": "50 kNm"}, 125 - 100 * (1 - 252 / (0.9 * 552))),
    ],
)
def test_the_tie_force(changes, force):
    assert kN(beam(**{"M_Ed": "0 kNm"} | changes), "F_E") == pytest.approx(force)


@pytest.mark.slow
def test_auto_serves_the_tie():
    result = beam(M_Ed="0 kNm", V_Ed="350 kN", bars_bottom="auto", bars_top="auto", bars_stirrups="auto")
    assert result.ok
    assert result["A_s_bottom"].m_as("mm^2") * F_YD >= 350e3 * result["cot_theta"].m / 2 * (1 - 1e-9)


def test_under_an_axial_force_shear_takes_the_real_lever_arm():
    tie = {"h": "300 mm", "bars_top": "4Ø20", "M_Ed": "0 kNm", "N_Ed": "200 kN"}
    assert beam(**tie)["z"].m == pytest.approx(300 - 2 * 48)
    assert "lever_arm" in failing(beam(**tie, z_w="220 mm")) - failing(beam(**tie, z_w="204 mm"))
    # The parabola-rectangle gives 17/21 of f_cd, at 99/238 of the zone's depth.
    moment = (280e6 + 200e3 * 252) / (300 * 552**2 * 20)
    xi = (1 - (1 - 4 * 99 / 238 * moment * 21 / 17) ** 0.5) / (2 * 99 / 238)
    assert beam(M_Ed="280 kNm", N_Ed="-200 kN")["z"].m == pytest.approx(552 * (1 - 99 / 238 * xi))
    assert beam("DE", M_Ed="20 kNm", N_Ed="20 kN")["z"].m == 552 - 38 - 30


def test_torsion_needs_its_bars_350_mm_apart_and_inside_the_stirrups():
    assert failing(beam(**TWISTED)) == {"torsion_bars_along"}
    assert beam(**TWISTED, bars_side="1Ø12").ok
    wide = {**TWISTED, "b_w": "500 mm", "T_Ed": "60 kNm", "bars_side": "1Ø12", "legs": "3"}
    assert "torsion_bars_across" in failing(beam(**wide | {"bars_top": "2Ø25", "legs": "2"}))
    # Six bars of 12 mm fit between the stirrups, with 6.79 of the 8.53 cm² needed.
    spread = {"b": "1.8 m", "h_f": "180 mm", "M_Ed": "-260 kNm", "T_Ed": "48 kNm", "cot_theta_w": "2.5"}
    result = beam(**TWISTED | spread | {"bars_top": "20Ø12"}, bars_side="1Ø12")
    assert (failing(result), result["A_s_top_web"].m) == ({"top_in_stirrups"}, pytest.approx(6 * pi * 0.36))


def test_each_leg_needs_a_bar():
    assert failing(beam(legs="4")) == {"bars_for_legs"}
    assert beam(legs="4", bars_top="4Ø12").ok
    assert failing(beam(bars_top="1Ø12")) == {"bars_for_legs"}


def test_compression_bars_count_only_where_they_are_held():
    # Alone, the concrete and 4Ø28 carry 1071 kN at a lever arm of 548 - 0.514 * 178.5 mm, which is 488.6 kNm.
    heavy = {"bars_bottom": "4Ø28", "bars_top": "3Ø16", "M_Ed": "505 kNm"}
    assert beam(**heavy, bars_stirrups="Ø8/240").ok
    assert failing(beam(**heavy, bars_stirrups="Ø8/250")) == {"steel_bottom"}
    assert beam(**heavy | {"M_Ed": "488 kNm"}, bars_stirrups="Ø8/250").ok
    thick = {"c_nom": "35 mm", "bars_bottom": "Ø25/100", "bars_top": "Ø16/100"}
    assert "without_compression_bars" in failing(slab(**thick, M_Ed="200 kNm/m"))
    assert "without_compression_bars" in failing(slab(**thick, h="140 mm", M_Ed="100 kNm/m"))


@pytest.mark.parametrize("annex", ["EN", "DE", "UK", "PL", "EN-2023"])
def test_the_cover_for_bond_needs_no_exposure(annex):
    assert beam(annex, bars_bottom="2Ø28").ok
    assert failing(beam(annex, bars_bottom="2Ø32")) == {"bond_cover"}
    assert failing(slab(annex, bars_bottom="Ø16/150")) == {"bond_cover"}


def test_the_cover_against_the_ground_needs_no_exposure():
    assert failing(beam(cast_against="soil")) == failing(slab(cast_against="soil")) == {"bond_cover"}


@pytest.mark.slow
@pytest.mark.parametrize("moment", ["0", "0.002", "-0.002"])
@pytest.mark.parametrize("shear", ["0", "20"])
def test_the_tip_of_a_cantilever_needs_no_least_steel_at_the_bottom(moment, shear):
    assert beam(bars_bottom="2Ø10", bars_top="4Ø20", M_Ed=f"{moment} kNm", V_Ed=f"{shear} kN").ok
    forces = {"M_Ed": f"{moment} kNm/m", "V_Ed": f"{shear} kN/m"}
    assert slab(bars_bottom="Ø6/300", bars_top="Ø12/150", **forces).ok
    top_only = {"concrete": "C30/37", "steel": "B500B", "h": "220 mm", "c_nom": "25 mm", "bars_top": "Ø12/150"}
    assert clausewise.run("slab", top_only | forces, "EN").ok


def test_a_slab_verifies_the_tie_or_says_that_it_does_not():
    hogging = {"bars_bottom": "Ø6/300", "bars_top": "Ø12/150", "M_Ed": "-1 kNm/m", "V_Ed": "60 kN/m"}
    assert any("end_support" in text for text in slab(**hogging).not_verified)
    at_the_end = slab(**hogging, end_support="yes")
    assert failing(at_the_end) == {"end_tie"}
    assert at_the_end["F_E"].m == pytest.approx((60 * 0.189 - 1) / (0.9 * 0.189))
    assert not any("end_support" in text for text in slab(**hogging, end_support="no").not_verified)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "slight", "real", "words"),
    [
        ("M_Ed_xy", "0.04 kNm/m", "0.041 kNm/m", "twisting moment"),
        ("V_Ed_y", "-1.1 kN/m", "1.2 kN/m", "one shear force"),
        ("N_Ed", "1.1 kN/m", "-1.2 kN/m", "membrane force"),
    ],
)
def test_a_slab_refuses_the_forces_that_it_does_not_design_for(name, slight, real, words):
    assert slab(**{name: slight}).ok
    with pytest.raises(InputError, match=words):
        slab(**{name: real})


@pytest.mark.parametrize("annex", ["UK", "BE", "FR", "IT-NTC", "NL", "EN-2023"])
def test_round_off_meets_no_national_rule_for_tension(annex):
    plain, noisy = beam(annex), beam(annex, N_Ed="0.02 kN", T_Ed="0.002 kNm")
    assert (noisy.status, noisy.warnings, noisy.not_verified) == (plain.status, plain.warnings, plain.not_verified)
    for name in ("a_sw", "V_Rd_c", "A_s_req_bottom"):
        assert noisy[name].m == pytest.approx(plain[name].m, rel=1e-3)


@pytest.mark.slow
def test_the_shear_across_the_width():
    across = 60e3 * 300 * 552 / (600 * 252)
    result = beam(V_Ed="150 kN", V_Ed_y="60 kN")
    assert result["a_sw"].m_as("mm^2/mm") == pytest.approx(np.hypot(150e3, across) / (0.9 * 552 * F_YD * 2.5))
    # At cot θ = 2.5, two horizontal legs of Ø8/175 carry 2 * 0.2872 * 204 mm * f_yd * 2.5 = 127.4 kN.
    assert beam(V_Ed_y="127 kN", bars_stirrups="Ø8/175").ok
    assert failing(beam(V_Ed_y="-128 kN", bars_stirrups="Ø8/175")) == {"weak_shear"}
    twisted = {"h": "800 mm", "bars_top": "4Ø20", "bars_side": "2Ø16", "bars_stirrups": "Ø8/175", "M_Ed": "50 kNm"}
    assert failing(beam(**twisted, V_Ed="0 kN", V_Ed_y="95 kN", T_Ed="55 kNm")) == {"weak_shear"}
    assert beam("EN-2023", N_Ed="2 kN", V_Ed_y="2 kN").ok
    assert "weak_spacing" in failing(beam(V_Ed_y="90 kN", bars_stirrups="Ø12/200"))


def test_the_tie_and_the_weak_axis_share_the_bottom_bars():
    end = {"bars_top": "2Ø10", "bars_stirrups": "Ø10/200", "M_Ed": "0 kNm", "V_Ed": "415 kN"}
    assert beam(**end, M_Ed_z="5 kNm").ok
    assert failing(beam(**end, M_Ed_z="30 kNm")) == {"end_tie"}


def test_a_slight_moment_about_the_weak_axis_leaves_the_compression_bars_counted():
    assert beam(h="500 mm", bars_bottom="4Ø25", bars_top="4Ø20", M_Ed="325 kNm", M_Ed_z="0.5 kNm").ok


def test_a_cantilever_with_a_sagging_moment_is_doubted():
    for result in (beam(system="cantilever"), slab(system="cantilever")):
        assert any("check its sign" in warning for warning in result.warnings)
    assert beam(system="cantilever", M_Ed="-20 kNm").warnings == []


def test_a_chord_force_that_no_face_carries_is_named():
    light = {"bars_bottom": "2Ø10", "bars_top": "2Ø10", "M_Ed": "0 kNm", "end_support": "no"}
    named = [any("neither face" in text for text in beam(**light, V_Ed=f"{v} kN").not_verified) for v in (54, 55)]
    assert named == [False, True]  # 2Ø10 carry 68.3 kN, and the force is 1.25 V.


@pytest.mark.parametrize("exposure", [{}, {"exposure": "XC1"}])
def test_a_smaller_allowance_for_deviation_may_be_given(exposure):
    assert not slab(c_nom="20 mm", **exposure).ok
    assert slab(c_nom="20 mm", delta_c_dev="5 mm", **exposure).ok


def biaxial_reserve(b, h, bars, axial, strong, weak):
    """The factor on both moments at which fibres of C30/37 fail, with the neutral axis turned to suit."""
    y, z = (
        grid.ravel() for grid in np.meshgrid(((np.arange(16) + 0.5) / 16 - 0.5) * b, np.arange(5 - h / 2, h / 2, 10))
    )
    bar_y, bar_z, area = np.array(bars).T
    turn = np.radians([0, 3, 7, 12, *range(20, 161, 10), 168, 173, 177, 180])[:, None]
    edge = (abs(np.cos(turn)) * h + np.sin(turn) * b) / 2
    depth, bar_depth = (edge + np.cos(turn) * down + np.sin(turn) * across for across, down in ((y, z), (bar_y, bar_z)))
    low, high = np.ones_like(turn), np.full_like(turn, 2000)
    for _ in range(18):
        x = (low + high) / 2
        concrete = -20 * (1 - (1 - np.clip(1.75 * (1 - depth / x), 0, 1)) ** 2) * b * h / y.size
        steel = np.clip(700 * (bar_depth / x - 1), -F_YD, F_YD) * area
        is_short = (concrete.sum(1) + steel.sum(1))[:, None] > axial
        low, high = np.where(is_short, x, low), np.where(is_short, high, x)
    about_y, about_z = concrete @ z + steel @ bar_z, concrete @ y + steel @ bar_y
    angles = np.arctan2(abs(about_z), about_y)
    first = np.argmax(angles > np.arctan2(weak, strong))
    (y_0, y_1), (z_0, z_1) = about_y[first - 1 : first + 1], about_z[first - 1 : first + 1]
    return (y_0 * z_1 - y_1 * z_0) / (strong * (z_1 - z_0) - weak * (y_1 - y_0))


@pytest.mark.slow
def test_fibres_carry_the_moment_about_the_weak_axis_that_a_beam_allows():
    random, size = np.random.default_rng(3), 120
    b, h = random.choice([250, 300, 400, 600], size), random.choice([400, 600, 800], size)
    (n_1, n_2), (phi_1, phi_2) = random.integers(2, 5, (2, size)), random.choice([12, 16, 20, 25], (2, size))
    axial = random.choice([0, 0, -2, 0.3], size) * b * h
    strong = random.uniform(0.05, 0.95, size) * n_1 * phi_1**2 * pi / 4 * F_YD * 0.8 * h
    inputs = {**BEAM, "b_w": Quantity(b * 1.0, "mm"), "h": Quantity(h * 1.0, "mm"), "M_Ed_z": "1 kNm"}
    inputs |= {"M_Ed": Quantity(strong, "N*mm"), "N_Ed": Quantity(axial, "N")}
    for name, counts, sizes in (("bars_bottom", n_1, phi_1), ("bars_top", n_2, phi_2)):
        inputs[name] = [f"{count}Ø{phi}" for count, phi in zip(counts, sizes, strict=True)]
    results = clausewise.run_many("beam", inputs, "EN")
    is_enough = (results["A_s_req_bottom"] <= results["A_s_bottom"]) & (results["A_s_req_top"] <= results["A_s_top"])
    weak, reserves = results["M_Rd_z"].m_as("N*mm"), []
    for i in np.flatnonzero(is_enough):
        bars = [
            (across, side * (h[i] / 2 - 38 - phi / 2), pi * phi**2 / 4)
            for side, count, phi in ((1, n_1[i], phi_1[i]), (-1, n_2[i], phi_2[i]))
            for across in np.linspace(-1, 1, count) * (b[i] / 2 - 38 - phi / 2)
        ]
        reserves.append(biaxial_reserve(b[i], h[i], bars, axial[i], strong[i], weak[i]))
    assert len(reserves) > 60
    assert min(reserves) >= 1
