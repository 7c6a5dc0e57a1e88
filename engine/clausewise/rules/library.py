"""Finds annex and clause files. Files are read on every call and parsed only when their bytes change."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from pathlib import Path, PureWindowsPath

from clausewise.errors import Fault, InputError, Phrase, Place, RuleError, Unreadable, quoted, suggest
from clausewise.reading.quantities import fold
from clausewise.reading.text import obstacle, read_bytes
from clausewise.rules.model import RuleFile
from clausewise.rules.revision import Revision
from clausewise.shipped import ANNEXES, CLAUSES, is_shipped, shown_path

PATH_VARIABLE = "CLAUSEWISE_PATH"
SUFFIXES = (".yaml", ".yml")
MAX_CHAIN = 20

AnnexName = str | os.PathLike[str] | RuleFile

_opened: ContextVar[tuple[RuleFile, ...]] = ContextVar("opened", default=())
_listed: ContextVar[dict[RuleFile, tuple[RuleFile, ...]] | None] = ContextVar("listed", default=None)


@lru_cache(maxsize=512)
def rule_file(path: Path, data: bytes) -> RuleFile:
    """Equal bytes give the same object, which later caches rely on."""
    return RuleFile(path, data)


def read_file(path: Path) -> RuleFile:
    try:
        return rule_file(path, read_bytes(path))
    except Unreadable as error:
        raise RuleError(error.at(Place(shown_path(path)))) from None


def yaml_faults(file: RuleFile) -> tuple[Fault, ...]:
    return file.parsed[1]


@cache
def first_release_names() -> frozenset[str]:
    lines = (CLAUSES / "first-release.txt").read_text(encoding="utf-8").splitlines()
    return frozenset(name for line in lines if not line.startswith("#") for name in line.split())


def yaml_files(folder: Path) -> list[Path]:
    try:
        names = sorted(os.listdir(folder))  # noqa: PTH208 (several times faster, and on every run's path)
    except OSError:
        return []
    return [folder / name for name in names if name.lower().endswith(SUFFIXES) and not name.startswith(".")]


def _own_folders() -> list[Path]:
    return [Path(os.path.realpath(name)) for name in os.environ.get(PATH_VARIABLE, "").split(os.pathsep) if name]


def annex_files() -> list[RuleFile]:
    """The shipped annexes, then those in the folders of CLAUSEWISE_PATH."""
    own = _own_annexes()
    return [*(file for file in _annexes_in(ANNEXES) if not _gives_way(file, own)), *own]


@contextmanager
def with_opened(annexes: Sequence[RuleFile]) -> Iterator[None]:
    """Within the block, these annexes are known too. They come as bytes, and nothing that they name is read."""
    token = _opened.set(tuple(annexes))
    try:
        yield
    finally:
        _opened.reset(token)


def opened_annexes() -> tuple[RuleFile, ...]:
    return _opened.get()


def opened_by_path(path: str) -> RuleFile | None:
    """The opened annex that has the file name which this path ends in."""
    name = PureWindowsPath(path).name.casefold()
    return next((file for file in _opened.get() if file.path.name.casefold() == name), None)


def unparsed_annexes() -> Iterator[RuleFile]:
    """As `annex_files`, for a caller that may stop early."""
    yield from map(read_file, yaml_files(ANNEXES))
    yield from _own_annexes()


def _own_annexes() -> list[RuleFile]:
    folders = [folder for folder in dict.fromkeys(_own_folders()) if folder != ANNEXES]
    return [*(file for folder in folders for file in _annexes_in(folder)), *_opened.get()]


def _annexes_in(folder: Path) -> list[RuleFile]:
    found = []
    for path in yaml_files(folder):
        try:
            file = read_file(path)
        except RuleError:
            continue
        is_case = "check" in file.tree or "inputs" in file.tree
        if not file.tree.value or ("annex" in file.tree and not is_case):
            found.append(file)
    return found


def _gives_way(shipped: RuleFile, own: list[RuleFile]) -> bool:
    """A user may have written an annex before one with that id was shipped."""
    is_young = annex_id(shipped) not in first_release_names()
    return is_young and any(_folded_names(shipped) & _folded_names(file) for file in own)


def shipped_namesake(annex: RuleFile) -> RuleFile | None:
    """The young shipped annex that has the id of a user's."""
    shipped = None if is_shipped(annex.path) else _shipped_by_file_name(annex_id(annex))
    return shipped if shipped and _gives_way(shipped, [annex]) else None


def _shipped_by_file_name(name: str) -> RuleFile | None:
    """Spares parsing all the others."""
    for path in yaml_files(ANNEXES):
        if fold(path.stem) == fold(name) and fold(name) in _folded_names(file := read_file(path)):
            return file
    return None


def root_annex() -> RuleFile:
    """The shipped annex with the first edition's clauses."""
    return next(file for file in annex_files() if listing_order(file)[0] == 0)


def listing_order(annex: RuleFile) -> tuple[int, str]:
    """The root annex, those that extend another, and then the later editions."""
    is_root = "clauses" in annex.tree and "extends" not in annex.tree
    if "revises" in annex.tree:
        return 2, annex_id(annex)
    return 0 if is_root else 1, annex_id(annex)


def reference_to(annex: RuleFile, folder: Path) -> str:
    """How a file in this folder names the annex."""
    if annex in annex_files():
        return annex_id(annex)
    folder = folder.resolve()
    return (annex.path.relative_to(folder) if annex.path.is_relative_to(folder) else annex.path).as_posix()


def annex_id(file: RuleFile) -> str:
    """A file that cannot be parsed goes by its name, so that asking for it shows its fault."""
    return file.tree["annex"].text or file.path.stem


def is_path(name: str) -> bool:
    return name.lower().endswith(SUFFIXES) or "/" in name or "\\" in name


def find_annex(name: AnnexName, beside: Path | None = None, place: Place | None = None) -> RuleFile:
    """The annex with this id or alias, or at this path (relative to the folder `beside`)."""
    if isinstance(name, RuleFile):
        return name
    if isinstance(name, os.PathLike) or (isinstance(name, str) and is_path(name)):
        path = (beside or Path()) / os.fspath(name).replace("\\", "/")
        if not os.path.isfile(path):  # noqa: PTH113 (never raises, whatever the text)
            raise InputError(
                Fault(obstacle(path) or f"There is no annex file {path}.", place, "annex", "Check the path.")
            )
        return read_file(path.resolve())
    return _find_by_id(str(name), place)


def _find_by_id(name: str, place: Place | None, further: Sequence[RuleFile] = ()) -> RuleFile:
    is_own = any(fold(name) in _folded_names(file) for file in (*_own_annexes(), *further))
    if not is_own and (shipped := _shipped_by_file_name(name)):
        return shipped
    files = list(dict.fromkeys([*annex_files(), *further]))
    matches = [file for file in files if fold(name) in _folded_names(file)]
    if len(matches) > 1:
        both = " and ".join(shown_path(file.path) for file in matches)
        raise RuleError(Fault(f"Two files define the annex {name}: {both}.", place, hint="Give one another id."))
    if not matches:
        known = ", ".join(map(annex_id, files))
        near = suggest(name, map(annex_id, files), 0)
        hint = Phrase("{near} Known: {names}; or give the path of a file.", near=near, names=known)
        missing = Fault(Phrase("There is no annex {name}.", name=quoted(name)), place, "annex", hint, "unknown annex")
        causes = filter(None, map(obstacle, _own_folders()))
        raise InputError(missing, *(Fault(cause, name=PATH_VARIABLE) for cause in causes))
    return matches[0]


@lru_cache(maxsize=512)
def _folded_names(file: RuleFile) -> frozenset[str]:
    return frozenset(map(fold, (annex_id(file), *file.tree["aliases"].texts)))


def annex_chain(name: AnnexName) -> tuple[RuleFile, ...]:
    """The annex and all that it extends, the root first."""
    chain = [find_annex(name)]
    while (parent := chain[0].tree["extends"]).text:
        child = chain[0]
        try:
            if is_path(parent.text) and child in _opened.get():
                file = _opened_parent(parent.text, parent.place)
            elif is_path(parent.text):
                file = find_annex(parent.text, child.path.parent, parent.place)
            elif fold(parent.text) == fold(annex_id(child)):
                file = child
            else:
                file = _find_by_id(parent.text, parent.place, chain)
        except InputError as error:
            raise RuleError(*error.faults) from None
        if file in chain:
            path = " -> ".join(map(annex_id, [*reversed(chain), file]))
            raise RuleError(Fault(f"The annex extends itself: {path}.", parent.place, "extends", "Extend another."))
        if len(chain) >= MAX_CHAIN:
            raise RuleError(Fault(f"More annexes are stacked than the limit of {MAX_CHAIN}.", parent.place))
        chain.insert(0, file)
    for member in chain:
        if member in _opened.get():
            refuse_other_files(member)
    return tuple(chain)


def refuse_other_files(opened: RuleFile) -> None:
    for key in ("clauses", "revises"):
        if key in opened.tree:
            cause = Phrase("An opened annex cannot bring other files.")
            hint = Phrase("Put it into a folder that {variable} names.", variable=PATH_VARIABLE)
            raise RuleError(Fault(cause, opened.tree[key].place, key, hint))


def _opened_parent(path: str, place: Place) -> RuleFile:
    if file := opened_by_path(path):
        return file
    cause = Phrase("The annex file {name} is not open.", name=quoted(path))
    raise RuleError(Fault(cause, place, "extends", Phrase("Open it too.")))


def clause_files(annex: RuleFile) -> tuple[RuleFile, ...]:
    """The clause files that an annex brings."""
    listed = _listed.get()
    if listed is None:
        return with_earlier_edition(annex, _listed_files(annex))
    if annex not in listed:
        listed[annex] = with_earlier_edition(annex, _listed_files(annex))
    return listed[annex]


@contextmanager
def reading_once() -> Iterator[None]:
    """Within the block, an annex's clause files are read once, however many others extend it."""
    token = _listed.set({})
    try:
        yield
    finally:
        _listed.reset(token)


def with_earlier_edition(annex: RuleFile, files: tuple[RuleFile, ...]) -> tuple[RuleFile, ...]:
    """If the annex revises another, each file laid over that one's module of the same name."""
    if not (revised := annex.tree["revises"]).text:
        return files
    try:
        edition = find_annex(revised.text, annex.path.parent, revised.place)
    except InputError as error:
        raise RuleError(*error.faults) from None
    if "revises" in edition.tree:
        raise RuleError(Fault("That edition revises another itself.", revised.place, "revises", "Revise the first."))
    earlier = {file.module: file for file in _listed_files(edition)}
    for_including = tuple(file for file in earlier.values() if file.is_for_including)
    return tuple(_laid_over(file, earlier.get(file.module, file), for_including) for file in files)


@lru_cache(maxsize=512)
def _laid_over(file: RuleFile, earlier: RuleFile, for_including: tuple[RuleFile, ...]) -> RuleFile:
    return file if file is earlier else Revision(file.path, file.data, earlier, for_including)


def _listed_files(annex: RuleFile) -> tuple[RuleFile, ...]:
    paths = []
    for entry in annex.tree["clauses"].members:
        path = Path(os.path.normpath(annex.path.parent / entry.text.replace("\\", "/")))
        found = [path] if os.path.isfile(path) else yaml_files(path)  # noqa: PTH113
        if not found:
            raise RuleError(Fault(obstacle(path) or f"There is no clause file at {path}.", entry.place, "clauses"))
        paths += found
    return tuple(read_file(path) for path in paths if path != annex.path)
