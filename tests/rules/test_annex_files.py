import os

import pytest

import clausewise
from support import EXAMPLES, RECTANGLE, cli

T_BEAM = EXAMPLES / "benchmarks" / "t-beam-flange.yaml"
DESIGN = """
    title: My national annex
    override:
      materials.alpha_cc:
        formula: 0.85
        source: XX NA, 3.1.6(1)
      shear.C_Rd_c:
        formula: 0.15 / gamma_c
    add:
      shear.kappa:
        title: Factor of the minimum resistance
        ref: 6.2.2(1)
        formula: 0.0525
"""


def steps(result):
    return {step.id: step for step in result.trace}


def test_an_override_inherits_what_it_does_not_restate_and_shows_its_origin(annex):
    path = annex(DESIGN)
    result = clausewise.run("shear", RECTANGLE, path)
    step = steps(result)["shear.C_Rd_c"]
    assert (result["f_cd"].m, step.value) == pytest.approx((17, 0.1))
    assert (step.origin, step.ref, step.recommended) == ("XX", "6.2.2(1)", "0.18 / gamma_c")
    assert (step.file, step.line, result.annex_state) == (str(path), 8, "provisional")


@pytest.mark.slow
def test_an_annex_is_found_beside_its_case_and_by_id_on_the_path(annex, case, tmp_path):
    annex(DESIGN)
    assert cli("run", case("../XX.yaml", name="sub/case.yaml"), "--json").json["annex"] == "XX"
    assert cli("run", case("..\\XX.yaml", name="sub/case.yaml"), "--json").json["annex"] == "XX"
    assert "There is no annex 'xx'" in cli("run", case("xx")).err
    on_path = {"CLAUSEWISE_PATH": os.pathsep.join([str(tmp_path / "none"), str(tmp_path)])}
    assert cli("run", case("xx"), "--json", env=on_path).json["annex"] == "XX"
    assert "XX" in cli("list", env=on_path).out


def test_an_annex_called_no_is_not_false(annex, case, tmp_path):
    annex("", id_="NO")
    assert cli("run", case("NO"), "--json", env={"CLAUSEWISE_PATH": str(tmp_path)}).json["annex"] == "NO"


def test_a_broken_file_on_the_path_harms_only_itself(write, case, tmp_path):
    write("lib/ZZ.yaml", "annex: [")
    env = {"CLAUSEWISE_PATH": str(tmp_path / "lib")}
    assert cli("run", case(), env=env).status == cli("list", env=env).status == 0
    assert "ZZ.yaml:2: This is not valid YAML" in cli("run", case("ZZ"), env=env).err


def test_a_second_file_with_a_shipped_id_is_refused(annex, case, tmp_path):
    annex("", id_="DE")
    assert "Two files define the annex DE" in cli("run", case(), env={"CLAUSEWISE_PATH": str(tmp_path)}).err


def test_an_edit_takes_effect_at_once(annex):
    for k_1 in (0.11, 0.13):
        assert clausewise.run("shear", RECTANGLE, annex(f"override: {{shear.k_1: {{formula: {k_1}}}}}"))["k_1"].m == k_1


def test_an_override_changes_every_use_of_a_clause(annex):
    path = annex("override: {shear.V_Rd_cc: {formula: 0.5 MPa * b_w * z}}", extends="DE")
    assert clausewise.run("shear", RECTANGLE, path)["V_Rd_cc"].m_as("N") == pytest.approx(0.5 * 300 * 384)
    assert clausewise.run_case(T_BEAM, path)["V_Rd_cc"].m_as("N") == pytest.approx(0.5 * 150 * 1000)


def test_a_change_for_one_check_follows_that_checks_clauses(annex):
    result = clausewise.run_case(T_BEAM, annex("override: {materials.gamma_c: {formula: 2, checks: bending}}"))
    assert result["f_cd"].m == pytest.approx(25 / 1.5)
    assert result["mu_Eds"].m == pytest.approx(697.5e6 / (1750 * 680**2 * 25 / 2))


def test_an_override_for_all_checks_ends_a_parents_change_for_one(annex):
    path = annex("override: {materials.alpha_cc: {formula: 0.9}}", extends="UK")
    assert clausewise.run_case(EXAMPLES / "published" / "csi-bending.yaml", path)["alpha_cc"].m == 0.9


def test_an_annex_adds_an_input_a_result_and_a_verification(annex, case):
    path = annex("""
        add:
          shear.s: {input: true, title: Spacing, unit: mm}
          shear.per_metre: {title: Stirrups in a metre, formula: 1 m / s}
          shear.spacing: {title: Spacing, verify: s <= s_l_max}
        results: {shear: per_metre}
    """)
    result = clausewise.run("shear", {**RECTANGLE, "s": "50 cm"}, path)
    assert (result.ok, result["per_metre"].m, result.utilisation) == (False, 2, pytest.approx(500 / 337.5))
    assert cli("run", case("XX.yaml", s="50 cm"), "--annex", "EN", "--json").json["unused"] == ["c_vl", "s"]


def test_a_check_that_is_not_covered_is_refused_and_covers_is_inherited(annex):
    annex("covers: [bending]")
    with pytest.raises(clausewise.InputError, match="Annex YY does not cover the check shear"):
        clausewise.run("shear", RECTANGLE, annex("", extends="XX.yaml", id_="YY"))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "override:\n  shear.C_Rdc: {formula: 1}",
            "4: shear.C_Rdc: There is no such clause to override. Did you mean shear.C_Rd_c?",
        ),
        (
            "override:\n  alpha_cc: {formula: 1}",
            "4: alpha_cc: There is no such clause to override. Did you mean materials.alpha_cc?",
        ),
        ("override:\n  shear.k:", "4: shear.k: The override changes nothing."),
        ("override:\n  shear.k: 1.5", "4: shear.k: Expected names with values."),
        ("override:\n  shear.k:\n    fromula: 1", "5: shear.k: Unknown key 'fromula'. Did you mean formula?"),
        ("overide: {}", "3: Unknown key 'overide'. Did you mean override?"),
        ("covers: [sheer]", "3: sheer: There is no such check. Did you mean shear?"),
        ("override:\n  shear.k:\n    formula: gama_c", "5: shear.k: Unknown name 'gama_c'. Did you mean gamma_c?"),
        ("override:\n  shear.k: {formula: N / V_Ed}", "4: shear.k: Unknown name 'N'."),
        ("override:\n  shear.k: {formula: os.sep}", "4: shear.k: Unknown name 'os.sep'."),
        ("override:\n  shear.k: {formula: d}", "4: shear.k: The formula gives mm, but a pure number is needed."),
        ("override:\n  shear.z: {formula: d - 30}", "4: shear.z: The units differ in '-': mm and a pure number."),
        ("override:\n  shear.z: {formula: d if true else V_Ed}", "4: shear.z: The units differ in 'if': mm and N."),
        (
            "override:\n  shear.v_min: {formula: sqrt(f_ck)}",
            "4: shear.v_min: The formula gives N^0.5*mm^-1, but MPa is needed.",
        ),
        ("override:\n  shear.k: {formula: sin(1)}", "4: shear.k: The argument of sin must be an angle"),
        ("override:\n  shear.k: {formula: d ** k_1}", "4: shear.k: A value in mm can only be raised to a plain number"),
        ("override:\n  shear.k: {formula: \"'1.5'\"}", "4: shear.k: The formula gives the word '1.5'"),
        (
            "override:\n  shear.k: {formula: 1 if member == 'slap' else 2}",
            "4: shear.k: 'slap' is not an option. Did you mean slab?",
        ),
        ("override:\n  shear.z: {formula: V_Ed, unit: kN}", "4: shear.z: The unit is kN, but the clause is in mm."),
        (
            "override:\n  shear.k: {formula: 1, refuse: No.}",
            "4: shear.k: Both 'formula' and 'refuse' define the value.",
        ),
        ("override:\n  shear.k: {cases: [{when: d > 1 m, formula: 1}]}", "4: shear.k: The cases leave a gap."),
        ("override:\n  shear.b_w: {formula: 1 m}", "4: shear.b_w: This input cannot have 'formula'. Use 'default'."),
        ("override:\n  shear.strut: {verify: V_Ed}", "4: shear.strut: Expected one comparison"),
        ("override:\n  shear.k: {table: {of: d, rows: {2 m: 1, 1 m: 2}}}", "4: shear.k: A table by a number needs"),
        ("override:\n  shear.k: {apply: shear.k, with: {d: 2 * d}}", "4: shear.k: Applications are nested deeper"),
        ("override:\n  shear.k: {apply: nu, with: {f_ck: d}}", "4: shear.k: The formula gives mm, but MPa is needed."),
        (
            "override:\n  shear.k: {search: d <= h, between: [0, 1]}",
            "4: shear.k: The search's comparison does not depend",
        ),
        ("override:\n  shear.k: {formula: 2 * k}", "4: shear.k: The clauses form a cycle: shear.k -> shear.k."),
        (
            "override:\n  materials.alpha_cc: {formula: f_cd / f_ck}",
            "4: materials.alpha_cc: The clauses form a cycle: "
            "materials.alpha_cc -> materials.f_cd -> materials.alpha_cc.",
        ),
        (
            "override:\n  shear.k_1: {formula: 1/0}",
            "4: shear.k_1: The formula of shear.k_1 gives no finite real number.",
        ),
        ("override:\n  shear.k_1: {formula: (-8)**(1/3)}", "4: shear.k_1: The formula of shear.k_1 gives no finite"),
        ("add:\n  shear.k: {title: T, formula: 1}", "4: shear.k: This clause exists already."),
        ("add:\n  shear.gamma_c: {title: T, formula: 1}", "4: shear.gamma_c: The name would hide materials.gamma_c."),
        ("add:\n  kappa: {title: T, formula: 1}", "4: kappa: There is no module 'kappa'."),
        ("add:\n  shear.min: {title: T, formula: 1}", "4: 'min' cannot be a name."),
        ("add:\n  shear.q: {title: T}", "4: shear.q: Nothing defines the value."),
        ("add:\n  shear.q: {title: T, formula: d, unit: yarn}", "4: shear.q: 'yarn' is not a known unit."),
        (
            "add:\n  shear.p: {title: T, formula: q}\n  shear.q: {title: T, formula: p}",
            "5: shear.q: The clauses form a cycle",
        ),
    ],
    ids=lambda text: text.replace("\n", "")[:50],
)
def test_a_fault_is_placed_in_the_file_that_caused_it(annex, case, text, message):
    path = annex(text if "covers" in text else f"{text}\ncovers: [shear, torsion, flange_shear]")
    for outcome in (cli("run", case("XX.yaml")), cli("lint", path)):
        assert outcome.status == 2
        assert f"error: {path}:{message}" in outcome.err
        assert outcome.err.count("error: ") == 1


def test_an_annex_cannot_extend_itself_or_nothing(annex, write):
    def refusal(path):
        with pytest.raises(clausewise.RuleError) as raised:
            clausewise.run("shear", RECTANGLE, path)
        return str(raised.value)

    assert "XX.yaml:2: extends: The annex extends itself: XX -> XX." in refusal(annex("", extends="XX"))
    annex("", extends="YY.yaml")
    assert "extends itself: YY -> XX -> YY." in refusal(annex("", extends="XX.yaml", id_="YY"))
    assert "XX.yaml:2: annex: There is no annex 'QQ'" in refusal(annex("", extends="QQ"))
    assert "'extends' is missing" in refusal(write("ZZ.yaml", "annex: ZZ"))
