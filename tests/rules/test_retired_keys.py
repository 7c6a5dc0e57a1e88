"""Files with the keys of earlier releases work as they did."""

import pytest

import clausewise
from clausewise import InputError
from support import ROOT, cli

RODS = """
module: rods
title: Rods
basic: true
notations:
  counted: {example: 2 x 3, forms: ["{n} x {D}"], joined_by: "&", spelt: "{n} x {D}", parts: {area: sum}}
inputs: {n: {title: Number}, D: {title: Size}}
clauses: {area: {title: Area, formula: n * D}}
"""
TIE = """
module: tie
title: Tie
check:
  results: [R, S, T]
  not_by_station: A tie has two ends.
  diagrams: [{title: Load, narrow: true, x: {symbol: R}, y: {symbol: S}, marks: [{point: [R, S]}]}]
inputs:
  bolts: {title: Bolts, notation: rods.counted}
  f: {title: Strength, default: 10}
clauses:
  R: {title: R, formula: bolts.area * f, if_given: at most, given: R > 0}
  S: {title: S, formula: 2 * f}
  T: {title: T, formula: 3 * f}
  f_low: {title: Lower strength, formula: f / 2, replaces: f, %s}
"""


@pytest.fixture
def old(write):
    def old(readers="except: [tie.S]"):
        write("clauses/rods.yaml", RODS)
        write("clauses/tie.yaml", TIE % readers)
        return write("root.yaml", "annex: T\nclauses: clauses\ncaveat: These rules are a draft.")

    return old


@pytest.mark.parametrize(("readers", "values"), [("except: [tie.S]", [50, 20, 15]), ("only: [tie.S]", [100, 10, 30])])
def test_the_values(old, readers, values):
    result = clausewise.run("tie", {"bolts": "2 x 3 & 1 x 4"}, old(readers))
    assert [result[name] for name in "RST"] == values
    assert result.to_dict()["caveat"] == "These rules are a draft."


@pytest.mark.parametrize(("given", "words"), [(51, "not borne out"), (-1, "R > 0")])
def test_a_given_value_meets_both_keys(old, given, words):
    with pytest.raises(InputError, match=words):
        clausewise.run("tie", {"bolts": "2 x 5", "R": given}, old())


def test_a_profile_is_refused(old, write):
    case = write("case.yaml", f"check: tie\nannex: {old().name}\ninputs: {{bolts: 2 x 5}}\ntable: {{profile: rfem}}")
    outcome = cli("batch", case, ROOT / "tests" / "batch" / "small" / "rfem-uv.csv", "--row", 1)
    assert (outcome.status, "A tie has two ends." in " ".join(outcome.err.split())) == (2, True)
