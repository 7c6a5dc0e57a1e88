"""What the tools found, as text."""

from __future__ import annotations

import textwrap
from dataclasses import replace

from clausewise.output.annexes import coverage
from clausewise.output.console import Printer
from clausewise.output.lines import result_text
from clausewise.plan.nodes import Plan
from clausewise.tools.compare import AnnexComparison, AnnexRun, national_origin
from clausewise.tools.verify import Figure
from clausewise.tools.versions import Explanation, clause_lines
from clausewise.trace.calculation import annex_state
from clausewise.trace.lines import Line
from clausewise.trace.terms import utilisation_text

_COLUMN_WIDTH = 16


def print_figures(name: str, plan: Plan, figures: list[Figure], out: Printer) -> None:
    holds = all(figure.holds for figure in figures)
    out.raw(
        f"{'ok   ' if holds else 'FAILS'} {name} ({plan.rules.annex.id}: {annex_state(plan)})", "" if holds else "red"
    )
    for figure in figures:
        if not figure.holds:
            off = ""
            if figure.deviation is not None and figure.tolerance is not None:
                off = f" ({figure.deviation:+.2%}, allowed {figure.tolerance:.2%})"
            out.line(f"{figure.name}: expected {figure.expected}, found {figure.found}{off}", indent=6, hang=2)


def print_comparison(comparison: AnnexComparison, out: Printer) -> None:
    """One table, continued below with its first annex again where the annexes do not fit side by side."""
    widest = max(map(len, (*comparison.results, *comparison.causes, "utilisation")))
    fitting = max(2, (out.width - widest - 4) // _COLUMN_WIDTH)
    first, *others = comparison.columns
    ran = next(column.calculation for column in comparison.columns if column.calculation)
    for name, reading in ran.readings.items():
        if name not in ran.chosen and name not in ran.taken:
            out.line(f"{name} = {reading}", hang=2)
    for name, taken in ran.taken.items():
        out.line(f"{name} is {taken.origin}.", hang=2)
    for start in range(0, len(others) or 1, fitting - 1):
        columns = [first, *others[start : start + fitting - 1]]
        rows = [["status", *map(_status, columns)]]
        rows.append(["annex is", *(annex_state(c.calculation.plan) if c.calculation else "" for c in columns)])
        shown = replace(comparison, columns=columns)
        if shown.spans_editions:
            rows.append(["edition", *(_edition(column) for column in columns)])
        rows.append(["utilisation", *map(_utilisation, columns)])
        rows += [[name, *(_supplied(column, name) for column in columns)] for name in (*ran.chosen, *ran.taken)]
        for name in comparison.results:
            cells = [_cell(column.named(name)) for column in columns]
            rows += [[name + " *" * bool(shown.other_meaning(name)), *cells]] if any(cells) else []
        causes = [id_ for id_ in comparison.causes if any(id_ in column.causes for column in columns)]
        if causes:
            rows += [[""] * (len(columns) + 1), ["caused by:"] + [""] * len(columns)]
            rows += [[id_, *(_cell(column.line(id_), True) for column in columns)] for id_ in causes]
        out.table(["", *(column.annex for column in columns)], rows)
    _print_editions(comparison, out)
    for column in comparison.columns:
        for fault in column.faults:
            out.line(f"{column.annex} cannot run the case: {fault}", hang=2)
        for caveat in column.calculation.caveats if column.calculation else ():
            out.line(f"{column.annex}: {caveat}", "yellow", hang=2)
        for notice in column.calculation.notices if column.calculation else ():
            out.line(f"{column.annex} warns of {notice}", "yellow", hang=2)


def _print_editions(comparison: AnnexComparison, out: Printer) -> None:
    meanings: dict[str, list[str]] = {}
    for name in comparison.results:
        if meaning := comparison.other_meaning(name):
            meanings.setdefault(meaning, []).append(name)
    if meanings:
        out.heading("* Means something else in the later edition")
        out.columns([(", ".join(names), meaning) for meaning, names in meanings.items()])
    first = next(column for column in comparison.columns if column.calculation)
    for column in comparison.columns:
        if column.drivers:
            out.heading(f"What drives the difference from {first.annex} to {column.annex}")
            out.columns([_driver(id_, first, column, comparison) for id_ in column.causes])
    if comparison.spans_editions:
        out.raw("")
        for column in comparison.columns:
            if column.calculation and column.calculation.unused and (column is first or column.drivers):
                out.line(f"{column.annex} does not read: {', '.join(column.calculation.unused)}", hang=2)


def _driver(id_: str, first: AnnexRun, column: AnnexRun, comparison: AnnexComparison) -> tuple[str, str, str]:
    steps = [run.derivations[id_] for run in (first, column) if id_ in run.derivations]
    name, before, after = steps[-1].node.name, steps[0].value, steps[-1].value
    share = ""
    if len(steps) == 2 and isinstance(before, float) and isinstance(after, float) and before:
        share = f"{(after / before - 1) * 100:+.1f} %"
    said = [f"Annex {origin} has a rule of its own." for origin in map(national_origin, steps) if origin]
    if all(step.is_typed for step in steps):
        said = ["The part that it is taken from differs." if column.taken_at(id_) else "Another option is chosen."]
    said = said or [comparison.change(id_) or "The later edition has another rule."]
    if others := [other for other in column.drivers[id_] if other != name]:
        said.append(f"Acts on {', '.join(others)}.")
    return name, share, " ".join(said)


def _edition(column: AnnexRun) -> str:
    if not column.calculation:
        return ""
    root = column.calculation.plan.rules.chain[0]
    return ", ".join(filter(None, (root.standard, root.edition)))


def _status(column: AnnexRun) -> str:
    if column.calculation:
        if placed := column.calculation.to_provide:
            return f"ok, provided that you place {', '.join(node.name for node in placed)}"
        return "ok" if column.calculation.ok else "FAILS"
    fault = column.faults[0]
    return f"refused: {fault.name}: {fault.cause}" if fault.name else f"refused: {fault.cause}"


def _supplied(column: AnnexRun, name: str) -> str:
    """An input that is chosen, or taken from another part."""
    if not (calculation := column.calculation):
        return ""
    return calculation.taken[name].rounded if name in calculation.taken else calculation.chosen.get(name, "")


def _utilisation(column: AnnexRun) -> str:
    highest = column.calculation.utilisation if column.calculation else None
    return "" if highest is None else utilisation_text(highest)


def _cell(line: Line | None, with_origin: bool = False) -> str:
    if line is None:
        return ""
    return result_text(line) + (f" [{origin}]" if with_origin and (origin := national_origin(line.derivation)) else "")


def print_explanation(explanation: Explanation, out: Printer) -> None:
    clause, rules = explanation.clause, explanation.rules
    out.line(f"{clause.id}: {clause.title}", "bold")
    rows = [
        ("annex", f"{rules.annex.id}; {coverage(rules)}"),
        (
            "clause",
            clause.ref + (f", Eq. {clause.eq}" if clause.eq else "") + (", nationally determined" * clause.national),
        ),
        ("unit", clause.unit.plain or ("" if clause.choices else "a pure number")),
        *(("formula" * (index == 0), line) for index, line in enumerate(clause_lines(clause))),
        ("file", str(clause.place)),
        ("written as", clause.written_id if clause.included_by else ""),
        ("note", clause.note),
        ("uses", ", ".join(explanation.uses)),
        ("used by", ", ".join(explanation.used_by)),
    ]
    out.columns([row for row in rows if row[1]])
    out.heading("In each annex")
    out.table(
        ["annex", "version"],
        [[textwrap.fill(", ".join(annexes), 16), text] for text, annexes in explanation.versions.items()],
    )
