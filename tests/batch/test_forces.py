"""No force that matters is dropped, borrowed from the case, or read a thousand times too small."""

import pytest

BARS = {"bars_bottom": "3Ø20", "bars_top": "2Ø12", "bars_stirrups": "Ø8/200"}
FORCES = {"M_Ed": "50 kNm", "V_Ed": "50 kN"}
SHELL = (
    "Surface No.;Moments [kNm/m];;;Shear Forces [kN/m];;Axial Forces [kN/m];;\n"
    ";m_x;m_y;m_xy;v_x;v_y;n_x;n_y;n_xy\n1;30;{};{};40;{};{};0;{}\n"
)
STRIP = {"case": "slab", "columns": {"M_Ed": "m_x", "V_Ed": "v_x"}}


def test_the_moment_about_the_weak_axis_is_verified(small):
    assert small("two-axes.csv", profile="csi", inputs=BARS).column("status") == ["fails"]
    assert small("two-axes.csv", profile="csi", inputs=BARS, ignore=["M2", "V3"]).column("status") == ["ok"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("head", "columns"),
    [
        ("M_Ed [kNm],V_Ed [kN],Mz [kNm],Vy [kN]", {}),
        ("M3_kNm,V2_kN,M2_max_kNm,V3_kN", {"M_Ed": "M3_kNm", "V_Ed": "V2_kN"}),
        ("Mz [kNm],Fy [kN],My [kNm],Fz [kN]", {"M_Ed": "Mz", "V_Ed": "Fy"}),
    ],
)
def test_a_plain_table_gives_the_weak_axis_too(small, head, columns):
    ran = small(f"{head}\n200,20,80,10\n", inputs=BARS, **({"columns": columns} if columns else {}))
    assert ran.column("status") == ["fails"]
    assert f"is read from '{head.split(',')[3]}'" in ran.said


def test_turning_a_profiles_axes_turns_the_weak_one_too(small):
    table = "Frame,P [kN],V2 [kN],V3 [kN],T [kNm],M2 [kNm],M3 [kNm]\n1,0,0,20,0,200,0\n1,0,0,20,0,200,80\n"
    ran = small(table, profile="csi", inputs=BARS, columns={"M_Ed": "M2", "V_Ed": "V3"})
    assert ran.column("status") == ["ok", "fails"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("at", "name", "reason"),
    [(1, "m_xy", "twisting moment"), (2, "v_y", "one shear force"), (3, "n_x", "membrane"), (4, "n_xy", "membrane")],
)
def test_a_slab_drops_no_force_of_a_shell(small, at, name, reason):
    table = SHELL.format(*(60 if index == at else 0 for index in range(5)))
    assert small(table, **STRIP).invalid_because(reason)
    assert small(table, **STRIP, ignore=[name]).column("status") == ["ok"]


@pytest.mark.slow
def test_round_off_in_a_shell_changes_nothing(small):
    assert small(SHELL.format("1e-13", 0.002, 0.002, 0.002, 0.002), **STRIP).column("status") == ["ok"]


def test_the_other_direction_of_a_shell_must_be_ignored_aloud(small):
    assert small(SHELL.format(25, 0, 0, 0, 0), **STRIP).refused("'m_y [kNm/m]' holds forces that are not read")


@pytest.mark.slow
@pytest.mark.parametrize("case", ["beam", "bending"])
@pytest.mark.parametrize(("first", "second"), [("Mu_max_kNm", "Mu_min_kNm"), ("M_Ed [kNm]", "M left [kNm]")])
def test_a_second_moment_is_never_dropped(small, small_batches, case, first, second):
    table = f"V_Ed [kN],{first},{second}\n" + "50,70,0\n" * 3
    assert small(f"{table}50,70,-180\n", case=case, columns={"M_Ed": first}).refused(f"M_Ed: ['{first}', '{second}']")
    assert small(table, case=case, columns={"M_Ed": first}).status == 0


def test_the_moment_at_the_other_end_is_not_taken_for_the_weak_axis(small):
    assert small("M1 [kNm],M2 [kNm],V_Ed [kN]\n50,-90,1\n", columns={"M_Ed": "M1"}).refused("'M2 [kNm]' holds forces")


@pytest.mark.slow
@pytest.mark.parametrize("title", ["N [kN]", "Fx [kN]", "Mx [kNm]", "Zwang [kN]", "Mz"])
def test_every_force_matters_to_a_beam(small, title):
    table = f"M_Ed [kNm],V_Ed [kN],{title},M_Rd_old [kNm],q [kN/m]\n50,50,30,99,12\n"
    assert small(table, inputs=BARS).refused(f"'{title}' holds forces that are not read", "table: ignore:")
    assert small(table, inputs=BARS, ignore=[title]).status == 0


def test_a_check_of_one_rule_refuses_only_its_own_forces(batch):
    assert batch("V_Ed [kN],N [kN]\n50,30\n").refused("If it is N_Ed")
    assert "not zero: 'Vy [kN]', 'My [kNm]'" in batch("V_Ed [kN],Vy [kN],My [kNm]\n50,30,20\n").said


@pytest.mark.parametrize("inputs", [FORCES, {}])
def test_forces_that_are_not_mapped_are_refused_with_their_inputs(small, inputs):
    ran = small("member,b_w [cm],h [cm],My [kNm],Vz [kN]\nB1,30,50,900,1000\n", inputs=inputs)
    assert ran.refused("M_Ed: 'My [kNm]'", "V_Ed: 'Vz [kN]'")
    assert "design_life" not in ran.said


@pytest.mark.parametrize("inputs", [FORCES, {}])
def test_a_table_without_forces_is_refused(small, inputs):
    assert small("member,b_w [cm]\nB1,30\n", inputs=inputs).refused("has no forces", "'M_Ed [kNm]', 'V_Ed [kN]'")


def test_the_case_gives_a_force_only_if_no_column_may(batch):
    assert batch("N_Ed [kN],Last [kN]\n0,900\n", inputs={"V_Ed": "1 kN"}).refused("If it is V_Ed")
    assert batch("N_Ed [kN]\n0\n", inputs={"V_Ed": "1 kN"}).status == 0


def test_rows_of_totals_are_not_designed(batch):
    table = "Node;;Forces [kN]\n;;P_z\n1;;50\n;Sum of loads and of support forces;\n;;P_Z [kN]\nΣ;;5782.54\n"
    ran = batch(table, table={"columns": {"V_Ed": "P_z"}})
    assert (ran.status, len(ran.rows)) == (0, 1)


def test_imperial_moments_of_saf_are_read(small):
    ran = small("saf-imperial.csv", case="bending", profile="saf")
    metric = small("M_Ed [kNm]\n135.58179\n", case="bending", out="metric.csv")
    assert ran.numbers("A_s [cm^2]") == pytest.approx(metric.numbers("A_s [cm^2]"))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("table", "warns"),
    [
        ("x [m],V_Ed [kN]\n0.5,850\n1,1.200\n", True),
        ("x [m];V_Ed [kN]\n0,5;1,200\n", True),
        ("V_Ed\n1.200 kN\n", True),
        ("x [m],V_Ed [kN]\n0,1.200\n1,0.000\n", False),
        ("x [m],V_Ed [kN]\n0,1.200\n1,12.5\n", False),
        ("x [m],V_Ed [kN]\n0,1.200\n1,1200\n", False),
        ("x [m],V_Ed [kN]\n0,1.200\n1,343.250\n", False),
        ("x [m],V_Ed [kN]\n0.000,1.200\n", False),
        ("x [m];V_Ed [kN]\n0,5;1.200\n", False),
    ],
)
def test_a_column_that_is_plausible_with_thousands_gets_one_warning(batch, small_batches, table, warns):
    assert batch(table).said.count("a thousand times as much") == warns


def test_the_option_confirms_the_decimal_point(batch):
    assert "thousand" not in batch("V_Ed [kN]\n1.200\n", "--decimal-mark", "point").said
