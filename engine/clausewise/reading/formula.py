"""A formula is arithmetic and nothing else. It is parsed once; all later stages use the same tree."""

from __future__ import annotations

import ast
import keyword
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from clausewise.errors import Place, Unreadable, quoted, suggest
from clausewise.reading.numbers import MINUS_SIGNS
from clausewise.reading.units import named_unit

MAX_LENGTH = 2000
MAX_DEPTH = 60

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
QUESTIONS = ("given", "applies", "holds")
"""Functions that ask about a name instead of computing with its value."""
FUNCTIONS = (
    *("min", "max", "abs", "sqrt", "ln", "log10", "exp", "floor", "ceil"),
    *("sin", "cos", "tan", "cot", "asin", "acos", "atan"),
    *QUESTIONS,
)

_OPERATORS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="},
    **{ast.And: "and", ast.Or: "or", ast.Not: "not", ast.USub: "neg"},
}
_PLAIN = str.maketrans(
    {**dict.fromkeys(MINUS_SIGNS, "-"), "·": "*", "×": "*", "≤": "<=", "≥": ">=", "°": " deg", "^": "**"}
)
_NUMBER_WITH_UNIT = re.compile(
    r"(?<![\w.'\"])((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?) +([A-Za-z]\w*)(?: *\*\* *(\d)(?![\d.]))?"
)
_UNIT_MARK = "unit__"
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,59}")


@dataclass(frozen=True)
class Expr:
    """An operator or function with its arguments, or a leaf: number, name, unit, option or truth."""

    op: str
    args: tuple[Expr, ...] = ()
    number: float = 0.0
    word: str = ""

    def walk(self) -> Iterator[Expr]:
        yield self
        for arg in self.args:
            yield from arg.walk()

    def canonical(self) -> str:
        """The same text for every way of laying out the same formula."""
        if self.args:
            return f"{self.op}({','.join(arg.canonical() for arg in self.args)})"
        return self.word or repr(self.number)


@dataclass(frozen=True)
class Formula:
    text: str
    expr: Expr
    place: Place

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(part.word for part in self.expr.walk() if part.op == "name"))

    @cached_property
    def needs(self) -> tuple[str, ...]:
        """The names whose value it reads. `given(x)` reads none."""
        asked = {id(part.args[0]) for part in self.expr.walk() if part.op == "given"}
        return tuple(dict.fromkeys(p.word for p in self.expr.walk() if p.op == "name" and id(p) not in asked))


def is_name(word: str) -> bool:
    reserved = keyword.iskeyword(word) or word in (*FUNCTIONS, "pi", "true", "false") or "__" in word
    return bool(_NAME.fullmatch(word)) and not reserved


def parse(text: str) -> Expr:
    if len(text) > MAX_LENGTH:
        raise Unreadable(f"The formula is longer than the limit of {MAX_LENGTH} characters.", "Split it up.")
    source = " ".join(text.translate(_PLAIN).split())
    if odd := re.search(r"[^ -~]|[#\\;]|__", source):
        hint = "Write functions as min(a, b), with no = before them." if odd[0] == ";" else "Write powers as x^2."
        raise Unreadable(f"{quoted(odd[0])} cannot stand in a formula.", hint)
    if comma := re.search(r"(?<![\w.])\d+,\d+", source):
        raise Unreadable(
            f"{quoted(comma[0])} could be one number or two.",
            "Formulas take a decimal point, and a space after a comma between arguments.",
        )
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(_NUMBER_WITH_UNIT.sub(_attach_unit, source), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        hint = "Check the brackets, and write * between factors."
        raise Unreadable(f"{quoted(text)} is not a formula.", hint) from None
    return _convert(tree.body, 0)


def _attach_unit(match: re.Match[str]) -> str:
    number, word, power = match.groups()
    if not named_unit(word):
        return match[0]
    return f"({number} * {_UNIT_MARK}{word}{f' ** {power}' if power else ''})"


def _convert(node: ast.expr, depth: int) -> Expr:
    if depth > MAX_DEPTH:
        raise Unreadable(f"The formula is nested deeper than the limit of {MAX_DEPTH} levels.", "Split it up.")

    def of(op: str, *args: ast.expr) -> Expr:
        return Expr(op, tuple(_convert(arg, depth + 1) for arg in args))

    match node:
        case ast.Constant(value=bool(truth)):
            return Expr("truth", number=float(truth))
        case ast.Name(id="true" | "false" as truth_word):
            return Expr("truth", number=float(truth_word == "true"))
        case ast.Constant(value=int(number) | float(number)) if abs(number) < 1e300:
            return Expr("number", number=float(number))
        case ast.Constant(value=str(option)):
            return Expr("option", word=option)
        case ast.Name(id=word) if word.startswith(_UNIT_MARK):
            return Expr("unit", word=word.removeprefix(_UNIT_MARK))
        case ast.Name(id="pi"):
            return Expr("pi", word="pi")
        case ast.Name(id=word):
            return Expr("name", word=word)
        case ast.Attribute(value=ast.Name() | ast.Attribute() as owner, attr=word) if is_name(word):
            if (head := _convert(owner, depth + 1)).op == "name":
                return Expr("name", word=f"{head.word}.{word}")
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            return _convert(operand, depth + 1)
        case ast.UnaryOp(op=unary, operand=operand) if type(unary) in _OPERATORS:
            return of(_OPERATORS[type(unary)], operand)
        case ast.BinOp(left=left, op=binary, right=right) if type(binary) in _OPERATORS:
            return of(_OPERATORS[type(binary)], left, right)
        case ast.BoolOp(op=logical, values=values) if len(values) <= MAX_DEPTH:
            return of(_OPERATORS[type(logical)], *values)
        case ast.IfExp(test=test, body=body, orelse=other):
            return of("if", test, body, other)
        case ast.Compare(left=left, ops=ops, comparators=rest) if _is_plain_chain(node):
            sides = [left, *rest]
            pairs = [of(_OPERATORS[type(op)], *sides[i : i + 2]) for i, op in enumerate(ops)]
            return pairs[0] if len(pairs) == 1 else Expr("and", tuple(pairs))
        case ast.Call(func=ast.Name(id=word), args=args, keywords=[]):
            return _checked_call(of(word, *args))
    raise Unreadable(
        f"{quoted(ast.unparse(node) if depth < 20 and len(list(ast.walk(node))) < 60 else 'This')} is not allowed "
        "in a formula.",
        "A formula holds only numbers, names, units, + - * / **, conditions and the listed functions.",
    )


def _is_plain_chain(node: ast.Compare) -> bool:
    # The middle of a chain is converted twice, so chains within chains would grow exponentially.
    nested = any(isinstance(part, ast.Compare) for side in node.comparators[:-1] for part in ast.walk(side))
    return len(node.ops) <= 4 and not nested and all(type(op) in _OPERATORS for op in node.ops)


def _checked_call(call: Expr) -> Expr:
    if call.op not in FUNCTIONS:
        hint = "Write ln or log10." if call.op == "log" else suggest(call.op, FUNCTIONS, len(FUNCTIONS))
        raise Unreadable(f"{quoted(call.op)} is not one of the functions.", hint)
    if call.op in ("min", "max"):
        if len(call.args) < 2:
            raise Unreadable(f"{call.op} takes two values or more.")
    elif len(call.args) != 1:
        raise Unreadable(f"{call.op} takes one value.")
    elif call.op in QUESTIONS and call.args[0].op != "name":
        raise Unreadable(f"{call.op} takes a name.")
    return call
