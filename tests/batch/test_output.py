"""What the command writes, prints and ends with."""

import gc
import signal
from itertools import pairwise

import openpyxl
import polars as pl
import pytest
import yaml

import clausewise
from clausewise.batch import run_batch
from clausewise.case import case_text, parse_case
from clausewise.plan.builder import plan_for
from support import EXAMPLES, RECTANGLE, SAMPLES, cli, cli_process

BENCHMARK = pytest.approx(12.84, abs=0.005)
MIXED = "member,V_Ed [kN]\n007,343.25\n007,2000\n1.10,\nB,much\n"
HARMFUL = ["=1+1", "+A1", "-1+A1", "@SUM(A1)", " =A1", "{=A1}", "http://example.org"]


def test_one_row_for_each_with_its_verdict(batch):
    ran = batch(MIXED)
    titles = list(ran.rows[0])
    assert titles[:2] == ["member", "V_Ed [kN]"]
    assert titles[-5:] == ["a_sw [cm^2/m]", "utilisation", "status", "message", "to_provide"]
    assert ran.column("status") == ["ok", "fails", "invalid", "invalid"]
    assert ran.column("V_Ed [kN]") == ["343.25", "2000", "", "much"]
    assert ran.numbers("utilisation")[1:] == [pytest.approx(2000 / 734.4, rel=1e-4), None, None]
    assert [bool(message) for message in ran.column("message")] == [False, True, True, True]
    assert "row 3: V_Ed: The cell is empty." in ran.err
    assert "Annex DE (Germany): reproduces published examples" in ran.out


@pytest.mark.parametrize(("forces", "status"), [("1", 0), ("1\n2000", 1), ("x\n2000", 2)])
def test_exit_status(batch, forces, status):
    assert batch(f"V_Ed [kN]\n{forces}\n").status == status


def test_an_empty_cell_does_not_fall_back_on_the_default(batch):
    assert batch("V_Ed [kN],N_Ed [kN]\n1,\n1\n").invalid_because(*["N_Ed: The cell is empty"] * 2)


@pytest.mark.slow
@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_every_check_runs_from_a_table_as_from_its_case(batch, path):
    """A value that is not applicable is None in the one, and so must be empty in the other."""
    case = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    table = "\t".join(case["inputs"]) + "\n" + "\t".join(case["inputs"].values())
    columns = {"columns": {name: name for name in case["inputs"]}}
    ran = batch(
        table, "--decimal-mark", "point", check=case["check"], annex=case["annex"], without=RECTANGLE, table=columns
    )
    alone = clausewise.run_case(path)
    assert ran.column("status") == [alone.status], ran.said
    assert ran.column("to_provide") == [" ".join(alone.to_provide)]
    results = plan_for(case["check"], case["annex"]).results
    for node, cell in zip(results, list(ran.rows[0].values())[-4 - len(results) :], strict=False):
        value = alone[node.name]
        assert (float(cell) if cell else None) == (None if value is None else pytest.approx(value.magnitude))


def test_a_value_that_is_not_applicable_is_empty(batch):
    ran = batch("V_Ed [kN]\n2000\n1\n")
    assert ran.column("status") == ["fails", "ok"]
    assert ran.numbers() == [None, 0]


@pytest.mark.slow
def test_warnings_of_some_rows_are_counted_over_all_batches(batch, small_batches):
    ran = batch("V_Ed [kN],b_w [cm]\n" + "1,30\n1,30000\n" * 6)
    assert "(6 of 12 rows)" in ran.said
    assert ["implausible" in message for message in ran.column("message")] == [False, True] * 6


def test_csv_as_german_excel_opens_it(batch):
    ran = batch("member,x [m],V_Ed [kN]\n1.10,0.5,343.25\nSüd;2,1,-1.5\n", "--decimal-comma")
    lines = ran.path.read_bytes().decode().split("\r\n")
    assert lines[0].startswith("\ufeffmember;x [m];V_Ed [kN];")
    assert lines[1].startswith("1.10;0,5;343,25;78,8")
    assert lines[2].startswith('"Süd;2";1;-1,5;')
    assert batch(ran.path, out="again.csv").numbers()[0] == BENCHMARK
    assert batch(MIXED, "--decimal-comma", out="a.xlsx").refused("--decimal-mark")


def test_text_never_becomes_a_formula(batch):
    table = "=title,V_Ed [kN]\n" + "".join(f"{text},-1\n" for text in HARMFUL) + "-5,=2*3\n"
    ran = batch(table)
    assert ran.column("'=title") == [*(f"'{text}" for text in HARMFUL[:5]), *HARMFUL[5:], "-5"]
    assert ran.column("V_Ed [kN]")[-2:] == ["-1", "'=2*3"]
    book = openpyxl.load_workbook(batch(table, out="out.xlsx").path)
    assert [cell.value for cell in book["results"]["A"]] == ["=title", *HARMFUL, "-5"]
    assert not any(cell.data_type == "f" or cell.hyperlink for sheet in book for row in sheet for cell in row)


def test_workbook(batch, small_batches):
    book = openpyxl.load_workbook(batch(MIXED, "--annex", "FR", "--set", "gamma_c=1.4", out="out.xlsx").path)
    assert book.sheetnames == ["results", "summary"]
    rows = list(book["results"].values)
    assert [row[:2] for row in rows[1:]] == [("007", 343.25), ("007", 2000), ("1.10", None), ("B", "much")]
    assert rows[3][2:-2] == (*[None] * 7, "invalid")
    summary = list(book["summary"].values)
    assert ("Annex", "FR (France): provisional") in [row[:2] for row in summary]
    assert any(row[0] == "Warning" and "departure from annex FR" in row[1] for row in summary)
    assert [(*row[:2], row[9]) for row in summary[-3:]] == [
        ("007", 2, "fails"),
        ("1.10", 3, "invalid"),
        ("B", 4, "invalid"),
    ]


def test_the_summary_has_the_largest_results_though_another_row_governs(batch):
    table = "member,V_Ed [kN],b_w [cm]\nA,343.25,30\nA,200,12\n"
    book = openpyxl.load_workbook(batch(table, out="out.xlsx").path)
    row = dict(zip(*list(book["summary"].values)[-2:], strict=True))
    assert (row["row"], row["largest a_sw [cm^2/m]"]) == (2, BENCHMARK)
    assert row["a_sw [cm^2/m]"] < 12


def test_parquet_keeps_numbers_as_numbers_and_loses_no_text(batch, small_batches):
    path = batch("member,x [m],V_Ed [kN]\n" + "007,0,343.25\n" * 4 + "B,end,\n", out="out.parquet").path
    frame = pl.read_parquet(path)
    assert frame.select(pl.nth(0, 1, 2), "status").rows()[3:] == [
        ("007", "0", 343.25, "ok"),
        ("B", "end", None, "invalid"),
    ]
    assert frame["a_sw [cm^2/m]"].to_list()[3:] == [BENCHMARK, None]
    assert "Annex: DE" in pl.read_parquet_metadata(path)["clausewise"]


def test_own_columns_that_clash_are_kept_under_another_title(batch):
    ran = batch("status,note,note,,V_Ed [kN],message\nnew,a,b,c,343.25,hello\n")
    assert list(ran.rows[0].items())[:6] == [
        *{"status (table)": "new", "note": "a", "note 3": "b", "column 4": "c"}.items(),
        *{"V_Ed [kN]": "343.25", "message (table)": "hello"}.items(),
    ]
    assert ran.column("status") == ["ok"]


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["csv", "xlsx", "parquet"])
def test_its_own_output_is_designed_afresh(batch, suffix):
    first = batch(MIXED, "--set", "b_w=90 cm", out=f"first.{suffix}")
    again, direct = batch(first.path, out="again.csv"), batch(MIXED)
    assert list(again.rows[0]) == list(direct.rows[0])
    assert again.numbers() == direct.numbers()
    assert "results of an earlier run" in again.said


def test_more_rows_than_a_sheet_holds(batch, monkeypatch):
    monkeypatch.setattr("clausewise.batch.write.writers.SHEET_ROWS", 4)
    assert batch(MIXED, out="out.xlsx").refused("4 rows", "a sheet holds 3", ".parquet")


@pytest.mark.parametrize("name", ["forces.csv", "sections.csv", "sub/../forces.csv"])
def test_an_input_is_never_overwritten(batch, tmp_path, name):
    (tmp_path / "sub").mkdir()
    ran = batch(MIXED, sections="member,b_w [cm]\n007,30\n", out=name)
    assert ran.status == 2
    assert "overwrite an input" in ran.err
    assert "status" not in ran.path.read_text(encoding="utf-8")


def test_an_output_that_cannot_be_written(batch):
    assert batch(MIXED, out="out.ods").refused(".csv, .xlsx or .parquet")
    assert batch(MIXED, out="none/out.csv").refused("Cannot be written")
    assert batch(MIXED, out=None).refused("-o FILE")


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["csv", "xlsx", "parquet"])
def test_an_interrupted_run_leaves_the_old_file(tmp_path, small_batches, suffix):
    table, out = tmp_path / "a.csv", tmp_path / f"b.{suffix}"
    table.write_text("V_Ed [kN]\n" + "100\n" * 4000, encoding="utf-8")
    out.write_text("old", encoding="utf-8")
    shares = []

    def interrupt(share):
        shares.append(share)
        if len(shares) == 4:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_batch(parse_case(case_text("shear", "DE", RECTANGLE).encode(), "case"), table, out, progress=interrupt)
    assert sorted(tmp_path.iterdir()) == [table, out]
    assert out.read_text(encoding="utf-8") == "old"


@pytest.mark.slow
def test_a_workbook_is_written_in_parts_short_enough_to_interrupt(tmp_path):
    (table := tmp_path / "a.csv").write_text("V_Ed [kN]\n" + "100\n" * 7000, encoding="utf-8")
    case, shares = parse_case(case_text("shear", "DE", RECTANGLE).encode(), "case"), []
    assert run_batch(case, table, tmp_path / "b.xlsx", progress=shares.append).counts["ok"] == 7000
    assert shares[-1] == 1
    assert all(0 <= after - before < 0.3 for before, after in pairwise(shares))


def test_a_terminated_run_leaves_no_file(batch, tmp_path, monkeypatch, request):
    # Hypothesis times each collection in a callback, in which Python would swallow the interrupt.
    gc.disable()
    request.addfinalizer(gc.enable)

    def terminate(*_):
        assert signal.getsignal(signal.SIGTERM) != signal.SIG_DFL
        signal.raise_signal(signal.SIGTERM)

    monkeypatch.setattr("clausewise.batch.design.envelope.Tally.add", terminate)
    assert batch("V_Ed [kN]\n100\n").status == 130
    assert sorted(path.name for path in tmp_path.iterdir()) == ["case.yaml", "forces.csv"]
    assert signal.getsignal(signal.SIGTERM) == signal.SIG_DFL


def test_the_summary_fits_80_columns(tmp_path):
    args = ("batch", "beams.yaml", "forces.csv", "--sections", "sections.csv", "-o", tmp_path / "a.csv")
    lines = cli(*args, cwd=EXAMPLES / "tables", env={"COLUMNS": "80"}).out.partition("\nWrote")[0].splitlines()
    assert max(map(len, lines)) <= 80
    assert "1 12.84 1 0.52 1 ok if placed" in [" ".join(line.split()) for line in lines]


def test_a_long_run_shows_a_bar_on_a_terminal_only(tmp_path, monkeypatch):
    monkeypatch.setattr("clausewise.cli.batch._SECONDS_BEFORE_A_BAR", 0)
    args = ("batch", "beams.yaml", "forces.csv", "--sections", "sections.csv", "-o", tmp_path / "a.csv")
    assert "Designing" in cli(*args, cwd=EXAMPLES / "tables", env={"FORCE_COLOR": "1", "TERM": "xterm"}).err
    assert cli(*args, cwd=EXAMPLES / "tables").err == ""


@pytest.mark.slow
def test_a_process_on_a_windows_console(tmp_path):
    args = ("batch", "rfem.yaml", "rfem.csv", "--sections", "sections.csv", "-o", tmp_path / "故.xlsx")
    done = cli_process(*args, cwd=EXAMPLES / "tables", env={"PYTHONIOENCODING": "cp1252"})
    assert (done.status, done.err) == (0, "")


@pytest.mark.slow
def test_row_traces_one_row(batch, small_batches):
    table = "Title\nmember;Fx [kN];V_Ed [kN]\nA;0;1\n\nA;0;2\nB;1.250;343,250\nB;0,5;\n"
    arguments = {"sections": "member,b_w [m]\nA,1\nB,0.3\n", "table": {"columns": {"N_Ed": "-Fx"}}}
    ran = batch(table, "--row", "3", out=None, **arguments)
    alone = clausewise.run("shear", {**RECTANGLE, "N_Ed": "1250 kN compression"}, "DE")
    assert ran.status == 0
    assert "forces.csv, row 3, B" in ran.said
    assert f"a_sw_req {alone['a_sw_req'].magnitude:.4g} cm" in ran.said
    assert "Resistance without stirrups" in ran.said
    assert batch(table, "--row", "4", out=None, **arguments).refused("row 4: V_Ed: The cell is empty.")
    for row in ("0", "5"):
        assert batch(table, "--row", row, out=None, **arguments).refused("from 1 to 4")


@pytest.mark.slow
def test_row_writes_a_report(batch, tmp_path):
    report = tmp_path / "row.md"
    assert batch(MIXED, "--report", report).refused("--row N")
    assert batch(MIXED, "--row", "2", "--report", report, out=None).status == 1
    assert "row 2" in report.read_text(encoding="utf-8")
    with_the_table = batch(MIXED, "--row", "1")
    assert (with_the_table.status, with_the_table.invalid_because("The cell is empty", "'much'")) == (2, True)
