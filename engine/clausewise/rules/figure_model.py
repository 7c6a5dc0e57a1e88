"""What the sketch and the diagrams of a check are made of."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from clausewise.reading.formula import Formula
from clausewise.reading.units import Unit


@dataclass(frozen=True)
class SketchShape:
    kind: str
    style: str
    coordinates: tuple[Formula, ...]
    """x and y of each point in turn, then the radius and the two angles where there are any."""
    when: Formula | None = None
    label: Formula | None = None
    side: str = ""
    dots: tuple[Formula, ...] = ()
    """The count and the diameter of the dots that stand in its place, if any do."""
    each: Formula | None = None
    repeat: tuple[Formula, ...] = ()
    """The name that grows, its step, and how often the shape is drawn."""

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (self.when, self.label, *self.coordinates, *self.dots, self.each, *self.repeat))


@dataclass(frozen=True)
class DiagramAxis:
    symbol: str
    unit: Unit
    is_reversed: bool


@dataclass(frozen=True)
class DiagramSweep:
    name: Formula
    ends: tuple[Formula, ...]
    settings: tuple[tuple[Formula, Formula], ...]
    """Each name with the value that it has meanwhile."""


@dataclass(frozen=True)
class DiagramMark:
    kind: str
    style: str
    coordinates: tuple[Formula, ...]
    """x and y of each point in turn."""
    when: Formula | None
    label: Formula | None
    title: str
    sweep: DiagramSweep | None


@dataclass(frozen=True)
class Diagram:
    title: str
    when: Formula | None
    axes: tuple[DiagramAxis, DiagramAxis]
    marks: tuple[DiagramMark, ...]
    is_narrow: bool = False

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, [self.when])
        for mark in self.marks:
            yield from filter(None, (mark.when, mark.label, *mark.coordinates))
            if mark.sweep:
                yield from (mark.sweep.name, *mark.sweep.ends)
                for setting in mark.sweep.settings:
                    yield from setting
