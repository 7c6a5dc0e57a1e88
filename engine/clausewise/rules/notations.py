"""A notation lets one short text stand for several numbers.

With the form `{n} x {D}` and the part `area`, an input `bolts: {notation: sets.round}` takes `4 x 20`, and formulas
read `bolts.area`. The numbers of a form are inputs of the notation's own module, whose clauses check them and work
out the parts. This file reads the declaration; `values/notation.py` reads what a user types.
"""

from __future__ import annotations

import re
from dataclasses import replace
from string import Formatter

from clausewise.errors import Fault, quoted, suggest
from clausewise.reading.tree import Tree
from clausewise.rules.model import Clause, Notation
from clausewise.rules.ruleset import RuleSet

_NUMBER = r"[0-9]{1,6}(?:[.,][0-9]{1,2})?"
# Three decimals could group thousands, but not after a zero.
_QUANTITY = rf"(?:0[.,][0-9]{{3}}|{_NUMBER}) ?[a-z]{{1,4}}"
_JOINED = re.compile(r"\{term\}(.+)\{term\}")


def read_notations(tree: Tree, rules: RuleSet) -> None:
    module = tree["module"].text
    for name, entry in tree["notations"].entries.items():
        try:
            notation = _notation(entry, module)
            spelt = [field for text in notation.spellings for _, field, _, _ in Formatter().parse(text) if field]
        except (re.error, ValueError) as error:
            rules.faults.append(Fault(f"The notation cannot be read: {error}.", entry.place, name))
            continue
        named = [*dict(notation.parts), *(group for form in notation.forms for group in form.groupindex), *spelt]
        if unknown := [used for used in named if f"{module}.{used}" not in rules.clauses]:
            rules.faults.append(Fault(f"Unknown name {quoted(unknown[0])}.", entry.place, name))
        else:
            rules.notations[f"{module}.{name}"] = notation


def add_parts(rules: RuleSet) -> None:
    """Give each input that has a notation one more input for each part, unless it has that already."""
    for clause in list(rules.clauses.values()):
        for name in clause.notations:
            if name.text not in rules.notations:
                hint = suggest(name.text, rules.notations)
                rules.faults.append(Fault(f"There is no notation {quoted(name.text)}.", name.place, clause.id, hint))
                continue
            notation = rules.notations[name.text]
            for part, _ in notation.parts:
                added = _part(clause, rules.clauses[f"{notation.module}.{part}"])
                rules.clauses.setdefault(added.id, added)


def _part(whole: Clause, part: Clause) -> Clause:
    head = part.symbol or part.name
    subscript = (whole.symbol or whole.name).partition("_")[2].replace("_", ",")
    blank = Clause(whole.module, f"{whole.name}.{part.name}", "input", whole.place, whole.origin)
    symbol = f"{head}_{subscript}" if subscript else head
    return replace(blank, title=part.title, symbol=symbol, unit=part.unit, group=whole.group, part_of=whole.name)


def _notation(entry: Tree, module: str) -> Notation:
    signs = {name: listed.texts for name, listed in entry["signs"].entries.items()}
    joints = {form: joint[1].strip() for form in entry["forms"].texts if (joint := _JOINED.fullmatch(form))}
    return Notation(
        module=module,
        place=entry.place,
        example=entry["example"].text,
        forms=tuple(_pattern(form, signs) for form in entry["forms"].texts if form not in joints),
        joined_by=next(iter(joints.values()), ""),
        spellings=entry["spelt"].texts,
        parts=tuple((name, way.text.lower()) for name, way in entry["parts"].entries.items()),
        refusals=tuple((re.compile(r["pattern"].text, re.IGNORECASE), r["say"].text) for r in entry["refuse"].members),
    )


def _pattern(form: str, signs: dict[str, tuple[str, ...]]) -> re.Pattern[str]:
    """A space in a form may be left out."""
    pattern = ""
    for literal, name, detail, _ in Formatter().parse(form):
        pattern += " ?".join(map(re.escape, literal.split(" ")))
        if name in signs:
            pattern += f"(?:{'|'.join(map(re.escape, signs[name]))})"
        elif name:
            pattern += f"(?P<{name}>{_QUANTITY if detail == 'unit' else _NUMBER})"
    return re.compile(pattern, re.IGNORECASE)
