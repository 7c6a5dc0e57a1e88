"""A check that needs both ends of a member in one row."""

import pytest

import clausewise
from support import EXAMPLES, RECTANGLE, cli

TABLES = EXAMPLES / "tables"
COLUMN = {
    "concrete": "C30/37", "steel": "B500B", "b": "300 mm", "h": "400 mm", "d_1": "50 mm", "layout": "corners",
    "bracing": "braced", "l_0": "6 m", "phi_ef": "1",
}  # fmt: skip


@pytest.fixture
def columns(batch):
    def run(forces, **case):
        return batch(
            forces, inputs=COLUMN, without=RECTANGLE.keys() - COLUMN.keys(), check="column", annex="EN", **case
        )

    return run


@pytest.mark.slow
def test_the_end_moments_come_from_columns_of_the_table(columns):
    ran = columns(
        "member,N_Ed [kN],top [kNm],foot [kNm]\nC1,-1500,120,120\nC1,-1500,120,-120\nC2,-1500,600,0\nC3,50,0,0\n",
        table={"columns": {"M_02y": "top", "M_01y": "foot"}},
    )
    forces = {"N_Ed": "-1500 kN", "M_02y": "120 kNm"}
    alone = [clausewise.run("column", {**COLUMN, **forces, "M_01y": f"{M} kNm"}, "EN") for M in (120, -120)]
    assert ran.column("status") == ["ok", "ok", "fails", "invalid"]
    assert ran.invalid_because("N_Ed: A column needs a compression")
    assert ran.numbers("A_s [cm^2]")[:2] == pytest.approx([result["A_s"].m_as("cm^2") for result in alone], rel=1e-3)
    assert ran.numbers("A_s [cm^2]")[2:] == [None, None]


@pytest.mark.parametrize("table", [{"table": {"profile": "rfem"}}, {}])
def test_an_export_by_stations_is_refused_with_the_reason(columns, table):
    columns(TABLES / "rfem.csv", **table).refused("one station of a member in each row", "at both of its ends together")


def test_the_example_table_runs(tmp_path):
    done = cli("batch", TABLES / "columns.yaml", TABLES / "columns.csv", "-o", tmp_path / "out.csv")
    assert (done.status, done.err) == (0, "")
    assert len((tmp_path / "out.csv").read_text(encoding="utf-8").splitlines()) == 7
