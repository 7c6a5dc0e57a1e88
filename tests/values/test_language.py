"""The clause language, on rule sets that have nothing to do with concrete."""

import math

import numpy as np
import pytest

import clausewise
from clausewise import InputError, RuleError
from support import cli

NOT_FINITE, NO_ROOT, BAD_COUNT = "no finite real number", "finds no solution", "whole number of terms"
CLASH = "not borne out by the calculation"
REASONS = (
    NOT_FINITE,
    NO_ROOT,
    BAD_COUNT,
    CLASH,
    "not applicable",
    "has no value",
    "is missing",
    "must satisfy",
    "Too large",
)


def both_ways(annex, name, numbers):
    """For each number the value, None or the reason of a refusal, after checking that `run` and `run_many` agree."""
    many = clausewise.run_many("t", {"a": np.array(numbers, float)}, annex)
    found = []
    for row, number in enumerate(numbers):
        try:
            result = clausewise.run("t", {"a": number}, annex)
        except (InputError, RuleError) as error:
            assert (many.status[row], many.ok[row]) == ("invalid", False)
            assert math.isnan(many[name].magnitude[row])
            (reason,) = (reason for reason in REASONS if reason in many.message[row])
            assert reason in str(error)
            found.append(reason)
            continue
        result.to_dict()
        value = result[name] if result[name] is None else result[name].magnitude
        assert many.status[row] == result.status
        assert many[name].magnitude[row] == pytest.approx(math.nan if value is None else value, nan_ok=True)
        found.append(value if value is None else pytest.approx(value, rel=1e-9))
    return found


def test_a_steel_tie_runs_with_its_own_annex(write):
    write(
        "rules/tie.yaml",
        """
        module: tie
        title: Steel tie
        check: {results: [F_Rd]}
        inputs:
          grade: {title: Grade, choices: [S235, S355]}
          D: {title: Diameter, unit: mm, require: D > 0}
          F: {title: Force, unit: kN}
        clauses:
          f_y: {title: Yield strength, unit: MPa, table: {of: grade, rows: {S235: 235, S355: 355}}}
          gamma_M: {title: Partial factor, national: true, formula: 1.0}
          F_Rd: {title: Resistance, unit: kN, formula: pi * D ** 2 / 4 * f_y / gamma_M}
        verifications:
          yielding: {title: Yielding, verify: F <= F_Rd, advice: Use a thicker bar.}
        """,
    )
    write("steel.yaml", "annex: steel\nclauses: rules")
    write("land.yaml", "annex: land\nextends: steel.yaml\noverride: {tie.gamma_M: {formula: 1.1}}")
    path = write("case.yaml", "check: tie\nannex: land.yaml\ninputs: {grade: S355, D: 2 cm, F: 105 kN}")
    outcome = cli("run", path)
    assert outcome.status == 1
    assert "Use a thicker bar." in outcome.out
    assert clausewise.run_case(path)["F_Rd"].m_as("N") == pytest.approx(math.pi * 100 * 355 / 1.1)
    assert clausewise.run_case(path, path.with_name("steel.yaml")).ok
    assert "F = 101.38 kN is the largest" in cli("solve", path, "--for", "F").out


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("-a ** 2 + 2 ** -1", -8.5),
        ("min(a, 5, 2) + max(a, 1) + abs(-a)", 8),
        ("sqrt(a + 1) * ln(exp(2)) * log10(1000)", 12),
        ("floor(0.3 / 0.1) + ceil(a / 2)", 5),
        ("sin(30 deg) + cos(60°) + tan(45 deg) + cot(90 deg)", 2),
        ("(asin(0.5) + acos(0.5) + atan(1)) / deg", 135),
        ("a * m / (50 cm) + 2 kN / N", 2006),
        ("(4 m^2) ** 0.5 / mm", 2000),
        ("1 if 1 < a <= 3 and not a == 2 or false else 0", 1),
        ("1 if 0.1 + 0.2 <= 0.3 and 0.1 + 0.2 == 0.3 and not 0.3 < 0.1 + 0.2 else 0", 1),
        ("10 if given(b) else b", 1),
    ],
)
def test_arithmetic(rules, formula, value):
    assert both_ways(rules({"y": formula}, results=["a", "y"]), "y", [3]) == [value]


@pytest.mark.parametrize(
    "formula",
    [
        "1 / a",
        "min(1 / a, 2)",
        "max(2, -1 / a)",
        "min(2, sqrt(a - 1))",
        "(8 * a - 8) ** (1/3)",
        "1 / (1 / a)",
        "min(1e200 * 1e200 ** (1 - a), 2)",
        "(1 / a) ** 0",
        "exp(ln(a))",
        "1 if 1 / a > 0 else 2",
        "0 * (1 / a)",
    ],
)
def test_nothing_swallows_a_value_that_is_not_finite(rules, formula):
    annex = rules({"y": formula, "z": "min(y, 1)"}, results=["z"])
    first, second = both_ways(annex, "z", [0, 1])
    assert (first, second in REASONS) == (NOT_FINITE, False)
    with pytest.raises(RuleError, match=r"t\.yaml:5: t\.y: The formula of t\.y gives no finite real number"):
        clausewise.run("t", {"a": 0}, annex)


def test_a_branch_not_taken_may_divide_by_zero(rules):
    annex = rules({"r": "1 / a", "y": "(r if a != 0 else 7) + (1 if a == 0 or 1 / a > 0 else 0)"}, results=["y"])
    assert both_ways(annex, "y", [0, 2, -2]) == [8, 1.5, -0.5]
    assert "t.r" not in [step.id for step in clausewise.run("t", {"a": 0}, annex).trace]


def test_arithmetic_that_two_clauses_share_keeps_its_fault(rules):
    annex = rules({"y": "2 * (1 / a) if a > 0 else 0", "z": "min(1 / a, 3) if a > -1 else 0"})
    assert both_ways(annex, "z", [2, 0, -2]) == [0.5, NOT_FINITE, 0]


def test_not_applicable_is_a_state_of_its_own(rules):
    annex = rules({"y": "when: a > 0, formula: a", "z": "min(y, 1) / y", "w": "y if applies(y) else -1"})
    assert both_ways(annex, "z", [2, 0]) == [0.5, None]
    assert both_ways(annex, "w", [2, 0]) == [2, -1]
    assert clausewise.run("t", {"a": 0}, annex).to_dict()["values"]["y"] == {"value": None, "unit": ""}


def test_a_verification_never_passes_for_want_of_a_value(rules):
    annex = rules({"y": "when: a > 0, formula: a"}, {"v": "verify: y <= 5"})
    assert both_ways(annex, "y", [2, 0, 6]) == [2, "not applicable", 6]


@pytest.mark.parametrize(
    ("demand", "capacity", "ok", "utilisation"),
    [
        (1, 2, True, 0.5),
        (2, 2, True, 1),
        (3, 2, False, 1.5),
        (0, 0, True, 0),
        (1, 0, False, None),
        (1, -1, False, None),
    ],
)
def test_utilisation(rules, demand, capacity, ok, utilisation):
    result = clausewise.run("t", {"a": demand, "b": capacity}, rules({"y": "a"}, {"v": "verify: b >= a"}))
    (verification,) = result.to_dict()["verifications"]
    assert (result.ok, verification["ok"], verification["utilisation"]) == (ok, ok, utilisation)


def test_cases_take_the_first_that_holds_and_may_refuse(rules):
    annex = rules({"y": "cases: [{when: a < 1, formula: 10}, {when: a < 2, formula: 20}, {refuse: Too large.}]"})
    assert both_ways(annex, "y", [0, 1, 2]) == [10, 20, "Too large"]
    assert clausewise.run_many("t", {"a": [0, 2]}, annex).message.tolist() == ["", "y: Too large."]


def test_tables_interpolate_and_refuse_or_hold_outside(rules):
    rows = "of: a, rows: {0: 10, 2: 20, 4: 0}"
    assert both_ways(rules({"y": f"table: {{{rows}}}"}), "y", [0, 1, 3, 4, 5]) == [10, 15, 10, 0, "has no value"]
    assert both_ways(rules({"y": f"table: {{{rows}, outside: hold}}"}), "y", [-1, 5]) == [10, 0]


def test_an_input_is_needed_only_on_the_path_that_reads_it(rules):
    annex = rules({"y": "c if a > 0 else 0"}, inputs={"c": "group: G"})
    assert both_ways(annex, "y", [0, 1]) == [0, "is missing"]


@pytest.mark.parametrize(
    ("rule", "expected"),
    [("at least", [CLASH, 2, 3]), ("at most", [1, 2, CLASH]), ("equal", [CLASH, 2, CLASH])],
)
def test_a_given_value_is_held_to_its_formula_where_that_can_be_computed(rules, rule, expected):
    annex = rules({"a": f"formula: 2 * c, if_given: {rule}"}, inputs={"c": "default: 1"})
    assert both_ways(annex, "a", [1, 2, 3]) == expected
    annex = rules({"a": f"formula: 2 * c, if_given: {rule}"}, inputs={"c": "group: G"})
    assert both_ways(annex, "a", [1, 2, 3]) == [1, 2, 3]


def test_a_clause_is_applied_again_under_other_bindings(rules):
    clauses = {"s": "a * a", "y": "s + b", "z": "apply: y, with: {a: 2 * a}", "s_2": "apply: s, with: z"}
    result = clausewise.run("t", {"a": 3}, rules(clauses))
    assert [result[name].magnitude for name in clauses] == [9, 10, 37, 36]
    assert [step.id for step in result.trace].count("t.b") == 1


def test_a_search_finds_the_root_of_an_equation(rules):
    annex = rules({"x": "search: f == a, between: [0, 10]", "f": "x ** 3 + x"})
    assert both_ways(annex, "x", [0, 2, 10, 1010, 1e-9, 2000, -1]) == [0, 1, 2, 10, 1e-9, NO_ROOT, NO_ROOT]


def test_a_search_does_not_take_a_jump_for_a_root(rules):
    annex = rules({"x": "search: f == a, between: [0, 10]", "f": "x if x < 3 else x + 5"})
    assert both_ways(annex, "x", [2, 4, 9]) == [2, NO_ROOT, 4]


def test_a_search_with_an_inequality_stops_on_the_side_where_it_holds(rules):
    largest = rules({"x": "search: f <= a, between: [1, 10]", "f": "x if x < 3 else x + 5"})
    assert both_ways(largest, "f", [0, 2, 4, 99]) == [1, 2, 3, 15]
    smallest = rules({"x": "search: x * x >= a, between: [10, 1]"})
    assert both_ways(smallest, "x", [0, 4, 200]) == [1, 2, 10]


def test_a_fault_inside_a_search_marks_its_row_alone(rules):
    annex = rules({"x": "search: f <= 1, between: [0, 4]", "f": "x * sqrt(a - 1)"})
    assert both_ways(annex, "x", [5, 0, 2, 1]) == [0.5, NOT_FINITE, 1, 4]


def test_a_clause_that_only_a_search_reads_is_held_to_its_range_and_traced(rules):
    clauses = {"x": "search: f == a, between: [0, 10]", "g": "2 * x", "f": "formula: g + 1, require: f <= 5"}
    annex = rules(clauses, results=["g"])
    assert both_ways(annex, "g", [3, 9, 5]) == [2, "must satisfy", 4]
    assert [step.id for step in clausewise.run("t", {"a": 3}, annex).trace] == ["t.a", "t.x", "t.g", "t.f"]


@pytest.mark.slow
def test_a_long_chain_of_clauses_in_a_search_runs(rules):
    clauses = {"x": "search: y300 == a, between: [0, 10]", "y0": "x"} | {f"y{i + 1}": f"y{i} + 1" for i in range(300)}
    assert both_ways(rules(clauses, results=["y150"]), "y150", [302, 305]) == [152, 155]


@pytest.mark.slow
def test_a_long_chain_of_clauses_runs(rules):
    clauses = {"y0": "a"} | {f"y{i}": f"min(y{i - 1} + 1, 1e9) if a > 0 else 0" for i in range(1, 1200)}
    assert both_ways(rules(clauses, results=["y1199"]), "y1199", [1, -1]) == [1200, 0]
