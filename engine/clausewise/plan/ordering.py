"""Orders the nodes of a plan, and finds the loop of each search.

Two searches may depend on each other if one says that it is the outer. The other is then solved for each of its trials:

    sag:  {search: "k * sag + c * sag^3 >= load", between: [1 m, 0]}
    load: {search: "sag <= sag_max", between: [0, 1 MN], outer: true}

The loop of `load` holds `sag`. To `sag`, `load` is a fixed value like any other.
"""

from __future__ import annotations

from collections.abc import Callable

import networkx as nx

from clausewise.errors import Fault, RuleError
from clausewise.plan.nodes import APPLIED, WHOLE, Node
from clausewise.rules.model import Search

MAX_SEARCHES = 20


def _needs(node: Node) -> list[Node]:
    """What must be known before a node. Its own rules, and a search's condition, may name the node itself."""
    direct = [APPLIED, WHOLE, *(name for formula in node.clause.value_formulas() for name in formula.needs)]
    ruled = (node.refs.get(name) for formula in node.clause.rule_formulas() for name in formula.needs)
    needed = [*map(node.refs.get, direct), *(ref for ref in ruled if ref is not node)]
    return [ref for ref in needed if ref]


def _graph(nodes: list[Node]) -> nx.DiGraph[Node]:
    graph: nx.DiGraph[Node] = nx.DiGraph()
    graph.add_nodes_from(nodes)
    graph.add_edges_from((node, needed) for node in nodes for needed in _needs(node))
    return graph


def refuse_cycles(nodes: list[Node], annexes: list[str]) -> None:
    """Each cycle is placed in the clause of the latest annex on it, which is the one that closed it."""
    graph, faults = _graph(nodes), []
    for group in nx.strongly_connected_components(graph):
        start = max(
            group,
            key=lambda node: (annexes.index(node.clause.changed_by or node.clause.origin), node.clause.id),
        )
        if len(group) > 1 or graph.has_edge(start, start):
            ways = (nx.shortest_path(graph, used, start) for used in graph[start] if used in group)
            path = " -> ".join(node.clause.id for node in [start, *min(ways, key=len)])
            hint = "Take one of these out of the formula before it."
            if len(group) == 1 and start.clause.recommended:
                hint = "An override cannot read the value that it replaces. Copy the formula from 'clausewise explain'."
            faults.append(Fault(f"The clauses form a cycle: {path}.", start.clause.place, start.clause.id, hint))
    if faults:
        raise RuleError(*faults)


def ordered(roots: list[Node], rank: Callable[[Node], int]) -> list[Node]:
    """All that the roots name, by rank, but with each node moved before its first user."""
    nodes, seen = list(dict.fromkeys(roots)), set(roots)
    for node in nodes:
        nodes += [ref for ref in dict.fromkeys(node.refs.values()) if ref not in seen]
        seen.update(node.refs.values())
    nodes.sort(key=rank)
    graph = _graph(nodes)
    searches = [node for node in nodes if isinstance(node.clause.body, Search)]
    if len(searches) > MAX_SEARCHES:
        raise RuleError(Fault(f"More searches than the limit of {MAX_SEARCHES}.", searches[-1].clause.place))
    inner = [search for search in searches if not _is_outer(search)]
    with_inner_loops = _with_loops(graph, inner)
    with_loops = _with_loops(with_inner_loops, [search for search in searches if _is_outer(search)])
    for search in searches:
        seen_by_it = with_loops if _is_outer(search) else with_inner_loops
        search.loop = frozenset(nx.descendants(seen_by_it, search) & nx.ancestors(seen_by_it, search))
    for search in searches:
        _refuse_idle_or_tangled(search)
        loop = [search, *(node for node in nodes if node in search.loop)]
        graph.add_edges_from((search, ref) for node in loop for ref in with_loops[node] if ref not in loop)
    return list(nx.dfs_postorder_nodes(graph, sort_neighbors=lambda needed: sorted(needed, key=rank)))


def _with_loops(graph: nx.DiGraph[Node], searches: list[Node]) -> nx.DiGraph[Node]:
    if not searches:
        return graph
    closed = graph.copy()
    closed.add_edges_from((search, used) for search in searches for used in search.uses)
    return closed


def _is_outer(node: Node) -> bool:
    return isinstance(node.clause.body, Search) and node.clause.body.is_outer


def _refuse_idle_or_tangled(search: Node) -> None:
    clause = search.clause
    assert isinstance(clause.body, Search)
    named = {search.refs.get(name) for name in clause.body.condition.needs}
    if not named & {search, *search.loop}:
        raise RuleError(Fault("The search's comparison does not depend on its own value.", clause.place, clause.id))
    for other in search.loop:
        if isinstance(other.clause.body, Search) and (_is_outer(other) or not _is_outer(search)):
            cause = f"This search and {other.clause.id} depend on each other."
            hint = "Search for one unknown only, or give exactly one of the two 'outer: true'."
            raise RuleError(Fault(cause, clause.place, clause.id, hint))
