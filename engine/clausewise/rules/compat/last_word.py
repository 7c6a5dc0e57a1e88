"""A provision once cited a figure by ending its words with the bare name."""

from __future__ import annotations

from collections.abc import Container

from clausewise.rules.citations import cited_names


def with_braces(words: str, names: Container[str]) -> str:
    before, space, last = words.rpartition(" ")
    return f"{before}{space}{{{last}}}" if last in names and not cited_names(words) else words
