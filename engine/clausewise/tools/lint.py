"""Finds every fault in annex and clause files, and runs the worked examples that they carry."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from clausewise.case import Case, parse_case
from clausewise.errors import ClausewiseError, Fault, RuleError, by_place
from clausewise.plan.builder import build_plan, rule_faults
from clausewise.reading.quantities import fold
from clausewise.reading.tree import Tree
from clausewise.rules import formats
from clausewise.rules.library import annex_chain, annex_files, clause_files, read_file, root_annex, yaml_faults
from clausewise.rules.model import RuleFile
from clausewise.rules.overlay import load_rules, overlay
from clausewise.rules.ruleset import RuleSet
from clausewise.shipped import CLAUSES
from clausewise.tools.trial import TRIAL, try_on_examples
from clausewise.tools.verify import compare_with_expected
from clausewise.trace.calculation import Calculation

_ADD_A_SOURCE = "Add 'source', so that a checker can look it up."


@dataclass
class Findings:
    errors: list[Fault] = field(default_factory=list)
    failed_examples: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    examples: int = 0
    annexes: list[RuleSet] = field(default_factory=list)
    """The annexes that were found sound."""


def lint(paths: Sequence[Path | RuleFile]) -> Findings:
    """With no paths, every known annex and the clause files that it brings."""
    findings = Findings()
    files = []
    for item in paths or annex_files():
        try:
            files.append(item if isinstance(item, RuleFile) else read_file(Path(os.path.realpath(item))))
        except ClausewiseError as error:
            findings.errors += error.faults
    for file in files:
        try:
            _lint_file(file, files, findings)
        except ClausewiseError as error:
            findings.errors += error.faults
    for found in (findings.errors, findings.failed_examples, findings.warnings):
        found[:] = by_place(_once_each(found))
    return findings


def _once_each(faults: list[Fault]) -> list[Fault]:
    """The trials of several checks may meet one fault, each with its own figures."""
    kept: dict[object, Fault] = {}
    for fault in faults:
        kept.setdefault((fault.place, fault.name) if fault.code == TRIAL else fault, fault)
    return list(kept.values())


def _lint_file(file: RuleFile, named: list[RuleFile], findings: Findings) -> None:
    if "module" in file.tree:
        for rules in _rule_sets_with(file, named):
            if _is_sound(rules, findings) and _is_among(file, rules.annex.clause_files):
                _run_examples(file.tree["examples"].members, rules, findings)
    elif "check" in file.tree:
        parse_case(file.data, file.tree.place.file, file.path.parent).calculate()
    else:
        _lint_annex(file, findings)


def _lint_annex(file: RuleFile, findings: Findings) -> None:
    findings.errors += [*yaml_faults(file), *(formats.ANNEX.faults(file.tree, "") if file.tree.value else ())]
    rules = load_rules(file)
    national = {id_ for clause in rules.clauses.values() if clause.national for id_ in (clause.id, clause.written_id)}
    for statement in file.tree["keep"].members:
        if "source" not in statement:
            findings.warnings.append(Fault("The statement has no source.", statement.place, "keep", _ADD_A_SOURCE))
    for id_, entries in file.tree["override"].entries.items():
        for entry in entries.members:
            if "source" not in entry and set(entry.entries) - {"warn", "not_verified"}:
                findings.warnings.append(Fault("The override has no source.", entry.place, id_, _ADD_A_SOURCE))
            is_listed = id_ in national  # as unstated, under the verdict
            if entry["evidence"].text.lower() == "unknown" and not _says_so(entry) and not is_listed:
                hint = "Add 'refuse' or 'warn', so that a run says so."
                findings.warnings.append(Fault("The national value is unknown, yet used.", entry.place, id_, hint))
    shown = {fold(example["check"].text) for example in file.tree["examples"].members}
    for check in () if file.path.is_relative_to(CLAUSES) else file.tree["verified"].members:
        if fold(check.text) not in shown:
            cause = "The annex claims to reproduce published examples of this check, but carries none."
            findings.warnings.append(Fault(cause, check.place, check.text, "Add one under 'examples'."))
    is_sound = _is_sound(rules, findings)
    _warn_of_unused(rules, findings)
    findings.warnings += rules.yielded.values()
    if is_sound:
        findings.annexes.append(rules)
        for carrier in (file, *rules.annex.clause_files):
            _run_examples(carrier.tree["examples"].members, rules, findings)


def _says_so(override: Tree) -> bool:
    parts = (override, *override["cases"].members)
    return any(key in part for part in parts for key in ("refuse", "warn", "not_verified", "require"))


def _rule_sets_with(file: RuleFile, named: list[RuleFile]) -> list[RuleSet]:
    """The known annexes that have this clause file in force; failing those, the root annex with it laid in.

    The other clause files that are named with it are laid in too, since it may include them.
    """
    found = [load_rules(annex) for annex in annex_files() if _brings(annex, file)]
    if found:
        return found
    root = root_annex()
    own = {other.module: other for other in (*named, file) if "module" in other.tree}
    kept = [other for other in clause_files(root) if other.module not in own]
    return [overlay(((root, (*kept, *own.values())),))]


def _brings(annex: RuleFile, file: RuleFile) -> bool:
    try:
        return any(_is_among(file, clause_files(member)) for member in annex_chain(annex))
    except RuleError:
        return False


def _is_among(file: RuleFile, files: tuple[RuleFile, ...]) -> bool:
    return any(other.path == file.path for other in files)


def _is_sound(rules: RuleSet, findings: Findings) -> bool:
    """Besides the validation, each check is run once on its example inputs, which finds a constant 1/0."""
    faults = rule_faults(rules)
    for check in () if faults else rules.annex.covers:
        errors, warnings = try_on_examples(build_plan(rules, check))
        faults += errors
        findings.warnings += warnings
    findings.errors += faults
    return not faults


def _warn_of_unused(rules: RuleSet, findings: Findings) -> None:
    used = set()
    try:
        for check in rules.annex.covers:
            used |= {clause.id for node in build_plan(rules, check).nodes for clause in (node.clause, node.label)}
    except RuleError:
        return
    for id_, entry in rules.annex.file.tree["add"].entries.items():
        if (ids := rules.ids_of(id_)) and used.isdisjoint(ids):
            hint = "Use it in an override, list it under 'results', or remove it."
            findings.warnings.append(Fault("Nothing uses this added clause.", entry.place, id_, hint))


def _run_examples(examples: Iterable[Tree], rules: RuleSet, findings: Findings) -> None:
    for example in examples:
        findings.examples += 1
        case = Case(example, None)
        try:
            plan = build_plan(rules, rules.find_check(example["check"].text, example["check"].place))
            comparisons = compare_with_expected(Calculation(plan, case.inputs, case.source()), case)
        except ClausewiseError as error:
            findings.errors += error.faults
            continue
        findings.failed_examples += [
            Fault(f"The example expects {c.expected}, but the result is {c.found}.", c.place, c.name)
            for c in comparisons
            if not c.holds
        ]
