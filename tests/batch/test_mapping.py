"""No column is misread or passed over in silence."""

import pytest

import clausewise
from support import RECTANGLE

BENCHMARK = pytest.approx(12.84, abs=0.005)


def alone(name="a_sw_req", annex="DE", **inputs):
    return pytest.approx(clausewise.run("shear", {**RECTANGLE, **inputs}, annex)[name].magnitude, rel=1e-12)


@pytest.mark.slow
@pytest.mark.parametrize("table", ["V_Ed (kN)\n343.25", "V_Ed[MN]\n0.34325", "V_Ed\nN\n343250", "V_Ed\n343.25 kN"])
def test_ways_to_state_the_unit(batch, table):
    assert batch(table).numbers() == [BENCHMARK]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("V_Ed\n343.25", "has no unit"),
        ("V_Ed [-]\n343.25", "has no unit"),
        ("Beam forces (kN)\nmember,V_Ed\nA,343.25", "has no unit"),
        ("V_Ed [kNm]\n343.25", "wrong kind of unit"),
        ("V_Ed [kNN]\n343.25", "not a known unit"),
        ("V_Ed [kN]\nMN\n343.25", "'kN, MN' is not a unit"),
        ("V_Ed [kN],V_Ed [MN]\n1,2", "Two columns give it"),
    ],
)
def test_a_column_without_one_sound_unit_is_refused(batch, table, cause):
    assert batch(table).refused("V_Ed", cause)


def test_a_bare_number_among_cells_with_units_is_invalid(batch):
    assert batch("V_Ed\n343.25 kN\n343.25\n").numbers() == [BENCHMARK, None]


@pytest.mark.parametrize("title", ["NEd [kN]", "N Ed (kN)", "NED", "N_Ed kN", "N_Ed in kN", "N_Ed/kN"])
def test_a_name_that_is_nearly_an_inputs_is_refused(batch, title):
    assert batch(f"V_Ed [kN],{title}\n343.25,500\n").refused("N_Ed", "looks like it")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("title", "cell", "name"),
    [("N [kN]", 0, "N_Ed"), ("N_Ed_max [kN]", 0, "N_Ed"), ("b [cm]", 20, "b_w"), ("Beton", "C20/25", "concrete")],
)
def test_a_column_that_may_be_an_input_gets_a_warning(batch, title, cell, name):
    assert f"'{title}' is not read. If it is {name} " in batch(f"V_Ed [kN],{title}\n343.25,{cell}\n").said


def test_a_column_takes_the_place_of_the_cases_value_aloud(batch):
    ran = batch("V_Ed [kN],b_w [cm]\n343.25,40\n")
    assert ran.numbers() == [alone(b_w="40 cm")]
    assert "b_w: The column 'b_w [cm]' takes the place of the case's '30 cm'." in ran.said


def test_set_and_annex(batch):
    ran = batch("V_Ed [kN]\n343.25\n", "--set", "b_w=40 cm", "--annex", "UK")
    assert ran.numbers() == [alone(annex="UK", b_w="40 cm")]
    assert "Annex UK" in ran.said
    assert batch("V_Ed [kN]\n1\n", "--set", "V_Ed=2 kN", out="other.csv").refused("Both --set and the column")


def test_a_fault_of_the_case_refuses_the_whole_table(batch):
    assert batch("V_Ed [kN]\n1\n", without=["d"]).refused("d: This input is missing")


@pytest.mark.slow
@pytest.mark.parametrize("head", ["Vz [kN],Fx [kN]", "Vz,Fx\nkN,kN", "Vz,Fx"])
def test_columns_are_mapped_with_units_and_signs(batch, head):
    ran = batch(f"{head}\n343.25,500\n", table={"columns": {"V_Ed": "Vz [kN]", "N_Ed": "-Fx [kN]"}})
    assert ran.numbers() == [alone(N_Ed="500 kN compression")]
    assert "N_Ed is read from 'Fx" in ran.said
    assert "where a positive value is compression" in ran.said


def test_a_mapped_header_may_hold_brackets_that_are_no_unit(batch):
    assert batch("V (max)\nkN\n343.25\n", table={"columns": {"V_Ed": "V (max)"}}).numbers() == [BENCHMARK]


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"V_Ed": "Vz", "N_Ed": "Axial"}, "no column 'Axial'"),
        ({"V_ed": "Vz"}, "Did you mean V_Ed?"),
        ({"V_Ed": "Vz [MN]"}, "different units"),
    ],
)
def test_a_faulty_mapping_is_refused(batch, columns, cause):
    assert batch("Vz [kN]\n1\n", table={"columns": columns}).refused(cause)


def test_a_mapping_of_another_annexs_input_is_accepted(batch):
    ran = batch("V_Ed [kN],cover [mm]\n343.25,36\n", annex="EN", table={"columns": {"c_vl": "cover"}})
    assert ran.numbers() == [alone(annex="EN")]


def test_a_coordinate_is_not_taken_for_a_computed_value(batch):
    table = "V_Ed [kN],z [m]\n343.25,0.3\n"
    ran = batch(table)
    assert ran.numbers() == [BENCHMARK]
    assert "'z [m]' is not read" in ran.said
    assert batch(table, table={"columns": {"z": "z"}}).numbers() == [alone(z="0.3 m")]


def test_a_computed_value_may_be_given_and_keeps_its_column(batch):
    ran = batch("V_Ed [kN],cot_theta\n343.25,1.2\n")
    assert ran.numbers() == [alone(cot_theta="1.2")]
    assert "cot_theta is not computed but given" in ran.said
    assert ran.column("cot_theta (table)") == ["1.2"]
    assert batch(ran.path, out="again.csv").rows == ran.rows


def test_old_results_are_never_read_as_given(batch):
    ran = batch("V_Ed [kN],V_Rd_max [kN],a_sw_req [cm^2/m]\n343.25,9000,1\n")
    assert ran.numbers() == [BENCHMARK]
    assert batch(ran.path, out="again.csv").numbers() == [BENCHMARK]


def test_member_is_a_name_unless_it_holds_that_inputs_options(batch):
    assert "'member' names the member" in batch("member,V_Ed [kN]\nB1,50\n").said
    ran = batch("name,member,V_Ed [kN]\nA,slab,50\nB,beam,50\n")
    assert ran.numbers("a_sw [cm^2/m]") == [alone("a_sw", V_Ed="50 kN", member=kind) for kind in ("slab", "beam")]
    assert "'name' names the member" in ran.said


def test_the_case_may_name_the_members_column(batch):
    table = "id,Träger,V_Ed [kN]\n1,A,50\n"
    assert batch(table, table={"member": "Balken"}).refused("no column 'Balken'")
    assert "'Träger' names the member" in batch(table, table={"member": "Träger"}).said


@pytest.mark.parametrize("head", ["V_ED [KN],N_ED [KN]", "v_ed [kn],n_ed [kn]", "V_ed (kN),N_Ed (kN)"])
def test_a_header_in_another_letter_case_is_read(batch, head):
    ran = batch(f"{head}\n343.25,-500\n")
    assert ran.numbers() == [alone(N_Ed="500 kN compression")]
    assert f"is read from '{head.partition(',')[0]}'" in ran.said


def test_the_exact_name_goes_before_another_letter_case(batch):
    table = "V_ED [kN],V_Ed [kN]\n1,343.25\n"
    assert batch(table).refused("'V_ED [kN]' holds forces that are not read")
    assert batch(table, table={"ignore": "V_ED [kN]"}).numbers() == [BENCHMARK]


def test_a_capital_letter_does_not_replace_the_cases_value(batch):
    assert batch("V_Ed [kN],D [cm]\n343.25,20\n").refused("looks like it", "table: ignore:")
    assert batch("V_ED [KN],D [CM]\n343.25,45\n", without=["d"]).numbers() == [BENCHMARK]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["Fy MN", "Fy_MN", "Fy/MN", "Fy in MN", "Fy (MN) max", "Shear force MN"])
def test_a_unit_in_a_columns_name_is_read_and_not_overruled(batch, name):
    table = f"{name}\n0.34325\n"
    assert batch(table, table={"columns": {"V_Ed": f"{name} [kN]"}}).refused("says MN", "given as kN")
    assert batch(f"{name}\nkN\n1\n", table={"columns": {"V_Ed": name}}).refused("says MN", "given as kN")
    for mapping in (name, f"{name} [MN]"):
        assert batch(table, table={"columns": {"V_Ed": mapping}}).numbers() == [BENCHMARK]


@pytest.mark.parametrize("name", ["Fy N", "Mz kNm", "Mz kip ft"])
def test_other_units_in_a_name_that_contradict(batch, name):
    assert batch(f"{name}\n1\n", table={"columns": {"V_Ed": f"{name} [kN]"}}).refused("given as kN")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "title", "cell"),
    [
        ("N_Ed", "Axial force N [kN]", 0),
        ("d", "d_m [cm]", 45),
        ("b_w", "Breite in [cm]", 30),
        ("b_w", "b_in [cm]", 30),
        ("f_ck", "f_cm [MPa]", 30),
    ],
)
def test_a_symbol_in_a_name_is_no_unit(batch, name, title, cell):
    assert batch(f"V_Ed [kN],{title}\n343.25,{cell}\n", table={"columns": {name: title}}).numbers() == [BENCHMARK]


@pytest.mark.parametrize("ignored", ["b_w [cm]", "b_w"])
def test_an_ignored_column_is_only_copied(batch, ignored):
    ran = batch("V_Ed [kN],b_w [cm],NEd [kN]\n343.25,90,5\n", table={"ignore": [ignored, "NEd"]})
    assert (ran.numbers(), ran.column("b_w [cm]")) == ([BENCHMARK], ["90"])
    assert "Warnings" not in ran.said


def test_what_cannot_be_ignored(batch):
    assert batch("Vz [kN]\n1\n", table={"columns": {"V_Ed": "Vz"}, "ignore": "Vz"}).refused("lists under 'ignore'")
    assert "no column 'bw' to ignore" in batch("V_Ed [kN]\n1\n", table={"ignore": "bw"}).said
