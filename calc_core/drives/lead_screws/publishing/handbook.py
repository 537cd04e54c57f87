"""The lead screws' general limits and worked examples in the handbook."""

from calc_core.drives.lead_screws.formulas import SLIDING_SPEED
from calc_core.drives.lead_screws.nut import CLIMATE, GENERAL_SLIDING
from calc_core.publishing.handbook import Example, Handbook, Printed
from calc_core.quantities.units import TEMPERATURE

_STEADY = {"mass": 0, "stroke": 300, "shock": "steady"}

HANDBOOK = Handbook(
    general_limits=(
        ("Sliding nut: sliding speed", GENERAL_SLIDING, SLIDING_SPEED),
        ("Sliding nut: cold", CLIMATE.cold, TEMPERATURE),
        ("Sliding nut: heat", CLIMATE.heat, TEMPERATURE),
    ),
    examples={
        "thk-lead-screw-pv": Example(
            "lead-screw",
            {**_STEADY, "nut": "DCM32", "extra_force": 1080, "speed": 0.05, "acceleration": 1},
            (
                Printed("pressure", 0.5, "N/mm²"),
                Printed("screw_speed", 500, "rpm"),
                Printed("sliding_speed", 45.6, "m/min"),
                Printed("safety_factor", 19.5),
            ),
        ),
        "thk-lead-screw-thrust": Example(
            "lead-screw",
            {**_STEADY, "nut": "DCM20", "extra_force": 2000, "speed": 0.005, "applied_torque": 19.6},
            (Printed("efficiency", 0.257), Printed("applied_thrust", 7700, "N")),
        ),
        "thk-sliding-torque": Example(
            "lead-screw",
            {
                **_STEADY,
                "extra_force": 14.7,
                "speed": 0.02,
                "efficiency": 0.32,
                "ratings": {"diameter": 36, "lead": 10},
            },
            (Printed("torque", 73, "N·mm"),),
        ),
    },
)
