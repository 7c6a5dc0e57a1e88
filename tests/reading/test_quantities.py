import contextlib
import math

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from clausewise import InputError, Quantity
from clausewise.errors import Unreadable
from clausewise.reading.quantities import Sense, read_choice, read_quantity
from clausewise.reading.units import _spellings, read_unit

AXIAL = Sense(("tension", "Zug"), ("compression", "Druck"))
FOREIGN = pint.UnitRegistry()


def read(text, unit, **options):
    unit = read_unit(unit)
    return unit.express(read_quantity(text, unit, AXIAL, **options).value)


@pytest.mark.parametrize(
    ("text", "kilonewtons"),
    [
        ("343.25 kN", 343.25),
        ("343,25 kN", 343.25),
        ("343,25kN", 343.25),
        ("0,975 kN", 0.975),
        ("1250,500 kN", 1250.5),
        ("1.250 kN", 1.25),
        (".5 kN", 0.5),
        ("010 kN", 10),
        ("1 200 kN", 1200),
        ("1\u00a0200 kN", 1200),
        ("1\u202f200,5\u00a0kN", 1200.5),
        ("1 250,500 kN", 1250.5),
        ("1'200 kN", 1200),
        ("1\u2019200.5 kN", 1200.5),
        ("1.250,5 kN", 1250.5),
        ("1,250.5 kN", 1250.5),
        ("1.250.000 N", 1250),
        ("1,250,000 N", 1250),
        ("1.2e3 kN", 1200),
        ("1,2E+3kN", 1200),
        ("5e\u22121 kN", 0.5),
        *((f"{dash}500 kN", -500) for dash in "-\u2010\u2011\u2012\u2013\u2014\u2212"),
        ("- 500 kN", -500),
        ("+500 KN", 500),
        ("0.5 MN", 500),
        ("100 kip", 444.82216152605),
        ("10 tonf", 98.0665),
        ("500 kN compression", -500),
        ("-500 kN Compression", -500),
        ("500 kN (tension)", 500),
        ("500kN Druck", -500),
    ],
)
def test_forces_as_engineers_write_them(text, kilonewtons):
    assert read(text, "kN") == pytest.approx(kilonewtons, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        *((f"697.5 {unit}", "kNm", 697.5) for unit in ("kNm", "kN·m", "kN-m", "kN*m", "kN m", "kN.m", "KNM", "KN-m")),
        ("0.6975 MNm", "kNm", 697.5),
        ("69750 kNcm", "kNm", 697.5),
        ("1 kip-ft", "kNm", 1.3558179483314),
        *((f"12 {unit}", "mm^2", 1200) for unit in ("cm2", "cm²", "cm^2", "cm**2", "CM2")),
        ("1 in²", "mm^2", 645.16),
        *((f"30 {unit}", "MPa", 30) for unit in ("N/mm2", "N/mm²", "Mpa", "MPA", "MN/m2", "N mm⁻²", "N / mm^2")),
        ("3 kN/cm²", "MPa", 30),
        ("1 ksi", "MPa", 6.894757293168),
        ("1284 mm²/m", "cm^2/m", 12.84),
        ("3,5 ‰", "", 0.0035),
        ("2%", "", 0.02),
        ("45°", "deg", 45),
        ("45 º", "deg", 45),
        ("1 rad", "deg", 180 / math.pi),
        ("12 in", "mm", 304.8),
        ("2 ft", "mm", 609.6),
    ],
)
def test_units_as_engineers_write_them(text, unit, value):
    assert read(text, unit) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("300", "mm", "unit is missing"),
        (300, "mm", "unit is missing"),
        ("45", "deg", "unit is missing"),
        (Quantity(0.8, ""), "deg", "wrong kind"),
        (Quantity(45, "deg"), "", "wrong kind"),
        ("45 %", "deg", "wrong kind"),
        ("300 kN", "mm", "wrong kind"),
        ("12.84 cm", "cm^2/m", "wrong kind"),
        ("12.84 cm2", "cm^2/m", "wrong kind"),
        ("30 cm2/m", "mm", "wrong kind"),
        ("2 m", "", "wrong kind"),
        ("1,250 kN", "kN", "ambiguous"),
        ("12 34 kN", "kN", "threes"),
        ("1.2.3 kN", "kN", "threes"),
        ("1,25.5 kN", "kN", "threes"),
        ("9**9**3 mm", "mm", "not a unit"),
        ("2*150 mm", "mm", "not a unit"),
        ("10² mm", "mm", "not a unit"),
        ("1/2 in", "mm", "not a unit"),
        ("30-40 cm", "mm", "not a unit"),
        ("500 kN-", "kN", "not a unit"),
        ("5-", "", "not a unit"),
        ("5 mN", "kN", "not a known unit"),
        ("30 mPa", "MPa", "not a known unit"),
        ("5 Mm", "mm", "not a known unit"),
        ("5 t", "kN", "not a known unit"),
        ("--5 kN", "kN", "start with a number"),
        ("nan kN", "kN", "finite"),
        ("-inf kN", "kN", "finite"),
        (".inf", "", "finite"),
        ("1e999 kN", "kN", "finite"),
        (Quantity(math.nan, "kN"), "kN", "finite"),
        (10**400, "", "finite"),
        (True, "", "single number"),
        (None, "", "single number"),
        (Quantity(np.ones(2), "kN"), "kN", "single number"),
        ("", "kN", "missing"),
        ("-500 kN tension", "kN", "disagree"),
        ("+500 kN compression", "kN", "disagree"),
    ],
)
def test_the_rest_is_refused_by_name(text, unit, cause):
    with pytest.raises(Unreadable, match=cause):
        read(text, unit)


def test_decimal_commas_elsewhere_settle_a_comma_and_cast_doubt_on_a_point():
    assert read("1,250 kN", "kN", commas=True) == 1.25
    reading = read_quantity("1.250 kN", read_unit("kN"), commas=True)
    assert reading.value == 1250
    assert "read as 1.25, not 1250" in reading.warning
    assert not read_quantity("0.250 kN", read_unit("kN"), commas=True).warning
    assert not read_quantity("1.250E+03 kN", read_unit("kN"), commas=True).warning


def test_a_limit_is_hit_exactly_in_every_unit():
    assert {read_quantity(text, read_unit("mm")).value for text in ("0.6 m", "60 cm", "6 dm", "600 mm")} == {600}


@pytest.mark.parametrize("spelling", sorted(_spellings()))
def test_each_unit_agrees_with_pints_own_definition(spelling):
    unit = read_unit(spelling)
    assert FOREIGN.Quantity(1, unit.text).m_as(unit.coherent.text) == pytest.approx(float(unit.scale), rel=1e-12)


def test_quantities_of_any_registry_are_taken():
    assert read(FOREIGN.Quantity(2, "yard"), "mm") == pytest.approx(1828.8)
    assert read(FOREIGN.Quantity(math.pi / 2, "rad"), "deg") == pytest.approx(90)


def test_our_quantity_does_not_misread_what_pint_does():
    assert Quantity("343,25 kN").m_as("N") == 343250
    assert Quantity("1 200 kN").m_as("kN") == 1200
    assert Quantity("\u2212500 kN").m_as("kN") == -500
    assert Quantity(2, "kNm").m_as("N*m") == 2000
    assert Quantity(1, "cm2/m").m_as("mm²/m") == pytest.approx(100)
    with pytest.raises(InputError, match="ambiguous"):
        Quantity("1,250 kN")


@pytest.mark.parametrize("text", ["C30/37", "C 30/37", "c30/37", " C30 / 37"])
def test_options_in_any_case_and_spacing(text):
    assert read_choice(text, ("C25/30", "C30/37")) == 1


@pytest.mark.slow
@given(st.text() | st.text("0123456789 .,'-−+eE/*^²°%kNmMcPain()"), st.sampled_from(["", "mm", "kNm", "deg"]))
def test_any_text_gives_a_finite_number_or_our_own_error(text, unit):
    with contextlib.suppress(Unreadable):
        assert math.isfinite(read(text, unit))


@pytest.mark.slow
@given(
    st.integers(-(10**11), 10**11),
    st.sampled_from([("", "."), ("", ","), (" ", ","), ("'", "."), (".", ","), (",", "."), ("\u00a0", ".")]),
)
def test_any_grouping_reads_back(hundredths, marks):
    text = f"{hundredths / 100:,.2f}".translate({ord(","): marks[0], ord("."): marks[1]})
    assert read(f"{text} N", "N") == hundredths / 100
