"""On the page, a part takes values from other parts."""

from urllib.parse import parse_qsl, urlencode

import numpy as np
import pytest
import yaml

from clausewise.members.calculating import calculate_file
from clausewise.page.draft import draft_from_address, draft_from_file
from clausewise.page.plot import Plot

FILE = """
annex: EN
inputs: {concrete: C30/37, steel: B500B, l_1: 7.5 m}
parts:
  'Width, "1"':
    check: flange_width
    inputs: {position: end_span, b_w: 30 cm, b_1: 2.35 m, b_2: 2.35 m}
  Web:
    check: shear
    inputs: {b_w: {from: 'Width, "1"', take: b_eff}, h: 60 cm, d: 50 cm, A_sl: 10 cm^2, V_Ed: 3000 kN}
"""
DRAFT = draft_from_file(FILE.encode(), "")
B_W = "part.2.inputs.b_w"


@pytest.fixture
def web(get):
    fields = dict(parse_qsl(DRAFT.address(at="part.2.")[2:]))
    return lambda changes=(): get("?" + urlencode({**fields, **dict(changes)}))


def test_a_reference_is_saved_as_it_was_opened():
    assert yaml.safe_load(draft_from_address(DRAFT.address()).saved())["parts"] == yaml.safe_load(FILE)["parts"]


@pytest.mark.slow
def test_the_field_holds_the_reference_and_shows_what_it_comes_to(web):
    page = web()
    assert yaml.safe_load(page.attributes["field-b_w"]["value"]) == {"from": 'Width, "1"', "take": "b_eff"}
    assert page["field-b_w-messages"].startswith("""2515 mm (b_eff from 'Width, "1"')""")
    assert "b_eff from 'Width" in page["section-inputs"]
    assert web({"inputs.l_1": "5 m", "lang": "de"})["field-b_w-messages"].startswith("2000 mm (b_eff aus")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({B_W: "{from: Web, take: d}"}, "in a circle"),
        ({B_W: "{from: Web"}, "does not name a value of another part"),
        ({"part.1.name": "Flange"}, "There is no part"),
        ({"part.1.inputs.b_1": "2.35"}, "which is refused"),
    ],
)
def test_a_fault_stands_at_its_field(web, changes, reason):
    page = web(changes)
    assert (reason in page["field-b_w-messages"], page["brief"].startswith("No result")) == (True, True)


def test_a_plot_varies_the_source_too():
    parts = calculate_file(DRAFT.case()).parts
    wish = {"x": "l_1", "from": "1 m", "to": "5 m"}
    plot = Plot(parts, (parts[0], None), ["EN"], wish, [(parts[1], None)])
    curve = plot.series[0].curve
    # At 45° the strut carries b_w z nu_1 f_cd / 2, and b_w is 0.3 m + 0.34 l_1.
    least = (3000e3 * 2 / (450 * 0.528 * 20) - 300) / 340
    assert (curve.status == np.where(curve.x < least, "fails", "ok")).all()


def test_a_plot_takes_each_annexs_own_value(write):
    annex = write("XX.yaml", "annex: XX\nextends: EN\noverride:\n  flange_width.b_eff: {formula: 4 * b_w}\n")
    parts = calculate_file(DRAFT.case()).parts
    plot = Plot(parts, (parts[1], None), ["EN", annex], {"x": "V_Ed", "y": "*", "from": "1 kN", "to": "7000 kN"})
    limits = [one.curve.x[one.curve.status == "ok"].max() for one in plot.series]
    assert limits == pytest.approx([width * 450 * 0.528 * 20 / 2e3 for width in (2515, 1200)], rel=1e-3)
