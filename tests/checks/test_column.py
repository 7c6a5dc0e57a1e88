"""The check `column`: against a fibre calculation, its properties, its traps and its refusals."""

import io
import re
from collections import Counter
from dataclasses import replace
from functools import cache
from math import pi, sqrt
from random import Random

import numpy as np
import pypdf
import pytest

import clausewise
from checks.cases import CONCRETES, MATERIALS, sign, strength, without
from checks.product import differences, many, number, one, run, warnings, with_units
from checks.reference.column import limits, section, verify
from checks.reference.fibres import Laws
from clausewise import InputError
from clausewise.case import read_case
from clausewise.members.member import Member
from clausewise.report import render_report
from support import EXAMPLES, cli

ANNEXES = {"EN": 80, "DE": 60, "UK": 60}
MOMENTS = ["M_Ed_y", "M_Ed_z", "M_Rd_y", "M_Rd_z", "interaction"]
COLUMN = {
    **MATERIALS, "b": 300, "h": 400, "d_1": 50, "layout": "corners", "bracing": "braced", "l_0": 6000, "phi_ef": 1,
    "N_Ed": -1200e3, "M_02y": 80e6, "A_s_prov": "4Ø32",
}  # fmt: skip
ROUND = {**without(COLUMN, "b", "h", "layout"), "D": 400, "A_s_prov": "8Ø20"}
STOCKY = {**COLUMN, "l_0": 1000, "d_1": 60}


def column(rng):
    """Few sets of input names, so that `run_many` takes many columns at once."""
    h, height = rng.uniform(250, 700), rng.uniform(2500, 10_000)
    case = {
        "concrete": rng.choice(CONCRETES), "steel": "B500B", "d_1": rng.uniform(35, 60), "l": height,
        "bracing": rng.choice(["braced", "braced", "unbraced"]), "phi_ef": rng.uniform(0, 2.5),
        "imperfection": rng.choice(["one_axis", "one_axis", "both_axes"]),
        "displaced_concrete": rng.choice(["ignored", "deducted"]),
    }  # fmt: skip
    if case["bracing"] == "unbraced":
        case["l"] = height = height / 3
    if rng.random() < 0.25:
        b, A_c = h, pi * h**2 / 4
        case |= {"D": h, "l_0": height * (rng.uniform(0.5, 1) if case["bracing"] == "braced" else 2)}
    else:
        b = max(h * rng.uniform(0.4, 1.5), 250)
        A_c = b * h
        case |= {"b": b, "h": h, "layout": rng.choice(["corners", "two_faces", "all_faces"])}
        case |= {"stress_block": rng.choice(["parabola-rectangle", "rectangular"])}
        case |= {f"k_{end}{axis}": rng.choice([0, 1, 1]) * rng.uniform(0, 2) for end in "12" for axis in "yz"}
    case["N_Ed"] = -rng.uniform(0.05, 1.1) * A_c * strength(case) / 1.6
    for axis, depth in (("y", h), ("z", b)):
        top = sign(rng) * rng.choice([0, 0.1, 1, 1]) * rng.uniform(0, 0.1) * A_c * depth * strength(case)
        case |= {f"M_02{axis}": top, f"M_01{axis}": top * rng.uniform(-1.2, 1.2)}
    return case


@cache
def designs(annex):
    rng = Random(f"column {annex}")
    cases = [column(rng) for _ in range(ANNEXES[annex])]
    rows = many("column", cases, annex, ["A_s", "A_s_req", "A_s_min", "A_s_max", *MOMENTS])
    return list(zip(cases, rows, strict=True))


@pytest.mark.slow
@pytest.mark.parametrize("annex", ANNEXES)
def test_200_columns_against_a_fibre_calculation(annex):
    seen = Counter()
    for case, ours in designs(annex):
        least, greatest = limits(case, annex)
        assert (ours["A_s_min"], ours["A_s_max"]) == pytest.approx((least, greatest))
        if ours["status"] == "fails":
            assert (ours["A_s"], ours["A_s_req"]) == (None, None)
            assert verify(case, annex, greatest)["utilisation"] > 1, case
            seen.update(too_small=1)
            continue
        # A millionth more, since the least steel may be that at which the column ceases to be slender.
        theirs = verify(case, annex, ours["A_s"] * (1 + 1e-6))
        assert not differences(ours, {"status": "ok", **{name: theirs[name] for name in MOMENTS}}, 0.005), case
        assert theirs["utilisation"] < 1.005, case
        if ours["A_s_req"] > 0:
            assert verify(case, annex, 0.99 * ours["A_s_req"])["utilisation"] > 0.995, case
        seen.update(
            round="D" in case, slender=theirs["is_slender"], stocky=not theirs["is_slender"],
            biaxial=theirs["interaction"] is not None, apart=theirs["interaction"] is None,
            least_steel=ours["A_s_req"] < least, needed=ours["A_s_req"] > least,
        )  # fmt: skip
    assert len(seen) == 8
    assert min(seen.values()) >= 2, seen


@pytest.mark.slow
@pytest.mark.parametrize("annex", ANNEXES)
def test_the_designed_steel_passes_as_provided_and_one_percent_less_fails(annex):
    designed = [(case, ours) for case, ours in designs(annex) if ours["status"] == "ok"]
    for factor, status in ((1, "ok"), (0.99, "fails")):
        cases = [{**case, "A_s_prov": factor * ours["A_s"]} for case, ours in designed]
        assert {row["status"] for row in many("column", cases, annex, [])} == {status}


@pytest.mark.slow
@pytest.mark.parametrize("annex", ANNEXES)
def test_swapping_the_axes_swaps_the_results(annex):
    def swapped(values):
        twins = {"b": "h", "h": "b"} | {n: n[:-1] + {"y": "z", "z": "y"}[n[-1]] for n in values if n[-1] in "yz"}
        return {twins.get(name, name): value for name, value in values.items()}

    both = [(case, ours) for case, ours in designs(annex) if case.get("layout") != "two_faces"]
    rows = many("column", [swapped(case) for case, _ in both], annex, ["A_s", "A_s_req", *MOMENTS])
    assert not any(differences(swapped(ours), row) for (_, ours), row in zip(both, rows, strict=True))


@pytest.mark.slow
def test_one_column_gives_what_it_gives_among_many():
    for case, row in designs("EN")[:6]:
        assert not differences(one("column", case, "EN", [name for name in row if name != "status"]), row)


def values(changes, *names, annex="EN", case=COLUMN):
    result = run("column", {**case, **changes}, annex)
    return [number(result, name) for name in names]


def test_the_imperfection_takes_its_length_from_l_0_and_its_reduction_from_l():
    assert values({"l": 6250, "l_0": 5000}, "e_iy") == pytest.approx([0.8 * 5000 / 400])
    assert values({}, "e_iy") == pytest.approx([6000 / 400])


@pytest.mark.parametrize(("annex", "alpha_h"), [("EN", 2 / 3), ("UK", 2 / 3), ("DE", 0.5)])
def test_only_the_german_reduction_has_no_lower_limit(annex, alpha_h):
    assert values({"l": 16_000, "l_0": 8000}, "e_iy", annex=annex) == pytest.approx([alpha_h * 20])


def test_the_curvature_is_taken_over_045_d():
    changes = {"N_Ed": -600e3, "phi_ef": 0, "c": "10"}
    curvature = 500 / 1.15 / 200_000 / (0.45 * 350)
    assert values(changes, "K_r", "M_2y") == pytest.approx([1, 600e3 * curvature * 6000**2 / 10])


def test_the_least_eccentricity_is_not_added_to_the_imperfection():
    assert values({"M_02y": 0}, "M_Ed_y", case=STOCKY) == pytest.approx([1200e3 * 20])
    assert values({"M_02y": 30e6}, "M_Ed_y", case=STOCKY) == pytest.approx([30e6 + 1200e3 * 2.5])


@pytest.mark.parametrize(
    ("layout", "squares"), [("corners", (1, 1)), ("two_faces", (1, 1 / 3)), ("all_faces", (2 / 3, 2 / 3))]
)
def test_bars_along_the_sides_lessen_the_effective_depth(layout, squares):
    expected = [200 + 150 * sqrt(squares[0]), 150 + 100 * sqrt(squares[1])]
    assert values({"layout": layout}, "d_y", "d_z") == pytest.approx(expected)


def test_an_unbraced_column_has_no_equivalent_moment():
    changes = {"M_01y": -80e6, "l_0": 11_000}
    M_Ed, M_2 = values({**changes, "bracing": "unbraced"}, "M_Ed_y", "M_2y")
    assert M_Ed == pytest.approx(80e6 + M_2 + 1200e3 * 27.5)
    assert values({**changes, "bracing_y": "unbraced"}, "M_Ed_y") == pytest.approx([M_Ed])
    assert values({**changes, "bracing_z": "unbraced"}, "M_Ed_y") < [M_Ed - 10e6]


def test_the_german_limit_of_slenderness_knows_no_end_moments():
    assert values({"M_01y": -80e6}, "lambda_lim_y", "lambda_lim_z", annex="DE") == [25, 25]
    assert values({"N_Ed": -510e3}, "lambda_lim_y", annex="DE") == pytest.approx([32])
    assert values({"M_01y": -80e6}, "M_2y") == [0]


def test_the_end_moments_are_sorted_by_size():
    names = ["M_Ed_y", "lambda_lim_y"]
    expected = values({"M_02y": 80e6, "M_01y": -20e6}, *names)
    assert values({"M_02y": -20e6, "M_01y": 80e6}, *names) == expected
    assert values({"M_02y": 20e6, "M_01y": -80e6}, *names) == expected


@pytest.mark.slow
def test_a_given_factor_holds_in_every_trial():
    design = {**without(COLUMN, "A_s_prov"), "N_Ed": -1800e3, "l_0": 4500}
    free, held = (run("column", {**design, **changes}, "EN") for changes in ({}, {"K_r": 1}))
    assert number(held, "A_s") > 1.1 * number(free, "A_s")
    assert (held.ok, held.to_dict()["values"]["K_r"]["value"], held.utilisation) == (True, 1, pytest.approx(1))


def test_an_annex_may_read_the_steel_in_the_limit_of_slenderness(annex):
    own = annex("override: {column.lambda_lim_y: {formula: 13 * sqrt((1 + 2 * omega_tot) / n_rel)}}")
    limit_y, limit_z, omega = values({}, "lambda_lim_y", "lambda_lim_z", "omega_tot", annex=own)
    assert limit_y == limit_z == pytest.approx(13 * sqrt((1 + 2 * omega) / 0.5))


@pytest.mark.parametrize(
    ("annex", "bars", "expected"),
    [
        ("EN", "4Ø32 + 4Ø12", [8, 240, 144]),
        ("UK", "8Ø20", [6, 300, 180]),
        ("DE", "8Ø20", [6, 240, 144]),
    ],
)
def test_the_links_follow_the_thickest_and_the_thinnest_bar(annex, bars, expected):
    changes = {"A_s_prov": bars, "layout": "all_faces"}
    assert values(changes, "phi_w_min", "s_cl_tmax", "s_cl_tmax_end", annex=annex) == pytest.approx(expected)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "annex", "failing"),
    [
        ({}, "EN", []),
        ({"N_Ed": -3800e3}, "EN", ["axial"]),
        ({"M_02y": 350e6}, "EN", ["bending_y"]),
        ({"M_02y": 0, "M_02z": 250e6}, "EN", ["bending_z"]),
        ({"M_02y": 250e6, "M_02z": 150e6}, "EN", ["biaxial"]),
        ({"M_02y": 0, "A_s_prov": "4Ø8"}, "EN", ["least_steel"]),
        ({"A_s_prov": "4Ø40", "d_1": 70}, "EN", ["greatest_steel"]),
        ({"A_s_prov": "4Ø40", "d_1": 70}, "DE", []),
        # 16 mm to the bar's face, 32 mm for bond and 10 mm for deviation
        ({"d_1": 58}, "EN", []),
        ({"d_1": 57}, "EN", ["bar_cover"]),
        ({"d_1": 57}, "DE", ["bar_cover"]),
        ({"d_1": 53, "delta_c_dev": "5 mm"}, "EN", []),
        # Links of 6 mm need 10 + 10 mm.
        ({"d_1": 32, "A_s_prov": "4Ø12"}, "EN", []),
        ({"d_1": 31, "A_s_prov": "4Ø12"}, "EN", ["bar_cover"]),
        ({"d_1": 29, "A_s_prov": 2000}, "EN", ["bar_cover"]),
        ({"b": 190}, "DE", ["least_side"]),
        ({"b": 190, "casting": "lying"}, "DE", []),
        # 9 % of the section are 10,800 mm².
        ({"A_s_prov": 6000, "rho_lap": "100 %"}, "DE", ["steel_at_laps"]),
        ({"A_s_prov": 6000, "rho_lap": "50 %"}, "DE", []),
        ({"h": 420}, "DE", []),
        ({"h": 430}, "DE", ["bar_distance"]),
        ({"h": 430, "A_s_prov": "8Ø20", "layout": "all_faces"}, "DE", []),
        ({"A_s_prov": "4Ø20 + 4Ø10", "layout": "all_faces"}, "EN", []),
        ({"A_s_prov": "4Ø20 + 4Ø10", "layout": "all_faces"}, "UK", ["bar_diameter"]),
        ({"A_s_prov": "10Ø20", "layout": "two_faces", "d_1": 50}, "EN", []),
        ({"A_s_prov": "12Ø20", "layout": "two_faces"}, "EN", ["room"]),
    ],
)
def test_what_fails(changes, annex, failing):
    record = run("column", {**STOCKY, **changes}, annex).to_dict()
    assert [entry["name"] for entry in record["verifications"] if not entry["ok"]] == failing


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ({**COLUMN, "N_Ed": 1200e3}, "needs a compression"),
        ({**COLUMN, "N_Ed": 0}, "needs a compression"),
        ({**COLUMN, "h": 1250}, "is a wall"),
        ({**COLUMN, "d_1": 150}, "inside the section"),
        ({**COLUMN, "d_1": 15}, "inside the section"),
        ({**COLUMN, "l_0": 18_000}, "slenderness of 200"),
        ({**COLUMN, "D": 400}, "not both"),
        ({**ROUND, "stress_block": "rectangular"}, "overrates"),
        ({**ROUND, "A_s_prov": "4Ø25"}, "six bars"),
        ({**COLUMN, "A_s_prov": "6Ø25"}, "multiple of four"),
        ({**COLUMN, "A_s_prov": "8Ø20"}, "corners takes four bars"),
        ({**COLUMN, "A_s_prov": "8Ø25 + 4Ø12", "layout": "all_faces"}, "Thicker bars between the corners"),
        ({**COLUMN, "A_s_prov": "7Ø25", "layout": "two_faces"}, "even number"),
        ({**COLUMN, "A_s_prov": "2Ø25 + 2Ø12"}, "cannot lie symmetric"),
        ({**COLUMN, "A_s_prov": "3Ø25 + 3Ø12", "layout": "two_faces"}, "cannot lie symmetric"),
        ({**COLUMN, "A_s_prov": "3Ø28 + 2Ø20 + 3Ø12", "layout": "all_faces"}, "cannot lie symmetric"),
        ({**ROUND, "A_s_prov": "4Ø25 + 4Ø12"}, "equal bars"),
        ({**COLUMN, "l": 3000, **dict.fromkeys(("k_1y", "k_2y", "k_1z", "k_2z"), 0.3)}, "either them or l_0"),
        ({**COLUMN, "phi_l": 40}, "not the thinnest"),
        ({**COLUMN, "bracing": "unbraced", "l": 7000}, "at least its clear height"),
        ({**COLUMN, "c": "12"}, "8 <= c <= 10"),
        ({**COLUMN, "M_Ed_y": 80e6}, "not borne out"),
        ({**COLUMN, "M_2y": 0}, "not borne out"),
        ({**COLUMN, "M_Rd_y": 500e6}, "not borne out"),
        ({**without(COLUMN, "A_s_prov"), "A_s": 500}, "give A_s_prov instead"),
        *((without(COLUMN, name), f"{name}: This input is missing") for name in ("phi_ef", "bracing", "layout", "l_0")),
    ],
)
def test_refusals(case, words):
    with pytest.raises(InputError, match=words):
        run("column", case, "EN")


def test_a_stocky_column_needs_no_creep_ratio():
    assert values({}, "A", case=without(STOCKY, "phi_ef")) == [0.7]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "annex", "words"),
    [
        ({"M_01y": 0}, "EN", ""),
        ({"c": "8"}, "EN", ""),
        ({"c": "8", "l": 3000}, "EN", "between half its height"),
        ({"c": "8", "K_r": 0.2}, "EN", "differs from the one"),
    ],
)
def test_warnings(changes, annex, words):
    said = warnings(run("column", {**COLUMN, **changes}, annex))
    assert words in said if words else not said


@pytest.mark.parametrize(
    ("changes", "annex", "words"),
    [
        ({"M_01y": 0}, "EN", []),
        ({"c": "10"}, "EN", []),
        ({}, "EN", ["constant moment"]),
        ({"c": "8", "concrete": "C60/75"}, "UK", ["links above C50/60"]),
        ({"c": "8", "A_s_prov": 5000}, "DE", ["A_s_prov as bars"]),
        ({"c": "8", "A_s_prov": 6000}, "DE", ["A_s_prov as bars", "without rho_lap"]),
    ],
)
def test_what_is_not_verified(changes, annex, words):
    named = run("column", {**COLUMN, **changes}, annex).not_verified
    assert len(named) == len(words)
    assert all(word in " ".join(named) for word in words)


@pytest.mark.parametrize("annex", ["EN", "DE"])
def test_equal_end_moments_deflect_the_column_more_about_their_axis(annex):
    def moments(changes):
        result = run("column", {**COLUMN, **changes}, annex)
        return [result[name].magnitude for name in ("M_2y", "M_2z")]

    M_2y, M_2z = moments({"M_01y": 80e6, "c": "10"})
    assert moments({"M_01y": 80e6}) == pytest.approx([M_2y * 10 / 8, M_2z])
    assert moments({"M_02y": 0, "M_02z": 80e6, "M_01z": 80e6}) == pytest.approx([M_2y, M_2z * 10 / 8])


def test_a_german_column_with_end_moments_is_exempt_only_by_its_design_moments():
    case = read_case(EXAMPLES / "verdict" / "de-column-axes-apart.yaml").inputs
    assert run("column", dict(case), "DE")["interaction"] > 1
    assert number(run("column", without(case, "A_s_prov"), "DE"), "A_s") == pytest.approx(4240, rel=0.005)


@pytest.mark.slow
@pytest.mark.parametrize("count", [6, 7, 8, 12])
def test_the_bars_of_a_ring_count_no_more_than_in_their_worst_turn(count):
    case = {**ROUND, "concrete": "C20/25", "D": 600, "d_1": 45, "l_0": 1000, "A_s_prov": f"{count}Ø40"}
    forces, area = np.array([50e3, 800e3, 1500e3, 2500e3, 4000e3]), pi * 20**2
    ring = section(case, Laws(case, "EN"), count * area, "y")
    turns = [
        replace(ring, bar_depths=300 - 255 * np.cos(angles), bar_areas=np.full(count, area))
        for angles in 2 * pi / count * (np.arange(count) + np.array([[0], [0.25], [0.5]]))
    ]
    worst = [min(turn.moment(N) for turn in turns) for N in forces]
    ours = clausewise.run_many("column", with_units({**case, "N_Ed": -forces}), "EN")["M_Rd_y"].m_as("N*mm")
    assert all(0.95 < ratio <= 1 for ratio in ours / worst)


@pytest.mark.slow
def test_other_annexes_refuse_it():
    with pytest.raises(InputError, match="does not cover the check column"):
        run("column", COLUMN, "DE-bridges")


@pytest.mark.slow
def test_a_member_file_asks_for_the_steel_of_its_worst_load():
    out = " ".join(cli("run", EXAMPLES / "members" / "edge-column.yaml").out.split())
    first_floor = {
        **without(COLUMN, "A_s_prov"), "layout": "all_faces", "phi_ef": 1.2, "l": 3000, "l_0": 2400,
    }  # fmt: skip
    loads = [{"N_Ed": -1300e3, "M_02y": 120e6, "M_01y": -110e6}, {"N_Ed": -600e3, "M_02y": 160e6, "M_01y": -140e6}]
    A_s = 100 * float(re.search(r"To place: A_s = ([\d.]+) cm²", out)[1])
    worst = max(verify({**first_floor, **load}, "EN", A_s)["utilisation"] for load in loads)
    assert worst == pytest.approx(1, abs=0.005)


@pytest.fixture(scope="module")
def biaxial():
    return read_case(EXAMPLES / "columns" / "computed-column-biaxial-design.yaml")


@pytest.mark.slow
def test_the_diagram_has_both_curves_and_the_points_of_both_orders(biaxial):
    calculation = biaxial.calculate()
    value = {name: calculation.value(node) for name, node in calculation.named.items()}
    about_y, about_z, *points = calculation.diagrams[0].marks
    expected = [value["M_0Ed_y"], -value["M_0Ed_z"], value["M_Ed_y"], -value["M_Ed_z"]]
    assert [mark.pieces[0][0] for mark in points] == [pytest.approx((M, -1500)) for M in expected]
    for curve, M_Rd in ((about_y, value["M_Rd_y"]), (about_z, -value["M_Rd_z"])):
        assert min(curve.pieces[0], key=lambda point: abs(point[1] + 1500))[0] == pytest.approx(M_Rd, rel=0.01)


@pytest.mark.slow
@pytest.mark.parametrize(("annex", "language"), [("EN", "en"), ("DE", "de"), ("UK", "de")])
def test_a_column_that_is_slender_about_both_axes_takes_five_pages_at_most(biaxial, annex, language):
    pdf = render_report(Member.of(biaxial.with_changes(annex).calculate()), "pdf", lang=language)
    assert len(pypdf.PdfReader(io.BytesIO(pdf)).pages) <= 5
