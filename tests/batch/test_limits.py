"""Memory goes by cells, so no batch may hold many, whatever the shape of the table."""

import polars as pl
import pytest

from clausewise.batch.design.matched import MatchedTable
from clausewise.case import case_text, parse_case
from support import RECTANGLE


def wide(columns):
    return ";".join(["note", "V_Ed [kN]", *(f"extra {number}" for number in range(columns - 2))]) + "\n"


def shapes(path):
    matched = MatchedTable(parse_case(case_text("shear", "DE", RECTANGLE).encode(), "case"), path, None, None, None)
    return [frame.shape for frame, _ in matched.table.batches()]


def test_trailing_separators_take_no_room(tmp_path):
    (path := tmp_path / "a.csv").write_text("member;V_Ed [kN]" + ";" * 2000 + "\n" + "1;1\n" * 30_000, encoding="utf-8")
    rows, columns = zip(*shapes(path), strict=True)
    assert sum(rows) == 30_000
    assert max(columns) < 20


def test_a_value_far_right_of_the_header_is_not_lost(batch, monkeypatch):
    monkeypatch.setattr("clausewise.batch.read.delimited.HEAD_ROWS", 2)
    ran = batch("member;V_Ed [kN]" + ";" * 99 + "\nA;1\nB;1" + ";" * 50 + "7\n")
    assert ran.column("status") == ["ok", "invalid"]
    assert ran.invalid_because("more cells than the header")


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["csv", "parquet"])
def test_a_wide_table_comes_in_shorter_batches(tmp_path, monkeypatch, suffix):
    for module in ("grid", "delimited"):
        monkeypatch.setattr(f"clausewise.batch.read.{module}.BATCH_CELLS", 400)
    (tmp_path / "a.csv").write_text(wide(40) + 'a;1\n"two\nlines";2\n' * 25, encoding="utf-8")
    pl.read_csv(tmp_path / "a.csv", separator=";").write_parquet(tmp_path / "a.parquet")
    rows = [height for height, _ in shapes(tmp_path / f"a.{suffix}")]
    assert (sum(rows), max(rows) <= 10) == (50, True)


@pytest.mark.slow
def test_too_many_columns_are_refused(batch):
    assert batch(wide(2001) + "a;1\n").refused("limit of 2000 columns")


@pytest.mark.slow
def test_short_rows_under_a_wide_header_are_refused(batch):
    assert batch(wide(1000) + "a;1\n" * 30_000).refused("1000 columns wide", "20 million cells")


def test_a_schedule_has_a_limit(batch, monkeypatch):
    monkeypatch.setattr("clausewise.batch.match.member_inputs.MAX_CELLS", 3)
    assert batch("member,V_Ed [kN]\nA,1\n", sections="member,b_w [cm]\nA,30\nB,30\n").refused(
        "schedule passes the limit"
    )
