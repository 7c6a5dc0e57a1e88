"""The numbers that a report shows must give the results that it shows."""

import io
import random
import re
from operator import ge, gt, le, lt

import pypdf
import pytest
from calculator import FUNCTIONS, NotArithmetic, calculate, html_steps, markdown_steps, parse_html, read_mathml

from clausewise.case import read_case
from clausewise.members.member import Member
from clausewise.plan.builder import build_plan, sound_rules
from clausewise.report import render_report
from clausewise.report.language import Language
from clausewise.report.maths.boxes import WIDEST, pieces, plain_text, row
from clausewise.report.maths.mathml import markup
from clausewise.report.maths.typesetting import Typesetter
from clausewise.tools.templates import example_inputs
from clausewise.trace.calculation import Calculation
from clausewise.trace.outline import outline_of
from clausewise.trace.terms import Term, number_term
from support import EXAMPLES, MOST_CASES, ROOT, SAMPLES

ANNEXES = sorted(path.stem for path in (ROOT / "clauses" / "annexes").glob("*.yaml"))
READERS = {"html": html_steps, "md": markdown_steps}


def shown_steps(calculation, kind, lang, depth="short"):
    steps = READERS[kind](render_report(Member.of(calculation), kind, lang=lang, depth=depth).decode())
    if lang == "de":
        assert not re.search(r"\d\.\d", str(steps))
        steps = [[re.sub(r"(?<=\d),(?=\d)", ".", line) for line in lines] for lines in steps]
    return steps


def last_place(text):
    """What a unit of the fourth significant digit is worth, or of the last digit if there are more."""
    digits = re.search(r"[\d.]+", text)[0].replace(".", "").lstrip("0").ljust(4, "0")
    return abs(calculate(text)) / int(digits) if int(digits) else 1e-9


def values_of(parts):
    found = []
    for part in parts:
        try:
            found.append((part, calculate(part)))
        except NotArithmetic:
            continue
    return found


def check_chain(text):
    """`symbols = numbers = result`. Gives whether there was anything to work out."""
    text = re.sub(r" \([^\W\d]+\)$", "", text.strip())
    found = values_of(text.split("="))
    if len(found) < 2:
        return False
    (numbers, value), (result, shown) = found[-2:]
    allowed = last_place(result) / 2 + 4.1e-4 * abs(shown)
    assert abs(value - shown) <= allowed, text
    if re.fullmatch(r"\s*[\d.]+\s*\S*\s*", numbers):
        return True  # a change of unit
    # The bare digits, with the factor in brackets, give the result's digits.
    digits = calculate(result, with_units=False)
    assert abs(calculate(numbers, with_units=False) - digits) <= (allowed * abs(digits / shown) if shown else 1e-9), (
        text
    )
    return True


def check_verification(lines):
    comparison, verdict = " ".join(lines[:-1]), lines[-1]
    left, sign, right = re.split("([<>≤≥])", comparison)
    sides = [calculate(side.rpartition("=")[2]) for side in (left, right)]
    assert {"<": lt, ">": gt, "≤": le, "≥": ge}[sign](*sides)
    check_chain(left)
    check_chain(right)
    if min(sides) > 0 and (figure := re.search(r"\d[\d.]*", verdict)):
        utilisation = float(figure[0])
        ratio = max(sides) / min(sides) if utilisation > 1 else min(sides) / max(sides)
        assert abs(utilisation - ratio) <= 0.005 + 1e-3 * ratio, lines


def check_report(calculation, kind, lang, depth="short"):
    worked = 0
    for lines in shown_steps(calculation, kind, lang, depth):
        if re.match(r"\s*(Utilisation|Ausnutzung|The limit|Die Grenze)", lines[-1]):
            check_verification(lines)
        elif not re.search("[<>≤≥≠]", lines[0]):
            worked += check_chain(" ".join(lines))
    shown = [line for part in outline_of(calculation, depth).blocks for line in part.lines]
    numbers = [(line.worked.numbers, line.result) for line in shown if line.worked and line.worked.numbers]
    calculated = [term for term, result in numbers if str(term) != str(result)]
    assert worked >= len(calculated) > 0


@pytest.mark.slow
@pytest.mark.parametrize("path", MOST_CASES, ids=lambda path: path.stem)
def test_every_line_of_every_example(path):
    own = read_case(path).calculate()
    check_report(own, "md", "de")
    if path in SAMPLES:
        check_report(own, "html", "de")
        check_report(own, "md", "en", "full")


@pytest.mark.slow
@pytest.mark.parametrize("annex", ANNEXES)
def test_every_line_under_every_annex(annex):
    """In each check for which the annex has formulas of its own. Its materials show in bending."""
    rules = sound_rules(annex)
    for check in rules.annex.covers:
        plan = build_plan(rules, check)
        own = {node.clause.module for node in plan.nodes if node.clause.origin == annex}
        if (plan.included and annex != "DE") or (check != "bending" and own <= {"materials"}):
            continue
        check_report(Calculation(plan, example_inputs(plan)), "md", "de")


@pytest.mark.slow
def test_the_pdf_shows_the_same_figures_in_the_same_order():
    calculation = read_case(EXAMPLES / "benchmarks" / "rectangle-shear-axial.yaml").calculate()
    pages = pypdf.PdfReader(io.BytesIO(render_report(Member.of(calculation), "pdf"))).pages
    text, position = "".join(page.extract_text() for page in pages), 0
    figures = re.findall(r"\d+\.\d+|\d{3,}", str(shown_steps(calculation, "md", "en")))
    for figure in figures:
        position = text.index(figure, position) + len(figure)
    assert len(figures) > 120


@pytest.mark.parametrize("line", ["x = 2 + 3 · 4 = 20", "x = 343.25 / 2 = 171.6 kN", "x = 2 kN · 500 mm = 1 kNm"])
def test_the_calculator_catches_a_lost_bracket_a_wrong_unit_and_a_hidden_factor(line):
    with pytest.raises(AssertionError):
        check_chain(line)


def random_term(rng, depth):
    """A term and its value."""
    if depth == 0 or rng.random() < 0.1:
        value = rng.choice([2, 3, -4, 0.5, -1.25, 7.125, 6.5e7, 2.5e-6])
        return number_term(value), value
    op = rng.choice(["+", "-", "*", "/"] * 3 + ["neg", "**", "**", "min", "max", "abs", "sqrt", "sin"])
    (left, a), (right, b) = random_term(rng, depth - 1), random_term(rng, 1 if op == "**" else depth - 1)
    if op == "sin":
        return Term(op, (number_term(30, unit="°"),)), 0.5
    if op in ("neg", "abs", "sqrt"):
        return Term(op, (left,)), -a if op == "neg" else abs(a) if op == "abs" else FUNCTIONS["√"](a)
    work = {"+": lambda: a + b, "-": lambda: a - b, "*": lambda: a * b, "/": lambda: a / b, "**": lambda: float(a) ** b}
    return Term(op, (left, right)), float(work[op]() if op in work else FUNCTIONS[op](a, b))


@pytest.mark.slow
def test_any_formula_keeps_its_value_and_comes_in_pieces_that_fit():
    rng, tried = random.Random(5), 0
    while tried < 400:
        try:
            term, value = random_term(rng, rng.randint(1, 6))
        except (ArithmeticError, ValueError, TypeError):
            continue
        tried += 1
        typeset, plain = (Typesetter(Language("en"), {}, {}, {}, plain).formula(term) for plain in (False, True))
        for text in (read_mathml(parse_html(markup(pieces(typeset)))), plain_text(row(plain))):
            assert calculate(text) == pytest.approx(value, rel=1e-6, abs=1e-9), f"{term} is shown as {text}"
        assert max(piece.width for piece in pieces(typeset)) < WIDEST + 8
