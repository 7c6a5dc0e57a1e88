"""Turns clauses into nodes. A clause that is applied under other bindings gets a node for each."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from clausewise.errors import Fault, Phrase, RuleError
from clausewise.plan.nodes import APPLIED, WHOLE, Node
from clausewise.plan.readers import is_read_by, outer_loops, reached_from, readers_in
from clausewise.reading.formula import Expr, Formula
from clausewise.rules.model import Application, Branch, Cases, Clause, Rule, Statement
from clausewise.rules.ruleset import RuleSet

MAX_NODES = 5000
MAX_APPLICATION_DEPTH = 10


@dataclass(eq=False)
class Context:
    """The check whose annex values hold, and the bindings in force."""

    check: str
    replacements: dict[str, list[Clause]]
    parent: Context | None = None
    owner: Clause | None = None
    bindings: dict[str, Formula] = field(default_factory=dict)
    affected: set[str] = field(default_factory=set)
    """The ids whose value may differ from that in the parent; all others are shared with it."""
    path: tuple[str, ...] = ()
    nodes: dict[str, Node] = field(default_factory=dict)
    children: dict[tuple[str, str], Context] = field(default_factory=dict)
    is_include: bool = False
    bound_by: dict[str, Statement] = field(default_factory=dict)
    """The ids that an annex binds."""

    @property
    def owners(self) -> tuple[Clause, ...]:
        return (*self.parent.owners, self.owner) if self.parent and self.owner else ()

    def claims(self, clause: Clause) -> bool:
        """Whether the clause's bare id belongs to its use here."""
        body = self.owner.body if self.owner else None
        claimed = body.bare_ids if isinstance(body, Application) else ()
        return clause.id in self.affected and (clause.id in claimed or clause.module in claimed)

    def home_of(self, id_: str) -> Context:
        """The context that holds the node of this id."""
        return self.parent.home_of(id_) if self.parent and id_ not in self.affected else self

    def binds(self, id_: str) -> bool:
        return id_ in self.bindings or bool(self.parent and self.parent.binds(id_))


class Instances:
    def __init__(self, rules: RuleSet, check: str) -> None:
        self.rules = rules
        self.root = Context(check, rules.replacements(check))
        self.nodes: list[Node] = []
        self._unlinked: list[tuple[Node, str, Context]] = []
        self._unsettled: list[tuple[Node, Context]] = []

    def named(self, name: str, context: Context | None = None) -> Node | None:
        """The node of a name of the check, with all that it needs."""
        context = context or self.root
        id_ = self.rules.resolve(name, context.check)
        node = self._node(id_, context) if id_ else None
        self._link_all()
        return node

    def settle_rules(self) -> None:
        """Keep each requirement with `only_with` if that name has a node by now, and drop it if not.

        So `{that: length > span, only_with: span}` does not make a check without a span ask for one.
        """
        while self._unsettled:
            node, context = self._unsettled.pop()
            clause = node.clause
            kept = tuple(rule for rule in clause.requirements if self._has_use_for(rule, clause.module, context))
            if kept != clause.requirements:
                node.clause = node.label = replace(clause, requirements=kept)
            self._link_formulas(node, list(node.clause.rule_formulas()), clause.module, context)
            self._link_all()

    def _has_use_for(self, rule: Rule, module: str, context: Context) -> bool:
        if not rule.only_with:
            return True
        id_ = self.rules.resolve(rule.only_with.text, module) or ""
        stand_ins = [clause.id for clause in context.replacements.get(id_, [])]
        return any(used in context.home_of(used).nodes for used in (id_, *stand_ins))

    def _link_all(self) -> None:
        while self._unlinked:
            self._link(*self._unlinked.pop())

    def id_of(self, node: Node) -> str:
        """The clause's id and the applications that the node lies in, so no other clause has a say in it.

        An application may claim the bare id of a clause. A use outside it is then marked with the check's name.
        """
        path = node.path
        for context in self.root.children.values():
            if context.claims(node.label):
                path = path[1:] if path[:1] == context.path else path or (self.root.check,)
                break
        return "@".join((node.label.id, *reversed(path)))

    def _node(self, id_: str, context: Context) -> Node:
        context = context.home_of(id_)
        if id_ not in context.nodes:
            clause = self.rules.clause(id_, context.check)
            if len(self.nodes) >= MAX_NODES:
                raise RuleError(Fault(f"The check has more steps than the limit of {MAX_NODES}.", clause.place))
            context.nodes[id_] = self._new_node(clause, context)
        return context.nodes[id_]

    def _new_node(self, clause: Clause, context: Context) -> Node:
        if clause.id in context.bindings:
            return self._binding(clause, context)
        node = self._add(clause, clause.module, context)
        if clause.part_of:
            node.refs[WHOLE] = self._node(f"{clause.module}.{clause.part_of}", context)
        return node

    def _binding(self, clause: Clause, context: Context) -> Node:
        assert context.owner
        assert context.parent
        node = self._add(
            _bound(clause, context.bindings[clause.id], context.owner), context.owner.module, context.parent
        )
        node.path, node.owners, node.is_binding = context.path, context.owners, True
        return node

    def _add(self, clause: Clause, module: str, context: Context) -> Node:
        """A node whose formulas are read as those of this module."""
        node = Node(clause, clause, context.path, context.owners)
        self._unlinked.append((node, module, context))
        self.nodes.append(node)
        return node

    def _link(self, node: Node, module: str, context: Context) -> None:
        clause = node.clause
        formulas = list(clause.formulas())
        if isinstance(clause.body, Application):
            bound = [clause.body.target, *(formula for _, formula in clause.body.bindings)]
            formulas = [formula for formula in formulas if not any(formula is other for other in bound)]
            if target := self.rules.resolve(clause.body.target.text, module):
                node.refs[APPLIED] = self._node(target, self._applied(clause, target, context))
        if waiting := [rule.condition for rule in clause.requirements if rule.only_with]:
            formulas = [formula for formula in formulas if not any(formula is other for other in waiting)]
            self._unsettled.append((node, context))
        self._link_formulas(node, formulas, module, context)

    def _link_formulas(self, node: Node, formulas: list[Formula], module: str, context: Context) -> None:
        for name in dict.fromkeys(name for formula in formulas for name in formula.names):
            if name not in node.refs and (found := self._meaning(name, node, module, context)):
                node.refs[name] = found

    def _meaning(self, name: str, user: Node, module: str, context: Context) -> Node | None:
        id_ = self.rules.resolve(name, module)
        return self._node(redirected(id_, user, context), context) if id_ else None

    def _applied(self, clause: Clause, target: str, parent: Context) -> Context:
        owner = self.rules.binding_owner(clause, parent.check)
        module = self.rules.clauses[target].module
        if (owner.id, module) not in parent.children:
            if len(parent.path) >= MAX_APPLICATION_DEPTH:
                raise too_deep(clause)
            assert isinstance(owner.body, Application)
            is_other_check = self.rules.modules[module].check and module not in self.rules.scopes(parent.check)
            check = module if is_other_check else parent.check
            bound = ((self.rules.resolve(name, module), formula) for name, formula in owner.body.bindings)
            bindings = {id_: formula for id_, formula in bound if id_}
            bindings |= self._bindings_of_parts(bindings)
            name = owner.name if self.rules.resolve(owner.name, parent.check) == owner.id else owner.id
            context = Context(check, self.rules.replacements(check), parent, owner, bindings, path=(*parent.path, name))
            context.affected = self._affected(context, parent, set(bindings))
            parent.children[owner.id, module] = context
        return parent.children[owner.id, module]

    def _bindings_of_parts(self, bindings: dict[str, Formula]) -> dict[str, Formula]:
        """Binding the text `x` to `y` binds `x.area` to `y.area`."""
        found = {}
        for whole, formula in bindings.items():
            for clause in self.rules.parts_of_text(whole):
                part = clause.name.partition(".")[2]
                found[clause.id] = replace(formula, expr=_part_of(formula.expr, part))
        return found

    def _affected(self, context: Context, parent: Context, changed: set[str]) -> set[str]:
        rules = self.rules
        readers = readers_in(rules, context.check)
        changed |= {
            id_ for id_, _ in rules.scoped if rules.clause(id_, context.check) is not rules.clause(id_, parent.check)
        }
        for id_ in {*context.replacements, *parent.replacements}:
            if context.replacements.get(id_) != parent.replacements.get(id_):
                stand_ins = {*context.replacements.get(id_, [])} ^ {*parent.replacements.get(id_, [])}
                changed |= {user for user in readers[id_] if any(is_read_by(s, user) for s in stand_ins)}
        assert context.owner
        # To an application in the loop of an outer search, the trial is a fixed value.
        around = {id_ for id_, loop in outer_loops(rules, context.check).items() if context.owner.id in loop}
        return reached_from(changed, readers, barred=around | self._fed(parent))

    def _fed(self, context: Context | None) -> set[str]:
        """The inputs that an include binds, but for those whose default reads other values.

        An application must not make them anew because their range reads what it binds: they would lose their value.
        """
        if not context:
            return set()
        bound = (self.rules.clauses[id_] for id_ in context.bindings if context.is_include)
        fixed = {c.id for c in bound if c.kind == "input" and not any(formula.names for formula in c.value_formulas())}
        return fixed | self._fed(context.parent)


def too_deep(clause: Clause) -> RuleError:
    cause = f"Applications are nested deeper than the limit of {MAX_APPLICATION_DEPTH}."
    return RuleError(Fault(cause, clause.place, clause.id, "Does the clause apply itself?"))


def redirected(id_: str, user: Node, context: Context) -> str:
    """The id that a user reads. Replacements stack, and each one reads what it replaces."""
    seen = {id_}
    while id_ != user.clause.id or user.is_binding:
        stand_in = next((c for c in context.replacements.get(id_, []) if is_read_by(c, user.clause.id)), None)
        if not stand_in or context.binds(id_) or stand_in.id in seen:
            break
        id_ = stand_in.id
        seen.add(id_)
    return id_


def _part_of(text: Expr, part: str) -> Expr:
    if text.op == "if":
        return Expr("if", (text.args[0], *(_part_of(outcome, part) for outcome in text.args[1:])))
    return Expr("name", word=f"{text.word}.{part}")


def _bound(clause: Clause, formula: Formula, owner: Clause) -> Clause:
    return replace(
        Clause(clause.module, clause.name, "clause", formula.place, owner.origin),
        title=Phrase("The value of {name} for {owner}", name=clause.name, owner=owner.name),
        ref=owner.ref or clause.ref,
        symbol=clause.symbol,
        unit=clause.unit,
        choices=clause.choices,
        sense=clause.sense,
        body=Cases((Branch(formula=formula),)),
    )
