"""Drive nuts, against Rino's formulas worked in its own units."""

import math

import pytest

from support.replies import ask, checks, needs, refusal, warnings

LIFT = {"nut": "RS4-35-4", "speed": 0.5, "mass": 30, "acceleration_time": 0.25, "span": 1000, "idling_torque": "40 Ncm"}


def nut(**changes):
    return ask("drive-nut", **{**LIFT, **changes})


@pytest.mark.parametrize("incline", [0, 30, -30, 90])
def test_thrust_has_inertia_weight_friction_and_the_extra_force(incline):
    angle = math.radians(abs(incline))
    expected = 2 * (30 * 0.5 / 0.25 + 30 * 9.81 * math.sin(angle)) + 0.1 * 30 * 9.81 * math.cos(angle) + 25
    reply = nut(incline=incline, friction=0.1, extra_force=25)
    assert reply["outputs"]["required_thrust"] == pytest.approx(expected, rel=5e-4)
    assert ("brake" in warnings(reply)) == bool(incline)


def test_coupled_nuts_add_their_thrust_and_their_torque():
    one, two = nut(mass=300), nut(mass=300, nuts=2)
    assert (one["status"], two["status"]) == ("fail", "pass")
    assert "2 such nuts" in one["checks"][0]["message"]
    assert two["outputs"]["available_thrust"] == 1800
    assert two["outputs"]["torque"] == pytest.approx(2 * (900 * 17.5 / (20 * math.pi) + 40) / 100)
    assert two["outputs"]["life_hours"] == one["outputs"]["life_hours"]


def test_a_thrust_equal_to_the_rating_is_not_enough():
    assert checks(nut(mass=225))["thrust"] == "fail"


def test_the_smallest_nut_loads_its_rings_five_times_its_thrust():
    outputs = nut(nut="RS3-10-4", mass=1, speed=0.25, rated_thrust=100, span=300)["outputs"]
    assert outputs["rpm"] == pytest.approx(3000)
    assert outputs["life_hours"] == pytest.approx((4620 / 500) ** 3 * 1e6 / 180000)


def test_a_reduced_thrust_lengthens_the_life_and_must_still_carry_the_load():
    assert nut(set_thrust=450)["outputs"]["life_hours"] == pytest.approx(8 * nut()["outputs"]["life_hours"])
    assert checks(nut(set_thrust=100))["thrust"] == "fail"
    assert "900" in refusal(nut(set_thrust=901), "set_thrust")


@pytest.mark.parametrize(
    ("changes", "needed"),
    [
        ({"idling_torque": None}, "idling_torque"),
        ({"span": None}, "span"),
        ({"nut": "RS4-50-3"}, "rated_thrust"),
        ({"nut": "RS4-50-3", "set_thrust": 500}, "rated_thrust"),
    ],
)
def test_a_missing_figure_is_asked_for(changes, needed):
    assert nut()["status"] == "pass"
    reply = nut(**changes)
    assert (reply["status"], needs(reply)) == ("incomplete", {needed})


@pytest.mark.parametrize(("ends", "factor"), [("simple", 1), ("fixed-simple", 1.5), ("fixed", 2.2)])
def test_critical_speed_by_supports(ends, factor):
    assert nut(ends=ends)["outputs"]["critical_speed"] == pytest.approx(factor * 1.225e8 * 35 / 1000**2)


def test_it_warns_from_three_quarters_of_the_critical_speed_and_fails_at_it():
    # 1714 rpm is critical at a span of 1581 mm, and three quarters of critical at 1369.6 mm.
    assert "whip" not in warnings(nut(span=1369))
    near = nut(span=1370)
    assert near["status"] == "pass"
    assert "whip" in warnings(near)
    assert checks(nut(span=1582))["critical_speed"] == "fail"


def test_each_cure_that_it_names_works():
    assert nut(span=1800)["outputs"]["cures"] == [
        "end supports “both fixed”",
        "the nut RS4-50-3R25",
        "a span of at most 1369\u00a0mm",
    ]
    for cured in (nut(span=1800, ends="fixed"), nut(span=1800, nut="RS4-50-3R25")):
        assert checks(cured)["critical_speed"] == "pass"
        assert "whip" not in warnings(cured)


def test_the_nuts_own_speed_limit():
    assert checks(nut(speed=1.2, span=500))["rpm"] == "fail"  # 4114 rpm against 4000


def test_sag_is_that_of_a_uniform_beam():
    weight, inertia = 7850 * 9.80665 * math.pi * 0.035**2 / 4, math.pi * 0.035**4 / 64
    assert nut()["outputs"]["sag"] == pytest.approx(1000 * 5 * weight / (384 * 2.0684e11 * inertia), rel=1e-4)
    assert "sag" not in nut(incline=90)["outputs"]


def test_pitch_and_hand_come_from_the_inputs_or_from_the_code():
    assert nut(pitch=7, hand="left", speed=0.2)["outputs"]["nut_code"] == "RS4-35-4L7"
    assert nut(nut="RS4-35-4R7")["outputs"]["rpm"] == pytest.approx(0.5 * 60000 / 7)
    assert "17.5" in refusal(nut(pitch=20), "pitch")
    assert refusal(nut(nut="RS4-35-4R7", pitch=14), "pitch")


@pytest.mark.parametrize(("temperature", "status"), [(-11, "fail"), (-10, "pass"), (70, "pass"), (71, "fail")])
def test_temperature(temperature, status):
    assert nut(temperature=temperature)["status"] == status
