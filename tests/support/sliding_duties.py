"""Seeded inputs for lead screws and racks, and seeded duties of an axis for their part in selection."""

from calc_core.axis.calculator import AXIS
from calc_core.calculation.reading import InputReader
from calc_core.calculation.result import Trial
from calc_core.loading import shipped_catalogue
from calc_core.mechanics.accuracy import ACCURACY
from calc_core.mechanics.application import read_application
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.duty import Duty

TR8 = {"diameter": 8, "lead": 8, "pitch_diameter": 7, "root_diameter": 5.2, "nut_length": 15, "bearing_area": 120}


def _motion(dice, slowest, fastest):
    stroke, speed, acceleration = dice.size(60, 2000), dice.size(slowest, fastest), dice.size(0.3, 10)
    rate = float(f"{dice.uniform(0.1, 0.9) * 30 / (stroke / 1000 / speed + speed / acceleration):.3g}")
    motion = {"stroke": stroke, "speed": speed, "acceleration": acceleration}
    return motion | dice.some(0.5, cycles_per_minute=rate) | dice.some(0.2, deceleration=3 * acceleration)


def _more(dice, mass):
    return {
        "mass": mass,
        **dice.some(0.3, incline=dice.choice([20, 90]), friction=0.1, drag=mass, extra_force=10 * mass),
        **dice.some(0.1, mass_back=2 * mass, force_out=-20 * mass, force_back=20 * mass, shock="heavy"),
        **dice.some(0.1, required_safety=dice.size(1, 30), required_life=dice.size(100, 9000), required_hours=2000),
        **dice.some(0.1, temperature=dice.randint(-25, 95), accuracy=dice.size(0.05, 2)),
    }


def lead_screw(dice):
    limits = {"max_pressure": dice.size(2, 15), "max_pv": dice.size(10, 60), **dice.some(0.5, backlash=0.1)}
    part = dice.choice(
        [
            {"nut": dice.choice(["DCM12", "DCM25", "DC20", "DC40"])},
            {"nut": "DCM16", "ratings": {"max_pv": 20}},
            {"nut": dice.choice(["BFM16-4", "LRM30-6"]), "ratings": limits},
            {"ratings": TR8 | limits},
        ]
    )
    motion = _motion(dice, 0.003, 0.08)
    return {
        **part,
        **motion,
        **_more(dice, dice.size(1, 200)),
        **dice.some(0.3, span=round(motion["stroke"] * dice.uniform(1, 2)) + 30, ends="fixed-free"),
    }


def rack(dice):
    return {
        "pinion_diameter": dice.size(20, 150),
        "ratings": {
            "feed_force": dice.size(1000, 20_000),
            **dice.some(0.5, life=3000, pitch_error=0.1, backlash=0.05),
        },
        **_motion(dice, 0.2, 4),
        **_more(dice, dice.size(20, 800)),
        **dice.some(0.2, motor_shock="medium", safety_coefficient=2),
    }


def drive_duty(drive, drag=10, catalogue=None, **inputs):
    """As the axis hands it to this drive."""
    catalogue, reading = catalogue or shipped_catalogue(), Trial()
    fields = {field.name: field for field in (*AXIS.fields, ACCURACY, *drive.fields)}
    read = InputReader(catalogue, reading).read(fields.values(), {"wheelbase": 100, "track": 100, **inputs})
    assert not reading.errors
    return DriveDuty(Duty(read, read_application(read, Trial()), catalogue), drag)


def axis_inputs(dice, slowest, fastest):
    return {
        "masses": [{"mass": dice.size(0.5, 300)}],
        **_motion(dice, slowest, fastest),
        **dice.some(0.3, mounting="vertical", forces=[{"fx": -dice.size(10, 5000), "on": "out"}]),
        **dice.some(0.15, shock=dice.choice(["steady", "heavy"]), required_safety=dice.size(1, 30)),
        **dice.some(0.15, temperature=dice.randint(-25, 95), accuracy=dice.size(0.05, 2), required_hours=20_000),
    }
