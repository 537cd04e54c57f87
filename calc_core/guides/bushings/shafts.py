"""The shaft under ball bushings: whether it is made, and how it bends when it is held only at its ends."""

import math
from dataclasses import replace
from typing import NamedTuple

from calc_core.calculation.calculator import Output
from calc_core.calculation.fields import Group
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, meets, quietly
from calc_core.guides.bushings import formulas
from calc_core.guides.bushings.choice import WHERE
from calc_core.guides.bushings.shaft_supply import Shaft, check_shafting
from calc_core.guides.bushings.tabled_shafts import DIAMETER, HOLLOW, inside_diameter, is_on_rail, resized
from calc_core.mechanics.limits import Demand, check_limit
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.shaft_bending import MAX_DEFLECTION, RIGID_SLOPE, SELF_ALIGNMENT, Beam, least_diameter
from calc_core.mechanics.shaft_strength import MAX_STRESS, check_stress, general_stress
from calc_core.mechanics.shaft_supports import ENDS, SPAN, SUPPORTS
from calc_core.quantities.display import quantity
from calc_core.quantities.records import record
from calc_core.quantities.units import ANGLE, LENGTH, STRESS

_SPAN = replace(SPAN, help="Between the supports. If empty, the least for the stroke.")
END_HELD = Group(
    "Shafts held at their ends", (_SPAN, ENDS, HOLLOW, replace(MAX_DEFLECTION, unchecked=""), MAX_STRESS), True
)
BENDING_OUTPUTS = (
    Output("span", "Span", LENGTH, help="As entered, or the least that holds the stroke."),
    Output("deflection", "Shaft deflection", LENGTH),
    Output("slope", "Shaft slope", ANGLE),
    Output("stress", "Bending stress", STRESS),
    Output("min_diameter", "Least shaft diameter", LENGTH, help="For slope, deflection and stress."),
)
EDGE_LOADING = 0.01  # mm of tilt over a rigid bushing's length, from the Sferax catalogue.
_LIMITS = ("max_deflection", "max_stress")
_INSTEAD = "shorten the span, fix the ends or use a support rail"


class Rider(NamedTuple):
    """What travels on one shaft."""

    load: float
    gravity: float  # Across the shaft.
    wheelbase: float = 0  # Zero for a lone bushing.
    moment: float = 0  # In N·mm.
    on_a_slide: bool = False  # It is on the more loaded of two shafts.


@record
class Shafts:
    beam: Beam  # Its diameter is zero if it is not known.
    max_slope: float
    max_deflection: float
    max_stress: float | None

    def stiff_enough(self, diameter: float, bore: float = 0) -> bool:
        stress = self.max_stress or general_stress(diameter, turning=False).value
        limits = (self.max_deflection, self.max_slope, stress)
        bending = replace(self.beam, diameter=diameter, bore=bore).bend(quietly)
        return all(meets(value, "≤", limit) for value, limit in zip(bending, limits, strict=True))


def with_longest_stroke(bushing: Ratings, wheelbase: float, inputs: Inputs, result: Result) -> Inputs:
    """A span limits a stroke that is left blank. The longest is the gentlest, so what fails with it fails with any."""
    span = inputs.maybe("span")
    if span is None or inputs.given & {"stroke", "acceleration", "deceleration", "cycles_per_minute"}:
        return inputs
    stroke = span - wheelbase - (bushing.number("length") or 0)
    if meets(span, "≤", span - stroke):
        return inputs
    result.assume(
        f"A stroke of {quantity(stroke, LENGTH)}: the longest that the span allows. A shorter one is harder on the "
        "bushings.",
        "stroke",
    )
    return inputs.replaced(stroke=stroke)


def with_matching_shaft(bushing: Ratings, inputs: Inputs, result: Result) -> Inputs:
    """A larger bushing is tried on the shaft of its own bore. The user's own pair is never changed."""
    shafting, bore = inputs.part("shaft"), bushing.number("bore")
    return inputs.replaced(shaft=resized(shafting, bore)) if shafting and bore and not result.explained else inputs


def check_shafts(bushing: Ratings, rider: Rider, inputs: Inputs, result: Result, *, is_open: bool) -> Shafts | None:
    """Returns the shafts, if they are held at their ends and their span is known."""
    result.heading("Bending of the more loaded shaft" if rider.on_a_slide else "Bending of the shaft")
    shafting = inputs.part("shaft")
    if shafting and is_on_rail(shafting):
        _refuse_off_the_rail(bushing, shafting.designation, inputs)
    sizes = {"s": inputs.maybe("stroke") or 0, "l_x": rider.wheelbase, "l_b": bushing.number("length") or 0}
    diameter = bushing.number("bore") or (shafting and shafting.part.number(DIAMETER)) or 0
    span = _span(diameter, sizes, inputs, result, is_open=is_open)
    if shafting and diameter:
        shaft = Shaft(diameter, span or formulas.least_span(**sizes) or None, drilled=span is None and is_open)
        check_shafting(shafting, shaft, result, rail_confirmed=inputs.flag("rail_confirmed"))
    elif span is None and is_open and not shafting:
        result.leave_unchecked("whether the bushing clears its support rail", "shaft")
    inside = inside_diameter(inputs, result)
    if span is None:
        return None
    alone = not (rider.on_a_slide or rider.wheelbase)
    beam = Beam(SUPPORTS[inputs.word("ends")], span, diameter, inside, rider.load, rider.gravity, alone, rider.moment)
    slope = bushing.number("misalignment_limit") or RIGID_SLOPE.value
    held = Shafts(beam, slope, inputs.maybe("max_deflection") or math.inf, inputs.maybe("max_stress"))
    _check_bending(held, bushing, result)
    if rider.wheelbase and diameter:
        result.note("For the shaft's bending, both bushings' loads are taken together, at the worst place.")
    return held


def _refuse_off_the_rail(bushing: Ratings, name: str, inputs: Inputs) -> None:
    if bushing.word("form") == "closed":
        raise InputError(
            "shaft", f"{name} lies on a support rail, which the closed {bushing.name} cannot pass. Choose an open one."
        )
    if "span" in inputs.given:
        raise InputError("span", f"{name} lies on a support rail, so it has no span. Leave it empty.")


def _span(diameter: float, sizes: dict[str, float], inputs: Inputs, result: Result, *, is_open: bool) -> float | None:
    span, least = inputs.maybe("span"), formulas.least_span(**sizes)
    if span is not None:
        if meets(span, "<", least):
            holds = "carriage" if sizes["l_x"] else "bushing"
            raise InputError("span", f"The span must hold the {holds} and its stroke, {quantity(least, LENGTH)}.")
        return span
    if is_open:
        result.assume("shafts on support rails along their whole length, so that they do not bend", "span", *_LIMITS)
        return None
    if "max_deflection" in inputs.given and not sizes["s"]:
        raise InputError("span", "With a limit on deflection, give the span.")
    if sizes["s"]:
        result.assume(
            f"A span of {quantity(least, LENGTH)}: the least that holds the stroke, as closed bushings need shafts "
            "held at their ends. A longer one bends more.",
            "span",
        )
    else:
        result.leave_unchecked(
            "The shafts' bending over the travel, which often decides the size. Enter the stroke or the span.",
            "stroke",
            "span",
            *_LIMITS,
        )
        if not (sizes["l_x"] and diameter):
            return None
        result.assume(f"a span of {quantity(least, LENGTH)}, which only holds the carriage", "span")
    return result.work(formulas.least_span, **sizes)


def _check_bending(held: Shafts, bushing: Ratings, result: Result) -> None:
    beam = held.beam
    if result.explained and (least := least_diameter(lambda size: held.stiff_enough(size, beam.bore), beam.bore)):
        result.outputs["min_diameter"] = least
    if not beam.diameter:
        bushing.ask_for(result, "slope", "Shaft slope", ["bore"], WHERE)
        return
    bending = beam.bend(result.work)
    result.outputs |= {"span": beam.span, **bending._asdict()}
    _check_slope(bending.slope, bushing, result)
    check_stress(beam, bending.stress, held.max_stress, result, turning=False, instead=_INSTEAD)
    if math.isfinite(limit := held.max_deflection):
        result.compare("deflection", "Deflection", bending.deflection, "≤", limit, LENGTH, instead=_INSTEAD)
    elif result.explained:
        result.leave_unchecked(
            f"whether a deflection of {quantity(bending.deflection, LENGTH, digits=2)} is acceptable", "max_deflection"
        )


def _check_slope(slope: float, bushing: Ratings, result: Result) -> None:
    unknown, steep = bushing.missing("misalignment_limit"), meets(slope, ">", SELF_ALIGNMENT)
    if unknown and steep:
        advice = "Not even a self-aligning bushing takes more."
        result.compare("slope", "Shaft slope", slope, "≤", SELF_ALIGNMENT, ANGLE, advice=advice, instead=_INSTEAD)
        return
    demand = Demand("slope", "Shaft slope", slope, ANGLE, instead=_INSTEAD)
    check_limit(demand, bushing, "misalignment_limit", RIGID_SLOPE, result)
    if steep and "misalignment_limit" in bushing.entered:
        result.warn("The shaft's slope is more than the ½° that Nook allows even a self-aligning bushing.")
    published = bushing.published.get("misalignment_limit")
    rigid = unknown or (bushing.name and not (published and published.value))
    tilt = math.radians(slope) * (bushing.number("length") or 0)
    if rigid and result.explained and round(tilt, 3) > EDGE_LOADING:
        result.warn(
            f"The shaft tilts by {quantity(tilt, LENGTH, digits=2)} over the bushing's length. Above "
            f"{quantity(EDGE_LOADING, LENGTH)} (Sferax) a rigid bushing bears on its ends, which shortens its life."
        )
