"""A roller's limits of speed, acceleration, stroke and temperature."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from calc_core.calculation.fields import Choice, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Check, Result, Trial, meets
from calc_core.guides.rollers import formulas
from calc_core.guides.rollers.choice import axle_bore
from calc_core.guides.rollers.ratings import Roller
from calc_core.mechanics.limits import Demand, General, check_demand, check_limit
from calc_core.mechanics.motion import Motion
from calc_core.mechanics.service_life import check_stroke, state_unknown_motion
from calc_core.mechanics.temperature import WORKING_TEMPERATURE, Climate, check_temperature
from calc_core.quantities.display import quantity
from calc_core.quantities.units import ACCELERATION, ROTATION, SPEED, TEMPERATURE

CONDITIONS = (
    WORKING_TEMPERATURE,
    Quantity(
        "peak_temperature",
        "Brief peak temperature",
        TEMPERATURE,
        minimum=-273.15,
        maximum=2000,
        unchecked="peaks of heat",
    ),
    Choice(
        "lubrication",
        "Bearing lubrication",
        {"grease": "Grease", "oil": "Oil, continuous running", "oil-intermittent": "Oil, intermittent running"},
        default="grease",
        help="Oil raises the speed limit of FG, CF and NART without seals.",
    ),
)
_FOR_ROLLERS = f"from {formulas.SOURCE}"
GENERAL_SPEED = General(4, _FOR_ROLLERS)
# No maker in the sources limits a roller's acceleration, though one that cannot spin up in time skids.
GENERAL_ACCELERATION = General(50, "which Raceway takes from a profile rail's (Bosch Rexroth R1621)")
GENERAL_CLIMATE = Climate(General(-20, _FOR_ROLLERS), General(80, _FOR_ROLLERS))

_VITON_LIMIT = 120  # °C
_VITON_ADVICE = "Viton seals (V), where they are offered, allow 120 °C."
_SHORT_STROKE = "A roller that makes less than one turn wears in one place, which Raceway's life formula leaves out."


def check_limits(every: Sequence[Roller], motion: Motion, inputs: Inputs, result: Result) -> None:
    steady, peak = inputs.maybe("temperature"), inputs.maybe("peak_temperature")
    for roller in every:
        first = len(result.checks)
        if motion.speed is not None:
            _check_speed(roller, motion.speed, result)
            _check_rotation(roller, motion.speed, inputs.word("lubrication"), result)
        if motion.hardest:
            demand = Demand("acceleration", "Acceleration", motion.hardest, ACCELERATION, advice="Start more gently.")
            _check_limit(demand, roller, "max_acceleration", GENERAL_ACCELERATION, result)
        if motion.stroke:
            diameter = roller.diameter
            check_stroke(motion.stroke, "≥", diameter and formulas.one_turn(diameter), _SHORT_STROKE, inputs, result)
        if steady is not None or peak is not None:
            check_temperature(roller, steady, peak, GENERAL_CLIMATE, result, _heat_advice(roller, steady, peak))
        if len(every) > 1 and roller.name:
            result.checks[first:] = [replace(c, title=f"{c.title}, {roller.name}") for c in result.checks[first:]]
    if result.explained:
        state_unknown_motion(motion, result)
        result.leave_unchecked("wear of the rail")
        if any(axle_bore(roller.part) if roller.part else roller.word("fixing") == "bore" for roller in every):
            result.leave_unchecked("the rollers' axles")


def _check_limit(demand: Demand, roller: Roller, key: str, general: General, result: Result) -> None:
    if result.explained:
        check_limit(demand, roller, key, general, result)
    else:
        result.checks += _tried(demand, roller.number(key), general, roller.path(key))


@lru_cache(maxsize=16)  # Nearly all the rollers that are tried on a duty have the same limits.
def _tried(demand: Demand, own: float | None, general: General, field: str | None) -> list[Check]:
    check_demand(demand, own, general, field, trial := Trial())
    return trial.checks


def _heat_advice(roller: Roller, steady: float | None, peak: float | None) -> str:
    viton = max(steady or 0, peak or 0) <= _VITON_LIMIT and roller.number("max_temperature") != _VITON_LIMIT
    return _VITON_ADVICE if viton and not roller.is_follower else ""


def _check_speed(roller: Roller, speed: float, result: Result) -> None:
    usual, most = roller.number("max_speed"), roller.number("advised_speed")
    if usual is None or most is None or "max_speed" in roller.entered or meets(speed, "≤", usual):
        demand = Demand("speed", "Speed", speed, SPEED, advice="Lower the speed.")
        _check_limit(demand, roller, "max_speed", GENERAL_SPEED, result)
    elif meets(speed, "≤", most):
        message = (
            f"{quantity(speed, SPEED)} is above the usual limit of {quantity(usual, SPEED)}. Up to "
            f"{quantity(most, SPEED)} is possible on the maker's advice: ask, and enter the speed that they approve."
        )
        result.incomplete("speed", "Speed", message, *filter(None, [roller.path("max_speed")]))
    else:
        advice = f"Even above {quantity(usual, SPEED)} the maker must be asked."
        result.compare("speed", "Speed", speed, "≤", most, SPEED, advice=advice)


def _check_rotation(roller: Roller, speed: float, lubrication: str, result: Result) -> None:
    diameter, limit = roller.diameter, roller.number("speed_limit")
    if diameter is not None:
        result.heading(f"Speed of {roller.name}" if roller.name else "Speed")
        turning = result.work(formulas.roller_speed, v=speed, D_e=diameter)
        result.outputs["rpm"] = max(turning, result.outputs.get("rpm", 0))
    if "speed_limit" not in roller.figures:  # The maker gives this family no limit in rpm.
        if not roller.name:
            result.leave_unchecked("speed of rotation", "ratings.speed_limit")
        return
    if diameter is None or limit is None:
        roller.ask_for(result, "rpm", "Speed of rotation", roller.missing("diameter", "speed_limit"))
        return
    limit = roller.rotation_limit(limit, lubrication, result)
    advice = "Lower the speed, or choose another size or family."
    result.compare("rpm", "Speed of rotation", turning, "≤", limit, ROTATION, advice=advice)
