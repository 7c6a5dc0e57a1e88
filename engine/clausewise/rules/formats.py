"""What may stand in clause and annex files. The loader and the JSON Schemas both follow this."""

from clausewise.reading.shapes import Bindings, Flag, FormatVersion, FormulaText, ListOf, MapOf, Record, Shape, Text
from clausewise.rules.case_format import RUN
from clausewise.rules.figure_format import DIAGRAM, SHAPE

_FORMULA = FormulaText("")

EVIDENCE = {
    "document": "read in the annex itself",
    "benchmark": "shown in a published benchmark",
    "two sources": "two secondary sources agree",
    "one source": "one secondary source",
    "memory": "from memory, unconfirmed",
    "unknown": "the national value is unknown",
}

_EXAMPLES = ListOf("Worked examples, which 'clausewise lint' runs.", Record("", RUN, ("check", "expect")))

MUSTS = ("at least", "at most", "equal", "any", "warn")

_REQUIREMENT = Record(
    "",
    {
        "that": FormulaText("The condition."),
        "else": Text("The refusal."),
        "only_with": FormulaText("A name. The condition holds only in the checks that have another use for it."),
    },
    required=("that",),
    or_text=True,
)

_SOURCED: dict[str, Shape] = {
    "source": Text("Where the national value comes from."),
    "evidence": Text("How strong that source is.", tuple(EVIDENCE)),
}

_DESCRIPTION: dict[str, Shape] = {
    "title": Text("What the value is."),
    "ref": Text("The clause of the standard."),
    "eq": Text("The equation number."),
    "symbol": Text("How it is typeset, if its name does not say: 'cot θ_f'."),
    "note": Text("A remark that the trace shows."),
    "changed": Text("In a later edition: how the rule has changed, for a comparison of the two."),
    "means": Text("In a later edition: why its figure cannot be held against the earlier one of this name."),
}

_VALUE: dict[str, Shape] = {
    "unit": Text("The unit in which it is shown; none for a pure number.", may_be_empty=True),
    "choices": ListOf("The options, if the value is a word."),
    "sense": Record(
        "The words for its two signs.",
        {
            "positive": ListOf("Words for a positive value."),
            "negative": ListOf("Words for a negative value."),
        },
        required=("positive", "negative"),
    ),
    "plausible": ListOf("A given value whose size lies outside this range gets a warning.", length=2),
    "require": ListOf("The range of validity. A value outside it is refused.", _REQUIREMENT),
    "given": ListOf(
        f"What a given value must meet: conditions, and how it compares with the computed one ({', '.join(MUSTS)}).",
        _REQUIREMENT,
    ),
    "warn": ListOf(
        "Doubts about an input or a national value, which every output shows.",
        Record("", {"when": FormulaText("The condition."), "say": Text("The warning.")}, ("say",), or_text=True),
    ),
    "not_verified": ListOf(
        "Rules that the case gives too little to verify. The verdict names them.",
        Record(
            "", {"when": FormulaText("The condition."), "say": Text("The rule, and what it needs.")}, ("say",), True
        ),
    ),
}

_INPUT: dict[str, Shape] = {
    "group": Text("The heading under which forms list it."),
    "default": FormulaText("A value or a formula that holds when the input is not given."),
    "example": Text("The value that a new case starts with."),
    "read_as": MapOf("Options of another edition, each with the option that safely stands in for it."),
    "notation": ListOf("The notations in which it may be written, as module.name."),
    "options": Record(
        "What 'auto' may choose.",
        {
            "spelt": ListOf("Each option, or patterns in which {name} stands for each value under 'with'."),
            "with": MapOf("For each name in the patterns, its values.", ListOf("")),
            "weight": FormulaText("A formula for what is to be least. All inputs of a check give it in one unit."),
            "pieces": FormulaText("A formula. Within 5 % of the least weight, the fewest pieces win."),
            "where": FormulaText("The condition under which an option is offered."),
            "fits": FormulaText("A condition without which an option cannot pass, tried with the first of the others."),
            "demand": FormulaText("The name of a value that is greatest in the row which governs this input."),
            "gives": FormulaText("A formula for what an option gives, to be held against 'needs'."),
            "needs": FormulaText("A formula for the least that can pass, worked out with the first options."),
        },
        required=("spelt", "weight"),
    ),
    "homonym": Flag("Whether other checks mean something else by this name, so that parts cannot share it."),
    "goes_with": FormulaText("Another input. Where both are given, neither may be varied without the other."),
}

_REUSE: dict[str, Shape] = {
    "when": FormulaText("The condition under which it applies; otherwise it is 'not applicable'."),
    "replaces": FormulaText("The id of a clause whose every use reads this one instead."),
    "read_by": ListOf(
        "The ids of the only clauses that read this one instead; or, after 'not', those that do not.", _FORMULA
    ),
    "apply": FormulaText("The id of a clause to apply under other bindings."),
    "with": Bindings("The bindings, or the name of a clause whose bindings are shared.", or_name=True),
}

_COMPUTED: dict[str, Shape] = {
    "national": Flag("Whether it is a nationally determined parameter."),
    "provide": Record(
        "Marks a result that the user must place for the verdict to hold.",
        {
            "where": Text("Where it goes, as the verdict says it. {name} cites a value with its figure."),
            "when": FormulaText("The condition, if there is one."),
        },
        required=("where",),
        or_text=True,
    ),
    "minor": Flag("Whether the short trace only cites its value."),
    "says": MapOf("For each option, what the trace concludes."),
    "formula": FormulaText("A number or a formula."),
    "cases": ListOf(
        "Formulas with conditions. The first that holds is taken; the last has no condition.",
        Record(
            "",
            {
                "when": FormulaText("The condition."),
                "formula": FormulaText("The value in this case."),
                "refuse": Text("Why there is no value in this case."),
                "eq": Text("The equation number of this case."),
                **_SOURCED,
            },
        ),
    ),
    "table": Record(
        "Values by a choice, or interpolated linearly by a number.",
        {
            "of": FormulaText("The name that selects the row."),
            "rows": MapOf("For each option or quantity, a number in the clause's unit."),
            "outside": Text("Beyond the first and last row.", ("refuse", "hold")),
        },
        required=("of", "rows"),
    ),
    "bare_ids": ListOf("Clauses or modules whose steps in this application have no @ in their ids."),
    "search": FormulaText("A comparison that depends on this clause's own value."),
    "between": ListOf("The two ends of the search.", _FORMULA, 2),
    "outer": Flag("Whether other searches are solved anew for each trial of this one."),
    "sum": FormulaText("A formula that is added up, once for each value of an index."),
    "over": FormulaText("The index of the sum."),
    "counts_to": FormulaText("Makes the clause an index, which a sum takes from 1 to this number."),
    "refuse": Text("Why there is no value: a run that needs it is refused with these words."),
}

_VERIFIED: dict[str, Shape] = {
    "verify": FormulaText("A comparison, such as 'demand <= capacity'."),
    "advice": Text("What would help if it fails."),
    "shortfall": Flag("Whether a failure says how much is missing."),
    "limit": Flag("Whether it is a mere bound, whose ratio is no utilisation of the section."),
}

_CHAPTER = Record(
    "",
    {
        "title": Text("Its heading."),
        "ref": Text("The clauses of the standard that it follows."),
        "finds": ListOf("The values and verifications that it works out, with all that they need.", _FORMULA),
        "compact": Flag("Whether fractions stand along the line, and a repeated formula only as numbers."),
    },
    required=("title", "finds"),
)

_NOTATION = Record(
    "",
    {
        "example": Text("What a refusal offers."),
        "forms": ListOf("How it is written: {input} is a number, {input:unit} one with its unit, {sign} a sign."),
        "signs": MapOf("For each name, the signs that mean the same.", ListOf("", Text("", may_be_empty=True))),
        "spelt": ListOf("How it is written back. The first that reads the same is taken."),
        "parts": MapOf(
            "The values that it gives, and how those of several terms combine.", Text("", ("sum", "max", "min"))
        ),
        "refuse": ListOf(
            "Texts that have a refusal of their own.",
            Record("", {"pattern": Text("A regular expression."), "say": Text("The refusal.")}, ("pattern", "say")),
        ),
    },
    required=("example", "forms", "spelt", "parts"),
)

INCLUDE = Record(
    "",
    {
        "check": Text("The check to include, if the include has a name of its own."),
        "module": Text("The module to include, which is one with 'takes'."),
        "label": Text("The words that tell its values from those of another include: 'on the left'."),
        "names": MapOf("The names of the module's values here, where they are not NAME_INCLUDE."),
        "one_of": ListOf(
            "Makes the name stand for one of the other includes. The first case that holds is taken.",
            Record("", {"when": FormulaText("The condition."), "is": Text("The include.")}, ("is",)),
        ),
        "when": FormulaText("The condition under which it is included."),
        "otherwise": Text("What the verdict names as left out where the condition does not hold."),
        "with": Bindings("For each of its inputs or values, a formula of this module."),
        "shows": ListOf("Its unbound inputs and values that a user may give or ask for."),
        "without": ListOf("Its results and details that this module has no use for, or verifies itself."),
    },
)

ENTRIES = {
    "inputs": Record("", _DESCRIPTION | _VALUE | _INPUT, ("title",)),
    "clauses": Record("", _DESCRIPTION | _VALUE | _COMPUTED | _REUSE, ("title",)),
    "verifications": Record("", _DESCRIPTION | _VERIFIED | _REUSE, ("title",)),
}

MODULE = Record(
    "A clausewise clause file: one topic of a standard.",
    {
        "format": FormatVersion(),
        "module": Text("The first part of its clauses' ids."),
        "title": Text("The topic."),
        "takes": MapOf("Makes it a module for others to include: the names that they bind, each with its meaning."),
        "given": Text("What holds for each of its clauses that has no 'given' and is not national.", MUSTS),
        "uses": ListOf("Modules, or single ids, whose names its formulas may use without a prefix."),
        "follows": Text("A check whose annex values hold in this one too."),
        "extends": Text("A check whose names, verifications and annex values this one takes over."),
        "check": Record(
            "Makes the module a check that can be run.",
            {
                "ref": Text("The clauses of the standard that it covers."),
                "group": Text("The heading under which lists show it."),
                "covered_with": Text("Another check. An annex that covers it covers this one too."),
                "example": MapOf("The inputs of a new case, where those of the inputs' own examples will not do."),
                "results": ListOf("The few values that an engineer came for.", _FORMULA),
                "schedule": ListOf("The results that a schedule lists beside the inputs with options.", _FORMULA),
                "details": ListOf("Further values that every run computes.", _FORMULA),
                "assumptions": ListOf("What the check takes for granted."),
                "not_checked": ListOf("What it leaves to the engineer."),
                "chapters": ListOf("The parts of the calculation, in the order of working.", _CHAPTER),
                "sketch": ListOf("The shapes of the section's sketch.", SHAPE),
                "diagrams": ListOf("Diagrams that stand beside the sketch.", DIAGRAM),
            },
            required=("results",),
        ),
        "refs": MapOf("In a later edition: for each clause number of the earlier one, the new number."),
        "eqs": MapOf("In a later edition: for each equation number of the earlier one, the new number."),
        "drops": ListOf("In a later edition: the names that it does not take over."),
        "refuses": MapOf("What a case must not give, each with the refusal: names, or a table's profile."),
        "includes": MapOf("The checks and modules that it includes, by name.", INCLUDE),
        "notations": MapOf("Ways to write several of this module's inputs as one short text.", _NOTATION),
        "inputs": MapOf("What the user gives.", ENTRIES["inputs"]),
        "clauses": MapOf("What is computed.", ENTRIES["clauses"]),
        "verifications": MapOf("What must hold.", ENTRIES["verifications"]),
        "examples": _EXAMPLES,
    },
    required=("module", "title"),
)

_CHANGE: dict[str, Shape] = {
    **(_DESCRIPTION | _VALUE | _INPUT | _COMPUTED | _VERIFIED | _REUSE),
    **_SOURCED,
    "checks": ListOf("The checks in which the change holds; all if not given."),
}

CHANGES = ListOf("", Record("", _CHANGE))

_KEPT = Record(
    "",
    {"ids": ListOf("The clauses that stay as they are."), **_SOURCED, "checks": _CHANGE["checks"]},
    required=("ids",),
)

ANNEX = Record(
    "A clausewise annex: national values laid over the clauses.",
    {
        "format": FormatVersion(),
        "annex": Text("The id by which cases name it."),
        "aliases": ListOf("Other names for it."),
        "title": Text("Its name in words."),
        "document": Text("The national document."),
        "edition": Text("The edition of that document."),
        "note": Text("Anything a reader should know."),
        "extends": Text("The annex that it builds on: an id, or a path relative to this file."),
        "revises": Text("The annex of the earlier edition, whose modules its own clause files take over by name."),
        "warn": Text("What every output says under the verdict, under the annexes that extend it too."),
        "standard": Text("The standard whose clauses it brings."),
        "clauses": ListOf("Clause files or folders that it brings, relative to this file."),
        "covers": ListOf("The checks that it has values for; by default its parent's."),
        "verified": ListOf("The checks in which it reproduces published examples."),
        "keep": ListOf("Values that it takes over unchanged, with the source that says so.", _KEPT),
        "override": MapOf("Changes to existing clauses and includes, by id.", CHANGES),
        "add": MapOf(
            "New clauses, inputs and verifications, by id.",
            Record("", {**_CHANGE, "input": Flag("Whether the user gives it.")}, ("title",)),
        ),
        "results": MapOf("For each check, names to add to its main results.", ListOf("", _FORMULA)),
        "examples": _EXAMPLES,
    },
    required=("annex",),
)
