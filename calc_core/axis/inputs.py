"""The axis's form: its own inputs, and those that the technologies ask for."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from calc_core.axis.drag import OTHER_DRAG
from calc_core.axis.drive_choice import ANY_DRIVE, NO_DRIVE
from calc_core.axis.ranking import MAX_COMPARED, ORDERS
from calc_core.axis.systems import DRIVES, GUIDES, LISTINGS, MOTORS, SYSTEMS
from calc_core.calculation.fields import Choice, Field, Flag, Group, Quantity, Text
from calc_core.mechanics.accuracy import ACCURACY
from calc_core.mechanics.application import DRIVE, FORCES, MASSES, MOUNTING
from calc_core.mechanics.frame import SPACING
from calc_core.mechanics.motion import CYCLE_RATE, HOURS_PER_YEAR, RAMPS, STROKE, TOP_SPEED
from calc_core.mechanics.safety import REQUIRED_SAFETY
from calc_core.mechanics.service_life import RELIABILITY, REQUIRED_LIFE
from calc_core.mechanics.temperature import WORKING_TEMPERATURE
from calc_core.quantities.units import LENGTH
from calc_core.trials.duty import SHOCKS

_COUNTS = {"1": "One", "2": "Two"}
_DRIVE = Choice(
    "drive",
    "Drive",
    {NO_DRIVE: "None: the guide alone", ANY_DRIVE: "Raceway chooses", **{n: each.title for n, each in DRIVES.items()}},
    default=NO_DRIVE,
    unchecked="the drive",
)


def _fields(technologies: Iterable[Any]) -> tuple[Field, ...]:
    return tuple({field.name: field for each in technologies for field in each.fields}.values())


def _of_trains(fields: Iterable[Field]) -> tuple[Field, ...]:
    """What such a field stands for while it is blank is said by the calculator of the part that it reaches."""
    return tuple(replace(field, assumed="", unchecked="") for field in fields)


TRAIN_FIELDS = ("drive_choice", OTHER_DRAG.name, *(each.name for each in (*_fields(DRIVES.values()), *MOTORS.fields)))
GROUPS = (
    Group(
        "Carriage",
        (
            *MOUNTING[:1],
            *(replace(field, required=False) for field in SPACING),
            Choice("rails", "Rails or shafts", _COUNTS, blank="Raceway chooses", help="One needs no track."),
            Choice(
                "blocks_per_rail",
                "Blocks on each",
                _COUNTS,
                blank="Raceway chooses",
                help="One needs no wheelbase.",
            ),
            MASSES,
        ),
    ),
    Group(
        "Motion and life",
        (
            replace(STROKE, required=True),
            replace(TOP_SPEED, required=True, positive=True),
            replace(RAMPS[0], required=True),
            CYCLE_RATE,
            HOURS_PER_YEAR,
            replace(REQUIRED_LIFE[2], label="Required life"),
        ),
    ),
    Group("Drive and motor", (_DRIVE, replace(ACCURACY, unchecked=""))),
    Group(
        "Forces, drag and braking",
        (FORCES, *DRIVE, OTHER_DRAG, *_fields(LISTINGS), *RAMPS[1:], *MOUNTING[1:]),
        folded=True,
    ),
    Group(
        "More requirements",
        (replace(REQUIRED_LIFE[0], label="Required travel"), REQUIRED_LIFE[1], REQUIRED_SAFETY, RELIABILITY),
        folded=True,
    ),
    Group(
        "Surroundings",
        (
            Choice(
                "shock",
                "Running",
                SHOCKS,
                default="varying",
                assumed="no shocks",
            ),
            WORKING_TEMPERATURE,
            Flag("corrosive", "Corrosive or wash-down", assumed="no corrosion"),
            Flag("dirty", "Dirty: seals and wipers", assumed="clean surroundings"),
        ),
        folded=True,
    ),
    Group(
        "Guides to try",
        (
            Choice("system", "Guide", {"all": "All", **SYSTEMS}, default="all"),
            Quantity(
                "overtravel",
                "Overtravel",
                LENGTH,
                default=50,
                help="At each end, with lubricators.",
                assumed="50 mm of overtravel at each end",
            ),
            *_fields(GUIDES),
        ),
        folded=True,
    ),
    Group("Drives to try", _of_trains(_fields(DRIVES.values())), folded=True),
    Group("Motor, gearbox and brake", _of_trains(MOTORS.fields[1:]), folded=True),
    Group(
        "Ranking, and parts that you have",
        (
            Choice("rank_by", "Rank", {name: order[0] for name, order in ORDERS.items()}, default="mass"),
            Text("choice", "Pin a guide", help="If empty, the first that passes."),
            Text("drive_choice", "Pin a drive", help="By its designation. The rest is chosen round it."),
            *_of_trains(MOTORS.fields[:1]),
            Text(
                "compare",
                "Compare guides",
                max_length=300,
                help=f"Up to {MAX_COMPARED} names, with semicolons between.",
            ),
        ),
        folded=True,
    ),
)
