"""What one node did in a run: the formula that it took, and why. Nothing here is worded or rounded yet."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from clausewise.plan.nodes import APPLIED, Node
from clausewise.plan.tables import read_rows
from clausewise.reading.formula import Expr
from clausewise.rules.model import Application, Branch, Cases, Clause, Comparison, Search, Sum, Table
from clausewise.trace.display import definition, opposite
from clausewise.values.evaluation import Evaluation
from clausewise.values.program import lower

Plain = float | str | None


def plain_value(node: Node, evaluation: Evaluation) -> Plain:
    """A node's value in its own unit, an option as its word, and None if it is not applicable."""
    numbers, fault = evaluation.value(node)
    if fault is not None:
        return None
    if node.label.is_text:
        return evaluation.texts.get(node)
    return node.label.choices[int(numbers)] if node.label.choices else float(node.label.unit.express(numbers)) + 0.0


@dataclass(eq=False)
class Derivation:
    node: Node
    evaluation: Evaluation
    value: Plain
    kind: str
    """`input`, `default`, `given`, `formula`, `table`, `search` or `verification`."""
    formula: str | None = None
    """As its file has it."""
    expr: Expr | None = None
    """With only the branches that were taken. For a search or a verification, the comparison."""
    branch: Branch = field(default_factory=Branch)
    conditions: list[Expr] = field(default_factory=list)
    """What decided the case or the row, or why there is no value. Each is true."""
    ends: tuple[Expr, ...] = ()
    """Of a search."""

    @property
    def is_typed(self) -> bool:
        return self.kind in ("input", "given")

    @property
    def supplier(self) -> Clause:
        """An application is national if either it or the clause that it applies is."""
        clause, label = self.node.clause, self.node.label
        return next((c for c in (clause, label) if c.changed_by == c.origin), clause)

    @property
    def origin(self) -> str:
        return self.kind if self.kind in ("input", "given", "default") else self.supplier.origin

    @property
    def ref(self) -> str:
        node = self.node
        while not (node.label.ref or node.clause.ref) and APPLIED in node.refs:
            node = node.refs[APPLIED]
        return node.label.ref or node.clause.ref

    @property
    def eq(self) -> str:
        return "" if self.is_typed else self.branch.eq or self.node.label.eq or self.node.clause.eq

    @property
    def source(self) -> str:
        return "" if self.is_typed else self.branch.source or self.supplier.source

    @property
    def evidence(self) -> str:
        return "" if self.is_typed else self.branch.evidence or self.supplier.evidence

    @property
    def recommended(self) -> Clause | None:
        return None if self.is_typed else self.node.label.recommended or self.node.clause.recommended

    @property
    def is_withheld(self) -> bool:
        """Whether there is no value because a verification fails, which must not read as if none were needed."""
        pending, seen = [self.node] if self.value is None else [], set()
        while pending:
            value = plain_value(member := pending.pop(), self.evaluation)
            if member.clause.kind == "verification" and isinstance(value, float) and value > 1:
                return True
            if value is None and member not in seen:
                seen.add(member)
                pending += self.evaluation.reads.get(member, [])
        return False

    @property
    def end_reached(self) -> Expr | None:
        """The end at which a search stopped, if it did."""
        found = float(self.evaluation.value(self.node)[0])
        return next((end for end in reversed(self.ends) if self.value_of(end) == found), None)

    def value_of(self, expr: Expr, evaluation: Evaluation | None = None) -> float:
        """In the coherent system, and NaN if it is not applicable."""
        numbers, fault = (evaluation or self.evaluation).evaluate(lower(expr, self.node.refs), self.node)
        return math.nan if fault is not None else float(numbers)

    def nodes_in(self, *exprs: Expr) -> list[Node]:
        refs = self.node.refs
        return [refs[part.word] for expr in exprs for part in expr.walk() if part.op == "name" and part.word in refs]

    def governing(self, expr: Expr) -> list[Expr]:
        """The argument that governs in each min and max, followed into nested ones."""
        if expr.op not in ("min", "max"):
            return [limit for arg in expr.args for limit in self.governing(arg)]
        chosen = (min if expr.op == "min" else max)(expr.args, key=self.value_of)
        return ([] if chosen.op in ("min", "max") else [chosen]) + self.governing(chosen)


def derive(node: Node, evaluation: Evaluation) -> Derivation:
    clause, value = node.clause, plain_value(node, evaluation)
    if node in evaluation.given:
        return Derivation(node, evaluation, value, "input" if clause.kind == "input" else "given")
    kinds = {"input": "default", "verification": "verification", "clause": "formula"}
    found = Derivation(node, evaluation, value, kinds[clause.kind])
    if clause.when and not found.value_of(clause.when.expr):
        _note(found, clause.when.expr, False)
        return found
    match clause.body:
        case Cases() as cases:
            _follow_cases(found, cases)
        case Table() as table if value is not None:
            _follow_table(found, table)
        case Application(target):
            found.formula, found.expr = target.text, Expr("name", word=APPLIED)
        case Search(condition, start, end):
            found.kind, found.formula = "search", definition(clause)[0]
            found.ends = _taken(found, start.expr), _taken(found, end.expr)
            found.expr = None if value is None else _taken(found, condition.expr)
        case Sum():
            found.formula = definition(clause)[0]
        case Comparison(condition):
            found.formula, found.expr = condition.text, _taken(found, condition.expr)
    return found


def _note(found: Derivation, condition: Expr, holds: bool) -> None:
    """Keep the parts of a condition that decided it."""
    true = condition if holds else opposite(condition)
    if true.op == "or":
        true = next((arg for arg in true.args if found.value_of(arg) == 1), true)
    if true.op == "!=" and (chosen := found.node.refs.get(true.args[0].word)) and true.args[1].op == "option":
        true = Expr("==", (true.args[0], Expr("option", word=str(plain_value(chosen, found.evaluation)))))
    if true.op == "and":
        for part in true.args:
            _note(found, part, True)
    elif true.op != "truth" and true not in found.conditions:
        found.conditions.append(true)


def _follow_cases(found: Derivation, body: Cases) -> None:
    for index, case in enumerate(body.cases):
        holds = found.value_of(case.when.expr) if case.when else 1
        if math.isnan(holds):
            return
        if holds and case.formula:
            for earlier in body.cases[:index]:
                if earlier.when and earlier.formula and not case.when:
                    _note(found, earlier.when.expr, False)
            if case.when:
                _note(found, case.when.expr, True)
            found.formula, found.branch, found.expr = case.formula.text, case, _taken(found, case.formula.expr)
            return


def _taken(found: Derivation, expr: Expr) -> Expr:
    if expr.op == "if" and not math.isnan(holds := found.value_of(expr.args[0])):
        _note(found, expr.args[0], bool(holds))
        return _taken(found, expr.args[1 if holds else 2])
    return Expr(expr.op, tuple(_taken(found, arg) for arg in expr.args), expr.number, expr.word)


def _follow_table(found: Derivation, table: Table) -> None:
    key = found.node.refs[table.key.expr.word]
    found.kind, found.formula = "table", f"table of {key.name}"
    rows = read_rows(table, found.node.clause, key.clause)
    position = float(found.evaluation.value(key)[0])
    if key.clause.choices:
        _note(found, Expr("==", (table.key.expr, Expr("option", word=key.clause.choices[int(position)]))), True)
    elif position <= rows.keys[0]:
        _note(found, Expr("<=", (table.key.expr, _quantity(rows.keys[0], key))), True)
    elif position >= rows.keys[-1]:
        _note(found, Expr(">=", (table.key.expr, _quantity(rows.keys[-1], key))), True)
    else:
        upper = int(np.searchsorted(rows.keys, position))
        x0, x1 = (_quantity(rows.keys[index], key) for index in (upper - 1, upper))
        y0, y1 = (_quantity(rows.values[index], found.node) for index in (upper - 1, upper))
        share = Expr("/", (Expr("-", (table.key.expr, x0)), Expr("-", (x1, x0))))
        found.expr = Expr("+", (y0, Expr("*", (Expr("-", (y1, y0)), share))))


def _quantity(coherent: float, node: Node) -> Expr:
    unit = node.label.unit
    number = Expr("number", number=float(f"{unit.express(coherent):.14g}"))
    return Expr("*", (number, Expr("unit", word=unit.text))) if unit.factors else number
