"""Draws a diagram as SVG: a grid with round ticks, the marks, their labels to the right, and a legend below."""

from __future__ import annotations

from dataclasses import replace
from html import escape

from clausewise.report.figures.plot_area import TICK_FONT, Axis, PlotArea, number_axis, round_span
from clausewise.report.figures.svg import (
    FONT,
    INK,
    STYLES,
    caption,
    faint_line,
    framed,
    path,
    symbol_with,
    text_width,
    unfilled,
)
from clausewise.report.language import Language
from clausewise.rules.figure_model import DiagramAxis
from clausewise.trace.diagrams import Chart, Plotted
from clausewise.trace.sketch import Point

_WIDTH, _NARROW_WIDTH, _HEIGHT = 250, 90, 160
"""Of the grid, in px."""
_LINE = FONT + 3


def svg_of_chart(chart: Chart, language: Language) -> str:
    plot = _Plot(chart, language)
    plot.frame()
    for mark in sorted(chart.marks, key=lambda mark: mark.kind == "point"):
        plot.draw(mark)
    plot.labels()
    plot.legend()
    return framed(plot.elements, plot.covered)


def _axis(declared: DiagramAxis, values: tuple[float, ...], is_tight: bool) -> Axis:
    low, high = min(0, *values), max(0, *values)
    axis = number_axis(*((low, high) if is_tight and high - low > 1e-9 else round_span(low, high)))
    return replace(axis, is_reversed=declared.is_reversed)


def _sample(mark: Plotted, at: Point) -> str:
    x, y = at
    if mark.kind == "point":
        fill = STYLES[mark.style].split('"')[1] if mark.style in ("steel", "zone", "void") else INK
        return f'<circle cx="{x:.2f}" cy="{y:.2f}" r="2.8" fill="{fill}" stroke="{INK}" stroke-width="0.6"/>'
    return f'<path d="{path((x - 7, y), (x + 7, y))}" {unfilled(STYLES[mark.style])}/>'


class _Plot:
    def __init__(self, chart: Chart, language: Language) -> None:
        self.chart, self.language = chart, language
        self.width = _NARROW_WIDTH if chart.is_narrow else _WIDTH
        xs, ys = zip(*(point for mark in chart.marks for piece in mark.pieces for point in piece), strict=True)
        x, y = _axis(chart.axes[0], xs, chart.is_narrow), _axis(chart.axes[1], ys, chart.is_narrow)
        self.grid = PlotArea(x, y, self.width, _HEIGHT, unit="")
        self.elements: list[str] = []
        self.covered: list[Point] = [(0, 0), (self.width, _HEIGHT)]

    def placed(self, point: Point) -> Point:
        return self.grid.across(point[0]), self.grid.down(point[1])

    def write(self, markup: str, width: float, at: Point, anchor: str = "middle", more: str = "") -> None:
        x, y = at
        self.elements.append(f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {more}>{markup}</text>')
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        self.covered += [(left, y - FONT), (left + width, y + 4)]

    def frame(self) -> None:
        self.elements += self.grid.elements(self.language)
        for value, text in self.grid.ticks(self.grid.x, self.language).items():
            self.covered += [(self.grid.across(value) + side * text_width(text) / 2, _HEIGHT) for side in (-1, 1)]
        widest = max(map(text_width, self.grid.ticks(self.grid.y, self.language).values()), default=0)
        left = -5 - widest * TICK_FONT / FONT
        x_axis, y_axis = self.chart.axes
        self.write(*_axis_name(x_axis), (self.width / 2, _HEIGHT + 2 * _LINE - 2))
        turned = f'transform="translate({left - 7:.1f} {_HEIGHT / 2}) rotate(-90)"'
        self.elements.append(f"<text {turned}>{_axis_name(y_axis)[0]}</text>")
        self.covered.append((left - 7 - FONT, 0))
        title = self.language(self.chart.title)
        self.write(escape(title), 1.05 * text_width(title), (0, -10), "start", 'font-weight="bold"')

    def draw(self, mark: Plotted) -> None:
        for piece in mark.pieces:
            if mark.kind == "point":
                self.elements.append(_sample(mark, self.placed(piece[0])))
            elif mark.style == "zone":
                # The area between the line and the upright axis
                corners = (0, piece[0][1]), *piece, (0, piece[-1][1])
                self.elements.append(f'<path d="{self.grid.path(corners)}Z" {STYLES["zone"]}/>')
            else:
                self.elements.append(f'<path d="{self.grid.path(piece)}" {unfilled(STYLES[mark.style])}/>')

    def labels(self) -> None:
        """One below the other, each with a leader from its mark's last point."""
        labelled = [(self.placed(mark.pieces[-1][-1]), mark) for mark in self.chart.marks if mark.symbol]
        labelled.sort(key=lambda pair: pair[0][1])
        level = -float(_LINE)
        for place, ((x, y), mark) in enumerate(labelled):
            room_for_the_rest = (len(labelled) - 1 - place) * _LINE
            level = max(min(y, _HEIGHT - room_for_the_rest), level + _LINE, 4)
            self.elements.append(faint_line((x + 3, y), (self.width + 4, y), (self.width + 10, level)))
            self.write(*caption(mark.symbol, mark.value, self.language), (self.width + 12, level + 4), "start")

    def legend(self) -> None:
        x, y = 0.0, _HEIGHT + 3.0 * _LINE
        for mark in {mark.title: mark for mark in self.chart.marks if mark.title}.values():
            text = self.language(mark.title)
            width = 0.9 * text_width(text)
            if x and x + 18 + width > self.width + 20:
                x, y = 0, y + _LINE
            self.elements.append(_sample(mark, (x + 7, y - 4)))
            self.write(escape(text), width, (x + 18, y), "start")
            x += width + 30


def _axis_name(axis: DiagramAxis) -> tuple[str, float]:
    return symbol_with(axis.symbol, f" [{axis.unit.label}]" if axis.unit.label else "")
