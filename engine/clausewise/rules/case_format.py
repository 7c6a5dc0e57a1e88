"""What may stand in a case or member file. The loader and the JSON Schema both follow this."""

from clausewise.reading.references import InputShape
from clausewise.reading.shapes import Flag, FormatVersion, ListOf, MapOf, Record, Shape, Text

_EXPECTED = Record(
    "",
    {
        "value": Text("The expected value with its unit, or 'not applicable'."),
        "tolerance": Text("For this value alone."),
        "why": Text("Why it differs from the source."),
    },
    required=("value",),
    or_text=True,
)

RUN: dict[str, Shape] = {
    "title": Text("What the case is.", may_be_empty=True),
    "source": Text("Where its figures come from.", may_be_empty=True),
    "note": Text("Anything a reader should know.", may_be_empty=True),
    "check": Text("The check to run; 'clausewise list' shows them."),
    "inputs": MapOf("Each input by name, with its unit. A part may take one from another part.", InputShape("")),
    "tolerance": Text("How far results may lie from those expected; 0.1 % if not given."),
    "expect": MapOf("The expected status and results, by name.", _EXPECTED),
}

_LOADS = MapOf("For each load by name, the inputs that it sets.", RUN["inputs"])

_PART = Record("", {**{key: RUN[key] for key in ("note", "check", "inputs", "tolerance", "expect")}, "loads": _LOADS})

CASE = Record(
    "A clausewise case: one section, or a member with its parts, the forces and an annex.",
    {
        "format": FormatVersion(),
        "project": Text("For the report's head.", may_be_empty=True),
        "author": Text("For the report's head.", may_be_empty=True),
        "annex": Text("Name an annex by its id, an alias, or a path relative to this file."),
        **RUN,
        "loads": _LOADS,
        "parts": MapOf("The sections of a member, by name. The file's own inputs reach all that have them.", _PART),
        "table": Record(
            "How 'clausewise batch' reads the force table.",
            {
                "profile": Text("The program that exported the table."),
                "columns": MapOf(
                    "For each input, the header of its column; a minus before it reverses the sign.",
                    ListOf("A force may have several columns, each of which is designed."),
                ),
                "member": Text("The header of the column that names each row's member."),
                "member_once": Flag("Whether a row that names no member belongs to the one above."),
                "ignore": ListOf("Headers of columns that are only copied, whatever input they look like."),
            },
        ),
    },
    required=("check", "annex"),
)
