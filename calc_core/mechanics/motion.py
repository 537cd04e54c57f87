"""The one model of the motion: stroke, speed, ramps and cycle rate, completed from each other and checked.

A blank is not a zero. What the other inputs force is used, and stated as assumed.
"""

from dataclasses import replace

from calc_core.calculation.fields import Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, meets
from calc_core.mechanics.formulas import motion
from calc_core.quantities.display import quantity
from calc_core.quantities.records import record
from calc_core.quantities.units import ACCELERATION, HOURS, LENGTH, RATE, SPEED, TIME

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
HARDEST_RAMP = replace(RAMPS[0], positive=False, help="Or the braking, if that is harder.")
CYCLE_RATE = Quantity(
    "cycles_per_minute", "Cycles a minute", RATE, symbol="n_c", positive=True, help="One cycle is out and back."
)
HOURS_PER_YEAR = Quantity("hours_per_year", "Hours a year", HOURS, symbol="h_y", positive=True, maximum=8784)


@record
class Motion:
    """None is what is neither entered nor forced by the rest."""

    stroke: float | None = None
    speed: float | None = None  # The highest that is reached.
    acceleration: float | None = None
    braking: float | None = None
    rate: float | None = None  # Cycles a minute.
    distances: tuple[float, float, float] | None = None  # Of starting, running and braking.
    time: float | None = None  # Out and back without pauses.
    ramps_assumed: bool = False  # They are the gentlest that will do, so the real ones may be harder.

    @property
    def hardest(self) -> float | None:
        return self.acceleration and max(self.acceleration, self.braking or 0)


def read_motion(inputs: Inputs, result: Result) -> Motion:
    """From whichever of the five inputs the calculator has."""
    given = inputs.entered()
    names = ("stroke", "speed", "acceleration", "deceleration", "cycles_per_minute")
    stroke, speed, acceleration, braking, rate = map(given.get, names)
    return complete(Motion(stroke, speed, acceleration, braking, rate), result)


def complete(stated: Motion, result: Result) -> Motion:
    """Refuses a cycle rate that the rest cannot make."""
    stroke, speed, rate = stated.stroke, stated.speed, stated.rate
    starting = stated.acceleration or None  # No axis starts without one.
    if stated.braking and not starting:
        raise InputError("acceleration", "Give the acceleration as well as the braking.")
    if rate and not stroke:
        raise InputError("stroke", "With cycles a minute, give the stroke.")
    if not stroke or not (speed or rate):
        return Motion(stroke, speed, starting, stated.braking or starting)

    result.heading("Motion")
    if speed is None:
        assert rate
        speed = result.work(motion.speed_for_rate, s=stroke, n_c=rate)
        result.assume(
            f"A top speed of {quantity(speed, SPEED)}: twice the mean that the stroke and the cycle rate need. "
            "An axis that pauses runs faster.",
            "speed",
        )
    assumed = starting is None
    starting = starting or _least_acceleration(stroke, speed, rate, result)
    return replace(_ramped(stroke, speed, starting, stated.braking or starting, rate, result), ramps_assumed=assumed)


def _least_acceleration(stroke: float, speed: float, rate: float | None, result: Result) -> float:
    mean = motion.mean_speed(stroke, rate or 0)
    if meets(speed, "≤", mean):
        raise InputError(
            "cycles_per_minute",
            f"The stroke and this rate need {quantity(mean, SPEED)} on average, and the top speed is only "
            f"{quantity(speed, SPEED)}. It must be higher than that, to leave time for starting and braking.",
        )
    if rate and meets(speed, "<", 2 * mean):
        least = result.work(motion.acceleration_for_rate, v=speed, s=stroke, n_c=rate)
        why = f"makes {quantity(rate, RATE)} at this speed. A higher speed would allow a gentler start"
    else:
        least = result.work(motion.acceleration_for_speed, v=speed, s=stroke)
        why = f"reaches {quantity(speed, SPEED)} within the stroke. The real one may be higher"
    result.assume(f"An acceleration of {quantity(least, ACCELERATION)}: the least that {why}.", "acceleration")
    return least


def _ramped(stroke: float, speed: float, a: float, b: float, rate: float | None, result: Result) -> Motion:
    if not speed:
        raise InputError("cycles_per_minute", "An axis with no speed makes no cycles. Raise the speed.")
    peak = result.work(motion.peak_speed, v=speed, s=stroke, a=a, b=b)
    starting = result.work(motion.starting_distance, v_p=peak, a=a)
    braking = result.work(motion.braking_distance, v_p=peak, b=b)
    running = result.work(motion.running_distance, s=stroke, s_a=starting, s_b=braking)
    time = result.work(motion.cycle_time, v_p=peak, a=a, b=b, s_v=running)
    short = meets(peak, "<", speed)
    if rate and meets(rate * time, ">", 60):
        raise InputError(
            "cycles_per_minute",
            f"Out and back takes {quantity(time, TIME)}, which allows {quantity(60 / time, RATE)}. "
            f"Raise {'' if short else 'the speed or '}the acceleration.",
        )
    if short:
        result.assume(f"A top speed of {quantity(peak, SPEED)}: the stroke is too short to reach the one entered.")
    result.outputs |= {"peak_speed": peak, "peak_acceleration": max(a, b), "cycle_time": time}
    return Motion(stroke, peak, a, b, rate, (starting, running, braking), time)
