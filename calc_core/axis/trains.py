"""A drive train: a drive, a motor and the ratio between them, each tried in its own calculator, and its rank."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from calc_core.axis.parts import priced
from calc_core.axis.requirements import mark_unheeded, unheeded
from calc_core.axis.systems import MOTORS
from calc_core.calculation.result import Trial
from calc_core.catalogue.offers import offer_for
from calc_core.drives.protocol import Coupling, Drive, DriveCandidate, MotorCandidate
from calc_core.quantities.records import entity
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.order import Order
from calc_core.trials.outcome import Outcome

GRADES = {"pass": 0, "incomplete": 1, "fail": 2}
# Raceway's own weighing, in watts. A gearbox counts by its stages, and by the torque that it gives.
POWER_PER_KG, POWER_PER_STAGE, POWER_PER_TORQUE = 20, 200, 15
ONE_STAGE = 10  # The highest ratio.
DRAWBACK = 2  # An axis with one ranks as if it were so many times as large, or as dear.
_NOT_THE_MOTORS = ("accuracy", "required_safety", "reliability")  # The first reaches it in its ``Coupling``.


def effort(motor: MotorCandidate, ratio: float) -> float:
    return motor.power + POWER_PER_STAGE * ((ratio != 1) + (ratio > ONE_STAGE))


def gearing(drive: DriveCandidate, ratio: float, duty: DriveDuty) -> float:
    """What a gearbox counts beyond its stages."""
    lead, efficiency, *_ = drive.transmission
    return 0 if ratio == 1 else POWER_PER_TORQUE * duty.thrust.peak * lead / (2000 * math.pi * efficiency)


def unheeded_by_drive(technology: Drive, duty: DriveDuty) -> list[str]:
    return unheeded(technology.calculator, tuple(technology.heeds), duty)


def unheeded_by_motors(duty: DriveDuty) -> list[str]:
    return unheeded(MOTORS.calculator, (*MOTORS.heeds, *_NOT_THE_MOTORS), duty)


@entity
class Driven:
    """A drive on its duty, before it has a motor."""

    technology: Drive
    candidate: DriveCandidate
    duty: DriveDuty

    @cached_property
    def outcome(self) -> Outcome[Any]:
        outcome = self.technology.trial(self.candidate, self.duty)
        if outcome.result.status != "pass" and (names := self.technology.stand_for(outcome)):
            outcome.result.checks = [
                replace(check, needs=tuple(name for path in check.needs for name in names.get(path, (path,))))
                for check in outcome.result.checks
            ]
        mark_unheeded(outcome, unheeded_by_drive(self.technology, self.duty), "drive")
        return outcome

    @cached_property
    def price(self) -> tuple[float, bool]:
        order = Order(self.duty.catalogue)
        self.technology.parts(self.outcome, order, Trial())
        return priced(order)

    def turned_by(self, motor: MotorCandidate, ratio: float) -> "Train":
        required, error = self.duty.inputs.maybe("accuracy"), self.outcome.result.outputs.get("position_error")
        left = required - error if required and error is not None and error < required else None
        coupling = Coupling(self.candidate.transmission, ratio, self.technology.layout(self.outcome).journal, left)
        outcome = MOTORS.trial(motor, coupling, self.duty)
        mark_unheeded(outcome, unheeded_by_motors(self.duty), "motor")
        return Train(self, outcome, ratio)


@entity
class Train:
    driven: Driven
    motor: Outcome[MotorCandidate] | None = None  # None if the drive itself fails.
    ratio: float = 1

    @property
    def outcomes(self) -> list[Outcome[Any]]:
        return [self.driven.outcome, *filter(None, [self.motor])]

    @property
    def name(self) -> str:
        return " with ".join(each.name for each in self.outcomes)

    @property
    def status(self) -> str:
        return max((each.status for each in self.outcomes), key=GRADES.__getitem__) if self.motor else "fail"

    @property
    def drawbacks(self) -> Sequence[str]:
        of_motor = (*self.motor.candidate.drawbacks, self.strain) if self.motor else ()
        return [words[:1].upper() + words[1:] for words in (*self.driven.candidate.drawbacks, *of_motor) if words]

    @property
    def strain(self) -> str:
        drive, duty = self.driven.candidate, self.driven.duty
        return MOTORS.strain(self.motor.candidate, drive.transmission, self.ratio, duty) if self.motor else ""

    @property
    def price(self) -> tuple[float, bool]:
        """Of the parts that have one, and whether that is all but what every axis needs."""
        own = price_of_motor(self.motor.candidate, self.driven.duty) if self.motor else None
        price, is_whole = self.driven.price
        return round(price + (own or 0), 2), is_whole and own is not None and self.ratio == 1

    @cached_property
    def rank(self) -> tuple[float, ...]:
        """The lowest stands first. A whole price decides only where the user ranks by it."""
        drive, duty = self.driven.candidate, self.driven.duty
        if not self.motor:
            return (GRADES["fail"], math.inf)
        motor, by_price = self.motor.candidate, ranks_by_price(duty) and self.status == "pass"
        price, is_whole = self.price if by_price else (0, False)
        penalty = DRAWBACK ** (drive.demerits + len(motor.drawbacks) + bool(self.strain))
        return (
            GRADES[self.status],
            GRADES[self.motor.status],
            GRADES[self.driven.outcome.status],
            penalty * price if is_whole else math.inf,
            penalty * (effort(motor, self.ratio) + gearing(drive, self.ratio, duty) + POWER_PER_KG * drive.mass),
        )


def ranks_by_price(duty: DriveDuty) -> bool:
    return duty.catalogue.has_offers and duty.inputs.word("rank_by") == "price"


def price_of_motor(motor: MotorCandidate, duty: DriveDuty) -> float | None:
    offer = motor.main and offer_for(duty.catalogue, motor.main.name)
    return offer.price if offer else None
