"""The Word report, read back from its XML, and opened in LibreOffice where that is installed."""

import io
import re
import shutil
import subprocess
import zipfile

import docx
import pypdf
import pytest
from calculator import html_steps

import clausewise
from clausewise.case import case_text, parse_case, read_case
from clausewise.members.calculating import calculate_file
from clausewise.members.member import Member
from clausewise.report import render_report
from clausewise.report.figures.drawings import figures_of
from clausewise.report.language import Language
from support import EXAMPLES, RECTANGLE, cli

BENCHMARK = EXAMPLES / "benchmarks" / "rectangle-shear-de.yaml"
FLANGE = EXAMPLES / "benchmarks" / "hollow-flange-at-1m.yaml"
SECTION = EXAMPLES / "bars" / "resistance-dce-en10.yaml"
MARKUP = '</w:t><w:fldSimple w:instr="DATE"/> &amp; {0} $x$ "'


def document_of(calculation, **options):
    member = calculation if isinstance(calculation, Member) else Member.of(calculation)
    return docx.Document(io.BytesIO(render_report(member, "docx", **options)))


def seen(element):
    """What the eye sees, spelt as `read_mathml` spells it."""
    name = element.tag.partition("}")[2]
    parts = [seen(child) for child in element if not child.tag.endswith(("Pr", "}deg"))]
    match name:
        case "t":
            return element.text.replace("⋅", "·").replace("\u200b", "")
        case "f":
            return f"(({parts[0]})/({parts[1]}))"
        case "rad":
            return f"(√({parts[0]}))"
        case "sSup":
            return f"{parts[0]}^({parts[1]})"
        case "sSub":
            return "_".join(parts)
        case "d":
            function = {"|": "abs", "⌊": "floor", "⌈": "ceil"}.get(element[0][0].values()[0])
            return f"({function}({parts[0]}))" if function else f"({parts[0]})"
    return "".join(parts)


def squeezed(text):
    return "".join(text.split())


@pytest.mark.parametrize(("path", "lang"), [(BENCHMARK, "en"), (FLANGE, "de"), (SECTION, "en")])
def test_each_equation_is_words_own_and_is_that_of_the_html_report(path, lang):
    calculation = read_case(path).calculate()
    body = document_of(calculation, lang=lang, depth="full").element.body
    steps = [row for row in body.xpath(".//w:tr") if seen(row.tc_lst[0]).isdecimal()]
    expected = html_steps(render_report(Member.of(calculation), "html", lang=lang, depth="full").decode())
    assert len(steps) == len(expected) > 30
    equations = [squeezed("".join(map(seen, row.xpath(".//m:oMathPara")))) for row in steps]
    assert sum(map(bool, equations)) > 0.8 * len(steps)
    for equation, lines in zip(equations, expected, strict=True):
        lines = lines if lines[0].strip().startswith("=") else lines[:1]
        assert not equation or equation.endswith(squeezed("".join(lines)))


@pytest.mark.parametrize(
    ("lang", "headings", "figure"),
    [("en", ["Results", "Verifications"], "12.84"), ("de", ["Ergebnisse", "Nachweise"], "12,84")],
)
def test_headings_have_words_styles_in_both_languages(tmp_path, lang, headings, figure):
    assert cli("run", BENCHMARK, "--report", tmp_path / "r.docx", "--lang", lang).status == 0
    document = docx.Document(tmp_path / "r.docx")
    styled = [(paragraph.style.name, paragraph.text) for paragraph in document.paragraphs]
    assert [text for style, text in styled if style == "Heading 1"][:2] == headings
    assert {"Title", "Heading 2", "List Bullet"} <= dict(styled).keys()
    assert figure in dict(styled)["Verdict OK"]
    assert document.styles.element.xpath(".//w:lang/@w:val")[0].startswith(lang)
    used = document.element.xpath(".//w:pStyle/@w:val | .//w:rStyle/@w:val | .//w:tblStyle/@w:val")
    assert set(used) <= {style.style_id for style in document.styles}


@pytest.mark.slow
def test_every_figure_is_a_picture_that_fits_the_page():
    calculation = read_case(SECTION).calculate()
    pictures = document_of(calculation).inline_shapes
    assert len(pictures) == len(figures_of(calculation, Language("en"))) > 0
    assert all(20 < picture.width.mm <= 175 for picture in pictures)


@pytest.mark.slow
def test_a_failing_case_says_so():
    document = document_of(read_case(BENCHMARK).with_changes(settings={"V_Ed": "800 kN"}).calculate())
    (verdict,) = (paragraph for paragraph in document.paragraphs if paragraph.style.name.startswith("Verdict"))
    assert re.match(r"FAILS.*1\.09", verdict.text, re.DOTALL)  # 800 / 734.4


@pytest.mark.slow
def test_a_users_text_stays_text(annex):
    path = annex(f"override:\n  materials.gamma_s: {{formula: 1.2, title: \"a\\x01<b>\", source: '{MARKUP}'}}\n", "DE")
    about = dict.fromkeys(("title", "project", "author", "source", "note"), MARKUP * 9)
    case = parse_case(case_text("shear", path.name, RECTANGLE, about).encode(), "case", path.parent)
    document = document_of(case.calculate())
    assert seen(document.element.body).count(MARKUP) == 5 * 9 + 1
    assert not document.element.xpath(".//w:fldSimple")


@pytest.mark.slow
def test_the_same_case_and_date_give_the_same_bytes():
    calculation = read_case(BENCHMARK).calculate()
    first, second = (render_report(Member.of(calculation), "docx", depth="brief", date="2026-03-04") for _ in range(2))
    assert first == second
    assert {member.date_time[0] for member in zipfile.ZipFile(io.BytesIO(first)).infolist()} == {1980}


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed.")
def test_libreoffice_sets_every_equation(tmp_path):
    clausewise.run_case(FLANGE).report(tmp_path / "r.docx", lang="de")
    command = [
        "soffice",
        f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}",
        "--headless",
        "--convert-to",
        "pdf",
    ]
    subprocess.run([*command, "r.docx"], cwd=tmp_path, check=True, capture_output=True, timeout=300)
    pages = [page.extract_text() for page in pypdf.PdfReader(tmp_path / "r.pdf").pages]
    assert f"Seite 2 von {len(pages)}" in pages[1]
    assert "[×" in squeezed("".join(pages))  # only equations have this
    assert "¿" not in "".join(pages)  # its mark for a formula that it cannot read


@pytest.mark.slow
def test_a_member_has_its_overview_and_then_each_governing_load():
    member = calculate_file(read_case(EXAMPLES / "members" / "floor-beam.yaml"))
    document = document_of(member, depth="brief")
    headings = [(p.style.name, p.text) for p in document.paragraphs if p.style.name.startswith("Heading")]
    assert [text.split("\u2002")[0] for _, text in headings[:3]] == ["Span 1", "Support B", "Flange in span 1"]
    assert {"Support B, max M\tBeam", "Support B, max V\tBeam"} <= {text for _, text in headings}
    assert "5Ø25" in seen(document.tables[2]._tbl)
    numbers = [int(text) for row in document.element.xpath(".//w:tr") if (text := seen(row.tc_lst[0])).isdecimal()]
    html = render_report(member, "html", depth="brief").decode()
    assert numbers == list(map(int, re.findall(r' id="step-(\d+)"', html))) != []
