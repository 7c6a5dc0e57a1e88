from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import clausewise
from clausewise import Quantity
from clausewise.values import many as many_module
from clausewise.values.functions import power, select, swapped
from support import RECTANGLE


def shear(annex="DE", **changes):
    return clausewise.run_many("shear", {**RECTANGLE, **changes}, annex)


def test_a_bad_row_is_explained_and_does_not_stop_the_others():
    many = shear(
        V_Ed=Quantity(np.array([343.25, np.nan, 800, 343.25, 343.25, np.inf]), "kN"),
        d=["45 cm", "45 cm", "45 cm", "55 cm", "45", "45 cm"],
    )
    assert many.status.tolist() == ["ok", "invalid", "fails", "invalid", "invalid", "invalid"]
    assert many.ok.tolist() == [True] + [False] * 5
    assert many["a_sw_req"].m_as("cm^2/m") == pytest.approx([12.84] + [np.nan] * 5, abs=0.005, nan_ok=True)
    assert many.utilisation[2] == pytest.approx(800 / 734.4)
    starts = ["", "V_Ed: The value is not", "strut fails", "h: The overall depth", "d: The unit is missing", "V_Ed"]
    assert all(map(str.startswith, many.message, starts))


def test_choices_and_masked_values_may_be_arrays():
    many = shear(concrete=np.array(["C20/25", "c30/37", "C30/45"]), V_Ed=Quantity(np.ma.array([1.0, 1, 1]), "kN"))
    assert many["f_ck"].m == pytest.approx([20, 30, np.nan], nan_ok=True)
    assert many["concrete"].tolist() == ["C20/25", "C30/37", ""]
    assert "'C30/45' is not one of the options" in many.message[2]
    masked = shear(V_Ed=Quantity(np.ma.array([1.0, 2], mask=[False, True]), "kN"))
    assert (masked.status.tolist(), masked.message[1]) == (["ok", "invalid"], "V_Ed: The value is not a finite number.")


def test_a_class_and_a_strength_must_agree_in_each_row():
    many = shear(f_ck=Quantity(np.array([30, 35]), "MPa"))
    assert many.status.tolist() == ["ok", "invalid"]
    assert "f_ck: It disagrees with concrete" in many.message[1]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"V_Ed": np.ones(3)}, "unit is missing"),
        ({"V_Ed": Quantity(np.ones(3), "m")}, "wrong kind"),
        ({"V_Ed": Quantity(np.ones((2, 2)), "kN")}, "one dimension"),
        ({"V_Ed": Quantity(np.ones(3), "kN"), "d": Quantity(np.ones(2), "m")}, "V_Ed has 3"),
        ({"V_Ed": Quantity(np.ones(3), "kN"), "d": "55 cm"}, "overall depth"),
        ({"V_ed": Quantity(np.ones(3), "kN")}, "no such input"),
    ],
)
def test_what_is_wrong_with_every_row_is_raised(changes, cause):
    with pytest.raises(clausewise.InputError, match=cause):
        shear(**changes)


def test_no_rows_and_no_arrays():
    assert shear(V_Ed=Quantity(np.array([]), "kN"))["a_sw"].m.shape == (0,)
    assert shear(V_Ed=[]).message.shape == (0,)
    assert shear()["a_sw_req"].m == pytest.approx([12.84], abs=0.005)


def test_chunks_and_threads_change_nothing(monkeypatch):
    forces = np.random.default_rng(3).uniform(0, 900, 5000)
    forces[::97] = np.nan
    whole = shear(V_Ed=Quantity(forces, "kN"))
    monkeypatch.setattr(many_module, "CHUNK_ROWS", 128)
    chunked = shear(V_Ed=Quantity(forces, "kN"))
    assert (chunked.message == whole.message).all()
    assert set(whole.status) == {"ok", "fails", "invalid"}
    for name in ("a_sw", "cot_theta", "s_l_max"):
        np.testing.assert_allclose(chunked[name].m, whole[name].m, rtol=1e-12)


def test_a_value_read_later_does_not_follow_the_callers_edits():
    depths = np.array([450.0, 200.0])
    many = clausewise.run_many("shear", {**RECTANGLE, "d": Quantity(depths, "mm")}, "EN", results=[])
    depths[:] = 1
    assert many["z"].m == pytest.approx([405, 180])


def test_implausible_rows_are_warned_of():
    many = shear(b_w=Quantity(np.array([0.3, 30]), "m"))
    assert many.message[0] == ""
    assert many.message[1].startswith("b_w: The value is implausible")
    assert many.warnings[0].endswith("(1 of 2 rows)")


@pytest.mark.slow
def test_threads_may_run_different_annexes_at_once():
    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(lambda annex: clausewise.run("shear", RECTANGLE, annex)["a_sw_req"].m, ["EN", "DE"] * 40))
    assert found == pytest.approx([7.80, 12.84] * 40, abs=0.005)


def test_rows_in_which_a_given_value_differs_from_its_formula_are_warned_of():
    # 0.85 * 30 / 1.5 = 17
    many = clausewise.run_many("shear", {**RECTANGLE, "f_cd": ["17 MPa", "20 MPa"]}, "DE")
    assert [message[:26] for message in many.message] == ["", "f_cd: This value is given,"]
    assert len(clausewise.run_many("shear", {**RECTANGLE, "f_cd": "20 MPa", "V_Ed": ["1 kN"] * 2}, "DE").warnings) == 1


def test_a_list_of_bare_numbers_lacks_its_unit_as_a_whole():
    with pytest.raises(clausewise.InputError, match="unit"):
        clausewise.run_many("shear", {**RECTANGLE, "V_Ed": [100, 200.5]}, "DE")


def test_a_result_is_true_only_if_all_holds():
    forces = ["100 kN", "800 kN"]
    assert [bool(clausewise.run("shear", {**RECTANGLE, "V_Ed": force}, "DE")) for force in forces] == [True, False]
    assert not clausewise.run_many("shear", {**RECTANGLE, "V_Ed": forces}, "DE")


def test_an_input_of_another_annex_must_be_readable_in_each_row_as_in_a_single_run():
    many = clausewise.run_many("shear", {**RECTANGLE, "c_vl": Quantity(np.array([36, np.nan]), "mm")}, "EN")
    assert list(many.status) == ["ok", "invalid"]
    assert list(many.message) == ["", "c_vl: The value is not a finite number."]
    assert np.isnan(many["a_sw"].magnitude).tolist() == [False, True]


@pytest.mark.parametrize("size", [10, 5000])
def test_a_branch_passes_on_each_rows_number_to_the_bit(size):
    random = np.random.default_rng(0)
    odd = np.array([0.0, -0.0, np.nan, np.inf, -np.inf, 5e-324, -1.5, 1e308])
    test, column, other = random.random(size) < 0.5, random.choice(odd, size), random.choice(odd, size)
    for yes, no in ((column, other), (odd[6], other), (column, odd[2]), (odd[1], odd[7]), (np.int16(1), np.int16(2))):
        assert select(test, yes, no).tobytes() == np.where(test, yes, no).tobytes()
    exchanged = [np.where(test, other, column).tobytes(), np.where(test, column, other).tobytes()]
    assert [part.tobytes() for part in swapped(test, column, other)] == exchanged


def test_arithmetic_in_place_touches_no_value_that_is_read_again(rules):
    clauses = {"c": "a * 1", "x": "(c + 0) * 2 - a * a * 3", "y": "(a * a + 1) / (2 + b)", "z": "c + a * a"}
    a = np.array([1.0, 2, 3])
    many = clausewise.run_many("t", {"a": a}, rules(clauses))
    expected = {"c": a, "x": 2 * a - 3 * a**2, "y": (a**2 + 1) / 3, "z": a + a**2}
    for name, values in expected.items():
        np.testing.assert_allclose(many[name].magnitude, values)


@pytest.mark.parametrize("zeros", [0.1, 0.9])
def test_powers_of_a_base_with_many_zeros_are_numpy_s(zeros):
    random = np.random.default_rng(2)
    base = np.where(random.random(5000) < zeros, 0, random.choice([np.nan, -1, 0.3, 7], 5000))
    for exponent in (np.float64(2.4), np.float64(0), random.uniform(1, 3, 5000), random.uniform(-1, 1, 5000)):
        with np.errstate(all="ignore"):
            np.testing.assert_array_equal(power(base, exponent), np.power(base, exponent))
