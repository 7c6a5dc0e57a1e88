"""Writes paragraphs, tables and pictures into a Word document. A text is only ever the content of a run."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.image.image import Image
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Inches, Mm
from docx.table import _Cell
from docx.text.paragraph import Paragraph

from clausewise.report.formats.typst_runs import PIXELS_PER_INCH, png_of
from clausewise.report.formats.word_styles import WIDTH, blank_document
from clausewise.report.maths import omml
from clausewise.report.maths.boxes import Box, Rich, plain_text

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SCRIPTS = {"index": "subscript", "power": "superscript"}


@dataclass(frozen=True)
class Styled:
    """Text in one of the character styles."""

    text: Rich | str
    style: str


Span = Styled | Rich | str
Cell = Sequence[Span]
Size = tuple[float, float]
"""Width and height, in mm."""


def xml_safe(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)


class WordWriter:
    def __init__(self, lang: str) -> None:
        self.document = blank_document(lang)
        # The library searches all styles each time that it is given one by name.
        self._style_ids = {style.name: style.style_id for style in self.document.styles}

    def paragraph(self, style: str, *spans: Span) -> Paragraph:
        return self.fill(self.document.add_paragraph(), style, *spans)

    def fill(self, paragraph: Paragraph, style: str, *spans: Span) -> Paragraph:
        paragraph._p.style = self._style_ids[style]
        self.append(paragraph, *spans)
        return paragraph

    def append(self, paragraph: Paragraph, *spans: Span) -> None:
        """Symbols and values within a sentence are text, which Word can search and break. Anything taller is not."""
        for span in spans:
            text, style = (span.text, span.style) if isinstance(span, Styled) else (span, "")
            for is_text, alike in groupby([text] if isinstance(text, str) else text, lambda p: isinstance(p, str)):
                members = list(alike)
                boxes = [member for member in members if isinstance(member, Box)]
                if is_text:
                    self._run(paragraph, "".join(map(str, members)), style)
                elif all(map(_is_flat, boxes)):
                    leaves = [leaf for box in boxes for leaf in _leaves(box)]
                    for (is_italic, script), same in groupby(leaves, lambda leaf: leaf[1:]):
                        self._run(paragraph, "".join(leaf[0] for leaf in same), style, is_italic, script)
                else:
                    self.equation(paragraph, boxes)

    def equation(self, paragraph: Paragraph, boxes: Sequence[Box], is_displayed: bool = False) -> None:
        paragraph._p.append(parse_xml(xml_safe((omml.displayed if is_displayed else omml.equation)(boxes))))

    def field(self, paragraph: Paragraph, code: str) -> None:
        field = f'<w:fldSimple {nsdecls("w")} w:instr="{code}"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
        paragraph._p.append(parse_xml(field))

    def table(
        self,
        widths: Sequence[float],
        heads: Sequence[str],
        rows: Sequence[Sequence[Cell | None]],
        within: _Cell | None = None,
    ) -> list[list[_Cell]]:
        """`widths` are in mm, and one of 0 takes the rest. A cell of None is part of the one before it."""
        table = (within or self.document).add_table(0, len(widths))
        table._tbl.tblStyle_val = self._style_ids["Report Table"]
        table.autofit = False
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(width or WIDTH - sum(widths))
        made: list[list[_Cell]] = []
        head: list[Cell | None] = [[text] for text in heads]
        for contents in (head, *rows) if head else rows:
            row = table.add_row()
            for flag in ("cantSplit", *["tblHeader"] * (contents is head)):
                row._tr.get_or_add_trPr().append(parse_xml(f"<w:{flag} {nsdecls('w')}/>"))
            cells: list[_Cell] = []
            for cell, spans in zip(row.cells, contents, strict=True):
                if spans is None:
                    cells[-1].merge(cell)
                else:
                    self.fill(cell.paragraphs[0], "Table Head" if contents is head else "Table Text", *spans)
                    cells.append(cell)
            if len(cells) == 1:
                cells[0].paragraphs[0].paragraph_format.keep_with_next = True
            made.append(cells)
        return made

    def pictures(self, paragraph: Paragraph, svgs: Sequence[str], description: str, room: Size = (WIDTH, 220)) -> None:
        paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
        for number, svg in enumerate(svgs):
            png = png_of(xml_safe(svg))
            image = Image.from_blob(png)
            fitting = min(room[0], room[1] * image.px_width / image.px_height)
            width = min(Inches(image.px_width / PIXELS_PER_INCH), Mm(fitting))
            picture = paragraph.add_run("  " * bool(number)).add_picture(io.BytesIO(png), width)
            picture._inline.docPr.set("descr", xml_safe(description))

    def _run(self, paragraph: Paragraph, text: str, style: str, is_italic: bool = False, script: str = "") -> None:
        if not text:
            return
        run = paragraph.add_run(xml_safe(text))
        if style:
            run._r.style = self._style_ids[style]
        if is_italic:
            run.italic = True
        if script:
            setattr(run.font, script, True)


def _is_flat(box: Box, is_script: bool = False) -> bool:
    if box.kind in ("fraction", "root") or (is_script and box.kind in _SCRIPTS):
        return False
    return all(_is_flat(child, is_script or (box.kind in _SCRIPTS and i == 1)) for i, child in enumerate(box.children))


def _leaves(box: Box, script: str = "") -> Iterator[tuple[str, bool, str]]:
    """Each text, with whether it is italic and whether it is raised or lowered."""
    if not box.children:
        text = plain_text(box)
        text = text.strip() if script else text.replace(" ", "\u00a0") if box.kind in ("unit", "gap") else text
        yield text, box.kind == "letter", script
        return
    opening, closing = (box.text[0], box.text[1]) if box.kind == "fence" else ("", box.text)
    yield opening, False, script
    for number, child in enumerate(box.children):
        yield from _leaves(child, _SCRIPTS.get(box.kind, script) if number == 1 else script)
    yield closing, False, script
