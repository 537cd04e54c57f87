"""A roller in its place, with its load in each phase of the cycle."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from calc_core.guides.rollers.formulas import radial_excess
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
        self._parted: dict[float, list[tuple[float, float, int]]] = {}

    def __iter__(self) -> Iterator[Load]:
        return iter(self._loads)

    def __len__(self) -> int:
        return len(self._loads)

    def __getitem__(self, phase: int) -> Load:
        return self._loads[phase]

    def peak_phase(self) -> int:
        """With no axial load, the phase of the highest radial one."""
        return self._loads.index(self.peak)

    def parted(self, angle: float) -> list[tuple[float, float, int]]:
        """Each different load as its axial part, the radial part beyond what that causes, and its first phase."""
        if angle not in self._parted:
            phases = map(self._loads.index, dict.fromkeys(self._loads))
            self._parted[angle] = [(self[i].axial, radial_excess(*self[i], angle), i) for i in phases]
        return self._parted[angle]


class Station(NamedTuple):
    name: str
    roller: Roller
    loads: Loads


Explain = Callable[[Station, int], None]  # Writes the working behind a station's load in one phase.
