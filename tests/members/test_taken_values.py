"""Parts that take values from other parts."""

import copy
import json

import jsonschema
import pytest
import yaml

import clausewise
from support import EXAMPLES, cli

# (5.7): b_eff = 0.3 + 2 min(0.2 * 2.35 + 0.1 l_0, 0.2 l_0) with l_0 = 0.85 l_1. That is 2.515 m for 7.5 m, 2 m for 5 m.
WIDTH = {"check": "flange_width", "inputs": {"position": "end_span", "l_1": "7.5 m", "b_1": "2.35 m", "b_2": "2.35 m"}}
SPANS = {"long": {"l_1": "7.5 m"}, "short": {"l_1": "5 m"}}
B_EFF = {"from": "Width", "take": "b_eff"}
BARS = {"c_nom": "30 mm", "bars_bottom": "4Ø20", "bars_top": "2Ø12", "bars_stirrups": "Ø8/20"}
FILE = {
    "annex": "EN",
    "inputs": {"concrete": "C30/37", "steel": "B500B", "b_w": "30 cm", "h": "60 cm", "h_f": "18 cm"},
    "parts": {
        # It stands before the part that it reads.
        "Span": {"check": "beam", "inputs": {"b": B_EFF, **BARS, "M_Ed": "200 kNm", "V_Ed": "100 kN"}},
        "Width": WIDTH,
    },
}
ANCHORAGE = {"check": "anchorage", "inputs": {"phi": "20 mm", "bond": "good", "A_s_req": "5 cm^2"}}
B = ("parts", "Span", "inputs", "b")


@pytest.fixture
def member(write):
    """A change is a path of keys and a value; None removes the key."""

    def member(*changes):
        tree = json.loads(json.dumps(FILE))
        for *keys, last, value in changes:
            holder = tree
            for key in keys:
                holder = holder.setdefault(key, {})
            holder.pop(last) if value is None else holder.update({last: copy.deepcopy(value)})
        return write("member.yaml", yaml.safe_dump(tree, allow_unicode=True, sort_keys=False))

    return member


def anchored(name, take):
    return ("parts", "End", ANCHORAGE), ("parts", "End", "inputs", name, {"from": "Span", "take": take})


def refusal(*args):
    shown = cli(*args)
    assert shown.status == 2
    return " ".join(shown.err.split())


@pytest.mark.slow
def test_a_taken_value_acts_as_if_it_were_typed(member):
    taken = clausewise.run_case(member())["Span"]
    typed = clausewise.run_case(member((*B, "2.515 m")))["Span"]
    assert taken["b"].m_as("mm") == pytest.approx(2515)
    assert taken["M_Rd"].m == pytest.approx(typed["M_Rd"].m, rel=1e-12)
    assert (taken.taken, typed.taken) == ({"b": B_EFF}, {})
    assert (taken.to_dict()["taken"], "taken" in typed.to_dict()) == ({"b": B_EFF}, False)


def test_all_digits_are_passed_on(member):
    result = clausewise.run_case(member(("parts", "Width", "inputs", "l_1", "7.123456789 m")))
    assert result["Span"]["b"].m_as("m") == pytest.approx(0.3 + 2 * (0.47 + 0.085 * 7.123456789), rel=1e-14)


def test_three_decimals_are_not_doubted_among_decimal_commas(member):
    more = ("parts", "Span", "inputs", "l_eff", {"from": "Width", "take": "l_0"})
    span = clausewise.run_case(
        member(more, ("parts", "Span", "inputs", "system", "end_span"), ("inputs", "h", "0,6 m"))
    )
    assert (span["Span"]["l_eff"].m_as("m"), span["Span"].warnings) == (pytest.approx(6.375), [])


@pytest.mark.slow
@pytest.mark.parametrize(("lang", "origin"), [("en", "b_eff from 'Width'"), ("de", "b_eff aus 'Width'")])
def test_the_origin_shows_with_the_part_and_with_its_inputs(member, tmp_path, lang, origin):
    shown = cli("run", member(), "--report", tmp_path / "r.md", "--lang", lang, "--brief")
    assert "b = 2515 mm [b_eff from 'Width']" in shown.out
    assert (tmp_path / "r.md").read_text(encoding="utf-8").replace("\\", "").count(origin) == 2


@pytest.mark.slow
def test_a_value_that_is_taken_is_worked_out_in_the_trace(member):
    loads = ("parts", "Width", "loads", {**SPANS, "least": {"l_1": "4 m"}})
    shown = cli("run", member(loads, (*B, "load", "least")), "--brief").out
    assert "==== Width, least" in shown
    assert "= 1660 mm" in shown.partition("==== Width, least")[2]
    assert "==== Width, short" not in shown


@pytest.mark.slow
@pytest.mark.parametrize(
    ("reference", "reason"),
    [
        ({"from": "Widht", "take": "b_eff"}, "Span: b: There is no part 'Widht'. Did you mean Width?"),
        ({"from": "Width", "take": "beff"}, "The part 'Width' has no value 'beff'. Did you mean b_eff?"),
        ({"from": "Width", "take": "l_2"}, "The part 'Width' does not work out l_2"),
        ({"from": "Width", "take": "position"}, "position is an option, but this input needs a value in mm."),
        ({**B_EFF, "load": "long"}, "The part 'Width' has no load 'long'. Leave out 'load'."),
        ({"from": "Span", "take": "h"}, "in a circle: 'Span' -> 'Span'."),
        ({"from": "Width"}, "The key 'take' is missing."),
        ({**B_EFF, "times": "2"}, "Unknown key 'times'."),
        ("{from: Width", "does not name a value of another part"),
    ],
)
def test_a_faulty_reference_is_refused_at_its_line(member, reference, reason):
    said = refusal("run", member((*B, reference)))
    assert (reason in said, "member.yaml:1" in said) == (True, True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "take", "reason"),
    [
        ("A_s_req", "M_Rd", "M_Rd is a value in kNm, but this input needs a value in cm²."),
        ("l_b_prov", "a_sw_prov", "a_sw_prov is a value in cm²/m, but this input needs a value in mm."),
        ("A_s_req", "bars_bottom", "bars_bottom is a text, but this input needs a value in cm²."),
        ("l_b_prov", "w_k", "The part 'Span' does not work out w_k, since it is not applicable there."),
    ],
)
def test_a_value_of_the_wrong_kind_or_without_a_value_is_refused(member, name, take, reason):
    assert f"End: {name}: {reason}" in refusal("run", member(*anchored(name, take)))


def test_a_circle_is_refused_with_all_its_parts(member):
    back = ("parts", "Width", "inputs", "b_1", {"from": "End", "take": "l_bd"})
    said = refusal("run", member(*anchored("A_s_prov", "bars_bottom"), back))
    assert "in a circle: 'Span' -> 'Width' -> 'End' -> 'Span'." in said


def test_loads_that_differ_are_never_picked_from(member):
    loads = ("parts", "Width", "loads", SPANS)
    assert "b_eff differs between the loads of 'Width'. Add 'load' with one of these: long, short." in refusal(
        "run", member(loads)
    )
    named = clausewise.run_case(member(loads, (*B, "load", "short")))["Span"]
    assert (named["b"].m_as("mm"), named.taken["b"]["load"]) == (pytest.approx(2000), "short")


def test_each_load_takes_from_the_load_of_its_name(member):
    loads = ("parts", "Width", "loads", SPANS)
    own = {"short": {"V_Ed": "90 kN"}, "long": {"V_Ed": "80 kN"}, "other": {"b": "1 m"}}
    result = clausewise.run_case(member(loads, ("parts", "Span", "loads", own)))
    assert [result["Span", load]["b"].m_as("mm") for load in own] == pytest.approx([2000, 2515, 1000])
    unmatched = ("parts", "Span", "loads", {**own, "other": {"V_Ed": "1 kN"}})
    assert "Span, other: b: b_eff differs between the loads" in refusal("run", member(loads, unmatched))


def test_a_refused_source_refuses_its_reader(member):
    said = refusal("run", member(("parts", "Width", "inputs", "l_1", "7.5")))
    assert "Width: l_1: The unit is missing." in said
    assert "Span: b: It is taken from the part 'Width', which is refused." in said


def test_a_source_that_fails_fails_the_file_and_is_named_down_the_chain(member):
    further = ("parts", "Lap", {**ANCHORAGE, "inputs": {"phi": {"from": "End", "take": "phi"}, "bond": "good"}})
    failing = ("parts", "Span", "inputs", "M_Ed", "400 kNm")
    result = clausewise.run_case(member(*anchored("A_s_prov", "bars_bottom"), further, failing))
    assert (result.ok, result["End"].ok) == (False, True)
    for part in ("End", "Lap"):
        assert "rests on the part 'Span', which fails" in result[part].warnings[-1]


@pytest.mark.slow
def test_bars_on_auto_are_taken_as_chosen(member):
    # 200 kNm need about 200e6 / (0.98 * 552 * 435) = 850 mm², so three bars of 20 mm.
    on_auto = [("parts", "Span", "inputs", name, text) for name, text in (("bars_bottom", "auto"), ("phi", "20 mm"))]
    end = clausewise.run_case(member(*anchored("A_s_prov", "bars_bottom"), *on_auto))["End"]
    assert (end.to_dict()["inputs"]["A_s_prov"], end["A_s_prov"].m_as("cm^2")) == ("3Ø20", pytest.approx(9.425, 1e-3))


def test_tension_stays_tension_where_the_two_checks_count_it_otherwise(member):
    service = [("parts", "Span", "inputs", "b", "2 m"), ("parts", "Width", None)]
    cracks = yaml.safe_load((EXAMPLES / "service" / "cracking-ecp-beam.yaml").read_bytes())
    crack = {"check": "cracking", "inputs": {**cracks["inputs"], "b_w": "400 mm", "M_qp": "10 kNm"}}
    stress = {"from": "Crack", "take": "sigma_s"}
    web = {"check": "shear", "inputs": {"d": "50 cm", "A_sl": "10 cm^2", "V_Ed": "1 kN", "sigma_cp": stress}}
    result = clausewise.run_case(member(*service, ("parts", "Crack", crack), ("parts", "Web", web)))
    # The source prints 234 MPa for 300 kNm.
    assert result["Web"].to_dict()["values"]["sigma_cp"] == {
        "value": pytest.approx(-234 / 30, rel=0.005),
        "unit": "MPa",
        "sense": "tension",
    }


@pytest.mark.slow
def test_set_replaces_a_reference_or_gives_one(member):
    assert cli("run", member(), "--json", "--set", "b=1 m").json["parts"][0]["values"]["b"]["value"] == 1000
    record = cli("run", member((*B, "1 m")), "--json", "--set", "b={from: Width, take: b_eff}").json["parts"][0]
    assert (record["values"]["b"]["value"], record["taken"]) == (pytest.approx(2515), {"b": B_EFF})
    record = cli("run", member(), "--json", "--set", "l_1=5 m").json["parts"][0]
    assert record["values"]["b"]["value"] == pytest.approx(2000)


@pytest.mark.slow
def test_a_file_without_parts_has_nothing_to_take_from(case, write):
    path = case(b_w="{from: Width, take: b_eff}")
    table = write("forces.csv", "V_Ed [kN]\n100\n")
    for command in (["run"], ["compare"], ["solve", "--for", "d"], ["batch", table, "--row", "1"]):
        said = refusal(command[0], path, *command[1:])
        assert "b_w: A value can be taken only from a part, and this file has no parts." in said


SERVICE = {"exposure": "XC1", "phi_creep": "2", "M_qp": "100 kNm"}


def reader(inputs, loads):
    own = {**FILE["parts"]["Span"]["inputs"], **SERVICE, "M_Ed": {"from": "Span", "take": "M_Ed"}, **inputs}
    return "parts", "Twin", {"check": "beam", "inputs": own, "loads": loads}


@pytest.mark.slow
def test_a_force_beside_a_taken_one_is_not_lent_to_a_greater_load(member):
    said = refusal("run", member(reader({}, {"more": {"M_Ed": "250 kNm"}})))
    assert "M_qp: '100 kNm' goes with another M_Ed" in said
    assert cli("run", member(reader({}, {"less": {"M_Ed": "150 kNm"}}))).status == 0


def test_a_shared_force_cannot_go_with_one_that_differs_by_load(member):
    source = ("parts", "Span", "loads", {"1": {"M_Ed": "150 kNm"}, "2": {"M_Ed": "250 kNm"}})
    loads = {"1": {"V_Ed": "1 kN"}, "2": {"V_Ed": "2 kN"}}
    assert "M_Ed: It differs from load to load, but goes with the shared M_qp." in refusal(
        "run", member(source, reader({}, loads))
    )


def test_verify_holds_a_taken_value_to_what_is_expected(member):
    assert cli("verify", member(("parts", "Span", "expect", {"b": "2.515 m"}))).status == 0
    assert (
        "Span: b: expected 2.4 m, found 2.515 m"
        in cli("verify", member(("parts", "Span", "expect", {"b": "2.4 m"}))).out
    )


@pytest.mark.slow
def test_each_annex_takes_its_own_value(member, write):
    annex = write("XX.yaml", "annex: XX\nextends: EN\noverride:\n  flange_width.b_eff: {formula: 4 * b_w}\n")
    shown = cli("compare", member(), "--annex", "EN", "--annex", annex).out
    assert "b is b_eff from 'Width'." in shown
    assert ["b", "2515 mm", "1200 mm"] in [
        [cell.strip() for cell in row.split("|")[1:-1]] for row in shown.splitlines()
    ]


@pytest.mark.slow
def test_solve_varies_the_source_too(member):
    # The strut of a web as wide as 2 * 0.2 * 0.85 l_1 + 0.3 m, at 45°, carries b_w z nu_1 f_cd / 2.
    web = {"b_w": B_EFF, "d": "50 cm", "A_sl": "10 cm^2", "V_Ed": "3000 kN"}
    changes = ("parts", "Span", {"check": "shear", "inputs": web}), ("inputs", "h_f", None)
    path = member(*changes, ("parts", "Width", "inputs", "l_1", None), ("inputs", "l_1", "7.5 m"))
    needed = 3000e3 * 2 / (450 * 0.528 * 20)
    record = cli("solve", path, "--for", "l_1", "--json").json
    assert (record["status"], record["solved"]["bound"]) == ("ok", "smallest")
    assert record["solved"]["value"] == pytest.approx((needed - 300) / 0.34 / 1000, rel=1e-6)
    assert record["parts"][0]["values"]["b_w"]["value"] == pytest.approx(needed, rel=1e-6)
    assert "Beyond it: Span: " in cli("solve", path, "--for", "l_1").out


@pytest.mark.slow
def test_solve_refuses_what_a_member_does_not_share_or_leaves_open(member):
    assert "share no numeric input 'M_Ed'" in refusal("solve", member(), "--for", "M_Ed")
    assert "no input may be on auto" in refusal("solve", member(), "--for", "h", "--set", "bars_stirrups=auto")
    with_service = member(*(("parts", "Span", "inputs", *pair) for pair in SERVICE.items()))
    assert "M_qp goes with M_Ed" in refusal("solve", with_service, "--for", "M_Ed", "--set", "M_Ed=200 kNm")


def audited(record, write):
    shown = cli("audit", write("record.json", json.dumps(record)))
    return shown.status, " ".join(shown.out.split())


@pytest.mark.slow
def test_the_audit_holds_a_taken_value_against_its_source(member, write):
    record = clausewise.run_case(member(*anchored("A_s_prov", "bars_bottom"))).to_dict()
    assert audited(record, write)[0] == 0
    # Each part is sound in itself, but they no longer belong together.
    other = clausewise.run_case(member(("parts", "Width", "inputs", "l_1", "7.499 m"))).to_dict()
    status, said = audited({**record, "parts": [record["parts"][0], other["parts"][1]]}, write)
    assert (status, "b is recorded as b_eff from Width, but 2515 mm is not what that part gives" in said) == (1, True)
    status, said = audited({**record, "parts": record["parts"][::2]}, write)
    assert (status, "b_eff from Width, which is no other part of the record" in said) == (1, True)
    status, said = audited(record["parts"][0], write)
    assert (status, "That part is not in this record" in said) == (0, True)


@pytest.mark.slow
def test_the_audit_needs_the_load_where_loads_differ(member, write):
    record = clausewise.run_case(member(("parts", "Width", "loads", SPANS), (*B, "load", "long"))).to_dict()
    assert audited(record, write)[0] == 0
    for source in (B_EFF, {**B_EFF, "load": "short"}):
        record["parts"][0]["taken"]["b"] = source
        assert "is not what that part gives" in audited(record, write)[1]
    record["parts"][0]["taken"]["b"] = "Width"
    assert "'taken' is missing or damaged" in refusal("audit", write("record.json", json.dumps(record)))


def test_the_schema_knows_references():
    schema, example = (
        cli("schema", "case").json,
        yaml.safe_load((EXAMPLES / "members" / "two-span-beam.yaml").read_bytes()),
    )
    jsonschema.validate(example, schema)
    del example["parts"]["Span"]["inputs"]["b"]["take"]
    with pytest.raises(jsonschema.ValidationError, match=r"'take' is a required property|not valid under any"):
        jsonschema.validate(example, schema)


def test_a_compression_without_a_sign_is_not_taken_for_a_tension(write):
    text = """
        annex: EN
        check: column
        inputs: {concrete: C30/37, steel: B500B, b: 400 mm, h: 400 mm}
        parts:
          Column: {inputs: {d_1: 50 mm, layout: corners, bracing: braced, l_0: 1 m, A_s_prov: 4Ø25, N_Ed: -500 kN}}
          Head:
            check: resistance
            inputs: {bars_bottom: 4Ø25, d_bottom: 350 mm, M_Ed: 10 kNm, N_Ed: {from: Column, take: %s}}
        """
    with pytest.raises(clausewise.InputError, match="N_c does not say which way it acts"):
        clausewise.run_case(write("member.yaml", text % "N_c"))
    assert clausewise.run_case(write("member.yaml", text % "N_Ed")).parts["Head", None]["N_Ed"].m == -500
