"""A column that is OK stays so under lesser forces, with more steel, mirrored, turned, and with round-off.

One step of the standard breaks this: Eq. 5.38. It spares the interaction of both axes while one relative eccentricity
is at most a fifth of the other. A lesser force and more steel both raise K_r and the limit of slenderness, so they
change the second-order moments, and can carry that ratio across 0.2. Only columns that lose this exemption are exempt.
"""

from functools import cache

import numpy as np
import pytest

from checks.properties import lost, outcome, round_off, scaled, swapped

COUNT = 250
MOMENTS = ["M_02y", "M_01y", "M_02z", "M_01z"]
PAIRS = ["pair_y", "pair_z"]
each_kind = pytest.mark.parametrize(
    ("annex", "outline"), [(annex, outline) for annex in ("EN", "DE", "UK") for outline in ("rectangle", "circle")]
)


@cache
def sample(annex, outline):
    rng = np.random.default_rng(list(f"{annex} {outline}".encode()))
    h, f_ck = rng.uniform(250, 700, COUNT), rng.choice([25.0, 30, 35, 45], COUNT)
    if outline == "circle":
        b, A_c, columns = h, np.pi * h**2 / 4, {"D": h}
    else:
        b = np.maximum(h * rng.uniform(0.4, 1.5, COUNT), 250)
        A_c, columns = b * h, {"b": b, "h": h, "layout": rng.choice(["corners", "two_faces", "all_faces"], COUNT)}
    columns |= {
        "f_ck": f_ck, "steel": "B500B", "d_1": rng.uniform(40, 65, COUNT), "phi_ef": rng.uniform(0, 2.5, COUNT),
        "bracing": rng.choice(["braced", "braced", "unbraced"], COUNT),
        "l_0y": rng.uniform(4, 25, COUNT) * np.minimum(b, h), "A_s_prov": A_c * rng.uniform(0.005, 0.03, COUNT),
        "N_Ed": -A_c * f_ck / 1.6 * rng.uniform(0.05, 1.1, COUNT),
    }  # fmt: skip
    columns["l_0z"] = columns["l_0y"] * rng.choice([0.7, 1, 1], COUNT)
    for axis, depth in (("y", h), ("z", b)):
        top = rng.choice([-1, 0, 0, 0.1, 1], COUNT) * rng.uniform(0, 0.15, COUNT) * A_c * depth * f_ck
        columns |= {f"M_02{axis}": top, f"M_01{axis}": top * rng.uniform(-1.2, 1.2, COUNT)}
    return columns, outcome("column", columns, annex, PAIRS)


def loses_eq_5_38(before, after):
    return np.any([(before[pair] == "apart") & (after[pair] == "together") for pair in PAIRS], axis=0)


def assert_alike(before, after, rows=slice(None)):
    assert list(after.status[rows]) == list(before.status[rows])
    assert after.utilisation[rows] == pytest.approx(before.utilisation[rows], rel=1e-4)


@pytest.mark.slow
@each_kind
def test_lesser_forces_and_more_steel_keep_a_column_ok(annex, outline):
    columns, before = sample(annex, outline)
    rng = np.random.default_rng(1)
    lesser = scaled(columns, ["N_Ed", *MOMENTS], 1 - 0.95 * rng.random(COUNT) ** 3)
    stronger = scaled(columns, ["A_s_prov"], 1 + rng.random(COUNT) ** 2 / 3)
    for changed in (lesser, stronger):
        after = outcome("column", changed, annex, PAIRS)
        assert lost(columns, before, after, loses_eq_5_38(before, after)) == []


@pytest.mark.slow
@each_kind
def test_mirroring_and_turning_change_nothing(annex, outline):
    columns, before = sample(annex, outline)
    rng = np.random.default_rng(2)
    mirrored = scaled(columns, MOMENTS[:2], rng.choice([-1, 1], COUNT))
    mirrored = scaled(mirrored, MOMENTS[2:], rng.choice([-1, 1], COUNT))
    assert_alike(before, outcome("column", swapped(mirrored, MOMENTS[:2], MOMENTS[2:]), annex))
    turned = swapped(columns, ("b", "h"), ("l_0y", "l_0z"), MOMENTS[::2], MOMENTS[1::2])
    # The layout two_faces names the sides b, so it cannot be turned.
    assert_alike(before, outcome("column", turned, annex), columns.get("layout", np.full(COUNT, "")) != "two_faces")


@pytest.mark.slow
@each_kind
def test_round_off_changes_nothing(annex, outline):
    columns, before = sample(annex, outline)
    rng = np.random.default_rng(3)
    noisy = columns | {name: np.where(columns[name] == 0, round_off(rng, COUNT), columns[name]) for name in MOMENTS}
    after = outcome("column", noisy, annex)
    assert_alike(before, after)
    assert list(after.message) == list(before.message)
