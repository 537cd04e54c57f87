"""The length and the holes of a profile rail."""

import math

from calc_core.guides.profile_rails.formulas import HIWIN
from calc_core.quantities.equations import formula
from calc_core.quantities.units import LENGTH, MASS

WALL = 2  # mm of steel between a hole and the rail's end: Raceway's own, where no least end distance is published.


@formula("Length for the stroke", "L = s + l_x + l_b + 2 * s_o", LENGTH)
def length_for_stroke(s: float, l_x: float, l_b: float, s_o: float) -> float:
    """The wheelbase, one block, and the overtravel at both ends."""
    return s + l_x + l_b + 2 * s_o


@formula("Longest stroke, from end to end", "s = L - l_x - l_b", LENGTH)
def longest_stroke(L: float, l_x: float, l_b: float) -> float:
    return L - l_x - l_b


@formula("Least end distance", "E_min = D / 2 + w", LENGTH)
def least_end(D: float, w: float) -> float:
    return D / 2 + w


@formula("Holes", "n = floor((L - E_1 - E_min) / P) + 1")
def hole_count(L: float, E_1: float, E_min: float, P: float) -> float:
    """As many as fit, with the first at E_1 or more."""
    return math.floor(round((L - E_1 - E_min) / P, 9)) + 1


@formula("End distances", "E = (L - (n - 1) * P) / 2", LENGTH, source=HIWIN)
def equal_ends(L: float, n: float, P: float) -> float:
    return (L - (n - 1) * P) / 2


@formula("Last end distance", "E_2 = L - E_1 - (n - 1) * P", LENGTH, source=HIWIN)
def last_end(L: float, E_1: float, n: float, P: float) -> float:
    return L - E_1 - (n - 1) * P


@formula("Standard length", "L = (n - 1) * P + 2 * E", LENGTH, source=HIWIN)
def standard_length(n: float, P: float, E: float) -> float:
    return (n - 1) * P + 2 * E


@formula("Mass of the rail", "m = q * L / 1000", MASS)
def rail_mass(q: float, L: float) -> float:
    return q * L / 1000
