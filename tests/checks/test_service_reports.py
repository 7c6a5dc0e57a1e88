"""The longest calculations in service still fit on four pages."""

import io

import pypdf
import pytest

from clausewise.members.member import Member
from clausewise.plan.builder import plan_for
from clausewise.report import render_report
from clausewise.trace.calculation import Calculation

T_BEAM = {
    "concrete": "C30/37", "steel": "B500B", "b": "1200 mm", "b_w": "300 mm", "h_f": "120 mm", "h": "900 mm",
    "d": "840 mm", "A_s1": "3Ø25 + 2Ø20", "A_s2": "2Ø16", "d_2": "50 mm", "M_qp": "380 kNm", "M_k": "500 kNm",
    "RH": "60 %", "A_c": "3780 cm^2", "u": "3 m",
}  # fmt: skip
LONGEST = {
    "cracking": {**T_BEAM, "c": "45 mm", "exposure": "XD1", "N_qp": "-200 kN"},
    "deflection": {**T_BEAM, "method": "curvature", "system": "simple", "l_eff": "11 m"},
}


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("check", LONGEST)
def test_a_T_beam_with_every_option_takes_four_pages_at_most(check, language):
    pdf = render_report(Member.of(Calculation(plan_for(check, "DE"), LONGEST[check])), "pdf", lang=language)
    assert len(pypdf.PdfReader(io.BytesIO(pdf)).pages) <= 4
