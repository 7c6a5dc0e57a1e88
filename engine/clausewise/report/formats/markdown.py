"""The report as Markdown. Formulas are plain text, so the file reads well with or without a viewer."""

from __future__ import annotations

import base64
import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from clausewise.report.content.document import Card, Outcome, Report
from clausewise.report.content.steps import Entry
from clausewise.report.maths.boxes import Box, Rich, plain_text

_MARKUP = re.compile(r"[\\`*_\[\]<>|#~&$]|^[-+=]|(?<=:)/(?=/)|(?<=www)\.|@")
_LIST_NUMBER = re.compile(r"^(\d+)([.)] )")
_BAR, _LINE = 10, 100


def markdown(report: Report) -> str:
    return "\n\n".join(block for block in _blocks(report) if block) + "\n"


def _blocks(report: Report) -> Iterator[str]:
    words = report.words
    yield f"# {_text(report.title)}"
    facts: list[tuple[str, str | Rich]] = [*report.head, (words["checked"], ""), *report.basis]
    yield _table([words["report"], report.subtitle], ((_text(name), _text(fact)) for name, fact in facts))
    verdict = report.verdict
    yield f"**{_text(verdict.headline)}** {_text(verdict.text)}"
    yield _list(verdict.items)
    yield from map(_text, (*verdict.notes, *verdict.caveats))
    figures: list[str] = []
    for card in report.overview:
        yield from _card(card, words, figures)
    yield from _titled(_sections(report, figures), words, "##")
    for part in report.parts:
        yield f"## {_text(part.title)} — {_text(part.subtitle)}"
        yield from _titled(_sections(replace(part, preface=""), figures), words, "###")
    sections = {
        "assumptions": _list(report.assumptions),
        "not_checked": _list(report.not_checked),
        "sources": _table(
            [words[key] for key in ("symbol", "source", "evidence")],
            (map(_text, (row.symbol, row.title, row.value)) for row in report.sources),
        ),
        "legend": _table(
            [words[key] for key in ("symbol", "description", "unit", "step")],
            (map(_text, (row.symbol, row.title, row.value, row.ref)) for row in report.legend),
        ),
    }
    yield from _titled(sections, words, "##")
    for number, svg in enumerate(figures, 1):
        yield f"[sketch-{number}]: data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"


def _sections(report: Report, figures: list[str]) -> dict[str, str]:
    return {
        "results": _results(report),
        "verifications": _verifications(report),
        "warnings": _list(report.warnings),
        "sketch": _pictures(report.figures, report.words, figures),
        "inputs": _inputs(report),
        "calculation": "\n\n".join(filter(None, _calculation(report))),
    }


def _titled(sections: dict[str, str], words: dict[str, str], level: str) -> Iterator[str]:
    return (f"{level} {words[name]}\n\n{text}" for name, text in sections.items() if text)


def _pictures(svgs: Sequence[str], words: dict[str, str], figures: list[str]) -> str:
    """`figures` gathers them for the end of the file."""
    figures += svgs
    return " ".join(f"![{words['sketch']}][sketch-{len(figures) - index}]" for index in reversed(range(len(svgs))))


def _card(card: Card, words: dict[str, str], figures: list[str]) -> Iterator[str]:
    yield f"## {_text(card.title)}: {words[card.state]}"
    yield _pictures([card.figure] if card.figure else [], words, figures)
    yield _list(card.facts)
    rows = ((_text(r.title), _text(r.load), _text(r.comparison[-1]), _rating(r, words)) for r in card.outcomes)
    yield _table([words[key] for key in ("verification", "load", "comparison", "utilisation")], rows)
    yield from map(_text, card.notes)


def _rating(row: Outcome, words: dict[str, str]) -> str:
    bar = ("█" * int(row.bar * _BAR)).ljust(_BAR, "░")
    return (f"{bar} {row.utilisation} " if row.utilisation else "") + f"**{words[row.state]}**"


def _results(report: Report) -> str:
    rows = ((_text(r.title), _text(r.symbol), _marked(_text(r.value), r.mark), _text(r.ref)) for r in report.results)
    return _table([report.words[key] for key in ("description", "symbol", "value", "clause")], rows)


def _verifications(report: Report) -> str:
    rows = []
    for row in report.outcomes:
        utilisation = _rating(row, report.words)
        rows.append((_text(row.title), ": ".join(map(_text, row.comparison)), utilisation, _text(row.ref)))
    return _table([report.words[key] for key in ("verification", "comparison", "utilisation", "clause")], rows)


def _inputs(report: Report) -> str:
    rows = []
    for group, members in report.inputs:
        rows += [(f"**{_text(group)}**", "", "", "")] if group else []
        rows += [(_text(r.title), _text(r.symbol), _text(r.value), _marked(_text(r.typed), r.mark)) for r in members]
    return _table([report.words[key] for key in ("description", "symbol", "value", "typed")], rows)


def _calculation(report: Report) -> Iterator[str]:
    yield _text(report.preface)
    for chapter in report.chapters:
        number = f"{chapter.number} " if chapter.number else ""
        yield f"### {number}{_text(chapter.title)}" + (f" — {_text(chapter.ref)}" if chapter.ref else "")
        for entry in chapter.entries:
            margin = ", ".join(_text(text) for text in (entry.ref, entry.eq, entry.annex, entry.place) if text)
            yield f"**({entry.number}) {_text(entry.title)}**" + (f" — {margin}" if margin else "")
            yield "\n".join(f"    {line}" for line in _equation(entry))
            if remarks := [remark for remark in (*entry.remarks, entry.recommended) if remark]:
                yield "  \n".join(map(_text, remarks))


def _equation(entry: Entry) -> Iterator[str]:
    """The lines of a code block, with the equals signs below each other."""
    lead = _plain(entry.symbol).strip()
    for line in entry.lines:
        text, lead = lead, " " * len(lead)
        for piece in (_plain([item]) for item in line):
            if len(text + piece) > _LINE and text.strip():
                yield text.rstrip()
                text, piece = f"{lead}    ", piece.lstrip()
            text += piece
        yield text.rstrip()


def _plain(items: Iterable[str | Box]) -> str:
    return re.sub(r"\s+", " ", "".join(item if isinstance(item, str) else plain_text(item) for item in items))


def _text(rich: str | Sequence[str | Box]) -> str:
    """On one line, with mathematics as code and all else escaped."""
    found: list[str] = []
    for is_text, items in itertools.groupby([rich] if isinstance(rich, str) else rich, lambda p: isinstance(p, str)):
        text = _plain(items)
        if is_text or re.search(r"[`|]", text):
            found.append(_MARKUP.sub(lambda sign: f"\\{sign[0]}", text if found else text.lstrip()))
        else:
            found.append(f"`{text.strip()}`")
    return _LIST_NUMBER.sub(r"\1\\\2", "".join(found).strip())


def _marked(text: str, mark: Rich) -> str:
    return f"{text} *({_text(mark)})*".strip() if mark else text


def _list(items: Iterable[Rich]) -> str:
    return "\n".join(f"- {_text(item)}" for item in items)


def _table(head: list[str], rows: Iterable[Iterable[str]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in rows]
    return "\n".join([f"| {' | '.join(map(_text, head))} |", "| --- " * len(head) + "|", *lines]) if lines else ""
