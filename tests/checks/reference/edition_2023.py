"""EN 1992-1-1:2023 with its recommended values. It was written before the clause files, from the rules alone."""

from dataclasses import dataclass
from math import cos, inf, pi, radians, sin, sqrt, tan

from checks.reference import bending as first_edition
from checks.reference import fibres
from checks.reference.common import ROUND_OFF, ROUNDING, labels, last_true, refuse_if, verdict

E_S = 200_000
JOINTS = {
    "very_smooth": (0.01, 0.5), "smooth": (0.08, 0.6), "rough": (0.15, 0.7), "very_rough": (0.19, 0.9),
    "indented": (0.37, 0.9),
}  # fmt: skip
# Lends its outline to the section of the first edition, whose laws are then replaced
ORDINARY = {"concrete": "C30/37", "steel": "B500B", "situation": "persistent"}


@dataclass
class Materials:
    f_ck: float
    f_yk: float
    ductility: str
    gamma_c: float
    gamma_s: float
    gamma_V: float
    f_cd: float
    f_ctm: float
    f_yd: float
    d_dg: float

    def least_stress(self, d):
        return 11 / self.gamma_V * sqrt(self.f_ck * self.d_dg / (self.f_yd * d))

    def top_branch(self):
        """The slope of the inclined branch, and its last strain."""
        k, eps_uk = first_edition.DUCTILITY[self.ductility]
        return (k - 1) * self.f_yd / (eps_uk - self.f_yd / E_S), eps_uk / self.gamma_s


def materials(case):
    f_ck = float(case["concrete"][1:].split("/")[0]) if "concrete" in case else case["f_ck"]
    f_yk = float(case["steel"][1:4]) if "steel" in case else case["f_yk"]
    D_lower = case.get("D_lower", 8)
    refuse_if(not 12 <= f_ck <= 100, "concrete class")
    refuse_if(not 400 <= f_yk <= 700, "steel grade")
    refuse_if(D_lower < 8, "aggregate")
    refuse_if("alpha_cc" in case or "alpha_ct" in case, "a factor of 2004")
    refuse_if(case.get("steel_branch") == "inclined" and "steel" not in case, "no ductility class")
    gamma_c, gamma_s, gamma_V = (1.15, 1.0, 1.15) if case.get("situation") == "accidental" else (1.5, 1.15, 1.4)
    k_tc = 1.0 if case.get("loading") == "late" else 0.85
    f_cd = min((40 / f_ck) ** (1 / 3), 1) * k_tc * f_ck / gamma_c
    f_ctm = 0.3 * f_ck ** (2 / 3) if f_ck <= 50 else 1.1 * f_ck ** (1 / 3)
    d_dg = min(16 + D_lower * min(60 / f_ck, 1) ** 2, 40)
    ductility = case.get("steel", "A")[-1]
    return Materials(f_ck, f_yk, ductility, gamma_c, gamma_s, gamma_V, f_cd, f_ctm, f_yk / gamma_s, d_dg)


def section(case):
    m = materials(case)
    s = first_edition.Section({**case, **ORDINARY}, "EN")
    s.m = m
    s.hardening, s.eps_ud = m.top_branch() if s.inclined else (0, inf)
    return s


def plain_eccentricity(case, sign):
    s = section({**case, "M_Ed": sign, "steel_branch": "horizontal"})
    s.curvature = lambda x: s.eps_cu / x
    x = last_true(lambda x: s.concrete(x)[0] <= -case["N_Ed"], 1e-9, case["h"])
    force, moment = s.concrete(x)
    return moment / force - (s.d - s.centroid) if x < case["h"] else 0


def carries_alone(case):
    up, down = plain_eccentricity(case, 1), plain_eccentricity(case, -1)
    return min(up, down) >= max(case["h"] / 30, 20) and -down <= case["M_Ed"] / -case["N_Ed"] <= up


def to_provide(case, s, A_s1, A_s2):
    W, N_Ed = s.inertia / (case["h"] - s.centroid), case.get("N_Ed", 0)

    def cracking_moment(N):
        return max(s.m.f_ctm - N / s.area, 0) * W

    A_s_min = max(((cracking_moment(N) - N * (s.d - s.centroid)) / (0.9 * s.d) + N) / s.m.f_yk for N in (N_Ed, 0))
    A_s = max(A_s1, A_s_min)
    bottom, top = (A_s2, A_s) if s.hogging else (A_s, A_s2)
    return {
        "A_s1": A_s1, "A_s2": A_s2, "M_cr": cracking_moment(N_Ed), "A_s_min": A_s_min, "A_s_req_bottom": bottom,
        "A_s_req_top": top, "status": "ok",
    }  # fmt: skip


def bending(case):
    s = section(case)
    m, d, N, M = s.m, s.d, case.get("N_Ed", 0), abs(case["M_Ed"])
    M_Eds = M - N * (d - s.centroid)
    refuse_if(N and d <= s.centroid, "tension steel short of the centroid")
    xi_lim = case.get("xi_lim", 0.45 if m.f_ck <= 50 else 0.35)
    refuse_if(xi_lim > 0.0035 / (0.0035 + m.f_yd / E_S), "beyond the yield limit")
    if M_Eds < 0:
        d_2 = case.get("d_2", case["h"] - d)
        first = (M + N * (s.centroid - d_2)) / (d - d_2)
        refuse_if(first < 0, "second layer beyond the centroid")
        return {**to_provide(case, s, first / m.f_yd, (N - first) / m.f_yd), "z": d - d_2, "reached": {"tie"}}

    x = last_true(lambda x: s.concrete(x)[1] <= M_Eds, 1e-9, xi_lim * d)
    force, moment = s.concrete(x)
    alone = force < -N and carries_alone(case)
    F_s2 = A_s2 = 0
    if x == xi_lim * d and not alone:
        refuse_if(case.get("d_2", x) >= x, "no compression steel")
        F_s2 = (M_Eds - moment) / (d - case["d_2"])
        A_s2 = F_s2 / s.steel_stress(s.curvature(x) * (x - case["d_2"]))
    sigma_sd = s.steel_stress(s.curvature(x) * (d - x))
    A_s1 = (force + F_s2 + N) / sigma_sd
    refuse_if(A_s1 < 0 and not alone, "column")
    steel = to_provide(case, s, max(A_s1, 0), A_s2)
    return {
        "x": x, "z": moment / force, "sigma_sd": sigma_sd, **steel,
        "reached": labels(
            block=s.block, inclined=s.inclined, steel_strain_governs=s.curvature(x) < 0.0035 / x, tension=N > 0,
            compression=N < 0, compression_steel=A_s2 > 0, high_strength=m.f_ck > 50, hogging=s.hogging,
            minimum_governs=A_s1 < steel["A_s_min"], beyond_4_percent=max(A_s1, A_s2) > 0.04 * s.area,
        ),
    }  # fmt: skip


def resistance(case):
    m = materials(case)
    strips = fibres.flanged({**case, **ORDINARY}, "EN", turned=case["M_Ed"] < 0)
    strips.laws.materials, strips.laws.eps_yd = m, m.f_yd / E_S
    if case.get("steel_branch") == "inclined":
        strips.laws.hardening, strips.laws.eps_ud = m.top_branch()
    return {"M_Rd": strips.moment(-case.get("N_Ed", 0)), "N_Rd_c": strips.forces(3)[0]}


def without_stirrups(case, m, z):
    b_w, d, N, V = case["b_w"], case["d"], case.get("N_Ed", 0), abs(case.get("V_Ed_red", case["V_Ed"]))
    N = N if abs(N) > ROUND_OFF * b_w * case["h"] else 0
    if "M_Ed" in case:
        a_cs = max(abs(case["M_Ed"]) / V, d) if V else inf
        a_v = min(sqrt(a_cs * d / 4), d)
        k_vp = max(1 + N * d / (3 * a_cs * V), 0.1) if V else 1
    else:
        a_v, k_vp = d, 1 + max(N, 0) / (3 * V) if V else 1
    v_a = 0.66 / m.gamma_V * (100 * case["A_sl"] / (b_w * d) * m.f_ck * m.d_dg / (k_vp * a_v)) ** (1 / 3)
    v_min = m.least_stress(d)
    yields = N > 0 and abs(case.get("M_Ed", V * d)) / z + N / 2 > case["A_sl"] * m.f_yd
    V_Rd_c = 0 if yields else max(v_a, v_min) * b_w * min(z, 0.9 * d)
    return {
        "v_min": v_min, "k_vp": k_vp, "v_Rd_c_a": v_a, "V_Rd_c": V_Rd_c,
        "reached": labels(v_min_governs=v_min > v_a, chord_yields=yields, short_span=a_v < d, k_vp_least=k_vp == 0.1),
    }  # fmt: skip


def shear(case):
    m = materials(case)
    b_w, h, d, N, alpha = case["b_w"], case["h"], case["d"], case.get("N_Ed", 0), case.get("alpha", 90)
    V, V_red = abs(case["V_Ed"]), abs(case.get("V_Ed_red", case["V_Ed"]))
    refuse_if(min(b_w, d) <= 0 or d >= h or case["A_sl"] < 0, "geometry")
    refuse_if(not 45 <= alpha <= 90, "stirrup angle")
    refuse_if(V_red > V, "reduced force above the force")
    refuse_if(-N / (b_w * h) > 0.6 * m.f_cd, "axial compression")
    refuse_if("a_v" in case or "V_Ed_av" in case or case.get("stirrup_stress") == "reduced", "not covered")
    z, sin_alpha, cot_alpha = case.get("z", 0.9 * d), sin(radians(alpha)), 1 / tan(radians(alpha))
    concrete = without_stirrups(case, m, z)

    flattest = 2.5
    if ROUND_OFF * b_w * h < N:
        flattest = 2.5 - 0.1 * N / V if V else 1
    elif case.get("x", inf) < 0.25 * d:
        flattest = min(2.5 - N / (b_w * h) / 6, 3)
    flattest = max(flattest * (0.8 if m.ductility == "A" else 1), 1)

    def strut(cot):
        return b_w * z * 0.5 * m.f_cd * (cot + cot_alpha) / (1 + cot**2)

    cot = case.get("cot_theta") or last_true(lambda cot: strut(cot) >= V, 1, flattest)
    holds, needed = strut(cot) * ROUNDING >= V, V_red > concrete["V_Rd_c"]
    slab = case.get("member") == "slab"
    bare = slab and not needed
    per_area = z * m.f_yd * (cot + cot_alpha) * sin_alpha
    a_sw_req = V_red / per_area if needed else 0
    a_sw_min = 0 if bare else 0.08 * sqrt(m.f_ck) / m.f_yk * b_w * sin_alpha * {"A": 1, "B": 0.9, "C": 0.8}[m.ductility]
    a_sw, provided = max(a_sw_req, a_sw_min), case.get("a_sw_prov")
    shift = 0.5 * z * (cot - cot_alpha)
    if not needed:
        shift = d if bare else max(shift, d)
    enough, within = provided is None or provided >= a_sw, tan(radians(alpha / 2)) <= cot * ROUNDING and cot <= flattest
    return {
        **concrete, "f_cd": m.f_cd, "d_dg": m.d_dg, "v_Ed": V_red / (b_w * z), "cot_theta_max": flattest,
        "cot_theta": cot, "V_Rd_max": strut(cot), "V_Rd_max_45": strut(1), "a_sw_req": a_sw_req if holds else None,
        "a_sw_min": a_sw_min, "a_sw": a_sw if holds else None, "delta_F_td": V * shift / z,
        "s_l_max": 0.75 * d * (1 + cot_alpha), "s_t_max": 1.5 * d if slab else min(0.75 * d, 600),
        **({} if provided is None else {"V_Rd_s": min(provided * per_area, max(strut(1), strut(cot)))}),
        "status": verdict(holds, enough, within, not (slab and needed and h < 200)),
        "reached": concrete["reached"] | labels(
            crushed=not holds, bare_slab=bare, too_little=not enough, angle_outside=not within, inclined=alpha < 90,
            strut_sets_angle=1 < cot < flattest and "cot_theta" not in case, flatter=flattest > 2.5,
            steeper=N > 0 and flattest > 1, class_A=m.ductility == "A", minimum_governs=0 < a_sw_req < a_sw_min,
        ),
    }  # fmt: skip


def flange_shear(case):
    m = materials(case)
    M_1, M_2, h_f, length = case["M_Ed_1"], case["M_Ed_2"], case["h_f"], case["delta_x"]
    refuse_if(M_1 * M_2 < 0, "moments of opposite sign")
    refuse_if(case["b_eff_i"] >= case["b_eff"], "geometry")
    refuse_if(case.get("T_Ed"), "torsion")
    in_tension, larger = case.get("flange") == "tension", max(abs(M_1), abs(M_2))
    z = case.get("z") or bending({**case, "b": case["b_eff"], "M_Ed": -larger if in_tension else larger})["z"]
    v_Ed = abs(M_2 - M_1) / z * (case["A_s_share"] if in_tension else case["b_eff_i"] / case["b_eff"]) / (h_f * length)

    def strut(cot):
        return 0.5 * m.f_cd * cot / (1 + cot**2)

    flattest = 1.25 if in_tension else 3.0
    cot = last_true(lambda cot: strut(cot) >= v_Ed, 1, flattest)
    holds, v_Rd_c = v_Ed <= strut(cot) * ROUNDING, case.get("a_st_min", 0) * m.f_yd / h_f
    a_sf = v_Ed * h_f / (m.f_yd * cot) if v_Ed > v_Rd_c else 0
    return {
        "z": z, "v_Ed": v_Ed, "cot_theta_f": cot, "v_Rd_max": strut(cot), "v_Rd_c": v_Rd_c,
        "a_sf": a_sf if holds else None, "status": verdict(holds),
        "reached": labels(
            tension_flange=in_tension, no_steel=a_sf == 0, flattest=cot == flattest, crushed=not holds,
            strut_sets_angle=1 < cot < flattest,
        ),
    }  # fmt: skip


def interface_shear(case):
    m = materials(case)
    c_v1, mu = JOINTS[case["surface"]]
    sigma_n, alpha, b_i = case.get("sigma_n", 0), case.get("alpha", 90), case["b_i"]
    refuse_if(sigma_n >= 0.6 * m.f_cd, "normal stress")
    refuse_if(not 35 <= alpha <= 90, "angle")
    if case["surface"] == "indented":
        refuse_if("key_share" not in case, "no share of the keys")
        b_i *= case["key_share"]
    v_Edi = case.get("beta", 1) * abs(case["V_Ed"]) / (case["z"] * b_i)
    v_Rdi_c = 0 if sigma_n < 0 else c_v1 * sqrt(m.f_ck) / m.gamma_c + mu * sigma_n
    along = m.f_yd / b_i * cos(radians(alpha))
    per_area = m.f_yd / b_i * mu * sin(radians(alpha)) + along
    against_sliding = max(v_Edi - v_Rdi_c, 0) / per_area
    provided = case.get("a_s_prov", against_sliding)
    v_Rdi_max = 0.3 * m.f_cd + provided * along
    holds = v_Edi <= v_Rdi_max
    # Convention: where only the steel in place lifts the upper limit far enough, that much of it is needed.
    a_s_req = max(against_sliding, (v_Edi - 0.3 * m.f_cd) / along if alpha < 90 else 0)
    tie = -sigma_n * case["b_i"] / (m.f_yd * sin(radians(alpha))) if sigma_n < 0 else None
    is_tied = not (tie and holds and "a_s_prov" in case) or provided >= a_s_req + tie
    return {
        "a_s_tie": tie, "v_Edi": v_Edi, "v_Rdi_c": v_Rdi_c, "v_Rdi_max": v_Rdi_max,
        "a_s_req": a_s_req if holds else None,
        **({"v_Rdi": min(v_Rdi_c + provided * per_area, v_Rdi_max)} if holds else {}),
        "status": verdict(holds, provided >= against_sliding, is_tied),
        "reached": {case["surface"]} | labels(
            tension=sigma_n < 0, no_steel=a_s_req == 0, crushed=not holds, too_little=provided < against_sliding,
            shallow=alpha < 45, lifted_by_steel=holds and v_Edi > 0.3 * m.f_cd,
        ),
    }  # fmt: skip


def column_outline(case, quarters):
    if "D" in case:
        return quarters * pi * case["D"] / 4 + case["D"] * (quarters < 4)
    c_1, c_2 = (min(case[side], 3 * case["d"]) for side in ("c_1", "c_2"))
    return {4: 2 * (c_1 + c_2), 2: 2 * c_1 + c_2, 1: c_1 + c_2}[quarters]


def punching(case):
    m, d, position = materials(case), case["d"], case.get("position", "interior")
    refuse_if(any(case.get(name) for name in ("M_Ed_c1", "M_Ed_c2", "u_0", "u_1")), "an input of 2004")
    quarters, beta = {"interior": (4, 1.15), "edge": (2, 1.4), "corner": (1, 1.5)}[position]
    beta, sigma_cp = case.get("beta", beta), case.get("sigma_cp", 0)
    refuse_if(beta < 1.05 or case["rho_l"] <= 0, "beta or no steel")
    b_0 = column_outline(case, quarters)
    b_05 = b_0 + quarters * pi * d / 4
    v_Ed = beta * abs(case["V_Ed"]) / (b_05 * d)
    k_pb = min(max(3.6 * sqrt(1 - b_0 / b_05), 1), 2.5)
    k_pp = (1 + 0.47 * abs(sigma_cp) / ((1 - b_0 / b_05) * sqrt(m.f_ck))) ** (0.5 if sigma_cp >= 0 else -0.5)
    a_pd = min(sqrt(max(case.get("a_p", inf), d) * d / 8), d)
    cap = 0.5 * sqrt(m.f_ck) / m.gamma_V
    v_Rd_c = min(0.6 / m.gamma_V * k_pb * k_pp * (100 * case["rho_l"] * m.f_ck * m.d_dg / a_pd) ** (1 / 3), cap)
    v_min, studs = m.least_stress(d), case.get("link_system") == "studs"
    values = {
        "b_0": b_0, "b_05": b_05, "beta": beta, "v_Ed": v_Ed, "k_pb": k_pb, "k_pp": k_pp, "v_min": v_min,
        "v_Rd_c": v_Rd_c, "V_Rd_c": v_Rd_c * b_05 * d,
    }  # fmt: skip
    reached = {position} | labels(
        round="D" in case, long_side=max(case.get("c_1", 0), case.get("c_2", 0)) > 3 * d, capped=v_Rd_c == cap,
        tension=sigma_cp < 0, short_span=a_pd < d, v_min_saves=v_Rd_c < v_Ed <= v_min * min(k_pp, 1),
    )  # fmt: skip
    if v_Ed <= max(v_Rd_c, v_min * min(k_pp, 1)):
        return {**values, "A_sw": 0.0, "status": "ok", "reached": reached | {"no_links"}}

    v_Rd_max = max((0.7 if studs else 0.5) + 0.63 * (b_0 / d) ** 0.25, 1) * v_Rd_c
    thickest = (16 if studs else 11) * sqrt(d / 200)
    phi_w, eta_c, s_r = case.get("phi_w", thickest), v_Rd_c / v_Ed, case.get("s_r", 0.75 * d)
    eta_s = min(d / (150 * phi_w) + sqrt(15 * m.d_dg / d) * (eta_c * k_pb * max(k_pp, 1)) ** -1.5, 0.8)
    area = b_05 * max(s_r, case.get("s_0", 0.5 * d) + s_r / 2)

    def with_links(A_sw):
        return max(eta_c * v_Rd_c + eta_s * A_sw / area * m.f_yd, A_sw / area * m.f_yd)

    A_sw, provided = last_true(lambda A_sw: with_links(A_sw) <= v_Ed, 0, area), case.get("A_sw_prov", inf)
    holds = v_Ed <= v_Rd_max
    is_stout = "phi_w" not in case or 1.5 * pi * phi_w**2 / 4 / (s_r * 1.5 * d) >= 0.08 * sqrt(m.f_ck) / m.f_yk
    values |= {"v_Rd_max": v_Rd_max, "eta_c": eta_c, "eta_s": eta_s, "A_sw": A_sw if holds else None}
    if "A_sw_prov" in case:
        values["v_Rd_cs"] = with_links(provided)
    if "c_v" in case and holds:
        d_out = d - case["c_v"]
        b_05_out = b_05 * (d / (d_out * eta_c)) ** 2
        r_out = 2 * (b_05_out - b_0) / (quarters * pi)
        values |= {"b_05_out": b_05_out, "r_out": r_out, "r_last": max(r_out - d_out / 2, 0.3 * d + s_r)}
    return {
        **values, "status": verdict(holds, provided >= A_sw, phi_w <= thickest, is_stout, d + 50 >= 200),
        "reached": reached | labels(
            links=holds, crushed=not holds, studs=studs, thick_legs=phi_w > thickest, too_little=provided < A_sw,
            eta_s_capped=eta_s == 0.8, outer="r_out" in values,
        ),
    }  # fmt: skip
