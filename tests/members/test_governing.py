"""One rule says which load or row governs, in a member file, on the page and in a table."""

import numpy as np
import polars as pl
import pytest
import yaml

import clausewise
from clausewise.batch import run_batch
from clausewise.case import read_case
from clausewise.page.draft import draft_from_file
from clausewise.page.draft_run import DraftRun
from clausewise.values.governing import Groups, severity

NAN = float("nan")


def test_status_comes_before_utilisation_and_that_before_amounts_and_ratios():
    # status, utilisation, amount, ratio; each row is worse than the one before
    rows = [(0, NAN, 0, 0.9), (0, NAN, 5, 0.1), (0, 0.5, 900, 0.9), (0, 0.501, 0, 0), (0, 1, 8, 0.2), (0, 1, 8, 0.3)]
    rows += [(0, 1 - 1e-9, 8.1, 0.1), (1, 1 + 1e-9, 0, 0), (1, np.inf, 0, 0), (2, NAN, 0, 0)]
    status, utilisation, amount, ratio = np.array(rows).T
    many = severity(status, utilisation, [amount], [ratio])
    assert (np.diff(many) > 0).all()
    assert [severity(s, u, [a], [r]) for s, u, a, r in rows] == list(many)


def test_the_first_of_the_worst_rows_governs_its_group():
    groups = Groups(np.array([0, 2, 4, 5]), 7, np.array([0, 1, 0, 2]))
    assert groups.governing(np.array([1, 2, NAN, NAN, 3, 4, 4])).tolist() == [4, 2, 5]


SECTION = {"concrete": "C30/37", "steel": "B500B", "h": "400 mm"}
COLUMN = {"b": "300 mm", "d_1": "50 mm", "layout": "all_faces", "bracing": "braced", "phi_ef": "1.2"}
BEAM = {"b_w": "30 cm", "c_nom": "30 mm", "bars_bottom": "3Ø20", "bars_top": "2Ø12", "bars_stirrups": "Ø8/25"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "inputs", "forces", "worst"),
    [
        # Each is designed to a utilisation of 1, and the greatest moment needs the most steel.
        (
            "column",
            {**COLUMN, "l": "3 m", "l_0": "2.4 m"},
            {"N_Ed [kN]": [-600] * 3, "M_02y [kNm]": [150, 190, 170]},
            2,
        ),
        # The least stirrups set the utilisation of all, and the greatest moment comes nearest to another limit.
        ("beam", BEAM, {"M_Ed [kNm]": [20, 30, 40, 35], "V_Ed [kN]": [10] * 4}, 3),
        ("beam", BEAM, {"M_Ed [kNm]": [20, 300, 200], "V_Ed [kN]": [10] * 3}, 2),
    ],
)
def test_a_member_file_the_page_and_a_table_agree(check, inputs, forces, worst, write, tmp_path):
    case, table = {"check": check, "annex": "EN", "inputs": {**SECTION, **inputs}}, pl.DataFrame(forces)
    loads = {
        str(number): {title.split()[0]: f"{value} {title.split()[1][1:-1]}" for title, value in row.items()}
        for number, row in enumerate(table.iter_rows(named=True), 1)
    }
    path = write("member.yaml", yaml.safe_dump({**case, "parts": {"A": {"loads": loads}}}))
    result = clausewise.run_case(path)
    assert result["A"] is result["A", str(worst)]

    page = DraftRun(draft_from_file(path.read_bytes(), ""))
    page.calculate()
    assert page.worst("") == f"part.1.load.{worst}."

    alone = read_case(write("case.yaml", yaml.safe_dump(case)))
    summary = run_batch(alone, write("forces.csv", table.write_csv()), tmp_path / "out.csv")
    assert [member.row for member in summary.governing()] == [worst]
