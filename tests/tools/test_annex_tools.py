import json
import re

import jsonschema
import pytest
import yaml

import clausewise
from clausewise.plan.builder import build_plan, sound_rules
from clausewise.tools.parameters import national_parameters
from clausewise.tools.templates import example_inputs
from clausewise.tools.versions import known_rule_sets
from support import RECTANGLE, ROOT, cli

EN = sound_rules("EN")


def words(outcome):
    return " ".join(outcome.out.replace("|", " ").split())


def results(check, inputs, annex):
    record = clausewise.run(check, inputs, annex).to_dict()
    return {name: record["values"][name] for name in record["results"]}


@pytest.mark.slow
@pytest.mark.parametrize("parent", ["EN", "DE", "UK"])
def test_a_new_annex_gives_its_parents_results_as_it_is_and_with_every_line_in_force(write, parent):
    rules, text = sound_rules(parent), cli("annex", "new", "AT", "--extends", parent).out
    in_force = re.sub(r"(?m)^  # ", "  ", text)
    assert set(yaml.safe_load(in_force)["override"]) == {
        rules.clauses[id_].written_id for id_ in national_parameters(rules)
    }
    for path in (write("as-it-is/AT.yaml", text), write("in-force/AT.yaml", in_force)):
        for check in ("shear", "bending", "anchorage"):
            inputs = example_inputs(build_plan(rules, check))
            assert results(check, inputs, path) == results(check, inputs, parent), check


@pytest.mark.slow
def test_a_new_annex_claims_no_evidence_and_lint_asks_for_the_sources(write):
    text = re.sub(r"covers: .*", "covers: [shear]", cli("annex", "new", "AT", "--extends", "DE").out)
    in_force = re.sub(r"(?m)^  # ", "  ", text)
    assert not re.search(r"(?m)^[ -]*(source|evidence):", in_force)
    untouched, changed = cli("lint", write("AT.yaml", text)), cli("lint", write("AT.yaml", in_force))
    assert (untouched.status, untouched.err, changed.status) == (0, "", 0)
    assert all("The override has no source" in line for line in changed.err.splitlines())
    assert len(changed.err.splitlines()) >= len(yaml.safe_load(in_force)["override"])


# What takes a check's example to a parameter that it would not need
REACHING = {
    "materials.eps_ud": ("bending", {"steel_branch": "inclined"}),
    "shear.nu_1_red": ("shear", {"stirrup_stress": "reduced"}),
    "shear.nu": ("shear", {"V_Ed": "10 kN"}),
    "elastic_section.k_linear": ("cracking", {}),
    "column.phi_l_min": ("column", {"A_s_prov": "4Ø28"}),
    "column.s_cl_tmax": ("column", {"A_s_prov": "4Ø28"}),
    "resistance.k_1": ("resistance", {"c_side": "35 mm"}),
    "resistance.k_2": ("resistance", {"c_side": "35 mm"}),
    "cover.c_ground": ("cover", {"cast_against": "soil"}),
    "cracking.k_concrete": ("cracking", {"M_k": "120 kNm", "frost": "XF"}),
    "cracking.k_steel": ("cracking", {"M_k": "120 kNm"}),
}


@pytest.mark.slow
@pytest.mark.parametrize("parameter", national_parameters(EN))
def test_each_national_parameter_is_a_node_that_an_annex_can_override(annex, parameter):
    assert EN.clauses[parameter].ref
    module = parameter.partition(".")[0]
    # Its own check, or else the smallest that uses it
    check = min(national_parameters(EN)[parameter], key=lambda name: (name != module, len(build_plan(EN, name).nodes)))
    check, more = REACHING.get(parameter, (check, {}))
    path = annex(f"override: {{{parameter}: {{refuse: Unknown here.}}}}")
    with pytest.raises(clausewise.InputError, match="Unknown here"):
        clausewise.run(check, example_inputs(build_plan(EN, check)) | more, path)


@pytest.mark.slow
def test_the_shipped_rules_lint_clean():
    outcome = cli("lint")
    assert (outcome.status, outcome.err) == (0, "")
    assert cli("lint", ROOT / "clauses" / "en1992-1-1" / "6-ultimate" / "shear.yaml").status == 0


@pytest.mark.parametrize("rules", known_rule_sets(), ids=lambda rules: rules.annex.id)
def test_each_shipped_annex_says_where_it_comes_from(rules):
    annex, tree = rules.annex, rules.annex.file.tree
    assert annex.document
    assert annex.edition
    assert "covers" in tree or "extends" not in tree
    assert all("source" in e and "evidence" in e for entry in tree["override"].entries.values() for e in entry.members)


def test_lint_finds_every_fault_in_one_run_and_in_every_covered_check(annex):
    path = annex("""
        override:
          shear.nothing: {formula: 1, source: S}
          bending.A_s_max: {formula: 0.04 * d, source: S}
          punching.k_max: {formula: kmax, source: S}
          torsion.nu_t: {formula: T_Rd_max / T_Rd_c, source: S}
          shear.k_1: {formula: 1 +, source: S, colour: red}
    """)
    outcome = cli("lint", path)
    assert outcome.status == 2
    assert re.findall(r"error: .*XX\.yaml:(\d+)", outcome.err) == ["4", "5", "6", "7", "8", "8"]


@pytest.mark.slow
def test_lint_warns_of_an_unused_clause_and_a_missing_source(annex):
    outcome = cli(
        "lint", annex("override: {shear.k_1: {formula: 0.1}}\nadd: {shear.q: {title: T, formula: 1}}\ncovers: [shear]")
    )
    assert outcome.status == 0
    assert "XX.yaml:3: shear.k_1: The override has no source." in outcome.err
    assert "XX.yaml:4: shear.q: Nothing uses this added clause." in outcome.err


@pytest.mark.slow
def test_lint_runs_worked_examples(annex):
    def lint(z):
        return cli(
            "lint", annex(f"covers: [shear]\nexamples:\n- check: shear\n  inputs: {RECTANGLE}\n  expect: {{z: {z}}}")
        )

    assert (lint("40.5 cm").status, lint("40 cm").status) == (0, 1)
    assert "XX.yaml:7: z: The example expects 40 cm, but the result is 40.5 cm." in lint("40 cm").err


@pytest.mark.slow
def test_lint_takes_an_edited_copy_of_a_clause_file(write):
    text = (ROOT / "clauses" / "en1992-1-1" / "6-ultimate" / "shear.yaml").read_text(encoding="utf-8")
    assert cli("lint", write("copy.yaml", text)).status == 0
    assert cli("lint", write("copy.yaml", text.replace("0.035 *", "0.04 *"))).status == 1
    assert "copy.yaml" in cli("lint", write("copy.yaml", text.replace("200 mm / d", "200 / d"))).err


@pytest.mark.slow
def test_diff_shows_only_what_differs_with_its_source():
    bridges = words(cli("annex", "diff", "DE", "DE-bridges"))
    assert re.findall(r"\w+\.cot\w+", bridges) == ["shear.cot_theta_cap"]
    assert all(part in bridges for part in ("3.0", "1.75", "DCE-EN25", "Clauses that differ: 1"))
    assert "in bending: 0.85" in words(cli("annex", "diff", "EN", "UK"))
    assert "Clauses that differ: 0" in cli("annex", "diff", "DE", "DIN").out


@pytest.mark.slow
def test_compare_shows_results_causes_and_refusals(case):
    outcome = cli("compare", case(), "--annex", "EN", "--annex", "DE")
    text = words(outcome)
    assert outcome.status == 0
    assert "a_sw_req 7.797 cm²/m 12.84 cm²/m" in text
    assert "shear.z 405 mm 384 mm [DE]" in text
    assert "gamma_c" not in text
    assert "s_l_max" not in text
    everywhere = cli("compare", case(c_vl=None, annex="EN"))
    assert everywhere.status == 0
    assert "DE cannot run the case" in everywhere.out
    assert cli("compare", case(V_Ed="700 kN")).status == 1
    assert cli("compare", case(V_Ed="700")).refused("V_Ed: The unit is missing")


@pytest.mark.slow
def test_explain():
    text = words(cli("explain", "shear.C_Rd_c"))
    for part in ("0.18 / gamma_c", "uses materials.gamma_c", "used by shear.V_Rd_c_a", "DE, DE-bridges 0.15 / gamma_c"):
        assert part in text
    assert "unit kN" in words(cli("explain", "shear.V_Rd_cc"))
    assert "shear.C_Rd_c, punching.C_Rd_c" in cli("explain", "C_Rd_c").err
    assert "Did you mean shear.v_min?" in cli("explain", "shear.vmin").err


def test_graph_marks_what_the_annex_changes():
    mermaid = cli("graph", "shear", "--annex", "DE").out
    assert 'shear__C_Rd_c["shear.C_Rd_c [DE]"]:::overridden' in mermaid
    assert "materials__gamma_c --> shear__C_Rd_c" in mermaid
    assert ":::" not in cli("graph", "shear").out
    dot = cli("graph", "shear", "--annex", "DE", "--format", "dot").out
    assert re.search(r"shear__C_Rd_c \[.*filled", dot)
    assert "materials__gamma_c -> shear__C_Rd_c;" in dot


@pytest.mark.slow
@pytest.mark.parametrize(
    ("kind", "pattern"),
    [("case", "examples/*/*.yaml"), ("clause", "clauses/en1992-1-1/*/*.yaml"), ("annex", "clauses/annexes/*.yaml")],
)
def test_the_schemas_take_the_shipped_files_and_refuse_a_wrong_key(kind, pattern):
    schema = json.loads(cli("schema", kind).out)
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    documents = [yaml.safe_load(path.read_bytes()) for path in ROOT.glob(pattern)]
    documents = [document for document in documents if kind != "case" or "check" in document]
    assert [error.message for document in documents for error in validator.iter_errors(document)] == []
    assert not validator.is_valid({**documents[0], "titel": "x"})


@pytest.mark.slow
def test_lint_warns_of_a_claim_without_an_example_and_of_an_unknown_value_in_use(annex):
    warned = cli(
        "lint",
        annex("verified: [shear]\noverride: {shear.k: {formula: 1.5, source: S, evidence: unknown}}\ncovers: [shear]"),
    )
    assert "XX.yaml:3: shear: The annex claims to reproduce published examples" in warned.err
    assert "XX.yaml:4: shear.k: The national value is unknown, yet used." in warned.err


@pytest.mark.slow
def test_a_bare_value_in_an_annex_is_told_its_key(annex):
    assert "'formula: 1.4'" in cli("lint", annex("override: {materials.gamma_c: 1.4}\ncovers: [shear]")).err
