"""However a table was saved, it gives what the clean one gives."""

import polars as pl
import pytest

# SOFiSTiK's benchmark DCE-EN6 under the German annex, for 343.25 kN
BENCHMARK = pytest.approx(12.84, abs=0.005)
CLEAN = "member,N_Ed [kN],V_Ed [kN]\n007,0,343.25\n1.10,-1250.5,400\nSüd,20,-90.125\n"
GERMAN = "member;N_Ed [kN];V_Ed [kN]\n007;0;343,25\n1.10;-1.250,5;400\nSüd;20;-90,125\n"
HEAD, BODY = CLEAN.split("\n", 1)

SAME = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-le"),
    "cp1252": CLEAN.encode("cp1252"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip(),
    "end of file mark": CLEAN + "\x1a",
    "nul": CLEAN.replace("007", "007\0"),
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", "|"),
    "semicolons with points": CLEAN.replace(",", ";"),
    "decimal commas": GERMAN,
    "spaces between thousands": GERMAN.replace("1.250", "1\u00a0250"),
    "quoted decimal commas": '"' + GERMAN.replace(";", '","').replace("\n", '"\n"')[:-1],
    "thousands commas": CLEAN.replace("-1250.5", '"-1,250.5"'),
    "sep line": "sep=;\n" + GERMAN,
    "titles": 'Forces (kN)\nProject:,"Tower, east"\nconcrete,C50/60\n\n' + CLEAN,
    "blank rows": CLEAN.replace("\n", "\n\n,,\n  \n"),
    "unit row": "member,N_Ed,V_Ed\n,kN,kN\n" + BODY,
    "unit row in brackets": "member,N_Ed,V_Ed\n[-],[kN],(kN)\n" + BODY,
    "unit row that adds nothing": f"{HEAD}\n,-,-\n{BODY}",
    "group row": "member,Forces [kN],\n,N_Ed,V_Ed\n" + BODY,
    "line break in the header": CLEAN.replace("V_Ed [kN]", '"V_Ed\n[kN]"'),
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "trailing separators in the data": HEAD + "\n" + BODY.replace("\n", ",\n"),
    "thousands of trailing separators": GERMAN.replace("\n", ";" * 2500 + "\n"),
    "thousands of separators after the header": HEAD + "," * 2500 + "\n" + BODY,
    "empty first column": "".join(f",{line}\n" for line in CLEAN.splitlines()),
    "repeated header": CLEAN.replace("Süd", f"{HEAD}\nSüd"),
    "total and comment": CLEAN + "Total,-1230.5,653.125\n# the end\n",
    "total after an empty column": "".join(f",{line}\n" for line in (CLEAN + "Total,1,2").splitlines()),
    "padded numbers": CLEAN.replace("343.25", " 343.25 "),
    "typographic minus": CLEAN.replace("-", "−"),
    "exponent": CLEAN.replace("343.25", "3.4325E+02"),
    "units in cells": CLEAN.replace("343.25", "0.34325 MN").replace("-1250.5", "1250.5 compression"),
}


def assert_same(ran, clean):
    assert ran.status == clean.status, ran.said
    assert list(ran.rows[0]) == list(clean.rows[0])
    assert ran.column("member") == ["007", "1.10", "Süd"]
    assert ran.numbers()[0] == BENCHMARK
    for title in ("V_Rd_c [kN]", "a_sw [cm^2/m]", "utilisation"):
        assert ran.numbers(title) == pytest.approx(clean.numbers(title), rel=1e-12)


@pytest.mark.slow
@pytest.mark.parametrize("content", SAME.values(), ids=SAME)
def test_text_gives_the_same_as_the_clean_file(batch, content):
    assert_same(batch(content), batch(CLEAN, out="clean.csv"))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["decimal commas", "blank rows", "utf-16", "repeated header", "quoted decimal commas"])
def test_batches_do_not_show(batch, name, small_batches):
    assert_same(batch(SAME[name]), batch(CLEAN, out="clean.csv"))


@pytest.mark.slow
def test_workbook_with_titles_units_and_numbers_as_text(batch, workbook, small_batches):
    rows = [["Forces"], [], [None, "member", "N_Ed", "V_Ed"], [None, None, "kN", "kN"], [None, "007", 0, "343,25"], []]
    rows += [[None, "1.10", "-1.250,5", 400], [None, "Süd", 20, -90.125]]
    assert_same(batch(workbook(Notes=[["Nothing here"]], Forces=rows)), batch(CLEAN, out="clean.csv"))


@pytest.mark.parametrize("kind", [pl.Float64, pl.Float32, pl.Decimal(12, 3), pl.String])
def test_parquet(batch, tmp_path, kind, small_batches):
    frame = pl.read_csv(CLEAN.encode(), infer_schema=False).with_columns(pl.nth(1, 2).cast(kind))
    frame.write_parquet(path := tmp_path / "a[1].parquet")
    assert_same(batch(path), batch(CLEAN, out="clean.csv"))


def test_a_workbooks_numbers_are_exact_and_say_nothing_of_its_texts(batch, workbook):
    ran = batch(workbook(a=[["id", "V_Ed [MN]"], *enumerate([1.5e-12, 0.25, "1,234", True, "#DIV/0!", 0.34325])]))
    assert ran.column("status") == ["ok", "ok", "invalid", "invalid", "invalid", "ok"]
    assert float(ran.rows[0]["V_Ed [MN]"]) == 1.5e-12
    assert "--decimal-mark" in ran.rows[2]["message"]


def test_one_of_several_sheets_must_be_chosen(batch, workbook):
    path = workbook(CO1=[["V_Ed [kN]"], [10]], CO2=[["V_Ed [kN]"], [343.25]])
    assert batch(path).refused("'CO1', 'CO2'", "--sheet")
    assert batch(path, "--sheet", "CO3").refused("no sheet 'CO3'")
    assert batch(CLEAN, "--sheet", "CO1").refused("not a workbook")
    assert batch(path, "--sheet", "co2").numbers() == [BENCHMARK]


def test_skipped_rows_are_counted_by_reason(batch):
    ran = batch(f"Title\n{CLEAN}\n\n{CLEAN}Total,1,2\n")
    assert "Skipped: 1 above the header, 2 blank, 1 repeated header, 1 total" in ran.said
    assert len(ran.rows) == 6


@pytest.mark.parametrize("second", ["member,N_Ed [kN],V_Ed [MN]", "member,V_Ed [kN],N_Ed [kN]", ",MN,MN"])
def test_a_second_header_that_differs_is_refused(batch, second):
    assert batch(f"{CLEAN}{second}\nB,0,0.3\n").refused("A second header")


def test_a_stray_word_is_no_second_header(batch):
    assert batch("member,x [m],V_Ed [kN]\nA,0,343.25\nA,1,x\n").numbers() == [BENCHMARK, None]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1,234", "2,5"], [1.234, 2.5]),
        (["1.234", "2,5"], [1234, 2.5]),
        (["1,234", "2.5"], [1234, 2.5]),
        (["1.234", "0.125"], [1.234, 0.125]),
        (["1.234", "1.000.000"], [1234, 1e6]),
        (["1,234", "1234,567"], [1.234, 1234.567]),
        (["1.234E+03", "2500"], [1234, 2500]),
    ],
)
def test_the_last_row_settles_the_decimal_mark_of_the_first(batch, cells, expected, small_batches):
    filler = "B;7\n" * 12
    ran = batch(f"member;V_Ed [N]\nA;{cells[0]}\n{filler}C;{cells[1]}\n")
    assert ran.numbers("V_Ed [N]")[::13] == expected
    clean = batch(f"V_Ed [N]\n{expected[0]}\n{expected[1]}\n", out="clean.csv")
    assert ran.numbers("utilisation")[::13] == clean.numbers("utilisation")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("at", "separator", "x"),
    [(0, ",", "1"), (1, ",", "0.5"), (60, ",", "1"), (60, ",", "0.5"), (60, ";", "1"), (0, "\t", "0.5")],
)
def test_points_between_thousands_tell_wherever_they_stand(batch, small_batches, separator, x, at):
    rows = [f"A,{x},343.250"] * 60
    rows.insert(at, "B,1,1.250.000")
    table = "\n".join(["member,x [m],V_Ed [N]", *rows]).replace(",", separator)
    ran = batch(table)
    assert ran.numbers("V_Ed [N]") == [343250] * at + [1250000] + [343250] * (60 - at)
    assert ran.numbers()[2] == BENCHMARK
    assert "12.84" in batch(table, "--row", 3, out=None).out


@pytest.mark.slow
@pytest.mark.parametrize("at", [0, 59, 120])
def test_marks_that_contradict_each_other_do_so_wherever_they_stand(batch, at):
    rows = [f"A,{number}.5" for number in range(120)]
    rows.insert(at, "B,1.250.000")
    ran = batch("\n".join(["member,V_Ed [N]", "C,343.250", *rows]))
    assert ran.column("status") == ["invalid", *["ok"] * at, "fails", *["ok"] * (120 - at)]
    assert ran.invalid_because("'343.250' is ambiguous")


def test_the_option_settles_only_what_is_in_doubt(batch):
    ran = batch("member;V_Ed [kN]\nA;343.250\nB;12.5\n", "--decimal-mark", "comma")
    assert ran.numbers("V_Ed [kN]") == [343.25, 12.5]
    assert "another decimal mark than --decimal-mark" in ran.said
    assert batch("member,V_Ed [N]\nA,343.250\n", "--decimal-mark", "comma").numbers() == [BENCHMARK]


def test_another_column_settles_the_mark_but_an_identifier_does_not(batch):
    assert batch("member;x [m];V_Ed [kN]\nA;0,5;343,250\n").numbers() == [BENCHMARK]
    assert batch("member;V_Ed [kN]\n1.10;343,250\n").invalid_because("'343,250' is ambiguous")


@pytest.mark.slow
@pytest.mark.parametrize(("cell", "mark"), [("343,250", "comma"), ("343.250", "point")])
def test_a_mark_in_doubt_names_the_option_that_settles_it(batch, cell, mark):
    table = f"member;V_Ed [kN]\nA;{cell}\n"
    ran = batch(table)
    assert (ran.status, ran.numbers()) == (2, [None])
    assert "--decimal-mark" in ran.err
    assert batch(table, "--decimal-mark", mark).numbers() == [BENCHMARK]


def test_a_column_with_both_marks_settles_nothing(batch):
    ran = batch("member;V_Ed [kN]\nA;343,25\nB;343.25\nC;1.250\n")
    assert ran.numbers() == [BENCHMARK, BENCHMARK, None]
    assert "both decimal points and decimal commas" in ran.said


def test_points_need_no_proof_between_commas(batch):
    assert batch("member,V_Ed [kN]\nA,343.250\n").numbers() == [BENCHMARK]


@pytest.mark.slow
@pytest.mark.parametrize("title", ["", "Project,Tower,Floor,3,east\n"])
@pytest.mark.parametrize("end", ["", "\n"])
@pytest.mark.parametrize("table", ["member,V_Ed [kN]\nA,343.25\nB,343,25", "id,V_Ed [kN],note\nA,343.25,\nB,343,25,"])
def test_an_unquoted_decimal_comma_does_not_lose_its_decimals(batch, table, end, title):
    ran = batch(title + table + end)
    assert ran.numbers() == [BENCHMARK, None]
    assert "more cells than the header" in ran.rows[1]["message"]


def test_quotes_and_line_breaks_in_cells(batch, small_batches):
    ran = batch('note,V_Ed [kN]\n"one\ntwo ""x"", three\nfour",1\n12" beam,2\n14" beam,3\nlast,343.25\n')
    assert ran.column("note") == ['one\ntwo "x", three\nfour', '12" beam', '14" beam', "last"]
    assert ran.numbers()[3] == BENCHMARK


def test_an_open_quote_does_not_swallow_rows(batch):
    assert batch('member,V_Ed [kN]\nA,1\n"B,2\nC,3\n').refused("forces.csv:3", "quotation mark")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\n", "empty"),
        (b"V_Ed [kN]\n\n", "no data rows"),
        (b"a,b\n1,2\n", "No column is named as an input"),
        (b"PK\x03\x04 and no more", "damaged"),
        (b"PAR1 and no more", "damaged"),
        (bytes(range(128)) * 4, "not a table"),
        (b"V_Ed [kN]\n\x81\x8d\n", "not text"),
    ],
)
def test_what_is_no_table_is_refused(batch, content, cause):
    assert batch(content).refused("forces.csv", cause)


def test_a_missing_file_and_a_folder_are_refused(batch, tmp_path):
    assert batch(tmp_path / "none.csv").refused("No such file")
    assert batch(tmp_path).refused("folder")


PRINT = """Table: Forces

member  Load case  V_Ed
                     kN
     1      ULS 1 343,2
     2               10

Table: Forces

member  Load case  V_Ed
                     kN
   B 3      ULS 2    -5
"""


def test_aligned_text_is_read_over_several_pages(batch, small_batches):
    ran = batch(PRINT)
    assert [list(row.values())[:3] for row in ran.rows] == [
        ["1", "ULS 1", "343.2"],
        ["2", "", "10"],
        ["B 3", "ULS 2", "-5"],
    ]


def test_aligned_text_that_leaves_its_columns_is_refused(batch):
    assert batch(PRINT + "     4     ULS 11343,2\n").refused("forces.csv:13", "aligned text")
    assert batch(PRINT + "     4      ULS 1   343,2\n").refused("forces.csv:13", "aligned text")
    assert batch("member  x [m]  V_Ed [kN]\nB1      0      343.25\n").refused("aligned text", "flush right")
