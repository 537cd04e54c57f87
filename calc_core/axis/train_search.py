"""The best drive train among some drives and motors, without trying them all.

The drives' and the motors' quick answers leave out only what cannot do. Of the rest, a train goes through its two
calculators only if it would rank before the best so far. So the result is that of a full search.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property, partial
from itertools import groupby
from typing import NamedTuple

from calc_core.axis.systems import MOTORS
from calc_core.axis.trains import (
    DRAWBACK,
    GRADES,
    POWER_PER_KG,
    Driven,
    Train,
    effort,
    gearing,
    price_of_motor,
    ranks_by_price,
    unheeded_by_drive,
    unheeded_by_motors,
)
from calc_core.calculation.result import Verdict
from calc_core.drives.protocol import Drive, DriveCandidate, MotorCandidate
from calc_core.trials.drive_duty import DriveDuty

Costed = tuple[float, DriveCandidate]
# Of the drive and of the motor.
_DOUBTS: list[tuple[Verdict, Verdict]] = [("incomplete", "pass"), ("pass", "incomplete"), ("incomplete", "incomplete")]


class Pair(NamedTuple):
    cost: float  # Its size or its price, whichever ranks.
    motor: MotorCandidate
    ratio: float


class TrainSearch:
    def __init__(self, duty: DriveDuty, motors: Sequence[MotorCandidate] | None = None) -> None:
        self.duty = duty
        self.motors = MOTORS.candidates(duty) if motors is None else motors
        self.ratios = MOTORS.ratios(duty)
        self._driven: dict[tuple[str, str], Driven] = {}
        self._blamed: set[Driven] = set()

    @cached_property
    def _by_size(self) -> list[Pair]:
        return _in_order(Pair(effort(motor, ratio), motor, ratio) for ratio in self.ratios for motor in self.motors)

    @cached_property
    def _by_price(self) -> list[Pair]:
        """A gearbox has no price."""
        prices = ((price_of_motor(motor, self.duty), motor) for motor in self.motors if 1 in self.ratios)
        return _in_order(Pair(price, motor, 1) for price, motor in prices if price is not None)

    def with_motors(self, motors: Sequence[MotorCandidate]) -> "TrainSearch":
        other = TrainSearch(self.duty, motors)
        other._driven = self._driven
        return other

    def driven(self, technology: Drive, candidate: DriveCandidate) -> Driven:
        if (key := (technology.name, candidate.name)) not in self._driven:
            self._driven[key] = Driven(technology, candidate, self.duty)
        return self._driven[key]

    def passing(self, technology: Drive, candidates: Sequence[DriveCandidate]) -> Train | None:
        return self._best(technology, candidates, "pass", "pass")

    def in_doubt(self, technology: Drive, candidates: Sequence[DriveCandidate]) -> Train | None:
        """Where none passes: the best that does not fail, with a motor that passes if there is one."""
        found = (self._best(technology, candidates, *verdicts) for verdicts in _DOUBTS)
        return next(filter(None, found), None)

    def _best(
        self, technology: Drive, candidates: Sequence[DriveCandidate], of_drive: Verdict, of_motor: Verdict
    ) -> Train | None:
        """Of those whose drive and motor end no worse than these verdicts."""
        if of_drive == "pass" and unheeded_by_drive(technology, self.duty):
            return None
        if of_motor == "pass" and unheeded_by_motors(self.duty):
            return None
        hopeful = [each for each in candidates if GRADES[each.at_best] <= GRADES[of_drive]]
        least = partial(self._least, technology, of_drive, of_motor)
        by_price = of_drive == of_motor == "pass" and ranks_by_price(self.duty)
        found = least(self._priced(technology, hopeful), self._by_price) if by_price else None
        return found or least([(POWER_PER_KG * each.mass, each) for each in hopeful], self._by_size)

    def _priced(self, technology: Drive, drives: Iterable[DriveCandidate]) -> list[Costed]:
        """Those that pass and have a whole price."""
        offers = self.duty.catalogue.offers_by_part
        sold = (self.driven(technology, each) for each in drives if each.main and each.main.part.designation in offers)
        return [(each.price[0], each.candidate) for each in sold if each.outcome.status == "pass" and each.price[1]]

    def _least(
        self, technology: Drive, of_drive: Verdict, of_motor: Verdict, drives: list[Costed], pairs: Sequence[Pair]
    ) -> Train | None:
        """The train of the least cost, with its drawbacks, of those whose parts end no worse than these verdicts."""
        best, least = None, math.inf
        drives.sort(key=lambda each: (each[1].demerits, each[0]))
        for demerits, group in groupby(drives, key=lambda each: each[1].demerits):
            tier, penalty = list(group), DRAWBACK**demerits
            sieve = MOTORS.sieve(self.duty, [drive.transmission for _, drive in tier])
            for cost, motor, ratio in pairs:
                factor = DRAWBACK ** len(motor.drawbacks)
                if best and penalty * (factor * cost + tier[0][0]) >= least:
                    break
                for place in sieve(motor, ratio, of_motor):
                    own, drive = tier[place]
                    total = penalty * factor * (cost + own)
                    if best and total >= least:
                        break
                    total += penalty * factor * gearing(drive, ratio, self.duty)
                    total *= DRAWBACK if MOTORS.strain(motor, drive.transmission, ratio, self.duty) else 1
                    if best and total >= least:
                        continue
                    if train := self._confirmed(self.driven(technology, drive), motor, ratio, of_drive, of_motor):
                        best, least = train, total
        return best

    def _confirmed(
        self, driven: Driven, motor: MotorCandidate, ratio: float, of_drive: str, of_motor: str
    ) -> Train | None:
        if driven in self._blamed or GRADES[driven.outcome.status] > GRADES[of_drive]:
            return None
        train = driven.turned_by(motor, ratio)
        if GRADES[train.outcomes[1].status] <= GRADES[of_motor]:
            return train
        if MOTORS.blames_drive(train.outcomes[1]):
            self._blamed.add(driven)
        return None

    def nearest(self, technology: Drive, candidates: Sequence[DriveCandidate]) -> Train:
        """One that shows why all of them fail: with the strongest motor if a drive will do, or else a drive alone."""
        for candidate in sorted(candidates, key=lambda each: (GRADES[each.at_best], each.demerits, each.mass)):
            if candidate.at_best == "fail" or not self.motors:
                break
            if (driven := self.driven(technology, candidate)).outcome.status != "fail":
                return self._least_overloaded(driven, max(self.motors, key=lambda each: each.power))
        commonest = Counter(each.obstacle for each in candidates).most_common(1)[0][0]
        strongest = max((each for each in candidates if each.obstacle == commonest), key=lambda each: each.mass)
        return Train(self.driven(technology, strongest))

    def _least_overloaded(self, driven: Driven, motor: MotorCandidate) -> Train:
        """A higher ratio eases the torque and asks for more speed. It is raised while that helps and spoils nothing."""
        best = driven.turned_by(motor, self.ratios[0])
        for ratio in self.ratios[1:]:
            train = driven.turned_by(motor, ratio)
            if _overload(train) >= _overload(best) or _unmet(train) - _unmet(best):
                break
            best = train
        return best


def _in_order(pairs: Iterable[Pair]) -> list[Pair]:
    return sorted(pairs, key=lambda pair: pair.cost * DRAWBACK ** len(pair.motor.drawbacks))


def _unmet(train: Train) -> set[tuple[str, str]]:
    return {(each.name, each.status) for each in train.outcomes[-1].result.checks if each.status != "pass"}


def _overload(train: Train) -> float:
    checks = (each for each in train.outcomes[-1].result.checks if each.status != "pass")
    return max((abs(math.log(abs(each.value / each.limit))) for each in checks if each.value and each.limit), default=0)
