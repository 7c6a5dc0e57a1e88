"""Writes the pages that are made from the rule files and the examples. Run: python docs/generate.py"""

import re
from decimal import Decimal
from itertools import groupby
from pathlib import Path

import yaml

from clausewise.case import read_case
from clausewise.plan.builder import build_plan
from clausewise.rules.formats import EVIDENCE
from clausewise.rules.model import Cases, grouped
from clausewise.shipped import EXAMPLES
from clausewise.tools.corrections import corrections
from clausewise.tools.parameters import national_parameters
from clausewise.tools.templates import WORKED_OUT, default_text
from clausewise.tools.verify import expects, verify_case
from clausewise.tools.versions import known_rule_sets
from clausewise.values.evidence import is_unstated

DOCS = Path(__file__).resolve().parent
NOTICE = "<!-- Made by docs/generate.py from the YAML files. Edit those, not this page. -->"
OUR_OWN = re.compile(r"(?i)our own|not published|no publication|computed separately|not a benchmark|changed to")
MARKS = dict(zip(EVIDENCE, ("D", "B", "2", "1", "m", "?"), strict=True))


def table(head, rows):
    if not rows:
        return ""
    lines = [head, ["---"] * len(head), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def bullets(texts):
    return "\n".join(f"- {text}" for text in texts)


def unit_or_options(clause):
    options = [f"`{option}`" for option in clause.choices]
    return ", ".join(options if len(options) <= 6 else [options[0], "…", options[-1]]) or clause.unit.label


def code(name):
    return f"`{name}`"


def under(annexes, plans):
    return f" (under {', '.join(annexes)})" if len(annexes) < len(plans) else ""


def each_once(plans, nodes_of):
    """Each clause once, with the annexes that have it unless all do, and its version under each."""
    found = {}
    for plan in plans:
        for node in nodes_of(plan):
            name = node.full_name if node.label.kind == "verification" else node.name
            found.setdefault(name, {})[plan.rules.annex.id] = node.label
    for name, versions in found.items():
        clause = next(iter(versions.values()))
        yield code(name), clause.title + under(versions, plans), clause, versions


def defaults(versions):
    """That of the first annex, then those that differ from it."""
    by_text = {}
    for annex, clause in versions.items():
        by_text.setdefault(default_text(clause), []).append(annex)
    first, *others = by_text
    written = {text: code(text) for text in by_text} | {WORKED_OUT: WORKED_OUT, "": "none"}
    shown = [written[first]] if first else []
    shown += [f"{', '.join(by_text[text])}: {written[text]}" for text in others]
    return "; ".join(shown)


def how_to_write(clause, rules):
    written = [f"like {rules.notations[name.text].example}" for name in clause.notations]
    return ", ".join(filter(None, [unit_or_options(clause), *written, "`auto`" * bool(clause.offer)]))


def check_page(check, rule_sets):
    plans = [build_plan(rules, check) for rules in rule_sets if check in rules.annex.covers]
    first = plans[0]

    def values(nodes_of):
        return [[name, title, c.unit.label, c.ref] for name, title, c, _ in each_once(plans, nodes_of)]

    inputs = [
        [name, title, how_to_write(clause, first.rules), defaults(versions)]
        for name, title, clause, versions in each_once(plans, lambda plan: plan.inputs)
    ]
    included = [
        [f"[`{part.name}`]({part.module.name}.md)", code(part.include.when.text) if part.include.when else "always"]
        for part in first.included
    ]
    verifications = [[name, title, c.ref] for name, title, c, _ in each_once(plans, lambda plan: plan.verifications)]
    sections = {
        "Inputs": table(["input", "meaning", "unit or options", "default"], inputs),
        "Included checks": table(["check", "when"], included),
        "Results": table(["result", "meaning", "unit", "clause"], values(lambda plan: plan.results)),
        "Also computed": table(["value", "meaning", "unit", "clause"], values(lambda plan: plan.details)),
        "Verifications": table(["verification", "meaning", "clause"], verifications),
        "Assumptions": bullets(first.check.assumptions),
        "Not checked": bullets(first.check.not_checked),
    }
    return [
        f"# `{check}`: {first.module.title}",
        f"Clauses {first.check.ref}. Annexes: {', '.join(plan.rules.annex.id for plan in plans)}. "
        f"`clausewise new {check} --annex EN` writes a case to start from.",
        *(f"## {title}\n\n{text}" for title, text in sections.items() if text),
    ]


def link_to_check(check):
    return f"[`{check}`](checks/{check}.md)"


def checks_page(root):
    rows = [
        [group if module is modules[0] else "", link_to_check(module.name), module.title]
        for group, modules in grouped(root.modules.values()).items()
        for module in modules
    ]
    cited = {
        check: {ref.strip() for node in build_plan(root, check).nodes for ref in node.label.ref.split(",")}
        for check in root.checks
        if not root.includes(check)
    }
    cited |= {
        check: {c.ref for c in root.clauses.values() if c.module == check and c.ref.startswith("9.")}
        for check in root.checks
        if root.includes(check)
    }
    coverage = []
    for number, (topic, gaps) in yaml.safe_load((DOCS / "standard.yaml").read_bytes()).items():
        checks = [check for check, refs in cited.items() if any(re.match(rf"{re.escape(number)}\b", r) for r in refs)]
        where = "most checks" if len(checks) > len(cited) / 2 else ", ".join(map(link_to_check, checks))
        coverage.append([number, topic, where or "**not covered**", gaps if checks else ""])
    return [
        "# Checks",
        "Each check's page has its inputs, results and limits under EN 1992-1-1:2004; the "
        "[2023 edition](edition-2023.md) has a page of its own. An input without a default is asked for only if the "
        "case needs it, and a computed value may be [given](cases.md#given-values) as well.",
        table(["group", "check", "title"], rows),
        "## What is covered of the standard",
        table(["clause", "topic", "in", "left out"], coverage),
    ]


def statements(clause):
    """The condition, source and evidence of a clause, and of each of its cases that has its own."""
    found = [("", clause.source, clause.evidence)]
    branches = clause.body.cases if isinstance(clause.body, Cases) else ()
    for branch in branches:
        if branch.evidence:
            condition = f" if `{branch.when.text}`" if branch.when else " in its last case"
            found.append((condition, branch.source or clause.source, branch.evidence))
    return found


def parameter_mark(rules, root, parameter, checks):
    versions = [rules.clause(parameter, check) for check in checks if check in rules.annex.covers]
    if not versions:
        return ""
    if any(is_unstated(clause, rules) for clause in versions):
        return "?"
    if all(clause.stated_by != rules.annex.id for clause in versions):
        return "←"
    evidence = {words for clause in versions for _, _, words in statements(clause)}
    marks = "/".join(mark for words, mark in MARKS.items() if words in evidence)
    is_kept = all(clause.origin == root.annex.id for clause in versions)
    return marks if is_kept else f"**{marks}**"


def annex_section(rules, parameters):
    annex = rules.annex
    parts = [f"### {annex.id}", f"{annex.title}: {annex.document} ({annex.edition}). {annex.note}".strip()]
    if len(rules.chain) == 1:
        return parts
    if len(rules.chain) > 2:
        parts.append(f"It builds on [{rules.chain[-2].id}](#{rules.chain[-2].id.lower()}).")

    groups = {}
    everywhere = [(clause, "") for clause in rules.clauses.values()]
    in_one_check = [(clause, f" in `{check}`") for (_, check), clause in rules.scoped.items()]
    for clause, scope in [*everywhere, *in_one_check]:
        if clause.stated_by == annex.id and clause.source and clause.evidence != "unknown":
            name = f"`{clause.written_id}`" if clause.origin != annex.id else f"**`{clause.written_id}`**"
            for condition, source, evidence in statements(clause):
                groups.setdefault((source, evidence), {})[name + scope + condition] = None
    rows = [[", ".join(names), source, evidence] for (source, evidence), names in groups.items()]
    parts.append(table(["values", "source", "evidence"], rows))

    unstated = [
        f"`{rules.clauses[id_].written_id}`"
        for id_, checks in parameters.items()
        if any(is_unstated(rules.clause(id_, check), rules) for check in checks if check in annex.covers)
    ]
    return [*parts, f"Unstated: {', '.join(unstated)}."] if unstated else parts


def annexes_page(rule_sets):
    root, national = rule_sets[0], rule_sets[1:]
    parameters = national_parameters(root)

    def state(annex, check):
        return "**examples**" if check in annex.verified else "provisional" if check in annex.covers else ""

    def link(annex):
        return f"[{annex.id}](#{annex.id.lower()})"

    annexes = [rules.annex for rules in rule_sets]
    marks = [
        [code(root.clauses[id_].written_id), *(parameter_mark(rules, root, id_, checks) for rules in national)]
        for id_, checks in parameters.items()
    ]
    parts = [
        "# The shipped annexes",
        "No annex was read in print. The values marked `document` were read in public transcriptions, and all others "
        "come from secondary sources or from memory. `clausewise annex diff EN UK` shows each change with its "
        "formula. To add a country, follow the [tutorial](annex-tutorial.md). `EN-2023` is no annex to these clauses, "
        "but [the 2023 edition](edition-2023.md).",
        "## Checks",
        "`examples`: the annex reproduces [published examples](verification.md) of that check, which exercise only "
        "some of its values. `provisional`: no published example was run. A check with an empty cell is refused.",
        table(
            ["annex", *(f"`{check}`" for check in root.checks)],
            [[f"{link(annex)} {annex.title}", *(state(annex, check) for check in root.checks)] for annex in annexes],
        ),
        "## National parameters",
        "A plain mark says that the annex keeps the recommended rule, and a **bold** one that it has a rule of its "
        "own. Where the cases of a rule differ in their evidence, each mark is shown.",
        table(
            ["mark", "evidence", "meaning"],
            [
                *([MARKS[key], f"`{key}`", words] for key, words in EVIDENCE.items() if key != "unknown"),
                ["?", "", "unstated: refused, or taken as recommended and named under the verdict"],
                ["←", "", "as in the annex that it builds on"],
                ["empty", "", "no covered check uses it"],
            ],
        ),
        table(["parameter", *(rules.annex.id for rules in national)], marks),
        "## Documents and sources",
        "Each table lists what the annex states. A bold name has a rule of the annex's own. A secondary source that "
        "is not named is a program's help page or public code.",
    ]
    for rules in rule_sets:
        parts += annex_section(rules, parameters)
    return parts


def remark(figure):
    """Empty where ours rounds to the printed figure."""
    if figure.why or figure.deviation is None:
        return figure.why
    printed, ours = (Decimal(text.split()[0]) for text in (figure.expected, figure.found))
    is_equal = abs(ours - printed) * 2 <= Decimal(1).scaleb(printed.as_tuple().exponent)
    return "" if is_equal else f"within {figure.tolerance * 100:g} %"


def published_section(path, case, plan, figures):
    name, about = path.relative_to(EXAMPLES).as_posix(), case.about
    rows = [
        [code(f.name), f.expected, f.found, "" if f.deviation is None else f"{f.deviation * 100:+z.2f} %", remark(f)]
        for f in figures
        if f.name != "status"
    ]
    fails = " The section fails, as it does there." * any(f.name == "status" and f.found == "fails" for f in figures)
    head = ["value", "theirs", "ours", "difference", "remark"]
    width = len(head) if any(row[-1] for row in rows) else -1
    return [
        f"### {about['title']}",
        f"[{name}](../examples/{name}), under `{plan.rules.annex.id}`. "
        f"Source: {about['source'].rstrip('.')}. {about['note']}{fails}".strip(),
        table(head[:width], [row[:width] for row in rows]),
    ]


def verification_page(root):
    published, own = {check: [] for check in root.checks}, {check: [] for check in root.checks}
    for path in sorted(EXAMPLES.glob("*/*.yaml")):
        if expects(case := read_case(path)):
            plan, figures = verify_case(case)
            assert all(figure.holds for figure in figures), path
            kind = own if OUR_OWN.search(case.about["source"]) else published
            kind[case.tree["check"].text].append((path, case, plan, figures))

    def largest(check):
        found = [abs(f.deviation) for *_, figures in published[check] for f in figures if f.deviation is not None]
        return f"{max(found) * 100:.2f} %" if found else ""

    checks = [module.name for modules in grouped(root.modules.values()).values() for module in modules]
    summary = [
        [link_to_check(check), str(len(published[check]) or ""), largest(check), str(len(own[check]) or "")]
        for check in checks
    ]
    counts = [sum(map(len, kind.values())) for kind in (published, own)]
    parts = [
        "# Verification",
        f"clausewise reproduces {counts[0]} cases whose figures others have published, in books, vendors' manuals or "
        f"public code, and {counts[1]} that are our own calculations. `clausewise verify` runs them all. A case is "
        "*reproduced* if its figures agree with ours, whether its section passes or fails. "
        "No engineer has reviewed the rules.",
        table(["check", "published cases", "largest difference", "our own cases"], summary),
        "On seeded random input, the checks also agree with separate calculations, and with structuralcodes where it "
        "has the rule. [Architecture](architecture.md#how-the-rules-are-tested) lists these.",
        "The four SOFiSTiK benchmarks were read in full; a source marked second-hand was not. A figure without a "
        "remark equals ours to its printed digits.",
    ]
    for check in filter(published.get, checks):
        parts += [
            f"## {root.modules[check].title}",
            *(p for each in published[check] for p in published_section(*each)),
        ]
    rows = [
        [
            f"[{case.about['title'] or path.stem}](../{path.relative_to(EXAMPLES.parent).as_posix()})",
            code(check),
            plan.rules.annex.id,
        ]
        for check in checks
        for path, case, plan, _ in own[check]
    ]
    return [
        *parts,
        "## Our own calculations",
        "Their figures were worked out apart from the YAML, from the same secondary sources.",
        table(["case", "check", "annex"], rows),
    ]


def corrections_page():
    return [
        "# Results to check again",
        "Version 0.2 and earlier gave another result in the cases below. If you have signed such a calculation, run it "
        "again. For a saved record, [`clausewise audit`](records.md) does that: it shows today's verdict, and the "
        "entries that lie behind what differs.",
        *(
            part
            for topic, entries in groupby(corrections(), lambda correction: correction.topic)
            for part in (
                f"## {topic.replace('-', ' ').capitalize()}",
                table(["what holds", "clause", "which cases it concerns"], [[c.title, c.ref, c.say] for c in entries]),
            )
        ),
    ]


def pages():
    # The later edition has a page of its own.
    rule_sets = [rules for rules in known_rule_sets() if "revises" not in rules.chain[0].file.tree]
    made = {
        "checks.md": checks_page(rule_sets[0]),
        **{f"checks/{check}.md": check_page(check, rule_sets) for check in rule_sets[0].checks},
        "corrections.md": corrections_page(),
        "annexes.md": annexes_page(rule_sets),
        "verification.md": verification_page(rule_sets[0]),
    }
    return {DOCS / name: "\n\n".join(filter(None, [NOTICE, *parts])) + "\n" for name, parts in made.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
