"""An input that names a value of another part: `{from: Span, take: width}`.

Like any other input it is held as a text, so that a file, `--set` and the page's form all spell it alike.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import yaml

from clausewise.errors import Fault, Phrase, Unreadable, quoted
from clausewise.reading.shapes import Record, Schema, Shape, Text
from clausewise.reading.tree import Tree, read_tree

_KEYS: dict[str, Shape] = {
    "from": Text(Phrase("Name the part that has the value.")),
    "take": Text(Phrase("Name the value that is taken from that part.")),
    "load": Text(Phrase("Name the load of that part under which the value is taken.")),
}
_TYPED = Text("", may_be_empty=True)


@dataclass(frozen=True)
class Reference:
    part: str
    name: str
    load: str | None = None

    def to_dict(self) -> dict[str, str]:
        return {"from": self.part, "take": self.name, **({"load": self.load} if self.load else {})}


@dataclass(frozen=True)
class InputShape(Record):
    """A typed value, or a reference."""

    keys: dict[str, Shape] = field(default_factory=lambda: _KEYS)
    required: tuple[str, ...] = ("from", "take")

    def faults(self, tree: Tree, name: str) -> Iterator[Fault]:
        return super().faults(tree, name) if tree.entries.keys() & _KEYS.keys() else _TYPED.faults(tree, name)

    def rules(self) -> Schema:
        return {"anyOf": [_TYPED.schema(), super().rules()]}


def input_text(tree: Tree) -> str:
    if not tree.entries.keys() & _KEYS.keys():
        return tree.text
    keys = {key: entry.text for key, entry in tree.entries.items()}
    return yaml.safe_dump(keys, default_flow_style=True, allow_unicode=True, sort_keys=False, width=1 << 30).strip()


def is_reference(text: str) -> bool:
    return text.startswith("{")


def read_reference(text: str) -> Reference:
    faults: list[Fault] = []
    tree = read_tree(text.encode(), "", faults)
    if faults or not tree or not tree.entries or any(InputShape("").faults(tree, "")):
        raise Unreadable(
            Phrase("{text} does not name a value of another part.", text=quoted(text)),
            Phrase("Write it like {example}.", example="{from: Part 1, take: name}"),
        )
    return Reference(tree["from"].text, tree["take"].text, tree["load"].text or None)
