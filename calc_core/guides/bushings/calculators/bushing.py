"""``bushing``: one ball bushing under a known load and moment."""

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Choice, Flag, Group, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.parts import Catalogue
from calc_core.guides.bushings import factors, formulas
from calc_core.guides.bushings.choice import BEARING, RATINGS_GROUP, choose_bushing, chosen_form
from calc_core.guides.bushings.life import SIZING_OUTPUTS, Duty, ask_for_rating, check_bushing
from calc_core.guides.bushings.limits import CONDITIONS, check_limits
from calc_core.guides.bushings.moments import check_without_factor, factor_key, in_contact, mean_and_peak
from calc_core.guides.bushings.shaft_supply import RAIL_CONFIRMED
from calc_core.guides.bushings.shafts import (
    BENDING_OUTPUTS,
    END_HELD,
    Rider,
    check_shafts,
    with_longest_stroke,
    with_matching_shaft,
)
from calc_core.guides.bushings.tabled_shafts import is_on_rail
from calc_core.mechanics.cycle import MOTION_OUTPUTS
from calc_core.mechanics.motion import CYCLE_RATE, HARDEST_RAMP, HOURS_PER_YEAR, STROKE, TOP_SPEED, read_motion
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.safety import REQUIRED_SAFETY, UNCHECKED
from calc_core.mechanics.service_life import RELIABILITY, REQUIRED_TIME
from calc_core.quantities.units import FORCE, GRAVITY, TORQUE, TRAVEL

_MILLIMETRES = 1000  # In a metre: a moment is entered in N·m, and its factor is for N·mm.


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    bushing = choose_bushing(chosen_form(inputs, "through_opening"), inputs, result)
    touching = inputs.flag("touching")
    result.subject = bushing.name and f"{'2 × ' * touching}{bushing.name}"
    bushing.show(result)
    load, peak = _entered("load", inputs)
    moment, peak_moment = (_MILLIMETRES * each for each in _entered("moment", inputs))
    beside = (bushing.number("length") or 0) if touching else 0
    rider = Rider(2 * peak if touching else peak, GRAVITY, beside, peak_moment)

    inputs = with_longest_stroke(bushing, beside, with_matching_shaft(bushing, inputs, result), result)
    motion = read_motion(inputs, result)
    result.heading("Factors")
    hardness = factors.hardness_factor(inputs, result)
    shock = factors.load_factor(bushing, motion, inputs, result)
    key = factor_key(touching=touching)
    factor = bushing.number(key)
    if peak_moment and factor:
        load, peak = mean_and_peak(
            formulas.with_moment, result, K=(factor, factor), P=(load, peak), M=(moment, peak_moment)
        )
    is_open = inputs.flag("through_opening") or bushing.word("form") == "open" or is_on_rail(inputs.part("shaft"))
    duty = Duty(*_deciding(load, peak, inputs, result, is_open=is_open), shock, hardness, motion, "travel")
    rating = _rating(bushing, inputs, result)
    if is_known := bool(factor or not peak_moment):
        result.outputs["equivalent_load"] = load
        check_bushing(bushing, rating, duty, inputs, result)
    else:
        check_without_factor(bushing, key, lambda trial: check_bushing(bushing, rating, duty, inputs, trial), result)
    if check_shafts(bushing, rider, inputs, result, is_open=is_open):
        result.assume(f"a level shaft that carries {'these two bushings' if touching else 'this one bushing'}")
    check_limits(bushing, motion, inputs, result)
    if is_known:
        factors.report_friction(bushing, [(bushing.name or "Yours", load)], rating, inputs, result)


def _entered(name: str, inputs: Inputs) -> tuple[float, float]:
    mean, peak = inputs.maybe(name) or 0, inputs.maybe(f"peak_{name}")
    if peak is not None and peak < mean:
        raise InputError(f"peak_{name}", f"The peak cannot be below the {name}.")
    return mean, peak or mean


def _deciding(mean: float, peak: float, inputs: Inputs, result: Result, *, is_open: bool) -> tuple[float, float]:
    """What counts against the ratings. A moment always pulls one end of an open bushing towards its opening."""
    if inputs.flag("through_opening") or (is_open and any(_entered("moment", inputs))):
        mean, peak = mean_and_peak(formulas.through_opening, result, P=(mean, peak))
    elif is_open:
        text = "The load never presses the shaft towards the opening. That would halve the rating."
        result.assume(text, "through_opening")
    else:
        result.assume("a closed bushing", "through_opening")
    if not inputs.flag("touching"):
        return mean, peak
    result.assume("the load is that on each of the two bushings, and the moment that on both together")
    return in_contact(mean, peak, result)


def _rating(bushing: Ratings, inputs: Inputs, result: Result) -> float | None:
    """The dynamic rating for the way that the bushing is turned. Asks for it if it is not known."""
    normal = bushing.number("dynamic_load")
    if inputs.word("orientation") == "normal":
        if normal is None:
            ask_for_rating(bushing, ["dynamic_load"], result)
        return normal
    if inputs.flag("through_opening"):
        raise InputError("orientation", "A load through the opening does not lie between two ball rows.")
    result.warn("The maximum rating holds only if the bushing is fitted with the load midway between two ball rows.")
    maximum, sharing = bushing.number("maximum_load"), bushing.number("shared_load_factor")
    if maximum is None and normal and sharing:
        return result.work(formulas.shared_rating, k=sharing, C=normal)
    if maximum is None:
        ask_for_rating(bushing, ["maximum_load"], result)
    return maximum


BUSHING = Calculator(
    name="bushing",
    title="One ball bushing",
    summary="The rating that a ball bushing needs for a travel life, or its life from its rating.",
    groups=(
        Group(
            "",
            (
                BEARING,
                Quantity("load", "Load", FORCE, symbol="P", required=True, help="On this one bushing."),
                Quantity(
                    "moment",
                    "Moment",
                    TORQUE,
                    symbol="M",
                    help="That tilts it on its shaft.",
                    unchecked="a moment on the bushing",
                ),
                Quantity("travel", "Required travel life", TRAVEL, symbol="L_r", positive=True),
                TOP_SPEED,
                *factors.SHAFT_HARDNESS,
                factors.SHOCK,
                factors.LOAD_FACTOR,
            ),
        ),
        Group(
            "Orientation, peak load and conditions",
            (
                Choice(
                    "orientation",
                    "Orientation",
                    {"normal": "Normal: any way round", "maximum": "Maximum: between two ball rows"},
                    default="normal",
                ),
                Flag("through_opening", "Open bushing, loaded through its opening"),
                Quantity(
                    "peak_load",
                    "Peak load",
                    FORCE,
                    symbol="P_max",
                    help="For the static check.",
                    assumed="the load is the highest, inertia included",
                ),
                Quantity("peak_moment", "Peak moment", TORQUE, symbol="M_max", assumed="no higher moment"),
                Flag(
                    "touching",
                    "Two bushings that touch, with this load on each and the moment on both",
                    assumed="no bushing touches it",
                ),
                *CONDITIONS,
                RAIL_CONFIRMED,
            ),
            folded=True,
        ),
        Group("Motion and duty", (STROKE, HARDEST_RAMP, CYCLE_RATE, HOURS_PER_YEAR), folded=True),
        END_HELD,
        Group("Requirements", (*REQUIRED_TIME, REQUIRED_SAFETY, RELIABILITY), folded=True),
        RATINGS_GROUP,
    ),
    outputs=(
        *SIZING_OUTPUTS,
        Output("equivalent_load", "Equivalent load", FORCE, help="With the moment, before the factors."),
        *BENDING_OUTPUTS,
        *MOTION_OUTPUTS,
    ),
    run=run,
    sized="bearing",
    unchecked=UNCHECKED,
    example={"bearing": "LM 20", "load": "150", "travel": "1000", "shaft": "HG alloy"},
)
