"""The commands that work on case files."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from clausewise.cli.app import (
    FAILS,
    REFUSED,
    AnnexOption,
    BriefOption,
    CaseArgument,
    DateOption,
    FullOption,
    JsonOption,
    LangOption,
    OutputOption,
    ReportOption,
    SetOption,
    app,
    emit,
    print_faults,
    read_depth,
    read_settings,
)
from clausewise.cli.patterns import expand_patterns
from clausewise.errors import ClausewiseError, Fault, InputError
from clausewise.output.console import Printer
from clausewise.shipped import EXAMPLES

if TYPE_CHECKING:
    from clausewise.members.member import Member
    from clausewise.trace.outline import Depth


def show(
    member: "Member",
    as_json: bool = False,
    report: Path | None = None,
    lang: str = "en",
    depth: "Depth" = "short",
    date: str | None = None,
) -> None:
    """Print a case or a member, write its report if one is asked for, and end with its exit status."""
    from clausewise.output.member import print_member

    if report:
        from clausewise.report import write_report

        write_report(member, report, lang=lang, depth=depth, date=date)
    elif lang.lower() != "en":
        raise InputError(Fault("--lang sets the language of a report.", hint="Add --report FILE."))
    if as_json:
        _print_json(member.record())
    else:
        out = Printer()
        print_member(member, out, None if report else depth)
        if report:
            out.raw(f"\nWrote {report}")
    raise typer.Exit(0 if member.ok else FAILS)


def _print_json(record: dict[str, Any]) -> None:
    print(json.dumps(record, indent=1, allow_nan=False))


@app.command()
def run(
    path: CaseArgument,
    annex: AnnexOption = None,
    settings: SetOption = None,
    as_json: JsonOption = False,
    report: ReportOption = None,
    lang: LangOption = "en",
    brief: BriefOption = False,
    full: FullOption = False,
    date: DateOption = None,
) -> None:
    """Run a case or a member file: the verdict, the results and the trace."""
    from clausewise.case import read_case
    from clausewise.members.calculating import calculate_file

    show(
        calculate_file(read_case(path).with_changes(annex, read_settings(settings))),
        as_json,
        report,
        lang,
        read_depth(brief, full),
        date,
    )


@app.command()
def new(
    check: Annotated[str, typer.Argument(metavar="CHECK", help="See 'clausewise list'.")],
    annex: Annotated[str, typer.Option("--annex", help="An annex id or file.")],
    output: OutputOption = None,
) -> None:
    """Print a commented case file that runs."""
    from clausewise.plan.builder import plan_for
    from clausewise.rules.library import reference_to
    from clausewise.tools.templates import new_case

    plan = plan_for(check, annex)
    emit(new_case(plan, reference_to(plan.rules.annex.file, output.parent if output else Path())), output)


@app.command()
def verify(
    paths: Annotated[list[Path] | None, typer.Argument(metavar="[PATH]...", help="Case files or folders.")] = None,
) -> None:
    """Hold cases to what they expect; with no path, the shipped benchmarks."""
    from clausewise.case import read_case
    from clausewise.output.tools import print_figures
    from clausewise.tools.verify import case_paths, expects, verify_case

    out = Printer()
    counts = dict.fromkeys(("hold", "fail", "cannot be run", "skipped as they expect nothing"), 0)
    for path, was_named in case_paths(expand_patterns(paths) if paths else [EXAMPLES]):
        try:
            case = read_case(path)
            if not was_named and not expects(case) and not ("check" in case.tree and case.faults):
                counts["skipped as they expect nothing"] += bool(paths and ("check" in case.tree or case.is_member))
                continue
            plan, figures = verify_case(case)
        except ClausewiseError as error:
            print_faults(error.faults)
            counts["cannot be run"] += 1
            continue
        counts["hold" if all(figure.holds for figure in figures) else "fail"] += 1
        print_figures(str(path) if paths else path.relative_to(EXAMPLES).as_posix(), plan, figures, out)
    if not counts["hold"] + counts["fail"] + counts["cannot be run"]:
        raise InputError(Fault("No case with 'expect' was found, so nothing was verified."))
    out.heading("Cases: " + ", ".join(f"{count} {word}" for word, count in counts.items() if count))
    raise typer.Exit(REFUSED if counts["cannot be run"] else FAILS if counts["fail"] else 0)


@app.command()
def compare(
    path: CaseArgument,
    annexes: Annotated[list[str] | None, typer.Option("--annex", help="May be repeated; all if not given.")] = None,
    settings: SetOption = None,
) -> None:
    """One case under several annexes, and the clauses that cause the differences."""
    from clausewise.case import read_case
    from clausewise.output.tools import print_comparison
    from clausewise.tools.compare import compare_annexes

    case, out = read_case(path).with_changes(None, read_settings(settings)), Printer()
    comparisons = compare_annexes(case, annexes)
    for label, comparison in comparisons.items():
        if label:
            out.heading(label)
        print_comparison(comparison, out)
    columns = [column for comparison in comparisons.values() for column in comparison.columns]
    raise typer.Exit(FAILS if any(column.calculation and not column.calculation.ok for column in columns) else 0)


@app.command()
def solve(
    path: CaseArgument,
    name: Annotated[str, typer.Option("--for", metavar="NAME", help="The numeric input to vary.")],
    annex: AnnexOption = None,
    settings: SetOption = None,
    as_json: JsonOption = False,
) -> None:
    """The value of one input at which the case or the member just passes."""
    from clausewise.case import read_case
    from clausewise.output.member import print_member
    from clausewise.tools.solve import NeverFails, NoLimit, solve_for

    try:
        solution = solve_for(read_case(path).with_changes(annex, read_settings(settings)), name)
    except NoLimit as none:
        Printer(stderr=as_json).line(str(none))
        raise typer.Exit(REFUSED if isinstance(none, NeverFails) else FAILS) from None
    if as_json:
        _print_json({**solution.member.record(), "solved": solution.summary()})
        return
    out = Printer()
    out.line(solution.headline, "bold")
    for remark in solution.remarks:
        out.line(remark)
    out.line()
    print_member(solution.member, out, None)
