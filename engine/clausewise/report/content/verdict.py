"""The verdict as a report words it: whether the case passes, on what condition, and what that rests on."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from clausewise.errors import Phrase
from clausewise.members.verdict import Finding, Verdict
from clausewise.plan.nodes import Node
from clausewise.report.content.steps import joined, printable, result_of
from clausewise.report.language import Language
from clausewise.report.maths.boxes import Rich
from clausewise.report.maths.typesetting import Typesetter
from clausewise.trace.calculation import Calculation
from clausewise.trace.provisions import Citation
from clausewise.trace.terms import utilisation_text


@dataclass(frozen=True)
class Banner:
    state: str
    headline: str
    text: Rich
    """What follows the headline in its line."""
    items: list[Rich]
    """Each failure."""
    notes: list[Rich]
    caveats: list[Rich]


def banner_of(verdict: Verdict, language: Language, setter_of: Callable[[Finding], Typesetter]) -> Banner:
    def labelled(found: Finding, text: Rich) -> Rich:
        return (f"{printable(found.label)}: ", *text) if found.label else text

    failures = [labelled(found, _failure(found, setter_of(found))) for found in verdict.failures]
    notes: list[Rich] = []
    if not failures and (greatest := verdict.greatest):
        setter, verification = setter_of(greatest), greatest.verification
        figure = language.number(utilisation_text(verification.utilisation))
        title = labelled(greatest, setter.prose(verification.title))
        notes.append(setter.say(Phrase("The greatest utilisation is {figure} ({title}).", figure=figure, title=title)))
    text: Rich
    if failures:
        text = (language(Phrase("Not all verifications hold.")),)
    elif verdict.to_provide and verdict.is_of_a_case:
        text = (*joined((proviso(f.calculation, f.node, setter_of(f)) for f in verdict.to_provide), "; "), ".")
    elif verdict.to_provide:
        text = (language(Phrase("what each part names below.")),)
    else:
        text = (language(Phrase("All verifications hold." if verdict.verified else "There is nothing to verify.")),)
        if verdict.is_of_a_case:
            text, notes = joined([text, *notes], " "), []
    caveats: list[Rich] = [(language(caveat),) for caveat in verdict.caveats]
    return Banner(verdict.status, language(verdict.headline), text, failures, notes, caveats)


def proviso(calculation: Calculation, node: Node, setter: Typesetter) -> Rich:
    def worded(piece: str | Citation) -> Rich:
        if isinstance(piece, str) or not piece.node:
            return setter.with_symbols(piece if isinstance(piece, str) else piece.name)
        return (setter.symbol(piece.node), " = ", *result_of(calculation.line(piece.node), setter))

    pieces = (Citation(node.name, node), " ", *calculation.where_to_place(node, setter.language))
    return tuple(item for piece in pieces for item in worded(piece))


def _failure(found: Finding, setter: Typesetter) -> Rich:
    failed = found.verification
    title, figure = setter.prose(failed.title), setter.language.number(utilisation_text(failed.utilisation))
    said = [
        Phrase("“{title}” fails: the utilisation is {figure}.", title=title, figure=figure)
        if math.isfinite(failed.utilisation)
        else Phrase("“{title}” fails: there is no capacity.", title=title)
    ]
    if shortfall := found.calculation.line(found.node).shortfall:
        said.append(Phrase("{amount} are missing.", amount=setter.inline(shortfall)))
    return joined(filter(None, (*map(setter.say, said), setter.prose(failed.advice))), " ")
