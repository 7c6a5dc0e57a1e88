"""Creep, shrinkage and the width of cracks under EN against structuralcodes."""

from collections import Counter

import pytest
from structuralcodes.codes import ec2_2004 as peer

from checks.cases import strength, without
from checks.product import many
from checks.service_cases import random_cases


def sound_rows(check, cases, names):
    """The first 1,000 cases that are not refused, each with our results."""
    rows = [pair for pair in zip(cases, many(check, cases, "EN", names), strict=True) if pair[1]["status"] != "invalid"]
    assert len(rows) >= 1000
    return rows[:1000]


def test_creep_on_1000_members():
    for case, ours in sound_rows("creep", random_cases("creep", "EN", 1100, seed=1), ["phi_creep"]):
        f_cm, h_0, RH = peer.fcm(strength(case)), 2 * case["A_c"] / case["u"], 100 * case["RH"]
        phi_RH = peer.phi_RH(h_0, f_cm, RH, peer.alpha_1(f_cm), peer.alpha_2(f_cm))
        age = peer.t0_adj(case["t_0"], peer.alpha_cement(case["cement"]))
        phi_0 = peer.phi_0(phi_RH, peer.beta_fcm(f_cm), peer.beta_t0(age))
        beta_c = peer.beta_c(case["t_0"], case["t"], peer.beta_H(h_0, f_cm, RH, peer.alpha_3(f_cm)))
        assert ours["phi_creep"] == pytest.approx(peer.phi(phi_0, beta_c), rel=1e-9), case


def test_shrinkage_on_1000_members():
    for case, ours in sound_rows("creep", random_cases("creep", "EN", 1100, seed=2), ["eps_cs"]):
        f_ck, h_0, cement, t = strength(case), 2 * case["A_c"] / case["u"], case["cement"], case["t"]
        beta_RH = peer.beta_RH(100 * case["RH"])
        basic = peer.eps_cd_0(peer.alpha_ds1(cement), peer.alpha_ds2(cement), peer.fcm(f_ck), beta_RH)
        drying = peer.eps_cd(peer.beta_ds(t, case["t_s"], h_0), peer.k_h(h_0), basic)
        autogenous = peer.eps_ca(peer.beta_as(t), peer.eps_ca_inf(f_ck))
        assert ours["eps_cs"] == pytest.approx(peer.eps_cs(drying, autogenous), rel=1e-9), case


def test_crack_width_on_1000_sections():
    """Its formulas start from x and sigma_s, which the separate calculation confirms."""
    cases = [without(case, "b_w", "h_f", "flange", "M_k") for case in random_cases("cracking", "EN", 1100, seed=1)]
    cases = [{**case, "N_qp": 0.0} for case in cases]
    seen = Counter()
    for case, ours in sound_rows("cracking", cases, ["x", "sigma_s", "w_k"]):
        f_ck, h, c, phi, x = strength(case), case["h"], case["c"], case["phi"], ours["x"]
        rho = peer.rho_p_eff(case["A_s1"], 0, 0, case["b"] * peer.hc_eff(h, case["d"], x))
        alpha_e, k_t = peer.alpha_e(200_000, peer.Ecm(peer.fcm(f_ck))), peer.kt(case["duration"])
        strain = peer.eps_sm_eps_cm(ours["sigma_s"], alpha_e, rho, k_t, peer.fctm(f_ck), 200_000)
        is_close = case["s"] <= peer.w_spacing(c, phi)
        spacing = peer.sr_max_close(c, phi, rho, peer.k1("bond"), peer.k2(0))
        spacing = spacing if is_close else max(spacing, peer.sr_max_far(h, x))
        assert ours["w_k"] == pytest.approx(peer.wk(spacing, strain), rel=1e-9), case
        seen.update(close=is_close, far=not is_close, least_strain=strain < 0.6001 * ours["sigma_s"] / 200_000)
    assert min(seen.values()) > 50, seen
