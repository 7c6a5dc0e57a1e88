"""The report as a Word document."""

from __future__ import annotations

import datetime
import io
import zipfile
from collections.abc import Sequence

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm
from docx.table import _Cell

from clausewise.report.content.document import Card, Outcome, Report, Row
from clausewise.report.content.steps import Entry, joined
from clausewise.report.content.verdict import Banner
from clausewise.report.formats.word_styles import INDENT
from clausewise.report.formats.word_writer import Cell, Span, Styled, WordWriter, xml_safe
from clausewise.report.maths.boxes import Box, Rich, width_of

_EM = 4.25
"""In mm. LibreOffice sets equations in 12 pt, whatever the text around them."""
_STEP_COLUMNS = (8, 79, 62, 26)
_EQUATION_ROOM = (sum(_STEP_COLUMNS[1:3]) - INDENT) / _EM - 1
_CARD_FIGURE, _CARD_COLUMNS = (48, 38), (42, 22, 44, 14)
_STATES = {"ok": "Holds", "fails": "Fails"}
_LONGEST_PROPERTY = 255
_CHECKERS_BOX = f"<w:tcBorders {nsdecls('w')}>{{}}</w:tcBorders>".format(
    "".join(f'<w:{side} w:val="single" w:sz="4" w:color="566070"/>' for side in ("top", "left", "bottom", "right"))
)


def word(report: Report, day: datetime.date) -> bytes:
    composer = _WordReport(report)
    composer.head()
    composer.body()
    composer.closing()
    return composer.saved(day)


class _WordReport:
    def __init__(self, report: Report) -> None:
        self.report, self.words, self.out = report, report.words, WordWriter(report.lang)

    def saved(self, day: datetime.date) -> bytes:
        """No clock is read, so the same report gives the same bytes."""
        report, about = self.report, self.out.document.core_properties
        about.title, about.author = (xml_safe(text)[:_LONGEST_PROPERTY] for text in (report.title, report.author))
        about.comments = about.last_modified_by = ""
        about.created = about.modified = datetime.datetime(day.year, day.month, day.day)
        stamped, plain = io.BytesIO(), io.BytesIO()
        self.out.document.save(stamped)
        with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(plain, "w") as target:
            for name in source.namelist():
                target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
        return plain.getvalue()

    def head(self) -> None:
        report, words, out = self.report, self.words, self.out
        page = out.document.sections[0]
        out.fill(
            page.header.paragraphs[0], "Header", _shortened(report.title, 75), "\t", _shortened(report.project, 35)
        )
        footer = page.footer.paragraphs[0]
        out.fill(footer, "Footer", f"{words['fingerprint']}: {report.fingerprint}\t{words['page']} ")
        out.field(footer, "PAGE")
        out.append(footer, f" {words['of']} ")
        out.field(footer, "NUMPAGES")

        out.paragraph("Subtitle", " · ".join(filter(None, (words["report"], report.subtitle))))
        out.paragraph("Title", report.title)
        ((facts, checker),) = out.table(
            [0, 66], [], [[[], [Styled(f" {words['checked']}\n\n {words['signature']}", "Reference")]]]
        )
        checker._tc.get_or_add_tcPr().append(parse_xml(_CHECKERS_BOX))
        for number, (label, text) in enumerate(report.head):
            out.fill(
                facts.add_paragraph() if number else facts.paragraphs[0], "Fact", Styled(label, "Label"), "\t", text
            )
        for label, rich in report.basis:
            out.paragraph("Fact", Styled(label, "Label"), "\t", rich)
        self.verdict(report.verdict)

    def verdict(self, verdict: Banner) -> None:
        spans: list[Span] = [Styled(verdict.headline, _STATES[verdict.state]), " ", verdict.text]
        spans += [("\n• ", *item) for item in verdict.items]
        spans += [("\n", *note) for note in verdict.notes]
        spans += [Styled(("\n", *caveat), "Caveat") for caveat in verdict.caveats]
        self.out.paragraph("Verdict OK" if verdict.state == "ok" else "Verdict Fails", *spans)

    def body(self) -> None:
        report, out = self.report, self.out
        for card in report.overview:
            self.card(card)
        self.findings(report, 1)
        self.input_table(report.inputs, 1)
        heading = out.paragraph("Heading 1", self.words["calculation"])
        heading.paragraph_format.page_break_before = bool(report.overview) or None
        out.paragraph("Small Print", Styled(report.preface, "Label")).paragraph_format.keep_with_next = True
        self.chapters(report)
        for part in report.parts:
            out.paragraph("Heading 1", part.title, Styled(f"\t{part.subtitle}", "Reference"))
            self.findings(part, 2)
            self.input_table(part.inputs, 2)
            self.chapters(part)

    def card(self, card: Card) -> None:
        out, state = self.out, Styled(f"\t{self.words[card.state]}", _STATES[card.state])
        out.paragraph("Heading 2", card.title, Styled(f"\u2002{card.subtitle}", "Reference"), state)
        ((left, right),) = out.table([_CARD_FIGURE[0] + 3, 0], [], [[[], [joined(card.facts, " · ")]]])
        if card.figure:
            out.pictures(left.paragraphs[0], [card.figure], self.words["sketch"], _CARD_FIGURE)
        rows: list[list[Cell | None]] = [
            [
                [row.title],
                [Styled(row.load, "Reference")] if row.load else None,
                [row.comparison[-1]],
                [Styled(row.utilisation or self.words[row.state], _STATES[row.state])],
            ]
            for row in card.outcomes
        ]
        if rows:
            out.table(_CARD_COLUMNS, [], rows, right)
        last = right.paragraphs[-1] if rows else right.add_paragraph()
        out.fill(last, "Small Print", Styled(joined(card.notes, " "), "Label"))

    def findings(self, report: Report, level: int) -> None:
        out = self.out
        rows: list[list[Cell]] = [
            [[row.title], [row.symbol], [Styled(row.value, "Strong"), _mark(row)], [Styled(row.ref, "Reference")]]
            for row in report.results
        ]
        self.table("results", level, {"description": 0, "symbol": 24, "value": 38, "clause": 24}, rows)
        columns = {"verification": 0, "comparison": 62, "utilisation": 32, "clause": 22}
        self.table("verifications", level, columns, list(map(self.outcome, report.outcomes)))
        self.items("warnings", level, report.warnings, "Warning")
        if report.figures:
            out.pictures(out.paragraph("Figure"), report.figures, self.words["sketch"])

    def chapters(self, report: Report) -> None:
        for chapter in report.chapters:
            title = f"{chapter.number}\u2002{chapter.title}" if chapter.number else chapter.title
            self.out.paragraph("Heading 2", title, Styled(chapter.ref and f"\t{chapter.ref}", "Reference"))
            self.steps(chapter.entries)

    def closing(self) -> None:
        report = self.report
        self.items("assumptions", 1, report.assumptions)
        self.items("not_checked", 1, report.not_checked)
        rows: list[list[Cell]] = [
            [[Styled(row.title, "Reference")], [row.symbol], [Styled(row.value, "Reference")]] for row in report.sources
        ]
        self.table("sources", 1, {"source": 0, "symbol": 36, "evidence": 46}, rows)
        rows = [[[row.title], [row.symbol], [row.value], [Styled(row.ref, "Reference")]] for row in report.legend]
        self.table("legend", 1, {"description": 0, "symbol": 30, "unit": 18, "step": 16}, rows)

    def heading(self, key: str, level: int) -> None:
        self.out.paragraph(f"Heading {level}", self.words[key])

    def items(self, key: str, level: int, texts: Sequence[Rich], style: str = "List Bullet") -> None:
        if texts:
            self.heading(key, level)
        for text in texts:
            self.out.paragraph(style, text)

    def table(self, key: str, level: int, columns: dict[str, int], rows: Sequence[Sequence[Cell | None]]) -> None:
        if rows:
            self.heading(key, level)
            self.out.table(list(columns.values()), [self.words[name] for name in columns], rows)

    def outcome(self, row: Outcome) -> list[Cell]:
        return [[row.title], [joined(row.comparison, "\n")], self.rating(row), [Styled(row.ref, "Reference")]]

    def rating(self, row: Outcome) -> Cell:
        return [row.utilisation and f"{row.utilisation} ", Styled(self.words[row.state], _STATES[row.state])]

    def input_table(self, groups: list[tuple[str, list[Row]]], level: int) -> None:
        rows: list[list[Cell | None]] = []
        for group, members in groups:
            rows += [[[Styled(group, "Strong")], None, None]] if group else []
            for row in members:
                typed = Styled(f" ({row.typed})" if row.typed and not row.is_as_typed else "", "Reference")
                rows.append([[row.title], [row.symbol] if row.symbol else None, [row.value, typed, _mark(row)]])
        self.table("inputs", level, {"description": 0, "symbol": 32, "value": 56}, rows)

    def steps(self, steps: Sequence[Entry]) -> None:
        """A short equation stands beside its title, and any other below it."""
        rows: list[list[Cell | None]] = []
        for step in steps:
            margin = Styled("\n".join(filter(None, (step.ref, step.eq, step.place))), "Reference")
            annex = Styled(step.annex and f" {step.annex}", "Annex")
            rows.append(
                [[Styled(step.number, "Reference")], [step.title], [] if _is_short(step) else None, [margin, annex]]
            )
        for step, cells in zip(steps, self.out.table(_STEP_COLUMNS, [], rows), strict=True):
            cells[-1].paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.RIGHT
            if _is_short(step):
                self.out.equation(
                    self.out.fill(cells[2].paragraphs[0], "Table Text"), _joined_up(step), is_displayed=True
                )
            else:
                self.work(step, cells[1])
            if step.remarks or step.recommended:
                remarks = joined(step.remarks, " ")
                recommended = Styled(step.recommended, "Mark")
                self.out.fill(cells[1].add_paragraph(), "Remark", remarks, " " * bool(remarks), recommended)

    def work(self, step: Entry, cell: _Cell) -> None:
        out = self.out
        lines = [(*step.symbol, *step.lines[0]), *step.lines[1:]]
        verdict = lines.pop() if step.state else ()
        formulas = [_boxes(line) for line in lines if _is_formula(line)]
        if formulas and width_of(whole := _joined_up(step)) < _EQUATION_ROOM:
            formulas = [whole]
        indent = min(width_of(_boxes(step.symbol)), 2)
        for number, boxes in enumerate(piece for formula in formulas for piece in _broken(formula, indent)):
            paragraph = out.fill(cell.add_paragraph(), "Equation")
            if number:
                paragraph.paragraph_format.left_indent = Mm(INDENT + _EM * indent)
            out.equation(paragraph, boxes, is_displayed=True)
        for line in lines:
            if not _is_formula(line):
                out.fill(cell.add_paragraph(), "Equation", line)
        if verdict:
            out.fill(cell.add_paragraph(), "Equation", Styled(verdict, _STATES[step.state]))


def _mark(row: Row) -> Span:
    return Styled((" ", *row.mark) if row.mark else (), "Mark")


def _shortened(text: str, most: int) -> str:
    line = " ".join(text.split())
    return line if len(line) <= most else line[:most] + "…"


def _boxes(rich: Rich) -> list[Box]:
    return [piece for piece in rich if isinstance(piece, Box)]


def _is_formula(line: Rich) -> bool:
    return all(isinstance(piece, Box) for piece in line)


def _has_fraction(box: Box) -> bool:
    return box.kind == "fraction" or any(map(_has_fraction, box.children))


def _joined_up(step: Entry) -> list[Box]:
    return [box for line in (step.symbol, *step.lines) if _is_formula(line) for box in _boxes(line)]


def _is_short(step: Entry) -> bool:
    boxes = _joined_up(step)
    is_plain = all(map(_is_formula, step.lines)) and not step.remarks and not any(map(_has_fraction, boxes))
    return is_plain and _EM * width_of(boxes) < _STEP_COLUMNS[2]


def _broken(pieces: list[Box], indent: float) -> list[list[Box]]:
    """Word would break a long equation itself, but LibreOffice would cut it off."""
    lines: list[list[Box]] = [[]]
    for piece in pieces:
        if lines[-1] and width_of([*lines[-1], piece]) > _EQUATION_ROOM - indent:
            lines.append([])
        lines[-1].append(piece)
    return lines
