"""Runs the product on cases in N, mm and degrees, and reads its results in the same units."""

from collections import defaultdict
from functools import cache
from importlib import import_module
from math import isclose, isnan

import numpy as np

import clausewise
from checks.reference.common import Refused

NAMES_BY_UNIT = {
    "mm": "b b_w h d d_2 h_f c_vl z x b_eff b_eff_i delta_x t_ef t_wall c_axis u_k b_i c_1 c_2 D s_r u_0 u_1 u_out "
    "a_v s_0 s_t phi_w r_out r_last s_l_max s_t_max",
    "mm^2": "A_sl A_c A_k A_s A_s1 A_s2 A_s_min A_s_max A_s_req_bottom A_s_req_top A_sl_T A_sw A_sw_1 A_sw_2 "
    "A_sw_av A_sw_prov A_sw_1_prov A_sw_min",
    "mm^2/mm": "a_sw a_sw_req a_sw_min a_sw_max a_sw_prov a_sw_T a_sf a_sf_V a_sf_T a_sf_opposite a_s a_s_req a_s_prov "
    "a_s_tie",
    "N": "V_Ed V_Ed_red V_Ed_av V_Ed_beta N_Ed V_Rd_c V_Rd_c_min V_Rd_cc V_Rd_max V_Rd_max_45 V_Rd_s delta_F_td "
    "delta_F_d",
    "N*mm": "M_Ed M_Ed_1 M_Ed_2 M_Ed_c1 M_Ed_c2 T_Ed T_Rd_c T_Rd_max",
    "MPa": "f_ck f_yk f_cd f_ctd f_yd f_ywd f_ywd_ef sigma_cp sigma_cd sigma_n sigma_sd v_min v_Ed v_Ed_0 v_Edi v_Rdi "
    "v_Rdi_max v_Rd_c v_Rd_cs v_Rd_max tau_t",
    "deg": "alpha",
}
SECTION_NAMES_BY_UNIT = {
    "mm": "d_bottom d_mid d_top c_side d_g d_1 l l_0y l_0z e_iy d_y d_z phi_l phi_w_min s_cl_tmax s_cl_tmax_end",
    "mm^2": "A_s_bottom A_s_mid A_s_top",
    "N": "N_Rd_c N_Rd_t",
    "N*mm": "M_Rd M_Rd_opposite M_Ed_ef M_01y M_02y M_01z M_02z M_2y M_Ed_y M_Ed_z M_Rd_y M_Rd_z",
}
SERVICE_NAMES_BY_UNIT = {
    "mm": "u h_0 phi c s w_k w_max h_c_ef h_cr s_r_max l_eff a c_min_dur c_nom c_v c_prov delta_c_surface c_d l_b_rqd "
    "l_b_min l_bd l_0 l_b_prov l_0_prov l_1 l_2 b_1 b_2 b_eff_1 b_eff_2 phi_2 s_2 w_k_2 w_k_nl a_nl",
    "mm^2": "A_ct A_s_req A_s2_req A_s_prov",
    "N": "N_qp N_k F_cr",
    "N*mm": "M_qp M_k M_cr",
    "MPa": "sigma_s sigma_c sigma_s_k sigma_c_k f_ct_eff f_bd p",
    "day": "t t_0 t_s",
}
EDITION_NAMES_BY_UNIT = {
    "mm": "D_lower d_dg a_p b_0 b_05 b_05_out",
    "mm^2/mm": "a_st_min",
    "MPa": "E_cm f_ctm v_Rd_c_a v_Rdi_c",
}
UNITS = {
    name: unit
    for table in (NAMES_BY_UNIT, SECTION_NAMES_BY_UNIT, SERVICE_NAMES_BY_UNIT, EDITION_NAMES_BY_UNIT)
    for unit, names in table.items()
    for name in names.split()
}
# Inputs that are refused as bare numbers
FRACTIONS = {"RH", "rho_1", "eps_cs"}


@cache
def unit_of(name):
    return clausewise.Quantity(1, UNITS.get(name, "")).units


def quantity(name, value):
    if isinstance(value, str):
        return value
    if name in FRACTIONS:
        return clausewise.Quantity(100 * value, "percent")
    return clausewise.Quantity(value, unit_of(name)) if name in UNITS else value


def with_units(case):
    return {name: quantity(name, value) for name, value in case.items()}


def run(check, case, annex):
    return clausewise.run(check, with_units(case), annex=annex)


def number(result, name):
    value = result[name]
    # In interface_shear, c is no cover but the factor of cohesion.
    unit = "" if (result.check, name) == ("interface_shear", "c") else unit_of(name)
    return None if value is None else float(value.m_as(unit))


def warnings(result):
    return " ".join(result.to_dict()["warnings"])


def not_verified(result):
    return " ".join(result.not_verified)


def one(check, case, annex, names):
    """The status and the named results from `run`."""
    try:
        result = run(check, case, annex)
    except clausewise.InputError as error:
        return {"status": "invalid", "message": str(error)}
    return {"status": "ok" if result.ok else "fails", **{name: number(result, name) for name in names}}


def many(check, cases, annex, names):
    """The same for each case from `run_many`, with one call for each set of input names."""
    groups, rows = defaultdict(list), [None] * len(cases)
    for index, case in enumerate(cases):
        groups[frozenset(case)].append(index)
    for inputs, indices in groups.items():
        columns = {name: np.array([cases[index][name] for index in indices]) for name in inputs}
        results = clausewise.run_many(check, with_units(columns), annex=annex, results=list(names))
        values = {name: results[name].m_as(unit_of(name)).tolist() for name in names}
        for row, index in enumerate(indices):
            found = {name: None if isnan(column[row]) else column[row] for name, column in values.items()}
            rows[index] = {"status": str(results.status[row]), **found}
    return rows


def reference(check, case, annex):
    try:
        return import_module(f"checks.reference.{check}").design(case, annex)
    except Refused as refusal:
        return {"status": "invalid", "reached": {f"refused: {refusal}"}}


def result_names(rows):
    return sorted({name for row in rows for name in row} - {"status", "reached", "message"})


def differences(ours, expected, tolerance=1e-6):
    """{name: (ours, expected)} of all that the expected row names and ours does not match."""
    if "invalid" in (ours["status"], expected["status"]):
        return {} if ours["status"] == expected["status"] else {"status": (ours["status"], expected["status"])}

    def same(a, b):
        return isclose(a, b, rel_tol=tolerance, abs_tol=1e-7) if isinstance(a, float) and b is not None else a == b

    names = ["status", *result_names([expected])]
    return {name: (ours[name], expected[name]) for name in names if not same(ours[name], expected[name])}
