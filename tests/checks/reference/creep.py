"""Creep and shrinkage, 3.1.4 and Annex B. Ages are in days, and RH is a fraction."""

from math import exp, sqrt

from checks.reference.common import labels, refuse_if
from checks.reference.service import Concrete, interpolate

# α of (B.9), α_ds1 and α_ds2
CEMENTS = {"S": (-1, 3, 0.13), "N": (0, 4, 0.12), "R": (1, 6, 0.11)}


def design(case, annex):
    concrete = Concrete(case, annex)
    f_cm, humidity = concrete.f_cm, 100 * case["RH"]
    h_0 = case["h_0"] if "h_0" in case else 2 * case["A_c"] / case["u"]
    t_0, t_s, t = case.get("t_0", 28), case.get("t_s", 7), case.get("t", 25550)
    refuse_if(not 40 <= humidity <= 100, "humidity")
    loaded = max(t - t_0, 0)
    alpha, alpha_ds1, alpha_ds2 = CEMENTS[case.get("cement", "N")]

    drying = (1 - humidity / 100) / (0.1 * h_0 ** (1 / 3))
    humid_time = 1.5 * (1 + (0.012 * humidity) ** 18) * h_0
    if f_cm <= 35:
        phi_RH, beta_H, longest = 1 + drying, humid_time + 250, 1500
    else:
        ratio = 35 / f_cm
        phi_RH = (1 + drying * ratio**0.7) * ratio**0.2
        beta_H, longest = humid_time + 250 * sqrt(ratio), 1500 * sqrt(ratio)
    adjusted_age = t_0 * (9 / (2 + t_0**1.2) + 1) ** alpha
    phi_0 = phi_RH * 16.8 / sqrt(f_cm) / (0.1 + max(adjusted_age, 0.5) ** 0.2)

    k_h = interpolate(h_0, [(100, 1), (200, 0.85), (300, 0.75), (500, 0.7)])
    eps_cd_0 = 0.85e-6 * (220 + 110 * alpha_ds1) * exp(-alpha_ds2 * f_cm / 10) * 1.55 * (1 - (humidity / 100) ** 3)

    def dried(age):
        days = max(age - t_s, 0)
        return k_h * eps_cd_0 * days / (days + 0.04 * sqrt(h_0**3))

    def autogenous(age):
        return 2.5e-6 * (concrete.f_ck - 10) * (1 - exp(-0.2 * sqrt(age)))

    return {
        "phi_RH": phi_RH, "phi_0": phi_0,
        "phi_creep": phi_0 * (loaded / (min(beta_H, longest) + loaded)) ** 0.3,
        "k_h": k_h, "eps_cd_0": eps_cd_0, "eps_cd": dried(t), "eps_ca": autogenous(t),
        "eps_cs": dried(t) + autogenous(t),
        "delta_eps_cs": max(dried(t) + autogenous(t) - dried(t_0) - autogenous(t_0), 0.0),
        "status": "ok",
        "reached": labels(
            weak=f_cm <= 35, strong=f_cm > 35, beta_H_capped=beta_H > longest, half_a_day=adjusted_age < 0.5,
            loaded_before_drying=t_0 < t_s, thin=h_0 < 100, thick=h_0 > 500,
        ),
    }  # fmt: skip


def long_term(case, annex, name):
    """The creep coefficient or the shrinkage, as another check takes it."""
    return case[name] if name in case else design(case, annex)[name]
