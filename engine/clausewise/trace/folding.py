"""Finds the steps that a hand calculation would not write, and rewrites the formulas of the others without them.

With `e` left at its default of zero and `L_2` at its default `L`, the step `M = F * (L_2 + e)` becomes `M = F * L`.
An *absent* step is zero only because such an input is. A step that only passes a value on has a *source*.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from clausewise.plan.nodes import Node
from clausewise.reading.formula import COMPARISONS, Expr
from clausewise.rules.model import Cases
from clausewise.trace.derivation import Derivation
from clausewise.trace.display import unit_in

_NOTHING = Expr("number", number=0.0, word="absent")
_ZERO = Expr("number", number=0.0)
_NO_FACTOR = Expr("number", number=1.0, word="absent")
_ANGLE_FUNCTIONS = ("sin", "cos", "tan", "cot")


@dataclass
class Folded:
    """A derivation as the short trace has it."""

    expr: Expr | None
    conditions: list[Expr] = field(default_factory=list)
    source: Node | None = None
    is_absent: bool = False
    has_lost_terms: bool = False


class Folding:
    def __init__(self, derivations: Mapping[Node, Derivation]) -> None:
        self.derivations = derivations
        self._folded: dict[Node, Folded] = {}
        self._first: dict[object, Node] = {}
        self._is_joined = any(node.include for node in derivations)
        for node in derivations:
            self.of(node)  # in order, so that a long chain of steps does not recurse

    def of(self, node: Node) -> Folded:
        if node not in self._folded:
            # A search is met again inside its own loop, where it is simply a value.
            self._folded[node] = Folded(None)
            if node in self.derivations:
                self._folded[node] = folded = _Folder(self, self.derivations[node]).fold()
                if self._is_joined and not folded.source and not folded.is_absent:
                    folded.source = self._earlier_twin(self.derivations[node], folded)
        return self._folded[node]

    def _earlier_twin(self, derivation: Derivation, folded: Folded) -> Node | None:
        """Two included checks may both work out the same value from the same steps."""
        node = derivation.node
        if derivation.kind in ("search", "verification"):
            return None
        sources = tuple(map(self.source, derivation.nodes_in(folded.expr))) if folded.expr else ()
        first = self._first.setdefault((node.label.id, derivation.value, folded.expr, sources), node)
        return first if first.include != node.include else None

    def source(self, node: Node) -> Node:
        return self.of(node).source or node

    def refs(self, node: Node) -> dict[str, Node]:
        """What each name in the node's formulas is shown as."""
        return {name: self.source(ref) for name, ref in node.refs.items()}


class _Folder:
    def __init__(self, folding: Folding, derivation: Derivation) -> None:
        self.folding, self.derivation, self.node = folding, derivation, derivation.node
        self.has_lost_terms = False

    def fold(self) -> Folded:
        derivation, node = self.derivation, self.node
        if derivation.value == 0 and self.is_zero_by_default():
            return Folded(None, is_absent=True)
        if derivation.value is None:
            return Folded(None, derivation.conditions)
        expr = self.simplified(derivation.expr) if derivation.expr else None
        has_lost_terms = self.has_lost_terms
        conditions = [kept for condition in derivation.conditions if (kept := self.condition(condition))]
        conditions = conditions if self.has_alternatives() and not self.only_selects(expr) else []
        folded = Folded(expr, conditions, has_lost_terms=has_lost_terms)
        if expr and derivation.kind in ("formula", "default"):
            is_chosen_zero = derivation.value == 0 and not derivation.nodes_in(expr) and self.has_lost_terms
            folded.is_absent = expr is _NOTHING or (is_chosen_zero and not conditions)
            if expr.op == "name" and expr.word in node.refs and not conditions and not derivation.eq:
                folded.source = self.folding.source(node.refs[expr.word])
        return folded

    def only_selects(self, expr: Expr | None) -> bool:
        """Which value a part is handed shows in its symbol."""
        return self.node.is_binding and bool(self.node.include) and bool(expr and expr.op == "name")

    def has_alternatives(self) -> bool:
        """A case needs no reason where all others are refusals."""
        body = self.node.clause.body
        cases = body.cases if isinstance(body, Cases) else ()
        return len(cases) < 2 or sum(case.formula is not None for case in cases) > 1

    def is_zero_by_default(self) -> bool:
        node, expr = self.node, self.derivation.expr
        is_default = self.derivation.kind == "default" or node.is_bound
        return bool(is_default and expr and not self.derivation.nodes_in(expr))

    def condition(self, condition: Expr) -> Expr | None:
        """Only a comparison of numbers is a reason that a checker can follow; options stand among the inputs."""
        named = self.derivation.nodes_in(condition)
        if condition.op not in COMPARISONS or any(node.label.choices for node in named):
            return None
        left, right = map(self.simplified, condition.args)
        sides = [self.derivation.nodes_in(side) for side in (left, right)]
        is_itself = left.op == right.op == "name" and len({self.folding.source(n) for side in sides for n in side}) == 1
        return Expr(condition.op, (left, right)) if any(sides) and not is_itself else None

    def simplified(self, expr: Expr) -> Expr:
        op, derivation = expr.op, self.derivation
        if op == "name" and (node := self.node.refs.get(expr.word)):
            return self.name(expr, node)
        if not expr.args or unit_in(expr, self.node.refs):
            return expr
        if op in _ANGLE_FUNCTIONS and self.is_default(expr.args[0]) and (value := derivation.value_of(expr)) in (0, 1):
            return _NO_FACTOR if value else _NOTHING
        args = tuple(map(self.simplified, expr.args))
        if op in ("+", "-") and _ZERO in args:
            args = tuple(_NOTHING if arg == _ZERO else arg for arg in args) if args[0] != args[1] else args
        if op == "abs" and derivation.value_of(expr.args[0]) >= 0:
            return args[0]
        if _NOTHING in args and op in ("min", "max") and derivation.value_of(expr) == 0:
            return _NOTHING
        return _without_neutrals(Expr(op, args))

    def name(self, expr: Expr, node: Node) -> Expr:
        folded = self.folding.of(self.folding.source(node))
        if folded.is_absent:
            self.has_lost_terms = True
            return _NOTHING
        is_bound_number = node.is_binding and folded.expr and folded.expr.op == "number"
        return folded.expr if is_bound_number and folded.expr else expr

    def is_default(self, expr: Expr) -> bool:
        node = self.node.refs.get(expr.word) if expr.op == "name" else None
        found = self.folding.derivations.get(self.folding.source(node)) if node else None
        return bool(found and found.kind == "default")


def _without_neutrals(expr: Expr) -> Expr:
    op, left, right = expr.op, expr.args[0], expr.args[-1]
    if left is _NOTHING and op in ("*", "/", "**", "neg", "abs", "sqrt"):
        return _NOTHING
    if op == "*" and right is _NOTHING:
        return _NOTHING
    if op in ("+", "-") and right is _NOTHING:
        return _NO_FACTOR if left.op == "number" and left.number == 1 else left
    if op in ("+", "-") and right.op == "number" and right.number == 0:
        return left
    if op == "+" and left.op == "number" and left.number == 0:
        return right
    if op in ("+", "-") and left is _NOTHING:
        return right if op == "+" else Expr("neg", (right,))
    if op in ("*", "/") and right is _NO_FACTOR:
        return left
    return right if op == "*" and left is _NO_FACTOR else expr
