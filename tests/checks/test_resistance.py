"""The check `resistance`: against a peer and a fibre calculation, its properties, its traps and its refusals."""

from collections import Counter
from math import pi, sqrt
from random import Random

import numpy as np
import pytest
from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.constitutive_laws import ElasticPlastic, UserDefined
from structuralcodes.sections import BeamSection

import clausewise
from checks.cases import CONCRETES, MATERIALS, random_cases, sign, sometimes, strength, without
from checks.product import differences, many, not_verified, number, one, run, warnings
from checks.reference.fibres import DUCTILITY, flanged
from clausewise import InputError
from clausewise.rules.library import annex_files
from clausewise.rules.overlay import load_rules

BEAM = {
    **MATERIALS, "b": 300, "h": 500, "bars_bottom": "4Ø20", "d_bottom": 450, "bars_top": "2Ø12", "d_top": 50,
    "M_Ed": 180e6,
}  # fmt: skip
AREAS = 400 * pi, 72 * pi


def section(rng, annex, concretes):
    """The axial force lies anywhere between the two resistances."""
    b, h = rng.uniform(200, 600), rng.uniform(200, 1200)
    case = {
        "concrete": rng.choice(concretes), "steel": rng.choice(["B500A", "B500B", "B500C"]), "b": b, "h": h,
        "steel_branch": rng.choice(["horizontal", "inclined"]), "M_Ed": sign(rng) * 1e6,
        "A_s_bottom": rng.uniform(0.002, 0.02) * b * h, "d_bottom": rng.uniform(0.8, 0.95) * h,
        "A_s_mid": rng.choice([0, rng.uniform(0.001, 0.01)]) * b * h, "d_mid": rng.uniform(0.3, 0.7) * h,
        "A_s_top": rng.choice([0, 1, 1]) * rng.uniform(0.001, 0.02) * b * h, "d_top": rng.uniform(0.05, 0.2) * h,
        **sometimes(rng, 0.5, b=b * rng.uniform(1.2, 4), b_w=b, h_f=rng.uniform(0.1, 0.4) * h),
    }  # fmt: skip
    fibres = flanged(case, annex, False)
    limit = rng.choice([fibres.forces(fibres.first)[0], *[fibres.forces(3)[0]] * 2])
    # Only the last per cent of the tension leave no compression zone.
    share = rng.uniform(0.98, 0.999) if limit < 0 and rng.random() < 0.3 else rng.uniform(0, 0.98)
    return {**case, "N_Ed": -share * limit}


def sections(count, annex="EN", concretes=CONCRETES):
    rng = Random(f"resistance {annex}")
    return [section(rng, annex, concretes) for _ in range(count)]


def peer_concrete(f_ck, least_strain):
    """It integrates only the exponent 2 exactly. Its few chords above C50/60 lose up to 0.6 %, so it gets more."""
    concrete = ConcreteEC2_2004(f_ck, alpha_cc=1.0)
    if f_ck <= 50:
        return concrete
    top = min(concrete.eps_c2, 0.9999 * concrete.eps_cu2)
    strains = np.linspace(-top, -min(least_strain, 0.99 * top), 25)
    stresses = concrete.constitutive_law.get_stress(strains.copy())
    # In C90/105 the formulas of Table 3.1 put eps_c2 0.02 % beyond eps_cu2, where the peer's stress drops to zero.
    last = max(concrete.eps_c2, concrete.eps_cu2)
    return GenericMaterial(2400, UserDefined([-last, *strains, 100], [stresses[0], *stresses, 0]))


def peer(case, least_strain):
    """structuralcodes' section, with the concrete's centroid as its origin, and that centroid's depth."""
    f_yd, law = 500 / 1.15, ElasticPlastic(200_000, 500 / 1.15, eps_su=10)
    if case["steel_branch"] == "inclined":
        k, eps_uk = DUCTILITY[case["steel"][-1]]
        law = ElasticPlastic(200_000, f_yd, Eh=(k - 1) * f_yd / (eps_uk - f_yd / 200_000), eps_su=0.9 * eps_uk)
    b, h = case["b"], case["h"]
    b_w, h_f = case.get("b_w", b), case.get("h_f")
    half = [(b_w / 2, 0), *([(b_w / 2, h - h_f), (b / 2, h - h_f)] if h_f else []), (b / 2, h)]
    outline = Polygon(half + [(-y, z) for y, z in reversed(half)])
    geometry = SurfaceGeometry(outline, peer_concrete(strength(case), least_strain))
    for name in ("bottom", "mid", "top"):
        if area := case[f"A_s_{name}"]:
            place = (0, h - case[f"d_{name}"])
            geometry = add_reinforcement(geometry, place, sqrt(4 * area / pi), GenericMaterial(7850, law))
    return BeamSection(geometry.translate(0, -outline.centroid.y)).section_calculator, h - outline.centroid.y


@pytest.mark.slow
def test_300_sections_against_structuralcodes():
    # Above C50/60 the peer takes six times as long, so a tenth of the sections have such a concrete.
    cases, seen = sections(300, concretes=CONCRETES[:7] * 3 + CONCRETES), Counter()
    for case, ours in zip(cases, many("resistance", cases, "EN", ["M_Rd", "x", "eps_c", "eps_s1"]), strict=True):
        # Close to uniform compression the moment is a small difference, so the chords go where the strains are.
        calculator, centroid = peer(case, 0 if ours["x"] <= case["h"] else ours["eps_c"] * (1 - case["h"] / ours["x"]))
        way = 1 if case["M_Ed"] > 0 else -1
        if ours["x"] <= case["h"]:
            theirs = calculator.calculate_bending_strength(theta=0 if way > 0 else pi, n=case["N_Ed"], tol=1)
        else:
            # It has no pivot C and keeps the ultimate strain at the face, so here it integrates our plane instead.
            curvature = ours["eps_c"] / ours["x"]
            at_centroid = curvature * ((centroid if way > 0 else case["h"] - centroid) - ours["x"])
            theirs = calculator.integrate_strain_profile([at_centroid, -way * curvature, 0])
            assert theirs.n == pytest.approx(case["N_Ed"], rel=0.005), case
        assert ours["M_Rd"] == pytest.approx(-way * theirs.m_y, rel=0.005), case
        seen.update(
            flanged="h_f" in case, hogging=way < 0, in_tension=ours["x"] < 0, pivot_C=ours["x"] > case["h"],
            pivot_A=0 < ours["eps_c"] < 0.0026 and ours["eps_s1"] > 0, negative=ours["M_Rd"] < 0,
            high_strength=strength(case) > 50,
        )  # fmt: skip
    assert min(seen.values()) >= 5, seen


@pytest.mark.parametrize("annex", ["EN", "DE", "UK"])
def test_every_model_against_a_fibre_calculation(annex):
    rng = Random(annex)
    models = {"stress_block": ["parabola-rectangle", "rectangular"], "displaced_concrete": ["ignored", "deducted"]}
    cases = [{**case, **{key: rng.choice(ways) for key, ways in models.items()}} for case in sections(50, annex)]
    rows = many("resistance", cases, annex, ["M_Rd", "M_Rd_opposite", "N_Rd_c", "N_Rd_t"])
    for case, ours in zip(cases, rows, strict=True):
        own, opposite = (flanged(case, annex, turned) for turned in (case["M_Ed"] < 0, case["M_Ed"] > 0))
        assert [-ours["N_Rd_t"], ours["N_Rd_c"]] == pytest.approx([own.forces(own.first)[0], own.forces(3)[0]]), case
        if -case["N_Ed"] > ours["N_Rd_c"]:
            assert (ours["status"], ours["M_Rd"], ours["M_Rd_opposite"]) == ("fails", None, None)
            continue
        expected = [own.moment(-case["N_Ed"]), opposite.moment(-case["N_Ed"])]
        assert [ours["M_Rd"], ours["M_Rd_opposite"]] == pytest.approx(expected, abs=1e-4 * max(expected)), case


@pytest.mark.slow
@pytest.mark.parametrize("annex", ["EN", "DE", "UK", "DK", "IT"])
def test_the_steel_that_bending_designs_is_fully_used(annex):
    cases, drawn = random_cases("bending", annex, 300, seed=4), []
    for case, design in zip(cases, many("bending", cases, annex, ["A_s1", "A_s2", "x"]), strict=True):
        # Wholly in tension, bending stays at the yield strength and so leaves a reserve.
        if design["status"] == "ok" and design["A_s1"] > 0 and design["x"] > 0:
            layers = [(design["A_s1"], case["d"]), (design["A_s2"], case["d_2"])]
            if case["M_Ed"] < 0:
                layers = [(area, case["h"] - depth) for area, depth in reversed(layers)]
            steel = dict(zip(("A_s_bottom", "d_bottom", "A_s_top", "d_top"), (*layers[0], *layers[1]), strict=True))
            drawn.append({**without(case, "d", "d_2", "xi_lim"), **steel})
    assert len(drawn) > 150
    for case, ours in zip(drawn, many("resistance", drawn, annex, ["M_Rd", "M_Ed_ef"]), strict=True):
        assert ours["M_Rd"] == pytest.approx(abs(case["M_Ed"]), rel=1e-7), case
        assert ours["status"] == "ok" or ours["M_Ed_ef"] > abs(case["M_Ed"]), case


@pytest.mark.slow
def test_turning_the_section_over_with_the_moment_changes_nothing():
    cases = [{**case, "M_Ed": case["M_Ed"] * case["h"] / 2} for case in sections(300) if "h_f" not in case]
    turned = [
        {
            **case, "M_Ed": -case["M_Ed"], "A_s_top": case["A_s_bottom"], "A_s_bottom": case["A_s_top"],
            "d_top": case["h"] - case["d_bottom"], "d_mid": case["h"] - case["d_mid"],
            "d_bottom": case["h"] - case["d_top"],
        }
        for case in cases
    ]  # fmt: skip
    names = ["M_Rd", "M_Rd_opposite", "N_Rd_c", "N_Rd_t", "x", "eps_c", "eps_s1"]
    rows = many("resistance", cases, "EN", names)
    assert not any(map(differences, many("resistance", turned, "EN", names), rows))
    assert {row["status"] for row in rows} == {"ok", "fails"}


def test_b500_reaches_only_400_mpa_in_uniform_compression():
    assert number(run("resistance", BEAM, "EN"), "N_Rd_c") == pytest.approx(300 * 500 * 20 + sum(AREAS) * 400)


def test_moments_are_taken_about_the_centroid_of_the_concrete():
    # In uniform compression only the unequal layers have a moment about it.
    ours = one("resistance", {**BEAM, "N_Ed": -(300 * 500 * 20 + sum(AREAS) * 400)}, "EN", ["M_Rd"])
    assert ours["M_Rd"] == pytest.approx(-(AREAS[0] - AREAS[1]) * 400 * 200, rel=1e-4)


def test_a_section_wholly_in_compression_turns_about_pivot_c():
    result = run("resistance", {**BEAM, "N_Ed": -3200e3}, "EN")
    x = number(result, "x")
    assert result["pivot"] == "C"
    assert number(result, "eps_c") * (x - 3 / 7 * 500) / x == pytest.approx(0.002)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "failing"),
    [
        ({}, []),
        ({"M_Ed": -180e6}, ["bending"]),
        ({"N_Ed": 650e3}, ["axial"]),
        ({"N_Ed": -3600e3}, ["axial"]),
        ({"N_Ed": 500e3, "M_Ed": 0}, ["bending_opposite"]),
        ({"N_Ed": 500e3, "M_Ed": 100e6}, []),
        # The least eccentricity acts either way.
        ({"N_Ed": -3000e3, "M_Ed": -10e6}, ["bending_opposite"]),
        ({"c_side": 38, "bars_bottom": "5Ø20"}, []),
        ({"c_side": 38, "bars_bottom": "6Ø20"}, ["room_bottom"]),
        ({"c_side": 38, "bars_bottom": "5Ø20", "d_g": 32}, ["room_bottom"]),
        ({"c_side": 38, "bars_bottom": "16Ø20"}, ["room_bottom"]),
        ({"c_side": 38, "bars_bottom": "1Ø40"}, []),
        ({"c_side": 38, "bars_mid": "2Ø20", "d_mid": 405}, []),
        ({"c_side": 38, "bars_mid": "2Ø20", "d_mid": 406}, ["room_above_bottom"]),
        ({"c_side": 38, "bars_mid": "2Ø20", "d_mid": 90}, ["room_below_top"]),
        ({"c_side": 38, "b": 900, "b_w": 300, "h_f": 100, "bars_top": "12Ø12"}, []),
        ({"c_side": 38, "b": 900, "b_w": 300, "h_f": 100, "bars_top": "12Ø12", "d_top": 98}, ["room_top"]),
    ],
)
def test_what_fails(changes, failing):
    record = run("resistance", {**BEAM, **changes}, "EN").to_dict()
    assert [entry["name"] for entry in record["verifications"] if not entry["ok"]] == failing


@pytest.mark.slow
@pytest.mark.parametrize(
    ("case", "words"),
    [
        (without(BEAM, "bars_bottom", "bars_top"), "has no steel"),
        (without(BEAM, "d_top"), "d_top: This input is missing"),
        ({**BEAM, "d_bottom": 495}, "outside the section"),
        ({**BEAM, "d_top": 450, "d_bottom": 50}, "out of order"),
        ({**BEAM, "bars_mid": "2Ø12", "d_mid": 40}, "out of order"),
        ({**BEAM, "bars_bottom": "16Ø20"}, "wider than the section"),
        ({**BEAM, "A_s_bottom": 2000}, "not as both"),
        ({**BEAM, "A_s_mid": -100, "d_mid": 250}, "A_s_mid >= 0"),
        ({**BEAM, "d": 450}, "no such input"),
        ({**BEAM, "h": -500}, "h > 0"),
        ({**BEAM, "M_Rd": 300e6}, "not borne out"),
        ({**BEAM, "x": 200}, "not borne out"),
        ({**BEAM, "N_Rd_c": 5000e3}, "not borne out"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(InputError, match=words):
        run("resistance", case, "EN")


def test_warnings():
    lone = without(BEAM, "bars_bottom", "d_bottom")
    assert warnings(run("resistance", BEAM, "EN")) == ""
    assert "other half" in warnings(run("resistance", {**lone, "d_top": 450}, "EN"))
    assert "room" in not_verified(run("resistance", {**lone, "A_s_mid": 500, "d_mid": 250, "c_side": 30}, "EN"))


@pytest.mark.parametrize(("annex", "d_g", "least"), [("EN", 16, 21), ("UK", 20, 25), ("DE", 16, 20), ("DE", 32, 37)])
def test_the_least_clear_distance(annex, d_g, least):
    assert run("resistance", {**BEAM, "c_side": 38, "d_g": d_g}, annex)["s_min"].m_as("mm") == least


@pytest.mark.slow
def test_it_is_covered_wherever_bending_is(annex):
    covers = [load_rules(file, "resistance").annex.covers for file in annex_files()]
    assert all("resistance" in checks for checks in covers if "bending" in checks)
    assert "resistance" not in load_rules(annex("covers: [shear]"), "resistance").annex.covers


@pytest.mark.slow
def test_it_has_the_national_values_of_bending(annex):
    assert run("resistance", BEAM, "UK")["alpha_cc"] == 0.85
    assert run("resistance", BEAM, "DE")["steel_branch"] == "inclined"
    for refusing in ("DK", "IT"):
        with pytest.raises(InputError, match="horizontal"):
            run("resistance", {**BEAM, "steel_branch": "inclined"}, refusing)
    older = annex("covers: [bending]\noverride: {materials.alpha_cc: {formula: 0.9, checks: [bending]}}")
    assert run("resistance", BEAM, older)["f_cd"] == clausewise.Quantity(18, "MPa")
