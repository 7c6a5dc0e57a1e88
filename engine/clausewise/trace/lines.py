"""A step as people read it: symbols, numbers in their own units, the result, and the reason for the case."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from clausewise.errors import Phrase
from clausewise.plan.dimensions import KindFinder
from clausewise.plan.nodes import Node
from clausewise.reading.formula import COMPARISONS, Expr
from clausewise.reading.units import Dimension, Unit, coherent_unit
from clausewise.trace.derivation import Derivation
from clausewise.trace.display import OPPOSITE, Display, alternatives, symbol_term
from clausewise.trace.substitution import TYPED_DIGITS, is_short, substitute
from clausewise.trace.terms import Term, digits_of, number_term, value_term

NOT_APPLICABLE = Phrase("not applicable")
NO_SOLUTION = Phrase("no solution")


@dataclass(frozen=True)
class Reason:
    """A condition, and if it compares numbers, the same with their values."""

    symbols: Term
    values: Term | None = None


@dataclass(frozen=True)
class Worked:
    """A formula, and the same with numbers. The bare digits times `factor` give the result."""

    symbols: Term
    numbers: Term | None = None
    factor: Term | None = None


@dataclass(eq=False)
class Line:
    derivation: Derivation
    result: Term | None
    """None if there is no value."""
    worked: Worked | None = None
    """For a search or a verification, `symbols` is the comparison."""
    sides: list[tuple[Worked, Term]] = field(default_factory=list)
    """Of that comparison, each with its value."""
    ends: list[Term] = field(default_factory=list)
    reasons: list[Reason] = field(default_factory=list)
    limits: list[Term] = field(default_factory=list)
    """The argument that governed in each min and max, or the end at which a search stopped."""
    implied_units: list[str] = field(default_factory=list)
    shortfall: Term | None = None
    also: list[Node] = field(default_factory=list)
    """The results that only pass this value on."""
    inside: list[Line] = field(default_factory=list)
    """Of a search, the steps of its loop that have no line of their own."""
    folded: list[Node] = field(default_factory=list)
    """The steps that were left out on the way to this one."""
    is_repeated: bool = False
    """Whether an earlier step has shown its formula in symbols."""

    @property
    def node(self) -> Node:
        return self.derivation.node

    @property
    def kind(self) -> str:
        return self.derivation.kind

    @property
    def title(self) -> str:
        return (self.also[0] if self.also else self.node).title

    @property
    def named(self) -> list[Node]:
        """Each name that the value goes by, once."""
        return list({node.shown_name: node for node in (*self.also, self.node)}.values())

    @property
    def absence(self) -> str:
        return NO_SOLUTION if self.derivation.is_withheld else NOT_APPLICABLE

    @property
    def sense(self) -> str:
        sense, value = self.node.label.sense, self.derivation.value
        return sense.word(value) if sense and isinstance(value, float) else ""

    @property
    def conclusion(self) -> str:
        """A decision's outcome in the clause's words, if it has any."""
        return dict(self.node.label.says or self.node.clause.says).get(str(self.derivation.value), "")

    @property
    def is_constant(self) -> bool:
        return self.kind not in ("search", "verification") and not (self.worked and self.worked.symbols.has_names)

    @property
    def utilisation(self) -> float:
        assert isinstance(self.derivation.value, float)
        return self.derivation.value

    @property
    def comparison(self) -> Term:
        """A verification's two values, with the sign that is true of them."""
        assert self.worked
        sign = self.worked.symbols.op
        return Term(sign if self.utilisation <= 1 else OPPOSITE[sign], tuple(value for _, value in self.sides))

    def at_solution(self) -> list[tuple[Term | None, Worked, Term]]:
        """What a checker needs to test a search: the values of its loop, then its two sides worked out.

        Each is a name if it has one beside its formula, the formula, and the value.
        """
        if self.limits and not self.inside:
            return []
        inside = {member.node.id: member for member in self.inside}
        sides: list[tuple[Term | None, Worked, Term]] = []
        for side, value in self.sides:
            if (member := inside.pop(side.symbols.step, None)) and member.worked:
                sides.append((side.symbols, member.worked, value))
            elif side.symbols.has_names:
                sides.append((None, side, value))
        values = [(None, Worked(symbol_term(m.node)), m.result) for m in inside.values() if m.result]
        return [*values, *sides]

    @property
    def recommended(self) -> tuple[tuple[Term, Term | None], ...]:
        """What stood before an annex changed it. Of a table, the row that this case would take."""
        before = self.derivation.recommended
        found = alternatives(before, self.node.refs) if before else ()
        true = [Display(self.node.refs).term(condition) for condition in self.derivation.conditions]
        found = tuple((value, None) for value, when in found if when in true) or found
        return () if [str(value) for value, _ in found] == [str(self.result)] else found


def make_line(derivation: Derivation, expr: Expr | None, conditions: list[Expr], refs: Mapping[str, Node]) -> Line:
    """`expr`, `conditions` and `refs` are the derivation's own, or their shorter forms."""
    node, value = derivation.node, derivation.value
    is_exact = derivation.is_typed and isinstance(value, float) and is_short(value)
    line = Line(derivation, value_term(node, value, TYPED_DIGITS if is_exact else 4))
    maker = _Maker(derivation, refs)
    line.reasons = [maker.reason(condition) for condition in conditions]
    line.ends = [maker.display.term(end) for end in derivation.ends]
    if expr and derivation.kind in ("search", "verification") and expr.op in COMPARISONS:
        maker.compare(line, expr)
    elif expr and isinstance(value, float):
        line.worked = maker.worked(expr, node.label.unit)
        line.limits = [maker.display.term(limit) for limit in derivation.governing(expr)]
    elif expr:
        line.worked = Worked(maker.display.term(expr))
    line.implied_units = list(maker.display.implied)
    return line


class _Maker:
    def __init__(self, derivation: Derivation, refs: Mapping[str, Node]) -> None:
        self.derivation, self.refs, self.display = derivation, refs, Display(refs)

    def worked(self, expr: Expr, unit: Unit) -> Worked:
        symbols = self.display.term(expr)
        if not symbols.args or not symbols.has_names:
            return Worked(symbols)
        found = substitute(self.derivation, expr, self.refs, unit)
        return Worked(symbols, found.term, found.factor_to(unit))

    def reason(self, condition: Expr) -> Reason:
        symbols = self.display.term(condition)
        has_options = any(node.label.choices for node in self.derivation.nodes_in(condition))
        if condition.op not in COMPARISONS or condition.op == "==" or has_options:
            return Reason(symbols)
        values = self.values(condition, must_differ=condition.op in ("<", ">", "!="))
        return Reason(symbols, Term(condition.op, values) if values else None)

    def compare(self, line: Line, comparison: Expr) -> None:
        derivation, unit = self.derivation, self.unit_of(comparison)
        fails = derivation.kind == "verification" and isinstance(derivation.value, float) and derivation.value > 1
        line.worked = Worked(self.display.term(comparison))
        if values := self.values(comparison, must_differ=fails):
            line.sides = [(self.worked(side, unit), value) for side, value in zip(comparison.args, values, strict=True)]
        if fails and derivation.node.label.shows_shortfall:
            left, right = map(derivation.value_of, comparison.args)
            line.shortfall = number_term(unit.express(abs(left - right)), 3, unit.label)
        if derivation.kind == "search" and (end := derivation.end_reached):
            line.limits = [self.display.term(end)]

    def values(self, comparison: Expr, must_differ: bool) -> tuple[Term, ...]:
        """With digits enough to tell the two apart."""
        unit = self.unit_of(comparison)
        values = [unit.express(self.derivation.value_of(side)) for side in comparison.args]
        if any(map(math.isnan, values)):
            return ()
        digits = next((n for n in range(4, 17) if not must_differ or len({digits_of(v, n) for v in values}) > 1), 4)
        return tuple(number_term(value, digits, unit.label) for value in values)

    def unit_of(self, comparison: Expr) -> Unit:
        """That of the first value of the sides' kind."""
        finder = KindFinder(lambda name: self.refs[name].label if name in self.refs else None)
        kinds = [kind for side in comparison.args if isinstance(kind := finder.kind(side), Dimension)]
        if not kinds:
            return Unit()
        whole_sides = [side for side in comparison.args if side.op == "name"]
        units = [node.label.unit for node in self.derivation.nodes_in(*whole_sides, comparison)]
        return next((unit for unit in units if unit.dimension == kinds[0]), coherent_unit(kinds[0]))
