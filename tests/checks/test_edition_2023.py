"""The values of the 2023 edition, against the separate calculation and against structuralcodes."""

from functools import cache
from random import Random

import pytest
from structuralcodes.codes import ec2_2023

import clausewise
from checks import cases
from checks.cases import sometimes, without
from checks.product import differences, many, not_verified, one, result_names, run, warnings
from checks.reference import edition_2023
from checks.reference.common import Refused
from checks.test_resistance import sections

EDITION = "EN-2023"
BRANCHES = {
    "bending": "block inclined steel_strain_governs tension compression compression_steel high_strength hogging "
    "minimum_governs beyond_4_percent tie",
    "shear": "v_min_governs chord_yields short_span k_vp_least crushed bare_slab too_little angle_outside inclined "
    "strut_sets_angle flatter steeper class_A minimum_governs",
    "flange_shear": "tension_flange no_steel flattest crushed strut_sets_angle",
    "interface_shear": "very_smooth smooth rough very_rough indented tension no_steel crushed too_little shallow "
    "lifted_by_steel",
    "punching": "interior edge corner round long_side capped tension short_span v_min_saves no_links links crushed "
    "studs thick_legs too_little eta_s_capped outer",
}


def new_inputs(check, case, rng):
    d = case.get("d", 0)
    if check == "shear":
        moment = case["V_Ed"] * d * rng.uniform(-6, 6)
        return sometimes(rng, 0.6, M_Ed=moment) | sometimes(rng, 0.3, x=rng.uniform(0.1, 0.35) * d)
    if check == "flange_shear":
        return {"T_Ed": rng.choice([0] * 30 + [1e6]), "a_st_min": rng.choice([0, rng.uniform(0.1, 0.8)])}
    if check == "interface_shear":
        surface, alpha = rng.choice(list(edition_2023.JOINTS)), rng.choice([90, rng.uniform(33, 90)])
        return {"surface": surface, "alpha": alpha, "key_share": rng.uniform(0.4, 0.8)}
    if check == "punching":
        links = {
            "A_sw_prov": rng.uniform(0, 0.02) * d**2,
            "phi_w": rng.uniform(8, 20),
            "s_0": rng.uniform(0.3, 0.5) * d,
        }
        return {
            "a_p": rng.uniform(0.5, 14) * d, "link_system": rng.choice(["links", "studs"]),
            **sometimes(rng, 0.4, **links), **sometimes(rng, 0.5, c_v=rng.uniform(15, 50)),
        }  # fmt: skip
    return {}


def with_materials(case, rng):
    return {
        **case, "loading": rng.choice(["early", "late"]), "D_lower": rng.uniform(7.5, 32),
        **sometimes(rng, 0.1, concrete="C100/115"),
    }  # fmt: skip


def reference(check, case):
    try:
        return getattr(edition_2023, check)(case)
    except Refused as refusal:
        return {"status": "invalid", "reached": {f"refused: {refusal}"}}


@cache
def sample(check):
    rng = Random(check)
    drawn = [without(case, "sigma_cd", "strut_angle_from") for case in cases.random_cases(check, "EN", 500, seed=2023)]
    drawn = [with_materials(case | new_inputs(check, case, rng), rng) for case in drawn]
    expected = [reference(check, case) for case in drawn]
    return drawn, expected, many(check, drawn, EDITION, result_names(expected))


@pytest.mark.slow
@pytest.mark.parametrize("check", BRANCHES)
def test_against_the_separate_calculation(check):
    drawn, expected, ours = sample(check)
    for case, row, wanted in zip(drawn, ours, expected, strict=True):
        assert not differences(row, wanted), case
    assert set(BRANCHES[check].split()) - set().union(*(row["reached"] for row in expected)) == set()


@pytest.mark.slow
@pytest.mark.parametrize("check", BRANCHES)
def test_a_single_run_agrees_in_every_branch(check):
    drawn, expected, _ = sample(check)
    for index in {label: index for index, row in enumerate(expected) for label in row["reached"]}.values():
        row = one(check, drawn[index], EDITION, result_names([expected[index]]))
        assert not differences(row, expected[index]), drawn[index]


@pytest.mark.slow
def test_resistance_against_a_fibre_calculation():
    rng = Random("resistance")
    drawn = [
        with_materials({**case, "N_Ed": 0.6 * case["N_Ed"]}, rng) | sometimes(rng, 0.3, stress_block="rectangular")
        for case in sections(60)
    ]
    drawn = [case | {"D_lower": 16} for case in drawn]
    for case, ours in zip(drawn, many("resistance", drawn, EDITION, ["M_Rd", "N_Rd_c"]), strict=True):
        expected = edition_2023.resistance(case)
        assert ours["N_Rd_c"] == pytest.approx(expected["N_Rd_c"], rel=1e-6), case
        assert ours["M_Rd"] == pytest.approx(expected["M_Rd"], abs=1e-5 * expected["N_Rd_c"] * case["h"]), case


def test_the_materials_agree_with_structuralcodes(annex):
    names = ["f_ctm", "E_cm", "eta_cc", "k_tc", "f_cd", "f_yd", "eps_ud", "eps_c2", "eps_cu2", "n", "k_t", "eps_uk"]
    showing_all = annex(f"results: {{bending: [{', '.join(names)}]}}", extends=EDITION)
    rng = Random("materials")
    drawn = [
        {
            **without(cases.BENDING, "concrete", "steel"), "M_Ed": 5e7, "f_ck": rng.uniform(12, 100),
            "f_yk": rng.uniform(400, 700), "ductility": rng.choice("ABC"), "loading": rng.choice(["early", "late"]),
            "situation": rng.choice(["persistent", "accidental"]),
        }
        for _ in range(300)
    ]  # fmt: skip
    for case, ours in zip(drawn, many("bending", drawn, showing_all, names), strict=True):
        f_ck, steel = case["f_ck"], ec2_2023.reinforcement_duct_props(case["f_yk"], case["ductility"])
        gamma_c, gamma_s = (1.5, 1.15) if case["situation"] == "persistent" else (1.15, 1.0)
        k_tc = ec2_2023.k_tc(t_ref=28, t0=120 if case["loading"] == "late" else 28, strength_dev_class="CN")
        expected = {
            "f_ctm": ec2_2023.fctm(f_ck), "E_cm": ec2_2023.Ecm(ec2_2023.fcm(f_ck)), "eta_cc": ec2_2023.eta_cc(f_ck),
            "k_tc": k_tc, "f_cd": ec2_2023.fcd(f_ck, ec2_2023.eta_cc(f_ck), k_tc, gamma_c),
            "f_yd": ec2_2023.fyd(case["f_yk"], gamma_s), "eps_ud": ec2_2023.eps_ud(steel["epsuk"], gamma_s),
            "eps_c2": ec2_2023.eps_c2(), "eps_cu2": ec2_2023.eps_cu2(), "n": ec2_2023.n_parabolic_rectangular(),
            "k_t": steel["ftk"] / case["f_yk"], "eps_uk": steel["epsuk"], "status": "ok",
        }  # fmt: skip
        assert not differences(ours, expected, 1e-9), case


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "changes", "words"),
    [
        ("shear", {"alpha_cc": 0.85}, "alpha_cc: .* k_tc"),
        ("bending", {"alpha_ct": 1}, "has no alpha_ct"),
        ("shear", {"a_v": 300}, "a_v: Loads close to a support are not covered"),
        ("shear", {"V_Ed_av": 1e5}, "V_Ed_av: Loads close"),
        ("shear", {"stirrup_stress": "reduced"}, "no stronger strut"),
        ("shear", {"sigma_cp": -2}, "Give N_Ed"),
        ("shear", {"sigma_cd": -2}, "not borne out"),
        ("shear", {"D_lower": 4}, "outside the standard"),
        ("flange_shear", {"T_Ed": 1e6}, "Torsion is not covered"),
        ("interface_shear", {"surface": "indented"}, "key_share: This input is missing"),
        ("punching", {"M_Ed_c1": 5e7}, "Give beta instead"),
        ("punching", {"M_Ed_c2": 5e7}, "Give beta instead"),
        ("punching", {"u_1": 3000}, "Give b_05 instead"),
        ("punching", {"u_0": 1000}, "Give b_05 instead"),
        ("punching", {"b_05": 1500}, "give b_0 as well"),
        ("punching", {"beta": 1.0}, "1.05 at least"),
        ("punching", {"rho_l": 0}, "must be above 0"),
        ("punching", {"V_Ed": 750e3, "n_r": 2}, "depends on c_v"),
        ("interface_shear", {"c": 0}, "Give c_v1 instead"),
    ],
)
def test_refusals(check, changes, words):
    with pytest.raises(clausewise.InputError, match=words):
        run(check, cases.PLAIN[check] | changes, EDITION)


@pytest.mark.parametrize(
    ("check", "changes", "words"),
    [
        ("shear", {}, "D_lower is not given"),
        ("bending", {"stress_block": "rectangular"}, "from memory"),
        ("bending", {"A_s_prov": 6100}, "sets no limit"),
    ],
)
def test_warnings(check, changes, words):
    result = run(check, cases.PLAIN[check] | changes, EDITION)
    assert result.ok
    assert words in warnings(result)


def test_shear_in_tension_without_its_moment_is_not_fully_verified():
    assert "without M_Ed" in not_verified(run("shear", cases.PLAIN["shear"] | {"N_Ed": 20e3}, EDITION))


def test_without_a_ductility_class_the_stirrups_are_of_class_a_and_the_inclined_branch_is_refused():
    result = run("shear", without(cases.SHEAR, "steel") | {"f_yk": 500}, EDITION)
    assert (result["cot_theta_max"], "A is taken" in warnings(result)) == (2.0, True)
    assert run("shear", cases.SHEAR | {"steel_stirrups": "B500A"}, EDITION)["cot_theta_max"] == 2.0
    with pytest.raises(clausewise.InputError, match="steel: This input is missing"):
        run("bending", without(cases.BENDING, "steel") | {"f_yk": 500, "steel_branch": "inclined"}, EDITION)


def test_a_tension_across_a_joint_needs_steel_of_its_own():
    # 1 MPa on 300 mm takes 300 / 434.8 = 6.9 cm²/m, and the shear 100e3 / 450 / (0.7 · 434.8) = 7.3.
    joint = {"concrete": "C30/37", "steel": "B500B", "surface": "rough", "b_i": "300 mm", "z": "450 mm"}
    joint |= {"V_Ed": "100 kN", "sigma_n": "1 MPa tension"}
    designed = clausewise.run("interface_shear", joint, EDITION)
    assert designed.to_provide == ["a_s_req", "a_s_tie"]
    assert designed["a_s_tie"].magnitude == pytest.approx(6.9)
    passes = [clausewise.run("interface_shear", joint | {"a_s_prov": f"{a} cm2/m"}, EDITION).ok for a in (14.1, 14.3)]
    assert passes == [False, True]


def test_a_punching_stress_does_not_stand_in_for_the_force():
    with pytest.raises(clausewise.InputError, match="Give V_Ed instead"):
        run("punching", cases.without(cases.PLAIN["punching"], "V_Ed") | {"v_Ed": 0.9}, EDITION)
