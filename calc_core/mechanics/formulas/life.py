"""From a nominal life to the life in service: varying load, reliability, hours and years."""

import math
from collections.abc import Sequence

from calc_core.quantities.equations import formula
from calc_core.quantities.units import FORCE, HOURS, TRAVEL, YEARS

# NTN catalogue 2203/E, table 3.2: a1 by reliability in per cent.
RELIABILITY_FACTOR = {"90": 1.0, "95": 0.64, "96": 0.55, "97": 0.47, "98": 0.37, "99": 0.25}


@formula("Mean load over the distance", "P_m = (sum(P ** p * s) / s_all) ** (1 / p)", FORCE)
def mean_load(P: Sequence[float], s: Sequence[float], s_all: float, p: float) -> float:
    """The steady load that does the same damage as the loads P over the distances s, which add up to s_all."""
    return math.pow(sum(math.pow(load, p) * way for load, way in zip(P, s, strict=True)) / s_all, 1 / p)


@formula("Life at the chosen reliability", "L = a_1 * L_10", TRAVEL, source="NTN 2203/E", extension=True)
def reliable_life(a_1: float, L_10: float) -> float:
    return a_1 * L_10


@formula("Life in hours", "L_h = 1000000 * L / (2 * s * n_c * 60)", HOURS)
def cycling_hours(L: float, s: float, n_c: float) -> float:
    """n_c cycles a minute, each the stroke s out and back."""
    return 1e6 * L / (2 * s * n_c * 60)


@formula("Life in hours, running all the time", "L_h = 1000 * L / (3600 * v)", HOURS)
def running_hours(L: float, v: float) -> float:
    return 1000 * L / (3600 * v)


@formula("Life in years", "L_y = L_h / h_y", YEARS)
def years(L_h: float, h_y: float) -> float:
    return L_h / h_y


@formula("Required hours", "L_h = L_y * h_y", HOURS)
def hours_in(L_y: float, h_y: float) -> float:
    return L_y * h_y


@formula("Required travel", "L_r = 2 * s * n_c * 60 * L_h / 1000000", TRAVEL)
def cycling_travel(s: float, n_c: float, L_h: float) -> float:
    return 2 * s * n_c * 60 * L_h / 1e6


@formula("Required travel, running all the time", "L_r = 3.6 * v * L_h", TRAVEL)
def running_travel(v: float, L_h: float) -> float:
    return 3.6 * v * L_h
