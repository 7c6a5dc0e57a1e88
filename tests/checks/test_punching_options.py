"""Punching with moments, and with links as provided."""

from math import hypot, pi
from random import Random

import numpy as np
import pytest

import clausewise
from checks import cases
from checks.cases import PUNCHING, without
from checks.product import differences, many, number, reference, result_names, run, with_units
from clausewise.plan.builder import plan_for
from clausewise.trace.calculation import Calculation
from support import cli

OBLONG = {**PUNCHING, "c_1": 300, "c_2": 600}
ROUND = {**without(PUNCHING, "c_1", "c_2"), "D": 400}
NEEDS_LINKS = {**PUNCHING, "V_Ed": 700e3, "s_r": 150}
LINKS = {**NEEDS_LINKS, "A_sw_prov": "14Ø10", "s_0": 100, "s_t": 300, "n_r": 4}


def typed(case, annex="EN"):
    """Runs a case in which some values are bars as typed."""
    texts = {name: value for name, value in case.items() if isinstance(value, str)}
    return clausewise.run("punching", {**with_units(without(case, *texts)), **texts}, annex=annex)


def failures(result):
    return {found["name"] for found in result.to_dict()["verifications"] if not found["ok"]}


def random_case(rng, annex):
    case = cases.punching(rng, annex)
    d, V = case["d"], case["V_Ed"]
    area = V / 350 * rng.uniform(0.1, 1)
    return {
        **case, **{name: V * d * rng.choice([0, rng.uniform(-0.1, 1)]) for name in ("M_Ed_c1", "M_Ed_c2")},
        "position": rng.choice([case["position"], "interior"]), "A_sw_prov": area,
        "A_sw_1_prov": area * rng.uniform(1, 3), "s_r": rng.uniform(0.4, 0.75) * d, "s_0": rng.uniform(0.28, 0.52) * d,
        "s_t": rng.uniform(0.8, 1.58) * d, "n_r": rng.randint(1, 9), "phi_w": rng.uniform(0.025, 0.055) * d,
        **cases.sometimes(rng, 0.3, steel_stirrups="B400B"),
    }  # fmt: skip


@pytest.mark.slow
@pytest.mark.parametrize("annex", ["EN", "UK", "DE"])
def test_random_cases_agree_with_a_separate_calculation(annex):
    rng = Random(f"punching options {annex}")
    inputs = [random_case(rng, annex) for _ in range(4000 if annex == "DE" else 2000)]
    expected = [reference("punching_options", case, annex) for case in inputs]
    ours = many("punching", inputs, annex, result_names(expected))
    assert [found for pair in zip(ours, expected, strict=True) if (found := differences(*pair))] == []
    reached = set().union(*(row["reached"] for row in expected))
    assert reached >= {"round", "sound_links", "too_near", "too_far", "too_short", "too_wide", "too_thin"}
    assert reached >= ({"first_row", "second_row", "too_thick"} if annex == "DE" else {"edge", "corner", "too_little"})


def test_each_eccentricity_is_paired_with_the_other_side_and_the_two_are_not_added():
    result = run("punching", {**OBLONG, "M_Ed_c1": 60e6, "M_Ed_c2": 90e6}, "EN")
    assert number(result, "beta") == pytest.approx(1 + 1.8 * hypot(100 / (600 + 880), 150 / (300 + 880)))
    assert number(result, "beta") < number(result, "beta_c1") + number(result, "beta_c2") - 1


@pytest.mark.parametrize("other", [{}, {"M_Ed_c2": 0}, {"M_Ed_c2": 1}])
def test_one_moment_counts_though_the_other_is_zero_or_tiny(other):
    # A long side across the eccentricity is where Eq. 6.43 gives less than Eq. 6.39.
    case = {**PUNCHING, "c_1": 300, "c_2": 1200, "M_Ed_c1": 120e6, **other}
    W_1 = 300**2 / 2 + 300 * 1200 + 4 * 1200 * 220 + 16 * 220**2 + 2 * pi * 220 * 300
    assert number(run("punching", case, "EN"), "beta") == pytest.approx(1 + 0.45 * 200 * (3000 + 880 * pi) / W_1)


@pytest.mark.parametrize(
    ("case", "annex", "said"),
    [
        ({**PUNCHING, "position": "edge", "M_Ed_c1": -1e6}, "EN", "towards a free edge"),
        ({**PUNCHING, "position": "corner", "M_Ed_c2": -1e6}, "EN", "towards a free edge"),
        ({**ROUND, "position": "edge", "M_Ed_c1": 1e6}, "EN", "round column"),
        ({**PUNCHING, "u_1": 4000, "M_Ed_c1": 1e6}, "EN", "whole control perimeter"),
        ({**PUNCHING, "position": "edge", "M_Ed_c1": 1e6}, "DE", "at a free edge"),
        ({**PUNCHING, "V_Ed": 0, "M_Ed_c1": 1e6}, "EN", "no eccentricity"),
    ],
)
def test_moments_without_a_rule_are_refused_until_beta_is_given(case, annex, said):
    with pytest.raises(clausewise.InputError, match=said):
        run("punching", case, annex)
    assert "covers the moments" in " ".join(run("punching", {**case, "beta": 1.5}, annex).not_verified)


def test_an_own_annex_with_fixed_values_of_beta_does_not_drop_the_moments(annex):
    own = annex("override:\n  punching.beta: {formula: 1.2, source: Own}\n")
    assert number(run("punching", {**PUNCHING, "M_Ed_c1": 10e6}, own), "beta") == 1.2
    with pytest.raises(clausewise.InputError, match="the moments ask for more"):
        run("punching", {**PUNCHING, "M_Ed_c1": 200e6}, own)


@pytest.mark.parametrize("moment", ["M_Ed_c1", "M_Ed_c2"])
def test_a_moment_cannot_stay_while_the_force_varies(moment):
    case = {**PUNCHING, moment: 50e6, "V_Ed": np.array([500e3, 600e3])}
    with pytest.raises(clausewise.InputError, match=f"{moment} goes with V_Ed"):
        clausewise.run_many("punching", with_units(case), annex="EN")


def test_the_designed_links_pass_as_provided_and_one_percent_less_fails():
    A_sw = number(run("punching", NEEDS_LINKS, "EN"), "A_sw")
    exact, short = (run("punching", {**NEEDS_LINKS, "A_sw_prov": share * A_sw}, "EN") for share in (1, 0.99))
    assert exact.ok
    assert number(exact, "v_Rd_cs") == pytest.approx(number(exact, "v_Ed"))
    assert failures(short) == {"links_provided"}


def test_too_few_links_say_how_much_is_missing(write):
    lines = "concrete: C30/37, steel: B500B, c_1: 400 mm, c_2: 400 mm, d: 220 mm, rho_l: 0.8 %, V_Ed: 700 kN"
    path = write("c.yaml", f"check: punching\nannex: EN\ninputs: {{{lines}, s_r: 150 mm, A_sw_prov: 3 cm^2}}")
    # (0.83836 − 0.75 · 0.67616) · 4364.6 · 150 / (1.5 · 305) = 474.0 mm²
    assert "4.74 cm² > 3 cm²" in cli("run", path).out


def test_many_links_do_not_lift_the_greatest_strength():
    assert failures(typed({**LINKS, "V_Ed": 900e3, "A_sw_prov": "40Ø12", "n_r": 8})) == {"links_limit"}


@pytest.mark.parametrize(
    ("case", "annex", "left"),
    [
        (NEEDS_LINKS, "EN", ["A_sw"]),
        (LINKS, "EN", []),
        (without(LINKS, "n_r"), "EN", ["u_out"]),
        ({**LINKS, "u_1": 4300}, "EN", ["u_out"]),
        (without(LINKS, "A_sw_prov"), "EN", ["A_sw"]),
        ({**LINKS, "A_sw_1_prov": "16Ø10"}, "DE", []),
        ({**NEEDS_LINKS, "A_sw_1_prov": "16Ø10"}, "DE", ["A_sw", "A_sw_min_m", "A_sw_2"]),
    ],
)
def test_the_verdict_asks_only_for_what_is_not_verified(case, annex, left):
    record = typed(case, annex).to_dict()
    assert (record["status"], record["to_provide"]) == ("ok", left)


@pytest.mark.parametrize(
    ("case", "said"),
    [
        (without(LINKS, "s_0"), "without s_0"),
        ({**without(LINKS, "s_t"), "A_sw_prov": 900}, "without s_t"),
        ({**LINKS, "A_sw_prov": 900}, "without phi_w"),
        ({**LINKS, "V_Ed": 840e3, "A_sw_prov": 900, "phi_w": 10}, "beyond 2 d"),
        (without(LINKS, "s_r"), "without s_r"),
        ({**NEEDS_LINKS, "d": 170, "s_r": 120, "V_Ed": 500e3}, "without h"),
    ],
)
@pytest.mark.parametrize("annex", ["EN", "EN-2023"])
def test_what_is_left_open_about_the_links_is_not_verified(case, said, annex):
    edition = {"c_v": "25 mm", "D_lower": "16 mm"} if annex == "EN-2023" else {}
    assert said in " ".join(typed(case | edition, annex).not_verified)
    whole = typed(LINKS | edition, annex)
    assert (whole.status, whole.warnings, whole.not_verified) == ("ok", [], [])


def test_the_reach_is_not_verified_without_the_outer_perimeter():
    assert "without c_v" in " ".join(typed(NEEDS_LINKS, "EN-2023").not_verified)
    assert "with a given u_1" in " ".join(typed({**NEEDS_LINKS, "u_1": 4300}).not_verified)


@pytest.mark.parametrize("annex", ["EN", "DE", "UK", "EN-2023"])
@pytest.mark.parametrize(
    ("changes", "failing"),
    [({"h": 200}, set()), ({"h": 190}, {"slab_depth"}), ({}, {"slab_depth"}), ({"h": 190, "V_Ed": 150e3}, set())],
)
def test_links_need_a_slab_of_200_mm(annex, changes, failing):
    assert failures(typed({**PUNCHING, "d": 145, "V_Ed": 350e3, **changes}, annex)) == failing


def test_eq_6_52_counts_no_more_perimeters_than_there_are():
    # It takes 1.5 d / s_r = 3.3 perimeters. With two: (0.68270 − 0.75 · 0.67616) · 4364.6 · 220 / (2 · 305)
    close = {**PUNCHING, "V_Ed": 570e3, "s_r": 100}
    assert number(typed({**close, "n_r": 2}), "A_sw") == pytest.approx(276.4, rel=0.001)
    designed = typed(close)
    assert (designed["n_r_min"], "n_r_min" in designed.to_dict()["to_provide"]) == (4, True)


def test_the_legs_beyond_2_d_lie_at_most_2_d_apart_where_they_are_needed():
    # The sixth perimeter lies at 850 mm, and is 1600 + 1700 π = 6941 mm long: 15.8 times 440 mm.
    long = {**LINKS, "V_Ed": 1100e3, "n_r": 6}
    assert failures(typed({**long, "A_sw_prov": "15Ø10"}, "UK")) == {"enough_legs_beyond"}
    assert typed({**long, "A_sw_prov": "16Ø10", "n_r": 9}, "UK").ok


def test_the_first_german_perimeters_have_enough_legs():
    # The second is 1600 + 500 π = 3171 mm long: 9.6 times 330 mm.
    rows = {**LINKS, "V_Ed": 620e3, "A_sw_1_prov": "16Ø10"}
    assert failures(typed({**rows, "A_sw_2_prov": "9Ø10"}, "DE")) == {"enough_legs_near"}
    assert typed({**rows, "A_sw_2_prov": "10Ø10"}, "DE").ok


@pytest.mark.parametrize(
    ("column", "annex", "u_1_max"),
    [
        ({"c_1": 1500, "c_2": 200}, "EN", 2 * (800 + 200) + 880 * pi),
        ({"c_1": 100, "c_2": 1500}, "UK", 2 * (660 + 100) + 880 * pi),
        ({"c_1": 200, "c_2": 1500, "position": "edge"}, "EN", 800 + 2 * 200 + 440 * pi),
        ({"c_1": 1000, "c_2": 300}, "DE", 2 * (600 + 300) + 880 * pi),
        ({"c_1": 800, "c_2": 900}, "DE", 12 * 220 + 880 * pi),
        ({"D": 1000}, "DE", 12 * 220 / 1000 * (1000 + 880)),
    ],
)
def test_a_wall_or_a_large_column_needs_a_perimeter_that_is_reduced_enough(column, annex, u_1_max):
    case = {**without(PUNCHING, "c_1", "c_2"), **column}
    for given in ({}, {"u_1": 1.01 * u_1_max}):
        with pytest.raises(clausewise.InputError, match="reduced control perimeter"):
            typed(case | given, annex)
    assert number(typed({**case, "u_1": u_1_max}, annex), "u_1") == pytest.approx(u_1_max)


def test_a_column_of_four_to_one_is_no_wall():
    assert number(typed({**PUNCHING, "c_1": 800, "c_2": 200}), "u_1") == pytest.approx(2000 + 880 * pi)


def test_links_that_are_not_needed_are_not_verified():
    assert typed({**LINKS, "V_Ed": 300e3, "A_sw_prov": "2Ø6", "s_0": 200, "n_r": 1, "s_t": 900}).ok


def test_the_least_leg_is_that_of_the_thinnest_bar_and_of_the_grade_of_the_links():
    mixed = {**LINKS, "A_sw_prov": "8Ø10 + 8Ø6"}
    with pytest.raises(clausewise.InputError, match="Give the thinnest as phi_w"):
        typed({**mixed, "phi_w": "Ø8"})
    # Ø6 has 28.3 mm². B500 needs 26.3, and B400 needs 32.9.
    assert typed(mixed).ok
    assert failures(typed({**mixed, "steel_stirrups": "B400B"})) == {"least_leg"}


@pytest.mark.parametrize(
    ("case", "distances"),
    [(LINKS, [100, 250, 400, 550]), (NEEDS_LINKS, [66, 216, 366]), ({**LINKS, "V_Ed": 100e3}, [])],
)
def test_the_sketch_shows_the_perimeters_of_links(case, distances):
    # Without n_r they start at 0.3 d and end beyond r_last, which is 277 mm.
    sketch = Calculation(plan_for("punching", "EN"), with_units(case)).sketch
    radii = [shape.radius for shape in sketch if (shape.kind, shape.style) == ("arc", "steel")]
    assert radii == pytest.approx(4 * distances)


def test_the_german_limit_of_the_diameter_holds_in_every_perimeter():
    assert failures(typed({**LINKS, "A_sw_1_prov": "12Ø12"}, "DE")) == {"thickest_leg"}


def test_the_least_leg_holds_in_the_first_german_perimeters_too():
    # Eq. 9.11 asks for 0.08 √30 · 165 · 330 / (1.5 · 500) = 31.8 mm², and Ø6 has 28.3.
    thin = {**NEEDS_LINKS, "s_r": 165, "A_sw_1_prov": "60Ø6", "A_sw_2_prov": "40Ø6"}
    assert failures(typed(thin, "DE")) == {"least_leg"}
    assert failures(typed({**thin, "A_sw_prov": "14Ø10"}, "DE")) == {"least_leg"}
    assert typed({**LINKS, "A_sw_1_prov": "26Ø8"}, "DE").ok


def test_the_count_of_the_legs_must_keep_their_spacing():
    # The third perimeter is the last within 2 d = 440 mm. At 400 mm it is 1600 + 800 π = 4113 mm long, and 1.5 d = 330.
    few = typed({**LINKS, "A_sw_prov": "12Ø10"})
    assert (failures(few), few["s_t_mean"].magnitude) == ({"enough_legs"}, pytest.approx((1600 + 800 * pi) / 12))
    assert typed({**without(LINKS, "s_t"), "A_sw_prov": "13Ø10"}).ok
    least = 0.08 * 30**0.5 * 150 * (1600 + 800 * pi) / 13 / 750
    assert typed({**LINKS, "A_sw_prov": "13Ø10", "s_t": 100})["A_sw_min"].magnitude == pytest.approx(least)


def test_the_least_area_is_to_be_provided_where_it_exceeds_the_links_needed():
    barely = {**PUNCHING, "d": 400, "rho_l": 0.002, "V_Ed": 1030e3}
    result = typed(barely)
    assert result.to_dict()["to_provide"] == ["A_sw", "A_sw_min_m"]
    assert result["A_sw_min_m"].m_as("mm^2") == pytest.approx(0.08 * 30**0.5 * 300 * 1000 / 750)
    assert typed({**barely, "V_Ed": 1460e3}).to_dict()["to_provide"] == ["A_sw"]
    # Eq. 9.11 gives 0.08 √30 · 300 · (1600 + 840 π) / 750 = 743 mm² in the second perimeter.
    assert [failures(typed({**barely, "A_sw_prov": area})) for area in (740, 745)] == [{"least_links"}, set()]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("position", "name", "width"), [("edge", "M_Ed_c1", 900), ("corner", "M_Ed_c1", 750), ("corner", "M_Ed_c2", 600)]
)
def test_a_moment_that_the_edge_of_a_slab_cannot_pass_fails(position, name, width):
    limit = 0.17 * width * 220**2 * 30
    for share, fails in ((0.99, False), (1.01, True)):
        result = typed({**OBLONG, "position": position, "V_Ed": 100e3, name: share * limit})
        assert failures(result) == ({f"edge_moment_{name[-2:]}"} if fails else set())


def test_the_verdict_says_how_far_the_links_reach(tmp_path):
    result = typed(NEEDS_LINKS)
    result.report(tmp_path / "head.md", lang="de")
    assert "bis r_last = 276,6 mm" in (tmp_path / "head.md").read_text(encoding="utf-8").replace("`", "")
