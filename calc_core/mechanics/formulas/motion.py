"""One stroke at constant acceleration a and braking b: a trapezium of speed, or a triangle if the stroke is short."""

import math

from calc_core.quantities.arithmetic import cos, net, sin
from calc_core.quantities.equations import formula
from calc_core.quantities.units import ACCELERATION, LENGTH, RATE, SPEED, TIME


@formula("Speed reached", "v_p = min(v, sqrt(2 * s * a * b / (1000 * (a + b))))", SPEED)
def peak_speed(v: float, s: float, a: float, b: float) -> float:
    return min(v, math.sqrt(2 * s * a * b / (1000 * (a + b))))


@formula("Distance to accelerate", "s_a = 1000 * v_p ** 2 / (2 * a)", LENGTH)
def starting_distance(v_p: float, a: float) -> float:
    return 1000 * v_p**2 / (2 * a)


@formula("Distance to brake", "s_b = 1000 * v_p ** 2 / (2 * b)", LENGTH)
def braking_distance(v_p: float, b: float) -> float:
    return 1000 * v_p**2 / (2 * b)


@formula("Distance at full speed", "s_v = s - s_a - s_b", LENGTH)
def running_distance(s: float, s_a: float, s_b: float) -> float:
    return net((s, -s_a, -s_b))


@formula("Time out and back, without pauses", "t_c = 2 * (v_p / a + v_p / b + s_v / (1000 * v_p))", TIME)
def cycle_time(v_p: float, a: float, b: float, s_v: float) -> float:
    return 2 * (v_p / a + v_p / b + s_v / (1000 * v_p))


@formula("Cycle rate without pauses", "n_c = 60 / t_c", RATE)
def cycle_rate(t_c: float) -> float:
    return 60 / t_c


@formula("Mean speed of the duty", "v_m = 2 * s * n_c / 60000", SPEED)
def mean_speed(s: float, n_c: float) -> float:
    """n_c cycles a minute, each the stroke s out and back. The top speed cannot be less."""
    return 2 * s * n_c / 60000


@formula("Top speed, taken as twice the mean", "v = 4 * s * n_c / 60000", SPEED)
def speed_for_rate(s: float, n_c: float) -> float:
    """The peak of a stroke that does nothing but start and brake, which is the gentlest way to make the rate."""
    return 4 * s * n_c / 60000


@formula("Least acceleration that reaches the speed", "a = 1000 * v ** 2 / s", ACCELERATION)
def acceleration_for_speed(v: float, s: float) -> float:
    return 1000 * v**2 / s


@formula("Least acceleration that makes the cycle rate", "a = v ** 2 / (30 * v / n_c - s / 1000)", ACCELERATION)
def acceleration_for_rate(v: float, s: float, n_c: float) -> float:
    """One way may take t = 30 / n_c, and takes s/v + v/a. At twice the mean speed this is 4·s/t², its lowest."""
    return v**2 / (30 * v / n_c - s / 1000)


@formula("Gravity along X", "g_x = -g * sin(theta)", ACCELERATION)
def gravity_along(g: float, theta: float) -> float:
    """The travel rises at θ in the direction +X."""
    return -g * sin(theta)


@formula("Gravity along Z", "g_z = -g * cos(theta)", ACCELERATION)
def gravity_across(g: float, theta: float) -> float:
    return -g * cos(theta)
