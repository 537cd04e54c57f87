"""Rollers under known loads: strength and life and, for followers, the track."""

from collections.abc import Sequence

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result
from calc_core.guides.rollers.life import Wear, check_life, overload_for
from calc_core.guides.rollers.stations import Explain, Station
from calc_core.guides.rollers.strength import check_strength
from calc_core.mechanics.cycle import Cycle


def check_loads(
    stations: Sequence[Station], explain: Explain, inputs: Inputs, cycle: Cycle, result: Result
) -> list[Wear]:
    """Returns each station's wear, or nothing if a figure is missing."""
    required, followers = inputs.number("required_safety"), [each for each in stations if each.roller.is_follower]
    if len(followers) < len(stations) and "track_hardness" in inputs.given:
        result.leave_unchecked("the track's hardness, under rollers that have no published track load")
    if not followers:
        check_strength(stations, explain, required, result)
        return check_life(stations, explain, inputs, cycle, result)

    from calc_core.guides.rollers.followers import checks

    overload = overload_for(inputs, cycle.motion)
    check_strength(stations, explain, checks.required_safety(required, overload), result)
    wear = check_life(stations, explain, inputs, cycle, result)
    if wear:
        nominal, worst = min(((each.life, i) for i, each in enumerate(wear)))
        if stations[worst].roller.is_follower:
            checks.report_turns(stations[worst].roller, nominal, result)
    checks.check_followers(followers, overload, inputs, result)
    return wear
