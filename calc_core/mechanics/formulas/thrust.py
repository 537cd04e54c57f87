"""The force that a drive must give along the travel. Out is +X, and uphill on a positive incline."""

from calc_core.quantities.arithmetic import cos, net, sin
from calc_core.quantities.equations import formula
from calc_core.quantities.units import FORCE, TIME


@formula("Resistance against the travel", "F_f = mu * m * g * cos(theta) + f + F_Z", FORCE)
def resistance(mu: float, m: float, g: float, theta: float, f: float, F_Z: float) -> float:
    return mu * m * g * cos(theta) + f + F_Z


@formula("Force that holds the load still", "F_h = m * g * sin(theta) - F_x", FORCE)
def holding_force(m: float, g: float, theta: float, F_x: float) -> float:
    return net((m * g * sin(theta), -F_x))


@formula("Thrust", "F = F_h + F_f + m * a", FORCE)
def thrust(F_h: float, F_f: float, m: float, a: float) -> float:
    """F_f and a are signed along +X."""
    return net((F_h, F_f, m * a))


@formula("Pauses in one cycle", "t_d = 60 / n_c - t_c", TIME)
def dwell(n_c: float, t_c: float) -> float:
    return net((60 / n_c, -t_c))
