"""How the program starts, and the exit status of each way in which it can end."""

import atexit
import gc
import sys
import traceback
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import typer

from clausewise.cli.app import FAILS, INTERRUPTED, REFUSED, app, print_faults
from clausewise.cli.patterns import with_home_folder
from clausewise.errors import ClausewiseError, Fault, Place
from clausewise.files import protecting_inputs, reason_of
from clausewise.output.streams import StreamLost, discard, watched_streams

_OBJECTS_BETWEEN_COLLECTIONS = 200_000
_PACKAGE = Path(__file__).parents[1]


def main() -> None:
    # Starting up makes many objects and no garbage, and collecting early would take a tenth of a run.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    with watched_streams(), protecting_inputs():
        try:
            status = _run_command()
        except (KeyboardInterrupt, typer.Abort):
            status = INTERRUPTED
        except BaseException as error:  # Python would end with status 1, and a panic in Rust is no Exception.
            status = REFUSED
            with suppress(StreamLost):
                print_faults(_faults_of(error))
    sys.exit(status)


def _run_command() -> int:
    try:
        # Given no arguments, click reads them itself, and on Windows takes each one for a pattern.
        app(args=[with_home_folder(argument) for argument in sys.argv[1:]], prog_name="clausewise")
    except SystemExit as end:
        return _status_of(end)
    finally:
        if sys.stdout:
            sys.stdout.flush()
    return 0


def _status_of(end: SystemExit) -> int:
    """Only a command's own verdict may be 1. Where click ends with it, what click had caught is raised again."""
    caught = end.__context__
    if end.code != FAILS or isinstance(caught, typer.Exit):
        return int(end.code or 0)
    if isinstance(caught, BrokenPipeError):
        discard(sys.stdout)
    if isinstance(caught, typer.Abort) and isinstance(caught.__cause__, EOFError):
        raise caught.__cause__
    raise caught or end


def _faults_of(error: BaseException) -> Sequence[Fault]:
    if isinstance(error, ClausewiseError):
        return error.faults
    if isinstance(error, StreamLost):
        return [error.fault]
    if isinstance(error, OSError):
        return [Fault(f"{reason_of(error)}.", Place(str(error.filename)) if error.filename else None)]
    if isinstance(error, MemoryError):
        return [Fault("There is not enough memory.")]
    return [_own_fault(error)]


def _own_fault(error: BaseException) -> Fault:
    """What nobody foresaw, with the last line of ours that it came through."""
    ours = [frame for frame in traceback.extract_tb(error.__traceback__) if _PACKAGE in Path(frame.filename).parents]
    place = Place(Path(ours[-1].filename).relative_to(_PACKAGE.parent).as_posix(), ours[-1].lineno)
    cause = f"The program itself went wrong, at {place}: {type(error).__name__}: {error}."
    return Fault(cause, hint="This is no verdict on the case. Please report it, with the command and its files.")
