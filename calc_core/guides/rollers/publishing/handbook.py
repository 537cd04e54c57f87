"""The rollers' tables and worked examples in the handbook."""

from typing import Any

from calc_core.catalogue.parts import Catalogue
from calc_core.guides.rollers import limits
from calc_core.guides.rollers.followers import hardness
from calc_core.guides.rollers.followers.checks import LEAST_SAFETY, OVERLOAD, has_shocks
from calc_core.publishing.handbook import Example, Grid, Handbook, Printed
from calc_core.quantities.display import number
from calc_core.quantities.units import ACCELERATION, SPEED, TEMPERATURE


def _rail_tolerances(catalogue: Catalogue) -> Grid:
    prefix = "length_tolerance_"
    steps = {
        fact["key"].removeprefix(prefix): f"±{number(fact['value'])}"
        for fact in catalogue.families["gu"].data["facts"]
        if fact["key"].startswith(prefix)
    }
    return Grid("Length tolerances", ["Length from, mm", *steps], [["Tolerance, mm", *steps.values()]])


def _track_factors(_catalogue: Catalogue) -> Grid:
    rows = zip(hardness.HARDNESSES, *hardness.FACTORS.values(), strict=True)
    headings = ["Track, HRC", *(f"{ring.capitalize()} ring" for ring in hardness.FACTORS)]
    return Grid("IKO's factors for the track's hardness", headings, [list(map(number, row)) for row in rows])


def _follower_factors(_catalogue: Catalogue) -> Grid:
    rows = [
        [running.capitalize(), *(" to ".join(map(number, each)) for each in (span, LEAST_SAFETY[has_shocks(span[1])]))]
        for running, span in OVERLOAD.items()
    ]
    return Grid("THK's factors", ["Running", "Overload factor", "Least safety factor"], rows)


def _track(factor: float, printed: float) -> Example:
    """The example names no part and no load, so a load is added."""
    inputs = {"radial_load": 5000, "track_hardness": 50, "ratings": {"track_load": 5290, "track_factor": factor}}
    return Example("roller", inputs, (Printed("track_capacity", printed, "kN"),))


def _carriage(roller: str, wheelbase: float, track: float, factor: float, **more: Any) -> dict[str, Any]:
    frame = {"roller": roller, "wheelbase": wheelbase, "track": track, "arrangement": "between"}
    return {**frame, "overload_factor": factor, **more}


HANDBOOK = Handbook(
    tables={
        "rail-tolerances": _rail_tolerances,
        "track-factors": _track_factors,
        "follower-factors": _follower_factors,
    },
    general_limits=(
        ("Roller: speed", limits.GENERAL_SPEED, SPEED),
        ("Roller: acceleration", limits.GENERAL_ACCELERATION, ACCELERATION),
        ("Roller: cold", limits.GENERAL_CLIMATE.cold, TEMPERATURE),
        ("Roller: heat", limits.GENERAL_CLIMATE.heat, TEMPERATURE),
    ),
    examples={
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
            _carriage(
                "FRN 32 EI", 670, 450, 1.2, arrangement="outside", forces=[{"fz": 400, "x": 0, "y": 650, "z": 50}]
            ),
            (
                Printed("contact_distance", 482, "mm"),
                Printed("axial_load", 370, "N"),
                Printed("radial_load", 310, "N"),
                Printed("life", 17760, "km"),
                Printed("safety_factor", 2.5),
            ),
        ),
        "thk-track-capacity": _track(2.84, 15),
        "thk-track-capacity-earlier": _track(2.32, 12.3),
    },
)
