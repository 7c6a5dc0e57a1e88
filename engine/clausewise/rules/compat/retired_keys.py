"""Translates the keys that earlier releases had into those of today, before anything is read from a file."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from clausewise.reading.shapes import Flag, ListOf, MapOf, Record, Shape, Text
from clausewise.reading.tree import Tree
from clausewise.rules.formats import ANNEX, MODULE, MUSTS

Entries = dict[str, Tree]


def _appended(entries: Entries, key: str, texts: list[str], old: Tree) -> Entries:
    members = [*(entries[key].members if key in entries else ()), *(Tree(text, old.place) for text in texts)]
    return entries | {key: Tree(members, old.place)}


def _refusing_profiles(entries: Entries, check: Tree) -> Entries:
    """The reason stood under `check`, and now stands under the module's `refuses`."""
    refusals = entries["refuses"].entries if "refuses" in entries else {}
    rest = {key: entry for key, entry in check.entries.items() if key != "not_by_station"}
    refusals = refusals | {"profile": check["not_by_station"]}
    return entries | {"check": Tree(rest, check.place), "refuses": Tree(refusals, check.place)}


@dataclass(frozen=True)
class _Retired:
    beside: str
    """A key of today that tells the kind of entry in which it stood."""
    shape: Shape
    translate: Callable[[Entries, Tree], Entries] = lambda entries, _: entries
    """From the entry's other keys and the retired key's value. By default the key is dropped."""


_RETIRED = {
    # Both only placed things in a report, which now finds their places itself.
    "basic": _Retired("uses", Flag("")),
    "narrow": _Retired("marks", Flag("")),
    "caveat": _Retired("covers", Text(""), lambda entries, old: entries | {"warn": old}),
    "if_given": _Retired("national", Text("", MUSTS), lambda e, old: _appended(e, "given", [old.text], old)),
    "only": _Retired("replaces", ListOf(""), lambda e, old: _appended(e, "read_by", list(old.texts), old)),
    "except": _Retired(
        "replaces", ListOf(""), lambda e, old: _appended(e, "read_by", [f"not {id_}" for id_ in old.texts], old)
    ),
    "joined_by": _Retired(
        "forms", Text(""), lambda e, old: _appended(e, "forms", [f"{{term}} {old.text} {{term}}"], old)
    ),
    "not_by_station": _Retired("chapters", Text("")),
}


def in_todays_keys(file: Tree) -> Tree:
    if "module" not in file:
        return _translated(file, ANNEX)
    if "not_by_station" in file["check"]:
        file = Tree(_refusing_profiles(file.entries, file["check"]), file.place)
    return _translated(file, MODULE)


def _translated(tree: Tree, shape: Shape) -> Tree:
    if isinstance(shape, ListOf):
        if not isinstance(tree.value, list):
            return _translated(tree, shape.member)
        return Tree([_translated(member, shape.member) for member in tree.value], tree.place)
    if isinstance(shape, MapOf) and tree.entries:
        return Tree({key: _translated(entry, shape.member) for key, entry in tree.entries.items()}, tree.place)
    if not isinstance(shape, Record) or not tree.entries:
        return tree
    entries = {key: _translated(v, shape.keys[key]) if key in shape.keys else v for key, v in tree.entries.items()}
    for key, retired in _RETIRED.items():
        if key in entries and retired.beside in shape.keys:
            old = entries.pop(key)
            entries = retired.translate(entries, old)
    return Tree(entries, tree.place)


def with_retired_keys(shape: Shape) -> Shape:
    """All that a file may hold, for an editor's schema."""
    if isinstance(shape, ListOf | MapOf):
        return replace(shape, member=with_retired_keys(shape.member))
    if not isinstance(shape, Record):
        return shape
    about = "A spelling of an earlier release, which is still read."
    retired = {key: replace(old.shape, about=about) for key, old in _RETIRED.items() if old.beside in shape.keys}
    return replace(shape, keys={key: with_retired_keys(member) for key, member in shape.keys.items()} | retired)
