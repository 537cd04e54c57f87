"""Try each drive nut on the application."""

import math
from collections.abc import Iterator
from typing import Any

from calc_core.calculators.drive_nut import DRIVE_NUT
from calc_core.catalogue import Part
from calc_core.codes.parts import standard
from calc_core.inputs import InputReader
from calc_core.models.service_life import required_travel
from calc_core.models.shaft_supports import SUPPORTS
from calc_core.models.whipping import runs_calm
from calc_core.records import record
from calc_core.result import Result, Trial
from calc_core.selection.trials import Bench, as_failure
from calc_core.units import GRAVITY


@record
class Drive:
    name: str
    inputs: dict[str, Any]  # For the drive-nut calculator.
    result: Result
    suppliers: list[str]


def drives(bench: Bench) -> Iterator[Drive]:
    """Each nut at its standard pitch, on the simplest supports that keep its shaft from whipping."""
    shared = _shared(bench)
    reading = Trial()
    read = InputReader(bench.catalogue, reading).read([f for f in DRIVE_NUT.fields if f.name != "nut"], shared)
    if reading.errors:  # Beyond the limits of the nut's own form.
        return

    def attempt(part: Part, ends: str) -> Result:
        with as_failure(result := Trial()):
            DRIVE_NUT.run(read.replaced(nut=standard(part), ends=ends), bench.catalogue, result)
        return result

    for part in bench.catalogue.parts("drive-nut"):
        result = attempt(part, ends := "simple")
        rpm, critical = result.outputs["rpm"], result.outputs.get("critical_speed", math.inf)
        if not runs_calm(rpm, critical):
            ends = next(
                (name for name, each in SUPPORTS.items() if runs_calm(rpm, critical * each.speed_factor)), "fixed"
            )
            result = attempt(part, ends)
        inputs = {"nut": part.designation, **shared, "ends": ends}
        yield Drive(result.outputs["nut_code"], inputs, result, standard(part).suppliers())


def _shared(bench: Bench) -> dict[str, Any]:
    """All the masses count, whichever way they ride, and the forces of the harder way."""
    inputs, application = bench.inputs, bench.application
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
        "span": inputs.number("stroke") + inputs.number("wheelbase") + 2 * inputs.number("overtravel"),
        "required_hours": travel and travel / (3.6 * speed),
        "temperature": inputs.maybe("temperature"),
    }
    return {name: float(f"{value:.6g}") for name, value in shared.items() if value is not None}
