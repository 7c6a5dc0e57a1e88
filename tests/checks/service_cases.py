"""Seeded random cases of serviceability and detailing, in N, mm and days."""

from random import Random

from checks.cases import CONCRETES, MATERIALS, sometimes

EXPOSURES = ["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3"]
DIAMETERS = [6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 20.0, 25.0, 28.0, 32.0]
COVERED = {
    "creep": ["EN", "DE", "UK", "DK"],
    "cracking": ["EN", "DE", "UK", "DK"],
    "crack_steel": ["EN", "DE", "UK"],
    "deflection": ["EN", "DE", "UK"],
    "cover": ["EN", "DE", "UK"],
    "anchorage": ["EN", "DE", "UK"],
    "flange_width": ["EN", "DE", "UK", "DK"],
}

# One plain case of each check
CREEP = {"concrete": "C30/37", "RH": 0.5, "h_0": 200}
BEAM = {**MATERIALS, "b": 300, "h": 500, "d": 450, "A_s1": 1257, "M_qp": 110e6, "phi_creep": 2.0}
CRACKING = {**BEAM, "phi": 20, "c": 40, "s": 65, "exposure": "XC3"}
CRACK_STEEL = {**MATERIALS, "b": 1000, "h": 300, "d": 260, "phi": 12, "exposure": "XC3", "action": "bending"}
SPAN_DEPTH = {**MATERIALS, "system": "simple", "l_eff": 4500, "b": 1000, "d": 200, "A_s_req": 800}
CURVATURE = {**BEAM, "method": "curvature", "system": "simple", "l_eff": 6000, "eps_cs": 0.0004}
COVER = {"concrete": "C30/37", "exposure": "XC3", "phi": 20, "phi_w": 8}
ANCHORAGE = {**MATERIALS, "phi": 16, "bond": "good"}
FLANGE_WIDTH = {"position": "end_span", "l_1": 7000, "b_w": 300, "b_1": 2000, "b_2": 2000}


def materials(rng):
    return {"concrete": rng.choice(CONCRETES), "steel": "B500B"}


def creep(rng, annex):
    return {
        "concrete": rng.choice(CONCRETES), "cement": rng.choice("SNR"), "RH": rng.uniform(0.38, 1.0),
        "A_c": rng.uniform(5e4, 8e5), "u": rng.uniform(1500, 4000), "t_0": 10 ** rng.uniform(0, 2.3),
        "t_s": rng.uniform(1, 14), "t": 10 ** rng.uniform(1.8, 4.5),
    }  # fmt: skip


def loaded_section(rng, annex):
    """A section, with a moment that gives its steel up to about 400 MPa."""
    b, h, d_1 = rng.uniform(250, 1000), rng.uniform(180, 1200), rng.uniform(35, 70)
    A_s1 = rng.uniform(0.002, 0.02) * b * (h - d_1)
    case = {**materials(rng), "b": b, "h": h, "d": h - d_1, "A_s1": A_s1, "duration": rng.choice(["long", "short"])}
    case["M_qp"] = rng.uniform(0.1, 1) * 400 * A_s1 * 0.85 * case["d"]
    case |= sometimes(rng, 0.5, A_s2=rng.uniform(0.2, 1) * A_s1, d_2=rng.uniform(35, 60))
    flange = rng.choice(["compression", "tension"])
    case |= sometimes(rng, 0.5, b=b * rng.uniform(1.2, 5), b_w=b, h_f=rng.uniform(0.1, 0.4) * h, flange=flange)
    case |= sometimes(rng, 0.4, M_k=case["M_qp"] * rng.uniform(0.98, 1.6))
    climate = {"RH": rng.uniform(0.4, 0.9), "h_0": rng.uniform(100, 500)}
    return case | (climate if rng.random() < 0.3 else {"phi_creep": rng.uniform(0, 3)})


def cracking(rng, annex):
    case, phi = loaded_section(rng, annex), rng.choice(DIAMETERS)
    case |= {
        "phi": phi, "c": case["h"] - case["d"] - phi / 2 - rng.uniform(-1.1, 5), "s": rng.uniform(60, 330),
        "exposure": rng.choice(EXPOSURES), "frost": rng.choice(["none", "XF"]), "N_qp": 0.0,
    }  # fmt: skip
    if rng.random() < 0.6:
        case["N_qp"] = rng.choice([300, -900]) * case["A_s1"] * rng.random()
        relief = rng.choice([1, 0.3, 0.03])
        case |= {name: case[name] * relief for name in ("M_qp", "M_k") if name in case}
    if case["N_qp"] > 0 and "A_s2" in case:
        case |= {"phi_2": rng.choice(DIAMETERS), "s_2": rng.uniform(60, 330)}
    return case


def crack_steel(rng, annex):
    b, h, action = rng.uniform(250, 1200), rng.uniform(180, 1600), rng.choice(["bending", "tension", "flange"])
    case = {
        **materials(rng), "b": b, "h": h, "d": h - rng.uniform(30, 70), "phi": rng.choice(DIAMETERS), "action": action,
        "exposure": rng.choice(EXPOSURES), "restraint": rng.choice(["external", "internal"]),
        "A_s_prov": rng.uniform(0.001, 0.008) * b * h,
    }  # fmt: skip
    if action == "bending":
        case["N_qp"] = rng.choice([0, 1.5, -5]) * rng.random() * b * h
    if action == "flange":
        case["F_cr"] = rng.uniform(0.5, 1.5) * b * h
    return case | sometimes(rng, 0.3, age="early", f_ct_eff=rng.uniform(1.5, 2.5)) | sometimes(rng, 0.2, w_max=0.2)


def deflection(rng, annex):
    if rng.random() < 0.5:
        case = loaded_section(rng, annex) | {"method": "curvature", "system": rng.choice(["simple", "cantilever"])}
        case |= {"eps_cs": rng.uniform(0, 6e-4)} if "phi_creep" in case else {}
        return case | {"l_eff": case["d"] * rng.uniform(5, 25)}
    b, d = rng.uniform(200, 1000), rng.uniform(120, 700)
    A_s = rng.uniform(0.002, 0.015) * b * d
    case = {
        **materials(rng), "b": b, "d": d, "l_eff": d * rng.uniform(8, 35), "A_s_req": A_s,
        "system": rng.choice(["simple", "end_span", "interior_span", "flat_slab", "cantilever"]),
        "partitions": rng.choice(["brittle", "none"]), "A_s2_req": rng.choice([0, 1.05]) * rng.random() * A_s,
    }  # fmt: skip
    case |= sometimes(rng, 0.4, b=b * rng.uniform(1.2, 5), b_w=b, h_f=rng.uniform(0.15, 0.4) * d)
    return case | rng.choice([{}, {"A_s_prov": A_s * rng.uniform(0.95, 1.8)}, {"sigma_s": rng.uniform(150, 350)}])


def cover(rng, annex):
    case = {
        "concrete": rng.choice([*CONCRETES, "C40/50"]), "exposure": rng.choice(EXPOSURES), "phi": rng.choice(DIAMETERS),
        "phi_w": rng.choice([0.0, 8.0, 12.0]), "d_g": rng.choice([16.0, 32.0, 40.0]), "c_prov": rng.uniform(25, 80),
        "design_life": rng.choice(["50", "50", "100"]), "member": rng.choice(["beam", "slab"]),
        "quality_control": rng.choice(["normal", "special"]), "delta_c_surface": rng.choice([0.0, 0.0, 5.0]),
        "cast_against": rng.choice(["formwork", "formwork", "blinding", "soil"]),
    }  # fmt: skip
    if annex == "DE":
        case["concrete_margin"] = rng.choice(["none", "two_classes"])
        case["air"] = rng.choice(["none", "entrained"])
    return case | sometimes(rng, 1 if annex == "UK" else 0.05, c_min_dur=rng.choice([15.0, 25.0, 40.0]))


def anchorage(rng, annex):
    phi = rng.choice([*DIAMETERS, 40.0])
    case = {
        **materials(rng), "phi": phi, "bond": rng.choice(["good", "poor"]), "shape": rng.choice(["straight", "bent"]),
        "force": rng.choice(["tension", "tension", "compression"]), "c_d": phi * rng.uniform(0.8, 5),
        "K": rng.choice([0, 0.05, 0.1]), "lambda_st": rng.uniform(0, 3), "cross_bar": rng.choice(["none", "welded"]),
        "p": rng.choice([0, 1]) * rng.uniform(-0.5, 10), "rho_1": rng.uniform(0.1, 1),
        "l_b_prov": phi * rng.uniform(15, 60), "l_0_prov": phi * rng.uniform(30, 90),
    }  # fmt: skip
    if annex == "DE":
        case |= {"support": rng.choice(["direct", "indirect"]), "laps": rng.choice(["close", "far_apart"])}
    areas = {"A_s_req": rng.uniform(100, 1050), "A_s_prov": 1000.0}
    return case | rng.choice([{}, areas, {"sigma_sd": rng.uniform(50, 450)}])


def flange_width(rng, annex):
    position, l_1 = rng.choice(["simple", "end_span", "interior_span", "support", "cantilever"]), rng.uniform(3e3, 12e3)
    return {
        "position": position, "l_1": l_1, "b_w": rng.uniform(200, 500), "b_1": rng.uniform(0, 1500),
        "b_2": rng.uniform(0, 4000),
        "l_2": l_1 * (rng.uniform(0.1, 0.55) if position == "cantilever" else rng.uniform(0.6, 1.6)),
    }  # fmt: skip


MAKERS = {make.__name__: make for make in (creep, cracking, crack_steel, deflection, cover, anchorage, flange_width)}


def random_cases(check, annex, count, seed=0):
    rng = Random(f"{check} {annex} {seed}")
    return [MAKERS[check](rng, annex) for _ in range(count)]
