"""Writing a file so that it is either whole or untouched, and never in place of one that must stay."""

import errno
import os
import shutil
import stat
import sys
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from tempfile import TemporaryDirectory

from clausewise.errors import Fault, InputError, Phrase, Place

_LONGEST_NAME = 255
_ANYONE_MAY_WRITE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH

_NO_ROOM = Phrase("Make room on its disk, and on that of the temporary files.")
_MENDS = {
    errno.ENOENT: Phrase("Check that the folder exists."),
    errno.EACCES: Phrase("Check that you may write the file and its folder, and that no other program has it open."),
    errno.ENAMETOOLONG: Phrase("Choose a shorter name."),
    errno.ENOSPC: _NO_ROOM,
    errno.EDQUOT: _NO_ROOM,
}

_inputs: ContextVar[set[Path]] = ContextVar("inputs")


@contextmanager
def protecting_inputs() -> Iterator[None]:
    """Within the block, no file that was noted as an input can be replaced."""
    token = _inputs.set(set())
    try:
        yield
    finally:
        _inputs.reset(token)


def note_input(path: Path) -> None:
    _inputs.get(set()).add(path)


def same_file(first: Path, second: Path) -> bool:
    """Through links and other spellings, and even if neither exists yet."""
    try:
        return first.samefile(second)
    except OSError:
        return os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second))


def with_true_cause(error: OSError) -> OSError:
    """Windows calls an overlong name invalid or missing."""
    parts = Path(error.filename).parts if isinstance(error.filename, str | Path) else ()
    if any(len(part) > _LONGEST_NAME for part in parts):
        return OSError(errno.ENAMETOOLONG, "File name too long", error.filename)
    return error


def reason_of(error: OSError) -> str:
    return (with_true_cause(error).strerror or str(error)).rstrip(".")


def check_writable(target: Path, inputs: Iterable[Path] = ()) -> None:
    """Refuse a target that must stay as it is, or that plainly cannot be written."""
    place, other_name = Place(str(target)), Phrase("Choose another name.")
    if any(same_file(target, path) for path in (*inputs, *_inputs.get(set()))):
        raise InputError(Fault(Phrase("The output would overwrite an input."), place, hint=other_name))
    with _refusing_errors(target):
        old = _status(target)
        if old is None:
            target.parent.stat()
        elif stat.S_ISDIR(old.st_mode):
            raise InputError(Fault(Phrase("A folder has this name."), place, hint=other_name))
        elif not old.st_mode & _ANYONE_MAY_WRITE:
            raise InputError(Fault(Phrase("The file is write-protected."), place, hint=other_name))
        elif stat.S_ISREG(old.st_mode):
            # Moving a file into place asks only for the folder's permission, so the file's own is tried here.
            os.close(os.open(target, os.O_WRONLY))


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """Yield a scratch path, whose content becomes that of `target` if the block ends well."""
    check_writable(target)
    with _refusing_errors(target):
        old = _status(target)
        is_device = old is not None and not stat.S_ISREG(old.st_mode)
        with _poured_into(target) if is_device else _moved_onto(target.resolve(), old) as scratch:
            yield scratch


@contextmanager
def _moved_onto(target: Path, old: os.stat_result | None) -> Iterator[Path]:
    scratch = target.with_name(f".{uuid.uuid4().hex[:8]}.tmp")
    try:
        # The old file may be private, so its successor is too until it has the same mode.
        scratch.touch(0o600 if old else 0o666)
        yield scratch
        if old:
            _hand_down(old, scratch)
        scratch.replace(target)
    finally:
        with suppress(OSError):
            scratch.unlink()


def _hand_down(old: os.stat_result, new: Path) -> None:
    """The group, the owner and the mode, each as far as the user and the file system may set it."""
    if sys.platform != "win32":
        with suppress(OSError):
            os.chown(new, -1, old.st_gid)
            os.chown(new, old.st_uid, -1)
    with suppress(OSError):
        new.chmod(stat.S_IMODE(old.st_mode))


@contextmanager
def _poured_into(device: Path) -> Iterator[Path]:
    """A device or a named pipe takes the bytes, and stays what it is."""
    with TemporaryDirectory(prefix="clausewise-", ignore_cleanup_errors=True) as folder:
        scratch = Path(folder, "output")
        yield scratch
        with scratch.open("rb") as source, device.open("wb") as sink:
            shutil.copyfileobj(source, sink)


def _status(path: Path) -> os.stat_result | None:
    try:
        return path.stat()
    except OSError as error:
        if with_true_cause(error).errno == errno.ENOENT:
            return None
        raise


@contextmanager
def _refusing_errors(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = Phrase("Cannot be written: {reason}.", reason=reason_of(error))
        hint = _MENDS.get(with_true_cause(error).errno or 0, "")
        raise InputError(Fault(cause, Place(str(target)), hint=hint)) from None
