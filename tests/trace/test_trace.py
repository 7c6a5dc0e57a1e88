import json

import pint
import pytest

import clausewise
from clausewise.plan.builder import plan_for
from clausewise.trace.terms import digits_of, utilisation_text
from support import EXAMPLES, MOST_CASES, RECTANGLE, ROOT, cases_in, cli

PINT = pint.UnitRegistry()
OF_SECTIONS = cases_in("benchmarks", "published", "columns", "worked", "corrections")


@pytest.mark.parametrize("path", MOST_CASES, ids=lambda path: path.stem)
def test_a_record_is_plain_json_in_which_each_step_follows_what_it_uses(path):
    record = json.loads(json.dumps(clausewise.run_case(path).to_dict(), allow_nan=False))
    plan, seen = plan_for(record["check"], record["annex"]), set()
    handed_on = {node.id for node in plan.nodes if node.is_bound}
    for step in record["trace"]:
        assert set(step["uses"]) <= seen
        assert step["id"] not in seen
        # A check that joins others has steps that only hand a value on, or that the standard has no clause for.
        is_wiring = "left_out" in record and (step["id"].startswith(record["check"]) or step["id"] in handed_on)
        assert step["ref"] or step["origin"] in ("input", "default") or is_wiring or "round-off" in step["title"]
        line = (ROOT / step["file"]).read_text(encoding="utf-8").splitlines()[step["line"] - 1]
        assert ":" in line
        seen.add(step["id"])
    assert all(isinstance(PINT.Unit(entry["unit"]), pint.Unit) for entry in record["values"].values())
    assert set(record["inputs"]) - set(record["unused"]) <= set(record["values"])


def test_a_step_says_all_that_a_checker_needs():
    steps = {step["id"]: step for step in clausewise.run("shear", RECTANGLE, "DIN").to_dict()["trace"]}
    wanted = {"ref": "6.2.2(1)", "eq": None, "origin": "DE", "formula": "0.15 / gamma_c", "unit": ""}
    wanted |= {"uses": ["materials.gamma_c"], "numbers": "0.15 / 1.5", "recommended": "0.18 / gamma_c"}
    assert steps["shear.C_Rd_c"].items() >= wanted.items()
    assert steps["shear.z_max"]["governing"] == "d - c_vl - 30 mm governs"
    assert steps["shear.z_max"]["numbers"] == "max(450 - 36 - 30, 450 - 2 * 36)"
    assert (steps["shear.V_Rd_cc"]["eq"], steps["section.d"]["origin"]) == ("6.7bDE", "input")
    assert steps["section.N_Ed"]["origin"] == "default"
    source = (ROOT / steps["shear.k"]["file"]).read_text(encoding="utf-8").splitlines()
    assert source[steps["shear.k"]["line"] - 1] == "  k:"


def test_an_applied_clause_shows_its_formula_with_the_bound_names():
    trace = clausewise.run_case(EXAMPLES / "benchmarks" / "t-beam-flange.yaml").trace
    (step,) = (step for step in trace if step.id == "flange_shear.V_Rd_cc")
    assert (step.eq, step.origin) == ("6.7bDE", "DE")
    assert step.numbers.endswith("* 150 * 1000")
    assert {"flange_shear.h_f", "flange_shear.delta_x"} <= set(step.uses)


def test_axial_values_carry_their_sense_in_words():
    values = clausewise.run("shear", {**RECTANGLE, "N_Ed": "-500 kN"}, "DE").to_dict()["values"]
    assert (values["N_Ed"]["sense"], values["sigma_cp"]["sense"]) == ("compression", "compression")
    assert values["N_Ed"]["value"] < 0 < values["sigma_cp"]["value"]


def test_a_difference_of_near_values_is_shown_with_the_digits_that_it_needs(rules):
    result = clausewise.run("t", {"a": 1.00000123}, rules({"y": "a - b"}))
    assert result.trace[-1].numbers == "1.00000123 - 1"


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (343.25, "343.3"),
        (9.99996, "10"),
        (132806.4, "132806"),
        (697.5e6, "697.5e6"),
        (1.2345e-7, "123.5e-9"),
        (-0.0, "0"),
    ],
)
def test_digits(value, text):
    assert digits_of(value) == text


def test_a_failing_utilisation_is_never_shown_as_one():
    assert [utilisation_text(u) for u in (0.999, 1.0, 1.00014, 1.004, 1.2)] == [
        "1.00",
        "1.00",
        "1.0001",
        "1.004",
        "1.20",
    ]


@pytest.mark.slow
@pytest.mark.parametrize("path", OF_SECTIONS, ids=lambda path: path.stem)
def test_any_computed_value_may_be_given_back_and_changes_nothing(path):
    record = clausewise.run_case(path).to_dict()
    # The design of a column is a search inside a search, so only every tenth of its values is tried.
    for name, entry in list(record["values"].items())[:: 10 if record["check"] == "column" else 1]:
        if entry["value"] is not None and name not in record["inputs"]:
            given = entry["value"] if isinstance(entry["value"], str) else f"{entry['value']!r} {entry['unit']}"
            again = clausewise.run(record["check"], {**record["inputs"], name: given}, record["annex"])
            assert again.status == record["status"], name
            for result in record["results"]:
                found = None if again[result] is None else again[result].magnitude
                assert found == pytest.approx(record["values"][result]["value"]), name


@pytest.mark.slow
def test_steel_that_is_withheld_does_not_read_as_not_needed(case, tmp_path):
    out = " ".join(cli("run", case(V_Ed="800 kN"), "--report", tmp_path / "r.md", "--lang", "de").out.split())
    assert "a_sw no solution" in out
    assert "keine Lösung" in (tmp_path / "r.md").read_text(encoding="utf-8")
    assert "V_Rd_s = not applicable" in cli("run", case(V_Ed="800 kN"), "--full").out
