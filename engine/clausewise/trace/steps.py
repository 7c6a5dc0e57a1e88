"""One step of the record. Its numbers stand in N, mm and MPa, so that a program needs no factor to repeat it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from clausewise.plan.nodes import Node
from clausewise.reading.formula import Expr
from clausewise.reading.units import ANGLE
from clausewise.trace.derivation import Derivation, Plain
from clausewise.trace.display import Display, definition
from clausewise.trace.substitution import digits_needed
from clausewise.trace.terms import Term, number_term


@dataclass(frozen=True)
class Step:
    """One value of a calculation, with where it comes from. `value` is None if it is not applicable."""

    id: str
    title: str
    ref: str
    eq: str | None
    origin: str
    file: str
    line: int | None
    formula: str | None
    numbers: str | None
    governing: str | None
    recommended: str | None
    source: str | None
    uses: tuple[str, ...]
    value: Plain
    unit: str
    sense: str | None
    rule: str

    def to_dict(self) -> dict[str, Any]:
        return {**vars(self), "uses": list(self.uses)}


def make_step(derivation: Derivation, uses: list[Node]) -> Step:
    node, value = derivation.node, derivation.value
    label, show = node.label, Display(node.refs).term
    governing = [str(show(condition)) for condition in derivation.conditions]
    governing += [f"{show(limit)} governs" for limit in _limits(derivation)]
    is_infinite = isinstance(value, float) and not math.isfinite(value)
    return Step(
        id=node.id,
        title=node.title,
        ref=derivation.ref,
        eq=derivation.eq or None,
        origin=derivation.origin,
        file=node.clause.place.file,
        line=node.clause.place.line,
        formula=derivation.formula,
        numbers=_numbers(derivation),
        governing="; ".join(governing) or None,
        recommended="; ".join(definition(derivation.recommended)) if derivation.recommended else None,
        source=derivation.source or None,
        uses=tuple(used.id for used in uses if used not in node.loop),
        value=None if is_infinite else value,
        unit=label.unit.text,
        sense=(label.sense.word(value) or None) if label.sense and isinstance(value, float) else None,
        rule=node.fingerprint,
    )


def _limits(derivation: Derivation) -> list[Expr]:
    if derivation.kind == "search":
        return [end] if (end := derivation.end_reached) else []
    is_worked = isinstance(derivation.value, float) and derivation.kind != "verification"
    return derivation.governing(derivation.expr) if derivation.expr and is_worked else []


def _numbers(derivation: Derivation) -> str | None:
    """None where it would only repeat the formula."""
    expr, refs = derivation.expr, derivation.node.refs
    if not expr or not isinstance(derivation.value, float):
        return None
    if derivation.kind in ("search", "verification"):
        return str(Term(expr.op, tuple(_put_in(derivation, side) for side in expr.args)))
    symbols = Display(refs).term(expr)
    numbers = str(_put_in(derivation, expr)) if symbols.args else None
    return None if numbers == str(symbols) else numbers


def _put_in(derivation: Derivation, expr: Expr) -> Term:
    digits = digits_needed(derivation, expr, 5, 5e-5)

    def number(node: Node) -> Term:
        value = float(derivation.evaluation.value(node)[0])
        return number_term(value, digits, "°" if node.label.unit.dimension == ANGLE else "")

    return Display(derivation.node.refs, number).term(expr)
