"""Small tables in the shapes of real exports, each of which is easy to misread.

The strut carries 300 * 495 * 0.528 * 20 / (2.5 + 0.4) N = 540.7 kN at its flattest, and 784.1 kN at 45 degrees.
"""

from pathlib import Path

import pytest

import clausewise
from clausewise.batch import run_batch
from clausewise.case import parse_case

SMALL = Path(__file__).with_name("small")
RFEM, CSI = "profile: rfem", "profile: csi"


@pytest.fixture
def design(tmp_path):
    def run(name, table="", check="shear"):
        case = (SMALL / f"{check}.yaml").read_text(encoding="utf-8") + (table and f"table: {{{table}}}\n")
        return run_batch(parse_case(case.encode(), "case"), SMALL / name, tmp_path / "out.csv")

    return run


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "table", "rows", "utilisations"),
    [
        ("rfem-uv.csv", RFEM, 5, {"1": 0.39, "2": 1.08}),
        ("rfem-by-section.csv", RFEM, 4, {"1": 0.74, "2": 0.06}),
        ("rfem-french.csv", RFEM, 3, {"1": 0.46, "2": 0.09}),
        ("rfem-sheets.xlsx", RFEM, 6, {"1": 0.74}),
        ("unit-in-name.csv", "member: Beam, columns: {V_Ed: Fy kip}", 5, {"1": 0.45, "2": 1.13, "3": 0.07}),
        ("blank-members.csv", "member: Beam, columns: {V_Ed: Fy}", 8, {"1": 0.48, "2": 0.78}),
        ("spandrels.csv", CSI, 5, {"S1": 0.26, "S2": 0.63, "S3": 0.11}),
        ("sap-print.txt", CSI, 5, {"1": 0.28, "2": 0.50}),
        ("stray-cell.xlsx", "", 1, {"B1": 0.37}),
        ("spill.xlsx", "", 2, {"B1": 0.18, "B2": 1.15}),
    ],
)
def test_each_members_greatest_utilisation(design, name, table, rows, utilisations):
    summary = design(name, table)
    assert (sum(summary.counts.values()), summary.counts["invalid"]) == (rows, 0)
    assert {g.member: round(g.utilisation, 2) for g in summary.governing()} == utilisations
    assert [g.status == "fails" for g in summary.governing()] == [u > 1 for u in utilisations.values()]


def test_the_forces_about_the_other_axis_are_named(design):
    assert "not zero: 'V_y / V_u [kN]', 'M_y / M_u [kNm]', 'M_z / M_v [kNm]'." in " ".join(
        design("rfem-uv.csv", RFEM).warnings
    )


def test_mode_shapes_and_load_cases_get_a_warning(design):
    modes, cases = design("modes.csv", CSI).warnings
    assert "mode shapes, whose forces have no scale: 3." in modes
    assert "single load cases: 2." in cases


def test_beams_with_some_axial_force_are_designed(design):
    summary = design("slight-tension.csv", CSI, "bending")
    assert summary.counts == {"ok": 7, "fails": 0, "invalid": 0}
    assert summary.governing()[0].largest["A_s_req_bottom [cm^2]"] == pytest.approx(7.96, abs=0.005)


def test_a_column_that_only_looks_like_an_input(design):
    with pytest.raises(clausewise.InputError, match="table: ignore:"):
        design("lookalike.csv", "profile: robot", "bending")
    assert design("lookalike.csv", "profile: robot, ignore: [HF (cm)]", "bending").counts["ok"] == 5


def test_a_formula_that_was_never_calculated(design):
    with pytest.raises(clausewise.InputError, match=r"'=1\.35\*B2' .* a script wrote it, and stored 0"):
        design("uncalculated.xlsx")


def test_a_percentage_is_read_as_it_is_shown(design):
    # 0.12 * (1 + (200 / 220)^(1/2)) * (0.8 * 30)^(1/3)
    (member,) = design("percent.xlsx", check="punching").governing()
    assert member.results["v_Rd_c [MPa]"] == pytest.approx(0.6762, abs=5e-5)
