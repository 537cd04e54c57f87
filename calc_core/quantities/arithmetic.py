"""What the formulas share: trigonometry in degrees, and a sum in which opposite loads cancel exactly."""

import math
from collections.abc import Iterable


def tan(degrees: float) -> float:
    return math.tan(math.radians(degrees))


def sin(degrees: float) -> float:
    return round(math.sin(math.radians(degrees)), 15)


def cos(degrees: float) -> float:
    return round(math.cos(math.radians(degrees)), 15)


def net(terms: Iterable[float]) -> float:
    """The sum, or zero if all that is left is rounding error. A flat roller fails on any axial load at all."""
    values = tuple(terms)
    total = math.fsum(values)
    return total if total and abs(total) > 1e-12 * max(map(abs, values)) else 0.0
