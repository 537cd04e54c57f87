"""The whole axis: a guide, and the drive train that is chosen round it."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from calc_core.axis.drag import drag_of
from calc_core.axis.drive_choice import ANY_DRIVE, DriveChoice
from calc_core.axis.ranking import Entry
from calc_core.axis.systems import MOTORS
from calc_core.calculation.result import Trial
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.duty import Duty


class Whole(NamedTuple):
    guide: Entry
    drives: DriveChoice | None  # None if the guide's drag cannot be worked out.

    @property
    def passes(self) -> bool:
        return bool(self.drives and self.drives.chosen and self.drives.chosen.status == "pass")


def whole_axis(guides: Sequence[Entry], duty: Duty) -> Whole:
    """The first of these guides for which a drive train passes, or else the very first.

    A guide reaches the drive through its drag alone, and more drag never helps. So a guide is passed over if one with
    no more drag has no train, and all are if a guide without any has none.
    """
    least = drag_of(guides[0].outcome, Trial())
    first = Whole(guides[0], None if least is None else DriveChoice(DriveDuty(duty, least)))
    if first.passes or len(guides) == 1 or not DriveChoice(DriveDuty(duty, duty.inputs.number("drag"))).passing:
        return first
    for guide in guides[1:]:
        drag = drag_of(guide.outcome, Trial())
        if drag is not None and (least is None or drag < least):
            if (drives := DriveChoice(DriveDuty(duty, drag))).passing:
                return Whole(guide, drives)
            least = drag
    return first


class Release(NamedTuple):
    """With the ``input`` at this ``value`` and all else as it is, the drive ``choice`` passes."""

    input: str
    value: str
    choice: str
    words: str  # Completes "It would pass with".

    def to_json(self) -> dict[str, Any]:
        return {"input": self.input, "value": self.value, "choice": self.choice}


def releases(drives: DriveChoice, duty: Duty) -> Iterator[Release]:
    """Each thing that the user has fixed, and without which a train would pass."""
    inputs, (motor, ratio, *_) = duty.inputs, MOTORS.fields
    fixed = (
        (ratio.name, None, "another gear ratio"),
        ("drive_choice", None, "another drive"),
        (motor.name, None, "another motor"),
        ("drive", ANY_DRIVE, "another kind of drive"),
        ("accuracy", None, "no required accuracy"),
    )
    for name, value, words in fixed:
        if inputs.value(name) not in (value, None, ""):
            freed = DriveChoice(DriveDuty(duty.varied(**{name: value}), drives.duty.drag))
            if train := freed.passing:
                yield Release(name, value or "", train.driven.candidate.name, words)
