"""A shipped name that is younger than a user's file gives way to the same name in that file.

Say a user's annex adds `tie.n`, and a later release ships a `tie.n` too. Ours is then renamed to `tie.n_shipped`,
in every formula that was laid before the user's. So our clauses read ours, and theirs read theirs.
"""

from __future__ import annotations

import re

from clausewise.errors import Fault, Phrase, Place
from clausewise.reading.text import decode
from clausewise.rules.compat.renaming import Renaming
from clausewise.rules.library import first_release_names
from clausewise.rules.model import (
    Clause,
    RuleFile,
)
from clausewise.rules.ruleset import RuleSet
from clausewise.shipped import is_shipped

_SUFFIX = "_shipped"


def make_room_for_clause(rules: RuleSet, module: str, name: str, place: Place) -> None:
    """Rename each young shipped clause that the new one would hide, or be hidden by."""
    for ours in list(rules.clauses.values()):
        if ours.name != name or not _is_young(rules, ours):
            continue
        if ours.module in rules.visible_modules(module) or module in rules.visible_modules(ours.module):
            Renaming(rules, {ours.id: ours.id + _SUFFIX}).apply()
            rules.yielded[f"{module}.{name}"] = _warning(f"{module}.{name}", ours.id, place)


def make_room_in_uses(rules: RuleSet, file: RuleFile, siblings: tuple[RuleFile, ...]) -> None:
    """Rename each young shipped clause that would hide a name which the file takes from a later module that it uses."""
    unlaid = {other.module: _names_in(other) for other in siblings}
    words = set(re.findall(r"(?<![\w.])[A-Za-z]\w*", decode(file.data))) - _names_in(file)
    young: dict[str, str] = {}
    for module in (*file.tree["extends"].texts, *file.tree["uses"].texts):
        laid = {clause.name: clause for clause in rules.clauses.values() if clause.module == module}
        for name in sorted(words & unlaid.get(module, set(laid))):
            if name in laid and _is_young(rules, laid[name]):
                young.setdefault(name, laid[name].id)
                continue
            words.remove(name)
            if (ours := young.get(name)) and ours.partition(".")[0] in first_release_names():
                Renaming(rules, {ours: ours + _SUFFIX}).apply()
                rules.yielded[f"{module}.{name}"] = _warning(f"{module}.{name}", ours, file.tree["uses"].place)


def _names_in(file: RuleFile) -> set[str]:
    return {*file.tree["inputs"].entries, *file.tree["clauses"].entries}


def make_room_for_module(rules: RuleSet, name: str, place: Place) -> None:
    if name not in rules.modules or name in first_release_names():
        return
    if not any(is_shipped(file.path) and file.module == name for annex in rules.chain for file in annex.clause_files):
        return
    new = name + _SUFFIX
    ids = {id_: f"{new}.{clause.name}" for id_, clause in rules.clauses.items() if clause.module == name}
    Renaming(rules, {name: new, **ids}).apply()
    rules.yielded[name] = _warning(name, name, place)


def _is_young(rules: RuleSet, clause: Clause) -> bool:
    if clause.id in first_release_names():
        return False
    first = clause.recommended or clause
    return any(annex.id == first.origin and is_shipped(annex.file.path) for annex in rules.chain)


def _warning(theirs: str, ours: str, place: Place) -> Fault:
    cause = Phrase(
        "This release has a {ours} of its own, which goes by {renamed} under this annex. Yours works as before.",
        ours=ours,
        renamed=ours + _SUFFIX,
    )
    return Fault(cause, place, theirs, Phrase("Rename yours, or override the shipped one instead."))
