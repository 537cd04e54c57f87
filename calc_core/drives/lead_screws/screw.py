"""The screw's shaft: its length, its strength and speed, and its positioning error."""

import math

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, Work, meets, quietly
from calc_core.drives.lead_screws import formulas
from calc_core.mechanics import screw_shaft
from calc_core.mechanics.accuracy import Error, check_accuracy
from calc_core.mechanics.formulas import screw_shafts
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.screw_shaft import Shaft
from calc_core.mechanics.thrust import Thrust
from calc_core.quantities.display import number
from calc_core.quantities.units import LENGTH

SLENDER = 50  # Span over diameter, from which a screw may sag. Raceway takes it from ball screws.
WARMING = 5  # In K: the top of THK's range for ball screws.
LENGTH_CHECK = ("length", "Length of the screw")


def journals(diameter: float) -> float:
    """What the bearings and the coupling add to the span. Raceway's own allowance."""
    return math.ceil(5 * diameter)


def check_screw(pair: Ratings, diameter: float, thrust: Thrust, rpm: float, inputs: Inputs, result: Result) -> None:
    result.heading("Shaft")
    span, length = screw_shaft.read_lengths(inputs, pair.number("nut_length") or 0, journals(diameter), result)
    result.outputs |= {"length": length, "drive_inertia": screw_shaft.shaft_inertia(diameter, length, result.work)}
    if longest := pair.number("max_length"):
        result.compare(*LENGTH_CHECK, length, "≤", longest, LENGTH, instead="shorten the stroke")
    else:
        result.leave_unchecked("whether the screw is made so long")
    shaft = None
    if root := pair.number("root_diameter"):
        screw_shaft.check_shaft(shaft := Shaft(root, span, inputs.word("ends")), thrust.peak, rpm, result)
        screw_shaft.check_overhang(shaft, length - span - journals(diameter), rpm, result)
    else:
        message = "Enter the screw's root diameter."
        result.incomplete("buckling", "Buckling and whirl", message, "ratings.root_diameter")
    if result.explained and abs(thrust.incline) < 90 and meets(span, ">", SLENDER * diameter):
        result.warn(f"The span is {number(span / diameter, 2)} diameters, so the screw may sag. Support it on the way.")

    accuracy = inputs.maybe("accuracy")
    if accuracy or not pair.missing("backlash"):
        result.heading("Positioning")
        own = pair.number("lead_error"), pair.number("backlash")
        found = errors(*own, shaft, thrust, inputs.number("warming"), result.work)
        check_accuracy(found, accuracy, result, "Measure the position at the carriage, or take a ball screw.")
        result.leave_unchecked("backlash that grows with wear, and the give of the nut and the bearings")
        if "warming" not in inputs.given:
            result.assume(f"a screw that warms by {WARMING} K, though one in steady use warms by more", "warming")


def errors(
    per_300: float | None, play: float | None, shaft: Shaft | None, thrust: Thrust, warming: float, work: Work = quietly
) -> list[Error]:
    lead = None if per_300 is None else work(screw_shafts.lead_error, e_300=per_300, s=thrust.stroke)
    stiffness = screw_shaft.shaft_stiffness(shaft, None, work) if shaft else None
    stretch = stiffness and work(formulas.stretch, F=thrust.peak, K_s=stiffness)
    growth = work(screw_shafts.thermal_growth, k_T=screw_shafts.EXPANSION, T_r=warming, s=thrust.stroke)
    return [
        Error("Lead error", lead, "ratings.lead_error"),
        Error("Backlash", play, "ratings.backlash"),
        Error("Stretch of the shaft", stretch, "ratings.root_diameter"),
        Error("Thermal growth", growth),
    ]
