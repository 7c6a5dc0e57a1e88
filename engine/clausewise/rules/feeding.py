"""An annex binds an input of an included check, as an override of the include.

add:
  tie.k:  {input: true, title: Factor for one tie}
  pair.k_upper: {input: true, title: Factor for the upper tie}
override:
  pair.upper: {with: {k: k_upper}}
"""

from __future__ import annotations

from dataclasses import replace

from clausewise.errors import Fault
from clausewise.reading.tree import Tree
from clausewise.rules import formats
from clausewise.rules.adding_modules import dotted_names_of
from clausewise.rules.dotted_names import shared_bindings
from clausewise.rules.model import Include, Statement
from clausewise.rules.module_reader import read_bindings
from clausewise.rules.ruleset import RuleSet


def bind_anew(rules: RuleSet, id_: str, overrides: Tree, annex: str) -> bool:
    """False if the id names no included check, and no selection among such."""
    host, _, name = id_.partition(".")
    selection = next((s for s in rules.selections if (s.host, s.name) == (host, name)), None)
    names = [include for _, include in selection.cases] if selection else [name]
    if host not in rules.modules or not any(include.name in names for include in rules.modules[host].includes):
        return False

    def changed(include: Include, entry: Tree) -> Include:
        written = shared_bindings(selection, entry["with"], include.name) if selection else entry["with"]
        spelt_out = dotted_names_of(host, rules).spelt_out(written, formats.INCLUDE.keys["with"])
        bindings = dict(read_bindings(spelt_out, id_, rules.faults))
        statement = Statement(annex, entry["source"].text, entry["evidence"].text.lower())
        return replace(
            include,
            bindings=tuple((dict(include.bindings) | bindings).items()),
            bound_by=(*include.bound_by, *((bound, statement) for bound in bindings)),
        )

    for entry in overrides.members:
        if not entry["with"].entries or entry.entries.keys() - {"with", "source", "evidence", "note"}:
            cause = "This is an included check, of which an annex can change only the bindings."
            rules.faults.append(Fault(cause, entry.place, id_, "Write 'with: {its input: your formula}'."))
        module = rules.modules[host]
        includes = (changed(include, entry) if include.name in names else include for include in module.includes)
        rules.modules[host] = replace(module, includes=tuple(includes))
    return True
