"""What the report of a member says: one page to stop at, the materials once, and then each governing load."""

from __future__ import annotations

import datetime
from collections.abc import Iterable
from dataclasses import replace

from clausewise.errors import Phrase
from clausewise.members.member import Member, MemberPart
from clausewise.members.outline import WorkedLoad, worked_loads
from clausewise.members.verdict import Load, label_of
from clausewise.plan.nodes import Node
from clausewise.report.content.document import Card, Composer, Outcome, Report, Row, Section
from clausewise.report.content.steps import joined, printable, result_of
from clausewise.report.content.verdict import banner_of, proviso
from clausewise.report.figures.drawings import figures_of
from clausewise.report.language import Language
from clausewise.report.maths.boxes import Rich, plain_text
from clausewise.trace.outline import BASICS, Block, Depth, Outline, outline_of
from clausewise.trace.terms import utilisation_text


def compose(
    member: Member, language: Language, day: datetime.date, depth: Depth = "short", kind: str = "html"
) -> Report:
    """Markdown has formulas along the line, and only HTML can open the folded steps."""
    if not (case := member.case):
        return _MemberComposer(member, language, depth, kind).report(day)
    composer = Composer(case, outline_of(case, depth), language, depth, kind)
    return composer.report(day, banner_of(member.verdict, language, lambda _: composer.setter))


class _MemberComposer:
    def __init__(self, member: Member, language: Language, depth: Depth, kind: str) -> None:
        self.member, self.language, self.depth, self.kind = member, language, depth, kind
        self.all_worked = worked_loads(member, depth)
        self.steps = 0
        self.anchors: dict[tuple[str, str, object], str] = {}
        """Where each step or input that is shown stands, by its part, its id and its value."""
        self.basics = [
            self.composer(worked, _only_the_basics(worked), "") for worked in self.all_worked if worked.common
        ]
        self.composers = {(s.part.name, s.load): self.composer(s, s.outline, s.part.name) for s in self.all_worked}

    def composer(self, worked: WorkedLoad, outline: Outline, part: str) -> Composer:
        derivations = worked.calculation.derivations
        keys = {node.id: (node.id if part else node.label.id, found.value) for node, found in derivations.items()}
        earlier: dict[str, str] = {}
        for node, found in derivations.items():
            known = self.anchors.get((part, node.id, found.value)) or self.anchors.get(("", node.label.id, found.value))
            earlier |= {node.id: known} if known else {}
        composer = Composer(worked.calculation, outline, self.language, self.depth, self.kind, self.steps, earlier)
        self.steps += len(composer.lines)
        self.anchors |= {(part, *keys[id_]): anchor for id_, anchor in composer.setter.anchors.items() if id_ in keys}
        return composer

    def report(self, day: datetime.date) -> Report:
        language = self.language
        verdict = banner_of(self.member.verdict, language, lambda found: self.composers[found.part, found.load].setter)
        reports = [composer.report(day, verdict) for composer in self.composers.values()]
        first, named = reports[0], [self.label(worked.part, worked.load) for worked in self.all_worked]
        checks = ", ".join(dict.fromkeys(language(part.plan.module.title) for part in self.member.parts))
        entries = [entry for composer in self.basics for chapter in composer.chapters() for entry in chapter.entries]
        warnings = [
            self.of_part(
                part, load, (*self.composer_of(part).name(n.name), ": ", *self.composer_of(part).setter.prose(n.text))
            )
            for part, load, n in self.member.notices
        ]
        return replace(
            first,
            title=first.title if self.member.about.get("title") else checks,
            subtitle=checks if self.member.about.get("title") else "",
            fingerprint=self.member.fingerprint,
            basis=self.basis(),
            results=[],
            outcomes=[],
            warnings=warnings,
            figures=[],
            inputs=[],
            chapters=[Section(0, language(BASICS), "", entries)] if entries else [],
            rest=[],
            assumptions=self.by_check(report.assumptions for report in reports),
            not_checked=self.by_check(report.not_checked for report in reports),
            sources=_merged_sources(row for report in reports for row in report.sources),
            legend=[],
            overview=list(map(self.card, self.member.parts)),
            parts=[self.part(n, *each) for n, each in enumerate(zip(self.all_worked, reports, named, strict=True))],
        )

    def composer_of(self, part: MemberPart, load: Load = None) -> Composer:
        return self.composers.get((part.name, load)) or self.composers[part.name, part.worst_load]

    def label(self, part: MemberPart, load: Load) -> str:
        return printable(label_of(part.name, load))

    def of_part(self, part: MemberPart, load: Load, text: Rich) -> Rich:
        return (f"{label}: ", *text) if (label := self.label(part, load)) else text

    def basis(self) -> list[tuple[str, Rich]]:
        member, language = self.member, self.language
        least_sure = min(member.parts, key=lambda part: part.plan.is_verified)
        composer = self.composer_of(least_sure)
        basis = composer.basis(clauses="", fingerprint=member.fingerprint, has_signs=False)
        notes = [self.of_part(p, None, (printable(p.note),)) for p in member.parts if p.note]
        basis = [(label, (member.about.get("note", ""),) if label == "Note" else text) for label, text in basis]
        return [(language(label), text) for label, text in (*basis, (Phrase("Note"), joined(notes, " "))) if any(text)]

    def card(self, part: MemberPart) -> Card:
        language, composer = self.language, self.composer_of(part)
        setter = composer.setter
        facts: list[Rich] = []
        for name, text in part.written:
            node = part.plan.names.get(name)
            mark = f" ({language(Phrase('chosen'))})" if part.chosen.get(name) == text and part.ok else ""
            facts += [(*setter.prose(node.label.title), f": {language.number(text)}{mark}")] if node else []
        for name, taken in part.taken:
            facts.append((*composer.name(name), f" = {language.number(taken.rounded)} ({language(taken.origin)})"))
        facts += [(setter.symbol(line.node), " = ", *result_of(line, setter)) for line in part.findings]
        for node, load in part.to_provide.items():
            placed = proviso(part.calculations[load], node, self.composer_of(part, load).setter)
            under = (f" ({printable(load)})",) if load else ()
            facts.append(setter.say(Phrase("To place: {what}", what=(*placed, *under))))
        shown = part.main_verifications
        notes: list[Rich] = [(language(caveat),) for caveat in part.caveats]
        if kept := len(part.governing) - len(shown):
            notes.insert(0, (language(Phrase("Further verifications that hold: {count}.", count=kept)),))
        return Card(
            title=printable(part.name) or language(part.plan.module.title),
            subtitle=language(part.plan.module.title) if part.name else "",
            state="ok" if part.ok else "fails",
            link=f"part-{[worked.part for worked in self.all_worked].index(part)}",
            figure=next(iter(figures_of(part.drawn, language)), ""),
            facts=facts,
            outcomes=[self.outcome(part, node) for node in shown],
            notes=notes,
        )

    def outcome(self, part: MemberPart, node: Node) -> Outcome:
        composer = self.composer_of(part, part.governing[node])
        line = next(line for line in composer.outline.verifications if line.node is node)
        return replace(composer.outcome(line), load=printable(part.governing[node] or ""))

    def part(self, number: int, worked: WorkedLoad, report: Report, label: str) -> Report:
        is_first, is_full = worked.load == worked.part.worst_load, self.depth == "full"
        loads = [(self.language(Phrase("Loads")), self.loads(worked.part))] if is_first and worked.load else []
        return replace(
            report,
            title=label,
            subtitle=self.language(worked.part.plan.module.title),
            anchor=f"part-{number}",
            results=report.results if is_full else [],
            outcomes=report.outcomes if is_full else [],
            warnings=[],
            figures=report.figures[0 if is_full else 1 :] if is_first or is_full else [],
            inputs=[*report.inputs, *loads],
        )

    def loads(self, part: MemberPart) -> list[Row]:
        """All of them, so that a checker sees those too that govern nothing."""
        composer, rows = self.composer_of(part), []
        for load, calculation in part.calculations.items():
            values = "; ".join(
                f"{name} = {composer.as_typed(calculation.shown_as_typed(name))}" for name in part.varied(load)
            )
            figure = self.language.number(utilisation_text(calculation.utilisation)) if calculation.utilisation else ""
            mark = composer.setter.say(Phrase("utilisation {figure}", figure=figure)) if figure else ()
            rows.append(Row((printable(load or ""), ": ", *composer.setter.prose(values)), (), (), mark=mark))
        return rows

    def by_check(self, lists: Iterable[list[Rich]]) -> list[Rich]:
        """Each text once. With several checks, the first of each names its check."""
        found: dict[str, list[Rich]] = {}
        for worked, texts in zip(self.all_worked, lists, strict=True):
            found.setdefault(self.language(worked.part.plan.module.title), []).extend(texts)
        if len(found) == 1:
            return _each_once(*found.values())
        return [(f"{title}: ", *joined(_each_once(texts), " • ")) for title, texts in found.items() if texts]


def _only_the_basics(worked: WorkedLoad) -> Outline:
    return Outline([], [], [], [], [Block(BASICS, lines=worked.common, is_basic=True)], [])


def _words(text: Rich) -> str:
    return "".join(piece if isinstance(piece, str) else plain_text(piece) for piece in text)


def _each_once(texts: Iterable[Rich]) -> list[Rich]:
    return list({_words(text): text for text in texts}.values())


def _merged_sources(rows: Iterable[Row]) -> list[Row]:
    symbols: dict[tuple[str, str], list[Row]] = {}
    for row in rows:
        symbols.setdefault((_words(row.title), _words(row.value)), []).append(row)
    return [
        replace(found[0], symbol=joined(_each_once((box,) for r in found for box in r.symbol if box != ", "), ", "))
        for found in symbols.values()
    ]
