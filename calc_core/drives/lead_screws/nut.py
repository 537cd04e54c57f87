"""Whether the nut carries the thrust, and slides as fast as it must at that pressure."""

from typing import NamedTuple

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, Verdict, meets
from calc_core.drives.lead_screws import formulas
from calc_core.drives.lead_screws.formulas import SLIDING_SPEED
from calc_core.mechanics.limits import Demand, General, check_limit
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.safety import CHECK, INSTEAD
from calc_core.mechanics.temperature import Climate, check_temperature
from calc_core.mechanics.thrust import Thrust
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import FORCE, PRESSURE_SPEED, STRESS

GENERAL_SLIDING = General(25, "which Bimeccanica keeps to with bronze")
CLIMATE = Climate(*(General(limit, "Raceway's own for a sliding nut at its full rating") for limit in (5, 40)))
PV, SLIDING = ("pv", "Pressure and sliding speed"), ("sliding_speed", "Sliding speed")
_ROUNDING = 1.01  # THK's own example has 0.502 N/mm², which it prints and reads off its chart as 0.50.


class Point(NamedTuple):
    """The one that is known of the limit of sliding speed against pressure, which falls as the pressure rises."""

    pressure: float
    speed: float

    def verdict(self, pressure: float, speed: float) -> Verdict:
        if meets(speed, "≤", self.speed):
            return "pass" if pressure < _ROUNDING * self.pressure else "incomplete"
        return "fail" if meets(pressure, "≥", self.pressure) else "incomplete"


def known_point(pair: Ratings) -> Point | None:
    pressure, speed = pair.number("limit_pressure"), pair.number("limit_speed")
    return Point(pressure, speed) if pressure and speed else None


def usual_safety(thrust: Thrust, shock: str) -> float:
    """THK has 2 to 3 for an ordinary load in one direction, and 4 for vibration or impact."""
    if shock in ("light", "heavy"):
        return 4
    forces = [leg.force for leg in thrust.legs]
    return 3 if shock == "varying" or min(forces) < 0 < max(forces) else 2


def published_area(pair: Ratings) -> tuple[float, float] | None:
    """The permissible thrust and the pressure that it stands for. A thrust that the user enters changes no area."""
    thrust, pressure = pair.published.get("permissible_thrust"), pair.number("rating_pressure")
    return (thrust.value, pressure) if thrust and isinstance(thrust.value, float) and pressure else None


def check_nut(pair: Ratings, thrust: Thrust, sliding: float, inputs: Inputs, result: Result) -> None:
    result.heading("Nut")
    area = pair.number("bearing_area")
    if area is None and (rating := published_area(pair)):
        area = result.work(formulas.bearing_area, F_p=rating[0], p_0=rating[1])
    pressure = None if area is None else result.work(formulas.pressure, F=thrust.peak, A=area)
    _check_load(pair, area, thrust, inputs, result)
    if pressure is None:
        result.incomplete(*PV, "The pressure needs the nut's bearing area. Enter it.", "ratings.bearing_area")
    else:
        result.outputs["pressure"] = pressure
        _check_pv(pair, pressure, sliding, result)
    point = known_point(pair)
    general = General(point.speed, "the one speed that is known of its maker's chart") if point else GENERAL_SLIDING
    if not (point and meets(sliding, "≤", point.speed) and pair.missing("max_sliding_speed")):
        demand = Demand(*SLIDING, sliding, SLIDING_SPEED, advice="Take a longer lead, or a lower speed.")
        check_limit(demand, pair, "max_sliding_speed", general, result)
    _check_temperature(pair, inputs.maybe("temperature"), result)


def _check_load(pair: Ratings, area: float | None, thrust: Thrust, inputs: Inputs, result: Result) -> None:
    usual = usual_safety(thrust, inputs.word("shock"))
    required = max(usual, inputs.number("required_safety"))
    allowed = pair.number("max_pressure")
    by_pressure = result.work(formulas.permissible_thrust, p_max=allowed, A=area) if allowed and area else None
    permissible = min(filter(None, (pair.number("permissible_thrust"), by_pressure)), default=None)
    factor = pair.number("temperature_factor") or 1
    if area:
        result.outputs["required_pressure"] = required * thrust.peak / area / factor
    if permissible is None:
        keys = ["ratings.bearing_area"] * (not area) + ["ratings.max_pressure"] * (not allowed)
        message = "Enter the nut's permissible thrust, or its bearing area and its allowed pressure."
        if area:
            least = quantity(result.outputs["required_pressure"], STRESS, digits=3)
            message = f"No allowed pressure is known for this nut. Enter its maker's, which must be {least} or more."
        result.incomplete(*CHECK, message, *keys)
    elif thrust.peak:
        safety = result.work(formulas.safety, f_T=factor, F_p=permissible, F=thrust.peak)
        result.outputs["safety_factor"] = safety
        result.compare(*CHECK, safety, "≥", required, instead=INSTEAD)
    if flange := pair.number("flange_load"):
        result.compare("flange", "Load on the flange", thrust.peak, "≤", flange / required, FORCE, instead=INSTEAD)
    if result.explained:
        why = {2: "a steady load in one direction", 3: "a load that varies or reverses", 4: "vibration or impact"}
        result.note(f"The least safety factor is {number(usual)}, for {why[int(usual)]}. THK asks for 2 to 4.")


def _check_pv(pair: Ratings, pressure: float, sliding: float, result: Result) -> None:
    """A figure that the user enters settles what the published point leaves open, but cannot overrule its failure."""
    result.outputs["pv"] = pv = result.work(formulas.pressure_speed, p=pressure, V=sliding)
    point, allowed = known_point(pair), pair.number("max_pv")
    verdict = point.verdict(pressure, sliding) if point else "incomplete"
    if allowed and verdict != "fail":
        result.compare(*PV, pv, "≤", allowed, PRESSURE_SPEED, instead="lower the load or the speed")
    elif point is None:
        least = quantity(pv, PRESSURE_SPEED, digits=3)
        message = f"No allowed pV is known for this nut. Enter its maker's, which must be {least} or more."
        result.incomplete(*PV, message, "ratings.max_pv")
    else:
        own, known = (
            f"{quantity(v, SLIDING_SPEED, digits=3)} at {quantity(p, STRESS, digits=2)}"
            for p, v in ((pressure, sliding), point)
        )
        if verdict == "pass":
            result.passed(*PV, f"{own}, within the published limit of {known}.")
        elif verdict == "fail":
            result.failed(*PV, f"{own}, beyond the published limit of {known}. Lower the speed.")
        else:
            message = f"{own}. Only one point of the maker's limit is known here: {known}. Enter the pV of its chart."
            result.incomplete(*PV, message, "ratings.max_pv")


def is_mild(temperature: float | None) -> bool:
    return temperature is None or (
        meets(temperature, "≥", CLIMATE.cold.value) and meets(temperature, "≤", CLIMATE.heat.value)
    )


def _check_temperature(pair: Ratings, temperature: float | None, result: Result) -> None:
    check_temperature(pair, temperature, None, CLIMATE, result)
    if pair.missing("temperature_factor") and not is_mild(temperature):
        message = "A nut carries less in heat or cold. Enter its maker's factor for this temperature."
        result.incomplete("temperature_factor", "Temperature factor", message, "ratings.temperature_factor")
