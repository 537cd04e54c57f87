"""A ball bushing's limits of speed, acceleration, stroke, temperature and surroundings."""

from calc_core.calculation.fields import Choice, Flag
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, meets
from calc_core.mechanics.limits import Demand, General, check_limit
from calc_core.mechanics.motion import Motion
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.service_life import check_stroke, state_unknown_motion
from calc_core.mechanics.temperature import WORKING_TEMPERATURE, Climate, check_temperature
from calc_core.quantities.display import quantity
from calc_core.quantities.units import ACCELERATION, SPEED, TEMPERATURE

LUBRICATION = Choice(
    "lubrication", "Lubrication", {"oil": "Oil", "grease": "Grease", "none": "Dry"}, default="oil", assumed="oiled"
)
CONDITIONS = (LUBRICATION, WORKING_TEMPERATURE, Flag("corrosive", "Corrosive surroundings", assumed="no corrosion"))

_RIGID = "from Bosch Rexroth R0630"
GENERAL_SPEED = General(2.5, _RIGID)
GENERAL_ACCELERATION = General(100, _RIGID)
GENERAL_CLIMATE = Climate(General(-10, _RIGID), General(80, "from THK 511RU, where it is for LM"))
_SHORT_STROKE = "THK warns that the life formula may not hold for a stroke of two bushing lengths or less."


def check_limits(bushing: Ratings, motion: Motion, inputs: Inputs, result: Result) -> None:
    if motion.speed is not None:
        demand = Demand("speed", "Speed", motion.speed, SPEED, advice="Lower the speed.")
        check_limit(demand, bushing, "max_speed", GENERAL_SPEED, result)
    if motion.hardest:
        demand = Demand("acceleration", "Acceleration", motion.hardest, ACCELERATION, advice="Start more gently.")
        check_limit(demand, bushing, "max_acceleration", GENERAL_ACCELERATION, result)
    if motion.stroke:
        length = bushing.number("length")
        check_stroke(motion.stroke, ">", length and 2 * length, _SHORT_STROKE, inputs, result)
    check_temperature(bushing, inputs.maybe("temperature"), None, GENERAL_CLIMATE, result)
    _check_life_formula(bushing, motion, inputs, result)
    if inputs.word("lubrication") == "none":
        message = "A dry bushing has a shorter life, by an amount that is not published."
        result.incomplete("lubrication", "Lubrication", message, "lubrication")
    if inputs.flag("corrosive"):
        _check_corrosion(bushing, inputs, result)
    state_unknown_motion(motion, result)


def _check_life_formula(bushing: Ratings, motion: Motion, inputs: Inputs, result: Result) -> None:
    """A maker may state its life formula only up to some speed and temperature."""
    fastest, hottest = bushing.number("life_speed"), bushing.number("life_temperature")
    if fastest and meets(motion.speed or 0, "≥", fastest):
        beyond = f"The life formula of {bushing.name} is published only for less than {quantity(fastest, SPEED)}."
        if "load_factor" in inputs.given:
            result.rest_on(f"Your load factor. {beyond}", "load_factor")
        else:
            result.incomplete("life_speed", "Speed", f"{beyond} Ask the maker for a load factor.", "load_factor")
    if hottest and meets(inputs.maybe("temperature") or 0, ">", hottest):
        message = f"The life formula of {bushing.name} is published only up to {quantity(hottest, TEMPERATURE)}."
        result.incomplete("life_temperature", "Temperature", message)


def _check_corrosion(bushing: Ratings, inputs: Inputs, result: Result) -> None:
    check, shaft = ("corrosion", "Corrosion"), inputs.part("shaft")
    if bushing.part and not bushing.part.data.get("rust_resistant"):
        result.incomplete(*check, f"No form of {bushing.name} is listed as resisting corrosion in all its parts.")
    elif not (shaft and shaft.part.data.get("rust_resistant")):
        result.incomplete(
            *check, "Choose a shafting that resists rust. It is softer, which shortens the life.", "shaft"
        )
    elif not bushing.part:
        result.leave_unchecked("whether your bushing resists rust")
