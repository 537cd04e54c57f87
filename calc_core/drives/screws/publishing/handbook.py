"""The ball screws' tables and worked examples in the handbook."""

import math
from typing import Any

from calc_core.catalogue.parts import Catalogue
from calc_core.drives.screws import limits, methods
from calc_core.mechanics.screw_shaft import ENDS
from calc_core.publishing.handbook import Example, Grid, Handbook, Printed
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import LENGTH, NUMBER, SPEED, TEMPERATURE


def _load_factors(_catalogue: Catalogue) -> Grid:
    rows = [
        *(
            ("THK, TBI", f"Up to {quantity(speed, SPEED)}" if math.isfinite(speed) else "Faster", factors)
            for speed, factors in methods.SPEED_FACTORS
        ),
        *(("HIWIN", running, factors) for running, factors in methods.RUNNING_FACTORS.items()),
        ("HIWIN", "Stroke under three nut lengths", methods.SHORT_STROKE_FACTOR),
    ]
    cells = [[maker, running, f"{number(low)} to {number(high)}"] for maker, running, (low, high) in rows]
    return Grid("Load factors of ball screws", ["Maker", "Running", "Load factor"], cells)


def _coefficients(_catalogue: Catalogue) -> Grid:
    makers = {name.upper(): method.shaft for name, method in methods.METHODS.items()}
    rows = [
        [
            label,
            *(number(each.buckling[ends]) for each in makers.values()),
            *(number(each.whirl[ends]) for each in makers.values()),
        ]
        for ends, label in ENDS.options.items()
    ]
    return Grid(
        "Coefficients of buckling and whirl", ["Ends", *(f"{k}, {name}" for k in "kc" for name in makers)], rows
    )


def _transfer(screw: str, **more: Any) -> dict[str, Any]:
    duty = {"mass": 80, "stroke": 1000, "speed": 1, "acceleration": 6.6667, "cycles_per_minute": 8, "friction": 0.003}
    built = {"span": 1100, "length": 1200, "load_factor": 1.5, "required_safety": 2.5, "required_hours": 30000}
    return {"screw": screw, **duty, "drag": 15, **built, **more}


def _steps(name: str, *columns: tuple[Any, ...]) -> list[dict[str, Any]]:
    return [dict(zip(("force", *name.split()), row, strict=True)) for row in zip(*columns, strict=True)]


_IDLE = {"mass": 0, "stroke": 600, "speed": 0.1, "acceleration": 1}  # What an example leaves open.
_TABLE_STEPS = _steps(
    "speed share",
    ("70 kgf", "170 kgf", "270 kgf", "370 kgf"),
    ("10 m/min", "6 m/min", "2 m/min", "1 m/min"),
    (10, 50, 30, 10),
)

HANDBOOK = Handbook(
    tables={"ball-screw-load-factors": _load_factors, "ball-screw-coefficients": _coefficients},
    general_limits=(
        ("Ball screw: diameter in mm × rpm", limits.GENERAL_DN, NUMBER),
        ("Ball screw: length", limits.GENERAL_LENGTH, LENGTH),
        ("Ball screw: length / diameter", limits.GENERAL_SLENDERNESS, NUMBER),
        ("Ball screw: cold", limits.GENERAL_CLIMATE.cold, TEMPERATURE),
        ("Ball screw: heat", limits.GENERAL_CLIMATE.heat, TEMPERATURE),
    ),
    examples={
        "thk-horizontal-screw": Example(
            "screw",
            _transfer("WTF2040-2"),
            (
                Printed("peak_force", 550, "N"),
                Printed("screw_speed", 1500, "rpm"),
                Printed("whirl_limit", 2180, "rpm"),
                Printed("dn_speed_limit", 3370, "rpm"),
                Printed("tension_limit", 35500, "N"),
                Printed("mean_load", 225, "N"),
                Printed("mean_screw_speed", 400, "rpm"),
                Printed("life", 164000, "km"),
                Printed("life_hours", 171000, "h"),
                Printed("thermal_growth", 0.06, "mm"),
                Printed("running_torque", 120, "N·mm"),
            ),
        ),
        "thk-horizontal-buckling": Example(
            "screw", _transfer("WTF2040-2", ends="fixed", temperature_rise=0), (Printed("buckling_limit", 15500, "N"),)
        ),
        "thk-horizontal-larger": Example(
            "screw",
            _transfer("WTF3060-2"),
            (
                Printed("whirl_limit", 3294, "rpm"),
                Printed("dn_speed_limit", 2240, "rpm"),
                Printed("life", 2562000, "km"),
                Printed("life_hours", 2670000, "h"),
            ),
        ),
        "thk-mean-load": Example(
            "screw",
            {"screw": "BTK1405-2.6", **_IDLE, "steps": _steps("distance", (10, 50, -40, -10), (10, 50, 10, 70))},
            (
                Printed("mean_loads", 35.5, "N", 0, "Mean load, positive direction"),
                Printed("mean_loads", 17.2, "N", 1, "Mean load, negative direction"),
            ),
        ),
        "thk-shaft-stiffness": Example(
            "screw",
            {"screw": "WTF2550-2", **_IDLE, "extra_force": 1500, "span": 800, "nut_distance": 100},
            (
                Printed("near_stiffness", 776, "N/µm", label="Stiffness at 100 mm"),
                Printed("shaft_stiffness", 111, "N/µm", label="Stiffness at 700 mm"),
                Printed("near_stretch", 1.9, "µm", label="Stretch at 100 mm"),
                Printed("shaft_stretch", 13.5, "µm", label="Stretch at 700 mm"),
            ),
        ),
        "thk-drive-torque": Example(
            "screw",
            {"screw": "BTK3210-2.6", **_IDLE, "mass": 500, "friction": 0.003, "efficiency": 0.96},
            (Printed("running_torque", 24, "N·mm"),),
        ),
        "tbi-feed-table": Example(
            "screw",
            {
                "screw": "SFNU02510-4",
                "span": 1200,
                "ends": "fixed",
                "length": 1300,
                "temperature_rise": 2,
                "mass": 700,
                "friction": 0.1,
                "stroke": 700,
                "speed": "10 m/min",
                "steps": _TABLE_STEPS,
                "load_factor": 2,
                "required_safety": 5,
                "required_hours": 18000,
            },
            (
                Printed("mean_load", 189, "kgf"),
                Printed("mean_screw_speed", 470, "rpm"),
                Printed("life_hours", 42544, "h"),
                Printed("whirl_limit", 3324, "rpm"),
                Printed("thermal_growth", 0.016, "mm"),
                Printed("pretension", 177, "kgf"),
                Printed("shaft_stiffness", 25.758, "kgf/µm"),
            ),
        ),
    },
)
