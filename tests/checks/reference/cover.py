"""Concrete cover, 4.4.1."""

from math import ceil

from checks.reference.common import labels, refuse_if, verdict
from checks.reference.service import Concrete

COLUMNS = {"X0": 0, "XC1": 1, "XC2": 2, "XC3": 2, "XC4": 3, "XD1": 4, "XS1": 4, "XD2": 5, "XS2": 5, "XD3": 6, "XS3": 6}
# Table 4.4N, from S1 to S6
DURABILITY = [
    (10, 10, 10, 15, 20, 25, 30),
    (10, 10, 15, 20, 25, 30, 35),
    (10, 10, 20, 25, 30, 35, 40),
    (10, 15, 25, 30, 35, 40, 45),
    (15, 20, 30, 35, 40, 45, 50),
    (20, 25, 35, 40, 45, 50, 55),
]
GERMAN_DURABILITY = (10, 10, 20, 25, 40, 40, 40)
STRONG_FROM = {"X0": 30, "XC1": 30, "XC2": 35, "XC3": 35, "XS2": 45, "XD3": 45, "XS3": 45}
CLASSES = [12, 16, 20, 25, 30, 35, 40, 45]
GERMAN_LEAST_CLASS = {"X0": 12, "XC1": 16, "XC2": 16, "XC3": 20, "XC4": 25, "XD1": 30, "XS1": 30}


def german_classes_to_spare(case):
    least = CLASSES.index(GERMAN_LEAST_CLASS.get(case["exposure"], 35))
    least -= case.get("air") == "entrained" and case["exposure"][:2] in ("XD", "XS")
    return sum(Concrete(case, "DE").f_ck >= f_ck for f_ck in CLASSES) - 1 - least


def durability(case, annex):
    exposure, century = case["exposure"], case.get("design_life") == "100"
    if "c_min_dur" in case:
        return case["c_min_dur"]
    refuse_if(annex == "UK", "BS 8500")
    if annex == "DE":
        refuse_if(century, "design life")
        has_margin = case.get("concrete_margin") == "two_classes" and german_classes_to_spare(case) >= 2
        relief = 5 if has_margin and COLUMNS[exposure] > 1 else 0
        return GERMAN_DURABILITY[COLUMNS[exposure]] - relief
    strong = Concrete(case, annex).f_ck >= STRONG_FROM.get(exposure, 40)
    reliefs = strong + (case.get("member") == "slab") + (case.get("quality_control") == "special")
    return DURABILITY[3 + 2 * century - reliefs][COLUMNS[exposure]]


def design(case, annex):
    c_min_dur, phi_w, ground = durability(case, annex), case.get("phi_w", 0), case.get("cast_against", "formwork")
    allowance = 15 if annex == "DE" and case["exposure"] not in ("X0", "XC1") else 10

    def nominal(diameter):
        bond = diameter + (5 if case.get("d_g", 20) > 32 else 0)
        return max(bond + 10, max(c_min_dur, 10) + allowance) + case.get("delta_c_surface", 0)

    bar, link = nominal(case["phi"]), nominal(phi_w)
    c_nom = max(link, bar - phi_w)
    if annex == "DE":
        c_nom += {"formwork": 0, "blinding": 20, "soil": 50}[ground]
    else:
        c_nom = max(c_nom, {"formwork": 0, "blinding": 40, "soil": 65 if annex == "UK" else 75}[ground])
    enough = case.get("c_prov", c_nom) >= c_nom
    return {
        "c_min_dur": float(c_min_dur), "c_nom": float(c_nom), "c": float(c_nom + phi_w), "c_v": 5.0 * ceil(c_nom / 5),
        "status": verdict(enough, annex != "DE" or german_classes_to_spare(case) >= 0),
        "reached": {ground} | labels(bar_decides=bar - phi_w > link, link_decides=bar - phi_w < link),
    }  # fmt: skip
