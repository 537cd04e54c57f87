"""The duty on the motor's torque-speed curve, and the torque through the cycle."""

from calc_core.calculation.charts import Axis, Chart, Point, Series
from calc_core.catalogue.curves import Curve
from calc_core.mechanics.thrust import Thrust
from calc_core.motors.limits import STEADY_SHARE
from calc_core.motors.motor import Motor
from calc_core.motors.train import Torques, direction
from calc_core.quantities.units import ROTATION, TIME, TORQUE

_TORQUE = Axis("Torque", TORQUE)


def speed_chart(motor: Motor, torques: Torques, factor: float) -> Chart:
    def line(curve: Curve | None, rating: float | None) -> list[Point]:
        rated = [(0, rating), (motor.rated_speed, rating)] if rating and motor.rated_speed else []
        return curve.points if curve else rated

    speed = torques.speed
    duty = [(speed, abs(each)) for each in torques.legs] + ([(0, torques.holding)] if torques.holding else [])
    margins = [(speed, factor * torques.peak)] + ([] if motor.is_stepper else [(speed, torques.rms / STEADY_SHARE)])
    series = [
        Series("Pull-out torque" if motor.is_stepper else "Peak torque", line(motor.curve, motor.most_torque)),
        Series("Continuous torque", line(motor.steady_curve, motor.rated_torque)),
        Series("Each phase", list(dict.fromkeys(duty)), dots=True),
        Series("Peak with its margin" if motor.is_stepper else "Peak and RMS with their margins", margins, dots=True),
    ]
    title = "The duty on the torque-speed curve" if series[0].points else "The duty: torque against speed"
    return Chart(title, Axis("Motor speed", ROTATION), _TORQUE, series)


def cycle_chart(thrust: Thrust, torques: Torques) -> Chart:
    """Half of the pauses are put at each end of the stroke."""
    # The rest has the sign of the load, which friction and the ramps leave as the mean of the two ways.
    lean = sum(leg.force * leg.time for leg in thrust.legs)
    rest = thrust.dwell / 2, torques.holding if lean >= 0 else -torques.holding
    points: list[Point] = []
    now = 0.0
    for way in (1, -1):
        moves = [(leg.time, each) for leg, each in zip(thrust.legs, torques.legs, strict=True) if direction(leg) == way]
        for time, torque in (*moves, rest) if thrust.dwell else moves:
            points += [(now, torque), (now := now + time, torque)]
    series = [Series("Torque", points), Series("RMS torque", [(0, torques.rms), (now, torques.rms)], guide=True)]
    return Chart("Torque, out and back", Axis("Time", TIME), _TORQUE, series)
