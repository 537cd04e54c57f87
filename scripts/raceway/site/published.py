"""The makers' worked examples: their inputs, and their results as printed."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple


class Printed(NamedTuple):
    output: str
    value: float
    unit: str = ""


class Example(NamedTuple):
    calculator: str
    inputs: Mapping[str, Any]
    printed: Sequence[Printed]


def _carriage(roller: str, wheelbase: float, track: float, factor: float, **more: Any) -> dict[str, Any]:
    frame = {"roller": roller, "wheelbase": wheelbase, "track": track, "arrangement": "between"}
    return {**frame, "overload_factor": factor, **more}


EXAMPLES = {
    "heavy-line-1": Example(
        "carriage",
        _carriage("RKY 52", 300, 144.3, 1, forces=[{"fx": 1800, "y": -150, "z": 100}], drive_y=350, drive_z=-250),
        (
            Printed("axial_load", 1050, "N"),
            Printed("radial_load", 3881, "N"),
            Printed("equivalent_load", 7766, "N"),
            Printed("life", 25622.5, "km"),
            Printed("safety_factor", 2.1),
        ),
    ),
    "heavy-line-2": Example(
        "carriage",
        _carriage("BL 252", 350, 400, 1.4, forces=[{"fy": 6000, "x": 0, "y": -1000, "z": 160}]),
        (
            Printed("contact_distance", 230, "mm"),
            Printed("axial_load", 2087, "N"),
            Printed("radial_load", 5087, "N"),
            Printed("equivalent_load", 7174, "N"),
            Printed("life", 36577, "km"),
            Printed("safety_factor", 2.3),
        ),
    ),
    "heavy-line-3": Example(
        "carriage",
        _carriage("PFV 3518", 213, 113, 1.1, forces=[{"fy": -450, "x": -300, "y": -500, "z": 0}]),
        (
            Printed("contact_distance", 482, "mm"),
            Printed("axial_load", 0, "N"),
            Printed("radial_load", 859, "N"),
            Printed("life", 11150, "km"),
            Printed("safety_factor", 1.7),
        ),
    ),
    "heavy-line-4": Example(
        "carriage",
        _carriage("FRN 32 EI", 670, 450, 1.2, arrangement="outside", forces=[{"fz": 400, "x": 0, "y": 650, "z": 50}]),
        (
            Printed("contact_distance", 482, "mm"),
            Printed("axial_load", 370, "N"),
            Printed("radial_load", 310, "N"),
            Printed("life", 17760, "km"),
            Printed("safety_factor", 2.5),
        ),
    ),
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
    "nook-1": Example(
        "bushing",
        {"load": "50 lbf", "travel": "189e6 in", "hardness": 55, "load_factor": 1},
        (Printed("life_factor", 0.22), Printed("hardness_factor", 0.7), Printed("required_rating", 325, "lbf")),
    ),
    "nook-2": Example(
        "slide",
        {
            "mounting": "vertical",
            "wheelbase": "7 in",
            "track": 150,
            "masses": [{"mass": "200 lb", "z": "5.1870 in"}],
            "required_life": "10e6 in",
            "load_factor": 1,
            "open_bushings": True,
        },
        (Printed("bearing_load", 74, "lbf"),),
    ),
}
