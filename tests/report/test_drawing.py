import re
from xml.etree import ElementTree

import pytest

from clausewise.case import read_case
from clausewise.report.figures.sketch import svg_of
from clausewise.report.language import Language
from clausewise.trace.sketch import DrawnShape
from support import EXAMPLES


def drawn(name, lang="en"):
    sketch = read_case(EXAMPLES / "benchmarks" / f"{name}.yaml").calculate().sketch
    return ElementTree.fromstring(svg_of(sketch, Language(lang)))


def captions(svg):
    """Where each text stands."""
    return {
        "".join(text.itertext()): tuple(map(float, re.findall(r"-?[\d.]+", text.get("transform"))[:2]))
        for text in svg.findall("{*}text")
    }


def test_a_t_is_drawn_to_scale():
    figures = list(map(float, re.findall(r"[\d.]+", drawn("t-beam-flange").find("{*}path").get("d"))))
    figures[1::2] = [y - figures[1] for y in figures[1::2]]
    scale = max(figures[::2]) / 1750
    corners = [0, 0, 1750, 0, 1750, 150, 1075, 150, 1075, 750, 675, 750, 675, 150, 0, 150]
    assert [figure / scale for figure in figures] == pytest.approx(corners, abs=0.2)


def test_dimensions_stack_outside_in_the_order_given():
    places = captions(drawn("t-beam-flange"))
    assert places["beff = 1750 mm"][1] < places["beff,i = 675 mm"][1] < 0
    assert places["h = 750 mm"][0] < places["hf = 150 mm"][0] < 0


def test_a_label_stands_clear_of_the_dimensions_and_has_the_decimal_mark():
    places = captions(drawn("rectangle-shear-de", "de"))
    assert places["z = 384 mm"][0] < places["d = 450 mm"][0] < places["Asl = 19,34 cm²"][0]


def test_nothing_is_drawn_of_shapes_without_a_size():
    assert svg_of([], Language("en")) == svg_of([DrawnShape("line", "solid", ((1, 1), (1, 1)))], Language("en")) == ""
    assert "<path" in svg_of([DrawnShape("line", "solid", ((0, 1), (5, 1)))], Language("en"))
