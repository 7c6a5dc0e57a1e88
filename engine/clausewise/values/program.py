"""Lowers a plan's formulas to the trees that asteval runs, and numbers all that can go wrong in them."""

from __future__ import annotations

import ast
import threading
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import Any, Literal, NamedTuple

import numpy as np

from clausewise.errors import Phrase
from clausewise.plan.nodes import APPLIED, BOUND, Node, Plan
from clausewise.plan.tables import read_rows
from clausewise.reading.formula import COMPARISONS, QUESTIONS, Expr
from clausewise.reading.units import read_unit
from clausewise.rules.model import Application, Cases, Clause, Comparison, Index, Rule, Search, Sum, Table
from clausewise.values.functions import MAX_TERMS
from clausewise.values.sharing import share_common_parts
from clausewise.values.trees import Find, Finite, Mark, Read, Taken, Total, make

NOT_APPLICABLE = 1
"""The lowest fault code, so that every real fault outranks it."""
BAD_COUNT = Phrase("A sum must have a whole number of terms, from 0 to {limit}.", limit=MAX_TERMS)

ProblemKind = Literal[
    "unreadable", "missing", "not finite", "requirement", "refusal", "no row", "no root", "blank", "clash"
]
_OPERATORS = {"+": ast.Add(), "-": ast.Sub(), "*": ast.Mult(), "/": ast.Div()}


class Problem(NamedTuple):
    kind: ProblemKind
    node: Node
    rule: Rule | None = None


class Code:
    """One node, ready to run. Its faults are numbered at once, and its formulas are lowered when they are first run."""

    def __init__(self, node: Node, number: Callable[[ProblemKind, Node, Rule | None], int]) -> None:
        self.node, clause = node, node.clause
        rules = [rule for rule in clause.requirements if rule.condition]
        self.requirement_codes = [number("requirement", node, rule) for rule in reversed(rules)][::-1]
        kinds: list[ProblemKind] = ["not finite", "unreadable"]
        kinds += ["blank"] if isinstance(clause.body, Comparison) else []
        kinds += ["no root"] if isinstance(clause.body, Search) else []
        kinds += ["missing"] if clause.part_of or clause.body is None else []
        kinds += ["clash"] if node.must_agree else []
        kinds += ["no row"] if isinstance(clause.body, Table) else []
        self.faults = {kind: number(kind, node, None) for kind in kinds}
        self.has_rules = bool(rules or clause.warnings or isinstance(clause.body, Search))
        self._refusals = [number("refusal", node, rule) for rule in reversed(_refusals_of(clause))]

    @cached_property
    def value(self) -> ast.expr:
        tree, when = self._lower_body(), self.node.clause.when
        return ast.IfExp(lower(when.expr, self.node.refs), tree, make(Mark, code=NOT_APPLICABLE)) if when else tree

    @cached_property
    def requirements(self) -> list[tuple[ast.expr, int]]:
        rules = self.node.clause.requirements
        trees = [_requirement(rule.condition.expr, rule.only_if_given, self.node) for rule in rules if rule.condition]
        return list(zip(trees, self.requirement_codes, strict=True))

    @cached_property
    def warnings(self) -> list[tuple[ast.expr, Rule]]:
        return [
            (lower(rule.condition.expr, self.node.refs) if rule.condition else _constant(np.True_), rule)
            for rule in self.node.clause.warnings
        ]

    @cached_property
    def sought(self) -> ast.expr | None:
        """The condition of a search."""
        body = self.node.clause.body
        return lower(body.condition.expr, self.node.refs) if isinstance(body, Search) else None

    def _lower_body(self) -> ast.expr:
        clause, refs, refusals = self.node.clause, self.node.refs, iter(self._refusals)
        match clause.body:
            case Cases(cases):
                tree: ast.expr | None = None
                for case in reversed(cases):
                    if case.formula:
                        value = _finite(lower(case.formula.expr, refs, clause.choices))
                    else:
                        value = make(Mark, code=next(refusals))
                    if any(other.evidence for other in cases):
                        value = make(Taken, inner=value, branch=case)
                    tree = ast.IfExp(lower(case.when.expr, refs), value, tree) if case.when and tree else value
                assert tree
                return tree
            case Table() as table:
                return self._lower_table(table)
            case Application():
                return make(Read, node=refs[APPLIED], question="")
            case Search(condition, start, end):
                small, large = (_finite(lower(side, refs)) for side in ordered_sides(condition.expr))
                ends = {"start": _finite(lower(start.expr, refs)), "end": _finite(lower(end.expr, refs))}
                return make(Find, small=small, large=large, is_equation=condition.expr.op == "==", **ends)
            case Index(count):
                refusal = make(Mark, code=next(refusals))
                return ast.IfExp(_call("is count", lower(count.expr, refs)), lower(count.expr, refs), refusal)
            case Sum(term, index):
                return _finite(make(Total, term=_finite(lower(term.expr, refs)), index=refs[index.text]))
            case Comparison(condition):
                return _call("utilisation", *(lower(side, refs) for side in ordered_sides(condition.expr)))
        return make(Mark, code=self.faults["missing"])

    def _lower_table(self, table: Table) -> ast.expr:
        node = self.node
        key = lower(table.key.expr, node.refs)
        key_clause = node.refs[table.key.expr.word].clause
        rows = read_rows(table, node.clause, key_clause)
        keys, values = np.array(rows.keys), np.array(rows.values)
        if key_clause.choices:
            value = _call("row", _constant(values), key)
            if not np.isnan(values).any():
                return value
            has_row = _call("row", _constant(~np.isnan(values)), key)
        else:
            value = _call("interpolate", key, _constant(keys), _constant(values))
            if table.holds_outside:
                return value
            has_row = _both(_call("<=", _constant(keys[0]), key), _call("<=", key, _constant(keys[-1])))
        return ast.IfExp(has_row, value, make(Mark, code=self.faults["no row"]))


class Program:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.problems: list[Problem | None] = [None, None]
        # A row keeps its highest code. Numbering backwards makes that the earliest cause.
        self.code = {node: Code(node, self._number) for node in reversed(plan.nodes)}
        self._lock, self._shares = threading.Lock(), False

    def prepare_for_arrays(self) -> None:
        """Have what several formulas have in common computed once. Finding it costs more than a single case does."""
        with self._lock:
            if not self._shares:
                share_common_parts([code.value for code in self.code.values()])
                self._shares = True

    def _number(self, kind: ProblemKind, node: Node, rule: Rule | None) -> int:
        self.problems.append(Problem(kind, node, rule))
        return len(self.problems) - 1


def _refusals_of(clause: Clause) -> list[Rule]:
    if isinstance(clause.body, Cases):
        return [Rule(case.when, case.refusal) for case in clause.body.cases if not case.formula]
    return [Rule(None, BAD_COUNT)] if isinstance(clause.body, Index) else []


@lru_cache(maxsize=1024)
def program_for(plan: Plan) -> Program:
    return Program(plan)


def _requirement(condition: Expr, only_if_given: bool, node: Node) -> ast.expr:
    tree = lower(condition, node.refs)
    return ast.IfExp(_is_given(node), tree, _constant(np.True_)) if only_if_given else tree


def _is_given(node: Node) -> ast.expr:
    """What an include binds is given wherever its binding has a value."""
    source = node.refs.get(BOUND)
    if not source:
        return make(Read, node=node, question="given")
    return _is_given(source) if source.label.id == node.label.id and not source.is_binding else _has_value(source)


def _has_value(node: Node) -> ast.expr:
    body = node.clause.body
    if node.is_binding and isinstance(body, Cases) and (formula := body.cases[0].formula):
        return _outcome_has_value(formula.expr, node.refs)
    has_no_default = body is None or (BOUND in node.refs and isinstance(body, Cases) and len(body.cases) == 1)
    return _is_given(node) if has_no_default else _constant(np.True_)


def _outcome_has_value(expr: Expr, refs: dict[str, Node]) -> ast.expr:
    if expr.op == "if":
        return ast.IfExp(lower(expr.args[0], refs), *(_outcome_has_value(arg, refs) for arg in expr.args[1:]))
    tree = _constant(np.True_)
    for operand in expr.args:
        tree = _both(_outcome_has_value(operand, refs), tree)
    return _has_value(refs[expr.word]) if expr.op == "name" and expr.word in refs else tree


def ordered_sides(comparison: Expr) -> tuple[Expr, ...]:
    """The side that is to be the smaller, then the other."""
    return comparison.args[::-1] if comparison.op == ">=" else comparison.args


def unit_scale(expr: Expr, refs: dict[str, Node]) -> float | None:
    """What a unit in a formula is in the coherent system; None if the expression is no unit."""
    if expr.op == "unit" or (expr.op == "name" and expr.word not in refs):
        return float(read_unit(expr.word).scale)
    return None


def lower(expr: Expr, refs: dict[str, Node], options: tuple[str, ...] = ()) -> ast.expr:
    """`options` are those of the choice that the expression stands for, if it does."""
    op, args = expr.op, expr.args
    if not args:
        return _lower_leaf(expr, refs, options)
    if op == "given":
        return _is_given(refs[args[0].word])
    if op in QUESTIONS:
        return make(Read, node=refs[args[0].word], question=op)
    if op == "if":
        return ast.IfExp(lower(args[0], refs), lower(args[1], refs, options), lower(args[2], refs, options))
    if op in COMPARISONS and (options := _options_compared(args, refs)):
        return _call("same option" if op == "==" else "other option", *(lower(a, refs, options) for a in args))
    lowered = [lower(arg, refs) for arg in args]
    if op in ("and", "or"):
        tree = lowered[-1]
        for earlier in reversed(lowered[:-1]):
            tree = _both(earlier, tree) if op == "and" else ast.IfExp(earlier, _constant(np.True_), tree)
        return tree
    if op == "neg":
        return ast.UnaryOp(ast.USub(), lowered[0])
    if op in ("*", "/") and unit_scale(args[1], refs) == 1:
        return lowered[0]
    if op in _OPERATORS:
        return ast.BinOp(lowered[0], _OPERATORS[op], _finite(lowered[1]) if op == "/" else lowered[1])
    return _call(op, *lowered)


def _lower_leaf(expr: Expr, refs: dict[str, Node], options: tuple[str, ...]) -> ast.expr:
    if (scale := unit_scale(expr, refs)) is not None:
        return _constant(np.float64(scale))
    match expr.op:
        case "name":
            return make(Read, node=refs[expr.word], question="")
        case "option":
            return _constant(np.int16(options.index(expr.word)))
        case "truth":
            return _constant(np.bool_(expr.number))
    return _constant(np.float64(np.pi if expr.op == "pi" else expr.number))


def _options_compared(sides: tuple[Expr, ...], refs: dict[str, Node]) -> tuple[str, ...]:
    leaves = [leaf for side in sides for leaf in _outcomes(side)]
    for leaf in leaves:
        if leaf.op == "name" and leaf.word in refs and refs[leaf.word].clause.choices:
            return refs[leaf.word].clause.choices
    return tuple(leaf.word for leaf in leaves if leaf.op == "option")


def _outcomes(expr: Expr) -> list[Expr]:
    return [*_outcomes(expr.args[1]), *_outcomes(expr.args[2])] if expr.op == "if" else [expr]


def _both(first: ast.expr, second: ast.expr) -> ast.expr:
    return ast.IfExp(first, second, _constant(np.False_))


def _call(function: str, *args: ast.expr) -> ast.expr:
    return ast.Call(ast.Name(function, ast.Load()), [_finite(arg) for arg in args], [])


def _finite(tree: ast.expr) -> ast.expr:
    return tree if isinstance(tree, Read | ast.Constant) else make(Finite, inner=tree)


def _constant(value: Any) -> ast.expr:
    return ast.Constant(value)
