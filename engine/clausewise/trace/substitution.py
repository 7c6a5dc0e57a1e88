"""Puts numbers into a formula, each in the unit in which it was shown.

`M / z` becomes `697.5 kNm / 657 mm`. Typed without the units, that gives the result in kN but for a power of ten,
which is stated beside it. Terms that are added need one scale, so `M - N * e` becomes `120 kNm - 400 kN * 0.35 m`.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausewise.plan.nodes import Node
from clausewise.reading.formula import Expr
from clausewise.reading.units import PURE, Unit
from clausewise.trace.derivation import Derivation
from clausewise.trace.display import Display, unit_in
from clausewise.trace.terms import Term, digits_of, number_term
from clausewise.values.evaluation import Evaluation

TYPED_DIGITS = 10
_ALIKE = ("+", "-", "neg", "abs", "min", "max")
_FAMILIES = (("mm", "cm", "m"), ("N", "kN", "MN"))
_READABLE = (0.001, 1e5)


def is_short(value: float) -> bool:
    """Whether it looks typed, and so is shown with all its digits. A value from a table or from bars may not."""
    return digits_of(value, TYPED_DIGITS) == digits_of(value, 7)


def digits_needed(derivation: Derivation, expr: Expr, least: int, tolerance: float) -> int:
    """The fewest digits to which the values can be rounded, so that a calculator still gives the result."""
    evaluation, result = derivation.evaluation, derivation.value_of(expr)
    exact = {node: float(evaluation.value(node)[0]) for node in derivation.nodes_in(expr)}

    def gives_result(digits: int, nodes: Iterable[Node]) -> bool:
        values = {**exact, **{node: float(f"{exact[node]:.{digits}g}") for node in nodes}}
        known: Any = {node: (np.float64(value), None) for node, value in values.items()}
        again = derivation.value_of(expr, Evaluation(evaluation.program, evaluation.given, known))
        return abs(again - result) <= tolerance * abs(result)

    # A given value is shown as it was typed, so its rounding cannot make up for that of another.
    computed = exact.keys() - evaluation.given.keys()
    for digits in range(least, 17):
        if gives_result(digits, exact) and (len(computed) == len(exact) or gives_result(digits, computed)):
            return digits
    return 17


@dataclass(frozen=True)
class Substituted:
    term: Term
    scale: float
    """What the bare digits must be multiplied by to give the value in the coherent system."""

    def factor_to(self, unit: Unit) -> Term | None:
        """What takes the bare digits to a result in this unit, unless that is 1."""
        factor = self.scale / float(unit.scale)
        power = round(math.log10(factor))
        if not math.isclose(factor, 10.0**power):
            return number_term(factor, 6)
        if power == 1:
            return number_term(10)
        return Term("**", (number_term(10), number_term(power))) if power else None


def substitute(derivation: Derivation, expr: Expr, refs: Mapping[str, Node], unit: Unit) -> Substituted:
    """`refs` says which node each name is shown as, and `unit` is that of the result."""
    substitution = _Substitution(derivation, refs, digits_needed(derivation, expr, 4, 4e-4))
    return substitution.natural(expr, float(unit.scale))


class _Substitution:
    def __init__(self, derivation: Derivation, refs: Mapping[str, Node], digits: int) -> None:
        self.evaluation, self.refs, self.digits = derivation.evaluation, refs, digits
        self.value_of = derivation.value_of
        self._natural: dict[tuple[int, float], Substituted] = {}

    def natural(self, expr: Expr, preferred: float = 1.0) -> Substituted:
        """With each number in its own unit, as far as sums allow."""
        if (key := (id(expr), preferred)) not in self._natural:
            self._natural[key] = self._worked_out(expr, preferred)
        return self._natural[key]

    def _worked_out(self, expr: Expr, preferred: float) -> Substituted:
        op, args = expr.op, expr.args
        if unit := self._own_unit(expr):
            return Substituted(self._number(expr, unit), float(unit.scale))
        if op in ("*", "/") and (unit := unit_in(args[1], self.refs)):
            return self._empirical(op, args[0], unit)
        if op in ("*", "/"):
            left, right = map(self.natural, args)
            scale = left.scale * right.scale if op == "*" else left.scale / right.scale
            return Substituted(Term(op, (left.term, right.term)), scale)
        if op in _ALIKE:
            scales = [self.natural(arg, preferred).scale for arg in args if not _is_zero(arg)]
            for scale in sorted(scales, key=lambda scale: not math.isclose(scale, preferred)):
                if term := self.at(expr, scale):
                    return Substituted(term, scale)
        if op in ("sqrt", "**") and (power := self._root_or_power(expr)):
            return power
        return Substituted(self.coherent(expr), 1.0)

    def at(self, expr: Expr, scale: float) -> Term | None:
        """With the bare digits at this scale, if changing the prefix of a unit gets them there."""
        op, args = expr.op, expr.args
        if _is_zero(expr):
            return number_term(0)
        if op in _ALIKE:
            terms = [term for arg in args if (term := self.at(arg, scale))]
            return Term(op, tuple(terms)) if len(terms) == len(args) else None
        if math.isclose((own := self.natural(expr)).scale, scale):
            return own.term
        if unit := self._own_unit(expr):
            size = abs(self.value_of(expr)) / scale
            fitting = (other for other in _relatives(unit) if math.isclose(other.scale, scale))
            other = next(fitting, None) if size == 0 or _READABLE[0] <= size < _READABLE[1] else None
            return self._number(expr, other) if other else None
        if op not in ("*", "/") or unit_in(args[1], self.refs):
            return None
        left, right = map(self.natural, args)
        change = scale / own.scale
        if changed := self.at(args[1], right.scale * change if op == "*" else right.scale / change):
            return Term(op, (left.term, changed))
        changed = self.at(args[0], left.scale * change)
        return Term(op, (changed, right.term)) if changed else None

    def coherent(self, expr: Expr) -> Term:
        op, args = expr.op, expr.args
        if unit := self._own_unit(expr):
            return self._number(expr, unit.coherent)
        if not args or unit_in(expr, self.refs):
            return Display(self.refs, lambda node: Term("option", text=node.shown_name)).term(expr)
        if op in ("*", "/") and (unit := unit_in(args[1], self.refs)):
            operand = self.coherent(args[0]).without_units() if op == "/" else self.coherent(args[0])
            return operand if unit.scale == 1 else Term(op, (operand, number_term(float(unit.scale), 15)))
        return Term(op, tuple(self.at(arg, 1.0) or self.coherent(arg) for arg in args))

    def _empirical(self, op: str, operand: Expr, unit: Unit) -> Substituted:
        """`x / MPa` is the bare number of x in MPa, and `(...) * MPa` says what a bare number means."""
        scale = float(unit.scale)
        if op == "*":
            inner = self.natural(operand)
            return Substituted(inner.term, inner.scale * scale)
        if term := self.at(operand, scale):
            return Substituted(term.without_units(), 1.0)
        inner = self.natural(operand)
        return Substituted(inner.term.without_units(), inner.scale / scale)

    def _root_or_power(self, expr: Expr) -> Substituted | None:
        base, exponents = self.natural(expr.args[0]), expr.args[1:]
        scale = base.scale ** (self.value_of(exponents[0]) if exponents else 0.5)
        if not scale > 0 or not math.isclose(scale, 10.0 ** round(math.log10(scale))):
            return None
        raised = [self.at(exponent, 1.0) or self.coherent(exponent) for exponent in exponents]
        return Substituted(Term(expr.op, (base.term, *raised)), scale)

    def _own_unit(self, expr: Expr) -> Unit | None:
        """For a name or a number with its unit."""
        if expr.op == "name" and expr.word in self.refs:
            return self.refs[expr.word].label.unit
        return unit_in(expr.args[1], self.refs) if expr.op == "*" and expr.args[0].op == "number" else None

    def _number(self, expr: Expr, unit: Unit) -> Term:
        node = self.refs.get(expr.word) if expr.op == "name" else None
        value = unit.express(self.value_of(expr))
        is_exact = not node or (node in self.evaluation.given and is_short(value))
        return number_term(value, TYPED_DIGITS if is_exact else self.digits, unit.label, node.id if node else "")


def _is_zero(expr: Expr) -> bool:
    return expr.op == "number" and expr.number == 0


def _relatives(unit: Unit) -> list[Unit]:
    if not unit.dimension:
        return [PURE]
    (symbol, power), *others = unit.factors
    family = next((family for family in _FAMILIES if symbol in family and not others), ())
    return [*(Unit(((member, power),)) for member in family), unit.coherent]
