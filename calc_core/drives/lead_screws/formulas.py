"""A sliding screw and its nut (THK A-833 to A-837). α is the lead angle, and d_2 the pitch diameter."""

import math

from calc_core.mechanics.formulas.screw_shafts import THK
from calc_core.quantities.arithmetic import cos, tan
from calc_core.quantities.equations import formula
from calc_core.quantities.units import ANGLE, AREA, FORCE, LENGTH, POWER, PRESSURE_SPEED, STRESS, Dimension, Unit

SLIDING_SPEED = Dimension(
    "a sliding speed", Unit("m/min"), Unit("m/s", 60), Unit("mm/s", 0.06), Unit("ft/min", 0.3048), inch="ft/min"
)


@formula("Lead angle", "alpha = atan(P_h / (pi * d_2))", ANGLE)
def lead_angle(P_h: float, d_2: float) -> float:
    return math.degrees(math.atan(P_h / (math.pi * d_2)))


@formula("Bearing area of the flanks", "A = F_p / p_0", AREA, source=THK)
def bearing_area(F_p: float, p_0: float) -> float:
    """The permissible thrust is the load that puts the pressure p_0 on the flanks."""
    return F_p / p_0


@formula("Flank pressure", "p = F / A", STRESS, source=THK)
def pressure(F: float, A: float) -> float:
    return F / A


@formula("Permissible thrust", "F_p = p_max * A", FORCE)
def permissible_thrust(p_max: float, A: float) -> float:
    return p_max * A


@formula("Safety factor", "f_s = f_T * F_p / F", source=THK)
def safety(f_T: float, F_p: float, F: float) -> float:
    return f_T * F_p / F


@formula("Sliding speed", "V = pi * d_2 * n / (1000 * cos(alpha))", SLIDING_SPEED, source=THK)
def sliding_speed(d_2: float, n: float, alpha: float) -> float:
    return math.pi * d_2 * n / (1000 * cos(alpha))


@formula("Pressure times sliding speed", "pV = p * V", PRESSURE_SPEED, source=THK)
def pressure_speed(p: float, V: float) -> float:
    return p * V


@formula("Efficiency", "eta = (1 - mu * tan(alpha)) / (1 + mu / tan(alpha))", source=THK)
def efficiency(mu: float, alpha: float) -> float:
    return (1 - mu * tan(alpha)) / (1 + mu / tan(alpha))


@formula("Thrust from the torque", "F_T = 2000 * pi * eta * T / P_h", FORCE, source=THK)
def thrust(eta: float, T: float, P_h: float) -> float:
    return 2000 * math.pi * eta * T / P_h


@formula("Mean thrust", "F_m = sum(F * s) / s_c", FORCE)
def mean_thrust(F: list[float], s: list[float], s_c: float) -> float:
    """F and s are the size of the thrust and the distance in each phase, and s_c is out and back."""
    return sum(force * way for force, way in zip(F, s, strict=True)) / s_c


@formula("Heat of friction", "Q = F_m * s_c * (1 / eta - 1) / (1000 * t)", POWER)
def friction_heat(F_m: float, s_c: float, eta: float, t: float) -> float:
    """The mean over the time t of a cycle with its pauses."""
    return F_m * s_c * (1 / eta - 1) / (1000 * t)


@formula("Stretch of the shaft", "e_s = F / (1000 * K_s)", LENGTH)
def stretch(F: float, K_s: float) -> float:
    return F / (1000 * K_s)
