"""Finds the terms of each sum. `values/sums.py` has the example."""

from __future__ import annotations

from clausewise.errors import Fault, RuleError
from clausewise.plan.nodes import Node
from clausewise.rules.model import Index, Search, Sum


def mark_terms(nodes: list[Node], roots: list[Node]) -> None:
    """`nodes` are in order. A value that changes with an index may be read only by a sum over that index."""
    indices: dict[Node, set[Node]] = {}
    for node in nodes:
        body = node.clause.body
        indices[node] = {index for ref in node.refs.values() for index in indices.get(ref, ())}
        if isinstance(body, Sum):
            index = node.refs.get(body.index.text)
            if not index or not isinstance(index.clause.body, Index):
                raise _refusal(node, f"{body.index.text} is no index.", "Define it with 'counts_to'.")
            node.terms = _terms(node, index, indices)
            guards = (*node.clause.rule_formulas(), *filter(None, [node.clause.when]))
            if not any(node.refs.get(name) in node.terms for guard in guards for name in guard.names):
                indices[node].remove(index)
        if indices[node] and isinstance(body, Search | Sum | Index):
            raise _refusal(node, "A search, a sum or an index cannot change with the index of a sum.")
        if isinstance(body, Index):
            indices[node].add(node)
        node.is_term = bool(indices[node])
    for node in nodes:
        is_sought = isinstance(node.clause.body, Search) and any(ref.is_term for ref in node.refs.values())
        if is_sought or (node.is_term and (node in roots or len(indices[node]) > 1)):
            raise _refusal(node, "It changes with the index of a sum, but stands outside that sum.")


def _terms(total: Node, index: Node, indices: dict[Node, set[Node]]) -> frozenset[Node]:
    found = [total]
    for node in found:
        found += {ref for ref in node.refs.values() if index in indices.get(ref, ()) and ref not in found}
    return frozenset(found[1:])


def _refusal(node: Node, cause: str, hint: str = "") -> RuleError:
    return RuleError(Fault(cause, node.label.place, node.label.id, hint))
