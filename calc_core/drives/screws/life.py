"""The nut's life and static safety."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calc_core.calculation.fields import Choice, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, Result, Table, Trial, Work, quietly
from calc_core.drives.screws import formulas, methods
from calc_core.drives.screws.choice import Screw
from calc_core.drives.screws.loads import Loads, mean_loads
from calc_core.mechanics import safety
from calc_core.mechanics.formulas.screw_shafts import screw_speed
from calc_core.mechanics.limits import Demand, General, check_demand
from calc_core.mechanics.service_life import report_life, required_travel
from calc_core.mechanics.thrust import Thrust
from calc_core.quantities.display import number
from calc_core.quantities.equations import Formula
from calc_core.quantities.units import FORCE, NUMBER

SHOCK = Choice(
    "shock",
    "Shocks and vibration",
    {"none": "None", "light": "Slight", "heavy": "Marked"},
    default="none",
    assumed="no shocks or vibration",
)
LOAD_FACTOR = Quantity(
    "load_factor", "Load factor", NUMBER, symbol="f_w", minimum=1, maximum=10, help="If empty, from speed and shocks."
)
PRELOAD = Quantity("preload", "Preload", FORCE, symbol="F_pr", positive=True, help="Of a preloaded nut.", of="screw")
MOST_PRELOAD = 0.05  # Of the dynamic load, for a single nut (HIWIN).


class Wear(NamedTuple):
    """What a life follows from, besides a rating."""

    means: Sequence[float]  # In each direction.
    factor: float
    lead: float
    reliability: float
    required: float | None  # In km.


def life_of(
    rating: float, wear: Wear, *, combines: bool = True, work: Work = quietly, formula: Formula[...] = formulas.life
) -> float:
    means = sorted(filter(None, wear.means), reverse=True)[: 1 + combines]
    if not means:
        return math.inf
    names = ((", harder direction", "L_1"), (", other direction", "L_2")) if means[1:] else (("", None),)
    lives = [
        work(formula.named(formula.title + words, symbol), C_a=rating, f_w=wear.factor, F_m=mean, P_h=wear.lead)
        for mean, (words, symbol) in zip(means, names, strict=True)
    ]
    life = work(formulas.combined_life, L_1=lives[0], L_2=lives[1]) if lives[1:] else lives[0]
    return life if wear.reliability == 1 else work(formulas.reliable_life, f_r=wear.reliability, L_10=life)


def is_short(screw: Screw, stroke: float) -> bool:
    return stroke < methods.SHORT_STROKE * screw.nut


def _load_factor(screw: Screw, thrust: Thrust, loads: Loads, inputs: Inputs, result: Result) -> float:
    short, entered = is_short(screw, thrust.stroke), inputs.maybe("load_factor")
    running = loads.speed, thrust.motion.hardest or 0, inputs.word("shock")
    low, high = methods.load_factor_range(*running, by_speed=screw.method.by_speed, is_short=short)
    result.outputs["load_factor"] = entered or high
    if result.explained:
        usual = f"{number(low)} to {number(high)}"
        usual = f"HIWIN's {usual} for a stroke of under three nut lengths" if short else f"the {usual} for this running"
        if entered is None:
            result.assume(f"A load factor of {number(high)}, the top of {usual}.", "load_factor")
        elif entered < low:
            result.rest_on(f"A load factor of {number(entered)}, which is below {usual}.", "load_factor")
    return entered or high


def check_life(screw: Screw, thrust: Thrust, loads: Loads, inputs: Inputs, result: Result) -> Wear:
    """Returns the wear without the nut's preload, as the end bearings have it."""
    result.heading("Life of the nut")
    figures, motion, preload = screw.figures, loads.motion, inputs.maybe("preload") or 0
    factor, means = _load_factor(screw, thrust, loads, inputs, result), mean_loads(loads, preload, result.work)
    result.outputs |= {"mean_load": max(means), "mean_loads": means}
    if inputs.rows("steps"):
        rows = list(zip(("Pushing out", "Pushing back"), means, strict=True))
        result.working.append(Table("Mean loads of the steps", (Column("Direction"), Column("Load", FORCE)), rows))
    if motion.rate and motion.stroke:
        rpm = result.work(formulas.mean_screw_speed, n_c=motion.rate, s=motion.stroke, P_h=screw.lead)
        result.outputs["mean_screw_speed"] = rpm
    elif motion.speed and not motion.stroke:
        rpm = result.work(screw_speed.named("Mean screw speed", "n_m"), v=motion.speed, P_h=screw.lead)
        result.outputs["mean_screw_speed"] = rpm
    reliability = methods.RELIABILITY_FACTOR[inputs.word("reliability")]
    wear = Wear(means, factor, screw.lead, reliability, required_travel(inputs, motion, Trial()))
    if rating := figures.number("dynamic_load"):
        report_life(life_of(rating, wear, combines=screw.method.combines, work=result.work), inputs, motion, result)
        if preload:
            most = General(MOST_PRELOAD * rating, "HIWIN's 5 % of the dynamic load for a single nut")
            check_demand(Demand("preload", "Preload", preload, FORCE), None, most, None, result)
    else:
        figures.ask_for(result, "life", "Life", ["dynamic_load"])
    if not preload and screw.variant and any(choice.get("preloaded") for choice in screw.variant.choices()):
        message = "This nut is preloaded, which shortens its life. Get the force from the maker and enter it."
        result.incomplete("preload", "Preload", message, "preload")
    elif not preload:
        result.assume("no preload", "preload")
    return wear._replace(means=mean_loads(loads)) if preload else wear


def check_static(screw: Screw, peak: float, inputs: Inputs, result: Result) -> None:
    if not (rating := screw.figures.number("static_load")):
        screw.figures.ask_for(result, *safety.CHECK, ["static_load"])
        return
    peak, shock = max(peak, _preloaded_peak(peak, inputs.maybe("preload"))), inputs.word("shock")
    factor = result.work(formulas.static_safety, C_0a=rating, F_max=peak) if peak else math.inf
    required = max(inputs.number("required_safety"), methods.least_safety(screw.method, shock))
    safety.check_safety(factor, required, result)
    if result.explained and required <= factor < (ample := screw.method.ample_safety[shock != "none"]):
        result.warn(f"The makers' range of static safety for this running goes up to {number(ample)}.")


def _preloaded_peak(peak: float, preload: float | None) -> float:
    return formulas.preloaded(preload, peak) if preload and peak < 2**1.5 * preload else peak
