"""Writes out a module that another includes several times.

    module: side                        # one file ...
    takes: {share: Its share of the force}
    clauses:
      F: {title: Force, formula: share * F_tot, unit: kN}

    includes:                           # ... and another
      left:  {module: side, label: on the left,  with: {share: 0.4}}
      right: {module: side, label: on the right, with: {share: 0.6}}

The including module then has the clauses `F_left` and `F_right`, just as if its file held them, so no later stage
knows of the include. What an annex says of `side.F` is written out for both in the same way.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from clausewise.errors import Fault, Phrase, Place, quoted, suggest
from clausewise.reading.shapes import Shape
from clausewise.reading.tree import Tree
from clausewise.rules import formats
from clausewise.rules.model import IncludedModule, RuleFile
from clausewise.rules.rewriting import Rewriter, bound_values

SECTIONS = tuple(formats.ENTRIES)
_LABEL = "{label}"


@dataclass(frozen=True, eq=False)
class WrittenOut:
    tree: Tree
    included: tuple[IncludedModule, ...] = ()
    faults: tuple[Fault, ...] = ()


def written_out(tree: Tree, files: Iterable[RuleFile]) -> WrittenOut:
    """A clause file with its defaults filled in, and with the entries of the modules that it includes."""
    tree = _with_defaults(tree)
    wanted = {name: entry for name, entry in tree["includes"].entries.items() if "module" in entry}
    if not wanted:
        return WrittenOut(tree)
    known = {file.module: file for file in files}
    faults: list[Fault] = []
    modules: dict[IncludedModule, Tree] = {}
    for name, entry in wanted.items():
        faults += formats.INCLUDE.faults(entry, name)
        if not (file := known.get(entry["module"].text)):
            cause = "There is no such module with 'takes'."
            hint = (
                suggest(entry["module"].text, known, 0) or "List its file beside this one, under the annex's 'clauses'."
            )
            faults.append(Fault(cause, entry["module"].place, name, hint))
            continue
        faults += [*file.parsed[1], *formats.MODULE.faults(file.tree, ""), *_misfits(name, entry, file.tree)]
        modules[_included(name, entry, tree["module"].text, file.tree)] = _with_defaults(file.tree)
    sections = {section: dict(tree[section].entries) for section in SECTIONS}
    for included, module in modules.items():
        for section in SECTIONS:
            for name, entry in module[section].entries.items():
                if any(included.names[name] in entries for entries in sections.values()):
                    cause, hint = f"The name {included.names[name]} is taken.", "Give it another under 'names'."
                    faults.append(Fault(cause, wanted[included.name].place, included.name, hint))
                else:
                    shape = formats.ENTRIES[section]
                    sections[section][included.names[name]] = entry_for(included, modules, entry, shape, faults)
    sections["includes"] = {name: entry for name, entry in tree["includes"].entries.items() if name not in wanted}
    changed = {section: Tree(entries, tree[section].place) for section, entries in sections.items()}
    return WrittenOut(Tree(tree.entries | changed, tree.place), tuple(modules), tuple(dict.fromkeys(faults)))


def _with_defaults(tree: Tree) -> Tree:
    """The file's `given` holds for each clause that has none. A national parameter may always be given."""
    if "given" not in tree or not tree["clauses"].entries:
        return tree
    clauses = {
        name: Tree({"given": tree["given"], **entry.entries}, entry.place)
        if entry.entries and not entry["national"].flag
        else entry
        for name, entry in tree["clauses"].entries.items()
    }
    others = {key: entry for key, entry in tree.entries.items() if key != "given"}
    return Tree(others | {"clauses": Tree(clauses, tree["clauses"].place)}, tree.place)


def _misfits(name: str, include: Tree, module: Tree) -> Iterable[Fault]:
    taken = module["takes"].entries
    for missing in taken.keys() - include["with"].entries.keys():
        yield Fault(f"Nothing is bound to {quoted(missing)}.", include.place, name, "Add it to 'with'.")
    for bound in include["with"].entries.keys() - taken.keys():
        yield Fault(f"The module takes no {quoted(bound)}.", include["with"][bound].place, name, suggest(bound, taken))
    for key in include.entries.keys() - {"module", "label", "with", "names"}:
        yield Fault(f"'{key}' cannot stand beside 'module'.", include[key].place, name)
    for key in module.entries.keys() - {"format", "module", "title", "takes", "given", *SECTIONS}:
        yield Fault(f"'{key}' cannot stand beside 'takes'.", module[key].place, hint="Put it into the including file.")


def _included(name: str, include: Tree, host: str, module: Tree) -> IncludedModule:
    included = IncludedModule(
        name=name,
        module=module["module"].text,
        host=host,
        label=include["label"].text or f"({name})",
        bindings={bound: value.text for bound, value in bound_values(include["with"]).items()},
        spellings={own: spelt.text for own, spelt in include["names"].entries.items()},
    )
    return with_entries(included, {n: entry for section in SECTIONS for n, entry in module[section].entries.items()})


def with_entries(included: IncludedModule, entries: Mapping[str, Tree]) -> IncludedModule:
    """Once its module has these entries too."""
    return replace(
        included,
        names={name: included.name_in_host(name) for name in entries} | dict(included.names),
        in_notation=included.in_notation | {name for name, entry in entries.items() if "notation" in entry},
    )


def entry_for(
    included: IncludedModule, all_included: Iterable[IncludedModule], entry: Tree, shape: Shape, faults: list[Fault]
) -> Tree:
    """An entry of the included module, or a change to one, as it reads in the including module."""
    siblings = [other for other in all_included if (other.host, other.module) == (included.host, included.module)]
    # A rule that named one side outright would hold it for the other side too.
    one_sided = _one_sided_names(siblings)

    def meaning(word: str, place: Place) -> str:
        head, dot, rest = word.partition(".")
        if dot and head in (included.host, included.module):
            return rest if head == included.host else meaning(rest, place)
        if head in included.bindings:
            return included.bindings[head] + dot + rest
        if head in included.names and (not dot or head in included.in_notation):
            return included.names[head] + dot + rest
        if head in one_sided or word in one_sided:
            cause = f"{quoted(word)} belongs to one include alone, but {included.module} is written for all of them."
            own = one_sided.get(word) or (one_sided[head] + dot + rest).lstrip(".")
            faults.append(Fault(cause, place, included.module, f"Write {own}."))
        return word

    def wording(text: str) -> str:
        return Phrase(text, label=included.label) if _has_label(text) else text

    rewritten = Rewriter(meaning, wording).tree(entry, shape)
    named = {}
    if (title := entry["title"].text) and not _has_label(title):
        named["title"] = Tree(Phrase("{title} {label}", title=title, label=included.label), entry["title"].place)
    if symbol := entry["symbol"].text:
        named["symbol"] = Tree(subscripted(symbol, included.name), entry["symbol"].place)
    return Tree(rewritten.entries | named, entry.place) if named else rewritten


def _one_sided_names(siblings: list[IncludedModule]) -> dict[str, str]:
    """The names that belong to one of these includes, each with what the module calls it."""
    found = {spelt: own for use in siblings for own, spelt in use.names.items()}
    for name in siblings[0].bindings:
        if len(bound := {use.bindings.get(name, "") for use in siblings}) > 1:
            found |= dict.fromkeys(bound - {"true", "false"}, name)
    return found | {use.name: "" for use in siblings}


def _has_label(text: str) -> bool:
    return _LABEL in text and not {"{", "}"} & set(text.replace(_LABEL, ""))


def subscripted(symbol: str, *subscripts: str) -> str:
    return f"{symbol}{',' if '_' in symbol else '_'}{','.join(subscripts)}" if subscripts else symbol


def each_included(
    entries: Mapping[str, Tree], included: Iterable[IncludedModule], shape: Shape, faults: list[Fault]
) -> list[tuple[str, Tree]]:
    """Entries by id. One for an included module stands once for each include, and before those for a single one."""
    shared: list[tuple[str, Tree]] = []
    single: list[tuple[str, Tree]] = []
    included = list(included)
    for id_, entry in entries.items():
        module, _, name = id_.rpartition(".")
        uses = [use for use in included if module in (use.module, f"{use.host}.{use.name}") and name in use.names]
        for use in uses:
            is_shared = module == use.module
            # A change to one include alone may name the others.
            members = [entry_for(use, included, one, shape, faults if is_shared else []) for one in entry.members]
            value = members if isinstance(entry.value, list) or not members else members[0].value
            (shared if is_shared else single).append((f"{use.host}.{use.names[name]}", Tree(value, entry.place)))
        single += [] if uses else [(id_, entry)]
    return [*shared, *single]
