"""Ordinary slips and gaps that must not end in a bare OK."""

from math import pi

import pytest

import clausewise
from checks.test_beam_and_slab import BEAM

MATERIALS = {"concrete": "C30/37", "steel": "B500B"}
COLUMN = {**MATERIALS, "b": "300 mm", "h": "300 mm", "d_1": "50 mm", "layout": "corners", "bracing": "braced"}
COLUMN |= {"phi_ef": "1.5", "N_Ed": "-400 kN", "l_0": "2 m"}
STARTER = {**MATERIALS, "phi": "20 mm", "bond": "good", "force": "compression", "shape": "bent"}
BOX = {**MATERIALS, "section": "box", "b": "1 m", "h": "1 m", "d": "930 mm", "t_wall": "150 mm", "c_axis": "50 mm"}
BOX |= {"A_sl": "40 cm^2", "V_Ed": "1500 kN", "T_Ed": "300 kNm"}
CRACKED = {**MATERIALS, "b": "300 mm", "h": "400 mm", "d": "340 mm", "d_2": "60 mm", "A_s1": "3Ø20", "A_s2": "3Ø20"}
CRACKED |= {"c": "50 mm", "M_qp": "40 kNm", "M_k": "65 kNm", "N_qp": "-1000 kN", "phi_creep": "2", "exposure": "XD1"}


@pytest.mark.parametrize(
    ("check", "inputs", "words"),
    [
        ("anchorage", {**STARTER, "l_b_prov": "750 mm"}, "straight part alone"),
        ("beam", {**BEAM, "M_Ed": "-50 kNm", "system": "cantilever", "l_eff": "0.5 m"}, "corbel"),
        ("torsion", {**BOX, "b_w": "1 m"}, "both webs together"),
        ("column", {**COLUMN, "l": "8 m", "l_0": "0.85 m"}, "not as a factor"),
    ],
)
def test_refused(check, inputs, words):
    with pytest.raises(clausewise.InputError, match=words):
        clausewise.run(check, inputs, "EN")


@pytest.mark.parametrize(
    ("check", "inputs", "words"),
    [("anchorage", STARTER, "straight part alone"), ("cracking", CRACKED, "N_k"), ("column", COLUMN, "A_s_prov")],
)
def test_named_as_not_verified(check, inputs, words):
    assert words in " ".join(clausewise.run(check, inputs, "EN").not_verified)


def test_a_crack_width_with_its_own_limit_needs_no_exposure():
    result = clausewise.run("beam", {**BEAM, "M_qp": "100 kNm", "phi_creep": "2", "w_max": "0.3 mm"}, "EN")
    assert result.ok
    assert "the stress of the concrete under chlorides, without exposure" in result.not_verified


@pytest.mark.slow
def test_a_column_names_its_links_and_has_four_bars():
    assert clausewise.run("column", {**COLUMN, "A_s_prov": "4Ø20"}, "EN").to_provide == ["s_cl_tmax"]
    assert clausewise.run("column", {**COLUMN, "phi_l": "12 mm"}, "UK")["A_s"].m_as("mm^2") == pytest.approx(
        4 * pi * 36
    )


def test_the_german_cover_in_x0_is_that_of_xc1():
    covers = [
        clausewise.run("cover", {"concrete": "C30/37", "phi": "10 mm", "exposure": e}, "DE") for e in ("X0", "XC1")
    ]
    assert [cover["c_nom"].m for cover in covers] == [20, 20]
