"""Reads a saved record, and finds the rules that it was made with."""

from __future__ import annotations

import json
import os
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from typing import Any

from clausewise.errors import Fault, InputError, Place, Unreadable
from clausewise.plan.builder import sound_rules, validated
from clausewise.reading.text import decode, read_bytes
from clausewise.rules.library import annex_chain, clause_files, find_annex, rule_file, with_earlier_edition
from clausewise.rules.model import RuleFile
from clausewise.rules.overlay import overlay
from clausewise.rules.ruleset import RuleSet
from clausewise.shipped import is_shipped
from clausewise.trace.calculation import RECORD_FORMAT

MAX_RECORD_BYTES = 128 * 1024 * 1024

Record = dict[str, Any]

_FIELDS = {"check": str, "annex": str, "status": str, "fingerprint": str, "inputs": dict, "values": dict}
_LISTS = {"trace": dict, "verifications": dict, "warnings": str}


def read_record(path: Path) -> Record:
    try:
        record = json.loads(decode(read_bytes(path, MAX_RECORD_BYTES)), object_pairs_hook=_unique_keys, parse_int=float)
    except Unreadable as error:
        raise InputError(error.at(Place(str(path)))) from None
    except (ValueError, RecursionError) as error:
        place = Place(str(path), getattr(error, "lineno", None))
        raise InputError(
            Fault("This is not JSON.", place, hint="Save a record with 'clausewise run CASE --json'.")
        ) from None
    if not isinstance(record, dict) or "format" not in record:
        raise _not_a_record(path, "format")
    if record["format"] != RECORD_FORMAT:
        raise InputError(
            Fault("The record's format is not known to this version.", Place(str(path)), hint="Update clausewise.")
        )
    parts = record.get("parts", [record])
    if not isinstance(parts, list) or not parts or not all(isinstance(part, dict) for part in parts):
        raise _not_a_record(path, "parts")
    for part in parts:
        _require_whole(part, path)
    return record


def _require_whole(record: Record, path: Path) -> None:
    for key, kind in _FIELDS.items():
        if not isinstance(record.get(key), kind):
            raise _not_a_record(path, key)
    for key, kind in {**_LISTS, "unused": str}.items():
        if not isinstance(record.get(key), list) or not all(isinstance(member, kind) for member in record[key]):
            raise _not_a_record(path, key)
    if not all(isinstance(step.get("id"), str) for step in record["trace"]):
        raise _not_a_record(path, "trace")
    taken = record.get("taken", {})
    if not isinstance(taken, dict) or not all(map(_names_a_source, taken.values())):
        raise _not_a_record(path, "taken")


def _names_a_source(entry: object) -> bool:
    return isinstance(entry, dict) and {"from", "take"} <= entry.keys() and {*map(type, entry.values())} == {str}


def _unique_keys(pairs: list[tuple[str, Any]]) -> Record:
    if len(record := dict(pairs)) < len(pairs):
        raise Unreadable("A key stands twice in one object of the record.")
    return record


def _not_a_record(path: Path, key: str) -> InputError:
    hint = "Save one with 'clausewise run CASE --json'."
    return InputError(Fault(f"This is not a whole record: '{key}' is missing or damaged.", Place(str(path)), hint=hint))


def rules_of(record: Record, path: Path) -> tuple[RuleSet, str]:
    """The rule set, and a remark on where it was found."""
    try:
        return _rules_of(record, path.parent)
    except (KeyError, TypeError, AttributeError, UnicodeError):
        raise _not_a_record(path, "own_annexes") from None


def _rules_of(record: Record, folder: Path) -> tuple[RuleSet, str]:
    """The annex as it stands now. Only if its file is nowhere to be found is the record's copy used."""
    own = record.get("own_annexes")
    if not own:
        return sound_rules(record["annex"]), ""
    recorded = own[-1]["file"]
    for path in (recorded, folder / PureWindowsPath(recorded).name):
        if os.path.isfile(path):  # noqa: PTH113 (never raises, whatever the text)
            return sound_rules(Path(path)), f"The annex was read from {path}."
    with suppress(InputError):
        # An annex that has been shipped since under the same id is another one.
        if not is_shipped((named := find_annex(record["annex"])).path):
            return sound_rules(named), ""
    copies = [(_copy(annex), tuple(map(_copy, annex["clauses"]))) for annex in own]
    copies = [(annex, with_earlier_edition(annex, files)) for annex, files in copies]
    base = own[0]["extends"]
    layers = [(file, clause_files(file)) for file in (annex_chain(base) if base else ())]
    remark = f"{recorded} was not found, so the record's own copy was used. Check it, or name yours with --annex."
    return validated(overlay((*layers, *copies))), remark


def _copy(entry: Record) -> RuleFile:
    return rule_file(Path(entry["file"]), entry["text"].encode("utf-8"))
