"""The one evaluator, for a single case and for a chunk of rows.

A value is computed when it is first read, so a branch that no row takes costs nothing. Beside each
value travels a fault code for each row; it is passed on only along the path that the row takes.
"""

from __future__ import annotations

import ast
import copy
import operator
import sys
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Any

import asteval
import numpy as np

from clausewise.plan.nodes import WHOLE, Node
from clausewise.rules.model import Branch, Rule
from clausewise.values.functions import FUNCTIONS, Numbers, both, either, every, is_array, select, some
from clausewise.values.program import NOT_APPLICABLE, Code, Program
from clausewise.values.search import search
from clausewise.values.sums import index_blocks, over_terms
from clausewise.values.trees import Find, Finite, Mark, Read, Shared, Taken, Total

Value = tuple[Numbers, Numbers | None]
"""The numbers, and their fault codes unless all are sound."""

_NOTHING = np.float64("nan")
_MAX_STACK = 400
_TREES = (
    *(Read, Mark, Finite, Find, Total, Shared, Taken),
    *(ast.IfExp, ast.BinOp, ast.UnaryOp, ast.Call, ast.Name, ast.Constant),
)
_KINDS: dict[type, str] = {tree: tree.__name__.lower() for tree in _TREES}
_ARITHMETIC = {
    ast.Add: (operator.add, np.add, 0),
    ast.Sub: (operator.sub, np.subtract, 0),
    ast.Mult: (operator.mul, np.multiply, 1),
    ast.Div: (operator.truediv, np.divide, 1),
}
"""For single values, for arrays, and the right operand that changes nothing."""


class _ComputeFirst(BaseException):
    """Unwinds a deep chain of clauses, so that its length is not bound by Python's stack."""

    def __init__(self, node: Node) -> None:
        self.node = node


class _Interpreter(asteval.Interpreter):  # type: ignore[misc]
    def run(self, node: ast.AST) -> Any:
        # asteval's own run() turns an exception into None, and None must never pass for a value.
        return self.node_handlers[_KINDS[type(node)]](node)

    def with_handlers(self, **own: Callable[[Any], Numbers]) -> _Interpreter:
        """A copy, since a new interpreter takes longer to set up than most formulas take to run."""
        other = copy.copy(self)
        other.error = []
        other.node_handlers = {kind: own.get(kind) or getattr(other, f"on_{kind}") for kind in _KINDS.values()}
        return other


_INTERPRETER = _Interpreter(symtable=dict(FUNCTIONS), minimal=True, use_numpy=False)


@dataclass(slots=True)
class _Frame:
    """The state of the formula that is being evaluated."""

    node: Node | None
    code: Code | None
    fault: Numbers | None = None
    taken: Numbers | None = None
    """The rows on the present branch; None for all."""
    overflowed: bool = False
    reads: dict[Node, None] = field(default_factory=dict)


class Evaluation:
    is_trial = False
    """A range of validity holds for the value that a search finds, not for its trials."""

    def __init__(self, program: Program, given: dict[Node, Value], known: dict[Node, Value] | None = None) -> None:
        self.program, self.given = program, given
        self.values: dict[Node, Value] = dict(known or {})
        self.texts: dict[Node, str] = {}
        """What stands for the inputs that have no number of their own."""
        self.reads: dict[Node, list[Node]] = {}
        self.raised: dict[int, None] = {}
        """Each fault code that arose, in order."""
        self.warned: dict[tuple[Node, Rule], Numbers] = {}
        self.taken: set[tuple[Node, Branch]] = set()
        """Of the clauses whose cases have evidence of their own, the cases that some row took."""
        self._common: dict[int, Numbers] = {}
        self._frame = _Frame(None, None)
        self._run = _INTERPRETER.with_handlers(
            read=self._read,
            mark=self._mark,
            finite=self._finite,
            find=self._find,
            total=self._total,
            shared=self._shared,
            taken=self._taken,
            ifexp=self._branch,
            binop=self._arithmetic,
        ).run

    def value(self, node: Node) -> Value:
        if node in self.values:
            return self.values[node]
        pending = [node]
        with self._watching():
            while pending:
                try:
                    if pending[-1] not in self.values:
                        self._compute(pending[-1])
                    pending.pop()
                except _ComputeFirst as deep:
                    pending.append(deep.node)
        return self.values[node]

    def evaluate(self, tree: ast.expr, node: Node | None = None) -> Value:
        """The value of a lowered formula. Its faults are those of `node`."""
        node = node or self.program.plan.nodes[0]
        while True:
            try:
                with self._watching():
                    return self._framed(tree, node)[:2]
            except _ComputeFirst as deep:
                self.value(deep.node)

    def path_to(self, roots: Iterable[Node]) -> set[Node]:
        """The nodes that these were computed from, without those that only a range or a warning read."""
        pending, found = list(roots), set()
        while pending:
            if (node := pending.pop()) not in found:
                found.add(node)
                pending += self.reads.get(node, [])
                pending += [member for member in node.loop if member in self.values]
        return found

    def release(self) -> None:
        """Free the arrays now: the handlers form a reference cycle, which would keep them for a while."""
        self.values, self.given, self.warned, self._common = {}, {}, {}, {}

    def given_value(self, node: Node) -> Value:
        return self.given[node]

    def row_count(self) -> int:
        return max((numbers.size for numbers, _ in self.given.values()), default=1)

    def _watching(self) -> AbstractContextManager[object]:
        # The processor flags each operation that leaves the finite numbers, so sound rows need no test.
        return np.errstate(all="call", under="ignore", call=self._overflow)

    def _overflow(self, *_: object) -> None:
        self._frame.overflowed = True

    def _framed(
        self, tree: ast.expr, node: Node, fault: Numbers | None = None
    ) -> tuple[Numbers, Numbers | None, list[Node]]:
        outer, frame = self._frame, _Frame(node, self.program.code[node])
        if fault is not None:
            frame.taken = fault == 0
        self._frame = frame
        try:
            return self._run(tree), frame.fault, list(frame.reads)
        finally:
            self._frame = outer

    def _compute(self, node: Node) -> None:
        if node in self.given:
            self.values[node] = self.given[node]
            if WHOLE in node.refs:
                self._fetch(node.refs[WHOLE])
                self.reads[node] = [node.refs[WHOLE]]
        else:
            numbers, fault, self.reads[node] = self._framed(self.program.code[node].value, node)
            self.values[node] = numbers, fault
        try:
            if not self.is_trial and self.program.code[node].has_rules:
                self._apply_rules(node)
        except _ComputeFirst:
            del self.values[node]
            raise

    def _apply_rules(self, node: Node) -> None:
        code = self.program.code[node]
        numbers, fault = self.values[node]
        if fault is not None and not is_array(fault):
            return
        for tree, problem in code.requirements:
            holds, own, _ = self._framed(tree, node, fault)
            if own is not None:
                holds = either(holds, own != 0)
                fault = _worse(fault, own * (own > NOT_APPLICABLE))
            if holds is not _NOTHING and not every(holds):
                fault = _worse(fault, self._raise(problem, ~holds if fault is None else both(~holds, fault == 0)))
        for tree, rule in code.warnings:
            applies, own, _ = self._framed(tree, node, fault)
            if own is not None:
                applies = both(applies, own == 0)
                fault = _worse(fault, own * (own > NOT_APPLICABLE))
            if applies is not _NOTHING and some(applies):
                self.warned[node, rule] = applies if fault is None else both(applies, fault == 0)
        self.values[node] = numbers, fault
        if code.sought and node not in self.given:
            self._confirm(node, code.sought)

    def _confirm(self, node: Node, condition: ast.expr) -> None:
        """Work out a search's condition at the value found, so that its clauses meet their rules and are traced."""
        if (own := self.evaluate(condition, node)[1]) is not None:
            own = own * (own > NOT_APPLICABLE)
            for member in self.values.keys() & {node, *node.loop}:
                numbers, fault = self.values[member]
                self.values[member] = numbers, _worse(fault, own)

    def _raise(self, code: int, rows: Numbers) -> Numbers | None:
        if not some(rows):
            return None
        self.raised[code] = None
        return rows * np.int16(code) if is_array(rows) else np.int16(code)

    def _sound_rows(self) -> Numbers:
        frame = self._frame
        if frame.fault is None:
            return np.True_ if frame.taken is None else frame.taken
        return frame.fault == 0 if frame.taken is None else frame.taken & (frame.fault == 0)

    def _flag(self, code: int, rows: Numbers = np.True_) -> None:
        self._frame.fault = _worse(self._frame.fault, self._raise(code, both(rows, self._sound_rows())))

    def _inherit(self, fault: Numbers) -> None:
        frame = self._frame
        frame.fault = _worse(frame.fault, fault if frame.taken is None else fault * frame.taken)

    def _fetch(self, node: Node) -> Value:
        if node not in self.values:
            if _stack_is_deep():
                raise _ComputeFirst(node)
            self._compute(node)
        return self.values[node]

    def _read(self, tree: Read) -> Numbers:
        if tree.question == "given":
            return np.bool_(tree.node in self.given)
        numbers, fault = self.values.get(tree.node) or self._fetch(tree.node)
        frame = self._frame
        frame.reads[tree.node] = None
        if fault is None:
            return numbers <= 1 if tree.question == "holds" else np.True_ if tree.question else numbers
        assert frame.code
        if tree.question:
            self._inherit(fault * (fault > NOT_APPLICABLE))
            return fault == 0 if tree.question == "applies" else (fault != 0) | (numbers <= 1)
        if "blank" in frame.code.faults:
            self._flag(frame.code.faults["blank"], fault == NOT_APPLICABLE)
        self._inherit(fault)
        return numbers

    def _mark(self, tree: Mark) -> Numbers:
        self._flag(tree.code)
        return _NOTHING

    def _taken(self, tree: Taken) -> Numbers:
        assert self._frame.node
        self.taken.add((self._frame.node, tree.branch))
        return self._run(tree.inner)

    def _finite(self, tree: Finite) -> Numbers:
        numbers = self._run(tree.inner)
        frame = self._frame
        if frame.overflowed:
            assert frame.code
            self._flag(frame.code.faults["not finite"], ~np.isfinite(numbers))
        return numbers

    def _shared(self, tree: Shared) -> Numbers:
        if tree.key in self._common:
            self._frame.reads.update(dict.fromkeys(tree.nodes))
            return self._common[tree.key]
        numbers = self._run(tree.inner)
        # Only what is sound in every row can serve another branch.
        if not self._frame.overflowed and all(self.values[node][1] is None for node in tree.nodes):
            self._common[tree.key] = numbers
        return numbers

    def _arithmetic(self, tree: ast.BinOp) -> Numbers:
        return self._operand(tree)[0]

    def _operand(self, tree: ast.expr) -> tuple[Numbers, bool]:
        """The numbers, and whether they are a new array, which the next step may overwrite."""
        if type(tree) is not ast.BinOp:
            return self._run(tree), False
        (left, owns_left), (right, owns_right) = self._operand(tree.left), self._operand(tree.right)
        on_single_values, on_arrays, neutral = _ARITHMETIC[type(tree.op)]
        if not is_array(right):
            if right == neutral:
                return left, owns_left
            if not is_array(left):
                return on_single_values(left, right), False
        elif not is_array(left) and left == neutral and on_arrays in (np.add, np.multiply):
            return right, owns_right
        if owns_left and right.shape in ((), left.shape):
            return on_arrays(left, right, left), True
        if owns_right and left.shape in ((), right.shape):
            return on_arrays(left, right, right), True
        numbers = on_arrays(left, right)
        return numbers, numbers.dtype == np.float64

    def _branch(self, tree: ast.IfExp) -> Numbers:
        frame = self._frame
        test = self._run(tree.test)
        if test is _NOTHING or (frame.fault is not None and not is_array(frame.fault)):
            return _NOTHING
        if not is_array(test):
            return self._run(tree.body if test else tree.orelse)
        outer, rows = frame.taken, self._sound_rows()
        test = test if test.dtype == bool else test != 0
        yes = both(test, rows)
        no = yes ^ rows if is_array(rows) else both(~test, rows)
        if not some(no):
            return self._run(tree.body)
        if not some(yes):
            return self._run(tree.orelse)
        frame.taken = yes
        body = self._run(tree.body)
        frame.taken = no
        other = self._run(tree.orelse)
        frame.taken = outer
        if body is _NOTHING or other is _NOTHING:
            return other if body is _NOTHING else body
        if body.dtype == other.dtype == bool:
            return either(both(test, body), both(~test, other) if some(other) else np.False_)
        return select(test, body, other)

    def _find(self, tree: Find) -> Numbers:
        frame = self._frame
        assert frame.node
        assert frame.code
        start, end = self._run(tree.start), self._run(tree.end)
        if frame.fault is not None and not is_array(frame.fault):
            return _NOTHING
        trials = _Trials(self, frame.node, tree)
        with np.errstate(all="ignore"):
            found, failed = search(trials, start, end, tree.is_equation)
        frame.reads.update(dict.fromkeys(trials.outside))
        if trials.fault is not None:
            self.raised.update(trials.raised)
            self._inherit(trials.fault)
        self._flag(frame.code.faults["no root"], failed)
        trials.release()
        return found

    def _total(self, tree: Total) -> Numbers:
        frame = self._frame
        assert frame.node
        count, fault = self._fetch(tree.index)
        frame.reads.update(dict.fromkeys(self.reads.get(tree.index, [])))
        if fault is not None:
            self._inherit(fault)
            count = np.where(fault == 0, count, 0)[()]
        terms = _Terms(self, frame.node)
        total = np.float64(0)
        for index in index_blocks(count, self.row_count()):
            counted = index < count + 0.5 if is_array(count) and count.min() < index[-1, 0] else None
            terms.values, terms.warned, terms._common = {**terms.outside, tree.index: (index, None)}, {}, {}
            numbers, fault = terms.evaluate(tree.term, frame.node)
            total = total + over_terms(np.add, numbers, index, counted)
            if fault is not None:
                self._inherit(over_terms(np.maximum, fault, index, counted))
            for key, where in terms.warned.items():
                self.warned[key] = either(
                    self.warned.get(key, np.False_), over_terms(np.maximum, where, index, counted)
                )
        frame.reads.update(dict.fromkeys(terms.outside))
        self.raised.update(terms.raised)
        terms.release()
        return total


class _Terms(Evaluation):
    """Evaluates the clauses that change with the index of a sum."""

    def __init__(self, parent: Evaluation, node: Node) -> None:
        super().__init__(parent.program, parent.given)
        self.parent, self.node, self.is_trial = parent, node, parent.is_trial
        self.outside: dict[Node, Value] = {}

    def release(self) -> None:
        super().release()
        self.outside = {}

    def _compute(self, node: Node) -> None:
        if node in self.node.terms and node not in self.given:
            super()._compute(node)
        else:
            self.values[node] = self.outside[node] = self.parent.value(node)


class _Trials(Evaluation):
    """Evaluates a search's loop for trial values, on the rows that are still open."""

    is_trial = True

    def __init__(self, parent: Evaluation, node: Node, tree: Find) -> None:
        # A given value that must agree with its formula cannot steer the search that it is held against.
        given = {n: value for n, value in parent.given.items() if not (n in node.loop and n.must_agree)}
        super().__init__(parent.program, given)
        self.parent, self.node, self.tree = parent, node, tree
        self.outside: dict[Node, Value] = {}
        self.rows: Numbers | None = None
        self.fault: Numbers | None = None
        self.size = 0

    def sides(self, trial: Numbers) -> tuple[Numbers, Numbers]:
        self.values = {**self.outside, self.node: (trial, None)}
        self._common = {}
        small, first = self.evaluate(self.tree.small, self.node)
        large, second = self.evaluate(self.tree.large, self.node)
        fault = _worse(first, second)
        if self.rows is None:
            self.size = max(self.size, *(np.size(part) for part in (small, large, trial, fault) if part is not None))
        if fault is None:
            return small, large
        self._note(fault)
        return np.where(fault == 0, small, np.nan)[()], large

    def keep(self, rows: Numbers) -> None:
        self.rows = rows if self.rows is None else self.rows[rows]
        self.outside = {node: _taken(value, rows) for node, value in self.outside.items()}

    def release(self) -> None:
        super().release()
        self.outside = {}

    def _note(self, fault: Numbers) -> None:
        if self.rows is not None:
            fault, narrow = np.zeros(self.size, np.int16), fault
            fault[self.rows] = narrow
        self.fault = _worse(self.fault, fault)

    def _compute(self, node: Node) -> None:
        if node in self.node.loop and node not in self.given:
            super()._compute(node)
        else:
            whole = self.parent.given_value(node) if node in self.node.loop else self.parent.value(node)
            self.values[node] = self.outside[node] = self._narrowed(whole)

    def given_value(self, node: Node) -> Value:
        return self._narrowed(self.parent.given_value(node))

    def row_count(self) -> int:
        return self.parent.row_count() if self.rows is None else len(self.rows)

    def _narrowed(self, whole: Value) -> Value:
        return whole if self.rows is None else _taken(whole, self.rows)


def _taken(value: Value, rows: Numbers) -> Value:
    numbers, fault = value
    if fault is not None and is_array(fault):
        fault = _worse(None, fault[rows])
    return numbers[rows] if is_array(numbers) else numbers, fault


def _worse(first: Numbers | None, second: Numbers | None) -> Numbers | None:
    if second is None or not some(second):
        return first
    return second if first is None else np.maximum(first, second)


def _stack_is_deep() -> bool:
    """Probes for a frame far down the stack, which is cheaper than counting them all.

    In a chain of 1,000 clauses, `v1` reads `v2` and so on until this is true, say at `v60`. `_ComputeFirst` then
    unwinds to `value`, which computes `v60` from an empty stack in the same way, and starts on `v1` again.
    """
    try:
        sys._getframe(_MAX_STACK)
    except ValueError:
        return False
    return True
