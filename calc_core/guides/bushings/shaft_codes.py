"""The rules of a shaft's code that depend on its row: its lengths, its mass, and what its hollow form leaves open."""

from calc_core.catalogue.codes.grammar import Values, grammar_of
from calc_core.catalogue.codes.measures import Finding
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.parts import Part
from calc_core.quantities.display import listed

SECTION = "section"  # The segment that a hollow shaft's code has.


def inside_diameters(part: Part) -> list[float]:
    """Of its hollow forms, the thickest wall first."""
    return [size for key in ("hollow_bore", "thin_wall_bore") if (size := part.number(key))]


def findings(part: Part, values: Values) -> dict[str, Finding]:
    text, shortest, longest = values.get("length", ""), part.number("shortest"), part.number("longest")
    if not (shortest and longest and text.isdecimal()) or shortest <= int(text) <= longest:
        return {}
    bounds = grammar_of(part).segments["length"].number
    if bounds and not bounds["min"] <= int(text) <= bounds["max"]:
        return {}  # The key itself refuses it.
    return {"length": Finding(text, f"{part.designation} is made from {shortest:g} to {longest:g} mm long.")}


def mass(part: Part, values: Values) -> float | None:
    """Not known where the code leaves the wall of a hollow shaft open."""
    if SECTION in values:
        per_metre = part.number("hollow_mass") if len(inside_diameters(part)) == 1 else None
    else:
        per_metre = part.number("solid_mass") or part.number("mass_with_rail")
    length = values.get("length")
    return per_metre * read_size(length).mm / 1000 if per_metre and length else None


def warnings(part: Part, values: Values) -> list[str]:
    bores = inside_diameters(part)
    if SECTION not in values or len(bores) < 2:
        return []
    sizes = listed((f"{each:g}" for each in bores), "or")
    return [f"The hollow {part.designation} has an inside diameter of {sizes} mm. State which on the order."]
