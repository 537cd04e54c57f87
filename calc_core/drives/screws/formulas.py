"""A ball screw's life, torque and stiffness. Those of its shaft are in ``mechanics.formulas.screw_shafts``."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calc_core.mechanics.formulas.screw_shafts import THK
from calc_core.quantities.equations import formula
from calc_core.quantities.units import FORCE, LENGTH, ROTATION, SPEED, STIFFNESS, TORQUE, TRAVEL

HIWIN = "HIWIN BS-08-2"
TBI = "TBI Ball Screw 25.02"


@formula("Root diameter, on the safe side", "d_r = d - D_a", LENGTH)
def root_diameter(d: float, D_a: float) -> float:
    return d - D_a


@formula("Mean load", "F_m = (sum(F ** 3 * s) / s_all) ** (1 / 3)", FORCE, source=THK)
def mean_load(F: Sequence[float], s: Sequence[float], s_all: float) -> float:
    """Of the loads in one direction, over the whole distance of the cycle."""
    return math.cbrt(sum(load**3 * way for load, way in zip(F, s, strict=True)) / s_all)


@formula("Load with the preload", "F_e = F_pr * (1 + F / (2 ** 1.5 * F_pr)) ** 1.5", FORCE, source=HIWIN)
def preloaded(F_pr: float, F: float) -> float:
    """For a load of less than 2^1.5 times the preload. A greater one counts as it is."""
    return F_pr * math.pow(1 + F / (2**1.5 * F_pr), 1.5)


@formula("Mean speed", "v_m = sum(v * q) / q_all", SPEED, source=THK)
def mean_speed(v: Sequence[float], q: Sequence[float], q_all: float) -> float:
    """q is each speed's share of the time."""
    return sum(speed * share for speed, share in zip(v, q, strict=True)) / q_all


@formula("Mean screw speed", "n_m = 2 * n_c * s / P_h", ROTATION, source=THK)
def mean_screw_speed(n_c: float, s: float, P_h: float) -> float:
    return 2 * n_c * s / P_h


@formula("Life", "L_10 = (C_a / (f_w * F_m)) ** 3 * P_h", TRAVEL, source=THK)
def life(C_a: float, f_w: float, F_m: float, P_h: float) -> float:
    """The cube is millions of turns, and a million turns of P_h mm are P_h km."""
    return (C_a / (f_w * F_m)) ** 3 * P_h


bearing_life = replace(life, title="Life of the support", extension=True)


@formula(
    "Life under both directions", "L_10 = (L_1 ** (-10 / 9) + L_2 ** (-10 / 9)) ** (-9 / 10)", TRAVEL, source=HIWIN
)
def combined_life(L_1: float, L_2: float) -> float:
    return math.pow(math.pow(L_1, -10 / 9) + math.pow(L_2, -10 / 9), -9 / 10)


@formula("Life at the chosen reliability", "L = f_r * L_10", TRAVEL, source=HIWIN)
def reliable_life(f_r: float, L_10: float) -> float:
    return f_r * L_10


@formula("Static safety factor", "f_s = C_0a / F_max", source=THK)
def static_safety(C_0a: float, F_max: float) -> float:
    return C_0a / F_max


@formula("Speed limit of the nut", "n_DN = DN / d_p", ROTATION, source=THK)
def nut_speed_limit(DN: float, d_p: float) -> float:
    """d_p is the diameter of the ball centres for THK, of the shaft for HIWIN, and else the nominal one."""
    return DN / d_p


@formula("Back-driving torque", "T_b = F_h * P_h * eta_2 / (2000 * pi)", TORQUE, source=THK)
def back_driving_torque(F_h: float, P_h: float, eta_2: float) -> float:
    return F_h * P_h * eta_2 / (2000 * math.pi)


@formula("Preload torque", "T_p = 0.05 * sqrt(pi * d_p / P_h) * F_pr * P_h / (2000 * pi)", TORQUE, source=THK)
def preload_torque(d_p: float, P_h: float, F_pr: float) -> float:
    return 0.05 * math.sqrt(math.pi * d_p / P_h) * F_pr * P_h / (2000 * math.pi)


@formula("Stiffness of the nut", "K_n = 0.8 * K * (F / (k_n * C_a)) ** (1 / 3)", STIFFNESS, source=THK)
def nut_stiffness(K: float, F: float, k_n: float, C_a: float) -> float:
    """F is the thrust and k_n is 0.3. For a preloaded nut, F is the preload and k_n is 0.1."""
    return 0.8 * K * math.cbrt(F / (k_n * C_a))


@formula("Axial stiffness", "K_a = 1 / (1 / K_s + 1 / K_n + 1 / K_b)", STIFFNESS, source=THK)
def axial_stiffness(K_s: float, K_n: float, K_b: float) -> float:
    return 1 / (1 / K_s + 1 / K_n + 1 / K_b)


@formula("Stretch", "delta = F / (1000 * K)", LENGTH, source=THK)
def stretch(F: float, K: float) -> float:
    return F / (1000 * K)


@formula("Pretension against thermal growth", "F_T = k_T * T_r * E * pi * d_r ** 2 / 4", FORCE, source=TBI)
def pretension(k_T: float, T_r: float, E: float, d_r: float) -> float:
    """It stretches a shaft with two fixed ends by as much as it will grow."""
    return k_T * T_r * E * math.pi * d_r**2 / 4


@formula("Mean load on a support, while the shaft is cold", "F_mb = F_m + F_T", FORCE)
def support_mean_load(F_m: float, F_T: float) -> float:
    return F_m + F_T


@formula("Load on the fixed support", "F_b = F_max + F_T", FORCE)
def support_load(F_max: float, F_T: float) -> float:
    return F_max + F_T
