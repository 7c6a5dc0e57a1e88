import json

import pint
import pytest

import clausewise
from support import MOST_CASES, RECTANGLE, cli

RULES = "override:\n  shear.k_1: {formula: 0.12}\n  shear.C_Rd_c: {formula: 0.15 / gamma_c}\n"


@pytest.fixture
def audit(write):
    def audit(record, *options):
        outcome = cli("audit", write("records/record.json", json.dumps(record)), *options)
        return outcome.status, " ".join((outcome.out + outcome.err).split())

    return audit


def record_of(path):
    return cli("run", path, "--json").json


def step(record, id_):
    return next(step for step in record["trace"] if step["id"] == id_)


@pytest.mark.slow
@pytest.mark.parametrize("path", MOST_CASES, ids=lambda path: path.stem)
def test_every_example_is_confirmed(audit, path):
    assert audit(record_of(path))[0] == 0


@pytest.mark.slow
def test_a_record_of_the_api_of_decimal_commas_and_of_powershell_is_confirmed(audit, case, tmp_path):
    yard = pint.UnitRegistry().Quantity(0.5, "yard")
    inputs = {**RECTANGLE, "d": yard, "V_Ed": clausewise.Quantity(1.25, "kN"), "cot_theta": 1.2}
    assert audit(clausewise.run("shear", inputs, "DE").to_dict())[0] == 0
    commas = cli("run", case(A_sl="19,335 cm²", V_Ed="343 kN", tail="tolerance: 0,1 %"), "--json").out
    (tmp_path / "utf16.json").write_text(commas, encoding="utf-16")
    assert cli("audit", tmp_path / "utf16.json").status == 0


@pytest.mark.slow
@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda r: r["inputs"].update(V_Ed="300 kN"), "An input changed: shear.V_Ed is 343.25 kN in the trace"),
        (lambda r: r["inputs"].update(N_Ed="-100 kN"), "An input changed: section.N_Ed"),
        (lambda r: r["inputs"].update(z="400 mm"), "An input changed: shear.z"),
        (lambda r: r["inputs"].update(d="55 cm"), "the recorded inputs are now refused"),
        (lambda r: step(r, "shear.V_Rd_c").update(value=99.0), "Only the recorded value changed: shear.V_Rd_c."),
        (lambda r: step(r, "shear.V_Ed").update(value=99.0), "Only the recorded value changed: shear.V_Ed"),
        (lambda r: step(r, "shear.z").update(unit="cm"), "Only the recorded value changed: shear.z."),
        (lambda r: step(r, "shear.k").update(formula="2"), "the formula of shear.k"),
        (lambda r: r["trace"].remove(step(r, "shear.k")), "the step shear.k is not in the record"),
        (lambda r: r["values"]["a_sw"].update(value=9.0), "Only the recorded value changed: a_sw is 9 cm^2/m"),
        (lambda r: r["verifications"][0].update(utilisation=0.1), "the verification strut"),
        (lambda r: r.update(status="fails"), "the status is ok, not fails"),
        (lambda r: r.update(annex_state="checked"), "the annex_state is"),
        (lambda r: r.update(annex="EN"), "A rule changed"),
        (lambda r: r.update(to_provide=[]), "the record has nothing, but the verdict asks for a_sw"),
        (lambda r: r.pop("to_provide"), "under to_provide"),
    ],
)
def test_an_edited_record_is_not_confirmed(audit, case, edit, message):
    record = record_of(case())
    edit(record)
    status, text = audit(record)
    assert (status, message in text) == (1, True), text


def test_a_deleted_warning_is_noticed(audit, case):
    assert audit({**record_of(case(alpha_cc="1")), "warnings": []})[0] == 1


@pytest.mark.slow
def test_a_changed_rule_is_named_even_where_its_value_stays(audit, annex, case):
    annex(RULES)
    record = record_of(case("XX.yaml"))
    annex(RULES.replace("0.15 / gamma_c", "0.1"))
    status, text = audit(record)
    assert (status, "These steps have another formula today: shear.C_Rd_c." in text) == (0, True)


@pytest.mark.slow
@pytest.mark.parametrize(
    "change",
    [
        "  shear.b_w: {require: b_w < 9 m}\n",
        "  shear.k: {given: k > 0.5}\n",
        "add:\n  shear.wide: {title: T, when: b_w > 1 m, verify: b_w <= 5 m}\n",
        "add:\n  shear.deep: {title: T, verify: h <= 5 m}\n",
    ],
)
def test_a_record_whose_values_all_agree_is_confirmed_under_changed_rules(audit, annex, case, change):
    annex(RULES)
    record = record_of(case("XX.yaml"))
    annex(RULES + change)
    status, text = audit(record)
    assert (status, "The rules have changed since" in text) == (0, True), text
    for edit in (
        lambda r: step(r, "shear.V_Rd_c").update(value=99.0),
        lambda r: step(r, "shear.V_Rd_c").update(formula="1 kN"),
        lambda r: r["trace"].remove(step(r, "shear.k")),
        lambda r: r["values"]["a_sw"].update(value=9.0),
        lambda r: r["inputs"].update(N_Ed="-100 kN"),
    ):
        edit(edited := json.loads(json.dumps(record)))
        assert audit(edited)[0] == 1


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rules", "message"),
    [
        (RULES.replace("0.15 /", "0.14 /"), "A rule changed: shear.C_Rd_c"),
        (RULES + "add:\n  shear.deep: {title: T, verify: h <= 0.4 m}\n", "A rule changed: the verification deep"),
    ],
)
def test_a_corrected_value_or_verdict_is_reported(audit, annex, case, rules, message):
    annex(RULES)
    record = record_of(case("XX.yaml"))
    annex(rules)
    status, text = audit(record)
    assert (status, message in text) == (1, True), text


@pytest.mark.slow
def test_a_record_cannot_hide_what_it_rests_on(audit, annex, case):
    annex(RULES)
    assert audit({**record_of(case("XX.yaml")), "evidence": {"unstated": [], "memory": []}})[0] == 1


@pytest.mark.slow
def test_comments_layout_line_ends_and_other_checks_do_not_matter(audit, annex, case):
    annex(RULES)
    record = record_of(case("XX.yaml"))
    path = annex("""
        # A remark
        override:
          punching.k_max: {formula: 1.9}
          shear.C_Rd_c:
            formula: (0.150)/gamma_c   # another
          shear.k_1: {formula: 0.12, source: Somewhere}
    """)
    path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert audit(record)[0] == 0
    assert record_of(case("XX.yaml"))["fingerprint"] == record["fingerprint"]


@pytest.mark.slow
def test_a_record_carries_its_own_annexes(audit, annex, case):
    paths = [annex(RULES), annex("", extends="XX.yaml", id_="YY")]
    record = record_of(case("YY.yaml"))
    for path in paths:
        path.unlink()
    status, text = audit(record)
    assert (status, "the record's own copy was used" in text) == (0, True)
    assert audit(record, "--annex", annex("", id_="YY"))[0] == 1


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "not JSON"),
        ("[1]", "'format' is missing"),
        ("{}", "'format' is missing"),
        ('{"format": 1}', "'check' is missing"),
        ('{"format": 9}', "format is not known"),
        ("[" * 100_000, "not JSON"),
    ],
    ids=range(6),
)
def test_what_is_no_record_is_refused(write, text, reason):
    assert cli("audit", write("r.json", text)).refused(reason)


@pytest.mark.slow
@pytest.mark.parametrize("junk", [None, 3, "x", [[]], [{"id": []}], {"a": None}])
def test_a_damaged_record_never_ends_in_a_traceback_or_confirmed(audit, case, junk):
    record = record_of(case())
    for key in ("check", "annex", "status", "inputs", "values", "trace", "verifications"):
        assert audit({**record, key: junk})[0] in (1, 2)


def test_a_reading_of_bars_must_be_that_of_the_inputs(audit, case):
    record = record_of(case(A_sl="4Ø25"))
    assert audit(record)[0] == 0
    for readings in ({"A_sl": record["readings"]["A_sl"].replace("4Ø25", "6Ø25")}, {}):
        status, said = audit({**record, "readings": readings})
        assert (status, "A_sl reads as 4Ø25" in said) == (1, True)
