"""Works out what the computed examples expect, from their inputs and apart from the clause files.

Each function is listed under the file names of its examples, and gives their figures in N, mm and degrees. Where an
example expects only a verdict, it settles the rule that the example is about; that no other rule fails is not shown.
"""

import re
from math import ceil, pi

from checks.reference import (
    bending,
    column,
    cover,
    crack_steel,
    cracking,
    creep,
    deflection,
    edition_2023,
    fibres,
    flange_width,
    interface_shear,
    punching,
    punching_options,
    service,
    shear,
    shear_options,
    torsion,
)
from checks.reference.common import last_true, materials, verdict

SCALES = {
    "": 1, "mm": 1, "cm": 10, "m": 1e3, "mm^2": 1, "cm^2": 100, "cm^2/m": 0.1, "kN": 1e3,
    "kN compression": -1e3, "kNm": 1e6, "MPa": 1, "%": 0.01, "permille": 1e-3, "‰": 1e-3, "day": 1,
    # A slab is worked out as a strip of one metre.
    "kN/m": 1e3, "kNm/m": 1e6,
}  # fmt: skip
CALCULATIONS = {}


def read(text):
    """A number in N, mm and degrees, or else the text itself."""
    found = re.fullmatch(r"(-?[\d.]+)(?: (.+))?", text)
    return float(found[1]) * SCALES[found[2] or ""] if found else text


def of(*names):
    def listed(function):
        CALCULATIONS.update(dict.fromkeys(names, function))
        return function

    return listed


class Bars:
    """Written as 4Ø20, or for a metre as Ø12/150 or Ø12/15."""

    def __init__(self, text):
        count, phi, spacing = re.fullmatch(r"(\d*)Ø(\d+)(?:/(\d+))?", text).groups()
        self.phi, self.spacing = float(phi), float(spacing or 0)
        self.spacing *= 10 if self.spacing < 50 else 1
        self.count = float(count) if count else 1000 / self.spacing
        self.area = self.count * pi * self.phi**2 / 4


def with_layers(case):
    """A section with its bars as areas and depths. Those of a beam lie inside the stirrups."""
    link = Bars(case["bars_stirrups"]) if "bars_stirrups" in case else None
    found = {"b": case.get("b_w", 1000.0), "b_w": case.get("b", 1000.0), **case}
    for face in ("bottom", "top"):
        if f"bars_{face}" in case:
            bars = Bars(case[f"bars_{face}"])
            edge = case.get("c_nom", 0) + (link.phi if link else 0) + bars.phi / 2
            found.setdefault(f"d_{face}", case["h"] - edge if face == "bottom" else edge)
            found[f"A_s_{face}"] = bars.area
    found |= {"d": found["d_bottom"], "A_sl": found["A_s_bottom"]}
    return found | ({"a_sw_prov": 2 * link.area / 1000} if link else {})


def M_Rd(section, annex, hogging=False, alpha_cc=None):
    strips = fibres.flanged(section, annex, turned=hogging)
    if alpha_cc:
        m = strips.laws.materials
        m.f_cd = alpha_cc * m.f_ck / m.gamma_c
    return strips.moment(-section.get("N_Ed", 0))


for names, design in {
    ("beam-end-slight-tension", "beam-light-compression", "rib-in-tension"): bending.design,
    ("upstand-light-compression", "t-beam-bending"): bending.design,
    ("box-torsion", "box-torsion-no-steel", "de-box-outer-face"): torsion.design,
    ("rough-joint",): interface_shear.design,
    ("slab-shift-bridges", "given-flat-resistance", "de-given-z-over-cap"): shear.design,
    ("de-punching-sigma-cp",): punching.design,
    ("computed-cracking-t-beam-de",): cracking.design,
    ("computed-span-depth-cap-de", "cantilever-shrinkage"): deflection.design,
    ("cantilever-t-default-flange", "cantilever-t-tension-flange"): deflection.design,
    ("creep-during-curing",): creep.design,
    ("de-cover-margin",): cover.design,
    ("de-short-cantilever-width",): flange_width.design,
}.items():
    of(*names)(design)


@of("computed-resistance-pivot-c", "computed-resistance-tie")
def resistance(case, annex):
    section, N, bars = with_layers(case), case["N_Ed"], Bars(case["bars_bottom"])
    strips = fibres.flanged(section, annex, turned=False)
    up, down = M_Rd(section, annex), M_Rd(section, annex, hogging=True)
    M = max(case["M_Ed"], -N * max(case["h"] / 30, 20))
    stage = last_true(lambda stage: strips.forces(stage)[0] <= -N, strips.first, 3)
    clear = (case["b"] - 2 * case.get("c_side", 0) - bars.count * bars.phi) / (bars.count - 1)
    return {
        "status": verdict(-down <= M <= up), "pivot": "ABC"[int(stage)], "M_Ed_ef": M, "M_Rd": up,
        "M_Rd_opposite": down, "N_Rd_c": strips.forces(3)[0], "N_Rd_t": -strips.forces(strips.first)[0],
        # 8.2(2), with an aggregate of 20 mm
        "s_bottom": clear, "s_min_bottom": max(bars.phi, 20 + 5, 20),
    }  # fmt: skip


@of("torsion-four-legs")
def outer_legs(case, annex):
    found = torsion.design(case, annex)
    return found | {"status": verdict(found["a_sw_T"] <= case["a_sw_prov"] / case["legs"])}


@of("computed-column-biaxial-design")
def column_steel(case, annex):
    A_s = last_true(lambda A_s: column.verify(case, annex, A_s)["utilisation"] > 1, *column.limits(case, annex))
    y = column.Axis(case, annex, A_s, "y")
    unit = column.section(case, fibres.Laws(case, annex), 1, "y")
    return column.verify(case, annex, A_s) | {
        "A_s_req": A_s,
        "d_y": y.h / 2 + (unit.bar_areas @ (unit.bar_depths - y.h / 2) ** 2) ** 0.5,
        "a": 1 + 0.5 * (-case["N_Ed"] / y.N_Rd - 0.1) / 0.6,
        "s_cl_tmax": min(20 * case["phi_l"], case["b"], case["h"], 400),
    }


@of("de-column-axes-apart")
def column_with_bars(case, annex):
    return {"status": verdict(column.verify(case, annex, Bars(case["A_s_prov"]).area)["utilisation"] <= 1)}


@of("flange-given-z")
def lever_arm_of_bending(case, annex):
    z = bending.design({**case, "b": case["b_w"], "h_f": case["h"], "M_Ed": case["M_Ed_2"]}, annex)["z"]
    return {"status": verdict(case["z"] <= z)}


@of("weak-stirrups-least")
def least_of_the_stirrups_grade(case, annex):
    return shear.design({**case, "steel": case["steel_stirrups"]}, annex)


def with_some_links(case):
    """The figures in question do not depend on the links that are placed."""
    d = case["d"]
    links = {"s_0": d / 2, "s_r": 0.75 * d, "s_t": d, "n_r": 9, "phi_w": 10, "A_sw_prov": 2000}
    return {"position": "interior", "M_Ed_c1": 0, "M_Ed_c2": 0, **links, **case}


@of("en-punching-r-last", "uk-punching-r-last")
def reach_of_the_links(case, annex):
    placed, d = with_some_links(case), case["d"]
    plain = punching.design(case, annex)
    # Without moments the recommended beta holds, so the force takes it along.
    r_last = punching_options.design(placed | {"V_Ed": case["V_Ed"] * plain["beta"]}, annex)["r_last"]
    return plain | {"r_last": r_last, "n_r_min": max(ceil(1.5 * d / placed["s_r"]), 2)}


@of("punching-edge")
def edge_column(case, annex):
    d, c_1, c_2 = case["d"], case["c_1"], case["c_2"]
    return {
        "beta": punching_options.design(with_some_links(case), annex)["beta"],
        "u_1_red": c_2 + 2 * min(1.5 * d, c_1 / 2) + 2 * pi * d,
        "W_1_c2": 2 * punching_options.quarter_modulus(c_2, 2 * c_1, d),
    }


@of("shear-near-support-links", "shear-reduced-stress")
def shear_with_options(case, annex):
    plain = {"stirrup_stress": "full", "V_Ed_av": 0, "a_v": 2 * case["d"], "a_sw_prov": 10}
    return shear_options.design(plain | case, annex)


@of("computed-crack-steel-slab")
def steel_against_cracks(case, annex):
    found, f_ctm = crack_steel.design(case, annex), materials(case, annex).f_ctm
    # Eq. 7.6N
    return found | {
        "phi_star": case["phi"] * 2.9 / f_ctm * 2 * (case["h"] - case["d"]) / (found["k_c"] * case["h"] / 2)
    }


@of("computed-cracking-tie")
def wall_in_tension(case, annex):
    ratio = service.E_S / service.Concrete(case, annex).E_cm * (1 + case["phi_creep"])
    face, slope = service.Section(case, ratio).stress_plane(case["M_qp"], case["N_qp"])
    far_face = face + slope * case["h"]
    return cracking.design(case, annex) | {"k_2": (far_face + face) / (2 * far_face)}


def punching_2023(case):
    links = {"A_sw_prov": Bars(case["A_sw_prov"]).area} if "A_sw_prov" in case else {}
    return edition_2023.punching(case | links)


@of("computed-column-head", "2023-punching-one-perimeter")
def column_head(case, _):
    return punching_2023(case)


@of("2023-punching-legs-far-apart")
def legs_around(case, _):
    radius = case["s_0"] + (case["n_r"] - 1) * case["s_r"]
    apart = (2 * (case["c_1"] + case["c_2"]) + 2 * pi * radius) / Bars(case["A_sw_prov"]).count
    return punching_2023(case) | {"status": verdict(apart <= 1.5 * case["d"])}


@of("computed-beam", "computed-slab")
def member_2023(case, _):
    section = with_layers(case) | {"member": "beam" if "b_w" in case else "slab"}
    needed, found = edition_2023.bending(section)["A_s_req_bottom"], edition_2023.shear(section)
    resistance = edition_2023.resistance(section)["M_Rd"]
    holds = found["status"] == "ok" and case["M_Ed"] <= resistance
    return found | {
        "A_s_req_bottom": needed,
        "a_s_req_bottom": needed / 1000,
        "M_Rd": resistance,
        "status": verdict(holds),
    }


@of("slab-strip")
def slab_strip(case, annex):
    section = with_layers(case) | {"member": "slab"}
    found, resistance = shear.design(section, annex), M_Rd(section, annex)
    figures = {"d": section["d"], "a_s_bottom": section["A_s_bottom"] / 1000, "M_Rd": resistance}
    return found | figures | {"status": verdict(found["status"] == "ok", case["M_Ed"] <= resistance)}


@of("beam-span")
def beam_span(case, annex):
    """The top bars lie at the neutral axis, and are left out."""
    section, bars = with_layers(case) | {"A_s_top": 0}, Bars(case["bars_bottom"])
    c = case["h"] - section["d"] - bars.phi / 2
    found, resistance = shear.design(section | {"c_vl": c}, annex), M_Rd(section, annex)
    spacing = (case["b_w"] - 2 * c - bars.phi) / (bars.count - 1)
    crack = cracking.design(section | {"A_s1": bars.area, "phi": bars.phi, "c": c, "s": spacing}, annex)
    holds = found["status"] == crack["status"] == "ok" and case["M_Ed"] <= resistance
    return section | found | {"M_Rd": resistance, "w_k": crack["w_k"], "status": verdict(holds)}


@of("beam-compression-steel-counts")
def with_compression_bars(case, annex):
    return {"status": verdict(-case["M_Ed"] <= M_Rd(with_layers(case), annex, True, case["alpha_cc"]))}


@of("slab-compression-steel-no-links")
def without_compression_bars(case, annex):
    return {"status": verdict(case["M_Ed"] <= M_Rd(with_layers(case) | {"A_s_top": 0}, annex))}


@of("beam-end-tie", "beam-end-tie-slight-hogging")
def tie_at_the_end(case, annex):
    """Even under a strut at 45°, the tie is half the shear force."""
    section = with_layers(case)
    strongest = max(section["A_s_bottom"], section["A_s_top"]) * materials(case, annex).f_yd
    return {"status": verdict(case["V_Ed"] / 2 <= strongest)}


@of("beam-lever-arm-compression", "beam-lever-arm-tension")
def stirrups_on_the_lever_arm(case, annex):
    section = with_layers(case)
    z = bending.design(section | {"d_2": section["d_top"]}, annex)["z"]
    return {"status": verdict(case["V_Ed"] <= section["a_sw_prov"] * z * materials(case, annex).f_yd * 2.5)}


def chords_hold(section, annex, found):
    """The bottom bars carry bending and half of the longitudinal steel for torsion."""
    return bending.design(section, annex)["A_s1"] + found["A_sl_T"] / 2 <= section["A_s_bottom"]


@of("beam-torsion-given-strut")
def torsion_at_a_given_angle(case, annex):
    section = with_layers(case)
    section |= {"c_axis": section["d_top"], "c_vl": section["d_top"] - 10, "cot_theta": case["cot_theta_w"]}
    found = torsion.design(section, annex)
    return found | {"status": verdict(found["status"] == "ok", chords_hold(section, annex, found))}


@of("torsion-less-shear")
def torsion_at_some_angle(case, annex):
    section = with_layers(case) | {"c_axis": case["h"] - with_layers(case)["d"]}
    trials = [torsion.design(section | {"cot_theta": 1 + step / 20}, annex) for step in range(31)]
    return {"status": verdict(any(found["status"] == "ok" and chords_hold(section, annex, found) for found in trials))}


@of("torsion-no-side-bars")
def bars_along_the_sides(case, _):
    section = with_layers(case)
    return {"status": verdict(section["d_bottom"] - section["d_top"] <= 350)}


@of("bond-cover-slab")
def cover_for_bond(case, _):
    return {"status": verdict(Bars(case["bars_bottom"]).phi + 10 <= case["c_nom"])}


@of("de-thin-slab", "de-thin-slab-strut")
def slab_without_stirrups(case, annex):
    return shear.design(with_layers(case) | {"member": "slab", "c_vl": case["c_nom"]}, annex)


def with_tension_bars(case):
    bars = Bars(case["bars_tension"])
    return case | {"A_s1": bars.area, "phi": bars.phi, "s": bars.spacing}


@of("de-thin-slab-tension-area")
def crack_width(case, annex):
    return cracking.design(with_tension_bars(case), annex)


@of("cracking-before-creep")
def sag(case, annex):
    return deflection.design(with_tension_bars(case), annex)


@of("crack-top-face", "crack-other-face-wider")
def cracks_at_both_faces(case, annex):
    """Both layers are stretched, so the lever rule gives their forces."""
    section, bottom, top = with_layers(case), Bars(case["bars_bottom"]), Bars(case["bars_top"])
    section |= {"A_s1": bottom.area, "phi": bottom.phi, "s": bottom.spacing, "c": case["c_nom"]}
    section |= {"A_s2": top.area, "phi_2": top.phi, "s_2": top.spacing, "d_2": section["d_top"]}
    in_bottom = (case["M_qp"] + case["N_qp"] * (case["h"] / 2 - section["d_2"])) / (section["d"] - section["d_2"])
    if in_bottom / bottom.area < (case["N_qp"] - in_bottom) / top.area:
        section = cracking.turned_over(section) | {"phi_2": bottom.phi, "s_2": bottom.spacing}
        section["M_qp"] = -case["M_qp"]
    concrete = service.Concrete(case, annex)
    found = cracking.cracks(section, annex, concrete, case["phi_creep"], section["M_qp"], case["N_qp"])
    return found | {"status": verdict(max(found["w_k"], found["w_k_2"]) <= service.crack_limit(case, annex))}


@of("deflection-slight-axial-force")
def span_to_depth(case, annex):
    section = with_layers(case)
    steel = {"A_s_req": bending.design(section, annex)["A_s1"], "A_s_prov": section["A_s_bottom"]}
    return deflection.design(section | steel, annex)
