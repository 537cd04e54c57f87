"""What followers need beyond the checks of any roller: THK's least safety factors, the track, and their own results."""

import math
from collections.abc import Sequence

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, meets, quietly
from calc_core.guides.rollers.followers import formulas
from calc_core.guides.rollers.followers.track import check_track
from calc_core.guides.rollers.ratings import Roller
from calc_core.guides.rollers.stations import Station
from calc_core.quantities.display import number

# THK's ranges. It gives the least static safety as a range too: the lower end is required, and below the upper warns.
OVERLOAD = {"smooth": (1, 1.2), "normal": (1.2, 1.5), "heavy shock": (1.5, 3)}
LEAST_SAFETY = {False: (1, 2), True: (2, 3)}  # By whether there are shocks.
_HOT = 80  # °C. Up to this the ratings hold in full.


def has_shocks(overload: float) -> bool:
    return meets(overload, ">", OVERLOAD["normal"][1])


def required_safety(asked: float, overload: float) -> float:
    return max(asked, LEAST_SAFETY[has_shocks(overload)][0])


def check_followers(stations: Sequence[Station], overload: float, inputs: Inputs, result: Result) -> None:
    """After the checks of strength and life. ``stations`` are those that hold a follower."""
    peaks: dict[Roller, float] = {}
    for _, follower, loads in stations:
        peaks[follower] = max(peaks.get(follower, 0), loads.peak.radial)
    tracks = []
    for follower, load in peaks.items():
        title = f"Track load, {follower.name}" if len(peaks) > 1 and follower.name else "Track load"
        tracks.append((load, check_track(follower, load, inputs.maybe("track_hardness"), title, result)))
    result.outputs |= max(tracks, key=lambda each: each[0] / each[1].get("track_capacity", math.inf))[1]
    if result.explained:
        _report_safety(peaks, overload, inputs, result)
        _report_friction(stations, result)
        for follower in peaks:
            _state_basis(follower, inputs, result)


def report_turns(follower: Roller, nominal: float, result: Result) -> None:
    """Of the shortest-lived roller. The working has the nominal figure already."""
    if math.isfinite(life := result.outputs["life"]):
        work = quietly if life == nominal else result.work
        result.outputs["million_turns"] = work(formulas.turns_in, L=life, D_e=follower.known("diameter"))


def _report_safety(peaks: dict[Roller, float], overload: float, inputs: Inputs, result: Result) -> None:
    for output, key, formula in (
        ("static_safety", "static_load", formulas.static_safety),
        ("stud_safety", "stud_limit", formulas.stud_safety),
    ):
        if factors := [formula(limit, load) for each, load in peaks.items() if load and (limit := each.number(key))]:
            result.outputs[output] = min(factors)
    shocks = has_shocks(overload)
    low, high = LEAST_SAFETY[shocks]
    if low > inputs.number("required_safety"):
        result.assume(
            f"Shocks, since the overload factor is above {number(OVERLOAD['normal'][1])}. "
            f"THK then asks for a safety factor of at least {low}, however little you require.",
            "overload_factor",
        )
    if low <= (safety := result.outputs.get("safety_factor", math.inf)) < high:
        result.warn(
            f"THK puts the least safety factor at {low} to {high} {'with' if shocks else 'without'} shocks, and "
            f"{number(safety, 3)} is inside that range."
        )


def _report_friction(stations: Sequence[Station], result: Result) -> None:
    coefficients = [station.roller.number("friction") for station in stations]
    if all(coefficients):
        total = max(sum(load.radial for load in phase) for phase in zip(*(s.loads for s in stations), strict=True))
        result.heading("Friction")
        result.outputs["friction"] = result.work(formulas.friction, mu=max(filter(None, coefficients)), P_all=total)
        result.note("The friction is that of the followers' bearings alone, without seals, preload or skew.")


def _state_basis(follower: Roller, inputs: Inputs, result: Result) -> None:
    if follower.part:
        catalogue, edition = follower.part.family.catalogue, follower.part.family.data["source"]
        maker = catalogue.sources[edition]["maker"]
        rated = f"as rated in {catalogue.cite(edition)}"
        result.assume(f"A genuine {maker} {follower.name}, {rated}. A look-alike needs its own ratings.")
        if maker != catalogue.sources[follower.part.family.headings["method"]["source"]]["maker"]:
            result.note(f"The method is THK's. To use it for {maker}'s parts is Raceway's own extension.")
    else:
        result.note("Your follower is sized by THK's method, with its factors for overload and safety.")
        if not follower.word("fixing") and follower.missing("stud_limit"):
            result.assume("your follower has a stud", "ratings.fixing")
    if follower.word("ring") == "cylindrical":
        result.assume("the cylindrical ring bears on its whole width")
    if meets(min(inputs.maybe("temperature") or 0, follower.number("max_temperature") or 0), ">", _HOT):
        result.leave_unchecked("the loss of rating with heat")
