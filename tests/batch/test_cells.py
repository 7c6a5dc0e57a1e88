"""The fast path for plain numbers agrees with the one reader of quantities."""

import math
import random

import polars as pl
import pytest

from clausewise.batch.read.cells import Marks, Meaning, read_numbers
from clausewise.errors import Unreadable
from clausewise.plan.builder import plan_for
from clausewise.reading.numbers import read_number
from clausewise.reading.units import read_unit
from clausewise.values.inputs import read_value

ODD = ["", " ", "nan", "NaN", "inf", "-inf", "Infinity", "1e999", "1e61", "1e-70", "0x10", "1_000", "1d3", "1f", "--1"]
ODD += ["+.5", "5.", ",5", "-0", "1e", "e5", "1 2", "1 234", "1'234.5", "1.2.3", "1,2,3", "١", "(5)", "5-", "- 5", "."]


def cells():
    chance = random.Random(6)
    noise = ["".join(chance.choices("0123456789012345..,,-+e ", k=chance.randint(1, 7))) for _ in range(1500)]
    real = [f"{chance.uniform(-1, 1) * 10 ** chance.randint(-5, 9):.{chance.randint(0, 17)}g}" for _ in range(500)]
    return [*ODD, *noise, *real, *(cell.replace(".", ",") for cell in real)]


def by_the_reader(cell, clause, decimal):
    try:
        number = read_number(cell)
        value = read_value(f"{cell} kN", clause, commas=True).value
    except Unreadable:
        return math.nan
    if number.could_be_thousands and number.mark != decimal:
        return value * 1000 if decimal else math.nan
    return value


@pytest.mark.slow
@pytest.mark.parametrize("decimal", [".", ",", ""])
@pytest.mark.parametrize("sign", [1, -1])
def test_every_cell_is_read_as_the_reader_reads_it(decimal, sign):
    plan = plan_for("shear", "EN")
    clause, texts = plan.names["N_Ed"].label, cells()
    marks, meaning = Marks.of(decimal) if decimal else Marks(), Meaning(clause, plan.rules, read_unit("kN"), sign < 0)
    read = read_numbers(pl.Series(texts), marks)
    column = meaning.column(read, marks)
    for row, cell in enumerate(texts):
        expected = sign * by_the_reader(cell, clause, decimal)
        assert column.numbers[row] * column.scale == pytest.approx(expected, rel=1e-15, abs=0, nan_ok=True), cell
        assert (row in column.reasons) == math.isnan(expected), cell
        if row % 5 == 0 and not math.isnan(expected):
            traced = read_value(meaning.text(read, marks, row), clause).value
            assert traced == pytest.approx(expected, rel=1e-15, abs=0), cell


def test_a_word_keeps_its_meaning_in_a_reversed_column():
    plan = plan_for("shear", "EN")
    texts = pl.Series(["5 compression", "5 kN tension", "-5 tension", "5 kN", "-5 compression"])
    meaning = Meaning(plan.names["N_Ed"].label, plan.rules, read_unit("kN"), True)
    column = meaning.column(read_numbers(texts, Marks()), Marks())
    assert column.numbers[:4].tolist() == [-5000, 5000, 5000, -5000]
    assert "disagree" in column.reasons[4]
