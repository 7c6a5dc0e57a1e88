"""The summary gives each member's largest steel, and the verdict says that it is yet to be placed."""

import random

import openpyxl
import polars as pl
import pytest

import clausewise
from clausewise.batch import run_batch
from clausewise.case import case_text, parse_case
from support import RECTANGLE

BEAM = {"concrete": "C30/37", "steel": "B500B", "b": "300 mm", "h": "600 mm", "d": "550 mm", "d_2": "50 mm"}
BENDING = {"check": "bending", "annex": "EN", "inputs": BEAM, "without": RECTANGLE.keys() - BEAM.keys()}
MOMENTS = "member,M_Ed [kNm]\nA,50\nA,200\nA,-260\nB,200\n"
PROVISO = "OK, provided that you place A_s_req_bottom at the bottom; A_s_req_top at the top"


def test_the_screen_has_the_largest_steel_of_each_face(batch, small_batches):
    ran = batch(MOMENTS, **BENDING)
    lines = [" ".join(line.split()) for line in ran.out.splitlines()]
    at = lines.index("member A_s_req_bottom row A_s_req_top row utilisation row status")
    cells = [line.split(maxsplit=7) for line in lines[at + 2 : at + 4]]
    assert [float(row[1]) for row in cells] == [pytest.approx(8.90, abs=0.005)] * 2
    assert [row[2:5] for row in cells] == [["2", "11.82", "3"], ["4", "0", "-"]]
    assert [row[6:] for row in cells] == [["3", "ok if placed"], ["4", "ok if placed"]]
    assert PROVISO in lines
    assert ran.column("status") == ["ok"] * 4
    assert ran.column("to_provide") == ["A_s_req_bottom", "A_s_req_bottom", "A_s_req_top", "A_s_req_bottom"]


def test_the_workbook_shows_the_envelope_and_folds_the_rest(batch):
    sheet = openpyxl.load_workbook(batch(MOMENTS, out="out.xlsx", **BENDING).path)["summary"]
    *notes, titles, first, _ = sheet.values
    assert ("Verdict", PROVISO) in [note[:2] for note in notes]
    hidden = {i for group in sheet.column_dimensions.values() if group.hidden for i in range(group.min, group.max + 1)}
    shown = {title: cell for i, (title, cell) in enumerate(zip(titles, first, strict=True), 1) if i not in hidden}
    assert shown == {
        "member": "A",
        "row": 3,
        "utilisation": pytest.approx(max(batch(MOMENTS, **BENDING).numbers("utilisation"))),
        "status": "ok",
        "message": None,
        "to_provide": "A_s_req_bottom A_s_req_top",
        "envelope of A_s_req_bottom [cm^2]": pytest.approx(8.90, abs=0.005),
        "row of A_s_req_bottom": 2,
        "envelope of A_s_req_top [cm^2]": pytest.approx(11.82, abs=0.005),
        "row of A_s_req_top": 3,
    }


def test_parquet_has_the_proviso(batch):
    path = batch(MOMENTS, out="out.parquet", **BENDING).path
    assert pl.read_parquet(path)["to_provide"][2] == "A_s_req_top"
    assert f"Verdict: {PROVISO}" in pl.read_parquet_metadata(path)["clausewise"]


def test_steel_that_is_verified_is_no_proviso(batch):
    ran = batch("V_Ed [kN]\n343.25\n", inputs={"a_sw_prov": "15 cm^2/m"})
    assert ran.column("to_provide") == [""]
    assert "OK" in ran.out.splitlines()
    assert "placed" not in ran.out


@pytest.mark.parametrize(("force", "verdict"), [("2000", "FAILS"), ("x", "INCOMPLETE")])
def test_one_bad_row_is_the_verdict(batch, force, verdict):
    ran = batch(f"V_Ed [kN]\n343.25\n{force}\n")
    assert ran.column("to_provide") == ["a_sw", ""]
    assert (verdict in ran.out, "OK" in ran.out) == (True, False)


@pytest.mark.slow
def test_the_envelope_is_that_of_the_rows_alone(tmp_path, monkeypatch):
    monkeypatch.setattr("clausewise.batch.read.delimited.BLOCK_CHARACTERS", 300)
    chance = random.Random(2)
    rows = [
        (f"B{chance.randrange(7)}", chance.randrange(-9, 10) * 70, chance.randrange(-3, 4) * 50) for _ in range(150)
    ]
    table = "member,M_Ed [kNm],N_Ed [kN]\n" + "".join(",".join(map(str, row)) + "\n" for row in rows)
    (tmp_path / "a.csv").write_text(table, encoding="utf-8")
    case = parse_case(case_text("bending", "EN", BEAM).encode(), "case")
    members = run_batch(case, tmp_path / "a.csv", tmp_path / "b.csv").governing()
    assert len(members) == 7
    output = pl.read_csv(tmp_path / "b.csv").with_row_index(offset=1)
    for member in members:
        own = output.filter(pl.col("member") == member.member)
        assert len(member.envelope) == 2
        for node, peak in member.envelope.items():
            steel = own[f"{node.name} [cm^2]"]
            assert (peak.value, peak.row) == (steel.max(), own["index"][steel.arg_max()])


def test_without_an_envelope_the_governing_row_fits_the_screen(batch, monkeypatch):
    monkeypatch.setattr("clausewise.batch.design.envelope.MAX_MEMBERS", 1)
    ran = batch(f"member,V_Ed [kN]\nA,1\n{'B' * 30},343.25\n")
    assert "12.84 0.52 2 ok if placed" in ran.said
    assert "for want of room here: V_Rd_c." in ran.said


def test_what_the_rows_rest_on_stands_under_the_verdict(batch):
    evidence = clausewise.run("shear", RECTANGLE, "FR").to_dict()["evidence"]
    ids = evidence["unstated"] + evidence["memory"]
    said = batch("V_Ed [kN]\n343.25\n", annex="FR").said.partition("OK, provided")[2]
    assert ids
    assert [name for name in ids if name not in said] == []


def test_inputs_that_go_together_come_from_one_place(batch):
    forces, both = "member,V_Ed [kN]\nA,700\n", "member,V_Ed [kN],V_Ed_red [kN]\nA,343.25,308\n"
    assert batch(forces, inputs={"V_Ed_red": "308 kN"}).refused("V_Ed_red goes with V_Ed")
    assert batch(forces, sections="member,V_Ed_red [kN]\nA,308\n").refused("V_Ed_red goes with V_Ed", "schedule")
    assert batch("member,V_Ed_red [kN]\nA,308\n", sections=forces).refused("V_Ed_red goes with V_Ed", "schedule")
    assert batch(both, sections="member,b_w [cm]\nA,30\n").status == 0
