"""Joins whole checks into one.

    includes:
      upper: {check: tie, with: {D: D_upper, F: F / 2}}
      lower: {check: tie, when: given(D_lower), with: {D: D_lower, F: F / 2}}

Such a check has the verifications `upper.yielding` and `lower.yielding`, and its formulas may read `upper.F_Rd`.
Unlike under `apply`, the `D` of `upper` keeps its rules and counts as given. It is absent where `D_upper` is.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from clausewise.errors import Fault, Phrase, RuleError
from clausewise.plan.instances import MAX_APPLICATION_DEPTH, Context, Instances, redirected, too_deep
from clausewise.plan.nodes import BOUND, GATE, INCLUDED, LEFT_OUT, IncludedCheck, Node
from clausewise.reading.formula import Expr, Formula
from clausewise.rules.model import Branch, Cases, Clause, Include, Rule, Search, Statement
from clausewise.rules.ruleset import RuleSet

_IS_INCLUDED = Expr("==", (Expr("name", word=GATE), Expr("option", word=INCLUDED)))


@dataclass(eq=False)
class _Use:
    include: Include
    context: Context
    gate: Node | None = None
    exposed: list[Node] = field(default_factory=list)
    """What is read from outside."""


@dataclass
class Brought:
    """What the included checks add to the check that includes them."""

    checks: list[IncludedCheck] = field(default_factory=list)
    verifications: list[Node] = field(default_factory=list)
    to_provide: list[Node] = field(default_factory=list)
    shown: list[Node] = field(default_factory=list)

    @property
    def nodes(self) -> list[Node]:
        found = [*self.verifications, *self.shown]
        for use in self.checks:
            found += [*use.outputs, *use.nodes.values(), *filter(None, [use.gate])]
        return found

    def follow(self, final: dict[Node, Node]) -> None:
        """Take for each node the one that stands for it."""
        for nodes in (self.verifications, self.to_provide, self.shown, *(use.outputs for use in self.checks)):
            nodes[:] = [final[node] for node in nodes]
        for use in self.checks:
            use.nodes = {name: final[node] for name, node in use.nodes.items()}


class JoiningInstances(Instances):
    def __init__(self, rules: RuleSet, check: str) -> None:
        super().__init__(rules, check)
        self._uses: dict[tuple[Context, str], _Use] = {}

    def named(self, name: str, context: Context | None = None) -> Node | None:
        context = context or self.root
        if include := self.rules.include_of(name, context.check):
            return self._exposed(name.partition(".")[2], self._use(include, context))
        return super().named(name, context)

    def bring(self) -> Brought:
        brought = Brought()
        self._bring(self.root, brought, dropped=())
        return brought

    def close_gates(self, final: dict[Node, Node]) -> None:
        """Where a check is left out, make its verifications, warnings and all that is read from it not applicable."""
        for use in self._uses.values():
            name, inside = ".".join(use.context.path), self._inside(use.context)
            for node in inside:
                node.include = max(node.include, name, key=len)
            if not use.gate:
                continue
            warning = [node for node in inside if node.clause.warnings]
            for node in dict.fromkeys(final[node] for node in (*use.exposed, *warning)):
                is_inert = node.clause.kind == "input" and not node.clause.warnings
                if node in inside and GATE not in node.refs and node.include == name and not is_inert:
                    _put_behind(node, use.gate)

    def _inside(self, context: Context) -> set[Node]:
        depth = len(context.path)
        return {node for node in self.nodes if node.path[:depth] == context.path}

    def _bring(self, context: Context, brought: Brought, dropped: tuple[str, ...]) -> None:
        rules = self.rules
        for include in rules.includes(context.check):
            use, module = self._use(include, context), rules.modules[include.check]
            assert module.check
            unwanted = (*dropped, *include.dropped)
            results, details, goals = (
                self._all_exposed([name.text for name in names if name.text not in unwanted], use)
                for names in (
                    module.check.results,
                    module.check.details,
                    [goal for chapter in rules.chapters(include.check) for goal in chapter.goals],
                )
            )
            verifications = self._all_exposed([clause.id for clause in rules.verifications(include.check)], use)
            outputs, name = [*results.values(), *details.values()], ".".join(use.context.path)
            brought.checks.append(IncludedCheck(name, include, module, use.gate, goals, outputs))
            brought.verifications += verifications.values()
            brought.to_provide += [node for node in results.values() if node.label.provision]
            brought.shown += self._all_exposed(list(include.shown), use).values()
            self._bring(use.context, brought, unwanted)

    def _all_exposed(self, names: list[str], use: _Use) -> dict[str, Node]:
        return {name: node for name in names if (node := self._exposed(name, use))}

    def _exposed(self, name: str, use: _Use) -> Node | None:
        node = self._look_into(name, use)
        self._link_all()
        return node

    def _look_into(self, name: str, use: _Use, reader: Node | None = None) -> Node | None:
        """A formula that reads the value gets what replaces it in the included check."""
        check = use.include.check
        if inner := self.rules.include_of(name, check):
            return self._look_into(name.partition(".")[2], self._use(inner, use.context), reader)
        if not (id_ := self.rules.resolve(name, check)):
            return None
        use.exposed.append(node := self._node(redirected(id_, reader, use.context) if reader else id_, use.context))
        return node

    def _meaning(self, name: str, user: Node, module: str, context: Context) -> Node | None:
        if include := self.rules.include_of(name, module):
            return self._look_into(name.partition(".")[2], self._use(include, context), user)
        return super()._meaning(name, user, module, context)

    def _use(self, include: Include, parent: Context) -> _Use:
        if (parent, include.name) in self._uses:
            return self._uses[parent, include.name]
        rules, path = self.rules, (*parent.path, include.name)
        module = next(name for name, module in rules.modules.items() if include in module.includes)
        owner = Clause(module, include.name, "clause", include.place, rules.chain[0].id)
        if len(parent.path) >= MAX_APPLICATION_DEPTH:
            raise too_deep(owner)
        bound = ((rules.resolve(name, include.check), formula) for name, formula in include.bindings)
        bindings = {id_: formula for id_, formula in bound if id_}
        bindings = self._bindings_of_parts(bindings) | bindings
        context = Context(include.check, rules.replacements(include.check), parent, owner, bindings, path=path)
        context.is_include = True
        context.bound_by = {rules.resolve(name, include.check) or "": said for name, said in include.bound_by}
        common = rules.visible_modules(module)
        own = {id_ for id_, c in rules.clauses.items() if c.module not in common and not self._is_shared(c, module)}
        context.affected = self._affected(context, parent, {*own, *bindings})
        self._uses[parent, include.name] = use = _Use(include, context)
        use.gate = self._gate(use, owner, parent)
        return use

    def _has_use_for(self, rule: Rule, module: str, context: Context) -> bool:
        if rule.only_with and self.rules.includes(context.check):
            name = rule.only_with.text
            return self.rules.resolve(name, module) == self.rules.resolve(name, context.check)
        return super()._has_use_for(rule, module, context)

    def _is_shared(self, clause: Clause, module: str) -> bool:
        """Whether it is an input of the including module too."""
        name = clause.part_of or clause.name
        return clause.kind == "input" and self.rules.resolve(name, module) == f"{clause.module}.{name}"

    def _new_node(self, clause: Clause, context: Context) -> Node:
        if not context.is_include:
            return super()._new_node(clause, context)
        assert context.owner
        assert context.parent
        if clause.id in context.bindings:
            source = self._binding(clause, context)
            source.clause = source.label = replace(source.clause, title=clause.title, ref=clause.ref)
            if statement := context.bound_by.get(clause.id):
                source.clause = source.label = _as_stated(source.clause, statement)
                clause = _as_stated(clause, statement)
            source.path = (*context.path, BOUND)
            formula = context.bindings[clause.id]
        elif self._is_shared(clause, context.owner.module):
            # It is here only because its range or default reads something that is bound.
            source = self._node(clause.id, context.parent)
            formula = Formula(clause.name, Expr("name", word=clause.name), context.owner.place)
        else:
            return super()._new_node(clause, context)
        node = self._add(_reading_its_binding(clause, formula), clause.module, context)
        node.refs[BOUND] = source
        return node

    def _gate(self, use: _Use, owner: Clause, parent: Context) -> Node | None:
        include, annex = use.include, self.rules.annex
        outer = next((other.gate for other in self._uses.values() if other.context is parent), None)
        if not include.when and not outer:
            return None

        def formula(expr: Expr, text: str) -> Formula:
            return Formula(text, expr, include.place)

        included, left_out = (formula(Expr("option", word=word), word) for word in (INCLUDED, LEFT_OUT))
        conditions = [*([_IS_INCLUDED] if outer else []), *([include.when.expr] if include.when else [])]
        condition = conditions[0] if len(conditions) == 1 else Expr("and", tuple(conditions))
        when = formula(condition, include.when.text if include.when else "")
        refusal = Phrase(
            "Annex {annex} does not cover the check {check}: its national values are unknown.",
            annex=annex.id,
            check=include.check,
        )
        taken = Branch(when, included) if include.check in annex.covers else Branch(when, refusal=refusal)
        title = Phrase("Whether {check} is a part of this case", check=include.check)
        body = Cases((taken, Branch(formula=left_out)))
        clause = replace(owner, title=title, choices=(INCLUDED, LEFT_OUT), body=body, is_minor=True)
        gate = self._add(clause, owner.module, parent)
        gate.refs |= {GATE: outer} if outer else {}
        gate.is_gate = True
        return gate


def _as_stated(clause: Clause, statement: Statement) -> Clause:
    annex = statement.annex
    return replace(
        clause, origin=annex, changed_by=annex, stated_by=annex, source=statement.source, evidence=statement.evidence
    )


def refuse_unreached_changes(nodes: list[Node], rules: RuleSet, check: str, brought: Brought) -> None:
    """An included check has its own annex values, so a change that names only the including one would be lost."""
    own = set(rules.scopes(check))
    scopes = {included.name: set(rules.scopes(included.module.name)) for included in brought.checks}
    changes = [(id_, clause, {named}) for (id_, named), clause in rules.scoped.items()]
    changes += [(id_, c, set(c.checks)) for id_, found in rules.replacements(check).items() for c in found if c.checks]
    for id_, clause, named in (change for change in changes if change[2] & own):
        named = named.union(
            *(checks for other, version, checks in changes if (other, version.place) == (id_, clause.place))
        )
        missed = (node.include for node in nodes if node.include and node.clause.id == id_ and not node.is_bound)
        if includes := [name for name in dict.fromkeys(missed) if not named & scopes[name]]:
            names = ", ".join(included.module.name for included in brought.checks if included.name in includes)
            cause = f"The change is limited to {check}, which works this value out in the checks that it includes."
            hint = f"List these under 'checks' too: {names}. It then also holds where they are run alone."
            raise RuleError(Fault(cause, clause.place, id_, hint))


def _reading_its_binding(clause: Clause, formula: Formula) -> Clause:
    """With its rules, and with its own default or formula for where the binding is absent."""
    bound = Expr("name", word=BOUND)
    value = Formula(formula.text, bound, formula.place)
    is_present = Formula(f"given({clause.name})", Expr("given", (Expr("name", word=clause.id),)), formula.place)
    if isinstance(search := clause.body, Search):
        # Between two ends that are both the binding, a search finds nothing else.
        start, end = (
            replace(own, expr=Expr("if", (is_present.expr, bound, own.expr))) for own in (search.start, search.end)
        )
        return replace(clause, body=replace(search, start=start, end=end))
    cases: tuple[Branch, ...] = (Branch(formula=value),)
    if isinstance(clause.body, Cases):
        cases = (Branch(is_present, value), *(replace(case, eq=case.eq or clause.eq) for case in clause.body.cases))
    return replace(clause, kind="clause", eq="", body=Cases(cases), part_of="", notations=(), goes_with=None)


def _put_behind(node: Node, gate: Node) -> None:
    clause, own = node.clause, node.clause.when
    when = Formula("", _IS_INCLUDED, clause.place)
    if own:
        when = replace(own, expr=Expr("and", (_IS_INCLUDED, own.expr)))
    node.clause = replace(clause, when=when)
    node.label = node.clause if node.label is clause else node.label
    node.refs[GATE] = gate
