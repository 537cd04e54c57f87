"""Life in km, hours and years, held against what the user requires."""

import math
from collections.abc import Sequence

from calc_core.calculator import Output
from calc_core.fields import Choice, Quantity
from calc_core.formulas import life, motion
from calc_core.inputs import Inputs
from calc_core.models.cycle import Cycle, Phase
from calc_core.result import InputError, Result, Work
from calc_core.units import HOURS, TRAVEL, YEARS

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
)
LIFE_OUTPUTS = (
    Output("life", "Life", TRAVEL, headline=True, help="Of the shortest-lived bearing; null if it carries no load."),
    Output("life_hours", "Life in hours", HOURS),
    Output("life_years", "Life in years", YEARS),
)
_TIMES = (
    ("life_hours", "Life in hours", "required_hours", HOURS),
    ("life_years", "Life in years", "required_years", YEARS),
)


def refuse_rate_without_stroke(inputs: Inputs) -> None:
    if inputs.maybe("cycles_per_minute") and not inputs.maybe("stroke"):
        raise InputError("stroke", "With cycles a minute, give the stroke.")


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


def report_life(distance: float, inputs: Inputs, cycle: Cycle, result: Result, travel: str = "required_life") -> None:
    """``travel`` names the input that holds the required distance."""
    lives = {"life": distance}
    hours = _hours(distance, inputs, cycle, result)
    if hours is not None:
        lives["life_hours"] = hours
        if per_year := inputs.maybe("hours_per_year"):
            lives["life_years"] = hours if math.isinf(hours) else result.work(life.years, L_h=hours, h_y=per_year)
    result.outputs |= lives

    asked = False
    for name, title, requirement, dimension in (("life", "Life", travel, TRAVEL), *_TIMES):
        if (required := inputs.maybe(requirement)) is None:
            continue
        asked = True
        if name in lives:
            advice = "Choose a larger size, or lower the load."
            result.compare(name, title, lives[name], "≥", required, dimension, advice=advice)
        elif hours is None:
            message = "Enter the stroke and the cycles a minute, or the speed, to turn distance into time."
            result.incomplete(name, title, message, "stroke", "cycles_per_minute")
        else:
            result.incomplete(name, title, "Enter the hours a year.", "hours_per_year")
    if not asked:
        result.note("No required life is entered, so the life is shown but not checked.")


def _hours(distance: float, inputs: Inputs, cycle: Cycle, result: Result) -> float | None:
    stroke, rate = inputs.maybe("stroke"), inputs.maybe("cycles_per_minute")
    if not (rate or cycle.speed):
        return None
    if math.isinf(distance):
        return distance
    if not rate:
        result.note("No cycle rate is entered, so the hours are hours of moving, without pauses.")
        rate = result.work(motion.cycle_rate, t_c=cycle.time) if cycle.time else None
    if stroke and rate:
        return result.work(life.cycling_hours, L=distance, s=stroke, n_c=rate)
    assert cycle.speed
    return result.work(life.running_hours, L=distance, v=cycle.speed)


def required_travel(inputs: Inputs, cycle: Cycle, result: Result, travel: str) -> float | None:
    """The longest of the required distance, hours and years, as far as the duty turns time into distance."""
    hours, years, per_year = (inputs.maybe(name) for name in ("required_hours", "required_years", "hours_per_year"))
    if years and per_year:
        hours = max(hours or 0, result.work(life.hours_in, L_y=years, h_y=per_year))
    stroke, rate = inputs.maybe("stroke"), inputs.maybe("cycles_per_minute")
    rate = rate or (cycle.time and motion.cycle_rate(cycle.time))
    timed = 0.0
    if hours and stroke and rate:
        timed = result.work(life.cycling_travel, L_h=hours, s=stroke, n_c=rate)
    elif hours and cycle.speed:
        timed = result.work(life.running_travel, L_h=hours, v=cycle.speed)
    return max(inputs.maybe(travel) or 0, timed) or None
