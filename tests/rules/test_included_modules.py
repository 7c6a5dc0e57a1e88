"""A module that is included twice, on a rule set that has nothing to do with concrete."""

import pytest

import clausewise
from clausewise import InputError, RuleError
from support import cli

SIDE = """
module: side
title: One leg
takes: {share: Its share of the force, other: The other leg}
given: equal
inputs:
  D: {title: Diameter, unit: mm, default: frame.D, require: {that: D > 0, else: "The leg {label} has a diameter."}}
clauses:
  F: {title: Force, formula: share * F_tot, unit: kN}
  F_Rd: {title: "Resistance {label}, by its area", symbol: R, formula: k * D^2 * 100 MPa, unit: kN, given: at most}
  k: {title: Factor, formula: 1, national: true}
  t: {title: Thickness, formula: 2 mm + D / 10, unit: mm, given: warn}
  F_thick: {title: Resistance of a thicker leg, apply: F_Rd, with: {D: D + other.D, k}}
verifications:
  yielding: {title: Yielding, verify: F <= F_Rd, advice: "Thicken the leg {label}."}
"""
FRAME = """
module: frame
title: Frame
check: {results: [left.F, F_right, most, F_thick_left, t_left]}
includes:
  left: {module: side, label: on the left, with: {share: 0.5 - e, other: right}, names: {F_Rd: R_l}}
  right: {module: side, label: on the right, with: {share: 0.5 + e, other: left}}
  loaded: {one_of: [{when: e < 0, is: left}, {is: right}]}
inputs:
  D: {title: Diameter, unit: mm}
  e: {title: Eccentricity}
  F_tot: {title: Force, unit: kN}
clauses:
  most: {title: Reserve, formula: 2 * loaded.F_Rd if given(loaded.D) else loaded.F_Rd - loaded.F, unit: kN}
"""
INPUTS = {"D": "10 mm", "e": 0.25, "F_tot": "16 kN"}


@pytest.fixture
def frame(write):
    def frame(annex="", old="", new=""):
        assert old in SIDE + FRAME
        for name, text in {"side": SIDE, "frame": FRAME}.items():
            write(f"clauses/{name}.yaml", text.replace(old, new))
        write("root.yaml", "annex: T\nclauses: clauses")
        return write("XX.yaml", f"annex: XX\nextends: root.yaml\n{annex}")

    return frame


def test_each_include_has_its_own_values_names_and_words(frame):
    result = clausewise.run("frame", INPUTS, frame())
    assert [result[name].m for name in ("F_left", "F_right", "R_l", "F_Rd_right", "t_left")] == [4, 12, 10, 10, 3]
    assert [(v.name, v.title, v.ok, v.advice) for v in result.verifications] == [
        ("yielding_left", "Yielding on the left", True, "Thicken the leg on the left."),
        ("yielding_right", "Yielding on the right", False, "Thicken the leg on the right."),
    ]
    step = next(step for step in result.trace if step.id == "frame.R_l")
    assert (step.title, step.file.endswith("side.yaml")) == ("Resistance on the left, by its area", True)


def test_an_input_of_the_module_is_given_for_each_include(frame):
    result = clausewise.run("frame", {**INPUTS, "D_right": "20 mm"}, frame())
    assert (result.ok, result["R_l"].m, result["F_Rd_right"].m) == (True, 10, 40)
    with pytest.raises(InputError, match=r"D_right: The leg on the right has a diameter\."):
        clausewise.run("frame", {**INPUTS, "D_right": "0 mm"}, frame())


def test_an_application_takes_the_unit_and_may_read_the_other_include(frame):
    values = clausewise.run("frame", {**INPUTS, "D_right": "20 mm"}, frame()).to_dict()["values"]
    assert values["F_thick_left"] == {"value": 90, "unit": "kN"}


@pytest.mark.parametrize(
    ("changes", "most"), [({}, 10 - 12), ({"e": -0.125}, 10 - 10), ({"D_right": "20 mm"}, 80), ({"D_left": "1 m"}, -2)]
)
def test_one_of_reads_the_include_whose_condition_holds(frame, changes, most):
    assert clausewise.run("frame", INPUTS | changes, frame())["most"].m == pytest.approx(most)


def test_the_files_given_holds_where_a_clause_has_none_and_is_not_national(frame):
    with pytest.raises(InputError, match="F_left: The value given for this is not borne out"):
        clausewise.run("frame", {**INPUTS, "F_left": "3 kN"}, frame())
    result = clausewise.run("frame", {**INPUTS, "R_l": "9 kN", "t_left": "5 mm", "k_right": 2}, frame())
    assert (result["R_l"].m, result["t_left"].m, result["F_Rd_right"].m) == (9, 5, 20)
    assert sorted(warning.partition(":")[0] for warning in result.warnings) == ["k_right", "t_left"]


def test_an_annex_overrides_and_adds_for_every_include(frame):
    annex = frame("""
override: {side.k: {formula: wear * c}}
add:
  side.wear: {input: true, title: Wear, default: 1}
  side.c: {title: Size, formula: 20 mm / D}
  side.stout: {title: Stout, verify: 12 mm <= D}
results: {frame: [right.c]}
""")
    result = clausewise.run("frame", {**INPUTS, "D_right": "20 mm", "wear_right": 0.5}, annex)
    assert (result["R_l"].m, result["F_Rd_right"].m, result["c_right"].m) == (20, 20, 1)
    assert [verification.name for verification in result.verifications if not verification.ok] == ["stout_left"]


def test_the_rule_is_named_once_where_an_annex_leaves_it_unstated(frame):
    assert clausewise.run("frame", INPUTS, frame()).to_dict()["evidence"]["unstated"] == ["frame.k_left"]
    assert "[ ] side.k: Factor" in (shown := cli("annex", "show", frame()).out)
    assert shown.count("Factor") == 1
    kept = frame("keep: [{ids: [side.k], source: Table 1}]")
    assert clausewise.run("frame", INPUTS, kept).to_dict()["evidence"]["unstated"] == []


def test_explain_knows_the_id_in_the_module(frame):
    assert "written as  side.F_Rd" in cli("explain", "frame.R_l", "--annex", frame()).out
    assert "The module has: side." in cli("explain", "side", "--annex", frame()).err


def test_lint_takes_both_files_without_an_annex(frame):
    folder = frame().parent / "clauses"
    assert cli("lint", folder / "side.yaml", folder / "frame.yaml").status == 0
    assert "List its file beside this one" in " ".join(cli("lint", folder / "frame.yaml").err.split())


def test_a_later_edition_restates_the_module_or_one_include(frame, write):
    frame()
    own = "module: frame\ntitle: Frame\nclauses:\n  side.k: {formula: 2}\n  F_thick_left: {formula: 3 * left.F}"
    write("later/frame.yaml", own + "\ndrops: [side.yielding]")
    result = clausewise.run("frame", INPUTS, write("later.yaml", "annex: L\nrevises: root.yaml\nclauses: later"))
    assert (result["R_l"].m, result["F_Rd_right"].m, result["F_thick_left"].m, list(result.verifications)) == (
        20,
        20,
        12,
        [],
    )


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("left: {module: side,", "left: {module: sid,", "no such module with 'takes'. Did you mean side"),
        ("share: 0.5 - e, ", "", "left: Nothing is bound to 'share'"),
        ("share: 0.5 - e,", "share: 1, shar: 1,", "The module takes no 'shar'"),
        ("label: on the left,", "when: e > 0,", "'when' cannot stand beside 'module'"),
        ("{F_Rd: R_l}", "{F_Rd: most}", "The name most is taken"),
        ("title: One leg", "title: One leg\ncheck: {results: [F]}", "'check' cannot stand beside 'takes'"),
        ("share * F_tot", "share * right.F", "'right.F' belongs to one include alone"),
        ("share * F_tot", "share * F_sum", r"side.yaml:\d+: frame.F_left: Unknown name 'F_sum'"),
        ("{is: right}", "{is: rigth}", "There is no include 'rigth'. Did you mean right"),
        ("{is: right}", "{when: e > 0, is: right}", "each case but the last has a 'when'"),
        ("- loaded.F,", "- loaded.G,", "Unknown name 'left.G'"),
    ],
)
def test_faults(frame, old, new, words):
    with pytest.raises(RuleError, match=words):
        clausewise.run("frame", INPUTS, frame(old=old, new=new))


def test_a_mistyped_id_of_the_module_is_refused(frame):
    with pytest.raises(RuleError, match=r"no such clause to override\. Did you mean side\.F_Rd\?"):
        clausewise.run("frame", INPUTS, frame("override: {side.F_rd: {formula: 1 kN}}"))
