import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

import clausewise
from clausewise.errors import ClausewiseError, Unreadable
from clausewise.reading.formula import MAX_DEPTH, MAX_LENGTH, Expr, parse

TOKENS = [*"ab()+-*/,<", "**", "==", "0", "1", "2.5", "1e300", " mm", " deg", "min(", "sqrt(", "sin(", "ln(", "given("]
TOKENS += [" if ", " else ", " and ", " not ", "'x'", "t.a", "pi", "true", "applies(", "holds("]


NO_ARITHMETIC = {
    "is not one of the functions": ["open('f')", "loadtxt('f')", "fromfile('f')"],
    "cannot stand in a formula": ["__import__('os')", "a.__class__", "a; b", "a²", "a # b"],
    "is not a formula": ["import os", "2 a", ""],
    "is not allowed in a formula": [
        *("a.b().c", "(1).real", "a.conjugate()", "[x for x in a]", "a[0]", "lambda: 1", "f'{a}'", "(a := 1)", "1j"),
        *("1e999", "None", "a % 2", "a // 2", "1 << 99", "a is b", "a in b", "min(*a)", "min(a, key=b)"),
    ],
    "takes two values or more": ["min(a)"],
    "takes one value": ["sqrt(a, b)"],
    "takes a name": ["given(1)"],
    "could be one number or two": ["0,85", "max(1,5, 2)"],
}


@pytest.mark.parametrize(("text", "reason"), [(text, why) for why, texts in NO_ARITHMETIC.items() for text in texts])
def test_only_arithmetic_is_taken(text, reason):
    with pytest.raises(Unreadable, match=reason):
        parse(text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1+" * MAX_LENGTH + "1", "limit of 2000 characters"),
        ("-" * (MAX_DEPTH + 2) + "1", "limit of 60 levels"),
        ("1+" * 900 + "1", "limit of 60 levels"),
        ("(" * 900 + "1" + ")" * 900, "not a formula"),
        ("1<(" * 40 + "1" + ")<2" * 40, "not allowed"),
    ],
    ids=range(5),
)
def test_limits(text, cause):
    with pytest.raises(Unreadable, match=cause):
        parse(text)


def test_layout_does_not_change_the_tree():
    assert parse("0.18/g").canonical() == parse("( 0.180 )\n / g").canonical() != parse("0.15/g").canonical()
    assert parse("a / 200 mm").canonical() == parse("a / (200 * mm)").canonical()


@pytest.mark.slow
@given(st.text() | st.lists(st.sampled_from(TOKENS), max_size=14).map("".join))
def test_any_text_gives_a_tree_or_our_own_error(text):
    with contextlib.suppress(Unreadable):
        assert isinstance(parse(text), Expr)


FORMULAS = st.recursive(
    st.sampled_from(["a", "b", "0", "2", "0.5", "1e200", "3 mm", "mm", "pi", "true", "'x'", "given(b)", "applies(a)"]),
    lambda part: (
        st.tuples(part, st.sampled_from(["+", "-", "*", "/", "**", "<", "==", "and", "or"]), part).map(" ".join)
        | st.builds("{}({})".format, st.sampled_from(["sqrt", "ln", "abs", "-", "", "not ", "exp", "acos"]), part)
        | st.builds("min({}, {})".format, part, part)
        | st.builds("({} if {} <= {} else {})".format, part, part, part, part)
    ),
    max_leaves=6,
)


@pytest.mark.slow
@given(FORMULAS)
def test_any_formula_gives_a_finite_result_with_its_trace_or_our_own_error(rules, formula):
    with contextlib.suppress(ClausewiseError):
        result = clausewise.run("t", {"a": -2}, rules({"y": formula}, results=["a", "y"]))
        assert abs(result["y"].magnitude) < float("inf")
        assert result.to_dict()["trace"][-1]["id"] == "t.y"
