"""Where the makers' methods differ. A family names its own in the fact ``method``."""

import math
from typing import NamedTuple

from calc_core.calculation.result import meets
from calc_core.drives.screws import formulas
from calc_core.mechanics.formulas.screw_shafts import EXPANSION
from calc_core.mechanics.screw_shaft import ENDS, THK, Coefficients
from calc_core.quantities.units import GRAVITY

Range = tuple[float, float]

# THK's and TBI's, by the highest speed in m/s.
SPEED_FACTORS = ((0.25, (1, 1.2)), (1, (1.2, 1.5)), (2, (1.5, 2)), (math.inf, (2, 3.5)))
# HIWIN's. Its last row holds for any maker's screw, as Raceway's own extension.
RUNNING_FACTORS = {"Smooth": (1.1, 1.2), "Normal": (1.3, 1.8), "With impact": (2, 3)}
SHORT_STROKE, SHORT_STROKE_FACTOR = 3, (3, 5)  # Under so many nut lengths.
RELIABILITY_FACTOR = {"90": 1, "95": 0.63, "96": 0.53, "97": 0.44, "98": 0.33, "99": 0.21}  # HIWIN's
EFFICIENCY = 0.9  # The bottom of THK's range, and the middle of HIWIN's.
BACK_EFFICIENCY = 0.85  # The top of HIWIN's range.


class Method(NamedTuple):
    shaft: Coefficients
    combines: bool = True  # The lives under the two directions of load, where THK keeps the shorter.
    by_speed: bool = True  # Its load factor.
    shock_safety: float = 2.5  # The least static safety with impact.
    ample_safety: Range = (1.5, 7)  # The top of the range, without and with impact.
    expansion: float = EXPANSION
    dn_diameter: str = "diameter"


def _by_ends(factor: float, *values: float) -> dict[str, float]:
    return {ends: float(f"{factor * value:.5g}") for ends, value in zip(ENDS.options, values, strict=True)}


_TBI = Coefficients(formulas.TBI, _by_ends(GRAVITY / 10, 1.3, 5.1, 10.2, 20.3), THK.whirl, round(11.8 * GRAVITY, 2))
_HIWIN = Coefficients(
    formulas.HIWIN,
    _by_ends(0.5 * 40.72, 0.0625, 0.25, 0.5, 1),
    _by_ends(0.8 * 27.1, 0.147, 0.446, 0.692, 1),
    tension_source=THK.source,
)
METHODS = {
    "thk": Method(THK, combines=False, shock_safety=2, ample_safety=(1.3, 3), dn_diameter="ball_centre_diameter"),
    "tbi": Method(_TBI, expansion=11.7e-6),
    "hiwin": Method(_HIWIN, by_speed=False, expansion=11.6e-6, dn_diameter="shaft_diameter"),
}
GENERAL = Method(THK)  # For a maker who gives none: THK's, with the safer rules for life and static safety.


def load_factor_range(speed: float, hardest: float, shock: str, *, by_speed: bool, is_short: bool) -> Range:
    """For the harshest of speed, shocks and acceleration. More than 1 g counts as a shock: Raceway's own reading."""
    if is_short:
        return SHORT_STROKE_FACTOR
    is_hard = meets(hardest, ">", GRAVITY)
    if by_speed:
        first = 3 if shock == "heavy" else 2 if shock == "light" or is_hard else 0
        return next(factors for top, factors in SPEED_FACTORS[first:] if meets(speed, "≤", top))
    smooth, normal, impact = RUNNING_FACTORS.values()
    if shock == "heavy" or is_hard:
        return impact
    return smooth if shock == "none" and meets(speed, "≤", SPEED_FACTORS[0][0]) else normal


def least_safety(method: Method, shock: str) -> float:
    return 1 if shock == "none" else method.shock_safety
