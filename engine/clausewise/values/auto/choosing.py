"""Chooses the inputs that are given as `auto`: the lightest options that pass in all rows of a member.

    D:
      title: Diameter
      unit: mm
      options: {spelt: [12 mm, 16 mm, 20 mm], weight: D^2}

The outcome is that of trying every combination, lightest first. Two things make it quick. The clause file may rule out
options beforehand (`fits`, `needs`). And a combination is first tried on *witnesses*: for each verification, the one
row of the member in which it was worst so far. Only one that gets past those is tried on all rows.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from clausewise.errors import Fault, InputError, Phrase
from clausewise.plan.nodes import Node, Plan
from clausewise.values.auto.candidates import Offered, by_weight, with_fewer_pieces
from clausewise.values.auto.trials import OptionTrials
from clausewise.values.columns import Column
from clausewise.values.functions import Numbers
from clausewise.values.governing import Groups
from clausewise.values.inputs import Source
from clausewise.values.row_inputs import Chosen, RowInputs

_MEMBERS_AT_ONCE = 1000
_CHEAP = 2000
"""So many rows cost hardly more than one."""
_MOST_CANDIDATES = 400_000
_WORST = 1e3


@dataclass(frozen=True)
class Selection:
    """For each member, its option of each input. Where none passes, they are those that come nearest."""

    options: dict[str, Column]
    picks: dict[str, Numbers]
    passes: Numbers
    is_readable: Numbers
    """Nothing is tried for a member with a value that cannot be read."""
    is_open: Numbers
    """Whether anything of the member is on auto."""
    texts: dict[str, Sequence[str]]

    def of(self, member: int, names: Iterable[str]) -> Chosen:
        return Chosen({name: self.texts[name][self.picks[name][member]] for name in names}, bool(self.passes[member]))

    def put_into(self, columns: Mapping[str, Column], members: Numbers) -> dict[str, Column]:
        """`members` has the member of each row."""
        return {
            name: columns[name].where(columns[name].auto, options.take(self.picks[name][members]))
            for name, options in self.options.items()
            if name in columns and columns[name].auto is not None
        }


def choose(blocks: Sequence[RowInputs], members: Numbers, progress: Callable[[float], None] | None = None) -> Selection:
    """`members` numbers the member of each row of the blocks, from 0 and without gaps."""
    trials, count = OptionTrials(blocks), int(members.max(initial=-1)) + 1
    order = np.argsort(members, kind="stable")
    starts = np.searchsorted(members[order], np.arange(count + 1))
    picks, passes = np.zeros((count, len(trials.names)), np.intp), np.zeros(count, bool)
    open_rows = [trials.is_open(name) for name in trials.names]
    is_readable = np.bincount(members, trials.is_unreadable(), count) == 0
    is_open = np.bincount(members, np.any(open_rows, axis=0), count) > 0
    for first in range(0, count, _MEMBERS_AT_ONCE):
        some = slice(first, min(first + _MEMBERS_AT_ONCE, count))
        search = _Search(trials, order, starts[first : some.stop + 1])
        picks[some], passes[some] = search.run(open_rows, (is_readable & is_open)[some])
        if progress:
            progress(some.stop / count)
    options, picked = (
        dict(zip(trials.names, trials.options, strict=True)),
        dict(zip(trials.names, picks.T, strict=True)),
    )
    return Selection(options, picked, passes, is_readable, is_open, trials.texts)


def chosen_row_by_row(data: RowInputs) -> RowInputs:
    if not data.auto:
        return data
    members = np.arange(data.size)
    chosen = choose([data], members).put_into(data.columns, members)
    return RowInputs(data.plan, {**data.raw, **data.columns, **chosen}, data.inputs.source)


def chosen_for_all(plan: Plan, loads: Sequence[tuple[Mapping[str, object], Source | None]]) -> list[Chosen]:
    """For each load of one member."""
    blocks = [RowInputs(plan, raw, source) for raw, source in loads]
    selection = choose(blocks, np.zeros(len(blocks), np.intp))
    return [selection.of(0, block.auto) for block in blocks]


class _Search:
    """Of several members together, so that each step is one evaluation of many rows."""

    def __init__(self, trials: OptionTrials, order: Numbers, starts: Numbers) -> None:
        self.trials, self.rows = trials, order[starts[0] : starts[-1]]
        self.starts, self.sizes = starts[:-1] - starts[0], np.diff(starts)
        self.count, self.width = len(self.sizes), len(trials.names)
        self.witnesses = np.zeros((len(trials.judged), self.count), np.intp)
        self.kills: Counter[int] = Counter()

    def run(self, open_rows: list[Numbers], is_wanted: Numbers) -> tuple[Numbers, Numbers]:
        everyone, picks = np.arange(self.count), np.zeros((self.count, self.width), np.intp)
        self.passes_everywhere(everyone, picks, learns_all=True)
        offered = [self.offered(index, is_open[self.rows]) for index, is_open in enumerate(open_rows)]
        wanted = np.flatnonzero(is_wanted).tolist()
        found = self.first_passing({member: by_weight(offered, member) for member in wanted})
        found |= self.first_passing({m: with_fewer_pieces(offered, m, lightest) for m, lightest in found.items()})
        passes = np.zeros(self.count, bool)
        for member, combination in found.items():
            picks[member], passes[member] = combination, True
        if len(stuck := np.array([member for member in wanted if member not in found], np.intp)):
            picks[stuck] = self.nearest(stuck, offered)
            passes[stuck] = self.passes_everywhere(stuck, picks[stuck])
        return picks, passes

    def offered(self, index: int, is_open: Numbers) -> Offered:
        trials, node = self.trials, self.trials.nodes[index]
        offer, count = node.label.offer, len(trials.options[index].numbers)
        assert offer
        needs = np.zeros(len(self.rows))
        if offer.needs:
            needs = trials.values([offer.needs], self.rows, np.zeros((len(self.rows), self.width), np.intp))[0]
        needs = np.where(is_open, np.nan_to_num(needs, nan=0.0), -np.inf)
        neediest = Groups(self.starts, len(needs)).governing(needs)
        picks = np.zeros((self.count * count, self.width), np.intp)
        picks[:, index] = np.tile(np.arange(count), self.count)
        formulas = [
            formula for formula in offer.formulas() if formula is not offer.needs and formula is not offer.demand
        ]
        values = trials.values(formulas, np.repeat(self.rows[neediest], count), picks).reshape(-1, self.count, count)
        found = {id(formula): numbers for formula, numbers in zip(formulas, values, strict=True)}
        weight, ones = np.nan_to_num(found[id(offer.weight)]), np.ones((self.count, count))
        allowed = found.get(id(offer.where), ones) != 0
        if not allowed.any(axis=1).all():
            assert offer.where
            cause = Phrase("No option meets {condition}.", condition=offer.where.text)
            raise InputError(Fault(cause, trials.blocks[0].inputs.place(node.name), node.name))
        hopeful = allowed & (found.get(id(offer.fits), ones) != 0)
        if offer.gives:
            hopeful &= ~(found[id(offer.gives)] < needs[neediest, None])
        pieces = np.nan_to_num(found.get(id(offer.pieces), ones))
        is_typed = ~is_open[neediest]
        weight[is_typed] = pieces[is_typed] = 0
        allowed[is_typed] = hopeful[is_typed] = np.arange(count) == 0
        return Offered(weight, pieces, allowed, hopeful)

    def first_passing(self, queues: dict[int, Iterator[Numbers]]) -> dict[int, Numbers]:
        """Each member's first combination that passes, if any does."""
        found: dict[int, Numbers] = {}
        waiting = {member: np.empty((0, self.width), np.intp) for member in queues}
        reach = 4
        while waiting:
            reach = max(min(4 * reach, _MOST_CANDIDATES // len(waiting)), _CHEAP // len(waiting), 1)
            waiting = {m: more for m, left in waiting.items() if len(more := left if len(left) else _next(queues[m]))}
            if not waiting:
                break
            members = np.repeat(list(waiting), [min(len(left), reach) for left in waiting.values()])
            candidates = np.concatenate([left[:reach] for left in waiting.values()])
            alive = self.past_the_witnesses(members, candidates)
            members, candidates = members[alive], candidates[alive]
            is_tried = _ranks(members) < max(1, _CHEAP // max(1, self.sizes[np.unique(members)].sum()))
            tried = np.flatnonzero(is_tried)
            for position in tried[self.passes_everywhere(members[tried], candidates[tried])].tolist():
                found.setdefault(int(members[position]), candidates[position])
            waiting = {member: left[reach:] for member, left in waiting.items() if member not in found}
            for member in set(members[~is_tried].tolist()) & waiting.keys():
                waiting[member] = np.concatenate([candidates[~is_tried & (members == member)], waiting[member]])
        return found

    def past_the_witnesses(self, members: Numbers, candidates: Numbers) -> Numbers:
        """The positions of those that no witness fails. The verification that has failed the most goes first."""
        alive, judged = np.arange(len(members)), self.trials.judged
        verifications = range(len(self.trials.plan.verifications))
        for index in dict.fromkeys([*(index for index, _ in self.kills.most_common()), *verifications]):
            if not len(alive):
                break
            ratios = self.trials.ratios([judged[index]], self.witnesses[index, members[alive]], candidates[alive])[0]
            self.kills += Counter({index: int((ratios > 1).sum())})
            alive = alive[ratios <= 1]
        return alive

    def passes_everywhere(self, members: Numbers, candidates: Numbers, learns_all: bool = False) -> Numbers:
        """Tries each on all rows of its member, and learns the rows in which it fails as witnesses."""
        if not len(members):
            return np.zeros(0, bool)
        sizes = self.sizes[members]
        starts = np.cumsum(sizes) - sizes
        rows = self.rows[np.repeat(self.starts[members] - starts, sizes) + np.arange(sizes.sum())]
        passes, groups = np.ones(len(members), bool), Groups(starts, len(rows))
        for index, ratios in enumerate(self.trials.ratios(self.trials.judged, rows, np.repeat(candidates, sizes, 0))):
            fails = np.maximum.reduceat(ratios, starts) > 1
            if learns_all or fails.any():
                learnt = fails | learns_all
                self.witnesses[index, members[learnt]] = rows[groups.governing(ratios)][learnt]
                self.kills += Counter({index: int(fails.sum()) * (not learns_all)})
                passes &= ~fails
        return passes

    def nearest(self, members: Numbers, offered: list[Offered]) -> Numbers:
        """One input after the other takes the option that fails the least, so that only the true obstacles are left."""
        picks = np.stack([inputs.first(members) for inputs in offered], axis=1)
        for index in [*range(self.width)] * 2:
            self.passes_everywhere(members, picks)
            owners, options = np.nonzero(offered[index].allowed[members])
            candidates = picks[owners]
            candidates[:, index] = options
            excess = np.zeros(len(owners))
            for nodes, witnesses in self.by_witnesses(members):
                for ratios in self.trials.ratios(nodes, witnesses[owners], candidates):
                    # Each failure counts in itself, so that none is traded for a slight gain in another.
                    excess += (ratios > 1) + np.log(np.clip(ratios, 1, _WORST))
            best = np.lexsort((offered[index].weight[members[owners], options], excess.round(1), owners))
            picks[:, index] = options[best[_ranks(owners[best]) == 0]]
        return picks

    def by_witnesses(self, members: Numbers) -> list[tuple[list[Node], Numbers]]:
        """What may fail, with each member's witness. What has the same witnesses is worked out together."""
        groups: dict[bytes, tuple[list[Node], Numbers]] = {}
        for position, node in enumerate(self.trials.judged):
            if position in self.kills or node.label.kind == "verification":
                witnesses = self.witnesses[position, members]
                groups.setdefault(witnesses.tobytes(), ([], witnesses))[0].append(node)
        return list(groups.values())


def _next(queue: Iterator[Numbers]) -> Numbers:
    return next((more for more in queue if len(more)), np.empty(0))


def _ranks(members: Numbers) -> Numbers:
    """Each entry's place among those of its member, which follow one another."""
    positions = np.arange(len(members))
    is_first = np.diff(members, prepend=-1) != 0
    return positions - np.maximum.accumulate(np.where(is_first, positions, 0))
