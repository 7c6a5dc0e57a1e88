"""The words by which a header is known, and those that tables use for members and places."""

from __future__ import annotations

from collections.abc import Mapping

from clausewise.batch.match.guess_columns import is_letter
from clausewise.batch.read.header import Heading, Vocabulary, loose, split_title
from clausewise.batch.read.profiles import all_profiles
from clausewise.plan.nodes import Plan
from clausewise.reading.numbers import MINUS_SIGNS
from clausewise.reading.tree import Tree

MEMBER_WORDS = (
    *("member", "member no", "member name", "member id", "stab", "stab nr", "bauteil"),
    *("element", "beam", "bar", "frame", "column"),
)
MEMBER_NAMES = (*MEMBER_WORDS, "unique name", "name", "id", "label", "pos")
# Tables use these words for names and places. Such a column is an input only if it holds that input's options.
EVERYDAY_WORDS = ("member", "section", "position")


def vocabulary(plan: Plan, columns: Mapping[str, Tree], member: str = "") -> Vocabulary:
    profiles = all_profiles()
    choices = {name for name, node in plan.names.items() if node.label.choices}
    values = {name for name, node in plan.names.items() if node.label.kind == "input" or not is_letter(name)}
    values |= {name for profile in profiles for force in profile.forces for name in force.columns}
    values |= {split_title(text.lstrip(MINUS_SIGNS))[0] for entry in columns.values() for text in entry.texts}
    labels = {*MEMBER_NAMES, member, *(name for p in profiles for name in (*p.member, *p.station))}
    return Vocabulary(
        *(frozenset(map(loose, names)) - {""} for names in (values - choices, choices - set(EVERYDAY_WORDS), labels))
    )


def is_a_station(heading: Heading) -> bool:
    """In a force table, such a column is the place along the member, whatever input has its name."""
    return any(loose(heading.name) in map(loose, profile.station) for profile in all_profiles())
