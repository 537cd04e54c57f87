"""Rolling-ring drive nuts, after Rino, Linear Drive Nuts: "Selection"."""

import math

from calc_core.mechanics.formulas.shafts import RINO
from calc_core.quantities.arithmetic import cos, sin
from calc_core.quantities.equations import formula
from calc_core.quantities.units import FORCE, HOURS, POWER, ROTATION, TORQUE


@formula("Friction of the carriage", "F_R = mu * m * g * cos(theta)", FORCE, source=RINO, extension=True)
def carriage_friction(mu: float, m: float, g: float, theta: float) -> float:
    """The source has μ times the normal force, which on an incline is m·g·cos θ."""
    return mu * m * g * cos(theta)


@formula("Required thrust", "F = 2 * (m * v / t + m * g * sin(theta)) + F_R + F_Z", FORCE, source=RINO)
def required_thrust(m: float, v: float, t: float, g: float, theta: float, F_R: float, F_Z: float) -> float:
    """The source covers θ = 0 and θ = 90°. Its factor 2 is a margin against slipping."""
    return 2 * (m * v / t + m * g * sin(theta)) + F_R + F_Z


@formula("Thrust of the coupled nuts", "F_all = z * F_RS", FORCE, source=RINO)
def coupled_thrust(z: float, F_RS: float) -> float:
    return z * F_RS


@formula("Shaft speed", "n = 60000 * v / h", ROTATION, source=RINO)
def shaft_speed(v: float, h: float) -> float:
    return 60000 * v / h


@formula("Drive torque", "M_d = z * (F_RS * h / (2000 * pi) + M_o)", TORQUE, source=RINO)
def drive_torque(z: float, F_RS: float, h: float, M_o: float) -> float:
    """In N·m, for z nuts. The source gives it in N·cm, with 20·π, for one."""
    return z * (F_RS * h / (2000 * math.pi) + M_o)


@formula("Drive power", "P = M_d * n * pi / 30", POWER)
def drive_power(M_d: float, n: float) -> float:
    return M_d * n * math.pi / 30


@formula("Radial load on the rings", "P_R = k_R * F_RS", FORCE, source=RINO)
def ring_load(k_R: float, F_RS: float) -> float:
    return k_R * F_RS


@formula("Life of the rings", "L_10h = (C / P_R) ** 3 * 1000000 / (60 * n)", HOURS)
def ring_life(C: float, P_R: float, n: float) -> float:
    """C is the load for a million turns. This replaces the source's nomogram, and agrees with its two readings."""
    return (C / P_R) ** 3 * 1e6 / (60 * n)
