"""What sketches and diagrams share: styles, paths, captions and the frame."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

from clausewise.report.language import Language
from clausewise.trace.sketch import Point
from clausewise.trace.terms import Term

FONT = 12
INK, FAINT, STEEL = "#1c2430", "#7b8594", "#a3341f"
STYLES = {
    "solid": f'fill="#e6e8eb" stroke="{INK}" stroke-width="1.2"',
    "void": f'fill="#fff" stroke="{INK}" stroke-width="1.2"',
    "zone": 'fill="#5b8fc7" fill-opacity="0.4" stroke="#2f5f96" stroke-width="0.6"',
    "steel": f'fill="{STEEL}" stroke="{STEEL}" stroke-width="2.6" stroke-linecap="round" stroke-linejoin="round"',
    "outline": f'fill="none" stroke="{INK}" stroke-width="1.2"',
    "dashed": f'fill="none" stroke="{INK}" stroke-width="0.8" stroke-dasharray="5 3"',
}


def unfilled(style: str) -> str:
    return 'fill="none" ' + style[style.index("stroke=") :]


def path(*points: Point) -> str:
    return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points)


def faint_line(*points: Point) -> str:
    return f'<path d="{path(*points)}" fill="none" stroke="{FAINT}" stroke-width="0.5"/>'


def text_width(text: str) -> float:
    """An estimate."""
    return FONT * 0.5 * len(text)


def symbol_with(symbol: str, rest: str) -> tuple[str, float]:
    """The markup of a symbol and what follows it, and an estimate of its width."""
    head, _, subscript = symbol.partition("_")
    markup = f'<tspan font-style="italic">{escape(head)}</tspan>'
    if subscript:
        markup += f'<tspan dy="2.5" font-size="{FONT * 0.75}">{escape(subscript)}</tspan>'
    markup += f'<tspan dy="{-2.5 if subscript else 0}">{escape(rest)}</tspan>'
    return markup, text_width(head + rest) + 0.75 * text_width(subscript) + 4


def caption(symbol: Term | None, value: Term | None, language: Language) -> tuple[str, float]:
    """`symbol = value`. A text speaks for itself."""
    if not symbol or not value:
        return "", 0
    if value.op == "option":
        return escape(value.text), text_width(value.text) + 8
    return symbol_with(symbol.symbol, f" = {language.number(str(value))}".replace("-", "−"))


def framed(elements: Iterable[str], covered: list[Point]) -> str:
    xs, ys = zip(*covered, strict=True)
    width, height = max(xs) - min(xs) + 6, max(ys) - min(ys) + 6
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="{min(xs) - 3:.1f} {min(ys) - 3:.1f} {width:.1f} {height:.1f}" fill="{INK}" '
        f'font-family="Libertinus Serif, Times New Roman, serif" font-size="{FONT}" text-anchor="middle">'
        f"{''.join(elements)}</svg>"
    )
