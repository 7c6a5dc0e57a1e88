"""Annex files that the user has opened on the page.

An address names one by the digest of its content, and the browser sends it again if the server has forgotten it.
"""

from __future__ import annotations

import hashlib
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path, PureWindowsPath

from clausewise.errors import ClausewiseError, Fault, InputError, Phrase, quoted
from clausewise.reading.quantities import fold
from clausewise.rules.library import (
    annex_chain,
    annex_files,
    annex_id,
    is_path,
    refuse_other_files,
    rule_file,
    shipped_namesake,
    yaml_faults,
)
from clausewise.rules.model import RuleFile
from clausewise.shipped import is_shipped
from clausewise.tools.lint import Findings, lint
from clausewise.tools.parameters import unstated_parameters

MAX_OPENED = 10
LOST = Fault(Phrase("An annex file that this case was opened with is not at hand."), hint=Phrase("Open it again."))
_MAX_REMEMBERED = 100


@dataclass(frozen=True)
class Review:
    """What `lint` says of an opened annex."""

    digest: str
    file: RuleFile
    findings: Findings
    unstated: dict[str, list[str]]

    @property
    def annex(self) -> str:
        return annex_id(self.file)

    @property
    def errors(self) -> list[Fault]:
        return [*self.findings.errors, *self.findings.failed_examples]


class Shelf:
    """The annex files that were sent most recently."""

    def __init__(self) -> None:
        self._files: dict[str, RuleFile] = {}
        self._lock = threading.Lock()

    def put(self, file: RuleFile) -> str:
        digest = hashlib.sha256(file.path.name.encode() + b"\0" + file.data).hexdigest()[:24]
        with self._lock:
            self._files.pop(digest, None)
            self._files[digest] = file
            if len(self._files) > _MAX_REMEMBERED:
                del self._files[next(iter(self._files))]
        return digest

    def find(self, digests: Sequence[str]) -> dict[str, RuleFile]:
        return {digest: file for digest in digests[:MAX_OPENED] if (file := self._files.get(digest))}


def uploaded_file(name: str, data: bytes) -> RuleFile:
    return rule_file(Path(PureWindowsPath(name).name or "annex.yaml"), data)


def is_annex(file: RuleFile) -> bool:
    return not any(key in file.tree for key in ("check", "inputs", "parts")) and (
        "annex" in file.tree or "module" in file.tree
    )


def admit(file: RuleFile, opened: dict[str, RuleFile]) -> list[str]:
    """The digests of the opened files that stay open beside this one: a new version takes the old one's place."""
    tree = file.tree
    if not tree.entries and yaml_faults(file):
        raise InputError(*yaml_faults(file))
    if "module" in tree or not is_annex(file) or is_path(annex_id(file)):
        raise InputError(Fault(Phrase("This is not an annex file."), tree.place))
    refuse_other_files(file)
    for other in annex_files():
        gives_way = other in opened.values() or (is_shipped(other.path) and other is shipped_namesake(file))
        if not gives_way and _names(other) & _names(file):
            cause = Phrase("There is an annex {name} already.", name=quoted(annex_id(other)))
            raise InputError(Fault(cause, tree["annex"].place, hint=Phrase("Give yours another id.")))
    staying = [key for key, other in opened.items() if other.path != file.path and not _names(other) & _names(file)]
    if len(staying) >= MAX_OPENED:
        raise InputError(Fault(Phrase("At most {n} annex files can be open.", n=MAX_OPENED)))
    return staying


def review(digest: str, file: RuleFile) -> Review:
    try:
        return _review(digest, annex_chain(file))
    except ClausewiseError:
        return Review(digest, file, lint([file]), {})


@lru_cache(maxsize=_MAX_REMEMBERED)
def _review(digest: str, chain: tuple[RuleFile, ...]) -> Review:
    findings = lint(chain[-1:])
    return Review(digest, chain[-1], findings, unstated_parameters(findings.annexes[0]) if findings.annexes else {})


def _names(file: RuleFile) -> set[str]:
    return set(map(fold, (annex_id(file), *file.tree["aliases"].texts)))
