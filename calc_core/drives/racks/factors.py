"""ATLANTA's factors between the thrust and the feed force of a maker's table."""

from calc_core.calculation.fields import Choice, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import meets
from calc_core.quantities.units import NUMBER
from calc_core.trials.duty import SHOCKS

# K_A by the motor's running, for a uniform load, medium shocks and heavy shocks.
LOAD_FACTORS = {"uniform": (1, 1.25, 1.75), "light": (1.25, 1.5, 2), "medium": (1.5, 1.75, 2.25)}
_COLUMN = {"steady": 0, "varying": 0, "light": 1, "heavy": 2}
SPEEDS = (0.5, 1, 1.5, 2, 3, 5)
LIFE_FACTORS = {"daily": (0.95, 1.1, 1.2, 1.3, 1.5, 1.9), "continuous": (0.85, 0.95, 1, 1.05, 1.1, 1.25)}
BEARING_FACTORS = {"counter": 1.1, "preloaded": 1.2, "other": 1.5}

SHOCK = Choice("shock", "Running", SHOCKS, default="varying", assumed="no shocks")
MOTOR_SHOCK = Choice(
    "motor_shock",
    "The motor's running",
    {"uniform": "Uniform", "light": "Light shocks", "medium": "Medium shocks"},
    default="light",
    assumed="light shocks from the motor, which starts and stops",
)
GREASING = Choice(
    "greasing", "Greasing", {"daily": "Daily", "continuous": "Continuous"}, default="daily", assumed="daily greasing"
)
PINION_BEARINGS = Choice(
    "pinion_bearings",
    "Pinion's bearings",
    {"other": "On one side", "preloaded": "On one side, preloaded", "counter": "With a counter bearing"},
    default="other",
    assumed="a pinion without a counter bearing or preloaded bearings",
)
SAFETY = Quantity(
    "safety_coefficient",
    "Safety coefficient",
    NUMBER,
    symbol="S_B",
    default=1.4,
    minimum=1.1,
    maximum=1000,
    help="ATLANTA takes 1.1 to 1.4.",
    assumed="a safety coefficient of 1.4, the top of ATLANTA's range",
)


def load_factor(shock: str, motor: str) -> float:
    return LOAD_FACTORS[motor][_COLUMN[shock]]


def life_factor(speed: float, greasing: str) -> float | None:
    """That of the next tabled speed up. There is none beyond the table."""
    tabled = zip(SPEEDS, LIFE_FACTORS[greasing], strict=True)
    return next((factor for top, factor in tabled if meets(speed, "≤", top)), None)


def required_safety(inputs: Inputs) -> float:
    return max(inputs.number("safety_coefficient"), inputs.number("required_safety"))
