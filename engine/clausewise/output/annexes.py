"""What an annex covers, states and changes, as text."""

from __future__ import annotations

from clausewise.output.console import Printer
from clausewise.rules.formats import EVIDENCE
from clausewise.rules.model import Cases, Clause
from clausewise.rules.ruleset import RuleSet
from clausewise.tools.as_written import as_written, binding_lines, includes_by_id
from clausewise.tools.parameters import is_repetition, unstated_parameters, versions_in_use
from clausewise.tools.versions import differing_ids, version_lines
from clausewise.trace.calculation import PROVISIONAL, VERIFIED
from clausewise.trace.display import definition
from clausewise.values.evidence import is_unstated


def coverage(rules: RuleSet) -> str:
    """The checks that an annex covers, by how far it is verified in them."""
    annex = rules.annex
    groups = {
        VERIFIED: [check for check in annex.covers if check in annex.verified],
        PROVISIONAL: [check for check in annex.covers if check not in annex.verified],
    }
    return "; ".join(f"{state}: {', '.join(checks)}" for state, checks in groups.items() if checks) or "covers no check"


def print_unstated(rules: RuleSet, out: Printer) -> None:
    if unstated := unstated_parameters(rules):
        heading = f"{rules.annex.id} leaves these national parameters unstated, so they run as recommended."
        out.line(f"{heading} Override them, or confirm them under 'keep'.", "yellow")
        out.columns([(check, ", ".join(ids)) for check, ids in unstated.items()])


def print_annex(rules: RuleSet, out: Printer) -> None:
    out.line(_described(rules), "bold", hang=2)
    for member in reversed(rules.chain[1:] or rules.chain):
        if member.note:
            out.line(f"{member.id}: {member.note}", hang=2)
    parameters = versions_in_use(rules)
    out.heading("National parameters")
    for clause, checks in parameters.items():
        has_versions = sum(other.id == clause.id for other in parameters) > 1
        _print_clause(clause, rules, f" In {', '.join(checks)}." if has_versions else "", out)
    national = {clause.id for clause in parameters}
    if others := [
        clause
        for clause in rules.versions()
        if clause.source and clause.id not in national and not is_repetition(clause, rules)
    ]:
        out.heading("Further rules")
        for clause in others:
            _print_clause(clause, rules, "", out)
    if bound := {id_: lines for id_, include in includes_by_id(rules).items() if (lines := binding_lines(include))}:
        out.heading("Values for included checks")
        out.columns([(f"[ ] {id_}", line) for id_, lines in bound.items() for line in lines], indent=0)


def _print_clause(clause: Clause, rules: RuleSet, scope: str, out: Printer) -> None:
    clause = as_written(clause, rules)
    where = ", ".join(filter(None, (clause.ref, clause.eq and f"Eq. {clause.eq}")))
    out.heading(f"[ ] {clause.id}: {clause.title}{f', {where}' if where else ''}.{scope}", "")
    lines = definition(clause) or [f"requires {rule.condition.text}" for rule in clause.requirements if rule.condition]
    for index, case in enumerate(clause.body.cases if isinstance(clause.body, Cases) else ()):
        if said := "; ".join(filter(None, (case.source, EVIDENCE.get(case.evidence)))):
            lines[index] += f"  ({said})"
    rows = [("value" * (index == 0), line) for index, line in enumerate(lines)]
    if is_unstated(clause, rules):
        rows.append(("source", f"UNSTATED{f' ({clause.source})' if clause.source else ''}"))
    elif len(rules.chain) == 1:
        rows.append(("source", "the recommended value"))
    else:
        how = "kept" if clause.origin != clause.stated_by else "set"
        rows.append(("source", f"{clause.source or 'none named'}; {how} by {clause.stated_by}"))
    if len(rules.chain) > 1 and (clause.evidence or not is_unstated(clause, rules)):
        rows.append(("evidence", EVIDENCE.get(clause.evidence, "none claimed")))
    out.columns(rows, indent=4)


def _described(rules: RuleSet) -> str:
    annex = rules.annex
    document = ", ".join(filter(None, (annex.title, annex.document, annex.edition)))
    return f"{annex.id}: {document}; {coverage(rules)}"


def print_diff(first: RuleSet, second: RuleSet, out: Printer) -> None:
    for rules in (first, second):
        out.line(_described(rules), hang=2)
    rows = []
    for id_ in differing_ids(first, second):
        clause = second.clauses.get(id_) or first.clauses.get(id_)
        sides = [version_lines(rules, id_) for rules in (first, second)]
        common = {line for line in sides[0] if line in sides[1] and line.startswith(("requires", "warns", "one of"))}
        cells = ("\n".join(line for line in side if line not in common) for side in sides)
        rows.append([f"{id_}\n{clause.ref if clause else ''}".strip(), *cells])
    if rows:
        out.table(["clause", first.annex.id, second.annex.id], rows)
    out.line(f"Clauses that differ: {len(rows)}")
