"""What the checks of serviceability share: the concrete, the limit of a crack, and the elastic section."""

from itertools import pairwise
from math import exp, inf, log

from checks.reference.common import refuse_if

E_S = 200_000


class Concrete:
    def __init__(self, case, annex):
        self.f_ck = float(case["concrete"][1:].split("/")[0])
        refuse_if(self.f_ck > (100 if annex == "DE" else 90), "concrete class")
        self.f_cm = self.f_ck + 8
        self.f_ctm = 0.3 * self.f_ck ** (2 / 3) if self.f_ck <= 50 else 2.12 * log(1 + self.f_cm / 10)
        self.E_cm = 22_000 * (self.f_cm / 10) ** 0.3


def yield_strength(case):
    return float(case["steel"][1:4]) if "steel" in case else case["f_yk"]


def interpolate(x, points):
    """Straight lines through rising points, level beyond them."""
    for (x_0, y_0), (x_1, y_1) in pairwise(points):
        if x <= x_1:
            return y_0 + (y_1 - y_0) * max(x - x_0, 0) / (x_1 - x_0)
    return points[-1][1]


def crack_limit(case, annex):
    if "w_max" in case:
        return case["w_max"]
    exposure = case["exposure"]
    dry = exposure in ("X0", "XC1")
    if annex == "DK":
        refuse_if(dry, "no limit")
        return 0.4 if exposure.startswith("XC") else 0.3 if exposure in ("XD1", "XS1", "XS2") else 0.2
    return 0.4 if dry and annex != "UK" else 0.3


def german_tension_depth(h, d_1, tension):
    return d_1 * min(max(2 + (0.1 if tension else 0.05) * h / d_1, 2.5), 5)


class Section:
    """A rectangle or a T. Depths run from the less stretched face, and the steel counts `ratio` times."""

    def __init__(self, case, ratio):
        self.h, self.d, self.ratio = case["h"], case["d"], ratio
        b, h = case["b"], case["h"]
        if "h_f" not in case:
            self.strips = [(0, h, b)]
        elif case.get("flange", "compression") == "compression":
            self.strips = [(0, case["h_f"], b), (case["h_f"], h, case["b_w"])]
        else:
            self.strips = [(0, h - case["h_f"], case["b_w"]), (h - case["h_f"], h, b)]
        self.bars = [(case["A_s1"], self.d)]
        if case.get("A_s2"):
            self.bars.append((case["A_s2"], case["d_2"]))
        self.centroid = self.concrete(0, h, 1) / self.concrete(0, h, 0)

    def concrete(self, top, bottom, power):
        """The moment of this order, about the face, of the concrete between two depths."""
        total = 0
        for start, end, width in self.strips:
            start, end = max(start, top), min(end, bottom)
            if end > start:
                total += width * (end ** (power + 1) - start ** (power + 1)) / (power + 1)
        return total

    def moments(self, top, bottom):
        return [
            self.concrete(top, bottom, power) + self.ratio * sum(area * depth**power for area, depth in self.bars)
            for power in range(3)
        ]

    def axis_and_inertia(self, bottom):
        area, first, second = self.moments(0, bottom)
        return first / area, second - first**2 / area

    def stress_plane(self, M, N):
        """The concrete's stress at the face and its growth with depth, tension positive.

        Each round drops the concrete that the last one found in tension, until nothing changes.
        """
        top, bottom = 0, self.h
        M_face = M + N * self.centroid
        for _ in range(200):
            area, first, second = self.moments(top, bottom)
            determinant = area * second - first**2
            refuse_if(determinant <= 1e-12 * area * second, "one layer in tension")
            face = (N * second - M_face * first) / determinant
            slope = (M_face * area - N * first) / determinant
            zero = min(max(-face / slope if slope else -face * inf, 0), self.h)
            zone = (0, zero) if slope >= 0 else (zero, self.h)
            if abs(zone[0] - top) + abs(zone[1] - bottom) < 1e-10:
                break
            top, bottom = zone
        return face, slope

    def steel_stress(self, M, N):
        face, slope = self.stress_plane(M, N)
        return self.ratio * (face + slope * self.d)

    def concrete_stress(self, M, N):
        face, slope = self.stress_plane(M, N)
        return max(-face, -face - slope * self.h, 0)


def non_linear_creep(case, concrete, phi, M, N):
    """The coefficient of Eq. 3.7, or None where creep is linear."""
    alpha_e = E_S / concrete.E_cm
    if phi == 0 or Section(case, alpha_e * (1 + phi)).concrete_stress(M, N) <= 0.45 * concrete.f_ck:
        return None
    return phi * exp(1.5 * (Section(case, alpha_e).concrete_stress(M, N) / concrete.f_ck - 0.45))
