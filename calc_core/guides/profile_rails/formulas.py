"""Blocks on profile rails, after HIWIN's Linear Guideway Technical Information and THK's General Catalog.

A radial load is positive where it presses the block on to its rail, as in both. Moments are in N·mm.
"""

import math

from calc_core.quantities.arithmetic import net
from calc_core.quantities.equations import formula
from calc_core.quantities.units import FORCE, HOURS, LENGTH, MOMENT, PER_LENGTH, TRAVEL

HIWIN = "HIWIN G99TE20-1808"
THK = "THK General Catalog 511RU"
BOTH = "HIWIN and THK"
LIFE_EXPONENT = 3.0
USUAL_BASIS = 50  # km

# The two makers' tables agree. Mildest first: the highest speed in m/s, and the range of the load factor.
LOAD_FACTORS = ((0.25, 1.0, 1.2), (1.0, 1.2, 1.5), (2.0, 1.5, 2.0), (math.inf, 2.0, 3.5))


@formula("Even share of the force along Z", "P_z = -R_z / n", FORCE, source=BOTH)
def radial_share(R_z: float, n: float) -> float:
    return -R_z / n


@formula("Radial load from pitch", "P_p = s_x * M_y / (l_x * n_r)", FORCE, source=BOTH)
def from_pitch(s_x: float, M_y: float, l_x: float, n_r: float) -> float:
    """On the front (s_x = 1) or the rear (s_x = −1) block of each of n_r rails."""
    return s_x * M_y / (l_x * n_r)


@formula("Radial load from roll", "P_q = -s_y * M_x / (l_y * n_b)", FORCE, source=BOTH)
def from_roll(s_y: float, M_x: float, l_y: float, n_b: float) -> float:
    """On each of the n_b blocks of the left (s_y = 1) or the right (s_y = −1) rail."""
    return -s_y * M_x / (l_y * n_b)


@formula("Radial load", "P_R = P_z + P_p + P_q", FORCE, source=BOTH)
def radial_load(P_z: float, P_p: float, P_q: float) -> float:
    return net((P_z, P_p, P_q))


@formula("Lateral load", "P_T = R_y / n", FORCE, source=BOTH)
def lateral_share(R_y: float, n: float) -> float:
    return R_y / n


@formula("Lateral load", "P_T = R_y / n + s_x * M_z / (l_x * n_r)", FORCE, source=BOTH)
def lateral_load(R_y: float, n: float, s_x: float, M_z: float, l_x: float, n_r: float) -> float:
    return net((R_y / n, s_x * M_z / (l_x * n_r)))


@formula("Share of a moment that no spacing takes", "M_b = M / n", MOMENT, source=THK)
def moment_share(M: float, n: float) -> float:
    return M / n


@formula("Moment factor, from the static ratings", "K = k * C_0 / (1000 * M_0)", PER_LENGTH)
def moment_factor(k: float, C_0: float, M_0: float) -> float:
    """M_0 is in N·m, and k is the share of the rating in the direction that the moment loads."""
    return k * C_0 / (1000 * M_0)


@formula("Radial and lateral load together", "P_E = abs(P_R) + abs(P_T)", FORCE, source=BOTH)
def summed(P_R: float, P_T: float) -> float:
    return abs(P_R) + abs(P_T)


@formula(
    "Radial and lateral load together",
    "P_E = max(abs(P_R), abs(P_T)) + 0.5 * min(abs(P_R), abs(P_T))",
    FORCE,
    source=HIWIN,
)
def larger_and_half(P_R: float, P_T: float) -> float:
    radial, lateral = abs(P_R), abs(P_T)
    return max(radial, lateral) + 0.5 * min(radial, lateral)


@formula("With its moments", "P = P_E + K_P * abs(M_P) + K_Y * abs(M_Y) + K_R * abs(M_R)", FORCE, source=THK)
def with_moments(P_E: float, K_P: float, M_P: float, K_Y: float, M_Y: float, K_R: float, M_R: float) -> float:
    return P_E + K_P * abs(M_P) + K_Y * abs(M_Y) + K_R * abs(M_R)


@formula("Radial load at a corner", "P_c = P_R + s_P * K_P * abs(M_P) + s_R * K_R * abs(M_R)", FORCE, source=THK)
def corner_load(P_R: float, s_P: float, K_P: float, M_P: float, s_R: float, K_R: float, M_R: float) -> float:
    """Each sign is 1 where that moment presses the corner, and −1 where it lifts it."""
    return P_R + s_P * K_P * abs(M_P) + s_R * K_R * abs(M_R)


@formula("Side load, with yaw", "P_S = abs(P_T) + K_Y * abs(M_Y)", FORCE, source=THK)
def side_load(P_T: float, K_Y: float, M_Y: float) -> float:
    return abs(P_T) + K_Y * abs(M_Y)


@formula("Lifted and pushed sideways, as if pressed", "P = (max(0, -P_c) + Y * P_S) / k_L", FORCE, source=THK)
def lifted(P_c: float, Y: float, P_S: float, k_L: float) -> float:
    """k_L is the share of the rating that holds for lifting."""
    return (max(0, -P_c) + Y * P_S) / k_L


@formula("Pushed sideways, as if pressed", "P = P_S / k_T", FORCE, source=THK)
def sideways(P_S: float, k_T: float) -> float:
    return P_S / k_T


@formula("Pressed and pushed sideways", "P = P_c + max(Y / k_L, 1 / k_T) * P_S", FORCE)
def pressed(P_c: float, Y: float, k_L: float, k_T: float, P_S: float) -> float:
    """No rule is published. The side load weighs as in the harder of the two that are."""
    return P_c + max(Y / k_L, 1 / k_T) * P_S


@formula("With the preload", "P_v = P + P_Z", FORCE)
def with_preload(P: float, P_Z: float) -> float:
    return P + P_Z


@formula("Static safety factor", "S = f_T * f_C * C_0 / P_max", source=BOTH)
def static_safety(f_T: float, f_C: float, C_0: float, P_max: float) -> float:
    return f_T * f_C * C_0 / P_max


@formula("Nominal life", "L_10 = L_0 * (f_T * f_C * C / (f_w * P)) ** 3", TRAVEL, source=BOTH)
def nominal_life(L_0: float, f_T: float, f_C: float, C: float, f_w: float, P: float) -> float:
    return L_0 * (f_T * f_C * C / (f_w * P)) ** 3


@formula("Rolling friction", "F_R = mu * P_all", FORCE, source=BOTH)
def rolling_friction(mu: float, P_all: float) -> float:
    """P_all is the load of all the blocks together."""
    return mu * P_all


@formula("Seal drag", "F_S = n * n_s * F_1", FORCE, source=BOTH)
def seal_drag(n: float, n_s: float, F_1: float) -> float:
    """Each of n blocks has the tabled drag F_1 n_s times."""
    return n * n_s * F_1


@formula("Radial deflection", "delta = P_R / (1000 * k)", LENGTH, source=HIWIN)
def deflection(P_R: float, k: float) -> float:
    """k is in N/µm."""
    return P_R / (1000 * k)


@formula("Hours between greasings", "t_g = 1000000 * L_g / (2 * s * n_c * 60)", HOURS)
def grease_hours(L_g: float, s: float, n_c: float) -> float:
    return 1e6 * L_g / (2 * s * n_c * 60)
