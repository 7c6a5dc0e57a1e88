"""The one reader of quantities, for files, `--set`, the API, tables and the page."""

from __future__ import annotations

import math
import numbers
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Any

import numpy as np
import pint
from pint.util import UnitsContainer

from clausewise.errors import Phrase, Unreadable, quoted, suggest
from clausewise.reading.numbers import MINUS_SIGNS, Number, read_number
from clausewise.reading.units import ANGLE, NUMBER, Unit, read_unit

_SEPARATORS = str.maketrans(dict.fromkeys("_" + MINUS_SIGNS))


@dataclass(frozen=True)
class Sense:
    """The words for a value's two signs. Outputs use the first of each."""

    positive: tuple[str, ...]
    negative: tuple[str, ...]

    def word(self, value: float) -> str:
        return "" if value == 0 else (self.positive if value > 0 else self.negative)[0]


@dataclass(frozen=True)
class Reading:
    value: float
    """In the coherent system."""
    warning: str = ""


def read_quantity(given: object, unit: Unit, sense: Sense | None = None, commas: bool = False) -> Reading:
    """Read text, a number or a pint Quantity as a value of the kind of `unit`.

    `commas` says that the text's file shows decimal commas elsewhere.
    """
    if isinstance(given, str):
        return _read_text(given, unit, sense, commas)
    magnitude, scale = split_quantity(given, unit)
    if isinstance(magnitude, np.ndarray) and magnitude.ndim == 0:
        magnitude = magnitude.item()
    if isinstance(magnitude, bool) or not isinstance(magnitude, numbers.Real | Decimal):
        raise Unreadable(Phrase("{text} is not a single number.", text=quoted(given)))
    try:
        value = float(magnitude) * scale
    except OverflowError:
        value = math.inf
    if not math.isfinite(value):
        raise Unreadable(Phrase("{text} is not a finite number.", text=quoted(value)))
    return Reading(value)


def split_quantity(given: Any, unit: Unit) -> tuple[Any, float]:
    """The magnitude of a Quantity of any registry (or a bare number), and its coherent scale."""
    if not isinstance(given, pint.Quantity):
        if unit.factors and isinstance(given, numbers.Real | Decimal | np.ndarray):
            raise _missing_unit(unit)
        return given, 1.0
    quantity: Any = type(given)
    return given.magnitude, _coherent_scale(quantity, tuple(given.unit_items()), unit)


@lru_cache(maxsize=256)
def _coherent_scale(quantity: Any, factors: tuple[tuple[str, Any], ...], unit: Unit) -> float:
    """`quantity` is the class of one registry."""
    one = quantity(1.0, UnitsContainer(dict(factors)))
    # pint counts an angle as a pure number; we do not.
    is_angle = "radian" in dict(one.to_root_units().unit_items())
    if not one.is_compatible_with(unit.coherent.text) or is_angle != (unit.dimension == ANGLE):
        raise _wrong_unit(f"{one.units:~}", unit)
    if unit.factors and not dict(one.unit_items()):
        raise _missing_unit(unit)
    return float(f"{one.m_as(unit.coherent.text):.15g}")


def require_kind(written: Unit, unit: Unit) -> None:
    """Refuse a written unit that is missing, or of another kind than `unit`."""
    if not written.factors and unit.factors:
        raise _missing_unit(unit)
    if written.dimension != unit.dimension or written.is_per_length != unit.is_per_length:
        raise _wrong_unit(written.plain, unit)


def _read_text(text: str, unit: Unit, sense: Sense | None, commas: bool) -> Reading:
    if not text.strip():
        raise Unreadable(Phrase("The value is missing."), Phrase("Give one, or remove the line."))
    number = read_number(text)
    unit_text, sign = _split_sense(number, sense, text)
    written = read_unit(unit_text)
    if unit_text and not written.factors:
        raise Unreadable(Phrase("{text} is not a unit.", text=quoted(unit_text)))
    require_kind(written, unit)
    warning = ""
    if number.could_be_thousands:
        both = {
            "text": quoted(text),
            "small": f"{float(number.value):g}",
            "large": f"{float(number.value * 1000):g}",
        }
        if number.mark == "," and not commas:
            raise Unreadable(
                Phrase("{text} is ambiguous: the comma may be a decimal mark or group thousands.", **both),
                Phrase("Write {small} or {large}.", **both),
            )
        if number.mark == "." and commas:
            warning = Phrase("{text} is read as {small}, not {large}, though other values have decimal commas.", **both)
    value = abs(number.value) * sign if sign else number.value
    return Reading(float(value * written.scale), warning)


def _split_sense(number: Number, sense: Sense | None, text: str) -> tuple[str, int]:
    """The unit's text, and the sign that a word after it asks for (0 without one)."""
    unit_text, _, word = number.rest.rpartition(" ")
    if sense:
        for sign, words in ((1, sense.positive), (-1, sense.negative)):
            if word.strip("()").casefold() in map(str.casefold, words):
                if number.sign and number.value and (number.sign == "+") != (sign > 0):
                    raise Unreadable(
                        Phrase("The sign and the word in {text} disagree.", text=quoted(text)),
                        Phrase("Positive means {word} here. Leave out the sign.", word=sense.positive[0]),
                    )
                return unit_text, sign
    return number.rest, 0


def _missing_unit(unit: Unit) -> Unreadable:
    hint = Phrase("Add one, such as {unit}.", unit=unit.plain)
    return Unreadable(Phrase("The unit is missing."), hint, code="missing unit")


def _wrong_unit(written: str, unit: Unit) -> Unreadable:
    cause = Phrase("{written} is the wrong kind of unit.", written=quoted(written))
    if unit.dimension == NUMBER and not unit.factors:
        return Unreadable(cause, Phrase("Give a pure number."))
    return Unreadable(cause, Phrase("Use a unit such as {unit}.", unit=unit.plain))


def read_choice(given: object, options: tuple[str, ...]) -> int:
    """The index of an option, whatever its case, spaces and dashes."""
    folded = fold(str(given))
    for index, option in enumerate(options):
        if fold(option) == folded:
            return index
    cause = Phrase("{text} is not one of the options.", text=quoted(given))
    if len(options) <= 6:
        raise Unreadable(cause, Phrase("Use one of: {names}.", names=", ".join(options)))
    raise Unreadable(cause, suggest(str(given), options, 40))


def fold(name: str) -> str:
    """A name of an annex, check or option, as it is compared."""
    return "".join(name.casefold().translate(_SEPARATORS).split())
