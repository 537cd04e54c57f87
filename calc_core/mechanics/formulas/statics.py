"""Loads on a rigid carriage with four supports.

X is the travel, Y lies across it in the plane of the supports, Z along their axes; the origin is their centre. The
drive takes all force along X. For one force along one axis this is diagram a, b or c of Heavy-Line rev. 1.0.
"""

from collections.abc import Sequence

from calc_core.quantities.arithmetic import net
from calc_core.quantities.equations import formula
from calc_core.quantities.units import FORCE, MOMENT

Each = Sequence[float]


@formula("Weight and inertia along X", "F_x = m * (g_x - a)", FORCE)
def mass_force_x(m: float, g_x: float, a: float) -> float:
    return m * net((g_x, -a))


@formula("Weight along Y", "F_y = m * g_y", FORCE)
def mass_force_y(m: float, g_y: float) -> float:
    return m * g_y


@formula("Weight along Z", "F_z = m * g_z", FORCE)
def mass_force_z(m: float, g_z: float) -> float:
    return m * g_z


@formula("Total force along Y", "R_y = sum(F_y)", FORCE)
def total_y(F_y: Each) -> float:
    return net(F_y)


@formula("Total force along Z", "R_z = sum(F_z)", FORCE)
def total_z(F_z: Each) -> float:
    return net(F_z)


@formula("Moment about X (roll)", "M_x = sum(y * F_z - z * F_y)", MOMENT)
def moment_x(y: Each, z: Each, F_y: Each, F_z: Each) -> float:
    return net(term for i in range(len(y)) for term in (y[i] * F_z[i], -z[i] * F_y[i]))


@formula("Moment about Y (pitch)", "M_y = sum((z - z_d) * F_x - x * F_z)", MOMENT)
def moment_y(x: Each, z: Each, z_d: float, F_x: Each, F_z: Each) -> float:
    return net(term for i in range(len(x)) for term in (z[i] * F_x[i], -z_d * F_x[i], -x[i] * F_z[i]))


@formula("Moment about Z (yaw)", "M_z = sum(x * F_y - (y - y_d) * F_x)", MOMENT)
def moment_z(x: Each, y: Each, y_d: float, F_x: Each, F_y: Each) -> float:
    return net(term for i in range(len(x)) for term in (x[i] * F_y[i], -y[i] * F_x[i], y_d * F_x[i]))


@formula("Normal load at a corner", "N = R_z / 4 - s_x * M_y / (2 * l_x) + s_y * M_x / (2 * l_c)", FORCE)
def corner_load(R_z: float, M_x: float, M_y: float, l_x: float, l_c: float, s_x: float, s_y: float) -> float:
    """Along +Z, on the support at the corner whose signs along X and Y are s_x and s_y."""
    return net((R_z / 4, -s_x * M_y / (2 * l_x), s_y * M_x / (2 * l_c)))


@formula("Side load on a pair", "H = R_y / 2 + s_x * M_z / l_x", FORCE)
def side_load(R_y: float, M_z: float, l_x: float, s_x: float) -> float:
    """Along +Y, on the front (s_x = 1) or the rear (s_x = −1) pair."""
    return net((R_y / 2, s_x * M_z / l_x))
