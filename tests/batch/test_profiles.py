"""The example tables hold the same five rows in the shape of each export."""

import pytest

import clausewise
from clausewise.batch import profile_names
from clausewise.batch.read.profiles import all_profiles
from clausewise.plan.builder import plan_for
from support import EXAMPLES, RECTANGLE, cli

TABLES = EXAMPLES / "tables"
FILES = {"rfem": "rfem.csv", "csi": "csi.csv", "robot": "robot.txt", "saf": "saf.csv"}
# N in tension, V, T and M
FORCES = [(0, 343.25, 0, -120.5), (0, 12.5, 0, 210.75), (0, -298.5, 0, -95.25)]
FORCES += [(-1250.5, 410, 8.5, -260), (80.25, -385.75, 8.5, -240.5)]
LARGE = {"concrete": "C35/45", "steel": "B500A", "b_w": "40 cm", "h": "70 cm", "d": "64 cm"}
CHECKS = {
    "shear": ({**LARGE, "A_sl": "24 cm^2", "c_vl": "36 mm"}, "a_sw", "NV"),
    "torsion": ({**LARGE, "A_sl": "24 cm^2", "c_vl": "36 mm", "c_axis": "45 mm"}, "a_sw", "NVT"),
    "bending": ({**LARGE, "b": "40 cm", "h": "40 cm", "d": "35 cm", "d_2": "5 cm"}, "A_s", "NM"),
}


@pytest.mark.slow
@pytest.mark.parametrize("check", CHECKS)
@pytest.mark.parametrize("profile", FILES)
def test_an_export_gives_what_its_rows_give_alone(batch, profile, check):
    inputs, result, taken = CHECKS[check]
    inputs = {name: text for name, text in inputs.items() if (check, name) != ("bending", "b_w")}
    without = RECTANGLE.keys() - inputs.keys()
    ran = batch(TABLES / FILES[profile], check=check, inputs=inputs, without=without, table={"profile": profile})
    title = next(title for title in ran.rows[0] if title.startswith(f"{result} "))
    for number, row in zip(ran.numbers(title), FORCES, strict=True):
        forces = zip("NVTM", row, ("kN", "kN", "kNm", "kNm"), strict=True)
        given = {f"{letter}_Ed": f"{value} {unit}" for letter, value, unit in forces if letter in taken}
        assert number == pytest.approx(clausewise.run(check, inputs | given, "DE")[result].magnitude, rel=1e-12)
    assert f"a positive value is {'compression' if profile == 'robot' else 'tension'}" in ran.said
    assert "is not read" not in ran.said
    assert ("envelopes" in ran.said) == (profile == "csi")


@pytest.mark.slow
@pytest.mark.parametrize("case", sorted(TABLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_example_runs_as_its_first_line_says(case, tmp_path):
    *words, out = case.read_text(encoding="utf-8").splitlines()[0].split()[2:]
    done = cli(*words, tmp_path / out, cwd=TABLES)
    assert done.status == 0, done.err
    if case.stem == "columns":
        assert "6 ok" in done.out
    else:
        assert "5 ok" in done.out
        assert "12.84" in done.out  # the benchmark DCE-EN6


def test_every_profile_has_an_example_and_names_real_inputs():
    assert profile_names().keys() == FILES.keys()
    inputs = {node.name: node.label for check in (*CHECKS, "beam") for node in plan_for(check, "EN").inputs}
    for force in (force for profile in all_profiles() for force in profile.forces if force.input):
        sense = inputs[force.input].sense
        assert force.positive in ((*sense.positive, *sense.negative) if sense else ("",))


@pytest.mark.parametrize("profile", FILES)
def test_an_export_without_its_profile_names_it(batch, profile):
    assert batch(TABLES / FILES[profile], inputs={"V_Ed": "1 kN"}).refused(f"profile: {profile}")


def test_a_wrong_or_unknown_profile_is_refused(batch):
    assert batch(TABLES / "robot.txt", table={"profile": "rfem"}).refused("profile: robot")
    assert batch(TABLES / "robot.txt", table={"profile": "robo"}).refused("Did you mean robot?")


def test_mapping_an_export_without_its_profile_warns_of_the_signs(batch):
    assert "Check the signs" in batch(TABLES / "robot.txt", table={"columns": {"V_Ed": "FZ", "N_Ed": "FX"}}).said


def test_only_forces_that_are_not_zero_are_reported_as_ignored(batch):
    said = batch(TABLES / "saf.csv", table={"profile": "saf"}).said
    assert "ignores forces that are not zero: 'Mx [kNm]', 'My [kNm]'." in said


def test_a_members_shear_is_no_punching_force(batch):
    assert batch(TABLES / "saf.csv", check="punching", table={"profile": "saf"}).refused("has no force")


@pytest.mark.parametrize("inputs", [{}, {"N_Ed": "0 kN", "V_Ed": "1 kN"}])
@pytest.mark.parametrize(("head", "missing"), [("Axial,V2", "P"), ("P,Shear", "V2")])
def test_nothing_stands_in_for_a_missing_force(batch, head, missing, inputs):
    table = f"Frame,{head}\nText,KN,KN\n1,0,343.25\n"
    assert batch(table, table={"profile": "csi"}, inputs=inputs).refused(f"no column '{missing}'", "table: columns:")


def test_a_table_without_the_profiles_forces_is_not_sent_for_a_profile(batch):
    assert batch("a,b\n1,2\n", table={"profile": "csi"}).refused("No header has the forces of the profile csi")


def test_a_running_number_is_no_axial_force(batch):
    head = "Asta;Nodo;;Forze [kN];\n;N.;x [m];N;Vz\n"
    ran = batch(f"{head}1;500;0;0;343.25\nEstremi;500;0;0;343.25\n;501;4;0;1\n", table={"profile": "rfem"})
    assert ran.numbers() == [pytest.approx(12.84, abs=0.005), 0]
    assert ran.column("Asta") == ["1", "1"]
    assert "grouped by 'Asta'" in ran.said


def test_a_force_with_two_names_is_mapped_by_either(batch):
    table = "Member;;Forces [kN];;\nNo.;x [m];N;V_y / V_u;V_z / V_v\n1;0;0;343.25;1\n"
    ran = batch(table, table={"profile": "rfem", "columns": {"V_Ed": "V_y"}})
    assert ran.numbers() == [pytest.approx(12.84, abs=0.005)]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("profile", "table"),
    [
        ("robot", "Bar/Node/Case;FX (kN);FZ (kN)\n1/1/2;0;1\n1/1/10 (C);0;1\n"),
        ("saf", "Member,Result for,N [kN],Vz [kN]\n1,Load case,0,1\n1,Load combination,0,1\n"),
        ("csi", "Frame,CaseType,P [kN],V2 [kN]\n1,LinRespSpec,0,1\n1,Combination,0,1\n"),
    ],
)
def test_single_load_cases_get_a_warning(batch, profile, table):
    assert "single load cases: 1." in batch(table, table={"profile": profile}).said


def test_columns_override_a_profile(batch):
    ran = batch(TABLES / "csi.csv", table={"profile": "csi", "columns": {"V_Ed": "V3"}})
    assert ran.numbers("utilisation") == [0] * 5
    assert "not zero: 'V2 [KN]'" in ran.said


def test_rfem_carries_the_member_and_keeps_an_extreme_that_is_new(batch):
    head = 'Member;Node;Location;"Forces\n[kN]";;Moments [kNcm]\nNo.;No.;x [m];N;Vz;My\n'
    body = (
        "1;1;0.000;0;10;5\n;2;4.000;0;20;5\n;Max Vz;4.000;0;20;5\n;Min Vz;2.5;0;-343.25;5\n;;;0;999;9\n\n2;;0;0;1;1\n"
    )
    ran = batch(head + body, table={"profile": "rfem"})
    assert ran.column("Member No.") == ["1", "1", "1", "2"]
    assert ran.numbers()[2] == pytest.approx(12.84, abs=0.005)
    assert "My [kNcm]" in ran.rows[0]
    assert "1 blank, 1 summary without a position, 1 extreme that repeats a row" in ran.said


@pytest.mark.slow
def test_rfem_carries_the_member_from_batch_to_batch(batch, small_batches):
    ran = batch(TABLES / "rfem.csv", table={"profile": "rfem"})
    assert ran.column("Stab Nr.") == ["1", "1", "1", "2", "2"]
    assert ran.numbers("V_z [kN]") == [row[1] for row in FORCES]


def test_rfem_keeps_the_second_row_of_an_envelope(batch):
    head = "Member;Location;;Forces [kN];\nNo.;x [m];;N;Vz\n"
    ran = batch(f"{head}1;0.000;max;0;10\n;;min;0;-343.25\nMax;;;0;10\n", table={"profile": "rfem"})
    assert ran.column("Member No.") == ["1", "1"]
    assert ran.numbers()[1] == pytest.approx(12.84, abs=0.005)


@pytest.mark.slow
@pytest.mark.parametrize("cells", [";n/a;", "7;;", ";;E"])
def test_rfem_keeps_a_row_whose_position_is_spoilt(batch, cells):
    head = "Member;Node;Location;;Forces [kN];\nNo.;No.;x [m];Flags;N;Vz\n"
    ran = batch(f"{head}1;1;0;;0;1\n1;{cells};0;343.25\n1;;;;0;999\n", table={"profile": "rfem"})
    assert ran.numbers() == [0, pytest.approx(12.84, abs=0.005)]


def test_a_second_export_in_the_file_with_other_units_or_order_is_refused(batch):
    rfem = "Member;;Forces [kN];;Moments [{}];\nNo.;x [m];N;Vz;MT;My\n1;0;0;1;0;100\n"
    section = {"inputs": {"b": "30 cm", "d_2": "5 cm"}, "without": ["b_w", "A_sl", "c_vl"], "check": "bending"}
    ran = batch(rfem.format("kNm") + rfem.format("kNcm"), table={"profile": "rfem"}, **section)
    assert ran.refused("A second header has 'Moments [kNcm]'")
    csi = "Frame,P,{}\nText,KN,KN,KN\n1,0,1,2\n"
    assert batch(csi.format("V2,V3") + csi.format("V3,V2"), table={"profile": "csi"}).refused("A second header")


@pytest.mark.slow
def test_etabs_in_tonnes_joins_on_the_name_that_the_schedule_uses(batch, workbook):
    names = ["Story", "Beam", "Unique Name", "Output Case", "Step Type", "Station", "P", "V2", "T", "M3"]
    units = [None] * 5 + ["m", "tonf", "tonf", "tonf-m", "tonf-m"]
    row = ["Story1", "B1", 17, "ULS", None, 0.25, 0, 343.25 / 9.80665, 0, 1]
    path = workbook(Forces=[["TABLE:  Element Forces - Beams"], names, units, row])
    for name in ("B1", "17"):
        ran = batch(path, sections=f"member,b_w [cm]\n{name},30\n", without=["b_w"], table={"profile": "csi"})
        assert ran.numbers() == [pytest.approx(12.84, abs=0.005)]


def test_saf_finds_its_sheet(batch, workbook):
    forces = [["Member", "N [kN]", "Vz [kN]"], ["B1", 0, 343.25]]
    path = workbook(StructuralCrossSection=[["Name", "h [mm]"], ["CS1", 5]], ResultInternalForce1D=forces)
    assert batch(path, table={"profile": "saf"}).numbers() == [pytest.approx(12.84, abs=0.005)]
