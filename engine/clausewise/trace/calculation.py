"""All that is known of one run. Every output is made from this alone."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from clausewise.errors import Phrase
from clausewise.plan.nodes import INCLUDED, IncludedCheck, Node, Plan
from clausewise.reading.text import decode
from clausewise.rules.model import RuleFile, Table
from clausewise.shipped import is_shipped
from clausewise.trace.derivation import Derivation, Plain, derive, plain_value
from clausewise.trace.diagrams import Chart, diagrams_of
from clausewise.trace.lines import Line, make_line
from clausewise.trace.provisions import Citation, words_of
from clausewise.trace.readings import TextReading, reading_of
from clausewise.trace.sketch import DrawnShape, sketch_of
from clausewise.trace.steps import Step, make_step
from clausewise.trace.taken import TakenValue
from clausewise.trace.verification import Verification, verification_of
from clausewise.values.evaluation import Evaluation
from clausewise.values.evidence import Evidence, evidence_of
from clausewise.values.governing import severity
from clausewise.values.inputs import Notice, Source
from clausewise.values.provision import is_to_provide
from clausewise.values.row_inputs import Chosen, auto_names
from clausewise.values.single import left_out_phrases, run_single
from clausewise.version import __version__

RECORD_FORMAT = 1
VERIFIED = Phrase("reproduces published examples")
PROVISIONAL = Phrase("provisional")


def annex_state(plan: Plan) -> str:
    return VERIFIED if plan.is_verified else PROVISIONAL


def choice_phrases(chosen: Mapping[str, str], passes: bool) -> list[Phrase]:
    values = ", ".join(f"{name} = {text}" for name, text in chosen.items())
    if not values:
        return []
    if passes:
        return [Phrase("Chosen: {values}.", values=values)]
    return [Phrase("No option passes. The nearest is {values}; what fails with it stands in the way.", values=values)]


def _own_annexes(plan: Plan) -> list[dict[str, Any]]:
    """A copy of each annex that is not shipped, so that a record can be repeated where they are not."""

    def copy(file: RuleFile) -> dict[str, Any]:
        return {"file": str(file.path), "text": decode(file.data)}

    chain = plan.rules.chain
    return [
        {**copy(annex.file), "extends": chain[i - 1].id if i else "", "clauses": list(map(copy, annex.clause_files))}
        for i, annex in enumerate(chain)
        if not all(is_shipped(member.file.path) for member in chain[: i + 1])
    ]


class Calculation:
    """`about` holds a case's title, project, author, source and note."""

    def __init__(
        self,
        plan: Plan,
        inputs: Mapping[str, object],
        source: Source | None = None,
        about: Mapping[str, str] | None = None,
        chosen: Chosen | None = None,
        taken: Mapping[str, TakenValue] | None = None,
    ) -> None:
        self.plan, self.about = plan, dict(about or {})
        if chosen is None and isinstance(inputs, Mapping) and auto_names(plan, inputs):
            from clausewise.values.auto.choosing import chosen_for_all

            chosen = chosen_for_all(plan, [(inputs, source)])[0]
        self._choice = chosen or Chosen()
        self.chosen = dict(self._choice.texts)
        """What the inputs on auto have become."""
        self._run = run_single(plan, {**inputs, **self.chosen} if self.chosen else inputs, source)
        self._lines: dict[Node, Line] = {}
        self.typed = self._run.inputs.typed
        """The inputs as they were given."""
        self.taken = {name: found for name, found in (taken or {}).items() if name in self.typed}
        """Those of them that other parts have supplied."""
        self.given_nodes = self._run.inputs.nodes
        self.verifications: dict[Node, Verification] = {
            node: verification_of(node, ratio)
            for node in plan.verifications
            if isinstance(ratio := self.value(node), float)
        }
        """Those that apply to this case."""
        self.ok = all(verification.ok for verification in self.verifications.values())

    @property
    def status(self) -> str:
        return "ok" if self.ok else "fails"

    @property
    def governing(self) -> Verification | None:
        counted = [verification for verification in self.verifications.values() if verification.counts]
        return max(counted, key=lambda verification: verification.utilisation, default=None)

    @property
    def utilisation(self) -> float | None:
        return self.governing.utilisation if self.governing else None

    @cached_property
    def severity(self) -> float:
        """Of several loads, the one with the highest governs."""
        ratios = [verification.utilisation for verification in self.verifications.values()]
        return float(severity(not self.ok, self.utilisation or 0, map(self.amount, self.to_provide), ratios))

    def amount(self, node: Node) -> float:
        """Of a result that is to be placed."""
        return value if isinstance(value := self.value(node), float) else 0

    @cached_property
    def included(self) -> list[IncludedCheck]:
        """The included checks that apply to this case."""
        return [check for check in self.plan.included if not check.gate or self.value(check.gate) == INCLUDED]

    @property
    def checks_left_out(self) -> list[str]:
        return [
            check.include.otherwise
            for check in self.plan.included
            if check not in self.included and check.include.otherwise
        ]

    @property
    def unverified(self) -> list[str]:
        """The single rules that this case gives too little to verify."""
        return self._run.unverified

    @property
    def left_out(self) -> list[str]:
        return [*self.checks_left_out, *self.unverified]

    @property
    def caveats(self) -> list[str]:
        """What every output says under the verdict."""
        return [
            *choice_phrases(self.chosen, self.ok and self._choice.passes),
            *left_out_phrases(self.left_out),
            *self.evidence.caveats(),
        ]

    @property
    def assumptions(self) -> list[str]:
        """A check that states none has those of the checks that it includes. So it is with what is not checked."""
        checks = [one.module.check for one in self.included if one.module.check]
        return list(self.plan.check.assumptions or dict.fromkeys(text for c in checks for text in c.assumptions))

    @property
    def not_checked(self) -> list[str]:
        checks = [one.module.check for one in self.included if one.module.check]
        return list(self.plan.check.not_checked or dict.fromkeys(text for c in checks for text in c.not_checked))

    @cached_property
    def to_provide(self) -> list[Node]:
        """The results that a passing case takes to be placed, without having verified them."""
        return [node for node in self.plan.to_provide if self.ok and is_to_provide(node, self._evaluation)]

    @cached_property
    def evidence(self) -> Evidence:
        return evidence_of(self.plan, set(self.nodes) - self._run.inputs.given.keys(), self._run.evaluation.taken)

    def value(self, node: Node) -> Plain:
        return plain_value(node, self._evaluation)

    @cached_property
    def _evaluation(self) -> Evaluation:
        # A copy, since showing a run evaluates more than the run needed.
        run = self._run.evaluation
        evaluation = Evaluation(run.program, run.given, run.values)
        evaluation.reads = dict(run.reads)
        for name, written in self._run.inputs.written.items():
            evaluation.texts |= dict.fromkeys(self.given_nodes[name], written.text)
        return evaluation

    @cached_property
    def nodes(self) -> list[Node]:
        """The nodes on the path taken, each after all that it uses."""
        used = self._run.used
        roots = [*self.plan.results, *self.plan.details, *self.verifications]
        roots += [node for check in self.included for node in check.outputs]
        shown = self._run.evaluation.path_to([*roots, *(used & self._run.inputs.given.keys())]) & used
        return [node for node in self.plan.nodes if node in shown]

    @cached_property
    def unused(self) -> list[str]:
        """The given names that nothing read. One that only had to agree with another counts as read."""
        given, used = self._run.inputs.given, self._run.used

        offers = [self.plan.names[name].label.offer for name in self.chosen]
        formulas = [formula for offer in offers if offer for formula in offer.formulas()]
        steering = {self.plan.sketch_refs.get(name) for formula in formulas for name in formula.names}

        def is_read(node: Node) -> bool:
            return (
                node in used
                or node in steering
                or any(other in given for other in self.plan.stand_ins(node) if other in used)
            )

        return [name for name, nodes in self.given_nodes.items() if not any(map(is_read, nodes))]

    @cached_property
    def notices(self) -> list[Notice]:
        text = Phrase("This value is given, but nothing in this case reads it.")
        # A value that may stand in for an input is no more remarkable unused than that input.
        clauses = {name: self._run.inputs.clauses[name] for name in self.unused}
        idle = [
            name for name, c in clauses.items() if c.kind == "clause" and (c.national or not isinstance(c.body, Table))
        ]
        unsure = [Notice(name, found.warning, "taken") for name, found in self.taken.items() if found.warning]
        return [*self._run.notices, *(Notice(name, text, "unused") for name in idle), *unsure]

    @cached_property
    def derivations(self) -> dict[Node, Derivation]:
        return {node: derive(node, self._evaluation) for node in self.nodes}

    @cached_property
    def steps(self) -> dict[Node, Step]:
        return {node: make_step(derivation, self.reads(node)) for node, derivation in self.derivations.items()}

    def taken_at(self, node: Node) -> TakenValue | None:
        return next((found for name, found in self.taken.items() if node in self.given_nodes[name]), None)

    def shown_as_typed(self, name: str) -> str:
        return self.taken[name].rounded if name in self.taken else self.typed[name]

    def reads(self, node: Node) -> list[Node]:
        return self._run.evaluation.reads.get(node, [])

    def path_to(self, node: Node) -> set[Node]:
        return self._run.evaluation.path_to([node])

    def where_to_place(self, node: Node, translate: Callable[[str], str] = lambda text: text) -> list[str | Citation]:
        known = {other for other, found in self.derivations.items() if found.value is not None}
        return words_of(node, self.plan, known, translate)

    def line(self, node: Node) -> Line:
        """A step on the path with nothing left out."""
        if node not in self._lines:
            derivation = self.derivations[node]
            self._lines[node] = make_line(derivation, derivation.expr, derivation.conditions, node.refs)
        return self._lines[node]

    @cached_property
    def readings(self) -> dict[str, TextReading]:
        """For each input that was typed in a notation."""
        return {name: reading_of(written) for name, written in self._run.inputs.written.items()}

    @cached_property
    def named(self) -> dict[str, Node]:
        """The check's named values in this case, unused inputs included."""
        given = {node for nodes in self.given_nodes.values() for node in nodes}
        known = given | set(self.nodes)
        return {name: node for name, node in self.plan.names.items() if node in known}

    @cached_property
    def sketch(self) -> list[DrawnShape]:
        return sketch_of(self.plan, self._evaluation)

    @cached_property
    def diagrams(self) -> list[Chart]:
        return diagrams_of(self.plan, self._evaluation)

    def record(self) -> dict[str, Any]:
        plan, annex = self.plan, self.plan.rules.annex
        own_annexes = _own_annexes(plan)
        return {
            "format": RECORD_FORMAT,
            "version": __version__,
            **{key: text for key, text in self.about.items() if text},
            "check": plan.module.name,
            "annex": annex.id,
            "annex_state": str.__str__(annex_state(plan)),
            "standard": annex.standard,
            **({"caveat": annex.caveat} if annex.caveat else {}),
            "fingerprint": plan.fingerprint,
            "status": self.status,
            "to_provide": [node.name for node in self.to_provide],
            "evidence": self.evidence.to_dict(),
            **({"left_out": self.left_out} if plan.included or self.left_out else {}),
            "inputs": dict(self.typed),
            **({"chosen": list(self.chosen)} if self.chosen else {}),
            **({"taken": {name: found.source.to_dict() for name, found in self.taken.items()}} if self.taken else {}),
            "decimal_comma": self._run.inputs.commas,
            "readings": {name: str(reading) for name, reading in self.readings.items()},
            "unused": list(self.unused),
            "results": [node.name for node in plan.results],
            "values": {name: self.recorded_value(node) for name, node in self.named.items()},
            "verifications": [verification.to_dict() for verification in self.verifications.values()],
            "trace": [step.to_dict() for step in self.steps.values()],
            "warnings": [str(notice) for notice in self.notices],
            **({"own_annexes": own_annexes} if own_annexes else {}),
        }

    def recorded_value(self, node: Node) -> dict[str, Any]:
        value, label = self.value(node), node.label
        word = label.sense.word(value) if label.sense and isinstance(value, float) else ""
        return {"value": value, "unit": label.unit.text, **({"sense": word} if word else {})}
