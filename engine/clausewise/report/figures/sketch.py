"""Draws the shapes of a sketch as SVG: to scale, with dimension lines stacked outside."""

from __future__ import annotations

import math
import re
import statistics

from clausewise.report.figures.svg import FAINT, FONT, INK, STYLES, caption, faint_line, framed, path, unfilled
from clausewise.report.language import Language
from clausewise.trace.sketch import DrawnShape, Point

_ROOM = (320, 180)
"""What the shapes are fitted into, in px."""
_FIRST_LEVEL, _LEVEL = 24, 21
_COMPASS = ((1, 0), (0, 1), (-1, 0), (0, -1))
_LEAST_DOT = 0.8
"""The radius below which a dot could not be seen, in px."""


def svg_of(shapes: list[DrawnShape], language: Language) -> str:
    points = [point for shape in shapes for point in _outline(shape)]
    sizes = [max(axis) - min(axis) for axis in zip(*points, strict=True)]
    if not any(sizes) or not all(map(math.isfinite, sizes)):
        return ""
    scale = min(room / size for room, size in zip(_ROOM, sizes, strict=True) if size)
    canvas = _Canvas(language, scale, points)
    for shape in shapes:
        if shape.kind != "dimension":
            canvas.draw(shape)
    for shape in shapes:
        if shape.kind == "dimension":
            canvas.dimension(shape)
    margin = max(x for x, _ in canvas.covered) + 4
    for shape in shapes:
        if shape.kind != "dimension" and shape.symbol:
            canvas.label(shape, margin)
    return framed(canvas.elements + canvas.texts, canvas.covered)


def _outline(shape: DrawnShape) -> list[Point]:
    if shape.kind == "dots":
        dots = zip(shape.points, shape.diameters, strict=True)
        return [(x + dx * size / 2, y + dy * size / 2) for (x, y), size in dots for dx, dy in _COMPASS]
    if shape.kind not in ("circle", "arc"):
        return list(shape.points)
    (x, y), (start, end) = shape.points[0], shape.angles or (0, 360)
    angles = (math.radians(start + (end - start) * step / 72) for step in range(73))
    return [(x + shape.radius * math.cos(angle), y + shape.radius * math.sin(angle)) for angle in angles]


class _Canvas:
    def __init__(self, language: Language, scale: float, points: list[Point]) -> None:
        self.language, self.scale = language, scale
        self.origin = min(x for x, _ in points), min(y for _, y in points)
        self.covered = [self.placed(point) for point in points]
        self.size = max(x for x, _ in self.covered), max(y for _, y in self.covered)
        self.elements: list[str] = []
        self.texts: list[str] = []
        """Drawn last and on white, so that no line runs through one."""
        self.labels: list[float] = []
        self.levels: dict[str, list[tuple[int, float, float]]] = {}
        """For each side, the level and the stretch of every dimension so far."""

    def placed(self, point: Point) -> Point:
        return (point[0] - self.origin[0]) * self.scale, (point[1] - self.origin[1]) * self.scale

    def draw(self, shape: DrawnShape) -> None:
        style = STYLES.get(shape.style, STYLES["solid"])
        if shape.kind == "dots":
            # A stroke as wide as a line's would make each dot larger than it is.
            style = re.sub(r'stroke-width="[^"]*"', 'stroke-width="0.3"', style)
            for (x, y), diameter in zip(map(self.placed, shape.points), shape.diameters, strict=True):
                radius = max(diameter / 2 * self.scale, _LEAST_DOT)
                self.elements.append(f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{radius:.2f}" {style}/>')
            return
        is_closed = shape.kind in ("polygon", "circle")
        style = style if is_closed else unfilled(style)
        self.elements.append(f'<path d="{path(*map(self.placed, _outline(shape)))}{"Z" * is_closed}" {style}/>')

    def label(self, shape: DrawnShape, margin: float) -> None:
        """To the right of all else, where it hides nothing, with a leader to the shape's right end."""
        points = list(map(self.placed, _outline(shape)))
        x = max(x for x, _ in points)
        rightmost = [y for other, y in points if other > x - 0.01]
        y = rightmost[0] if shape.kind == "dots" else statistics.mean(rightmost)
        level = y
        for taken in sorted(self.labels):
            level = taken + FONT + 4 if abs(level - taken) < FONT + 4 else level
        self.labels.append(level)
        markup, width = caption(shape.symbol, shape.value, self.language)
        self.elements.append(faint_line((x, y), (margin, y), (margin + 8, level)))
        self.write(markup, width, (margin + 10 + width / 2, level + 4), False)

    def dimension(self, shape: DrawnShape) -> None:
        """Worked out along and across the dimension line, so that one code serves all four sides."""
        is_vertical, is_before = shape.side in ("left", "right"), shape.side in ("left", "above")

        def turned(along: float, across: float) -> Point:
            return (across, along) if is_vertical else (along, across)

        ends = sorted(turned(*self.placed(point)) for point in shape.points)
        (start, _), (end, _) = ends
        markup, width = caption(shape.symbol, shape.value, self.language)
        middle = (start + end) / 2
        if width > end - start:
            # The text does not fit between the ends, so it stands beyond the one that is nearer to the edge.
            is_first_half = middle < turned(*self.size)[0] / 2
            middle = start - width / 2 - 3 if is_first_half else end + width / 2 + 3
        low, high = min(start, middle - width / 2), max(end, middle + width / 2)
        taken = self.levels.setdefault(shape.side, [])
        level = max((n + 1 for n, a, b in taken if a < high - 0.5 and low < b - 0.5), default=0)
        taken.append((level, low, high))
        away = -1 if is_before else 1
        distance = _FIRST_LEVEL + level * _LEVEL - (10 if is_before else 0)
        line = (0 if is_before else turned(*self.size)[1]) + away * distance
        helpers = [path(turned(along, across + away * 3), turned(along, line + away * 4)) for along, across in ends]
        ticks = [path((x - 3, y + 3), (x + 3, y - 3)) for x, y in (turned(start, line), turned(end, line))]
        self.elements += [
            f'<path d="{"".join(helpers)}" fill="none" stroke="{FAINT}" stroke-width="0.5"/>',
            f'<path d="{path(turned(low - 4, line), turned(high + 4, line))}" stroke="{INK}" stroke-width="0.5"/>',
            f'<path d="{"".join(ticks)}" stroke="{INK}" stroke-width="1.1"/>',
        ]
        self.covered += [turned(low - 4, line + 4), turned(high + 4, line - 4)]
        self.write(markup, width, turned(middle, line - 5), is_vertical)

    def write(self, markup: str, width: float, at: Point, is_vertical: bool) -> None:
        x, y = at
        turn = " rotate(-90)" if is_vertical else ""
        place = f'transform="translate({x:.2f} {y:.2f}){turn}"'
        ground = f'<rect {place} x="{2 - width / 2:.1f}" y="-9" width="{width - 4:.1f}" height="12" fill="#fff"/>'
        self.texts.append(f"{ground}<text {place}>{markup}</text>")
        for along, across in ((-width / 2, -FONT), (width / 2, 4)):
            self.covered.append((x + across, y + along) if is_vertical else (x + along, y + across))
