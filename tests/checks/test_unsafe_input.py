"""Input that an engineer might give, and that must not end in an unsafe number with a quiet pass."""

import pytest

import clausewise
from checks.cases import PLAIN, PUNCHING, SHEAR, TORSION
from checks.product import one, run, warnings

TENSION_FLANGE = {"flange": "tension", "b_w": 300, "A_s_share": 0.3, "M_Ed_2": -100e6}


def passes_quietly(check, changes, annex="EN"):
    """Whether the changed case passes, with no warning that the plain case lacks."""
    try:
        result = run(check, {**PLAIN[check], **changes}, annex)
    except clausewise.InputError:
        return False
    return result.ok and warnings(result) == warnings(run(check, PLAIN[check], annex))


@pytest.mark.slow
@pytest.mark.parametrize("check", PLAIN)
def test_the_plain_cases_pass(check):
    assert passes_quietly(check, {})


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("shear", {"a_sw": 0.1}),
        ("shear", {"a_sw": 0.1, "a_sw_prov": 0.1}),
        ("shear", {"a_sw_req": 0.1, "a_sw_prov": 0.3}),
        ("torsion", {"a_sw": 0.1}),
        ("bending", {"A_s": 100}),
        ("bending", {"A_s1": 100}),
        ("flange_shear", {"a_sf": 0.01}),
        ("interface_shear", {"a_s": 0.01}),
        ("punching", {"A_sw": 10}),
    ],
)
def test_too_little_steel_given_under_the_name_of_a_result(check, changes):
    with pytest.raises(
        clausewise.InputError, match=f"{next(iter(changes))}: The value given for this is not borne out"
    ):
        run(check, {**PLAIN[check], **changes}, "EN")


@pytest.mark.parametrize(
    ("check", "changes", "annex"),
    [
        ("shear", {"f_ywd": 590}, "EN"),
        ("shear", {"f_cd": 100}, "EN"),
        ("shear", {"f_cd": 30}, "EN"),
        ("shear", {"f_yd": 500}, "EN"),
        ("shear", {"V_Rd_c": 300e3}, "DE"),
        ("shear", {"sigma_cp": 3, "N_Ed": 100e3}, "EN"),
        ("torsion", {"T_Rd_c": 500e6}, "EN"),
        ("torsion", {"u_k": 100}, "EN"),
        ("interface_shear", {"v_Edi": 0.1}, "EN"),
        ("punching", {"v_Ed": 0.1}, "EN"),
        ("punching", {"v_Rd_c": 2}, "EN"),
        ("punching", {"u_1": 20000}, "EN"),
        ("punching", {"u_0": 20000}, "EN"),
        ("shear", {"z": 460}, "EN"),
        ("shear", {"k": 3}, "EN"),
        ("shear", {"rho_l": 0.05}, "EN"),
        ("shear", {"f_ck": 60}, "EN"),
        ("shear", {"V_Ed_red": 300e3}, "EN"),
        ("shear", {"N_Ed": -3100e3}, "EN"),
        ("shear", {"sigma_cp": 0, "N_Ed": 100e3}, "FR"),
        ("bending", {"sigma_sd": 600}, "EN"),
        ("bending", {"xi": 0.1}, "EN"),
        ("bending", {"xi_lim": 0.62}, "EN"),
        ("bending", {"M_Ed": 10e6, "N_Ed": 100e3, "d_2": 400}, "EN"),
        ("bending", {"M_Ed": 300e6, "N_Ed": -2500e3, "d_2": 50}, "EN"),
        ("bending", {"M_Ed": 500e6}, "EN"),
        ("bending", {"M_Ed": 500e6, "d_2": 210}, "EN"),
        ("bending", {"z": 449}, "EN"),
        ("bending", {"zeta": 0.99}, "EN"),
        ("flange_shear", {"M_Ed_2": -400e6}, "EN"),
        ("flange_shear", {"M_Ed_2": 1100e6, "delta_x": 4000}, "EN"),
        ("torsion", {"b": 1000, "t_wall": 150}, "EN"),
        ("interface_shear", {"V_Ed": 0, "sigma_n": -1, "a_s_prov": 0.1}, "EN"),
        ("punching", {"rho_l": 0.8}, "EN"),
        ("punching", {"s_r": 200}, "EN"),
        ("punching", {"beta": 0.8}, "EN"),
        ("punching", {"d": 100, "V_Ed": 200e3}, "EN"),
        ("punching", {"sigma_cp": -5, "V_Ed": 180e3}, "DE"),
    ],
)
def test_input_beyond_the_rules_is_refused_failed_or_warned_of(check, changes, annex):
    assert not passes_quietly(check, changes, annex)


def test_a_given_sigma_cp_does_not_hide_tension_from_the_angle():
    with pytest.raises(clausewise.InputError, match="sigma_cp: A tension also steepens the strut"):
        run("shear", {**SHEAR, "sigma_cp": -3}, "DE")
    assert one("shear", {**SHEAR, "sigma_cp": 0, "N_Ed": 100e3}, "UK", ["cot_theta"])["cot_theta"] <= 1.25


def test_a_german_flange_in_tension_keeps_45_degrees_under_a_stress_that_is_no_tension():
    case = {**PLAIN["flange_shear"], **TENSION_FLANGE, "sigma_cd": 0}
    assert one("flange_shear", case, "DE", ["cot_theta_f"])["cot_theta_f"] == 1


def test_a_compression_above_six_tenths_of_the_strength_weakens_the_strut():
    ours = one("shear", {**SHEAR, "N_Ed": -2500e3}, "EN", ["alpha_cw"])
    assert ours["alpha_cw"] == pytest.approx(2.5 * (1 - 2500e3 / (300 * 500 * 20)))


def test_walls_that_overlap_share_their_concrete():
    # Walls of 200 mm in a web of 300 x 500 enclose 100 x 300 mm, and each has 150 mm of concrete.
    ours = one("torsion", {**TORSION, "c_axis": 100, "cot_theta": 1}, "EN", ["T_Rd_max"])
    assert ours["T_Rd_max"] == pytest.approx(0.528 * 20 * 100 * 300 * 150)


def test_a_section_cracked_by_tension_needs_torsion_steel_without_any_shear():
    ours = one("torsion", {**TORSION, "V_Ed": 0, "N_Ed": 2000e3, "T_Ed": 15e6}, "EN", ["V_Rd_c", "a_sw_T"])
    a_sw_T = 15e6 / (2 * 206.25 * 406.25 * 500 / 1.15 * 2.5)
    assert ours == {"status": "ok", "V_Rd_c": 0, "a_sw_T": pytest.approx(a_sw_T)}


def test_thick_webs_count_in_the_area_that_spreads_the_compression():
    box = {"section": "box", "b": 1000, "h": 1000, "d": 940, "b_w": 600, "t_wall": 100}
    ours = one("torsion", {**TORSION, **box, "N_Ed": -1200e3, "V_Ed": 450e3, "T_Ed": 1e6}, "EN", ["A_c", "a_sw_req"])
    assert ours["A_c"] == pytest.approx(600 * 1000 + 2 * 400 * 100)
    assert ours["a_sw_req"] > 0


def test_links_reach_beyond_a_reduced_perimeter_that_needs_them():
    ours = one("punching", {**PUNCHING, "c_1": 1000, "u_1": 4000}, "DE", ["A_sw", "r_out"])
    assert ours["A_sw"] > 0
    assert ours["r_out"] is None or ours["r_out"] > 2 * 220


def test_the_whole_perimeter_is_neither_offered_nor_taken_for_the_reduced_one():
    wall = {**PUNCHING, "c_1": 1200, "c_2": 200, "d": 200}
    with pytest.raises(clausewise.InputError, match="reduced control perimeter") as refusal:
        run("punching", wall, "DE")
    assert "u_1 =" not in str(refusal.value)
    # 2 * (1200 + 200) + 4 * pi * 200 = 5313
    assert "at most u_1_max" in one("punching", {**wall, "u_1": 5313}, "DE", [])["message"]
    assert one("punching", {**wall, "u_1": 3713}, "DE", [])["status"] != "invalid"


def test_a_given_lever_arm_holds_in_the_german_wall_too():
    inputs = {"f_ck": "30 MPa", "f_yk": "500 MPa", "b_w": "300 mm", "h": "500 mm", "d": "450 mm", "A_sl": "10 cm^2"}
    inputs |= {"V_Ed": "350 kN", "T_Ed": "19.9 kNm", "c_axis": "40 mm", "z": "300 mm"}
    # Eq. 6.7aDE and 6.7bDE for a wall of 80 mm
    wall = 19.9e6 * 420 / (2 * 220 * 420) + 350e3 * 80 / 300
    expected = 1.2 / (1 - 0.24 * 30 ** (1 / 3) * 80 * 300 / wall)
    for cover in ({}, {"c_vl": "35 mm"}):
        assert clausewise.run("torsion", inputs | cover, "DE")["cot_theta_max"].m == pytest.approx(expected)
