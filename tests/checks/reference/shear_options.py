"""Loads close to a support, the reduced stress of the stirrups, and the greatest effective stirrups."""

from math import cos, radians

from checks.reference.common import GERMAN, ROUNDING, labels, last_true, refuse_if, verdict
from checks.reference.shear import Web


def design(case, annex):
    web = Web(case, annex)
    m, d = web.m, web.d
    f_ywk = float(case.get("steel_stirrups", case["steel"])[1:4])
    f_ywd = m.f_yd * f_ywk / m.f_yk
    reduced = case["stirrup_stress"] == "reduced"
    if reduced:
        refuse_if(annex in GERMAN, "reduced stress")
        f_ywd = min(f_ywd, 0.8 * f_ywk)
        web.nu_1 = min(max(0.9 - m.f_ck / 200, 0.5), 0.6)
        if annex == "UK":
            web.nu_1 = 0.54 * (1 - cos(radians(case["alpha"])) / 2)

    near = abs(case["V_Ed_av"])
    refuse_if(near > web.V_red, "part above the whole")
    refuse_if(annex in GERMAN and case["support"] == "indirect", "indirect support")
    a_v = max(case["a_v"], d / 2)
    beta = min(a_v / d / 2, 1)
    V_beta = (web.V_red - near) + beta * near

    flattest = web.angle_limit(web.V, web.b_w)["cot_theta_max"]
    cot_theta = last_true(lambda cot: web.strut(cot) >= web.V, 1, flattest)
    strut_holds = web.strut(cot_theta) * ROUNDING >= web.V
    needed = V_beta > web.V_Rd_c
    hung = needed and beta < 1 and strut_holds

    # The stirrups that count are those along the shorter of two lengths.
    crossed = web.z * (cot_theta + web.cot)
    length = min(crossed, 0.75 * a_v) if hung else crossed
    a_sw_req = V_beta / (f_ywd * web.sin * length) if needed else 0
    least = web.least_stirrups() * m.f_yk / f_ywk if needed or web.member == "beam" else 0
    eq_6_5 = needed or 0.5 * web.b_w * d * m.nu * m.f_cd >= web.V
    provided = case["a_sw_prov"]
    enough = provided >= max(a_sw_req, least)
    fits = not hung or provided * 0.75 * case["a_v"] >= V_beta / f_ywd / web.sin
    V_Rd_s = provided * length * f_ywd * web.sin
    return {
        "beta": beta, "V_Ed_beta": V_beta, "f_ywd": f_ywd, "nu_1": web.nu_1, "cot_theta": cot_theta,
        "A_sw_av": V_beta / f_ywd / web.sin if hung else None,
        "a_sw_req": a_sw_req if strut_holds else None,
        # The stirrups that yield as a strut at 45° crushes
        "a_sw_max": web.strut(1) / (web.z * (1 + web.cot) * web.sin * f_ywd),
        "V_Rd_s": min(V_Rd_s, web.strut(1)),
        "status": verdict(strut_holds, eq_6_5, enough, fits, web.may_carry(needed)),
        "reached": labels(
            reduced=reduced, very_close=a_v > case["a_v"], far=beta == 1, saved=V_beta <= web.V_Rd_c < web.V_red,
            eq_6_19=hung and length < crossed, truss=hung and length == crossed, crushed=not strut_holds,
            too_little=not enough, capped=V_Rd_s > web.strut(1),
        ),
    }  # fmt: skip
