"""The motors' answers to the axis, held against the calculator's own."""

from collections import Counter

import pytest

from calc_core import calculate
from calc_core.calculation.result import InputError, Result
from calc_core.drives.protocol import Coupling, Transmission
from calc_core.motors.selection import MOTORS
from calc_core.trials.order import Order
from support.duties import SEED, Dice
from support.motors import OWN_CURVE, OWN_SERVO, drive_duty
from support.replies import order_code

LIFT = {"mounting": "vertical", "masses": [{"mass": 120}], "stroke": 800, "speed": 0.25, "acceleration": 2}
PRINTER = {"masses": [{"mass": 0.6}], "stroke": 300, "speed": 0.2, "acceleration": 3, "cycles_per_minute": 10}
SCREW, BELT = Transmission(10, 0.9, 3e-4, 0.05), Transmission(40, 0.95, 2e-6)
WORSE = ("pass", "incomplete", "fail")


def seeded(seed):
    dice = Dice(f"motors {seed} {SEED}")
    stroke, speed, acceleration = dice.size(60, 2500), dice.size(0.05, 3), dice.size(0.5, 30)
    rate = dice.uniform(0.1, 0.9) * 30 / (stroke / 1000 / speed + speed / acceleration + speed / acceleration)
    mass = dice.size(0.3, 300)
    masses = [{"mass": mass}, *([{"mass": 2 * mass, "on": dice.choice(["out", "back"])}] * (dice.random() < 0.3))]
    inputs = {
        "masses": masses,
        "stroke": stroke,
        "speed": speed,
        "acceleration": acceleration,
        **dice.some(0.7, cycles_per_minute=rate),
        **dice.some(mounting="vertical", deceleration=acceleration * dice.size(0.5, 3)),
        **dice.some(0.2, forces=[{"fx": dice.choice([-20, 20]) * mass, "on": dice.choice(["out", "back", "both"])}]),
        **dice.some(0.1, required_safety=3, accuracy=0.05, temperature=60, corrosive=True, gearbox_efficiency=0.7),
        **dice.some(0.1, gearbox={"peak_torque": 10, "inertia": 1e-5}, coupling={"inertia": 1e-4}, brake_torque=0.5),
        **dice.choice([{}] * 8 + [{"motor_ratings": OWN_SERVO}, {"motor_curve": OWN_CURVE}]),
    }
    transmissions = [
        Transmission(lead, dice.size(0.3, 0.98), dice.size(1e-6, 3e-3), dice.choice([0, dice.size(0.005, 1)]))
        for lead in (dice.choice([2, 5, 10, 20, 40, 100, 300]) for _ in range(8))
    ]
    return dice, drive_duty(dice.size(1, 50), **inputs), transmissions


def tried(inputs, name, transmission, ratio=1, **more):
    duty = drive_duty(**inputs)
    candidate = next(each for each in MOTORS.candidates(duty) if each.name == name)
    return MOTORS.trial(candidate, Coupling(transmission, ratio, **more), duty)


def ordered(outcome):
    MOTORS.parts(outcome, order := Order(outcome.duty.catalogue), Result())
    lines = order.to_json()
    return lines["parts"], [" ".join(line["text"].split()) for line in lines["to_source"]]


@pytest.mark.sweep
def test_the_sieve_names_just_the_places_whose_trials_end_so_well():
    seen = Counter()
    for seed in range(60):
        dice, duty, transmissions = seeded(seed)
        sieve, motors = MOTORS.sieve(duty, transmissions), MOTORS.candidates(duty)
        for _ in range(25):
            motor, ratio = dice.choice(motors), dice.choice(MOTORS.ratios(duty)[:6])
            statuses = [MOTORS.trial(motor, Coupling(each, ratio), duty).status for each in transmissions]
            seen.update(statuses)
            for rank, worst in enumerate(WORSE):
                expected = [place for place, status in enumerate(statuses) if WORSE.index(status) <= rank]
                assert list(sieve(motor, ratio, worst)) == expected, (seed, motor.name, ratio, worst)
    assert min(seen[status] for status in WORSE) > 300


@pytest.mark.parametrize("seed", range(30))
def test_a_trial_is_the_calculators_own_answer(seed):
    dice, duty, transmissions = seeded(seed)
    for _ in range(4):
        coupling = Coupling(dice.choice(transmissions), dice.choice(MOTORS.ratios(duty)), 12, dice.choice([None, 0, 1]))
        outcome = MOTORS.trial(dice.choice(MOTORS.candidates(duty)), coupling, duty)
        reply = calculate(outcome.request)
        assert reply["status"] == outcome.status
        assert {name: reply["outputs"][name] for name in outcome.result.outputs} == pytest.approx(
            outcome.result.outputs
        )


def test_motors_rank_by_power_and_those_with_a_drawback_last():
    motors = MOTORS.candidates(drive_duty(**PRINTER))
    assert len(motors) == 28 + 23 + 1
    assert [each.name for each in motors[31:34]] == ["17HE19-2004S", "QSH4218-47-28-040", "LDO-42STH48-2804AH"]
    assert [bool(each.drawbacks) for each in motors] == [False] * (28 + 3) + [True] * (18 + 3)
    assert [each.power for each in motors[:31]] == sorted(each.power for each in motors[:31])
    assert max(motors, key=lambda each: each.power).name == "SGM7A-50A"
    # 0.235 N·m at 450 rpm is the most on its curve.
    assert (motors[0].name, motors[0].power) == ("QSH4218-51-10-049", pytest.approx(11.07, abs=0.01))
    assert all(each.drawbacks for each in MOTORS.candidates(drive_duty(**LIFT, motor_type="stepper")))
    assert len(MOTORS.candidates(drive_duty(**LIFT, motor_type="servo"))) == 28


def test_a_pinned_motor_or_ratio_stands_alone():
    duty = drive_duty(**LIFT, motor="sgm7j 04a", ratio=4)
    assert ([each.name for each in MOTORS.candidates(duty)], MOTORS.ratios(duty)) == (["SGM7J-04A"], (4,))
    assert MOTORS.is_pinned(duty)
    assert not MOTORS.is_pinned(drive_duty(**LIFT, motor_type="servo"))
    assert MOTORS.ratios(drive_duty(**LIFT))[0] == 1
    assert MOTORS.ratios(drive_duty(**LIFT, gearbox={"peak_torque": 20}))[0] == 2


def test_an_owned_motor_is_sized_and_not_ordered():
    own = {**PRINTER, "motor_ratings": {"inertia": 3e-5}, "motor_curve": OWN_CURVE}
    outcome = tried(own, "Your stepper", BELT)
    assert (outcome.status, ordered(outcome)[0], MOTORS.describe(outcome)) == ("pass", [], "Stepper, direct")
    lacking = tried({**PRINTER, "motor_ratings": {"holding_torque": 1}}, "Your stepper", BELT)
    assert {need for check in lacking.obstacles for need in check.needs} == {"motor_curve", "motor_ratings.inertia"}


def test_an_owned_motor_is_refused_at_the_axis_field():
    with pytest.raises(InputError) as error:
        MOTORS.candidates(drive_duty(**PRINTER, motor_curve=OWN_CURVE[:1]))
    assert error.value.field == "motor_curve"


def test_a_lift_orders_its_motor_and_lists_what_goes_with_it():
    outcome = tried(LIFT | {"cycles_per_minute": 3}, "SGM7J-08A", SCREW, 2, journal=12, accuracy=0.01)
    assert (outcome.status, MOTORS.describe(outcome)) == ("pass", "750\xa0W servo with brake, geared 2:1")
    assert outcome.request["inputs"]["efficiency"] == pytest.approx(0.81)
    parts, (brake, gearbox, coupling, amplifier) = ordered(outcome)
    assert parts == [{"code": "SGM7J-08A", "quantity": 1}]
    assert order_code("SGM7J-08A")["status"] == "pass"
    # 1.5 × 1176.8 N × 10 mm / (2π × 2) = 1.405 N·m
    assert brake == "Holding brake, as an option of SGM7J-08A: it closes without power, and holds at least 1.5 N·m"
    # Peak: 1.5 × (1426.8 N × 10 mm / (2π × 0.9) + 0.05 + 0.0003 × 1257) = 4.43. Running: 1.5 × (2.099 + 0.05) = 3.22.
    # 0.01 mm of a 10 mm lead is 21.6 arcmin.
    assert gearbox == (
        "Gearbox 2:1 for SGM7J-08A: at least 4.5 N·m peak and 3.3 N·m continuous at its output, 3000 rpm at its input, "
        "an efficiency of 90 % or more, a backlash of at most 21 arcmin"
    )
    assert "at least 4.5 N·m and 1500 rpm, bored for the gearbox's output and the drive's 12 mm shaft" in coupling
    assert amplifier == "Servo amplifier and cables for SGM7J-08A"


def test_a_stepper_is_listed_with_the_supply_of_its_curve():
    outcome = tried(PRINTER, "QSH4218-41-10-035", BELT)
    assert (outcome.status, MOTORS.describe(outcome)) == ("pass", "NEMA 17 stepper, direct")
    coupling, driver = ordered(outcome)[1]
    assert "bored for the motor's 5 mm shaft" in coupling
    assert driver == "Stepper driver and cables for QSH4218-41-10-035: 24 V, 1 A RMS a phase, half step"


def test_each_requirement_of_the_axis_is_checked_or_stated():
    asked = {"required_hours": 20_000, "reliability": "99", "shock": "heavy", "dirty": True}
    assert asked.keys() <= set(MOTORS.heeds)
    outcome = tried(PRINTER | asked, "QSH4218-41-10-035", BELT)
    assert outcome.status == "pass"
    assert "life, shocks, dirt" in outcome.worked.statements("unchecked")[0]
    more = (
        {"corrosive": True},
        {"corrosive": True, "motor_protected": True},
        {"temperature": 41},
        {"required_safety": 5},
    )
    statuses = [tried(PRINTER | each, "QSH4218-41-10-035", BELT).status for each in more]
    assert statuses == ["incomplete", "pass", "incomplete", "fail"]
