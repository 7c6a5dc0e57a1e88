"""The known ways to get the checks of serviceability and detailing wrong, and the ends of their ranges."""

from math import sqrt

import pytest
from pytest import approx

import clausewise
from checks.cases import without
from checks.product import number, run, warnings, with_units
from checks.service_cases import ANCHORAGE, COVER, CRACK_STEEL, CRACKING, CREEP, CURVATURE, FLANGE_WIDTH, SPAN_DEPTH

# C30/37
F_CTM, E_CM = 2.89647, 32836.6
TIE = {**CRACKING, "A_s2": 1257, "d_2": 50, "M_qp": 0, "N_qp": 500e3}
MIDDLE = {**CRACKING, "d": CRACKING["h"] / 2, "s": 100, "M_qp": 0, "N_qp": 300e3}
RAFT = {**CRACK_STEEL, "h": 1500, "d": 1450, "phi": 20, "action": "tension"}
LIGHT_SLAB = {**SPAN_DEPTH, "A_s_req": 300}


def value(name, check, case, annex="EN"):
    return number(run(check, case, annex), name)


def test_drying_takes_the_notional_size_to_the_power_of_one_and_a_half():
    assert value("beta_ds", "creep", {**CREEP, "h_0": 400, "t": 107}) == approx(100 / (100 + 0.04 * 8000))


def test_the_cement_adjusts_the_age_in_the_notional_creep_only():
    slow, rapid = ({**CREEP, "t_0": 3, "t": 30, "cement": cement} for cement in "SR")
    assert value("beta_c", "creep", slow) == value("beta_c", "creep", rapid)
    assert value("phi_0", "creep", slow) > 1.3 * value("phi_0", "creep", rapid)


def test_tension_stiffening_takes_the_modulus_without_creep():
    assert value("alpha_e", "cracking", CRACKING) == approx(200_000 / E_CM, rel=1e-5)
    assert value("alpha_eff", "cracking", CRACKING) == approx(3 * 200_000 / E_CM, rel=1e-5)


@pytest.mark.parametrize("N", [150e3, -400e3])
def test_the_neutral_axis_balances_the_axial_force(N):
    result = run("cracking", {**CRACKING, "N_qp": N}, "EN")
    x, sigma_c, sigma_s = (number(result, name) for name in ("x", "sigma_c", "sigma_s"))
    steel, concrete = 1257 * sigma_s, 300 * x * sigma_c / 2
    assert steel - concrete == approx(N)
    assert steel * 200 + concrete * (250 - x / 3) == approx(110e6)


def test_the_german_effective_depth_grows_half_as_fast_in_bending_as_in_tension():
    deep = {"h": 1200, "d": 1150}
    assert value("h_c_ef", "cracking", {**CRACKING, **deep}, "DE") == approx(2 * 50 + 0.05 * 1200)
    assert value("h_c_ef", "cracking", {**TIE, **deep}, "DE") == approx(2 * 50 + 0.1 * 1200)


def test_k_t_is_that_of_the_load_and_not_that_of_the_steel():
    assert value("k_t", "cracking", CRACKING) == 0.4
    given = value("w_k", "cracking", {**CRACKING, "k_t": 0.6})
    assert given == value("w_k", "cracking", {**CRACKING, "duration": "short"})


def test_the_least_steel_works_below_its_yield_strength():
    # φ* = 12 · 2.9/2.896 · 2 · 40/(0.4 · 150) = 16.02 mm
    assert value("sigma_s", "crack_steel", CRACK_STEEL) == approx(240 - 40 * 0.0195 / 9, rel=1e-5)


def test_a_thick_raft_has_more_than_two_and_a_half_times_d_1_in_tension():
    steel = value("A_s_min", "crack_steel", {**RAFT, "restraint": "internal"}, "DE")
    assert steel == approx(3 * 1000 * 250 / sqrt(6 * 0.3 * 200_000 * 3 / 20))


@pytest.mark.parametrize(
    ("annex", "changes", "limit"),
    [
        ("UK", {}, 40),
        ("UK", {"system": "cantilever"}, 16),
        ("DE", {"system": "interior_span", "partitions": "none"}, 52.5),
        ("DE", {"system": "end_span", "l_eff": 6500}, 1.3**2 * 150 / 6.5),
    ],
)
def test_the_caps_of_span_to_depth_keep_their_K(annex, changes, limit):
    assert value("l_d_lim", "deflection", {**LIGHT_SLAB, **changes}, annex) == approx(limit)


def test_XD3_has_the_recommended_cover_and_not_the_dutch_one():
    assert value("c_min_dur", "cover", {**COVER, "exposure": "XD3"}) == 45


def test_german_bond_takes_the_whole_tensile_strength_and_german_laps_double():
    assert value("f_bd", "anchorage", ANCHORAGE, "DE") == approx(2.25 * 0.7 * F_CTM / 1.5, rel=1e-5)
    assert value("alpha_6", "anchorage", ANCHORAGE, "DE") == 2


def test_the_overhang_over_a_support_is_at_most_a_fifth_of_l_0():
    support = {**FLANGE_WIDTH, "position": "support", "l_2": 7000}
    assert value("b_eff", "flange_width", support) == approx(300 + 2 * 0.2 * 0.15 * 14_000)


def test_creep_reaches_the_other_checks_unless_it_is_given():
    climate = without(CREEP, "concrete")
    for check, case in (("cracking", CRACKING), ("deflection", CURVATURE)):
        result = run(check, {**without(case, "phi_creep", "eps_cs"), **climate}, "EN")
        assert result["phi_creep"] == run("creep", CREEP, "EN")["phi_creep"]
        assert "creep.phi_0" in [step.id for step in result.trace]
        assert "creep.phi_0" not in [step.id for step in run(check, case, "EN").trace]


def test_typed_bars_give_area_diameter_and_spacing():
    plain = with_units(without(CRACKING, "A_s1", "phi", "s"))
    mixed = clausewise.run("cracking", {**plain, "A_s1": "2Ø20 + 2Ø16"}, "EN")
    assert [number(mixed, name) for name in ("A_s1", "phi", "s")] == approx([1030.44, 1312 / 72, 200 / 3], rel=1e-5)
    slab = clausewise.run("cracking", {**plain, "b": "1 m", "bars_tension": "Ø16/150"}, "EN")
    assert [number(slab, name) for name in ("A_s1", "phi", "s")] == approx([1340.41, 16, 150], rel=1e-5)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "case", "annex", "words"),
    [
        ("creep", {**CREEP, "RH": 0.39}, "EN", "RH: .*from 40 to 100 %"),
        ("creep", {**CREEP, "RH": 1.01}, "EN", "RH: .*from 40 to 100 %"),
        ("cracking", {**CRACKING, "M_qp": -1e6}, "EN", "M_qp: "),
        ("cracking", {**CRACKING, "M_k": -100e6}, "EN", "other face, which has no steel"),
        ("cracking", {**CRACKING, "M_qp": 300e6}, "EN", "steel yields"),
        ("cracking", {**CRACKING, "c": 42}, "EN", "c: .*further from the face"),
        ("cracking", {**CRACKING, "M_qp": 10e6, "N_qp": 300e3}, "EN", "Give A_s2 and d_2"),
        ("cracking", {**TIE, "A_s2": 1000}, "EN", "higher at the other face"),
        ("cracking", {**without(CRACKING, "M_qp"), "x": 0, "sigma_s": 250}, "EN", "x: .*neutral axis"),
        ("cracking", {**CRACKING, "x": 460}, "EN", "x: .*neutral axis"),
        ("cracking", {**CRACKING, "exposure": "XC1"}, "DK", "Give w_max"),
        ("cracking", CRACKING, "DE-bridges", "does not cover the check cracking"),
        ("crack_steel", {**CRACK_STEEL, "phi": 28}, "EN", "beyond Table 7.2N"),
        ("crack_steel", {**CRACK_STEEL, "w_max": 0.15}, "EN", "give sigma_s"),
        ("crack_steel", {**CRACK_STEEL, "N_qp": 450e3}, "EN", "Set action to tension"),
        ("crack_steel", {**CRACK_STEEL, "age": "early"}, "EN", "give f_ct_eff"),
        ("crack_steel", {**CRACK_STEEL, "age": "early"}, "DE", "give f_ct_eff"),
        ("deflection", {**SPAN_DEPTH, "N_qp": 30e3}, "EN", "without an axial force"),
        ("deflection", {**SPAN_DEPTH, "A_s2_req": 800}, "EN", "rho: .*compression steel"),
        ("deflection", {**SPAN_DEPTH, "A_s_prov": 790}, "EN", "less than A_s_req"),
        ("deflection", {**CURVATURE, "system": "end_span"}, "EN", "Give k_a"),
        ("deflection", {**CURVATURE, "M_qp": 300e6}, "EN", "steel yields under the quasi-permanent"),
        ("deflection", {**CURVATURE, "M_k": 300e6}, "EN", "steel yields under M_k"),
        ("cover", {**COVER, "design_life": "100"}, "DE", "no cover for 100 years"),
        ("cover", COVER, "UK", "BS 8500"),
        ("anchorage", without(ANCHORAGE, "bond"), "EN", "bond: This input is missing"),
        ("anchorage", {**ANCHORAGE, "sigma_sd": 440}, "EN", "between 0 and f_yd"),
        ("anchorage", {**ANCHORAGE, "p": -1}, "EN", "Tension across the bar"),
        ("anchorage", {**ANCHORAGE, "phi": 50}, "EN", "up to 40 mm"),
        ("anchorage", {**ANCHORAGE, "shape": "bent", "force": "compression"}, "DE", "no bend"),
        ("flange_width", {**FLANGE_WIDTH, "l_2": 4500}, "EN", "from 2/3 to 1.5"),
        ("flange_width", {**FLANGE_WIDTH, "position": "cantilever", "l_2": 3500}, "EN", "shorter than half"),
        *(("cracking", MIDDLE, annex, "only one layer") for annex in ("EN", "DE", "DK")),
        ("crack_steel", {**RAFT, "h": 150, "d": 75, "A_s_prov": 670}, "DE", "lie in the middle"),
        ("deflection", {**SPAN_DEPTH, "a_lim": "8 mm"}, "EN", "Set method to curvature"),
    ],
)
def test_outside_its_range_a_rule_refuses_by_name(check, case, annex, words):
    with pytest.raises(clausewise.InputError, match=words):
        run(check, case, annex)


@pytest.mark.parametrize(
    ("check", "case", "changes", "annex", "words"),
    [
        ("creep", CREEP, {"t": 28}, "EN", "no creep yet"),
        ("cracking", CRACKING, {"M_k": 11e6}, "EN", "much smaller than M_qp"),
        ("crack_steel", RAFT, {"restraint": "internal"}, "DE", "0.52"),
        ("cover", {**COVER, "exposure": "XC4"}, {"concrete_margin": "two_classes"}, "DE", "not reduced"),
    ],
)
def test_what_may_be_unsafe_is_warned_of(check, case, changes, annex, words):
    assert words not in warnings(run(check, case, annex))
    assert words in warnings(run(check, {**case, **changes}, annex))
