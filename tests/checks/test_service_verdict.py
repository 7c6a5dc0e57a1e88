"""In service, a rule fails, is met or is named as not verified, and nothing sound is refused."""

from math import exp

import pytest
from pytest import approx

import clausewise
from checks.cases import without
from checks.product import number, run
from checks.service_cases import COVER, CRACK_STEEL, CRACKING, CURVATURE, SPAN_DEPTH
from clausewise.plan.builder import plan_for

TIE = {**CRACKING, "A_s2": 1257, "d_2": 50, "M_qp": 0, "N_qp": 500e3}
BOTH = {"concrete": "C30/37", "steel": "B500B", "c_nom": "30 mm", "exposure": "XC1", "phi_creep": "2"}
BEAM = {
    **BOTH, "b_w": "300 mm", "h": "500 mm", "bars_bottom": "4Ø20", "bars_top": "3Ø16", "bars_stirrups": "Ø8/200",
    "M_Ed": "85 kNm", "V_Ed": "20 kN", "M_qp": "60 kNm",
}  # fmt: skip
SLAB = {**BOTH, "h": "200 mm", "bars_bottom": "Ø12/150", "M_Ed": "20 kNm/m", "V_Ed": "20 kN/m", "M_qp": "12 kNm/m"}
SPAN = {"l_eff": "7 m", "system": "simple"}
# The slab of examples/verdict/cantilever-shrinkage.yaml, which does not crack
UNCRACKED = {**CURVATURE, "b": 1000, "h": 200, "d": 165, "A_s1": 1131, "M_qp": 18e6, "M_k": 20e6, "l_eff": 4000}


def unverified(result):
    return " ".join(result.to_dict().get("left_out", []))


def failing(result):
    return {verification.name for verification in result.verifications if not verification.ok}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "case", "annex", "remedy", "words"),
    [
        ("cracking", CRACKING, "EN", {"M_k": 130e6}, "without M_k"),
        ("cracking", {**TIE, "M_k": 0}, "EN", {"N_k": 600e3}, "without N_k"),
        ("cracking", TIE, "EN", {"phi_2": 20, "s_2": 65}, "face of A_s2"),
        ("cracking", {**CRACKING, "h": 1000, "d": 950}, "EN", {"h": 990, "d": 940}, "skin bars"),
        ("deflection", CURVATURE, "EN", {"M_k": 130e6}, "without M_k"),
        ("deflection", CURVATURE, "EN", {"a_before": "10 mm"}, "after the partitions"),
        ("deflection", {**CURVATURE, "system": "cantilever"}, "EN", {"theta_support": "1 permille"}, "rotation"),
        ("deflection", {**SPAN_DEPTH, "A_s_req": 300, "l_eff": 8400}, "EN", {"l_eff": 7900}, "beyond 40 K"),
        ("deflection", {**SPAN_DEPTH, "sigma_s": 222}, "UK", {"sigma_s_char": "300 MPa"}, "characteristic load"),
        ("cover", {**without(COVER, "concrete"), "concrete_margin": "two_classes"}, "DE", {"f_ck": 30}, "margin"),
    ],
)
def test_a_rule_that_lacks_an_input_is_named(check, case, annex, remedy, words):
    assert words in unverified(run(check, case, annex))
    assert words not in unverified(run(check, case | remedy, annex))


def test_what_is_taken_on_trust_is_named():
    assert "width of the cracks" in unverified(run("crack_steel", {**CRACK_STEEL, "sigma_s": 500}, "EN"))
    assert "BS 8500" in unverified(run("cover", {**COVER, "c_min_dur": 25}, "UK"))


def test_a_stress_that_is_too_high_fails_without_M_k():
    result = run("cracking", {**CRACKING, "M_qp": 215e6, "w_max": 0.5}, "EN")
    assert number(result, "sigma_s") > 400
    assert failing(result) == {"steel_stress_qp"}


def test_creep_grows_under_a_high_compression():
    case = {**CRACKING, "concrete": "C16/20"}
    at_loading = number(run("cracking", {**case, "phi_creep": 0}, "EN"), "sigma_c")
    raised = run("cracking", {**case, "phi_creep": 2 * exp(1.5 * (at_loading / 16 - 0.45))}, "EN")
    assert number(run("cracking", case, "EN"), "w_k_nl") == approx(number(raised, "w_k"))


def test_shrinkage_bends_an_uncracked_span_evenly():
    def sag(**changes):
        return run("deflection", UNCRACKED | changes, "EN")

    alone = sag(M_qp=0, M_k=0)
    from_shrinkage = alone["kappa"].m_as("1/mm") * 4000**2 / 8
    from_load = sag(eps_cs=0)["kappa"].m_as("1/mm") * 4000**2 * 5 / 48
    assert number(sag(), "a") == approx(from_shrinkage + from_load, rel=1e-4)


def test_the_rotation_of_its_support_adds_to_a_cantilever():
    case = {**UNCRACKED, "system": "cantilever", "l_eff": 2400}
    turned = run("deflection", {**case, "theta_support": "2 permille"}, "EN")
    assert number(turned, "a") == approx(number(run("deflection", case, "EN"), "a") + 4.8)
    assert failing(turned) == {"sag"}


def test_the_deflection_under_partitions_is_held_to_a_500th():
    later = number(run("deflection", CURVATURE, "EN"), "a") - 6000 / 500
    assert failing(run("deflection", {**CURVATURE, "a_before": f"{later - 0.1:.2f} mm"}, "EN")) == {"later_sag"}
    assert run("deflection", {**CURVATURE, "a_before": f"{later + 0.1:.2f} mm"}, "EN").ok


def test_spare_steel_earns_no_more_than_a_half():
    # ρ = 0.75 %, so Eq. 7.16b gives 11 + 1.5 · 30/7.5 = 17, and 1.5 times that is 25.5.
    case = {**SPAN_DEPTH, "A_s_req": 1500, "A_s_prov": 4500}
    assert run("deflection", {**case, "l_eff": 25.4 * 200}, "EN").ok
    assert failing(run("deflection", {**case, "l_eff": 25.6 * 200}, "EN")) == {"spare_steel"}


@pytest.mark.parametrize("check", ["cracking", "deflection"])
def test_an_M_k_a_little_below_M_qp_counts_as_M_qp(check):
    case, name = (CRACKING, "sigma_s_k") if check == "cracking" else (CURVATURE, "a")
    below, equal = (run(check, {**case, "M_k": M_k}, "EN") for M_k in (105e6, 110e6))
    assert (below[name], below.warnings) == (equal[name], equal.warnings)


def test_an_M_k_of_the_other_sign_is_verified_at_the_other_face():
    hogging = clausewise.run("beam", {**BEAM, "M_qp": "-1 kNm", "M_k": "-110 kNm"}, "EN")
    reversing = clausewise.run("beam", {**BEAM, "M_qp": "1 kNm", "M_k": "-110 kNm"}, "EN")
    assert failing(hogging) == failing(reversing) == {"cracking.steel_stress"}
    assert reversing.utilisation == approx(hogging.utilisation)


@pytest.mark.slow
@pytest.mark.parametrize("M", ["0", "1e-9", "-1e-9"])
def test_the_tip_of_a_cantilever_passes(M):
    tip = {"l_eff": "3 m", "system": "cantilever"}
    moments = ("M_Ed", "M_qp", "M_k")
    beam = clausewise.run("beam", BEAM | tip | dict.fromkeys(moments, f"{M} kNm"), "DE")
    slab = without(SLAB, "bars_bottom") | tip | {"bars_top": "Ø12/150"} | dict.fromkeys(moments, f"{M} kNm/m")
    for result in (beam, clausewise.run("slab", slab, "DE")):
        assert not {name for name in failing(result) if name.startswith(("cracking", "deflection"))}
        assert "span to depth" in unverified(result)
        assert result["w_k"].m == 0


def test_a_slab_with_one_layer_takes_a_slight_tension_near_its_support():
    assert clausewise.run("slab", {**SLAB, "M_qp": "0.2 kNm/m", "N_qp": "10 kN/m"}, "EN").ok
    with pytest.raises(clausewise.InputError, match="has no bars"):
        clausewise.run("slab", {**SLAB, "M_qp": "0.2 kNm/m", "N_qp": "100 kN/m"}, "EN")


@pytest.mark.slow
def test_only_an_axial_force_that_is_more_than_slight_is_named():
    # 0.05 · 2.896 MPa · 300 mm · 452 mm = 19.6 kN
    def said(**forces):
        return unverified(clausewise.run("beam", BEAM | SPAN | forces, "EN"))

    assert "axial" not in said(N_Ed="19 kN")
    assert "without N_qp" in said(N_Ed="20 kN")
    assert "bending alone" in said(N_qp="-20 kN")


@pytest.mark.parametrize("M", ["85 kNm", "-60 kNm"])
def test_a_deep_beam_is_refused(M):
    with pytest.raises(clausewise.InputError, match="deep beam"):
        clausewise.run("beam", BEAM | SPAN | {"l_eff": "1.4 m", "M_Ed": M}, "EN")


def test_a_beam_in_tension_has_the_wider_crack_of_its_faces():
    tie = {**BEAM, "bars_bottom": "6Ø12", "bars_top": "2Ø20", "M_qp": "7 kNm", "N_qp": "300 kN"}
    result = clausewise.run("beam", tie, "EN")
    used = {verification.name: verification.utilisation for verification in result.verifications}
    assert used["cracking.crack_width_2"] > used["cracking.crack_width"]
    assert result["w_k"].m_as("mm") == approx(0.4 * used["cracking.crack_width_2"])


@pytest.mark.parametrize("check", ["cracking", "deflection"])
def test_a_turned_section_keeps_every_input(check):
    """An input that an application makes anew would lose what beam or slab binds it to, and take its default."""
    assert [node.id for node in plan_for(check, "DE").nodes if node.path and node.label.kind == "input"] == []
