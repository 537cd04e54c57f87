"""The static safety and the life of the worst block."""

import math

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, meets
from calc_core.guides.profile_rails import factors, formulas
from calc_core.guides.profile_rails.choice import Block
from calc_core.guides.profile_rails.equivalent import Loads
from calc_core.guides.profile_rails.factors import Derating
from calc_core.guides.profile_rails.layout import Layout, shares
from calc_core.guides.profile_rails.rails import marked
from calc_core.mechanics.application import Application
from calc_core.mechanics.limits import GENERAL_LOAD_SHARE, Demand, check_limit
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.safety import INSTEAD, check_safety
from calc_core.mechanics.service_life import at_reliability, report_life
from calc_core.quantities.display import number
from calc_core.quantities.units import PERCENT, TORQUE


def check_static(block: Ratings, peak: float, derating: Derating, inputs: Inputs, result: Result) -> None:
    rating, shock = block.number("static_load"), inputs.word("shock")
    if rating is None:
        block.ask_for(result, "limit_load", "Safety factor", ["static_load"])
        return
    safety = result.work(formulas.static_safety, **derating._asdict(), C_0=rating, P_max=peak) if peak else math.inf
    required, least = inputs.number("required_safety"), factors.least_safety(block, shock)
    check_safety(safety, max(required, least), result)
    if not result.explained:
        return
    if least > required:
        result.note(f"With shocks or vibration, the maker asks for a static safety factor of at least {number(least)}.")
    ample = factors.ample_safety(block, shock)
    if "required_safety" not in inputs.given and meets(safety, "≥", least) and meets(safety, "<", ample):
        result.warn(f"The static safety factor is low in the maker's range of {number(least)} to {number(ample)}.")


def check_moments(
    block: Ratings, names: tuple[str, ...], layout: Layout, application: Application, result: Result
) -> None:
    """Each moment that a block takes, alone against its own static rating."""
    every = [share for each in shares(layout, application).values() for share in each]
    for name in names:
        most = max(abs(getattr(share, name)) for share in every) / 1000
        result.outputs[f"{name}_moment"] = most
        if rating := block.number(f"pair_{name}_moment" if layout.as_pair and name != "roll" else f"{name}_moment"):
            result.compare(name, f"{name.capitalize()} moment", most, "<", rating, TORQUE, instead=INSTEAD)


def check_life(
    block: Block, loads: Loads, derating: Derating, application: Application, inputs: Inputs, result: Result
) -> None:
    figures, motion = block.figures, application.cycle.motion
    factor = factors.load_factor(motion, inputs, result)
    rating, basis = figures.number("dynamic_load"), figures.number("rating_travel")
    if not (rating and basis):
        figures.ask_for(result, "life", "Life", figures.missing("dynamic_load", "rating_travel"))
        return
    mean = loads.mean
    if preload := figures.number("preload_force"):
        mean = result.work(formulas.with_preload, P=mean, P_Z=preload)
    terms = {"L_0": basis, "C": rating, "f_w": factor, "P": mean}
    nominal = result.work(formulas.nominal_life, **derating._asdict(), **terms) if mean else math.inf
    report_life(at_reliability(nominal, inputs, result), inputs, motion, result)
    share = 100 * mean / (derating.f_T * derating.f_C * rating)
    demand = Demand("load_share", "Mean load, of the rating", share, PERCENT, instead=INSTEAD)
    check_limit(demand, figures, "max_load_share", GENERAL_LOAD_SHARE, result)
    _check_preload(block, result)


def _check_preload(block: Block, result: Result) -> None:
    if block.variant is None or "preload_force" in block.figures.entered:
        return
    if heavy := marked(block.variant.part, block.variant.values, "preloaded"):
        text = block.variant.values[next(iter(heavy))]
        message = (
            f"{text} is more than a light preload. It shortens the life shown, by an amount that is not published. "
            "Ask the maker what load to add for it, and enter that."
        )
        result.incomplete("preload_life", "Preload", message, "ratings.preload_force")
    elif "preload" in block.variant.values:
        result.note("The life is for no preload or a light one, for which nothing is added to the load.")
    else:
        result.assume("no preload or a light one", "preload")
