"""The bending of an end-supported shaft, held against limits of slope and deflection."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from calc_core.calculation.fields import Quantity
from calc_core.calculation.result import Work
from calc_core.mechanics.formulas import shafts
from calc_core.mechanics.limits import General
from calc_core.mechanics.shaft_supports import Supports
from calc_core.quantities.records import record
from calc_core.quantities.units import LENGTH

MAX_DEFLECTION = Quantity("max_deflection", "Deflection allowed", LENGTH, positive=True, unchecked="deflection")
SELF_ALIGNMENT = 0.5  # Degrees: what Nook's bearings allow.
RIGID_SLOPE = General(0.25, "from SKF 2008")  # 15′
LARGEST_DIAMETER = 1000  # mm: the search for a diameter ends here.
_PLACES = 200


class Bending(NamedTuple):
    deflection: float
    slope: float
    stress: float


@record
class Beam:
    supports: Supports
    span: float
    diameter: float
    bore: float = 0
    load: float = 0
    gravity: float = 0  # Across the shaft. Zero leaves its own weight out.
    one_bearing: bool = True  # Else the load is shared by bearings that may stand anywhere.
    moment: float = 0  # In N·mm, which travels with the load.

    def section(self, work: Work) -> tuple[float, float]:
        """The second moment of area, and the weight per length."""
        size = {"d": self.diameter, "d_i": self.bore}
        inertia = work(shafts.second_moment, **size)
        return inertia, work(shafts.own_weight, rho=shafts.DENSITY, g=self.gravity, **size) if self.gravity else 0

    def bend(self, work: Work) -> Bending:
        inertia, weight = self.section(work)
        stiff = {"l": self.span, "E": shafts.MODULUS, "I": inertia}
        stiffness, moment = self.supports.stiffness, self.supports.moment
        deflection = work(shafts.load_deflection, P=self.load, k_P=stiffness[0], **stiff)
        if weight:
            sag = work(shafts.sag, w=weight, k_w=stiffness[1], **stiff)
            deflection = work(shafts.total_deflection, D_P=deflection, D_w=sag)
        by_load, by_weight = self._slopes(weight)
        title = "Slope at the bearing, where it is greatest" if self.one_bearing else "Greatest slope of the shaft"
        loads = {"P": self.load, "w": weight}
        bending = Bending(
            deflection,
            work(shafts.slope.named(title), c_P=by_load, c_w=by_weight, **loads, **stiff),
            work(shafts.bending_stress, m_P=moment[0], m_w=moment[1], l=self.span, d=self.diameter, I=inertia, **loads),
        )
        return self._with_moment(bending, inertia, work) if self.moment else bending

    def _with_moment(self, bending: Bending, inertia: float, work: Work) -> Bending:
        """Each greatest figure is added to the load's, though they arise at different places."""
        terms = {"M": self.moment, "l": self.span, "E": shafts.MODULUS, "I": inertia}
        return Bending(
            work(shafts.moment_deflection, D=bending.deflection, c_P=self.supports.steepest[0], **terms),
            work(shafts.moment_slope, phi=bending.slope, c_M=self.supports.tilt, **terms),
            work(shafts.moment_stress, sigma=bending.stress, M=self.moment, d=self.diameter, I=inertia),
        )

    def _slopes(self, weight: float) -> tuple[float, float]:
        if not self.one_bearing:
            return self.supports.steepest
        spread = weight * self.span
        return max(_travelling_slopes(self.supports), key=lambda pair: self.load * pair[0] + spread * pair[1])


@cache
def _travelling_slopes(supports: Supports) -> list[tuple[float, float]]:
    """At each place, the slope that a unit load makes under itself, and that of a unit weight. Uphill is negated."""
    places = (i / _PLACES for i in range(_PLACES + 1))
    pairs = ((supports.slope(x, x), supports.slope(x, None)) for x in places)
    return [(sign * by_load, sign * by_weight) for by_load, by_weight in pairs for sign in (1, -1)]


def least_diameter(passes: Callable[[float], bool], bore: float = 0) -> float | None:
    """To 0.01 mm, rounded up. A thicker shaft is never worse, so halving the range finds it."""
    low, high = round(bore * 100), max(LARGEST_DIAMETER, round(2 * bore)) * 100
    if not passes(high / 100):
        return None
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if passes(middle / 100) else (middle, high)
    return high / 100
