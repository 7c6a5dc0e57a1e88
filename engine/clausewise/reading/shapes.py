"""The shape that a YAML file must have. One definition both checks a file and gives its JSON Schema."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from clausewise.errors import Fault, Phrase, quoted, suggest
from clausewise.reading.tree import Tree

Schema = dict[str, Any]


@dataclass(frozen=True)
class Shape:
    about: str

    def faults(self, tree: Tree, name: str) -> Iterator[Fault]:
        raise NotImplementedError

    def rules(self) -> Schema:
        raise NotImplementedError

    def schema(self) -> Schema:
        return {"description": self.about, **self.rules()} if self.about else self.rules()


@dataclass(frozen=True)
class Text(Shape):
    options: tuple[str, ...] = ()
    may_be_empty: bool = False

    def faults(self, tree: Tree, name: str) -> Iterator[Fault]:
        if not isinstance(tree.value, str):
            hint = Phrase("Put quotes around a text that holds a colon or brackets.")
            yield Fault(Phrase("Expected a single value."), tree.place, name, hint)
        elif not tree.text and not self.may_be_empty:
            yield Fault(Phrase("The value is missing."), tree.place, name, Phrase("Give one, or remove the line."))
        elif self.options and tree.text.lower() not in self.options:
            cause = Phrase("{text} is not one of the options.", text=quoted(tree.text))
            yield Fault(cause, tree.place, name, suggest(tree.text, self.options))

    def rules(self) -> Schema:
        if self.options:
            return {"enum": list(self.options)}
        # An editor's YAML reader types scalars, which ours does not.
        return {"type": ["string", "number", "boolean", *(["null"] if self.may_be_empty else [])]}


@dataclass(frozen=True)
class Flag(Text):
    options: tuple[str, ...] = ("true", "false", "yes", "no")

    def rules(self) -> Schema:
        return {"enum": [True, False, "yes", "no"]}


@dataclass(frozen=True)
class ListOf(Shape):
    """A list. Unless its length is fixed, a single member may stand without brackets."""

    member: Shape = Text("")
    length: int | None = None

    def faults(self, tree: Tree, name: str) -> Iterator[Fault]:
        if self.length and len(tree.members) != self.length:
            yield Fault(f"Expected a list of {self.length} values in square brackets.", tree.place, name)
        for member in tree.members:
            yield from self.member.faults(member, name)

    def rules(self) -> Schema:
        listed = {"type": "array", "items": self.member.schema()}
        if self.length:
            return {**listed, "minItems": self.length, "maxItems": self.length}
        return {"anyOf": [listed, self.member.schema()]}


@dataclass(frozen=True)
class MapOf(Shape):
    """Keys of the author's choosing."""

    member: Shape = Text("")

    def faults(self, tree: Tree, name: str) -> Iterator[Fault]:
        if tree.value and not tree.entries:
            yield _not_a_mapping(tree, name)
        for key, entry in tree.entries.items():
            yield from self.member.faults(entry, key)

    def rules(self) -> Schema:
        return {"type": ["object", "null"], "additionalProperties": self.member.schema()}


@dataclass(frozen=True)
class Record(Shape):
    """Fixed keys. With `or_text`, a single value may stand for the whole record."""

    keys: dict[str, Shape] = field(default_factory=dict)
    required: tuple[str, ...] = ()
    or_text: bool = False

    def faults(self, tree: Tree, name: str) -> Iterator[Fault]:
        if self.or_text and tree.text:
            return
        if not tree.entries:
            fault = _not_a_mapping(tree, name)
            hint = Phrase("Write it as 'formula: {text}', indented in the next line.", text=quoted(tree.text)[1:-1])
            yield replace(fault, hint=hint) if tree.text and ":" not in tree.text and "formula" in self.keys else fault
            return
        for key, entry in tree.entries.items():
            if key in self.keys:
                yield from self.keys[key].faults(entry, f"{name}: {key}" if name else key)
            else:
                cause = Phrase("Unknown key {key}.", key=quoted(key))
                yield Fault(cause, entry.place, name, suggest(key, self.keys, 20))
        for key in self.required:
            if key not in tree:
                cause = Phrase("The key '{key}' is missing.", key=key)
                yield Fault(cause, tree.place, name, self.keys[key].about, f"missing key {key}")

    def rules(self) -> Schema:
        record = {
            "type": "object",
            "properties": {key: shape.schema() for key, shape in self.keys.items()},
            "required": list(self.required),
            "additionalProperties": False,
        }
        return {"anyOf": [record, Text("").schema()]} if self.or_text else record


@dataclass(frozen=True)
class FormulaText(Text):
    """A formula, or a single name."""


@dataclass(frozen=True)
class Bindings(MapOf):
    """For each name a formula. With `or_name`, the name of a clause may stand for all of them."""

    member: Shape = FormulaText("", may_be_empty=True)
    or_name: bool = False

    def faults(self, tree: Tree, name: str) -> Iterator[Fault]:
        return iter(()) if self.or_name and tree.text else super().faults(tree, name)

    def rules(self) -> Schema:
        return {"anyOf": [super().rules(), {"type": "string"}]} if self.or_name else super().rules()


@dataclass(frozen=True)
class FormatVersion(Text):
    about: str = "Version of the file format."
    newest: int = 1

    def faults(self, tree: Tree, name: str) -> Iterator[Fault]:
        if tree.text not in map(str, range(1, self.newest + 1)):
            cause = Phrase("Format {text} is not known to this version.", text=quoted(tree.text))
            yield Fault(cause, tree.place, name, Phrase("Update clausewise."))

    def rules(self) -> Schema:
        return {"enum": list(range(1, self.newest + 1))}


def _not_a_mapping(tree: Tree, name: str) -> Fault:
    hint = Phrase("Write each as 'name: value' on a line of its own, with a space after the colon.")
    return Fault(Phrase("Expected names with values."), tree.place, name, hint)
