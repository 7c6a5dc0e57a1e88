"""Where a result is to be placed: the words of its clause, with the values that they cite."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass

from clausewise.plan.nodes import Node, Plan
from clausewise.rules.citations import name_in_module, split_at_citations
from clausewise.rules.compat.last_word import with_braces


@dataclass(frozen=True)
class Citation:
    name: str
    node: Node | None
    """None if there is no figure to add."""


def words_of(
    node: Node, plan: Plan, with_figures: Collection[Node] = (), translate: Callable[[str], str] = lambda text: text
) -> list[str | Citation]:
    """They are translated first, since another language may cite in another order."""
    assert node.label.provision
    pieces = split_at_citations(translate(with_braces(node.label.provision.where, plan.names)))
    return [_citation(text, node, plan, with_figures) if index % 2 else text for index, text in enumerate(pieces)]


def plain_words(node: Node, plan: Plan, translate: Callable[[str], str] = lambda text: text) -> str:
    """For a table, whose rows each have figures of their own."""
    return "".join(piece if isinstance(piece, str) else piece.name for piece in words_of(node, plan, (), translate))


def _citation(cited: str, node: Node, plan: Plan, with_figures: Collection[Node]) -> Citation:
    """The name means what it would in the clause's formula. Of several uses of that clause, none is guessed at."""
    name = name_in_module(cited, node.label)
    id_ = plan.rules.resolve(name, node.label.module)
    uses = [other for other in plan.nodes if other.label.id == id_ and other.path in (node.path, ())]
    found = max(uses, key=lambda other: other.path == node.path, default=None) if id_ else plan.names.get(name)
    found = node.refs.get(name, found) if node.label is node.clause else found
    return Citation(found.name if found else name, found if found in with_figures else None)
