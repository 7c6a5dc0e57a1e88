"""An example whose figures come from no publication says how they were made, and they are made again here."""

import re

import pytest
import yaml

from checks.reference.examples import CALCULATIONS, read
from support import CASES, FILES

OUR_OWN = re.compile(r"(?i)our own|not published|no publication|computed separately|changed to")
HOW = re.compile(r"(?m)^# How the figures are made: \S.{15}")


def tree_of(path):
    return yaml.load(path.read_bytes(), yaml.CBaseLoader)


COMPUTED = [path for path in FILES if OUR_OWN.search(tree_of(path).get("source", ""))]
SECTIONS = [path for path in COMPUTED if path in CASES and path.parent.name != "members"]


def test_every_example_has_a_source():
    assert [path.name for path in FILES if not tree_of(path).get("source")] == []


def test_each_calculation_has_its_example():
    assert sorted(CALCULATIONS) == sorted(path.stem for path in SECTIONS)


@pytest.mark.parametrize("path", SECTIONS, ids=lambda path: path.stem)
def test_a_computed_example_says_how_its_figures_are_made(path):
    assert HOW.search(path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("path", SECTIONS, ids=lambda path: path.stem)
def test_a_separate_calculation_gives_its_figures(path):
    tree = tree_of(path)
    found = CALCULATIONS[path.stem]({name: read(text) for name, text in tree["inputs"].items()}, tree["annex"])
    for name, text in tree["expect"].items():
        figure = read(text)
        assert found[name] == (figure if figure == text else pytest.approx(figure, rel=read(tree["tolerance"]))), name
