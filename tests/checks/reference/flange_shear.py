"""Shear between web and flange, 6.2.4."""

from checks.reference import bending
from checks.reference.common import GERMAN, ROUNDING, labels, last_true, materials, refuse_if, verdict
from checks.reference.shear import friction_share, german_angle_limit


def design(case, annex):
    m = materials(case, annex)
    M_1, M_2, h_f, length = case["M_Ed_1"], case["M_Ed_2"], case["h_f"], case["delta_x"]
    refuse_if(M_1 * M_2 < 0, "moments of opposite sign")
    refuse_if(case["b_eff_i"] >= case["b_eff"], "geometry")
    in_tension = case.get("flange") == "tension"
    larger = max(abs(M_1), abs(M_2))
    beam = bending.design({**case, "b": case["b_eff"], "M_Ed": -larger if in_tension else larger}, annex)

    share = case["A_s_share"] if in_tension else case["b_eff_i"] / case["b_eff"]
    delta_F_d = abs(M_2 - M_1) / beam["z"] * share
    v_Ed = delta_F_d / (h_f * length)
    t_ef = case.get("t_ef", h_f)
    tau_t = abs(case["T_Ed"]) / (2 * case["A_k"] * t_ef) if case.get("T_Ed") else 0

    nu, flattest, national = m.nu, 1.25 if in_tension else 2.0, {}
    if annex in GERMAN:
        sigma_cd = case.get("sigma_cd", 0)
        refuse_if(sigma_cd > m.f_cd, "axial compression")
        nu, V_Rd_cc = 0.75 * m.nu_2, friction_share(m, sigma_cd, h_f * length)
        stress = v_Ed if case.get("strut_angle_from") == "shear" else v_Ed + tau_t
        flattest = german_angle_limit(m, sigma_cd, V_Rd_cc, stress * h_f * length, annex)
        if in_tension and sigma_cd >= 0:
            flattest = 1.0
        else:
            national = {"V_Rd_cc": V_Rd_cc}

    def strut(cot):
        return nu * m.f_cd * cot / (1 + cot**2)

    cot = last_true(lambda cot: strut(cot) >= v_Ed + tau_t, 1, flattest)
    holds = v_Ed + tau_t <= strut(cot) * ROUNDING
    v_Rd_c = 0.4 * m.f_ctd
    a_sf_V = v_Ed * h_f / (m.f_yd * cot) if v_Ed + tau_t > v_Rd_c else 0
    a_sf_T = tau_t * t_ef / (m.f_yd * cot)
    steel = {"a_sf_V": a_sf_V, "a_sf_T": a_sf_T, "a_sf": a_sf_V + a_sf_T, "a_sf_opposite": abs(a_sf_V - a_sf_T)}
    return {
        "A_s1": beam["A_s1"], "z": beam["z"], "delta_F_d": delta_F_d, "v_Ed": v_Ed, "tau_t": tau_t, "cot_theta_f": cot,
        "v_Rd_max": strut(cot), "V_Rd_max": strut(cot) * h_f * length, "v_Rd_c": v_Rd_c,
        "V_Rd_c": v_Rd_c * h_f * length, **national, **(steel if holds else dict.fromkeys(steel)),
        "status": verdict(holds),
        "reached": labels(
            tension_flange=in_tension, torsion=tau_t > 0, no_steel=a_sf_V == 0, flattest=cot == flattest > 1,
            strut_sets_angle=1 < cot < flattest, crushed=not holds, axis_in_web="axis_in_web" in beam["reached"],
        ),
    }  # fmt: skip
