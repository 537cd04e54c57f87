"""Rail lengths and their fixing holes, after Heavy-Line rev. 1.0, "Technical features"."""

import math

from calc_core.guides.rollers.formulas import SOURCE
from calc_core.quantities.equations import formula
from calc_core.quantities.units import DAYS, LENGTH, MASS


@formula("Length for the stroke", "L = s + l_w + 2 * s_o", LENGTH)
def length_for_stroke(s: float, l_w: float, s_o: float) -> float:
    """l_w is the carriage's length, and s_o the overtravel at each end."""
    return s + l_w + 2 * s_o


@formula("Standard length", "L_s = n * l + 2 * l_1", LENGTH, source=SOURCE)
def standard_length(n: float, l: float, l_1: float) -> float:
    """n counts pitches, although the source says holes: its longest GU rail is 44·90 + 2·30."""
    return n * l + 2 * l_1


@formula("Least distance from the last hole to the end", "e_min = G / 2 + t_L + t_h", LENGTH)
def least_end_distance(G: float, t_L: float, t_h: float) -> float:
    """The counterbore G stays whole even at the tolerances of the length and of the hole's position."""
    return G / 2 + t_L + t_h


@formula("Number of holes", "z = floor((L - l_1 - e_min) / l) + 1")
def hole_count(L: float, l_1: float, e_min: float, l: float) -> float:
    return math.floor((L - l_1 - e_min) / l) + 1


@formula("Last hole to the end", "l_2 = L - l_1 - (z - 1) * l", LENGTH)
def last_end_distance(L: float, l_1: float, z: float, l: float) -> float:
    return L - l_1 - (z - 1) * l


@formula("Mass before drilling", "m = q * L / 1000", MASS)
def rail_mass(q: float, L: float) -> float:
    return q * L / 1000


@formula("Relubrication interval", "t = N / (60 * n_c * h_d)", DAYS)
def relubrication_days(N: float, n_c: float, h_d: float) -> float:
    """N cycles, at n_c a minute for h_d hours a day."""
    return N / (60 * n_c * h_d)
