"""The name of each row's member, in one spelling."""

from __future__ import annotations

import re
import unicodedata

import polars as pl

from clausewise.batch.read.grid import key, trimmed
from clausewise.batch.read.header import Heading
from clausewise.batch.read.profiles import Profile

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")


class MemberNames:
    """A name that comes again, as on another storey, is another member there: `B1 (Story2)`."""

    def __init__(self, column: Heading, profile: Profile, within: Heading | None) -> None:
        self._column, self._profile, self.within = column, profile, within
        self._seen = pl.DataFrame(schema={"name": pl.String, "within": pl.String})

    @property
    def repeated(self) -> pl.Series:
        return self._seen["name"].filter(self._seen["name"].is_duplicated()).unique()

    def take_in(self, frame: pl.DataFrame) -> None:
        """All rows must be taken in before `of` is asked."""
        if self.within:
            found = pl.DataFrame({"name": self.short(frame), "within": self._places(frame)})
            self._seen = pl.concat([self._seen, found.filter(pl.col("within") != "")]).unique()

    def of(self, frame: pl.DataFrame) -> pl.Series:
        names = self.short(frame)
        if not self.within or not len(repeated := self.repeated):
            return names
        return self.full(frame).zip_with(names.is_in(repeated.implode()), names)

    def short(self, frame: pl.DataFrame) -> pl.Series:
        names, end = one_spelling(frame[key(self._column.index)]), self._profile.member_ends_at
        return names.str.split(end).list.first().str.strip_chars() if end else names

    def full(self, frame: pl.DataFrame) -> pl.Series:
        names, places = self.short(frame), self._places(frame)
        return (names + " (" + places + ")").zip_with(places != "", names)

    def _places(self, frame: pl.DataFrame) -> pl.Series:
        assert self.within
        return one_spelling(frame[key(self.within.index)])


def one_spelling(cells: pl.Series) -> pl.Series:
    """Names that look the same are the same, whichever space or composed letter they were typed with."""
    names = trimmed(cells)
    if names.str.len_bytes().sum() == names.str.len_chars().sum():
        return names
    distinct = names.unique()
    plain = [re.sub(r"\s", " ", _INVISIBLE.sub("", unicodedata.normalize("NFC", name))).strip() for name in distinct]
    return names.replace_strict(distinct, plain, return_dtype=pl.String)
