"""The life of one or more rollers: that of the worst, from its mean load over the cycle."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calc_core.calculation.fields import Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, Work, meets, quietly
from calc_core.guides.rollers import formulas
from calc_core.guides.rollers.strength import Explain, Load, Station
from calc_core.mechanics.cycle import Cycle, Phase
from calc_core.mechanics.motion import Motion
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.service_life import at_reliability, mean_over, report_life
from calc_core.quantities.display import number
from calc_core.quantities.equations import Formula
from calc_core.quantities.units import GRAVITY, NUMBER

OVERLOAD_FACTOR = Quantity(
    "overload_factor",
    "Overload factor",
    NUMBER,
    symbol="f_w",
    minimum=1,
    maximum=10,
    help="Smooth and steady 1 to 1.2; varying load to 1.5; small shocks to 2; shocks and high acceleration to 4. "
    "If empty, 1.5, or 2 above 1 g.",
)
USUAL_OVERLOAD = 1.5
HARD_OVERLOAD = 2.0  # The maker's least for "high acceleration", which Raceway reads as more than 1 g.
_RATING_BASIS = 100  # km


class Wear(NamedTuple):
    life: float  # Nominal, at 90 %.
    mean_load: float | None  # A combined needle bearing has no single equivalent load.


def check_life(
    stations: Sequence[Station], explain: Explain, inputs: Inputs, cycle: Cycle, result: Result
) -> list[Wear]:
    """Returns each station's wear, or nothing if a figure is missing."""
    for station in stations:
        if missing := _missing(station):
            station.roller.ask_for(result, "life", "Life", missing)
            return []
    result.outputs["overload_factor"] = factor = _overload_factor(inputs, cycle.motion, result)
    wear = [_wear(station, cycle.phases, factor, quietly) for station in stations]
    worst, (nominal, mean) = min(zip(stations, wear, strict=True), key=lambda entry: entry[1].life)
    if mean is not None:
        result.outputs["equivalent_load"] = mean
    if math.isinf(nominal):
        result.note("With no load there is no fatigue, so the calculated life is unlimited.")
    elif result.explained:
        if len(cycle.phases) == 1:
            explain(worst, 0)
        result.heading(f"Life of the {worst.name.lower()} roller" if worst.name else "Life")
        _wear(worst, cycle.phases, factor, result.work)
        _caution(worst, nominal, result)
    report_life(at_reliability(nominal, inputs, result), inputs, cycle.motion, result)
    return wear


def accelerates_hard(motion: Motion) -> bool:
    return meets(motion.hardest or 0, ">", GRAVITY)


def _overload_factor(inputs: Inputs, motion: Motion, result: Result) -> float:
    entered, hard = inputs.maybe("overload_factor"), accelerates_hard(motion)
    if entered is None:
        factor = HARD_OVERLOAD if hard else USUAL_OVERLOAD
        why = "the least of the maker's 2 to 4 for high acceleration" if hard else "for varying load without shocks"
        result.assume(f"An overload factor of {number(factor)}, {why}.", "overload_factor")
        return factor
    if hard and entered < HARD_OVERLOAD:
        result.rest_on(
            f"An overload factor of {number(entered)} at more than 1 g. For high acceleration the maker gives 2 to 4, "
            "which shortens the life.",
            "overload_factor",
        )
    return entered


def _caution(station: Station, nominal: float, result: Result) -> None:
    roller = station.roller
    if nominal < _RATING_BASIS:
        result.warn("The load is above the dynamic load rating, so the bearing lasts less than 100 km.")
    x, y = roller.number("x_factor") or 1, roller.number("y_factor") or 0
    if any(formulas.equivalent_load(x, load.radial, y, load.axial) < load.radial for load in station.loads):
        result.note("X·Pr + Y·Pa comes out below the radial load, so the radial load is used: the safer reading.")
    result.assume("the rail is kept lubricated")


def _missing(station: Station) -> tuple[str, ...]:
    roller = station.roller
    if not any(map(any, station.loads)):
        return ()
    keys = ["dynamic_load", "rolling_element"]
    if any(load.axial for load in station.loads):
        combined = roller.word("rolling_element") == "needle"
        keys += ["contact_angle", *(["axial_dynamic_load"] if combined else ["x_factor", "y_factor"])]
    return roller.missing(*keys)


def _wear(station: Station, phases: Sequence[Phase], factor: float, work: Work) -> Wear:
    roller, loads = station.roller, station.loads
    if not any(map(any, loads)):
        return Wear(math.inf, 0.0)
    exponent = formulas.LIFE_EXPONENT[roller.word("rolling_element")]

    def wear_under(values: list[float], key: str, formula: Formula[...]) -> Wear:
        mean = mean_over(values, phases, exponent, work)
        return Wear(work(formula, C_w=roller.number(key), P=mean, f_w=factor, p=exponent) if mean else math.inf, mean)

    if roller.word("rolling_element") == "needle":
        radial = formulas.nominal_life.named("Radial life", "L_10r")
        axial = formulas.nominal_life.named("Axial life, from the axial dynamic load", "L_10a")
        lives = (
            wear_under([load.radial for load in loads], "dynamic_load", radial).life,
            wear_under([load.axial for load in loads], "axial_dynamic_load", axial).life,
        )
        if math.isinf(max(lives)):
            return Wear(min(lives), None)
        return Wear(work(formulas.combined_life, L_10r=lives[0], L_10a=lives[1]), None)
    several = len(phases) > 1
    equivalent = [
        _equivalent(roller, load, f"Equivalent load: {phase.name.lower()}" if several else "Equivalent load", work)
        for load, phase in zip(loads, phases, strict=True)
    ]
    return wear_under(equivalent, "dynamic_load", formulas.nominal_life)


def _equivalent(roller: Ratings, load: Load, title: str, work: Work) -> float:
    x, y = roller.number("x_factor"), roller.number("y_factor")
    if x is None or formulas.equivalent_load(x, load.radial, y or 0, load.axial) < load.radial:
        return work(formulas.equivalent_radial.named(title), P_r=load.radial)
    if y is None:
        return work(formulas.equivalent_factored.named(title), X=x, P_r=load.radial)
    return work(formulas.equivalent_load.named(title), X=x, P_r=load.radial, Y=y, P_a=load.axial)
