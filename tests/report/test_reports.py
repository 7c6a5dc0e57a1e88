import datetime
import io
import re
from pathlib import Path

import pypdf
import pytest
import yaml
from calculator import markdown_steps, parse_html, read_mathml

from clausewise.case import case_text, parse_case, read_case
from clausewise.errors import InputError
from clausewise.members.member import Member
from clausewise.report import render_report, write_report
from clausewise.report.formats import html
from clausewise.report.language import Language
from support import EXAMPLES, RECTANGLE, cli, cli_process

BENCHMARK = EXAMPLES / "benchmarks" / "rectangle-shear-de.yaml"
KINDS = ("html", "pdf", "md")
MARKUP = r"<b>&amp; #panic() $x$ *y* `z` [a](b) | \ @c"


def shear(annex="DE", about=None, **changes):
    return parse_case(case_text("shear", str(annex), RECTANGLE | changes, about).encode(), "case", Path()).calculate()


def pages_of(data):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(data)).pages]


def text_of(calculation, kind, **options):
    """What a reader sees, on one line."""
    data = render_report(Member.of(calculation), kind, date="2026-03-04", **options)
    if kind == "pdf":
        return " ".join(pages_of(data))
    if kind == "md":
        return re.sub(r"\\(.)|[*`]", r"\1", " ".join(data.decode().split()))
    return " ".join(read_mathml(parse_html(data.decode()).find(".//body")).split())


def own_annex(folder, **content):
    path = folder / "XX.yaml"
    path.write_text(yaml.safe_dump({"annex": "XX", "extends": "DE", **content}), encoding="utf-8")
    return path


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_a_report_has_its_head_and_its_parts_in_order(kind):
    calculation = shear(about={"title": "Beam B1", "project": "Depot", "author": "J. Doe"}, alpha_cc="0.9")
    text = text_of(calculation, kind, depth="full")
    head = ["Depot", "J. Doe", "2026-03-04", "Checked by", "EN 1992-1-1", "DIN EN 1992-1-1/NA, 2013-04"]
    head += ["reproduces published examples", "tension positive, compression negative", calculation.plan.fingerprint]
    parts = ["OK, provided that you place", "Results", "Verifications", "Warnings", "departure from annex DE"]
    parts += ["Inputs", "default", "30 cm", "given", "Calculation", "Eq. (6.2a)", "Assumptions", "Not checked"]
    position = 0
    for expected in ["Beam B1", *head, *parts, "Sources of the national values", "Symbols"]:
        position = text.index(expected, position)


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_german_has_commas_in_numbers_and_points_in_clauses(kind):
    text = text_of(shear(), kind, lang="de")
    for expected in (
        "Statische Nutzhöhe",
        "04.03.2026",
        "19,335",
        "12,84",
        "6.2.2(1)",
        "Gl. (6.2a)",
        "Tabelle 3.1",
    ):
        assert expected in text
    assert not re.findall(r"\b(?:the|of|and|is|for|with|not|Table|compression|tension)\b", text)


def test_an_override_is_marked_and_has_the_recommended_formula_beside_it():
    page = parse_html(render_report(Member.of(shear()), "html").decode())
    steps = [" ".join(read_mathml(div).split()) for div in page.iter("div") if div.get("id", "").startswith("step-")]
    (national,) = (step for step in steps if "C_Rd,c =" in step)
    (standard,) = (step for step in steps if "Size factor" in step)
    assert "Recommended: 0.18 / γ_c" in national
    assert national.endswith("DE")
    assert "DE" not in standard


def test_a_value_of_another_annex_is_not_called_recommended():
    text = text_of(shear("DE-bridges"), "md")
    assert "cot θ_cap = 1.75 In DE: 3 " in text


def test_a_prime_stands_on_the_letter_and_not_in_the_subscript():
    calculation = read_case(EXAMPLES / "benchmarks" / "t-beam-flange.yaml").calculate()
    assert "b′_w = b_eff" in text_of(calculation, "md", depth="full")


def test_an_empirical_formula_reads_as_printed_and_names_its_units():
    text = text_of(shear("EN"), "md", depth="full")
    step = "v_min = 0.035 · k^1.5 · √(f_ck) = 0.035 · 1.667^1.5 · √(30) = 0.4125 MPa"
    assert f"{step} Empirical formula, with values in MPa." in text


def test_an_unverified_annex_is_called_provisional_and_an_unused_input_is_listed():
    text = text_of(shear("PL"), "html")
    assert "Provisional: in this check" in text
    assert re.search(r"c_vl\s*36 mm not used", text)


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_a_narrow_failure_is_not_rounded_to_one(kind):
    # 300 * 405 * 0.528 * 20 / 2 = 641.52 kN
    text = text_of(shear("EN", V_Ed="641.53 kN"), kind)
    assert "fails: the utilisation is 1.00002" in text
    assert "641.53kN>641.52kN" in text.replace(" ", "")
    assert not re.search(r"1\.00\b", text)


def test_a_verification_without_capacity_has_a_full_bar():
    parts = html.fragments(Member.of(shear(a_sw_prov="0 cm^2/m")), Language("en"))
    assert "there is no capacity" in parts["verdict"]
    assert re.search(r'width="100(\.0)?%" height="100%"/></svg>\s*<a[^>]*>∞', parts["verifications"])


@pytest.mark.slow
def test_a_brief_report_keeps_the_verdict_the_inputs_and_the_main_steps():
    calculation = shear()
    full, brief = (render_report(Member.of(calculation), "md", depth=depth).decode() for depth in ("full", "brief"))
    assert 6 < len(markdown_steps(brief)) < len(markdown_steps(full)) * 0.6
    text = text_of(calculation, "md", depth="brief")
    for expected in ("OK, provided that", "19.335 cm^2", "a_sw,req =", "V_Rd,max =", "Not checked", "minor steps"):
        assert expected in text
    assert "f_ctm =" not in text
    assert len(pages_of(render_report(Member.of(calculation), "pdf", depth="brief"))) <= 3


@pytest.mark.parametrize("depth", ["brief", "short", "full"])
@pytest.mark.parametrize("name", ["rectangle-shear-de", "hollow-flange-at-support"])
def test_html_stands_alone_and_each_symbol_links_to_its_step(name, depth):
    calculation = read_case(EXAMPLES / "benchmarks" / f"{name}.yaml").calculate()
    text = render_report(Member.of(calculation), "html", depth=depth).decode()
    assert not re.search(r"<script|<link|<img|@import|url\((?!data:)", text)
    page = parse_html(text)
    targets = {element.get("id"): read_mathml(element) for element in page.iter() if element.get("id")}
    assert len(targets) == len(re.findall(r' id="', text))
    links = [(link.get("href"), read_mathml(link)) for link in page.iter("a")]
    assert len(links) > 40
    for href, shown in links:
        assert href[0] == "#"
        step = targets[href[1:]].lower()
        is_decided_in_words = shown == "regime" and "so the section has a compression zone" in step
        assert shown[0].isdigit() or shown[0] == "“" or shown.lower() in step or is_decided_in_words


@pytest.mark.slow
def test_each_page_of_a_pdf_is_a4_and_says_what_it_belongs_to():
    calculation = shear(about={"title": "Beam B1"})
    data = render_report(Member.of(calculation), "pdf", depth="full")
    pages = pages_of(data)
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert "Beam B1" in page
        assert calculation.plan.fingerprint in page
    assert {(round(p.mediabox.width), round(p.mediabox.height)) for p in pypdf.PdfReader(io.BytesIO(data)).pages} == {
        (595, 842)
    }
    assert "Symbol Description Unit Step" in pages[-1]


@pytest.mark.slow
def test_the_same_input_and_date_give_the_same_bytes(tmp_path):
    path = tmp_path / "report.pdf"
    noon = datetime.datetime(2026, 3, 4, 12, tzinfo=datetime.UTC).timestamp()
    assert cli_process("run", BENCHMARK, "--report", path, env={"SOURCE_DATE_EPOCH": f"{noon:.0f}"}).status == 0
    assert path.read_bytes() == render_report(Member.of(read_case(BENCHMARK).calculate()), "pdf", date="2026-03-04")


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_a_users_text_stays_text(kind, tmp_path):
    change = {"formula": "0.1", "title": f"T1 {MARKUP}", "note": f"T2 {MARKUP}", "source": f"T3 {MARKUP}"}
    change |= {"warn": f"T4 {MARKUP} {{0}}", "symbol": "<i>_#`|$", "ref": "<u>"}
    annex = own_annex(tmp_path, title=f"T5 {MARKUP}", override={"shear.C_Rd_c": change})
    calculation = shear(annex, {"title": f"T6 {MARKUP}", "note": f"first\n\n# T7 {MARKUP}"})
    calculation.about["author"] = "\0 \ud800"
    text = text_of(calculation, kind, lang="de")
    for number in range(1, 8):
        assert f"T{number} {MARKUP}" in text
    if kind == "html":
        assert not re.search("<[biu]>", render_report(Member.of(calculation), kind).decode())
    if kind == "md":
        prose = re.sub(r"(?m)^    .*", "", render_report(Member.of(calculation), kind).decode())
        assert not re.search(r"(?<!\\)(<[biu]>|\$x|\[a\]|# T7)", prose)


@pytest.mark.slow
@pytest.mark.parametrize("symbol", ["'", "_", "x̄_1", "a b 梁''"])
def test_any_symbol_can_be_set(symbol, tmp_path):
    calculation = shear(own_annex(tmp_path, override={"shear.k": {"symbol": symbol}}))
    assert "Size factor" in text_of(calculation, "html")
    assert render_report(Member.of(calculation), "pdf").startswith(b"%PDF")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--report", "r.odt"], "End the name with .pdf, .docx, .html or .md."),
        (["--report", "r.md", "--lang", "fr"], "Use one of: en, de."),
        (["--report", "r.md", "--date", "2026-02-30"], "Write it as YYYY-MM-DD."),
        (["--report", "missing/r.md"], "Cannot be written"),
    ],
)
def test_bad_options_are_refused_and_write_nothing(options, message, tmp_path):
    outcome = cli("run", BENCHMARK, *options, cwd=tmp_path)
    assert (outcome.status, list(tmp_path.iterdir())) == (2, [])
    assert message in outcome.err


def test_a_failed_write_leaves_the_old_file_whole(tmp_path, monkeypatch):
    path = tmp_path / "report.HTML"
    write_report(Member.of(shear()), path)
    before = path.read_bytes()

    def run_out_of_space(scratch, data):
        with scratch.open("wb") as file:
            file.write(data[:100])
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", run_out_of_space)
    with pytest.raises(InputError, match="Cannot be written"):
        write_report(Member.of(shear(V_Ed="100 kN")), path)
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (before, [path])


def test_a_formulas_result_in_a_german_warning_has_a_decimal_comma(case, tmp_path):
    cli("run", case(f_yd="500 MPa"), "--lang", "de", "--report", tmp_path / "r.md")
    # 500 / 1.15
    assert "Seine Formel ergibt 434,783 MPa" in (tmp_path / "r.md").read_text(encoding="utf-8")
