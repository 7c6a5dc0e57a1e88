"""A case or a member as the form holds it, and its two spellings: the page's address and a file."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any
from urllib.parse import parse_qsl, urlencode

from clausewise.case import ABOUT, Case, input_texts, parse_case
from clausewise.errors import Fault, InputError, Phrase, Unreadable, quoted
from clausewise.page.levels import (
    INPUT,
    LOAD,
    PART,
    Level,
    inputs_among,
    kind_of,
    levels_from_fields,
    lineage,
    parent_of,
)
from clausewise.page.numbers import as_in_a_file
from clausewise.page.plain_yaml import InOneLine, as_yaml, plain
from clausewise.reading.references import is_reference, read_reference
from clausewise.reading.tree import Tree, read_tree
from clausewise.rules.case_format import CASE
from clausewise.rules.library import annex_id, is_path, opened_annexes, opened_by_path
from clausewise.values.inputs import NONE

FORM = "<form>"
"""The file name in faults of the form's own text."""
REST = "rest"
REST_KEYS = tuple(key for key in CASE.keys if key not in ("check", "annex", "inputs", "parts", "loads", *ABOUT))
PART_REST_KEYS = ("note", "tolerance", "expect")
TABLE, PROFILE = "table", "profile"
EXAMPLE, CARRIED, OPENED, ANNEX_PATH, AT = "example", "carried", "opened", "annex_path", "at"
OF_A_FIELD = "of a field"
"""The code of a fault whose name is that of a field."""
MAX_ADDRESS = 100_000


@dataclass(frozen=True)
class Draft:
    check: str
    annex: str
    inputs: Mapping[str, str]
    """An empty text is a field that was added and is not filled in yet."""
    about: Mapping[str, str] = field(default_factory=dict)
    rest: str = ""
    """As YAML, the keys of a case file that have no field of their own."""
    profile: str = ""
    examples: frozenset[str] = frozenset()
    """The inputs that still hold an example's value, each after the key of its level."""
    opened: tuple[str, ...] = ()
    """The digests of the annex files that are open."""
    annex_path: str = ""
    """How the opened case file named its annex, if by a path."""
    levels: Mapping[str, Level] = field(default_factory=dict)
    at: str = ""
    """The key of the level that the form shows."""
    carried: frozenset[str] = frozenset()
    """The inputs whose values came from another check, and have not been typed in this one."""

    @property
    def given(self) -> dict[str, str]:
        return _filled(self.inputs)

    @property
    def all_given(self) -> list[str]:
        """Each after the key of its level."""
        return [key + name for key in ("", *self.levels) for name in _filled(self.level(key).inputs)]

    @property
    def is_example(self) -> bool:
        """Whether it has values, and none of them is the user's."""
        return bool(self.all_given) and self.examples.issuperset(self.all_given)

    @property
    def own(self) -> set[str]:
        """The inputs that the user has typed or opened in this check, each after the key of its level."""
        return set(self.all_given) - self.examples - self.carried

    @property
    def marks(self) -> dict[str, str]:
        """The fields that the user does not type in."""
        sets = {EXAMPLE: self.examples, CARRIED: self.carried}
        listed = {key: " ".join(name for name in self.all_given if name in names) for key, names in sets.items()}
        return {**listed, OPENED: " ".join(self.opened), ANNEX_PATH: self.annex_path, AT: self.at}

    def level(self, key: str) -> Level:
        return self.levels[key] if key else Level("", self.inputs)

    def below(self, key: str, kind: str) -> dict[str, Level]:
        return {own: level for own, level in self.levels.items() if (parent_of(own), kind_of(own)) == (key, kind)}

    def is_leaf(self, key: str) -> bool:
        return not (self.below(key, PART) or self.below(key, LOAD))

    def check_at(self, key: str) -> str:
        return next(filter(None, (self.level(member).check for member in lineage(key))), self.check)

    def label(self, key: str) -> str:
        return ", ".join(filter(None, (self.level(member).name for member in lineage(key))))

    def fields(self, but: str | None = None) -> dict[str, str]:
        """Those of the inputs and of the levels, but for one level."""
        own = {INPUT + name: text for name, text in self.inputs.items() if but != ""}
        return own | {n: t for key, level in self.levels.items() if key != but for n, t in level.fields(key).items()}

    def address(self, **view: str) -> str:
        more = {**self.about, REST: self.rest, PROFILE: self.profile, **self.marks, **view}
        return "/?" + urlencode({"check": self.check, "annex": self.annex, **self.fields(), **_filled(more)})

    def saved(self) -> str:
        """An opened annex is named by its file, so that the case runs on the command line too."""
        annex = self.annex
        if file := next((file for file in opened_annexes() if annex_id(file) == annex), None):
            annex = self.annex_path if opened_by_path(self.annex_path) is file else f"./{file.path.name}"
        return replace(self, annex=annex).text()

    def text(self) -> str:
        self._refuse_bad_names()
        rest = plain(_rest_entries(self.rest, REST, REST_KEYS))
        if self.profile:
            rest[TABLE] = {PROFILE: self.profile, **(rest.get(TABLE) or {})}
        head = {**_filled(self.about), "check": self.check, "annex": self.annex}
        parts = {level.name: self._part(key, level) for key, level in self.below("", PART).items()}
        return as_yaml({**head, **self._values(""), **({"parts": parts} if parts else {}), **rest})

    def case(self) -> Case:
        """Read back from the text that would be saved, so the page shows what the command line will."""
        return parse_case(self.text().encode(), FORM)

    def _part(self, key: str, part: Level) -> dict[str, Any]:
        rest = plain(_rest_entries(part.rest, key + REST, PART_REST_KEYS))
        return {**_filled({"check": part.check}), **self._values(key), **rest}

    def _values(self, key: str) -> dict[str, Any]:
        loads = {load.name: _as_written(load.inputs) for load in self.below(key, LOAD).values()}
        return {"inputs": _as_written(self.level(key).inputs), **({"loads": loads} if loads else {})}

    def _refuse_bad_names(self) -> None:
        """Of two with one name, a file would hold the last alone."""
        faults, seen = [], set()
        for key, level in self.levels.items():
            if not level.name:
                faults.append(Fault(Phrase("Give it a name."), name=key + "name", code=OF_A_FIELD))
            elif (parent_of(key), level.name) in seen:
                cause = Phrase("Another is called {name} too.", name=quoted(level.name))
                faults.append(Fault(cause, name=key + "name", code=OF_A_FIELD))
            seen.add((parent_of(key), level.name))
        if faults:
            raise InputError(*faults)


def draft_from_fields(fields: Mapping[str, str]) -> Draft:
    texts = {key: text.replace("\r\n", "\n").strip() for key, text in as_in_a_file(fields).items()}
    levels = levels_from_fields(texts)
    return Draft(
        check=texts.get("check", ""),
        annex=texts.get("annex", ""),
        inputs=inputs_among(texts),
        about={key: texts.get(key, "") for key in ABOUT},
        rest=texts.get(REST, ""),
        profile=texts.get(PROFILE, ""),
        examples=frozenset(texts.get(EXAMPLE, "").split()),
        opened=tuple(dict.fromkeys(texts.get(OPENED, "").split())),
        annex_path=texts.get(ANNEX_PATH, ""),
        levels=levels,
        at=texts[AT] if texts.get(AT) in levels else "",
        carried=frozenset(texts.get(CARRIED, "").split()),
    )


def draft_from_address(address: str) -> Draft:
    return draft_from_fields(dict(parse_qsl(address.partition("?")[2], keep_blank_values=True)))


def draft_from_file(data: bytes, name: str) -> Draft:
    """A wrong value is kept, to be mended at its field. A file that the form could not hold whole is refused."""
    case = parse_case(data, name)
    tree = case.tree
    checks = [holder["check"].text for holder in (tree, *tree["parts"].entries.values()) if holder["check"].text]
    if faults := [fault for fault in case.faults if not (checks and fault.code == "missing key check")]:
        raise InputError(*faults)
    rest = plain({key: entry for key, entry in tree.entries.items() if key in REST_KEYS})
    profile = (rest.get(TABLE) or {}).pop(PROFILE, "")
    if not rest.get(TABLE):
        rest.pop(TABLE, None)
    path = tree["annex"].text if is_path(tree["annex"].text) else ""
    annex = annex_id((path and opened_by_path(path)) or case.own_annex())
    levels = _loads("", tree, case.inputs)
    for number, (title, part) in enumerate(tree["parts"].entries.items(), 1):
        key, own = f"{PART}.{number}.", {key: entry for key, entry in part.entries.items() if key in PART_REST_KEYS}
        if not (tree["check"].text or part["check"].text):
            raise InputError(Fault(Phrase("Neither the part nor the file names a check."), part.place, title))
        inputs = _texts(part["inputs"], case.inputs)
        levels |= {key: Level(title, inputs, part["check"].text, as_yaml(plain(own)).strip())}
        levels |= _loads(key, part, {**case.inputs, **inputs})
    draft = Draft(
        checks[0], annex, case.inputs, case.about, as_yaml(rest).strip(), profile, annex_path=path, levels=levels
    )
    if len(draft.address()) > MAX_ADDRESS:
        cause = Phrase("The case is too long for the page's address, which holds {n} characters.", n=MAX_ADDRESS)
        raise InputError(Fault(cause, tree.place))
    return draft


def _loads(key: str, holder: Tree, above: Mapping[str, str]) -> dict[str, Level]:
    loads = enumerate(holder["loads"].entries.items(), 1)
    return {f"{key}{LOAD}.{number}.": Level(name, _texts(load, above)) for number, (name, load) in loads}


def _texts(inputs: Tree, above: Mapping[str, str]) -> dict[str, str]:
    """An empty field inherits, which an empty value in a file does not."""
    return {name: text or (NONE if above.get(name) else "") for name, text in input_texts(inputs.entries).items()}


def _filled(texts: Mapping[str, str]) -> dict[str, str]:
    return {name: text for name, text in texts.items() if text}


def _as_written(inputs: Mapping[str, str]) -> dict[str, object]:
    """A reference that cannot be read stays a text, to be mended."""
    written: dict[str, object] = {**_filled(inputs)}
    for name in (name for name, text in inputs.items() if is_reference(text)):
        with suppress(Unreadable):
            written[name] = InOneLine(read_reference(inputs[name]).to_dict())
    return written


def _rest_entries(text: str, field_name: str, keys: tuple[str, ...]) -> dict[str, Tree]:
    if not text:
        return {}
    faults: list[Fault] = []
    tree = read_tree(text.encode(), REST, faults)
    if tree and (not tree.entries or tree.entries.keys() - keys):
        faults.append(Fault(Phrase("Only these keys can stand here: {names}.", names=", ".join(keys))))
    elif tree and TABLE in tree and PROFILE in tree[TABLE]:
        faults.append(Fault(Phrase("Choose the profile in the view “Force table”, under “Exported by”.")))
    elif tree:
        faults += [f for key, entry in tree.entries.items() for f in CASE.keys[key].faults(entry, key)]
    if faults or not tree:
        raise InputError(*(Fault(_with_name(fault), None, field_name, fault.hint, OF_A_FIELD) for fault in faults))
    return tree.entries


def _with_name(fault: Fault) -> str:
    return Phrase("{name}: {cause}", name=fault.name, cause=fault.cause) if fault.name else fault.cause
