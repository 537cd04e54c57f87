"""Timing belts on a linear drive with two equal pulleys."""

import math

from calc_core.quantities.arithmetic import cos
from calc_core.quantities.equations import formula
from calc_core.quantities.units import (
    FORCE,
    INERTIA,
    LENGTH,
    MASS,
    MASS_PER_LENGTH,
    ROTATION,
    STIFFNESS,
    TORQUE,
    Dimension,
    Unit,
)

ELATECH, MULCO, SDP = "Elatech", "Mulco", "SDP/SI handbook"
FREQUENCY = Dimension("a frequency", Unit("Hz"))
ALUMINIUM = 2700  # kg/m³
HUB = 10  # What a pulley is taken to be wider than its belt, in mm.


@formula("Travel in one turn", "P_h = z * p", LENGTH)
def lead(z: float, p: float) -> float:
    return z * p


@formula("Pitch diameter", "d = z * p / pi", LENGTH, source=ELATECH)
def pitch_diameter(z: float, p: float) -> float:
    return z * p / math.pi


@formula("Pulley speed", "n = 60000 * v / P_h", ROTATION)
def pulley_speed(v: float, P_h: float) -> float:
    return 60000 * v / P_h


@formula("Belt length", "L = 2 * l + z * p", LENGTH, source=MULCO)
def belt_length(l: float, z: float, p: float) -> float:
    return 2 * l + z * p


@formula("Nearest whole number of teeth", "z_B = floor(L / p + 0.5)")
def belt_teeth(L: float, p: float) -> float:
    return math.floor(L / p + 0.5)


@formula("Span for that belt", "l_B = (z_B - z) * p / 2", LENGTH)
def fitted_span(z_B: float, z: float, p: float) -> float:
    return (z_B - z) * p / 2


@formula("Mass of a pulley", "m_P = rho * pi * d ** 2 * b_P / 4000000000", MASS)
def pulley_mass(rho: float, d: float, b_P: float) -> float:
    return rho * math.pi * d**2 * b_P / 4e9


@formula("Mass of the belt and the idle pulley, as the teeth feel it", "m_B = q * L / 1000 + m_P / 2", MASS)
def running_mass(q: float, L: float, m_P: float) -> float:
    return q * L / 1000 + m_P / 2


@formula("Inertia of the belt and both pulleys", "J = (m_B + m_P / 2) * (d / 2000) ** 2", INERTIA)
def inertia(m_B: float, m_P: float, d: float) -> float:
    return (m_B + m_P / 2) * (d / 2000) ** 2


@formula("Pull at the driving pulley", "F_U = F + m_B * a", FORCE)
def pull(F: float, m_B: float, a: float) -> float:
    return F + m_B * a


@formula("Design pull", "F_d = c * F_U", FORCE, source=SDP)
def design_pull(c: float, F_U: float) -> float:
    return c * F_U


@formula("Torque of that pull", "M = F_U * d / 2000", TORQUE)
def torque(F_U: float, d: float) -> float:
    return F_U * d / 2000


@formula("Pull of the starting torque", "F_S = 2000 * M_S / d", FORCE, source=MULCO)
def starting_pull(M_S: float, d: float) -> float:
    return 2000 * M_S / d


@formula("Teeth in mesh that count", "z_e = min(floor(z / 2), z_max)", source=ELATECH)
def teeth_in_mesh(z: float, z_max: float) -> float:
    return min(math.floor(z / 2), z_max)


@formula("Pull that the teeth carry", "F_t = F_sp * z_e * b / 10", FORCE, source=ELATECH)
def tooth_limit(F_sp: float, z_e: float, b: float) -> float:
    return F_sp * z_e * b / 10


@formula("Pull that the teeth carry", "F_t = 2000 * M_r * k_b * min(1, (z_e - 1) / 5) / d", FORCE, source=SDP)
def torque_limit(M_r: float, k_b: float, z_e: float, d: float) -> float:
    """The source gives the factors 0.8, 0.6 and 0.4 for five, four and three teeth in mesh."""
    return 2000 * M_r * k_b * min(1, (z_e - 1) / 5) / d


@formula("Least width for the teeth", "b_min = b * F_d / F_t", LENGTH, source=MULCO)
def least_width(b: float, F_d: float, F_t: float) -> float:
    return b * F_d / F_t


@formula("Least pretension of each strand", "F_V = max(F, F_l, F_i, F_s)", FORCE, source=ELATECH, extension=True)
def pretension(F: float, F_l: float, F_i: float, F_s: float) -> float:
    """The source's rule for a linear drive is F. F_i is a tabled installation tension, or the starting pull."""
    return max(F, F_l, F_i, F_s)


@formula("Most that the slack strand loses", "F_l = F_U * (1 - (l - s) / (2 * L))", FORCE)
def slackening(F_U: float, l: float, s: float, L: float) -> float:
    """The strands share the pull by their stiffness, and the shortest is half of what the stroke leaves of the span."""
    return F_U * (1 - (l - s) / (2 * L))


@formula("Tension for a sag of 1 % of the span", "F_s = q * g * cos(theta) * l / 80", FORCE)
def sag_tension(q: float, g: float, theta: float, l: float) -> float:
    """A string sags by q·g·l² / (8·F), with q in kg/m and l in mm."""
    return q * g * cos(theta) * l / 80


@formula("Tension of the tight strand", "F_1 = F_V + F_d", FORCE, source=ELATECH)
def tight_strand(F_V: float, F_d: float) -> float:
    return F_V + F_d


@formula("Highest load on a pulley's shaft", "F_W = 2 * F_V + F_U", FORCE)
def shaft_load(F_V: float, F_U: float) -> float:
    """Both strands' pretension, and at most the whole pull besides."""
    return 2 * F_V + F_U


@formula("Safety factor", "S = F_lim / F")
def safety(F_lim: float, F: float) -> float:
    return F_lim / F


@formula("Strand from the driving pulley to the end of the stroke", "L_1 = (l + s) / 2", LENGTH)
def near_strand(l: float, s: float) -> float:
    return (l + s) / 2


@formula("Least stiffness at the carriage", "k = c_sp * (1 / L_1 + 1 / (L - L_1)) / 1000", STIFFNESS)
def stiffness(c_sp: float, L_1: float, L: float) -> float:
    return c_sp * (1 / L_1 + 1 / (L - L_1)) / 1000


@formula("Stretch under the peak force", "delta = F / (1000 * k)", LENGTH)
def stretch(F: float, k: float) -> float:
    return F / (1000 * k)


@formula("Natural frequency of the load on the belt", "f_0 = sqrt(1000000 * k / m) / (2 * pi)", FREQUENCY)
def natural_frequency(k: float, m: float) -> float:
    return math.sqrt(1e6 * k / m) / (2 * math.pi)


@formula("Frequency of the free strand, plucked", "f_V = 500 * sqrt(F_V / q) / l", FREQUENCY)
def strand_frequency(F_V: float, q: float, l: float) -> float:
    return 500 * math.sqrt(F_V / q) / l


@formula("Pitch error over the stroke", "e_p = e * s / 1000", LENGTH)
def pitch_error(e: float, s: float) -> float:
    return e * s / 1000


@formula("Mass of the belt, estimated", "q = 0.1724 * m_f", MASS_PER_LENGTH, source=SDP, extension=True)
def estimated_mass(m_f: float) -> float:
    """The mass factor times the square of the speed is the centrifugal tension, in the source's inch units."""
    return 0.1724 * m_f


@formula("Specific spring rate, estimated", "c_sp = 2048 * Y", FORCE, source=SDP, extension=True)
def estimated_spring_rate(Y: float) -> float:
    """Y is the tension that a deflection of 1/64 of the span adds, which is a strain of 1/2048."""
    return 2048 * Y
