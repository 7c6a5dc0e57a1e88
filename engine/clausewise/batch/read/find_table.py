"""Finds the table in a file: the separator of a text, or the sheets of a workbook."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from clausewise.batch.read.aligned import aligned_grid
from clausewise.batch.read.delimited import Delimited
from clausewise.batch.read.grid import Grid
from clausewise.batch.read.header import Header, Heading, Vocabulary, find_header
from clausewise.batch.read.profiles import Profile, all_profiles, use_profile
from clausewise.batch.read.sources import open_grids
from clausewise.batch.read.workbook import JoinedSheets, Share, Worksheet
from clausewise.errors import Phrase, Unreadable, quoted

SHEET_COLUMN = "sheet"
_NAMES_LISTED = 12


@dataclass(frozen=True)
class SheetChoice:
    """How to choose among the sheets of a workbook."""

    named: str | None
    preferred: Sequence[str]
    hint: str
    other_than: str = ""


@dataclass(frozen=True)
class Found:
    grid: Grid
    header: Header
    warnings: tuple[str, ...] = ()
    sheet_column: Heading | None = None
    """Names each row's sheet, in a table that runs over several."""


def find_table(path: Path, known: Vocabulary, choice: SheetChoice, profile: Profile) -> Found | None:
    grids = open_grids(path, choice.named)
    found = _with_headers(grids, known)
    if not found and grids and isinstance(grids[0], Delimited) and (aligned := aligned_grid(grids[0])):
        found = _with_headers([aligned], known)
    if not found:
        return None
    if not found[0].grid.sheet:
        return max(found, key=lambda table: table.header.score)
    return _among_sheets(found, choice, profile)


def _with_headers(grids: Iterable[Grid], known: Vocabulary) -> list[Found]:
    return [Found(grid, header) for grid in grids if (header := find_header(grid.head, known))]


def _among_sheets(found: list[Found], choice: SheetChoice, profile: Profile) -> Found:
    by_name, remarks = {table.grid.sheet.casefold(): table for table in found}, list[str]()
    if "results" in by_name:
        by_name.pop("summary", None)
        if (schedule := by_name.get("schedule")) and _is_our_own(schedule):
            del by_name["schedule"]
            remarks.append(Phrase("The bars in the sheet 'schedule' are not read. Edit those in the sheet 'results'."))
    table = _among_tables(by_name, choice, profile)
    return replace(table, warnings=(*table.warnings, *remarks))


def _is_our_own(table: Found) -> bool:
    """The sheet `schedule` of an output begins with these notes, and a user's schedule does not."""
    return [row[0] for row in table.grid.head[:2] if row] == ["Check", "Annex"]


def _among_tables(by_name: dict[str, Found], choice: SheetChoice, profile: Profile) -> Found:
    if len(by_name) > 1:
        by_name.pop(choice.other_than.casefold(), None)
    tables = list(by_name.values())
    exported = [table for table in tables if profile.has_forces_in(table.header)]
    for name in choice.preferred:
        if chosen := by_name.get(name.casefold()):
            return _with_warnings(chosen, [chosen], [table for table in exported if table is not chosen])
    tables = exported or tables
    if len(tables) == 1:
        return _with_warnings(tables[0], tables)
    if exported and profile.joins_sheets:
        return _with_warnings(_joined(exported, profile, choice), exported)
    for likely in all_profiles() if not exported else ():
        if likely.joins_sheets and any(likely.has_forces_in(table.header) for table in tables):
            raise use_profile(likely)
    raise Unreadable(Phrase("Several sheets hold a table: {names}.", names=_names(tables)), choice.hint)


def _with_warnings(table: Found, read: Sequence[Found], left: Sequence[Found] = ()) -> Found:
    warnings = []
    if left:
        warnings.append(
            Phrase("Sheets that hold forces too, and are read only with --sheet: {names}.", names=_names(left))
        )
    for grid in (sheet.grid for sheet in read):
        if isinstance(grid, Worksheet) and grid.findings.kept_columns is not None:
            name = quoted(grid.sheet)
            warnings.append(Phrase("The sheet {name} has cells far right of its table, which are not read.", name=name))
    return replace(table, warnings=tuple(warnings))


def _joined(tables: Sequence[Found], profile: Profile, choice: SheetChoice) -> Found:
    """Columns go by their titles, so a sheet may have more of them, or another order."""
    first = tables[0]
    headings: dict[tuple[str, int], Heading] = {}
    shares = []
    for table in tables:
        if differing := _needed(table.header, profile) ^ _needed(first.header, profile):
            cause = Phrase(
                "The sheets {first} and {second} differ in the columns {columns}.",
                first=quoted(first.grid.sheet),
                second=quoted(table.grid.sheet),
                columns=", ".join(map(quoted, sorted(differing))),
            )
            raise Unreadable(cause, choice.hint)
        places, seen = [], Counter[str]()
        for heading in table.header.headings:
            seen[heading.title] += 1
            joined = headings.setdefault((heading.title, seen[heading.title]), replace(heading, index=len(headings)))
            places.append(joined.index)
        assert isinstance(table.grid, Worksheet)
        shares.append(Share(table.grid, table.header.end, places))
    column = Heading(len(headings), SHEET_COLUMN, "", SHEET_COLUMN, ())
    titles = sum(table.header.titles for table in tables)
    header = replace(first.header, headings=(*headings.values(), column), titles=titles)
    return Found(JoinedSheets([], shares, sheet=first.grid.sheet), header, sheet_column=column)


def _needed(header: Header, profile: Profile) -> set[str]:
    forces = [heading for force in profile.forces for heading in force.headings(header)]
    return {heading.title for heading in (*header.find(profile.member)[:1], *header.find(profile.station), *forces)}


def _names(tables: Sequence[Found]) -> str:
    names = [quoted(table.grid.sheet) for table in tables]
    return ", ".join(names if len(names) <= _NAMES_LISTED else [*names[:_NAMES_LISTED], "..."])
