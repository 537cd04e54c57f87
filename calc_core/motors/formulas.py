"""Speed, inertia and torque at a motor. Ph is the travel in one turn of the screw or pulley, and R the gear ratio."""

import math
from collections.abc import Sequence

from calc_core.quantities.equations import formula
from calc_core.quantities.units import ANGLE, ENERGY, INERTIA, LENGTH, POWER, RATE, ROTATION, TORQUE

YASKAWA = "Yaskawa Sigma-7"
THK = "THK General Catalog 2006"
IKO = "IKO CAT-1580E"
PANASONIC = "Panasonic MINAS-BL"
TURN = 2000 * math.pi  # A lead in mm over this is the travel in metres for one radian.


@formula("Motor speed", "n = 60000 * v * R / P_h", ROTATION, source=YASKAWA)
def motor_speed(v: float, R: float, P_h: float) -> float:
    return 60000 * v * R / P_h


@formula("Inertia of the mass, at the motor", "J_W = m * (P_h / (2000 * pi * R)) ** 2", INERTIA, source=YASKAWA)
def mass_inertia(m: float, P_h: float, R: float) -> float:
    return m * (P_h / (TURN * R)) ** 2


@formula("Inertia of what turns, at the motor", "J_T = (J_D + J_C) / R ** 2 + J_G", INERTIA, source=YASKAWA)
def turning_inertia(J_D: float, J_C: float, R: float, J_G: float) -> float:
    return (J_D + J_C) / R**2 + J_G


@formula("Inertia of the load", "J_L = J_W + J_T", INERTIA, source=YASKAWA)
def load_inertia(J_W: float, J_T: float) -> float:
    return J_W + J_T


@formula("Inertia ratio", "k_J = J_L / J_M", source=THK)
def inertia_ratio(J_L: float, J_M: float) -> float:
    return J_L / J_M


@formula("Moves a minute", "n_m = 120 / t_all", RATE)
def moves(t_all: float) -> float:
    return 120 / t_all


@formula("Idle torque, at the motor", "T_i = T_0 / (R * eta_G)", TORQUE)
def idle_torque(T_0: float, R: float, eta_G: float) -> float:
    return T_0 / (R * eta_G)


@formula("Torque to run", "T_L = F * P_h / (2000 * pi * R * eta) + T_i", TORQUE, source=YASKAWA)
def load_torque(F: float, P_h: float, R: float, eta: float, T_i: float) -> float:
    """F and T_i are signed along +X."""
    return F * P_h / (TURN * R * eta) + T_i


@formula(
    "Torque",
    "T = F * P_h / (2000 * pi * R * eta) + T_i + (J_M + J_T) * 2000 * pi * R * a / P_h",
    TORQUE,
    source=YASKAWA,
    extension=True,
)
def torque(F: float, P_h: float, R: float, eta: float, T_i: float, J_M: float, J_T: float, a: float) -> float:
    """F has m·a in it, so the losses fall on that too. The source leaves it out of them."""
    return F * P_h / (TURN * R * eta) + T_i + (J_M + J_T) * TURN * R * a / P_h


@formula("Torque to hold the load", "T_h = F_h * P_h / (2000 * pi * R * eta)", TORQUE, source=YASKAWA, extension=True)
def holding_torque(F_h: float, P_h: float, R: float, eta: float) -> float:
    return F_h * P_h / (TURN * R * eta)


@formula("RMS torque", "T_rms = sqrt(sum(T ** 2 * t) / t_all)", TORQUE, source=YASKAWA)
def rms_torque(T: Sequence[float], t: Sequence[float], t_all: float) -> float:
    return math.sqrt(sum(each * each * time for each, time in zip(T, t, strict=True)) / t_all)


@formula("Power to run", "P = T_L * n * pi / 30", POWER, source=YASKAWA)
def running_power(T_L: float, n: float) -> float:
    return T_L * n * math.pi / 30


@formula("Safety factor", "S_M = T_n / T")
def safety(T_n: float, T: float) -> float:
    return T_n / T


@formula("Permitted peak torque", "T_perm = T_n / S", TORQUE, source=IKO)
def permitted_peak(T_n: float, S: float) -> float:
    """T_n is the least that the motor gives at any speed that it passes through."""
    return T_n / S


@formula("Permitted steady torque", "T_cont = u * T_N", TORQUE, source=PANASONIC)
def permitted_steady(u: float, T_N: float) -> float:
    return u * T_N


@formula("Torque that the brake must hold", "T_B = S_T * F_B * P_h / (2000 * pi * R)", TORQUE)
def brake_torque(S_T: float, F_B: float, P_h: float, R: float) -> float:
    """No loss is counted on to help it."""
    return S_T * F_B * P_h / (TURN * R)


@formula("Torque to rate for", "T_req = S_T * T", TORQUE)
def rating_needed(S_T: float, T: float) -> float:
    return S_T * T


@formula("Half a step, at the carriage", "e_M = P_h * theta / (720 * R)", LENGTH)
def step_error(P_h: float, theta: float, R: float) -> float:
    return P_h * theta / (720 * R)


@formula("Backlash that the accuracy leaves room for", "phi = 360 * (e - e_M) / P_h", ANGLE)
def backlash(e: float, e_M: float, P_h: float) -> float:
    return 360 * (e - e_M) / P_h


@formula("Energy of one stop", "E_k = 0.5 * (J_M + J_L) * (n * pi / 30) ** 2", ENERGY)
def stopping_energy(J_M: float, J_L: float, n: float) -> float:
    return (J_M + J_L) * (n * math.pi / 30) ** 2 / 2


@formula("Energy of one descent", "E_p = F_h * s / 1000", ENERGY)
def descent_energy(F_h: float, s: float) -> float:
    return F_h * s / 1000
