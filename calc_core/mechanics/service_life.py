"""Life in km, hours and years, held against what the user requires."""

import math
from collections.abc import Sequence

from calc_core.calculation.calculator import Output
from calc_core.calculation.fields import Choice, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Check, Relation, Result, Work, meets
from calc_core.mechanics.cycle import Phase
from calc_core.mechanics.formulas import life
from calc_core.mechanics.formulas.motion import cycle_rate
from calc_core.mechanics.motion import Motion
from calc_core.quantities.display import quantity
from calc_core.quantities.units import HOURS, LENGTH, TRAVEL, YEARS

REQUIRED_TIME = (
    Quantity("required_hours", "Required life in hours", HOURS, positive=True),
    Quantity("required_years", "Required life in years", YEARS, positive=True),
)
REQUIRED_LIFE = (Quantity("required_life", "Required life", TRAVEL, positive=True), *REQUIRED_TIME)
RELIABILITY = Choice(
    "reliability",
    "Reliability",
    {level: f"{level} %" for level in life.RELIABILITY_FACTOR},
    default="90",
    help="The share of bearings that reach the life.",
    assumed="90 % reliability",
)
LIFE_OUTPUTS = (
    Output("life", "Life", TRAVEL, headline=True, help="Of the shortest-lived bearing; null if it carries no load."),
    Output("life_hours", "Life in hours", HOURS),
    Output("life_years", "Life in years", YEARS),
)
NO_REQUIRED_LIFE = "The life: it is shown, but no required life is entered."
_REQUIREMENTS = frozenset({"travel", "required_life", "required_hours", "required_years"})
_TIMES = (
    ("life_hours", "Life in hours", "required_hours", HOURS),
    ("life_years", "Life in years", "required_years", YEARS),
)


def mean_over(loads: list[float], phases: Sequence[Phase], exponent: float, work: Work) -> float:
    if len(phases) == 1:
        return loads[0]
    distances = [phase.distance for phase in phases]
    return work(life.mean_load, P=loads, s=distances, s_all=sum(distances), p=exponent)


def at_reliability(nominal: float, inputs: Inputs, result: Result) -> float:
    factor = life.RELIABILITY_FACTOR[inputs.word("reliability")]
    if factor == 1 or math.isinf(nominal):
        return nominal
    return result.work(life.reliable_life.named(f"Life at {inputs.word('reliability')} %"), a_1=factor, L_10=nominal)


def report_life(distance: float, inputs: Inputs, motion: Motion, result: Result, travel: str = "required_life") -> None:
    """``travel`` names the input that holds the required distance."""
    lives = {"life": distance}
    hours = _hours(distance, motion, result)
    if hours is not None:
        lives["life_hours"] = hours
        if per_year := inputs.maybe("hours_per_year"):
            lives["life_years"] = hours if math.isinf(hours) else result.work(life.years, L_h=hours, h_y=per_year)
    result.outputs |= lives

    for name, title, requirement, dimension in (("life", "Life", travel, TRAVEL), *_TIMES):
        if (required := inputs.maybe(requirement)) is None:
            continue
        if name in lives:
            result.compare(name, title, lives[name], "≥", required, dimension, instead="lower the load")
        elif hours is None:
            message = "Enter the stroke and the cycles a minute, or the speed, to turn distance into time."
            result.incomplete(name, title, message, "stroke", "cycles_per_minute")
        else:
            result.incomplete(name, title, "Enter the hours a year.", "hours_per_year")
    requirements = (travel, "required_hours", "required_years")
    if not _REQUIREMENTS & inputs.given:
        result.leave_unchecked(NO_REQUIRED_LIFE, *requirements)
    elif blank := [name for name in requirements if name not in inputs.given]:
        result.assume("no life is required but what is entered", *blank)


def _unbroken_time(motion: Motion) -> float | None:
    """Harder ramps than those assumed would cover more distance in an hour, so they give no time."""
    return None if motion.ramps_assumed else motion.time


def _hours(distance: float, motion: Motion, result: Result) -> float | None:
    rate = motion.rate
    if not motion.speed:
        return None
    if math.isinf(distance):
        return distance
    if not rate:
        result.assume("hours of moving, without pauses", "cycles_per_minute")
        if time := _unbroken_time(motion):
            rate = result.work(cycle_rate, t_c=time)
    if motion.stroke and rate:
        return result.work(life.cycling_hours, L=distance, s=motion.stroke, n_c=rate)
    return result.work(life.running_hours, L=distance, v=motion.speed)


def required_travel(inputs: Inputs, motion: Motion, result: Result, travel: str = "required_life") -> float | None:
    """The longest of the required distance, hours and years, as far as the duty turns time into distance."""
    hours, years, per_year = (inputs.maybe(name) for name in ("required_hours", "required_years", "hours_per_year"))
    if years and per_year:
        hours = max(hours or 0, result.work(life.hours_in, L_y=years, h_y=per_year))
    time = _unbroken_time(motion)
    rate = motion.rate or (time and cycle_rate(time))
    timed = 0.0
    if hours and motion.stroke and rate:
        timed = result.work(life.cycling_travel, L_h=hours, s=motion.stroke, n_c=rate)
    elif hours and motion.speed:
        timed = result.work(life.running_travel, L_h=hours, v=motion.speed)
    return max(inputs.maybe(travel) or 0, timed) or None


def check_stroke(
    stroke: float, relation: Relation, least: float | None, why: str, inputs: Inputs, result: Result
) -> None:
    """Too short a stroke puts the life in doubt, which leaves a required life unproven."""
    if least is None:
        result.leave_unchecked("whether the stroke is too short for the life formula")
    elif meets(stroke, relation, least):
        result.compare("stroke", "Stroke", stroke, relation, least, LENGTH)
    elif _REQUIREMENTS & inputs.given:
        message = f"{why} Ask the maker, or choose a smaller size."
        result.checks.append(Check("stroke", "Short stroke", "incomplete", message, stroke, relation, least, LENGTH))
    else:
        result.warn(f"{why} Here that is {quantity(least, LENGTH)}.")


def state_unknown_motion(motion: Motion, result: Result) -> None:
    if motion.speed is None:
        result.leave_unchecked("speed", "speed", "cycles_per_minute")
    if motion.hardest is None:
        result.leave_unchecked("acceleration", "acceleration", "speed", "stroke", "cycles_per_minute")
    if motion.stroke is None:
        result.leave_unchecked("a short stroke", "stroke")
