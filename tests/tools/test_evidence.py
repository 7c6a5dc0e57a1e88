"""An annex says what it knows, and every result says what it rests on."""

import io
import re

import numpy as np
import pypdf
import pytest

import clausewise
from clausewise.plan.builder import build_plan, sound_rules
from clausewise.tools.parameters import parameters_of
from clausewise.tools.templates import example_inputs
from support import RECTANGLE, cli

STATED = """
    covers: [shear, punching]
    keep:
      - {ids: [materials.gamma_s, materials.alpha_cc], source: Table 1, evidence: document}
      - {ids: [shear.k_1], source: Hearsay, evidence: memory}
    override:
      materials.gamma_c: {formula: 1.4, source: Table 2, evidence: one source}
      shear.C_Rd_c:
        cases:
          - {when: d > 1 m, formula: 0.1, evidence: memory}
          - {formula: 0.11}
        source: Table 3
        evidence: document
      shear.v_min: {formula: 0.3 MPa, source: Nowhere, evidence: unknown}
"""
UNSTATED = "Not stated by the annex, so taken as recommended:"
MEMORY = "From memory, not confirmed by a source:"
DEEP = {"h": "1.3 m", "d": "1.2 m"}


def words(text):
    return " ".join(text.split())


def evidence(annex, **changes):
    return clausewise.run("shear", RECTANGLE | changes, annex).to_dict()["evidence"]


def test_what_is_kept_or_overridden_is_stated_and_an_unknown_value_is_not(annex):
    unstated = set(evidence(annex(STATED))["unstated"])
    assert {"shear.v_min", "shear.nu_1", "shear.rho_w_min"} <= unstated
    assert not unstated & {"materials.gamma_c", "materials.gamma_s", "materials.alpha_cc", "shear.k_1", "shear.C_Rd_c"}


def test_only_what_the_run_used_is_listed(annex):
    found = evidence(annex(STATED), rho_w_min="0.1 %")["unstated"]
    assert not {"shear.rho_w_min", "shear.nu_1_red", "punching.beta"} & set(found)


def test_a_case_of_a_clause_carries_its_own_evidence(annex):
    path = annex(STATED)
    assert evidence(path)["memory"] == ["shear.k_1"]
    assert evidence(path, **DEEP)["memory"] == ["shear.C_Rd_c", "shear.k_1"]
    both = {**RECTANGLE, "h": "1.3 m", "d": clausewise.Quantity(np.array([0.45, 1.2]), "m")}
    assert clausewise.run_many("shear", both, path).evidence == evidence(path, **DEEP)


@pytest.mark.slow
def test_an_annex_on_top_inherits_the_caveats_until_it_states_the_value(annex):
    below = evidence(annex(STATED))
    assert evidence(annex("title: Nothing new", extends="XX.yaml", id_="YY")) == below
    confirming = "keep: [{ids: [shear.k_1, shear.nu_1], source: Print, evidence: document}]"
    confirmed = evidence(annex(confirming, extends="XX.yaml", id_="ZZ"))
    assert confirmed == {"unstated": [id_ for id_ in below["unstated"] if id_ != "shear.nu_1"], "memory": []}


@pytest.mark.slow
def test_a_new_value_does_not_inherit_the_source_of_the_old_one(annex):
    path = annex("covers: [shear]\noverride: {shear.C_Rd_c: {formula: 0.2}}", extends="DE")
    shown = words(cli("annex", "show", path).out).split("[ ] shear.C_Rd_c:")[1].split("[ ]")[0]
    assert "benchmark" not in shown


@pytest.mark.slow
def test_every_output_names_both_lists(annex, case, write, tmp_path):
    annex(STATED)
    path, table = case("XX.yaml"), write("forces.csv", "V_Ed [kN]\n300\n")
    texts = [
        cli("run", path).out,
        cli("run", path, "--brief").out,
        cli("solve", path, "--for", "V_Ed").out,
        cli("batch", path, table, "-o", tmp_path / "out.csv").out,
    ]
    for suffix in ("md", "html", "pdf"):
        cli("run", path, "--brief", "--report", report := tmp_path / f"report.{suffix}")
        data = report.read_bytes()
        texts.append(pypdf.PdfReader(io.BytesIO(data)).pages[0].extract_text() if suffix == "pdf" else data.decode())
    for text in map(words, texts):
        assert (UNSTATED in text, MEMORY in text) == (True, True), text
    compared = words(cli("compare", path, "--annex", "EN", "--annex", tmp_path / "XX.yaml").out)
    assert (UNSTATED in compared, MEMORY in compared) == (True, True), compared


@pytest.mark.slow
@pytest.mark.parametrize(("check", "named"), [("cracking", "cracking.k_3"), ("cover", "cover.delta_c_dev")])
def test_a_later_check_is_refused_or_has_its_parameters_named(annex, check, named):
    inputs = example_inputs(build_plan(sound_rules("EN"), check))
    with pytest.raises(clausewise.InputError, match=f"does not cover the check {check}"):
        clausewise.run(check, inputs, annex(STATED))
    assert named in clausewise.run(check, inputs, annex("title: Covers all that EN does")).evidence["unstated"]


@pytest.mark.slow
def test_lint_lists_what_each_covered_check_leaves_unstated(annex):
    outcome = cli("lint", annex(STATED))
    listed = dict(re.findall(r"(shear|punching|bending) ((?:\w+\.\w+,? )+)", words(outcome.out)))
    assert (outcome.status, set(listed)) == (0, {"shear", "punching"})
    assert ("shear.nu_1_red" in listed["shear"], "punching.beta" in listed["punching"]) == (True, True)
    assert not re.search(r"gamma_c|shear\.k_1|shear\.C_Rd_c", listed["shear"])


@pytest.mark.slow
def test_show_gives_every_parameter_with_value_clause_source_and_evidence(annex):
    path = annex(STATED)
    entries = dict(re.findall(r"\[ \] (\S+): (.*?)(?= \[ \]|$)", words(cli("annex", "show", path).out)))
    rules = sound_rules(path)
    assert {clause.id for check in ("shear", "punching") for clause in parameters_of(rules, check)} <= set(entries)
    for part in ("2.4.2.4(1)", "value 1.4", "Table 2; set by XX", "one secondary source"):
        assert part in entries["materials.gamma_c"]
    assert "Table 1; kept by XX evidence read in the annex itself" in entries["materials.alpha_cc"]
    assert "0.1 if d > 1 m (from memory" in entries["shear.C_Rd_c"]
    assert "UNSTATED" in entries["punching.beta"]


@pytest.mark.slow
def test_a_value_cannot_be_both_kept_and_changed(annex):
    outcome = cli(
        "lint",
        annex("covers: [shear]\nkeep: [{ids: [shear.k_1], source: S}]\noverride: {shear.k_1: {formula: 1, source: S}}"),
    )
    assert (outcome.status, "both keeps and overrides" in outcome.err) == (2, True)


def test_a_caret_is_a_power(annex):
    path = annex("override: {shear.C_Rd_c: {formula: 2^-3 * 2^2^0 / 2, source: S}}")
    assert clausewise.run("shear", RECTANGLE, path)["C_Rd_c"].magnitude == 0.125


@pytest.mark.slow
def test_an_annex_under_which_nothing_runs_is_blamed_once_at_its_own_line(annex, case):
    path = annex("override:\n  materials.alpha_cc: {formula: 85, source: S}\ncovers: [shear, punching]")
    for outcome in (cli("lint", path), cli("run", case("XX.yaml"))):
        (line,) = outcome.err.splitlines()
        assert (outcome.status, "XX.yaml:4: materials.alpha_cc: " in line, "case.yaml" in line) == (2, True, False)


@pytest.mark.slow
def test_a_verification_without_a_clause_prints_no_empty_bracket(annex, case, tmp_path):
    annex("add: {shear.deep: {title: Deep enough, verify: h >= 0.8 m}}")
    for suffix in ("md", "html"):
        outcome = cli("run", case("XX.yaml"), "--report", report := tmp_path / f"report.{suffix}")
        text = re.sub(r"(?s)<(style|script).*?</\1>", "", report.read_text(encoding="utf-8"))
        for shown in (outcome.out, cli("run", case("XX.yaml")).out, text):
            assert "Deep enough" in shown
            assert not re.search(r"\(\s*\)|,\s*\)", shown)
