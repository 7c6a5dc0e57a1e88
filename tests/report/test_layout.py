"""Long formulas and long words stay on the sheet, measured where they are really drawn."""

import io

import pypdf
import pytest
import yaml
from calculator import calculate, html_steps

from clausewise.case import case_text, parse_case
from clausewise.members.member import Member
from clausewise.report import render_report
from support import RECTANGLE

SUM = " + ".join(f"{n}.125 * d / h" for n in range(101, 125))
FORMULA = f"min(0.1, sqrt({SUM}) / ({SUM}) ** (1/3) * abs({SUM}) / 1e5)"


@pytest.fixture(scope="module")
def calculation(tmp_path_factory):
    folder = tmp_path_factory.mktemp("annex")
    change = {"formula": FORMULA, "note": "W" * 300, "ref": "R" * 40}
    annex = {"annex": "XX", "extends": "EN", "override": {"shear.C_Rd_c": change}}
    (folder / "XX.yaml").write_text(yaml.safe_dump(annex), encoding="utf-8")
    return parse_case(
        case_text("shear", "XX.yaml", RECTANGLE, {"title": "M" * 200}).encode(), "case", folder
    ).calculate()


@pytest.mark.slow
def test_a_broken_formula_still_gives_its_result(calculation):
    longest = max(
        html_steps(render_report(Member.of(calculation), "html").decode()), key=lambda lines: len("".join(lines))
    )
    *_, numbers, result = " ".join(longest).split("=")
    total = sum(n + 0.125 for n in range(101, 125)) * 0.9
    assert calculate(numbers) == pytest.approx(total ** (7 / 6) / 1e5) == pytest.approx(calculate(result), rel=5e-4)


@pytest.mark.slow
def test_nothing_leaves_the_page_of_a_pdf(calculation):
    starts, text = [], ""

    def note(operator, operands, matrix, text_matrix):
        if operator in (b"Tj", b"TJ"):
            starts.append(matrix[4] + matrix[0] * text_matrix[4])

    for page in pypdf.PdfReader(io.BytesIO(render_report(Member.of(calculation), "pdf", depth="full"))).pages:
        text += page.extract_text(visitor_operand_before=note)
    right_margin = (210 - 15) / 25.4 * 72
    assert right_margin - 40 < max(starts) < right_margin
    assert text.count("124.125") == 9  # three sums: in symbols, in numbers, and as what governs
    assert max(line.count("W") for line in text.splitlines()) < 58  # 170 mm of Ws at 8.8 pt


def test_html_needs_no_scrolling_and_its_brackets_and_links_work(calculation, tmp_path, browser):
    path = tmp_path / "report.html"
    path.write_bytes(render_report(Member.of(calculation), "html"))
    with browser.new_page(viewport={"width": 820, "height": 900}) as page:
        page.goto(path.as_uri())
        page.evaluate("document.fonts.ready")
        too_wide = "elements => elements.filter(e => e.scrollWidth > e.clientWidth + 1).length"
        assert page.locator("html, .cw-lines, .cw-margin").evaluate_all(too_wide) == 0
        size_factor = page.locator(".cw-step", has_text="Size factor")
        bracket, fraction = (size_factor.locator(s).first.bounding_box() for s in ("mo[stretchy=true]", "mfrac"))
        assert bracket["height"] > 0.9 * fraction["height"]
        size_factor.locator("a").first.click()
        assert "Effective depth" in page.locator(":target").inner_text()
        page.set_viewport_size({"width": 380, "height": 700})
        assert page.locator("html").evaluate_all(too_wide) == 0
