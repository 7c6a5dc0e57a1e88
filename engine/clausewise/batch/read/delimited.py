"""Reads CSV and its kin block by block, so that memory does not grow with the file."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

import polars as pl

from clausewise.batch.read.grid import (
    BATCH_CELLS,
    HEAD_ROWS,
    MAX_CELLS,
    MAX_COLUMNS,
    Grid,
    in_slices,
    key,
    rows_in_a_batch,
)
from clausewise.errors import Phrase, Unreadable
from clausewise.reading.text import marked_encoding

BLOCK_CHARACTERS = 4 * 1024 * 1024
SEPARATORS = ";\t,|"
MAX_CELLS_PER_CHARACTER = 10
_HEAD_CHARACTERS = 256 * 1024
_MAX_LINES_IN_A_CELL = 100
_SPARE_COLUMNS = 16
"""So many empty columns right of the head are kept, since later rows may fill them."""


@dataclass
class Delimited(Grid):
    path: Path
    encoding: str
    width: int
    line_after: list[int]
    """For each row of the head, the number of lines up to its end."""
    is_padded: bool = field(default=False, kw_only=True)
    """Whether lines end in more separators than `width` has room for."""

    def head_text(self) -> str:
        return _head_text(self.path, self.encoding)

    def batches(self, start: int, header_width: int) -> Iterator[tuple[pl.DataFrame, float]]:
        return in_slices(self._blocks(start, header_width), rows_in_a_batch(self.width))

    def _blocks(self, start: int, header_width: int) -> Iterator[tuple[pl.DataFrame, float]]:
        size, line, share = self.path.stat().st_size, self.line_after[start - 1], 0.0
        shortest = min((len(row) for row in self.head[start:] if any(row)), default=1)
        usual = max(shortest, header_width) if self.separator == "," else self.width
        characters = 0
        with self.path.open("rb") as raw, io.TextIOWrapper(raw, self.encoding) as file:
            for _ in range(line):
                file.readline()
            # The first block is short, since a survey often needs no other and all later stages wait for it.
            while block := file.read(BLOCK_CHARACTERS if share else min(BLOCK_CHARACTERS, _HEAD_CHARACTERS)):
                block += file.readline()
                is_open = '"' in block and block.count('"') % 2
                for _ in range(_MAX_LINES_IN_A_CELL):
                    if is_open:
                        block += (more := file.readline())
                        is_open = not more.count('"') % 2
                # Searching is ten times as quick as replacing, and few files have these.
                for stray in "\ufeff\0":
                    block = block.replace(stray, "") if stray in block else block
                characters += len(block)
                share = raw.tell() / size
                for piece in self._pieces(block.rstrip("\x1a"), line, characters):
                    frame, lines = self.parse(piece, line, usual)
                    line += lines
                    yield frame, share

    def _pieces(self, block: str, first_line: int, characters: int) -> Iterator[str]:
        """Each row is as wide as the header once it is parsed, so short lines take far more room than their text."""
        if self.is_padded:
            block = "\n".join(line.rstrip(self.separator) for line in block.split("\n"))
        lines = block.count("\n")
        if (first_line + lines) * self.width > max(MAX_CELLS, MAX_CELLS_PER_CHARACTER * characters):
            cause = Phrase(
                "The table is {columns} columns wide, and most of its rows are far shorter. "
                "Such a table may have {cells} million cells.",
                columns=self.width,
                cells=MAX_CELLS // 10**6,
            )
            raise Unreadable(cause, Phrase("Delete the columns that are not needed."))
        if lines * self.width <= BATCH_CELLS:
            yield block
            return
        piece, is_open, most = [], False, BATCH_CELLS // self.width
        for line in io.StringIO(block):
            piece.append(line)
            is_open ^= line.count('"') % 2 == 1
            if len(piece) >= most + is_open * _MAX_LINES_IN_A_CELL:
                yield "".join(piece)
                piece, is_open = [], False
        if piece:
            yield "".join(piece)

    def parse(self, block: str, first_line: int, usual: int) -> tuple[pl.DataFrame, int]:
        """The rows, and the number of lines. One more column marks the rows that have too many cells."""
        keys = list(map(key, range(self.width + 1)))
        has_quotes = '"' in block
        lines = block.count("\n") + (not block.endswith("\n")) if has_quotes else 0
        # polars is fast on regular rows. Stray quotes and overlong rows need the more careful reader.
        if not has_quotes or ' "' not in block:
            with suppress(pl.exceptions.PolarsError):
                data = (self.separator * (usual - 1) + "\n" + block + "\n" * (block[-1:] != "\n")).encode()
                schema = dict.fromkeys(keys[:usual], pl.String)
                quote = '"' if has_quotes else None
                read = pl.read_csv(data, has_header=False, separator=self.separator, quote_char=quote, schema=schema)
                frame = read[1:]
                if not has_quotes or frame.height == lines:
                    rest = dict.fromkeys(keys[usual:], pl.lit(None, pl.String))
                    return frame.rechunk().with_columns(**rest), frame.height
        reader = csv.reader(io.StringIO(block), delimiter=self.separator, skipinitialspace=True, strict=True)
        rows, whole_lines, padding = [], 0, [""] * self.width
        try:
            for row in reader:
                # An unquoted decimal comma pushes the cells along, and the one that falls off the end may be empty.
                is_pushed = self.separator == "," and len(row) > usual and any(row)
                rows.append([*(row + padding)[: self.width], "," if is_pushed else "".join(row[self.width :])])
                whole_lines = reader.line_num
        except csv.Error:
            raise Unreadable(
                Phrase("A cell opens with a quotation mark, and does not end with one."),
                Phrase("Close the quotation, or remove the mark."),
                first_line + whole_lines + 1,
            ) from None
        frame = pl.DataFrame(rows, schema=dict.fromkeys(keys, pl.String), orient="row")
        return frame.select(pl.all().replace("", None)), whole_lines


def delimited_grids(path: Path) -> list[Grid]:
    """The file cut at each usual separator. Its header will tell which is meant."""
    encoding, has_commas, has_quotes = _scan(path)
    text = _head_text(path, encoding)
    if not text.strip():
        raise Unreadable(Phrase("The file is empty."))
    if len(re.findall("[\x01-\x08]", text[:4096])) > 8:
        raise Unreadable(Phrase("This is not a table."), Phrase("Give a CSV, TSV, XLSX or Parquet file."))
    declared = re.match(r'"?sep=([ -~\t])"?\n', text)
    grids: list[Grid] = []
    for separator in declared[1].replace('"', ",") if declared else SEPARATORS:
        reader = csv.reader(io.StringIO(text.replace("\0", "")), delimiter=separator, skipinitialspace=True)
        head, line_after, filled = [], [], 0
        with suppress(csv.Error):
            for row in islice(reader, HEAD_ROWS):
                head.append([cell.strip() for cell in row])
                line_after.append(reader.line_num)
                filled = max([filled, *(number for number, cell in enumerate(head[-1], 1) if cell)])
        longest = max(map(len, head), default=0)
        # One column past the limit is kept, so that the table is refused for it.
        width = MAX_COLUMNS + 1 if filled > MAX_COLUMNS else min(longest, filled + _SPARE_COLUMNS, MAX_COLUMNS)
        grid = Delimited([row[:width] for row in head], path, encoding, width, line_after, separator=separator)
        grid.may_hold_commas = has_commas and (has_quotes or separator != ",")
        grid.is_padded = longest > width
        grids.append(grid)
    return grids


def _head_text(path: Path, encoding: str) -> str:
    with path.open(encoding=encoding) as file:
        return file.read(_HEAD_CHARACTERS).lstrip("\ufeff")


def _scan(path: Path) -> tuple[str, bool, bool]:
    """The encoding, which the last row may be the first to show, and whether there are commas and quotes."""
    has_commas = has_quotes = False
    with path.open("rb") as file:
        marked = marked_encoding(file.read(400))
        for encoding in [marked] if marked else ["utf-8", "cp1252"]:
            file.seek(0)
            decoder = codecs.getincrementaldecoder(encoding)()
            with suppress(UnicodeError):
                while block := file.read(1024 * 1024):
                    text = decoder.decode(block)
                    has_commas, has_quotes = has_commas or "," in text, has_quotes or '"' in text
                decoder.decode(b"", final=True)
                return encoding, has_commas, has_quotes
    raise Unreadable(Phrase("This is not text in UTF-8, UTF-16 or cp1252."), Phrase("Save it as UTF-8."))
