"""What the report of a member says: one page to stop at, the materials once, and then each governing load."""

from __future__ import annotations

import datetime
from collections.abc import Iterable
from dataclasses import replace

from clausewise.errors import Phrase
from clausewise.members.member import Load, Member, MemberPart, label_of
from clausewise.members.outline import LoadSheet, sheets_of
from clausewise.plan.nodes import Node
from clausewise.report.content.document import Card, Composer, Outcome, Report, Row, Section, printable
from clausewise.report.content.steps import joined, result_of
from clausewise.report.content.verdict import Verdict, failure, proviso
from clausewise.report.figures.drawings import figures_of
from clausewise.report.language import Language
from clausewise.report.maths.boxes import Rich, plain_text
from clausewise.trace.outline import BASICS, Depth, Outline, Part
from clausewise.trace.terms import utilisation_text


def compose_member(member: Member, language: Language, day: datetime.date, depth: Depth, kind: str) -> Report:
    return _MemberComposer(member, language, depth, kind).report(day)


class _MemberComposer:
    def __init__(self, member: Member, language: Language, depth: Depth, kind: str) -> None:
        self.member, self.language, self.depth, self.kind = member, language, depth, kind
        self.sheets = sheets_of(member, depth)
        self.steps = 0
        self.anchors: dict[tuple[str, str, object], str] = {}
        """Where each step or input that is shown stands, by its part, its id and its value."""
        self.basics = [self.composer(sheet, _only_the_basics(sheet), "") for sheet in self.sheets if sheet.common]
        self.composers = {(s.part.name, s.load): self.composer(s, s.outline, s.part.name) for s in self.sheets}

    def composer(self, sheet: LoadSheet, outline: Outline, part: str) -> Composer:
        derivations = sheet.calculation.derivations
        keys = {node.id: (node.id if part else node.label.id, found.value) for node, found in derivations.items()}
        earlier: dict[str, str] = {}
        for node, found in derivations.items():
            known = self.anchors.get((part, node.id, found.value)) or self.anchors.get(("", node.label.id, found.value))
            earlier |= {node.id: known} if known else {}
        composer = Composer(sheet.calculation, outline, self.language, self.depth, self.kind, self.steps, earlier)
        self.steps += len(composer.lines)
        self.anchors |= {(part, *keys[id_]): anchor for id_, anchor in composer.setter.anchors.items() if id_ in keys}
        return composer

    def report(self, day: datetime.date) -> Report:
        language, reports = self.language, [composer.report(day) for composer in self.composers.values()]
        first, named = reports[0], [self.label(sheet.part, sheet.load) for sheet in self.sheets]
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
            verdict=self.verdict(),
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
            parts=[self.part(n, *each) for n, each in enumerate(zip(self.sheets, reports, named, strict=True))],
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

    def verdict(self) -> Verdict:
        member, language = self.member, self.language
        caveats: list[Rich] = [(language(caveat),) for caveat in member.evidence.caveats()]
        if not member.ok:
            failures = [
                self.of_part(part, load, failure(part.calculations[load], node, self.composer_of(part, load).setter))
                for part in member.parts
                for node, load in part.governing.items()
                if not part.verification(node).ok
            ]
            text = (language(Phrase("Not all verifications hold.")),)
            return Verdict("fails", language(Phrase("FAILS")), text, failures, [], caveats)
        worst, notes = max(member.parts, key=lambda part: part.worst.utilisation or 0), list[Rich]()
        if governing := worst.worst.governing:
            setter, figure = self.composer_of(worst).setter, language.number(utilisation_text(governing.utilisation))
            title = self.of_part(worst, worst.worst_load, setter.prose(governing.title))
            notes.append(
                setter.say(Phrase("The greatest utilisation is {figure} ({title}).", figure=figure, title=title))
            )
        if any(part.to_provide for part in member.parts):
            text = (language(Phrase("what each part names below.")),)
            return Verdict("ok", language(Phrase("OK, provided that you place")), text, [], notes, caveats)
        return Verdict("ok", language(Phrase("OK")), (language(Phrase("All verifications hold.")),), [], notes, caveats)

    def card(self, part: MemberPart) -> Card:
        language, setter = self.language, self.composer_of(part).setter
        facts: list[Rich] = []
        for name, text in part.written:
            node = part.plan.names.get(name)
            mark = f" ({language(Phrase('chosen'))})" if part.chosen.get(name) == text and part.ok else ""
            facts += [(*setter.prose(node.label.title), f": {language.number(text)}{mark}")] if node else []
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
            link=f"part-{[sheet.part for sheet in self.sheets].index(part)}",
            figure=next(iter(figures_of(part.drawn, language)), ""),
            facts=facts,
            outcomes=[self.outcome(part, node) for node in shown],
            notes=notes,
        )

    def outcome(self, part: MemberPart, node: Node) -> Outcome:
        composer = self.composer_of(part, part.governing[node])
        line = next(line for line in composer.outline.verifications if line.node is node)
        return replace(composer.outcome(line), load=printable(part.governing[node] or ""))

    def part(self, number: int, sheet: LoadSheet, report: Report, label: str) -> Report:
        is_first, is_full = sheet.load == sheet.part.worst_load, self.depth == "full"
        loads = [(self.language(Phrase("Loads")), self.loads(sheet.part))] if is_first and sheet.load else []
        return replace(
            report,
            title=label,
            subtitle=self.language(sheet.part.plan.module.title),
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
            values = "; ".join(f"{name} = {composer.as_typed(calculation.typed[name])}" for name in part.varied(load))
            figure = self.language.number(utilisation_text(calculation.utilisation)) if calculation.utilisation else ""
            mark = composer.setter.say(Phrase("utilisation {figure}", figure=figure)) if figure else ()
            rows.append(Row((printable(load or ""), ": ", *composer.setter.prose(values)), (), (), mark=mark))
        return rows

    def by_check(self, lists: Iterable[list[Rich]]) -> list[Rich]:
        """Each text once. With several checks, the first of each names its check."""
        found: dict[str, list[Rich]] = {}
        for sheet, texts in zip(self.sheets, lists, strict=True):
            found.setdefault(self.language(sheet.part.plan.module.title), []).extend(texts)
        if len(found) == 1:
            return _each_once(*found.values())
        return [(f"{title}: ", *joined(_each_once(texts), " • ")) for title, texts in found.items() if texts]


def _only_the_basics(sheet: LoadSheet) -> Outline:
    return Outline([], [], [], [], [Part(BASICS, lines=sheet.common, is_basic=True)], [])


def _words(text: Rich) -> str:
    return "".join(part if isinstance(part, str) else plain_text(part) for part in text)


def _each_once(texts: Iterable[Rich]) -> list[Rich]:
    return list({_words(text): text for text in texts}.values())


def _merged_sources(rows: Iterable[Row]) -> list[Row]:
    symbols: dict[tuple[str, str], list[Row]] = {}
    for row in rows:
        symbols.setdefault((_words(row.title), _words(row.value)), []).append(row)
    return [
        replace(found[0], symbol=joined(_each_once((part,) for r in found for part in r.symbol if part != ", "), ", "))
        for found in symbols.values()
    ]
