"""All that the page shows for one address."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property

from clausewise.case import Case
from clausewise.errors import ClausewiseError, Fault, InputError, Phrase
from clausewise.members.member import Member
from clausewise.page.draft import Draft, draft_from_address
from clausewise.page.draft_run import DraftRun, LevelFault
from clausewise.page.form import Form
from clausewise.page.levels import INPUT, LOAD, PART, kind_of, parent_of, split_key
from clausewise.page.numbers import NUMBERS, as_in_a_file, doubtful_mark
from clausewise.page.offer import OnOffer
from clausewise.page.opened import LOST, review
from clausewise.page.plot import Plot, is_plottable
from clausewise.page.switching import changes
from clausewise.plan.nodes import Plan
from clausewise.reading.numbers import shows_decimal_commas
from clausewise.report.content.steps import printable
from clausewise.rules.model import RuleFile
from clausewise.tools.compare import AnnexComparison, compare_annexes
from clausewise.trace.calculation import Calculation
from clausewise.trace.lines import Line

VIEWS = {
    "calculation": Phrase("Calculation"),
    "annexes": Phrase("Annexes"),
    "plot": Phrase("Plot"),
    "table": Phrase("Force table"),
    "opened": Phrase("Your annex"),
}


class Screen:
    def __init__(
        self, offer: OnOffer, draft: Draft, wish: Mapping[str, str], ticked: Sequence[str], opened: dict[str, RuleFile]
    ) -> None:
        """`wish` holds the view and the plot's controls; `ticked` the annexes to compare, if any were chosen."""
        self.offer, self.draft, self.wish = offer, draft, as_in_a_file(wish)
        self.reviews = [review(digest, file) for digest, file in opened.items()]
        self.lost = [digest for digest in draft.opened if digest not in opened]
        """The opened annexes that the server does not have."""
        absent = {"opened": not opened, "table": bool(draft.levels)}
        self.views = {name: title for name, title in VIEWS.items() if not absent.get(name)}
        self.view = view if (view := wish.get("view", "")) in self.views else next(iter(VIEWS))
        self.check = draft.check_at(draft.at)
        """That of the level which the form shows."""
        self.covering = offer.covering(self.check)
        self.ticked = [annex for annex in offer.annexes if annex in ticked] if ticked else None
        self.run = DraftRun(draft)
        if self.lost:
            self.run.refuse(InputError(LOST))
        else:
            self.run.calculate()
        self.shown = self.run.worst(draft.at)
        """The key of the run that the views show."""
        self.case: Case | None = None
        self.calculation: Calculation | None = None
        if self.shown is not None:
            part, load = self.run.loads[self.shown]
            self.case, self.calculation = part.cases[load], part.calculations[load]
        self.form = self._form()
        for name, entry in self.form.fields.items() if wish.get(NUMBERS) == "," else ():
            entry.read_as = entry.text if doubtful_mark(wish.get(draft.at + INPUT + name, "")) == "." else ""
        self.faults = [found for found in self.run.faults if not self._is_shown_at_a_field(found)]

    @property
    def shows_all_below(self) -> bool:
        """Whether the view is of all parts or loads under the form's level, rather than of the worst one."""
        return not self.draft.is_leaf(self.draft.at) and self.view not in ("annexes", "plot")

    @property
    def card_levels(self) -> list[dict[str, str]]:
        """Where the links of each part's card lead: by the name of a load, and under "" for the part itself."""
        draft = self.draft
        return [
            {"": part, **{printable(load.name): key for key, load in draft.below(part, LOAD).items()}}
            for part in draft.below(draft.at, PART) or [draft.at]
        ]

    @property
    def subject(self) -> Member | None:
        """What the verdict and the calculation are of."""
        if self.shows_all_below:
            return self.run.member(self.draft.at)
        return Member.of(self.calculation) if self.calculation else None

    @property
    def plans(self) -> list[Plan]:
        """Those that the verdict rests on."""
        return list(dict.fromkeys(part.plan for part in member.parts)) if (member := self.subject) else []

    @property
    def examples(self) -> list[str]:
        """The names of the inputs that hold an example's value, at any level."""
        marked = (name for name in self.draft.all_given if name in self.draft.examples)
        return list(dict.fromkeys(split_key(name)[1] for name in marked))

    @property
    def chosen(self) -> list[str]:
        """The annexes to compare with. Until the user chooses, they are the root and the verified ones."""
        usual = [*list(self.covering)[:1], *filter(self.is_verified, self.covering)]
        return usual if self.ticked is None else self.ticked

    def is_verified(self, annex: str) -> bool:
        return (
            annex in self.covering
            and self.draft.check_at(self.shown or self.draft.at) in self.covering[annex].annex.verified
        )

    @property
    def fingerprint(self) -> str:
        plan = self.offer.plan(self.draft.check, self.draft.annex)
        return plan.fingerprint if plan else ""

    @property
    def before(self) -> Draft | None:
        """What this check held before values were carried over from another."""
        return draft_from_address(address) if (address := self.wish.get("before")) else None

    @property
    def carried(self) -> dict[str, str]:
        """With what each held before, just after the change of check. Later, with what it holds."""
        if self.before:
            return changes(self.before, self.draft)
        return {name: text for name, text in self.draft.given.items() if name in self.draft.carried}

    @cached_property
    def has_commas(self) -> bool:
        """Whether the saved file would show decimal commas."""
        texts = [text for key in ("", *self.draft.levels) for text in self.draft.level(key).inputs.values()]
        return shows_decimal_commas([*texts, *(self.case.source().other_texts if self.case else ())])

    @cached_property
    def with_offered(self) -> Draft | None:
        """What this check would hold with the values of the one that was left."""
        return draft_from_address(address) if (address := self.wish.get("offered")) else None

    @property
    def offered(self) -> dict[str, str]:
        return changes(self.draft, self.with_offered) if self.with_offered else {}

    @property
    def compared(self) -> list[str]:
        return [annex for annex in self.offer.annexes if annex in (self.draft.annex, *self.chosen)]

    @cached_property
    def comparisons(self) -> dict[str, AnnexComparison]:
        """Of every part and load, by its label: another annex may find another one worst."""
        with suppress(ClausewiseError):
            if self.run.file and self.shown is not None:
                return compare_annexes(self.run.file, self.compared)
        return {}

    @property
    def comparison(self) -> AnnexComparison | None:
        """That of the run which the views show."""
        return self.comparisons.get(self.draft.label(self.shown or ""))

    @property
    def member_verdicts(self) -> list[tuple[str, float | None]]:
        """For each annex, the worst status and the greatest utilisation of all parts and loads."""
        found: list[tuple[str, float | None]] = []
        for columns in zip(*(each.columns for each in self.comparisons.values()), strict=False):
            runs = [column.calculation for column in columns if column.calculation]
            is_whole = len(runs) == len(columns)
            status = "fails" if not all(run.ok for run in runs) else "ok" if is_whole else "invalid"
            utilisations = [run.utilisation for run in runs if run.utilisation is not None]
            found.append((status, max(utilisations, default=None) if is_whole else None))
        return found

    @property
    def annex_faults(self) -> dict[str, list[Fault]]:
        found: dict[str, list[Fault]] = {}
        for column in (column for each in self.comparisons.values() for column in each.columns):
            found[column.annex] = list(dict.fromkeys([*found.get(column.annex, ()), *column.faults]))
        return found

    @property
    def result_rows(self) -> list[list[Line | None]]:
        found = self.comparison
        return [[column.named(name) for column in found.columns] for name in found.results] if found else []

    @property
    def cause_rows(self) -> list[list[Line | None]]:
        found = self.comparison
        return [[column.line(id_) for column in found.columns] for id_ in found.causes] if found else []

    @cached_property
    def plot(self) -> Plot | None:
        if self.case and self.calculation and any(map(is_plottable, self.calculation.plan.inputs)):
            # The other loads of its part count too, and so does all that lies under the form's level.
            shown = self.shown or ""
            scope = self.draft.at, parent_of(shown) if kind_of(shown) == LOAD else shown
            others = [load for key, load in self.run.loads.items() if key != shown and key.startswith(scope)]
            return Plot(list(self.run.parts.values()), self.run.loads[shown], self.compared, self.wish, others)
        return None

    def faults_named(self, name: str, key: str = "") -> list[Fault]:
        return [found.fault for found in self.faults if (found.key, found.fault.name) == (key, name)]

    def _form(self) -> Form:
        offer, draft = self.offer, self.draft
        plan = offer.nearest_plan(self.check, draft.annex)
        others = list(offer.clauses_elsewhere(plan)) if plan else []
        for key in draft.below(draft.at, PART):
            if (check := draft.check_at(key)) != self.check and (other := offer.nearest_plan(check, draft.annex)):
                others += [node.label for node in other.inputs]
        form = Form(draft, plan, others)
        if not draft.below(draft.at, PART):
            form.show_runs(list(self.run.calculations(draft.at).values()))
        return form

    def _is_shown_at_a_field(self, found: LevelFault) -> bool:
        draft, fault = self.draft, found.fault
        if self.view == "table" and fault.name in self.form.fields.keys() - draft.given.keys():
            return True  # It may stand in a column of the table.
        # What a load lacks can be given for all loads.
        is_lacking_below = fault.code == "missing" and found.key in draft.below(draft.at, LOAD)
        is_here = found.key == draft.at or (is_lacking_below and not self._is_given_by_a_load(fault.name))
        if fault.code == "missing" and kind_of(draft.at) == LOAD and found.key == parent_of(draft.at):
            # A choice over all loads does not say which of them lacks it.
            is_here = not draft.level(draft.at).inputs.get(fault.name)
        return is_here and not found.is_of_the_rules and self.form.show_fault(fault, found.involved)

    def _is_given_by_a_load(self, name: str) -> bool:
        return any(load.inputs.get(name) for load in self.draft.below(self.draft.at, LOAD).values())
