"""A row that stands for several situations is designed for all of them, and is still one row."""

import pytest

import clausewise

SECTION = {"concrete": "C30/37", "steel": "B500B", "b": "300 mm", "h": "600 mm", "d": "550 mm", "d_2": "50 mm"}
TOP, BOTTOM = "A_s_req_top [cm^2]", "A_s_req_bottom [cm^2]"
CSI = "Frame,Station [m],Output Case,Case Type,Step Type,P [kN],V2 [kN],T [kNm],M3 [kNm]\n"
# -250 kNm with 300 kN of tension: M_Eds = 250 - 300 * 0.25 = 175 kNm, mu = 0.0964, z = 521 mm,
# and (175 / 0.521 + 300) kN / 434.8 MPa = 14.6 cm^2.
WITH_TENSION = pytest.approx(14.6, abs=0.05)


def steel(face, moment, force=0):
    inputs = {**SECTION, "M_Ed": f"{moment} kNm", "N_Ed": f"{force} kN"}
    return pytest.approx(clausewise.run("bending", inputs, "EN")[f"A_s_req_{face}"].magnitude)


@pytest.mark.slow
def test_hogging_is_paired_with_the_tension_of_the_other_row(small):
    ran = small("csi-envelope.csv", "--row", 2, case="bending", profile="csi")
    assert ran.numbers(TOP)[1] == WITH_TENSION
    assert ran.column("P [kN]") == ["300", "-300"]
    assert ran.rows[1]["message"] == "Governing pairing: N_Ed = 300 kN."
    traced = small("csi-envelope.csv", "--row", 2, case="bending", profile="csi", out=None).said
    assert "14.62" in traced
    assert "stands for 2 pairings" in traced


def test_the_old_layout_shows_its_envelope_and_its_load_case(small):
    ran = small("csi-old-layout.csv", case="bending", profile="csi")
    assert ran.numbers(TOP)[2] == WITH_TENSION
    assert "need not act together: 2." in ran.said
    assert "single load cases: 1." in ran.said


@pytest.mark.slow
def test_the_rows_of_an_envelope_find_each_other_over_batches(small, small_batches):
    rows = ["1,0,E,Combination,Max,300,0,0,50", "1,3,E,Combination,Max,0,0,0,50", "2,0,E,Combination,Max,900,0,0,0"]
    rows += ["1,0,F,Combination,,900,0,0,0", "1,0,E,Combination,Min,-300,0,0,-250", "1,3,E,Combination,Min,0,0,0,-250"]
    ran = small(CSI + "\n".join(rows), case="bending", profile="csi")
    assert ran.numbers(TOP)[4:] == [WITH_TENSION, steel("top", -250)]
    assert ran.column("message")[5] == ""
    assert ran.column("status") == ["ok", "ok", "invalid", "ok", "ok", "ok"]
    assert "The other row of its envelope is missing" in ran.rows[2]["message"]


@pytest.mark.slow
def test_an_envelope_stands_as_it_is_if_the_table_has_one_bound_or_the_case_says_so(small):
    ran = small(CSI + "1,0,E,Combination,Min,-300,0,0,-250\n", case="bending", profile="csi")
    assert "designed as they stand: 1." in ran.said
    ignoring = small("csi-envelope.csv", case="bending", profile="csi", ignore=["Step Type"])
    assert ignoring.numbers(TOP)[1] == steel("top", -250, -300)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("profile", "table"),
    [
        ("rfem", "Member;Location;;Forces [kN];Moments [kNm]\nNo.;x [m];;N;My\n1;0;max;300;50\n;;min;-300;-250\n"),
        ("robot", "Bar/Node/Case;FX (kN);MY (kNm)\n1/ 1/ ULS+;300;50\n1/ 1/ ULS-;-300;-250\n"),
    ],
)
def test_the_envelopes_of_other_programs(small, profile, table):
    assert small(table, case="bending", profile=profile).numbers(TOP)[1] == WITH_TENSION


@pytest.mark.slow
def test_the_greatest_shear_is_paired_with_the_greatest_torsion(batch):
    table = CSI + "1,0,E,Combination,Max,0,40,30,0\n1,0,E,Combination,Min,0,-200,-5,0\n"
    torsion = {"check": "torsion", "inputs": {"c_axis": "45 mm"}}
    alone = batch("V_Ed [kN],T_Ed [kNm]\n200,30\n", **torsion).numbers("a_sw [cm^2/m]")
    assert batch(table, table={"profile": "csi"}, **torsion).numbers("a_sw [cm^2/m]")[1:] == alone


@pytest.mark.slow
def test_service_forces_beside_an_envelope_do_not_stop_its_pairing(small):
    table = CSI.strip() + ",M_qp [kNm],N_qp [kN]\n"
    table += "1,0,E,Combination,Max,300,0,0,50,20,0\n1,0,E,Combination,Min,-300,0,0,-250,-90,0\n"
    bars = {"bars_bottom": "4Ø20", "bars_top": "4Ø20", "bars_stirrups": "Ø8/200", "phi_creep": "2", "exposure": "XC1"}
    assert small(table, profile="csi", inputs=bars).numbers(TOP)[1] > 14


def test_an_envelope_with_an_unreadable_row_is_not_designed(small):
    ran = small(CSI + "1,0,E,Combination,Max,?,0,0,50\n1,0,E,Combination,Min,0,0,0,-9\n", case="bending", profile="csi")
    assert ran.column("status") == ["invalid"] * 2
    assert "The other row of its envelope is missing or cannot be read" in ran.rows[1]["message"]


@pytest.mark.slow
def test_a_spectrum_gets_bars_at_both_faces(small):
    (row,) = small("robot-spectrum.csv", profile="robot").rows
    # 200 kNm need about 200 / (0.52 m * 434.8 MPa) = 8.85 cm^2.
    assert min(float(row[f"A_s_{face} [cm^2]"]) for face in ("top", "bottom")) > 8.8
    assert row["status"] == "ok"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("profile", "table"),
    [
        ("robot", "Bar/Node/Case;FX (kN);MY (kNm)\n1/ 1/ 5 (C) (SRSS);300;250\n"),
        ("csi", CSI + "1,0,EX,LinRespSpec,Max,300,0,0,250\n"),
        ("csi", "Beam,Load Case/Combo,P [kN],M3 [kNm]\nB1,EX Max,300,250\n"),
    ],
)
def test_a_spectrum_is_designed_for_both_signs_of_both_forces(small, profile, table):
    ran = small(table, case="bending", profile=profile)
    assert ran.numbers(TOP) == ran.numbers(BOTTOM) == [WITH_TENSION]
    assert ran.column("to_provide") == ["A_s_req_bottom A_s_req_top"]


def test_a_force_may_have_several_columns(small):
    table = "member,Mu_max_kNm,Mu_min_kNm\nA,70,-180\nA,70,\nB,70,-2000\n"
    ran = small(table, case="bending", columns={"M_Ed": ["Mu_max_kNm", "Mu_min_kNm"]})
    assert (ran.numbers(BOTTOM)[0], ran.numbers(TOP)[0]) == (steel("bottom", 70), steel("top", -180))
    assert ran.column("status") == ["ok", "invalid", "fails"]
    assert ran.invalid_because("The cell is empty")
    assert ran.column("to_provide")[1:] == ["", ""]


def test_what_cannot_have_several_columns(batch):
    table = "a [kN],b [kN],V_Ed_red [kN],c [cm],e [cm]\n1,2,1,30,40\n"
    assert batch(table, table={"columns": {"V_Ed": "a", "b_w": ["c", "e"]}}).refused("Only a force or a moment")
    assert batch(table, table={"columns": {"V_Ed": ["a", "b"]}}).refused("V_Ed_red goes with V_Ed")
