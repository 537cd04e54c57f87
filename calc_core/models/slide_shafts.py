"""The two shafts of a slide, when they are held only at their ends."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calc_core.display import quantity
from calc_core.inputs import Inputs
from calc_core.models.application import Application
from calc_core.models.bushing_choice import WHERE
from calc_core.models.ratings import Ratings
from calc_core.models.shaft_bending import SELF_ALIGNMENT, Beam, least_diameter
from calc_core.models.shaft_supports import SUPPORTS
from calc_core.records import record
from calc_core.result import InputError, Result, meets, quietly
from calc_core.units import ANGLE, LENGTH

_ADVICE = "Use a larger size, a shorter span, fixed ends or a support rail."


@record
class Shafts:
    beam: Beam  # Its diameter is still to be set.
    max_slope: float
    max_deflection: float

    def stiff_enough(self, diameter: float) -> bool:
        bending = replace(self.beam, diameter=diameter).bend(quietly)
        return meets(bending.slope, "≤", self.max_slope) and meets(bending.deflection, "≤", self.max_deflection)


def end_supported(bushing: Ratings, loads: Sequence[float], application: Application, inputs: Inputs) -> Shafts | None:
    """``loads`` are the sums of the two bushings' loads on a shaft, for each shaft and phase."""
    span = inputs.maybe("span")
    if span is None:
        if "max_deflection" in inputs.given:
            raise InputError("span", "With a limit on deflection, give the span.")
        return None
    least = inputs.number("wheelbase") + (inputs.maybe("stroke") or 0) + (bushing.number("length") or 0)
    if meets(span, "<", least):
        raise InputError("span", f"The span must hold the carriage and its stroke, {quantity(least, LENGTH)}.")
    across = math.hypot(*application.gravity[1:])
    beam = Beam(SUPPORTS[inputs.word("ends")], span, 1, 0, max(loads), across, one_bearing=False)
    limit = bushing.number("misalignment_limit") or SELF_ALIGNMENT
    return Shafts(beam, limit, inputs.maybe("max_deflection") or math.inf)


def check_shafts(shafts: Shafts, bushing: Ratings, result: Result) -> None:
    if result.explained and (least := least_diameter(shafts.stiff_enough)) is not None:
        result.outputs["min_diameter"] = least
    if bushing.missing("misalignment_limit"):
        result.note("Until this bushing's allowed misalignment is entered, the sizes are for ½°, and may be too small.")
    bore = bushing.number("bore")
    if bore is None:
        bushing.ask_for(result, "slope", "Shaft slope", ["bore"], WHERE)
        return
    result.heading("Bending of the more loaded shaft")
    beam = replace(shafts.beam, diameter=bore)
    bending = beam.bend(result.work)
    result.outputs |= {"deflection": bending.deflection, "slope": bending.slope, "stress": bending.stress}
    result.note("Both bushings' loads are taken together, at the worst place. The shaft's strength is not checked.")
    # No bushing is given more than the self-aligning ones, so beyond their limit it fails whatever its own is.
    if bushing.missing("misalignment_limit") and meets(bending.slope, "≤", shafts.max_slope):
        bushing.ask_for(result, "slope", "Shaft slope", ["misalignment_limit"])
    else:
        result.compare("slope", "Shaft slope", bending.slope, "≤", shafts.max_slope, ANGLE, advice=_ADVICE)
    if math.isfinite(limit := shafts.max_deflection):
        result.compare("deflection", "Deflection", bending.deflection, "≤", limit, LENGTH, advice=_ADVICE)
