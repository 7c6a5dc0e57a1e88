"""A rule that a case gives too little to verify is named by the verdict, and is no warning."""

import pytest

import clausewise
from support import cli

MODULE = """
    module: tie
    title: Tie
    check: {results: [F_Rd]}
    inputs:
      F: {title: Force, unit: kN}
      l: {title: Length, unit: m}
    clauses:
      F_Rd:
        title: Resistance
        formula: 100 kN
        unit: kN
        not_verified: {when: F < 0 and not given(l), say: "buckling, without l"}
    verifications:
      yielding: {title: Yielding, verify: abs(F) <= F_Rd}
"""


@pytest.fixture
def annex(write):
    write("tie.yaml", MODULE)
    return write("ties.yaml", "annex: TIES\nclauses: [tie.yaml]\n")


@pytest.mark.parametrize(
    ("inputs", "named"),
    [({"F": "-50 kN"}, ["buckling, without l"]), ({"F": "50 kN"}, []), ({"F": "-50 kN", "l": "2 m"}, [])],
)
def test_a_case_names_it_where_its_condition_holds(annex, inputs, named):
    result = clausewise.run("tie", inputs, annex)
    assert (result.status, result.not_verified, result.warnings) == ("ok", named, [])
    assert result.to_dict().get("left_out", []) == named


def test_each_row_that_it_concerns_names_it(annex):
    results = clausewise.run_many("tie", {"F": ["50 kN", "-50 kN"]}, annex)
    assert list(results.message) == ["", "Not verified: buckling, without l."]
    assert (results.not_verified, results.warnings) == (["buckling, without l"], [])


def test_a_member_and_a_table_name_it_if_one_load_does(annex, write):
    member = write("member.yaml", "check: tie\nannex: ties.yaml\nloads: {pull: {F: 90 kN}, push: {F: -5 kN}}\n")
    assert "Not verified: buckling, without l." in cli("run", member, "--brief").out
    case, table = write("case.yaml", "check: tie\nannex: ties.yaml\n"), write("forces.csv", "F [kN]\n90\n-5\n")
    assert "Not verified: buckling, without l." in cli("batch", case, table, "-o", table.with_name("out.csv")).out
