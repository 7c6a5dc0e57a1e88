"""Makes Terms from parsed formulas."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from clausewise.plan.nodes import Node, symbol_of
from clausewise.reading.formula import Expr
from clausewise.reading.units import ANGLE, Unit, named_unit, read_unit
from clausewise.rules.model import Application, Cases, Clause, Comparison, Index, Search, Sum, Table
from clausewise.trace.terms import Term, number_term

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def symbol_term(node: Node) -> Term:
    return Term("symbol", text=node.shown_name, symbol=node.symbol, step=node.id)


def opposite(condition: Expr) -> Expr:
    if condition.op in OPPOSITE:
        return Expr(OPPOSITE[condition.op], condition.args)
    if condition.op in ("and", "or"):
        return Expr("or" if condition.op == "and" else "and", tuple(map(opposite, condition.args)))
    return condition.args[0] if condition.op == "not" else Expr("not", (condition,))


def unit_in(expr: Expr, refs: Mapping[str, Node]) -> Unit | None:
    """The unit that this part of a formula is, if it is one."""
    if expr.op == "**" and expr.args[1].number in (2, 3, 4) and (unit := unit_in(expr.args[0], refs)):
        return Unit(tuple((symbol, power * int(expr.args[1].number)) for symbol, power in unit.factors))
    if expr.op == "unit":
        return read_unit(expr.word)
    return named_unit(expr.word) if expr.op == "name" and expr.word not in refs else None


class Display:
    """Shows the formulas of one node. With `numbers`, each name becomes the Term that it gives, in N, mm and MPa."""

    def __init__(self, refs: Mapping[str, Node], numbers: Callable[[Node], Term] | None = None) -> None:
        self.refs, self.numbers = refs, numbers
        self.implied: dict[str, None] = {}
        """The units that an empirical formula names, and that its printed form leaves out."""

    def term(self, expr: Expr) -> Term:
        op, args = expr.op, expr.args
        if op in ("*", "/") and (unit := unit_in(args[1], self.refs)):
            return self._with_unit(op, args[0], unit)
        if unit := unit_in(expr, self.refs):
            return number_term(float(unit.scale), 15) if self.numbers else Term("unit", text=unit.label)
        match op:
            case "name":
                return self._name(expr.word)
            case "number":
                return number_term(expr.number, 15)
            case "truth":
                return Term("truth", text="true" if expr.number else "false")
            case "option" | "pi":
                return Term(op, text=expr.word)
        return Term(op, tuple(map(self.term, args)))

    def _name(self, name: str) -> Term:
        if name not in self.refs:
            return Term("symbol", text=name, symbol=symbol_of(name))
        return (self.numbers or symbol_term)(self.refs[name])

    def _with_unit(self, op: str, operand: Expr, unit: Unit) -> Term:
        if op == "*" and operand.op == "number":
            if not self.numbers or unit.dimension == ANGLE:
                return number_term(operand.number, 15, unit.label)
            return number_term(operand.number * float(unit.scale), 14)
        if unit.scale == 1:
            self.implied[unit.label] = None
            return self.term(operand)
        factor = number_term(float(unit.scale), 15) if self.numbers else Term("unit", text=unit.label)
        return Term(op, (self.term(operand), factor))


def alternatives(clause: Clause, refs: dict[str, Node]) -> tuple[tuple[Term, Term | None], ...]:
    """A clause's whole definition in symbols: each value with the condition under which it holds."""
    show = Display(refs).term
    match clause.body:
        case Cases(cases):
            return tuple(
                (show(case.formula.expr), show(case.when.expr) if case.when else None) for case in cases if case.formula
            )
        case Table(key, rows):
            leaf = "option" if clause.choices else "number"
            return tuple(
                (
                    Term(leaf, text=cell, unit=clause.unit.label),
                    Term("==", (show(key.expr), Term("option", text=row))),
                )
                for row, cell in rows
            )
        case Search(condition) | Comparison(condition):
            return ((show(condition.expr), None),)
        case Application(target):
            return ((show(target.expr), None),)
    return ()


def definition(clause: Clause) -> list[str]:
    """A clause's definition as its file has it, a line for each case."""
    lines: list[str] = []
    match clause.body:
        case Cases(cases):
            for case in cases:
                value = case.formula.text if case.formula else f"refused: {case.refusal}"
                lines.append(f"{value}  if {case.when.text}" if case.when else value + "  otherwise" * (len(cases) > 1))
        case Table(key, rows):
            lines = [f"{f'{cell} {clause.unit.plain}'.strip()}  for {key.text} {row}" for row, cell in rows]
        case Application(target, bindings, shares):
            bound = ", ".join(f"{name} = {formula.text}" for name, formula in bindings)
            lines = [target.text + (f" with {bound}" if bound else f" with the bindings of {shares}" if shares else "")]
        case Search(condition, start, end):
            lines = [f"search from {start.text} to {end.text} for {condition.text}"]
        case Sum(term, index):
            lines = [f"sum over {index.text} of {term.text}"]
        case Index(count):
            lines = [f"counts from 1 to {count.text}"]
        case Comparison(condition):
            lines = [condition.text]
    return lines + ([f"applies only if {clause.when.text}"] if clause.when else [])
