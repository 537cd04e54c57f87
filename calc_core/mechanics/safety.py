"""The safety factor on a limit load, and the requirements that the sizing forms share."""

from calc_core.calculation.calculator import Output
from calc_core.calculation.fields import Group, Quantity
from calc_core.calculation.result import Result, meets
from calc_core.mechanics.service_life import RELIABILITY, REQUIRED_LIFE
from calc_core.quantities.units import NUMBER

REQUIRED_SAFETY = Quantity(
    "required_safety",
    "Required safety factor",
    NUMBER,
    default=1,
    minimum=1,
    maximum=1000,
    help="On the limit load. It must be more than 1.",
    assumed="any safety factor above 1 will do",
)
REQUIREMENTS = Group("Requirements", (*REQUIRED_LIFE, REQUIRED_SAFETY, RELIABILITY), folded=True)
UNCHECKED = ("preload and misalignment", "crashes into an end stop", "fixings and the supporting structure")
CHECK = ("limit_load", "Safety factor")
INSTEAD = "lower the load"
LARGER_SIZE = Output("larger_size", "Next size that passes", help="Of the same family, if this one is too small.")


def is_enough(safety: float, required: float) -> bool:
    return meets(safety, ">", 1) and meets(safety, "≥", required)


def check_safety(safety: float, required: float, result: Result) -> None:
    result.outputs["safety_factor"] = safety
    if meets(required, ">", 1):
        result.compare(*CHECK, safety, "≥", required, instead=INSTEAD)
    else:
        result.compare(*CHECK, safety, ">", 1, instead=INSTEAD)
