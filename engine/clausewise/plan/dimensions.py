"""The kind of a formula's value: a dimension, a condition or a choice. Every branch is checked."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from clausewise.errors import Unreadable, quoted, suggest
from clausewise.reading.formula import COMPARISONS, Expr
from clausewise.reading.units import ANGLE, NUMBER, Dimension, describe, named_unit, read_unit
from clausewise.rules.model import Clause


@dataclass(frozen=True)
class Options:
    options: tuple[str, ...]
    is_literal: bool = False


# "any" is the number zero, which fits every dimension; "broken" has had its fault reported.
ValueKind = Dimension | Options | Literal["condition", "any", "broken"]


def kind_of_clause(clause: Clause) -> ValueKind:
    if clause.broken:
        return "broken"
    return Options(clause.choices) if clause.choices or clause.is_text else clause.unit.dimension


def in_words(kind: ValueKind) -> str:
    if isinstance(kind, Options) and not kind.options:
        return "a text, whose numbers are read as name.part"
    if isinstance(kind, Options):
        return f"the word {quoted(kind.options[0])}" if kind.is_literal else f"one of {', '.join(kind.options)}"
    if isinstance(kind, str):
        return "a condition" if kind == "condition" else "a number"
    return describe(kind)


def common_kind(first: ValueKind, second: ValueKind) -> ValueKind | None:
    """The kind that two values share, or None if they do not fit together."""
    for one, other in ((first, second), (second, first)):
        if isinstance(one, str) and (one == "broken" or (one == "any" and isinstance(other, Dimension))):
            return other
        if isinstance(one, Options) and isinstance(other, Options) and one.is_literal:
            if other.is_literal:
                return Options(one.options + other.options, True)
            if unknown := [option for option in one.options if option not in other.options]:
                raise Unreadable(f"{quoted(unknown[0])} is not an option.", suggest(unknown[0], other.options))
            return other
    return first if type(first) is type(second) and first == second else None


class KindFinder:
    """Raises Unreadable at a formula's first mismatch. `find` gives the clause that a name means."""

    def __init__(self, find: Callable[[str], Clause | None]) -> None:
        self.find = find

    def kind(self, expr: Expr) -> ValueKind:
        op, args = expr.op, expr.args
        if not args:
            return self.leaf(expr)
        if op in ("given", "applies", "holds"):
            clause = self.find(args[0].word)
            if op == "holds" and clause and clause.kind != "verification":
                raise Unreadable(f"holds() takes a verification, and {args[0].word} is none.")
            return "condition"
        if op in ("and", "or", "not"):
            self.conditions(args)
            return "condition"
        if op == "if":
            self.conditions(args[:1])
            return self.shared(op, [self.kind(arg) for arg in args[1:]])
        if op in COMPARISONS:
            self.shared(op, [self.kind(arg) if op in ("==", "!=") else self.number(arg) for arg in args])
            return "condition"
        return self.arithmetic(expr, [self.number(arg) for arg in args])

    def leaf(self, expr: Expr) -> ValueKind:
        match expr.op:
            case "number" | "pi":
                return "any" if expr.op == "number" and expr.number == 0 else NUMBER
            case "truth":
                return "condition"
            case "option":
                return Options((expr.word,), is_literal=True)
            case "unit":
                return read_unit(expr.word).dimension
            case "name":
                if clause := self.find(expr.word):
                    return kind_of_clause(clause)
                if unit := named_unit(expr.word):
                    return unit.dimension
        return "broken"

    def arithmetic(self, expr: Expr, kinds: list[ValueKind]) -> ValueKind:
        op = expr.op
        if op in ("+", "-", "neg", "abs", "min", "max"):
            return self.shared(op, kinds)
        if any(isinstance(kind, str) and kind == "broken" for kind in kinds):
            return "broken"
        dimensions = [kind if isinstance(kind, Dimension) else NUMBER for kind in kinds]
        if op in ("*", "/"):
            return _product(dimensions[0], dimensions[1], 1 if op == "*" else -1)
        if op == "sqrt":
            return _product(NUMBER, dimensions[0], Fraction(1, 2))
        if op == "**":
            self.expect("An exponent", dimensions[1], NUMBER)
            return _product(NUMBER, dimensions[0], _exponent(expr.args[1], dimensions[0])) if dimensions[0] else NUMBER
        self.expect(f"The argument of {op}", dimensions[0], ANGLE if op in ("sin", "cos", "tan", "cot") else NUMBER)
        return ANGLE if op in ("asin", "acos", "atan") else NUMBER

    def number(self, expr: Expr) -> ValueKind:
        kind = self.kind(expr)
        if isinstance(kind, Options) or (isinstance(kind, str) and kind == "condition"):
            raise Unreadable(f"Cannot compute with {in_words(kind)}.", "Use 'cases', or 'a if condition else b'.")
        return kind

    def conditions(self, exprs: Iterable[Expr]) -> None:
        for expr in exprs:
            if common_kind(kind := self.kind(expr), "condition") is None:
                raise Unreadable(f"Expected a condition, but found {in_words(kind)}.", "Compare it with something.")

    def shared(self, op: str, kinds: list[ValueKind]) -> ValueKind:
        shared = kinds[0]
        for kind in kinds[1:]:
            if (both := common_kind(shared, kind)) is None:
                raise Unreadable(
                    f"The units differ in '{op}': {in_words(shared)} and {in_words(kind)}.",
                    "Give each number its unit, as in 200 mm.",
                )
            shared = both
        return shared

    def expect(self, what: str, found: Dimension, wanted: Dimension) -> None:
        if found != wanted:
            hint = "Give the angle a unit, as in 45 deg." if wanted else "Divide by its unit, as in x / MPa."
            raise Unreadable(
                f"{what} must be {'an angle' if wanted else 'a pure number'}, not {describe(found)}.", hint
            )


def _product(first: Dimension, second: Dimension, power: Fraction | int) -> Dimension:
    product: Dimension = first * second**power if power else first
    return product


def _exponent(expr: Expr, base: Dimension) -> Fraction:
    match expr.op, [_exponent(arg, base) for arg in expr.args]:
        case "number", [] if abs(expr.number) <= 100:
            return Fraction(expr.number).limit_denominator(10_000)
        case "neg", [value]:
            return -value
        case "/", [above, below] if below:
            return above / below
    raise Unreadable(
        f"A value in {describe(base)} can only be raised to a plain number or fraction.",
        "Divide it by its unit first, as in (x / MPa) ** n.",
    )
