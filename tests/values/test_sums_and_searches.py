"""Sums, and a search inside a search, on rule sets that have nothing to do with concrete."""

import numpy as np
import pytest

import clausewise
from clausewise import InputError, RuleError
from clausewise.values.search import search
from values.test_language import BAD_COUNT, NOT_FINITE, both_ways

SQUARES = {"i": "counts_to: a", "square": "b * i^2", "total": "sum: square, over: i"}


def test_each_row_has_its_own_number_of_terms(rules):
    annex = rules(SQUARES, results=["total"])
    assert both_ways(annex, "total", [0, 1, 3, 10, 2.5, -1, 1001]) == [0, 1, 14, 385, BAD_COUNT, BAD_COUNT, BAD_COUNT]


def test_many_rows_are_summed_in_blocks(rules):
    n, b = np.arange(30_000) % 7, np.linspace(1, 2, 30_000)
    many = clausewise.run_many("t", {"a": n, "b": b}, rules(SQUARES, results=["total"]))
    np.testing.assert_allclose(many["total"].magnitude, b * n * (n + 1) * (2 * n + 1) / 6)


def test_a_term_without_the_index_counts_each_time(rules):
    annex = rules({"i": "counts_to: 4", "total": "sum: a, over: i"}, results=["total"])
    assert both_ways(annex, "total", [1, 2.5]) == [4, 10]


def test_a_sum_is_one_step(rules):
    result = clausewise.run("t", {"a": 100}, rules(SQUARES, results=["total"]))
    assert [step.id for step in result.trace] == ["t.a", "t.b", "t.total"]
    assert set(result.trace[-1].uses) == {"t.a", "t.b"}


def test_a_fault_in_one_term_spoils_its_row_only(rules):
    clauses = {"i": "counts_to: a", "part": "1 / (3 - i)", "total": "sum: part, over: i"}
    assert both_ways(rules(clauses, results=["total"]), "total", [2, 3, 1]) == [1.5, NOT_FINITE, 0.5]


def test_the_rules_of_a_term_hold_for_every_term(rules):
    part = "formula: a * i, require: {that: part < 10, else: Too large}, warn: {when: part > 7, say: Large}"
    annex = rules({"i": "counts_to: 3", "part": part, "total": "sum: part, over: i"}, results=["total"])
    assert both_ways(annex, "total", [1, 3, 4]) == [6, 18, "Too large"]
    assert [len(clausewise.run("t", {"a": a}, annex).warnings) for a in (1, 3)] == [0, 1]
    with pytest.raises(InputError, match="Too large"):
        clausewise.run("t", {"a": 4}, annex)


def test_a_sum_inside_a_search_and_under_other_bindings(rules):
    clauses = {
        "i": "counts_to: 3",
        "total": "sum: x^i, over: i",
        "x": "search: total == a, between: [0, 10]",
        "x_2": "apply: x, with: {a: 39}",
    }
    annex = rules(clauses, results=["x", "x_2"])
    assert both_ways(annex, "x", [3, 14, 84]) == [1, 2, 4]
    assert both_ways(annex, "x_2", [3, 14]) == [3, 3]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"total": "square"}, "stands outside that sum"),
        ({"total": "sum: square, over: a"}, "a is no index"),
        ({"total": "sum: square"}, "'sum' needs 'over'"),
        ({"total": "sum: square, over: i, unit: mm"}, "but mm is needed"),
        ({"square": "search: square >= i, between: [0, 9]"}, "cannot change with the index"),
        ({"total": "sum: square, over: i, when: square > 1"}, "cannot change with the index"),
    ],
)
def test_faulty_sums(rules, changes, words):
    with pytest.raises(RuleError, match=words):
        clausewise.run("t", {"a": 2}, rules(SQUARES | changes, results=["total"]))


# A spring that stiffens. The load at which it sags by a is a + b a^3.
SPRING = {
    "sag": "search: force >= load, between: [100, 0]",
    "force": "sag + cubic",
    "cubic": "b * sag^3",
    "load": "search: sag <= a, between: [0, 1000], outer: true",
}


@pytest.mark.slow
def test_a_search_inside_a_search(rules):
    annex = rules(SPRING, results=["load", "sag"])
    assert both_ways(annex, "load", [0.5, 1, 2, 9, 20]) == [0.625, 2, 10, 738, 1000]
    assert both_ways(annex, "sag", [0.5, 2, 9]) == [0.5, 2, 9]


def test_a_value_given_inside_both_loops_keeps_its_rows(rules):
    a, cubic = np.array([1, 2000, 3, 5, 0.1]), np.array([10.0, 20, 30, 40, 50])
    many = clausewise.run_many("t", {"a": a, "cubic": cubic}, rules(SPRING, results=["load"]))
    np.testing.assert_allclose(many["load"].magnitude, [11, 1000, 33, 45, 50.1])


@pytest.mark.parametrize(
    "changes", [{"load": "search: sag <= a, between: [0, 9]"}, {"sag": SPRING["sag"] + ", outer: true"}]
)
def test_exactly_one_of_two_searches_is_the_outer(rules, changes):
    with pytest.raises(RuleError, match="exactly one of the two"):
        clausewise.run("t", {"a": 2}, rules(SPRING | changes, results=["load"]))


def test_a_search_may_meet_a_column_only_between_its_ends(rules):
    clauses = {"x": "search: y == 5, between: [0, 10]", "y": "b * x if 1 < x < 9 else x"}
    many = clausewise.run_many("t", {"a": 1, "b": np.array([1, 2, 2.5])}, rules(clauses, results=["x"]))
    np.testing.assert_allclose(many["x"].magnitude, [5, 2.5, 2])


def test_rows_that_settle_at_different_steps_each_keep_their_root(rules):
    """Most rows are straight lines, some have a kink beside the root, and some a jump in its place."""
    random = np.random.default_rng(3)
    root, kind = random.uniform(1, 9, 3000), random.choice([0.0, 1, 2], 3000, p=[0.1, 0.8, 0.1])
    shape = "x - a if b == 0 else max(x - a, 500 * (x - a - 0.001)) if b == 1 else -1 if x < a else 1"
    clauses = {"x": "search: y <= 1, between: [0, 10]", "y": f"1 + ({shape})"}
    many = clausewise.run_many("t", {"a": root, "b": kind}, rules(clauses, results=["x"]))
    np.testing.assert_allclose(many["x"].magnitude, root, rtol=1e-8)


def test_a_root_at_which_round_off_leaves_a_residual_is_not_bisected_for():
    class Squares:
        targets, count = np.linspace(2, 90, 500), 0

        def sides(self, trial):
            self.count += 1
            return trial * trial - self.targets, np.float64(1e-20)

        def keep(self, rows):
            self.targets = self.targets[rows]

    squares = Squares()
    with np.errstate(all="ignore"):
        found, failed = search(squares, np.float64(0), np.float64(10), is_equation=False)
    np.testing.assert_allclose(found, np.sqrt(Squares.targets), rtol=1e-10)
    assert (bool(np.any(failed)), squares.count < 20) == (False, True)
