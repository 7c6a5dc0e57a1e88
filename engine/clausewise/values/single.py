"""Evaluates a plan for one set of inputs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from clausewise.errors import Fault, InputError, Phrase, listed
from clausewise.plan.nodes import Node, Plan
from clausewise.values.evaluation import Evaluation
from clausewise.values.given import OVERRULED, clashes, overruled
from clausewise.values.inputs import Inputs, Notice, Source
from clausewise.values.problems import raise_faults, with_computed
from clausewise.values.program import program_for


@dataclass(frozen=True)
class Run:
    """A sound evaluation, and what its inputs gave rise to."""

    inputs: Inputs
    evaluation: Evaluation
    used: frozenset[Node]
    notices: list[Notice]
    unverified: list[str]


def start_inputs(plan: Plan, raw: Mapping[str, object], source: Source | None) -> Inputs:
    if not isinstance(raw, Mapping):
        raise InputError(Fault("The inputs must be a mapping from names to values."))
    return Inputs(program_for(plan), raw, source or Source())


def run_single(plan: Plan, raw: Mapping[str, object], source: Source | None = None) -> Run:
    inputs = start_inputs(plan, raw, source)
    for name, value in raw.items():
        inputs.read(name, value)
    return evaluate_inputs(inputs)


def evaluate_inputs(inputs: Inputs) -> Run:
    """Raises every fault that the values read so far lead to."""
    program = inputs.program
    evaluation = Evaluation(program, inputs.given)
    for root in program.plan.roots:
        evaluation.value(root)
    used, codes, warned = frozenset(evaluation.values), list(evaluation.raised), list(evaluation.warned)
    differing = [(name, node) for name, node, differs in overruled(evaluation, inputs) if differs]
    # A value that nothing reads must still be possible, but it makes no further input necessary.
    for node in inputs.given.keys() - used:
        evaluation.value(node)
        codes += [code for code in program.code[node].requirement_codes if code in evaluation.raised]
    codes += [code for code, rows in clashes(evaluation) if rows]
    raise_faults(evaluation, inputs, codes)
    notices = [
        *inputs.notices,
        *_yielded(program.plan),
        *_departures(inputs),
        *(Notice(name, with_computed(OVERRULED, node, evaluation), "overruled") for name, node in differing),
        *(Notice(node.label.name, rule.message) for node, rule in warned if not rule.is_unverified),
    ]
    unverified = [rule.message for _, rule in warned if rule.is_unverified]
    return Run(inputs, evaluation, used, list(dict.fromkeys(notices)), list(dict.fromkeys(unverified)))


def left_out_phrases(texts: Sequence[str]) -> list[Phrase]:
    return [Phrase("Not verified: {parts}.", parts=listed(texts, "; "))] if texts else []


def _yielded(plan: Plan) -> list[Notice]:
    """The warnings about names of a user's files, as far as this check meets them."""
    met = {annex.id for annex in plan.rules.chain} | {node.label.module for node in plan.nodes}
    return [
        Notice(name, Phrase("{cause} {hint}", cause=fault.cause, hint=fault.hint), "name taken")
        for name, fault in [*plan.rules.yielded.items(), *((r.name, r) for r in plan.rules.remarks if r.code == "run")]
        if name.partition(".")[0] in met
    ]


def _departures(inputs: Inputs) -> list[Notice]:
    text = Phrase(
        "This national parameter is given, which is a departure from annex {annex}.",
        annex=inputs.plan.rules.annex.id,
    )
    return [
        Notice(name, text, "departure")
        for name, nodes in inputs.nodes.items()
        if any(n.label.national or n.clause.national for n in nodes)
    ]
