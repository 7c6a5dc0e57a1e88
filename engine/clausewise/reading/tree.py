"""YAML as a tree of plain text with line numbers.

No scalar is converted here, so `6.20`, `NO` and `010` reach their readers as they were typed.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from clausewise.errors import Fault, Phrase, Place, Unreadable, quoted
from clausewise.reading.text import decode, refuse_oversize

MAX_NESTING = 30
MAX_ALIASES = 200
MAX_ENTRIES = 30_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_ODD_SPACES = re.compile("[\t\u00a0\u2007\u2009\u202f\u3000]")
_INDENT = re.compile("^[ \t]+", re.MULTILINE)
_ENTRY = re.compile(r"( *)[\w.]+: +[^ #]")
_NUMBER_SIGN = re.compile(" +(#[0-9]+)")


@dataclass(frozen=True, eq=False)
class Tree:
    """A text, a list or a mapping. The place of a mapping's entry is that of its key."""

    value: str | list[Tree] | dict[str, Tree]
    place: Place

    @property
    def text(self) -> str:
        return self.value if isinstance(self.value, str) else ""

    @property
    def entries(self) -> dict[str, Tree]:
        return self.value if isinstance(self.value, dict) else {}

    @property
    def members(self) -> list[Tree]:
        """The members of a list; anything else that is not empty counts as a list of one."""
        if isinstance(self.value, list):
            return self.value
        return [self] if self.value else []

    @property
    def texts(self) -> tuple[str, ...]:
        return tuple(member.text for member in self.members)

    @property
    def flag(self) -> bool:
        return self.text.lower() in ("true", "yes")

    def __contains__(self, key: str) -> bool:
        return key in self.entries

    def __getitem__(self, key: str) -> Tree:
        """The entry, or an empty text at this tree's place."""
        return self.entries.get(key) or Tree("", self.place)


def read_tree(data: bytes, file: str, faults: list[Fault]) -> Tree | None:
    """Read one YAML document. Faults are appended; None means that nothing could be read."""
    try:
        refuse_oversize(data)
        text = _plain_spaces(decode(data))
        return _Builder(text, file, faults).document()
    except Unreadable as error:
        faults.append(error.at(Place(file)))
    except yaml.YAMLError as error:
        faults.append(_syntax_fault(error, file, text))
    return None


def _plain_spaces(text: str) -> str:
    """Tabs and the spaces of word processors look like spaces, so they count as such."""
    return _ODD_SPACES.sub(" ", _INDENT.sub(lambda indent: indent[0].expandtabs(8), text))


def _too_deep(line: int | None) -> Unreadable:
    return Unreadable(Phrase("Nested deeper than the limit of {n} levels.", n=MAX_NESTING), line=line)


def _syntax_fault(error: yaml.YAMLError, file: str, text: str) -> Fault:
    mark, context = getattr(error, "problem_mark", None), getattr(error, "context", "") or ""
    if "simple key" in context:
        mark = getattr(error, "context_mark", mark)
    problem = str(getattr(error, "problem", None) or getattr(error, "reason", ""))
    if "nesting" in problem:  # libyaml looks ahead, and may meet its own limit before we meet ours
        return _too_deep(mark.line + 1 if mark else None).at(Place(file))
    hint = Phrase(
        "Check the indentation and the space after each colon, and put quotes around a text "
        "that holds a colon or starts with a special sign."
    )
    if "escape" in problem or "hex" in problem:
        hint = Phrase("Between double quotes a backslash is special. Write a path without them, or with slashes.")
    elif mark and "simple key" not in context:
        hint = _uneven_indent(text.split("\n")[: mark.line + 1]) or hint
    cause = Phrase("This is not valid YAML: {problem}.", problem=problem)
    return Fault(cause, Place(file, mark.line + 1 if mark else None), hint=hint)


def _uneven_indent(lines: list[str]) -> Phrase | None:
    """A hint if the last two lines both give a value, and do not start in one column."""
    filled = [(number, line) for number, line in enumerate(lines, 1) if line.strip()[:1] not in ("", "#")]
    entries = [(number, len(entry[1])) for number, line in filled[-2:] if (entry := _ENTRY.match(line))]
    if len(entries) < 2 or entries[0][1] == entries[1][1]:
        return None
    (first, a), (second, b) = entries
    return Phrase(
        "Line {first} is indented by {a} and line {second} by {b}. Indent the entries of one block alike.",
        first=first,
        a=a,
        second=second,
        b=b,
    )


class _Builder:
    def __init__(self, text: str, file: str, faults: list[Fault]) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.file, self.faults, self.lines = file, faults, text.split("\n")
        self.anchors: dict[str, tuple[Tree, int]] = {}
        self.entries = self.aliases = 0

    def document(self) -> Tree:
        found = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                tree = self.build(next(self.events), 0)
                if found and tree.value:
                    raise Unreadable(
                        Phrase("A second YAML document starts here."),
                        Phrase("Keep one in each file."),
                        tree.place.line,
                    )
                found = tree if tree.value else found
        if found is None:
            raise Unreadable(Phrase("The file is empty."))
        return found

    def build(self, event: Any, depth: int) -> Tree:
        line = event.start_mark.line + 1
        before = self.entries
        self.count(1, line)
        if depth > MAX_NESTING:
            raise _too_deep(line)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), line)
        if event.tag is not None:
            raise Unreadable(Phrase("YAML tags such as {tag} are not read.", tag=quoted(event.tag)), line=line)
        value: str | list[Tree] | dict[str, Tree]
        if isinstance(event, yaml.ScalarEvent):
            value = event.value.strip()
            self.refuse_lost_number(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = list(self.children(depth))
        else:
            value = self.mapping(depth)
        tree = Tree(value, Place(self.file, line))
        if event.anchor:
            self.anchors[event.anchor] = (tree, self.entries - before)
        return tree

    def refuse_lost_number(self, scalar: Any) -> None:
        """YAML would cut `Beam #3` down to `Beam`."""
        end = scalar.end_mark
        line = self.lines[end.line] if end.line < len(self.lines) else ""
        if not scalar.style and (lost := _NUMBER_SIGN.match(line, end.column)):
            cause = Phrase("{text} would be dropped as a comment.", text=quoted(lost[1]))
            hint = Phrase("Put quotes around the whole text, or a space after the #.")
            self.faults.append(Fault(cause, Place(self.file, end.line + 1), hint=hint))

    def children(self, depth: int) -> Iterator[Tree]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.build(event, depth + 1)

    def mapping(self, depth: int) -> dict[str, Tree]:
        entries: dict[str, Tree] = {}
        children = self.children(depth)
        for key in children:
            value = next(children)
            if not isinstance(key.value, str):
                self.faults.append(Fault(Phrase("A key must be plain text."), key.place))
            elif key.text in entries:
                cause = Phrase("Given twice, first in line {line}.", line=entries[key.text].place.line)
                self.faults.append(Fault(cause, key.place, key.text, Phrase("Remove one of the two.")))
            else:
                entries[key.text] = Tree(value.value, key.place)
        return entries

    def alias(self, anchor: str, line: int) -> Tree:
        self.aliases += 1
        if self.aliases > MAX_ALIASES:
            raise Unreadable(Phrase("More YAML aliases than the limit of {n}.", n=MAX_ALIASES), line=line)
        if anchor not in self.anchors:
            raise Unreadable(Phrase("The alias {name} has no anchor before it.", name=quoted(anchor)), line=line)
        tree, size = self.anchors[anchor]
        self.count(size, line)
        return tree

    def count(self, entries: int, line: int) -> None:
        self.entries += entries
        if self.entries > MAX_ENTRIES:
            cause = Phrase("More entries than the limit of {n}, aliases counted in full.", n=MAX_ENTRIES)
            raise Unreadable(cause, line=line)
