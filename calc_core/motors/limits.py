"""The checks of a motor itself: speed, torques, inertia ratio and surroundings."""

import math
from dataclasses import replace

from calc_core.calculation.fields import Flag
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, meets
from calc_core.catalogue.curves import Curve
from calc_core.mechanics.limits import Demand, General, check_demand
from calc_core.mechanics.temperature import Climate, check_temperature
from calc_core.motors import formulas
from calc_core.motors.motor import Available, Motor
from calc_core.motors.train import Torques
from calc_core.quantities.display import quantity
from calc_core.quantities.units import NUMBER, ROTATION, TORQUE

MARGINS = {"servo": 1.3, "stepper": 2.0}  # On the peak torque: IKO's, and THK's.
STEADY_SHARE = 0.8  # Of a servo's continuous torque: Panasonic's.
GENERAL_RATIO = General(10, f"the most that {formulas.THK} gives for an inertia ratio")
FREQUENT_RATIO = General(5, "for 60 to 100 moves a minute (Mitsubishi MELSERVO-J2)")
RAPID_RATIO = General(3, "for more than 100 moves a minute (Mitsubishi MELSERVO-J2)")
CLIMATE = Climate(*(General(limit, "Raceway's own, for a motor") for limit in (0, 40)))
PROTECTED = Flag("motor_protected", "The motor is sealed or enclosed", help="Against corrosion and wash-down.")

_PERMITTED = {"servo": formulas.permitted_peak, "stepper": replace(formulas.permitted_peak, source=formulas.THK)}
_SLOWER = "Lower the gear ratio, or use a longer lead."


def margin(motor: Motor, inputs: Inputs) -> float:
    return max(MARGINS[motor.kind], inputs.number("required_safety"))


def at_rest(motor: Motor, factor: float) -> Available:
    """The torque with which it may hold a load."""
    torque, is_sure = motor.peak_at(0) if motor.is_stepper else motor.steady_at(0)
    return Available(torque / factor if motor.is_stepper else STEADY_SHARE * torque, is_sure)


def inertia_limits(motor: Motor, moves: float) -> tuple[float | None, General | None]:
    """The maker's limit, and a general one if that is missing or the moves are too frequent for it."""
    ratings = motor.ratings
    own, lesser = ratings.number("max_inertia_ratio"), ratings.number("general_inertia_ratio")
    limits = [GENERAL_RATIO] if own is None else []
    if own is None and lesser:
        limits.append(General(lesser, f"the lowest that {ratings.figures['general_inertia_ratio'].source} gives"))
    if meets(moves, "≥", 60) and "max_inertia_ratio" not in ratings.entered:
        limits.append(RAPID_RATIO if meets(moves, ">", 100) else FREQUENT_RATIO)
    general = min(limits, default=None)
    return own, None if own and general and own <= general.value else general


def check_motor(motor: Motor, torques: Torques, period: float, inputs: Inputs, result: Result) -> None:
    result.heading("The motor's limits")
    speed, factor = torques.speed, margin(motor, inputs)
    if motor.speed_limit:
        result.compare("motor_speed", "Motor speed", speed, "≤", motor.speed_limit, ROTATION, advice=_SLOWER)
    else:
        result.assume("no limit on the motor's speed but where its torque is known", "ratings.speed_limit")

    most, is_sure = motor.peak_at(speed)
    if is_sure and motor.inertia and torques.peak:
        result.outputs["safety_factor"] = result.work(formulas.safety, T_n=most, T=torques.peak)
    if most < math.inf:
        most = result.work(_PERMITTED[motor.kind], T_n=most, S=factor)
    demand = Demand("peak_torque", "Peak torque", torques.peak, TORQUE, instead="start more gently")
    _check(demand, Available(most, is_sure), motor, motor.curve, speed, result)

    if not motor.is_stepper:
        most, is_sure = motor.steady_at(speed)
        if most < math.inf:
            most = result.work(formulas.permitted_steady, u=STEADY_SHARE, T_N=most)
        demand = Demand("rms_torque", "RMS torque", torques.rms, TORQUE, instead="pause for longer")
        _check(demand, Available(most, is_sure), motor, motor.steady_curve, speed, result)
    if torques.holding:
        demand = Demand("holding_torque", "Torque at rest", torques.holding, TORQUE, instead="raise the gear ratio")
        _check(demand, at_rest(motor, factor), motor, None, 0, result)
    _check_inertia(motor, torques.load_inertia, period, result)
    check_surroundings(motor, inputs, result)


def _check(demand: Demand, limit: Available, motor: Motor, curve: Curve | None, speed: float, result: Result) -> None:
    """What is too much for the best case fails. Anything less passes only if all the figures are known."""
    name, title, value = demand[:3]
    if meets(value, ">", limit.torque) or (limit.is_sure and (motor.inertia or not speed)):
        result.compare(name, title, value, "≤", limit.torque, TORQUE, instead=demand.instead)
        return
    rating = "holding_torque" if motor.is_stepper else "peak_torque" if name == "peak_torque" else "rated_torque"
    shown = quantity(speed, ROTATION)
    if limit.is_sure:
        motor.ratings.ask_for(result, name, title, ["inertia"])
    elif curve and speed < curve.start:
        message = f"{shown} is below the curve's first point, {quantity(curve.start, ROTATION)}."
        result.incomplete(name, title, f"{message} Raise the gear ratio, or enter a curve that starts lower.", "curve")
    elif curve:
        message = f"{shown} is beyond the curve's last point, {quantity(curve.end, ROTATION)}."
        result.incomplete(name, title, f"{message} {_SLOWER} Or enter a longer curve.", "curve")
    elif motor.is_stepper and speed:
        message = f"The holding torque says little of the torque at {shown}. Enter the pull-out curve."
        result.incomplete(name, title, message, "curve")
    elif missing := motor.ratings.missing(rating, *(["rated_speed"] if speed else [])):
        motor.ratings.ask_for(result, name, title, missing)
    else:
        message = f"{shown} is above the rated speed, where the torque falls off. Enter the torque-speed curve."
        result.incomplete(name, title, f"{message} Or {_SLOWER.lower()}", "curve")


def _check_inertia(motor: Motor, load: float, period: float, result: Result) -> None:
    if not motor.inertia:
        motor.ratings.ask_for(result, "inertia_ratio", "Inertia ratio", ["inertia"])
        return
    result.outputs["inertia_ratio"] = ratio = result.work(formulas.inertia_ratio, J_L=load, J_M=motor.inertia)
    own, general = inertia_limits(motor, result.work(formulas.moves, t_all=period))
    demand = Demand("inertia_ratio", "Inertia ratio", ratio, NUMBER, instead="raise the gear ratio")
    is_decided = general is None or meets(ratio, ">", own or ratio)
    field = motor.ratings.path("max_inertia_ratio")
    check_demand(demand, own if is_decided else None, general or GENERAL_RATIO, field, result)


def check_surroundings(motor: Motor, inputs: Inputs, result: Result) -> None:
    check_temperature(motor.ratings, inputs.maybe("temperature"), None, CLIMATE, result)
    if not inputs.flag("corrosive"):
        return
    if inputs.flag(PROTECTED.name):
        result.rest_on("The motor is sealed or enclosed against corrosion and wash-down.", PROTECTED.name)
    else:
        message = "Its protection is not published. Order a sealed motor or enclose it, and tick that box."
        result.incomplete("corrosive", "Corrosion of the motor", message, PROTECTED.name)
