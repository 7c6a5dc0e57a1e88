"""A beam or slab that is OK stays OK under less load, with more steel, and upside down.

The standard itself has one step that breaks this, and the samples do not meet it. The German limits of the stirrups'
spacing rest on V_Ed / V_Rd,max, and near cot θ = 3 that ratio rises by up to 0.5 % as the force falls.
"""

from functools import cache
from math import pi

import numpy as np
import pytest

import clausewise
from clausewise import Quantity

SIZE = 1500
ANNEXES = ["EN", "DE", "UK", "ES", "EN-2023"]
BEAM_FORCES = {"M_Ed": "kNm", "V_Ed": "kN", "N_Ed": "kN", "T_Ed": "kNm", "M_Ed_z": "kNm", "V_Ed_y": "kN"}
SLAB_FORCES = {"M_Ed": "kNm/m", "V_Ed": "kN/m"}
each_annex = pytest.mark.parametrize("annex", ANNEXES)


def mm(numbers):
    return Quantity(numbers.astype(float), "mm")


def spelt(pattern, *columns):
    return np.array([pattern.format(*row) for row in zip(*columns, strict=True)])


def random_beams(annex):
    random = np.random.default_rng(22)

    def pick(*options):
        return random.choice(options, SIZE)

    def share():
        return random.uniform(-1, 1, SIZE)

    b_w, h = pick(250, 300, 400), pick(450, 600, 750)
    beams = {"b_w": b_w, "b": b_w * pick(1, 1, 4), "h": h, "concrete": pick("C25/30", "C30/37", "C45/55")}
    beams |= {"n_bottom": pick(2, 3, 4), "phi_bottom": pick(14, 20, 25), "n_top": pick(2, 3, 4)}
    beams |= {"phi_top": pick(14, 20, 25), "n_side": pick(1, 2), "phi_w": pick(8, 10, 12), "s": pick(100, 150, 200)}
    sign = pick(-1, 1)
    area = np.where(sign > 0, *(beams[f"n_{face}"] * beams[f"phi_{face}"] ** 2 for face in ("bottom", "top"))) * pi / 4
    return beams | {
        "M_Ed": sign * pick(0, 0.1, 1, 1, 1) * random.uniform(0.3, 1.1, SIZE) * area * 435 * 0.8 * h / 1e6,
        "V_Ed": share() * pick(0.3, 1) * b_w * h * 3 / 1e3,
        "N_Ed": pick(0, 0, -1.5, 0.4) * abs(share()) * b_w * h / 1e3,
        "T_Ed": pick(0, 0, annex != "EN-2023") * share() * b_w**2 * h * 0.6 / 1e6,
        "M_Ed_z": pick(0, 0, 1) * share() * 15,
        "V_Ed_y": pick(0, 0, 1) * share() * 90,
        "end_support": pick("yes", "no"),
    }


def run_beams(beams, annex):
    inputs = {"steel": "B500B", "c_nom": "30 mm", "h_f": "150 mm", "bars_side": spelt("{}Ø12", beams["n_side"])}
    inputs |= {name: beams[name] for name in ("concrete", "end_support")}
    inputs |= {name: mm(beams[name]) for name in ("b", "b_w", "h")}
    inputs |= {f"bars_{face}": spelt("{}Ø{}", beams[f"n_{face}"], beams[f"phi_{face}"]) for face in ("bottom", "top")}
    inputs |= {name: Quantity(beams[name], unit) for name, unit in BEAM_FORCES.items()}
    return clausewise.run_many(
        "beam", inputs | {"bars_stirrups": spelt("Ø{}/{} mm", beams["phi_w"], beams["s"])}, annex
    )


def random_slabs(_):
    random = np.random.default_rng(22)

    def pick(*options):
        return random.choice(options, SIZE)

    h, sign = pick(100, 140, 200, 300), pick(-1, 1)
    slabs = {"h": h, "c_nom": pick(25, 35), "concrete": pick("C20/25", "C30/37"), "end_support": pick("yes", "no")}
    for face in ("bottom", "top"):
        slabs |= {f"phi_{face}": pick(8, 10, 14), f"s_{face}": pick(100, 150, 200)}
    area = np.where(sign > 0, *(slabs[f"phi_{face}"] ** 2 / slabs[f"s_{face}"] for face in ("bottom", "top"))) * pi / 4
    moment = sign * pick(0, 0.1, 1, 1) * random.uniform(0.3, 1.1, SIZE) * area * 435 * (h - 45) / 1e3
    return slabs | {"M_Ed": moment, "V_Ed": random.uniform(-0.8, 0.8, SIZE) * (h - 35)}


def run_slabs(slabs, annex):
    inputs = {"steel": "B500B", "h": mm(slabs["h"]), "c_nom": mm(slabs["c_nom"])}
    inputs |= {name: slabs[name] for name in ("concrete", "end_support")}
    inputs |= {f"bars_{f}": spelt("Ø{}/{} mm", slabs[f"phi_{f}"], slabs[f"s_{f}"]) for f in ("bottom", "top")}
    return clausewise.run_many(
        "slab", inputs | {name: Quantity(slabs[name], u) for name, u in SLAB_FORCES.items()}, annex
    )


KINDS = {"beam": (random_beams, run_beams, BEAM_FORCES), "slab": (random_slabs, run_slabs, SLAB_FORCES)}
each_check = pytest.mark.parametrize("check", KINDS)


@cache
def sample(check, annex):
    make, run, _ = KINDS[check]
    members = make(annex)
    results = run(members, annex)
    assert 0.15 < results.ok.mean() < 0.85
    return members, results


def newly_failing(check, annex, changes, among=True):
    members, before = sample(check, annex)
    after = KINDS[check][1](members | changes, annex)
    rows = np.flatnonzero(before.ok & ~after.ok & among)
    return [(after.message[row], {name: column[row].item() for name, column in members.items()}) for row in rows]


@pytest.mark.slow
@each_annex
@each_check
@pytest.mark.parametrize("factor", [0.95, 0.5, 0.001])
def test_less_load_never_fails(check, annex, factor):
    members, _ = sample(check, annex)
    assert newly_failing(check, annex, {name: members[name] * factor for name in KINDS[check][2]}) == []


@pytest.mark.slow
@each_annex
@pytest.mark.parametrize(("name", "step"), [("n_bottom", 1), ("n_top", 1), ("n_side", 1), ("s", -25)])
def test_more_steel_never_fails_a_beam_while_it_has_room(annex, name, step):
    failing = newly_failing("beam", annex, {name: sample("beam", annex)[0][name] + step})
    assert [found for found in failing if "Room" not in found[0]] == []


@pytest.mark.slow
@each_annex
@pytest.mark.parametrize("name", ["s_bottom", "s_top"])
def test_more_steel_never_fails_a_slab(annex, name):
    assert newly_failing("slab", annex, {name: sample("slab", annex)[0][name] - 25}) == []


@pytest.mark.slow
@each_annex
@each_check
def test_a_rectangle_that_is_no_end_support_may_be_turned_upside_down(check, annex):
    members, _ = sample(check, annex)
    pairs = [(name, name.replace("bottom", "top")) for name in members if "bottom" in name]
    turned = {one: members[other] for pair in pairs for one, other in (pair, pair[::-1])} | {"M_Ed": -members["M_Ed"]}
    is_rectangle = members["b"] == members["b_w"] if check == "beam" else True
    assert newly_failing(check, annex, turned, is_rectangle & (members["end_support"] == "no")) == []


@each_annex
def test_round_off_changes_no_verdict_and_no_stirrups(annex):
    beams, before = sample("beam", annex)
    noise = np.random.default_rng(1).uniform(-0.002, 0.002, (len(BEAM_FORCES), SIZE))
    noisy = {name: np.where(beams[name] == 0, own, beams[name]) for name, own in zip(BEAM_FORCES, noise, strict=True)}
    after = run_beams(beams | noisy, annex)
    assert (after.status == before.status).all()
    assert after["a_sw"].m[before.ok] == pytest.approx(before["a_sw"].m[before.ok], rel=1e-3)
