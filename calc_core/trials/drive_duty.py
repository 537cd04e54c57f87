"""The axis's duty as a drive and a motor see it, once a guide is chosen."""

import math
from typing import Any

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.reading import InputReader
from calc_core.calculation.result import Trial
from calc_core.mechanics.service_life import required_travel
from calc_core.mechanics.thrust import DUTY_FIELDS, read_thrust
from calc_core.quantities.units import GRAVITY
from calc_core.trials.duty import Duty


class DriveDuty(Duty):
    """Its inputs are the axis's, with those of ``mechanics.thrust`` laid over them. May raise ``InputError``."""

    def __init__(self, axis: Duty, drag: float) -> None:
        """``drag`` is all that the guide resists with: friction and seals."""
        reading = Trial()
        own = InputReader(axis.catalogue, reading).read(DUTY_FIELDS, _demands(axis, drag))
        if reading.errors:
            raise reading.errors[0]
        inputs: Inputs = axis.inputs.overlaid(own)
        super().__init__(inputs, axis.application, axis.catalogue)
        self.axis, self.drag = axis, drag
        self.thrust = read_thrust(inputs, Trial())
        self.required_travel = required_travel(inputs, self.thrust.motion, Trial())  # In km, if any life is required.


def _demands(axis: Duty, drag: float) -> dict[str, Any]:
    application, demands = axis.application, {}
    acting = {way: [item for item in application.items if item.on in ("both", way)] for way in ("out", "back")}
    out, back = (sum(item.mass for item in items) for items in acting.values())
    for way, items in acting.items():
        demands[f"force_{way}"] = sum(item.force[0] for item in items if item.force) or None
    demands |= {
        "mass": out,
        "mass_back": None if back == out else back,
        "incline": math.degrees(math.asin(max(-1, min(1, -application.gravity[0] / GRAVITY)))) + 0.0,
        "friction": 0,
        "drag": drag,
    }
    rounded = {name: float(f"{value:.9g}") for name, value in demands.items() if value is not None}
    motion = ("stroke", "speed", "acceleration", "deceleration", "cycles_per_minute")
    return rounded | {name: value for name in motion if (value := axis.inputs.maybe(name)) is not None}
