"""A rack and its pinion, after ATLANTA, Rack and Pinion Drive: Calculation and Selection."""

import math

from calc_core.quantities.arithmetic import tan
from calc_core.quantities.equations import formula
from calc_core.quantities.units import FORCE, INERTIA, LENGTH, ROTATION, TORQUE

ATLANTA = "ATLANTA, Rack and Pinion Drive"


@formula("Feed force to be rated for", "F_req = F * K_A * S_B * f_n * L_KHb", FORCE, source=ATLANTA)
def required_force(F: float, K_A: float, S_B: float, f_n: float, L_KHb: float) -> float:
    return F * K_A * S_B * f_n * L_KHb


@formula("Safety factor", "S = F_tab / (F * K_A * f_n * L_KHb)", source=ATLANTA, extension=True)
def safety(F_tab: float, F: float, K_A: float, f_n: float, L_KHb: float) -> float:
    return F_tab / (F * K_A * f_n * L_KHb)


@formula("Travel in one turn", "P_h = pi * d", LENGTH)
def lead(d: float) -> float:
    return math.pi * d


@formula("Pinion speed", "n = 60000 * v / P_h", ROTATION)
def pinion_speed(v: float, P_h: float) -> float:
    return 60000 * v / P_h


@formula("Pinion torque", "T = F * d / (2000 * eta)", TORQUE)
def pinion_torque(F: float, d: float, eta: float) -> float:
    return F * d / (2000 * eta)


@formula("Force that parts the teeth", "F_r = F * tan(alpha)", FORCE)
def separating_force(F: float, alpha: float) -> float:
    return F * tan(alpha)


@formula("Inertia of the pinion", "J = pi * rho * (d / 1000) ** 5 / 64", INERTIA)
def pinion_inertia(rho: float, d: float) -> float:
    """A solid disc, half as wide as it is large."""
    return math.pi * rho * (d / 1000) ** 5 / 64
