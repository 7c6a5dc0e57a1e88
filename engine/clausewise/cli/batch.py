"""The command that designs every row of a table."""

import signal
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from clausewise.cli.app import (
    FAILS,
    REFUSED,
    AnnexOption,
    BriefOption,
    CaseArgument,
    DateOption,
    FullOption,
    LangOption,
    ReportOption,
    SetOption,
    app,
    print_faults,
    read_depth,
    read_settings,
)
from clausewise.cli.cases import show
from clausewise.errors import Fault, InputError, Place
from clausewise.files import check_writable, same_file
from clausewise.output.console import Printer

_SECONDS_BEFORE_A_BAR = 0.5


class DecimalMark(StrEnum):
    point = "point"
    comma = "comma"


@app.command()
def batch(
    path: CaseArgument,
    table: Annotated[Path, typer.Argument(metavar="TABLE", help="CSV, TSV, XLSX or Parquet.", show_default=False)],
    output: Annotated[Path | None, typer.Option("--output", "-o", help="The results: .csv, .xlsx or .parquet.")] = None,
    sections: Annotated[Path | None, typer.Option("--sections", help="A table with one row for each member.")] = None,
    sheet: Annotated[str | None, typer.Option("--sheet", help="The sheet of a workbook to read.")] = None,
    mark: Annotated[
        DecimalMark | None, typer.Option("--decimal-mark", help="The decimal mark of the tables that are read.")
    ] = None,
    decimal_comma: Annotated[
        bool, typer.Option("--decimal-comma", help="Write CSV with semicolons and decimal commas.")
    ] = False,
    annex: AnnexOption = None,
    settings: SetOption = None,
    row: Annotated[int | None, typer.Option("--row", metavar="N", help="Trace this data row, counted from 1.")] = None,
    report: ReportOption = None,
    lang: LangOption = "en",
    brief: BriefOption = False,
    full: FullOption = False,
    date: DateOption = None,
) -> None:
    """Design each row of a force table. The case gives the fixed inputs."""
    from clausewise.batch import calculate_row, run_batch
    from clausewise.batch.write.screen import print_reading, print_summary
    from clausewise.case import read_case
    from clausewise.members.member import Member

    if output is None and row is None:
        raise InputError(Fault("No output is named.", hint="Add -o FILE for all rows, or --row N for one."))
    if row is None and (report or brief or full or date or lang != "en"):
        raise InputError(Fault("--report, --lang, --brief, --full and --date are for one row.", hint="Add --row N."))
    if report and output and same_file(report, output):
        raise InputError(Fault("The report would overwrite the results.", Place(str(report))))
    if report:
        check_writable(report, [path, table, *([sections] if sections else [])])
    case = read_case(path).with_changes(annex, read_settings(settings))
    decimal_mark = {DecimalMark.point: ".", DecimalMark.comma: ",", None: None}[mark]
    reading: dict[str, Any] = {"sections": sections, "sheet": sheet, "decimal_mark": decimal_mark}
    out, status = Printer(), 0
    if output:
        with _ending_as_by_ctrl_c(), _progress_bar() as progress:
            summary = run_batch(case, table, output, decimal_comma=decimal_comma, progress=progress, **reading)
        print_summary(summary, out)
        out.raw(f"\nWrote {output}")
        print_faults(Fault(message, Place(f"{table}, row {number}")) for number, message in summary.problems)
        status = REFUSED if summary.counts["invalid"] else FAILS if summary.counts["fails"] else 0
    if row is not None:
        calculation, summary = calculate_row(case, table, row, **reading)
        if not output:
            print_reading(summary, out)
        out.line()
        try:
            show(Member.of(calculation), False, report, lang, read_depth(brief, full), date)
        except typer.Exit as end:
            status = max(status, end.exit_code)
    raise typer.Exit(status)


@contextmanager
def _ending_as_by_ctrl_c() -> Iterator[None]:
    """So that the scratch file is removed too when the run is killed or its terminal is closed."""
    signals = [s for s in signal.Signals if s.name in ("SIGTERM", "SIGHUP") and signal.getsignal(s) == signal.SIG_DFL]
    for number in signals:
        signal.signal(number, signal.default_int_handler)
    try:
        yield
    finally:
        for number in signals:
            signal.signal(number, signal.SIG_DFL)


@contextmanager
def _progress_bar() -> Iterator[Callable[[float], None]]:
    console, started = Printer(stderr=True).console, time.monotonic()
    if not console.is_terminal:
        yield lambda share: None
        return
    from rich.progress import Progress

    bar = Progress(console=console, transient=True)
    task = bar.add_task("Designing", total=1)

    def advance(share: float) -> None:
        bar.update(task, completed=share)
        if time.monotonic() - started >= _SECONDS_BEFORE_A_BAR:
            bar.start()

    try:
        yield advance
    finally:
        if bar.live.is_started:
            bar.stop()
