"""Takes out the rows that only stand between the data, and gives each row its member's name."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from clausewise.batch.read.grid import as_text, key, trimmed
from clausewise.batch.read.header import Header, Heading, loose, split_title, unit_of
from clausewise.batch.read.profiles import Profile
from clausewise.errors import Phrase, Unreadable, quoted

TITLE = Phrase("above the header")
BLANK = Phrase("blank")
COMMENT = Phrase("comment")
TOTAL = Phrase("total")
REPEATED_HEADER = Phrase("repeated header")
NO_STATION = Phrase("summary without a position")
REPEATED_EXTREME = Phrase("extreme that repeats a row")

_NUMBER = r"^\s*[-+]?[0-9]"
_TOTAL_WORDS = ("Total", "Totals", "Subtotal", "Grand total", "Grand Total", "Sum", "Summe", "Gesamt", "Σ", "∑")
_TOTALS = [spelt + end for word in _TOTAL_WORDS for spelt in (word, word.upper(), word.lower()) for end in ("", ":")]
_CAPTION_OF_TOTALS = rf"^({'|'.join(_TOTAL_WORDS)}) \S+ \S"


@dataclass(frozen=True)
class Roles:
    """The columns by which a row is told to be data."""

    bound: Sequence[Heading]
    numeric: Sequence[Heading]
    member: Heading | None
    """Set if a row that leaves it empty belongs to the member above."""
    sheet: Heading | None

    @property
    def probe(self) -> Heading:
        """A column that every data row fills."""
        return next((heading for heading in self.numeric if heading in self.bound), self.bound[0])


class Sieve:
    """One pass over a table. It remembers what the next batch needs of those before."""

    def __init__(self, header: Header, profile: Profile, roles: Roles) -> None:
        self.header, self.profile, self.roles = header, profile, roles
        self.skipped: Counter[str] = Counter({TITLE: header.titles})
        self.unnamed = 0
        """The number of rows that were given the member above."""
        self._station = next(iter(header.find(profile.station)), None)
        self._first = next(heading for heading in header.headings if heading.title)
        self._last_member: str | None = None
        self._hashes: list[pl.Series] = []

    def without_filler(self, frame: pl.DataFrame) -> pl.DataFrame:
        probe = frame[key(self.roles.probe.index)]
        is_odd = probe.is_null()
        if probe.dtype == pl.String:
            is_odd |= ~probe.str.contains(_NUMBER)
        first = key(self._first.index)
        labels = [label for label in dict.fromkeys((key(0), first)) if frame[label].dtype == pl.String]
        for label in labels:
            is_odd |= frame[label].is_in(_TOTALS).fill_null(False)
        if not is_odd.any():
            return frame
        own = frame.drop(key(self.roles.sheet.index)) if self.roles.sheet else frame
        odd = pl.DataFrame([trimmed(cells) for cells in own.filter(is_odd).select("^c.*$")])
        filled = pl.sum_horizontal(pl.all() != "")
        is_header = pl.any_horizontal(
            pl.all_horizontal(pl.col(key(index)) == cell for index, cell in enumerate(row)) for row in self.header.rows
        )
        # A block of totals repeats the titles of the columns that it sums.
        titles = {key(heading.index): heading.title.lower() for heading in self.header.headings}
        is_header |= pl.all_horizontal(
            (pl.col(label) == "") | (pl.col(label).str.to_lowercase() == titles.get(label, "")) for label in odd.columns
        )
        reason = pl.when(filled == 0).then(pl.lit(0)).when(is_header).then(pl.lit(1))
        reason = reason.when((filled == 1) & pl.first().str.contains("^(# |```)")).then(pl.lit(2))
        is_total = pl.first().is_in(_TOTALS) | pl.col(first).is_in(_TOTALS)
        is_total |= (filled == 1) & pl.any_horizontal(pl.all().str.contains(_CAPTION_OF_TOTALS))
        reasons = odd.select(reason.when(is_total).then(pl.lit(3))).to_series()
        for code, words in enumerate((BLANK, REPEATED_HEADER, COMMENT, TOTAL)):
            self.skipped[words] += int((reasons == code).sum())
        self._refuse_other_header(odd.filter(reasons.is_null()))
        return frame.filter(~is_odd.scatter(is_odd.arg_true(), reasons.is_not_null()))

    def without_summaries(self, frame: pl.DataFrame) -> pl.DataFrame:
        if not frame.height:
            return frame
        frame = self._with_other_names(frame)
        if not self._station and not self.profile.extremes:
            return self._with_members(frame)
        is_extreme = self._is_extreme(frame)
        is_placed = self._is_placed(frame, is_extreme)
        frame = self._with_members(frame, is_placed)
        self.skipped[NO_STATION] += int((~is_placed).sum())
        frame, is_extreme = frame.filter(is_placed), is_extreme.filter(is_placed)
        return self._without_repeats(frame, is_extreme) if self.profile.extremes else frame

    def _refuse_other_header(self, rows: pl.DataFrame) -> None:
        """The rows below it would be read in the order and the units of the first."""
        has_number = (pl.col(key(heading.index)).str.contains(_NUMBER) for heading in self.roles.numeric)
        rows = rows.filter(~pl.any_horizontal(False, *has_number))
        # A group's unit may stand over a column that is not read, and a column may change places with such a one.
        names = {loose(heading.name) for heading in self.header.headings} - {""}
        for heading in self.roles.numeric:
            for cell in rows[key(heading.index)].unique(maintain_order=True).head(1000):
                name, unit = split_title(cell)
                other = unit_of(unit or name)
                is_unit = other and heading.unit and other.dimension == heading.unit.dimension and other != heading.unit
                if is_unit or (heading in self.roles.bound and loose(name) in names - {loose(heading.name)}):
                    raise Unreadable(
                        Phrase(
                            "A second header has {cell} where the first has {column}.",
                            cell=quoted(cell),
                            column=quoted(heading.title),
                        ),
                        Phrase("Split the file into one table for each header."),
                    )

    def _is_extreme(self, frame: pl.DataFrame) -> pl.Series:
        is_extreme = pl.repeat(False, frame.height, eager=True)
        for heading in self.header.headings if self.profile.extremes else ():
            if heading not in self.roles.numeric and heading != self.roles.sheet:
                is_extreme |= trimmed(frame[key(heading.index)]).str.contains(self.profile.extremes)
        return is_extreme

    def _is_placed(self, frame: pl.DataFrame, is_extreme: pl.Series) -> pl.Series:
        if not self._station:
            return pl.repeat(True, frame.height, eager=True)

        def cells(heading: Heading) -> pl.Series:
            return trimmed(frame[key(heading.index)])

        # An envelope gives a position once for its rows 'max' and 'min', of which the second may govern.
        # A summary of a section or of the model differs from those by the label in its first cell.
        is_data = is_extreme
        for heading in filter(None, (self._first, self.roles.member, self._station)):
            is_data = is_data & (cells(heading) == "")
        # A row whose position is spoilt is still no summary, if it has a node or flags.
        is_data |= ~is_extreme & (cells(self._station) != "")
        after = (self.roles.member or self._first).index + 1
        for heading in self.header.headings[after : min(heading.index for heading in self.roles.bound)]:
            is_node = heading.index < self._station.index
            is_data |= cells(heading).str.contains("^[0-9]+$") if is_node else ~is_extreme & (cells(heading) != "")
        return (is_data & (cells(self.roles.probe) != "")) | cells(self._station).str.contains("[0-9]")

    def _with_other_names(self, frame: pl.DataFrame) -> pl.DataFrame:
        others = self.header.find(self.profile.member_instead)
        if not others or (member := self.header.find(self.profile.member)[0]) in others:
            return frame
        names = trimmed(frame[key(others[0].index)])
        own = as_text(frame[key(member.index)])
        return frame.with_columns(own.zip_with(names == "", names))

    def _with_members(self, frame: pl.DataFrame, is_placed: pl.Series | None = None) -> pl.DataFrame:
        if not self.roles.member:
            return frame
        cells = frame[key(self.roles.member.index)]
        # A blank sorts before every name, and the least is found far sooner than all are trimmed.
        if is_placed is None and not cells.has_nulls() and str(cells.min())[:1].strip():
            self._last_member = trimmed(cells[-1:]).item()
            return frame
        names = trimmed(cells)
        is_name = names != ""
        if is_placed is not None:
            # The column also holds the labels of summaries and of extremes.
            is_name &= is_placed | names.str.contains("^[0-9]+$")
            if self.profile.extremes:
                is_name &= ~names.str.contains(self.profile.extremes)
        names = names.set(~is_name, None).forward_fill().fill_null(pl.lit(self._last_member, pl.String))
        self._last_member = names[-1]
        self.unnamed += int((~is_name & names.is_not_null()).sum())
        # A column keeps its type from batch to batch.
        return frame.with_columns(names.cast(cells.dtype, strict=False))

    def _without_repeats(self, frame: pl.DataFrame, is_extreme: pl.Series) -> pl.DataFrame:
        """An extreme may lie between the listed positions, so it is dropped only if it says nothing new."""
        compared = dict.fromkeys(
            filter(None, [self.roles.sheet, self.roles.member, self._station, *self.roles.numeric])
        )
        rows = frame.select(key(heading.index) for heading in compared).hash_rows()
        if is_extreme.any():
            extremes = rows.filter(is_extreme).implode()
            seen = pl.concat([rows.clear(), *(chunk.filter(chunk.is_in(extremes)) for chunk in self._hashes)])
            is_repeat = is_extreme & (~rows.is_first_distinct() | rows.is_in(seen.implode()))
            self.skipped[REPEATED_EXTREME] += int(is_repeat.sum())
            frame = frame.filter(~is_repeat)
        self._hashes.append(rows)
        return frame
