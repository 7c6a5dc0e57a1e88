"""Boxes as MathML."""

from __future__ import annotations

from html import escape

from markupsafe import Markup

from clausewise.report.maths.boxes import Box, Rich

_TAGS = {"row": "mrow", "fraction": "mfrac", "root": "msqrt", "power": "msup", "index": "msub"}
_SPACES = {
    "relation": (0.28, 0.28),
    "sum": (0.22, 0.22),
    "product": (0.14, 0.14),
    "separator": (0, 0.3),
    "sign": (0, 0),
    "open": (0, 0),
    "close": (0, 0),
}
_TALL = ("fraction", "root")


def markup(rich: Rich, display: bool = False) -> Markup:
    """MathML breaks no lines, so each piece of a formula is an element of its own, and the text flows round them."""
    opening = '<math displaystyle="true">' if display else "<math>"
    pieces = (escape(piece) if isinstance(piece, str) else f"{opening}{_element(piece)}</math>" for piece in rich)
    return Markup("".join(pieces))


def _element(box: Box, small: bool = False) -> str:
    element = _unlinked(box, small)
    # Only some browsers follow an href on MathML, but all of them follow an HTML link inside a token.
    return f'<mn><a href="#{box.link}"><math>{element}</math></a></mn>' if box.link else element


def _unlinked(box: Box, small: bool) -> str:
    text = escape(box.text)
    children = [_element(child, small or (box.kind == "power" and i == 1)) for i, child in enumerate(box.children)]
    if box.kind == "row" and len(children) == 1:
        return children[0]
    if box.kind in _TAGS:
        return f"<{_TAGS[box.kind]}>{''.join(children)}</{_TAGS[box.kind]}>"
    if box.kind in _SPACES:
        left, right = (0, 0) if small else _SPACES[box.kind]
        return f'<mo stretchy="false" lspace="{left}em" rspace="{right}em">{text}</mo>'
    match box.kind:
        case "fence":
            stretchy = "true" if _is_tall(box) else "false"
            opening, closing = (f'<mo stretchy="{stretchy}" lspace="0em" rspace="0em">{c}</mo>' for c in box.text)
            return f"<mrow>{opening}{children[0]}{closing}</mrow>"
        case "result" | "aside":
            return f'<mrow class="cw-{box.kind}">{children[0]}</mrow>'
        case "number":
            return f"<mn>{text}</mn>"
        case "letter":
            return f"<mi>{text}</mi>"
        case "function":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "unit":
            return f'<mtext class="cw-unit">{"" if text == "°" else "&#160;"}{text}</mtext>'
        case "word":
            return f'<mo lspace="0.3em" rspace="0.3em">{text}</mo>'
        case "primed":
            return f"<mrow>{children[0]}<mn>{text}</mn></mrow>"
        case "gap":
            return '<mspace width="0.25em"></mspace>'
    # Not mtext: beside one, a lone operator would count as embellished and lose its spacing.
    return f'<mn class="cw-name">{text}</mn>'


def _is_tall(box: Box) -> bool:
    return box.kind in _TALL or any(map(_is_tall, box.children))
