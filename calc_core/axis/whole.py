"""The whole axis: a guide, and the drive train that is chosen round it."""

from collections.abc import Sequence
from typing import NamedTuple

from calc_core.axis.drag import drag_of
from calc_core.axis.drive_choice import DriveChoice
from calc_core.axis.ranking import Entry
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
