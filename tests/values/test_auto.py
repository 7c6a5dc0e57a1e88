"""`auto` against trying every option."""

import itertools
from math import pi

import numpy as np
import pytest

import clausewise
from clausewise import InputError, Quantity, RuleError

BARS = [(count, phi) for phi in (10, 12, 14, 16, 20, 25, 28, 32) for count in range(2, 21)]
STIRRUPS = [(phi, spacing) for phi in (8, 10, 12) for spacing in range(50, 401, 25)]
FIXED = {"concrete": "C30/37", "steel": "B500B", "c_nom": "30 mm"}
SECTION = {**FIXED, "b_w": "300 mm", "h": "600 mm", "bars_top": "2Ø12", "bars_stirrups": "Ø8/200", "V_Ed": "100 kN"}


def options(name, b_w, h):
    """Each as its text, its steel for a length of the beam, and its pieces."""
    if name == "bars_stirrups":
        length = 2 * (b_w - 60) + 2 * (h - 60)
        return [(f"Ø{phi}/{s}" + " mm" * (s < 70), pi * phi**2 / 4 * length / s, 1000 / s) for phi, s in STIRRUPS]
    return [(f"{n}Ø{phi}", n * pi * phi**2 / 4, n) for n, phi in BARS if n * phi + (n - 1) * 20 <= b_w - 60]


def by_trying_all(inputs, loads, open_names, annex, b_w, h):
    combinations = list(itertools.product(*(options(name, b_w, h) for name in open_names)))
    for load in loads:
        texts = {name: np.array([found[index][0] for found in combinations]) for index, name in enumerate(open_names)}
        passes = clausewise.run_many("beam", {**inputs, **load, **texts}, annex, results=[]).ok if combinations else []
        combinations = list(itertools.compress(combinations, passes))
    if not combinations:
        return None
    measured = [(sum(o[1] for o in found), round(sum(o[2] for o in found), 6), found) for found in combinations]
    lightest = min(weight for weight, _, _ in measured)
    best = min((pieces, round(weight, 6)) for weight, pieces, _ in measured if weight <= 1.05 * lightest)
    return [[o[0] for o in found] for weight, pieces, found in measured if (pieces, round(weight, 6)) == best]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_auto_finds_what_trying_every_option_finds(seed, write):
    random = np.random.default_rng(seed)
    annex, b_w, h = ("EN", "DE")[seed % 2], int(random.choice([200, 250, 300])), int(random.choice([300, 500, 700]))
    inputs = {**FIXED, "b_w": f"{b_w} mm", "h": f"{h} mm", "exposure": "XC1", "phi_creep": "2"}
    open_names = ["bars_bottom", "bars_top", "bars_stirrups"]
    if seed % 3 == 2:
        inputs[open_names.pop(1)] = "3Ø20"
    loads = []
    for sign in (1, -1):
        moment = sign * random.uniform(0.02, 0.3) * b_w * h**2 * 15 / 1e6
        load = {"M_Ed": f"{moment:.1f} kNm", "V_Ed": f"{random.uniform(0.2, 2.2) * b_w * h / 1e3:.1f} kN"}
        load |= {"N_Ed": f"{random.uniform(-80, 80):.1f} kN"} if random.random() < 0.4 else {}
        load |= {"T_Ed": f"{random.uniform(0, 0.5) * b_w**2 * h / 1e6:.1f} kNm"} if random.random() < 0.4 else {}
        loads.append(load | ({"M_qp": f"{0.8 * moment:.1f} kNm"} if random.random() < 0.5 else {}))
    case = {"check": "beam", "annex": annex, "inputs": inputs | dict.fromkeys(open_names, "auto")}
    result = clausewise.run_case(write("case.yaml", repr({**case, "loads": dict(zip("ab", loads, strict=True))})))
    expected = by_trying_all(inputs, loads, open_names, annex, b_w, h)
    assert result.ok == (expected is not None)
    assert not expected or [result["a"].chosen[name] for name in open_names] in expected
    assert result["a"].chosen == result["b"].chosen


def test_within_five_per_cent_fewer_bars_win():
    # 11.75 cm² are needed: 6Ø16 have 12.06, 2Ø28 have 12.32, and 4Ø20 have 12.57.
    inputs = {**SECTION, "b": "1800 mm", "h_f": "180 mm", "M_Ed": "290 kNm", "bars_bottom": "auto"}
    assert clausewise.run("beam", inputs, "DE").chosen == {"bars_bottom": "2Ø28"}
    assert clausewise.run("beam", {**inputs, "phi": "Ø20"}, "DE").chosen == {"bars_bottom": "4Ø20"}


@pytest.mark.slow
def test_the_record_holds_the_choice_as_if_it_were_typed():
    chosen = clausewise.run("beam", {**SECTION, "M_Ed": "200 kNm", "bars_bottom": " Auto "}, "EN").to_dict()
    text = chosen["inputs"]["bars_bottom"]
    typed = clausewise.run("beam", {**SECTION, "M_Ed": "200 kNm", "bars_bottom": text}, "EN").to_dict()
    assert chosen == {**typed, "chosen": ["bars_bottom"]}
    assert chosen["values"]["bars_bottom"] == {"value": text, "unit": ""}


@pytest.mark.slow
def test_where_nothing_passes_only_the_true_obstacle_fails():
    inputs = {**SECTION, "M_Ed": "300 kNm", "V_Ed": "300 kN", "bars_bottom": "auto", "bars_stirrups": "auto"}
    result = clausewise.run("beam", {**inputs, "exposure": "XD3"}, "EN")
    assert [found.name for found in result.verifications if not found.ok] == ["cover.cover_provided"]


def test_a_diameter_that_no_option_has_is_refused():
    with pytest.raises(InputError, match="No option meets"):
        clausewise.run("beam", {**SECTION, "M_Ed": "200 kNm", "bars_bottom": "auto", "phi": "18 mm"}, "EN")


def test_an_input_without_options_refuses_auto():
    with pytest.raises(InputError, match=r"bars_side: .* no options"):
        clausewise.run("beam", {**SECTION, "M_Ed": "200 kNm", "bars_bottom": "4Ø20", "bars_side": "auto"}, "EN")


@pytest.mark.slow
def test_run_many_chooses_for_each_row():
    moments = [50, 200, 330, 3000]
    inputs = {**SECTION, "bars_bottom": ["auto", "auto", "2Ø12", "auto"], "M_Ed": Quantity(np.array(moments), "kNm")}
    rows = clausewise.run_many("beam", inputs, "EN")
    alone = [clausewise.run("beam", {**SECTION, "bars_bottom": "auto", "M_Ed": f"{m} kNm"}, "EN") for m in moments[:2]]
    assert rows["bars_bottom"][:3].tolist() == [*(result["bars_bottom"] for result in alone), "2Ø12"]
    assert rows.status.tolist() == ["ok", "ok", "fails", "fails"]


def test_a_slab_gets_the_lightest_mesh_of_bars():
    inputs = {**FIXED, "h": "220 mm", "M_Ed": "45 kNm/m", "V_Ed": "40 kN/m"}
    texts = [(phi, s) for phi in (8, 10, 12, 14, 16, 20, 25, 28, 32) for s in range(75, 251, 25)]
    passes = clausewise.run_many("slab", {**inputs, "bars_bottom": [f"Ø{phi}/{s}" for phi, s in texts]}, "EN").ok
    areas = {text: text[0] ** 2 / text[1] for text in itertools.compress(texts, passes)}
    phi, spacing = max((t for t in areas if areas[t] <= 1.05 * min(areas.values())), key=lambda t: (t[1], -areas[t]))
    assert clausewise.run("slab", {**inputs, "bars_bottom": "auto"}, "EN")["bars_bottom"] == f"Ø{phi}/{spacing}"


def test_any_input_may_have_options(rules):
    inputs = {"D": "unit: mm, options: {spelt: [16 mm, 10 mm, 12 mm], weight: D}", "F": "unit: kN"}
    root = rules({"R": "formula: D^2 * 100 MPa, unit: kN"}, {"v": "verify: F <= R"}, inputs)
    assert clausewise.run("t", {"D": "auto", "F": "11 kN"}, root).chosen == {"D": "12 mm"}
    nearest = clausewise.run("t", {"D": "auto", "F": "99 kN"}, root)
    assert (nearest.ok, nearest.chosen) == (False, {"D": "16 mm"})


def test_a_faulty_option_is_a_fault_of_the_rules(rules):
    root = rules({"R": "formula: D, unit: mm"}, inputs={"D": "unit: mm, options: {spelt: [1 mm, 2 kN], weight: D}"})
    with pytest.raises(RuleError, match="An option is faulty"):
        clausewise.run("t", {"D": "auto"}, root)
