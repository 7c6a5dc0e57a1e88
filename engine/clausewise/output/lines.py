"""The lines of a calculation as text."""

from __future__ import annotations

from pathlib import PurePath

from clausewise.output.console import Printer
from clausewise.trace.lines import Line, Reason, Worked
from clausewise.trace.outline import Block
from clausewise.trace.terms import utilisation_text

_INDENT = 3
_SHORT_ENOUGH = 24


def result_text(line: Line) -> str:
    if line.result is None:
        return line.absence
    return f"{line.result} ({line.sense})" if line.sense else str(line.result)


class LinePrinter:
    """`root` is the annex whose steps carry no mark."""

    def __init__(self, out: Printer, root: str, is_full: bool) -> None:
        self.out, self.root, self.is_full = out, root, is_full

    def block(self, number: int, block: Block) -> None:
        self.out.raw("")
        self.out.beside([f"{number}  {block.title}" if number else block.title], block.ref, "bold cyan")
        packed = [line for line in block.lines if block.is_basic and line.is_constant and not self.is_full]
        self.out.packed([self.constant(line) for line in packed], _INDENT)
        for line in block.lines:
            if line not in packed:
                self.line(line, block)

    def constant(self, line: Line) -> str:
        marks = self.marks(line)
        if len(before := line.recommended) == 1 and len(str(before[0][0])) < _SHORT_ENOUGH and marks:
            marks[-1] = f"{marks[-1][:-1]}; {self.root}: {before[0][0]}]"
        return " ".join([f"{line.node.shown_name} = {result_text(line)}", *marks])

    def marks(self, line: Line) -> list[str]:
        eq, origin = line.derivation.eq, line.derivation.origin
        return [*([f"({eq})"] if eq else []), *([f"[{origin}]"] if origin != self.root else [])]

    def line(self, line: Line, block: Block) -> None:
        out, derivation = self.out, line.derivation
        margin = self.marks(line)
        if self.is_full:
            place = line.node.clause.place
            where = "" if derivation.is_typed else f"{PurePath(place.file).name}:{place.line}"
            head = f"{line.title}, {derivation.ref}" if derivation.ref else line.title
            out.beside(out.wrapped(head, _INDENT), f"{' '.join(margin)} {where}".strip(), "dim")
            margin = []
        elif not derivation.eq and derivation.ref != block.ref:
            margin.insert(0, derivation.ref)
        indent = _INDENT + 2 * self.is_full
        texts = self.texts(line, out.width - indent)
        remarks = self.remarks(line)
        if remarks and len(texts) == 1 and len(f"{texts[0]}, {remarks}  {' '.join(margin)}") + indent <= out.width:
            texts, remarks = [f"{texts[0]}, {remarks}"], ""
        rows = [row for text in texts for row in out.wrapped(text, indent)]
        rows += out.wrapped(remarks, indent + 2) if remarks else []
        out.beside(rows, " ".join(filter(None, margin)), "red" if _fails(line) else "")
        if self.is_full and line.recommended:
            before = "; ".join(f"{value}{f' if {when}' if when else ''}" for value, when in line.recommended)
            out.line(before, "magenta", indent + 2, lead="recommended: ")

    def texts(self, line: Line, room: int) -> list[str]:
        if line.kind == "verification" and line.sides:
            return [_verification(line)]
        if line.kind == "search" and line.sides:
            return [_search(line)]
        if line.node.label.choices and line.reasons and line.result:
            outcome = line.conclusion or f"{line.title[:1].lower()}{line.title[1:]}: {line.result}"
            return [f"{' and '.join(map(_reason, line.reasons))}, so {outcome}"]
        name = " = ".join(node.shown_name for node in line.named)
        *steps, last = _chain(line.worked, result_text(line)) if line.result else [result_text(line)]
        if len(single := " = ".join([name, *steps, last])) <= room or len(steps) < 2:
            return [single]
        return [f"{name} = {steps[0]}", f"{' ' * len(name)} = {steps[1]} = {last}"]

    def remarks(self, line: Line) -> str:
        is_decision = line.node.label.choices and line.result
        remarks = [f"as {' and '.join(map(_reason, line.reasons))}"] if line.reasons and not is_decision else []
        if self.is_full:
            remarks += [f"{limit} governs" for limit in line.limits]
            remarks += [f"empirical, in {' and '.join(line.implied_units)}"] if line.implied_units else []
        return "; ".join(remarks)


def _fails(line: Line) -> bool:
    return line.kind == "verification" and bool(line.sides) and line.utilisation > 1


def _chain(worked: Worked | None, result: str) -> list[str]:
    """The symbols, the numbers and the result, without what would only repeat the next."""
    if not worked:
        return [result]
    numbers = f"{worked.numbers} [x {worked.factor}]" if worked.factor else str(worked.numbers or "")
    return [*(text for text in (str(worked.symbols), numbers) if text not in ("", "0", result)), result]


def _reason(reason: Reason) -> str:
    if not reason.values:
        return str(reason.symbols)
    sides = zip(reason.symbols.args, reason.values.args, strict=True)
    return f" {reason.symbols.op} ".join(f"{side} = {value}" if side.has_names else str(side) for side, value in sides)


def _verification(line: Line) -> str:
    sides = f" {line.comparison.op} ".join(" = ".join(_chain(worked, str(value))) for worked, value in line.sides)
    is_counted = line.utilisation > 1 or not line.node.label.is_limit
    figure = f", utilisation {utilisation_text(line.utilisation)}" if is_counted else ""
    return f"{sides}: {'FAILS' if line.utilisation > 1 else 'ok'}{figure}"


def _search(line: Line) -> str:
    assert line.worked
    if line.limits:
        found = f"{line.node.shown_name} = {' = '.join(dict.fromkeys([str(line.limits[0]), result_text(line)]))}"
        found += f", the end of the search for {line.worked.symbols}"
    else:
        start, end = line.ends
        way = f"by iteration from {start} to {end} for {line.worked.symbols}"
        found = f"{line.node.shown_name} = {result_text(line)}, {way}"
    values = []
    for name, worked, value in line.at_solution():
        values.append(" = ".join([*([str(name)] if name else []), *_chain(worked, str(value))]))
    return f"{found}; there {', '.join(values)}" if values else found
