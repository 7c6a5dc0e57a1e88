"""The schedule of sections, and the governing row of each member."""

import random

import pytest

import clausewise
from clausewise.batch import run_batch
from clausewise.case import case_text, parse_case
from support import RECTANGLE

BENCHMARK = pytest.approx(12.84, abs=0.005)
SCHEDULE = "Member;Concrete;b_w [m]\n007;C30/37;0,3\n7;C20/25;0,45\nB2;C30/37;\n"
SCHEDULED = ["concrete", "b_w"]


def test_each_row_gets_its_members_section(batch, small_batches):
    table = "member,V_Ed [kN]\n7,343.25\n 007 ,343.25\nB9,1\n,1\nB2,1\n"
    ran = batch(table, sections=SCHEDULE, without=SCHEDULED)
    other = clausewise.run("shear", {**RECTANGLE, "concrete": "C20/25", "b_w": "45 cm"}, "DE")["a_sw_req"].magnitude
    assert ran.numbers() == [pytest.approx(other), BENCHMARK, None, None, None]
    assert ran.column("message")[2:] == [
        "The member 'B9' is not in the schedule of sections.",
        "The row names no member, so it has no section. "
        "If it belongs to the one above, add 'table: member_once: true'.",
        "b_w: In the schedule: The cell is empty.",
    ]
    assert (ran.status, ran.column("status")[2:]) == (2, ["invalid"] * 3)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("table", "schedule", "cause"),
    [
        ("member,V_Ed [kN]\nA,1", "member,b_w [cm]\nA,30\nB,30\nA ,30", "'A' is listed twice"),
        ("member,V_Ed [kN]\nA,1", "member,b_w [cm]\nA,30\n,40", "has no name"),
        ("member,V_Ed [kN]\nA,1", "member,b_w [cm]\nB,30\nA,30,5", "more cells"),
        ("member,V_Ed [kN]\nA,1", "member,b_w\nA,30", "has no unit"),
        ("member,V_Ed [kN]\nA,1", "member,bw [cm],d [cm]\nA,30,45", "looks like it"),
        ("member,V_Ed [kN]\nA,1", "b_w [cm]\n30", "No column names the member"),
        ("V_Ed [kN]\n1", "member,b_w [cm]\nA,30", "No column names the member"),
        ("member,V_Ed [kN],b_w [cm]\nA,1,30", "member,b_w [cm]\nA,30", "Both the table and the schedule"),
    ],
)
def test_a_faulty_schedule_is_refused(batch, table, schedule, cause):
    assert batch(table, sections=schedule).refused(cause)


@pytest.mark.parametrize("schedule", ["member,A_sl [cm^2]\nA,19.335\n", "member;A_sl [cm^2]\nA;19.335\nB;24.5\n"])
def test_the_mark_given_for_the_forces_does_not_multiply_the_schedule(batch, schedule):
    ran = batch("member;V_Ed [kN]\nA;343,250\n", "--decimal-mark", "comma", sections=schedule, without=["A_sl"])
    # 0.1 * (1 + (200 / 450)^(1/2)) * (100 * 1933.5 / (300 * 450) * 30)^(1/3) * 300 * 450 N
    assert ran.numbers("V_Rd_c [kN]") == [pytest.approx(78.8, abs=0.05)]


@pytest.mark.slow
@pytest.mark.parametrize("first", ["LC", "id"])
def test_the_schedule_is_not_joined_on_a_guess(batch, first):
    table = f"{first},Stabnummer,V_Ed [kN]\n1,2,343.25\n"
    arguments = {"sections": "member,b_w [cm]\n1,50\n2,30\n", "without": ["b_w"]}
    assert batch(table, **arguments).refused(f"'{first}' need not name the member", "table: member:")
    assert batch(table, table={"member": "Stabnummer"}, **arguments).numbers() == [BENCHMARK]
    assert batch(table.replace("Stabnummer", "Stab"), **arguments).numbers() == [BENCHMARK]


def test_the_cases_columns_may_stand_in_the_schedule(batch):
    arguments = {"sections": "member,Breite [cm]\nA,30\n", "without": ["b_w"]}
    assert batch("member,V_Ed [kN]\nA,1\n", table={"columns": {"b_w": "Breite", "h": "H"}}, **arguments).refused("'H'")
    ran = batch("member,V_Ed [kN]\nA,343.25\n", table={"columns": {"b_w": "Breite"}}, **arguments)
    assert ran.numbers() == [BENCHMARK]


def test_one_workbook_holds_both_tables(batch, workbook):
    path = workbook(Forces=[["member", "V_Ed [kN]"], [1, 343.25]], Sections=[["member", "b_w [cm]"], ["1", 30]])
    assert batch(path, sections=path).numbers() == [BENCHMARK]


@pytest.mark.slow
def test_a_name_holds_for_the_rows_below_it(batch, small_batches):
    table = "member,V_Ed [kN]\nA,1\nB,2\n,3\n ,4\n,5\n,343.25\n"
    ran = batch(table)
    assert ran.column("member") == ["A", *"BBBBB"]
    assert "counted to the member above: 4." in ran.said
    ran = batch(table, sections="member,b_w [cm]\nA,90\nB,30\n", table={"member_once": True})
    assert ran.numbers()[-1] == BENCHMARK
    assert batch(table.replace("member", "note")).column("note")[2] == ""


@pytest.mark.slow
@pytest.mark.parametrize(("named", "listed"), [("2.0", "2"), ("2", "2.0"), ("2,00", "2")])
def test_a_whole_number_finds_its_member_with_or_without_decimals(batch, named, listed):
    table = f"member;V_Ed [kN]\n{named};343.25\n1.10;1\n20;1\n"
    ran = batch(table, sections=f"member,b_w [cm]\n{listed},30\n1.1,90\n")
    assert ran.numbers() == [BENCHMARK, None, None]


def test_the_exact_name_goes_before_one_without_decimals(batch):
    ran = batch("member,V_Ed [kN]\n2.0,343.25\n2.00,1\n", sections="member,b_w [cm]\n2,90\n2.0,30\n")
    assert ran.numbers() == [BENCHMARK, None]


def summary_of(tmp_path, rows):
    (tmp_path / "a.csv").write_text("member,V_Ed [kN]\n" + "".join(f"{m},{v}\n" for m, v in rows), encoding="utf-8")
    case = parse_case(case_text("shear", "DE", {**RECTANGLE, "cot_theta": "1"}).encode(), "case")
    return run_batch(case, tmp_path / "a.csv", tmp_path / "b.csv")


def test_the_governing_row_has_the_largest_force(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("clausewise.batch.read.delimited.BLOCK_CHARACTERS", 500)
    chance = random.Random(1)
    rows = [(f"B{chance.randrange(9)}", chance.randrange(-8, 9) * 100) for _ in range(300)]
    expected = {}
    for number, (member, force) in enumerate(rows, 1):
        if member not in expected or abs(force) > abs(rows[expected[member] - 1][1]):
            expected[member] = number
    summary = summary_of(tmp_path, rows)
    assert [(g.member, g.row) for g in summary.governing()] == list(expected.items())
    # The benchmark's strut carries 734.4 kN at 45 degrees.
    failing = sum(abs(force) > 734.4 for _, force in rows)
    assert summary.counts == {"ok": 300 - failing, "fails": failing, "invalid": 0}
    assert capsys.readouterr() == ("", "")


def test_a_member_with_an_invalid_row_is_never_ok(tmp_path):
    summary = summary_of(tmp_path, [("A", 100), ("A", ""), ("A", 9000), ("B", 800), ("C", 1)])
    assert [(g.member, g.row, g.status) for g in summary.governing(2)] == [("A", 2, "invalid"), ("B", 4, "fails")]
    assert summary.problems == [(2, "V_Ed: The cell is empty.")]


@pytest.mark.slow
def test_thousands_of_members(tmp_path):
    summary = summary_of(tmp_path, [(f"B{number}", force) for force in (1, 3, 2) for number in range(6000)])
    assert [(g.member, g.row) for g in summary.governing()] == [(f"B{n}", 6001 + n) for n in range(6000)]


@pytest.mark.slow
def test_of_too_many_members_the_worst_are_kept(tmp_path, monkeypatch, small_batches):
    monkeypatch.setattr("clausewise.batch.design.envelope.MAX_MEMBERS", 2)
    summary = summary_of(tmp_path, [(f"B{force}", force) for force in (5, 90, 1, 2, 3, 70, 4, 6, 7)])
    assert [g.member for g in summary.governing()] == ["B90", "B70"]
    assert "The summary holds only the worst 2 members." in summary.warnings
