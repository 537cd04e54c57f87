"""The best drive train among some drives and motors, without trying them all.

Motors are taken in the order of their rank, and each drive's and motor's quick answer leaves out only what cannot do.
So the first train that its two calculators confirm is the one that a full search would rank first.
"""

import math
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from itertools import groupby

from calc_core.axis.systems import MOTORS
from calc_core.axis.trains import (
    GRADES,
    Driven,
    Train,
    effort,
    price_of_motor,
    ranks_by_price,
    unheeded_by_drive,
    unheeded_by_motors,
)
from calc_core.calculation.result import Verdict
from calc_core.drives.protocol import Drive, DriveCandidate, MotorCandidate, Sieve
from calc_core.trials.drive_duty import DriveDuty

Pair = tuple[MotorCandidate, float]
_VERDICTS: tuple[Verdict, ...] = ("pass", "incomplete")


class TrainSearch:
    def __init__(self, duty: DriveDuty, motors: Sequence[MotorCandidate] | None = None) -> None:
        self.duty = duty
        self.motors = MOTORS.candidates(duty) if motors is None else motors
        self.ratios = MOTORS.ratios(duty)
        self._driven: dict[tuple[str, str], Driven] = {}

    @cached_property
    def _pairs(self) -> list[list[list[Pair]]]:
        """By the number of the motor's drawbacks, and then in groups of equal effort."""
        pairs = [(len(m.drawbacks), effort(m, ratio), m, ratio) for m in self.motors for ratio in self.ratios]
        pairs.sort(key=lambda each: each[:2])
        return [
            [[each[2:] for each in equal] for _, equal in groupby(tier, key=lambda each: each[1])]
            for _, tier in groupby(pairs, key=lambda each: each[0])
        ]

    def with_motors(self, motors: Sequence[MotorCandidate]) -> "TrainSearch":
        other = TrainSearch(self.duty, motors)
        other._driven = self._driven
        return other

    def driven(self, technology: Drive, candidate: DriveCandidate) -> Driven:
        if (key := (technology.name, candidate.name)) not in self._driven:
            self._driven[key] = Driven(technology, candidate, self.duty)
        return self._driven[key]

    def best(
        self, technology: Drive, candidates: Sequence[DriveCandidate], worst: Verdict = "incomplete"
    ) -> Train | None:
        """None if every train ends worse than ``worst``."""
        ordered = sorted(candidates, key=lambda each: (len(each.drawbacks), each.mass))
        verdicts = _VERDICTS[: GRADES[worst] + 1]
        for of_motor in verdicts[bool(unheeded_by_motors(self.duty)) :]:
            for of_drive in verdicts[bool(unheeded_by_drive(technology, self.duty)) :]:
                hopeful = (each for each in ordered if GRADES[each.at_best] <= GRADES[of_drive])
                for _, tier in groupby(hopeful, key=lambda each: len(each.drawbacks)):
                    if found := self._best_of_tier(technology, list(tier), of_drive, of_motor):
                        return found
        return None

    def _best_of_tier(
        self, technology: Drive, drives: Sequence[DriveCandidate], of_drive: Verdict, of_motor: Verdict
    ) -> Train | None:
        """Among drives with equally many drawbacks."""
        strained = False  # Whether a pair has been passed over for its strain.

        def confirmed(among: Sequence[DriveCandidate], sieve: Sieve, pairs: Sequence[Pair], easy: bool) -> Train | None:
            nonlocal strained
            found = []
            for motor, ratio in pairs:
                for place in sieve(motor, ratio, of_motor):
                    if easy and MOTORS.strain(motor, among[place].transmission, ratio, self.duty):
                        strained = True
                    elif GRADES[(driven := self.driven(technology, among[place])).outcome.status] <= GRADES[of_drive]:
                        train = driven.turned_by(motor, ratio)
                        if GRADES[train.outcomes[1].status] <= GRADES[of_motor]:
                            found.append(train)
                            break
            return min(found, key=lambda train: train.rank) if found else None

        def first(tier: Sequence[Sequence[Pair]], *, easy: bool) -> Train | None:
            if priced:
                direct = (pair for group in tier for pair in group if pair[1] == 1)
                sold = [pair for pair in direct if price_of_motor(pair[0], self.duty) is not None]
                if found := confirmed(priced, self._sieve(priced), sold, easy):
                    return found
            return next(filter(None, (confirmed(drives, sieve, group, easy) for group in tier)), None)

        by_price = ranks_by_price(self.duty) and of_drive == of_motor == "pass"
        priced, sieve = self._priced(technology, drives) if by_price else [], self._sieve(drives)
        for tier in self._pairs:
            if found := first(tier, easy=True) or (first(tier, easy=False) if strained else None):
                return found
        return None

    def _sieve(self, drives: Sequence[DriveCandidate]) -> Sieve:
        return MOTORS.sieve(self.duty, [each.transmission for each in drives])

    def _priced(self, technology: Drive, drives: Sequence[DriveCandidate]) -> list[DriveCandidate]:
        """Those that pass and have a whole price, the cheapest first."""
        offers = self.duty.catalogue.offers_by_part
        sold = (self.driven(technology, each) for each in drives if each.main and each.main.part.designation in offers)
        whole = [each for each in sold if each.outcome.status == "pass" and each.price[1]]
        return [each.candidate for each in sorted(whole, key=lambda each: each.price[0])]

    def nearest(self, technology: Drive, candidates: Sequence[DriveCandidate]) -> Train:
        """One that shows why all of them fail: with the strongest motor if a drive will do, or else a drive alone."""
        for candidate in sorted(candidates, key=lambda each: (GRADES[each.at_best], len(each.drawbacks), each.mass)):
            if candidate.at_best == "fail" or not self.motors:
                break
            if (driven := self.driven(technology, candidate)).outcome.status != "fail":
                return self._least_overloaded(driven, max(self.motors, key=lambda each: each.power))
        commonest = Counter(each.obstacle for each in candidates).most_common(1)[0][0]
        strongest = max((each for each in candidates if each.obstacle == commonest), key=lambda each: each.mass)
        return Train(self.driven(technology, strongest))

    def _least_overloaded(self, driven: Driven, motor: MotorCandidate) -> Train:
        """A higher ratio eases the torque and asks for more speed, so the overload falls and then rises."""
        best = driven.turned_by(motor, self.ratios[0])
        for ratio in self.ratios[1:]:
            if _overload(train := driven.turned_by(motor, ratio)) >= _overload(best):
                break
            best = train
        return best


def _overload(train: Train) -> float:
    checks = (each for each in train.outcomes[-1].result.checks if each.status != "pass")
    return max((abs(math.log(abs(each.value / each.limit))) for each in checks if each.value and each.limit), default=0)
