"""Looks into an XLSX file for what the reader of workbooks cannot see or cannot bear.

That reader gives values alone, stops at an error that it does not know, and sets memory aside for every cell up to
the farthest. So it is handed a copy in which such cells are marked text, or are left out.
"""

from __future__ import annotations

import io
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from shutil import copyfileobj
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, ZipFile

from clausewise.batch.read.grid import HEAD_ROWS, MAX_CELLS, MAX_COLUMNS

# Characters for private use, which begin the text of a marked cell.
PERCENT = "\ue000"
UNCALCULATED = "\ue001"

_BOOK = "xl/workbook.xml"
_BLOCK_BYTES = 1024 * 1024
_TAIL_BYTES = 4096
_BUILT_IN_PERCENT = ("9", "10")
_LITERAL_IN_A_FORMAT = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_FILLED = re.compile(rb""" r=["']([A-Z]{1,7})([0-9]{1,10})["'][^<>]{0,200}+(?<!/)>(?!</)""")
_CELL = re.compile(rb"<((?:\w+:)?)c(\s[^>]*?)?(?:/>|>(.*?)</\1c>)", re.DOTALL)
_ATTRIBUTE = re.compile(rb"""([\w:]+)=["']([^"']*)["']""")
_FORMULA = re.compile(rb"<(?:\w+:)?f(?:\s[^>]*)?(?:/>|>([^<]*))")
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]+)")


@dataclass
class Extent:
    """How far the filled cells of a sheet reach."""

    rows: int = 0
    columns: int = 0

    @property
    def cells(self) -> int:
        return self.rows * self.columns

    def take_in(self, xml: bytes, max_rows: int | None = None, max_columns: int | None = None) -> None:
        places = _FILLED.findall(xml)
        if max_rows:
            places = [place for place in places if int(place[1]) <= max_rows]
        columns = {letters: _column_number(letters) for letters in {place[0] for place in places}}
        if max_columns and max(columns.values(), default=0) > max_columns:
            places = [place for place in places if columns[place[0]] <= max_columns]
            columns = {letters: number for letters, number in columns.items() if number <= max_columns}
        if places:
            self.columns = max(self.columns, *columns.values())
            self.rows = max(self.rows, *map(int, {place[1] for place in places}))


@dataclass
class SheetFindings:
    """What a sheet needs before it can be read."""

    has_odd_cells: bool = False
    kept_columns: int | None = None
    """Set if stray cells to the right of these are left out."""
    too_large: Extent | None = None
    """Set if only the head of the sheet is kept."""


@dataclass
class Prepared:
    data: bytes
    findings: dict[str, SheetFindings] = field(default_factory=dict)
    """By the name of the sheet."""


def prepared(data: bytes, wanted: Collection[str]) -> Prepared:
    """The workbook, with the wanted sheets made fit for the reader. Other formats than XLSX stay as they are."""
    if not data.startswith(b"PK"):
        return Prepared(data)
    with ZipFile(io.BytesIO(data)) as archive:
        if _BOOK not in archive.namelist():
            return Prepared(data)
        book = _Book(archive)
        entries = {name: entry for name, entry in book.sheet_entries().items() if name in wanted}
        findings = {name: book.examine(entry) for name, entry in entries.items()}
        to_mend = {entries[name]: found for name, found in findings.items() if found != SheetFindings()}
        return Prepared(book.copy(to_mend) if to_mend else data, findings)


class _Book:
    def __init__(self, archive: ZipFile) -> None:
        self.archive = archive
        self.root = ElementTree.fromstring(archive.read(_BOOK))
        self.percent_styles = self._percent_styles()
        # A script that writes formulas asks for this, and a spreadsheet that has calculated them does not.
        settings = self.root.find("{*}calcPr")
        self.awaits_calculation = settings is not None and settings.get("fullCalcOnLoad") in ("1", "true")

    def sheet_entries(self) -> dict[str, str]:
        relations = ElementTree.fromstring(self.archive.read("xl/_rels/workbook.xml.rels"))
        targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
        by_lower_case = {name.lower(): name for name in self.archive.namelist()}
        entries = {}
        for sheet in self.root.iterfind("{*}sheets/{*}sheet"):
            relation = next((value for name, value in sheet.items() if name.endswith("}id")), None)
            target = "xl/" + targets.get(relation, "").removeprefix("/").removeprefix("xl/")
            if entry := by_lower_case.get(target.lower()):
                entries[sheet.get("name", "")] = entry
        return entries

    def examine(self, entry: str) -> SheetFindings:
        findings, whole, head, beneath_head = SheetFindings(), Extent(), Extent(), Extent()
        for block in self._blocks(entry):
            findings.has_odd_cells = findings.has_odd_cells or self._may_have_odd_cells(block)
            if whole.rows < HEAD_ROWS:
                head.take_in(block, HEAD_ROWS, MAX_COLUMNS)
            whole.take_in(_telling_part(block, whole.columns))
            if whole.columns <= head.columns:
                beneath_head.rows = whole.rows
            elif head.columns:
                beneath_head.take_in(block, max_columns=head.columns)
            if beneath_head.rows * head.columns > MAX_CELLS:
                findings.too_large = Extent(beneath_head.rows, head.columns)
                break
        if whole.cells > MAX_CELLS or whole.columns > MAX_COLUMNS:
            findings.kept_columns = head.columns
        return findings

    def copy(self, to_mend: dict[str, SheetFindings]) -> bytes:
        with ZipFile(data := io.BytesIO(), "w", ZIP_DEFLATED, compresslevel=1) as copy:
            for entry in dict.fromkeys(self.archive.namelist()):
                with copy.open(entry, "w", force_zip64=True) as target:
                    if entry in to_mend:
                        target.writelines(self._mended(entry, to_mend[entry]))
                    else:
                        with self.archive.open(entry) as source:
                            copyfileobj(source, target)
        return data.getvalue()

    def _percent_styles(self) -> set[bytes]:
        if "xl/styles.xml" not in self.archive.namelist():
            return set()
        styles = ElementTree.fromstring(self.archive.read("xl/styles.xml"))
        formats = set[str | None](_BUILT_IN_PERCENT)
        for own in styles.iterfind("{*}numFmts/{*}numFmt"):
            if "%" in _LITERAL_IN_A_FORMAT.sub("", own.get("formatCode", "")):
                formats.add(own.get("numFmtId"))
        numbered = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        return {b"%d" % number for number, style in numbered if style.get("numFmtId") in formats}

    def _blocks(self, entry: str) -> Iterator[bytes]:
        """The sheet's XML, cut between rows."""
        with self.archive.open(entry) as file:
            rest = file.read(_BLOCK_BYTES)
            row_end = b"</%srow>" % _prefix(rest)
            while more := file.read(_BLOCK_BYTES):
                whole_rows, end, rest = rest.rpartition(row_end)
                rest += more
                if end:
                    yield whole_rows + end
            yield rest

    def _may_have_odd_cells(self, xml: bytes) -> bool:
        signs = [rb""" t=["']e["']""", rb"f>", rb"f t="]
        if self.percent_styles:
            signs.append(rb""" s=["'](?:%s)["']""" % b"|".join(self.percent_styles))
        return any(re.search(sign, xml) for sign in signs)

    def _mended(self, entry: str, findings: SheetFindings) -> Iterator[bytes]:
        for block in self._blocks(entry):
            if findings.kept_columns is not None or self._may_have_odd_cells(block):
                yield _CELL.sub(lambda cell: self._mended_cell(cell, findings), block)
            else:
                yield block
            if findings.too_large:
                # The first block is enough to tell whether the sheet is wanted, and so to be refused.
                if b"sheetData>" not in block.rpartition(b"row>")[2]:
                    yield b"</%ssheetData></%sworksheet>" % (_prefix(block), _prefix(block))
                return

    def _mended_cell(self, cell: re.Match[bytes], findings: SheetFindings) -> bytes:
        prefix, attributes, content = cell[1], dict(_ATTRIBUTE.findall(cell[2] or b"")), cell[3] or b""
        if findings.kept_columns is not None and (place := attributes.get(b"r")):
            letters = place.rstrip(b"0123456789")
            is_cut_off = findings.too_large and int(place.removeprefix(letters)) > HEAD_ROWS
            if is_cut_off or _column_number(letters) > findings.kept_columns:
                return b""
        kind, formula = attributes.get(b"t", b"n"), _FORMULA.search(content)
        value = stored[1] if (stored := _VALUE.search(content)) else b""
        if formula and kind == b"n" and (not value or (value in (b"0", b"0.0") and self.awaits_calculation)):
            text = UNCALCULATED.encode() + b"=" + (formula[1] or b"")
        elif kind == b"e":
            text = value
        elif kind == b"n" and value and attributes.get(b"s", b"0") in self.percent_styles:
            text = PERCENT.encode() + value
        else:
            return cell[0]
        placed = b' r="%s"' % attributes[b"r"] if b"r" in attributes else b""
        return b'<%sc%s t="str"><%sv>%s</%sv></%sc>' % (prefix, placed, prefix, text, prefix, prefix)


def _telling_part(xml: bytes, columns: int) -> bytes:
    """Where no cell lies right of the columns met so far, the last rows show the extent. That is far quicker."""
    last_known = ord("A") + min(columns, 26) - 1
    has_new_column = not columns or re.search(rb""" r=["'](?![A-%c][0-9])[A-Z]""" % last_known, xml)
    tail = xml[-_TAIL_BYTES:]
    return xml if has_new_column or not _FILLED.search(tail) else tail


def _prefix(xml: bytes) -> bytes:
    """That of the namespace, which few programs write."""
    root = re.search(rb"<(\w+:)worksheet\b", xml[:2000])
    return root[1] if root else b""


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = 26 * number + letter - ord("A") + 1
    return number
