"""Uploaded tables: their limits, and their run in a folder that is gone afterwards."""

from __future__ import annotations

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from clausewise.batch import Summary, calculate_members, run_batch
from clausewise.batch.read.xlsx import Extent
from clausewise.errors import ClausewiseError, InputError, Phrase, Place, Unreadable
from clausewise.members.member import Member
from clausewise.page.draft import Draft
from clausewise.page.table_forces import TableForces
from clausewise.page.table_report import as_member
from clausewise.report.language import Language

MB = 1024 * 1024
MAX_TABLE_BYTES = 10 * MB
MAX_REQUEST_BYTES = 2 * MAX_TABLE_BYTES + MB
"""The forces, the sections, and the form's own words."""
MAX_UNPACKED_BYTES = 100 * MB
MAX_CELLS = 10_000_000
"""The reader of workbooks sets memory aside for each cell up to the farthest one that is filled."""

_OVERLAP = 256
_FORCES, _SECTIONS, _RESULTS = "forces", "sections", "results.xlsx"
_USE_BATCH = Phrase("The command 'clausewise batch' has no such limit.")


@dataclass(frozen=True)
class Upload:
    name: str
    """Only ever shown."""
    data: bytes


@dataclass(frozen=True)
class TableJob:
    draft: Draft
    table: Upload
    sections: Upload | None
    sheet: str | None
    decimal_mark: str | None

    def run(self) -> tuple[Summary, bytes]:
        """The summary and the result workbook."""
        forces = TableForces(self.draft, self.table.name)
        with self._folder() as folder:
            return self._summary(forces, folder), (folder / _RESULTS).read_bytes()

    def for_a_report(self, language: Language) -> Member:
        forces = TableForces(self.draft, self.table.name)
        with self._folder() as folder:
            calculate = partial(calculate_members, forces.case, folder / _FORCES, **self._options(folder))
            return as_member(forces.case, self.table.name, self._summary(forces, folder), calculate, language)

    def _summary(self, forces: TableForces, folder: Path) -> Summary:
        try:
            summary = run_batch(forces.case, folder / _FORCES, folder / _RESULTS, **self._options(folder))
        except ClausewiseError as error:
            raise forces.reworded(error) from None
        forces.require_all(summary)
        return summary

    def _options(self, folder: Path) -> dict[str, Any]:
        sections = folder / _SECTIONS if self.sections else None
        return {"sections": sections, "sheet": self.sheet, "decimal_mark": self.decimal_mark}

    @contextmanager
    def _folder(self) -> Iterator[Path]:
        """It holds the uploads. A fault names them as the user does."""
        with TemporaryDirectory(prefix="clausewise-", ignore_cleanup_errors=True) as name:
            folder = Path(name)
            names = {str(folder / _RESULTS): _RESULTS}
            for path, upload in ((folder / _FORCES, self.table), (folder / _SECTIONS, self.sections)):
                if upload:
                    _check(upload)
                    path.write_bytes(upload.data)
                    names[str(path)] = upload.name
            try:
                yield folder
            except ClausewiseError as error:
                faults = [
                    replace(f, place=Place(names.get(f.place.file, f.place.file), f.place.line)) if f.place else f
                    for f in error.faults
                ]
                raise type(error)(*faults) from None


def too_large() -> Phrase:
    return Phrase("The file is larger than the limit of {size} MB.", size=MAX_TABLE_BYTES // MB)


def _check(upload: Upload) -> None:
    try:
        if len(upload.data) > MAX_TABLE_BYTES:
            raise Unreadable(too_large(), _USE_BATCH)
        if upload.data.startswith(b"PAR1"):
            raise _other_format()
        if upload.data.startswith(b"PK\x03\x04"):
            _check_workbook(upload.data)
    except Unreadable as error:
        raise InputError(error.at(Place(upload.name))) from None


def _other_format() -> Unreadable:
    """How large these formats are when unpacked cannot be told beforehand."""
    return Unreadable(Phrase("The page does not read this kind of file."), Phrase("Save the table as CSV or XLSX."))


def _check_workbook(data: bytes) -> None:
    size, extent, tail = 0, Extent(), b""
    for block in _unpacked(data):
        size += len(block)
        if size > MAX_UNPACKED_BYTES:
            cause = Phrase(
                "Unpacked, the workbook is larger than the limit of {size} MB.", size=MAX_UNPACKED_BYTES // MB
            )
            raise Unreadable(cause, _USE_BATCH)
        extent.take_in(tail + block)
        if extent.cells > MAX_CELLS:
            cause = Phrase(
                "The workbook reaches to row {rows} and column {columns}, beyond the limit of {cells} million cells.",
                rows=extent.rows,
                columns=extent.columns,
                cells=MAX_CELLS // 10**6,
            )
            raise Unreadable(cause, Phrase("Delete any stray cell far from the table."))
        tail = block[-_OVERLAP:]


def _unpacked(data: bytes) -> Iterator[bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if "xl/workbook.xml" not in archive.namelist():
                raise _other_format()
            for member in archive.infolist():
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise _other_format()
                # The stated size may be false, and zipfile would stop reading there.
                member.file_size = 2 * MAX_UNPACKED_BYTES
                with archive.open(member) as file:
                    while block := file.read(MB):
                        yield block
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OverflowError):
        raise Unreadable(Phrase("The workbook is damaged."), Phrase("Save the table as CSV or XLSX.")) from None
