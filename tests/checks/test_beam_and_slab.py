"""The joined checks against their parts, each run alone on a section that is worked out here."""

from math import pi

import numpy as np
import pytest

import clausewise
from clausewise import InputError, Quantity

BEAM = {
    **{"concrete": "C30/37", "steel": "B500B", "b_w": "300 mm", "h": "600 mm", "c_nom": "30 mm"},
    **{"bars_bottom": "4Ø20", "bars_top": "2Ø12", "bars_stirrups": "Ø8/200", "M_Ed": "200 kNm", "V_Ed": "100 kN"},
}
SLAB = {"concrete": "C30/37", "steel": "B500B", "h": "220 mm", "c_nom": "25 mm", "bars_bottom": "Ø12/150"}
SLAB |= {"M_Ed": "45 kNm/m", "V_Ed": "85 kN/m"}
SIZE = 1500


def beam(annex="EN", **changes):
    return clausewise.run("beam", {**BEAM, **changes}, annex)


def slab(annex="EN", **changes):
    return clausewise.run("slab", {**SLAB, **changes}, annex)


def failing(result):
    return {verification.name for verification in result.verifications if not verification.ok}


def warned(result, words):
    return any(words in str(warning) for warning in result.warnings)


def mm(numbers):
    return Quantity(np.asarray(numbers, float), "mm")


def random_beams(seed):
    """The inputs of `beam`, and those of each of its checks for the same sections."""
    random = np.random.default_rng(seed)

    def pick(*options):
        return random.choice(options, SIZE)

    b_w, h, c_nom = pick(200, 300, 400), pick(400, 500, 700), pick(25, 35, 45, 45)
    phi_w, spacing = pick(8, 10, 12), pick(100, 100, 150, 250)
    b, n, phi = b_w * pick(1, 1, 4), pick(2, 3, 4, 5), pick(14, 20, 25)
    n_top, phi_top, sign = pick(2, 3, 5), pick(12, 20, 25), pick(-1, 1)
    c, sags = c_nom + phi_w, sign > 0
    texts = {
        "bottom": np.array([f"{a}Ø{b}" for a, b in zip(n, phi, strict=True)]),
        "top": np.array([f"{a}Ø{b}" for a, b in zip(n_top, phi_top, strict=True)]),
        "stirrups": np.array([f"Ø{a}/{b}" for a, b in zip(phi_w, spacing, strict=True)]),
    }
    stretched, compressed = np.where(sags, texts["bottom"], texts["top"]), np.where(sags, texts["top"], texts["bottom"])
    d, d_2 = h - c - np.where(sags, phi, phi_top) / 2, c + np.where(sags, phi_top, phi) / 2
    area = np.where(sags, n * phi**2, n_top * phi_top**2) * pi / 4
    moment = sign * random.uniform(0.2, 1.15, SIZE) * area * 435 * 0.9 * d / 1e6
    forces = {
        "M_Ed": Quantity(moment, "kNm"),
        "V_Ed": Quantity(random.uniform(-1, 1, SIZE) ** 3 * b_w * d * 4 / 1e3, "kN"),
        "N_Ed": Quantity(pick(0, 0, -60, 40), "kN"),
    }
    torsion = Quantity(pick(0, 0, 1) * random.uniform(0, 1, SIZE) * b_w**2 * h * 0.8 / 1e6, "kNm")
    materials = {"concrete": pick("C25/30", "C35/45", "C60/75"), "steel": "B500B"}
    shape = {**materials, "b": mm(b), "b_w": mm(b_w), "h": mm(h), "h_f": "150 mm"}
    service = {"exposure": pick("XC1", "XC1", "XC3"), "phi_creep": "2"}
    bars = {"bars_bottom": texts["bottom"], "bars_top": texts["top"]}
    bent = {"M_Ed": forces["M_Ed"], "N_Ed": forces["N_Ed"]}
    web = {**materials, "b_w": mm(b_w), "h": mm(h), "d": mm(d), "A_sl": stretched, "c_nom": mm(c_nom), "c_vl": mm(c)}
    web |= {"A_c": Quantity(b_w * h + (b - b_w) * 150.0, "mm^2"), "bars_stirrups": texts["stirrups"]}
    web |= {"V_Ed": forces["V_Ed"], "N_Ed": forces["N_Ed"]}
    alone = {
        "bending": {**shape, **bent, "d": mm(d), "d_2": mm(d_2), "A_s_prov": stretched},
        "resistance": {**shape, **bent, **bars, "c_side": mm(c)}
        | {"d_bottom": mm(h - c - phi / 2), "d_top": mm(c + phi_top / 2)},
        "shear": web,
        "torsion": {**web, "T_Ed": torsion, "c_axis": mm(c + np.maximum(phi, phi_top) / 2)},
        "cover": {"concrete": materials["concrete"], "exposure": service["exposure"], "c_prov": mm(c_nom)}
        | {"phi": mm(np.maximum(phi, phi_top)), "phi_w": mm(phi_w)},
        "cracking": {**shape, **service, "d": mm(d), "d_2": mm(d_2), "A_s1": stretched, "A_s2": compressed, "c": mm(c)}
        | {"M_qp": abs(forces["M_Ed"]) * 0.6, "flange": np.where(sags, "compression", "tension")},
    }
    joined = {**shape, **forces, **service, **bars, "bars_stirrups": texts["stirrups"], "c_nom": mm(c_nom)}
    joined["end_support"] = "no"
    return joined | {"T_Ed": torsion, "M_qp": forces["M_Ed"] * 0.6}, alone


@pytest.mark.parametrize("annex", ["EN", "DE"])
def test_a_beam_passes_only_if_each_of_its_checks_passes_alone(annex):
    inputs, alone = random_beams(len(annex) + ord(annex[0]))
    beams = clausewise.run_many("beam", inputs, annex)
    parts = {check: clausewise.run_many(check, own, annex) for check, own in alone.items()}
    is_twisted = inputs["T_Ed"].m != 0
    counts_more = beams["A_s1"].m < parts["bending"]["A_s1"].m * (1 - 1e-9)
    assert 0.05 < beams.ok.mean() < 0.7
    for check, rows in parts.items():
        applies = {"torsion": is_twisted, "shear": ~is_twisted, "bending": ~counts_more}.get(check, True)
        assert (~rows.ok & applies).any(), check
        assert not (beams.ok & ~rows.ok & applies).any(), check
        # Bars that do not fit have no spacing for the crack width. The beam fails for that, which says more.
        is_refused = (rows.status == "invalid") & applies & (parts["resistance"].ok | (check != "cracking"))
        assert (beams.status[is_refused] == "invalid").all(), check
    # Without torsion, compression steel or an axial force, nothing else stands in a beam's way.
    all_pass = np.all([rows.ok for check, rows in parts.items() if check != "torsion"], axis=0)
    is_plain = ~is_twisted & (parts["bending"]["A_s2"].m == 0) & ~counts_more & (inputs["N_Ed"].m == 0)
    assert (beams.ok == all_pass)[is_plain].all()
    ok = beams.ok
    assert beams["M_Rd"].m[ok] == pytest.approx(parts["resistance"]["M_Rd"].m[ok], rel=1e-7)
    assert beams["w_k"].m[ok] == pytest.approx(parts["cracking"]["w_k_max"].m[ok], rel=1e-7)
    alone_a_sw = np.where(is_twisted, parts["torsion"]["a_sw"].m, parts["shear"]["a_sw"].m)
    assert beams["a_sw"].m[ok & is_plain] == pytest.approx(alone_a_sw[ok & is_plain])
    assert (beams["a_sw"].m >= alone_a_sw * (1 - 1e-9))[ok].all()


@pytest.mark.slow
@pytest.mark.parametrize("twist", ["0 kNm", "10 kNm"])
@pytest.mark.parametrize(
    ("changes", "refusal"),
    [
        ({"V_Ed_red": "150 kN"}, "cannot be greater than V_Ed"),
        ({"legs": "2.5"}, "whole number"),
        ({"legs": "12"}, "no room between them"),
        ({"N_Ed": "-9 MN"}, "exceeds the concrete's design strength"),
        ({"c_nom": "145 mm"}, "no room for bars"),
        ({"h_f": "100 mm"}, "needs b as well"),
        ({"b": "900 mm", "h_f": "700 mm"}, "h_f < h"),
        ({"b": "200 mm", "h_f": "100 mm"}, "narrower than the web"),
        ({"h": "90 mm"}, "overlap"),
        ({"bars_bottom": "-15 cm^2"}, "cannot be read"),
        ({"concrete": "C100/115"}, "outside the classes"),
        ({"M_qp": "100 kNm", "exposure": "XC1"}, "Give phi_creep"),
        ({"M_qp": "100 kNm", "phi_creep": "2"}, "exposure"),
        ({"M_k": "150 kNm"}, "only together with M_qp"),
        ({"l_eff": "6 m"}, "system"),
        ({"d": "580 mm"}, "not borne out"),
        ({"cot_theta": "1.2"}, "give cot_theta_w"),
        ({"z": "400 mm"}, "give z_w"),
        ({"z_w": "580 mm"}, "no greater than the effective depth"),
        ({"A_sl": "20 cm^2"}, "no such input"),
    ],
)
def test_no_bad_input_gets_through(changes, refusal, twist):
    with pytest.raises(InputError, match=refusal):
        beam(T_Ed=twist, **changes)


def test_a_crushed_web_fails():
    assert failing(beam(V_Ed="1500 kN", end_support="no")) == {"shear.strut"}
    assert failing(beam(T_Ed="200 kNm")) >= {"torsion.strut_interaction"}


def test_a_reduced_shear_force_reaches_torsion_too():
    full, reduced = (beam(T_Ed="15 kNm", V_Ed="250 kN", **changes) for changes in ({}, {"V_Ed_red": "200 kN"}))
    z = 0.9 * 552
    saved = 50e3 / (z * 500 / 1.15 * full["cot_theta"].m)
    assert (full["a_sw"] - reduced["a_sw"]).m_as("mm^2/mm") == pytest.approx(saved)


def test_the_sign_of_the_moment_picks_the_face():
    assert beam()["d"].m == 600 - 30 - 8 - 10
    hogging = beam(M_Ed="-200 kNm")
    assert (hogging["d"].m, failing(hogging)) == (600 - 30 - 8 - 6, {"resistance.bending", "steel_top"})


def test_mixed_bars_and_two_layers_act_at_their_centroid():
    result = beam(bars_bottom="2Ø28 + 1Ø16", bars_bottom_2="2Ø20")
    # The clear gap is the greater of 28 mm and the aggregate's 20 + 5 mm.
    bars = [(2 * 28**2, 38 + 14), (16**2, 38 + 8), (2 * 20**2, 38 + 28 + 28 + 10)]
    centroid = sum(area * depth for area, depth in bars) / sum(area for area, _ in bars)
    assert result["d"].m == pytest.approx(600 - centroid)
    assert result["A_s_bottom"].m_as("mm^2") == pytest.approx(pi / 4 * sum(area for area, _ in bars))
    assert failing(beam(bars_bottom_2="7Ø20")) == {"room_bottom_2"}


def test_top_bars_may_spread_into_a_flange():
    hogging = {"bars_top": "8Ø16", "M_Ed": "-200 kNm"}
    assert failing(beam(**hogging)) == {"resistance.room_top"}
    assert beam(**hogging, b="1 m", h_f="150 mm").ok


def test_the_compressed_face_must_have_the_steel_that_keeps_the_zone_shallow():
    heavy = {"bars_bottom": "4Ø32", "bars_bottom_2": "2Ø32", "M_Ed": "700 kNm", "b_w": "360 mm", "c_nom": "35 mm"}
    assert failing(beam(**heavy, bars_top="2Ø14")) == {"steel_top"}
    assert beam(**heavy, bars_top="3Ø25").ok


def test_the_stirrups_hold_the_compression_bars_at_15_diameters():
    heavy = {"bars_bottom": "4Ø32", "bars_bottom_2": "2Ø32", "M_Ed": "700 kNm", "b_w": "360 mm", "c_nom": "35 mm"}
    assert beam(**heavy, bars_top="2Ø25 + 1Ø12", bars_stirrups="Ø8/180").ok
    assert failing(beam(**heavy, bars_top="2Ø25 + 1Ø12", bars_stirrups="Ø8/185")) == {"held_bars"}
    hogging = {"bars_top": "4Ø32", "bars_top_2": "2Ø32", "M_Ed": "-700 kNm", "b_w": "360 mm", "c_nom": "35 mm"}
    assert failing(beam(**hogging, bars_bottom="7Ø12")) == {"held_bars"}


def test_top_bars_spread_only_into_a_flange_that_covers_them_from_below():
    hogging = {"bars_top": "8Ø16", "M_Ed": "-200 kNm", "b": "1 m"}
    assert beam(**hogging, h_f=f"{30 + 8 + 16 + 30} mm").ok
    assert failing(beam(**hogging, h_f="80 mm")) == {"room_top_web"}
    assert beam(**hogging | {"bars_top": "4Ø20"}, h_f="80 mm").ok


def test_the_strut_angle_and_the_lever_arm_may_be_set():
    result = beam(V_Ed="200 kN", cot_theta_w="1.2", z_w="400 mm")
    assert result["a_sw"].m_as("mm^2/mm") == pytest.approx(200e3 / (400 * 500 / 1.15 * 1.2))
    assert result["a_l"].m == pytest.approx(400 * 1.2 / 2)
    assert failing(beam(cot_theta_w="2.6")) == {"shear.angle_flat"}
    assert failing(beam("DE", z_w="490 mm")) == {"shear.given_lever_arm"}  # 552 - 38 - 30 = 484 mm
    assert beam(T_Ed="20 kNm", z_w="400 mm")["a_l"].m == pytest.approx(400 * 2.5 / 2)
    assert beam(T_Ed="20 kNm", cot_theta_w="1.2")["a_l"].m == pytest.approx(0.9 * 552 * 1.2 / 2)
    assert "torsion.angle_flat" in failing(beam(T_Ed="20 kNm", cot_theta_w="2.6"))


def test_span_to_depth_earns_nothing_from_steel_that_serves_another_end():
    def limit(needed, provided):
        rho, rho_0, root = needed / (300 * 552), 30**0.5 / 1000, 30**0.5
        return (11 + 1.5 * root * rho_0 / rho + 3.2 * root * (rho_0 / rho - 1) ** 1.5) * provided / needed

    span = {"l_eff": "7 m", "system": "simple"}
    # The bottom takes half of the tension, and 10 kN from the moment. The top bars are no compression steel.
    tie = beam(**span, bars_top="4Ø20", M_Ed="5.04 kNm", N_Ed="480 kN")
    assert tie["l_d_lim"].m == pytest.approx(limit(250e3 / (500 / 1.15), 400 * pi))
    assert "bending alone" in " ".join(tie.to_dict()["left_out"])
    for_torsion = 15e6 * 2 * (200 + 500) * 2.5 / (2 * 200 * 500 * 500 / 1.15) / 2
    needed = beam()["A_s_req_bottom"].m_as("mm^2")
    twisted = beam(**span, T_Ed="15 kNm", cot_theta_w="2.5")
    assert twisted["l_d_lim"].m == pytest.approx(limit(needed, 400 * pi - for_torsion))


def test_too_little_and_too_much_steel_fail():
    assert failing(beam(bars_bottom="2Ø10", M_Ed="5 kNm")) == {"steel_bottom"}
    assert "greatest_steel" in failing(beam(h="250 mm", bars_bottom="4Ø32", M_Ed="5 kNm", V_Ed="5 kN"))


def test_the_faces_share_the_steel_for_torsion_by_their_lengths():
    twisted = {"T_Ed": "30 kNm", "bars_top": "3Ø16", "bars_stirrups": "Ø10/150", "cot_theta_w": "2.5"}
    t_ef = 300 * 600 / (2 * 900)
    u_k, area = 2 * (900 - 2 * t_ef), (300 - t_ef) * (600 - t_ef)
    result = beam(**twisted)
    total = 30e6 * u_k * result["cot_theta"].m / (2 * area * 500 / 1.15)
    assert result["A_s_req_top"].m_as("mm^2") == pytest.approx(total / 2)
    assert beam(**twisted, bars_side="4Ø16")["A_s_req_top"].m_as("mm^2") == pytest.approx(total * (300 - t_ef) / u_k)
    assert beam(**twisted, bars_side="1Ø10")["A_s_req_top"].m_as("mm^2") == pytest.approx(total / 2 - pi * 25)
    bending = beam(bars_stirrups="Ø10/150")["A_s_req_bottom"].m_as("mm^2")
    assert result["A_s_req_bottom"].m_as("mm^2") == pytest.approx(bending + total / 2)


@pytest.mark.slow
def test_the_shift_must_be_provided_and_is_at_least_d_without_calculated_stirrups():
    result = beam(V_Ed="200 kN")
    assert (result.to_provide, result["a_l"].m) == (["a_l"], pytest.approx(0.9 * 552 * 2.5 / 2))
    assert beam("PL", V_Ed="20 kN")["a_l"].m == 552


def test_the_weight_is_that_of_the_bars_and_the_stirrups():
    area = pi / 4 * (4 * 20**2 + 2 * 12**2 + 8**2 * 2 * (240 + 540) / 200)
    assert beam()["weight"].m_as("kg/m") == pytest.approx(area * 7.85e-3)


def test_span_to_depth_is_that_of_the_check_alone():
    joined = beam(l_eff="7 m", system="simple")
    inputs = {name: BEAM[name] for name in ("concrete", "steel", "h")} | {"b": "300 mm", "d": "552 mm", "l_eff": "7 m"}
    alone = clausewise.run(
        "deflection", {**inputs, "system": "simple", "A_s_req": joined["A_s_req_bottom"], "A_s_prov": "4Ø20"}, "EN"
    )
    assert joined["l_d_lim"].m == pytest.approx(alone["l_d_lim"].m)
    assert failing(beam(l_eff="16 m", system="simple")) == {"deflection.span_to_depth"}


@pytest.mark.slow
def test_an_annex_of_a_user_reaches_the_parts(annex):
    own = annex("override:\n  shear.C_Rd_c: {formula: 0.09 / gamma_c}\n  shear.v_min: {formula: 0.1 MPa}")
    assert beam(own)["V_Rd_c"].m == pytest.approx(beam()["V_Rd_c"].m / 2)


def test_a_slab_fails_where_it_would_need_stirrups():
    assert failing(slab(V_Ed="104 kN/m")) == {"without_stirrups"}
    assert slab(V_Ed="103 kN/m").ok


@pytest.mark.parametrize(
    ("annex", "h", "limit"),
    [
        ("BE", 120, 180),
        ("BE", 200, 250),
        ("EN", 110, 220),
        ("EN", 200, 250),
        ("DE", 120, 150),
        ("DE", 200, 200),
        ("DE", 300, 250),
    ],
)
def test_the_spacing_of_a_slab(annex, h, limit):
    light = {"h": f"{h} mm", "M_Ed": "5 kNm/m", "V_Ed": "5 kN/m"}
    assert slab(annex, **light, bars_bottom=f"Ø12/{limit}").ok
    assert failing(slab(annex, **light, bars_bottom=f"Ø12/{limit + 5}")) == {"spacing"}


def test_a_slab_without_bars_at_the_stretched_face_fails():
    assert "steel_top" in failing(slab(M_Ed="-5 kNm/m", V_Ed="5 kN/m"))


def test_a_slab_needs_a_fifth_of_its_steel_across():
    result = slab()
    assert result.to_provide == ["a_s_across", "a_l"]
    assert result["a_s_across"].m_as("mm^2/m") == pytest.approx(pi * 36 / 0.15 / 5)


def test_the_cracks_of_a_slab_are_those_of_the_check_alone():
    service = {"exposure": "XC1", "phi_creep": "2"}
    joined = slab(**service, bars_top="Ø10/100", M_Ed="-45 kNm/m", M_qp="-30 kNm/m", M_k="-35 kNm/m")
    inputs = {
        "concrete": "C30/37",
        "steel": "B500B",
        "b": "1 m",
        "h": "220 mm",
        "d": "190 mm",
        "d_2": "31 mm",
        "c": "25 mm",
    }
    inputs |= {"bars_tension": "Ø10/100", "A_s2": f"{pi * 36 / 0.15} mm^2", "M_qp": "30 kNm"}
    assert joined["w_k"].m == pytest.approx(clausewise.run("cracking", {**inputs, **service}, "EN")["w_k"].m)
    assert "cracking.steel_stress" in {verification.name for verification in joined.verifications}


def test_a_service_moment_against_the_design_moment_is_named():
    service = {"exposure": "XC1", "phi_creep": 2}
    assert warned(beam(M_qp="-20 kNm", **service), "stretches the other face")
    assert warned(slab(M_qp="-20 kNm/m", bars_top="Ø12/150", **service), "stretches the other face")
    assert not warned(beam(M_qp="120 kNm", **service), "stretches the other face")


def test_a_row_names_all_that_fails_in_it():
    rows = clausewise.run_many("beam", {**BEAM, "M_Ed": "600 kNm", "V_Ed": Quantity(np.array([100, 900]), "kN")}, "EN")
    assert ["shear.strut fails" in message for message in rows.message] == [False, True]
    assert all("steel_bottom fails" in message for message in rows.message)
