"""What a verdict leaves to the engineer is said in every output, and what belongs together is varied together."""

import csv
import io

import numpy as np
import pypdf
import pytest

import clausewise
from checks.cases import BENDING, FLANGE, PLAIN, PUNCHING, SHEAR
from checks.product import not_verified, number, run, warnings, with_units
from checks.service_cases import CRACKING
from clausewise.plan.builder import build_plan, sound_rules
from support import cli

PLACE = "provided that you place"


def said(outcome):
    return " ".join((outcome.out + outcome.err).split())


# ---- Steel that is designed, not verified


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "changes", "names"),
    [
        ("shear", {}, ["a_sw"]),
        ("shear", {"a_sw_prov": 1.0}, []),
        ("shear", {"V_Ed": 10e3, "member": "slab"}, []),
        ("shear", {"V_Ed": 900e3}, []),
        ("bending", {}, ["A_s_req_bottom"]),
        ("bending", {"M_Ed": -180e6}, ["A_s_req_top"]),
        ("bending", {"M_Ed": 450e6, "d_2": 50}, ["A_s_req_bottom", "A_s_req_top"]),
        ("punching", {}, ["A_sw"]),
        ("punching", {"V_Ed": 300e3}, []),
        ("flange_shear", {}, ["a_sf"]),
    ],
)
def test_the_record_lists_what_is_to_be_placed(check, changes, names):
    case = {**PLAIN[check], **changes}
    assert run(check, case, "EN").to_dict()["to_provide"] == names
    assert [
        name for name, rows in clausewise.run_many(check, with_units(case), "EN").to_provide.items() if rows
    ] == names


@pytest.mark.slow
def test_every_output_says_what_is_to_be_placed(case, write, tmp_path):
    path = case()
    table = write("forces.csv", "V_Ed [kN]\n343.25\n")
    for command in (["run"], ["run", "--brief"], ["compare", "--annex", "EN", "--annex", "DE"]):
        text = said(cli(command[0], path, *command[1:]))
        assert f"{PLACE} a_sw" in text
        assert "all verifications hold" not in text.lower()
    assert f"{PLACE} a_sw" in said(cli("batch", path, table, "-o", tmp_path / "out.csv"))
    (row,) = csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines())
    assert row["to_provide"] == "a_sw"
    for suffix in ("md", "html", "pdf"):
        cli("run", path, "--brief", "--report", report := tmp_path / f"report.{suffix}")
        data = report.read_bytes()
        text = pypdf.PdfReader(io.BytesIO(data)).pages[0].extract_text() if suffix == "pdf" else data.decode()
        assert PLACE in text


def test_verified_steel_leaves_no_proviso(case):
    assert "OK: all verifications hold" in cli("run", case(a_sw_prov="13 cm^2/m")).out


# ---- A bound is no utilisation


def test_the_utilisation_of_bending_is_not_that_of_the_greatest_steel():
    result = run("bending", BENDING, "DE")
    assert result.utilisation == pytest.approx(number(result, "xi") / 0.45)
    assert clausewise.run_many("bending", with_units(BENDING), "DE").utilisation == pytest.approx([result.utilisation])


def test_a_bound_counts_only_once_it_is_broken(rules, write, tmp_path):
    path = rules({"c": "a"}, {"bound": "verify: a <= 10, limit: true", "strength": "verify: b <= 4"})
    many = clausewise.run_many("t", {"a": np.array([9, 12])}, path)
    assert (many.utilisation.tolist(), many.status.tolist()) == ([0.25, 1.2], ["ok", "fails"])
    assert [clausewise.run("t", {"a": a}, path).utilisation for a in (9, 12)] == [0.25, 1.2]
    case = write("case.yaml", "check: t\nannex: root.yaml\ninputs: {a: 9}")
    assert "0.90" not in cli("run", case).out + cli("compare", case, "--annex", path).out
    for suffix in ("md", "html"):
        cli("run", case, "--report", report := tmp_path / f"report.{suffix}")
        text = report.read_text(encoding="utf-8")
        assert ("utilisation is 0.25" in text, "tilisation 0.9" in text) == (True, False)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "name"),
    [("bending", "greatest_steel"), ("shear", "angle_flat"), ("shear", "angle_steep"), ("shear", "given_lever_arm")],
)
def test_these_are_bounds(check, name):
    verifications = {node.label.name: node.label for node in build_plan(sound_rules("DE"), check).verifications}
    assert verifications[name].is_limit


# ---- Inputs that go together


@pytest.mark.parametrize(
    ("check", "case", "fixed", "varied"),
    [
        ("shear", {**SHEAR, "V_Ed_red": 200e3}, "V_Ed_red", "V_Ed"),
        ("shear", {**SHEAR, "V_Ed_red": 200e3}, "V_Ed", "V_Ed_red"),
        ("torsion", {**PLAIN["torsion"], "V_Ed_red": 200e3}, "V_Ed_red", "V_Ed"),
        ("cracking", {**CRACKING, "M_k": 150e6}, "M_k", "M_qp"),
        ("cracking", {**CRACKING, "M_k": 150e6, "N_qp": 10e3, "N_k": 20e3}, "N_k", "N_qp"),
    ],
)
def test_run_many_varies_both_or_neither(check, case, fixed, varied):
    def columns(*names):
        return with_units(case | {name: np.array([1, 0.9]) * case[name] for name in names})

    with pytest.raises(clausewise.InputError, match=f"{fixed} goes with {varied}"):
        clausewise.run_many(check, columns(varied), "EN")
    assert "invalid" not in clausewise.run_many(check, columns(varied, fixed), "EN").status


@pytest.mark.slow
def test_a_reduced_force_of_the_case_serves_no_table_and_follows_a_search(case, write, tmp_path):
    path, out = case(V_Ed_red="308 kN"), tmp_path / "out.csv"
    lone, both = write("lone.csv", "V_Ed [kN]\n700\n"), write("both.csv", "V_Ed [kN],V_Ed_red [kN]\n700,650\n")
    outcome = cli("batch", path, lone, "-o", out)
    assert (outcome.status, "V_Ed_red goes with V_Ed" in said(outcome), out.exists()) == (2, True, False)
    assert "these vary too: V_Ed_red" in said(cli("solve", path, "--for", "V_Ed"))
    assert cli("batch", path, both, "-o", out).status == 0
    assert cli("solve", path, "--for", "b_w").status == 0


# ---- Defaults that may be unsafe


@pytest.mark.parametrize(("check", "annex"), [("shear", "EN"), ("shear", "DE"), ("torsion", "EN")])
@pytest.mark.parametrize("force", [-200e3, 200e3])
def test_the_lever_arm_under_an_axial_force_is_not_verified_without_z(check, annex, force):
    case = {**PLAIN[check], "N_Ed": force}
    assert "lever arm" in not_verified(run(check, case, annex))
    assert not_verified(run(check, {**case, "z": 350}, annex)) == not_verified(run(check, PLAIN[check], annex)) == ""


@pytest.mark.parametrize(
    ("check", "annex", "quiet", "loud", "words"),
    [
        ("shear", "EN", {"V_Ed_red": 126e3}, {"V_Ed_red": 124e3}, "less than half of V_Ed"),
        ("shear", "EN", {"f_ywd": 434.8}, {"f_ywd": 348}, "give steel_stirrups"),
    ],
)
def test_a_warning_starts_where_it_should(check, annex, quiet, loud, words):
    assert words not in warnings(run(check, {**PLAIN[check], **quiet}, annex))
    assert words in warnings(run(check, {**PLAIN[check], **loud}, annex))
    assert words in " ".join(clausewise.run_many(check, with_units({**PLAIN[check], **loud}), annex).warnings)


def test_a_german_lever_arm_is_held_to_the_cover_or_named_as_not_verified():
    # max(450 − 30 − 30, 450 − 2 · 30) = 390 mm
    assert [run("shear", {**SHEAR, "z": z}, "DE").ok for z in (390, 391)] == [True, False]
    uncovered = run("shear", {name: value for name, value in SHEAR.items() if name != "c_vl"} | {"z": 400}, "DE")
    assert (uncovered.ok, "without c_vl" in " ".join(uncovered.not_verified)) == (True, True)


def test_hogging_moments_need_the_side_of_the_flange():
    with pytest.raises(clausewise.InputError, match="flange"):
        run("flange_shear", {**FLANGE, "M_Ed_2": -100e6}, "EN")
    stated = {**FLANGE, "M_Ed_2": -100e6, "flange": "tension", "b_w": 300, "A_s_share": 0.3}
    assert run("flange_shear", stated, "EN").ok


# ---- Stirrups of another grade


@pytest.mark.parametrize("annex", ["EN", "DE", "UK"])
@pytest.mark.parametrize(
    ("check", "grown", "same"),
    [("shear", ["a_sw_req", "a_sw_min"], ["V_Rd_c"]), ("torsion", ["a_sw_req", "a_sw_min", "a_sw_T"], ["A_sl_T"])],
)
def test_weaker_stirrups_grow_and_the_longitudinal_steel_stays(check, grown, same, annex):
    plain, weak = (run(check, PLAIN[check] | more, annex) for more in ({}, {"steel_stirrups": "B400B"}))
    ratios = [number(weak, name) / number(plain, name) for name in (*grown, *same)]
    assert ratios == pytest.approx([500 / 400] * len(grown) + [1] * len(same))


def test_weaker_punching_links_cap_their_effective_strength():
    deep = {**PUNCHING, "d": 500, "V_Ed": 2200e3, "steel_stirrups": "B400B"}
    assert number(run("punching", deep, "EN"), "f_ywd_ef") == pytest.approx(400 / 1.15)
