"""An empty Word document with the report's page and styles. All looks are in the styles, so an office can swap them."""

from __future__ import annotations

from dataclasses import dataclass

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

WIDTH = 175
"""Of the text, in mm."""
INDENT = 3
"""Of equations and remarks, in mm."""

_FONT = "Cambria"
_INK, _FAINT, _ACCENT, _RULE = "1C2430", "566070", "24508A", "C9CED6"
_GOOD, _BAD, _DOUBTFUL = "1D6B3C", "B3261E", "7A5200"
_LOCALES = {"en": "en-GB", "de": "de-DE"}


@dataclass(frozen=True)
class _Look:
    size: float | None = None
    colour: str = ""
    bold: bool | None = None
    italic: bool | None = None
    space: tuple[float, float] = (0, 0)
    """Before and after, in pt."""
    indent: tuple[float, float] | None = None
    """Of the paragraph and of its first line, in mm."""
    tabs: tuple[float, ...] = ()
    """In mm. One at the right margin aligns to the right."""
    keeps_with_next: bool | None = None
    frame: str = ""
    """Borders and shading, as XML."""


def _banner(colour: str, fill: str) -> str:
    sides = "".join(
        f'<w:{side} w:val="single" w:sz="24" w:space="4" w:color="{colour if side == "left" else fill}"/>'
        for side in ("top", "left", "bottom")
    )
    return f'<w:pBdr>{sides}</w:pBdr><w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>'


_PARAGRAPHS = {
    "Normal": _Look(10, _INK, space=(0, 3)),
    "Title": _Look(17, bold=True, space=(0, 6)),
    "Subtitle": _Look(10, _ACCENT, space=(0, 3)),
    "Heading 1": _Look(12.5, _ACCENT, True, space=(10, 3), tabs=(WIDTH,), keeps_with_next=True),
    "Heading 2": _Look(11, bold=True, space=(8, 3), tabs=(WIDTH,), keeps_with_next=True),
    "Header": _Look(8.5, _FAINT, tabs=(WIDTH,)),
    "Footer": _Look(8.5, _FAINT, tabs=(WIDTH,)),
    "Fact": _Look(9, space=(1, 1), indent=(23, -23)),
    "Verdict OK": _Look(11, space=(6, 0), indent=(2.5, 0), frame=_banner(_GOOD, "EAF5EE")),
    "Verdict Fails": _Look(11, space=(6, 0), indent=(2.5, 0), frame=_banner(_BAD, "FCEDEB")),
    "Warning": _Look(space=(3, 0), indent=(2.5, 0), frame=_banner("D08C00", "FFF7E3")),
    "Table Text": _Look(9),
    "Table Head": _Look(8.5, _FAINT, keeps_with_next=True),
    "Figure": _Look(space=(6, 3)),
    "Equation": _Look(space=(1, 1), indent=(INDENT, 0)),
    "Remark": _Look(8.5, _FAINT, space=(0, 1), indent=(INDENT, 0)),
    "Small Print": _Look(8.5, space=(0, 3)),
}
_CHARACTERS = {
    "Strong": _Look(bold=True),
    "Label": _Look(colour=_FAINT),
    "Reference": _Look(8.5, _FAINT, False),
    "Annex": _Look(8.5, _ACCENT, True),
    "Mark": _Look(8.5, _ACCENT, False, True),
    "Caveat": _Look(9, _DOUBTFUL),
    "Holds": _Look(colour=_GOOD, bold=True),
    "Fails": _Look(colour=_BAD, bold=True),
}
_TABLE = f"""<w:style {nsdecls("w")} w:type="table" w:customStyle="1" w:styleId="ReportTable">
<w:name w:val="Report Table"/><w:basedOn w:val="TableNormal"/>
<w:tblPr><w:tblBorders>
<w:bottom w:val="single" w:sz="4" w:space="0" w:color="{_RULE}"/>
<w:insideH w:val="single" w:sz="4" w:space="0" w:color="{_RULE}"/>
</w:tblBorders><w:tblCellMar>
<w:top w:w="25" w:type="dxa"/><w:left w:w="0" w:type="dxa"/>
<w:bottom w:w="25" w:type="dxa"/><w:right w:w="80" w:type="dxa"/>
</w:tblCellMar></w:tblPr></w:style>"""


def blank_document(lang: str) -> Document:
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin = Mm(20), Mm(210 - 20 - WIDTH)
    page.top_margin, page.bottom_margin = Mm(19), Mm(18)
    page.header_distance = page.footer_distance = Mm(9)
    _drop_template_leftovers(document)
    for kind, looks in ((WD_STYLE_TYPE.PARAGRAPH, _PARAGRAPHS), (WD_STYLE_TYPE.CHARACTER, _CHARACTERS)):
        for name, look in looks.items():
            _define(document, name, kind, look)
    document.styles["Normal"].font.name = _FONT
    document.styles.element.append(parse_xml(_TABLE))
    for element in document.styles.element.iter(qn("w:lang")):
        element.set(qn("w:val"), _LOCALES.get(lang, lang))
    return document


def _drop_template_leftovers(document: Document) -> None:
    """The library's template has some 160 styles, a thumbnail, and the mode of Word 2010."""
    kept = {*_PARAGRAPHS, *_CHARACTERS, "List Bullet", "Default Paragraph Font", "Normal Table", "No List"}
    for style in list(document.styles):
        if style.name not in kept:
            style.delete()
    for link in list(document.styles.element.iter(qn("w:link"))):
        link.getparent().remove(link)
    for link in document.part.numbering_part.element.xpath(".//w:pStyle[@w:val != 'ListBullet']"):
        link.getparent().remove(link)
    for relations in (document.part.rels, document.part.package.rels):
        for key, relation in list(relations.items()):
            if relation.reltype.endswith(("/thumbnail", "/stylesWithEffects", "/customXml")):
                del relations[key]
    for setting in document.settings.element.xpath(".//w:compatSetting[@w:name = 'compatibilityMode']"):
        setting.set(qn("w:val"), "15")


def _define(document: Document, name: str, kind: WD_STYLE_TYPE, look: _Look) -> None:
    styles = document.styles
    style = styles[name] if name in styles else styles.add_style(name, kind)
    for properties in style.element.xpath("w:pPr | w:rPr"):
        style.element.remove(properties)
    font = style.font
    font.size, font.bold, font.italic = look.size and Pt(look.size), look.bold, look.italic
    if look.colour:
        font.color.rgb = RGBColor.from_string(look.colour)
    if kind == WD_STYLE_TYPE.CHARACTER:
        return
    if name != "Normal":
        style.base_style = styles["Normal"]
    level = f'<w:outlineLvl w:val="{int(name[-1]) - 1}"/>' if name.startswith("Heading") else ""
    style.element.insert_element_before(parse_xml(f"<w:pPr {nsdecls('w')}>{look.frame}{level}</w:pPr>"), "w:rPr")
    layout = style.paragraph_format
    layout.space_before, layout.space_after = map(Pt, look.space)
    layout.line_spacing, layout.keep_with_next = 1.0, look.keeps_with_next
    if look.indent:
        layout.left_indent, layout.first_line_indent = map(Mm, look.indent)
    for tab in look.tabs:
        layout.tab_stops.add_tab_stop(Mm(tab), WD_TAB_ALIGNMENT.RIGHT if tab == WIDTH else WD_TAB_ALIGNMENT.LEFT)
