"""The lines of a calculation as a report shows them: symbol = formula = numbers = result."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import PurePath

from clausewise.errors import Phrase
from clausewise.report.maths.boxes import Box, Rich, pieces, row, width_of
from clausewise.report.maths.typesetting import EQUALS, Typesetter
from clausewise.rules.ruleset import RuleSet
from clausewise.trace.lines import Line, Reason, Worked
from clausewise.trace.terms import Term, utilisation_text

_LINE, _PLAIN_LINE = 36, 48
"""In em."""
_SHORT_ENOUGH = 14
"""In em. The short report repeats the recommended formula of a basic value, up to this width."""


@dataclass(frozen=True)
class Entry:
    anchor: str
    """Empty for a step that is folded away."""
    number: str
    title: Rich
    ref: str
    eq: str
    annex: str
    """The annex that supplied it, if that is not the standard itself."""
    place: str
    """The file and line, in the full report."""
    symbol: Rich
    lines: tuple[Rich, ...]
    """Those of a value each start with an equals sign."""
    state: str
    """`ok` or `fails` for a verification."""
    remarks: tuple[Rich, ...]
    recommended: Rich
    """What the standard has in place of a national formula."""
    folded: tuple[Entry, ...] = ()


def printable(text: str) -> str:
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text).strip()


def joined(texts: Iterable[Rich], between: str) -> Rich:
    return tuple(member for text in texts for member in (between, *text))[1:]


def result_of(line: Line, setter: Typesetter) -> Rich:
    """A value with its unit, and with the word for its sign."""
    if line.result is None:
        return (setter.language(line.absence),)
    if line.node.label.is_text:
        return (setter.language.number(line.result.text),)
    if line.result.op == "option":
        return (setter.word(line.result.text),)
    return (row(setter.formula(line.result)), *([f" ({setter.language(line.sense)})"] if line.sense else []))


class StepWriter:
    def __init__(self, setter: Typesetter, rules: RuleSet, is_full: bool) -> None:
        self.setter, self.language, self.rules, self.is_full = setter, setter.language, rules, is_full

    def entry(self, line: Line, number: str = "", folded: Iterable[Entry] = (), is_basic: bool = False) -> Entry:
        setter, derivation, place = self.setter, line.derivation, line.node.clause.place
        is_national = derivation.origin not in (self.rules.chain[0].id, "input", "default", "given")
        symbol, lines, state = self._body(line)
        return Entry(
            anchor=setter.anchors[line.node.id] if number else "",
            number=number,
            title=setter.prose(line.title),
            ref=self.language(derivation.ref),
            eq=self.language(Phrase("Eq. ({number})", number=derivation.eq)) if derivation.eq else "",
            annex=derivation.origin if is_national else "",
            place=f"{PurePath(place.file).name}:{place.line}" if self.is_full and not derivation.is_typed else "",
            symbol=symbol,
            lines=lines,
            state=state,
            remarks=self._remarks(line),
            recommended=self._recommended(line) if self.is_full or is_basic else (),
            folded=tuple(folded),
        )

    def _body(self, line: Line) -> tuple[Rich, tuple[Rich, ...], str]:
        setter = self.setter
        if line.kind == "verification" and line.sides:
            return (), self._verification(line), "ok" if line.utilisation <= 1 else "fails"
        if self._is_decision(line):
            assert line.result
            outcome = self.language(line.conclusion) or setter.word(line.result.text)
            wording = Phrase("{reasons}, so {outcome}.", reasons=self._reasons(line.reasons), outcome=outcome)
            if not line.conclusion:
                wording = Phrase("{reasons}: {outcome}.", **wording.params)
            return (), (setter.say(wording),), ""
        names = [box for node in line.named for box in (EQUALS, setter.symbol(node, linked=False))]
        symbol = row(names[1:])
        return (symbol,), self._equation(line, symbol), ""

    def _is_decision(self, line: Line) -> bool:
        return bool(line.node.label.choices and line.result and line.reasons)

    def _equation(self, line: Line, symbol: Box) -> tuple[Rich, ...]:
        setter = self.setter
        worked = line.worked if line.kind != "search" else Worked(line.limits[0]) if line.limits else None
        steps = self._steps(worked, line.result)
        stages = [pieces([EQUALS, *boxes]) for boxes in (steps[-1:] if line.is_repeated else steps)]
        result = setter.formula(line.result) if line.result else [Box("name", self.language(line.absence))]
        sense = [Box("gap"), Box("name", f"({self.language(line.sense)})")] if line.sense else []
        end = row([EQUALS, Box("result", children=(row(result),)), *sense])
        room = (_PLAIN_LINE if setter.plain else _LINE) - symbol.width
        if sum(map(width_of, stages)) + end.width <= room or len(stages) < 2:
            return ((*(piece for stage in stages for piece in stage), end),)
        return stages[0], (*stages[1], end)

    def _steps(self, worked: Worked | None, result: Term | None) -> list[list[Box]]:
        """The symbols and the numbers, without what would only repeat the result."""
        if not worked:
            return []
        terms = [term for term in (worked.symbols, worked.numbers) if term and str(term) not in (str(result), "0")]
        steps = [self.setter.formula(term) for term in terms]
        if worked.factor and steps:
            factor = [Box("gap"), Box("name", "[×"), *self.setter.formula(worked.factor), Box("name", "]")]
            steps[-1].append(Box("aside", children=(row(factor),)))
        return steps

    def _chain(self, worked: Worked, value: Term) -> list[Box]:
        return [box for step in (*self._steps(worked, value), self.setter.formula(value)) for box in (EQUALS, *step)][
            1:
        ]

    def _verification(self, line: Line) -> tuple[Rich, ...]:
        setter = self.setter
        left, right = (self._chain(*side) for side in line.sides)
        figure = self.language.number(utilisation_text(line.utilisation))
        if line.utilisation > 1:
            verdict = Phrase("Utilisation {figure}: the verification fails.", figure=figure)
        elif line.node.label.is_limit:
            verdict = Phrase("The limit is kept.")
        else:
            verdict = Phrase("Utilisation {figure}: the verification holds.", figure=figure)
        return pieces([*left, setter.relation(line.comparison.op), *right]), setter.say(verdict)

    def _reasons(self, reasons: list[Reason]) -> Rich:
        found = []
        for reason in reasons:
            if not reason.values:
                found.append(self.setter.inline(reason.symbols))
                continue
            sides = zip(reason.symbols.args, reason.values.args, strict=True)
            left, right = (self._valued(side, value) for side, value in sides)
            found.append(pieces([*left, self.setter.relation(reason.symbols.op), *right]))
        return joined(found, f" {self.language(Phrase('and'))} ")

    def _valued(self, symbols: Term, value: Term) -> list[Box]:
        boxes = self.setter.without_fractions().formula(symbols)
        return [*boxes, EQUALS, *self.setter.formula(value)] if symbols.has_names else boxes

    def _remarks(self, line: Line) -> tuple[Rich, ...]:
        setter, label = self.setter, line.node.label
        said: list[Phrase] = []
        if line.kind == "given":
            said.append(Phrase("Given with the inputs, not calculated."))
        if line.kind == "search" and line.worked:
            said += self._search(line)
        if line.reasons and not self._is_decision(line):
            said.append(Phrase("As {reasons}.", reasons=self._reasons(line.reasons)))
        if self.is_full and line.limits and line.kind != "search":
            said.append(Phrase("Governing: {limits}.", limits=joined(map(setter.inline, line.limits), "; ")))
        if line.kind == "table" and line.worked:
            said.append(Phrase("Interpolated linearly."))
        if self.is_full and line.implied_units:
            units = f" {self.language(Phrase('and'))} ".join(line.implied_units)
            said.append(Phrase("Empirical formula, with values in {units}.", units=units))
        remarks = [joined(map(setter.say, said), " ")] if said else []
        if label.note and line.kind != "given":
            remarks.append(setter.prose(label.note))
        return tuple(remarks)

    def _search(self, line: Line) -> list[Phrase]:
        assert line.worked
        setter, test = self.setter, self.setter.inline(line.worked.symbols)
        if line.limits:
            how = Phrase("The end of the search for {test}.", test=test)
        else:
            start, end = map(setter.inline, line.ends)
            how = Phrase("By iteration from {start} to {end} for {test}.", start=start, end=end, test=test)
        flat = StepWriter(setter.without_fractions(), self.rules, self.is_full)
        values = []
        for name, worked, value in line.at_solution():
            named = [*setter.formula(name), EQUALS] if name else []
            values.append(pieces([*named, *flat._chain(worked, value)]))
        return [how, Phrase("There: {values}.", values=joined(values, "; "))] if values else [how]

    def _recommended(self, line: Line) -> Rich:
        node = line.node
        # What an annex adds has no counterpart in the standard, even where it applies a clause that has one.
        before = node.label.recommended or (None if node.label.is_added else node.clause.recommended)
        if not before or not line.recommended:
            return ()
        values = joined((self._alternative(*pair) for pair in line.recommended), "; ")
        if not self.is_full and width_of(piece for piece in values if isinstance(piece, Box)) > _SHORT_ENOUGH:
            return ()
        if before.origin == self.rules.chain[0].id:
            return self.setter.say(Phrase("Recommended: {formula}", formula=values))
        return self.setter.say(Phrase("In {other}: {formula}", other=before.origin, formula=values))

    def _alternative(self, value: Term, condition: Term | None) -> Rich:
        setter = self.setter
        shown = setter.inline(value)
        if value.op == "symbol" and (other := self.rules.clauses.get(value.text)) and other.ref:
            # Another module's value may have the very symbol of this step.
            shown = setter.say(Phrase("{value} from {clause}", value=shown, clause=self.language(other.ref)))
        if condition is None:
            return shown
        return setter.say(Phrase("{value} for {test}", value=shown, test=setter.inline(condition)))
