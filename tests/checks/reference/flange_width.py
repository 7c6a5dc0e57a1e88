"""The effective width of a flange, 5.3.2.1."""

from checks.reference.common import labels, refuse_if

# The shares of l_1 and l_2 in the distance between the points of zero moment
SHARES = {
    "simple": (1, 0),
    "end_span": (0.85, 0),
    "interior_span": (0.7, 0),
    "support": (0.15, 0.15),
    "cantilever": (0.15, 1),
}


def design(case, annex):
    position, l_1 = case["position"], case["l_1"]
    l_2 = case.get("l_2", l_1)
    if position == "cantilever":
        refuse_if(l_2 >= l_1 / 2, "cantilever")
    elif position != "simple":
        refuse_if(not 2 / 3 <= l_1 / l_2 <= 1.5, "ratio of spans")
    l_0 = SHARES[position][0] * l_1 + SHARES[position][1] * l_2
    if annex == "DE" and position == "cantilever":
        l_0 = min(l_0, 1.5 * l_2)
    sides = [min(0.2 * b_i + 0.1 * l_0, 0.2 * l_0, b_i) for b_i in (case["b_1"], case["b_2"])]
    return {
        "l_0": l_0, "b_eff_1": sides[0], "b_eff_2": sides[1], "b_eff": case["b_w"] + sum(sides), "status": "ok",
        "reached": {position} | labels(short=0.2 * l_0 in sides, narrow=sides[0] == case["b_1"]),
    }  # fmt: skip
