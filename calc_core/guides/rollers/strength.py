"""The limit-load check of one or more rollers, at the peak loads."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calc_core.calculation.result import Result, Work, meets, quietly
from calc_core.guides.rollers import formulas
from calc_core.guides.rollers.ratings import Roller
from calc_core.guides.rollers.stations import Explain, Load, Station
from calc_core.mechanics.safety import CHECK, INSTEAD, check_safety, is_enough
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import FORCE


class _Rated(NamedTuple):
    safety: float  # With a figure missing, the most that it can be.
    missing: tuple[str, ...]
    station: Station
    phase: int

    @property
    def load(self) -> Load:
        return self.station.loads[self.phase]


def refuse_axial_load(stations: Sequence[Station], explain: Explain, result: Result, advice: str) -> bool:
    """Flat and floating rollers carry no axial load. True if one is asked to, which fails."""
    loaded = [
        (load.axial, station, phase)
        for station in stations
        if station.loads.peak.axial and station.roller.profile != "v"
        for phase, load in enumerate(station.loads)
        if load.axial
    ]
    if not loaded:
        return False
    axial, station, phase = max(loaded, key=lambda entry: entry[0])
    explain(station, phase)
    name = station.roller.name or "This roller"
    why = "floats along its axis" if station.roller.profile == "floating" else "runs on a flat rail"
    message = f"{name} {why} and cannot carry the axial load of {quantity(axial, FORCE)}. {advice}"
    result.failed("axial_load", "Axial load", message)
    return True


def check_strength(stations: Sequence[Station], explain: Explain, required: float, result: Result) -> None:
    rated = [
        _Rated(*_safety(station.roller, station.loads[phase], quietly), station, phase)
        for station in stations
        for phase in (range(len(station.loads)) if result.explained else _critical(station))
    ]
    known = [entry for entry in rated if not entry.missing]
    unknown = [entry for entry in rated if entry.missing and not any(_covers(other, entry) for other in known)]
    worst = min(rated if unknown else known, key=lambda entry: entry.safety)
    explain(worst.station, worst.phase)

    if unknown:
        if not is_enough(worst.safety, required):
            message = f"At most {number(worst.safety)}, whatever the missing figure is; too low."
            result.failed(*CHECK, message, instead=INSTEAD)
        else:
            roller = unknown[0].station.roller
            keys = (key for entry in unknown if entry.station.roller is roller for key in entry.missing)
            roller.ask_for(result, *CHECK, keys)
        return
    if len(known) < len(rated):
        result.note(
            "As in the maker's method, the limit load is checked at the most loaded roller. Every other carries no "
            "more than it, radially and axially, so the limit that is missing is not needed."
        )
    if result.explained and math.isfinite(worst.safety):
        result.heading("Limit load")
        _safety(worst.station.roller, worst.load, result.work)
    check_safety(worst.safety, required, result)


def _critical(station: Station) -> Sequence[int]:
    """The phases that can decide its safety factor: one, unless a figure is missing."""
    _, roller, loads = station
    if not loads.peak.axial:
        return (loads.peak_phase(),)
    radial, axial, angle = map(roller.number, ("radial_limit", "axial_limit", "contact_angle"))
    if not (radial and axial) or angle is None:
        return range(len(loads))
    return (max([(pushed / axial + excess / radial, phase) for pushed, excess, phase in loads.parted(angle)])[1],)


def _covers(one: _Rated, other: _Rated) -> bool:
    same = one.station.roller is other.station.roller
    return same and all(meets(mine, "≥", theirs) for mine, theirs in zip(one.load, other.load, strict=True))


def _safety(roller: Roller, load: Load, work: Work) -> tuple[float, tuple[str, ...]]:
    if not load.axial:
        return roller.radial_safety(load.radial, work) if load.radial else (math.inf, ())
    radial_limit, axial_limit = roller.number("radial_limit"), roller.number("axial_limit")
    angle = roller.number("contact_angle")
    if angle is None:
        bound = formulas.axial_safety(axial_limit, load.axial) if axial_limit else math.inf
        return bound, roller.missing("contact_angle", "radial_limit", "axial_limit")
    excess = formulas.radial_excess(load.radial, load.axial, angle)
    if axial_limit is None:
        bound = formulas.radial_safety(radial_limit, excess) if radial_limit and excess else math.inf
        return bound, roller.missing("axial_limit", "radial_limit") if excess else ("axial_limit",)
    if not excess or radial_limit is None:
        return work(formulas.axial_safety, F_a=axial_limit, P_a=load.axial), ("radial_limit",) if excess else ()
    limits = {"F_r": radial_limit, "F_a": axial_limit}
    return work(formulas.combined_safety, P_r=load.radial, P_a=load.axial, **limits, alpha=angle), ()
