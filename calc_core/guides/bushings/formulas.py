"""Ball bushings, after Nook Industries, PowerTrax Linear Systems and Components: "Bearing design considerations"."""

import math

from calc_core.mechanics.formulas.shafts import NOOK
from calc_core.quantities.arithmetic import net
from calc_core.quantities.equations import formula
from calc_core.quantities.units import FOOT, FORCE, GRAVITY, INCH, LENGTH, MOMENT, PERCENT, TRAVEL

THK = "THK LM"
THK_GENERAL = "THK General Catalog 511RU"
NBS = "NBS catalogue"
CONTACT_FACTOR = 0.81  # THK's, for two bushings that touch.
LIFE_EXPONENT = 3.0
NOOK_BASIS = 2e6 * INCH / 1e6  # km: two million inches

# By HRC. Nook gives 55 and 60; 40 and 50 are from PBC Linear, "Calculating the Life of Linear Roller Bearings".
HARDNESS_FACTOR = {40: 0.27, 50: 0.53, 55: 0.70, 60: 1.0}

# Nook's fig. 2, mildest first: the highest speed in m/s and acceleration in m/s², and the range of the load factor.
LOAD_FACTORS = {
    "none": (50 * FOOT / 60000, 0.5 * GRAVITY, 1.0, 1.5),
    "light": (190 * FOOT / 60000, GRAVITY, 1.5, 2.0),
    "heavy": (math.inf, 2 * GRAVITY, 2.0, 3.5),
}

# THK's fW: the highest speed in m/s, and the range. Raceway quotes it, and sizes with Nook's, which is never lower.
THK_LOAD_FACTORS = ((0.25, 1.0, 1.2), (1.0, 1.2, 1.5), (2.0, 1.5, 2.0), (math.inf, 2.0, 3.5))

# Nook's fig. 4, by the load in per cent of the rating.
STATIC_FRICTION = {25: 0.0035, 50: 0.0029, 75: 0.0026, 100: 0.0024}
ROLLING_FRICTION = {
    "none": {25: 0.0018, 50: 0.0013, 75: 0.0009, 100: 0.0008},
    "oil": {25: 0.0021, 50: 0.0016, 75: 0.0013, 100: 0.0012},
    "grease": {25: 0.0026, 50: 0.0019, 75: 0.0015, 100: 0.0013},
}


@formula("Between two entries of a table", "y = y_1 + (y_2 - y_1) * (x - x_1) / (x_2 - x_1)")
def interpolated(x: float, x_1: float, x_2: float, y_1: float, y_2: float) -> float:
    return y_1 + (y_2 - y_1) * (x - x_1) / (x_2 - x_1)


@formula("Load on the bushing", "P = sqrt(N ** 2 + (H / 2) ** 2)", FORCE)
def bushing_load(N: float, H: float) -> float:
    """N is its normal load, and it takes half of the side load H on its pair."""
    return math.hypot(N, H / 2)


@formula("Normal load on one shaft", "N = R_z / 2 + s_y * M_x / l_c", FORCE)
def shaft_load(R_z: float, M_x: float, l_c: float, s_y: float) -> float:
    """Along +Z, on the left (s_y = 1) or the right shaft."""
    return net((R_z / 2, s_y * M_x / l_c))


@formula("Moment on one shaft", "M = sqrt(M_y ** 2 + M_z ** 2) / 2", MOMENT)
def shaft_moment(M_y: float, M_z: float) -> float:
    """A bushing is round, so pitch and yaw are one moment to it. The two shafts share that equally."""
    return math.hypot(M_y, M_z) / 2


@formula("Load with the moment", "P_e = P + K * M", FORCE, source=THK_GENERAL)
def with_moment(P: float, K: float, M: float) -> float:
    """M is in N·mm."""
    return P + K * M


@formula(
    "Load on one of two that touch",
    "P_e = max(P, sqrt(N_s ** 2 + (R_y / 2) ** 2) / 2 + K * M)",
    FORCE,
    source=THK_GENERAL,
    extension=True,
)
def touching_load(P: float, N_s: float, R_y: float, K: float, M: float) -> float:
    """Half of the force on their shaft, and the pair's K times the whole moment on it. Never less than P by statics."""
    return max(P, math.hypot(N_s, R_y / 2) / 2 + K * M)


@formula("Load, with the contact factor", "P_c = P / f_C", FORCE, source=THK_GENERAL)
def in_contact(P: float, f_C: float) -> float:
    """The same as both ratings times f_C."""
    return P / f_C


@formula("Load through the opening, as if on a closed bushing", "P_o = P / 0.5", FORCE, source=NOOK)
def through_opening(P: float) -> float:
    """That way an open bushing has half its rating."""
    return P / 0.5


@formula("Load on an open bushing, with its side load counted twice", "P_o = max(P, abs(H))", FORCE)
def beside_opening(P: float, H: float) -> float:
    """Each of a pair takes H / 2. No rating is published that way, so it counts as through the opening."""
    return max(P, abs(H))


@formula("Rating with two ball rows sharing the load", "C_max = k * C", FORCE, source=THK)
def shared_rating(k: float, C: float) -> float:
    return k * C


@formula("Load-life factor", "R_L = min(1, (a_1 * L_0 / L_r) ** (1 / 3))", source=NOOK, extension=True)
def life_factor(a_1: float, L_0: float, L_r: float) -> float:
    """L_0 is the travel that the rating is for. This replaces Nook's curve, and gives its printed 0.22."""
    return min(1, math.pow(a_1 * L_0 / L_r, 1 / 3))


@formula("Required rating", "C_r = f * P / (R_L * R_h)", FORCE, source=NOOK)
def required_rating(f: float, P: float, R_L: float, R_h: float) -> float:
    return f * P / (R_L * R_h)


@formula("Nominal life", "L_10 = L_0 * (R_h * C / (f * P)) ** 3", TRAVEL, source=NOOK, extension=True)
def nominal_life(L_0: float, R_h: float, C: float, f: float, P: float) -> float:
    """The required rating, solved for the travel."""
    return L_0 * (R_h * C / (f * P)) ** 3


@formula("Load, of the rating", "q = 100 * P / (R_h * C)", PERCENT)
def load_share(P: float, R_h: float, C: float) -> float:
    return 100 * P / (R_h * C)


@formula("Static safety factor", "S = R_h * C_0 / P_max")
def static_safety(R_h: float, C_0: float, P_max: float) -> float:
    return R_h * C_0 / P_max


@formula("Friction", "F = mu * P", FORCE, source=NOOK)
def friction(mu: float, P: float) -> float:
    return mu * P


@formula("Friction of the blocks", "F = mu * P + n * F_0", FORCE, source=NBS)
def block_friction(mu: float, P: float, n: float, F_0: float) -> float:
    """P is the load on all n blocks."""
    return mu * P + n * F_0


@formula("Least span", "l = s + l_x + l_b", LENGTH)
def least_span(s: float, l_x: float, l_b: float) -> float:
    """The stroke, the wheelbase and the length of one bushing."""
    return s + l_x + l_b
