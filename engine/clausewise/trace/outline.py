"""The calculation as every output sets it: inputs, one block of basic values, and the chapters."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from clausewise.errors import Phrase
from clausewise.plan.nodes import WHOLE, Node
from clausewise.rules.model import Chapter
from clausewise.trace.calculation import Calculation
from clausewise.trace.folding import Folding
from clausewise.trace.lines import Line, make_line

Depth = Literal["brief", "short", "full"]
BASICS = Phrase("Materials and national parameters")


@dataclass
class Block:
    title: str
    ref: str = ""
    lines: list[Line] = field(default_factory=list)
    is_basic: bool = False
    is_compact: bool = False


@dataclass
class Outline:
    results: list[Line]
    verifications: list[Line]
    inputs: list[Line]
    """Given values too."""
    zero: list[Node]
    """The inputs that were left at zero, whose terms are left out."""
    blocks: list[Block]
    rest: list[Node]
    """The steps that are neither shown nor on the way to one that is."""


@dataclass(frozen=True)
class Focus:
    """Narrows an outline to some verifications and results."""

    wanted: Collection[Node]
    shown: Collection[tuple[Node, object]]
    """The steps that stand elsewhere already, each with its value there."""


def outline_of(
    calculation: Calculation, depth: Depth = "short", focus: Focus | None = None, also: Collection[Node] = ()
) -> Outline:
    """`also` are values to work out beside the results."""
    return _Outliner(calculation, depth, focus, also).outline()


class _Outliner:
    def __init__(self, calculation: Calculation, depth: Depth, focus: Focus | None, also: Collection[Node]) -> None:
        self.calculation, self.plan, self.depth, self.focus = calculation, calculation.plan, depth, focus
        self.ends = [n for n in (*self.plan.results, *calculation.verifications) if not focus or n in focus.wanted]
        """What must be worked out, whether or not a chapter names it."""
        self.ends += [node for node in also if node not in self.ends and node in calculation.derivations]
        self.derivations = calculation.derivations
        self.folding = Folding(self.derivations)
        self.chapters = self._chapters()
        if focus:
            on_the_way = {node for end in self.ends for node in calculation.path_to(end) if not self.is_other_end(node)}
            self.chapters = [(chapter, [n for n in goals if n in on_the_way]) for chapter, goals in self.chapters]
        goals = [*(goal for _, found in self.chapters for goal in found), *self.ends]
        self.wanted = {self.folding.source(node) for node in (*goals, *self.plan.results, *calculation.verifications)}
        searches = [node for node, found in self.derivations.items() if found.kind == "search"]
        self.search_of = {member: search for search in searches for member in search.loop if member not in searches}
        self.met: set[Node] = set()
        self.lines: dict[Node, Line] = {}

    def outline(self) -> Outline:
        basics = Block(BASICS, is_basic=True, is_compact=True)
        blocks = [Block(chapter.title, chapter.ref, is_compact=chapter.is_compact) for chapter, _ in self.chapters]
        for block, (_, goals) in zip(blocks, self.chapters, strict=True):
            self.fill(block, basics, goals)
        for node in self.ends:
            self.fill(self.block_for(node, blocks), basics, [node])
        if self.depth == "full":
            for node in self.derivations:
                self.fill(self.block_for(node, blocks), basics, [node])
        # Bare numbers first, since they need nothing.
        order = {node: index for index, node in enumerate(self.derivations)}
        basics.lines.sort(key=lambda line: (not line.is_constant, order[line.node]))
        if self.depth != "full":
            self.name_results()
            self.drop_repeated_symbols(blocks)
        if self.depth == "brief":
            for block in (basics, *blocks):
                block.lines = [line for line in block.lines if self.is_main(line)]
        shown = [block for block in (basics, *blocks) if block.lines]
        inputs, zero = self.inputs()
        verifications = [self.line(node) for node in self.calculation.verifications if node in self.ends]
        return Outline(self.results(), verifications, inputs, zero, shown, self.tuck_away(shown))

    def is_other_end(self, node: Node) -> bool:
        return node.label.kind == "verification" and node not in self.ends

    def stands_elsewhere(self, node: Node) -> bool:
        is_shown = self.focus and node in self.derivations and (node, self.derivations[node].value) in self.focus.shown
        return bool(is_shown) and node not in self.ends

    def _chapters(self) -> list[tuple[Chapter, list[Node]]]:
        """A check without any is one chapter, after one for each check that it includes."""
        plan = self.plan
        chapters = plan.rules.chapters(plan.module.name)
        of_checks = {check.name: list(check.nodes.values()) or check.outputs for check in self.calculation.included}
        if not chapters:
            roots = {*plan.roots, *(node for node in self.derivations if node.label.says)}
            own = [node for node in self.derivations if node in roots and not node.include]
            included = [(Chapter(c.module.title, "", ()), of_checks[c.name]) for c in self.calculation.included]
            return [*included, (Chapter(plan.module.title, plan.check.ref, ()), own)]
        known = {**{node.full_name: node for node in plan.verifications}, **plan.names}
        known |= {node.id: node for node in plan.nodes} | plan.goals
        found = {**{name: [node] for name, node in known.items()}, **of_checks}
        return [
            (chapter, [node for goal in chapter.goals for node in found.get(goal.text, [])]) for chapter in chapters
        ]

    def block_for(self, node: Node, blocks: list[Block]) -> Block:
        """For a step that no chapter names, such as one that an annex adds: the last that it reads from."""
        behind = self.calculation.path_to(node)
        reading = [block for block in blocks if any(line.node in behind for line in block.lines)]
        return (reading or blocks)[-1]

    def fill(self, block: Block, basics: Block, goals: Iterable[Node]) -> None:
        """Add the goals, each after all that it needs and that has no place yet."""
        pending: list[tuple[Node | None, Iterator[Node]]] = [(None, iter(goals))]
        tried: set[Node] = set()
        while pending:
            node, needs = pending[-1]
            if (needed := next(needs, None)) is None:
                pending.pop()
                if node and self.has_line(node):
                    (basics if self.is_basic(node, basics) else block).lines.append(self.line(node))
            elif (needed := self.shown_as(needed)) in self.derivations and needed not in self.met:
                if self.stands_elsewhere(needed):
                    continue
                search = self.search_of.get(needed)
                # A search that stands elsewhere is never met, so it is tried only once.
                if search and search not in self.met and search not in tried:
                    tried.add(search)
                    pending.append((None, iter([search, needed])))
                else:
                    self.met.add(needed)
                    pending.append((needed, iter(self.needs(needed))))

    def shown_as(self, node: Node) -> Node:
        return node if self.depth == "full" else self.folding.source(node)

    def needs(self, node: Node) -> list[Node]:
        if self.depth == "full":
            return [used for used in self.calculation.reads(node) if used not in node.loop]
        if node.label.is_minor or self.folding.of(node).is_absent:
            return []
        members = [node, *(member for member in self.loop_of(node) if not member.label.is_minor)]
        return [needed for member in members for needed in self.cited(member) if needed not in node.loop]

    def cited(self, node: Node) -> list[Node]:
        derivation, folded = self.derivations[node], self.folding.of(node)
        reasons = [] if self.is_bare(node) else folded.conditions
        exprs = [*reasons, *filter(None, [folded.expr]), *derivation.ends]
        found = [self.folding.source(named) for named in derivation.nodes_in(*exprs)]
        return [*found, *filter(None, [node.refs.get(WHOLE)])]

    def is_bare(self, node: Node) -> bool:
        """A number of the standard, for which the reader needs no reason."""
        expr = self.folding.of(node).expr
        has_names = bool(expr and self.derivations[node].nodes_in(expr))
        return not has_names and not node.label.choices and self.derivations[node].value not in (0, None)

    def loop_of(self, search: Node) -> list[Node]:
        """The steps of a search's loop that its condition needs in this case, in order."""
        found = [search] if self.derivations[search].kind == "search" else []
        for member in found:
            cited = [] if member.label.is_minor else self.cited(member)
            found += [n for n in dict.fromkeys(cited) if n in search.loop and n not in found]
        return [node for node in self.derivations if node in found[1:]]

    def has_line(self, node: Node) -> bool:
        derivation, folded = self.derivations[node], self.folding.of(node)
        if derivation.kind == "input" or (derivation.kind == "default" and not self.is_worked_default(node)):
            return False
        if self.depth == "full":
            return True
        if derivation.kind == "given":
            return True
        if folded.is_absent or node.label.is_minor:
            return False
        if derivation.value is None:
            return derivation.is_withheld and node in self.plan.results
        if node.label.choices:
            return node in self.wanted and bool(folded.conditions)
        search = self.search_of.get(node)
        return not (search and node in self.loop_of(search)) or node in self.wanted or bool(derivation.eq)

    def is_worked_default(self, node: Node) -> bool:
        derivation = self.derivations[node]
        return bool(derivation.expr and derivation.nodes_in(derivation.expr))

    def is_basic(self, node: Node, basics: Block) -> bool:
        derivation = self.derivations[node]
        if derivation.kind in ("search", "verification") or node in self.search_of or node.terms:
            return False
        if self.is_of_basic_module(node) and not node.is_binding:
            return all(self.is_known(needed, basics, True) for needed in self.needs(node))
        is_national = node.label.national or node.clause.national
        if not derivation.is_typed and self.is_bare(node) and not node.is_binding:
            deciding = derivation.nodes_in(*self.folding.of(node).conditions)
            return is_national or derivation.kind == "table" or all(map(self.is_of_basic_module, deciding))
        return is_national and all(self.is_known(needed, basics, False) for needed in self.needs(node))

    def is_of_basic_module(self, node: Node) -> bool:
        return self.plan.rules.modules[node.label.module].is_basic

    def is_known(self, node: Node, basics: Block, inputs_count: bool) -> bool:
        node = self.shown_as(node)
        is_input = node.clause.kind == "input" and (inputs_count or bool(node.label.choices))
        return is_input or self.stands_elsewhere(node) or any(line.node is node for line in basics.lines)

    def is_main(self, line: Line) -> bool:
        """A brief calculation keeps the results, the decisions, and each equation that the standard numbers."""
        return line.node in self.wanted or bool(line.derivation.eq) or line.kind == "search"

    def line(self, node: Node) -> Line:
        if self.depth == "full":
            return self.calculation.line(node)
        if node not in self.lines:
            folded = self.folding.of(node)
            reasons = [] if self.is_bare(node) else folded.conditions
            self.lines[node] = line = make_line(self.derivations[node], folded.expr, reasons, self.folding.refs(node))
            line.inside = [self.line(member) for member in self.loop_of(node) if not self.has_line(member)]
        return self.lines[node]

    def name_results(self) -> None:
        for line in self.results():
            source = self.folding.source(line.node)
            if source is not line.node and source in self.lines and source not in self.plan.results:
                self.lines[source].also.append(line.node)

    def drop_repeated_symbols(self, blocks: list[Block]) -> None:
        """In a compact chapter, a formula that an earlier step has shown stands only with its numbers."""
        seen = set()
        for block in blocks:
            for line in block.lines:
                formula = self.formula_of(line.node)
                if block.is_compact and formula in seen and line.kind == "formula" and line.worked:
                    line.is_repeated = bool(line.worked.numbers)
                seen.add(formula)

    def formula_of(self, node: Node) -> object:
        """The same for each include of a rule, whose names differ."""
        clause, expr = node.clause, self.folding.of(node).expr
        if not clause.included_by or not expr:
            return clause.id, expr
        return clause.written_id, clause.place, tuple((term.op, term.number) for term in expr.walk())

    def results(self) -> list[Line]:
        """Without those of an absent action, and those that its absence makes a mere repetition."""
        kept, seen = [], set()
        for node in self.plan.results:
            folded, source = self.folding.of(node), self.folding.source(node)
            is_repeated = folded.has_lost_terms and source in seen
            if self.depth == "full" or not (folded.is_absent or is_repeated or self.is_of_a_check_left_out(node)):
                kept.append(self.line(node))
            seen.add(source)
        return kept

    def is_of_a_check_left_out(self, node: Node) -> bool:
        left_out = {check.name for check in self.plan.included if check not in self.calculation.included}
        return self.derivations[node].value is None and any(n.include in left_out for n in self.calculation.reads(node))

    def inputs(self) -> tuple[list[Line], list[Node]]:
        given = [node for node, found in self.derivations.items() if found.is_typed and not node.label.part_of]
        hidden = [node for node, found in self.derivations.items() if found.kind == "default" and self.plan.included]
        inputs, zero = [], []
        for node in dict.fromkeys([*self.plan.inputs, *given, *hidden]):
            if node not in self.derivations or self.stands_elsewhere(node):
                continue
            if self.depth == "full" or node in given:
                inputs.append(self.line(node))
            elif self.folding.of(node).is_absent:
                if node in self.plan.inputs and not (self.focus and self.focus.shown):
                    zero.append(node)
            elif not self.is_worked_default(node):
                inputs.append(self.line(node))
        return inputs, zero

    def tuck_away(self, blocks: list[Block]) -> list[Node]:
        """Give each step that is left out to the first line that leads through it, and return the others."""
        lines = [line for block in blocks for line in block.lines]
        shown = {line.node for line in lines}
        hidden = {node: None for node, found in self.derivations.items() if node not in shown}
        hidden = {node: None for node in hidden if self.derivations[node].kind not in ("input", "default")}
        for line in lines if self.depth != "full" else ():
            behind = [line.node, *line.also]
            for node in behind:
                behind += [n for n in (*self.calculation.reads(node), *node.loop) if n in hidden and n not in behind]
            line.folded = [node for node in hidden if node in behind]
            hidden = {node: None for node in hidden if node not in behind}
        return list(hidden)
