"""A member shows only what is its own, and the output says what the table holds and the design passes over."""

import openpyxl
import pytest

BARS = ("bars_bottom", "bars_top", "bars_stirrups")
HEAD = "member,M_Ed [kNm],V_Ed [kN]"
STRIP = {"case": "slab", "inputs": {"bars_bottom": "auto", "bars_top": "auto"}}
TWISTED = "member,M_Ed [kNm/m],V_Ed [kN/m],m_xy [kNm/m]\nA,10,30,0\nA,60,30,5\nB,10,30,0\n"


@pytest.mark.slow
def test_a_member_without_bars_shows_none(small):
    table = f"{HEAD},{','.join(BARS)}\nA,50,50,,,\nB,50,50,2Ø14,3Ø16,Ø8/200\n"
    ran = small(table, without=BARS, out="out.xlsx")
    assert "A - - - - - - - - - 1 invalid" in ran.said
    row = next(row for row in openpyxl.load_workbook(ran.path)["schedule"].values if row[0] == "A")
    assert row[1:7] == (None,) * 6


@pytest.mark.slow
@pytest.mark.parametrize("moment", ["x", "5000"])
def test_a_member_that_gets_no_choice_shows_none(small, moment):
    assert "A - - - - - - -" in small(f"{HEAD}\nA,{moment},50\nB,50,50\n").said


@pytest.mark.slow
@pytest.mark.parametrize("is_in_parts", [False, True])
def test_a_refused_row_leaves_its_member_invalid_with_the_cause(small, request, is_in_parts):
    if is_in_parts:
        request.getfixturevalue("small_batches")
    ran = small(TWISTED, **STRIP)
    assert ran.column("status") == ["invalid", "invalid", "ok"]
    other, own, _ = ran.column("message")
    assert own.startswith("M_Ed_xy: A strip is not designed for a twisting moment.")
    assert other == f"A row of this member is refused, so nothing is chosen for it. {own}"
    assert ran.column("bars_bottom")[:2] == ran.column("utilisation")[:2] == ["", ""]
    assert "- 2 invalid" in ran.said


@pytest.mark.slow
def test_the_trace_of_such_a_members_row_names_the_cause(small):
    assert small(TWISTED, "--row", 1, out=None, **STRIP).refused("A row of this member is refused", "twisting")


def test_an_unreadable_pairing_gives_its_row_the_message(small):
    ran = small("member,Ma [kNm],Mb [kNm],V_Ed [kN]\nA,50,x,50\n", columns={"M_Ed": ["Ma", "Mb"]})
    assert ran.column("message")[0].startswith("M_Ed: ")


@pytest.mark.slow
def test_an_ignored_force_is_not_verified(small):
    named = "the forces in 'm_xy [kNm/m]', which the case lists under 'ignore'"
    assert named in small(TWISTED, case="slab", ignore=["m_xy"]).said.partition("Not verified:")[2]
    assert named in small(TWISTED, "--row", 2, out=None, case="slab", ignore=["m_xy"]).said
    assert named not in small(TWISTED.replace(",5\n", ",0\n"), case="slab", ignore=["m_xy"]).said


@pytest.mark.slow
def test_an_ignored_force_of_a_profile_is_not_verified(small):
    said = small("two-axes.csv", profile="csi", ignore=["M2", "V3"]).said
    assert "the forces in 'M2" in said.partition("Not verified:")[2]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("title", "same", "other", "given"),
    [
        ("Width_mm", "300", "230", "b_w = 300 mm"),
        ("Section depth [m]", "0.600", "0.45", "h = 600 mm"),
        ("Breite", "30", "23", "b_w = 300 mm"),
        ("Cover", "3 cm", "4 cm", "c_nom = 30 mm"),
    ],
)
def test_an_unread_dimension_that_differs_from_the_case_gets_a_warning(small, title, same, other, given):
    def said(last, **table):
        inputs = {"bars_bottom": "3Ø16", "bars_top": "2Ø12", "bars_stirrups": "Ø8/200"}
        return small(f"{HEAD},{title}\nA,50,50,{same}\nB,50,50,{last}\n", inputs=inputs, **table).said

    assert f"'{title}' has '{other}' and is not read, so every row is designed with the case's {given}" in said(other)
    assert "is not read" not in said(same) + said(other, ignore=[title])


@pytest.mark.slow
@pytest.mark.parametrize("without", [(), BARS])
def test_our_own_workbook_runs_again(small, without):
    first = small(f"{HEAD}\nA,200,50\n", out="first.xlsx")
    again = small(first.path, without=without)
    assert again.rows == small(f"{HEAD}\nA,200,50\n", out="direct.csv").rows
    assert "The bars in the sheet 'schedule' are not read" in again.said


@pytest.mark.slow
def test_edited_bars_are_verified_in_their_own_column(small):
    first = small(f"{HEAD}\nA,200,50\nB,100,50\n")
    text = first.path.read_text(encoding="utf-8")
    for old, new in zip(first.column("bars_bottom"), ("2Ø10", "many"), strict=True):
        text = text.replace(old, new, 1)
    again = small(text, without=BARS, out="again.csv")
    assert list(again.rows[0]) == list(first.rows[0])
    assert (again.column("bars_bottom"), again.column("status")) == (["2Ø10", "many"], ["fails", "invalid"])
    assert again.invalid_because("bars_bottom: 'many'")
    assert "(table)" not in again.said


def test_columns_that_are_renamed_get_one_warning(small):
    assert small("bars-by-row.csv", without=BARS).said.count("written as") == 1
