"""Reads text whose columns are aligned by spaces, as a program prints it.

Only columns that are flush right are read, and every line must keep to them:

    Frame  OutputCase        V2
        1       ULS 1  -150.000
"""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

import polars as pl

from clausewise.batch.read.delimited import Delimited
from clausewise.batch.read.grid import HEAD_ROWS, MAX_COLUMNS
from clausewise.errors import Phrase, Unreadable

_NUMBERS_APART = re.compile(r"[0-9] +[-+]?[0-9]")
_SAVE_AS = Phrase("Export the table as CSV or XLSX.")


@dataclass
class Aligned(Delimited):
    edges: list[int]
    titles: frozenset[str]
    """The lines above the header, which a print repeats on each page."""

    def parse(self, block: str, first_line: int, usual: int) -> tuple[pl.DataFrame, int]:
        rows = []
        for number, line in enumerate(block.removesuffix("\n").split("\n"), first_line + 1):
            cells = [] if line.strip() in self.titles else _cut(line, self.edges)
            if cells is None:
                raise Unreadable(Phrase("This line of aligned text does not keep to the columns."), _SAVE_AS, number)
            rows.append(self.separator.join(cells) + "\n")
        return super().parse("".join(rows), first_line, usual)


def aligned_grid(text: Delimited) -> Aligned | None:
    """None if the text is not aligned by spaces."""
    lines = text.head_text().split("\n")[:HEAD_ROWS]
    numeric = [line for line in lines if "  " in line.strip() and _NUMBERS_APART.search(line)]
    if not numeric:
        return None
    # The header is the line above the numbers whose words end where theirs do.
    usual = Counter(map(_word_ends, numeric)).most_common(1)[0][0]
    above = lines[: lines.index(numeric[0])]
    header = max(above, key=lambda line: len(_word_ends(line) & usual), default="")
    edges = [end for end in sorted(_word_ends(header)) if end in usual or not header[end : end + 2].strip()]
    if not 1 < len(edges) <= MAX_COLUMNS or _cut(numeric[0], edges) is None:
        raise Unreadable(Phrase("This is aligned text, which is read only if every column is flush right."), _SAVE_AS)
    titles = [line.strip() for line in lines[: lines.index(header)]]
    head = [[title] for title in titles] + [_cut(line, edges) or [line.strip()] for line in lines[len(titles) :]]
    line_after = list(range(1, len(head) + 1))
    return Aligned(head, text.path, text.encoding, len(edges), line_after, edges, frozenset(titles), separator="\t")


def _word_ends(line: str) -> frozenset[int]:
    return frozenset(word.end() for word in re.finditer(r"\S+", line))


def _cut(line: str, edges: list[int]) -> list[str] | None:
    """None unless each cell is empty or ends at its edge."""
    line = line.rstrip().ljust(edges[-1])
    if len(line) > edges[-1] or "\t" in line:
        return None
    cells = []
    for start, end in pairwise([0, *edges]):
        cell = line[start:end]
        if cell.strip() and (cell.endswith(" ") or (start and not cell.startswith(" "))):
            return None
        cells.append(cell.strip())
    return cells
