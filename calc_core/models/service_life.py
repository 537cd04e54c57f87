"""Life in km, hours and years, held against what the user requires."""

import math

from calc_core.calculator import Output
from calc_core.fields import Quantity
from calc_core.formulas import life, motion
from calc_core.inputs import Inputs
from calc_core.models.cycle import Cycle
from calc_core.result import InputError, Result
from calc_core.units import HOURS, TRAVEL, YEARS

REQUIRED_LIFE = (
    Quantity("required_life", "Required life", TRAVEL, positive=True),
    Quantity("required_hours", "Required life in hours", HOURS, positive=True),
    Quantity("required_years", "Required life in years", YEARS, positive=True),
)
LIFE_OUTPUTS = (
    Output("life", "Life", TRAVEL, headline=True, help="Of the shortest-lived bearing; null if it carries no load."),
    Output("life_hours", "Life in hours", HOURS),
    Output("life_years", "Life in years", YEARS),
)
_REQUIREMENTS = (
    ("life", "Life", "required_life", TRAVEL),
    ("life_hours", "Life in hours", "required_hours", HOURS),
    ("life_years", "Life in years", "required_years", YEARS),
)


def refuse_rate_without_stroke(inputs: Inputs) -> None:
    if inputs.maybe("cycles_per_minute") and not inputs.maybe("stroke"):
        raise InputError("stroke", "With cycles a minute, give the stroke.")


def report_life(distance: float, inputs: Inputs, cycle: Cycle, result: Result) -> None:
    lives = {"life": distance}
    hours = _hours(distance, inputs, cycle, result)
    if hours is not None:
        lives["life_hours"] = hours
        if per_year := inputs.maybe("hours_per_year"):
            lives["life_years"] = hours if math.isinf(hours) else result.work(life.years, L_h=hours, h_y=per_year)
    result.outputs |= lives

    asked = False
    for name, title, requirement, dimension in _REQUIREMENTS:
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
