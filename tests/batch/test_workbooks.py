"""What a workbook holds besides plain values, and tables that run over several sheets."""

import re
import zipfile

import openpyxl
import pytest
import xlsxwriter
from openpyxl.chart import BarChart, Reference

BENCHMARK = pytest.approx(12.84, abs=0.005)
RFEM = {"profile": "rfem"}
HEAD = [["Member\nNo.", "Location", None, "Forces [kN]", None], [None, "x [m]", None, "N", "Vz"]]


@pytest.fixture
def scripted(tmp_path):
    """A sheet from xlsxwriter. A cell is a value, or a formula and its stored value, or a number and its format."""

    def save(*rows, **far):
        with xlsxwriter.Workbook(tmp_path / "forces.xlsx") as book:
            sheet = book.add_worksheet()
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    if not isinstance(cell, tuple):
                        sheet.write(row, column, cell)
                    elif isinstance(cell[0], str):
                        sheet.write_formula(row, column, cell[0], None, cell[1])
                    else:
                        sheet.write_number(row, column, cell[0], book.add_format({"num_format": cell[1]}))
            for place, value in far.items():
                sheet.write(place, value)
        return tmp_path / "forces.xlsx"

    return save


def rewrite(path, part, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(name, change(xml) if name.endswith(part) else xml)
    return path


def test_a_formula_counts_only_if_it_was_calculated(batch, scripted, workbook):
    assert batch(workbook(a=[["V_Ed [kN]"], ["=1+1"]])).refused("'=1+1'", "never calculated")
    path = scripted(["V_Ed [kN]"], [("=343.25", 343.25)], [("=1-1", 0)])
    assert batch(path).refused("'=1-1'", "never calculated")
    as_saved = rewrite(path, "workbook.xml", lambda xml: xml.replace('fullCalcOnLoad="1"', ""))
    assert batch(as_saved).numbers() == [BENCHMARK, 0]


def test_a_formula_that_is_not_read_does_no_harm(batch, scripted):
    ran = batch(scripted(["member", "V_Ed [kN]", "x [m]"], ["A", 343.25, "=1<2"], ["Total", "=SUM(B2:B2)"]))
    assert (ran.numbers(), ran.column("x [m]")) == ([BENCHMARK], ["'=1<2"])


def test_an_error_makes_only_its_row_invalid(batch, scripted):
    path = scripted(["V_Ed [kN]"], [343.25], [("=1/0", "#DIV/0!")])
    ran = batch(rewrite(path, "sheet1.xml", lambda xml: xml.replace("#DIV/0!", "#SPILL!")))
    assert ran.numbers() == [BENCHMARK, None]
    assert "'#SPILL!'" in ran.rows[1]["message"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("title", "cell"),
    [
        ("rho_l [%]", (0.008, "0.0%")),
        ("rho_l [%]", (0.008, 10)),
        ("rho_l [%]", (0.8, '0.0" %"')),
        ("rho_l [%]", (0.8, r"0.0\%")),
        ("rho_l [‰]", (0.008, "0.0%")),
        ("rho_l", (0.008, "0.0%")),
    ],
)
def test_a_percentage_means_what_it_shows(batch, scripted, title, cell):
    ran = batch(scripted(["V_Ed [kN]", title], [50, cell], [50, "0.8 %"]), without=["A_sl"])
    # 0.1 * (1 + (200 / 450)^(1/2)) * (0.8 * 30)^(1/3) * 300 * 450 N
    assert ran.numbers("V_Rd_c [kN]") == [pytest.approx(64.90, abs=0.005)] * 2


def test_a_percentage_is_no_force(batch, scripted):
    assert batch(scripted(["V_Ed [kN]"], [(3.4325, "0%")], [343.25])).numbers() == [None, BENCHMARK]


def test_cells_are_mended_however_the_xml_is_written(batch, scripted, monkeypatch):
    def prefixed(xml):
        return re.sub(r"<(/?)(?=[a-z])", r"<\1x:", re.sub(r' r="\w+"', "", xml)).replace("xmlns=", "xmlns:x=")

    monkeypatch.setattr("clausewise.batch.read.xlsx._BLOCK_BYTES", 100)
    path = rewrite(scripted(["V_Ed [kN]", "rho_l [%]"], *[[50, (0.008, "0%")]] * 9), "sheet1.xml", prefixed)
    assert batch(path, without=["A_sl"]).numbers("rho_l [%]") == [0.8] * 9


@pytest.mark.slow
@pytest.mark.parametrize("place", ["XFD1", "XFD1048576", "Z1000000"])
def test_a_stray_cell_beside_the_table_is_left_out(batch, scripted, place):
    ran = batch(scripted(["V_Ed [kN]"], [343.25], **{place: "stray"}))
    assert ran.numbers() == [BENCHMARK]
    assert "far right of its table" in ran.said


@pytest.mark.slow
def test_a_sheet_with_too_many_cells_is_refused_only_if_it_is_read(batch, scripted, workbook):
    assert batch(scripted(["V_Ed [kN]", *range(29)], [1], A1000000=1)).refused(
        "30 columns", "row 1000000", "20 million"
    )
    book = openpyxl.load_workbook(path := workbook(Forces=[["V_Ed [kN]"], [343.25]], Notes=[list(range(30))]))
    book["Notes"]["A1000000"] = 1
    chart = BarChart()
    chart.add_data(Reference(book["Forces"], 1, 2))
    book.create_chartsheet("Chart").add_chart(chart)
    book.save(path)
    assert batch(path).numbers() == [BENCHMARK]


@pytest.mark.slow
def test_the_sheets_of_all_combinations_are_one_table(batch, workbook, small_batches):
    first = [*HEAD, [1, 0, None, 0, 10], [], ["Extremes", 0, "N", 0, 10]]
    reordered = [["Member\nNo.", "Location", None, "Forces [kN]", None, "Note"], [None, "x [m]", None, "Vz", "N"]]
    second = [["Title"], *reordered, [1, 0, "N", 10, 0, "a"], [None, 2, None, "343,25", 0]]
    reactions = [["Node", "Moments [kNm]", None], ["No.", "My", "Mz"], [1, 5, 5]]
    path = workbook(LC1=first, Reactions=reactions, Empty=HEAD, CO2=second)
    ran = batch(path, table=RFEM)
    assert ran.column("sheet") == ["LC1", "CO2", "CO2"]
    assert ran.column("Member No.") == ["1"] * 3
    assert ran.numbers() == [0, 0, BENCHMARK]
    assert "Rows 2 to 3 are the sheet 'CO2'." in ran.said
    assert "single load cases: 1." in ran.said
    assert "row 3, CO2, 1" in batch(path, "--row", 3, out=None, table=RFEM).said
    assert batch(ran.path, out="again.csv", table=RFEM).numbers()[-1] == BENCHMARK
    assert batch(path, out="all.parquet", table=RFEM).status == 0
    alone = batch(path, "--sheet", "LC1", table=RFEM)
    assert (alone.numbers(), "single load cases: 1." in alone.said) == ([0], True)
    assert batch(path, out="none.csv").refused("profile: rfem")


@pytest.mark.parametrize(
    "head", [[["Member\nNo.", "Location", None, "Forces [MN]"], HEAD[1]], [HEAD[0], [None, "x [m]", None, "N"]]]
)
def test_a_sheet_with_other_forces_is_neither_joined_nor_dropped(batch, workbook, head):
    path = workbook(CO1=[*HEAD, [1, 0, None, 0, 1]], CO2=[*head, [1, 0, None, 0, 1]])
    assert batch(path, table=RFEM).refused("'CO1' and 'CO2' differ", "--sheet")


def test_etabs_designs_its_beams_and_names_the_other_sheets(batch, workbook):
    names = ["Unique Name", "P [kN]", "V2 [kN]"]
    sheets = {"Element Forces - Columns": [names, [1, -900, 1]], "Element Forces - Beams": [names, [2, 0, 343.25]]}
    ran = batch(workbook(**sheets), table={"profile": "csi"})
    assert ran.numbers() == [BENCHMARK]
    assert "read only with --sheet: 'Element Forces - Columns'." in ran.said
