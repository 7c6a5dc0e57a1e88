"""A clause file becomes a Module and its Clauses."""

from __future__ import annotations

from clausewise.errors import Fault, quoted
from clausewise.reading.formula import Formula, is_name
from clausewise.reading.tree import Tree
from clausewise.rules.clause_reader import read_clause, read_formula, read_names
from clausewise.rules.figure_reader import read_diagrams, read_shape
from clausewise.rules.model import Chapter, Check, Clause, Include, Kind, Module
from clausewise.rules.rewriting import bound_values

_SECTIONS: dict[str, Kind] = {"inputs": "input", "clauses": "clause", "verifications": "verification"}


def name_fault(name: str, tree: Tree) -> Fault:
    hint = "Use letters, digits and single underscores, and no word that formulas reserve."
    return Fault(f"{quoted(name)} cannot be a name.", tree.place, hint=hint)


def read_module(tree: Tree, annex: str, faults: list[Fault]) -> tuple[Module, list[Clause]]:
    module = tree["module"].text
    if not is_name(module):
        faults.append(name_fault(module, tree["module"]))
    clauses: dict[str, Clause] = {}
    for section, kind in _SECTIONS.items():
        for name, entry in tree[section].entries.items():
            if not is_name(name):
                faults.append(name_fault(name, entry))
            elif name in clauses:
                faults.append(Fault(f"Defined twice, first in line {clauses[name].place.line}.", entry.place, name))
            else:
                clauses[name] = read_clause(entry, Clause(module, name, kind, entry.place, annex), annex, faults)
    described = Module(
        name=module,
        title=tree["title"].text,
        place=tree["module"].place,
        uses=tuple(used for used in tree["uses"].texts if "." not in used),
        borrows=tuple(used for used in tree["uses"].texts if "." in used),
        follows=tree["follows"].text,
        extends=tree["extends"].text,
        check=_read_check(tree["check"], module, faults) if "check" in tree else None,
        examples=tuple(tree["examples"].members),
        is_basic=not ("check" in tree or "uses" in tree) and any(clause.national for clause in clauses.values()),
        refusals=tuple((name, reason.text) for name, reason in tree["refuses"].entries.items()),
        includes=tuple(_read_include(name, entry, module, faults) for name, entry in tree["includes"].entries.items()),
    )
    return described, list(clauses.values())


def _read_include(name: str, tree: Tree, module: str, faults: list[Fault]) -> Include:
    if not is_name(name):
        faults.append(name_fault(name, tree))
    if "names" in tree:
        faults.append(Fault("'names' needs 'module' beside it.", tree["names"].place, name))
    return Include(
        name=name,
        check=tree["check"].text or name,
        place=tree.place,
        when=read_formula(tree["when"], module, faults) if "when" in tree else None,
        otherwise=tree["otherwise"].text,
        bindings=read_bindings(tree["with"], module, faults),
        label=tree["label"].text,
        shown=tree["shows"].texts,
        dropped=tree["without"].texts,
    )


def read_bindings(tree: Tree, module: str, faults: list[Fault]) -> tuple[tuple[str, Formula], ...]:
    return tuple((name, read_formula(value, module, faults)) for name, value in bound_values(tree).items())


def _read_check(tree: Tree, module: str, faults: list[Fault]) -> Check:
    shapes = (read_shape(entry, module, faults) for entry in tree["sketch"].members)
    return Check(
        ref=tree["ref"].text,
        results=read_names(tree["results"], module, faults),
        details=read_names(tree["details"], module, faults),
        assumptions=tree["assumptions"].texts,
        not_checked=tree["not_checked"].texts,
        sketch=tuple(shape for shape in shapes if shape),
        diagrams=read_diagrams(tree["diagrams"], module, faults),
        example=tuple((name, entry.text) for name, entry in tree["example"].entries.items()),
        schedule=read_names(tree["schedule"], module, faults),
        group=tree["group"].text,
        covered_with=tree["covered_with"].text,
        chapters=tuple(
            Chapter(
                entry["title"].text,
                entry["ref"].text,
                read_names(entry["finds"], module, faults),
                entry["compact"].flag,
            )
            for entry in tree["chapters"].members
        ),
    )
