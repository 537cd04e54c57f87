"""A catalogue's support at the end of a shaft: what it carries, and how much shaft it takes."""

from calc_core.calculation.calculator import Output
from calc_core.calculation.fields import PartName
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, meets, quietly
from calc_core.catalogue.parts import Part
from calc_core.guides.bushings.tabled_shafts import DIAMETER, is_same, of_diameter
from calc_core.mechanics.formulas import shafts
from calc_core.mechanics.shaft_bending import Beam
from calc_core.quantities.display import quantity
from calc_core.quantities.units import FORCE, LENGTH

HELD = 1.5  # Diameters over which Nook's fixed end is clamped. Raceway allows as much for a support of unknown length.
SUPPORT = PartName("support", "Support", "support", blank="My own", unchecked="the supports")
SUPPORT_OUTPUTS = (
    Output("support_load", "Load on a support", FORCE, help="With the load right beside it."),
    Output(
        "shaft_length", "Shaft length", LENGTH, help="Over the chosen supports, with the span between their middles."
    ),
)


def fixes_an_end(support: Part, diameter: float) -> bool:
    return meets(support.number("length") or 0, "≥", HELD * diameter)


def check_support(beam: Beam, inputs: Inputs, result: Result) -> float:
    """Returns the least length of the shaft."""
    result.heading("Supports")
    terms = {"P": beam.load, "k_s": beam.supports.weight_share, "w": beam.section(quietly)[1], "l": beam.span}
    result.outputs["support_load"] = load = result.work(shafts.support_load, **terms)
    if not (chosen := inputs.part("support")):
        return beam.span
    support, name = chosen.part, chosen.designation
    if (own := support.number(DIAMETER)) and not is_same(own, beam.diameter):
        other = of_diameter(support, beam.diameter)
        advice = f"Choose {other.designation}." if other else f"No {support.family.name} fits this shaft."
        raise InputError("support", f"{name} is for a shaft of {quantity(own, LENGTH)}. {advice}")
    if any(beam.supports.fixed) and not fixes_an_end(support, beam.diameter):
        message = (
            f"{name} is not known to clamp the 1½ diameters that fix an end. Choose simple ends, or your own support."
        )
        result.incomplete("ends", "Fixed end", message, "ends")
    elif not any(beam.supports.fixed):
        result.assume(f"each end can tilt in its {name}", "ends")
    result.subject = f"Shaft on {name}"
    result.leave_unchecked(f"Whether {name} carries {quantity(load, FORCE, digits=3)}: no rating is published.")
    if held := support.number("length"):
        result.outputs["shaft_length"] = beam.span + held
    return beam.span + (held or 0)
