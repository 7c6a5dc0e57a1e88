"""Each national value once, with its arithmetic written out, and what each annex must refuse or warn of.

The cases are the plain ones of checks.cases: C30/37, B500B, and a beam of 300 × 500 with d = 450, so that k = 5/3.
"""

from math import log, pi, sqrt

import pytest
import yaml

import clausewise
from checks.cases import ANNEXES, COVERED, PLAIN, without
from checks.product import not_verified, number, run, warnings
from clausewise.tools.versions import known_rule_sets
from support import CASES

V_MIN_BASE = (5 / 3) ** 1.5 * sqrt(30)
F_CTM = 0.3 * 30 ** (2 / 3)
U_1 = 1600 + 4 * pi * 220
V_PUNCHING = 0.12 * (1 + sqrt(200 / 220)) * 24 ** (1 / 3)
C70 = {"concrete": "C70/85"}
ACCIDENTAL = {"situation": "accidental"}
INCLINED = {"steel_branch": "inclined"}
DEEP = {"h": 1100, "d": 1000}
BOX = {"section": "box", "b": 1000, "h": 1000, "d": 940, "t_wall": 150}
HOGGING_FLANGE = {"flange": "tension", "b_w": 300, "A_s_share": 0.3, "M_Ed_2": -100e6}
F_YD = 500 / 1.15
STRUT = 300 * 405 * 0.528 * 20  # b_w z ν_1 f_cd
WIDE_T = {"b": 900, "b_w": 300, "h_f": 100}  # The centroid is 1350/7 below the top
I_T = 900 * 100**3 / 12 + 90_000 * (1000 / 7) ** 2 + 300 * 400**3 / 12 + 120_000 * (750 / 7) ** 2
BLOCK = {"stress_block": "rectangular"}


def block_steel(M):
    """The steel for a moment on the plain beam, with the rectangular stress block."""
    return 300 * 20 / F_YD * (450 - sqrt(450**2 - 2 * M / (300 * 20)))


def joint(v_Edi):
    return {"V_Ed": v_Edi * 300 * 450}


DK_COHESION = 0.4 * 0.7 * F_CTM / 1.7  # 0.477 MPa
DK_THRESHOLD = 0.02 * 30 / 1.45 * 300 / (500 / 1.2)  # Its friction carries 0.290 MPa
DK_PER_AREA = 0.7 * 500 / 1.2 / 300

VALUES = [
    ("DE", "shear", {}, {"f_cd": 17, "C_Rd_c": 0.1, "k_1": 0.12, "v_min": 0.035 * V_MIN_BASE, "z": 390, "nu_1": 0.75}),
    ("DE", "shear", {}, {"a_sw_min": 0.16 * F_CTM / 500 * 300, "s_l_max": 250, "s_t_max": 500}),
    ("DE", "shear", {}, {"cot_theta_max": 1.2 / (1 - 0.24 * 30 ** (1 / 3) * 300 * 390 / 250e3)}),
    ("DE", "shear", ACCIDENTAL, {"f_cd": 0.85 * 30 / 1.3, "f_yd": 500}),
    ("DE", "shear", {"h": 760, "d": 700}, {"v_min": 0.03 * (1 + sqrt(2 / 7)) ** 1.5 * sqrt(30)}),
    ("DE", "shear", {**C70, **DEEP, "V_Ed": 50e3}, {"nu": 0.675 * 0.96, "s_l_max": 200, "s_t_max": 600}),
    ("DE", "shear", {"concrete": "C100/115"}, {"nu_1": 0.675, "a_sw_min": 0.16 * 2.12 * log(11.8) / 500 * 300}),
    ("DE", "bending", {"M_Ed": 50e6}, {"sigma_sd": 525 / 1.15, "A_s_max": 12_000}),
    ("DE", "bending", {}, {"A_s_min": F_CTM * 300 * 500**2 / 6 / (405 * 500)}),
    ("DE", "flange_shear", {}, {"nu": 0.75, "v_Rd_c": 0.4 * 0.85 * 0.7 * F_CTM / 1.5}),
    ("DE", "flange_shear", HOGGING_FLANGE, {"cot_theta_f": 1}),
    ("DE", "torsion", {}, {"t_ef": 90, "nu_t": 0.525}),
    ("DE", "torsion", BOX, {"t_ef": 150, "nu_t": 0.75}),
    ("DE", "torsion", {**BOX, "b_w": 400, "t_wall": 200, "wall_steel": "outer_face"}, {"t_ef": 90, "nu_t": 0.525}),
    ("DE", "interface_shear", {}, {"v_Rdi_max": 0.5 * 0.5 * 17}),
    ("DE", "interface_shear", {"sigma_n": -0.1}, {"a_s_req": (200e3 / 450 + 0.07 * 300) / (500 / 1.15 * 1.2 * 0.7)}),
    ("DE", "punching", {}, {"beta": 1.1, "v_Rd_max": 1.4 * V_PUNCHING, "u_out": 660e3 / (V_PUNCHING / 1.2 * 220)}),
    ("DE", "punching", {"c_1": 165, "c_2": 165}, {"C_Rd_c": 0.12 * 0.9}),
    ("DE-bridges", "shear", {"V_Ed": 100e3}, {"cot_theta": 1.75}),
    ("DE-bridges", "flange_shear", {"M_Ed_2": 100e6}, {"cot_theta_f": 1.75}),
    ("UK", "bending", {}, {"f_cd": 17, "f_yd": 500 / 1.15, "A_s_min": 0.26 * F_CTM / 500 * 300 * 450}),
    ("UK", "bending", C70, {"f_cd": 0.85 * 70 / 1.5}),
    ("UK", "shear", {}, {"f_cd": 20, "cot_theta_max": 2.5, "v_min": 0.035 * V_MIN_BASE, "nu_1": 0.528}),
    ("UK", "shear", C70, {"V_Rd_max_45": 300 * 405 * 0.48 * 50 / 1.5 / 2, "a_sw_min": 0.08 * sqrt(70) / 500 * 300}),
    ("UK", "shear", {"N_Ed": 1e3}, {"cot_theta": 1.25}),
    ("UK", "shear", {"alpha": 60}, {"nu_1": 0.528 * 0.75}),
    ("UK", "torsion", C70, {"T_Rd_max": 2 * 0.48 * 50 / 1.5 * 206.25 * 406.25 * 93.75 * 2.5 / 7.25}),
    ("UK", "flange_shear", {}, {"v_Rd_max": 0.528 * 20 * 0.4}),
    ("UK", "punching", {}, {"v_Rd_max": 0.5 * 0.528 * 20}),
    ("DK", "shear", {}, {"f_cd": 30 / 1.45, "f_yd": 500 / 1.2, "C_Rd_c": 0.18 / 1.45, "nu_1": 0.55, "cot_theta": 2.5}),
    ("DK", "shear", {}, {"v_min": 0.051 / 1.45 * V_MIN_BASE, "a_sw_min": 0.063 * sqrt(30) / 500 * 300}),
    ("DK", "shear", {**C70, "bars": "curtailed"}, {"nu_1": 0.45, "cot_theta": 2}),
    ("DK", "bending", {}, {"sigma_sd": 500 / 1.2}),
    ("DK", "torsion", {}, {"nu_t": 0.7 * 0.55, "f_ctd": 0.7 * F_CTM / 1.7}),
    ("FR", "shear", {}, {"v_min": 0.053 / 1.5 * V_MIN_BASE, "s_l_max": 337.5}),
    ("FR", "shear", {"member": "slab"}, {"v_min": 0.053 / 1.5 * V_MIN_BASE}),
    ("FR", "shear", {"member": "slab_with_redistribution"}, {"v_min": 0.34 / 1.5 * sqrt(30)}),
    ("FR", "shear", {"member": "wall"}, {"v_min": 0.35 / 1.5 * sqrt(30)}),
    ("FR", "shear", {"h": 250, "d": 210}, {"s_l_max": 189}),
    ("NL", "shear", {}, {"s_l_max": 300, "s_t_max": 337.5}),
    ("NL", "shear", {"h": 350, "d": 300}, {"s_l_max": 225}),
    ("NL", "shear", {"h": 350, "d": 300, "V_Ed": 20e3}, {"s_l_max": 300, "s_t_max": 500}),
    ("NL", "shear", {**DEEP, "V_Ed": 900e3}, {"s_t_max": 500}),
    ("SE", "shear", {}, {"f_cd": 20, "f_yd": 500 / 1.15, "nu_1": 0.528, "cot_theta": 2.5}),
    ("SE", "punching", {}, {"v_Rd_max": 1.6 * V_PUNCHING * U_1 / 1600}),
    ("SE", "punching", {"c_1": 120, "c_2": 120}, {"v_Rd_max": 0.5 * 0.528 * 20}),
    ("IT", "shear", {}, {"f_cd": 17, "nu_1": 0.5, "s_l_max": 337.5, "s_t_max": 300}),
    ("IT", "shear", C70, {"nu_1": 0.5}),
    ("IT", "shear", {"concrete": "C80/95"}, {"nu_1": 0.408}),
    ("IT", "bending", {}, {"f_cd": 17, "A_s_max": 6000}),
    ("PL", "shear", {}, {"f_cd": 30 / 1.4, "f_yd": 500 / 1.15, "C_Rd_c": 0.18 / 1.4, "cot_theta": 2}),
    ("PL", "bending", {}, {"f_cd": 30 / 1.4}),
    ("PL", "shear", ACCIDENTAL, {"f_cd": 25, "f_yd": 500}),
    ("PL", "torsion", {"T_Ed": 5e6}, {"cot_theta": 2, "f_ctd": 0.7 * F_CTM / 1.4}),
    ("PL", "interface_shear", {}, {"v_Rdi_max": 0.5 * 0.528 * 30 / 1.4}),
    ("EN", "shear", {"concrete": "C28/35"}, {"f_cd": 28 / 1.5, "nu_1": 0.5328}),
    ("UK", "bending", {"concrete": "C32/40"}, {"f_cd": 0.85 * 32 / 1.5, "A_s_min": 0.078 * 32 ** (2 / 3) * 270}),
    ("DE", "interface_shear", {"surface": "indented"}, {"c": 0.5, "nu": 0.7}),
    ("DE", "interface_shear", {"surface": "smooth", **C70}, {"c": 0.2, "nu": 0.2 * 0.96}),
    ("DE", "interface_shear", {"surface": "very_smooth"}, {"c": 0, "nu": 0}),
    ("DE", "punching", {"c_1": 110, "c_2": 110}, {"C_Rd_c": 0.12 * 0.8}),
    ("UK", "interface_shear", C70, {"v_Rdi_max": 0.5 * 0.48 * 50 / 1.5, "f_ctd": 0.14 * 50 ** (2 / 3)}),
    ("UK", "flange_shear", HOGGING_FLANGE, {"cot_theta_f": 1.25}),
    ("SE", "shear", {"concrete": "C100/115"}, {"f_cd": 100 / 1.5, "nu_1": 0.36}),
    ("SE", "interface_shear", {}, {"v_Rdi_max": 0.5 * 0.528 * 20}),
    ("IT", "torsion", {}, {"nu_t": 0.5, "f_ctd": 0.7 * F_CTM / 1.5}),
    ("IT", "interface_shear", {}, {"v_Rdi_max": 0.5 * 0.5 * 17}),
    ("FR", "bending", {"N_Ed": 1e3}, {"f_cd": 20, "A_s_min": 0.26 * F_CTM / 500 * 300 * 450}),
    ("FR", "torsion", {}, {"nu_t": 0.528, "v_min": 0.053 / 1.5 * V_MIN_BASE}),
    ("FR", "interface_shear", {"sigma_n": -0.1}, {"v_Rdi_max": 0.5 * 0.528 * 20}),
    ("NL", "shear", {"h": 250, "d": 180, "alpha": 45, "V_Ed": 100e3}, {"s_l_max": 270}),
    ("NL", "bending", BLOCK, {"A_s_min": block_steel(F_CTM * 300 * 500**2 / 6)}),
    ("NL", "bending", {**BLOCK, "M_Ed": -10e6}, {"A_s": 1.25 * block_steel(10e6)}),
    ("NL", "bending", {**BLOCK, "M_Ed": 10e6, "N_Ed": -1e3}, {"A_s": block_steel(F_CTM * 300 * 500**2 / 6)}),
    ("NL", "bending", {**BLOCK, **WIDE_T, "M_Ed": -180e6}, {"A_s_min": block_steel(F_CTM * I_T / (1350 / 7))}),
    ("DK", "interface_shear", C70, {"v_Rdi_max": 0.5 * 0.35 * 70 / 1.45}),
    # Friction alone; the steel that makes the cohesion count; and more than that
    ("DK", "interface_shear", joint(0.2), {"a_s_req": 0.2 / DK_PER_AREA, "v_Rdi": 0.2}),
    ("DK", "interface_shear", joint(0.6), {"a_s_req": DK_THRESHOLD}),
    ("DK", "interface_shear", joint(1.5), {"a_s_req": (1.5 - DK_COHESION) / DK_PER_AREA, "v_Rdi": 1.5}),
    ("DK", "interface_shear", {**joint(0.6), "a_s_prov": 0.29}, {"v_Rdi": 0.29 * DK_PER_AREA}),
    ("DK", "interface_shear", {**joint(0.6), "a_s_prov": 0.3}, {"v_Rdi": DK_COHESION + 0.3 * DK_PER_AREA}),
    ("DK", "interface_shear", {**joint(0.6), "sigma_n": 0.5}, {"a_s_req": 0, "v_Rdi": DK_COHESION + 0.35}),
    ("ES", "shear", ACCIDENTAL, {"f_cd": 30 / 1.3, "f_yd": 500}),
    ("ES", "shear", {}, {"cot_theta": 2, "v_min": 0.035 * V_MIN_BASE}),
    ("ES", "shear", {"V_Ed": STRUT * 1.5 / 3.25}, {"cot_theta": 1.5}),
    ("ES", "shear", {"V_Ed": STRUT}, {"cot_theta": 1, "V_Rd_max": STRUT / 2}),
    ("ES", "shear", {"V_Ed": STRUT * 1.8 / 1.64, "alpha": 45}, {"cot_theta": 0.8}),
    ("ES", "shear", {"V_Ed": STRUT * 2, "alpha": 45}, {"cot_theta": 0.5, "V_Rd_max": STRUT * 1.2}),
    ("ES", "torsion", {"V_Ed": STRUT * 1.8 / 1.64, "alpha": 45, "T_Ed": 0}, {"cot_theta": 0.8}),
    ("ES", "torsion", {"T_Ed": 200e6}, {"cot_theta": 1}),
    ("ES", "flange_shear", {}, {"cot_theta_f": 2}),
    ("ES", "bending", {}, {"A_s_min": 300 * 500**2 / 6 * 1.1 * F_CTM / (400 * F_YD)}),
    ("ES", "bending", DEEP, {"A_s_min": 300 * 1100**2 / 6 * F_CTM / (880 * F_YD)}),
    ("ES", "bending", WIDE_T, {"A_s_min": I_T / (2150 / 7) * 1.1 * F_CTM / (400 * F_YD)}),
    ("IT-NTC", "shear", {}, {"f_cd": 17, "f_yd": F_YD, "nu_1": 0.5, "a_sw_min": 0.45, "s_l_max": 1000 / 3}),
    ("IT-NTC", "shear", {"concrete": "C90/105", "alpha": 45, "d": 400}, {"nu": 0.5, "a_sw_min": 0.45, "s_l_max": 320}),
    ("IT-NTC", "shear", {"N_Ed": -255e3}, {"alpha_cw": 1.1}),
    ("IT-NTC", "shear", {"N_Ed": -1020e3}, {"alpha_cw": 1.25}),
    ("IT-NTC", "shear", {"N_Ed": -2040e3}, {"alpha_cw": 0.5}),
    ("IT-NTC", "shear", {"N_Ed": 10e3, "V_Ed": 20e3, "member": "slab"}, {"alpha_cw": 1, "V_Rd_c": 0, "a_sw": 0.45}),
    ("IT-NTC", "torsion", {**BOX, "b_w": 600, "t_wall": 300}, {"t_ef": 300}),
    ("IT-NTC", "torsion", {"N_Ed": -1020e3, "cot_theta": 1}, {"T_Rd_max": 8.5 * 206.25 * 406.25 * 93.75}),
    ("IT-NTC", "torsion", {"N_Ed": -2040e3, "cot_theta": 1}, {"T_Rd_max": 4.25 * 206.25 * 406.25 * 93.75}),
    ("IT-NTC", "torsion", {"V_Ed": 0, "T_Ed": 1e6}, {"a_sw_T": 1e6 / (2 * 206.25 * 406.25 * F_YD * 2.5)}),
    ("BE", "bending", {"N_Ed": 1e3}, {"f_cd": 17}),
    ("BE", "shear", {"N_Ed": -100e3}, {"f_cd": 20, "cot_theta": 2, "nu_1": 0.528}),
    ("BE", "interface_shear", {}, {"v_Rdi_max": 0.5 * 0.528 * 20}),
    ("CZ", "shear", DEEP, {"s_l_max": 400}),
    ("CZ", "shear", {}, {"s_l_max": 337.5, "cot_theta": 2.5}),
    ("SK", "shear", {**DEEP, **ACCIDENTAL}, {"s_l_max": 400, "f_cd": 25}),
    ("RO", "shear", ACCIDENTAL, {"f_cd": 20, "f_yd": F_YD}),
]


@pytest.mark.parametrize(("annex", "check", "changes", "expected"), VALUES)
def test_national_values(annex, check, changes, expected):
    result = run(check, {**PLAIN[check], **changes}, annex)
    assert {name: number(result, name) for name in expected} == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("annex", "k_max", "beta"), [("EN", 1.5, 1.15), ("DE", 1.4, 1.1), ("UK", 2, 1.15), ("SE", 1.6, 1.15)]
)
def test_the_most_that_links_can_add(annex, k_max, beta):
    limit = k_max * V_PUNCHING * U_1 * 220 / beta
    passes = [run("punching", {**PLAIN["punching"], "V_Ed": limit * share}, annex).ok for share in (0.999, 1.001)]
    assert passes == [True, False]


@pytest.mark.parametrize(
    ("check", "annex"),
    [(check, annex) for check in COVERED for annex in COVERED["shear"] if annex not in COVERED[check]],
)
def test_a_check_with_unknown_values_is_refused_by_name(check, annex):
    with pytest.raises(clausewise.InputError, match=f"{annex} does not cover the check {check}"):
        run(check, PLAIN[check], annex)


@pytest.mark.parametrize(
    ("annex", "check", "changes", "named"),
    [
        ("EN", "shear", {"concrete": "C100/115"}, "f_ck|concrete"),
        ("DE", "bending", {"steel": "B550B"}, "inclined"),
        ("DE", "punching", {"c_1": 700, "c_2": 700}, "reduced control perimeter"),
        ("DE", "punching", {"c_1": 500, "c_2": 240}, "reduced control perimeter"),
        ("DK", "shear", ACCIDENTAL, "accidental"),
        ("DK", "shear", {"steel": "B500A"}, "class B or C"),
        ("DK", "bending", INCLINED, "steel_branch"),
        ("FR", "shear", {"N_Ed": 1e3}, "tension"),
        ("IT", "bending", INCLINED, "steel_branch"),
        ("PL", "bending", INCLINED, "steel_branch"),
        *((annex, "bending", INCLINED, "steel_branch") for annex in ("FR", "BE", "CZ", "SK")),
        ("FR", "torsion", {"N_Ed": 1e3}, "tension"),
        ("BE", "shear", {"N_Ed": 1e3}, "tension"),
        ("DK", "interface_shear", {"surface": "smooth"}, "rough joint only"),
        ("IT-NTC", "bending", ACCIDENTAL, "accidental"),
        ("RO", "shear", {"steel": "B550B"}, "yield strength"),
        ("RO", "shear", {"steel_stirrups": "B550B"}, "yield strength"),
    ],
)
def test_an_unknown_situation_is_refused_by_name(annex, check, changes, named):
    with pytest.raises(clausewise.InputError, match=named):
        run(check, {**PLAIN[check], **changes}, annex)


@pytest.mark.parametrize(
    ("annex", "check", "changes", "named"),
    [
        ("DE", "shear", {"steel": "B550B"}, "B500"),
    ],
)
def test_an_unknown_or_assumed_value_is_warned_of(annex, check, changes, named):
    assert named in warnings(run(check, {**PLAIN[check], **changes}, annex))


@pytest.mark.parametrize(
    ("annex", "check", "changes", "named"),
    [
        ("DE", "torsion", BOX, "wall_steel"),
        ("DK", "shear", {}, "curtailed"),
        ("DK", "torsion", {}, "S_Ed / S_Rd"),
        ("NL", "bending", {"N_Ed": -50e3}, "A_s_min"),
        ("ES", "bending", {"N_Ed": 50e3}, "A_s_min"),
    ],
)
def test_a_national_rule_that_lacks_an_input_is_named_as_not_verified(annex, check, changes, named):
    assert named in not_verified(run(check, {**PLAIN[check], **changes}, annex))


def test_the_danish_angle_is_not_verified_when_the_steel_has_no_class():
    assert "class B or C" in not_verified(run("shear", {**without(PLAIN["shear"], "steel"), "f_yk": 500}, "DK"))


def test_a_thin_british_web_carries_200_b_w_squared():
    thin = {**PLAIN["shear"], "h": 3000, "d": 2900, "b_w": 60, "A_sl": 600}
    assert [run("shear", {**thin, "V_Ed": force}, "UK").ok for force in (720e3, 721e3)] == [True, False]


@pytest.mark.parametrize("annex", ["CZ", "SK"])
def test_czech_and_slovak_bars_lie_one_and_a_half_diameters_apart(annex):
    # Four bars of 25 mm, 37.5 mm apart and 40 mm from each side, take 292.5 mm.
    layer = {"concrete": "C30/37", "steel": "B500B", "h": 500, "bars_bottom": "4Ø25", "d_bottom": 450, "c_side": 40}
    assert [run("resistance", {**layer, "b": b, "M_Ed": 1e8}, annex).ok for b in (293, 292)] == [True, False]


@pytest.mark.parametrize("annex", ["FR", "NL", "SE", "IT", "PL", "ES", "IT-NTC", "BE", "CZ", "SK", "RO"])
def test_a_plain_case_draws_no_warning(annex):
    for check in ("shear", "bending", "torsion"):
        assert warnings(run(check, without(PLAIN[check], "c_vl"), annex)) == ""


@pytest.mark.parametrize("check", ["shear", "torsion"])
def test_the_spanish_strut_may_be_given_from_a_half_to_two(check):
    case = {**PLAIN[check], "V_Ed": 100e3}
    assert [run(check, {**case, "cot_theta": cot}, "ES").ok for cot in (0.49, 0.5, 2, 2.01)] == [
        False,
        True,
        True,
        False,
    ]


@pytest.mark.parametrize(
    ("annex", "check", "changes", "unstated", "memory"),
    [
        ("EN", "punching", {}, "", ""),
        ("DE", "shear", {}, "", ""),
        ("DE", "bending", {}, "", ""),
        ("DE", "bending", {"M_Ed": 400e6, "d_2": 50}, "", "A_s_both"),
        ("DE", "flange_shear", {}, "", ""),
        ("DE", "flange_shear", HOGGING_FLANGE, "", "cot_theta_f_max"),
        ("DE", "torsion", BOX, "", ""),
        ("DE", "torsion", {**BOX, "wall_steel": "outer_face"}, "", "t_ef"),
        ("DE", "interface_shear", {"surface": "indented"}, "", ""),
        ("DE", "interface_shear", {}, "", "c nu_surface"),
        ("DE-bridges", "flange_shear", HOGGING_FLANGE, "", "cot_theta_f_max"),
        ("UK", "shear", {}, "", ""),
        ("UK", "flange_shear", {}, "", "cot_theta_f_min"),
        ("UK", "flange_shear", HOGGING_FLANGE, "", "cot_theta_f_max cot_theta_f_min"),
        ("DK", "interface_shear", {}, "", "alpha_ct"),
        ("FR", "bending", {}, "A_s_max", ""),
        ("PL", "shear", {}, "alpha_cw nu_1 s_l_max s_t_max", "k_1"),
        ("CZ", "shear", {}, "alpha_cw k_1 nu_1 rho_w_min s_t_max", ""),
        ("ES", "punching", {}, "", ""),
        ("RO", "punching", {}, "k_max k_out", ""),
    ],
)
def test_a_result_names_what_is_unstated_or_from_memory_on_its_path(annex, check, changes, unstated, memory):
    evidence = run(check, {**PLAIN[check], **changes}, annex).evidence
    names = {kind: sorted(id_.partition(".")[2] for id_ in ids) for kind, ids in evidence.items()}
    assert names == {"unstated": unstated.split(), "memory": memory.split()}


def test_the_separate_calculation_knows_what_each_annex_covers():
    shipped = {rules.annex.id: rules.annex.covers for rules in known_rule_sets() if rules.chain[0].id == "EN"}
    assert sorted(shipped) == sorted(ANNEXES)
    for check, annexes in COVERED.items():
        assert sorted(annexes) == sorted(annex for annex, covers in shipped.items() if check in covers), check


def is_published(path, case):
    source = case.get("source", "")
    is_our_own = path.parent.name in ("corrections", "worked") or source.startswith(("Computed", "Our own"))
    # No institute or vendor has published an example of the 2023 edition.
    is_informal = path.parent.name == "edition-2023"
    return (
        bool(source)
        and not is_our_own
        and not is_informal
        and "not a benchmark" not in source
        and "(a peer's" not in source
    )


@pytest.mark.slow
def test_an_annex_is_verified_exactly_where_a_published_case_shows_it():
    cases = {path: yaml.safe_load(path.read_bytes()) for path in CASES}
    shown = {(case["annex"], case["check"]) for path, case in cases.items() if is_published(path, case)}
    assert {(rules.annex.id, check) for rules in known_rule_sets() for check in rules.annex.verified} == shown
