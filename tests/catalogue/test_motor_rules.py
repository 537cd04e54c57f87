"""The checks of motors fire on a spoilt figure."""

import pytest

RATINGS, CURVES = "tables/ratings/rows", "tables/curves/rows"
OMRON, STEPPER = "R88M-G40030", "QSH4218-35-10-027"
SPOILT = [
    ("yaskawa-sgm7j", f"{RATINGS}/SGM7J-04A/rated_torque", 1.72, "rated_power: 400 is not within 5 %"),
    ("yaskawa-sgm7j", f"{RATINGS}/SGM7J-04A/peak_torque", 0.446, "rated_torque: 1.27 must be less than peak_torque"),
    ("yaskawa-sgm7j", f"{RATINGS}/SGM7J-04A/speed_limit", 600, "rated_speed: 3000 must not exceed speed_limit"),
    ("yaskawa-sgm7j", f"{RATINGS}/SGM7J-04A/braked_inertia", 0.0556, "inertia: 0.486 must be less than braked_inertia"),
    ("omron-r88m-g", f"{RATINGS}/{OMRON}/inertia", 260, "inertia: is out of all proportion"),
    ("omron-r88m-g", f"{CURVES}/{OMRON}/peak_curve", "0: 36; 5000: 1.7", "peak_curve: reaches 36"),
    ("omron-r88m-g", f"{CURVES}/{OMRON}/continuous_curve", "0: 1.3; 6000: 1", "continuous_curve: goes on to 6000"),
    ("trinamic-qsh", f"{CURVES}/{STEPPER}/pull_out_curve", "75: 0.3; 90: 0.2", "pull_out_curve: reaches 0.3"),
    ("trinamic-qsh", f"{CURVES}/{STEPPER}/pull_out_curve", "90: 0.2; 75: 0.2", "pull_out_curve: must be 2 to 60"),
    ("trinamic-qsh", f"{CURVES}/{STEPPER}/pull_out_curve", "75: 0.2; 90: nan", "pull_out_curve: must be 2 to 60"),
    ("trinamic-qsh", f"{CURVES}/{STEPPER}/pull_out_curve", 0.2, "pull_out_curve: must be 2 to 60"),
    ("trinamic-qsh", f"{CURVES}/{STEPPER}/curve_supply", None, "pull_out_curve: needs the supply"),
    ("trinamic-qsh", f"{RATINGS}/{STEPPER}/step_angle", 1.7, "step_angle: 1.7 does not divide a turn"),
    ("trinamic-qsh", "facts/motor_type/value", "servo", "holding_torque: this type of motor has no such figure"),
]


@pytest.mark.parametrize(("family", "path", "value", "words"), SPOILT)
def test_a_spoilt_figure_is_found(copy, family, path, value, words):
    copy.edit(family, path, value)
    assert any(words in problem for problem in copy.problems()), copy.problems()
