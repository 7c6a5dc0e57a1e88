"""Puts an evaluation's fault codes into words."""

from __future__ import annotations

from dataclasses import replace

from clausewise.errors import Fault, InputError, Phrase, RuleError, by_place
from clausewise.plan.nodes import WHOLE, Node
from clausewise.rules.model import Clause, Table
from clausewise.shipped import is_shipped
from clausewise.values.evaluation import Evaluation
from clausewise.values.functions import Numbers
from clausewise.values.given import computed
from clausewise.values.inputs import Inputs
from clausewise.values.program import Problem

NOT_FINITE = Phrase("The value is not a finite number.")
_OF_THE_RULES = ("not finite", "no root", "blank")


def describe(problem: Problem, inputs: Inputs) -> tuple[str, str]:
    """The cause and the hint, in words that hold for any row."""
    node, clause, plan, given = problem.node, problem.node.clause, inputs.plan, inputs.given
    match problem.kind:
        case "missing" if clause.part_of and node.refs[WHOLE].clause.is_text:
            whole = node.refs[WHOLE].clause
            cause = Phrase("This value is missing: {title}.", title=whole.title)
            return cause, Phrase(
                "Write it like {example}.", example=plan.rules.notations[whole.notations[0].text].example
            )
        case "missing" if clause.part_of:
            whole = node.refs[WHOLE].clause
            example = plan.rules.notations[whole.notations[0].text].example
            cause = Phrase("This value is missing: {title}.", title=clause.title)
            return cause, Phrase("Write {name} like {example}.", name=whole.name, example=example)
        case "missing":
            what = ", ".join(clause.choices[:4]) + (", ..." if len(clause.choices) > 4 else "")
            cause = Phrase(
                "This input is missing: {title} ({kind}).",
                title=clause.title,
                kind=what or clause.unit.plain or "-",
            )
            if plan.included and plan.names.get(node.name) is not node and node.include:
                return cause, Phrase("The include {name} must bind it or show it.", name=node.include)
            for other in plan.stand_ins(node):
                if clause.choices and other not in given:
                    return cause, Phrase("Add it to the inputs, or give {name} instead.", name=other.name)
            if clause.note:
                return cause, Phrase("Add it to the inputs. {note}", note=clause.note)
            return cause, Phrase("Add it to the inputs.")
        case "requirement" | "refusal":
            assert problem.rule
            if problem.rule.message:
                return problem.rule.message, ""
            assert problem.rule.condition
            return Phrase("The value must satisfy {condition}.", condition=problem.rule.condition.text), ""
        case "no row":
            assert isinstance(clause.body, Table)
            cause = Phrase("Annex {annex} has no value for this {key}.", annex=clause.origin, key=clause.body.key.text)
            return cause, Phrase("If you know it, give {name} among the inputs.", name=node.label.name)
        case "clash" if not isinstance(clause.body, Table):
            cause = Phrase("The value given for this is not borne out by the calculation.")
            conditions = [n.label.provision.when for n in plan.to_provide if n.label.provision]
            named = [name for when in conditions if when for name in when.names if name not in when.needs]
            if named and node.if_given == "at least":
                return cause, Phrase("To verify what you place, give {name} instead.", name=named[0])
            return cause, Phrase("Leave it out. Is it meant for another input?")
        case "clash":
            return Phrase("It disagrees with {key}.", key=node.uses[0].name), Phrase("Give only one of the two.")
        case "not finite":
            cause = Phrase("The formula of {id} gives no finite real number.", id=clause.id)
            return cause, Phrase("Look for a division by zero or a root of a negative value.")
        case "no root":
            return Phrase("The search of {id} finds no solution between its two ends.", id=clause.id), ""
        case "blank":
            cause = Phrase("The verification {id} needs a value that is not applicable.", id=clause.id)
            return cause, Phrase("Give it a 'when'.")
    return NOT_FINITE, ""


def raise_faults(evaluation: Evaluation, inputs: Inputs, codes: list[int]) -> None:
    """Raise all that is wrong with a single case, if anything is."""
    faults, of_the_rules = list(inputs.faults), not inputs.faults
    for code in codes:
        problem = evaluation.program.problems[code]
        if not problem or (problem.kind == "missing" and problem.node.name in inputs.mistyped):
            continue
        fault, is_of_the_rules = fault_of(problem, evaluation, inputs)
        faults.append(fault)
        of_the_rules &= is_of_the_rules
    if faults:
        raise (RuleError if of_the_rules else InputError)(*by_place(faults))


def fault_of(problem: Problem, evaluation: Evaluation, inputs: Inputs) -> tuple[Fault, bool]:
    """The fault at its place, and whether the rules are to blame rather than the input."""
    fault, clause = _fault(problem, evaluation, inputs), problem.node.clause
    if culprit := _faulty_constant(problem, evaluation, inputs):
        return replace(fault, place=culprit.place, name=culprit.id), True
    is_own = not any(annex.id == clause.origin and is_shipped(annex.file.path) for annex in inputs.plan.rules.chain)
    if problem.kind == "requirement" and is_own and clause.recommended and problem.node not in inputs.given:
        fault = replace(fault, hint=Phrase("Its formula stands in {place}.", place=clause.place))
    return fault, problem.kind in _OF_THE_RULES


def _faulty_constant(problem: Problem, evaluation: Evaluation, inputs: Inputs) -> Clause | None:
    """The clause to blame for a value that leaves its range whatever the user gives: the latest annex's."""
    node, condition = problem.node, problem.rule.condition if problem.rule else None
    if problem.kind != "requirement" or not condition or node.clause.kind == "input" or node.is_term:
        return None
    named = [node.refs[name] for name in condition.names if name in node.refs]
    path = evaluation.path_to([node, *named])
    formulas = [condition, *(formula for other in path for formula in other.clause.value_formulas())]
    asks_what_is_given = any(part.op == "given" for formula in formulas for part in formula.expr.walk())
    if asks_what_is_given or not path.isdisjoint(inputs.given):
        return None
    annexes = [annex.id for annex in inputs.plan.rules.chain]
    ordered = [node, *(other for other in inputs.plan.nodes if other in path)]
    return max((other.clause for other in ordered), key=lambda clause: annexes.index(clause.origin))


def _fault(problem: Problem, evaluation: Evaluation, inputs: Inputs) -> Fault:
    node = problem.node
    cause, hint = describe(problem, inputs)
    involved = evaluation.reads.get(node, [])
    if problem.rule and (condition := problem.rule.condition):
        # A value that the rule only asks for must not be offered: it is the very one that does not hold.
        named = {name: node.refs[name] for name in condition.names if name in node.refs}
        involved = [other for name, other in named.items() if name in condition.needs or other in inputs.given]
    elif problem.kind == "clash":
        involved = [node, *(node.uses if isinstance(node.clause.body, Table) else ())]
    involved = [other for other in involved if not other.label.is_text and not other.is_term]
    known = [other for other in involved if evaluation.values.get(other, (0, 0))[1] is None or other is node]
    numbers = [(other, evaluation.values[other][0]) for other in known]
    if shown := [f"{other.name} = {_shown(other, number)}" for other, number in numbers if number == number]:
        cause = Phrase("{cause} Here {values}.", cause=cause, values=", ".join(shown))
    if problem.kind == "clash" and not isinstance(node.clause.body, Table):
        cause = with_computed(cause, node, evaluation)
    if problem.kind in _OF_THE_RULES:
        return Fault(cause, node.clause.place, node.clause.id, hint, problem.kind)
    place = next(filter(None, map(inputs.place_of, [node, *involved])), inputs.source.file)
    return Fault(cause, place, node.label.part_of or node.label.name, hint, problem.kind)


def with_computed(text: str, node: Node, evaluation: Evaluation) -> str:
    """The text about a given value, followed by what its formula gives."""
    return Phrase("{text} Its formula gives {values}.", text=text, values=_shown(node, computed(node, evaluation)[0]))


def _shown(node: Node, number: Numbers) -> str:
    label = node.label
    text = label.choices[int(number)] if label.choices else f"{label.unit.express(number):.6g} {label.unit.label}"
    word = label.sense.word(number) if label.sense else ""
    return text.strip() + (f" ({word})" if word else "")
