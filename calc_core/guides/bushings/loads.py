"""The load on each bushing of a slide, in each phase of its cycle."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.result import Work, quietly
from calc_core.guides.bushings import formulas
from calc_core.mechanics.application import Application, Resultant
from calc_core.mechanics.cycle import Cycle
from calc_core.mechanics.frame import CORNERS, Corner, Frame
from calc_core.mechanics.service_life import mean_over

SIDES = (Corner("Left", 0, 1), Corner("Right", 0, -1))


class Layout(NamedTuple):
    wheelbase: float  # Zero for one bushing on each shaft.
    track: float
    is_open: bool
    touching: bool = False
    factor: float = 0  # K of what stands on one shaft, where that takes the moments.

    @property
    def places(self) -> Sequence[Corner]:
        return CORNERS if self.wheelbase else SIDES

    @property
    def takes_moments(self) -> bool:
        return self.touching or not self.wheelbase


class Load(NamedTuple):
    normal: float  # Along +Z.
    lateral: float  # Along +Y.
    force: float  # Those two together.
    moment: float  # On all that stands on its shaft, where no wheelbase takes it.
    total: float  # The force, with what the moment adds.
    rated: float  # What counts against the rating: doubled through an opening.


class Shares(NamedTuple):
    loads: Mapping[Corner, Sequence[Load]]  # In each phase.
    worst: Corner  # With the highest mean.
    mean: float
    peak: tuple[Corner, int]  # Where and in which phase most counts against the rating.
    most: Load  # The highest, before any doubling.
    on_shaft: float  # The highest force on one shaft.
    moment: float  # The highest.

    @property
    def peak_load(self) -> float:
        return self.loads[self.peak[0]][self.peak[1]].rated


def load_on(layout: Layout, resultant: Resultant, place: Corner, work: Work) -> Load:
    """An opening faces the support rail, at −Z, so a load along +Z pulls the shaft towards it."""
    if layout.wheelbase:
        frame = Frame(layout.wheelbase, layout.track)
        normal, side = frame.normal(resultant, place, work), frame.side(resultant, place, work)
    else:
        normal, side = _on_shaft(layout, resultant, place, work), resultant.y
    total = force = work(formulas.bushing_load, N=normal, H=side)
    moment = work(formulas.shaft_moment, M_y=resultant.pitch, M_z=resultant.yaw) if layout.takes_moments else 0
    if moment and layout.factor and layout.touching:
        terms = {"N_s": _on_shaft(layout, resultant, place, work), "R_y": resultant.y}
        total = work(formulas.touching_load, P=force, K=layout.factor, M=moment, **terms)
    elif moment and layout.factor:
        total = work(formulas.with_moment, P=force, K=layout.factor, M=moment)
    rated = total
    if layout.is_open and (normal > 0 or moment):  # A moment always pulls one end of it towards the opening.
        rated = work(formulas.through_opening, P=total)
    elif layout.is_open and side:
        rated = work(formulas.beside_opening, P=total, H=side)
    return Load(normal, side / 2, force, moment, total, rated)


def _on_shaft(layout: Layout, resultant: Resultant, place: Corner, work: Work) -> float:
    return work(formulas.shaft_load, R_z=resultant.z, M_x=resultant.roll, l_c=layout.track, s_y=place.y)


def mean_of(loads: Sequence[Load], cycle: Cycle, work: Work) -> float:
    return mean_over([load.rated for load in loads], cycle.phases, formulas.LIFE_EXPONENT, work)


@lru_cache(maxsize=64)  # Most sizes share one layout.
def share_out(layout: Layout, application: Application) -> Shares:
    places, phases = layout.places, range(len(application.resultants))
    loads = {place: [load_on(layout, each, place, quietly) for each in application.resultants] for place in places}
    means = {place: mean_of(each, application.cycle, quietly) for place, each in loads.items()}
    worst = max(places, key=means.__getitem__)
    every = [load for each in loads.values() for load in each]
    peak = max(((place, i) for place in places for i in phases), key=lambda at: loads[at[0]][at[1]].rated)
    shafts = [[each for place, each in loads.items() if place.y == side] for side in (1, -1)]
    on_shaft = max(sum(each[i].force for each in shaft) for shaft in shafts for i in phases)
    most, moment = max(every, key=lambda load: load.total), max(load.moment for load in every)
    return Shares(loads, worst, means[worst], peak, most, on_shaft, moment)
