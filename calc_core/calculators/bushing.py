"""``bushing``: one ball bushing under a known load."""

from calc_core.calculator import Calculator
from calc_core.catalogue import Catalogue
from calc_core.fields import Choice, Flag, Group, Quantity
from calc_core.formulas import bushings
from calc_core.inputs import Inputs
from calc_core.models import bushing_factors as factors
from calc_core.models.bushing_choice import BEARING, RATINGS_GROUP, choose_bushing
from calc_core.models.bushing_life import SIZING_OUTPUTS, Duty, ask_for_rating, check_bushing
from calc_core.models.cycle import CYCLE_RATE, HOURS_PER_YEAR, STEADY, STROKE, TOP_SPEED, Cycle, speed_to_check
from calc_core.models.ratings import Ratings
from calc_core.models.safety import REQUIRED_SAFETY
from calc_core.models.service_life import RELIABILITY, REQUIRED_TIME, refuse_rate_without_stroke
from calc_core.models.temperature import WORKING_TEMPERATURE, check_temperature
from calc_core.result import InputError, Result
from calc_core.units import ACCELERATION, FORCE, TRAVEL


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    refuse_rate_without_stroke(inputs)
    bushing = choose_bushing(inputs.part("bearing"), inputs, result)
    result.subject = bushing.name
    bushing.show(result)
    load = inputs.number("load")
    peak = inputs.maybe("peak_load")
    if peak is not None and peak < load:
        raise InputError("peak_load", "The peak cannot be below the load.")

    speed = inputs.maybe("speed")
    fastest = speed_to_check(speed, inputs, result)
    result.heading("Factors")
    hardness = factors.hardness_factor(inputs, result)
    shock = factors.load_factor(fastest or 0, inputs.maybe("acceleration") or 0, inputs, result)
    mean = load
    if inputs.flag("through_opening"):
        mean = result.work(bushings.through_opening, P=load)
        peak = peak and result.work(bushings.through_opening.named("Peak load, likewise", "P_max"), P=peak)
    elif bushing.word("form") == "open":
        result.warn("This bushing is open. If the load ever presses the shaft towards the opening, tick that box.")
    rating = _rating(bushing, inputs, result)
    duty = Duty(mean, peak or mean, shock, hardness, Cycle(STEADY, speed), "travel")
    check_bushing(bushing, rating, duty, inputs, result)
    factors.report_friction([(bushing.name or "Yours", load)], rating, inputs, result)
    factors.check_lubrication(inputs, result)
    check_temperature(bushing, inputs.maybe("temperature"), None, result)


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
        return result.work(bushings.shared_rating, k=sharing, C=normal)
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
                Quantity("peak_load", "Peak load", FORCE, symbol="P_max", help="For the static check."),
                Quantity("acceleration", "Acceleration", ACCELERATION, symbol="a", maximum=1e5),
                factors.LUBRICATION,
                WORKING_TEMPERATURE,
            ),
            folded=True,
        ),
        Group("Duty, for life in hours and years", (STROKE, CYCLE_RATE, HOURS_PER_YEAR), folded=True),
        Group("Requirements", (*REQUIRED_TIME, REQUIRED_SAFETY, RELIABILITY), folded=True),
        RATINGS_GROUP,
    ),
    outputs=SIZING_OUTPUTS,
    run=run,
    example={"bearing": "LM 20", "load": "150", "travel": "1000", "shaft": "HG alloy"},
)
