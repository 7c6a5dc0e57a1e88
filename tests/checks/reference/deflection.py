"""Deflection by the ratio of span to depth, 7.4.2, and by curvature, 7.4.3."""

from math import inf, sqrt

from checks.reference.common import labels, refuse_if, verdict
from checks.reference.creep import long_term
from checks.reference.service import E_S, Concrete, Section, non_linear_creep, yield_strength

SYSTEMS = {"simple": 1.0, "end_span": 1.3, "interior_span": 1.5, "flat_slab": 1.2, "cantilever": 0.4}


def span_to_depth(case, annex):
    f_ck, K, span = Concrete(case, annex).f_ck, SYSTEMS[case["system"]], case["l_eff"]
    b, d, b_w = case["b"], case["d"], case.get("b_w", case["b"])
    if case.get("flange", "tension" if case["system"] == "cantilever" else "compression") == "tension":
        b = b_w
    area = b_w * d + (b - b_w) * case.get("h_f", 0)
    rho, rho_2, rho_0 = case["A_s_req"] / area, case.get("A_s2_req", 0) / area, sqrt(f_ck) / 1000
    refuse_if(rho <= rho_2, "compression steel")
    if rho <= rho_0:
        basic = K * (11 + 1.5 * sqrt(f_ck) * rho_0 / rho + 3.2 * sqrt(f_ck) * (rho_0 / rho - 1) ** 1.5)
    else:
        basic = K * (11 + 1.5 * sqrt(f_ck) * rho_0 / (rho - rho_2) + sqrt(f_ck) * sqrt(rho_2 / rho_0) / 12)

    brittle = case.get("partitions", "brittle") == "brittle"
    F_1 = 0.8 if b > 3 * b_w else 1.0
    F_2 = min(1.0, (8500 if case["system"] == "flat_slab" else 7000) / span) if brittle else 1.0
    surplus = case.get("A_s_prov", case["A_s_req"]) / case["A_s_req"]
    refuse_if(surplus < 1, "too little steel")
    F_3 = 310 / case["sigma_s"] if "sigma_s" in case else 500 / yield_strength(case) * surplus
    cap = inf
    if annex == "UK":
        F_3, cap = min(F_3, 1.5), 40 * K
    elif annex == "DE":
        cap = min(35 * K, K**2 * 150_000 / span if brittle else inf)
    limit = min(basic * F_1 * F_2 * F_3, cap)
    return {
        "rho": rho, "l_d_basic": basic, "F_1": F_1, "F_2": F_2, "F_3": F_3, "l_d_lim": limit,
        "status": verdict(span / d <= limit, span / d <= 1.5 * basic * F_1 * F_2),
        "reached": labels(eq_7_16a=rho <= rho_0, eq_7_16b=rho > rho_0, flanged=F_1 < 1, long=F_2 < 1),
    }  # fmt: skip


def sag(case, annex, phi_creep, M_cr):
    concrete, span, M_qp = Concrete(case, annex), case["l_eff"], case["M_qp"]
    M, beta = max(case.get("M_k", 0), M_qp), 1 if case.get("duration") == "short" else 0.5
    modulus = concrete.E_cm / (1 + phi_creep)
    section = Section(case, E_S / modulus)
    face, slope = section.stress_plane(1e6, 0)
    states = [section.axis_and_inertia(depth) for depth in (section.h, -face / slope)]
    # The steel holds the shrinkage back, with this moment about each state's axis.
    pull = long_term(case, annex, "eps_cs") * E_S
    held = [pull * sum(area * (depth - axis) for area, depth in section.bars) for axis, _ in states]

    def cracked(share):
        return 1 - beta * (M_cr / (share * M)) ** 2 if M_cr < share * M else 0.0

    def kappa(moment, zeta):
        plain, split = ((moment + own) / (modulus * inertia) for own, (_, inertia) in zip(held, states, strict=True))
        return zeta * split + (1 - zeta) * plain

    zeta = cracked(1)
    if case["system"] == "cantilever":
        a = span**2 * (kappa(M_qp, zeta) + kappa(0, zeta)) / 4
    else:
        # The work of a unit load at midspan, over 100 strips
        places = [(strip + 0.5) / 100 for strip in range(100)]
        shares = [(min(at, 1 - at) / 2, 4 * at * (1 - at)) for at in places]
        summed = sum(arm * kappa(share * M_qp, cracked(share)) for arm, share in shares) / 100
        a = span**2 * max(5 / 48 * kappa(M_qp, zeta), summed)
    return {"x": -face / slope, "sigma_s": section.steel_stress(M_qp, 0), "zeta": zeta, "a": a}


def curvature(case, annex):
    concrete, M_qp, phi_creep = Concrete(case, annex), case["M_qp"], long_term(case, annex, "phi_creep")
    M = max(case.get("M_k", 0), M_qp)
    refuse_if(case["system"] not in ("simple", "cantilever"), "system")
    refuse_if(M_qp < 0, "moment")
    axis, inertia = Section(case, E_S / concrete.E_cm).axis_and_inertia(case["h"])
    M_cr = concrete.f_ctm * inertia / (case["h"] - axis)
    results = sag(case, annex, phi_creep, M_cr)
    refuse_if(results["sigma_s"] * M / M_qp > yield_strength(case), "yield")
    if phi_nl := results["zeta"] > 0 and non_linear_creep(case, concrete, phi_creep, M_qp, 0):
        results["a_nl"] = sag(case, annex, phi_nl, M_cr)["a"]
    return results | {
        "M_cr": M_cr, "status": verdict(max(abs(results["a"]), results.get("a_nl", 0)) <= case["l_eff"] / 250),
        "reached": labels(
            cracked=M_cr < M, uncracked=M_cr >= M, cracked_before=M_qp < M_cr < M, non_linear=bool(phi_nl)
        ),
    }  # fmt: skip


def design(case, annex):
    return curvature(case, annex) if case.get("method") == "curvature" else span_to_depth(case, annex)
