"""Texts, numbers and dates in the reader's language. A text is looked up by its English wording."""

from __future__ import annotations

import datetime
import os
import re
from functools import lru_cache
from pathlib import Path

import yaml

from clausewise.errors import Fault, InputError, Phrase, Place, RuleError, quoted, suggest
from clausewise.shipped import CLAUSES

_CATALOGUES = CLAUSES / "translations"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_NAME = re.compile(r"[a-z][\w.]*")
_FIGURES = ("values", "low", "high")
"""The parameters of phrases that hold computed figures."""


def languages() -> list[str]:
    return ["en", *sorted(folder.name for folder in _CATALOGUES.iterdir() if folder.is_dir())]


class Language:
    """Call it with a text or a Phrase. A text that has no translation stays as it is."""

    def __init__(self, code: str) -> None:
        self.code = code.strip().lower()
        if self.code not in languages():
            cause = Phrase("There is no language {name}.", name=quoted(code))
            raise InputError(Fault(cause, name="lang", hint=suggest(self.code, languages())))
        self.texts: dict[str, str] = {}
        for path in sorted((_CATALOGUES / self.code).rglob("*.yaml")):
            self.texts |= _catalogue(path, path.stat().st_mtime_ns)
        self.decimal_mark = self.texts.get("_decimal_mark", ".")

    def __call__(self, text: str) -> str:
        if not isinstance(text, Phrase):
            return self.wording(text)
        return self.wording(text.template).format(**{key: self._param(key, v) for key, v in text.params.items()})

    def wording(self, english: str) -> str:
        return self.texts.get(" ".join(english.split()), english)

    def number(self, digits: str) -> str:
        """Figures that are written with decimal points, with this language's mark."""
        return _DECIMAL_POINT.sub(self.decimal_mark, digits)

    def date(self, day: datetime.date) -> str:
        pattern = self.texts.get("_date", "{year}-{month}-{day}")
        return pattern.format(year=f"{day.year:04}", month=f"{day.month:02}", day=f"{day.day:02}")

    def _param(self, key: str, value: object) -> object:
        if not isinstance(value, str):
            return value
        if key in _FIGURES and not isinstance(value, Phrase):
            return re.sub(r"(?<=\()\w+(?=\))", lambda word: self.wording(word[0]), self.number(value))
        # A name has to be typed as it is, even where it is a word too.
        return value if _NAME.fullmatch(value) and not isinstance(value, Phrase) else self(value)


@lru_cache(maxsize=256)
def _catalogue(path: Path, _changed: int) -> dict[str, str]:
    try:
        texts = yaml.load(path.read_bytes(), _LOADER) or {}
        return {" ".join(english.split()): text.strip() for english, text in texts.items()}
    except (yaml.YAMLError, AttributeError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = Phrase("A catalogue must be YAML that maps each English text to its translation.")
        raise RuleError(Fault(cause, Place(str(path), mark.line + 1 if mark else None))) from None


def read_date(text: str | None) -> datetime.date:
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if text is None and not epoch:
        return datetime.date.today()
    try:
        if text is None:
            return (datetime.datetime(1970, 1, 1) + datetime.timedelta(seconds=int(epoch or 0))).date()
        return datetime.datetime.strptime(text.strip(), "%Y-%m-%d").date()
    except (ValueError, OverflowError):
        cause = Phrase("{text} is not a date.", text=quoted(epoch if text is None else text))
        if text is None:
            raise InputError(Fault(cause, name="SOURCE_DATE_EPOCH", hint=Phrase("Give seconds since 1970."))) from None
        raise InputError(Fault(cause, name="date", hint=Phrase("Write it as YYYY-MM-DD."))) from None
