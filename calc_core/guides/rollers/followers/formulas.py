"""After THK, General Catalog (earlier English edition), pages A-885 to A-887."""

import math

from calc_core.quantities.equations import formula
from calc_core.quantities.units import FORCE, ROTATION, TRAVEL

SOURCE = "THK, earlier edition"


@formula("Nominal life in millions of turns", "N_10 = (C / (f_w * P)) ** p", source=SOURCE)
def nominal_turns(C: float, P: float, f_w: float, p: float) -> float:
    """THK's factor for temperature is 1 throughout the range that it allows. P > 0."""
    return math.pow(C / (f_w * P), p)


@formula("Nominal life", "L_10 = pi * D_e * N_10", TRAVEL, source=SOURCE)
def nominal_travel(D_e: float, N_10: float) -> float:
    """A million turns of a ring of D_e mm cover π·D_e km."""
    return math.pi * D_e * N_10


@formula("Life in millions of turns", "N = L / (pi * D_e)")
def turns_in(L: float, D_e: float) -> float:
    return L / (math.pi * D_e)


@formula("Static safety of the bearing", "S_0 = C_0 / P_r", source=SOURCE)
def static_safety(C_0: float, P_r: float) -> float:
    return C_0 / P_r


@formula("Static safety of the stud", "S_F = F_0 / P_r", source=SOURCE)
def stud_safety(F_0: float, P_r: float) -> float:
    return F_0 / P_r


@formula("Safety factor", "S = min(S_0, S_F)", source=SOURCE)
def least_safety(S_0: float, S_F: float) -> float:
    return min(S_0, S_F)


@formula("Factor for the track's hardness, between IKO's rows", "f_H = f_1 * (f_2 / f_1) ** ((H - H_1) / (H_2 - H_1))")
def factor_between(H: float, H_1: float, H_2: float, f_1: float, f_2: float) -> float:
    """The factors grow by nearly the same ratio with each point of HRC, so a straight line would overstate them."""
    return f_1 * math.pow(f_2 / f_1, (H - H_1) / (H_2 - H_1))


@formula("Track capacity", "T = f_H * T_0", FORCE, source=SOURCE)
def track_capacity(f_H: float, T_0: float) -> float:
    return f_H * T_0


@formula("Track capacity, at most the static load", "T = min(f_H * T_0, C_0)", FORCE, source="NTN 2300/E")
def capped_track_capacity(f_H: float, T_0: float, C_0: float) -> float:
    return min(f_H * T_0, C_0)


@formula("Speed limit with seals", "n_max = k_seals * n_grease", ROTATION, source=SOURCE)
def sealed_speed_limit(k_seals: float, n_grease: float) -> float:
    return k_seals * n_grease


@formula("Speed limit with oil", "n_max = k_oil * n_grease", ROTATION, source=SOURCE)
def oil_speed_limit(k_oil: float, n_grease: float) -> float:
    return k_oil * n_grease


@formula("Friction in the bearings", "F_f = mu * P_all", FORCE, source=SOURCE, extension=True)
def friction(mu: float, P_all: float) -> float:
    """P_all is the sum of their radial loads."""
    return mu * P_all
