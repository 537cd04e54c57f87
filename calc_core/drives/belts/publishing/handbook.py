"""The belts' general limits and worked examples in the handbook."""

from calc_core.drives.belts import belt
from calc_core.publishing.handbook import Example, Grid, Handbook, Printed
from calc_core.quantities.units import NUMBER, SPEED, TEMPERATURE
from calc_core.trials.duty import SHOCKS

_PULLEYS = ("up to 2 mm", "up to 3 mm", "up to 5 mm", "over 5 mm")

HANDBOOK = Handbook(
    tables={
        "belt-service-factors": lambda _catalogue: Grid(
            "Service factors of a belt",
            ["Running", "Service factor"],
            [[SHOCKS[shock], f"{factor:g}"] for shock, factor in belt.SERVICE_FACTORS.items()],
        )
    },
    general_limits=(
        ("Belts: least teeth of a pulley, Elatech's T5 and AT5", belt.GENERAL_STEEL_CORD_PULLEY, NUMBER),
        *(
            (f"Belts: least teeth of a pulley, pitch {pitch}", limit, NUMBER)
            for pitch, limit in zip(_PULLEYS, belt.GENERAL_PULLEYS.values(), strict=True)
        ),
        ("Belts: least teeth in a clamp", belt.GENERAL_CLAMP, NUMBER),
        ("Belts: speed", belt.GENERAL_SPEED, SPEED),
        ("Belts: cold", belt.GENERAL_CLIMATE.cold, TEMPERATURE),
        ("Belts: heat", belt.GENERAL_CLIMATE.heat, TEMPERATURE),
    ),
    examples={
        "synchroflex-at10": Example(
            "belt",
            {
                "belt": "SYNCHROFLEX AT10 100",
                "teeth": 25,
                "span": 625,
                "mass": 0,
                "extra_force": 3000,
                "stroke": 425,
                "speed": "200 m/min",
                "starting_torque": 300,
                "service_factor": 1,
            },
            (
                Printed("belt_length", 1500, "mm"),
                Printed("pitch_diameter", 79.58, "mm"),
                Printed("least_width", 47.9, "mm", label="Width for the running power"),
                Printed("starting_width", 85.4, "mm", label="Width for the starting torque"),
                Printed("starting_pull", 7539, "N"),
            ),
        ),
        "optibelt-linear-t5": Example(
            "belt",
            {
                "ratings": {"pitch": 5, "width": 16, "tooth_force": 23.88},
                "teeth": 42,
                "span": 3236,
                "mass": 0,
                "extra_force": 214.5,
                "stroke": 3000,
                "speed": 0.1,
                "service_factor": 2,
            },
            (
                Printed("pitch_diameter", 66.85, "mm"),
                Printed("torque", 7.2, "N·m"),
                Printed("least_width", 15, "mm"),
                Printed("achieved_factor", 2.13),
                Printed("belt_length", 6682, "mm"),
                Printed("fitted_span", 3235, "mm", label="Span for 1336 teeth"),
            ),
        ),
    },
)
