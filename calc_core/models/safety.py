"""The safety factor on a limit load, and the requirements that the sizing forms share."""

from calc_core.fields import Group, Quantity
from calc_core.models.service_life import RELIABILITY, REQUIRED_LIFE
from calc_core.result import Result, meets
from calc_core.units import NUMBER

REQUIRED_SAFETY = Quantity(
    "required_safety",
    "Required safety factor",
    NUMBER,
    default=1,
    minimum=1,
    maximum=1000,
    help="On the limit load. It must be more than 1.",
)
REQUIREMENTS = Group("Requirements", (*REQUIRED_LIFE, REQUIRED_SAFETY, RELIABILITY), folded=True)
CHECK = ("limit_load", "Safety factor")
ADVICE = "Choose a larger size, or lower the load."


def is_enough(safety: float, required: float) -> bool:
    return meets(safety, ">", 1) and meets(safety, "≥", required)


def check_safety(safety: float, required: float, result: Result) -> None:
    result.outputs["safety_factor"] = safety
    if meets(required, ">", 1):
        result.compare(*CHECK, safety, "≥", required, advice=ADVICE)
    else:
        result.compare(*CHECK, safety, ">", 1, advice=ADVICE)
