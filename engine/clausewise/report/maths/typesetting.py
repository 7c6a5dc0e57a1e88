"""Sets Terms as Boxes. All formats share this, so a bracket is decided in one place."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from string import Formatter

from clausewise.errors import Phrase
from clausewise.plan.nodes import Node, symbol_of
from clausewise.report.language import Language
from clausewise.report.maths.boxes import WIDEST, Box, Rich, pieces, row, width_of
from clausewise.trace.terms import Term

_IF, _OR, _AND, _RELATION, _SUM, _PRODUCT, _TIGHT, _ATOM = range(8)
_RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "lg", "sqrt": "√"}
_WITHOUT_BRACKETS = ("sin", "cos", "tan", "cot")
_WORDS = {"and": Phrase("and"), "or": Phrase("or"), "not": Phrase("not"), "if": Phrase("if"), "else": Phrase("else")}
_ANSWERS = {
    "given": (Phrase("is given"), Phrase("is not given")),
    "applies": (Phrase("applies"), Phrase("does not apply")),
    "holds": (Phrase("holds"), Phrase("does not hold")),
}
_UNITS_IN_WORDS = {"day": Phrase("days")}
_TRUTHS = {"true": Phrase("true"), "false": Phrase("false")}
_NAME_IN_TEXT = re.compile(r"(?<![\w./\\-])([A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)+)(?![\w/\\]|\.\w)")

EQUALS = Box("relation", "=")
_TIMES, _MINUS, _GAP = Box("product", "·"), Box("sign", "−"), Box("gap")

Set = tuple[list[Box], int]
"""Boxes along a line, and how tightly they bind."""


def symbol_box(symbol: str) -> Box:
    """`cot θ_f,max'`: a word before a space is upright, and all after the underscore is the subscript."""
    body = symbol.rstrip("'′")
    head, _, subscript = body.partition("_")
    *words, last = head.split() or [""]
    is_word = len(last) > 2 or not last.isalpha()
    base = Box("name", last) if is_word else row(Box("name" if c in "ΔΣ" else "letter", c) for c in last)
    if body != symbol:
        base = Box("primed", "′" * (len(symbol) - len(body)), (base,))
    boxes = [box for word in words for box in (Box("function", word), _GAP)]
    boxes.append(Box("index", children=(base, Box("name", subscript))) if subscript else base)
    return row(boxes)


@dataclass(frozen=True)
class Typesetter:
    language: Language
    nodes: Mapping[str, Node]
    """By id."""
    names: Mapping[str, Node]
    anchors: Mapping[str, str]
    """For the id of each step that the report shows."""
    plain: bool = False
    """All along the line, for plain text."""
    fractions: bool = True
    in_fraction: bool = False

    def formula(self, term: Term) -> list[Box]:
        return self._set(term)[0]

    def inline(self, term: Term) -> Rich:
        return pieces(self.without_fractions().formula(term))

    def without_fractions(self) -> Typesetter:
        return replace(self, fractions=False)

    def relation(self, sign: str) -> Box:
        return Box("relation", _RELATIONS[sign])

    def word(self, word: str) -> str:
        """An option, or the name of a value that is one."""
        return self.language(word).replace("_", " ")

    def symbol(self, node: Node, linked: bool = True) -> Box:
        if node.label.kind == "verification":
            box = Box("name", self.language(Phrase("“{title}”", title=node.label.title)))
        elif node.label.is_text:
            box = Box("name", self.word(node.label.name))
        elif node.label.choices and not node.label.symbol:
            name = node.label.name
            box = Box("name", self.word(name) + "′" * node.symbol.count("′"))
        else:
            box = symbol_box(self.language.number(node.symbol))
        return row([box], self.anchors.get(node.id, "") if linked else "")

    def prose(self, text: str) -> Rich:
        """A text of the rules, translated, with the names of values set as their symbols."""
        return self.with_symbols(self.language(text))

    def with_symbols(self, text: str) -> Rich:
        found: list[str | Box] = []
        for index, piece in enumerate(_NAME_IN_TEXT.split(text)):
            node = self.names.get(piece) if index % 2 else None
            if node and not (node.label.choices or node.label.is_text) and node.label.kind != "verification":
                found.append(self.symbol(node))
            elif index % 2 and not node and len(symbol_of(piece).partition("_")[0]) == 1:
                found.append(symbol_box(symbol_of(piece)))
            elif piece:
                found.append(piece)
        return tuple(found)

    def say(self, phrase: Phrase) -> Rich:
        """A phrase whose parameters are texts that are already translated, or Rich."""
        found: list[str | Box] = []
        for text, key, _, _ in Formatter().parse(self.language.wording(phrase.template)):
            param = phrase.params[key] if key else ()
            found += [text, *(param if isinstance(param, tuple) else [str(param)])]
        return tuple(filter(None, found))

    def _set(self, term: Term) -> Set:
        op, args = term.op, term.args
        if not args:
            return self._leaf(term)
        if op in _ANSWERS or (op == "not" and args[0].op in _ANSWERS):
            question = args[0] if op == "not" else term
            answer = self.language(_ANSWERS[question.op][op == "not"])
            return [*self.formula(question.args[0]), _GAP, Box("name", answer)], _RELATION
        if op in _RELATIONS:
            left, right = (self._operand(arg, _SUM, signed=True) for arg in args)
            return [*left, self.relation(op), *right], _RELATION
        match op:
            case "+" | "-":
                left, right = self._operand(args[0], _SUM, signed=True), self._operand(args[1], _SUM + (op == "-"))
                return [*left, Box("sum", "+" if op == "+" else "−"), *right], _SUM
            case "*":
                left, right = self._operand(args[0], _PRODUCT, signed=True), self._operand(args[1], _PRODUCT)
                return [*left, _TIMES, *right], _PRODUCT
            case "neg":
                return [_MINUS, *self._operand(args[0], _PRODUCT)], _PRODUCT
            case "/":
                return self._quotient(*args)
            case "**":
                return self._power(*args)
            case "and" | "or" | "not" | "if":
                return self._logic(term)
        return self._call(op, args)

    def _leaf(self, term: Term) -> Set:
        match term.op:
            case "symbol":
                node = self.nodes.get(term.step)
                return [self.symbol(node) if node else symbol_box(term.symbol or term.text)], _ATOM
            case "number":
                return self._number(term)
            case "pi":
                return [Box("name", "π")], _ATOM
            case "truth":
                return [Box("name", self.language(_TRUTHS[term.text]))], _ATOM
            case "option":
                return [Box("name", self.word(self.language.number(term.text)))], _ATOM
        return [Box("name", term.text)], _ATOM

    def _number(self, term: Term) -> Set:
        digits, _, exponent = term.text.partition("e")
        boxes = [Box("number", self.language.number(digits), link=self.anchors.get(term.step, ""))]
        if exponent:
            size = Term("number", text=exponent.lstrip("+-"))
            boxes += [
                _TIMES,
                *self._power(Term("number", text="10"), Term("neg", (size,)) if "-" in exponent else size)[0],
            ]
        if term.unit:
            word = _UNITS_IN_WORDS.get(term.unit)
            boxes.append(Box("unit", self.language(word) if word else term.unit))
        # One row, so that no line breaks inside a number.
        return [row(boxes)], _PRODUCT if exponent or term.unit not in ("", "°") else _TIGHT if term.unit else _ATOM

    def _operand(self, term: Term, binding: int, signed: bool = False) -> list[Box]:
        boxes, own = self._set(term)
        return self._bracketed(boxes) if own < binding or (boxes[0] is _MINUS and not signed) else boxes

    def _fits(self, *contents: list[Box]) -> bool:
        return not self.plain and max(map(width_of, contents)) < WIDEST

    def _bracketed(self, boxes: list[Box]) -> list[Box]:
        if self._fits(boxes):
            return [Box("fence", "()", (row(boxes),))]
        return [Box("open", "("), *boxes, Box("close", ")")]

    def _quotient(self, above: Term, below: Term) -> Set:
        # Inside a fraction, a simple quotient takes a stroke, as standards print it.
        stacks = self.fractions and (not self.in_fraction or any(side.op in ("+", "-") for side in (above, below)))
        if stacks and above.op == "*" and above.args[0].op == "/":
            # a / b * c / d reads better as two fractions than as one inside another.
            return self._set(Term("*", (above.args[0], Term("/", (above.args[1], below)))))
        inner = replace(self, in_fraction=True)
        (top, top_binds), (bottom, bottom_binds) = inner._set(above), inner._set(below)
        if stacks and self._fits(top, bottom):
            return [Box("fraction", children=(row(top), row(bottom)))], _TIGHT
        top = self._bracketed(top) if top_binds < _PRODUCT else top
        # A stacked fraction or a bare function after the stroke would leave it open how far the divisor reaches.
        is_clear = bottom_binds == _ATOM or (bottom_binds == _TIGHT and below.op == "**")
        return [*top, Box("product", "/"), *(bottom if is_clear else self._bracketed(bottom))], _PRODUCT

    def _power(self, base: Term, exponent: Term) -> Set:
        boxes = self._operand(base, _ATOM)
        raised, binds = self.without_fractions()._set(exponent)
        is_function = base.op == "symbol" and " " in base.symbol.partition("_")[0]
        if is_function or (base.args and boxes[0].kind not in ("fence", "open")):
            boxes = self._bracketed(boxes)
        if self._fits(raised) and width_of(raised) < WIDEST / 2 and self._fits([boxes[-1], *raised[:-1]]):
            return [*boxes[:-1], Box("power", children=(boxes[-1], row(raised)))], _TIGHT
        return [*boxes, Box("caret", "^"), *(raised if binds == _ATOM else self._bracketed(raised))], _TIGHT

    def _logic(self, term: Term) -> Set:
        def word(key: str) -> Box:
            return Box("word", self.language(_WORDS[key]))

        if term.op == "not":
            return [word("not"), *self._operand(term.args[0], _ATOM)], _RELATION
        if term.op == "if":
            condition, value, other = (self._operand(arg, _OR, signed=True) for arg in term.args)
            return [*value, word("if"), *condition, word("else"), *other], _IF
        operands = [self._operand(arg, _RELATION if term.op == "or" else _AND, signed=True) for arg in term.args]
        return [box for operand in operands for box in (word(term.op), *operand)][1:], _OR if term.op == "or" else _AND

    def _call(self, name: str, args: tuple[Term, ...]) -> Set:
        separator = Box("separator", ";" if self.language.decimal_mark == "," else ",")
        inside = [box for arg in args for box in (separator, *self.formula(arg))][1:]
        if name == "sqrt" and self._fits(inside):
            return [Box("root", children=(row(inside),))], _ATOM
        if name == "sqrt" and not self.plain:
            return self._power(args[0], Term("/", (Term("number", text="1"), Term("number", text="2"))))
        if name in _FENCES and self._fits(inside):
            return [Box("fence", _FENCES[name], (row(inside),))], _ATOM
        function = Box("function", _FUNCTIONS.get(name, name))
        if name in _WITHOUT_BRACKETS and not self.plain and (args[0].op == "symbol" or args[0].unit == "°"):
            return [row([function, _GAP, *inside])], _TIGHT
        return [function, *self._bracketed(inside)], _ATOM
