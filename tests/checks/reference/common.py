"""Materials and searches."""

from dataclasses import dataclass
from math import log

GERMAN = ("DE", "DE-bridges")
HORIZONTAL_ONLY = ("DK", "IT", "PL", "FR", "BE", "CZ", "SK")
ROUNDING = 1 + 1e-9
ROUND_OFF = 0.005  # Convention: a force that causes less stress decides nothing.


class Refused(Exception):
    """The case lies outside the rules."""


def refuse_if(condition, reason):
    if condition:
        raise Refused(reason)


def labels(**conditions):
    return {name for name, holds in conditions.items() if holds}


def verdict(*holds):
    return "ok" if all(holds) else "fails"


def last_true(holds, low, high):
    """The largest value between low and high that holds, by bisection; low if none does."""
    if holds(high):
        return high
    for _ in range(48):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low


@dataclass
class Materials:
    f_ck: float
    f_ck_class: float
    f_yk: float
    gamma_c: float
    f_cd: float
    f_ctm: float
    f_ctd: float
    f_yd: float
    nu: float
    nu_2: float


def materials(case, annex, bending=False):
    german = annex in GERMAN
    f_ck = float(case["concrete"][1:].split("/")[0]) if "concrete" in case else case["f_ck"]
    f_yk = float(case["steel"][1:4]) if "steel" in case else case["f_yk"]
    refuse_if(not 12 <= f_ck <= (100 if german or annex == "SE" else 90), "concrete class")
    refuse_if(f_yk > (500 if annex == "RO" else 600), "steel grade")
    f_ck_class = f_ck
    if annex == "UK" and not bending:
        f_ck = min(f_ck, 50)

    if case.get("situation") == "accidental":
        refuse_if(annex in ("DK", "IT-NTC"), "accidental situation")
        gamma_c, gamma_s = (1.5, 1.15) if annex == "RO" else (1.3 if german or annex == "ES" else 1.2, 1.0)
    else:
        gamma_c, gamma_s = {"DK": (1.45, 1.2), "PL": (1.4, 1.15)}.get(annex, (1.5, 1.15))
    alpha_cc = 0.85 if german or annex in ("IT", "IT-NTC") or (annex in ("UK", "BE") and bending) else 1.0
    f_ctm = 0.3 * f_ck ** (2 / 3) if f_ck <= 50 else 2.12 * log(1 + (f_ck + 8) / 10)
    f_ctd = (0.85 if german else 1.0) * 0.7 * f_ctm / (1.7 if annex == "DK" else gamma_c)

    nu_2 = min(1.1 - f_ck / 500, 1)
    if german:
        nu = 0.675 * nu_2
    elif annex == "DK":
        nu = max(0.7 - f_ck / 200, 0.45)
    elif annex == "IT-NTC" or (annex == "IT" and f_ck <= 70):
        nu = 0.5
    else:
        nu = 0.6 * (1 - f_ck / 250)
    f_cd = alpha_cc * f_ck / gamma_c
    return Materials(f_ck, f_ck_class, f_yk, gamma_c, f_cd, f_ctm, f_ctd, f_yk / gamma_s, nu, nu_2)
