"""Figures that no case file carries."""

import pytest

from checks.cases import MATERIALS
from checks.product import not_verified, number, one, run


@pytest.mark.parametrize("concrete", ["C20/25", "C50/60"])
@pytest.mark.parametrize(
    ("mu", "omega", "xi", "zeta", "sigma_sd"),
    [
        (0.01, 0.0101, 0.030, 0.990, 456.5),
        (0.05, 0.0515, 0.076, 0.971, 456.5),
        (0.09, 0.0946, 0.118, 0.951, 456.5),
        (0.12, 0.1285, 0.159, 0.934, 450.4),
        (0.20, 0.2263, 0.280, 0.884, 441.3),
        (0.29, 0.3546, 0.438, 0.818, 437.0),
    ],
)
def test_the_german_omega_table_to_its_last_digit(concrete, mu, omega, xi, zeta, sigma_sd):
    f_cd = 0.85 * int(concrete[1:3]) / 1.5
    case = {"concrete": concrete, "steel": "B500B", "b": 1000, "h": 550, "d": 500, "M_Ed": mu * 1000 * 500**2 * f_cd}
    result = run("bending", case, "DE")
    digits = {"omega": 4, "xi": 3, "zeta": 3, "sigma_sd": 1}
    assert [round(number(result, name), places) for name, places in digits.items()] == [omega, xi, zeta, sigma_sd]


# The hollow section of the benchmark DCE-EN25 at its support
HOLLOW = {
    **MATERIALS, "h": 750, "d": 700, "h_f": 200, "b_eff": 1600, "b_eff_i": 550, "M_Ed_1": 0, "M_Ed_2": 697.5e6,
    "delta_x": 1000, "A_k": 0.975e6, "T_Ed": 500e6,
}  # fmt: skip


def test_torsion_steepens_the_strut_of_the_hollow_benchmark():
    ours = one("flange_shear", HOLLOW, "DE-bridges", ["cot_theta_f", "a_sf"])
    assert (round(ours["cot_theta_f"], 3), round(ours["a_sf"], 3)) == (1.589, 0.882)


def test_the_angle_from_shear_alone_gives_less_steel_and_says_so():
    result = run("flange_shear", {**HOLLOW, "strut_angle_from": "shear"}, "DE-bridges")
    assert (number(result, "cot_theta_f"), round(number(result, "a_sf"), 3)) == (1.75, 0.801)
    assert "strut_angle_from" in not_verified(result)
