"""Punching with moments, and with links as provided. W_1 is integrated along the perimeter (Eq. 6.40)."""

from math import hypot, pi, sqrt

import numpy as np

from checks.reference import punching
from checks.reference.common import GERMAN, ROUND_OFF, labels, materials, refuse_if, verdict

ANGLES = (np.arange(2000) + 0.5) * pi / 2 / 2000


def quarter_modulus(along, across, d):
    """Of a quarter of u_1 around a rectangle: a half side in the direction of e, the arc, and a half side across."""
    arc = float(np.mean(along / 2 + 2 * d * np.sin(ANGLES))) * pi * d
    return along / 2 * along / 4 + arc + across / 2 * (along / 2 + 2 * d)


def shear_share(ratio):
    return float(np.interp(ratio, [0.5, 1, 2, 3], [0.45, 0.6, 0.7, 0.8]))


def eccentricity_factor(case, annex, u_1):
    d, position, german = case["d"], case["position"], annex in GERMAN
    e_1, e_2 = (
        case[name] / abs(case["V_Ed"]) * (abs(case[name]) > ROUND_OFF * d**3) for name in ("M_Ed_c1", "M_Ed_c2")
    )
    if position != "interior":
        if (german or "D" in case) and e_1 == e_2 == 0:
            return 1.4 if position == "edge" else 1.5
        refuse_if(german or "D" in case, "no rule at an edge")
        refuse_if(e_1 < 0 or (position == "corner" and e_2 < 0), "towards the edge")
    if "D" in case:
        return 1 + 0.6 * pi * hypot(e_1, e_2) / (case["D"] + 4 * d)
    c_1, c_2 = case["c_1"], case["c_2"]
    lost_1, lost_2 = (side - min(side / 2, 1.5 * d) for side in (c_1, c_2))
    if position == "corner":
        return u_1 / (u_1 - lost_1 - lost_2)
    if position == "edge":
        # Half of the perimeter around the column and its mirror image in the edge
        W_1 = 2 * quarter_modulus(c_2, 2 * c_1, d)
        return u_1 / (u_1 - 2 * lost_1) + shear_share(c_1 / c_2 / 2) * abs(e_2) * u_1 / W_1
    first = shear_share(c_1 / c_2) * abs(e_1) * u_1 / (4 * quarter_modulus(c_1, c_2, d))
    second = shear_share(c_2 / c_1) * abs(e_2) * u_1 / (4 * quarter_modulus(c_2, c_1, d))
    if german or not (e_1 and e_2):
        return 1 + hypot(first, second)
    return 1 + max(first, second, 1.8 * hypot(e_1 / (c_2 + 4 * d), e_2 / (c_1 + 4 * d)))


def passes_moments(case, m):
    """Annex I, with the widths of Figure 9.9."""
    if case["position"] == "interior" or "D" in case:
        return True
    c_1, c_2 = case["c_1"], case["c_2"]
    widths = (
        {"M_Ed_c1": c_2 + c_1} if case["position"] == "edge" else {"M_Ed_c1": c_2 + c_1 / 2, "M_Ed_c2": c_1 + c_2 / 2}
    )
    return all(abs(case[name]) <= 0.17 * width * case["d"] ** 2 * m.f_ck for name, width in widths.items())


def design(case, annex):
    m, d, german = materials(case, annex), case["d"], annex in GERMAN
    plain = punching.design(case, annex)
    u_1 = plain["u_1"]
    beta = max(eccentricity_factor(case, annex, u_1), 1.1 if german else 1)
    slab = punching.design({**case, "V_Ed": case["V_Ed"] * beta / plain["beta"]}, annex)
    v_Ed, v_Rd_c = slab["v_Ed"], slab["v_Rd_c"]
    f_ywk = float(case.get("steel_stirrups", case["steel"])[1:4])
    f_ywd_ef = min(250 + d / 4, m.f_yd * f_ywk / m.f_yk)
    A_sw = slab["A_sw"] and slab["A_sw"] * slab["f_ywd_ef"] / f_ywd_ef
    # Eq. 6.52 has 1.5 d / s_r for the number of perimeters that the crack crosses.
    crossed = min(1.5 * d / case["s_r"], case["n_r"])
    A_sw = A_sw and A_sw * 1.5 * d / case["s_r"] / crossed
    holds = slab["status"] == "ok" and passes_moments(case, m)
    found = {"beta": beta, "v_Ed": v_Ed, "A_sw": A_sw, "status": verdict(holds)}
    if "links" not in slab["reached"]:
        return {**found, "reached": slab["reached"]}

    s_0, s_r, s_t, n_r, phi = (case[name] for name in ("s_0", "s_r", "s_t", "n_r", "phi_w"))

    def strength(area):
        return 0.75 * v_Rd_c + crossed * area * f_ywd_ef / (u_1 * d)

    turn = {"interior": 2 * pi, "edge": pi, "corner": pi / 2}[case["position"]]
    r_out = 2 * d + (slab["u_out"] - u_1) / turn
    r_last = max(r_out - 1.5 * d, 1.5 * d if annex == "UK" else 0.3 * d + s_r)
    A_sw_min = 0.08 * sqrt(m.f_ck_class) / f_ywk * s_r * s_t / 1.5
    faults = labels(
        too_little=strength(case["A_sw_prov"]) < v_Ed, too_near=s_0 < 0.3 * d, too_far=s_0 > 0.5 * d, single=n_r < 2,
        too_short=s_0 + (n_r - 1) * s_r < r_last, too_wide=s_t > 1.5 * d, too_thin=pi * phi**2 / 4 < A_sw_min,
    )  # fmt: skip
    if german:
        faults |= labels(
            first_row=strength(case["A_sw_1_prov"] / 2.5) < v_Ed, second_row=strength(case["A_sw_prov"] / 1.4) < v_Ed,
            too_thick=phi > d / 20,
        )  # fmt: skip
    return {
        **found, "v_Rd_cs": strength(case["A_sw_prov"]), "r_last": r_last, "A_sw_min": A_sw_min,
        "status": verdict(holds, not faults),
        "reached": slab["reached"] | (faults if len(faults) == 1 else set()) | labels(sound_links=not faults),
    }  # fmt: skip
