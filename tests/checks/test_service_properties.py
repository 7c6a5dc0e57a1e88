"""What must hold of the service verifications of beam and slab, on seeded random members.

Three steps of the standard itself break these properties, all of them rarely:

- Eq. 7.16b allows more slenderness where compression steel is needed, so a smaller moment can lower the limit.
- In a section wholly in tension, steel at one face evens out the strain. That raises k_2 (Eq. 7.13) at the other.
- Steel at the compressed face lifts the neutral axis, which deepens h_c,ef (7.3.2(3)) and lengthens Eq. 7.14.
"""

import re
from functools import cache
from typing import NamedTuple

import numpy as np
import pytest

import clausewise
from clausewise import Quantity

ROWS = 400
MOMENTS, FORCES = ("M_Ed", "M_qp", "M_k"), ("V_Ed", "N_qp", "N_k")
PAIRS = [(check, annex) for check in ("beam", "slab") for annex in ("EN", "DE", "UK")]
each_member = pytest.mark.parametrize(("check", "annex"), PAIRS)


def members(check):
    """In mm, kN and kNm. A face's `n` counts its bars, for a slab those in 3 m."""
    rng, is_beam = np.random.default_rng(len(check) + ord(check[0])), check == "beam"

    def pick(*options):
        return rng.choice(options, ROWS)

    def between(low, high):
        return rng.uniform(low, high, ROWS)

    h = between(350, 1100) if is_beam else between(160, 400)
    b = between(300, 600) if is_beam else np.full(ROWS, 1000.0)
    member = {"h": h, "b_w": b, "b": b * pick(1, 3), "c_nom": between(25, 45), "phi_creep": between(0.5, 3)}
    for face in ("bottom", "top"):
        member[f"phi_{face}"] = pick(12, 16, 20, 25) if is_beam else pick(8, 10, 12, 16, 20)
        member[f"n_{face}"] = pick(2, 3, 4) if is_beam else pick(10, 12, 15, 20, 24)
    sign = pick(1, 1, -1)
    area = np.where(sign > 0, *(member[f"n_{f}"] * member[f"phi_{f}"] ** 2 for f in ("bottom", "top")))
    pull = area * np.pi / 4 / (1 if is_beam else 3) * 0.35
    M_qp = sign * pull * 0.75 * h / 1e3 * between(0.1, 1) * pick(1, 1, 1, 0.3, 0.03, 0)
    N_qp = pull * between(0, 1) * pick(0, 0, 0.01, 1.5, -3)
    return member | {
        "M_qp": M_qp, "M_k": M_qp * between(0.9, 1.5), "M_Ed": M_qp * 1.6, "V_Ed": b * h / 1e4,
        "N_qp": N_qp, "N_k": N_qp * between(1, 1.3), "l_eff": h * between(5, 30),
        "system": pick("simple", "end_span", "interior_span", "cantilever"),
        "concrete": pick("C20/25", "C30/37", "C45/55"), "exposure": pick("XC1", "XC3", "XD1"),
    }  # fmt: skip


def inputs(check, annex, member):
    per = "" if check == "beam" else "/m"
    found = {name: member[name] for name in ("concrete", "exposure", "phi_creep", "system")}
    found |= {name: Quantity(member[name], "mm") for name in ("h", "c_nom", "l_eff")}
    found |= {name: Quantity(member[name], f"kN*m{per}") for name in MOMENTS}
    found |= {name: Quantity(member[name], f"kN{per}") for name in FORCES}
    for face in ("bottom", "top"):
        bars = zip(member[f"n_{face}"], member[f"phi_{face}"], strict=True)
        found[f"bars_{face}"] = np.array([f"Ø{phi}/{3000 / n:.0f} mm" if per else f"{n}Ø{phi}" for n, phi in bars])
    if check == "beam":
        found |= {name: Quantity(member[name], "mm") for name in ("b", "b_w")}
        found |= {"h_f": "150 mm", "bars_stirrups": "Ø8/150"}
    return found | {"steel": "B500B"} | ({"c_min_BS": "15 mm"} if annex == "UK" else {})


def variants(check):
    member, rng, step = members(check), np.random.default_rng(5), 1 if check == "beam" else 6
    sags, hogs, pulled = member["M_qp"] > 0, member["M_qp"] < 0, member["N_qp"] > 0
    factor = np.resize([0.98, 0.9, 0.6, 0.2, 0.01, 1e-4, 1e-9], ROWS)
    both, bent = np.resize([True, False], ROWS) | pulled, member["N_qp"] == 0

    def more(bottom, top):
        return member | {"n_bottom": member["n_bottom"] + step * bottom, "n_top": member["n_top"] + step * top}

    # Only a cantilever has a ratio of span to depth under a moment of either sign.
    upright = member | {"system": np.full(ROWS, "cantilever"), "l_eff": member["l_eff"] / 3, "b": member["b_w"]}
    turned = upright | {name: -member[name] for name in MOMENTS}
    for name in ("n", "phi"):
        turned |= {f"{name}_bottom": member[f"{name}_top"], f"{name}_top": member[f"{name}_bottom"]}
    noise = {name: rng.choice([1e-12, -1e-12, 1e-5, -1e-5], ROWS) for name in ("M_qp", "M_k", "N_qp", "N_k")}
    return {
        "drawn": member,
        "smaller": member | {name: member[name] * factor for name in MOMENTS + FORCES},
        "more": more(both | ~hogs, both | ~sags),
        "more_compressed": more(bent & hogs, bent & sags),
        "upright": upright,
        "turned": turned,
        "noisy": member | {name: member[name] + noise[name] for name in noise},
    }


class Outcome(NamedTuple):
    holds: np.ndarray
    w_k: np.ndarray
    messages: np.ndarray


@cache
def outcomes(check, annex):
    """For each variant: which rows hold in service. One run serves them all."""
    each = variants(check)
    stacked = {name: np.concatenate([member[name] for member in each.values()]) for name in each["drawn"]}
    rows = clausewise.run_many(check, inputs(check, annex, stacked), annex, results=["w_k"])
    fails = np.array([bool(re.search(r"(cracking|deflection)\.\w+ fails", message)) for message in rows.message])
    columns = (rows.status != "invalid") & ~fails, rows["w_k"].m_as("mm"), np.array(rows.message)
    found = {name: Outcome(*(column.reshape(-1, ROWS)[i] for column in columns)) for i, name in enumerate(each)}
    assert 0.25 < found["drawn"].holds.mean() < 0.9
    return found


@pytest.mark.slow
@each_member
@pytest.mark.parametrize("variant", ["smaller", "more"])
def test_smaller_forces_and_more_bars_hold(check, annex, variant):
    found = outcomes(check, annex)
    assert list(found[variant].messages[found["drawn"].holds & ~found[variant].holds]) == []


@pytest.mark.slow
@each_member
def test_more_bars_at_the_compressed_face_hardly_widen_a_crack(check, annex):
    before, after = (outcomes(check, annex)[name] for name in ("drawn", "more_compressed"))
    assert (after.w_k <= 1.05 * before.w_k)[before.holds].all()


@each_member
def test_a_section_turned_over_with_its_forces_cracks_alike(check, annex):
    upright, turned = (outcomes(check, annex)[name] for name in ("upright", "turned"))
    assert (upright.holds == turned.holds).all()
    assert upright.w_k == pytest.approx(turned.w_k, rel=1e-6, nan_ok=True)


@each_member
def test_round_off_changes_nothing(check, annex):
    drawn, noisy = (outcomes(check, annex)[name] for name in ("drawn", "noisy"))
    assert (drawn.holds == noisy.holds).all()
    assert drawn.w_k == pytest.approx(noisy.w_k, rel=1e-3, nan_ok=True)
    assert (drawn.messages == noisy.messages)[drawn.holds].all()
