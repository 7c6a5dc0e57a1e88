"""The application, and the options and ways of printing that commands share."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Literal

import typer

from clausewise.errors import Fault, InputError, Place, quoted
from clausewise.files import check_writable, replacing
from clausewise.output.console import Printer
from clausewise.version import __version__

FAILS, REFUSED, INTERRUPTED = 1, 2, 130
_MAX_FAULTS_SHOWN = 100

app = typer.Typer(
    help="Design sections from YAML clauses. Exit status: 0 all holds, 1 a verification fails, 2 any error.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

CaseArgument = Annotated[Path, typer.Argument(metavar="CASE", help="A case file.", show_default=False)]
AnnexOption = Annotated[str | None, typer.Option("--annex", help="An annex id or file, in place of the case's.")]
SetOption = Annotated[list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Give or replace an input.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print the record as JSON.")]
ReportOption = Annotated[Path | None, typer.Option("--report", help="Write a report: .pdf, .docx, .html or .md.")]
LangOption = Annotated[str, typer.Option("--lang", help="The report's language: en or de.")]
BriefOption = Annotated[bool, typer.Option("--brief", help="Show only the results' steps and the numbered equations.")]
FullOption = Annotated[bool, typer.Option("--full", help="Show every step, with its file and line.")]
DateOption = Annotated[
    str | None, typer.Option("--date", metavar="YYYY-MM-DD", help="The report's date; today if not given.")
]
OutputOption = Annotated[Path | None, typer.Option("--output", "-o", help="Write to this new file, not to the screen.")]


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"clausewise {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", is_eager=True, callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    pass


def read_depth(brief: bool, full: bool) -> Literal["brief", "short", "full"]:
    if brief and full:
        raise InputError(Fault("--brief and --full exclude each other.", hint="Give one of the two."))
    return "brief" if brief else "full" if full else "short"


def read_settings(settings: list[str] | None) -> dict[str, str]:
    found: dict[str, str] = {}
    for setting in settings or []:
        name, equals, value = (side.strip() for side in setting.partition("="))
        if not equals or not name:
            raise InputError(
                Fault(f"{quoted(setting)} is not NAME=VALUE.", Place("--set"), hint='Write --set "d=45 cm".')
            )
        if name in found:
            raise InputError(Fault("Given twice.", Place("--set"), name, "Remove one of the two."))
        found[name] = value
    return found


def emit(text: str, output: Path | None) -> None:
    """Print the text, or write it to a file that does not exist yet."""
    if output is None:
        Printer().raw(text.removesuffix("\n"))
        return
    check_writable(output)
    if output.exists():
        raise InputError(
            Fault("The file exists already.", Place(str(output)), hint="Choose another name, or delete it.")
        )
    with replacing(output) as scratch:
        scratch.write_text(text, encoding="utf-8")
    Printer().raw(f"Wrote {output}")


def print_faults(faults: Iterable[Fault], label: str = "error") -> None:
    out, listed = Printer(stderr=True), list(faults)
    for fault in listed[:_MAX_FAULTS_SHOWN]:
        out.raw(f"{label}: {fault}", "red" if label == "error" else "yellow")
    if len(listed) > _MAX_FAULTS_SHOWN:
        out.raw(f"... and {len(listed) - _MAX_FAULTS_SHOWN} more")
