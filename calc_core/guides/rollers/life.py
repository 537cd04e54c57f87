"""The life of one or more rollers: that of the worst, from its mean load over the cycle."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calc_core.calculation.fields import Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, Work, meets, quietly
from calc_core.guides.rollers import formulas
from calc_core.guides.rollers.ratings import Roller
from calc_core.guides.rollers.stations import Explain, Load, Loads, Station
from calc_core.mechanics.cycle import Cycle, Phase
from calc_core.mechanics.motion import Motion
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
    "For CF, NART and NUTR, 1.5 to 3 means shocks. If empty, 1.5, or 2 above 1 g.",
)
USUAL_OVERLOAD = 1.5
HARD_OVERLOAD = 2.0  # The maker's least for "high acceleration", which Raceway reads as more than 1 g.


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
    result.outputs["overload_factor"] = factor = overload_for(inputs, cycle.motion)
    if result.explained:
        _state_overload(stations[0].roller, inputs, cycle.motion, result)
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


def overload_for(inputs: Inputs, motion: Motion) -> float:
    return inputs.maybe("overload_factor") or (HARD_OVERLOAD if accelerates_hard(motion) else USUAL_OVERLOAD)


def _state_overload(roller: Roller, inputs: Inputs, motion: Motion, result: Result) -> None:
    factor, hard = overload_for(inputs, motion), accelerates_hard(motion)
    if inputs.maybe("overload_factor") is None:
        why = roller.hard_overload if hard else roller.usual_overload
        result.assume(f"An overload factor of {number(factor)}, {why}.", "overload_factor")
    elif hard and factor < HARD_OVERLOAD:
        result.rest_on(
            f"An overload factor of {number(factor)} at more than 1 g. {roller.hard_range}, which shortens the life.",
            "overload_factor",
        )


def _caution(station: Station, nominal: float, result: Result) -> None:
    roller = station.roller
    roller.warn_of_short_life(nominal, result)
    x, y = roller.number("x_factor") or 1, roller.number("y_factor") or 0
    if any(formulas.equivalent_load(x, load.radial, y, load.axial) < load.radial for load in station.loads):
        result.note("X·Pr + Y·Pa comes out below the radial load, so the radial load is used: the safer reading.")
    result.assume("the rail is kept lubricated")


def _missing(station: Station) -> tuple[str, ...]:
    roller, peak = station.roller, station.loads.peak
    if not peak.axial:
        return roller.missing(*roller.life_keys) if peak.radial else ()
    axial = ["axial_dynamic_load"] if roller.word("rolling_element") == "needle" else ["x_factor", "y_factor"]
    return roller.missing(*roller.life_keys, "contact_angle", *axial)


def _wear(station: Station, phases: Sequence[Phase], factor: float, work: Work) -> Wear:
    _, roller, loads = station
    if not any(loads.peak):
        return Wear(math.inf, 0.0)
    element = roller.word("rolling_element")
    exponent = formulas.LIFE_EXPONENT[element]
    if element == "needle":
        return Wear(_combined_life(station, phases, factor, exponent, work), None)
    if roller.is_follower:  # THK's method has no equivalent load.
        mean = mean_over([load.radial for load in loads], phases, exponent, work)
    else:
        mean = mean_load(loads, phases, exponent, roller.number("x_factor"), roller.number("y_factor"), work)
    return Wear(roller.life(mean, factor, exponent, work) if mean else math.inf, mean)


def _combined_life(station: Station, phases: Sequence[Phase], factor: float, exponent: float, work: Work) -> float:
    def life_under(values: list[float], key: str, formula: Formula[...]) -> float:
        mean = mean_over(values, phases, exponent, work)
        return work(formula, C_w=station.roller.number(key), P=mean, f_w=factor, p=exponent) if mean else math.inf

    radial = formulas.nominal_life.named("Radial life", "L_10r")
    axial = formulas.nominal_life.named("Axial life, from the axial dynamic load", "L_10a")
    lives = (
        life_under([load.radial for load in station.loads], "dynamic_load", radial),
        life_under([load.axial for load in station.loads], "axial_dynamic_load", axial),
    )
    return min(lives) if math.isinf(max(lives)) else work(formulas.combined_life, L_10r=lives[0], L_10a=lives[1])


def mean_load(
    loads: Loads,
    phases: Sequence[Phase],
    exponent: float,
    x: float | None = None,
    y: float | None = None,
    work: Work = quietly,
) -> float:
    """The mean equivalent load, under the factors X and Y if the roller has them."""
    if work is not quietly or (exponent, x, y) not in loads.means:
        named = work is not quietly and len(phases) > 1
        equivalent = [
            _equivalent(x, y, load, f"Equivalent load: {phase.name.lower()}" if named else "Equivalent load", work)
            for load, phase in zip(loads, phases, strict=True)
        ]
        loads.means[exponent, x, y] = mean_over(equivalent, phases, exponent, work)
    return loads.means[exponent, x, y]


def _equivalent(x: float | None, y: float | None, load: Load, title: str, work: Work) -> float:
    if x is None or formulas.equivalent_load(x, load.radial, y or 0, load.axial) < load.radial:
        return work(formulas.equivalent_radial.named(title), P_r=load.radial)
    if y is None:
        return work(formulas.equivalent_factored.named(title), X=x, P_r=load.radial)
    return work(formulas.equivalent_load.named(title), X=x, P_r=load.radial, Y=y, P_a=load.axial)
