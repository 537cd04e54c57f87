"""A roller in its place, with its load in each phase of the cycle."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from calc_core.guides.rollers.ratings import Roller


class Load(NamedTuple):
    radial: float
    axial: float


class Loads:
    """Those of one place, phase by phase. What follows from them alone is kept for the next roller tried there."""

    def __init__(self, loads: Iterable[Load]) -> None:
        self._loads = tuple(loads)
        self.peak = Load(*map(max, zip(*self._loads, strict=True)))  # The two need not act together.
        self.means: dict[tuple[float | None, ...], float] = {}  # By the life exponent, X and Y.

    def __iter__(self) -> Iterator[Load]:
        return iter(self._loads)

    def __len__(self) -> int:
        return len(self._loads)

    def __getitem__(self, phase: int) -> Load:
        return self._loads[phase]

    @cached_property
    def critical(self) -> list[int]:
        """The phases that can decide the safety factor, whatever the ratings."""
        return [self._loads.index(load) for load in (dict.fromkeys(self) if self.peak.axial else [self.peak])]


class Station(NamedTuple):
    name: str
    roller: Roller
    loads: Loads


Explain = Callable[[Station, int], None]  # Writes the working behind a station's load in one phase.
