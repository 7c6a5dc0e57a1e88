"""The benchmarks read as their sources do: short, in an engineer's units, and with the equations that matter."""

import io
import re

import pypdf
import pytest

import clausewise
from clausewise.case import read_case
from clausewise.members.member import Member
from clausewise.report import render_report
from support import EXAMPLES, cli

BENCHMARKS = sorted((EXAMPLES / "benchmarks").glob("*.yaml"))
T_BEAM = EXAMPLES / "benchmarks" / "t-beam-flange.yaml"
EQUATIONS = {"6.2a", "6.7aDE", "6.7bDE", "6.9", "6.20", "6.21", "6.22", "6.107aDE"}


def shown(path, *options):
    return cli("run", path, *options, env={"COLUMNS": "100"}).out


@pytest.mark.parametrize("path", BENCHMARKS, ids=lambda path: path.stem)
def test_a_benchmark_is_short_and_keeps_its_equations(path):
    short = shown(path)
    assert len(short.splitlines()) <= 130
    assert not re.search(r"\de\d|The value of", short)
    used = {eq for step in clausewise.run_case(path).trace for eq in (step.eq or "").split(", ")} & EQUATIONS
    assert used
    for text in (short, shown(path, "--brief")):
        assert used <= set(re.findall(r"6\.\d+\w*", text))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "lang", "most"),
    [("t-beam-flange", "de", 4), ("hollow-flange-at-support", "de", 4), ("rectangle-shear-axial", "de", 3)],
)
def test_the_longest_reports_keep_to_their_pages(name, lang, most):
    report = render_report(Member.of(read_case(EXAMPLES / "benchmarks" / f"{name}.yaml").calculate()), "pdf", lang=lang)
    assert len(pypdf.PdfReader(io.BytesIO(report)).pages) <= most


def test_an_absent_action_has_no_step_but_stays_in_the_record():
    assert "tau_t" not in shown(T_BEAM)
    assert "flange_shear.tau_t" in {step.id for step in clausewise.run_case(T_BEAM).trace}


@pytest.mark.slow
def test_full_shows_every_computed_step_with_its_file_and_line():
    steps = [step for step in clausewise.run_case(T_BEAM).trace if step.origin not in ("input", "default", "given")]
    places = {f"{step.file.rpartition('/')[2]}:{step.line}" for step in steps}
    report = render_report(Member.of(read_case(T_BEAM).calculate()), "md", depth="full").decode().replace("\\", "")
    for text in (shown(T_BEAM, "--full"), report):
        assert places <= set(re.findall(r"[\w-]+\.yaml:\d+", text))


def test_in_html_the_folded_steps_open_in_place():
    page = render_report(Member.of(read_case(T_BEAM).calculate()), "html").decode()
    folded = "".join(re.findall(r"(?s)<details.*?</details>", page))
    assert "The value of" in folded
    assert "The value of" not in re.sub(r"(?s)<details.*?</details>", "", page)


def test_a_users_own_check_gets_chapters_folding_and_units(write):
    write(
        "lever.yaml",
        """
        module: lever
        title: Lever
        check:
          results: [sigma]
          chapters: [{title: The moment, finds: [M]}, {title: The stress, finds: [sigma]}]
        inputs:
          F: {title: Force, unit: kN}
          a: {title: Arm, unit: m}
          e: {title: Offset, unit: m, default: 0 m}
          W: {title: Modulus, unit: cm^3}
        clauses:
          arm: {title: Arm passed on, formula: a, unit: m}
          M: {title: Moment, formula: F * (arm + e), unit: kNm}
          sigma: {title: Stress, formula: M / W, unit: MPa}
        """,
    )
    write("own.yaml", "annex: own\nclauses: lever.yaml")
    text = shown(write("case.yaml", "check: lever\nannex: own.yaml\ninputs: {F: 465 kN, a: 1.5 m, W: 3000 cm^3}"))
    assert re.search(r"1  The moment\s+M = F \* a = 465 kN \* 1.5 m = 697.5 kNm\s+2  The stress", text)
