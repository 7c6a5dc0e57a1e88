"""Makes ordinary cases of a file's parts and loads. A load's inputs hold over its part's, and those over the file's."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from clausewise.case import Case, input_texts
from clausewise.errors import Fault, InputError, Phrase, Place, by_place, quoted, suggest
from clausewise.plan.nodes import Plan
from clausewise.reading.tree import Tree
from clausewise.rules.model import Clause
from clausewise.values.single import start_inputs

MAX_CASES = 500
_OF_THE_FILE = ("format", "title", "project", "author", "source", "note", "annex", "check", "tolerance")


@dataclass(frozen=True)
class PartCases:
    name: str
    """Empty for a file that has loads but no parts."""
    loads: dict[str | None, Case]
    """A part without loads has one case, under None."""
    note: str


def part_names(file: Case) -> dict[str, list[str | None]]:
    """Each part with its loads."""
    parts = file.tree["parts"].entries or {"": file.tree}
    return {name: [*part["loads"].entries] or [None] for name, part in parts.items()}


def expand(file: Case, only: str | None = None) -> list[PartCases]:
    """Raises what is wrong with the file as a whole. With `only`, the other parts need not be covered by the annex."""
    tree = file.tree
    if not file.is_member:
        return [PartCases("", {None: file}, "")]
    has_parts = "parts" in tree
    faults = [fault for fault in file.form_faults() if not (has_parts and fault.code == "missing key check")]
    if faults := faults or _faults_of_the_layout(tree):
        raise InputError(*by_place(faults))
    if not has_parts:
        own = {key: entry for key, entry in tree.entries.items() if key != "expect"}
        return [_with_loads(file, "", Tree(own, tree.place), {}, file.settings)]
    parts, plans = tree["parts"].entries, {}
    for name, part in parts.items():
        try:
            plans[name] = _case(file, part, [], {}).plan()
        except InputError as error:
            faults += error.faults if only in (None, name) else ()
    if faults:
        raise InputError(*by_place(faults))
    places = {
        **{name: entry.place for name, entry in tree["inputs"].entries.items()},
        **dict.fromkeys(file.settings, Place("--set")),
    }
    reached = {name: _parts_with_input(name, place, plans, file, faults) for name, place in places.items()}
    if faults := [fault for fault in faults if len(plans) == len(parts) or fault.code != "unknown input"]:
        raise InputError(*by_place(faults))
    found = []
    for name in parts if only is None else [only]:
        inputs = {key: entry for key, entry in tree["inputs"].entries.items() if name in reached[key]}
        settings = {key: text for key, text in file.settings.items() if name in reached[key]}
        found.append(_with_loads(file, name, parts[name], inputs, settings))
    return found


def _faults_of_the_layout(tree: Tree) -> list[Fault]:
    faults = []
    if "parts" in tree and "loads" in tree:
        cause = Phrase("A file with parts has its loads under each part.")
        faults.append(Fault(cause, tree["loads"].place, "loads"))
    for holder in (tree, *tree["parts"].entries.values()):
        for key in ("parts", "loads"):
            if key in holder and not holder[key].entries:
                faults.append(Fault(Phrase("Nothing is listed here."), holder[key].place, key))
    for name, part in tree["parts"].entries.items():
        if "check" not in part and "check" not in tree:
            faults.append(Fault(Phrase("Neither the part nor the file names a check."), part.place, name))
        if "loads" in part and "expect" in part:
            faults.append(Fault(Phrase("Only a part without loads can expect results."), part["expect"].place, name))
    for name in tree["expect"].entries.keys() - {"status"}:
        cause = Phrase("A file with parts or loads can expect its status only.")
        faults.append(Fault(cause, tree["expect"][name].place, name))
    if sum(len(part["loads"].entries) or 1 for part in tree["parts"].entries.values() or [tree]) > MAX_CASES:
        cause = Phrase("There are more loads than the limit of {limit}.", limit=MAX_CASES)
        faults.append(Fault(cause, tree.place, hint=Phrase("Put them into a table, and use batch.")))
    return faults


def _parts_with_input(name: str, place: Place, plans: dict[str, Plan], file: Case, faults: list[Fault]) -> list[str]:
    meanings = {part: node.label for part, plan in plans.items() for node in plan.inputs if node.name == name}
    meanings = meanings or {part: clause for part, plan in plans.items() if (clause := _idle_input(name, plan, file))}
    refusals = (plan.rules.refusals(plan.module.name).get(name) for plan in plans.values())
    if not meanings and (reason := next(filter(None, refusals), "")):
        faults.append(Fault(reason, place, name, code="refused input"))
    elif not meanings:
        is_computed = any(name in plan.names for plan in plans.values())
        known = (node.name for plan in plans.values() for node in plan.inputs)
        hint = Phrase("To give a computed value, put it under a part.") if is_computed else suggest(name, known, 0)
        faults.append(Fault(Phrase("No part has this input."), place, name, hint, "unknown input"))
    first = next(iter(meanings), "")
    if other := next((part for part in meanings if not mean_the_same(meanings[first], meanings[part])), ""):
        cause = Phrase(
            "It means one thing in {first} ({one}), and another in {second} ({other}).",
            first=quoted(first),
            one=_described(meanings[first]),
            second=quoted(other),
            other=_described(meanings[other]),
        )
        faults.append(Fault(cause, place, name, Phrase("Give it under each part.")))
    return list(meanings)


def _idle_input(name: str, plan: Plan, file: Case) -> Clause | None:
    """An input that only another annex reads is accepted, as it is in a single case."""
    clause = start_inputs(plan, {}, file.source()).declare(name)
    return clause if clause and clause.kind == "input" else None


def mean_the_same(one: Clause, other: Clause) -> bool:
    def kind(clause: Clause) -> object:
        notations = {notation.text for notation in clause.notations} if clause.is_text else None
        return clause.unit.coherent, set(clause.choices), notations

    return one.id == other.id or (kind(one) == kind(other) and not one.is_homonym and not other.is_homonym)


def _described(clause: Clause) -> str:
    return (
        Phrase("{title}, in {unit}", title=clause.title, unit=clause.unit.label)
        if clause.unit.factors
        else clause.title
    )


def _with_loads(file: Case, name: str, part: Tree, shared: dict[str, Tree], settings: Mapping[str, str]) -> PartCases:
    layers = [shared, part["inputs"].entries]
    note = part["note"].text if name else ""
    if "loads" not in part:
        return PartCases(name, {None: _case(file, part, layers, settings)}, note)
    loads = part["loads"].entries.items()
    cases: dict[str | None, Case] = {
        load: _case(file, part, [*layers, own.entries], settings, own.place) for load, own in loads
    }
    return PartCases(name, cases, note)


def _case(
    file: Case, part: Tree, layers: list[dict[str, Tree]], settings: Mapping[str, str], place: Place | None = None
) -> Case:
    entries = {key: file.tree[key] for key in _OF_THE_FILE if key in file.tree}
    entries |= {key: entry for key, entry in part.entries.items() if key != "loads"}
    entries["inputs"] = Tree({name: entry for layer in layers for name, entry in layer.items()}, place or part.place)
    texts = (entry.text for holder in _holders_of_inputs(file.tree) for entry in holder.entries.values())
    typed = tuple(map(input_texts, layers))
    tree = Tree(entries, part.place)
    return replace(file, tree=tree, faults=(), settings=settings, other_texts=tuple(texts), layers=typed)


def _holders_of_inputs(tree: Tree) -> Iterator[Tree]:
    for holder in (tree, *tree["parts"].entries.values()):
        yield from (holder["inputs"], *holder["loads"].entries.values())
