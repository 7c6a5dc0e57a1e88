"""What must hold for any input, and the edges."""

from itertools import pairwise

import numpy as np
import pytest

import clausewise
from checks.cases import BENDING, COVERED, FLANGE, PLAIN, SHEAR, random_cases, without
from checks.product import UNITS, differences, many, number, one, reference, result_names, run, with_units

both_annexes = pytest.mark.parametrize("annex", ["EN", "DE"])
STEEL = {"shear": "a_sw", "torsion": "a_sw", "interface_shear": "a_s_req", "punching": "A_sw"}
OTHER_UNITS = [
    {"mm": "m", "mm^2": "cm^2", "mm^2/mm": "cm^2/m", "N": "MN", "N*mm": "kN*m", "MPa": "kN/cm^2", "deg": "rad"},
    {"mm": "inch", "mm^2": "ft^2", "mm^2/mm": "inch^2/ft", "N": "kip", "N*mm": "kip*ft", "MPa": "psi", "deg": "deg"},
]


def free_cases(check, annex, count):
    """Random cases that leave the angle and the steel to the design."""
    cases = random_cases(check, annex, count, seed=2)
    return [without(case, "cot_theta", "V_Ed_red", "a_sw_prov", "a_s_prov") for case in cases]


@pytest.mark.slow
@both_annexes
@pytest.mark.parametrize("check", COVERED)
def test_units_do_not_matter_even_on_a_limit(check, annex):
    on_limits = {**without(PLAIN[check], "concrete"), "f_ck": 50}
    if "d" in on_limits:
        on_limits |= {"d": 600} if check == "punching" else {"d": 600, "h": 660}
    if check in ("shear", "interface_shear"):
        on_limits["alpha"] = 45
    for case in [on_limits, *random_cases(check, annex, 4, seed=3)]:
        expected = reference(check, case, annex)
        if expected["status"] == "invalid":
            continue
        for units in OTHER_UNITS:
            inputs = {n: v.to(units[UNITS[n]]) if n in UNITS else v for n, v in with_units(case).items()}
            result = clausewise.run(check, inputs, annex=annex)
            ours = {name: number(result, name) for name in result_names([expected])}
            assert not differences({**ours, "status": "ok" if result.ok else "fails"}, expected), inputs


@pytest.mark.parametrize("f_ck", ["50 MPa", "5 kN/cm^2", "0.05 GPa", "50000 kPa", "50000 kN/m^2"])
def test_c50_written_in_any_unit_is_normal_strength(f_ck):
    result = clausewise.run("bending", {**with_units(without(BENDING, "concrete")), "f_ck": f_ck}, annex="EN")
    assert number(result, "xi_lim") == 0.45


@pytest.mark.slow
@both_annexes
@pytest.mark.parametrize(("check", "force"), [*((check, "V_Ed") for check in STEEL), ("torsion", "T_Ed")])
def test_the_sign_of_the_force_does_not_matter(check, force, annex):
    cases = free_cases(check, annex, 150)
    names = result_names([reference(check, case, annex) for case in cases])
    assert many(check, cases, annex, names) == many(check, [{**c, force: -c[force]} for c in cases], annex, names)


@both_annexes
@pytest.mark.parametrize(("check", "force"), [*((check, "V_Ed") for check in STEEL), ("torsion", "T_Ed")])
def test_more_force_never_needs_less_steel_nor_mends_a_failure(check, force, annex):
    factors, cases = np.geomspace(0.05, 8, 50), free_cases(check, annex, 40)
    rows = many(check, [{**case, force: case[force] * f} for case in cases for f in factors], annex, [STEEL[check]])
    rises = 0
    for index, case in enumerate(cases):
        for less, more in pairwise(rows[index * len(factors) : (index + 1) * len(factors)]):
            if more["status"] == "ok":
                assert less["status"] == "ok", case
                assert more[STEEL[check]] >= less[STEEL[check]] * (1 - 1e-9), case
                rises += more[STEEL[check]] > less[STEEL[check]]
    assert rises > 100


@pytest.mark.slow
@both_annexes
@pytest.mark.parametrize(
    ("check", "provided"), [("shear", "a_sw_prov"), ("torsion", "a_sw_prov"), ("interface_shear", "a_s_prov")]
)
def test_the_designed_steel_passes_and_one_percent_less_fails(check, provided, annex):
    cases, steel = free_cases(check, annex, 300), STEEL[check]
    designs = zip(cases, many(check, cases, annex, [steel]), strict=True)
    designs = [(case, row[steel]) for case, row in designs if row["status"] == "ok" and row[steel] > 0]
    assert len(designs) > 50
    for share, status in ((1, "ok"), (0.99, "fails")):
        rows = many(check, [{**case, provided: share * amount} for case, amount in designs], annex, [steel])
        assert {row["status"] for row in rows} == {status}


@pytest.mark.parametrize(("annex", "cot_theta", "rho_w"), [("EN", 2.5, 0.000876), ("DE", 3, 0.000927)])
def test_no_shear_needs_the_least_stirrups(annex, cot_theta, rho_w):
    ours = one("shear", {**SHEAR, "V_Ed": 0}, annex, ["cot_theta", "a_sw_req", "a_sw"])
    assert ours == {"status": "ok", "cot_theta": cot_theta, "a_sw_req": 0, "a_sw": pytest.approx(300 * rho_w, rel=1e-3)}


@pytest.mark.parametrize("factor", [1 - 1e-12, 1, 1 + 1e-12])
def test_the_pole_of_the_german_angle_limit(factor):
    V_Rd_cc = 0.24 * 30 ** (1 / 3) * 300 * 390
    assert one("shear", {**SHEAR, "V_Ed": V_Rd_cc * factor}, "DE", ["cot_theta"]) == {"status": "ok", "cot_theta": 3}


@pytest.mark.parametrize(("annex", "cot_theta", "z"), [("EN", 2.5, 405), ("DE", 1, 390)])
def test_heavy_tension_leaves_all_to_the_stirrups(annex, cot_theta, z):
    ours = one("shear", {**SHEAR, "N_Ed": 2000e3}, annex, ["V_Rd_c", "cot_theta", "a_sw_req"])
    a_sw_req = pytest.approx(250e3 / (z * 500 / 1.15 * cot_theta))
    assert ours == {"status": "ok", "V_Rd_c": 0, "cot_theta": cot_theta, "a_sw_req": a_sw_req}


@both_annexes
def test_no_moment_needs_no_steel_beyond_the_least(annex):
    ours = one("bending", {**BENDING, "M_Ed": 0}, annex, ["A_s1", "A_s2", "z", "A_s", "A_s_min"])
    assert (ours["status"], ours["A_s1"], ours["A_s2"], ours["z"]) == ("ok", 0, 0, 450)
    assert ours["A_s"] == ours["A_s_min"] > 0
    assert one("flange_shear", {**FLANGE, "M_Ed_2": 0}, annex, ["a_sf"]) == {"status": "ok", "a_sf": 0}


@pytest.mark.parametrize(
    ("check", "annex", "angle", "inside", "outside"),
    [
        ("shear", "EN", "cot_theta", (1, 2.5), (0.99, 2.51)),
        ("shear", "DE", "cot_theta", (1, 1.84), (0.99, 1.85)),  # 1.2 / (1 − 87.25 / 250) = 1.843
        ("torsion", "EN", "cot_theta", (1, 2.5), (0.99, 2.51)),
        ("flange_shear", "EN", "cot_theta_f", (1, 2), (0.99, 2.01)),
    ],
)
def test_a_given_angle_fails_outside_its_limits(check, annex, angle, inside, outside):
    statuses = [one(check, {**PLAIN[check], angle: value}, annex, [])["status"] for value in (*inside, *outside)]
    assert statuses == ["ok", "ok", "fails", "fails"]


@both_annexes
@pytest.mark.parametrize(
    ("check", "overload", "amounts"),
    [
        ("shear", {"V_Ed": 800e3}, ["a_sw_req", "a_sw"]),
        ("torsion", {"T_Ed": 120e6}, ["a_sw_req", "a_sw_T", "a_sw", "A_sl_T"]),
        ("flange_shear", {"delta_x": 400}, ["a_sf_V", "a_sf"]),
        ("interface_shear", {"V_Ed": 800e3}, ["a_s_req"]),
        ("punching", {"V_Ed": 1500e3}, ["A_sw"]),
    ],
)
def test_a_crushed_strut_offers_no_steel(check, overload, amounts, annex):
    assert one(check, {**PLAIN[check], **overload}, annex, amounts) == {"status": "fails", **dict.fromkeys(amounts)}


@both_annexes
def test_rounding_does_not_fail_a_strut_that_sets_the_angle(annex):
    limit = reference("shear", SHEAR, annex)["V_Rd_max_45"]
    rows = many("shear", [{**SHEAR, "V_Ed": V} for V in np.linspace(0.7, 1, 500) * limit], annex, ["cot_theta"])
    assert {row["status"] for row in rows} == {"ok"}
    assert not run("shear", {**SHEAR, "V_Ed": limit * 1.00001}, annex).ok
