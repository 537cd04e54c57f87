"""The drives and motors for one guide: the best train of each technology, and the one that is chosen."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple, TypeVar

from calc_core.axis.systems import DRIVES, MOTORS
from calc_core.axis.train_search import TrainSearch
from calc_core.axis.trains import Train
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.codes.grammar import squeeze
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.codes.variants import identify
from calc_core.drives.protocol import DriveCandidate, MotorCandidate
from calc_core.quantities.display import quoted
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.quantities.units import LENGTH
from calc_core.trials.drive_duty import DriveDuty

T = TypeVar("T", DriveCandidate, MotorCandidate)
NO_DRIVE, ANY_DRIVE = "none", "any"


class Contender(NamedTuple):
    """A technology's best train or, if all fail, one that shows why."""

    train: Train
    tried: int
    obstacles: Sequence[tuple[str, int]]  # What stops its drives, and how many each stops, the commonest first.


class DriveChoice:
    """Raises ``InputError`` if the user pins a drive that the catalogue does not have."""

    def __init__(self, duty: DriveDuty) -> None:
        self.duty, self.search = duty, TrainSearch(duty)
        wanted = duty.inputs.word("drive")
        self.offered = {name: each.candidates(duty) for name, each in DRIVES.items() if wanted in (ANY_DRIVE, name)}
        self.pinned = _named(duty, self.offered) if duty.inputs.word("drive_choice") else None

    @property
    def is_pinned(self) -> bool:
        return bool(self.pinned) or MOTORS.is_pinned(self.duty)

    @cached_property
    def shown(self) -> Train | None:
        """The chosen train, unless it fails and is only one of several that do."""
        train = self.chosen
        return train if train and (train.status != "fail" or self.is_pinned or len(self.contenders) == 1) else None

    @cached_property
    def contenders(self) -> list[Contender]:
        """In the order of their rank."""
        found = [self._contender(name, candidates) for name, candidates in self.offered.items() if candidates]
        return sorted(found, key=lambda each: each.train.rank)

    def _contender(self, name: str, candidates: Sequence[DriveCandidate]) -> Contender:
        obstacles = Counter(each.obstacle for each in candidates if each.at_best != "pass")
        return Contender(self._best_or_nearest(name, candidates), len(candidates), obstacles.most_common())

    def _best_or_nearest(self, name: str, candidates: Sequence[DriveCandidate]) -> Train:
        technology, search = DRIVES[name], self.search
        return (
            search.passing(technology, candidates)
            or self._but_for_its_surroundings(name, candidates)
            or search.in_doubt(technology, candidates)
            or search.nearest(technology, candidates)
        )

    @cached_property
    def _indoors(self) -> TrainSearch | None:
        inputs = self.duty.inputs
        if inputs.maybe("temperature") is None and not inputs.flag("corrosive"):
            return None
        return TrainSearch(DriveDuty(self.duty.axis.varied(temperature=None, corrosive=False), self.duty.drag))

    def _but_for_its_surroundings(self, name: str, candidates: Sequence[DriveCandidate]) -> Train | None:
        """Heat or corrosion leaves every train in doubt. The one to show is then that with no other doubt."""
        if not self._indoors:
            return None
        technology, own = DRIVES[name], {each.name: each for each in candidates if each.at_best != "fail"}
        alike = [each for each in technology.candidates(self._indoors.duty) if each.name in own]
        found = self._indoors.passing(technology, alike)
        if not (found and found.motor):
            return None
        driven = self.search.driven(technology, own[found.driven.candidate.name])
        train = driven.turned_by(found.motor.candidate, found.ratio)
        return None if train.status == "fail" else train

    @cached_property
    def chosen(self) -> Train | None:
        if self.pinned:
            return self._best_or_nearest(*self.pinned)
        return self.contenders[0].train if self.contenders else None

    @cached_property
    def passing(self) -> Train | None:
        """The chosen train if it passes, found without the work of explaining why others do not."""
        among = [self.pinned] if self.pinned else self.offered.items()
        found = (self.search.passing(DRIVES[name], candidates) for name, candidates in among)
        return min(filter(None, found), key=lambda train: train.rank, default=None)

    @cached_property
    def other_drives(self) -> list[Train]:
        """The best that passes of each family of drives."""
        hopeful = (each.train.driven.technology for each in self.contenders if each.train.status == "pass")
        found = (
            self.search.passing(technology, family)
            for technology in hopeful
            for family in _by_family(each for each in self.offered[technology.name] if each.at_best == "pass")
        )
        return sorted(filter(None, found), key=lambda train: train.rank)

    @cached_property
    def other_motors(self) -> list[Train]:
        """For the chosen drive, the best that passes of each family of motors."""
        if not self.chosen:
            return []
        driven = self.chosen.driven
        found = (
            self.search.with_motors(family).passing(driven.technology, [driven.candidate])
            for family in _by_family(self.search.motors)
        )
        return sorted(filter(None, found), key=lambda train: train.rank)


def _by_family(candidates: Iterable[T]) -> list[list[T]]:
    families: dict[object, list[T]] = {}
    for each in candidates:
        families.setdefault(each.main and each.main.part.family, []).append(each)
    return list(families.values())


def _named(
    duty: DriveDuty, offered: Mapping[str, Sequence[DriveCandidate]]
) -> tuple[str, Sequence[DriveCandidate]] | None:
    """None if it is a drive of a technology that the user has left out."""
    text = duty.inputs.word("drive_choice")
    for name in (*offered, *(name for name in DRIVES if name not in offered)):
        candidates = offered[name] if name in offered else DRIVES[name].candidates(duty)
        if found := _matching(text, candidates, duty):
            return (name, found) if name in offered else None
    raise InputError(
        "drive_choice",
        f"{quoted(text)} is not a drive that the catalogue has for this axis. Type a screw's, a belt's or a nut's "
        "designation as its datasheet has it, or empty this field.",
    )


def _matching(text: str, candidates: Sequence[DriveCandidate], duty: DriveDuty) -> list[DriveCandidate]:
    """The candidate of that name, or else all the ways to build a drive with that part."""
    if exact := [each for each in candidates if each.name == text]:
        return exact
    for kind in dict.fromkeys(each.main.part.family.kind for each in candidates if each.main):
        with suppress(UnreadableError):
            part = identify(duty.catalogue, text, kind).part
            return [each for each in candidates if each.main and each.main.part is part]
    wanted = squeeze(text).text
    return [each for each in candidates if squeeze(each.name).text == wanted]


def check_pin(choice: DriveChoice, result: Result) -> None:
    """A pin fixes a size. If it is a whole order code, the part that the user has must be long enough."""
    text, train = choice.duty.inputs.word("drive_choice"), choice.chosen
    if text and not choice.pinned:
        result.warn(f"{quoted(text)} is not of the kind of drive that you ask for, so it is left out.")
    if not (choice.pinned and train and (main := train.driven.candidate.main)):
        return
    try:
        typed = identify(choice.duty.catalogue, text, main.part.family.kind)
    except UnreadableError:
        return  # A candidate's own name.
    if typed.values != main.values:
        result.warn(f"Only the size of {quoted(text)} is pinned. Compare its length and options with the parts below.")
    needed = train.driven.technology.layout(train.driven.outcome).length
    if needed and (length := typed.values.get("length")):
        advice = "Shorten the stroke, or pin the size alone."
        result.compare("drive_choice", "Length of your drive", read_size(length).mm, "≥", needed, LENGTH, advice=advice)
