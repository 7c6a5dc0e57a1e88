"""What the report of a table works, and how it says so."""

import pytest

from clausewise.page.draft import draft_from_file
from clausewise.page.uploads import TableJob, Upload
from clausewise.report.language import Language

CASE = """check: beam
annex: EN
inputs: {concrete: C30/37, steel: B500B, b_w: 300 mm, h: 600 mm, c_nom: 30 mm,
  bars_bottom: 2Ø25, bars_top: 2Ø28, bars_stirrups: Ø8/200}
"""
HEAD = "member,M_Ed [kNm],V_Ed [kN]\n"


@pytest.fixture
def report():
    def report(table, settings="", language="en"):
        draft = draft_from_file((CASE + settings).encode(), "case.yaml")
        return TableJob(draft, Upload("t.csv", table.encode()), None, None, None).for_a_report(Language(language))

    return report


@pytest.mark.slow
def test_every_pairing_that_governs_something_is_worked(report):
    table = "member,M_max [kNm],M_min [kNm],V_Ed [kN]\nA,200,-260,150\n"
    (part,) = report(table, "table: {columns: {M_Ed: [M_max, M_min]}}").parts
    moments = {load: found.typed["M_Ed"] for load, found in part.calculations.items()}
    assert moments == {"Row 1, pairing 1": "200 kNm", "Row 1, pairing 2": "-260 kNm"}
    node, load = next(pair for pair in part.to_provide.items() if pair[0].name == "a_l")
    # 0.9 d cot(theta) / 2, with d = 600 - 30 - 8 - 25 / 2 under the sagging moment
    assert part.calculations[load].value(node) == pytest.approx(0.9 * 549.5 * 2.5 / 2)


@pytest.mark.slow
def test_the_worked_rows_show_the_worst_of_every_verification(report):
    forces, worst = [(200, 20), (100, 50), (-250, 60), (20, 250), (-100, 240)], {}
    (part,) = report(HEAD + "".join(f"A,{moment},{shear}\n" for moment, shear in forces)).parts
    case = draft_from_file(CASE.encode(), "case.yaml").case()
    for moment, shear in forces:
        alone = case.with_changes(None, {"M_Ed": f"{moment} kNm", "V_Ed": f"{shear} kN"}).calculate()
        for node, found in alone.verifications.items():
            worst[node.full_name] = max(found.utilisation, worst.get(node.full_name, found.utilisation))
    assert {node.full_name: part.verification(node).utilisation for node in part.governing} == pytest.approx(worst)


def test_each_member_names_an_ignored_force_as_not_verified(report):
    (part,) = report("member,M_Ed [kNm],V_Ed [kN],Mx [kNm]\nA,50,50,9\n", "table: {ignore: [Mx]}").parts
    assert "Not verified: the forces in 'Mx [kNm]', which the case lists under 'ignore'." in part.caveats


@pytest.mark.slow
@pytest.mark.parametrize(
    ("moments", "language", "words"),
    [
        ([50], "en", "The only row of t.csv holds. This report works the governing rows of every member."),
        ([50, 60], "de", "Beide Zeilen von t.csv erfüllen die Nachweise. Dieser Bericht zeigt die maßgebenden"),
        ([50, 900, 900], "en", "Of the 3 rows of t.csv, 2 fail. This report works the governing rows of the 2 worst"),
    ],
)
def test_the_extent_is_told_in_plain_sentences(report, monkeypatch, moments, language, words):
    monkeypatch.setattr("clausewise.page.table_report.MAX_MEMBERS", 2)
    table = HEAD + "".join(f"B{at},{moment},50\n" for at, moment in enumerate(moments))
    assert words in report(table, language=language).about["note"]
