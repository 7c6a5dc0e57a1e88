"""What a report says, in the reader's language and in no format yet."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field

from clausewise.errors import Phrase
from clausewise.plan.nodes import Node
from clausewise.report.content.steps import Entry, StepWriter, joined, printable, result_of
from clausewise.report.content.verdict import Banner
from clausewise.report.figures.drawings import figures_of
from clausewise.report.language import Language
from clausewise.report.maths.boxes import Rich, plain_text
from clausewise.report.maths.typesetting import Typesetter
from clausewise.rules.formats import EVIDENCE
from clausewise.rules.model import Annex
from clausewise.trace.calculation import Calculation, annex_state
from clausewise.trace.lines import Line
from clausewise.trace.outline import Depth, Outline
from clausewise.trace.terms import utilisation_text
from clausewise.version import __version__

WORDS = {
    "report": Phrase("Calculation report"),
    "checked": Phrase("Checked by"),
    "signature": Phrase("Date, signature"),
    "results": Phrase("Results"),
    "verifications": Phrase("Verifications"),
    "verification": Phrase("Verification"),
    "warnings": Phrase("Warnings"),
    "sketch": Phrase("Sketch"),
    "inputs": Phrase("Inputs"),
    "calculation": Phrase("Calculation"),
    "assumptions": Phrase("Assumptions"),
    "not_checked": Phrase("Not checked"),
    "sources": Phrase("Sources of the national values"),
    "source": Phrase("Source"),
    "evidence": Phrase("Evidence"),
    "legend": Phrase("Symbols"),
    "description": Phrase("Description"),
    "symbol": Phrase("Symbol"),
    "value": Phrase("Value"),
    "typed": Phrase("As typed"),
    "unit": Phrase("Unit"),
    "clause": Phrase("Clause"),
    "step": Phrase("Step"),
    "comparison": Phrase("Comparison"),
    "utilisation": Phrase("Utilisation"),
    "ok": Phrase("OK"),
    "fails": Phrase("FAILS"),
    "load": Phrase("Load"),
    "page": Phrase("Page"),
    "of": Phrase("of"),
    "folded": Phrase("Steps in between"),
    "rest": Phrase("Further steps"),
    "fingerprint": Phrase("Fingerprint of the rules"),
}


@dataclass(frozen=True)
class Row:
    """A value in the table of results, inputs or symbols."""

    title: Rich
    symbol: Rich
    value: Rich
    ref: str = ""
    typed: str = ""
    mark: Rich = ()
    anchor: str = ""
    """Where links to an input end."""
    is_as_typed: bool = False
    """Whether the value shown has the very digits that were typed."""


@dataclass(frozen=True)
class Outcome:
    title: Rich
    ref: str
    link: str
    comparison: tuple[Rich, ...]
    state: str
    utilisation: str
    """Empty for a mere limit that is kept."""
    bar: float
    """From 0 to 1."""
    load: str = ""


@dataclass(frozen=True)
class Section:
    number: int
    title: str
    ref: str
    entries: list[Entry]


@dataclass(frozen=True)
class Card:
    """One part on the first page of a member's report."""

    title: str
    subtitle: str
    state: str
    link: str
    figure: str
    facts: list[Rich]
    outcomes: list[Outcome]
    notes: list[Rich]


@dataclass(frozen=True)
class Report:
    lang: str
    words: dict[str, str]
    title: str
    subtitle: str
    project: str
    author: str
    fingerprint: str
    head: list[tuple[str, str]]
    basis: list[tuple[str, Rich]]
    verdict: Banner
    results: list[Row]
    outcomes: list[Outcome]
    warnings: list[Rich]
    figures: list[str]
    """Each as SVG."""
    inputs: list[tuple[str, list[Row]]]
    preface: str
    chapters: list[Section]
    rest: list[Entry]
    """The folded steps that lead to none of those shown."""
    assumptions: list[Rich]
    not_checked: list[Rich]
    sources: list[Row]
    legend: list[Row]
    overview: list[Card] = field(default_factory=list)
    parts: list[Report] = field(default_factory=list)
    """Of a member, one for each load that is worked. Its own chapter is then that of the materials."""
    anchor: str = ""


def _digits(quantity: str) -> str:
    return "".join(quantity.split()[:1]).replace(",", ".")


class Composer:
    """In a report of several calculations, each goes on from the steps, and links to the anchors, of those before."""

    def __init__(
        self,
        calculation: Calculation,
        outline: Outline,
        language: Language,
        depth: Depth,
        kind: str,
        steps_before: int = 0,
        earlier: Mapping[str, str] | None = None,
    ) -> None:
        self.calculation, self.plan, self.language = calculation, calculation.plan, language
        self.outline, self.depth, self.unfolds = outline, depth, kind == "html"
        self.about = {key: printable(text) for key, text in calculation.about.items()}
        self.lines = [line for block in outline.blocks for line in block.lines]
        self.numbers = {line.node: number for number, line in enumerate(self.lines, steps_before + 1)}
        prefix = f"input-{steps_before}-" if steps_before else "input-"
        anchors = {**(earlier or {}), **{line.node.id: f"{prefix}{n}" for n, line in enumerate(outline.inputs, 1)}}
        for line in self.lines:
            nodes = (line.node, *line.also, *(member.node for member in line.inside))
            anchors |= {node.id: f"step-{self.numbers[line.node]}" for node in nodes}
        self.setter = Typesetter(language, {n.id: n for n in self.plan.nodes}, self.plan.names, anchors, kind == "md")

    def report(self, day: datetime.date, verdict: Banner) -> Report:
        calculation, plan, language, setter = self.calculation, self.plan, self.language, self.setter
        about, chapters = self.about, self.chapters()
        preface = [Phrase("On a calculator, leave out the units; a power of ten in square brackets converts them.")]
        if any(entry.annex for chapter in chapters for entry in chapter.entries):
            preface.append(Phrase("A step that an annex supplies has the annex's name beside it."))
        preface += [Phrase("This brief report leaves out the minor steps.")] if self.depth == "brief" else []
        return Report(
            lang=language.code,
            words={key: language(word) for key, word in WORDS.items()},
            title=about.get("title") or language(plan.module.title),
            subtitle=language(plan.module.title) if about.get("title") else "",
            project=about.get("project", ""),
            author=about.get("author", ""),
            fingerprint=plan.fingerprint,
            head=[
                (language(Phrase("Project")), about.get("project", "")),
                (language(Phrase("Author")), about.get("author", "")),
                (language(Phrase("Date")), language.date(day)),
            ],
            basis=[
                (language(label), text) for label, text in self.basis(plan.check.ref, plan.fingerprint) if any(text)
            ],
            verdict=verdict,
            results=list(map(self.result, self.outline.results)),
            outcomes=list(map(self.outcome, self.outline.verifications)),
            warnings=[(*self.name(notice.name), ": ", *setter.prose(notice.text)) for notice in calculation.notices],
            figures=figures_of(calculation, language),
            inputs=self.input_groups(),
            preface=" ".join(map(language, preface)),
            chapters=chapters,
            rest=self.folded(self.outline.rest),
            assumptions=[setter.prose(text) for text in calculation.assumptions],
            not_checked=[setter.prose(text) for text in calculation.not_checked],
            sources=[] if self.depth == "brief" else self.sources(),
            legend=self.legend() if self.depth == "full" else [],
        )

    def chapters(self) -> list[Section]:
        found = []
        for number, block in enumerate(self.outline.blocks, 1):
            setter = self.setter.without_fractions() if block.is_compact else self.setter
            writer = StepWriter(setter, self.plan.rules, self.depth == "full")
            entries = [
                writer.entry(line, str(self.numbers[line.node]), self.folded(line.folded), block.is_basic)
                for line in block.lines
            ]
            found.append(Section(number, self.language(block.title), self.language(block.ref), entries))
        return found

    def folded(self, nodes: list[Node]) -> list[Entry]:
        writer = StepWriter(self.setter, self.plan.rules, is_full=True)
        return [writer.entry(self.calculation.line(node)) for node in nodes] if self.unfolds else []

    def basis(self, clauses: str, fingerprint: str, has_signs: bool = True) -> list[tuple[Phrase, Rich]]:
        plan, language, about = self.plan, self.language, self.about
        annex = plan.rules.annex
        first, *between = plan.rules.chain[:-1] or [annex]
        edition = f" ({language(first.edition)})" if first.edition and first.standard == annex.standard else ""
        standard = ": ".join(filter(None, (annex.standard + edition, language(clauses))))
        named = "; ".join(
            [self.annex(annex), *(language(Phrase("on top of {other}", other=self.annex(a))) for a in between[::-1])]
        )
        state = Phrase("In this check, the annex {state}.", state=annex_state(plan))
        if not plan.is_verified:
            state = Phrase("Provisional: in this check, the annex has not been compared with a published example.")
        # What limits an annex limits those on top of it too.
        notes = [self.setter.prose(member.note) for member in plan.rules.chain[1:][::-1] or [annex] if member.note]
        program = f"clausewise {__version__}; {language(WORDS['fingerprint'])}: {fingerprint}"
        return [
            (Phrase("Standard"), (standard.strip(),)),
            (Phrase("Annex"), (named,)),
            (Phrase("State"), joined([(language(state),), *notes], " ")),
            (Phrase("Signs"), self.signs() if has_signs else ()),
            (Phrase("Program"), (program,)),
            (Phrase("Source"), (about.get("source", ""),)),
            (Phrase("Note"), (about.get("note", ""),)),
        ]

    def annex(self, annex: Annex) -> str:
        document = ", ".join(self.language(text) for text in (annex.document, annex.edition) if text)
        return f"{annex.id} ({self.language(annex.title)})" + (f": {document}" if document else "")

    def signs(self) -> Rich:
        senses: dict[tuple[str, str], dict[str, Rich]] = {}
        for node in dict.fromkeys(line.node for line in (*self.outline.inputs, *self.lines)):
            if (sense := node.label.sense) and not node.is_binding:
                words = self.language(sense.positive[0]), self.language(sense.negative[0])
                senses.setdefault(words, {}).setdefault(node.label.name, (self.setter.symbol(node),))
        phrases = [
            Phrase("{symbols}: {plus} positive, {minus} negative.", symbols=joined(s.values(), ", "), plus=p, minus=m)
            for (p, m), s in senses.items()
        ]
        return joined(map(self.setter.say, phrases or [Phrase("As the descriptions of the inputs state.")]), " ")

    def name(self, name: str) -> Rich:
        calculation = self.calculation
        nodes = [*calculation.given_nodes.get(name, []), *(n for n in calculation.nodes if n.label.name == name)]
        return (self.setter.symbol(nodes[0]),) if nodes and not nodes[0].label.choices else (name,)

    def result(self, line: Line) -> Row:
        setter, node = self.setter, line.node
        mark = (self.language(Phrase("given")),) if line.kind == "given" else ()
        ref = self.language(line.derivation.ref)
        return Row(setter.prose(node.label.title), (setter.symbol(node),), result_of(line, setter), ref, mark=mark)

    def outcome(self, line: Line) -> Outcome:
        assert line.worked
        verification = self.calculation.verifications[line.node]
        return Outcome(
            title=self.setter.prose(verification.title),
            ref=self.language(verification.ref),
            link=self.setter.anchors[line.node.id],
            comparison=(self.setter.inline(line.worked.symbols), self.setter.inline(line.comparison)),
            state="ok" if verification.ok else "fails",
            utilisation=self.language.number(utilisation_text(verification.utilisation)) if verification.counts else "",
            bar=round(min(max(verification.utilisation, 0), 1), 3),
        )

    def input_groups(self) -> list[tuple[str, list[Row]]]:
        """The ordinary inputs have headings in the full report only."""
        calculation, language, outline = self.calculation, self.language, self.outline
        names = {node: name for name, nodes in calculation.given_nodes.items() for node in nodes}
        groups: dict[str, list[Row]] = {}
        for line in outline.inputs:
            label = line.node.label
            group = (label.group or Phrase("Other")) if self.depth == "full" else ""
            group = group if label.kind == "input" else Phrase("Given in place of a calculated value")
            groups.setdefault(language(group), []).append(self.input(line, names.get(line.node, "")))
        if outline.zero:
            symbols = joined(((self.setter.symbol(node),) for node in outline.zero), ", ")
            zero = Row(
                self.setter.say(Phrase("Taken as zero")), symbols, ("0",), mark=self.setter.say(Phrase("default"))
            )
            groups.setdefault("", []).append(zero)
        listed = {names.get(line.node) for line in outline.inputs}
        listed |= {names[node] for node in names if node.id in self.setter.anchors}
        for name in (name for name in calculation.typed if name not in listed):
            nodes = calculation.given_nodes[name]
            known = nodes[0].label if nodes else self.plan.idle.get(name)
            title = self.setter.prose(known.title if known else Phrase("An input of another annex"))
            mark = (language(Phrase("not used")),) if name in calculation.unused else ()
            unused = Row(title, (name,), (), typed=self.as_typed(calculation.shown_as_typed(name)), mark=mark)
            groups.setdefault(language(Phrase("Given, but not needed in this case")), []).append(unused)
        return list(groups.items())

    def input(self, line: Line, name: str) -> Row:
        setter, node, title = self.setter, line.node, self.setter.prose(line.node.label.title)
        mark = setter.say(Phrase("given")) if line.kind == "given" else ()
        mark = setter.say(Phrase("chosen")) if name in self.calculation.chosen else mark
        if line.kind == "default":
            mark = setter.say(Phrase("default"))
            if line.worked and line.worked.symbols.has_names:
                mark = setter.say(Phrase("default: {formula}", formula=setter.inline(line.worked.symbols)))
        if reading := self.calculation.readings.get(name):
            worked = joined((setter.inline(term) for term in (reading.arithmetic, reading.result) if term), " = ")
            title = (*title, f"; {self.language.number(reading.text)}: ", *worked)
        anchor = "" if node in self.numbers else setter.anchors[node.id]
        typed = self.as_typed(self.calculation.typed.get(name, ""))
        if taken := self.calculation.taken.get(name):
            typed, mark = "", (self.language(taken.origin),)
        symbol, value = (setter.symbol(node, linked=not anchor),), result_of(line, setter)
        is_as_typed = not isinstance(line.derivation.value, float) or _digits(typed) == _digits(str(line.result))
        return Row(title, symbol, value, "", typed, mark, anchor, is_as_typed)

    def as_typed(self, text: str) -> str:
        """A decimal point would be read as a thousands separator where commas are the custom."""
        return text if "," in text or text.count(".") > 1 else self.language.number(text)

    def sources(self) -> list[Row]:
        symbols: dict[tuple[str, str], list[Rich]] = {}
        for node, found in self.calculation.derivations.items():
            if found.source and node not in self.outline.rest:
                symbols.setdefault((found.source, found.evidence), []).append((self.setter.symbol(node),))
        return [
            Row(self.setter.prose(source), joined(found, ", "), (self.language(EVIDENCE.get(evidence, "")),))
            for (source, evidence), found in symbols.items()
        ]

    def legend(self) -> list[Row]:
        setter, rows = self.setter, {}
        for node in (line.node for line in (*self.outline.inputs, *self.lines)):
            if node.label.kind != "verification" and not node.label.choices:
                symbol = setter.symbol(node)
                where = str(self.numbers.get(node) or self.language(Phrase("input")))
                row = Row(setter.prose(node.label.title), (symbol,), (node.label.unit.label or "–",), where)
                rows[node] = (plain_text(symbol).casefold(), row)
        return [row for _, row in sorted(rows.values(), key=lambda pair: pair[0])]
