"""Random inputs for the belt calculator, and the axis's duty as a belt drive sees it."""

from calc_core.axis.calculator import AXIS
from calc_core.calculation.reading import InputReader
from calc_core.calculation.result import Result
from calc_core.drives.belts.selection import DRIVE
from calc_core.loading import shipped_catalogue
from calc_core.mechanics.accuracy import ACCURACY
from calc_core.mechanics.application import read_application
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.duty import Duty

# Each with a mass that suits it, in kg.
BELTS = {
    "ELATECH M T5 16": 15,
    "ELATECH M AT5 25": 40,
    "ELATECH M ATL5 50": 80,
    "ELATECH M HTD5M 15": 25,
    "SYNCHROFLEX T10 25": 50,
    "SYNCHROFLEX AT10 50": 150,
    "GT3 2 mm 6": 1.5,
    "GT3 3 mm 9": 8,
    "GT3 5 mm 15": 20,
}


def belt_inputs(dice):
    belt = dice.choice(list(BELTS))
    stroke, speed, acceleration = dice.size(100, 4000), dice.size(0.1, 5), dice.size(0.5, 30)
    rate = float(f"{dice.uniform(0.1, 0.9) * 30 / (stroke / 1000 / speed + speed / acceleration):.3g}")
    mass = dice.size(0.05 * BELTS[belt], 2 * BELTS[belt])
    return {
        "belt": belt,
        "mass": mass,
        "stroke": stroke,
        "speed": speed,
        **dice.some(0.8, acceleration=acceleration, teeth=dice.choice([14, 20, 30, 32, 40, 90]), span=stroke + 400),
        **dice.some(cycles_per_minute=rate, incline=dice.choice([20, 90]), friction=0.1, drag=mass, shock="heavy"),
        **dice.some(0.15, extra_force=5 * mass, service_factor=dice.size(1, 4), required_safety=dice.size(1, 4)),
        **dice.some(0.1, pretension=dice.size(3, 60) * mass, clamped_teeth=dice.randint(5, 14)),
        **dice.some(0.1, starting_torque=dice.size(0.05, 1) * mass, temperature=dice.randint(-25, 95)),
        **dice.some(0.1, accuracy=dice.size(0.1, 5), belt_pitch_error=0.3, mass_back=2 * mass, force_out=-9 * mass),
        **dice.some(0.05, back_bending=True, welded=True, corrosive=True, dirty=True, look_alike=True),
    }


def drive_duty(inputs, drag=0, catalogue=None):
    catalogue, result = catalogue or shipped_catalogue(), Result()
    fields = {field.name: field for field in (ACCURACY, *DRIVE.fields, *AXIS.fields)}
    read = InputReader(catalogue, result).read(fields.values(), inputs)
    assert not result.errors, [error.message for error in result.errors]
    return DriveDuty(Duty(read, read_application(read, result), catalogue), drag)
