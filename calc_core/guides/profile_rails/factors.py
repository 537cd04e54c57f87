"""The factors on a block's ratings and load, and the static safety that its maker asks for."""

import math
from typing import NamedTuple

from calc_core.calculation.fields import Choice, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, meets
from calc_core.guides.profile_rails.formulas import LOAD_FACTORS
from calc_core.guides.profile_rails.layout import Layout
from calc_core.mechanics.motion import Motion
from calc_core.mechanics.ratings import Ratings
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import GRAVITY, NUMBER, TEMPERATURE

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

_FIRST_ROW = {"none": 0, "light": 2, "heavy": 3}  # Of the load factors.
_HARD_ROW = 2  # From here above 1 g: Raceway's own reading, as for rollers.
# For a block whose maker publishes none: THK's contact factor, and HIWIN's limit and safety factors, the stricter.
CONTACT_FACTOR = 0.81
FULL_RATINGS = 100  # °C
_SAFETY = {"ample_safety": 3.0, "shock_safety": 3.0, "ample_shock_safety": 5.0}


class Derating(NamedTuple):
    f_T: float = 1  # noqa: N815
    f_C: float = 1  # noqa: N815


def load_factor_range(motion: Motion, shock: str) -> tuple[float, float]:
    first = max(_FIRST_ROW[shock], _HARD_ROW if meets(motion.hardest or 0, ">", GRAVITY) else 0)
    return next((low, high) for speed, low, high in LOAD_FACTORS[first:] if meets(motion.speed or 0, "≤", speed))


def load_factor(motion: Motion, inputs: Inputs, result: Result) -> float:
    """The top of the range for the harshest of speed, acceleration and shocks, unless one is entered."""
    (low, high), entered = load_factor_range(motion, inputs.word("shock")), inputs.maybe("load_factor")
    result.outputs["load_factor"] = factor = entered or high
    if not result.explained:
        return factor
    usual = f"{number(low)} to {number(high)}"
    if entered is None:
        running = "this running" if motion.speed else "slow running, as no speed is entered"
        result.assume(f"A load factor of {number(high)}, the top of the makers' {usual} for {running}.", "load_factor")
    elif entered < low:
        text = f"A load factor of {number(entered)}. For this running the makers give {usual}, which shortens the life."
        result.rest_on(text, "load_factor")
    return factor


def derating(block: Ratings, layout: Layout, inputs: Inputs, result: Result) -> Derating:
    contact = (block.number("contact_factor") or CONTACT_FACTOR) if layout.touching else 1
    if layout.touching and block.missing("contact_factor"):
        result.assume(
            f"A contact factor of {CONTACT_FACTOR} for the touching blocks. It is THK's: none is published for these.",
            "ratings.contact_factor",
        )
    heat, full = block.number("temperature_factor"), block.number("full_rating_temperature") or FULL_RATINGS
    temperature = inputs.maybe("temperature")
    if heat is None and temperature is not None and full < temperature <= (block.number("max_temperature") or math.inf):
        message = f"Above {quantity(full, TEMPERATURE)} the ratings fall, by a factor that the maker only charts."
        result.incomplete("heat", "Temperature factor", f"{message} Enter it.", "ratings.temperature_factor")
    return Derating(heat or 1, contact)


def least_safety(block: Ratings, shock: str) -> float:
    """The bottom of the maker's range."""
    return 1 if shock == "none" else block.number("shock_safety") or _SAFETY["shock_safety"]


def ample_safety(block: Ratings, shock: str) -> float:
    """The top of it."""
    key = "ample_safety" if shock == "none" else "ample_shock_safety"
    return block.number(key) or _SAFETY[key]
