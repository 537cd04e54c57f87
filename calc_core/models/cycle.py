"""The motion: a cycle out and back, cut into phases of constant acceleration."""

from calc_core.display import quantity
from calc_core.fields import Quantity
from calc_core.formulas import motion
from calc_core.inputs import Inputs
from calc_core.records import record
from calc_core.result import InputError, Result, meets
from calc_core.units import ACCELERATION, HOURS, LENGTH, RATE, SPEED, TIME

STROKE = Quantity("stroke", "Stroke", LENGTH, symbol="s", positive=True, machine_size=True, help="The travel one way.")
TOP_SPEED = Quantity("speed", "Speed", SPEED, symbol="v", maximum=1000, help="The highest speed of travel.")
RAMPS = (
    Quantity("acceleration", "Acceleration", ACCELERATION, symbol="a", positive=True, maximum=1e5),
    Quantity(
        "deceleration",
        "Braking",
        ACCELERATION,
        symbol="b",
        positive=True,
        maximum=1e5,
        help="The same as the acceleration, if left empty.",
    ),
)
CYCLE_RATE = Quantity(
    "cycles_per_minute", "Cycles a minute", RATE, symbol="n_c", positive=True, help="One cycle is out and back."
)
HOURS_PER_YEAR = Quantity("hours_per_year", "Hours a year", HOURS, symbol="h_y", positive=True, maximum=8784)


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
    speed: float | None  # The highest that is reached.
    time: float | None = None  # Out and back without pauses, where the ramps are known.


STEADY = (Phase("Steady", "out", 1),)


def plan_cycle(inputs: Inputs, result: Result, *, ways_differ: bool, has_mass: bool) -> Cycle:
    stroke, speed = inputs.maybe("stroke"), inputs.maybe("speed")
    starting, braking = inputs.maybe("acceleration"), inputs.maybe("deceleration")
    if starting is None:
        if braking is not None:
            raise InputError("acceleration", "Give the acceleration as well as the braking.")
        if has_mass and speed:
            result.warn("No acceleration is given, so the inertia of the masses is left out.")
        ways = (Phase("Out", "out", stroke or 1), Phase("Back", "back", stroke or 1))
        return Cycle(ways if ways_differ else STEADY, speed)
    if not speed:
        raise InputError("speed", "With an acceleration, give the speed that it leads to.")
    if stroke is None:
        raise InputError("stroke", "With an acceleration, give the stroke.")
    if not has_mass:
        result.warn("Acceleration acts on masses only, and none is given. Enter weights as masses, not as forces.")
    return _ramped(stroke, speed, starting, braking or starting, inputs.maybe("cycles_per_minute"), result)


def _ramped(stroke: float, speed: float, a: float, b: float, rate: float | None, result: Result) -> Cycle:
    result.heading("Motion")
    peak = result.work(motion.peak_speed, v=speed, s=stroke, a=a, b=b)
    starting = result.work(motion.starting_distance, v_p=peak, a=a)
    braking = result.work(motion.braking_distance, v_p=peak, b=b)
    running = result.work(motion.running_distance, s=stroke, s_a=starting, s_b=braking)
    time = result.work(motion.cycle_time, v_p=peak, a=a, b=b, s_v=running)
    result.outputs |= {"peak_speed": peak, "cycle_time": time}
    if meets(peak, "<", speed):
        result.note(f"The stroke is too short for the full speed: it reaches {quantity(peak, SPEED)}.")
    if rate and meets(rate * time, ">", 60):
        result.warn(
            f"Out and back takes {quantity(time, TIME)}, which allows only {quantity(60 / time, RATE)}. To reach "
            f"{quantity(rate, RATE)} the axis would have to move harder than entered, and the loads would be higher."
        )
    phases = [
        Phase(f"{way.capitalize()}, {name}", way, distance, sign * acceleration, (sign * first, sign * last))
        for way, sign in (("out", 1), ("back", -1))
        for name, distance, acceleration, first, last in (
            ("starting", starting, a, 0, peak),
            ("running", running, 0, peak, peak),
            ("braking", braking, -b, peak, 0),
        )
        if distance > 0
    ]
    return Cycle(tuple(phases), peak, time)


def speed_to_check(speed: float | None, inputs: Inputs, result: Result) -> float | None:
    """A stroke and a cycle rate set a least speed, whatever speed is entered."""
    stroke, rate = inputs.maybe("stroke"), inputs.maybe("cycles_per_minute")
    if not (stroke and rate) or (speed is not None and meets(motion.mean_speed(stroke, rate), "≤", speed)):
        return speed
    result.heading("Duty")
    mean = result.work(motion.mean_speed, s=stroke, n_c=rate)
    duty = f"The stroke and the cycle rate need {quantity(mean, SPEED)} on average"
    if speed is None:
        result.note(f"{duty}, and the checks use that. The top speed is higher: enter it.")
    else:
        result.warn(f"{duty}, more than the top speed of {quantity(speed, SPEED)}. The checks use the mean.")
    return mean
