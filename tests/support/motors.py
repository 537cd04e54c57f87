"""Seeded inputs for the motor's calculator, and the duty with which the axis asks for a motor."""

from calc_core.axis.calculator import AXIS
from calc_core.calculation.reading import InputReader
from calc_core.calculation.result import Trial
from calc_core.loading import shipped_catalogue
from calc_core.mechanics.accuracy import ACCURACY
from calc_core.mechanics.application import read_application
from calc_core.motors.selection import MOTORS
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.duty import Duty

SERVOS = ["SGM7J-01A", "SGM7J-08A", "SGM7A-20A", "SGM7G-13A", "HG-KN43J", "R88M-G20030", "R88M-G1K530T"]
STEPPERS = ["QSH4218-41-10-035", "QSH4218-51-10-049", "LDO-42STH48-2804AH", "QSH5718-56-28-126", "17HE19-2004S"]
OWN_SERVO = {"inertia": 1e-4, "rated_torque": 2, "peak_torque": 6, "rated_speed": 3000, "speed_limit": 5000}
OWN_CURVE = [{"speed": 0, "torque": 1.5}, {"speed": 300, "torque": 1.3}, {"speed": 1200, "torque": 0.4}]


def motor_inputs(dice, motion):
    """``motion`` gives at least a stroke, a speed and an acceleration."""
    stepper = dice.random() < 0.35
    own = (
        {"ratings": {"inertia": 3e-5, "holding_torque": 1.9}, "curve": OWN_CURVE} if stepper else {"ratings": OWN_SERVO}
    )
    ratio = dice.some(0.4, ratio=dice.choice([2, 5, 10]))
    rpm = dice.size(100, 1500) if stepper else dice.size(500, 5000)
    gearbox = {"peak_torque": dice.size(1, 50), "rated_torque": dice.size(0.5, 20), "inertia": 2e-6, "backlash": 0.2}
    return {
        **(own if dice.random() < 0.2 else {"motor": dice.choice(STEPPERS if stepper else SERVOS)}),
        "mass": dice.size(0.1, 5) if stepper else dice.size(1, 100),
        **motion,
        **ratio,
        "lead": float(f"{60000 * motion['speed'] * ratio.get('ratio', 1) / rpm:.3g}"),
        **dice.some(
            incline=dice.choice([20, 90]), friction=0.1, drag=dice.size(1, 30), efficiency=dice.size(0.3, 0.85)
        ),
        **dice.some(0.2, drive_inertia=dice.size(1e-6, 1e-3), idle_torque=dice.size(0.01, 0.5)),
        **dice.some(0.15, extra_force=dice.size(5, 500), mass_back=dice.size(0.1, 50), force_out=-dice.size(5, 200)),
        **dice.some(0.3 * len(ratio), gearbox=gearbox),
        **dice.some(
            0.1, coupling={"rated_torque": dice.size(0.5, 20), "inertia": 2e-5}, brake_torque=dice.size(0.1, 3)
        ),
        **dice.some(0.1, required_safety=3, accuracy=dice.size(0.01, 1), temperature=dice.randint(-10, 60)),
        **dice.some(0.05, corrosive=True),
    }


def drive_duty(drag=10, catalogue=None, **inputs):
    catalogue = catalogue or shipped_catalogue()
    fields = {field.name: field for field in (*AXIS.fields, ACCURACY, *MOTORS.fields)}
    read = InputReader(catalogue, reading := Trial()).read(fields.values(), {"wheelbase": 100, "track": 100, **inputs})
    assert not reading.errors, reading.errors
    return DriveDuty(Duty(read, read_application(read, Trial()), catalogue), drag)
