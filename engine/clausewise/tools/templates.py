"""Starting files: a case that runs, and an annex that changes nothing yet."""

from __future__ import annotations

import json
import textwrap

from clausewise.errors import Fault, InputError, quoted
from clausewise.plan.nodes import Node, Plan
from clausewise.reading.tree import Tree
from clausewise.rules.clause_reader import BODY_KEYS
from clausewise.rules.formats import EVIDENCE
from clausewise.rules.library import is_path
from clausewise.rules.model import Cases, Clause
from clausewise.rules.ruleset import RuleSet
from clausewise.tools.parameters import national_parameters
from clausewise.trace.calculation import annex_state

_MAX_CHOICES_LISTED = 6
_TO_FILL_IN = ("# source: Where you read it", "# evidence: How strong that source is")
WORKED_OUT = "worked out from the other inputs"


def default_text(clause: Clause) -> str:
    """An input's default as its file has it; empty if it has none. One with conditions is not shown as code."""
    formula = clause.body.cases[0].formula if isinstance(clause.body, Cases) else None
    if formula and any(part.op == "if" for part in formula.expr.walk()):
        return WORKED_OUT
    return formula.text if formula else ""


def example_inputs(plan: Plan) -> dict[str, str]:
    return {node.name: example for node in plan.inputs if (example := plan.example(node))}


def new_case(plan: Plan, annex_name: str) -> str:
    annex = plan.rules.annex
    lines = [
        f"# {plan.module.title}, {annex.standard} {plan.check.ref}",
        f"# Annex {annex.id} ({annex.title}): {annex_state(plan)}",
        *(f"# {line}" for line in textwrap.wrap(annex.caveat, 105)),
        "# Replace the values with yours; every quantity takes a unit.",
        "# To use an optional line, delete its # and the space after it.",
        "format: 1",
        "# title: ...",
        f"check: {plan.module.name}",
        f"annex: {_scalar(annex_name)}",
        "inputs:",
    ]
    group = None
    for node in plan.inputs:
        if node.label.group != group:
            group = node.label.group
            lines.append(f"  # ---- {group or 'Further inputs'}")
        lines.append(_input_line(node, plan))
    return "\n".join(lines) + "\n"


def _input_line(node: Node, plan: Plan) -> str:
    clause = node.label
    default = default_text(clause)
    is_formula = any(formula.names for formula in clause.value_formulas())
    written = [plan.rules.notations[name.text].example for name in clause.notations]
    example = plan.example(node)
    value = example or ("" if is_formula else default) or f"... {clause.unit.plain}".strip()
    entry = f"{node.name}: {value}" if example else f"# {node.name}: {value}"
    remark = clause.title + (f"; by default {default}" if is_formula else "")
    if written:
        remark += f"; {'' if clause.is_text else 'also '}like {' or '.join(written)}"
    remark += ", or auto" if clause.offer else ""
    if 0 < len(clause.choices) <= _MAX_CHOICES_LISTED:
        remark += f": {', '.join(clause.choices)}"
    return f"  {entry:<28}  # {' '.join(remark.split())}"


def new_annex(id_: str, parent: RuleSet, parent_name: str) -> str:
    if not id_.strip() or is_path(id_) or not id_.isprintable():
        raise InputError(Fault(f"{quoted(id_)} cannot be the id of an annex.", hint="Use a short name, such as AT."))
    if id_.casefold() in (annex.id.casefold() for annex in parent.chain):
        raise InputError(Fault(f"The annex that it extends is called {id_} too.", hint="Choose another id."))
    entries = _entries_by_place(parent)
    lines = [
        f"# As it stands, this annex has the values of {parent.annex.id}, and states none of its own. Results say so.",
        "# To change a value, remove the '# ' before its lines and put yours in. To confirm one, list it under keep.",
        "# Say where each comes from, then run: clausewise lint THIS-FILE",
        f"# evidence is one of: {', '.join(EVIDENCE)}.",
        "format: 1",
        f"annex: {_scalar(id_)}",
        f"title: {_scalar(f'National annex {id_}')}",
        "# document: The designation of the national document",
        "# edition: Its year",
        f"extends: {_scalar(parent_name)}",
        "# Remove the checks that you have no values for; they are then refused.",
        f"covers: [{', '.join(parent.annex.covers)}]",
        "",
        "keep:",
        "  ## Like this: - {ids: [module.name, module.name], source: Where it says so}",
        "",
        "override:",
    ]
    for parameter, checks in national_parameters(parent).items():
        clause = parent.clauses[parameter]
        about = f"{clause.title}, {clause.ref}. Used in: {', '.join(checks) or 'no check'}."
        lines += ["", *(f"  ## {line}" for line in textwrap.wrap(about, 105)), f"  # {clause.written_id}:"]
        lines += [f"  #   {line}" for line in _versions(clause, parent, entries)]
    return "\n".join(lines) + "\n"


def _versions(clause: Clause, parent: RuleSet, entries: dict[tuple[str, int | None], Tree]) -> list[str]:
    """An override for all checks ends the parent's for single ones, so those are written out beside it."""

    def written(version: Clause) -> list[str]:
        entry = entries[version.place.file, version.place.line]
        body = {key: entry[key] for key in (*BODY_KEYS, "with", "between") if key in entry}
        return [*_as_yaml(Tree(body, entry.place)), *_TO_FILL_IN]

    scoped = [
        [f"checks: [{check}]", *written(version)]
        for (id_, check), version in parent.scoped.items()
        if id_ == clause.id and version.place != clause.place
    ]
    if not scoped:
        return written(clause)
    return [("  " if i else "- ") + line for version in (written(clause), *scoped) for i, line in enumerate(version)]


def _entries_by_place(rules: RuleSet) -> dict[tuple[str, int | None], Tree]:
    entries = {}
    for annex in rules.chain:
        for file in (annex.file, *annex.clause_files):
            for section in ("clauses", "add", "override"):
                for entry in file.tree[section].entries.values():
                    entries.update({(member.place.file, member.place.line): member for member in entry.members})
    return entries


def _as_yaml(tree: Tree) -> list[str]:
    if isinstance(tree.value, str):
        return [_scalar(tree.value)]
    if isinstance(tree.value, list):
        return [("  " if i else "- ") + line for member in tree.value for i, line in enumerate(_as_yaml(member))]
    lines = []
    for key, entry in tree.value.items():
        if key in ("source", "evidence"):  # they are the parent's, and would vouch for the user's value
            continue
        below = _as_yaml(entry)
        lines += [f"{key}: {below[0]}"] if entry.text else [f"{key}:", *(f"  {line}" for line in below)]
    return lines


def _scalar(text: str) -> str:
    is_plain = (text[:1].isalnum() or text[:1] == "(") and not any(sign in f"{text} " for sign in (": ", " #", "\n"))
    return text if is_plain else json.dumps(text)
