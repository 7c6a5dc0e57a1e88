"""An annex that changes a rule of an axis or a face reaches both, so turning or flipping the member changes nothing."""

import re

import pytest
import yaml

import clausewise
from clausewise import InputError, RuleError
from support import ROOT, cli

MATERIALS = {"concrete": "C30/37", "steel": "B500B"}
COLUMN = {
    **MATERIALS,
    **{"b": "300 mm", "h": "500 mm", "d_1": "50 mm", "layout": "all_faces", "A_s_prov": "8Ø25", "N_Ed": "-1500 kN"},
    **{"bracing": "braced", "phi_ef": 1.2, "l_y": "9 m", "l_z": "6 m", "k_1y": 2, "k_2y": 3, "k_1z": 1.5, "k_2z": 4},
    **{"M_02y": "120 kNm", "M_01y": "100 kNm", "M_02z": "45 kNm", "M_01z": "40 kNm"},
}
SERVICE = {"end_support": "no", "exposure": "XC1", "phi_creep": 2}
BEAM = {
    **(MATERIALS | SERVICE),
    **{"b_w": "300 mm", "h": "600 mm", "c_nom": "35 mm", "bars_stirrups": "Ø10/150", "V_Ed": "150 kN"},
    **{"bars_bottom": "3Ø20", "bars_bottom_2": "2Ø16", "bars_top": "2Ø16 + 1Ø14", "bars_top_2": "2Ø12"},
    **{"M_Ed": "220 kNm", "M_qp": "120 kNm", "M_Ed_z": "8 kNm"},
}
SLAB = {
    **(MATERIALS | SERVICE),
    **{"h": "220 mm", "c_nom": "25 mm", "bars_bottom": "Ø12/150", "bars_top": "Ø10/200"},
    **{"M_Ed": "45 kNm/m", "V_Ed": "60 kN/m", "M_qp": "25 kNm/m"},
}
SECTION = {
    **MATERIALS,
    **{"b": "300 mm", "h": "600 mm", "c_side": "40 mm", "displaced_concrete": "deducted", "M_Ed": "200 kNm"},
    **{"bars_bottom": "4Ø20", "d_bottom": "550 mm", "bars_top": "2Ø16", "d_top": "50 mm"},
}


def turned(inputs):
    other = {"b": "h", "h": "b"}
    axis = {"y": "z", "z": "y"}
    return {other.get(name) or re.sub(r"[yz]$", lambda end: axis[end[0]], name): v for name, v in inputs.items()}


def flipped(inputs):
    face = {"bottom": "top", "top": "bottom"}
    found = {re.sub(r"(?<=bars_)(bottom|top)", lambda word: face[word[0]], name): v for name, v in inputs.items()}
    return found | {name: f"-{found[name]}" for name in ("M_Ed", "M_qp") if name in found}


def written(module):
    (path,) = (ROOT / "clauses" / "en1992-1-1").glob(f"*/{module}.yaml")
    return yaml.load(path.read_bytes(), yaml.BaseLoader)


def changing_each_clause(module, check, factor):
    """An annex whose input `changed` says which clause is multiplied by a factor that differs between the sides."""
    tree, add, override = written(module), {}, {}
    add[f"{check}.changed"] = {"input": True, "title": "Changed"}
    for number, (name, entry) in enumerate((tree["clauses"] | tree["verifications"]).items()):
        scale = f"({factor} if changed == {number} else 1)"
        if "verify" in entry:
            override[f"{module}.{name}"] = {"verify": f"{scale} * {entry['verify']}"}
            continue
        own = {key: entry[key] for key in ("formula", "cases", "apply", "with", "unit", "choices") if key in entry}
        own |= {"with": f"{own['with']}_own"} if isinstance(own.get("with"), str) else {}
        add[f"{module}.{name}_own"] = {"title": "As shipped", **own}
        if "choices" in entry:
            one, other = entry["choices"]
            formula = f"{name}_own if changed != {number} else '{one}' if {name}_own == '{other}' else '{other}'"
        else:
            formula = f"{name}_own * {scale}"
        override[f"{module}.{name}"] = {"formula": formula}
    return yaml.dump({"annex": "XX", "extends": "EN", "add": add, "override": override}, sort_keys=False), len(override)


def outcome(check, inputs, annex):
    try:
        result = clausewise.run(check, inputs, annex)
    except InputError as error:
        return "refused", [len(error.faults)]
    return result.status, sorted(verification["utilisation"] for verification in result.to_dict()["verifications"])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("module", "check", "inputs", "other_way", "factor"),
    [
        ("column_axis", "column", COLUMN, turned, "1 + side / 5 m"),
        ("beam_face", "beam", BEAM, flipped, "1 + bars.phi / 200 mm"),
        ("slab_face", "slab", SLAB, flipped, "1 + bars.phi / 200 mm"),
        ("bar_layer", "beam", BEAM, flipped, "1 + bars.phi / 200 mm"),
        ("bar_layer", "resistance", SECTION, flipped, "1 + bars.phi / 200 mm"),
    ],
)
def test_each_clause_is_reached_on_both_sides(write, module, check, inputs, other_way, factor):
    text, count = changing_each_clause(module, "resistance" if module == "bar_layer" else check, factor)
    annex = write("XX.yaml", text)
    unchanged, effects = outcome(check, {**inputs, "changed": -1}, annex), 0
    assert unchanged == outcome(check, inputs, "EN")
    for number in range(count):
        status, utilisations = outcome(check, {**inputs, "changed": number}, annex)
        other = outcome(check, {**other_way(inputs), "changed": number}, annex)
        assert other == (status, pytest.approx(utilisations, rel=1e-6)), number
        effects += (status, utilisations) != unchanged
    # Some clauses only steer `auto`, a schedule or a diagram, or do not govern here.
    assert effects > 0.6 * count


NARROW = {
    **MATERIALS,
    **{"b": "300 mm", "h": "900 mm", "d_1": "50 mm", "layout": "corners", "A_s_prov": "4Ø25", "bracing": "braced"},
    **{"l_0": "2 m", "phi_ef": 1, "N_Ed": "-2000 kN", "M_02y": "815 kNm"},
}


@pytest.mark.slow
@pytest.mark.parametrize(
    "text",
    [
        'override: {column_axis.e_i: {formula: "max(theta_0 * alpha_h * l_0 / 2, h / 30)"}}',
        'override: {column.e_iy: {formula: "max(theta_0 * alpha_hy * l_0y / 2, h_y / 30)"}}',
        'override: {column.e_iy: {formula: "max(l_0y / 400, h / 30)"}, column.e_iz: {note: As about y}}',
        "add: {column.e_a: {title: A, formula: h_y / 30, unit: mm}, column.e_b: {title: B, formula: e_a, unit: mm}}\n"
        'override: {column.e_iy: {formula: "max(l_0y / 400, e_b)"}}',
        "add: {column.e_a: {input: true, title: A, default: h_y / 30, unit: mm}}\n"
        "override: {column.e_iy: {formula: e_a}}",
    ],
    ids=["by its module", "by the id about y", "with the side itself", "through added clauses", "through a default"],
)
def test_an_imperfection_by_the_depth_fails_a_column_either_way(annex, text):
    path = annex(text)
    upright, lying = (clausewise.run("column", inputs, path) for inputs in (NARROW, turned(NARROW)))
    assert clausewise.run("column", NARROW, "EN").ok
    assert (upright.status, lying.status) == ("fails", "fails")
    # 900 mm / 30 and 300 mm / 30
    assert [upright["e_iy"].m, upright["e_iz"].m, lying["e_iy"].m, lying["e_iz"].m] == pytest.approx([30, 10, 10, 30])


@pytest.mark.slow
@pytest.mark.parametrize(("name", "remedy"), [("h_y", "h"), ("z.l_0", "l_0"), ("b", "side"), ("e_0z", "e_0")])
def test_a_rule_for_both_axes_cannot_name_one(annex, name, remedy):
    with pytest.raises(RuleError, match=f"'{name}' belongs to one include alone.* Write {remedy}\\."):
        clausewise.run("column", NARROW, annex(f"override: {{column_axis.e_i: {{formula: {name} / 30}}}}"))


def test_a_formula_may_take_the_place_of_an_application_whose_bindings_are_shared(annex):
    result = clausewise.run("column", NARROW, annex("override: {column_axis.M_Rd: {formula: 1000 kN * h}}"))
    assert (result["M_Rd_y"].m, result["M_Rd_z"].m) == pytest.approx((900, 300))


@pytest.mark.slow
@pytest.mark.slow
def test_an_edition_that_restates_the_rule_about_y_reaches_z(write):
    rules = ROOT / "clauses" / "en1992-1-1"
    others = [str(path) for path in sorted(rules.glob("*/*.yaml")) if not path.stem.startswith("column_axis")]
    others.remove(str(rules / "5-analysis" / "column.yaml"))
    refs = dict.fromkeys(("4.4", "5.2", "5.8", "6.1", "8.2", "9.5"), "7")
    restated = {"e_iy": {"formula": "max(l_0y / 400, h_y / 30)"}}
    write("column.yaml", yaml.dump({"module": "column", "title": "Column", "refs": refs, "clauses": restated}))
    edition = write("later.yaml", yaml.dump({"annex": "L", "revises": "EN", "clauses": [*others, "column.yaml"]}))
    result = clausewise.run("column", NARROW, edition)
    assert (result["e_iy"].m, result["e_iz"].m) == pytest.approx((30, 10))


def test_the_id_about_y_is_kept_about_z_too(write):
    confirmed = "annex: XX\nextends: EN\nkeep: [{ids: [column.lambda_lim_y], source: Clause 5.8.3.1}]"
    unstated = clausewise.run("column", NARROW, write("XX.yaml", confirmed)).to_dict()["evidence"]["unstated"]
    assert "column.theta_0" in unstated
    assert [id_ for id_ in unstated if "lambda_lim" in id_] == []


SINGLE_LAYERS = {name: text for name, text in BEAM.items() if not name.endswith("_2")} | {"bars_top": "2Ø16"}
DEEPER = "beam.e_bottom_1: {formula: c + bars_bottom.phi / 2 + 20 mm, source: Office}"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "bottom", "top", "said"),
    [
        ("override: {beam_face.e_1: {formula: c + bars.phi / 2 + 20 mm, source: Office}}", 75, 73, ""),
        (f"override: {{{DEEPER}}}", 75, 73, "and so beam.e_top_1 too"),
        (f"override: {{{DEEPER}}}\nkeep: [{{ids: [beam.e_top_1], source: Office}}]", 75, 53, ""),
        ("override: {beam.bottom.e_1: {formula: c + bars.phi / 2 + 20 mm, source: Office}}", 75, 53, ""),
        ("override: {beam.e_bottom_1: {formula: 60 mm if M_Ed > 0 else 0}}", 60, 53, "holds only at the bottom"),
        ("override: {beam.e_top_1: {formula: 70 mm, source: Office}}", 55, 70, "holds only at the top"),
        ("override: {beam.e_bottom_1: {formula: e_top_1 + 9 mm, source: Office}}", 62, 53, "holds only at the bottom"),
    ],
)
def test_the_id_of_one_face(annex, text, bottom, top, said):
    """The stirrups end 45 mm from the surface, and the bars are 20 and 16 mm thick."""
    path = annex(text)
    result = clausewise.run("beam", SINGLE_LAYERS, path)
    assert (result["e_bottom"].m, result["e_top"].m) == pytest.approx((bottom, top))
    assert any("which follows the same rule" in warning for warning in result.warnings) == ("and so" in said)
    notes = " ".join(cli("lint", path).out.split())
    assert said in notes if said else "note:" not in notes


@pytest.mark.parametrize(
    "change",
    [
        "slab.steel_bottom: {when: M > 0, verify: 1.1 * a_s_req_bottom <= a_s_bottom}",
        "slab.a_s_req_bottom: {formula: bending.A_s_req_bottom / b if M >= 0 else 0}",
    ],
)
def test_what_an_annex_asks_of_the_bottom_steel_leaves_the_rule_for_the_top(annex, change):
    hogging = {**SLAB, "bars_top": "Ø6/200", "M_Ed": "-10 kNm/m", "V_Ed": "10 kN/m", "M_qp": "-1 kNm/m"}
    result = clausewise.run("slab", hogging, annex(f"override:\n  {change}"))
    assert [verification.name for verification in result.verifications if not verification.ok] == ["steel_top"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "about_z", "warns"),
    [
        ("override: {column.e_0y: {formula: 25 mm}}", 25, True),
        ("override: {column.e_0y: {formula: 25 mm}}\nkeep: [{ids: [column.e_0z]}]", 20, False),
        ("override: {column.e_0y: {formula: e_0z + 5 mm}}", 20, False),
    ],
)
def test_a_twin_that_never_followed_is_warned_of_and_may_be_kept(annex, text, about_z, warns):
    result = clausewise.run("column", NARROW, annex(text))
    assert (result["e_0y"].m, result["e_0z"].m) == pytest.approx((25, about_z))
    assert any("and so column.e_0z too" in warning for warning in result.warnings) == warns


@pytest.mark.slow
@pytest.mark.parametrize(
    "text",
    [
        "column.e_off: {title: E, formula: h_y / 30, unit: mm, replaces: column.e_iy}",
        "column_axis.e_off: {title: E, formula: h / 30, unit: mm, replaces: e_i}",
        "column.tilt: {title: T, formula: h_y / 30 m, replaces: theta_0, read_by: [column.e_iy]}",
        "column_axis.tilt: {title: T, formula: h / 30 m, replaces: theta_0, read_by: [column_axis.e_i]}",
    ],
)
def test_a_replacement_reaches_both_axes(annex, text):
    result = clausewise.run("column", NARROW, annex(f"add:\n  {text}"))
    # 2000 kN at 900 mm / 30 and at 300 mm / 30
    assert (result["M_iy"].m, result["M_iz"].m) == pytest.approx((60, 20))


@pytest.mark.slow
@pytest.mark.parametrize(
    "change",
    [
        "override: {bending.A_s_min: {formula: 20 cm^2, checks: [%s]}}",
        "add: {bending.more: {title: M, formula: 20 cm^2, unit: cm^2, replaces: A_s_min, checks: [%s]}}",
    ],
)
def test_a_change_that_would_not_reach_an_included_check_is_refused(annex, change):
    with pytest.raises(RuleError, match=r"limited to beam.* List these under 'checks' too: bending"):
        clausewise.run("beam", BEAM, annex(change % "beam"))
    assert clausewise.run("beam", BEAM, annex(change % "beam, bending"))["A_s_req_bottom"].m == pytest.approx(20)


@pytest.mark.slow
def test_what_an_annex_binds_is_credited_to_it_and_shown_in_its_review(annex):
    path = annex("override: {beam.cracking: {with: {k_t: 0.1}, source: Office rule}}", extends="DE")
    step = next(step for step in clausewise.run("beam", BEAM, path).trace if step.id == "cracking.k_t@cracking")
    assert (step.value, step.origin, step.source) == (0.1, "XX", "Office rule")
    for command in (("diff", "DE", path), ("show", path)):
        assert "k_t = 0.1 (XX: Office rule)" in " ".join(cli("annex", *command).out.split())


@pytest.mark.slow
def test_explain_shows_a_rule_as_it_is_written_and_each_face_that_differs(annex):
    shown = cli("explain", "beam_face.e_1", "--annex", annex("override: {beam.top.e_1: {formula: 77 mm}}")).out
    assert "first layer at the bottom and at the top" in shown
    assert re.search(r"(?s)c \+ bars\.phi / 2.*beam\.e_top_1:.*77 mm", shown)
    assert "bars_bottom" not in shown


@pytest.mark.slow
def test_the_trace_of_a_square_column_names_its_axes(write):
    square = {**COLUMN, "b": "400 mm", "h": "400 mm", "l_y": "3 m", "l_z": "3 m", "N_Ed": "-4400 kN"}
    case = write("column.yaml", yaml.dump({"check": "column", "annex": "EN", "inputs": square}))
    trace = cli("run", case, "--full").out
    assert "pivot C" in trace
    assert "Curvature at failure, about z" in trace
    assert ("''" in trace, "flange" in trace) == (False, False)


@pytest.mark.slow
@pytest.mark.parametrize(("torsion", "include"), [("0 kNm", "shear"), ("5 kNm", "torsion")])
def test_an_annex_feeds_its_own_input_to_the_web_of_a_beam(annex, torsion, include):
    path = annex("""
        add:
          shear.k_duct: {input: true, title: Share of the web that ducts leave}
          beam.duct: {input: true, title: Diameter of a duct, unit: mm}
        override:
          shear.nu_1: {formula: 0.5 * k_duct}
          beam.web: {with: {k_duct: 1 - duct / b_w}}
        """)
    result = clausewise.run("beam", {**BEAM, "T_Ed": torsion, "duct": "60 mm"}, path)
    steps = {step.id: step for step in result.trace}
    assert steps[f"shear.nu_1@{include}"].value == pytest.approx(0.5 * 240 / 300)
    assert steps[f"shear.k_duct@=@{include}"].origin == "XX"
