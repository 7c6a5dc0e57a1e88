import openpyxl
import polars as pl
import pytest

import clausewise
from support import cli

SECTION = {"concrete": "C30/37", "steel": "B500B", "b_w": "30 cm", "h": "60 cm", "c_nom": "30 mm"}
BARS = ("bars_bottom", "bars_top", "bars_stirrups")
LOADS = {"B1": [(200, 50), (-260, 120), (20, 280)], "B2": [(90, 40), (60, 70)], "B3": [(100, 100), (50, 2000)]}
# The rows of B1 do not follow one another.
ROWS = [("B1", 0), ("B1", 1), ("B2", 0), ("B2", 1), ("B3", 0), ("B3", 1), ("B1", 2)]
FORCES = "member,M_Ed [kNm],V_Ed [kN]\n" + "".join(f"{m},{LOADS[m][i][0]},{LOADS[m][i][1]}\n" for m, i in ROWS)


@pytest.fixture
def batch(write, tmp_path):
    def batch(*options, forces=FORCES, sections="", check="beam", inputs=None, table=None, out="out.csv"):
        inputs = SECTION | dict.fromkeys(BARS, "auto") if inputs is None else inputs
        case = write(
            "case.yaml", repr({"check": check, "annex": "EN", "inputs": inputs} | ({"table": table} if table else {}))
        )
        options += ("--sections", write("sections.csv", sections)) if sections else ()
        shown = cli("batch", case, write("forces.csv", forces), *options, *(("-o", tmp_path / out) if out else ()))
        written = out == "out.csv" and (tmp_path / out).exists()
        return shown, pl.read_csv(tmp_path / out, infer_schema=False).to_dicts() if written else None

    return batch


def as_a_member_file(write, member):
    loads = {f"L{n}": {"M_Ed": f"{m} kNm", "V_Ed": f"{v} kN"} for n, (m, v) in enumerate(LOADS[member])}
    case = {"check": "beam", "annex": "EN", "inputs": SECTION | dict.fromkeys(BARS, "auto"), "loads": loads}
    return clausewise.run_case(write("member.yaml", repr(case)))["L0"].chosen


@pytest.mark.slow
def test_each_row_shows_the_bars_that_its_member_gets_in_a_file_of_its_own(batch, write):
    _, rows = batch()
    for member in ("B1", "B2"):
        own = [{name: row[name] for name in BARS} for row in rows if row["member"] == member]
        assert own == [as_a_member_file(write, member)] * len(LOADS[member])


@pytest.mark.slow
def test_a_member_that_cannot_be_reinforced_does_not_stop_the_others(batch):
    shown, rows = batch()
    assert (shown.status, [row["status"] for row in rows]) == (1, ["ok"] * 4 + ["fails"] * 2 + ["ok"])
    assert [(row["bars_bottom"], row["to_provide"]) for row in rows[4:6]] == [(None, None)] * 2
    assert rows[4]["message"] == "No option passes in all rows of this member."
    assert "B3, row 6: No option passes in all rows of this member. shear.strut fails" in shown.out
    assert "Not verified: torsion, without T_Ed; cover" in shown.out


@pytest.mark.slow
def test_the_workbook_has_the_schedule_with_the_governing_row_of_each(batch, write, tmp_path):
    batch(out="out.xlsx")
    sheet = list(openpyxl.load_workbook(tmp_path / "out.xlsx")["schedule"].values)
    start = next(index for index, row in enumerate(sheet) if row[0] == "member")
    members = {row[0]: dict(zip(sheet[start], row, strict=True)) for row in sheet[start + 1 :]}
    chosen = as_a_member_file(write, "B1")
    assert {name: members["B1"][name] for name in BARS} == chosen
    assert [members["B1"][f"row of {name}"] for name in BARS] == [1, 2, 7]
    assert (members["B2"]["bars_top"], members["B2"]["row of bars_top"]) == ("2Ø10", None)
    typed = clausewise.run("beam", {**SECTION, **chosen, "M_Ed": "0 kNm", "V_Ed": "0 kN"}, "EN")
    assert members["B1"]["weight [kg/m]"] == pytest.approx(typed["weight"].m, abs=1e-3)
    assert [members["B3"][title] for title in (*BARS, "weight [kg/m]", "status")] == [None] * 4 + ["fails"]


@pytest.mark.slow
def test_row_traces_a_row_with_the_bars_of_its_member(batch, write):
    shown, _ = batch("--row", "7", out="")
    chosen = ", ".join(f"{name} = {text}" for name, text in as_a_member_file(write, "B1").items())
    assert (shown.status, f"Chosen: {chosen}." in shown.out) == (0, True)
    assert "No option passes" in batch("--row", "5", out="")[0].out


@pytest.mark.slow
def test_a_schedule_may_type_some_bars_and_leave_others_on_auto(batch, write):
    sections = "member;bars_top;bars_stirrups\nB1;auto;AUTO\nB2;3 x 16;Ø10/12,5\nB3;2Ø12;Ø8/200\n"
    _, rows = batch(sections=sections, inputs={**SECTION, "bars_bottom": "auto"})
    assert {name: rows[0][name] for name in BARS} == as_a_member_file(write, "B1")
    assert (rows[2]["bars_top"], rows[2]["bars_stirrups"], rows[2]["status"]) == ("3Ø16", "Ø10/125", "ok")


@pytest.mark.slow
def test_a_member_with_an_unreadable_row_gets_no_bars(batch):
    shown, rows = batch(forces=FORCES.replace("-260", "?"))
    assert (shown.status, [row["status"] for row in rows if row["member"] == "B1"]) == (2, ["invalid"] * 3)
    assert (rows[0]["bars_bottom"], rows[2]["status"]) == (None, "ok")
    assert "Another row of this member cannot be read" in rows[0]["message"]
    assert rows[1]["message"].startswith("M_Ed: ")


@pytest.mark.slow
def test_a_table_without_members_gets_one_choice_and_says_so(batch):
    shown, rows = batch(forces="M_Ed [kNm],V_Ed [kN]\n200,50\n20,50\n")
    assert rows[0]["bars_bottom"] == rows[1]["bars_bottom"]
    assert "one choice is made for all rows" in shown.out


@pytest.mark.slow
def test_cells_may_hold_bars_beside_plain_areas(batch):
    web = {"concrete": "C30/37", "steel": "B500B", "b_w": "30 cm", "h": "50 cm", "d": "45 cm"}
    forces = "V_Ed [kN];A_sl [cm^2];bars_stirrups\n90;4Ø20;Ø8/15\n90;12,566371;Ø8/150\n90;4Ø50;Ø8/150\n90;4Ø20;Ø8/50\n"
    _, rows = batch(forces=forces, check="shear", inputs=web)
    alone = clausewise.run("shear", {**web, "V_Ed": "90 kN", "A_sl": "4Ø20", "bars_stirrups": "Ø8/150"}, "EN")
    assert [float(row["V_Rd_c [kN]"]) for row in rows[:2]] == pytest.approx([alone["V_Rd_c"].m] * 2)
    assert [row["status"] for row in rows] == ["ok", "ok", "invalid", "invalid"]
    assert "between 5 and 40" in rows[2]["message"]
    assert "Add its unit" in rows[3]["message"]
    assert "4Ø20: 4 * pi" in batch("--row", "1", forces=forces, check="shear", inputs=web, out="")[0].out


@pytest.mark.slow
def test_an_exported_force_that_has_a_default_may_be_ignored(batch):
    forces = "Frame,Station,P,V2,V3,T,M2,M3\nText,m,KN,KN,KN,KN-m,KN-m,KN-m\n1,0,0,50,0,400,0,100\n"
    assert batch(forces=forces, table={"profile": "csi"})[0].status == 1
    shown, _ = batch(forces=forces, table={"profile": "csi", "ignore": ["T"]})
    assert (shown.status, "T_Ed keeps its default" in shown.out) == (0, True)
    assert batch(forces=forces, table={"profile": "csi", "ignore": ["V2"]})[0].refused("lists under 'ignore'")
