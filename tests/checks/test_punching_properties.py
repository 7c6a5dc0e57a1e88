"""A slab that is OK stays so under lesser forces, with more steel, mirrored, turned, and with round-off.

No step of the standard is exempt.
"""

from functools import cache

import numpy as np
import pytest

import clausewise
from checks.cases import PUNCHING, without
from checks.product import number, run
from checks.properties import lost, outcome, round_off, scaled, swapped

COUNT = 400
ANNEXES = ["EN", "DE", "UK", "EN-2023"]
MOMENTS = ["M_Ed_c1", "M_Ed_c2"]
each_kind = pytest.mark.parametrize(
    ("annex", "links"), [(annex, links) for annex in ANNEXES for links in ("designed", "area", "legs", "laid out")]
)


def legs(counts, d):
    return np.array([f"{count}Ø{phi:.0f}" for count, phi in zip(counts, np.maximum(d / 27, 6), strict=True)])


@cache
def sample(annex, links):
    rng = np.random.default_rng(list(f"{annex} {links}".encode()))
    d, f_ck = rng.uniform(140, 400, COUNT), rng.choice([25.0, 30, 35, 45], COUNT)
    c_1, quarters = d * rng.uniform(1, 2.2, COUNT), rng.choice([4, 4, 2, 1], COUNT)
    position = np.select([quarters == 4, quarters == 2], ["interior", "edge"], "corner")
    V_Ed = quarters * (c_1 + 3 * d) * d * f_ck ** (1 / 3) * rng.uniform(0.08, 0.28, COUNT)
    slabs = {
        "f_ck": f_ck, "steel": "B500B", "d": d, "c_1": c_1, "c_2": c_1 * rng.uniform(0.6, 1.6, COUNT),
        "position": position, "rho_l": rng.uniform(0.003, 0.016, COUNT), "V_Ed": V_Ed,
        "sigma_cp": rng.choice([0, 0, 1], COUNT) * rng.uniform(-1, 2, COUNT), "s_r": d * rng.uniform(0.5, 0.75, COUNT),
    }  # fmt: skip
    takes_moments = (annex != "EN-2023") & ((annex != "DE") | (position == "interior"))
    slabs |= {name: takes_moments * rng.choice([0, 1], COUNT) * V_Ed * d * rng.random(COUNT) for name in MOMENTS}
    if annex == "EN-2023":
        slabs |= {"D_lower": 16, "c_v": "25 mm", "link_system": rng.choice(["links", "studs"], COUNT)}
    if links != "designed":
        slabs |= {"A_sw_prov": V_Ed / 350 * rng.uniform(0.1, 1.2, COUNT)}
    if links == "legs":
        slabs |= {"A_sw_prov": legs(rng.integers(3, 7, COUNT) * quarters, d)}
    if links == "laid out":
        slabs |= {
            "s_0": d * rng.uniform(0.3, 0.5, COUNT), "s_t": d * rng.uniform(0.8, 1.5, COUNT),
            "n_r": rng.integers(2, 8, COUNT), "phi_w": d * rng.uniform(0.028, 0.032, COUNT),
        }  # fmt: skip
    return slabs, outcome("punching", slabs, annex)


def assert_alike(before, after):
    assert list(after.status) == list(before.status)
    assert after.utilisation == pytest.approx(before.utilisation, nan_ok=True)


@pytest.mark.slow
@each_kind
def test_lesser_forces_keep_a_slab_ok(annex, links):
    slabs, before = sample(annex, links)
    assert "invalid" not in before.status
    for factor in (0.98, 0.9, 0.7, 0.1):
        lesser = scaled(slabs, ["V_Ed", "sigma_cp", *MOMENTS], factor)
        assert lost(slabs, before, outcome("punching", lesser, annex)) == []


@pytest.mark.slow
@each_kind
def test_more_steel_keeps_a_slab_ok(annex, links):
    slabs, before = sample(annex, links)
    stronger = [scaled(slabs, ["rho_l"], factor) for factor in (1.05, 1.25)]
    if links == "legs":
        counts = [int(text.partition("Ø")[0]) + 1 for text in slabs["A_sw_prov"]]
        stronger += [slabs | {"A_sw_prov": legs(counts, slabs["d"])}]
    elif links != "designed":
        stronger += [scaled(slabs, ["A_sw_prov"], 1.1)]
    if links == "laid out":
        stronger += [slabs | {"n_r": slabs["n_r"] + 1}, scaled(scaled(slabs, ["phi_w"], 1.2), ["A_sw_prov"], 1.44)]
    for changed in stronger:
        assert lost(slabs, before, outcome("punching", changed, annex)) == []


@pytest.mark.slow
@each_kind
def test_mirroring_and_turning_change_nothing(annex, links):
    slabs, before = sample(annex, links)
    # A moment across a free edge has a sense, and c_1 is the side across an edge.
    mirrored = scaled(slabs, MOMENTS[:1], np.where(slabs["position"] == "interior", -1, 1))
    mirrored = scaled(mirrored, MOMENTS[1:], np.where(slabs["position"] == "corner", 1, -1))
    assert_alike(before, outcome("punching", mirrored, annex))
    turned = swapped(slabs, ("c_1", "c_2"), MOMENTS)
    at_edge = {
        name: np.where(slabs["position"] == "edge", slabs[name], turned[name]) for name in ("c_1", "c_2", *MOMENTS)
    }
    assert_alike(before, outcome("punching", turned | at_edge, annex))


@pytest.mark.parametrize("annex", ANNEXES)
def test_round_off_changes_nothing(annex):
    slabs, before = sample(annex, "area")
    rng = np.random.default_rng(3)
    noisy = slabs | {name: np.where(slabs[name] == 0, round_off(rng, COUNT), slabs[name]) for name in MOMENTS}
    after = outcome("punching", noisy, annex)
    assert_alike(before, after)
    assert list(after.message) == list(before.message)


@pytest.mark.parametrize(
    ("case", "annex", "beta", "reason"),
    [
        ({**PUNCHING, "position": "edge"}, "DE", 1.4, "do not give beta at a free edge"),
        ({**PUNCHING, "position": "corner"}, "DE", 1.5, "do not give beta at a free edge"),
        ({**without(PUNCHING, "c_1", "c_2"), "D": 400, "position": "edge"}, "EN", 1.4, "round column at a free edge"),
        ({**PUNCHING, "u_1": 4000}, "EN", 1.15, "whole control perimeter only"),
        ({**PUNCHING, "V_Ed": 0}, "DE", 1.1, "Without a punching force"),
        (PUNCHING, "EN-2023", 1.15, "does not work out beta from the moments"),
    ],
)
def test_round_off_leaves_the_fixed_beta_where_a_moment_has_no_rule(case, annex, beta, reason):
    assert number(run("punching", {**case, "M_Ed_c1": -2000, "M_Ed_c2": 1}, annex), "beta") == beta
    with pytest.raises(clausewise.InputError, match=reason):
        run("punching", {**case, "M_Ed_c1": 1e6}, annex)
