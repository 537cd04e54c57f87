"""How a shaft's ends are held, and the coefficients of beam theory for each way.

Positions run from 0 to 1 along the span; with one fixed end, 0 is that end.
"""

from calc_core.calculation.fields import Choice, Quantity
from calc_core.quantities.records import record
from calc_core.quantities.units import LENGTH


@record
class Supports:
    """Each pair is for a load P that may stand anywhere, and for the shaft's own weight w."""

    label: str
    fixed: tuple[bool, bool]
    speed_factor: float  # Rino's, on the critical speed.
    stiffness: tuple[float, float]  # The greatest deflections are P·l³ and w·l⁴ over this times E·I.
    steepest: tuple[float, float]  # The greatest slopes anywhere are this times P·l² and w·l³, over E·I.
    moment: tuple[float, float]  # The greatest bending moments are this times P·l and w·l².
    worst_place: float  # Where the load bends it most.
    euler: float  # The factor on the buckling load.

    @property
    def tilt(self) -> float:
        """The greatest slope under a moment M that may act anywhere is this times M·l, over E·I."""
        return (1 / 3, 1 / 4, 1 / 12)[sum(self.fixed)]

    @property
    def weight_share(self) -> float:
        """Of the shaft's own weight, on the support that carries more of it."""
        return self._start(None)[2]

    def _start(self, place: float | None) -> tuple[float, float, float]:
        """Slope, moment and shear at 0, for a unit load at ``place``, or for a unit weight spread along the span."""
        if place is None:
            return ((1 / 24, 0, 1 / 2), (0, 1 / 8, 5 / 8), (0, 1 / 12, 1 / 2))[sum(self.fixed)]
        a, b = place, 1 - place
        return (
            (a * b * (1 + b) / 6, 0, b),
            (0, a * b * (1 + b) / 2, b * (3 - b * b) / 2),
            (0, a * b * b, b * b * (1 + 2 * a)),
        )[sum(self.fixed)]

    def deflection(self, x: float, place: float | None) -> float:
        """In units of P·l³ / (E·I) for a load at ``place``, or of w·l⁴ / (E·I) without one."""
        slope, moment, shear = self._start(place)
        own = x**4 / 24 if place is None else max(x - place, 0) ** 3 / 6
        return slope * x + moment * x**2 / 2 - shear * x**3 / 6 + own

    def slope(self, x: float, place: float | None) -> float:
        slope, moment, shear = self._start(place)
        own = x**3 / 6 if place is None else max(x - place, 0) ** 2 / 2
        return slope + moment * x - shear * x**2 / 2 + own


SUPPORTS = {
    "simple": Supports("Both simple", (False, False), 1, (48, 76.8), (0.06415, 1 / 24), (1 / 4, 1 / 8), 0.5, 1),
    "fixed-simple": Supports(
        "One fixed, one simple", (True, False), 1.5, (101.9, 184.6), (1 / 27, 1 / 48), (0.1925, 1 / 8), 0.586, 2
    ),
    "fixed": Supports("Both fixed", (True, True), 2.2, (192, 384), (0.01616, 0.00802), (4 / 27, 1 / 12), 0.5, 4),
}
SPAN = Quantity("span", "Span", LENGTH, symbol="l", positive=True, machine_size=True)
ENDS = Choice(
    "ends",
    "End supports",
    {name: supports.label for name, supports in SUPPORTS.items()},
    default="simple",
    help="A fixed end is clamped or has two bearings.",
)
