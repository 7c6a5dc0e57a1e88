"""A column by nominal curvature, with its section as fibres. In N and mm; a compression is positive."""

from math import pi, sqrt

import numpy as np

from checks.reference.fibres import Fibres, Laws

STRIPS, BARS = 400, 120


def section(case, laws, A_s, axis):
    """Seen from a face that a moment about this axis compresses."""
    d_1, spread = case["d_1"], (np.arange(BARS) + 0.5) / BARS
    if "D" in case:
        h = case["D"]
        angles = np.linspace(0, pi, STRIPS + 1)
        segments = h**2 / 4 * (angles - np.sin(angles) * np.cos(angles))
        depths = h / 2 - (h / 2 - d_1) * np.cos(pi * spread)
        return Fibres(laws, h / 2 * (1 - np.cos(angles)), np.diff(segments), depths, np.full(BARS, A_s / BARS))
    b, h = (case["b"], case["h"]) if axis == "y" else (case["h"], case["b"])
    sides = {"corners": 0, "all_faces": 0.5, "two_faces": 0 if axis == "y" else 1}[case["layout"]]
    depths = np.array([d_1, h - d_1, *(d_1 + (h - 2 * d_1) * spread)])
    areas = A_s * np.array([(1 - sides) / 2] * 2 + [sides / BARS] * BARS)
    return Fibres(laws, np.linspace(0, h, STRIPS + 1), np.full(STRIPS, b * h / STRIPS), depths, areas)


def effective_length(case, axis):
    if f"k_1{axis}" not in case:
        return case.get(f"l_0{axis}") or case["l_0"]
    k_1, k_2 = (max(case[f"k_{end}{axis}"], 0.1) for end in "12")
    if case["bracing"] == "braced":
        return case["l"] / 2 * sqrt((1 + k_1 / (0.45 + k_1)) * (1 + k_2 / (0.45 + k_2)))
    return case["l"] * max(sqrt(1 + 10 * k_1 * k_2 / (k_1 + k_2)), (1 + k_1 / (1 + k_1)) * (1 + k_2 / (1 + k_2)))


class Axis:
    def __init__(self, case, annex, A_s, axis):
        laws, N, german = Laws(case, annex), -case["N_Ed"], annex == "DE"
        m, fibres, unit = laws.materials, section(case, laws, A_s, axis), section(case, laws, 1, axis)
        self.h = h = fibres.edges[-1]
        self.A_c = A_c = fibres.strips.sum()
        self.N_Rd_c, self.N_Rd = fibres.forces(3)[0], A_c * m.f_cd + A_s * m.f_yd
        self.M_Rd = fibres.moment(N) if self.N_Rd_c >= N else None
        n, omega, phi = N / (A_c * m.f_cd), A_s * m.f_yd / (A_c * m.f_cd), case["phi_ef"]

        l_0 = effective_length(case, axis)
        self.slenderness = l_0 / (h / 4 if "D" in case else h / sqrt(12))
        alpha_h = min(1, max(2 / sqrt(case["l"] / 1000), 0 if german else 2 / 3)) if "l" in case else 1
        M_i = N * alpha_h * l_0 / 400
        top = case.get(f"M_02{axis}", 0)
        small, large = sorted((top, case.get(f"M_01{axis}", top)), key=abs)
        M_01, self.M_02 = (small, large) if large >= 0 else (-small, -large)
        braced = case["bracing"] == "braced"
        r_m = (M_01 + M_i) / (self.M_02 + M_i) if braced and M_i < self.M_02 else 1
        limit = 20 / (1 + 0.2 * phi) * sqrt(1 + 2 * omega) * (1.7 - r_m) / sqrt(n)
        if german:
            limit = 25 if n >= 0.41 else 16 / sqrt(n)
        self.is_slender, M_2 = bool(self.slenderness > limit), 0
        if self.is_slender:
            d = h / 2 + sqrt(unit.bar_areas @ (unit.bar_depths - h / 2) ** 2)
            K_r = np.clip((1 + omega - n) / (0.6 + omega), 0, 1)
            K_phi = max(1, 1 + (0.35 + m.f_ck / 200 - self.slenderness / 150) * phi)
            K_1 = np.clip(self.slenderness / 10 - 2.5, 0, 1) if german else 1
            is_constant = f"M_01{axis}" in case and M_01 > 0.9 * self.M_02 and M_i < self.M_02
            M_2 = N * K_1 * K_r * K_phi * laws.eps_yd / (0.45 * d) * l_0**2 / (8 if is_constant else 10)
        M_0e = max(0.6 * self.M_02 + 0.4 * M_01, 0.4 * self.M_02)
        self.M = max(self.M_02, M_0e + M_2, abs(M_01) + M_2 / 2) if braced else self.M_02 + M_2
        self.M_Ed = max(self.M + M_i, 0 if german and self.is_slender else N * max(h / 30, 20))


def verify(case, annex, A_s):
    """The moments, the resistances and the greatest utilisation with this steel."""
    y, z = (Axis(case, annex, A_s, axis) for axis in "yz")
    N, is_round = -case["N_Ed"], "D" in case
    found = {"M_Ed_y": y.M_Ed, "M_Ed_z": z.M_Ed, "M_Rd_y": y.M_Rd, "M_Rd_z": z.M_Rd, "N_Rd_c": y.N_Rd_c}
    found |= {"interaction": None, "is_slender": y.is_slender or z.is_slender}
    if y.M_Rd is None:
        return {**found, "utilisation": N / y.N_Rd_c}

    def is_exempt(M_y, M_z):
        if (annex == "DE" and y.M_02 == z.M_02 == 0) or (is_round and y.slenderness == z.slenderness):
            M_y, M_z = y.M_02, z.M_02
        longer = [axis for axis in (y, z) if axis.h == max(y.h, z.h) and annex == "DE" and not is_round]
        low, high = sorted((M_y / y.h, M_z / z.h))
        is_alike = 0.5 <= y.slenderness / z.slenderness <= 2
        return is_alike and low <= 0.2 * high and all(0.2 * axis.h >= axis.M_02 / N for axis in longer)

    pairs = [(y.M_Ed, z.M_Ed)] if case.get("imperfection") == "both_axes" else [(y.M_Ed, z.M), (y.M, z.M_Ed)]
    a = 2 if is_round else np.interp(N / y.N_Rd, [0.1, 0.7, 1], [1, 1.5, 2])
    sums = [(M_y / y.M_Rd) ** a + (M_z / z.M_Rd) ** a for M_y, M_z in pairs if not is_exempt(M_y, M_z)]
    utilisation = max(y.M_Ed / y.M_Rd, z.M_Ed / z.M_Rd, *sums)
    return {**found, "interaction": max(sums, default=None), "utilisation": utilisation}


def limits(case, annex):
    """The least and the greatest steel."""
    A_c = pi * case["D"] ** 2 / 4 if "D" in case else case["b"] * case["h"]
    yielding = -case["N_Ed"] / Laws(case, annex).materials.f_yd
    return (0.15 * yielding, 0.09 * A_c) if annex == "DE" else (max(0.1 * yielding, 0.002 * A_c), 0.04 * A_c)
