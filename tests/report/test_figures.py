"""Diagrams and rows of dots, on a bolted strut."""

from xml.etree import ElementTree

import numpy as np
import pytest

from clausewise import RuleError
from clausewise.plan.builder import plan_for
from clausewise.report.figures.plotting import svg_of_chart
from clausewise.report.figures.sketch import svg_of
from clausewise.report.language import Language
from clausewise.trace.calculation import Calculation

STRUT = """
module: strut
title: Strut
check:
  results: [F_cr, l_max]
  sketch:
    - {line: [[0, 0], [400 mm, 0]], each: bolts, count: bolts.n, diameter: bolts.D, label: bolts}
    - {circle: [200 mm, 200 mm], radius: 100 mm, count: 4, diameter: 10 mm}
  diagrams:
    - title: Buckling
      x: {symbol: l, unit: m}
      y: {symbol: F, unit: kN, reversed: true}
      marks:
        - {curve: [l, F_cr], sweep: l, between: [1 m, 5 m], title: Pinned}
        - {curve: [l, F_cr], sweep: l, between: [1 m, 5 m], with: {ends: "'fixed'"}}
        - {curve: [l_max, F], sweep: F, between: [1 kN, 100 kN]}
        - {curve: [l_max, F_trial], sweep: l_max, between: [1 m, 4 m]}
        - {point: [l, F], label: F}
        - {point: [l, F_other]}
    - {title: Never, when: F < 0, x: {symbol: x}, y: {symbol: y}, marks: [{point: [1, 1]}]}
inputs:
  l: {title: Length, unit: m}
  F: {title: Force, unit: kN}
  F_other: {title: Another force, unit: kN}
  ends: {title: Ends, choices: [pinned, fixed], default: pinned}
  bolts: {title: Bolts, notation: sets.round}
clauses:
  F_cr: {title: Critical force, formula: "100 kN * m^2 / (l if ends == 'pinned' else l / 2)^2", unit: kN,
         require: not 2 m < l < 3 m}
  F_trial: {title: Critical force at l_max, formula: 100 kN * m^2 / l_max^2, unit: kN}
  l_max: {title: Greatest length, search: F <= F_trial, between: [0.1 m, 100 m], unit: m}
"""
SETS = """
module: sets
title: Sets
notations:
  round: {example: 4x20, forms: ["{n} x {D}"], joined_by: +, spelt: "{n}x{D}", parts: {n: sum, D: max}}
inputs: {n: {title: Count}, D: {title: Diameter, unit: mm}}
"""


@pytest.fixture
def strut(write):
    def strut(old="", new=""):
        write("rules/strut.yaml", STRUT.replace(old, new))
        write("rules/sets.yaml", SETS)
        plan = plan_for("strut", write("root.yaml", "annex: root\nclauses: rules"))
        return Calculation(plan, {"l": "4 m", "F": "2.5 kN", "bolts": "3x12 + 2x20"})

    return strut


def test_curves_sweep_an_input_through_a_search_or_the_searched_value(strut):
    (chart,) = strut().diagrams
    *curves, point = chart.marks
    for curve, stiffness in zip(curves, (100, 400, 100, 100), strict=True):
        length, force = np.concatenate(curve.pieces).T
        assert len(length) > 250
        np.testing.assert_allclose(force, stiffness / length**2)
    assert point.pieces == (((4, 2.5),),)


def test_a_curve_breaks_where_it_has_no_value(strut):
    before, after = strut().diagrams[0].marks[0].pieces
    assert (before[-1][0], after[0][0]) == pytest.approx((2, 3), abs=0.02)


def test_a_diagram_is_drawn_with_axes_labels_and_legend(strut):
    svg = ElementTree.fromstring(svg_of_chart(strut().diagrams[0], Language("de")))
    texts = {"".join(text.itertext()): text for text in svg.findall("{*}text")}
    assert {"Buckling", "l [m]", "F [kN]", "F = 2,5 kN", "Pinned"} <= set(texts)
    dot = svg.find("{*}circle")
    assert float(dot.get("cx")) == pytest.approx(float(texts["4"].get("x")))
    assert float(dot.get("cy")) < float(texts["100"].get("y")) < float(texts["400"].get("y"))


def test_dots_have_the_count_and_the_size_of_each_term(strut):
    row, ring = strut().sketch
    assert row.points == ((0, 0), (100, 0), (200, 0), (300, 0), (400, 0))
    assert row.diameters == (20, 12, 12, 12, 20)
    np.testing.assert_allclose(ring.points, [(300, 200), (200, 300), (100, 200), (200, 100)])
    circles = ElementTree.fromstring(svg_of([row], Language("en"))).findall("{*}circle")
    pitch = float(circles[1].get("cx")) - float(circles[0].get("cx"))
    assert [2 * float(circle.get("r")) / pitch for circle in circles[:2]] == pytest.approx([0.2, 0.12], rel=0.01)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("point: [l, F],", "point: [F, l],", "but m is needed"),
        ("[1 kN, 100 kN]", "[1 m, 100 kN]", "but kN is needed"),
        ("sweep: F, between: [1 kN, 100 kN]", "sweep: F", "This curve needs 'between'"),
        ("'fixed'\"", "'free'\"", "not an option"),
        ("count: 4, diameter: 10 mm", "count: 4", "This count needs 'diameter'"),
        ("count: 4,", "count: 4 mm,", "is needed"),
    ],
)
def test_faulty_figures(strut, old, new, words):
    with pytest.raises(RuleError, match=words):
        strut(old, new)
