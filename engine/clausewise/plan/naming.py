"""Gives the nodes of a plan their names, symbols and titles."""

from __future__ import annotations

from collections import Counter

from clausewise.errors import Phrase
from clausewise.plan.includes import Brought
from clausewise.plan.nodes import APPLIED, BOUND, Node, symbol_of
from clausewise.rules.included_modules import subscripted
from clausewise.rules.ruleset import RuleSet


def name_nodes(nodes: list[Node], rules: RuleSet, check: str, brought: Brought) -> dict[str, Node]:
    """Give each bare name to the node that the check most directly means by it, and tell its namesakes apart.

    Each included check does so by itself, so that it reads as it does alone.
    """
    checks = {"": check, **{included.name: included.module.name for included in brought.checks}}
    visible = {include: rules.visible_modules(name) for include, name in checks.items()}
    labels = {included.name: included.include.label for included in brought.checks}
    names: dict[str, Node] = {}
    claimed: set[tuple[str, str]] = set()
    shown: Counter[tuple[str, str]] = Counter()

    def nearness(node: Node) -> tuple[bool, bool, int, int]:
        modules, module = visible.get(node.include, []), node.label.module
        return (
            bool(node.include),
            node.is_binding,
            modules.index(module) if module in modules else len(modules),
            len(node.path),
        )

    def is_offered(node: Node) -> bool:
        label = node.label
        if node.is_bound or node.is_term or label.kind == "verification" or label.part_of:
            return False
        if not brought.checks or node in brought.shown or node in brought.to_provide:
            return True
        is_own = not node.include and rules.resolve(label.name, check) == label.id
        return is_own or (label.is_added and label.kind == "input")

    for node in sorted(nodes, key=nearness):
        label, subscripts = node.label, _subscripts(node)
        plain = "_".join((label.name, *subscripts))
        only_feeds_an_include = node.is_binding and node.path[-1:] == (BOUND,)
        primes = 0 if only_feeds_an_include else shown[node.include, plain]
        shown[node.include, plain] += not only_feeds_an_include
        node.name = node.shown_name = plain + "'" * primes
        node.symbol = subscripted(label.symbol or symbol_of(label.name), *subscripts) + "′" * primes
        if not only_feeds_an_include and (node.include, label.name) not in claimed:
            claimed.add((node.include, label.name))
            if is_offered(node):
                is_taken = node in brought.to_provide and label.name in names
                node.name = node.full_name if is_taken else label.name
                node.shown_name = node.name if is_taken else node.shown_name
                names.setdefault(node.name, node)
    for node in reversed(nodes):
        _entitle(node, labels.get(node.include, ""))
    return {node.name: node for node in nodes if names.get(node.name) is node}


def _subscripts(node: Node) -> list[str]:
    """An `F` that an included module applies on the left is `F_left`, and `F_2_left` if that is by way of `G_2`."""
    for depth, owner in enumerate(() if node.label.included_by else node.owners):
        if owner.included_by:
            endings = (inner.name.rpartition("_")[2] for inner in node.owners[depth + 1 :])
            return [*filter(str.isdigit, endings), owner.included_by.name]
    return []


def _entitle(node: Node, label_of_its_check: str) -> None:
    """Readers come first, since an application gives its title to the step that only works it out."""
    owners = () if node.label.included_by else node.owners
    labels = [*(owner.included_by.label for owner in owners if owner.included_by)][:1]
    if not node.title:
        node.title = node.label.title
        for label in filter(None, (*labels, label_of_its_check)):
            node.title = Phrase("{title}, {label}", title=node.title, label=label)
    if (applied := node.refs.get(APPLIED)) and len(applied.path) > len(node.path) and not applied.title:
        applied.title = node.title
