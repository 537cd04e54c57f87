"""What a family of motors must hold."""

import math
from collections.abc import Iterator

from calc_core.catalogue.curves import Curve
from calc_core.catalogue.parts import Json
from calc_core.publishing.files import CatalogueFiles, FamilyFile
from calc_core.publishing.problem import Problem
from calc_core.publishing.rules import Key, Relation, Rules, always, at_most, below
from calc_core.quantities.units import table_unit

_INERTIA = ("kg·m²", "kg·cm²", "g·cm²")


def _is_servo(facts: Json) -> bool:
    return facts.get("motor_type") == "servo"


def _is_stepper(facts: Json) -> bool:
    return facts.get("motor_type") == "stepper"


def _of_servo(*units: str) -> Key:
    return Key(units, needed=_is_servo, allowed=_is_servo)


def _of_stepper(*units: str) -> Key:
    return Key(units, needed=_is_stepper, allowed=_is_stepper)


def _power_agrees(power: float, torque: float, speed: float) -> str:
    made = torque * speed * math.pi / 30
    return "" if abs(made / power - 1) <= 0.05 else f"{power:g} is not within 5 % of torque times speed, {made:.4g}"


def _keeps_below(curve: str, rating: str) -> Relation:
    """A slip of a unit, such as N·cm for N·m, would make the motor a hundred times as strong."""

    def test(text: str, limit: float) -> str:
        most = max(torque for _, torque in Curve.read(text).points)
        return "" if most <= 1.05 * limit else f"reaches {most:g}, more than 5 % above {rating}, which is {limit:g}"

    return Relation((curve, rating), test)


def _ends_in_time(text: str, limit: float) -> str:
    end = Curve.read(text).end
    return "" if end <= limit else f"goes on to {end:g}, beyond speed_limit, which is {limit:g}"


def _steps_make_a_turn(angle: float) -> str:
    return "" if abs(360 / angle - round(360 / angle)) < 0.01 else f"{angle:g} does not divide a turn into whole steps"


def _is_plausible(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    units = {heading["key"]: table_unit(heading.get("unit", "")) for heading in family.headings}
    for part, figures in family.figures.items():
        torque = figures.get("rated_torque") or figures.get("holding_torque")
        # The shipped motors lie between 0.00001 and 0.0003 kg·m² for each N·m.
        if (
            torque
            and figures["inertia"]
            and not 1e-6 <= units["inertia"].to_standard(figures["inertia"]) / torque <= 0.01
        ):
            yield family.problem("is out of all proportion to the torque; check its unit", part, "inertia")
        if figures.get("pull_out_curve") and not (figures.get("curve_supply") and figures.get("curve_current")):
            yield family.problem("needs the supply and the current at which it was measured", part, "pull_out_curve")


MOTOR_RULES = Rules(
    keys={
        "motor_type": Key(words=("servo", "stepper"), needed=always, essential=True, fact=True),
        "inertia": Key(_INERTIA, needed=always),
        "braked_inertia": Key(_INERTIA),
        "speed_limit": Key(("rpm",), needed=_is_servo),
        "max_inertia_ratio": Key(),
        "rated_power": _of_servo("W"),
        "rated_torque": _of_servo("N·m"),
        "peak_torque": _of_servo("N·m"),
        "rated_speed": _of_servo("rpm"),
        "peak_curve": Key(allowed=_is_servo, curve=True),
        "continuous_curve": Key(allowed=_is_servo, curve=True),
        "holding_torque": _of_stepper("N·m"),
        "step_angle": _of_stepper("deg"),
        "rated_current": Key(("A",), allowed=_is_stepper),
        "pull_out_curve": Key(needed=_is_stepper, allowed=_is_stepper, curve=True),
        "curve_supply": Key(("V",)),
        "curve_current": Key(("A",), allowed=_is_stepper),
        "shaft_diameter": Key(("mm",)),
        "min_temperature": Key(("°C",), signed=True),
        "max_temperature": Key(("°C",), signed=True),
    },
    relations=(
        Relation(("rated_power", "rated_torque", "rated_speed"), _power_agrees),
        below("rated_torque", "peak_torque"),
        at_most("rated_speed", "speed_limit"),
        below("inertia", "braked_inertia"),
        below("shaft_diameter", "flange"),
        below("min_temperature", "max_temperature"),
        Relation(("step_angle",), _steps_make_a_turn),
        _keeps_below("peak_curve", "peak_torque"),
        _keeps_below("continuous_curve", "rated_torque"),
        _keeps_below("pull_out_curve", "holding_torque"),
        *(Relation((curve, "speed_limit"), _ends_in_time) for curve in ("peak_curve", "continuous_curve")),
    ),
    rules=(_is_plausible,),
)
