"""Numbers in the form of a language that has decimal commas.

Only a number like 1.250 or 19,335 reads otherwise there than in a file. A draft, its address and its saved file hold
the spelling of a file. The form shows the language's own, and says so in the field `numbers`.
"""

from __future__ import annotations

import re
from collections.abc import Mapping

from clausewise.errors import Unreadable
from clausewise.page.levels import INPUT, split_key
from clausewise.reading.numbers import read_number

NUMBERS = "numbers"
_RANGE = ("from", "to")
_THREE_DIGITS = re.compile(r"[.,]([0-9]{3})")
_PADDED = re.compile(r"^([^0-9]?[1-9][0-9]{0,2},[0-9]{3})0(?![0-9.,])")


def doubtful_mark(text: str) -> str:
    """The mark of a number that may be a decimal mark or group thousands; empty if there is none."""
    try:
        number = read_number(text)
    except Unreadable:
        return ""
    return number.mark if number.could_be_thousands else ""


def as_in_a_file(fields: Mapping[str, str]) -> dict[str, str]:
    texts = {name: fields[name] for name in fields}
    if texts.pop(NUMBERS, "") != ",":
        return texts
    for name, text in texts.items():
        if (name in _RANGE or split_key(name)[1].startswith(INPUT)) and (mark := doubtful_mark(text)):
            texts[name] = _THREE_DIGITS.sub(r"\1" if mark == "." else r",\g<1>0", text, count=1)
    return texts


def with_decimal_commas(text: str, has_commas: bool) -> str:
    """`has_commas` says whether its file shows decimal commas. A number that is ambiguous there must stay refused."""
    mark = doubtful_mark(text)
    if mark == "," and not has_commas:
        return _THREE_DIGITS.sub(r",\1?", text, count=1)
    return _THREE_DIGITS.sub(r",\1", text, count=1) if mark else _PADDED.sub(r"\1", text)
