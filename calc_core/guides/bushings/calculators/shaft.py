"""``shaft``: deflection, slope and critical speed of a shaft between two supports."""

import math
from dataclasses import replace

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Flag, Group, PartName, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, meets, quietly
from calc_core.catalogue.codes.sizes import listed_sizes
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.guides.bushings.end_supports import SUPPORT, SUPPORT_OUTPUTS, check_support
from calc_core.guides.bushings.shaft_codes import inside_diameters
from calc_core.guides.bushings.shaft_supply import Shaft, check_shafting
from calc_core.guides.bushings.shapes.shaft import sketch
from calc_core.guides.bushings.tabled_shafts import DIAMETER, HOLLOW, inside_diameter, is_on_rail, is_same
from calc_core.mechanics.formulas import shafts
from calc_core.mechanics.shaft_bending import MAX_DEFLECTION, RIGID_SLOPE, SELF_ALIGNMENT, Beam, Bending, least_diameter
from calc_core.mechanics.shaft_strength import MAX_STRESS, check_stress, general_stress
from calc_core.mechanics.shaft_supports import ENDS, SPAN, SUPPORTS
from calc_core.mechanics.whipping import (
    check_loaded_whipping,
    check_whipping,
    critical_speed,
    loaded_critical_speed,
    runs_calm,
    whipping_chart,
)
from calc_core.quantities.display import listed, quantity
from calc_core.quantities.units import ANGLE, FORCE, GRAVITY, LENGTH, MASS, ROTATION, STRESS

_INSTEAD = "shorten the span, fix the ends or use a support rail"


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    diameter = _diameter(inputs, result)
    beam = Beam(
        SUPPORTS[inputs.word("ends")],
        inputs.number("span"),
        diameter,
        inputs.number("bore") or inside_diameter(inputs, result, "bore"),
        _load(inputs, result),
        GRAVITY if inputs.flag("self_weight") else 0,
    )
    if beam.bore >= beam.diameter:
        raise InputError("bore", "The bore must be less than the outside diameter.")
    result.heading("Bending")
    bending = beam.bend(result.work)
    result.outputs |= bending._asdict()
    result.outputs["misalignment"] = result.work(shafts.misalignment, D=bending.deflection, l=beam.span)
    result.outputs["mass"] = replace(beam, gravity=1).section(quietly)[1] * beam.span
    _check_bending(beam, bending, inputs, result)
    length = check_support(beam, inputs, result)
    result.sketches.append(lambda: sketch(beam, bending.deflection))

    result.heading("Critical speed")
    result.outputs["critical_speed"] = critical = critical_speed(beam, result.work)
    if rpm := inputs.maybe("rpm"):
        check_whipping(beam, rpm, critical, result)
        guessed = "" if "carried_mass" in inputs.given else "carried_mass"
        if mass := _carried_mass(inputs):
            check_loaded_whipping(beam, mass, rpm, critical, result, guessed)
        if guessed and mass:
            result.assume("for whipping, all of the load is a weight", guessed)
        result.charts.append(lambda: whipping_chart(beam, rpm))
    _check_shafting(beam, length, inputs, result)
    _name_smallest(beam, inputs, result)
    _state_assumptions(beam, result)


def _diameter(inputs: Inputs, result: Result) -> float:
    """As entered, or as the chosen shaft or support has it."""
    shafting, typed = inputs.part("shaft"), inputs.maybe("diameter")
    if shafting and is_on_rail(shafting):
        raise InputError(
            "shaft",
            f"{shafting.designation} lies on a support rail and has no span to bend. Size its bushings instead.",
        )
    for each in filter(None, (shafting, inputs.part("support"))):
        if own := each.part.number(DIAMETER):
            if typed and not is_same(typed, own):
                raise InputError("diameter", f"{each.designation} sets it to {quantity(own, LENGTH)}. Leave it empty.")
            if not typed:
                result.assume(f"a diameter of {quantity(own, LENGTH)}, from {each.designation}", "diameter")
            return own
    if typed is None:
        raise InputError("diameter", "Enter the outside diameter, or choose a shaft that has one.")
    return typed


def _load(inputs: Inputs, result: Result) -> float:
    """At least the weight of what rides on the shaft. Without its own weight, the shaft may be upright."""
    load, weight = inputs.number("load"), (inputs.maybe("carried_mass") or 0) * GRAVITY
    if load and "carried_mass" not in inputs.given:
        result.assume("the load includes the weight of all that rides on the shaft", "carried_mass")
    if meets(weight, "≤", load):
        return load
    if not inputs.flag("self_weight"):
        result.assume("An upright shaft, which the weight of the mass on it does not bend.", "self_weight")
        return load
    result.assume(f"A load of {quantity(weight, FORCE)}: the weight of the mass that rides on the shaft.", "load")
    return weight


def _carried_mass(inputs: Inputs) -> float:
    entered = inputs.maybe("carried_mass")
    return inputs.number("load") / GRAVITY if entered is None else entered


def _check_bending(beam: Beam, bending: Bending, inputs: Inputs, result: Result) -> None:
    if limit := inputs.maybe("max_deflection"):
        result.compare("deflection", "Deflection", bending.deflection, "≤", limit, LENGTH, instead=_INSTEAD)
    slope = ("slope", "Slope at the bearing", bending.slope)
    level = result.compare(*slope, "≤", inputs.number("max_slope"), ANGLE, instead=_INSTEAD)
    if "max_slope" in inputs.given:
        if inputs.number("max_slope") > SELF_ALIGNMENT:
            result.rest_on("an allowed slope of more than a self-aligning bearing's ½°", "max_slope")
    elif level and meets(bending.slope, ">", RIGID_SLOPE.value):
        result.assume(
            f"A self-aligning bearing, which allows ½°. The slope is too steep for a rigid one such as LM, whose "
            f"general limit is {quantity(RIGID_SLOPE.value, ANGLE)} ({RIGID_SLOPE.credit}).",
            "max_slope",
        )
    else:
        result.assume("a self-aligning bearing, which allows ½°", "max_slope")
    turning = bool(inputs.maybe("rpm"))
    check_stress(beam, bending.stress, inputs.maybe("max_stress"), result, turning=turning, instead=_INSTEAD)


def _check_shafting(beam: Beam, length: float, inputs: Inputs, result: Result) -> None:
    if not (shafting := inputs.part("shaft")):
        return
    result.subject = name = shafting.designation
    check_shafting(shafting, Shaft(beam.diameter, length), result)
    made = inside_diameters(shafting.part)
    if beam.bore and not made:
        result.failed("hollow", "Hollow shaft", f"No hollow form of {name} is published.", "bore")
    elif beam.bore and not any(is_same(beam.bore, each) for each in made):
        sizes = listed((quantity(each, LENGTH) for each in made), "or")
        result.failed("hollow", "Hollow shaft", f"The hollow {name} has an inside diameter of {sizes}.", "bore")
    elif beam.bore:
        result.subject = f"{name}, hollow"


def _listed(shafting: Part, beam: Beam) -> list[tuple[str, float, float]]:
    """Each size that is made, with its outside and its inside diameter."""
    if not shafting.number(DIAMETER):
        return [(text, diameter, beam.bore) for text, diameter in listed_sizes(shafting, "diameter")]
    return [
        (part.designation, part.number(DIAMETER) or 0, bore)
        for part in shafting.family.parts
        if meets(beam.span, "≤", part.number("longest") or math.inf)
        for bore in (inside_diameters(part)[-1:] if beam.bore else [0])
    ]


def _name_smallest(beam: Beam, inputs: Inputs, result: Result) -> None:
    rpm, mass = inputs.maybe("rpm"), _carried_mass(inputs)

    def passes(diameter: float, bore: float = beam.bore) -> bool:
        if diameter <= bore:
            return False
        other = replace(beam, diameter=diameter, bore=bore)
        critical = critical_speed(other)
        if rpm and not runs_calm(rpm, loaded_critical_speed(other, mass, critical) if mass else critical):
            return False
        stress = inputs.maybe("max_stress") or general_stress(diameter, turning=bool(rpm)).value
        limits = (inputs.maybe("max_deflection") or math.inf, inputs.number("max_slope"), stress)
        return all(meets(value, "≤", limit) for value, limit in zip(other.bend(quietly), limits, strict=True))

    if not (beam.load or beam.gravity or rpm) or (least := least_diameter(passes, beam.bore)) is None:
        if result.wants_larger_size:
            result.advise_size("No shaft is thick enough", found=False)
        return
    result.outputs["min_diameter"] = least
    advice = f"Choose a diameter of at least {quantity(least, LENGTH, digits=6)}"
    if shaft := inputs.part("shaft"):
        sizes = _listed(shaft.part, beam)
        if size := next((text for text, diameter, bore in sizes if passes(diameter, bore)), None):
            result.outputs["size"] = size
            advice += f", such as {size}"
        elif sizes:
            name = shaft.part.family.name if shaft.part.number(DIAMETER) else shaft.designation
            result.note(f"No diameter that is listed for {name} is thick enough.")
    if result.wants_larger_size:
        result.advise_size(advice)


def _state_assumptions(beam: Beam, result: Result) -> None:
    result.note("The load is taken as travelling along the whole span, and each figure is for its worst place.")
    if not beam.load:
        result.assume("no load on the shaft", "load", "carried_mass")
    if not beam.gravity:
        result.leave_unchecked("sag under its own weight")
    if any(beam.supports.fixed):
        result.assume("a fixed end is clamped over at least 1½ diameters, or has two bearings")


SHAFT = Calculator(
    name="shaft",
    title="Shaft",
    summary="Deflection, slope and critical speed of a solid or hollow shaft that is held at its ends.",
    groups=(
        Group(
            "",
            (
                PartName(
                    "shaft", "Shafting", "shaft", blank="Any steel shaft", unchecked="whether such a shaft is made"
                ),
                Quantity(
                    "diameter",
                    "Outside diameter",
                    LENGTH,
                    symbol="d",
                    positive=True,
                    help="Empty if the shaft or the support sets it.",
                ),
                replace(SPAN, required=True, help="Between the supports."),
                Quantity(
                    "load",
                    "Load",
                    FORCE,
                    symbol="P",
                    default=0,
                    help="Across this one shaft.",
                ),
                ENDS,
                SUPPORT,
                Quantity("bore", "Inside diameter", LENGTH, symbol="d_i", default=0, help="Of a hollow shaft."),
                Quantity("rpm", "Shaft speed", ROTATION, symbol="n", help="If it turns.", assumed="it does not turn"),
                HOLLOW,
                Flag("self_weight", "Add its own weight", default=True),
            ),
        ),
        Group(
            "Limits, and a mass on a shaft that turns",
            (
                Quantity("max_slope", "Slope allowed", ANGLE, default=SELF_ALIGNMENT, positive=True, maximum=10),
                MAX_DEFLECTION,
                MAX_STRESS,
                Quantity(
                    "carried_mass",
                    "Mass that rides on it",
                    MASS,
                    help="If it turns. If empty, the load is taken as a weight.",
                ),
            ),
            folded=True,
        ),
    ),
    outputs=(
        Output("deflection", "Deflection", LENGTH, headline=True),
        Output("slope", "Slope at the bearing", ANGLE, headline=True),
        Output("misalignment", "Nook's misalignment", ANGLE, help="asin(D/L), which is less than the real slope."),
        Output("stress", "Bending stress", STRESS),
        Output("critical_speed", "Critical speed", ROTATION),
        Output("loaded_critical_speed", "Critical speed with the mass", ROTATION),
        Output("mass", "Mass of the span", MASS),
        *SUPPORT_OUTPUTS,
        Output("min_diameter", "Least diameter", LENGTH, help="That meets every limit, and does not whip."),
        Output("size", "Smallest listed size", help="Of the chosen shafting, that does so."),
        Output("cures", "Cures", detail=True, help="If it may whip: a list of changes, each of which is enough."),
    ),
    run=run,
    unchecked=("buckling, torsion and shear", "holes and shoulders"),
    example={"shaft": "HG alloy", "diameter": "1 in", "span": "600", "load": "900"},
)
