"""What a family of shafts must hold."""

from calc_core.guides.bushings.publishing.support_rules import holes_within, same_diameter
from calc_core.mechanics.formulas.shafts import DENSITY, own_weight
from calc_core.publishing.rules import Key, Relation, Rules, always, at_most, below

ROCKWELL_C = (20, 70)
MASS_TOLERANCE = 0.02


def _on_the_scale(hardness: float) -> str:
    low, high = ROCKWELL_C
    return "" if low <= hardness <= high else f"{hardness:g} is off the Rockwell C scale, {low} to {high}"


def _steel(diameter: float, bore: float = 0) -> float:
    """In kg/m."""
    return 1000 * own_weight(DENSITY, 1, diameter, bore)


def _weighs_as_steel(mass: float, diameter: float, bore: float = 0) -> str:
    steel = _steel(diameter, bore)
    if abs(mass - steel) <= MASS_TOLERANCE * steel:
        return ""
    return f"{mass:g} is not within {100 * MASS_TOLERANCE:g} % of {steel:.4g}, the mass of that section in steel"


def _outweighs_its_shaft(mass: float, diameter: float) -> str:
    return "" if mass > _steel(diameter) else f"{mass:g} must be more than the shaft alone, {_steel(diameter):.3g}"


SHAFT_RULES = Rules(
    keys={
        "min_hardness": Key(("HRC",), needed=always),
        "max_hardness": Key(("HRC",), needed=always),
        **dict.fromkeys(("shaft_diameter", "shortest", "longest", "hollow_bore", "thin_wall_bore"), Key(("mm",))),
        "solid_mass": Key(("kg/m",)),
        "carried_on": Key(words=("rail",), essential=True, fact=True),
    },
    relations=(
        Relation(("min_hardness",), _on_the_scale),
        Relation(("max_hardness",), _on_the_scale),
        at_most("min_hardness", "max_hardness"),
        below("true_running_enhanced", "true_running"),
        below("shortest", "longest"),
        below("least_undersize", "most_undersize"),
        below("hollow_bore", "shaft_diameter"),
        below("thin_wall_bore", "shaft_diameter"),
        below("hollow_bore", "thin_wall_bore"),
        Relation(("solid_mass", "shaft_diameter"), _weighs_as_steel),
        Relation(("hollow_mass", "shaft_diameter", "hollow_bore"), _weighs_as_steel),
        Relation(("thin_wall_mass", "shaft_diameter", "thin_wall_bore"), _weighs_as_steel),
        Relation(("mass_with_rail", "shaft_diameter"), _outweighs_its_shaft),
        Relation(("A1", "d1", "A"), holes_within, ("supported-shaft",)),
        below("H1", "H", "supported-shaft"),
    ),
    rules=(same_diameter,),
    fits="bushing",
)
