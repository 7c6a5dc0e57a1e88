"""Punching of flat slabs, 6.4."""

from math import pi

from checks.reference.common import GERMAN, labels, materials, refuse_if, verdict
from checks.reference.shear import least_stress, size_factor


def perimeters(case):
    """u_0 of 6.4.5(3), and u_1 of Figures 6.13 and 6.15 for a column flush with the free edges."""
    d, position = case["d"], case.get("position", "interior")
    if "D" in case:
        D = case["D"]
        # Convention: a round column touches the free edges, and for u_0 it is the square of the same perimeter.
        side = pi * D / 4
        u_0, _ = perimeters({"d": d, "position": position, "c_1": side, "c_2": side})
        return u_0, {"interior": 4, "edge": 2, "corner": 1}[position] * (side + pi * d) + D * (position != "interior")
    c_1, c_2 = case["c_1"], case["c_2"]
    return {
        "interior": (2 * (c_1 + c_2), 2 * (c_1 + c_2) + 4 * pi * d),
        "edge": (c_2 + min(3 * d, 2 * c_1), c_2 + 2 * c_1 + 2 * pi * d),
        "corner": (min(3 * d, c_1 + c_2), c_1 + c_2 + pi * d),
    }[position]


def is_deep_enough(case):
    """For links, 9.3.2(1). Convention: without h, the bars' axis lies 50 mm from the face at most."""
    return case.get("h", case["d"] + 50) >= 200


def design(case, annex):
    m, german = materials(case, annex), annex in GERMAN
    d, position, sigma_cp = case["d"], case.get("position", "interior"), case.get("sigma_cp", 0)
    s_r = case.get("s_r", 0.75 * d)
    u_0, u_1 = perimeters(case)
    if german:
        sides = [pi * case["D"] / 4] * 2 if "D" in case else [case["c_1"], case["c_2"]]
        # Convention: the limit of 12 d is on the whole outline, at an edge too.
        refuse_if(2 * sum(sides) > 12 * d or max(sides) > 2 * min(sides), "reduced perimeter")
    beta = {"interior": 1.1 if german else 1.15, "edge": 1.4, "corner": 1.5}[position]
    V = beta * abs(case["V_Ed"])
    v_Ed, v_Ed_0 = V / (u_1 * d), V / (u_0 * d)

    C, rho = 0.18, min(case["rho_l"], 0.02)
    if german:
        rho = min(rho, 0.5 * m.f_cd / m.f_yd)
        if position == "interior" and u_0 < 4 * d:
            C = 0.18 * (0.1 * u_0 / d + 0.6)
    v_min = least_stress(m, d, annex)

    def resistance(C, rho, k_1, sigma_cp=sigma_cp):
        return max(max(C / m.gamma_c * size_factor(d) * (100 * rho * m.f_ck) ** (1 / 3), v_min) + k_1 * sigma_cp, 0)

    v_Rd_c = outer = resistance(C, rho, 0.1)
    if german:
        # Convention: the outer perimeter keeps the cap on ρ_l of punching.
        v_Rd_max, outer = 1.4 * resistance(C, rho, 0.1, min(sigma_cp, 0)), resistance(0.15, rho, 0.12)
        holds = strut_holds = v_Ed <= v_Rd_max
    elif annex == "SE":
        v_Rd_max = min(0.5 * m.nu * m.f_cd, 1.6 * v_Rd_c * u_1 / u_0)
        holds = strut_holds = v_Ed_0 <= v_Rd_max
    else:
        factor, k_max = (0.5, 2.0) if annex == "UK" else (0.4, 1.5)
        v_Rd_max = factor * m.nu * m.f_cd
        # Convention: beyond k_max the slab fails but Eq. 6.52 is still shown, as older publications print it.
        strut_holds = v_Ed_0 <= v_Rd_max
        holds = strut_holds and v_Ed <= k_max * v_Rd_c

    links = v_Ed > v_Rd_c
    f_ywd_ef = min(250 + 0.25 * d, m.f_yd)
    A_sw = (v_Ed - 0.75 * v_Rd_c) * u_1 * s_r / (1.5 * f_ywd_ef) if links else 0
    steel = {"A_sw": A_sw, **({"A_sw_1": 2.5 * A_sw, "A_sw_2": 1.4 * A_sw} if german else {})}
    return {
        "beta": beta, "u_0": u_0, "u_1": u_1, "v_Ed": v_Ed, "v_Ed_0": v_Ed_0, "v_Rd_c": v_Rd_c, "v_Rd_max": v_Rd_max,
        "f_ywd_ef": f_ywd_ef, **(steel if strut_holds else dict.fromkeys(steel)),
        **({"u_out": V / (outer * d)} if links and holds else {}),
        "status": verdict(holds, not links or is_deep_enough(case)),
        "reached": {position} | labels(
            round="D" in case, links=links and holds, no_links=not links, crushed=not holds, small_column=C < 0.18,
            rho_capped=rho < case["rho_l"], v_min_governs=v_Rd_c == v_min + 0.1 * sigma_cp, tension=sigma_cp < 0,
        ),
    }  # fmt: skip
