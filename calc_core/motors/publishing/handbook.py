"""The motors' margins, general limits and worked examples in the handbook."""

from calc_core.catalogue.parts import Catalogue
from calc_core.motors import formulas, limits
from calc_core.motors.fittings import SERVICE_FACTOR
from calc_core.publishing.handbook import Example, Grid, Handbook, Printed
from calc_core.quantities.display import number
from calc_core.quantities.units import NUMBER, TEMPERATURE


def _margins(_catalogue: Catalogue) -> Grid:
    servo, stepper = (f"÷ {number(limits.MARGINS[kind])}" for kind in ("servo", "stepper"))
    share = f"× {number(limits.STEADY_SHARE)}"
    rows = [
        ["A servo's peak torque", f"Its peak rating or curve {servo}", formulas.IKO],
        ["A servo's RMS torque, and its torque at rest", f"Its rated torque or curve {share}", formulas.PANASONIC],
        ["A stepper's peak torque", f"Its pull-out curve {stepper}", formulas.THK],
        ["A stepper's torque at rest", f"Its holding torque {stepper}", "Raceway's own"],
        ["The torque in a gearbox, a coupling or a brake", f"Its rating ÷ {number(SERVICE_FACTOR)}", "Raceway's own"],
    ]
    return Grid("Margins on torque", ["What is checked", "The most that is allowed", "Source"], rows)


# Both of Yaskawa's: 275 mm in 1.2 s at 15 m/min, 40 times a minute. The screws are solid bars of steel.
_YASKAWA = {"stroke": 275, "speed": 0.25, "acceleration": 2.5, "cycles_per_minute": 20, "friction": 0.2, "lead": 10}

HANDBOOK = Handbook(
    tables={"motor-margins": _margins},
    general_limits=(
        ("Motor: inertia ratio", limits.GENERAL_RATIO, NUMBER),
        ("Motor: inertia ratio, frequent moves", limits.FREQUENT_RATIO, NUMBER),
        ("Motor: inertia ratio, very frequent moves", limits.RAPID_RATIO, NUMBER),
        ("Motor: lowest temperature", limits.CLIMATE.cold, TEMPERATURE),
        ("Motor: highest temperature", limits.CLIMATE.heat, TEMPERATURE),
    ),
    examples={
        "thk-horizontal-motor": Example(
            "motor",
            {
                "mass": 80,
                "stroke": 1000,
                "speed": 1,
                "acceleration": 6.6667,
                "cycles_per_minute": 8,
                "friction": 0.003,
                "drag": 15,
                "lead": 40,
                "efficiency": 0.9,
                "drive_inertia": 0.0001476,
                "ratings": {"inertia": 0.001, "rated_speed": 3000},
            },
            (
                Printed("motor_speed", 1500, "rpm"),
                Printed("load_torque", 120, "N·mm"),
                Printed("load_inertia", 0.00339, "kg·m²"),
                Printed("peak_torque", 4730, "N·mm"),
                Printed("rms_torque", 1305, "N·mm"),
            ),
        ),
        "iko-servo": Example(
            "motor",
            {
                "mass": 30,
                "stroke": 300,
                "speed": 0.3,
                "acceleration": 1.5,
                "cycles_per_minute": 15,
                "friction": 0.01,
                "lead": 10,
                "efficiency": 0.9,
                "idle_torque": 0.08,
                "drive_inertia": 0.0000093,
                "coupling": {"inertia": 0.0000029},
                "ratings": {"inertia": 0.0000038, "rated_torque": 0.318},
            },
            (
                Printed("motor_speed", 1800, "rpm"),
                Printed("load_torque", 0.09, "N·m"),
                Printed("mass_inertia", 0.000076, "kg·m²"),
                Printed("peak_torque", 0.18, "N·m"),
                Printed("rms_torque", 0.09, "N·m"),
            ),
        ),
        "yaskawa-geared-screw": Example(
            "motor",
            {
                "mass": 250,
                **_YASKAWA,
                "ratio": 2,
                "efficiency": 0.9,
                "drive_inertia": 0.0001236,
                "gearbox": {"inertia": 0.00004},
            },
            (
                Printed("motor_speed", 3000, "rpm"),
                Printed("load_torque", 0.43, "N·m"),
                Printed("mass_inertia", 0.000158, "kg·m²"),
                Printed("load_inertia", 0.000229, "kg·m²"),
                Printed("running_power", 135, "W"),
            ),
        ),
        "yaskawa-direct-screw": Example(
            "motor",
            {"mass": 500, **_YASKAWA, "efficiency": 0.9, "drive_inertia": 0.002769, "coupling": {"inertia": 0.00045}},
            (
                Printed("motor_speed", 1500, "rpm"),
                Printed("load_torque", 1.73, "N·m"),
                Printed("mass_inertia", 0.00127, "kg·m²"),
                Printed("load_inertia", 0.00449, "kg·m²"),
            ),
        ),
    },
)
