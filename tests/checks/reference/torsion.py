"""Torsion with shear, 6.3.2 and 9.2.3."""

from checks.reference.common import ROUND_OFF, ROUNDING, labels, last_true, refuse_if, verdict
from checks.reference.shear import Web


def design(case, annex):
    box = case.get("section") == "box"
    b, h, c_axis, T = case["b" if box else "b_w"], case["h"], case["c_axis"], abs(case["T_Ed"])
    wall = case["t_wall"] if box else min(b, h) / 2
    # The webs together are b_w wide; the flanges are taken as thin as the thinnest wall.
    hollow = (b - max(case["b_w"], 2 * wall)) * (h - 2 * wall) if box else 0
    web = Web(case, annex, A_c=b * h - hollow)
    is_twisted = ROUND_OFF * min(web.b_w, h) * web.b_w * h / 3 < T
    refuse_if(is_twisted and case.get("alpha", 90) != 90, "inclined stirrups")
    m, V = web.m, web.V

    if not web.german:
        t_ef = max(b * h / (2 * (b + h)), 2 * c_axis)
        t_ef = min(t_ef, wall) if box else t_ef
        t_ef = wall if box and annex == "IT-NTC" else t_ef
        nu_t = 0.7 * (0.7 - m.f_ck / 200) if annex == "DK" else m.nu
    elif box:
        both_faces = case.get("wall_steel") != "outer_face"
        t_ef = wall if both_faces and wall <= min(b, h) / 6 else min(2 * c_axis, wall)
        nu_t = (0.75 if both_faces else 0.525) * m.nu_2
    else:
        t_ef, nu_t = 2 * c_axis, 0.525 * m.nu_2
    refuse_if(t_ef >= min(b, h), "no core")
    A_k, u_k = (b - t_ef) * (h - t_ef), 2 * (b + h - 2 * t_ef)

    def strut(cot):
        # Convention: a compression never strengthens the strut in torsion.
        return 2 * min(web.alpha_cw, 1) * nu_t * m.f_cd * A_k * min(t_ef, b / 2, h / 2) * cot / (1 + cot**2)

    def interaction(cot):
        power = 2 if web.german and not box else 1
        return (T / strut(cot)) ** power + (V / web.strut(cot)) ** power

    flattest = web.angle_limit(T * (h - t_ef) / (2 * A_k) + V * t_ef / web.b_w, t_ef)["cot_theta_max"]
    cot = case.get("cot_theta") or last_true(lambda cot: interaction(cot) <= 1, web.strongest, flattest)
    holds = interaction(cot) <= ROUNDING

    T_Rd_c = 2 * A_k * t_ef * m.f_ctd
    if is_twisted and (box or annex == "IT-NTC"):
        uncracked = False
    elif web.german:
        uncracked = (web.V_red * web.b_w / 4.5 >= T or not is_twisted) and web.V_red + 4.5 * T / web.b_w <= web.V_Rd_c
    else:
        uncracked = (web.V_Rd_c > 0 or not is_twisted) and web.V_red <= (1 - T / T_Rd_c) * web.V_Rd_c
    a_sw_req = 0 if uncracked else web.V_red / web.per_stirrup_area(cot)
    a_sw_T = 0 if uncracked else T / (2 * A_k * m.f_yd * cot)
    a_sw = max(a_sw_req + 2 * a_sw_T, web.least_stirrups())
    steel = {
        "a_sw_req": a_sw_req, "a_sw_T": a_sw_T, "a_sw": a_sw,
        "A_sl_T": 0 if uncracked else T * u_k * cot / (2 * A_k * m.f_yd),
    }  # fmt: skip
    enough = case.get("a_sw_prov", a_sw) >= a_sw
    along = web.spacings(web.strut(cot), not uncracked)["s_l_max"]
    return {
        "V_Rd_c": web.V_Rd_c, "t_ef": t_ef, "A_k": A_k, "u_k": u_k, "nu_t": nu_t, "cot_theta_max": flattest,
        "cot_theta": cot, "T_Rd_max": strut(cot), "V_Rd_max": web.strut(cot), "interaction": interaction(cot),
        "T_Rd_c": T_Rd_c, "s_l_max": min(along, (b + h) / 4, b, h) if is_twisted else along,
        **(steel if holds else dict.fromkeys(steel)),
        "status": verdict(holds, enough, web.may_carry(not uncracked), web.steepest <= cot <= flattest),
        "reached": web.reached | labels(
            box=box, solid=not box, wall_governs=box and t_ef == wall, cover_governs=t_ef == 2 * c_axis,
            uncracked=uncracked, flattest=cot == flattest, strut_sets_angle=1 < cot < flattest, crushed=not holds,
            too_little=not enough, cracked_by_torsion=not uncracked and web.V_red < web.V_Rd_c,
        ),
    }  # fmt: skip
