"""Stresses in service and the width of cracks, 7.2 and 7.3.4."""

from checks.reference.common import ROUND_OFF, labels, refuse_if, verdict
from checks.reference.creep import long_term
from checks.reference.service import (
    E_S,
    Concrete,
    Section,
    crack_limit,
    german_tension_depth,
    non_linear_creep,
    yield_strength,
)


def effective_depth(case, annex, x, tension, alpha_e):
    h, d_1 = case["h"], case["h"] - case["d"]
    if annex == "DK":
        return min(2 * d_1, h / 2 if tension else h - x)
    near_bars = german_tension_depth(h, d_1, tension) if annex == "DE" else 2.5 * d_1
    if tension:
        return min(near_bars, h / 2)
    below_axis = (h - x) / 3
    if annex == "DE" and d_1 + case["phi"] / 2 > below_axis:
        below_axis = max(below_axis, (h - Section(case, alpha_e).axis_and_inertia(h)[0]) / 2)
    return min(near_bars, below_axis, h / 2)


def turned_over(case):
    h, sides = case["h"], {"compression": "tension", "tension": "compression"}
    return case | {
        "d": h - case["d_2"], "d_2": h - case["d"], "A_s1": case["A_s2"], "A_s2": case["A_s1"],
        "flange": sides[case.get("flange", "compression")], "phi": case["phi_2"], "s": case["s_2"],
        "c": case["d_2"] - case["phi_2"] / 2,
    }  # fmt: skip


def without_round_off(case, M):
    return M if ROUND_OFF * case.get("b_w", case["b"]) * case["h"] ** 2 / 6 < M else 0


def axial_force(case, concrete, M):
    """Without round-off, and without a slight tension that a single layer cannot balance."""
    N, web, h = case.get("N_qp", 0), case.get("b_w", case["b"]), case["h"]
    lever = max(case["d"] - Section(case, 1).centroid, h / 6)
    is_slight = 0 < N <= 0.05 * concrete.f_ctm * web * case["d"]
    return 0 if abs(N) <= ROUND_OFF * web * h or (is_slight and "A_s2" not in case and N * lever > M) else N


def stresses(case, concrete, phi_creep):
    """The greatest of the steel and of the concrete, under M_qp and M_k."""
    fresh, crept = (Section(case, E_S / concrete.E_cm * (1 + phi)) for phi in (0, phi_creep))
    if "M_k" not in case:
        M = without_round_off(case, case["M_qp"])
        load = M, axial_force(case, concrete, M)
        return crept.steel_stress(*load), fresh.concrete_stress(*load)
    steel, compression = [], []
    for pick, is_first in ((max, True), (min, False)):
        M = without_round_off(case, pick(case["M_k"], case["M_qp"]))
        N = axial_force(case, concrete, M)
        if is_first:
            steel += [fresh.steel_stress(M, N), crept.steel_stress(M, N)]
        elif N > 0 and fresh.stress_plane(M, N)[1] < 0:
            planes = ((section.ratio, *section.stress_plane(M, N)) for section in (fresh, crept))
            steel += [ratio * (face + slope * case["d_2"]) for ratio, face, slope in planes]
        else:
            continue
        compression.append(fresh.concrete_stress(M, N))
    return max(steel), max(compression)


def crack(case, annex, concrete, sigma_s, x, k_2):
    """At the face of A_s1. A section wholly in tension has x = 0."""
    h, phi, c, alpha_e = case["h"], case["phi"], case["c"], E_S / concrete.E_cm
    h_c_ef = effective_depth(case, annex, x, x == 0, alpha_e)
    rho = case["A_s1"] / Section(case, 1).concrete(h - h_c_ef, h, 0)
    k_t = 0.6 if case.get("duration") == "short" and annex != "DE" else 0.4
    stiffened = sigma_s - k_t * concrete.f_ctm / rho * (1 + alpha_e * rho)
    delta_eps = max(stiffened, 0.6 * sigma_s) / E_S
    between_bars = 1.3 * (h - x) if case["s"] > 5 * (c + phi / 2) else 0
    if annex == "DE":
        s_r_max = min(max(phi / (3.6 * rho), between_bars), sigma_s * phi / (3.6 * concrete.f_ctm))
    else:
        k_3 = 3.4 * (25 / c) ** (2 / 3) if annex == "DK" else 3.4
        s_r_max = max(k_3 * c + 0.8 * k_2 * 0.425 * phi / rho, between_bars)
    found = {"x": x, "h_c_ef": h_c_ef, "rho_p_eff": rho, "delta_eps": delta_eps, "s_r_max": s_r_max}
    reached = labels(apart=between_bars > 0, least_strain=stiffened < 0.6 * sigma_s)
    return found | {"w_k": s_r_max * delta_eps, "reached": reached}


def cracks(case, annex, concrete, phi_creep, M, N):
    section = Section(case, E_S / concrete.E_cm * (1 + phi_creep))
    face, slope = section.stress_plane(M, N)
    far_face, sigma_s = face + slope * case["h"], section.steel_stress(M, N)
    refuse_if(slope < 0 and face > 0, "other face")
    refuse_if(sigma_s > yield_strength(case), "yield")
    results = {"sigma_s": sigma_s, "sigma_c": section.concrete_stress(M, N)}
    if sigma_s <= 0:
        return results | {"w_k": 0.0, "reached": {"closed"} | labels(compressed=far_face <= 0)}
    tension = face >= 0
    x, k_2 = (0.0, (far_face + face) / (2 * far_face)) if tension else (-face / slope, 0.5)
    results |= crack(case, annex, concrete, sigma_s, x, k_2)
    if tension and "s_2" in case:
        sigma_s2 = section.ratio * (face + slope * case["d_2"])
        results["w_k_2"] = crack(turned_over(case), annex, concrete, sigma_s2, x, k_2)["w_k"]
    flange = case.get("flange", "compression") if "h_f" in case else None
    results["reached"] |= labels(
        tie=tension, pulled=N > 0 and not tension, pressed=N < 0, tension_flange=flange == "tension",
        axis_in_web=flange == "compression" and x > case["h_f"],
        zone_reaches_web=flange == "tension" and results["h_c_ef"] > case["h_f"],
        other_face_wider=results.get("w_k_2", 0) > results["w_k"],
    )  # fmt: skip
    return results


def design(case, annex):
    concrete, w_max, M = Concrete(case, annex), crack_limit(case, annex), case["M_qp"]
    refuse_if(M < 0, "negative moment")
    refuse_if(case["c"] + case["phi"] / 2 > case["h"] - case["d"] + 1, "cover")
    M = without_round_off(case, M)
    N, phi_creep = axial_force(case, concrete, M), long_term(case, annex, "phi_creep")
    results = cracks(case, annex, concrete, phi_creep, M, N) | {"w_max": w_max}
    if phi_nl := non_linear_creep(case, concrete, phi_creep, M, N):
        results["w_k_nl"] = cracks(case, annex, concrete, phi_nl, M, N)["w_k"]
    sigma_s_k, sigma_c_k = stresses(case, concrete, phi_nl if phi_nl and "M_k" in case else phi_creep)
    results |= {"sigma_s_k": sigma_s_k, "sigma_c_k": sigma_c_k} if "M_k" in case else {}
    aggressive = case["exposure"][:2] in ("XD", "XS") or case.get("frost") == "XF"
    overstressed = sigma_s_k > 0.8 * yield_strength(case) or (aggressive and sigma_c_k > 0.6 * concrete.f_ck)
    too_wide = max(results.get(name, 0) for name in ("w_k", "w_k_2", "w_k_nl")) > w_max
    results["reached"] |= labels(too_wide=too_wide, overstressed=overstressed, non_linear=bool(phi_nl))
    return results | {"status": verdict(not too_wide, not overstressed)}
