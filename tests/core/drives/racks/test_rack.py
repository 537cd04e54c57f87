"""Racks, against ATLANTA's factors multiplied out apart from the calculator."""

import math

import pytest

from support.replies import ask, checks, needs, refusal, stated

# 100 kg · 2 m/s² + 50 N = 250 N
DUTY = {"pinion_diameter": 50, "mass": 100, "stroke": 20_000, "speed": 1, "acceleration": 2, "drag": 50}
USUAL = 250 * 1.25 * 1.4 * 1.1 * 1.5


def rack(ratings=None, **inputs):
    return ask("rack", **DUTY | inputs, ratings=ratings)


def test_without_a_rating_it_gives_what_is_required():
    reply = rack()
    assert (reply["status"], needs(reply)) == ("incomplete", {"ratings.feed_force"})
    wanted = {
        "required_force": USUAL,
        "pinion_torque": 250 * 0.025 / 0.9,
        "pinion_speed": 1 / 0.025 * 30 / math.pi,
        "separating_force": 90.9926,
        "drive_inertia": 7850 * math.pi * 0.025**2 * 0.025 * 0.025**2 / 2,
    }
    assert {key: reply["outputs"][key] for key in wanted} == pytest.approx(wanted)
    assert "ride on the carriage" in stated(reply, "Assumed")


@pytest.mark.parametrize(
    ("inputs", "factor"),
    [
        ({"speed": 0.2}, 1.25 * 1.4 * 0.95 * 1.5),
        ({"speed": 1.01}, 1.25 * 1.4 * 1.2 * 1.5),
        ({"speed": 5, "greasing": "continuous"}, 1.25 * 1.4 * 1.25 * 1.5),
        ({"shock": "light", "motor_shock": "uniform", "pinion_bearings": "counter"}, 1.25 * 1.4 * 1.1 * 1.1),
        ({"shock": "heavy", "motor_shock": "medium", "pinion_bearings": "preloaded"}, 2.25 * 1.4 * 1.1 * 1.2),
        ({"safety_coefficient": 1.1}, 1.25 * 1.1 * 1.1 * 1.5),
        ({"required_safety": 3}, 1.25 * 3 * 1.1 * 1.5),
        ({"incline": 90}, (250 + 980.665) / 250 * 1.25 * 1.4 * 1.1 * 1.5),
    ],
)
def test_the_rating_must_exceed_the_thrust_times_the_factors(inputs, factor):
    statuses = [rack({"feed_force": 250 * factor * share}, **inputs)["status"] for share in (1, 1.001)]
    assert statuses == ["fail", "pass"]


def test_beyond_the_tabled_speeds_it_needs_the_makers_factor():
    assert needs(rack({"feed_force": 9000}, speed=5.1)) == {"ratings.life_factor"}
    reply = rack({"feed_force": 9000, "life_factor": 2.2}, speed=5.1)
    assert (reply["status"], reply["outputs"]["required_force"]) == ("pass", pytest.approx(2 * USUAL))


@pytest.mark.parametrize(
    ("inputs", "ratings", "check", "status"),
    [
        ({"required_life": 1000}, {}, "life", "incomplete"),
        ({"required_years": 1}, {}, "life", "incomplete"),
        ({"required_life": 1000}, {"life": 999}, "life", "fail"),
        ({"required_hours": 100, "cycles_per_minute": 1}, {"life": 240}, "life_hours", "pass"),
        ({"accuracy": 0.2}, {"backlash": 0.1}, "accuracy", "incomplete"),
        ({"accuracy": 0.2}, {"backlash": 0.1, "pitch_error": 0.1}, "accuracy", "pass"),
        ({"accuracy": 0.2}, {"backlash": 0.11, "pitch_error": 0.1}, "accuracy", "fail"),
        ({"temperature": 60}, {}, "temperature", "pass"),
        ({"temperature": 61}, {}, "temperature", "incomplete"),
        ({"temperature": 81}, {"max_temperature": 80}, "temperature", "fail"),
    ],
)
def test_a_requirement_passes_only_on_figures(inputs, ratings, check, status):
    reply = rack({"feed_force": 9000, **ratings}, **inputs)
    assert (checks(reply)[check], reply["status"]) == (status, status)


def test_no_load_is_no_pass_and_bad_input_is_refused():
    assert rack({"feed_force": 9000}, mass=0, drag=0)["status"] == "incomplete"
    assert "less than 1.1" in refusal(rack(safety_coefficient=1), "safety_coefficient")
    assert "less than 1" in refusal(rack(pinion_diameter=0), "pinion_diameter")
