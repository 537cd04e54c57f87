"""A round steel shaft between two supports: beam theory, and the critical speed of Rino's guide.

ξ is a position along the span, from 0 to 1; with one fixed end, 0 is that end.
"""

import math

from calc_core.quantities.equations import formula
from calc_core.quantities.units import (
    ANGLE,
    FORCE,
    INCH,
    LENGTH,
    LINE_LOAD,
    POUND_FORCE,
    ROTATION,
    SECOND_MOMENT,
    STRESS,
)

NOOK = "Nook PowerTrax"
RINO = "Rino, Linear Drive Nuts"
MODULUS = 30e6 * POUND_FORCE / INCH**2  # N/mm². 30·10⁶ psi is what Nook's table of N is made with.
DENSITY = 7.85  # g/cm³


@formula("Second moment of area", "I = pi * (d ** 4 - d_i ** 4) / 64", SECOND_MOMENT)
def second_moment(d: float, d_i: float) -> float:
    return math.pi * (d**4 - d_i**4) / 64


@formula("Own weight across the shaft", "w = rho * g * pi * (d ** 2 - d_i ** 2) / 4000000", LINE_LOAD)
def own_weight(rho: float, g: float, d: float, d_i: float) -> float:
    """ρ is in g/cm³, and g is the part of gravity that acts across the shaft."""
    return rho * g * math.pi * (d**2 - d_i**2) / 4e6


@formula("Deflection under the load", "D_P = P * l ** 3 / (k_P * E * I)", LENGTH)
def load_deflection(P: float, l: float, k_P: float, E: float, I: float) -> float:
    """With the load where it bends the shaft most. This is Nook's D = N·W·L³."""
    return P * l**3 / (k_P * E * I)


@formula("Sag under its own weight", "D_w = w * l ** 4 / (k_w * E * I)", LENGTH)
def sag(w: float, l: float, k_w: float, E: float, I: float) -> float:
    return w * l**4 / (k_w * E * I)


@formula("Deflection", "D = D_P + D_w", LENGTH)
def total_deflection(D_P: float, D_w: float) -> float:
    return D_P + D_w


@formula("Misalignment, as Nook reckons it", "theta = asin(min(1, D / l))", ANGLE, source=NOOK)
def misalignment(D: float, l: float) -> float:
    """The mean slope over the span, which is less than the slope at the bearing."""
    return math.degrees(math.asin(min(1, D / l)))


@formula("Slope at the bearing", "phi = 180 * (c_P * P * l ** 2 + c_w * w * l ** 3) / (pi * E * I)", ANGLE)
def slope(c_P: float, P: float, l: float, c_w: float, w: float, E: float, I: float) -> float:
    """c_P and c_w depend on the end fixings and on where the bearing is."""
    return 180 * (c_P * P * l**2 + c_w * w * l**3) / (math.pi * E * I)


@formula("Bending stress", "sigma = (m_P * P * l + m_w * w * l ** 2) * d / (2 * I)", STRESS)
def bending_stress(m_P: float, P: float, l: float, m_w: float, w: float, d: float, I: float) -> float:
    return (m_P * P * l + m_w * w * l**2) * d / (2 * I)


@formula("Deflection, with the moment", "D_M = D + c_P * M * l ** 2 / (E * I)", LENGTH)
def moment_deflection(D: float, c_P: float, M: float, l: float, E: float, I: float) -> float:
    """A moment bends the shaft by as much as a force of the same figure tilts it, so c_P is the steepest slope's."""
    return D + c_P * M * l**2 / (E * I)


@formula("Slope, with the moment", "phi_M = phi + 180 * c_M * M * l / (pi * E * I)", ANGLE)
def moment_slope(phi: float, c_M: float, M: float, l: float, E: float, I: float) -> float:
    return phi + 180 * c_M * M * l / (math.pi * E * I)


@formula("Bending stress, with the moment", "sigma_M = sigma + M * d / (2 * I)", STRESS)
def moment_stress(sigma: float, M: float, d: float, I: float) -> float:
    return sigma + M * d / (2 * I)


@formula("Load on a support", "F_s = P + k_s * w * l", FORCE)
def support_load(P: float, k_s: float, w: float, l: float) -> float:
    """With the load right beside it. k_s is its share of the shaft's weight."""
    return P + k_s * w * l


@formula("Critical speed", "n_crit = k * 122500000 * d / l ** 2", ROTATION, source=RINO)
def critical_speed(k: float, d: float, l: float) -> float:
    """k is 1 on simple supports, 1.5 with one end fixed and 2.2 with both."""
    return k * 1.225e8 * d / l**2


@formula("Critical speed of the mass alone", "n_m = 30 * sqrt(1000 * k_P * E * I / (m * l ** 3)) / pi", ROTATION)
def mass_critical_speed(k_P: float, E: float, I: float, m: float, l: float) -> float:
    """The mass m on a weightless shaft, where that is softest."""
    return 30 * math.sqrt(1000 * k_P * E * I / (m * l**3)) / math.pi


@formula("Critical speed with the mass", "n_c = 1 / sqrt(1 / n_crit ** 2 + 1 / n_m ** 2)", ROTATION)
def loaded_critical_speed(n_crit: float, n_m: float) -> float:
    """Dunkerley's sum, which errs on the low side."""
    return 1 / math.sqrt(1 / n_crit**2 + 1 / n_m**2)


@formula("Force that buckles the shaft", "F_k = F + w_x * l / 2", FORCE)
def compression(F: float, w_x: float, l: float) -> float:
    return F + w_x * l / 2


@formula("Buckling limit", "F_max = s_k * k_E * pi ** 2 * E * I / l ** 2", FORCE)
def buckling_limit(s_k: float, k_E: float, E: float, I: float, l: float) -> float:
    """The share s_k of Euler's load. k_E is 1 on simple supports, 2 with one end fixed and 4 with both."""
    return s_k * k_E * math.pi**2 * E * I / l**2


@formula("Diameter that whips like the tube", "d_e = sqrt(d ** 2 + d_i ** 2)", LENGTH)
def tube_diameter(d: float, d_i: float) -> float:
    return math.hypot(d, d_i)
