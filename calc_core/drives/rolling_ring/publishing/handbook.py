"""The drive nuts' limit and worked examples in the handbook."""

from calc_core.drives.rolling_ring.shaft import GENERAL_SLOPE
from calc_core.publishing.handbook import Example, Handbook, Printed
from calc_core.quantities.units import ANGLE

HANDBOOK = Handbook(
    general_limits=(("Drive nut: shaft slope", GENERAL_SLOPE, ANGLE),),
    examples={
        "rino-1": Example(
            "drive-nut",
            {"nut": "RS4-35-4", "speed": 0.8, "pitch": 17.5, "mass": 50, "acceleration_time": 0.2, "span": 1000},
            (Printed("rpm", 2743, "rpm"), Printed("life_hours", 2200, "h")),
        ),
        "rino-2": Example(
            "drive-nut",
            {
                "nut": "RS4-15-4",
                "speed": 0.2,
                "pitch": 7.5,
                "set_thrust": 150,
                "mass": 10,
                "acceleration_time": 0.2,
                "span": 500,
            },
            (Printed("rpm", 1600, "rpm"), Printed("life_hours", 35000, "h")),
        ),
    },
)
