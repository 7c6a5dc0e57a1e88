"""A user's file that is older than a shipped name keeps its meaning, and so do the shipped clauses."""

import json

import pytest

import clausewise
from support import RECTANGLE, cli

# Each of these names came after the first release.
OWN_BETA = """
    covers: [shear]
    add:
      shear.beta: {input: true, title: Extra factor, default: 1.5}
    override:
      shear.C_Rd_c: {formula: 0.12 * beta, source: S}
"""
OWN_CREEP = """
    module: creep
    title: Creep by a rule of thumb
    uses: [materials]
    check: {results: [phi_creep]}
    clauses:
      phi_creep: {title: T, formula: 90 MPa / f_ck}
"""
NEAR_SUPPORT = {**RECTANGLE, "a_v": "450 mm", "V_Ed_av": "200 kN"}
CRACKED = {
    "concrete": "C30/37", "steel": "B500B", "b": "300 mm", "h": "500 mm", "d": "450 mm", "A_s1": "4Ø20", "c": "40 mm",
    "exposure": "XC3", "M_qp": "100 kNm", "RH": "50 %", "h_0": "200 mm",
}  # fmt: skip


def test_their_clauses_read_theirs_and_ours_read_ours(annex):
    result = clausewise.run("shear", {**NEAR_SUPPORT, "beta": "1.25"}, annex(OWN_BETA))
    assert result["C_Rd_c"].magnitude == pytest.approx(0.15)
    assert result["beta_shipped"].magnitude == 0.5
    assert result["V_Ed_beta"].m_as("kN") == pytest.approx(343.25 - 200 / 2)
    assert any("goes by shear.beta_shipped" in warning for warning in result.warnings)


@pytest.mark.slow
def test_lint_warns_and_the_record_is_confirmed(annex, case, write):
    linted = cli("lint", annex(OWN_BETA))
    assert (linted.status, "XX.yaml:5: shear.beta: This release has a shear.beta" in linted.err) == (0, True)
    record = write("record.json", json.dumps(cli("run", case("XX.yaml"), "--json").json))
    assert cli("audit", record).status == 0


def test_an_annex_on_top_overrides_the_users_clause(annex):
    annex(OWN_BETA)
    top = annex("override: {shear.beta: {default: 2, source: S}}", extends="XX.yaml", id_="YY")
    result = clausewise.run("shear", NEAR_SUPPORT, top)
    assert (result["C_Rd_c"].magnitude, result["beta_shipped"].magnitude) == (0.24, 0.5)


@pytest.mark.slow
def test_a_name_of_the_first_release_is_still_a_fault(annex):
    with pytest.raises(clausewise.RuleError, match="exists already"):
        clausewise.run("shear", RECTANGLE, annex("covers: [shear]\nadd: {shear.k_1: {title: T, formula: 1}}"))


@pytest.mark.slow
def test_a_name_added_to_a_check_hides_a_younger_one_of_the_materials(annex):
    own = annex("add: {shear.E_cm: {title: T, formula: 30 GPa, unit: GPa}}\nresults: {shear: [E_cm]}")
    assert clausewise.run("shear", RECTANGLE, own)["E_cm"].m_as("GPa") == 30
    assert clausewise.run("cracking", CRACKED, own)["w_k"] == clausewise.run("cracking", CRACKED, "EN")["w_k"]


@pytest.mark.slow
def test_a_users_module_keeps_its_name_and_our_checks_keep_ours(annex, write):
    write("creep.yaml", OWN_CREEP)
    own = annex("clauses: creep.yaml")
    theirs = clausewise.run("creep", {"concrete": "C30/37"}, own)
    assert theirs["phi_creep"].magnitude == 3
    assert any("goes by creep_shipped" in warning for warning in theirs.warnings)
    assert clausewise.run("cracking", CRACKED, own)["w_k"] == clausewise.run("cracking", CRACKED, "EN")["w_k"]


def test_a_younger_name_of_the_materials_does_not_hide_one_of_a_users_module(annex, write):
    write("own/stiffness.yaml", "module: stiffness\ntitle: T\nclauses: {E_cm: {title: T, formula: 30 GPa, unit: GPa}}")
    write(
        "own/strut.yaml",
        "module: strut\ntitle: T\nuses: [materials, stiffness]\ncheck: {results: [eps]}\n"
        "clauses: {eps: {title: T, formula: f_ck / E_cm}}",
    )
    result = clausewise.run("strut", {"concrete": "C30/37"}, annex("clauses: own"))
    assert result["eps"].magnitude == pytest.approx(0.001)
    assert any("goes by materials.E_cm_shipped" in warning for warning in result.warnings)


@pytest.mark.slow
def test_a_users_annex_keeps_an_id_that_has_been_shipped_since(annex, case, tmp_path):
    annex("override: {shear.C_Rd_c: {formula: 0.11, source: S}}", id_="ES")
    annex("title: On top", extends="ES", id_="YY")
    on_path = {"CLAUSEWISE_PATH": str(tmp_path)}
    for name, env in (("ES", on_path), ("YY", on_path), ("ES.yaml", {})):
        record = cli("run", case(name), "--json", env=env).json
        assert record["values"]["C_Rd_c"]["value"] == 0.11
        assert any("Yours is the one in use" in warning for warning in record["warnings"])
    assert cli("run", case("ES"), "--json").json["values"]["C_Rd_c"]["value"] == pytest.approx(0.12)
