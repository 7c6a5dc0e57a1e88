"""Which rows are one member, and what the schedule says of its bars."""

import pytest

BARS = ("bars_bottom", "bars_top", "bars_stirrups")


@pytest.mark.slow
def test_a_label_on_two_storeys_is_two_members(small):
    ran = small("csi-labels.csv", profile="csi")
    assert "B1 (S1)" in ran.said
    assert "B1 (S2)" in ran.said
    assert len(set(ran.column("bars_bottom"))) == 2


def test_a_schedule_names_such_a_member_with_or_without_its_storey(small):
    sections = "member,d [cm]\nB1,55\nB1 (S2),50\n"
    ran = small("csi-labels.csv", case="bending", profile="csi", sections=sections, without=["d"])
    # M / (b d^2 f_cd)
    assert ran.numbers("mu_Eds") == pytest.approx([50 / (0.3 * 0.55**2 * 20e3), 250 / (0.3 * 0.5**2 * 20e3)])


@pytest.mark.slow
def test_a_rib_is_a_member_of_its_own(small):
    ran = small("saf-ribs.csv", profile="saf")
    assert ran.column("Member") == ["B1", "R1", "R2"]
    assert len(set(ran.column("bars_bottom"))) == 3
    table = "Result on,Member,Member Rib,N [kN],My [kNm]\nOn beam,B1,,0,40\nOn rib,,B1,0,300\n"
    assert "B1 (On rib)" in small(table, case="bending", profile="saf").said


@pytest.mark.slow
def test_two_spellings_of_a_name_are_one_member(small):
    table = "member,M_Ed [kNm],V_Ed [kN]\nSüd 1,200,50\nSüd\u00a01,20,50\nSu\u0308d 1\u200b,20,50\n"
    ran = small(table, sections="member,h [cm]\nSüd\u202f1,60\n", without=["h"])
    assert (ran.status, len(set(ran.column("bars_bottom")))) == (0, 1)


def test_the_schedule_says_where_the_bars_vary(small):
    assert "B1 varies by row - 2Ø12 - varies by row" in small("bars-by-row.csv", without=BARS).said


@pytest.mark.slow
def test_an_empty_cell_leaves_optional_bars_out(small):
    ran = small("optional-bars.csv", "--row", 1, sections="optional-bars-sections.csv", without=BARS)
    assert ran.column("status") == ["ok"] * 4
    assert ran.numbers("A_s_bottom [cm^2]") == pytest.approx([12.566] * 2 + [25.133] * 2, abs=0.001)


@pytest.mark.slow
def test_optional_bars_may_be_left_out_beside_auto_but_needed_ones_may_not(small):
    table = (
        "member,M_Ed [kNm],V_Ed [kN],bars_bottom_2,bars_top\nA,200,9,-,2Ø12\nB,200,9,2Ø20,2Ø12\nA,9,9,,2Ø12\nC,9,9,,\n"
    )
    ran = small(table, without=["bars_top"])
    assert ran.column("status") == ["ok", "ok", "ok", "invalid"]
    assert ran.invalid_because("bars_top: The cell is empty")
    assert ran.column("bars_bottom")[0] == ran.column("bars_bottom")[2] != ran.column("bars_bottom")[1]


@pytest.mark.slow
@pytest.mark.parametrize(("table", "without"), [("optional-bars.csv", ()), ("bars-by-row.csv", BARS)])
def test_an_output_with_bars_runs_again(small, table, without):
    first = small(table, without=without)
    assert small(first.path, without=without, out="again.csv").rows == first.rows


@pytest.mark.slow
def test_the_bars_of_an_output_are_verified_if_the_case_gives_none(small):
    first = small("optional-bars.csv")
    again = small(first.path, without=BARS, out="again.csv")
    assert again.column("bars_bottom") == first.column("bars_bottom")
    assert again.status == 0


def test_a_cell_with_a_semicolon_is_quoted(batch):
    ran = batch('member,"a;b",V_Ed [kN]\nB1;=1+1,"x, ""y""",50\nB2,,50\n')
    head, row, _ = ran.path.read_text(encoding="utf-8").splitlines()
    assert head.startswith('member,"a;b",V_Ed')
    assert row.startswith('"B1;=1+1","x, ""y""",50,')
    assert ran.column("a;b") == ['x, "y"', ""]
