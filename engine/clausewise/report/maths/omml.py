"""Boxes as Office Math, the equations that Word edits."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

from clausewise.report.maths.boxes import Box

NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_TEXT, _UPRIGHT = "<m:rPr><m:nor/></m:rPr>", '<m:rPr><m:sty m:val="p"/></m:rPr>'
_BINARY = ("relation", "sum", "product")
_THIN_SPACE, _NO_WIDTH = "\u2009", "\u200b"


def equation(boxes: Iterable[Box]) -> str:
    """One equation within a line of text."""
    leaves = [leaf for box in boxes for leaf in _along_the_line(box)]
    # LibreOffice takes an operator without an operand for a mistake.
    before, after = (_run(_NO_WIDTH, _TEXT) * (leaves[end].kind in _BINARY) for end in (0, -1))
    return f"<m:oMath {NAMESPACES}>{before}{''.join(map(_element, leaves))}{after}</m:oMath>"


def displayed(boxes: Iterable[Box]) -> str:
    """An equation that has its paragraph to itself, and so keeps its fractions at full size."""
    return (
        f'<m:oMathPara {NAMESPACES}><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{equation(boxes)}</m:oMathPara>'
    )


def _along_the_line(box: Box) -> list[Box]:
    return [leaf for child in box.children for leaf in _along_the_line(child)] if box.kind == "row" else [box]


def _element(box: Box) -> str:
    children = [_element(child) for child in box.children]
    match box.kind:
        case "row" | "aside":
            return "".join(children)
        case "result":
            return f'<m:bar><m:barPr><m:pos m:val="bot"/></m:barPr><m:e>{children[0]}</m:e></m:bar>'
        case "fraction":
            return f"<m:f><m:num>{children[0]}</m:num><m:den>{children[1]}</m:den></m:f>"
        case "root":
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{children[0]}</m:e></m:rad>'
        case "power":
            return f"<m:sSup><m:e>{children[0]}</m:e><m:sup>{children[1]}</m:sup></m:sSup>"
        case "index":
            return f"<m:sSub><m:e>{children[0]}</m:e><m:sub>{children[1]}</m:sub></m:sSub>"
        case "fence":
            ends = f'<m:begChr m:val="{box.text[0]}"/><m:endChr m:val="{box.text[1]}"/>'
            return f"<m:d><m:dPr>{ends}</m:dPr><m:e>{children[0]}</m:e></m:d>"
        case "primed":
            return children[0] + _run(box.text, _TEXT)
    return _leaf(box)


def _leaf(box: Box) -> str:
    match box.kind:
        case "letter" | "number":
            return _run(box.text)
        case "product" if box.text == "/":
            # As an operator, LibreOffice would stack it.
            return _run(box.text, _TEXT)
        case "relation" | "sum" | "product" | "sign":
            return _run(box.text.replace("·", "⋅"), _UPRIGHT)
        case "unit":
            return _run(box.text if box.text == "°" else _THIN_SPACE + box.text, _TEXT)
        case "gap":
            return _run(_THIN_SPACE, _TEXT)
        case "word":
            return _run(f" {box.text} ", _TEXT)
        case "separator":
            return _run(f"{box.text} ", _TEXT)
    return _run(box.text, _TEXT)


def _run(text: str, style: str = "") -> str:
    return f'<m:r>{style}{_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'
