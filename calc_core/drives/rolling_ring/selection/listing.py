"""The table of drive nuts under an axis that asks for guides alone."""

import math
from functools import lru_cache
from typing import Any

from calc_core.calculation.calculator import Output
from calc_core.calculation.fields import Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.reading import InputReader
from calc_core.calculation.result import Result, Trial
from calc_core.catalogue.codes.variants import standard
from calc_core.drives.protocol import Listing
from calc_core.drives.rolling_ring.calculators.drive_nut import DRIVE_NUT
from calc_core.mechanics.service_life import required_travel
from calc_core.mechanics.shaft_supports import ENDS, SUPPORTS
from calc_core.mechanics.whipping import runs_calm
from calc_core.quantities.records import entity
from calc_core.quantities.units import FORCE, GRAVITY, NUMBER, ROTATION
from calc_core.trials.duty import Duty, as_failure
from calc_core.trials.order import Order
from calc_core.trials.outcome import Candidate, Outcome


@entity
class NutOutcome(Outcome[Candidate]):
    @property
    def name(self) -> str:
        """Its whole code, with the hand and the pitch."""
        return str(self.result.outputs["nut_code"])

    @property
    def shared_inputs(self) -> dict[str, Any]:
        """None: its form asks for the duty in other terms."""
        return {}


def candidates(duty: Duty) -> list[Candidate]:
    """None if the duty is beyond the limits of the nut's own form."""
    parts = duty.catalogue.parts("drive-nut") if _read(duty) else ()
    return [Candidate(part.designation, standard(part)) for part in parts]


def trial(candidate: Candidate, duty: Duty) -> NutOutcome:
    """At its standard pitch, on the simplest supports that keep its shaft from whipping."""
    read = _read(duty)
    assert read

    def attempt(ends: str) -> Result:
        with as_failure(result := Trial()):
            DRIVE_NUT.run(read.replaced(nut=candidate.main, ends=ends), duty.catalogue, result)
        return result

    result = attempt(ends := "simple")
    rpm, critical = result.outputs["rpm"], result.outputs.get("critical_speed", math.inf)
    if not runs_calm(rpm, critical):
        ends = next((name for name, each in SUPPORTS.items() if runs_calm(rpm, critical * each.speed_factor)), "fixed")
        result = attempt(ends)
    return NutOutcome(candidate, duty, DRIVE_NUT, {"nut": candidate.name, **_demands(duty), "ends": ends}, result)


def parts(outcome: NutOutcome, order: Order, _result: Result) -> None:
    order.add(outcome.name, 1)


@lru_cache(maxsize=4)
def _read(duty: Duty) -> Inputs | None:
    reading = Trial()
    read = InputReader(duty.catalogue, reading).read([f for f in DRIVE_NUT.fields if f.name != "nut"], _demands(duty))
    return None if reading.errors else read


@lru_cache(maxsize=4)
def _demands(duty: Duty) -> dict[str, Any]:
    """All the masses count, whichever way they ride, and the forces of the harder way."""
    inputs, application = duty.inputs, duty.application
    speed, phases = application.cycle.motion.speed, application.cycle.phases
    assert speed
    pushes = (
        sum(item.force[0] for item in application.items if item.force and item.on in ("both", way))
        for way in ("out", "back")
    )
    travel = required_travel(inputs, application.cycle.motion, Trial())
    shared = {
        "mass": sum(item.mass for item in application.items),
        "stroke": inputs.number("stroke"),
        "speed": speed,
        "acceleration_time": speed / max(abs(phase.acceleration) for phase in phases),
        "incline": math.degrees(math.asin(min(1, abs(application.gravity[0]) / GRAVITY))),
        "extra_force": max(map(abs, pushes)),
        "friction": inputs.maybe("friction"),
        "span": inputs.number("stroke") + duty.wheelbase + 2 * inputs.number("overtravel"),
        "required_hours": travel and travel / (3.6 * speed),
        "temperature": inputs.maybe("temperature"),
    }
    return {name: float(f"{value:.6g}") for name, value in shared.items() if value is not None}


LISTING = Listing(
    candidates=candidates,
    trial=trial,
    parts=parts,
    fields=(Quantity("friction", "Guide's friction coefficient", NUMBER, maximum=10, help="For the drive nuts."),),
    output=Output(
        "drive_nuts", "Drive nuts", detail=True, tried=True, help="Each with its status, reason and request."
    ),
    noun="Nut",
    columns=(ENDS, Output("rpm", "Shaft speed", ROTATION)),
    demand=Output("required_thrust", "thrust", FORCE),
)
