"""The motor's calculator. Each expected value is worked out here from the makers' tables."""

import math

import pytest

from calc_core.calculation.paths import flatten, nest
from calc_core.engine import evaluate
from calc_core.loading import shipped_catalogue
from calc_core.motors.publishing import HANDBOOK
from support.duties import duties
from support.replies import advice, ask, checks, needs, order_code, refusal, stated, warnings

G = 9.80665
# With this lead and no losses, 1000 N is 1 N·m. The gentle start adds almost nothing.
LEAD = 2 * math.pi
SLOW = {"mass": 1, "stroke": 100_000, "acceleration": 0.001, "lead": LEAD, "efficiency": 1}
BRIEF = {"stroke": 100, "acceleration": 1, "cycles_per_minute": 0.1}


def motor(name=None, rpm=1000, **inputs):
    return ask("motor", **{"motor": name, **SLOW, "speed": rpm * LEAD / 60000, **inputs})


def either_side(check, limit, make):
    """The check's status half a per cent below the limit, and as far above."""
    return [checks(make(limit * factor))[check] for factor in (0.995, 1.005)]


def limit_of(reply, name):
    return next(check["limit"] for check in reply["checks"] if check["name"] == name)


@pytest.mark.parametrize(
    ("name", "rpm", "check", "newtons"),
    [
        ("SGM7J-04A", 1000, "peak_torque", 4460 / 1.3),
        ("SGM7J-04A", 3000, "rms_torque", 1270 * 0.8),
        ("R88M-G40030", 1000, "peak_torque", 3600 / 1.3),  # The chart's, not the table's 3.67.
        ("R88M-G1K530T", 1000, "peak_torque", 12800 / 1.3),  # The table's, not the chart's 12.9.
        ("R88M-G40030", 4400, "peak_torque", (3600 + 1700) / 2 / 1.3),
        ("R88M-G40030", 4000, "rms_torque", (1300 + 780) / 2 * 0.8),
        ("QSH4218-41-10-035", 525, "peak_torque", (235 + 178) / 2 / 2),
        ("QSH4218-41-10-035", 150, "peak_torque", 281 / 2),  # It passes through 75 rpm, where it has less.
        ("LDO-42STH48-2804AH", 1140, "peak_torque", 292 / 2),  # Likewise, at 120 rpm.
        ("QSH4218-47-28-040", 200, "peak_torque", 400 / 2),  # Never more than its holding torque.
    ],
)
def test_a_torque_on_either_side_of_its_limit(name, rpm, check, newtons):
    def pushing(force):
        return motor(name, rpm, extra_force=force, acceleration=0.01, stroke=1e6)

    assert either_side(check, newtons, pushing) == ["pass", "fail"]


def test_each_term_of_the_torque():
    train = {"lead": 20, "ratio": 4, "efficiency": 0.72, "gearbox_efficiency": 0.9, "idle_torque": 0.3}
    train |= {"drive_inertia": 5e-4, "coupling": {"inertia": 3e-4}, "gearbox": {"inertia": 2e-5}}
    duty = {"mass": 50, "incline": 30, "drag": 40, "stroke": 500, "speed": 0.2, "acceleration": 2, "deceleration": 4}
    outputs = ask("motor", motor="SGM7J-04A", cycles_per_minute=6, **train, **duty)["outputs"]
    weight, arm = 50 * G / 2, 0.02 / (2 * math.pi * 4)
    idle, turning = 0.3 / (4 * 0.9), 8e-4 / 16 + 2e-5
    up, down = (weight + 40) * arm / 0.72 + idle, (weight - 40) * arm / 0.72 - idle
    per_ramp = 50 * arm / 0.72 + (0.556e-4 + turning) / arm  # The rotor has its brake.
    phases = [(0.1, up + 2 * per_ramp), (2.425, up), (0.05, up - 4 * per_ramp)]
    phases += [(0.1, down - 2 * per_ramp), (2.425, down), (0.05, down + 4 * per_ramp), (4.85, weight * arm / 0.72)]
    at_screw = (weight - 40 + 200) * 4 * arm / 0.8 - 0.3 + 8e-4 * 4 / (4 * arm)
    at_screw = max(at_screw, (weight + 40 + 100) * 4 * arm / 0.8 + 0.3 + 8e-4 * 2 / (4 * arm))
    expected = {
        "motor_speed": 2400,
        "load_torque": up,
        "peak_torque": max(abs(torque) for _, torque in phases),
        "rms_torque": math.sqrt(sum(time * torque**2 for time, torque in phases) / 10),
        "holding_torque": weight * arm / 0.72,
        "inertia_ratio": (50 * arm**2 + turning) / 0.556e-4,
        "brake_torque": 1.5 * weight * arm,
        "coupling_torque": 1.5 * at_screw,
        "gearbox_peak_torque": 1.5 * at_screw,
        "gearbox_rated_torque": 1.5 * ((weight + 40) * 4 * arm / 0.8 + 0.3),
    }
    assert {name: outputs[name] for name in expected} == pytest.approx(expected)


def test_speed():
    assert either_side("motor_speed", 4500, lambda rpm: motor("R88M-G75030", rpm, acceleration=1)) == ["pass", "fail"]
    at, above = (motor("SGM7J-04A", rpm, acceleration=1) for rpm in (3000, 3010))
    assert (at["status"], above["status"], needs(above)) == ("pass", "incomplete", {"curve"})
    assert "above the rated speed" in advice(above)
    assert checks(motor("SGM7J-04A", 3010, acceleration=1, extra_force=5000))["peak_torque"] == "fail"


@pytest.mark.parametrize(
    ("rpm", "status", "words"),
    [(74, "incomplete", "first point, 75 rpm"), (75, "pass", ""), (900, "pass", ""), (901, "incomplete", "last point")],
)
def test_a_curve_is_never_extended(rpm, status, words):
    reply = motor("QSH4218-35-10-027", rpm)
    assert (reply["status"], words in advice(reply)) == (status, True)
    assert "speeds below 75 rpm" in stated(reply, "Not checked")
    assert "24 V, 1 A RMS a phase, half step" in stated(reply, "Assumed")


def test_a_holding_torque_alone_can_fail_but_never_pass():
    def pushing(force):
        return motor("QSH5718-56-28-126", 100, extra_force=force)

    assert either_side("peak_torque", 1260 / 2, pushing) == ["incomplete", "fail"]
    assert needs(pushing(1)) == {"curve"}


@pytest.mark.parametrize(("name", "torque"), [("SGM7J-04A", 1.27 * 0.8), ("QSH4218-51-10-049", 0.49 / 2)])
def test_the_torque_at_rest(name, torque):
    assert either_side("holding_torque", 1000 * torque / G, lambda mass: motor(name, mass=mass, incline=90)) == [
        "pass",
        "fail",
    ]


@pytest.mark.parametrize(
    ("name", "rotor", "rate", "limit", "beyond"),
    [
        ("HG-KN43J", 0.375e-4, 29, 15, "fail"),
        ("SGM7J-04A", 0.486e-4, 29, 10, "incomplete"),
        ("SGM7A-15A", 2e-4, 29, 5, "incomplete"),
        ("QSH4218-51-10-049", 68e-7, 29, 10, "incomplete"),
        ("HG-KN43J", 0.375e-4, 30, 5, "incomplete"),
        ("HG-KN43J", 0.375e-4, 50, 5, "incomplete"),
        ("HG-KN43J", 0.375e-4, 51, 3, "incomplete"),
    ],
)
def test_the_inertia_ratio(name, rotor, rate, limit, beyond):
    def moving(mass, **more):  # A kilogram is 0.000001 kg·m².
        return motor(name, mass=mass, stroke=10, acceleration=1, cycles_per_minute=rate, **more)

    assert either_side("inertia_ratio", limit * rotor * 1e6, moving) == ["pass", beyond]
    assert checks(moving(17 * rotor * 1e6, ratings={"max_inertia_ratio": 18}))["inertia_ratio"] == "pass"
    assert checks(moving(17 * rotor * 1e6))["inertia_ratio"] == ("fail" if name == "HG-KN43J" else "incomplete")


def test_any_slope_needs_a_brake_whose_inertia_counts():
    level, sloping = (motor("SGM7J-04A", mass=100, incline=incline) for incline in (0, -1))
    assert [reply["outputs"]["inertia_ratio"] for reply in (level, sloping)] == pytest.approx([1 / 0.486, 1 / 0.556])
    assert ["brake" in str(reply["outputs"]["to_source"]) for reply in (level, sloping)] == [False, True]
    assert "needs a brake" in warnings(sloping)
    entered = motor("SGM7J-04A", mass=100, incline=5, ratings={"inertia": 1e-4})
    assert entered["outputs"]["inertia_ratio"] == pytest.approx(1)
    assert "a brake that adds nothing" in stated(motor("R88M-G40030", incline=5), "Assumed").lower()


def test_a_brake_holds_the_weight_that_a_steady_force_bears():
    balanced = motor("SGM7J-04A", mass=50, incline=90, force_out=50 * G, force_back=50 * G, efficiency=0.5)
    assert balanced["outputs"]["brake_torque"] == pytest.approx(1.5 * 50 * G / 1000)


@pytest.mark.parametrize(
    ("path", "required"),
    [
        ("brake_torque", 1.5 * 100 * G / 1000 / 5),
        ("gearbox.peak_torque", 1.5 * 100 * (G + 1) / 1000),
        ("gearbox.rated_torque", 1.5 * 100 * G / 1000),
        ("gearbox.max_speed", 1000),
        ("coupling.rated_torque", 1.5 * 100 * (G + 1) / 1000),
        ("coupling.max_speed", 200),
        ("coupling.max_bore", 12),
        ("gearbox.backlash", 360 * 0.01 / LEAD),
    ],
)
def test_an_entered_gearbox_coupling_or_brake(path, required):
    def entering(value):
        lift = {"mass": 100, "incline": 90, "ratio": 5, "journal": 12, "accuracy": 0.01, **BRIEF}
        return motor("SGM7J-04A", 200, **lift, **nest([(path, value)]))

    statuses = either_side(path.replace(".", "_"), required, entering)
    assert statuses == (["pass", "fail"] if "backlash" in path else ["fail", "pass"])
    assert stated(entering(required), "Rests on your figures")


def test_half_a_step_counts_against_the_accuracy():
    half = LEAD / 200 / 2 / 2

    def within(accuracy):
        return motor("QSH4218-51-10-049", 200, ratio=2, accuracy=accuracy)

    assert either_side("accuracy", half, within) == ["fail", "pass"]
    assert within(half + 0.01)["outputs"]["gearbox_backlash"] == pytest.approx(3.6 / LEAD)


def test_a_required_safety_factor_only_raises_the_margin():
    limits = [limit_of(motor("SGM7J-04A", required_safety=factor), "peak_torque") for factor in (1.1, 3)]
    assert limits == pytest.approx([4.46 / 1.3, 4.46 / 3])


def test_temperature():
    statuses = [motor("SGM7J-04A", temperature=degrees)["status"] for degrees in (-1, 0, 40, 41)]
    assert statuses == ["incomplete", "pass", "pass", "incomplete"]
    own = {"max_temperature": 55}
    assert [motor("SGM7J-04A", temperature=degrees, ratings=own)["status"] for degrees in (55, 56)] == ["pass", "fail"]


def test_braking_energy():
    reply = motor("SGM7J-04A", 3000, mass=100, incline=90, **BRIEF | {"stroke": 500})
    # (0.556 + 1) kg·cm² at 314 rad/s, and 100 kg over 0.5 m.
    assert any("7.7\xa0J, and each descent 490\xa0J" in note for note in reply["notes"])


def test_a_larger_size_is_named():
    assert motor("SGM7J-01A", extra_force=900)["outputs"]["larger_size"] == "SGM7J-04A"


def test_a_motor_from_its_own_figures():
    servo = {"inertia": "1 kg·cm²", "rated_torque": 2, "peak_torque": 6, "rated_speed": 3000}
    assert motor(ratings=servo)["status"] == "pass"
    for key in servo:
        assert needs(motor(ratings=servo | {key: None})) == {f"ratings.{key}"}
    curve = [{"speed": 2000, "torque": "40 Ncm"}, {}, {"speed": 0, "torque": 1}]
    reply = motor(ratings={"inertia": 1e-5}, curve=curve)
    assert (reply["status"], limit_of(reply, "peak_torque")) == ("pass", pytest.approx(0.7 / 2))
    assert "the torque-speed curve" in stated(reply, "Rests on your figures")


def test_without_a_rotors_inertia_the_load_is_still_worked_out():
    reply = motor("17HE19-2004S", 500, extra_force=100)
    assert (reply["status"], needs(reply)) == ("incomplete", {"ratings.inertia"})
    assert reply["outputs"]["load_torque"] == pytest.approx(0.1)
    assert "peak_torque" not in reply["outputs"]
    assert "above its rated 2.0 A" in warnings(reply)
    assert motor("17HE19-2004S", 500, extra_force=100, ratings={"inertia": "80 g·cm²"})["status"] == "pass"


POINT = {"speed": 0, "torque": 1}


@pytest.mark.parametrize(
    ("name", "inputs", "field", "words"),
    [
        (None, {"curve": [POINT]}, "curve", "at 2 to 60 speeds"),
        (None, {"curve": [POINT, POINT]}, "curve", "each of them once"),
        (None, {"curve": [POINT | {"speed": n} for n in range(61)]}, "curve", "at 2 to 60 speeds"),
        (None, {"curve": [POINT, {"speed": 5}]}, "curve[1].torque", "needs its torque"),
        (
            None,
            {"curve": [POINT | {"speed": n, "continuous_torque": n} for n in (0, 2)]},
            "curve[1].continuous_torque",
            "above",
        ),
        (None, {"ratings": {"rated_torque": 2, "peak_torque": 1}}, "ratings.rated_torque", "cannot be above"),
        (None, {"ratings": {"rated_torque": 2, "holding_torque": 1}}, "ratings.holding_torque", "A servo has no"),
        ("QSH4218-41-10-035", {"ratings": {"rated_speed": 3000}}, "ratings.rated_speed", "A stepper has no"),
        ("SGM7J-04A", {"motor_type": "stepper"}, "motor_type", "is a servo"),
        ("SGM7J-04A", {"ratio": 2, "gearbox_efficiency": 0.8}, "efficiency", "whole train"),
        ("SGM7J-04A", {"efficiency": 90}, "efficiency", "cannot be more than 1"),
        ("SGM7J-05A", {}, "motor", "SGM7J"),
        ("LM 20", {}, "motor", "needs a motor"),
    ],
)
def test_bad_input_is_refused_at_its_field(name, inputs, field, words):
    assert words in refusal(motor(name, **inputs), field)


@pytest.mark.parametrize("part", list(shipped_catalogue().parts("motor")), ids=lambda part: part.designation)
def test_a_designation_is_a_valid_code_however_it_is_written(part):
    name = part.designation
    for text in (name, name.lower(), name.replace("-", " "), name.replace("-", "")):
        reply = order_code(text)
        assert (reply["status"], reply["outputs"]["code"]) == ("pass", name)
    assert "no key for the options" in " ".join(reply["notes"])


def test_a_code_with_options_is_not_said_to_be_wrong():
    assert "The sources give no SGM7J code with “7A21”" in refusal(order_code("SGM7J-04A7A21"), "code")


def test_the_charts_show_the_duty_and_the_whole_cycle():
    inputs = {**SLOW, **BRIEF, "motor": "R88M-G40030", "mass": 50, "incline": 90, "speed": 0.1}
    result = evaluate({"calculator": "motor", "inputs": inputs}, shipped_catalogue())[1]
    curve, cycle = (chart() for chart in result.charts)
    peak, rated, phases, margins = curve.series
    rpm, start = 6000 / LEAD, 50 * (G + 1) / 1000 + 0.26e-4 * 1000
    assert (peak.points[-1], rated.points[-1], phases.dots) == ((5000, 1.7), (5000, 0.78), True)
    assert phases.points[0] == pytest.approx((rpm, start))
    assert margins.points[0] == pytest.approx((rpm, 1.3 * start))
    assert cycle.series[0].points[-1] == pytest.approx((600, 50 * G / 1000))


# The makers leave m·a out of the losses. IKO rounds to 0.01 N·m, and puts the peak with its margin into the RMS.
EXPLAINED = {
    ("thk-horizontal-motor", "load_torque"): 122.75,
    ("thk-horizontal-motor", "peak_torque"): 5097.1,
    ("thk-horizontal-motor", "rms_torque"): 1408.6,
    ("iko-servo", "load_torque"): 0.0852,
    ("iko-servo", "rms_torque"): math.sqrt((0.1799**2 * 0.2 + 0.0852**2 * 0.8 + 0.0095**2 * 0.2) / 2),
}


@pytest.mark.parametrize("name", HANDBOOK.examples)
def test_a_published_example(name):
    outputs = ask("motor", **HANDBOOK.examples[name].inputs)["outputs"]
    for output, value, unit, *_ in HANDBOOK.examples[name].printed:
        computed = outputs[output] * (1000 if unit == "N·mm" else 1)
        assert computed == pytest.approx(EXPLAINED.get((name, output), value), rel=0.01), output


@pytest.mark.parametrize("more", ["mass", "acceleration", "speed"])
def test_more_never_turns_a_fail_into_a_pass(more):
    """Without pauses to grow. Too low a speed is incomplete for a stepper, whose curve starts above it."""
    turned = 0
    for inputs in duties("motor", 96):
        inputs.pop("cycles_per_minute", None)
        if inputs.keys() & {"force_out", "mass_back"}:  # A mass may come to balance a force.
            continue
        ladder = ([(k, v * factor if k == more else v) for k, v in flatten(inputs)] for factor in (0.1, 0.4, 1, 3, 20))
        statuses = [ask("motor", **nest(pairs))["status"] for pairs in ladder]
        assert "pass" not in statuses[statuses.index("fail") if "fail" in statuses else 5 :], inputs
        turned += "pass" in statuses and "fail" in statuses
    assert turned
