"""Guide rollers, after Rollon (Nadella), Heavy-Line data sheet rev. 1.0, "Calculation procedure"."""

import math

from calc_core.quantities.arithmetic import net, tan
from calc_core.quantities.equations import formula
from calc_core.quantities.units import FORCE, LENGTH, ROTATION, TRAVEL

SOURCE = "Heavy-Line rev. 1.0"
EARLIER = "Nadella, earlier edition"
LIFE_EXPONENT = {"ball": 3.0, "roller": 10 / 3, "needle": 10 / 3}


@formula("Contact distance, guide between the rollers", "l_c = l_y - D_e", LENGTH, source=SOURCE)
def contact_between(l_y: float, D_e: float) -> float:
    return l_y - D_e


@formula("Contact distance, guides outside the rollers", "l_c = l_y + D_e", LENGTH, source=SOURCE)
def contact_outside(l_y: float, D_e: float) -> float:
    return l_y + D_e


@formula("Contact distance of Rolbloc, guide between", "l_c = l_y - 2 * l_h", LENGTH, source=EARLIER)
def rolbloc_between(l_y: float, l_h: float) -> float:
    return l_y - 2 * l_h


@formula("Contact distance of Rolbloc, guides outside", "l_c = l_y + 2 * l_h", LENGTH, source=EARLIER)
def rolbloc_outside(l_y: float, l_h: float) -> float:
    return l_y + 2 * l_h


@formula("Axial load", "P_a = abs(N)", FORCE)
def axial_load(N: float) -> float:
    """A V groove holds in both directions, so only the size of the normal load counts."""
    return abs(N)


@formula("Force that wedges the pair apart", "W = max(abs(N), abs(N_o)) * tan(alpha)", FORCE)
def wedge_force(N: float, N_o: float, alpha: float) -> float:
    """N_o is the normal load on the opposite roller of the pair."""
    return max(abs(N), abs(N_o)) * tan(alpha)


@formula("Radial load, pressed by the side load", "P_r = W + abs(H)", FORCE)
def radial_pressed(W: float, H: float) -> float:
    return W + abs(H)


@formula("Radial load, not pressed by the side load", "P_r = W", FORCE)
def radial_relieved(W: float) -> float:
    return W


@formula("Radial load, from the normal load", "P_r = max(0, s * N)", FORCE)
def radial_from_normal(s: float, N: float) -> float:
    """A roller only pushes. s is −1 for one that takes load along −Z, and 1 for its counterpart."""
    return max(0, s * N)


@formula("Radial load, on a side roller", "P_r = max(0, -s_y * H)", FORCE)
def radial_from_side(s_y: float, H: float) -> float:
    """A side roller at s_y, with the rails between the two of its pair."""
    return max(0, -s_y * H)


@formula("Axial load, shared by the upper and the lower roller", "P_a = abs(H) / 2", FORCE)
def shared_axial(H: float) -> float:
    return abs(H) / 2


@formula("Radial load, on the fixed side", "P_r = P_a * tan(alpha) + max(0, s * N)", FORCE)
def radial_fixed_side(P_a: float, alpha: float, s: float, N: float) -> float:
    return P_a * tan(alpha) + max(0, s * N)


@formula("Least radial load in a V groove", "P_r = P_a * tan(alpha)", FORCE, source=SOURCE)
def least_radial_load(P_a: float, alpha: float) -> float:
    return P_a * tan(alpha)


@formula("Equivalent load", "P_eq = X * P_r + Y * P_a", FORCE, source=SOURCE)
def equivalent_load(X: float, P_r: float, Y: float, P_a: float) -> float:
    return X * P_r + Y * P_a


@formula("Equivalent load", "P_eq = X * P_r", FORCE, source=SOURCE)
def equivalent_factored(X: float, P_r: float) -> float:
    """With no axial load, Y need not be known."""
    return X * P_r


@formula("Equivalent load", "P_eq = P_r", FORCE, source=SOURCE)
def equivalent_radial(P_r: float) -> float:
    return P_r


@formula("Nominal life", "L_10 = 100 * (C_w / (P * f_w)) ** p", TRAVEL, source=SOURCE)
def nominal_life(C_w: float, P: float, f_w: float, p: float) -> float:
    """Reached by 90 % of rollers. C_w is the load for 100 km; P > 0."""
    return 100 * math.pow(C_w / (P * f_w), p)


@formula("Nominal life of a combined needle bearing", "L_10 = min(L_10r, L_10a)", TRAVEL, source=SOURCE)
def combined_life(L_10r: float, L_10a: float) -> float:
    """A combined needle bearing (FRN) has a radial and an axial row, each with its own life."""
    return min(L_10r, L_10a)


@formula("Safety factor, radial load only", "S = F_r / P_r", source=SOURCE)
def radial_safety(F_r: float, P_r: float) -> float:
    return F_r / P_r


@formula("Safety factor, greatest axial share", "S = F_a / P_a", source=SOURCE)
def axial_safety(F_a: float, P_a: float) -> float:
    """Where P_r = P_a · tan α."""
    return F_a / P_a


def radial_excess(P_r: float, P_a: float, alpha: float) -> float:
    """The radial load beyond what the axial load itself causes."""
    return net((P_r, -P_a * tan(alpha)))


@formula("Safety factor", "S = 1 / (P_a / F_a + (P_r - P_a * tan(alpha)) / F_r)", source=SOURCE)
def combined_safety(P_r: float, P_a: float, F_r: float, F_a: float, alpha: float) -> float:
    """The maker's F_k / P_r with k = P_a / P_r put in. As in the source it has no f_w in it."""
    return 1 / (P_a / F_a + radial_excess(P_r, P_a, alpha) / F_r)


@formula("Roller speed", "n = 60000 * v / (pi * D_e)", ROTATION)
def roller_speed(v: float, D_e: float) -> float:
    return 60000 * v / (math.pi * D_e)


@formula("Travel in one turn", "s_1 = pi * D_e", LENGTH)
def one_turn(D_e: float) -> float:
    return math.pi * D_e


@formula("Speed limit with oil", "n_max = k_oil * n_grease", ROTATION, source=SOURCE)
def oil_speed_limit(k_oil: float, n_grease: float) -> float:
    return k_oil * n_grease
