"""Typeset mathematics, before it becomes MathML, Typst or plain text."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

_WIDTHS = {"relation": 1.35, "sum": 1.25, "product": 0.75, "sign": 0.8, "separator": 0.6, "open": 0.4, "close": 0.4}
_LETTER = 0.52
WIDEST = 29
"""In em. A fraction, root or bracket that would be wider is written along the line, where it can break."""
_PIECE = 16
"""A run between two plus signs that is wider than this, in em, may break at its products too."""


@dataclass(frozen=True)
class Box:
    """A leaf with a text, or an arrangement of children.

    Leaves: `letter` (italic), `name` (upright), `function`, `number`, `unit`, `word` (spaced), `gap`,
    and the operators `relation`, `sum`, `product`, `caret`, `sign`, `separator`, `open` and `close`.
    Arrangements: `row`, `result`, `aside`, `fraction`, `root`, `power`, `index`, `primed`, whose text is its primes,
    and `fence`, whose text is its two brackets.
    """

    kind: str
    text: str = ""
    children: tuple[Box, ...] = ()
    link: str = ""
    """The anchor of the step that made the value."""

    @cached_property
    def width(self) -> float:
        """An estimate in em, on the wide side."""
        widths = [child.width for child in self.children]
        match self.kind:
            case "row" | "result" | "aside":
                return sum(widths)
            case "fraction":
                return max(widths) + 0.3
            case "root" | "fence" | "primed":
                return widths[0] + 1.1
            case "power" | "index":
                return widths[0] + 0.75 * widths[1]
        return _WIDTHS.get(self.kind) or _LETTER * len(self.text) + (0 if self.kind in ("number", "name") else 0.25)


Rich = tuple[str | Box, ...]
"""Text with mathematics in it. A line may break between any two members, but never inside a Box."""


def row(boxes: Iterable[Box], link: str = "") -> Box:
    return Box("row", children=tuple(boxes), link=link)


def width_of(boxes: Iterable[Box]) -> float:
    return sum(box.width for box in boxes)


def pieces(boxes: Sequence[Box]) -> tuple[Box, ...]:
    """A formula cut at the places where a line may break: before an operator, and at a sum rather than a product."""
    found: list[Box] = []
    for run in _cut(boxes, ("relation", "sum", "word")):
        found += map(row, _cut(run, ("product", "caret"), WIDEST) if width_of(run) > _PIECE else [run])
    return tuple(found)


def _cut(boxes: Sequence[Box], before: tuple[str, ...], room: float = math.inf) -> list[list[Box]]:
    runs: list[list[Box]] = []
    for box in boxes:
        is_full = runs and width_of(runs[-1]) > 4 and width_of([*runs[-1], box]) > room
        if not runs or box.kind in before or runs[-1][-1].kind == "separator" or is_full:
            runs.append([])
        runs[-1].append(box)
    return runs


def plain_text(box: Box) -> str:
    """For boxes that were set as plain: those have no fractions, roots or powers."""
    children = [plain_text(child) for child in box.children]
    match box.kind:
        case "index":
            return "_".join(children)
        case "relation" | "sum" | "product" | "word":
            return f" {box.text} "
        case "separator":
            return f"{box.text} "
        case "unit":
            return box.text if box.text == "°" else f" {box.text}"
        case "gap":
            return " "
    return "".join(children) + box.text
