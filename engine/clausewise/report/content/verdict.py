"""The verdict of a report: whether the case passes, on what condition, and what that rests on."""

from __future__ import annotations

import math
from dataclasses import dataclass

from clausewise.errors import Phrase
from clausewise.plan.nodes import Node
from clausewise.report.content.steps import joined, result_of
from clausewise.report.maths.boxes import Rich
from clausewise.report.maths.typesetting import Typesetter
from clausewise.trace.calculation import Calculation
from clausewise.trace.terms import utilisation_text


@dataclass(frozen=True)
class Verdict:
    state: str
    headline: str
    text: Rich
    """What follows the headline in its line."""
    items: list[Rich]
    """Each failure."""
    notes: list[Rich]
    caveats: list[Rich]


def verdict_of(calculation: Calculation, setter: Typesetter) -> Verdict:
    language, governing = setter.language, calculation.governing
    caveats: list[Rich] = [(language(caveat),) for caveat in calculation.caveats]
    if not calculation.ok:
        failures = [failure(calculation, node, setter) for node, v in calculation.verifications.items() if not v.ok]
        text = setter.say(Phrase("Not all verifications hold."))
        return Verdict("fails", language(Phrase("FAILS")), text, failures, [], caveats)
    held = [
        setter.say(Phrase("All verifications hold." if calculation.verifications else "There is nothing to verify."))
    ]
    if governing:
        figure, title = language.number(utilisation_text(governing.utilisation)), setter.prose(governing.title)
        greatest = setter.say(Phrase("The greatest utilisation is {figure} ({title}).", figure=figure, title=title))
        held = [greatest] if calculation.to_provide else [*held, greatest]
    if not calculation.to_provide:
        return Verdict("ok", language(Phrase("OK")), joined(held, " "), [], [], caveats)
    placed = joined((proviso(calculation, node, setter) for node in calculation.to_provide), "; ")
    headline = language(Phrase("OK, provided that you place"))
    return Verdict("ok", headline, (*placed, "."), [], held if governing else [], caveats)


def proviso(calculation: Calculation, node: Node, setter: Typesetter) -> Rich:
    assert node.label.provision
    value = result_of(calculation.line(node), setter)
    text = (setter.symbol(node), " = ", *value, " ", *setter.prose(node.label.provision.where))
    named = calculation.cited_by(node)
    return (*text, " = ", *result_of(calculation.line(named), setter)) if named else text


def failure(calculation: Calculation, node: Node, setter: Typesetter) -> Rich:
    failed = calculation.verifications[node]
    title, figure = setter.prose(failed.title), setter.language.number(utilisation_text(failed.utilisation))
    said = [
        Phrase("“{title}” fails: the utilisation is {figure}.", title=title, figure=figure)
        if math.isfinite(failed.utilisation)
        else Phrase("“{title}” fails: there is no capacity.", title=title)
    ]
    if shortfall := calculation.line(node).shortfall:
        said.append(Phrase("{amount} are missing.", amount=setter.inline(shortfall)))
    return joined(filter(None, (*map(setter.say, said), setter.prose(failed.advice))), " ")
