"""The commands that work on clause and annex files."""

from pathlib import Path
from typing import Annotated

import typer

from clausewise.cli.app import FAILS, REFUSED, OutputOption, app, emit, print_faults
from clausewise.cli.patterns import expand_patterns
from clausewise.errors import ClausewiseError, Fault, InputError, quoted
from clausewise.output.console import Printer
from clausewise.shipped import is_shipped

annex_app = typer.Typer(help="Start a national annex, show its values, or compare two.", no_args_is_help=True)
app.add_typer(annex_app, name="annex")

UnderOption = Annotated[str | None, typer.Option("--annex", help="An annex id or file.")]


@app.command("list")
def list_all() -> None:
    """The checks and the annexes."""
    from clausewise.output.annexes import coverage
    from clausewise.plan.builder import listed_rules
    from clausewise.rules.library import annex_files, annex_id, listing_order
    from clausewise.rules.model import Module, grouped

    checks: dict[str, Module] = {}
    annexes = []
    for file in sorted(annex_files(), key=listing_order):
        try:
            rules = listed_rules(file)
        except ClausewiseError:
            annexes.append((annex_id(file), f"cannot be used; run: clausewise lint {file.path}"))
            continue
        for module in rules.modules.values():
            if module.check and module.name not in checks:
                checks[module.name] = module
        aliases = "".join(f", also {alias}" for alias in file.tree["aliases"].texts)
        about = ", ".join(filter(None, (rules.annex.title + aliases, rules.annex.document, rules.annex.edition)))
        annexes += [(rules.annex.id, about), *(("", text) for text in coverage(rules).split("; "))]
    out = Printer()
    out.line("Checks", "bold")
    rows = []
    for group, modules in grouped(checks.values()).items():
        for module in modules:
            ref = module.check.ref if module.check else ""
            rows.append((group if module is modules[0] else "", module.name, module.title + f" ({ref})" * bool(ref)))
    out.columns(rows)
    out.heading("Annexes")
    out.columns(annexes)


@app.command()
def lint(
    paths: Annotated[
        list[Path] | None, typer.Argument(metavar="[FILE]...", help="All known ones if not given.")
    ] = None,
) -> None:
    """Find every fault in annex and clause files, and run their worked examples."""
    from clausewise.output.annexes import coverage, print_unstated
    from clausewise.tools.lint import lint as find_faults

    findings = find_faults(expand_patterns(paths or []))
    print_faults([*findings.errors, *findings.failed_examples])
    print_faults(findings.warnings, "warning")
    out = Printer()
    out.columns([(rules.annex.id, coverage(rules)) for rules in findings.annexes], indent=0)
    for rules in findings.annexes:
        # Without a file named, it is the user's own annexes that are of interest.
        if paths or not is_shipped(rules.annex.file.path):
            print_unstated(rules, out)
            for remark in rules.remarks:
                out.line(f"note: {remark}", hang=2)
    out.line(
        f"Errors: {len(findings.errors)}. Warnings: {len(findings.warnings)}. "
        f"Examples run: {findings.examples}, with figures that differ: {len(findings.failed_examples)}."
    )
    raise typer.Exit(REFUSED if findings.errors else FAILS if findings.failed_examples else 0)


@app.command()
def explain(
    id_: Annotated[str, typer.Argument(metavar="ID", help="A clause's id, module.name.")],
    annex: UnderOption = None,
) -> None:
    """One clause: its formula and source, what it uses, what uses it, and each annex's version."""
    from clausewise.output.tools import print_explanation
    from clausewise.plan.builder import sound_rules
    from clausewise.tools.versions import explain as explain_clause

    print_explanation(explain_clause(id_, sound_rules(annex) if annex else None), Printer())


@app.command()
def graph(
    check: Annotated[str, typer.Argument(metavar="CHECK")],
    annex: UnderOption = None,
    form: Annotated[str | None, typer.Option("--format", metavar="mermaid|dot", help="By default Mermaid.")] = None,
    output: OutputOption = None,
) -> None:
    """A check's dependency graph, with the clauses that the annex changes marked."""
    from clausewise.plan.builder import plan_for
    from clausewise.rules.library import root_annex
    from clausewise.tools.graph import dot, mermaid

    form = form or ("dot" if output and output.suffix.lower() in (".dot", ".gv") else "mermaid")
    write = {"mermaid": mermaid, "dot": dot}.get(form.lower())
    if not write:
        raise InputError(Fault(f"{quoted(form)} is not a format.", name="--format", hint="Use mermaid or dot."))
    emit(write(plan_for(check, annex or root_annex())), output)


@app.command()
def schema(kind: Annotated[str, typer.Argument(metavar="case|clause|annex")], output: OutputOption = None) -> None:
    """The JSON Schema with which an editor completes and checks a file."""
    from clausewise.tools.schemas import SHAPES, schema_text

    if kind.lower() not in SHAPES:
        raise InputError(Fault(f"There is no schema {quoted(kind)}.", hint=f"Use one of: {', '.join(SHAPES)}."))
    emit(schema_text(kind.lower()), output)


@annex_app.command("new")
def annex_new(
    id_: Annotated[str, typer.Argument(metavar="ID", help="The new annex's id.")],
    extends: Annotated[str | None, typer.Option("--extends", help="By default the first edition.")] = None,
    output: OutputOption = None,
) -> None:
    """Print an annex file that lists every national parameter, commented out."""
    from clausewise.plan.builder import sound_rules
    from clausewise.rules.library import reference_to, root_annex
    from clausewise.tools.templates import new_annex

    parent = sound_rules(extends or root_annex())
    emit(new_annex(id_, parent, reference_to(parent.annex.file, output.parent if output else Path())), output)


@annex_app.command("show")
def annex_show(name: Annotated[str, typer.Argument(metavar="ID", help="An annex id or file.")]) -> None:
    """Every national parameter with its value, clause, source and evidence, to tick off against the print."""
    from clausewise.output.annexes import print_annex
    from clausewise.plan.builder import sound_rules

    print_annex(sound_rules(name), Printer())


@annex_app.command("diff")
def annex_diff(
    first: Annotated[str, typer.Argument(metavar="A", help="An annex id or file.")],
    second: Annotated[str, typer.Argument(metavar="B", help="Another.")],
) -> None:
    """The clauses in which two annexes differ, side by side, with their sources."""
    from clausewise.output.annexes import print_diff
    from clausewise.plan.builder import sound_rules

    print_diff(sound_rules(first), sound_rules(second), Printer())
