"""Faults, the errors that carry them, and sentences that can be translated."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any


class Phrase(str):
    """An English sentence that remembers its template, so that an output can translate it."""

    template: str
    params: dict[str, object]

    def __new__(cls, template: str, /, **params: object) -> Phrase:
        phrase = super().__new__(cls, template.format(**params))
        phrase.template, phrase.params = template, params
        return phrase

    def __reduce__(self) -> tuple[Any, ...]:
        return str, (str.__str__(self),)


def listed(texts: Iterable[str], separator: str = ", ") -> Phrase:
    """Texts in a row, each of which an output can translate."""
    params = {f"text{index}": text for index, text in enumerate(texts)}
    return Phrase(separator.join(f"{{{name}}}" for name in params), **params)


@dataclass(frozen=True)
class Place:
    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong: its cause, where it stands, whose it is, and a hint at the remedy."""

    cause: str
    place: Place | None = None
    name: str = ""
    hint: str = ""
    code: str = ""
    """Its kind, for code that treats one kind in its own way. The wording may change."""

    @property
    def mend(self) -> str:
        """The hint, under the name by which programs may read it from an error's `faults`."""
        return self.hint

    def __str__(self) -> str:
        head = "".join(f"{part}: " for part in (self.place, self.name) if part)
        return f"{head}{self.cause} {self.hint}".rstrip()


def by_place(faults: Iterable[Fault]) -> list[Fault]:
    """Each fault once, by file and line."""
    return sorted(dict.fromkeys(faults), key=lambda f: (f.place.file, f.place.line or 0) if f.place else ("", 0))


class ClausewiseError(Exception):
    """A refusal. `faults` lists all that was found wrong."""

    def __init__(self, *faults: Fault) -> None:
        self.faults = tuple(dict.fromkeys(faults))
        super().__init__(*self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class InputError(ClausewiseError):
    """The input cannot be read, or lies outside what the rules cover."""


class RuleError(ClausewiseError):
    """A clause or annex file is faulty."""


class Unreadable(Exception):
    """Raised by readers that do not know where their text came from; the caller places it."""

    def __init__(self, cause: str, hint: str = "", line: int | None = None, code: str = "unreadable") -> None:
        super().__init__(cause)
        self.cause, self.hint, self.line, self.code = cause, hint, line, code

    def at(self, place: Place | None, name: str = "") -> Fault:
        if place and self.line:
            place = Place(place.file, self.line)
        return Fault(self.cause, place, name, self.hint, self.code)


def suggest(word: str, known: Iterable[str], list_up_to: int = 12) -> str:
    """A hint for a mistyped word: the nearest known ones, or all of them if they are few."""
    names = list(dict.fromkeys(known))

    def plain(name: str) -> str:
        return name.casefold().replace("_", "").replace(",", "")

    def likeness(name: str) -> tuple[float, ...]:
        pairs = (plain(name), plain(word[:80])), (name, word[:80])
        return tuple(difflib.SequenceMatcher(None, *pair).ratio() for pair in pairs)

    close = difflib.get_close_matches(plain(word[:80]), set(map(plain, names)), n=5)
    if alike := {name: likeness(name) for name in names if plain(name) in close}:
        nearest = [name for name in alike if alike[name] == max(alike.values())]
        return Phrase("Did you mean {name}?", name=" / ".join(nearest))
    if 0 < len(names) <= list_up_to:
        return Phrase("Use one of: {names}.", names=", ".join(names))
    return ""


def quoted(text: object) -> str:
    """A user's text inside a message: on one line, short, and without control characters."""
    shown = "".join(c if c.isprintable() else " " for c in str(text)[:81])
    return f"'{shown[:77]}...'" if len(shown) > 80 else f"'{shown}'"
