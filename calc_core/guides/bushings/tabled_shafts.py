"""Shafts that have a row for each diameter, where other shafting has one for each steel."""

from calc_core.calculation.fields import Flag
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, meets
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.rules import review
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Part
from calc_core.guides.bushings.shaft_codes import SECTION, inside_diameters
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH

DIAMETER = "shaft_diameter"
HOLLOW = Flag("hollow", "The shafting's hollow form")


def is_same(one: float, other: float) -> bool:
    return meets(one, "≥", other) and meets(one, "≤", other)


def is_on_rail(shafting: Variant | None) -> bool:
    """Whether it comes bolted to its support rail."""
    return shafting is not None and "carried_on" in shafting.part.figures


def of_diameter(part: Part, diameter: float) -> Part | None:
    """The shaft or the support of the same family that is for this diameter."""
    return next((each for each in part.family.parts if is_same(each.number(DIAMETER) or 0, diameter)), None)


def resized(shafting: Variant, diameter: float) -> Variant:
    """With the same options in another diameter, if it is tabled and made so. Else as it is."""
    if not (other := of_diameter(shafting.part, diameter)):
        return shafting
    code = review(grammar_of(other), {**shafting.values, **other.code})
    return Variant(other, code.values, shafting.added) if all(fault.missing for fault in code.faults) else shafting


def inside_diameter(inputs: Inputs, result: Result, *also: str) -> float:
    """Zero unless the code or the tick box asks for the hollow form. Of two hollow forms, that which bends more.

    ``also`` are the form's other inputs that would make it hollow.
    """
    shafting = inputs.part("shaft")
    if not (inputs.flag("hollow") or (shafting and SECTION in shafting.values and inside_diameters(shafting.part))):
        result.assume("a solid shaft", "hollow", *also)
        return 0
    if shafting is None:
        raise InputError("hollow", "Choose a shafting that has a hollow form, or clear this.")
    if not (bores := inside_diameters(shafting.part)):
        raise InputError("hollow", f"No hollow form of {shafting.designation} is published.")
    size = f"an inside diameter of {quantity(bores[-1], LENGTH)}"
    if len(bores) > 1:
        result.assume(f"The hollow {shafting.designation} with {size}, the weaker of the two that are made.")
    else:
        result.note(f"The hollow {shafting.designation} has {size}.")
    return bores[-1]
