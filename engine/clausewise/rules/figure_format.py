"""What may stand in the sketch and the diagrams of a clause file."""

from clausewise.reading.shapes import Bindings, Flag, FormulaText, ListOf, Record, Text

_FORMULA = FormulaText("")
_POINT = ListOf("x to the right and y downwards, as formulas.", _FORMULA, 2)
_STYLES = ("solid", "void", "steel", "zone", "outline", "dashed")

SHAPE = Record(
    "",
    {
        "when": FormulaText("The condition under which it is drawn."),
        "style": Text("How it is drawn.", _STYLES),
        "polygon": ListOf("The corners of a closed shape.", _POINT),
        "line": ListOf("The points of an open line.", _POINT),
        "circle": _POINT,
        "arc": _POINT,
        "radius": FormulaText("Of a circle or an arc."),
        "angles": ListOf("Where an arc starts and ends, clockwise from the x axis.", _FORMULA, 2),
        "dimension": ListOf("The two points between which a length is measured.", _POINT, 2),
        "side": Text("Where the dimension line stands.", ("left", "right", "above", "below")),
        "label": FormulaText("The name of the value that the shape shows."),
        "count": FormulaText("Draws so many dots, evenly along the line or round the circle, in its place."),
        "diameter": FormulaText("Of each dot."),
        "repeat": Record(
            "Draws it several times, while a value grows in even steps from its own.",
            {
                "of": FormulaText("The value's name."),
                "step": FormulaText("What it grows by."),
                "times": FormulaText("How often."),
            },
            required=("of", "step", "times"),
        ),
        "each": FormulaText("An input in a notation. Each of its terms has a count and a diameter of its own."),
    },
)

_AXIS = Record(
    "",
    {
        "symbol": Text("What it measures: 'σ_c'."),
        "unit": Text("The unit of its numbers; none for a pure number.", may_be_empty=True),
        "reversed": Flag("Whether it grows to the left, or downwards."),
    },
    required=("symbol",),
)

_PAIR = ListOf("A formula for each of the two axes.", _FORMULA, 2)

_MARK = Record(
    "",
    {
        "when": FormulaText("The condition under which it is drawn."),
        "style": Text("How it is drawn.", ("outline", "dashed", "zone", "steel", "solid", "void")),
        "point": _PAIR,
        "line": ListOf("The points of a line.", _PAIR),
        "curve": _PAIR,
        "sweep": FormulaText("The value that runs along the curve."),
        "between": ListOf("The two ends of the sweep.", _FORMULA, 2),
        "with": Bindings("Values that are set, or held, during the sweep."),
        "label": FormulaText("The name of the value that it shows."),
        "title": Text("Its words in the legend."),
    },
)

DIAGRAM = Record(
    "",
    {
        "title": Text("Its heading."),
        "when": FormulaText("The condition under which it is drawn."),
        "x": _AXIS,
        "y": _AXIS,
        "marks": ListOf("Its curves, lines and points.", _MARK),
    },
    required=("title", "x", "y", "marks"),
)
