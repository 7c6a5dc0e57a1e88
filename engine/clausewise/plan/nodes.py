"""A plan: the clauses of one check under one annex, each bound to what its names mean."""

from __future__ import annotations

import hashlib
import re
from dataclasses import dataclass, field
from functools import cached_property

from clausewise.rules.model import Application, Cases, Check, Clause, Comparison, Include, Module, Search, Table
from clausewise.rules.ruleset import RuleSet

APPLIED = "@"
"""The key in `refs` of the clause that an application applies."""
WHOLE = "."
"""The key in `refs` of the input that a part of a notation belongs to."""
BOUND = "="
"""The key in `refs` of what an include binds the node to."""
GATE = "?"
"""The key in `refs` of the node that says whether its check is included in this case."""
INCLUDED, LEFT_OUT = "included", "left_out"

_GREEK_NAMES = "alpha beta gamma delta eps epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεεζηθκλμνξρστφχψω", strict=True))


@dataclass(eq=False, repr=False)
class Node:
    """One use of a clause. The same clause under other bindings is another node."""

    clause: Clause
    """What is computed."""
    label: Clause
    """What it is called: the applying clause if there is one, else `clause`."""
    path: tuple[str, ...] = ()
    """The names of the applications that it lies in, the outermost first, if bindings or scope set it apart."""
    owners: tuple[Clause, ...] = ()
    """The clauses that make these applications."""
    is_binding: bool = False
    refs: dict[str, Node] = field(default_factory=dict)
    """The node that each name in its formulas means; a name not listed is a unit."""
    id: str = ""
    name: str = ""
    """As a case gives it, or asks for it."""
    shown_name: str = ""
    """As the trace has it, which tells it from all its namesakes."""
    symbol: str = ""
    title: str = ""
    loop: frozenset[Node] = frozenset()
    """For a search: the nodes that change with its trial value."""
    terms: frozenset[Node] = frozenset()
    """For a sum: its index, and the nodes that change with it."""
    is_term: bool = False
    """It has a value only inside a sum."""
    is_gate: bool = False
    include: str = ""
    """The name of the include that it lies in."""

    def __repr__(self) -> str:
        return f"Node({self.id or self.label.id})"

    @property
    def is_bound(self) -> bool:
        return self.is_binding or BOUND in self.refs

    @property
    def full_name(self) -> str:
        """Tells apart the verifications of several included checks."""
        return f"{self.include}.{self.label.name}" if self.include else self.label.name

    @property
    def uses(self) -> list[Node]:
        """All that its value can be computed from, whichever branch is taken."""
        formulas = [*self.clause.value_formulas()]
        if isinstance(self.clause.body, Search):
            formulas.append(self.clause.body.condition)
        names = [APPLIED, WHOLE, *(name for formula in formulas for name in formula.needs)]
        return [ref for ref in dict.fromkeys(map(self.refs.get, names)) if ref and ref is not self]

    @property
    def if_given(self) -> str:
        """How a given value must compare with the computed one. That any will do is not handed on by `apply`."""
        return self.label.if_given or (self.clause.if_given if self.clause.if_given != "any" else "")

    @property
    def must_agree(self) -> bool:
        return self.if_given not in ("", "any")

    @cached_property
    def fingerprint(self) -> str:
        """Changes with what the node computes or refuses, and not with wording or layout."""
        clause = self.clause
        parts: list[object] = [clause.kind, self.label.unit.text, clause.choices, type(clause.body).__name__]
        parts.append(self.if_given)
        parts += [formula.expr.canonical() for formula in clause.value_formulas() if APPLIED not in self.refs]
        parts += [
            rule.condition.expr.canonical() + "?" * rule.only_if_given for rule in clause.requirements if rule.condition
        ]
        match clause.body:
            case Cases(cases):
                parts += [case.formula is None for case in cases]
            case Table(_, rows, holds_outside):
                parts += [
                    sorted(("".join(key.split()), _plain_number(cell)) for key, cell in rows),
                    holds_outside,
                ]
            case Search(condition) | Comparison(condition):
                parts.append(condition.expr.canonical())
            case Application() if clause.when:
                parts.append(clause.when.expr.canonical())
        parts.append(sorted((name, ref.id) for name, ref in self.refs.items()))
        return digest(parts)


@dataclass(eq=False)
class IncludedCheck:
    """A check that another includes."""

    name: str
    include: Include
    module: Module
    gate: Node | None
    """None if it is always included."""
    nodes: dict[str, Node]
    """By their names in its own file, what its chapters find."""
    outputs: list[Node]
    """Its results and details."""


@dataclass(eq=False)
class Plan:
    rules: RuleSet
    module: Module
    check: Check
    nodes: list[Node]
    """Each after all that it needs."""
    names: dict[str, Node]
    """The named values of the check."""
    idle: dict[str, Clause]
    """Names that the check knows but does not use under this annex."""
    results: list[Node]
    details: list[Node]
    verifications: list[Node]
    sketch_refs: dict[str, Node]
    """What the names in its drawings and options mean."""
    included: list[IncludedCheck] = field(default_factory=list)
    goals: dict[str, Node] = field(default_factory=dict)
    """What the chapters find in the included checks."""

    @property
    def roots(self) -> list[Node]:
        gates = [check.gate for check in self.included if check.gate]
        outputs = [node for check in self.included for node in check.outputs]
        return [*gates, *self.results, *self.verifications, *self.details, *outputs]

    @property
    def inputs(self) -> list[Node]:
        """The check's inputs, group by group in the order of their files. Those of its example lead."""
        order = {id_: index for index, id_ in enumerate(self.rules.clauses)}
        found = sorted((n for n in self.names.values() if n.label.kind == "input"), key=lambda n: order[n.label.id])
        visible = self.rules.visible_modules(self.module.name)
        shared = [name for name in visible if name in self.rules.modules and not self.rules.modules[name].check]
        found.sort(key=lambda node: shared.index(node.label.module) if node.label.module in shared else len(shared))
        leading = [name for name, _ in self.check.example]
        found.sort(key=lambda node: leading.index(node.name) if node.name in leading else len(leading))
        groups = list(dict.fromkeys(node.label.group for node in found))
        return sorted(found, key=lambda node: groups.index(node.label.group))

    def example(self, node: Node) -> str:
        """The value that a new case starts with, if any."""
        own = node.label.example if node.label.is_added or not self.check.example else ""
        return dict(self.check.example).get(node.name, own)

    @property
    def to_provide(self) -> list[Node]:
        """The results that a user may have to place for the verdict to hold."""
        return [node for node in self.results if node.label.provision]

    @property
    def together(self) -> list[tuple[Node, Node]]:
        """The pairs of inputs of which neither may be varied without the other."""
        paired = [(node, node.label.goes_with.text) for node in self.names.values() if node.label.goes_with]
        return [(node, self.names[other]) for node, other in paired if other in self.names]

    @property
    def is_verified(self) -> bool:
        """Whether the annex reproduces published examples in this check."""
        return self.module.name in self.rules.annex.verified

    @cached_property
    def fingerprint(self) -> str:
        return digest(sorted((node.id, node.fingerprint) for node in self.nodes))

    @cached_property
    def _by_id(self) -> dict[str, list[Node]]:
        found: dict[str, list[Node]] = {}
        for node in self.nodes:
            found.setdefault(node.label.id, []).append(node)
        return found

    def same_quantity(self, node: Node) -> list[Node]:
        """The nodes that a value given for this one holds in.

        A national parameter or a shared module's value is one throughout. A check's own clause under other
        bindings is another quantity, unless these reach only its ranges and warnings, as in an input without a default.
        A value that exists only in applications, and must equal its formula, is that of one application.
        """
        namesakes = [n for n in self._by_id[node.label.id] if n is not node and not n.is_bound]
        is_bare_input = node.clause.kind == "input" and node.clause.body is None
        is_shared = not self.rules.modules[node.label.module].check and not (node.path and node.if_given == "equal")
        if not (is_shared or node.label.national or is_bare_input):
            included = [n for n in namesakes if n.include and n.path == tuple(n.include.split("."))]
            return [node, *included, *(n for n in namesakes if not n.include and _is_computed_alike(n, node))]
        return [node, *namesakes]

    def parts_of(self, node: Node) -> dict[str, Node]:
        """The values in use that a text for this input gives, by the name of their part."""
        return {n.label.name.partition(".")[2]: n for n in self.nodes if n.refs.get(WHOLE) is node}

    def stand_ins(self, node: Node) -> list[Node]:
        """The values that are looked up by this input alone, and may be given in its place."""
        return [n for n in self.names.values() if isinstance(n.clause.body, Table) and n.uses == [node]]


def _is_computed_alike(one: Node, other: Node) -> bool:
    pending, seen = [(one, other)], set()
    for pair in pending:
        first, second = pair
        if first is not second and pair not in seen:
            seen.add(pair)
            if first.clause.body is not second.clause.body or first.label.id != second.label.id:
                return False
            if len(first.uses) != len(second.uses):
                return False
            pending += zip(first.uses, second.uses, strict=True)
    return True


def symbol_of(name: str) -> str:
    """`sigma_x_top` becomes `σ_x,top`: all after the underscore is the subscript."""
    head, *subscripts = (_GREEK.get(part, part) for part in name.rpartition(".")[2].split("_"))
    return f"{head}_{','.join(subscripts)}" if subscripts else head


def _plain_number(cell: str) -> str:
    return repr(float(cell)) if re.fullmatch(r"-?[0-9]+\.?[0-9]*", cell) else cell


def digest(parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]
