"""Texts, symbols, values and faults as the page shows them, in the reader's language."""

from __future__ import annotations

from collections.abc import Sequence

from markupsafe import Markup

from clausewise.errors import Fault, Phrase
from clausewise.members.member import Member
from clausewise.members.verdict import label_of
from clausewise.page.draft import FORM, OF_A_FIELD
from clausewise.page.form import Field
from clausewise.page.levels import split_key
from clausewise.page.numbers import with_decimal_commas
from clausewise.plan.nodes import Node, Plan
from clausewise.report.content.steps import joined, result_of
from clausewise.report.content.verdict import banner_of
from clausewise.report.formats.html import symbol_mathml
from clausewise.report.language import Language
from clausewise.report.maths.mathml import markup
from clausewise.report.maths.typesetting import Typesetter
from clausewise.rules.model import Clause
from clausewise.tools.compare import AnnexRun
from clausewise.trace.derivation import Plain
from clausewise.trace.lines import Line
from clausewise.trace.provisions import plain_words
from clausewise.trace.readings import TextReading
from clausewise.trace.terms import digits_of, utilisation_text


class Wording:
    def __init__(self, code: str) -> None:
        self.language = Language(code)
        self._setter = self._typesetter(None)

    def __call__(self, template: str, /, **params: object) -> str:
        """One of the page's own sentences. The parameters stand as they are given."""
        return self.language.wording(template).format(**params)

    def prose(self, text: str) -> Markup:
        """A text of the rules."""
        return markup(self._setter.prose(text))

    def where_to_place(self, node: Node, plan: Plan) -> Markup:
        return markup(self._setter.with_symbols(plain_words(node, plan, self.language)))

    def fault(self, fault: Fault) -> str:
        return " ".join(self.language(text).strip() for text in (fault.cause, _hint_on_the_page(fault)) if text)

    def placed_fault(self, fault: Fault) -> str:
        """A line of the form's own text means nothing to the user; one in a file does."""
        place = fault.place if fault.place and fault.place.file != FORM else None
        name = split_key(fault.name)[1] if fault.code == OF_A_FIELD else fault.name
        return "".join(f"{part}: " for part in (place, name) if part) + self.fault(fault)

    def typed(self, text: str, has_commas: bool) -> str:
        """An input as this language's form reads it."""
        return with_decimal_commas(text, has_commas) if self.language.decimal_mark == "," else text

    def word(self, option: str) -> str:
        return self._setter.word(option)

    def field_symbol(self, field: Field) -> Markup | str:
        if not field.clause:
            return field.name
        return "" if field.clause.choices or field.clause.is_text else symbol_mathml(self.language.number(field.symbol))

    def symbol(self, node: Node) -> Markup:
        return markup((self._setter.symbol(node),))

    def listed(self, name: str, clause: Clause) -> str:
        """For a list, which cannot be typeset."""
        return f"{name} – {self.language(clause.title)}"

    def reading(self, reading: TextReading) -> Markup:
        worked = joined((self._setter.inline(term) for term in (reading.arithmetic, reading.result) if term), " = ")
        return markup((f"{self.language.number(reading.text)}: ", *worked))

    def verdict(self, member: Member) -> Markup:
        """In one line, whichever part the form shows."""
        verdict = member.verdict
        banner = banner_of(verdict, self.language, lambda found: self._typesetter(found.calculation.plan))
        if verdict.is_of_a_case:
            said = markup(joined(banner.items[:1] or [banner.text, *banner.notes], " "))
            return Markup("<strong>{}</strong> {}").format(banner.headline, said)
        failing = "; ".join(label_of(part.name, load) for part, load, run in member.calculations if not run.ok)
        text = failing or (
            self.language(Phrase("what each part names.")) if verdict.to_provide else markup(banner.text)
        )
        return Markup("{}: <strong>{}</strong> {}").format(self.language(Phrase("Whole member")), banner.headline, text)

    def value(self, line: Line) -> Markup:
        return markup(result_of(line, self._setter))

    def formulas(self, lines: Sequence[Line | None], columns: Sequence[AnnexRun]) -> dict[Markup, list[str]]:
        """Each with the annexes that use it. One that would only repeat the value is left out."""
        found: dict[Markup, list[str]] = {}
        for line, column in zip(lines, columns, strict=True):
            term = line.worked.symbols if line and line.worked and line.kind != "table" else None
            if term and term.op not in ("number", "option") and column.calculation:
                formula = markup(self._typesetter(column.calculation.plan).inline(term))
                found.setdefault(formula, []).append(column.annex)
        return found

    def cell(self, value: Plain) -> str:
        return self.language.number(digits_of(value)) if isinstance(value, float) else self.word(value or "–")

    def utilisation(self, utilisation: float | None) -> str:
        return "" if utilisation is None else self.language.number(utilisation_text(utilisation))

    def status(self, status: str) -> str:
        return self.language({"ok": Phrase("OK"), "fails": Phrase("FAILS"), "invalid": Phrase("refused")}[status])

    def _typesetter(self, plan: Plan | None) -> Typesetter:
        nodes = {node.id: node for node in plan.nodes} if plan else {}
        return Typesetter(self.language, nodes, plan.names if plan else {}, {})


def _hint_on_the_page(fault: Fault) -> str:
    """In place of advice that is meant for a case file."""
    if fault.code == "needs profile":
        return Phrase("Choose it under “Exported by”.")
    if fault.code == "unknown annex" and isinstance(fault.hint, Phrase):
        return Phrase("{near} Known: {names}. Or open its file.", **fault.hint.params)
    if fault.code == "annex by path":
        return Phrase("Open the annex's file first.")
    return fault.hint
