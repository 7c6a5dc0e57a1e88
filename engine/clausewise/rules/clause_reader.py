"""One entry of a clause or annex file becomes a Clause, or changes the Clause that it overrides."""

from __future__ import annotations

import math
from copy import copy
from dataclasses import replace
from typing import Any

from clausewise.errors import Fault, Unreadable, quoted
from clausewise.reading.formula import Expr, Formula, parse
from clausewise.reading.quantities import Sense, fold, read_quantity
from clausewise.reading.tree import Tree
from clausewise.reading.units import read_unit
from clausewise.rules.formats import MUSTS
from clausewise.rules.model import (
    Application,
    Body,
    Branch,
    Cases,
    Clause,
    Comparison,
    Index,
    Offer,
    Provision,
    Rule,
    Search,
    Sum,
    Table,
)
from clausewise.rules.rewriting import bound_values

MAX_CASES = 50
MAX_OPTIONS = 500
BODY_KEYS = ("default", "formula", "cases", "table", "apply", "search", "sum", "counts_to", "refuse", "verify")
_KEYS_OF = {"input": BODY_KEYS[:1], "clause": BODY_KEYS[1:-1], "verification": ("verify", "apply")}
_TEXT_KEYS = ("title", "ref", "eq", "symbol", "note", "group", "example", "advice", "source", "changed", "means")


def read_formula(tree: Tree, name: str, faults: list[Fault], choices: tuple[str, ...] = ()) -> Formula:
    """A formula; where the value is a choice, an option may stand without quotes."""
    if tree.text in choices:
        return Formula(tree.text, Expr("option", word=tree.text), tree.place)
    try:
        expr = parse(tree.text)
    except Unreadable as error:
        if tree.text:
            faults.append(error.at(tree.place, name))
        expr = Expr("broken")
    return Formula(" ".join(tree.text.split()), expr, tree.place)


def read_clause(entry: Tree, before: Clause, annex: str, faults: list[Fault]) -> Clause:
    """`before` with all that the entry states. Requirements and warnings add to those it has."""
    return _Reader(entry, before, faults).read(annex)


def read_names(tree: Tree, owner: str, faults: list[Fault]) -> tuple[Formula, ...]:
    formulas = [read_formula(member, owner, faults) for member in tree.members]
    faults += [Fault("Expected a name.", f.place, owner) for f in formulas if f.expr.op not in ("name", "broken")]
    return tuple(formula for formula in formulas if formula.expr.op == "name")


class _Reader:
    def __init__(self, entry: Tree, before: Clause, faults: list[Fault]) -> None:
        self.entry, self.before, self.clause, self.faults = entry, before, copy(before), faults

    def read(self, annex: str) -> Clause:
        entry, before = self.entry, self.before
        if any(key in entry for key in (*BODY_KEYS, "when")):
            self.change(origin=annex, stated_by=annex, place=entry.place, source="", evidence="")
            if before.title:
                self.change(recommended=before.recommended or before)
        if any(key in entry for key in BODY_KEYS):
            # The old equation number and remark would mislabel a new formula.
            self.change(eq="", note="")
        self.change(**{key: entry[key].text for key in _TEXT_KEYS if key in entry})
        self.read_value_kind()
        self.read_body()
        if "evidence" in entry:
            self.change(evidence=entry["evidence"].text.lower())
        if "source" in entry or "evidence" in entry:
            self.change(stated_by=annex)
        if "national" in entry:
            self.change(national=entry["national"].flag)
        if "limit" in entry:
            self.change(is_limit=entry["limit"].flag)
        if "minor" in entry:
            self.change(is_minor=entry["minor"].flag)
        if "shortfall" in entry:
            self.change(shows_shortfall=entry["shortfall"].flag)
        if "notation" in entry:
            self.change(notations=tuple(map(self.name, entry["notation"].members)))
        if "homonym" in entry:
            self.change(is_homonym=entry["homonym"].flag)
        if "options" in entry:
            self.change(offer=self.offer(entry["options"]))
        if "goes_with" in entry:
            self.change(goes_with=self.name(entry["goes_with"]))
        if "provide" in entry:
            self.change(provision=self.provision(entry["provide"]))
        if "when" in entry:
            self.change(when=self.formula(entry["when"]))
        if "replaces" in entry:
            listed = entry["read_by"].texts
            self.change(
                replaces=self.formula(entry["replaces"]),
                exceptions=tuple(self.id_of(name.removeprefix("not ")) for name in listed if name.startswith("not ")),
                readers=tuple(self.id_of(name) for name in listed if not name.startswith("not ")),
            )
        self.change(
            requirements=before.requirements + tuple(map(self.requirement, entry["require"].members)),
            warnings=(
                *before.warnings,
                *map(self.warning, entry["warn"].members),
                *(replace(self.warning(member), is_unverified=True) for member in entry["not_verified"].members),
            ),
        )
        self.read_given()
        return self.clause

    def id_of(self, name: str) -> str:
        return name if "." in name else f"{self.clause.module}.{name}"

    def read_given(self) -> None:
        for member in self.entry["given"].members:
            if member.text.lower() not in MUSTS:
                rule = replace(self.requirement(member), only_if_given=True)
                self.change(requirements=(*self.clause.requirements, rule))
            elif self.clause.kind == "input":
                self.fault(member, "An input has no computed value to compare with.", "Give a condition.")
            else:
                self.change(if_given="" if member.text.lower() == "warn" else member.text.lower())

    def offer(self, tree: Tree) -> Offer | None:
        values = {name: listed.texts for name, listed in tree["with"].entries.items()}
        if math.prod(map(len, values.values())) * len(tree["spelt"].texts) > MAX_OPTIONS:
            self.fault(tree, f"There are more options than the limit of {MAX_OPTIONS}.")
            return None
        if ("gives" in tree) != ("needs" in tree):
            self.fault(tree, "'gives' and 'needs' stand together.")
        texts = list(tree["spelt"].texts)
        for name, listed in values.items():
            texts = [text.replace(f"{{{name}}}", value) for text in texts for value in listed]
        keys = ("pieces", "where", "fits", "gives", "needs")
        optional = (self.formula(tree[key]) if key in tree else None for key in keys)
        pieces, where, fits, gives, needs = optional
        demand = self.name(tree["demand"]) if "demand" in tree else None
        return Offer(
            tuple(dict.fromkeys(texts)), self.formula(tree["weight"]), pieces, where, fits, gives, needs, demand
        )

    def provision(self, tree: Tree) -> Provision:
        return Provision(tree.text or tree["where"].text, self.formula(tree["when"]) if "when" in tree else None)

    def change(self, **fields: Any) -> None:
        # The reader's own copy, changed in place: replace() for each key would double the time of loading.
        vars(self.clause).update(fields)

    def fault(self, tree: Tree, cause: str, hint: str = "") -> None:
        self.faults.append(Fault(cause, tree.place, self.clause.id, hint))

    def formula(self, tree: Tree, choices: tuple[str, ...] = ()) -> Formula:
        return read_formula(tree, self.clause.id, self.faults, choices)

    def read_value_kind(self) -> None:
        entry = self.entry
        if "choices" in entry:
            self.change(choices=entry["choices"].texts)
            if len(set(map(fold, self.clause.choices))) != len(self.clause.choices):
                self.fault(entry["choices"], "Two options differ only in case, spaces or dashes.")
        if "read_as" in entry:
            self.change(read_as=tuple((other, own.text) for other, own in entry["read_as"].entries.items()))
        if "says" in entry:
            self.change(says=tuple((option, said.text) for option, said in entry["says"].entries.items()))
            for option in entry["says"].entries.keys() - self.clause.choices:
                self.fault(entry["says"][option], f"{quoted(option)} is not an option.")
        if "sense" in entry:
            self.change(
                sense=Sense(entry["sense"]["positive"].texts or ("+",), entry["sense"]["negative"].texts or ("-",))
            )
        try:
            if "unit" in entry:
                self.change(unit=read_unit(entry["unit"].text))
        except Unreadable as error:
            self.fault(entry["unit"], error.cause, error.hint)
            self.change(broken=True)
            return
        try:
            if len(ends := entry["plausible"].texts) == 2:
                self.change(plausible=tuple(read_quantity(end, self.clause.unit).value for end in ends))
        except Unreadable as error:
            self.fault(entry["plausible"], error.cause, error.hint)

    def read_body(self) -> None:
        entry, kind = self.entry, self.clause.kind
        keys = [key for key in BODY_KEYS if key in entry]
        allowed = " or ".join(f"'{key}'" for key in _KEYS_OF[kind])
        for key, needs in (
            ("with", "apply"),
            ("between", "search"),
            ("search", "between"),
            ("outer", "search"),
            ("sum", "over"),
            ("over", "sum"),
            ("read_by", "replaces"),
            ("bare_ids", "with"),
        ):
            if key in entry and needs not in entry:
                self.fault(entry[key], f"'{key}' needs '{needs}' beside it.")
        if len(keys) > 1:
            self.fault(entry[keys[1]], f"Both '{keys[0]}' and '{keys[1]}' define the value.", "Keep one.")
        elif keys and keys[0] not in _KEYS_OF[kind]:
            self.fault(entry[keys[0]], f"This {kind} cannot have '{keys[0]}'.", f"Use {allowed}.")
        elif keys:
            self.change(body=self.body(keys[0], entry[keys[0]]))
        elif kind != "input" and self.clause.body is None:
            self.fault(entry, "Nothing defines the value.", f"Add {allowed}, or 'input: true' in an annex.")

    def body(self, key: str, tree: Tree) -> Body | None:
        match key:
            case "default" | "formula":
                return Cases((Branch(formula=self.formula(tree, self.clause.choices)),))
            case "refuse":
                return Cases((Branch(refusal=tree.text),))
            case "cases":
                return self.cases(tree)
            case "table":
                rows = tuple((row, cell.text) for row, cell in tree["rows"].entries.items())
                return Table(self.name(tree["of"]), rows, tree["outside"].text.lower() == "hold")
            case "apply":
                bound = self.entry["with"]
                bindings = tuple((name, self.formula(value)) for name, value in bound_values(bound).items())
                return Application(self.name(tree), bindings, bound.text, self.entry["bare_ids"].texts)
            case "search":
                ends = [self.formula(end) for end in self.entry["between"].members]
                condition = self.comparison(tree, ("<=", ">=", "=="))
                return Search(condition, ends[0], ends[1], self.entry["outer"].flag) if len(ends) == 2 else None
            case "sum":
                return Sum(self.formula(tree), self.name(self.entry["over"]))
            case "counts_to":
                return Index(self.formula(tree))
        return Comparison(self.comparison(tree, ("<=", ">=")))

    def cases(self, tree: Tree) -> Cases:
        members = tree.members
        if not 0 < len(members) <= MAX_CASES:
            self.fault(tree, f"Give at least one case, and no more than the limit of {MAX_CASES}.")
            return Cases(())
        for member in members:
            if ("formula" in member) == ("refuse" in member):
                self.fault(member, "A case has either 'formula' or 'refuse'.")
            if member is members[-1] and "when" in member:
                self.fault(
                    member,
                    "The cases leave a gap.",
                    "End with a case without 'when': a formula, or 'refuse'.",
                )
            if member is not members[-1] and "when" not in member:
                self.fault(member, "Only the last case may be without 'when'.")
        return Cases(
            tuple(
                Branch(
                    self.formula(member["when"]) if "when" in member else None,
                    self.formula(member["formula"], self.clause.choices) if "formula" in member else None,
                    member["refuse"].text,
                    member["eq"].text,
                    member["source"].text,
                    member["evidence"].text.lower(),
                )
                for member in members
            )
        )

    def name(self, tree: Tree) -> Formula:
        return self.restricted(tree, ("name",), "Expected the name of one clause or input.")

    def comparison(self, tree: Tree, signs: tuple[str, ...]) -> Formula:
        return self.restricted(tree, signs, f"Expected one comparison with {' or '.join(signs)}.")

    def restricted(self, tree: Tree, ops: tuple[str, ...], cause: str) -> Formula:
        formula = self.formula(tree)
        if formula.expr.op in (*ops, "broken"):
            return formula
        self.fault(tree, cause)
        return replace(formula, expr=Expr("broken"))

    def requirement(self, tree: Tree) -> Rule:
        only_with = self.name(tree["only_with"]) if "only_with" in tree else None
        return Rule(self.formula(tree if tree.text else tree["that"]), tree["else"].text, only_with=only_with)

    def warning(self, tree: Tree) -> Rule:
        return Rule(self.formula(tree["when"]) if "when" in tree else None, tree.text or tree["say"].text)
