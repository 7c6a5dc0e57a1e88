"""Anchorages and laps, 8.4 and 8.7.3."""

from math import sqrt

from checks.reference.common import labels, materials, refuse_if, verdict
from checks.reference.service import Concrete


def within(value, low=0.7, high=1.0):
    return min(max(value, low), high)


def lap_factor(case, annex):
    share = case.get("rho_1", 1)
    if annex != "DE":
        return within(sqrt(share / 0.25), 1.0, 1.5)
    if case.get("force") == "compression":
        return 1.0
    factors = (1.0, 1.0, 1.4) if case.get("laps") == "far_apart" else (1.2, 1.4, 2.0)
    return factors[(share > 1 / 3) + (case["phi"] >= 16)]


def design(case, annex):
    german, m, phi = annex == "DE", materials(case, annex, bending=True), case["phi"]
    tension, bent = case.get("force", "tension") == "tension", case.get("shape") == "bent"
    sigma_sd = case.get("sigma_sd", m.f_yd * case.get("A_s_req", 1) / case.get("A_s_prov", 1))
    refuse_if(sigma_sd > m.f_yd, "stress")
    refuse_if(case.get("p", 0) < 0, "transverse tension")
    refuse_if(phi > 40, "diameter")
    refuse_if((german or "l_b_prov" in case) and bent and not tension, "bend in compression")

    f_ctm = min(m.f_ctm, Concrete({"concrete": "C60/75"}, annex).f_ctm)
    f_ctd = 0.7 * f_ctm / m.gamma_c
    f_bd = 2.25 * (1 if case["bond"] == "good" else 0.7) * (1 if phi <= 32 else (132 - phi) / 100) * f_ctd
    basic, at_yield = phi / 4 * sigma_sd / f_bd, phi / 4 * m.f_yd / f_bd

    c_d = case.get("c_d", phi)
    alpha_1 = alpha_2 = alpha_3 = alpha_5 = 1.0
    if tension:
        alpha_1 = 0.7 if bent and c_d > 3 * phi else 1.0
        alpha_2 = 1.0 if german else within(1 - 0.15 * (c_d - (3 if bent else 1) * phi) / phi)
        alpha_3 = within(1 - case.get("K", 0) * case.get("lambda_st", 0))
        alpha_5 = within(1 - 0.04 * case.get("p", 0))
    alpha_4 = 0.7 if case.get("cross_bar") == "welded" else 1.0
    alpha_6, confinement = lap_factor(case, annex), within(alpha_2 * alpha_3 * alpha_5)

    if german:
        l_b_min = max((0.3 * alpha_1 * alpha_4 if tension else 0.6) * at_yield, 10 * phi)
        l_0_min = max(0.3 * alpha_1 * alpha_6 * at_yield, 15 * phi, 200)
    else:
        l_b_min = max((0.3 if tension else 0.6) * basic, 10 * phi, 100)
        l_0_min = max(0.3 * alpha_6 * basic, 15 * phi, 200)
    l_bd = max(alpha_1 * alpha_4 * confinement * basic, l_b_min)
    if german and tension and case.get("support") == "direct":
        l_bd = max(2 / 3 * max(alpha_1 * alpha_3 * alpha_4 * basic, l_b_min), 6.7 * phi)
    # At a lap the least transverse steel is the bar's area times σ_sd / f_yd, and in a slab's anchorage it is none.
    alpha_3_lap = within(1 - case.get("K", 0) * (case.get("lambda_st", 0) - sigma_sd / m.f_yd)) if tension else 1
    l_0 = max(alpha_1 * within(alpha_2 * alpha_3_lap * alpha_5) * alpha_6 * basic, l_0_min)
    return {
        "f_bd": f_bd, "l_b_rqd": basic, "l_b_min": float(l_b_min), "l_bd": float(l_bd), "alpha_6": alpha_6,
        "l_0": float(l_0),
        "status": verdict(case.get("l_b_prov", l_bd) >= l_bd, case.get("l_0_prov", l_0) >= l_0),
        "reached": labels(
            compression=not tension, hook=alpha_1 < 1, welded=alpha_4 < 1, thick=phi > 32, strong=m.f_ck > 60,
            product_capped=alpha_2 * alpha_3 * alpha_5 < 0.7, least_length=l_bd == l_b_min, least_lap=l_0 == l_0_min,
        ),
    }  # fmt: skip
