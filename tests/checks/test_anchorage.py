"""What the verdict of `anchorage` asks for, and what it leaves unverified."""

import pytest

import clausewise
from checks.product import number, run
from checks.service_cases import ANCHORAGE


@pytest.mark.slow
@pytest.mark.parametrize("annex", ["EN", "DE"])
@pytest.mark.parametrize(
    ("changes", "asked"),
    [
        ({}, ["l_bd"]),
        ({"l_b_prov": 900, "phi": 20}, []),
        ({"rho_1": 0.5}, ["l_bd", "l_0"]),
        ({"rho_1": 0.5, "phi": 20}, ["l_bd", "l_0", "A_st"]),
        ({"rho_1": 0.2, "phi": 20}, ["l_bd", "l_0"]),
        ({"l_0_prov": 2000, "phi": 20}, ["l_bd", "A_st"]),
    ],
)
def test_a_lap_is_to_be_provided_only_if_one_is_asked_for(changes, asked, annex):
    result = run("anchorage", {**ANCHORAGE, **changes}, annex)
    assert result.to_dict()["to_provide"] == asked
    assert number(result, "l_0") > 0


def test_a_lap_counts_only_the_transverse_steel_beyond_the_area_of_its_bar():
    plain, confined = (run("anchorage", {**ANCHORAGE, "K": K, "lambda_st": 1.5}, "EN") for K in (0, 0.1))
    assert [number(confined, name) / number(plain, name) for name in ("l_bd", "l_0")] == pytest.approx([0.85, 0.95])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"A_s_prov": "4Ø16"}, ""),
        ({"A_s_prov": "2Ø25 + 2Ø16"}, "thicker bars"),
        ({"phi": 40}, "(8.8)"),
        ({"shape": "bent"}, "(8.3)"),
    ],
)
def test_what_is_not_verified(changes, words):
    result = run("anchorage", {**ANCHORAGE, **changes}, "EN")
    assert [words in text for text in result.not_verified] == ([True] if words else [])
    assert result.warnings == []


def test_a_diameter_below_that_of_all_the_bars_is_refused():
    with pytest.raises(clausewise.InputError, match="Give their diameter"):
        run("anchorage", {**ANCHORAGE, "A_s_prov": "2Ø25"}, "EN")
