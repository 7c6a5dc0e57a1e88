"""Numbers as engineers write them, with either decimal mark and any grouping."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from clausewise.errors import Phrase, Unreadable, quoted

MINUS_SIGNS = "-\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe58\ufe63\uff0d"
GROUP_MARKS = " \u00a0\u2007\u2009\u202f'\u2019\u2018\u02bc\u00b4`"
MAX_LENGTH = 200

_PLAIN = str.maketrans(
    dict.fromkeys(MINUS_SIGNS, "-")
    | dict.fromkeys(GROUP_MARKS[:5] + "\t", " ")
    | dict.fromkeys(GROUP_MARKS[5:], "'")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff")
)
# The 1 of a unit such as 1/m is no group of digits.
_LEADING = re.compile(r"([+-]?) *([.,]?[0-9](?:[0-9.,]|[ '](?!1 ?/)(?=[0-9]))*)(?:[eE]([+-]?[0-9]+))?(.*)", re.DOTALL)
_UNGROUPED = re.compile(r"(?P<whole>[0-9]*)(?:(?P<mark>[.,])(?P<part>[0-9]*))?")
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<group>[ '.,])[0-9]{3}(?:(?P=group)[0-9]{3})*)"
    r"(?:(?!(?P=group))(?P<mark>[.,])(?P<part>[0-9]*))?"
)
_COULD_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


@dataclass(frozen=True)
class Number:
    """A number read with its only mark taken as the decimal mark, and the text after it."""

    value: Fraction
    sign: str
    rest: str
    mark: str
    """The decimal mark that the text shows, or implies by grouping with the other one."""
    could_be_thousands: bool


def read_number(text: str) -> Number:
    plain = text.translate(_PLAIN).strip()
    leading = _LEADING.fullmatch(plain) if len(plain) <= MAX_LENGTH else None
    if not leading:
        if re.match(r"[+-]?\.?(nan|inf|∞)", plain, re.IGNORECASE):
            raise Unreadable(Phrase("{text} is not a finite number.", text=quoted(text)))
        raise Unreadable(Phrase("{text} does not start with a number.", text=quoted(text)))
    sign, digits, exponent, rest = leading.groups("")
    parts = _UNGROUPED.fullmatch(digits) or _GROUPED.fullmatch(digits)
    if not parts:
        raise Unreadable(
            Phrase("The digits of {text} are not grouped in threes.", text=quoted(text)),
            Phrase("Write one number, with one decimal mark."),
        )
    if len(exponent) > 5 or abs(int(exponent or 0)) > 60:
        raise Unreadable(Phrase("{text} is not a finite number of a usable size.", text=quoted(text)))
    whole, part = re.sub("[^0-9]", "", parts["whole"]), parts["part"] or ""
    value = Fraction(int(sign + whole + part)) * Fraction(10) ** (int(exponent or 0) - len(part))
    mark = parts["mark"] or {".": ",", ",": "."}.get(parts.groupdict().get("group") or "", "")
    is_scientific = bool(exponent) and mark == "."
    return Number(value, sign, rest.strip(), mark, bool(_COULD_BE_THOUSANDS.fullmatch(digits)) and not is_scientific)


def without_doubt(digits: str) -> str:
    """A number that we write ourselves. A fourth decimal keeps its point from looking like a thousands mark."""
    return digits + "0" * bool(_COULD_BE_THOUSANDS.fullmatch(digits.lstrip("+-")))


def shows_decimal_commas(texts: Iterable[object]) -> bool:
    """Whether some number has a comma that can only be a decimal mark, and none groups with commas."""
    found = False
    for text in texts:
        if isinstance(text, str) and "," in text:
            try:
                number = read_number(text)
            except Unreadable:
                continue
            if number.mark == ".":
                return False
            found |= number.mark == "," and not number.could_be_thousands
    return found
