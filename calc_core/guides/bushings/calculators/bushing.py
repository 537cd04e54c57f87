"""``bushing``: one ball bushing under a known load."""

from calc_core.calculation.calculator import Calculator
from calc_core.calculation.fields import Choice, Flag, Group, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.parts import Catalogue
from calc_core.guides.bushings import factors, formulas
from calc_core.guides.bushings.choice import BEARING, RATINGS_GROUP, choose_bushing, chosen_form
from calc_core.guides.bushings.life import SIZING_OUTPUTS, Duty, ask_for_rating, check_bushing
from calc_core.guides.bushings.limits import CONDITIONS, check_limits
from calc_core.guides.bushings.shafts import BENDING_OUTPUTS, END_HELD, Rider, check_shafts, with_longest_stroke
from calc_core.mechanics.cycle import MOTION_OUTPUTS
from calc_core.mechanics.motion import CYCLE_RATE, HARDEST_RAMP, HOURS_PER_YEAR, STROKE, TOP_SPEED, read_motion
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.safety import REQUIRED_SAFETY, UNCHECKED
from calc_core.mechanics.service_life import RELIABILITY, REQUIRED_TIME
from calc_core.quantities.units import FORCE, GRAVITY, TRAVEL


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    bushing = choose_bushing(chosen_form(inputs, "through_opening"), inputs, result)
    result.subject = bushing.name
    bushing.show(result)
    load = inputs.number("load")
    peak = inputs.maybe("peak_load")
    if peak is not None and peak < load:
        raise InputError("peak_load", "The peak cannot be below the load.")
    rider = Rider(peak or load, GRAVITY)

    inputs = with_longest_stroke(bushing, 0, inputs, result)
    motion = read_motion(inputs, result)
    result.heading("Factors")
    hardness = factors.hardness_factor(inputs, result)
    shock = factors.load_factor(motion, inputs, result)
    mean, is_open = load, inputs.flag("through_opening") or bushing.word("form") == "open"
    if inputs.flag("through_opening"):
        mean = result.work(formulas.through_opening, P=load)
        peak = peak and result.work(formulas.through_opening.named("Peak load, likewise", "P_max"), P=peak)
    elif is_open:
        text = "The load never presses the shaft towards the opening. That would halve the rating."
        result.assume(text, "through_opening")
    else:
        result.assume("a closed bushing", "through_opening")
    rating = _rating(bushing, inputs, result)
    check_bushing(bushing, rating, Duty(mean, peak or mean, shock, hardness, motion, "travel"), inputs, result)
    if check_shafts(bushing, rider, inputs, result, is_open=is_open):
        result.assume("a level shaft that carries this one bushing")
    check_limits(bushing, motion, inputs, result)
    factors.report_friction([(bushing.name or "Yours", load)], rating, inputs, result)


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
                *CONDITIONS,
            ),
            folded=True,
        ),
        Group("Motion and duty", (STROKE, HARDEST_RAMP, CYCLE_RATE, HOURS_PER_YEAR), folded=True),
        END_HELD,
        Group("Requirements", (*REQUIRED_TIME, REQUIRED_SAFETY, RELIABILITY), folded=True),
        RATINGS_GROUP,
    ),
    outputs=(*SIZING_OUTPUTS, *BENDING_OUTPUTS, *MOTION_OUTPUTS),
    run=run,
    sized="bearing",
    unchecked=("a moment on the bushing", *UNCHECKED),
    example={"bearing": "LM 20", "load": "150", "travel": "1000", "shaft": "HG alloy"},
)
