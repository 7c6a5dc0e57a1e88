"""Shear, 6.2.1 to 6.2.3 and 9.2.2."""

from math import cos, radians, sin, sqrt, tan

from checks.reference.common import GERMAN, ROUND_OFF, ROUNDING, labels, last_true, materials, refuse_if, verdict


def size_factor(d):
    return min(1 + sqrt(200 / d), 2)


def least_stress(m, d, annex, member="beam"):
    base = size_factor(d) ** 1.5 * sqrt(m.f_ck)
    if annex in GERMAN:
        return (0.0525 - 0.015 * min(max((d - 600) / 200, 0), 1)) / m.gamma_c * base
    if annex == "DK":
        return 0.051 / m.gamma_c * base
    if annex == "FR":
        plain = {"slab_with_redistribution": 0.34, "wall": 0.35}
        return (plain[member] * sqrt(m.f_ck) if member in plain else 0.053 * base) / m.gamma_c
    return 0.035 * base


def friction_share(m, sigma_cd, area):
    """Eq. 6.7bDE."""
    return 0.5 * 0.48 * m.f_ck ** (1 / 3) * (1 - 1.2 * sigma_cd / m.f_cd) * area


def german_angle_limit(m, sigma_cd, V_Rd_cc, V, annex):
    """Eq. 6.7aDE."""
    cap = 1.75 if annex == "DE-bridges" else 3.0
    if max(V_Rd_cc, 0) >= V:
        return cap
    return min(max((1.2 + 1.4 * sigma_cd / m.f_cd) / (1 - V_Rd_cc / V), 1), cap)


def chord_factor(share):
    """Eq. 6.11N, by the axial stress over f_cd."""
    if share <= 0:
        return 1
    if share <= 0.25:
        return 1 + share
    return 1.25 if share <= 0.5 else 2.5 * (1 - share)


class Web:
    """All that does not depend on the strut angle."""

    def __init__(self, case, annex, A_c=None):
        self.case, self.annex, self.german = case, annex, annex in GERMAN
        m = self.m = materials(case, annex)
        b_w, h, d = self.b_w, self.h, self.d = case["b_w"], case["h"], case["d"]
        self.V = abs(case["V_Ed"])
        self.V_red = abs(case.get("V_Ed_red", self.V))
        self.member = case.get("member", "beam")
        N, alpha = case.get("N_Ed", 0), case.get("alpha", 90)
        refuse_if(min(b_w, d) <= 0 or d >= h or case["A_sl"] < 0, "geometry")
        refuse_if(not 45 <= alpha <= 90, "stirrup angle")
        refuse_if(self.V_red > self.V, "reduced force above the force")
        self.sin, self.cot = sin(radians(alpha)), 1 / tan(radians(alpha))

        A_c = A_c or b_w * h
        self.sigma_cd = -N / A_c
        self.is_stretched = self.sigma_cd < -ROUND_OFF
        refuse_if(annex in ("FR", "BE") and self.is_stretched, "tension")
        refuse_if(self.sigma_cd > m.f_cd, "axial compression")
        sigma_cp = min(self.sigma_cd, 0.2 * m.f_cd)
        k, rho_l = size_factor(d), min(case["A_sl"] / (b_w * d), 0.02)
        C, k_1 = (0.15 / m.gamma_c, 0.12) if self.german else (0.18 / m.gamma_c, 0.15)
        v_min = least_stress(m, d, annex, self.member)
        V_a = (C * k * (100 * rho_l * m.f_ck) ** (1 / 3) + k_1 * sigma_cp) * b_w * d
        V_b = (v_min + k_1 * sigma_cp) * b_w * d
        self.V_Rd_c = 0 if annex == "IT-NTC" and self.is_stretched else max(V_a, V_b, 0)

        self.z, self.nu_1, self.has_truss = 0.9 * d, m.nu, self.member == "beam" or h >= 200
        if self.german:
            self.z = min(0.9 * d, max(d - case["c_vl"] - 30, d - 2 * case["c_vl"]))
            if self.member == "slab" and self.z < d / 2:
                self.z, self.has_truss = 0.9 * d, False
            self.nu_1 = 0.75 * m.nu_2
        elif annex == "UK":
            self.nu_1 = m.nu * (1 - 0.5 * cos(radians(alpha)))
        refuse_if(self.z <= 0, "lever arm")
        self.alpha_cw = min(1, 2.5 * (1 - self.sigma_cd / m.f_cd))
        if annex == "IT-NTC":
            self.alpha_cw = chord_factor(self.sigma_cd / m.f_cd)
        self.steepest = 0.5 if annex == "ES" else 1
        self.strongest = max(tan(radians(alpha / 2)), 0.5) if annex == "ES" else 1

        self.values = {
            "f_cd": m.f_cd, "f_yd": m.f_yd, "k": k, "rho_l": rho_l, "A_c": A_c, "sigma_cp": sigma_cp, "C_Rd_c": C,
            "k_1": k_1, "v_min": v_min, "V_Rd_c_min": V_b, "V_Rd_c": self.V_Rd_c, "z": self.z, "nu_1": self.nu_1,
            "alpha_cw": self.alpha_cw, "V_Rd_max_45": self.strut(1),
        }  # fmt: skip
        self.reached = labels(
            k_capped=k == 2, rho_capped=rho_l == 0.02, sigma_capped=sigma_cp < self.sigma_cd, eq_6_2a=V_a > max(V_b, 0),
            eq_6_2b=V_b > max(V_a, 0), no_resistance=self.V_Rd_c == 0, inclined=alpha < 90, kappa_between=600 < d < 800,
            z_by_cover=self.z < 0.9 * d, high_strength=m.f_ck > 50,
        )  # fmt: skip

    def strut(self, cot_theta):
        return self.alpha_cw * self.b_w * self.z * self.nu_1 * self.m.f_cd * (cot_theta + self.cot) / (1 + cot_theta**2)

    def per_stirrup_area(self, cot_theta):
        return self.z * self.m.f_yd * (cot_theta + self.cot) * self.sin

    def angle_limit(self, V, width):
        """The largest cot θ, and under the German annexes V_Rd,cc, for a wall of this width that carries V."""
        if self.german:
            V_Rd_cc = friction_share(self.m, self.sigma_cd, width * self.z)
            limit = german_angle_limit(self.m, self.sigma_cd, V_Rd_cc, V, self.annex)
            self.reached |= labels(below_V_Rd_cc=V_Rd_cc >= V, limit_is_1=limit == 1, limit_between=1 < limit < 1.75)
            return {"cot_theta_max": limit, "V_Rd_cc": V_Rd_cc}
        if self.annex == "UK" and self.is_stretched:
            return {"cot_theta_max": 1.25}
        curtailed = self.annex == "DK" and self.case.get("bars") == "curtailed"
        steep = curtailed or self.annex in ("PL", "ES", "BE")
        return {"cot_theta_max": 2.0 if steep else 2.5}

    def may_carry(self, needs_stirrups):
        is_too_thin = self.annex == "UK" and self.V_red > 200 * self.b_w**2
        return (self.has_truss or not needs_stirrups) and not is_too_thin

    def least_stirrups(self):
        m = self.m
        if self.annex == "IT-NTC":
            return 1.5 * self.b_w / 1000
        # Convention: the UK's cap on f_ck does not lower the least stirrups.
        rho = 0.16 * m.f_ctm if self.german else (0.063 if self.annex == "DK" else 0.08) * sqrt(m.f_ck_class)
        return rho / m.f_yk * self.b_w * self.sin

    def spacings(self, V_Rd_max, needed):
        h, d, share = self.h, self.d, self.V / V_Rd_max
        along, across = 0.75 * d * (1 + self.cot), min(0.75 * d, 600)
        if self.german:
            cap, wide, narrow = (300, 800, 600) if self.m.f_ck <= 50 else (200, 600, 400)
            along = min(0.7 * h, cap) if share <= 0.3 else min(0.5 * h, cap) if share <= 0.6 else min(0.25 * h, 200)
            across = min(h, wide if share <= 0.3 else narrow)
        elif self.annex == "FR" and h <= 250:
            along = 0.9 * d
        elif self.annex == "NL":
            along = min(along, 300) if needed else 300
            across = 500 if share <= 0.5 else min(0.75 * d, 500)
        elif self.annex == "IT":
            across = min(0.75 * d, 300)
        elif self.annex == "IT-NTC":
            along = min(0.8 * d, 1000 / 3)
        elif self.annex in ("CZ", "SK"):
            along = min(along, 400)
        self.reached |= labels(wide_spacing=share <= 0.3, mid_spacing=0.3 < share <= 0.6, close_spacing=share > 0.6)
        return {"s_l_max": along, "s_t_max": across}


def design(case, annex):
    web = Web(case, annex)
    V, m = web.V, web.m
    limit = web.angle_limit(V, web.b_w)
    flattest = limit["cot_theta_max"]
    cot_theta = case.get("cot_theta") or last_true(lambda cot: web.strut(cot) >= V, web.strongest, flattest)
    V_Rd_max = web.strut(cot_theta)
    strut_holds = V_Rd_max * ROUNDING >= V

    needed = web.V_red > web.V_Rd_c
    bare = web.member != "beam" and not needed
    a_sw_req = web.V_red / web.per_stirrup_area(cot_theta) if needed else 0
    a_sw_min = 0 if bare else web.least_stirrups()
    a_sw = max(a_sw_req, a_sw_min)
    provided = case.get("a_sw_prov")
    eq_6_5 = needed or 0.5 * web.b_w * web.d * m.nu * m.f_cd >= V
    enough = provided is None or provided >= a_sw
    most = max(web.strut(1), V_Rd_max)
    shift = 0.5 * web.z * (cot_theta - web.cot)
    if not needed:
        shift = web.d if bare else max(shift, web.d)
    return {
        **web.values, **limit, **web.spacings(V_Rd_max, needed),
        "cot_theta": cot_theta,
        "V_Rd_max": V_Rd_max,
        "a_sw_req": a_sw_req if strut_holds else None,
        "a_sw_min": a_sw_min,
        "a_sw": a_sw if strut_holds else None,
        "delta_F_td": V * shift / web.z,
        **({} if provided is None else {"V_Rd_s": min(provided * web.per_stirrup_area(cot_theta), most)}),
        "status": verdict(strut_holds, eq_6_5, enough, web.may_carry(needed), web.steepest <= cot_theta <= flattest),
        "reached": web.reached | labels(
            flattest=cot_theta == flattest, strut_sets_angle=1 < cot_theta < flattest and "cot_theta" not in case,
            crushed=not strut_holds, bare_slab=bare, minimum_governs=0 < a_sw_req < a_sw_min, too_little=not enough,
            angle_outside=not 1 <= cot_theta <= flattest, saved_by_reduction=web.V_Rd_c < V and not needed,
        ),
    }  # fmt: skip
