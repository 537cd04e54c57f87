"""What a family of shaft supports must hold. No figure is required, since a family may be a key alone."""

from collections.abc import Iterator

from calc_core.publishing.files import CatalogueFiles, FamilyFile
from calc_core.publishing.problem import Problem
from calc_core.publishing.rules import Key, Relation, Rules, below

_BASE, _FLANGE = "base-support", "flange-support"


def shaft_within(centre: float, height: float, diameter: float) -> str:
    fits = diameter / 2 < centre < height - diameter / 2
    return "" if fits else f"{centre:g} leaves no room for a diameter of {diameter:g} in a height of {height:g}"


def holes_within(spacing: float, hole: float, overall: float) -> str:
    return "" if spacing + hole <= overall else f"holes of {hole:g} at {spacing:g} do not lie within {overall:g}"


def same_diameter(family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
    for part in family.data["parts"]:
        own = catalogue.number(part["designation"], "shaft_diameter")
        for other in part.get("fits", ()):
            theirs = catalogue.number(other, "shaft_diameter") or catalogue.number(other, "bore")
            if own and theirs and own != theirs:
                yield family.problem(f"{other} is for {theirs:g} mm, not {own:g}", part["designation"], "fits")


SUPPORT_RULES = Rules(
    keys={"shaft_diameter": Key(("mm",))},
    relations=(
        Relation(("centre_height", "height", "shaft_diameter"), shaft_within, (_BASE,)),
        Relation(("hole_spacing", "hole_diameter", "width"), holes_within, (_BASE,)),
        below("shaft_diameter", "hole_spacing", _BASE),
        below("hole_diameter", "length", _BASE),
        Relation(("B", "S", "W"), holes_within, (_FLANGE,)),
        below("shaft_diameter", "G", _FLANGE),
        below("T", "L", _FLANGE),
    ),
    rules=(same_diameter,),
    fits="shaft",
)
