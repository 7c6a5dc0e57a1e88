"""An example whose figures come from no publication says how they were made, and they are made again here."""

import re

import pytest
import yaml

from checks.reference.examples import CALCULATIONS, read
from support import CASES, FILES, MEMBERS

OUR_OWN = re.compile(r"(?i)our own|not published|no publication|computed separately|changed to")
HOW = re.compile(r"(?m)^# How the figures are made: \S.{15}")


def tree_of(path):
    return yaml.load(path.read_bytes(), yaml.CBaseLoader)


COMPUTED = [path for path in CASES if OUR_OWN.search(tree_of(path).get("source", ""))]


def test_every_example_has_a_source():
    assert [path.name for path in FILES if not tree_of(path).get("source")] == []


def test_each_calculation_has_its_example():
    assert sorted(CALCULATIONS) == sorted(path.stem for path in COMPUTED)


@pytest.mark.parametrize("member", MEMBERS, ids=lambda path: path.stem)
def test_a_member_has_the_arithmetic_beside_each_figure_that_it_expects(member):
    lines = [line for line in member.read_text(encoding="utf-8").splitlines() if "expect:" in line]
    assert lines
    assert [line for line in lines if not re.search(r"expect: \{status: \w+\}$|\}  # \d", line)] == []


@pytest.mark.parametrize("path", COMPUTED, ids=lambda path: path.stem)
def test_a_computed_example_says_how_its_figures_are_made(path):
    assert HOW.search(path.read_text(encoding="utf-8"))


@pytest.mark.slow
@pytest.mark.parametrize("path", COMPUTED, ids=lambda path: path.stem)
def test_a_separate_calculation_gives_its_figures(path):
    tree = tree_of(path)
    found = CALCULATIONS[path.stem]({name: read(text) for name, text in tree["inputs"].items()}, tree["annex"])
    for name, text in tree["expect"].items():
        figure = read(text)
        assert found[name] == (figure if figure == text else pytest.approx(figure, rel=read(tree["tolerance"]))), name
