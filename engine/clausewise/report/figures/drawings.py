"""The drawings of a calculation."""

from __future__ import annotations

from clausewise.report.figures.plotting import svg_of_chart
from clausewise.report.figures.sketch import svg_of
from clausewise.report.language import Language
from clausewise.trace.calculation import Calculation


def figures_of(calculation: Calculation, language: Language) -> list[str]:
    """Each as SVG: the sketch, then the diagrams."""
    sketch = svg_of(calculation.sketch, language)
    diagrams = [svg_of_chart(chart, language) for chart in calculation.diagrams]
    return [sketch, *diagrams] if sketch else diagrams
