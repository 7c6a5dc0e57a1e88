"""A column that gives an input."""

from __future__ import annotations

from dataclasses import dataclass

from clausewise.batch.read.cells import Meaning
from clausewise.batch.read.header import Heading
from clausewise.errors import Phrase, quoted


@dataclass(frozen=True)
class Binding:
    heading: Heading
    meaning: Meaning

    def sentence(self, name: str) -> str:
        clause, column = self.meaning.clause, quoted(self.heading.title)
        if clause.sense:
            return Phrase(
                "{name} is read from {column}, where a positive value is {word}.",
                name=name,
                column=column,
                word=Phrase(clause.sense.word(-1 if self.meaning.is_reversed else 1).replace("{", "{{")),
            )
        named = {"name": name, "title": clause.title, "column": column}
        if self.meaning.is_reversed:
            return Phrase("{name} ({title}) is read from {column}, with the sign reversed.", **named)
        if self.heading.name != name:
            return Phrase("{name} ({title}) is read from {column}.", **named)
        return Phrase("{name} is read from {column}.", name=name, column=column)
