import pytest

from support import EXAMPLES, cli


def solved(path, name, *options):
    record = cli("solve", path, "--for", name, "--json", *options).json
    assert record["status"] == "ok"
    return record["values"][name]["value"], record["solved"]["bound"]


def test_the_benchmark_rectangle_carries_734_4_kn(case):
    assert solved(case(), "V_Ed") == (pytest.approx(734.4, rel=1e-8), "largest")
    assert "V_Ed = 734.4 kN is the largest value that passes" in cli("solve", case(), "--for", "V_Ed").out


@pytest.mark.slow
def test_from_a_failing_a_negative_and_an_absent_start(case):
    assert solved(case(V_Ed="5000 kN"), "V_Ed")[0] == pytest.approx(734.4)
    assert solved(case(V_Ed="-100 kN"), "V_Ed") == (pytest.approx(-734.4), "largest")
    assert solved(case(V_Ed="0 kN"), "V_Ed")[0] == pytest.approx(734.4)
    assert solved(case(), "a_sw_prov") == (pytest.approx(12.84, abs=0.005), "smallest")


def test_the_smallest_web_passes_and_a_smaller_one_fails(case):
    width, bound = solved(case(), "b_w")
    assert (width, bound) == (pytest.approx(300 * 343.25 / 734.4), "smallest")
    assert cli("run", case(b_w=f"{width * 0.9999} mm")).status == 1


def test_a_strength_can_be_solved_for_in_a_case_that_names_a_class(case):
    assert solved(case(), "f_ck")[0] == pytest.approx(30 * 343.25 / 734.4)


def test_a_narrow_range_between_failing_and_refused_is_found(case):
    depth = 343.25e3 * 2 / (300 * 0.75 * 17) + 66
    assert solved(case(h=f"{depth + 0.01} mm", d="200 mm"), "d")[0] == pytest.approx(depth)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "name", "value"),
    [
        # 1.4 * 0.585 MPa on u_1 = 3581 mm, with d = 210 mm and beta = 1.1
        ("published/punching-de.yaml", "V_Ed", 0.819 * 3581 * 210 / 1.1 / 1e3),
        # (1 - 350 / 504) of T_Rd,max = 66 kNm, from the source's rounded figures
        ("published/shear-and-torsion.yaml", "T_Ed", 20.1),
        # v_Rdi,max = 5.28 MPa on z = 450 mm and b_i = 300 mm, with beta = 0.9
        ("worked/rough-joint.yaml", "V_Ed", 5.28 * 450 * 300 / 0.9 / 1e3),
        # The strut at 45 degrees takes 0.5 * 0.528 * 20 MPa on 300 mm by 837 mm, less the torsion's share
        ("worked/box-torsion.yaml", "V_Ed", 1325.8 * (1 - 250 / 875.16)),
    ],
)
def test_other_checks_need_no_search_of_their_own(file, name, value):
    assert solved(EXAMPLES / file, name)[0] == pytest.approx(value, rel=0.01)


def test_where_there_is_no_such_value_it_says_so(case):
    always = cli("solve", case(), "--for", "A_sl")
    never = cli("solve", case(V_Ed="900 kN"), "--for", "a_sw_prov")
    assert (always.status, never.status) == (2, 1)
    assert always.out.startswith("The case passes down to A_sl = 0 cm")
    assert "There is no value of a_sw_prov at which the case passes" in never.out


@pytest.mark.parametrize("name", ["V_ed", "concrete"])
def test_only_a_numeric_input_can_be_solved_for(case, name):
    outcome = cli("solve", case(), "--for", name)
    assert (outcome.status, "no numeric input" in outcome.err) == (2, True)


def test_given_steel_limits_the_moment():
    found = solved(EXAMPLES / "worked" / "t-beam-bending.yaml", "M_Ed", "--set", "A_s1=20 cm2")
    force = 2000 * 500 / 1.15
    assert found == (pytest.approx(force * (630 - force / (2 * 1000 * 20)) / 1e6), "largest")


def test_where_another_input_caps_the_range_it_is_named(case):
    assert "A larger one is refused: " in cli("solve", case(V_Ed="1500 kN"), "--for", "d").out


def test_an_input_of_whole_numbers_is_solved_in_whole_numbers(case):
    # 12.84 cm²/m are needed, and a leg of Ø8/150 gives 3.35.
    assert solved(case(bars_stirrups="Ø8/150"), "legs") == (4, "smallest")
