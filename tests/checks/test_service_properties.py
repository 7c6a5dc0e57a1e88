"""What must hold of the service verifications of beam and slab, on seeded random members.

Three steps of the standard itself break these properties, each in a few members of 20,000:

- Eq. 7.16b allows more slenderness where compression steel is needed, so a smaller moment can lower the limit.
- In a section wholly in tension, steel at one face evens out the strain. That raises k_2 (Eq. 7.13) at the other.
- Steel at the compressed face lifts the neutral axis, which deepens h_c,ef (7.3.2(3)) and lengthens Eq. 7.14.
"""

import re
from functools import cache

import numpy as np
import pytest

import clausewise
from clausewise import Quantity

ROWS = 600
MOMENTS, FORCES = ("M_Ed", "M_qp", "M_k"), ("V_Ed", "N_qp", "N_k")
PAIRS = [(check, annex) for check in ("beam", "slab") for annex in ("EN", "DE", "UK")]
each_member = pytest.mark.parametrize(("check", "annex"), PAIRS)


@cache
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


def service(check, annex, member):
    """For each row: whether it holds in service, its crack width, and its message."""
    rows = clausewise.run_many(check, inputs(check, annex, member), annex, results=["w_k"])
    fails = np.array([bool(re.search(r"(cracking|deflection)\.\w+ fails", message)) for message in rows.message])
    return (rows.status != "invalid") & ~fails, rows["w_k"].m_as("mm"), np.array(rows.message)


@cache
def as_drawn(check, annex):
    found = service(check, annex, members(check))
    assert 0.25 < found[0].mean() < 0.9
    return found


def lost(check, annex, member):
    """The messages of the rows that held as drawn, and no longer do."""
    holds, _, messages = service(check, annex, member)
    return {int(row): str(messages[row]) for row in np.flatnonzero(as_drawn(check, annex)[0] & ~holds)}


@each_member
def test_smaller_forces_hold(check, annex):
    member = members(check)
    factor = np.resize([0.98, 0.9, 0.6, 0.2, 0.01, 1e-4, 1e-9], ROWS)
    assert lost(check, annex, member | {name: member[name] * factor for name in MOMENTS + FORCES}) == {}


@each_member
def test_more_bars_hold(check, annex):
    """At both faces, or without a tension where the moment stretches."""
    member = members(check)
    both = np.resize([True, False], ROWS) | (member["N_qp"] > 0)
    more = {"bottom": both | (member["M_qp"] >= 0), "top": both | (member["M_qp"] <= 0)}
    step = 1 if check == "beam" else 6
    assert lost(check, annex, member | {f"n_{face}": member[f"n_{face}"] + step * more[face] for face in more}) == {}


@each_member
def test_more_bars_at_the_other_face_hardly_widen_a_crack(check, annex):
    member = members(check)
    step = (1 if check == "beam" else 6) * (member["N_qp"] == 0)
    more = {"n_top": member["n_top"] + step * (member["M_qp"] > 0)}
    more |= {"n_bottom": member["n_bottom"] + step * (member["M_qp"] < 0)}
    holds, before, _ = as_drawn(check, annex)
    after = service(check, annex, member | more)[1]
    assert (after[holds] <= 1.05 * before[holds]).all()


@each_member
def test_a_section_turned_over_with_its_forces_cracks_alike(check, annex):
    member = members(check)
    # Only a cantilever has a ratio of span to depth under a moment of either sign.
    member = member | {"system": np.full(ROWS, "cantilever"), "l_eff": member["l_eff"] / 3, "b": member["b_w"]}
    turned = member | {name: -member[name] for name in MOMENTS}
    for name in ("n", "phi"):
        turned |= {f"{name}_bottom": member[f"{name}_top"], f"{name}_top": member[f"{name}_bottom"]}
    (holds, w_k, _), (holds_turned, w_k_turned, _) = (service(check, annex, each) for each in (member, turned))
    assert (holds == holds_turned).all()
    assert w_k == pytest.approx(w_k_turned, rel=1e-6, nan_ok=True)


@each_member
def test_round_off_changes_nothing(check, annex):
    member, rng = members(check), np.random.default_rng(5)
    names = ("M_qp", "M_k", "N_qp", "N_k")
    noisy = {name: member[name] + rng.choice([1e-12, -1e-12, 1e-5, -1e-5], ROWS) for name in names}
    (holds, w_k, messages), found = as_drawn(check, annex), service(check, annex, member | noisy)
    assert (holds == found[0]).all()
    assert w_k == pytest.approx(found[1], rel=1e-3, nan_ok=True)
    assert (messages == found[2])[holds].all()
