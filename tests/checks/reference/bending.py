"""Bending, 6.1: the concrete's stress is integrated numerically over the depth."""

from itertools import pairwise

from numpy.polynomial.legendre import leggauss

from checks.reference.common import GERMAN, HORIZONTAL_ONLY, ROUND_OFF, labels, last_true, materials, refuse_if, verdict

E_S = 200_000
# Gauss points on 0 to 1, crowded towards 0, where a parabola with a fractional exponent is not smooth
GAUSS = [(float((1 + t) / 2) ** 2, float(weight * (1 + t) / 2)) for t, weight in zip(*leggauss(20), strict=True)]
DUCTILITY = {"A": (1.05, 0.025), "B": (1.08, 0.05), "C": (1.15, 0.075)}  # k and ε_uk of Table C.1


class Section:
    """Depths count from the compressed face."""

    def __init__(self, case, annex):
        m = self.m = materials(case, annex, bending=True)
        b, h, self.d = case["b"], case["h"], case["d"]
        b_w, h_f = case.get("b_w", b), case.get("h_f", h)
        refuse_if(min(b_w, self.d, h_f) <= 0 or self.d >= h or b_w > b or h_f > h, "geometry")
        self.hogging = case["M_Ed"] < 0
        self.layers = [(0, h - h_f, b_w), (h - h_f, h, b)] if self.hogging else [(0, h_f, b), (h_f, h, b_w)]
        self.area = sum((end - start) * width for start, end, width in self.layers)
        self.centroid = sum((end**2 - start**2) / 2 * width for start, end, width in self.layers) / self.area
        about_face = sum((end**3 - start**3) / 3 * width for start, end, width in self.layers)
        self.inertia = about_face - self.area * self.centroid**2

        self.block = case.get("stress_block") == "rectangular"
        refuse_if(self.block and m.f_ck > 90, "block above C90/105")
        self.eps_c2, self.eps_cu, self.n = 0.002, 0.0035, 2
        if m.f_ck > 50:
            f_ck = min(m.f_ck, 90)  # C100/115 has the strains of C90/105
            self.eps_cu = (2.6 + 35 * ((90 - f_ck) / 100) ** 4) / 1000
            self.eps_c2 = (2 + 0.085 * (f_ck - 50) ** 0.53) / 1000
            self.n = 1.4 + 23.4 * ((90 - f_ck) / 100) ** 4
        self.depth_factor, self.stress_factor = 0.8 - max(m.f_ck - 50, 0) / 400, 1 - max(m.f_ck - 50, 0) / 200

        german = annex in GERMAN
        self.inclined = case.get("steel_branch", "inclined" if german else "horizontal") == "inclined"
        refuse_if(self.inclined and annex in HORIZONTAL_ONLY, "inclined branch")
        k, self.eps_uk = DUCTILITY["A" if german else case.get("steel", "A")[-1]]
        self.hardening = (k - 1) * m.f_yd / (self.eps_uk - m.f_yd / E_S) if self.inclined else 0
        # Convention: the horizontal branch has no strain limit (3.2.7(2)b) under the German annex either.
        self.eps_ud = (0.025 if german else 0.9 * self.eps_uk) if self.inclined else float("inf")

    def steel_stress(self, strain):
        return min(E_S * strain, self.m.f_yd + self.hardening * (strain - self.m.f_yd / E_S))

    def curvature(self, x):
        return min(self.eps_cu / x, self.eps_ud / (self.d - x))

    def concrete(self, x):
        """The compressive force, and its moment about the tension steel."""
        curvature = self.curvature(x)
        kink = self.depth_factor * x if self.block else max(x - self.eps_c2 / curvature, 0)
        force = moment = 0
        for start, end, width in self.layers:
            cuts = sorted({min(max(y, start), end) for y in (0, kink, x)})
            for top, bottom in pairwise(cuts):
                for point, weight in GAUSS:
                    y = top + point * (bottom - top)
                    if self.block:
                        stress = self.stress_factor if y < kink else 0
                    else:
                        stress = 1 - max(1 - curvature * (x - y) / self.eps_c2, 0) ** self.n
                    part = stress * self.m.f_cd * width * weight * (bottom - top)
                    force, moment = force + part, moment + part * (self.d - y)
        return force, moment


def to_provide(case, annex, s, A_s1, A_s2):
    m, d, h = s.m, s.d, case["h"]
    M_cr = m.f_ctm * s.inertia / (h - s.centroid)
    if annex in GERMAN:
        # Convention: the lever arm at cracking is 0.9 d.
        A_s_min = M_cr / (0.9 * d * m.f_yk)
        if (N := case.get("N_Ed", 0)) > ROUND_OFF * s.area:
            cracking = max(m.f_ctm - N / s.area, 0) * s.inertia / (h - s.centroid)
            A_s_min = max(A_s_min, ((cracking - N * (d - s.centroid)) / (0.9 * d) + N) / m.f_yk)
    elif annex == "ES":
        A_s_min = max(1.6 - h / 1000, 1) * M_cr / (0.8 * h * m.f_yd)
    elif annex == "NL":
        x = last_true(lambda x: s.concrete(x)[1] <= M_cr, 1e-9, 0.45 * d)
        A_s_min = s.concrete(x)[0] / s.steel_stress(s.curvature(x) * (d - x))
        # Convention: with an axial force, the needed steel does not lower the least.
        A_s_min = A_s_min if abs(case.get("N_Ed", 0)) > ROUND_OFF * s.area else min(A_s_min, 1.25 * A_s1)
    else:
        # Convention: b_t of a flange in tension is the mean width of the uncracked section's tension zone.
        zone = sum(max(end - max(start, s.centroid), 0) * width for start, end, width in s.layers)
        b_t = zone / (h - s.centroid) if s.hogging else case.get("b_w", case["b"])
        A_s_min = max(0.26 * m.f_ctm / m.f_yk, 0.0013) * b_t * d
    A_s_max = (0.08 if annex in GERMAN else 0.04) * s.area
    A_s = max(A_s1, A_s_min)
    fits = (A_s + A_s2 if annex in GERMAN else max(A_s, A_s2)) <= A_s_max
    bottom, top = (A_s2, A_s) if s.hogging else (A_s, A_s2)
    return {
        "A_s1": A_s1, "A_s2": A_s2, "A_s_min": A_s_min, "A_s_max": A_s_max, "A_s": A_s, "A_s_req_bottom": bottom,
        "A_s_req_top": top, "status": verdict(fits),
    }  # fmt: skip


def tie(case, annex, s):
    """Moments about the second layer give the force of the first."""
    d_2, N = case.get("d_2", case["h"] - s.d), case["N_Ed"]
    first = (abs(case["M_Ed"]) + N * (s.centroid - d_2)) / (s.d - d_2)
    refuse_if(first < 0, "second layer beyond the centroid")
    steel = to_provide(case, annex, s, first / s.m.f_yd, (N - first) / s.m.f_yd)
    return {**steel, "x": 0.0, "z": s.d - d_2, "reached": {"tie"}}


def plain_eccentricity(case, annex, sign):
    """Of the axial force on the unreinforced section at failure, with the neutral axis inside it."""
    s = Section({**case, "M_Ed": sign, "steel_branch": "horizontal"}, annex)
    s.curvature = lambda x: s.eps_cu / x
    x = last_true(lambda x: s.concrete(x)[0] <= -case["N_Ed"], 1e-9, case["h"])
    force, moment = s.concrete(x)
    return moment / force - (s.d - s.centroid) if x < case["h"] else 0


def carries_alone(case, annex):
    least = max(case["h"] / 30, 20)
    up, down = plain_eccentricity(case, annex, 1), plain_eccentricity(case, annex, -1)
    return min(up, down) >= least and -down <= case["M_Ed"] / -case["N_Ed"] <= up


def design(case, annex):
    s = Section(case, annex)
    m, d, N = s.m, s.d, case.get("N_Ed", 0)
    M_Eds = abs(case["M_Ed"]) - N * (d - s.centroid)
    refuse_if(N and d <= s.centroid, "tension steel short of the centroid")
    xi_lim = case.get("xi_lim", 0.45 if m.f_ck <= 50 else 0.35)
    refuse_if(xi_lim > s.eps_cu / (s.eps_cu + m.f_yd / E_S), "beyond the yield limit")

    if M_Eds < 0:
        return tie(case, annex, s)

    x = last_true(lambda x: s.concrete(x)[1] <= M_Eds, 1e-9, xi_lim * d)
    force, moment = s.concrete(x)
    alone = force < -N and carries_alone(case, annex)
    F_s2 = A_s2 = eps_s2 = 0
    if x == xi_lim * d and not alone:
        refuse_if(case.get("d_2", x) >= x, "no compression steel")
        eps_s2 = s.curvature(x) * (x - case["d_2"])
        F_s2 = (M_Eds - moment) / (d - case["d_2"])
        A_s2 = F_s2 / s.steel_stress(eps_s2)
    eps_s1 = s.curvature(x) * (d - x)
    sigma_sd = s.steel_stress(eps_s1)
    A_s1 = (force + F_s2 + N) / sigma_sd
    refuse_if(A_s1 < 0 and not alone, "column")
    A_s1 = max(A_s1, 0)

    z, width = moment / force, s.layers[0][2]
    steel = to_provide(case, annex, s, A_s1, A_s2)
    flanged = s.layers[0][2] != s.layers[1][2]
    return {
        "mu_Eds": M_Eds / (width * d**2 * m.f_cd), "omega": force / (width * d * m.f_cd), "xi": x / d, "zeta": z / d,
        "x": x, "z": z, "sigma_sd": sigma_sd, **steel,
        "reached": labels(
            steel_strain_governs=s.curvature(x) < s.eps_cu / x, block=s.block, inclined=s.inclined,
            horizontal=not s.inclined, high_strength=m.f_ck > 50, tension=N > 0, compression=N < 0,
            compression_steel_yields=eps_s2 * E_S > m.f_yd, compression_steel_elastic=0 < eps_s2 * E_S < m.f_yd,
            axis_in_flange=flanged and not s.hogging and x < s.layers[0][1],
            axis_in_web=flanged and not s.hogging and x > s.layers[0][1], hogging_T=flanged and s.hogging,
            minimum_governs=A_s1 < steel["A_s_min"], crack_closed=alone, too_much_steel=steel["status"] == "fails",
        ),
    }  # fmt: skip
