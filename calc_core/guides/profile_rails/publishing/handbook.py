"""The profile rails' tables and worked examples in the handbook."""

import math
from typing import Any

from calc_core.catalogue.parts import Catalogue
from calc_core.guides.profile_rails import limits
from calc_core.guides.profile_rails.formulas import LOAD_FACTORS
from calc_core.mechanics.limits import GENERAL_LOAD_SHARE
from calc_core.publishing.handbook import Example, Grid, Handbook, Printed
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import ACCELERATION, PERCENT, SPEED, TEMPERATURE


def _load_factors(_catalogue: Catalogue) -> Grid:
    rows = [
        [f"Up to {quantity(speed, SPEED)}" if math.isfinite(speed) else "Faster", f"{number(low)} to {number(high)}"]
        for speed, low, high in LOAD_FACTORS
    ]
    return Grid("Load factors of profile rails", ["Speed", "Load factor"], rows)


def _vertical(**more: Any) -> dict[str, Any]:
    masses = [
        {"mass": 200, "y": 50, "z": 150},
        {"mass": 100, "y": 50, "z": 250},
        {"mass": 100, "y": 80, "z": 280, "on": "out"},
    ]
    frame = {"block": "HSR25CA", "mounting": "vertical", "wheelbase": 300, "track": 200}
    return {**frame, "stroke": 1000, "load_factor": 1.2, "masses": masses, **more}


def _lifted(safety: float, life: float) -> tuple[Printed, ...]:
    return (
        Printed("radial_load", 1355.6, "N", label="Radial load, going up"),
        Printed("lateral_load", 375.7, "N", label="Lateral load, going up"),
        Printed("peak_load", 1731.3, "N"),
        Printed("equivalent_load", 1495.1, "N"),
        Printed("safety_factor", safety),
        Printed("life", life, "km"),
    )


def _corners(*loads: float) -> list[Printed]:
    return [Printed("corner_loads", load, "N", index, f"Corner {index + 1}") for index, load in enumerate(loads)]


_PAIR = {"pair_pitch_factor": 0.0188, "pair_pitch_lifting_factor": 0.0158}

HANDBOOK = Handbook(
    tables={"profile-rail-load-factors": _load_factors},
    general_limits=(
        *(
            (f"Profile rail {'up to' if size == min(limits.GENERAL_SPEEDS) else 'of'} size {size}: speed", limit, SPEED)
            for size, limit in limits.GENERAL_SPEEDS.items()
        ),
        ("Profile rail of size 85: speed", limits.general_speed(85), SPEED),
        ("Profile rail: acceleration", limits.GENERAL_ACCELERATION, ACCELERATION),
        ("Profile rail: cold", limits.GENERAL_CLIMATE.cold, TEMPERATURE),
        ("Profile rail: heat", limits.GENERAL_CLIMATE.heat, TEMPERATURE),
        ("Profile rail: mean load, of the rating", GENERAL_LOAD_SHARE, PERCENT),
    ),
    examples={
        "hiwin-hgh30ca": Example(
            "profile-rail",
            {
                "block": "HGH30CA",
                "preload": "Z0",
                "wheelbase": 600,
                "track": 400,
                "load_factor": 2,
                "forces": [{"fx": -15000, "z": 200, "name": "Weight"}, {"fx": 1000, "z": 250}],
                "ratings": {"dynamic_load": 38740, "static_load": 52190},
            },
            (Printed("equivalent_load", 2.29, "kN"), Printed("life", 30258, "km")),
        ),
        "thk-vertical": Example("profile-rail", _vertical(), _lifted(21.0, 182000)),
        "thk-vertical-earlier": Example(
            "profile-rail", _vertical(ratings={"dynamic_load": 19900, "static_load": 34400}), _lifted(19.9, 68200)
        ),
        "thk-one-block": Example(
            "profile-rail",
            {"block": "SSR20XV", "rails": 1, "blocks_per_rail": 1, "masses": [{"mass": 10, "x": 200, "y": 100}]},
            _corners(6752, -1323, -3218, 4857),
        ),
        "thk-two-blocks-touching": Example(
            "profile-rail",
            {
                "rails": 1,
                "touching": True,
                "masses": [{"mass": 5, "x": 200, "y": 150}],
                "ratings": {**_PAIR, "roll_factor": 0.0814, "roll_lifting_factor": 0.0684},
            },
            _corners(507.9, 168.8, -381.7, -42.6),
        ),
    },
)
