"""Joining checks, on a rule set that has nothing to do with concrete."""

import json

import numpy as np
import pytest

import clausewise
from clausewise import InputError, RuleError
from support import cli

TIE = """
module: tie
title: Tie
uses: [metal]
check: {results: [F_Rd, l_weld], details: [slack], not_checked: [The bolts]}
inputs:
  D: {title: Diameter, unit: mm, require: {that: D > 0, else: A tie has a diameter.}}
  F: {title: Force, unit: kN}
  hole: {title: Hole, unit: mm, default: 0 mm, given: hole < D}
  finish: {title: Finish, choices: [plain, threaded], default: plain}
clauses:
  k: {title: Factor, formula: "0.5 if finish == 'threaded' else 1", national: true}
  F_Rd: {title: Resistance, formula: k * (D^2 - hole^2) * f, unit: kN, given: at most}
  l_weld: {title: Weld, formula: 2 * D, unit: mm, provide: as a weld}
  slack: {title: Slack, formula: F / F_Rd, warn: {when: slack < 0.1, say: The tie is slack.}}
verifications:
  yielding: {title: Yielding, verify: F <= F_Rd}
  bored: {title: Bore, when: given(hole), verify: 2 * hole <= D}
"""
METAL = "module: metal\ntitle: Metal\nbasic: true\ninputs:\n  f: {title: Strength, unit: MPa}\n"
PAIR = """
module: pair
title: Pair
uses: [metal]
check: {results: [total]}
includes:
  upper: {check: tie, with: {D: D_upper, F: F / 2, hole: bore}, shows: [finish], without: [l_weld]}
  lower: {check: tie, when: given(D_lower), otherwise: the lower tie, with: {D: D_lower, F: F / 2, coat: 1}}
inputs:
  D_upper: {title: Upper, unit: mm}
  D_lower: {title: Lower, unit: mm}
  bore: {title: Bore, unit: mm}
  F: {title: Force, unit: kN}
clauses:
  total: {title: Total, formula: upper.F_Rd + (lower.F_Rd if applies(lower.F_Rd) else 0), unit: kN}
"""
COATED = """
annex: C
extends: root.yaml
override:
  tie.k: {formula: 0.8 * coat * dip}
add:
  tie.coat: {input: true, title: Coat}
  tie.dip: {input: true, title: Dip, default: 1}
  tie.thin: {title: Thin, verify: D <= 12 mm}
"""
INPUTS = {"f": "100 MPa", "D_upper": "10 mm", "F": "16 kN"}


@pytest.fixture
def joined(write, monkeypatch):
    def joined(pair=PAIR, more=""):
        for name, text in {"tie": TIE, "metal": METAL, "pair": pair}.items():
            write(f"clauses/{name}.yaml", text)
        monkeypatch.setenv("CLAUSEWISE_PATH", str(write("C.yaml", COATED).parent))
        return write("root.yaml", f"annex: T\nclauses: clauses\n{more}")

    return joined


def verdicts(result):
    return {verification.name: verification.ok for verification in result.verifications}


def test_each_part_brings_its_verifications_under_its_own_name(joined):
    result = clausewise.run("pair", {**INPUTS, "D_lower": "8 mm"}, joined())
    assert verdicts(result) == {"upper.yielding": True, "lower.yielding": False}
    assert result["total"].m_as("kN") == pytest.approx(10 + 6.4)
    assert {"tie.F_Rd@upper", "tie.F_Rd@lower"} <= {step.id for step in result.trace}


@pytest.mark.slow
def test_a_part_that_is_left_out_is_named_and_verifies_nothing(joined, write):
    result = clausewise.run("pair", INPUTS, joined())
    assert (verdicts(result), result.to_dict()["left_out"]) == ({"upper.yielding": True}, ["the lower tie"])
    shown = cli("run", write("case.yaml", f"check: pair\nannex: root.yaml\ninputs: {json.dumps(INPUTS)}")).out
    assert "Not verified: the lower tie." in shown
    assert "The bolts" in shown


def test_a_bound_input_keeps_its_rules_and_counts_as_given(joined):
    root = joined()
    with pytest.raises(InputError, match="A tie has a diameter"):
        clausewise.run("pair", {**INPUTS, "D_upper": "-10 mm"}, root)
    with pytest.raises(InputError, match="hole < D"):
        clausewise.run("pair", {**INPUTS, "bore": "11 mm"}, root)
    assert verdicts(clausewise.run("pair", {**INPUTS, "F": "1 kN", "bore": "6 mm"}, root))["upper.bored"] is False


def test_a_part_brings_its_warnings_and_what_must_be_placed(joined):
    root = joined()
    assert clausewise.run("pair", {**INPUTS, "F": "1 kN"}, root).warnings == ["slack: The tie is slack."]
    assert clausewise.run("pair", INPUTS, root).to_provide == []
    both = clausewise.run("pair", {**INPUTS, "D_lower": "11 mm"}, root)
    assert (both.to_provide, both["l_weld"].m_as("mm")) == (["l_weld"], 22)


def test_only_what_the_file_shows_can_be_given(joined):
    root = joined()
    assert clausewise.run("pair", {**INPUTS, "finish": "threaded"}, root)["total"].m_as("kN") == pytest.approx(5)
    for name in ("D", "F_Rd", "k", "hole", "tie.F_Rd"):
        with pytest.raises(InputError, match="no such input"):
            clausewise.run("pair", {**INPUTS, name: "1"}, root)


def test_an_annex_reaches_the_parts_with_its_values_inputs_and_verifications(joined):
    joined(PAIR.replace("hole: bore}", "hole: bore, coat: 1}"))
    result = clausewise.run("pair", {**INPUTS, "D_lower": "20 mm", "dip": "0.5"}, "C")
    assert result["total"].m_as("kN") == pytest.approx(0.4 * (10 + 40))
    assert verdicts(result)["lower.thin"] is False


def test_rows_take_their_own_parts(joined):
    root = joined(PAIR.replace("given(D_lower)", "D_lower > 0"))
    rows = clausewise.run_many("pair", {**INPUTS, "D_lower": clausewise.Quantity(np.array([0, 8, 9]), "mm")}, root)
    assert rows.status.tolist() == ["ok", "fails", "ok"]
    assert rows["total"].m_as("kN") == pytest.approx([10, 16.4, 18.1])


def test_a_joined_check_can_be_included_in_turn(joined, write):
    write(
        "clauses/truss.yaml",
        """
        module: truss
        title: Truss
        uses: [metal]
        check: {results: [most]}
        includes:
          pair: {when: P > 0, with: {D_upper: 10 mm, D_lower: D, F: P}}
        inputs: {P: {title: Load, unit: kN}, D: {title: Diameter, unit: mm}}
        clauses: {most: {title: Most, formula: pair.total, unit: kN}}
        """,
    )
    root, inputs = joined(), {"f": "100 MPa", "P": "16 kN"}
    assert verdicts(clausewise.run("truss", inputs, root)) == {"pair.upper.yielding": True}
    assert not clausewise.run("truss", {**inputs, "D": "8 mm"}, root).ok
    assert verdicts(clausewise.run("truss", {**inputs, "D": "8 mm", "P": "0 kN"}, root)) == {}


@pytest.mark.slow
def test_a_part_is_refused_only_where_the_annex_does_not_cover_one_that_is_used():
    inputs = {"concrete": "C30/37", "steel": "B500B", "b_w": "30 cm", "h": "50 cm", "c_nom": "35 mm", "V_Ed": "90 kN"}
    inputs |= {"bars_bottom": "4Ø20", "bars_top": "2Ø12", "bars_stirrups": "Ø8/150", "M_Ed": "100 kNm"}
    assert clausewise.run("beam", inputs, "PL").ok
    with pytest.raises(InputError, match="Annex PL does not cover the check cover"):
        clausewise.run("beam", {**inputs, "exposure": "XC1"}, "PL")


def test_a_check_is_not_covered_without_its_fixed_parts(joined):
    with pytest.raises(InputError, match="does not cover the check pair"):
        clausewise.run("pair", INPUTS, joined(more="covers: [pair]"))


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("check: tie, with", "check: tye, with", "There is no such check"),
        ("hole: bore", "whole: bore", "Unknown name 'whole'"),
        ("hole: bore", "hole: F", "The formula gives N, but mm is needed"),
        ("hole: bore", "F_Rd: F", "cannot be bound"),
        ("without: [l_weld]", "without: [yielding]", "always brought"),
        ("D: D_upper, F: F / 2", "D: D_upper, F: total", "cycle"),
        ("given(D_lower)", "total > 0", "cycle"),
    ],
)
def test_a_faulty_include_is_refused(joined, old, new, fault):
    pair = PAIR.replace(old, new).replace("formula: upper.F_Rd +", "formula: upper.slack * F +")
    with pytest.raises(RuleError, match=fault):
        clausewise.run("pair", INPUTS, joined(pair))


def test_an_input_that_is_neither_bound_nor_shown_says_so(joined):
    with pytest.raises(InputError, match="The include upper must bind it or show it"):
        clausewise.run("pair", INPUTS, joined(PAIR.replace("D: D_upper, ", "")))


def test_a_label_tells_the_included_checks_apart(joined):
    pair = PAIR.replace("upper: {check: tie,", "upper: {check: tie, label: above,")
    result = clausewise.run("pair", {**INPUTS, "D_lower": "10 mm"}, joined(pair))
    assert [verification.title for verification in result.verifications] == ["Yielding, above", "Yielding"]


def test_an_annex_binds_its_own_input(joined, write):
    joined()
    own = "add: {pair.zinc: {input: true, title: Zinc}}\noverride: {pair.upper: {with: {coat: zinc / 2}}}"
    result = clausewise.run("pair", {**INPUTS, "zinc": 1}, write("Z.yaml", f"annex: Z\nextends: C.yaml\n{own}"))
    assert result["total"].m == pytest.approx(0.8 * 0.5 * 10)


@pytest.mark.parametrize(
    ("change", "words"), [("when: false", "can change only the bindings"), ("with: {caot: 1}", "Unknown name 'caot'")]
)
def test_an_annex_changes_nothing_else_of_an_include(joined, write, change, words):
    joined()
    annex = write("Z.yaml", f"annex: Z\nextends: C.yaml\noverride: {{pair.upper: {{{change}}}}}")
    with pytest.raises(RuleError, match=words):
        clausewise.run("pair", INPUTS, annex)
