"""The comparison and the plot."""

import re

import numpy as np
import pytest

import clausewise
from clausewise.members.calculating import calculate_file
from clausewise.page.draft import Draft
from clausewise.page.offer import OnOffer
from clausewise.page.plot import UTILISATION, Plot
from clausewise.report.figures.plot_area import number_axis, round_span
from support import RECTANGLE


def plot_of(wish, inputs=RECTANGLE, annexes=("DE",), check="shear"):
    parts = calculate_file(Draft(check, "DE", inputs).case()).parts
    return Plot(parts, (parts[0], None), annexes, wish)


@pytest.mark.slow
def test_the_comparison_shows_results_and_the_clauses_that_differ(get, query):
    page = get(query(view="annexes", **{"with": ["EN", "ES"]}))
    assert re.search(r"shear force 7\.\d+ cm²/m ?12\.84 cm²/m", page["comparison"])
    assert re.search(r"3\.1\.6\(1\) 1 ?0\.85", page["causes"])
    assert re.search(r"405 mm ?384 mm ?405 mm EN, ES 0\.9.d ?DE min", page["causes"])


@pytest.mark.slow
def test_the_comparison_says_how_the_later_edition_has_changed_a_rule(get, query):
    page = get(query(view="annexes", **{"with": ["EN-2023"]}))
    assert "A new model with its own factor" in page["causes"]


def test_stirrups_against_the_shear_force_pass_through_the_benchmarks():
    plot = plot_of({"y": "a_sw_req"}, annexes=("DE", "EN"))
    assert plot.x.name == "V_Ed"
    found = [np.interp(343.25, line.curve.x, line.curve.y) for line in plot.series]
    assert found == pytest.approx([12.84, 7.80], abs=0.005)


@pytest.mark.slow
def test_the_failing_range_starts_at_the_struts_limit(get, query):
    # The benchmark gives 734.4 kN. With the recommended values, 300 * 405 * 0.528 * 20 / 2 is 641.52 kN.
    text = get(query(view="plot"))["plot"]
    assert "EN OK 0 … 641 kN, provided that you place asw FAILS 642 … 1000 kN" in text
    assert "DE OK 0 … 734 kN, provided that you place asw FAILS 735 … 1000 kN" in text


@pytest.mark.slow
def test_a_range_that_is_refused_is_neither_drawn_nor_called_ok(get, query):
    wish = {"x": "d", "from": "40 cm", "to": "60 cm"}
    assert (
        "OK 400 … 499 mm, provided that you place asw refused 500 … 600 mm" in get(query(view="plot", **wish))["plot"]
    )
    curve = plot_of(wish).series[0].curve
    assert np.isnan(curve.y[curve.x >= 500]).all()


def test_zero_is_a_point_of_the_plot_and_not_a_rounding_error_beside_it():
    assert 0 in plot_of({"x": "N_Ed", "from": "-2000 kN", "to": "2000 kN"}).series[0].curve.x


def test_a_choice_is_plotted_by_its_options():
    plot = plot_of({"x": "concrete", "y": "f_cd"})
    heights = dict(zip(plot.grid.x.ticks.values(), plot.series[0].curve.y, strict=True))
    assert [heights["C30/37"], heights["C45/55"]] == pytest.approx([17, 25.5])


def test_decimal_commas_hold_when_the_value_that_shows_them_is_varied():
    plot = plot_of({"y": "a_sw_req"}, {**RECTANGLE, "V_Ed": "343,25 kN", "A_sl": "19,335 cm^2"})
    assert np.interp(343.25, plot.series[0].curve.x, plot.series[0].curve.y) == pytest.approx(12.84, abs=0.005)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("wish", "words"),
    [({"to": "9"}, "unit is missing"), ({"from": "2 MN"}, "must end above"), ({"to": "0 N"}, "above")],
)
def test_a_bad_range_is_refused_at_its_control(get, query, wish, words):
    page = get(query(view="plot", **wish))
    assert words in page["to-messages"]
    assert "plot" not in page


@pytest.mark.slow
def test_an_annex_without_the_value_says_so(get, query):
    assert "EN V_Rd_cc: This annex has no such value." in get(query(view="plot", y="V_Rd_cc"))["plot"]


@pytest.mark.slow
@pytest.mark.parametrize("check", OnOffer().checks)
def test_every_input_can_be_the_x_axis(check):
    inputs = OnOffer().start(check, "DE").inputs
    # Each point of a column's curve is a search inside a search.
    for node in plot_of({}, inputs, check=check).inputs[:: 6 if check == "column" else 1]:
        plot = plot_of({"x": node.name, "y": UTILISATION}, inputs, check=check)
        (line,) = plot.series
        assert line.faults or len(line.curve.x) >= 2
        assert plot.grid.y.low <= 0 < 1 <= plot.grid.y.high


@pytest.mark.parametrize(
    ("ends", "ticks"),
    [((0, 858), "0 200 400 600 800 1000"), ((-0.13, 0.21), "-0.2 -0.1 0 0.1 0.2 0.3"), ((0, 0), "0 0.2 0.4 0.6 0.8 1")],
)
def test_ticks_are_round(ends, ticks):
    assert " ".join(number_axis(*round_span(*ends)).ticks.values()) == ticks


@pytest.mark.slow
def test_inputs_that_go_together_vary_in_proportion(get, query):
    inputs = {**RECTANGLE, "V_Ed": "400 kN", "V_Ed_red": "300 kN"}
    curve = plot_of({"y": "a_sw_req", "to": "600 kN"}, inputs).series[0].curve
    single = clausewise.run("shear", {**inputs, "V_Ed": "500 kN", "V_Ed_red": "375 kN"}, "DE")
    assert np.interp(500, curve.x, curve.y) == pytest.approx(single["a_sw_req"].m)
    assert "these vary too: V_Ed_red" in get(query(inputs, view="plot"))["plot"]


def test_typed_bars_hold_in_the_plot_and_are_no_axis():
    inputs = {**RECTANGLE, "V_Ed": "343,25 kN", "bars_stirrups": "Ø12/12,5"}
    plot = plot_of({"x": "bars_stirrups", "y": UTILISATION}, inputs)
    assert plot.x.name == "V_Ed"
    curve = plot.series[0].curve
    assert np.interp(343.25, curve.x, curve.y) == pytest.approx(12.84 / (2 * np.pi * 0.6**2 / 0.125), abs=0.001)


@pytest.mark.slow
def test_no_view_offers_the_ratio_to_a_limit_as_a_utilisation(get):
    start = OnOffer().start("bending", "DE")
    plot = plot_of({"y": UTILISATION, "to": "100 kNm"}, start.inputs, check="bending")
    assert plot.series[0].curve.y[0] == 0  # though the least steel is some share of the greatest
    assert "greatest_steel" not in [node.name for node in plot.further]
    page = get(start.address(view="annexes")[1:])
    assert page["brief"].startswith("OK, provided that you place As,req,bottom =")
    assert re.search(r"Verdict OK [\d.]+ provided that you place", page["comparison"])
