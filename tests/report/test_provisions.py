"""The words of a provision cite figures by name."""

import pytest

from clausewise.case import read_case
from clausewise.members.member import Member
from clausewise.report.content.member import compose
from clausewise.report.language import Language, read_date
from clausewise.report.maths.boxes import plain_text
from support import cli

TIE = """
module: tie
title: Tie
check: {results: [A]}
inputs:
  F: {title: Force, unit: kN}
  s: {title: Spacing, unit: mm}
  t: {title: Never read, unit: mm}
clauses:
  reach: {title: Reach, formula: 4 * s, unit: mm}
  A:
    title: Steel
    formula: F / (400 MPa) * reach / (1 m)
    unit: mm^2
    provide: "WORDS"
"""
WORDS = "out to {reach}, at most {s} apart, clear of {t}"


@pytest.fixture
def tie(write):
    def tie(words=WORDS):
        write("tie.yaml", TIE.replace("WORDS", words))
        write("mine.yaml", "annex: mine\nextends: EN\nclauses: [tie.yaml]")
        return write("case.yaml", "check: tie\nannex: ./mine.yaml\ninputs: {F: 100 kN, s: 250 mm}")

    return tie


def said(*args):
    shown = cli(*args)
    return " ".join((shown.out + shown.err).split())


def test_each_cited_value_gets_its_figure_if_it_has_one(tie):
    assert "place A = 250 mm² out to reach = 1000 mm, at most s = 250 mm apart, clear of t " in said("run", tie())


def test_a_translation_cites_in_its_own_order(tie):
    german = Language("de")
    german.texts[WORDS] = "im Abstand {s} bis {reach}"
    text = compose(Member.of(read_case(tie()).calculate()), german, read_date(None)).verdict.text
    words = "".join(piece if isinstance(piece, str) else plain_text(piece) for piece in text)
    assert "".join(words.split()).endswith("imAbstands=250mmbisreach=1000mm.")


def test_a_table_names_the_cited_values_without_figures(tie, write, tmp_path):
    shown = said("batch", tie(), write("forces.csv", "F [kN]\n100\n"), "-o", tmp_path / "out.csv")
    assert "place A out to reach, at most s apart, clear of t " in shown


@pytest.mark.slow
def test_an_unknown_name_is_a_fault_of_the_file(tie):
    assert "tie.yaml:10: tie.A: Unknown name 'raech'. Did you mean reach?" in said("run", tie("out to {raech}"))


def test_older_words_that_end_in_a_bare_name_still_cite_it(tie):
    assert "place A = 250 mm² s apart, out to reach = 1000 mm " in said("run", tie("s apart, out to reach"))
