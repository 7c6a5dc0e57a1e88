"""The words of a provision cite a figure as `{name}`."""

from __future__ import annotations

import re

from clausewise.rules.model import Clause

_CITED = re.compile(r"\{([^{}]*)\}")


def split_at_citations(words: str) -> list[str]:
    """Texts and cited names in turn, beginning and ending with a text."""
    return _CITED.split(words)


def cited_names(words: str) -> list[str]:
    return split_at_citations(words)[1::2]


def name_in_module(cited: str, clause: Clause) -> str:
    """The words of an included module keep its own names, since they are looked up to be translated."""
    use = clause.included_by
    return use.bindings.get(cited) or use.names.get(cited, cited) if use else cited
