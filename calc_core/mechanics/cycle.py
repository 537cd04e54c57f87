"""A cycle out and back, cut into phases of constant acceleration."""

from calc_core.calculation.calculator import Output
from calc_core.mechanics.motion import Motion
from calc_core.quantities.records import record
from calc_core.quantities.units import ACCELERATION, SPEED, TIME

MOTION_OUTPUTS = (
    Output("peak_speed", "Speed reached", SPEED),
    Output("peak_acceleration", "Hardest ramp", ACCELERATION, help="Of starting and braking, entered or assumed."),
    Output("cycle_time", "Time out and back", TIME),
)


@record
class Phase:
    name: str
    way: str  # "out" (+X) or "back"
    distance: float
    acceleration: float = 0  # Along +X.
    speeds: tuple[float, float] = (0, 0)  # Along +X, at its start and its end, where the ramps are known.


@record
class Cycle:
    phases: tuple[Phase, ...]
    motion: Motion


def steady(motion: Motion) -> Cycle:
    """For a load that is the same all the way."""
    return Cycle((Phase("Steady", "out", 1),), motion)


def plan_cycle(motion: Motion, *, ways_differ: bool) -> Cycle:
    if motion.distances is None:
        ways = (Phase("Out", "out", motion.stroke or 1), Phase("Back", "back", motion.stroke or 1))
        return Cycle(ways, motion) if ways_differ else steady(motion)
    (starting, running, braking), peak = motion.distances, motion.speed
    assert peak
    assert motion.acceleration
    assert motion.braking
    phases = [
        Phase(f"{way.capitalize()}, {name}", way, distance, sign * acceleration, (sign * first, sign * last))
        for way, sign in (("out", 1), ("back", -1))
        for name, distance, acceleration, first, last in (
            ("starting", starting, motion.acceleration, 0, peak),
            ("running", running, 0, peak, peak),
            ("braking", braking, -motion.braking, peak, 0),
        )
        if distance > 0
    ]
    return Cycle(tuple(phases), motion)
