"""Charts of a carriage or a slide: speed and loads through the cycle, and life against wheelbase."""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate, pairwise

from calc_core.calculation.charts import Axis, Chart, Series
from calc_core.calculation.result import InputError, Result, Trial
from calc_core.mechanics.cycle import Cycle
from calc_core.quantities.display import listed
from calc_core.quantities.units import FORCE, LENGTH, SPEED, TIME, TRAVEL

_TIME = Axis("Time", TIME)
_WHEELBASES = (0.5, 0.63, 0.8, 1, 1.25, 1.6, 2, 2.5)  # Times the one entered.


def _intervals(cycle: Cycle) -> list[tuple[float, float]]:
    times = (phase.distance / 500 / abs(sum(phase.speeds)) for phase in cycle.phases)
    return list(pairwise(accumulate(times, initial=0.0)))


def speed_chart(cycle: Cycle) -> Chart | None:
    if cycle.motion.time is None:
        return None
    steps = zip(_intervals(cycle), cycle.phases, strict=True)
    points = [point for times, phase in steps for point in zip(times, phase.speeds, strict=True)]
    return Chart("Speed, out and back", _TIME, Axis("Speed", SPEED), [Series("Speed", points)])


def load_chart(title: str, cycle: Cycle, loads: Mapping[str, Sequence[float]]) -> Chart | None:
    """``loads`` has each bearing's load in each phase."""
    if cycle.motion.time is None or not any(map(any, loads.values())):
        return None
    intervals = _intervals(cycle)
    alike: dict[tuple[float, ...], list[str]] = {}  # Equal lines would hide each other.
    for name, each in loads.items():
        alike.setdefault(tuple(round(load, 6) for load in each), []).append(name.lower())
    series = [
        Series(
            listed(names).capitalize(), [(t, load) for times, load in zip(intervals, each, strict=True) for t in times]
        )
        for each, names in alike.items()
    ]
    return Chart(title, _TIME, Axis("Load", FORCE), series)


def wheelbase_chart(wheelbase: float, size: Callable[[float, Result], None], required: float | None) -> Chart | None:
    """``size`` writes the result for another wheelbase."""
    lives = {}
    for factor in _WHEELBASES:
        trial = Trial()
        try:
            size(factor * wheelbase, trial)
        except (InputError, OverflowError):
            continue  # Too short for the bearings, or too long for the shafts.
        if 0 < trial.outputs.get("life", 0) < math.inf:
            lives[factor * wheelbase] = trial.outputs["life"]
    if wheelbase not in lives or len(lives) < 2:
        return None
    series = [Series("Life", list(lives.items()))]
    if required:
        series.append(Series("Required", [(min(lives), required), (max(lives), required)], guide=True))
    axes = Axis("Wheelbase", LENGTH), Axis("Life", TRAVEL, logarithmic=True)
    return Chart("Life against wheelbase", *axes, series, ("Yours", (wheelbase, lives[wheelbase])))
