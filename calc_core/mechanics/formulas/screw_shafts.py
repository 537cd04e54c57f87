"""A threaded steel shaft between its bearings, of root diameter d_r (THK A-694 to A-714)."""

import math

from calc_core.quantities.equations import formula
from calc_core.quantities.units import FORCE, INERTIA, LENGTH, ROTATION, STIFFNESS, TORQUE

THK = "THK General Catalog 2006"
MODULUS = 206_000.0  # N/mm²
DENSITY = 7.85  # g/cm³
EXPANSION = 12e-6  # For each kelvin.


@formula("Screw speed", "n = 60000 * v / P_h", ROTATION)
def screw_speed(v: float, P_h: float) -> float:
    return 60000 * v / P_h


@formula("Permissible buckling load", "F_k = 10000 * k * d_r ** 4 / l ** 2", FORCE, source=THK)
def buckling_limit(k: float, d_r: float, l: float) -> float:
    """k depends on the ends. It allows half of Euler's load."""
    return 10000 * k * d_r**4 / l**2


@formula("Permissible whirl speed", "n_k = 10000000 * c * d_r / l ** 2", ROTATION, source=THK)
def whirl_limit(c: float, d_r: float, l: float) -> float:
    """c depends on the ends. It allows 0.8 of the critical speed."""
    return 1e7 * c * d_r / l**2


@formula("Permissible tension or compression", "F_t = k_t * d_r ** 2", FORCE, source=THK)
def tension_limit(k_t: float, d_r: float) -> float:
    """A k_t of 116 allows 147 N/mm² on the root area."""
    return k_t * d_r**2


@formula("Stiffness of the shaft", "K_s = pi * d_r ** 2 * E / (4000 * a)", STIFFNESS, source=THK)
def stiffness(d_r: float, E: float, a: float) -> float:
    """With the nut at a from the one bearing that takes the thrust."""
    return math.pi * d_r**2 * E / (4000 * a)


@formula("Stiffness of the shaft", "K_s = pi * d_r ** 2 * E * l / (4000 * a * (l - a))", STIFFNESS, source=THK)
def fixed_stiffness(d_r: float, E: float, l: float, a: float) -> float:
    """Both bearings take the thrust. It is least at mid-span."""
    return math.pi * d_r**2 * E * l / (4000 * a * (l - a))


@formula("Inertia of the shaft", "J = pi * rho * L * d ** 4 / (32 * 10 ** 12)", INERTIA)
def inertia(rho: float, L: float, d: float) -> float:
    """As a solid bar of the outer diameter. ρ is in g/cm³."""
    return math.pi * rho * L * d**4 / 32e12


@formula("Torque for the thrust", "T = F * P_h / (2000 * pi * eta)", TORQUE, source=THK)
def drive_torque(F: float, P_h: float, eta: float) -> float:
    return F * P_h / (2000 * math.pi * eta)


@formula("Lead error over the stroke", "e_p = e_300 * max(1, s / 300)", LENGTH, source=THK, extension=True)
def lead_error(e_300: float, s: float) -> float:
    """e_300 is the error in any 300 mm. A shorter stroke may have all of it."""
    return e_300 * max(1, s / 300)


@formula("Thermal growth", "e_t = k_T * T_r * s", LENGTH, source=THK)
def thermal_growth(k_T: float, T_r: float, s: float) -> float:
    """Over the length s, when the shaft warms by T_r kelvin."""
    return k_T * T_r * s
