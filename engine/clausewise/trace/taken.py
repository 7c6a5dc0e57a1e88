"""A value that one part of a member takes from another."""

from __future__ import annotations

from dataclasses import dataclass

from clausewise.errors import Phrase, quoted
from clausewise.reading.references import Reference


@dataclass(frozen=True)
class TakenValue:
    source: Reference
    """Without a load, all loads of that part have this value."""
    text: str
    """As if it had been typed, with all its digits."""
    rounded: str
    failing: str = ""
    """A part that fails, and on which the value rests."""

    @property
    def origin(self) -> Phrase:
        name, part, load = self.source.name, quoted(self.source.part), self.source.load
        if load:
            return Phrase("{name} from {part} under {load}", name=name, part=part, load=quoted(load))
        return Phrase("{name} from {part}", name=name, part=part)

    @property
    def warning(self) -> str:
        if not self.failing:
            return ""
        part = quoted(self.failing)
        return Phrase("This value rests on the part {part}, which fails. Mending that part may change it.", part=part)
