from math import pi

import pytest

import clausewise
from clausewise import InputError
from support import RECTANGLE, cli

WEB = {name: text for name, text in RECTANGLE.items() if name != "c_vl"}


def shear(**changes):
    return clausewise.run("shear", {**WEB, **changes}, "EN")


@pytest.mark.slow
@pytest.mark.parametrize(
    "text",
    [
        "4Ø20",
        "4 ø 20",
        "4⌀20",
        "4φ20",
        "4Φ20",
        "4#20",
        "4x20",
        "4d20",
        "4H20",
        "4T20",
        "4HA20",
        "4Y20",
        "4K20",
        "4-H20",
        "4xØ20",
        "4 × ø20",
        "4B20",
    ],
)
def test_counted_bars(text):
    result = shear(A_sl=text)
    assert result["A_sl"].m_as("mm^2") == pytest.approx(400 * pi)
    assert result.to_dict()["readings"] == {"A_sl": "4Ø20: 4 * pi * 20^2 / 4 = 12.57 cm²"}


def test_mixed_bars():
    assert shear(A_sl="2Ø20+2 Ø16")["A_sl"].m_as("mm^2") == pytest.approx((200 + 128) * pi)


@pytest.mark.parametrize(
    ("text", "spelt", "spacing"),
    [
        *((text, "Ø12/150", 150) for text in ("Ø12/150", "Ø12-150", "H12@150", "Ø12 c/c 150", "Ø12/15 cm", "Ø12/15")),
        *((text, "Ø12/150", 150) for text in ("H12@150 c/c", "B12@150 mm crs", "Ø12c/15", "HA12 e=15", "#12@15")),
        *((text, "Ø12/125", 125) for text in ("Ø12/0.125 m", "Ø12/0,125m", "HA12 e = 12,5 cm", "#12@125")),
        ("Ø12/12,5", "Ø12/125", 125),
        ("Ø12/40", "Ø12/400", 400),
        ("Ø12/70", "Ø12/70", 70),
        ("Ø12/5 cm", "Ø12/50 mm", 50),
    ],
)
def test_spaced_bars(text, spelt, spacing):
    result = shear(bars_stirrups=text)
    assert result["bars_stirrups"] == spelt
    assert result["a_sw_prov"].m_as("mm^2/mm") == pytest.approx(2 * 36 * pi / spacing)


@pytest.mark.parametrize(
    ("name", "text", "hint"),
    [
        ("bars_stirrups", "Ø12/50", "Add its unit"),
        ("bars_stirrups", "2Ø8/150", "legs or hoops"),
        *(("bars_stirrups", text, "American bar number") for text in ("#5@8", "#8 @ 12 c/c", "#5@8 in", "#14@9in")),
        ("bars_stirrups", "5Ø8/m", "legs or hoops"),
        ("bars_stirrups", "B503", "Meshes"),
        ("bars_stirrups", "R8/150", "plain mild steel"),
        ("bars_stirrups", "Q188A", "Meshes"),
        ("bars_stirrups", "Ø8", "Write it like"),
        ("bars_stirrups", "5 cm^2/m", "Write it like"),
        ("A_sl", "4Ø50", "between 5 and 40"),
        ("A_sl", "4#4", "between 5 and 40"),
        ("A_sl", "4R20", "plain mild steel"),
        ("A_sl", "2,5Ø20", "whole number"),
        ("A_sl", "0Ø20", "whole number"),
        ("A_sl", "Ø12/150", "number of bars is needed"),
        ("A_sl", "4Ø20 +", "Or write it like"),
    ],
)
def test_doubtful_text_is_refused_with_a_hint(name, text, hint):
    with pytest.raises(InputError, match=f"{name}: .*{hint}"):
        shear(**{name: text})


@pytest.mark.parametrize(("text", "count"), [("5Ø12/m", 5), ("7 x Ø12 / m", 7), ("6,5H12/m", 6.5)])
def test_a_slab_takes_bars_for_each_metre(text, count):
    slab = {"concrete": "C30/37", "steel": "B500B", "h": "220 mm", "c_nom": "25 mm", "M_Ed": "30 kNm/m"}
    result = clausewise.run("slab", {**slab, "V_Ed": "40 kN/m", "bars_bottom": text}, "EN")
    assert result["a_s_bottom"].m_as("mm^2/m") == pytest.approx(count * 36 * pi)
    assert result["bars_bottom"] == f"{count}Ø12/m"


def test_too_little_steel_fails_and_says_how_much_is_missing(case):
    shown = cli("run", case(), "--set", "bars_stirrups=Ø8/150")
    # The benchmark needs 12.84 cm²/m, and two legs give 6.70.
    assert (shown.status, "6.14 cm²/m are missing" in shown.out) == (1, True)


def test_legs_too_far_apart_fail():
    wide = {"b_w": "1200 mm", "bars_stirrups": "Ø12/100", "c_nom": "30 mm"}
    assert [found.name for found in shear(**wide).verifications if not found.ok] == ["spacing_across"]
    assert shear(**wide, legs="5").ok


def test_a_decimal_comma_between_braces_has_a_hint(write):
    text = "check: shear\nannex: EN\ninputs: {b_w: 30 cm, bars_stirrups: Ø8/12,5}"
    assert "Put quotes around one that has a decimal comma" in cli("run", write("case.yaml", text)).err


def test_solve_takes_bars_but_does_not_vary_them(case):
    path = case("EN", c_vl=None, bars_stirrups="Ø8/150")
    resistance = 2 * 16 * pi / 150 * 405 * 500 / 1.15 * 2.5 / 1e3
    assert cli("solve", path, "--for", "V_Ed", "--json").json["solved"]["value"] == pytest.approx(resistance, rel=1e-6)
    assert "no numeric input" in cli("solve", path, "--for", "bars_stirrups").err


def test_a_case_may_expect_a_text(case):
    assert cli("verify", case(bars_stirrups="Ø10/10", tail="expect: {bars_stirrups: Ø10/100}")).status == 0
    assert cli("verify", case(bars_stirrups="Ø10/10", tail="expect: {bars_stirrups: Ø10/125}")).status == 1
