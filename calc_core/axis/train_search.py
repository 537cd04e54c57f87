"""The best drive train among some drives and motors, without trying them all.

The drives' and the motors' quick answers leave out only what cannot do. Of the rest, a train goes through its two
calculators only if it would rank before the best so far. So the result is that of a full search.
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
    bulk,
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
    def pairs(self) -> list[list[Pair]]:
        """By the number of the motor's drawbacks, and then in rising effort."""
        pairs = [(motor, ratio) for ratio in self.ratios for motor in self.motors]
        pairs.sort(key=lambda pair: (len(pair[0].drawbacks), effort(*pair)))
        return [list(tier) for _, tier in groupby(pairs, key=lambda pair: len(pair[0].drawbacks))]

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
                    if found := _Round(self, technology, list(tier), of_drive, of_motor).best():
                        return found
        return None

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


class _Round:
    """The search among drives that have equally many drawbacks, for a train whose parts end no worse than given."""

    def __init__(
        self, search: TrainSearch, technology: Drive, drives: list[DriveCandidate], of_drive: Verdict, of_motor: Verdict
    ) -> None:
        """The drives come in rising mass."""
        self.search, self.duty, self.technology = search, search.duty, technology
        self.drives, self.of_drive, self.of_motor = drives, of_drive, of_motor
        self.sieve = self._sieve(drives)
        self.passed_over = False  # Whether a train has been, for its strain.

    def best(self) -> Train | None:
        priced = self._priced() if ranks_by_price(self.duty) and self.of_drive == self.of_motor == "pass" else []
        for pairs in self.search.pairs:
            for easy in (True, False):
                if (easy or self.passed_over) and (
                    found := self._cheapest(priced, pairs, easy) or self._smallest(pairs, easy)
                ):
                    return found
        return None

    def _smallest(self, pairs: Sequence[Pair], easy: bool) -> Train | None:
        best, least, lightest = None, math.inf, self.drives[0]
        for motor, ratio in pairs:
            if best and bulk(lightest, motor, ratio) >= least:
                break
            for place in self.sieve(motor, ratio, self.of_motor):
                drive = self.drives[place]
                if best and bulk(drive, motor, ratio) >= least:
                    break
                if train := self._confirmed(drive, motor, ratio, easy):
                    best, least = train, bulk(drive, motor, ratio)
                    break
        return best

    def _cheapest(self, priced: Sequence[DriveCandidate], pairs: Sequence[Pair], easy: bool) -> Train | None:
        if not priced:
            return None
        sieve, found = self._sieve(priced), []
        for motor, ratio in pairs:
            if ratio == 1 and price_of_motor(motor, self.duty) is not None:
                trains = (self._confirmed(priced[at], motor, ratio, easy) for at in sieve(motor, ratio, self.of_motor))
                found.append(next(filter(None, trains), None))
        return min(filter(None, found), key=lambda train: train.rank, default=None)

    def _confirmed(self, drive: DriveCandidate, motor: MotorCandidate, ratio: float, easy: bool) -> Train | None:
        if easy and MOTORS.strain(motor, drive.transmission, ratio, self.duty):
            self.passed_over = True
            return None
        driven = self.search.driven(self.technology, drive)
        if GRADES[driven.outcome.status] > GRADES[self.of_drive]:
            return None
        train = driven.turned_by(motor, ratio)
        return train if GRADES[train.outcomes[1].status] <= GRADES[self.of_motor] else None

    def _sieve(self, drives: Sequence[DriveCandidate]) -> Sieve:
        return MOTORS.sieve(self.duty, [each.transmission for each in drives])

    def _priced(self) -> list[DriveCandidate]:
        """Those that pass and have a whole price, the cheapest first."""
        offers = self.duty.catalogue.offers_by_part
        sold = (each for each in self.drives if each.main and each.main.part.designation in offers)
        tried = (self.search.driven(self.technology, each) for each in sold)
        whole = [each for each in tried if each.outcome.status == "pass" and each.price[1]]
        return [each.candidate for each in sorted(whole, key=lambda each: each.price[0])]


def _overload(train: Train) -> float:
    checks = (each for each in train.outcomes[-1].result.checks if each.status != "pass")
    return max((abs(math.log(abs(each.value / each.limit))) for each in checks if each.value and each.limit), default=0)
