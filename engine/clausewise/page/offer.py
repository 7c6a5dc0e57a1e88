"""What there is to choose from, as the files stand now: annexes, checks and examples."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache

from clausewise.errors import ClausewiseError
from clausewise.page.draft import Draft, draft_from_file
from clausewise.plan.builder import plan_for
from clausewise.plan.nodes import Plan
from clausewise.reading.quantities import fold
from clausewise.rules.library import annex_files, annex_id, find_annex, is_path, listing_order, reading_once
from clausewise.rules.model import Clause, Module, grouped
from clausewise.rules.overlay import load_rules
from clausewise.rules.ruleset import RuleSet
from clausewise.shipped import EXAMPLES
from clausewise.tools.templates import example_inputs


class OnOffer:
    """No annex is validated and no plan is built until it is asked for: all of them would take many seconds."""

    @reading_once()
    def __init__(self) -> None:
        self.annexes: dict[str, RuleSet | None] = {}
        """By id, the root first. One that cannot be read is None; its faults show when it is chosen."""
        for file in sorted(annex_files(), key=listing_order):
            if not is_path(id_ := annex_id(file)):
                self.annexes[id_] = None
                with suppress(ClausewiseError):
                    rules = load_rules(file)
                    self.annexes[id_] = None if rules.faults else rules
        self._sound = {id_: rules for id_, rules in self.annexes.items() if rules}
        self.checks: dict[str, Module] = {}
        for rules in self._sound.values():
            self.checks |= {name: rules.modules[name] for name in rules.annex.covers if name not in self.checks}
        self._plans: dict[tuple[str, str], Plan | None] = {}

    @property
    def groups(self) -> dict[str, list[Module]]:
        return grouped(self.checks.values())

    def covering(self, check: str) -> dict[str, RuleSet]:
        return {id_: rules for id_, rules in self._sound.items() if check in rules.annex.covers}

    def plan(self, check: str, annex: str) -> Plan | None:
        if (check, annex) not in self._plans:
            self._plans[check, annex] = None
            if annex in self.covering(check):
                with suppress(ClausewiseError):
                    self._plans[check, annex] = plan_for(check, annex)
        return self._plans[check, annex]

    def nearest_plan(self, check: str, annex: str) -> Plan | None:
        """The plan that the form is made from. Under an annex that refuses the check, the inputs still show."""
        return next(filter(None, (self.plan(check, id_) for id_ in (annex, *self.covering(check)))), None)

    def clauses_elsewhere(self, plan: Plan) -> Iterator[Clause]:
        """What other annexes have in this check, and the plan's own annex lacks."""
        check = plan.module.name
        for rules in self.covering(check).values():
            visible = set(rules.visible_modules(check))
            for id_, clause in rules.clauses.items():
                if clause.module in visible and id_ not in plan.rules.clauses and not clause.part_of:
                    yield clause

    def spelt_as_offered(self, draft: Draft) -> Draft:
        """With the id in place of an alias. An unknown name stays, and is refused when the case is run."""
        check = next((name for name in self.checks if fold(name) == fold(draft.check)), draft.check)
        if draft.annex not in self.annexes and not is_path(draft.annex):
            with suppress(ClausewiseError):
                draft = replace(draft, annex=annex_id(find_annex(draft.annex)))
        return replace(draft, check=check)

    def start(self, check: str = "", annex: str = "") -> Draft:
        """By default with the check that joins the most others."""
        # If the rules are too faulty to offer a check, any name will do to bring out their faults.
        check = check or max(self.checks, key=lambda name: len(self.checks[name].includes), default="?")
        draft = self.spelt_as_offered(Draft(check, annex or next(iter(self.annexes), ""), {}))
        plan = self.nearest_plan(draft.check, draft.annex)
        inputs = example_inputs(plan) if plan else {}
        return replace(draft, inputs=inputs, examples=frozenset(inputs))


@cache
def examples() -> list[Draft]:
    """The worked examples, without their sources and expected figures, which hold only until the first edit."""
    found = []
    for path in sorted(EXAMPLES.rglob("*.yaml")):
        with suppress(ClausewiseError):
            draft = draft_from_file(path.read_bytes(), path.name)
            if "expect:" in draft.rest:
                levels = {key: replace(level, rest="") for key, level in draft.levels.items()}
                about = {"title": draft.about["title"] or path.stem}
                found.append(replace(draft, about=about, rest="", levels=levels, examples=frozenset(draft.all_given)))
    return found
