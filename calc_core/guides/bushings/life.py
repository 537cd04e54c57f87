"""The rating that ball bushings need, and the life and static safety of the one chosen."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calc_core.calculation.calculator import Output
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result
from calc_core.guides.bushings import formulas
from calc_core.guides.bushings.choice import WHERE
from calc_core.mechanics.formulas import life
from calc_core.mechanics.limits import GENERAL_LOAD_SHARE, Demand, check_limit
from calc_core.mechanics.motion import Motion
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.safety import INSTEAD, LARGER_SIZE, check_safety
from calc_core.mechanics.service_life import LIFE_OUTPUTS, at_reliability, report_life, required_travel
from calc_core.quantities.units import FORCE, NUMBER, PERCENT

SIZING_OUTPUTS = (
    Output("required_rating", "Required rating", FORCE, headline=True, help="Dynamic, on the bushing's own basis."),
    *LIFE_OUTPUTS,
    Output("safety_factor", "Static safety factor", NUMBER),
    Output("life_factor", "Load-life factor", NUMBER),
    Output("hardness_factor", "Hardness factor", NUMBER),
    Output("load_factor", "Load factor", NUMBER),
    Output("static_friction", "Static friction", FORCE),
    Output("rolling_friction", "Rolling friction", FORCE),
    LARGER_SIZE,
)


class Duty(NamedTuple):
    """What the worst bushing bears. It already allows for an opening, a moment and a neighbour that it touches."""

    mean: float
    peak: float
    load_factor: float
    hardness_factor: float
    motion: Motion
    travel_input: str  # The name of the input that holds the required travel.


def check_bushing(bushing: Ratings, rating: float | None, duty: Duty, inputs: Inputs, result: Result) -> None:
    """``rating`` is the dynamic one for the way that the bushing is turned."""
    basis = bushing.number("rating_travel")
    assert basis
    factors = {"f": duty.load_factor, "R_h": duty.hardness_factor}
    result.heading("Required rating")
    travel = required_travel(inputs, duty.motion, result, duty.travel_input)
    reliability = life.RELIABILITY_FACTOR[inputs.word("reliability")]
    share = result.work(formulas.life_factor, a_1=reliability, L_0=basis, L_r=travel) if travel else 1
    needed = result.work(formulas.required_rating, P=duty.mean, R_L=share, **factors)
    result.outputs |= {"life_factor": share, "required_rating": needed}
    if rating is None:
        return
    result.compare("rating", "Dynamic rating", rating, "≥", needed, FORCE, instead=INSTEAD)

    result.heading("Life")
    nominal = result.work(formulas.nominal_life, L_0=basis, C=rating, P=duty.mean, **factors) if duty.mean else math.inf
    report_life(at_reliability(nominal, inputs, result), inputs, duty.motion, result, duty.travel_input)
    _check_load_share(bushing, rating, duty, result)
    _check_static(bushing, rating, duty, inputs.number("required_safety"), result)


def ask_for_rating(bushing: Ratings, keys: Sequence[str], result: Result) -> None:
    if bushing.name:
        bushing.ask_for(result, "rating", "Dynamic rating", keys, WHERE)
    else:
        message = "Choose a bushing, or enter a rating, to hold it against the one required."
        result.incomplete("rating", "Dynamic rating", message, "bearing")


def _check_load_share(bushing: Ratings, rating: float, duty: Duty, result: Result) -> None:
    share = result.work(formulas.load_share, P=duty.mean, R_h=duty.hardness_factor, C=rating)
    demand = Demand("load_share", "Load, of the rating", share, PERCENT, instead=INSTEAD)
    check_limit(demand, bushing, "max_load_share", GENERAL_LOAD_SHARE, result)


def _check_static(bushing: Ratings, rating: float, duty: Duty, required: float, result: Result) -> None:
    static, formula = bushing.number("static_load"), formulas.static_safety
    if static is None and "static_load" in bushing.figures:
        bushing.ask_for(result, "limit_load", "Safety factor", ["static_load"], WHERE)
        return
    if static is None:
        result.assume("a static rating as high as the dynamic one, the most that Nook allows", "ratings.static_load")
        formula = formula.named("Safety factor, with the dynamic rating for the static one")
    result.heading("Peak load")
    terms = {"R_h": duty.hardness_factor, "C_0": static or rating, "P_max": duty.peak}
    check_safety(result.work(formula, **terms) if duty.peak else math.inf, required, result)
