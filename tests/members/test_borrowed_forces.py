"""A force that goes with another is not inherited by a load that changes the other."""

import json

import numpy as np
import pytest
import yaml

import clausewise
from clausewise import InputError, Quantity
from support import RECTANGLE, cli

MATERIALS = {"concrete": "C30/37", "steel": "B500B"}
SHEAR = {**RECTANGLE, "V_Ed": "200 kN", "V_Ed_red": "180 kN"}
BEAM = {**MATERIALS, "b_w": "30 cm", "h": "60 cm", "c_nom": "35 mm", "bars_bottom": "4Ø25", "bars_top": "4Ø25"}
BEAM |= {"bars_stirrups": "Ø8/175", "exposure": "XC1", "phi_creep": "2", "V_Ed": "60 kN"}
SERVICE = {"M_Ed": "200 kNm", "M_qp": "100 kNm"}
COLUMN = {**MATERIALS, "b": "30 cm", "h": "40 cm", "d_1": "5 cm", "layout": "corners", "bracing": "braced"}
COLUMN |= {"l_0": "3.8 m", "phi_ef": "1.2", "N_Ed": "-900 kN", "A_s_prov": "4Ø25"}
HEAD = {**MATERIALS, "d": "20 cm", "position": "interior", "c_1": "40 cm", "c_2": "40 cm", "rho_l": "1 %"}


@pytest.fixture
def file(write):
    def file(check, inputs, **more):
        content = {"check": check, "annex": "EN", "inputs": inputs, **more}
        return write("member.yaml", yaml.safe_dump(content, allow_unicode=True, sort_keys=False))

    return file


@pytest.fixture
def under(file):
    return lambda check, inputs, load: clausewise.run_case(file(check, inputs, loads={"A": load}))["A"]


@pytest.mark.slow
@pytest.mark.parametrize("way", ["load", "part", "set"])
def test_a_new_shear_force_is_designed_for_in_full(file, write, way):
    heavy = {"V_Ed": "350 kN"}
    more = {"load": {"loads": {"A": heavy}}, "part": {"parts": {"A": {"inputs": heavy}}}, "set": {}}[way]
    whole = cli("run", file("shear", SHEAR, **more), "--json", *["--set", "V_Ed=350 kN"] * (way == "set")).json
    (record,) = whole.get("parts", [whole])
    # 350 kN / (405 mm * 434.8 MPa * 2.5)
    assert record["values"]["a_sw_req"]["value"] == pytest.approx(7.95, abs=0.005)
    assert "V_Ed_red: '180 kN' is not used" in record["warnings"][0]
    assert cli("audit", write("record.json", json.dumps(whole))).status == 0


@pytest.mark.parametrize(
    ("inputs", "load", "reduced"),
    [
        (SHEAR, {"N_Ed": "10 kN"}, 180),
        (SHEAR, {"V_Ed": "0.2 MN"}, 180),
        (SHEAR, {"V_Ed": "350 kN", "V_Ed_red": "320 kN"}, 320),
        (SHEAR, {"V_Ed": "150 kN"}, 150),
        (SHEAR, {"V_Ed_red": "none"}, 200),
        ({**SHEAR, "V_Ed": "0 kN", "V_Ed_red": "0 kN"}, {"V_Ed": "350 kN"}, 350),
        ({name: text for name, text in SHEAR.items() if name != "V_Ed"}, {"V_Ed": "350 kN"}, 350),
    ],
)
def test_a_reduced_force_holds_beside_its_own_shear_force_only(under, inputs, load, reduced):
    assert under("shear", inputs, load)["V_Ed_red"].m == reduced


def test_a_load_close_to_the_support_relieves_no_other_load(under):
    found = under("shear", {**SHEAR, "a_v": "30 cm", "V_Ed_av": "150 kN"}, {"V_Ed": "350 kN"})
    assert found["a_sw_req"].m == pytest.approx(7.95, abs=0.005)


@pytest.mark.slow
def test_auto_chooses_for_the_whole_force(under):
    inputs = {**BEAM, "M_Ed": "100 kNm", "bars_stirrups": "auto"}
    found = under("beam", {**inputs, "V_Ed": "200 kN", "V_Ed_red": "180 kN"}, {"V_Ed": "350 kN"})
    assert found["bars_stirrups"] == clausewise.run("beam", {**inputs, "V_Ed": "350 kN"}, "EN")["bars_stirrups"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "inputs", "load", "name"),
    [
        ("beam", {**BEAM, **SERVICE}, {"M_Ed": "300 kNm"}, "M_qp"),
        ("beam", {**BEAM, **SERVICE}, {"M_Ed": "-150 kNm"}, "M_qp"),
        ("beam", {**BEAM, **SERVICE, "M_k": "140 kNm"}, {"M_qp": "130 kNm"}, "M_k"),
        ("beam", {**BEAM, **SERVICE, "N_Ed": "50 kN", "N_qp": "30 kN"}, {"N_Ed": "200 kN"}, "N_qp"),
        ("punching", {**HEAD, "V_Ed": "300 kN", "M_Ed_c1": "20 kNm"}, {"V_Ed": "500 kN"}, "M_Ed_c1"),
    ],
)
def test_a_force_that_cannot_be_left_out_safely_is_asked_for(under, check, inputs, load, name):
    with pytest.raises(InputError, match=f"A: {name}: .* does not hold for this load"):
        under(check, inputs, load)
    assert name not in under(check, inputs, {**load, name: "none"}).to_dict()["inputs"]


@pytest.mark.parametrize("shared", [SERVICE, {"M_qp": "100 kNm"}])
def test_a_service_moment_stays_beside_a_smaller_moment_or_if_it_was_written_for_all(under, shared):
    assert under("beam", {**BEAM, **shared}, {"M_Ed": "150 kNm"})["M_qp"].m == 100


@pytest.mark.parametrize(("other_end", "taken"), [("-80 kNm", 120), ("0 kNm", 0)])
def test_a_columns_other_end_relieves_no_other_load_unless_it_is_a_pin(under, other_end, taken):
    inputs = {**COLUMN, "M_02y": "80 kNm", "M_01y": other_end}
    assert under("column", inputs, {"M_02y": "120 kNm"})["M_01y"].m == taken


def test_a_pin_serves_many_rows_and_a_service_moment_does_not():
    moments = Quantity(np.array([80.0, 120.0]), "kN*m")
    assert clausewise.run_many("column", {**COLUMN, "M_02y": moments, "M_01y": "0 kNm"}, "EN").ok.all()
    assert clausewise.run_many("beam", {**BEAM, **SERVICE, "M_qp": moments}, "EN").ok.all()
    with pytest.raises(InputError, match="M_qp goes with M_Ed"):
        clausewise.run_many("beam", {**BEAM, **SERVICE, "M_Ed": moments}, "EN")


def test_solve_varies_a_follower_in_proportion(file):
    inputs = cli("solve", file("shear", SHEAR), "--for", "V_Ed", "--json").json["inputs"]
    whole, reduced = (float(inputs[name].split()[0]) for name in ("V_Ed", "V_Ed_red"))
    # The strut: 300 * 405 * 0.528 * 20 / 2
    assert (whole, reduced) == pytest.approx((641.52, 0.9 * 641.52))


@pytest.mark.slow
def test_solve_borrows_nothing_after_set(file):
    path, heavy = file("shear", {**SHEAR, "a_sw_prov": "5 cm²/m"}), ("--json", "--set", "V_Ed=350 kN")
    for name in ("V_Ed", "V_Ed_red"):
        # 5 cm²/m * 405 mm * 434.8 MPa * 2.5
        assert cli("solve", path, "--for", name, *heavy).json["values"][name]["value"] == pytest.approx(220.1, abs=0.1)


@pytest.mark.slow
@pytest.mark.parametrize("none", [None, "none", "-"])
@pytest.mark.parametrize("shared", [{}, {"bars_bottom_2": "2Ø25"}])
def test_empty_bars_are_none(write, shared, none):
    content = {"check": "beam", "annex": "EN", "inputs": {**BEAM, **SERVICE, **shared}}
    text = yaml.safe_dump({**content, "loads": {"A": {"bars_bottom_2": none}}}).replace(" null", "")
    assert clausewise.run_case(write("m.yaml", text))["A"]["A_s_bottom"].m == pytest.approx(19.63, abs=0.01)


def test_empty_bars_that_are_needed_are_missing(under):
    with pytest.raises(InputError, match="bars_bottom: This value is missing"):
        under("beam", {**BEAM, **SERVICE}, {"bars_bottom": ""})


def test_empty_bars_of_a_case_serve_a_table(file, write, tmp_path):
    path = file("slab", {**MATERIALS, "h": "20 cm", "c_nom": "25 mm", "bars_bottom": "Ø12/150", "bars_top": ""})
    table = write("forces.csv", "M_Ed [kNm/m],V_Ed [kN/m]\n30,40\n")
    assert cli("batch", path, table, "-o", tmp_path / "out.csv").status == 0
