import pytest

import clausewise
from support import RECTANGLE, cli


def values(outcome):
    return {name: entry["value"] for name, entry in outcome.json["values"].items()}


def test_all_faults_of_a_file_come_at_once_with_line_name_cause_and_hint(case):
    path = case(
        concrete="C30/45", b_w="30", d="55 cm", A_sl=None, V_Ed=None, V_ed="1 kN", tail="  h: 50 cm\ntitel: x\n"
    )
    outcome = cli("run", path)
    assert (outcome.status, outcome.out) == (2, "")
    assert [line.removeprefix(f"error: {path}:") for line in outcome.err.splitlines()] == [
        "3: A_sl: This input is missing: Anchored tension steel (cm^2). Add it to the inputs.",
        "4: concrete: 'C30/45' is not one of the options. Did you mean C35/45?",
        "6: b_w: The unit is missing. Add one, such as mm.",
        "7: h: The overall depth must be greater than the effective depth. Here h = 500 mm, d = 550 mm.",
        "10: V_ed: The check shear has no such input. Did you mean V_Ed?",
        "11: h: Given twice, first in line 7. Remove one of the two.",
        "12: Unknown key 'titel'. Did you mean title?",
    ]


def test_each_missing_input_is_named_with_its_meaning():
    with pytest.raises(clausewise.InputError) as refusal:
        clausewise.run("shear", {}, "DE")
    causes = {fault.name: fault.cause + fault.hint for fault in refusal.value.faults}
    assert set(causes) == set(RECTANGLE)
    assert "Effective depth" in causes["d"]
    assert "give f_ck instead" in causes["concrete"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"f_ck": "35 MPa"}, "f_ck: It disagrees with concrete. Here f_ck = 35 MPa, concrete = C30/37."),
        ({"f_yk": "550 MPa"}, "f_yk: It disagrees with steel."),
        ({"d": "50 cm"}, "must be greater than the effective depth"),
        ({"b_w": "-30 cm"}, "b_w: The value must satisfy b_w > 0."),
        ({"c_vl": "43 cm"}, "lever arm must be positive"),
        ({"N_Ed": "2600 kN compression"}, "exceeds the concrete's design strength"),
        ({"N_Ed": "-500 kN tension"}, "disagree"),
        ({"alpha": "45"}, "alpha: The unit is missing."),
        ({"alpha": "30°"}, "45 deg <= alpha <= 90 deg"),
        ({"V_Ed": ".nan"}, "not a finite number"),
        ({"V_Ed": ""}, "V_Ed: The value is missing."),
        ({"V_Ed": "[1, 2]"}, "Expected a single value"),
        ({"V_Ed": "1,250 kN"}, "ambiguous: the comma may be a decimal mark or group thousands. Write 1.25 or 1250."),
        ({"T_Ed": "20 kNm"}, "has no such input"),
        ({"strut": "0.5"}, "has no such input"),
        ({"gamma_c": "0"}, "gamma_c >= 1"),
        ({"k": "2.5"}, "k <= 2"),
        ({"shear.b_w": "30 cm"}, "under two names"),
    ],
)
def test_refusals(case, changes, cause):
    outcome = cli("run", case(**changes))
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err
    assert len(outcome.err.splitlines()) == 1


def test_a_class_and_a_strength_that_agree_are_both_used(case):
    record = cli("run", case(f_ck="30 N/mm²"), "--json").json
    assert (record["unused"], record["warnings"]) == ([], [])


def test_names_of_classes_annexes_checks_and_options_in_any_case(write):
    inputs = {**RECTANGLE, "concrete": "c 30/37", "steel": "B 500 A", "member": "BEAM"}
    assert clausewise.run("Shear", inputs, "din")["a_sw_req"].m == pytest.approx(12.84, abs=0.005)


def test_a_files_decimal_commas_settle_an_ambiguous_value(case):
    path = case(A_sl="19,335 cm²", V_Ed="343,25 kN")
    assert values(cli("run", path, "--json"))["A_sl"] == pytest.approx(19.335)
    assert values(cli("run", path, "--json", "--set", "V_Ed=1,250 kN"))["V_Ed"] == 1.25
    assert cli("run", case(A_sl="19,335 cm²", V_Ed="343,25 kN", N_Ed="-1,000.5 kN")).refused(
        "'19,335 cm²' is ambiguous"
    )


def test_a_point_before_three_digits_among_decimal_commas_is_warned_of(case):
    record = cli("run", case(A_sl="19,3 cm²", V_Ed="1.250 kN"), "--json").json
    assert record["values"]["V_Ed"]["value"] == 1.25
    assert record["warnings"][0].startswith("V_Ed: '1.250 kN' is read as 1.25, not 1250")


def test_an_implausible_value_is_warned_of_in_every_output(case):
    path = case(d="45 m", h="50 m")
    assert "d: '45 m' is implausible" in cli("run", path).out
    assert "d: '45 m' is implausible" in cli("compare", path, "--annex", "EN").out
    assert any(warning.startswith("d: ") for warning in cli("run", path, "--json").json["warnings"])
    assert any(warning.startswith("d: ") for warning in clausewise.run_case(path).warnings)


def test_set_goes_through_the_same_reader(case):
    assert values(cli("run", case(), "--set", "N_Ed = 0,5 MN compression", "--json"))["N_Ed"] == -500
    assert "--set: d: The unit is missing" in cli("run", case(), "--set", "d=45").err
    assert "NAME=VALUE" in cli("run", case(), "--set", "d").err
    assert "Given twice" in cli("run", case(), "--set", "d=40 cm", "--set", "d=41 cm").err


def test_a_given_value_holds_throughout_and_frees_the_inputs_that_only_it_needed(case):
    record = cli("run", case(c_vl=None, z="400 mm", cot_theta="1.5"), "--json").json
    origins = {step["id"]: step["origin"] for step in record["trace"]}
    assert (origins["shear.z"], origins["shear.cot_theta"]) == ("given", "given")
    assert record["values"]["a_sw_req"]["value"] == pytest.approx(343250 / (400 * 500 / 1.15 * 1.5) * 10)


def test_a_given_national_parameter_is_a_departure(case):
    record = cli("run", case(alpha_cc="1.0", gamma_c="1.4"), "--json").json
    assert record["values"]["f_cd"]["value"] == pytest.approx(30 / 1.4)
    assert [warning.partition(":")[0] for warning in record["warnings"]] == ["alpha_cc", "gamma_c"]
    assert "departure from annex DE" in record["warnings"][0]


def test_an_input_of_another_annex_is_accepted_checked_and_listed(case):
    assert cli("run", case("EN"), "--json").json["unused"] == ["c_vl"]
    assert "Unused inputs: c_vl" in cli("run", case("EN")).out
    assert "c_vl: The unit is missing" in cli("run", case("EN", c_vl="36")).err


def test_a_given_value_that_nothing_reads_is_warned_of(case):
    record = cli("run", case("EN", f_ctm="3 MPa", V_Rd_cc="80 kN"), "--json").json
    assert record["unused"] == ["c_vl", "f_ctm", "V_Rd_cc"]
    assert [warning.partition(":")[0] for warning in record["warnings"]] == ["f_ctm", "V_Rd_cc"]


def test_a_given_value_that_differs_from_its_formula_is_warned_of_with_both(case):
    # 0.85 * 30 / 1.5 = 17
    (warning,) = cli("run", case(f_cd="30 MPa"), "--json").json["warnings"]
    assert warning.startswith("f_cd: This value is given, and differs")
    assert warning.endswith("Its formula gives 17 MPa.")
    assert cli("run", case(f_cd="17.05 MPa", z="380 mm", cot_theta="1.2"), "--json").json["warnings"] == []
    assert cli("run", case(rho_l="0.01", A_sl=None), "--json").json["warnings"] == []


def test_too_little_steel_is_refused_with_the_amount_needed(case):
    assert "Its formula gives 12.84" in cli("run", case(a_sw="10 cm2/m")).err


def test_a_hint_offers_no_guess(case):
    assert "Did you mean B500A / B500B / B500C?" in cli("run", case(steel="B500")).err
    assert "instead" not in cli("run", case(d=None)).err


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"N_Ed": "-5.200 kN"}, "N_Ed: '-5.200 kN' is read as -5.2. If you mean -5200, write it without the mark."),
        ({"N_Ed": "5.200 kN compression"}, "is read as 5.2."),
        ({"V_Ed": "5,200 kN", "A_sl": "19,3 cm²"}, "V_Ed: '5,200 kN' is read as 5.2."),
        ({"V_Ed_red": "300.000 N"}, "is read as 300."),
        *(({"V_Ed": text}, "") for text in ("0.250 MN", "1.250 MN", "343.250 kN", "5.20 kN", "5.2000 kN")),
        ({"N_Ed": "1200.500 kN compression"}, ""),
    ],
)
def test_a_force_whose_mark_may_group_thousands_is_doubted(changes, warning):
    doubts = [text for text in clausewise.run("shear", {**RECTANGLE, **changes}, "EN").warnings if "read as" in text]
    assert [warning in text for text in doubts] == [True] * bool(warning)


def test_the_doubt_reaches_set_and_lists_of_texts_but_no_number(case):
    assert "is read as 1.25." in cli("run", case(), "--set", "V_Ed=1.250 kN").out
    assert "is read as 1.25." in str(clausewise.run_many("shear", {**RECTANGLE, "V_Ed": ["1.250 kN"]}, "EN").warnings)
    record = clausewise.run("shear", {**RECTANGLE, "V_Ed": clausewise.Quantity(1.125, "kN")}, "EN").to_dict()
    assert record["warnings"] == list(clausewise.run("shear", record["inputs"], "EN").warnings) == []
