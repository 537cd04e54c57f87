"""The plain shaft of a drive nut: whipping, sag, stress and buckling."""

from collections.abc import Callable
from dataclasses import replace

from calc_core.calculation.fields import Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, meets
from calc_core.mechanics.limits import Demand, General, check_limit
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.shaft_bending import RIGID_SLOPE, Beam
from calc_core.mechanics.shaft_strength import MAX_STRESS, check_buckling, check_stress
from calc_core.mechanics.shaft_supports import SUPPORTS
from calc_core.mechanics.whipping import (
    check_loaded_whipping,
    check_whipping,
    critical_speed,
    runs_calm,
    whipping_chart,
)
from calc_core.quantities.arithmetic import cos, sin
from calc_core.quantities.display import quantity
from calc_core.quantities.units import ANGLE, GRAVITY, LENGTH, MASS

CARRIED_MASS = Quantity(
    "carried_mass",
    "Mass that rides on the shaft",
    MASS,
    default=0,
    help="What no guide of its own carries.",
    assumed="the load runs on a guide of its own, so the shaft carries only its own weight",
)
SHAFT_LIMITS = (
    Quantity("max_slope", "Shaft slope allowed", ANGLE, positive=True, maximum=10, of="nut"),
    replace(MAX_STRESS, label="Shaft stress allowed", of="nut"),
)
GENERAL_SLOPE = General(RIGID_SLOPE.value, "which Raceway takes from a rigid bushing's (SKF 2008)")
_INSTEAD = "shorten the span or fix the ends"


def check_shaft(
    nut: Ratings, rpm: float, thrust: float, calmer: Callable[[Beam], list[str]], inputs: Inputs, result: Result
) -> None:
    """``calmer`` names a nut whose shaft would not whip, and ``thrust`` is the most that the shaft is pushed with."""
    diameter = nut.number("shaft_diameter")
    span = _span(inputs, diameter or 0, result)
    result.assume("a ground h6 shaft of at least 50 HRC, as the maker requires")
    result.leave_unchecked("room for the nut, whose length is not published")
    if span is None or diameter is None:
        message = "Enter the span between the shaft's bearings, to check it for whipping, sag and buckling."
        result.incomplete("critical_speed", "Critical speed", message, "span")
        return
    incline, carried = inputs.number("incline"), inputs.number("carried_mass")
    if meets(carried, ">", inputs.number("mass")):
        raise InputError("carried_mass", "This is a part of the moving mass, so it cannot be more than that.")
    across = GRAVITY * cos(incline)
    beam = Beam(SUPPORTS[inputs.word("ends")], span, diameter, load=carried * across, gravity=across, one_bearing=False)
    result.outputs["critical_speed"] = critical = critical_speed(beam, result.work)
    check_whipping(beam, rpm, critical, result, [] if runs_calm(rpm, critical) else calmer(beam))
    if carried:
        check_loaded_whipping(beam, carried, rpm, critical, result)
        result.leave_unchecked("the load across the nut's rings")
    result.charts.append(lambda: whipping_chart(beam, rpm, nut.number("speed_limit"), "nut"))
    if across:
        _check_bending(beam, nut, inputs, result)
    check_buckling(beam, thrust, GRAVITY * sin(abs(incline)), result)
    if any(beam.supports.fixed):
        result.note(f"The two bearings of a fixed end must be at least {quantity(2.5 * diameter, LENGTH)} apart.")


def _span(inputs: Inputs, diameter: float, result: Result) -> float | None:
    """The nut's length is not published. It is more than its shaft's diameter, by an unknown amount."""
    span, stroke = inputs.maybe("span"), inputs.maybe("stroke")
    travel = stroke or 1000 * inputs.number("speed") * inputs.number("acceleration_time")
    if span is not None and meets(span, "≤", travel + inputs.number("nuts") * diameter):
        length, held = quantity(travel, LENGTH), "nut" if inputs.number("nuts") == 1 else "nuts"
        moved = f"the stroke of {length}" if stroke else f"the {length} that it takes to reach this speed and stop"
        raise InputError("span", f"The span must hold the {held} and {moved}.")
    if span is None and stroke:
        result.assume(f"A span of {quantity(stroke, LENGTH)}: the stroke alone, without the nut's length.", "span")
        result.incomplete("span", "Span", "It is longer than the stroke by the nut's length: enter it.", "span")
    return span or stroke


def _check_bending(beam: Beam, nut: Ratings, inputs: Inputs, result: Result) -> None:
    result.heading("Shaft sag")
    bending = beam.bend(result.work)
    result.outputs |= {"sag": bending.deflection, "slope": bending.slope, "stress": bending.stress}
    demand = Demand("slope", "Shaft slope", bending.slope, ANGLE, instead=_INSTEAD)
    check_limit(demand, nut, "max_slope", GENERAL_SLOPE, result)
    check_stress(beam, bending.stress, inputs.maybe("max_stress"), result, turning=True, instead=_INSTEAD)
