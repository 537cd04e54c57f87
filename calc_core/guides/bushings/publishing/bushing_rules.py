"""What a family of ball bushings must hold."""

import math
from collections.abc import Iterator

from calc_core.guides.bushings.publishing.support_rules import holes_within, shaft_within
from calc_core.mechanics.formulas.shafts import DENSITY
from calc_core.publishing.files import CatalogueFiles, FamilyFile, is_number
from calc_core.publishing.problem import Problem
from calc_core.publishing.rules import Key, Relation, Rules, always, at_most, below
from calc_core.quantities.units import table_unit

SIZES = ("bore", "outside_diameter", "length")
LEAST_ROWS = 3
ARM_SHARES = (2, 30)  # A moment factor times the length. The upper bound only catches a slipped decimal point.
LEAST_FILLING = 0.2
_FLANGES, _BLOCKS = ("round-flange", "square-flange"), ("bushing-block", "open-block")
_ROOM = {
    "sleeve": ("length", "outside_diameter"),
    "flange": ("length", "outside_diameter", "flange_diameter", "flange_thickness"),
    "block": ("length", "width", "height", "centre_height"),
}


def _holds_a_shaft(rows: float) -> str:
    return "" if rows >= LEAST_ROWS and rows == int(rows) else f"{rows:g} must be a whole number, {LEAST_ROWS} or more"


def _two_rows(factor: float) -> str:
    return "" if 1 <= factor <= 2 else f"{factor:g} must lie between 1 and 2: two rows share the load of one"


def _one_unit(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    """The relations compare figures as the file gives them."""
    published = {key for _, key, value in family.values() if value is not None}
    units = {heading["key"]: heading["unit"] for heading in family.headings if heading["key"] in published & {*SIZES}}
    if len(set(units.values())) > 1:
        yield family.problem("bore, outside_diameter and length must have one unit", column=next(iter(units)))


def _within_its_length(factor: float, length: float) -> str:
    """No couple within a bushing has a longer arm than the bushing itself."""
    least, most = (each / length for each in ARM_SHARES)
    return "" if least <= factor <= most else f"{factor:g} must lie between {least:.3g} and {most:.3g} for this length"


def _holes_clear_the_body(circle: float, hole: float, outside: float) -> str:
    return "" if circle - hole >= outside else f"holes of {hole:g} at {circle:g} cut into a body of {outside:g}"


def _whole_units(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    """Selection needs the room and the mass of what it lists without a housing."""
    if "fixing" not in family.facts:
        return
    units = {heading["key"]: table_unit(heading.get("unit", "")) for heading in family.headings}
    for part, figures in family.figures.items():
        known = {key: units[key].to_standard(value) for key, value in figures.items() if is_number(value)}
        if lacking := [key for key in _ROOM[family.facts["fixing"]] if key not in known]:
            yield family.problem("must be a number: the room that it takes follows from it", part, lacking[0])
        elif known.keys() >= {"mass", "bore"} and (fault := _mass_fault(known)):
            yield family.problem(fault, part, "mass")


def _mass_fault(known: dict[str, float]) -> str:
    """Against its outline in solid steel. An aluminium block with a bushing in it has about a third of that."""
    hole, length = math.pi * known["bore"] ** 2 / 4, known["length"]
    if "outside_diameter" in known:
        body = math.pi * known["outside_diameter"] ** 2 / 4
        flange = math.pi * known["flange_diameter"] ** 2 / 4 - body if "flange_diameter" in known else 0
        volume = (body - hole) * length + flange * known.get("flange_thickness", 0)
    else:
        volume = (known["width"] * known["height"] - hole) * length
    share = known["mass"] / (volume * DENSITY / 1e6)
    return "" if LEAST_FILLING <= share <= 1 else f"this is {100 * share:.0f} % of its outline in solid steel"


BUSHING_RULES = Rules(
    keys={
        "bore": Key(("mm", "in"), needed=always),
        "outside_diameter": Key(("mm", "in")),
        "length": Key(("mm", "in")),
        "ball_rows": Key(),
        "form": Key(words=("closed", "open"), needed=always, essential=True, fact=True),
        "dynamic_load": Key(("N",), needed=always),
        "rating_travel": Key(("km",), needed=always, essential=True),
        "maximum_load": Key(("N",)),
        "shared_load_factor": Key(),
        "static_load": Key(("N",)),
        "misalignment_limit": Key(("deg",), needed=always),
        "max_temperature": Key(("°C",), needed=always, signed=True),
        "moment_factor": Key(("1/mm",)),
        "pair_moment_factor": Key(("1/mm",)),
        "fixing": Key(words=tuple(_ROOM), essential=True, fact=True),
        "build": Key(words=("long",), essential=True, fact=True),
        "life_speed": Key(("m/s",)),
    },
    relations=(
        below("bore", "outside_diameter"),
        at_most("dynamic_load", "maximum_load"),
        Relation(("ball_rows",), _holds_a_shaft),
        Relation(("shared_load_factor",), _two_rows),
        Relation(("moment_factor", "length"), _within_its_length),
        Relation(("pair_moment_factor", "length"), _within_its_length),
        below("pair_moment_factor", "moment_factor"),
        below("groove_span", "length"),
        below("groove_diameter", "outside_diameter"),
        below("bore", "groove_diameter"),
        at_most("dynamic_load", "static_load", *_FLANGES, *_BLOCKS),
        below("flange_thickness", "length", *_FLANGES),
        below("counterbore_depth", "flange_thickness", *_FLANGES),
        below("hole_diameter", "counterbore_diameter", *_FLANGES),
        below("flange_square", "flange_diameter", *_FLANGES),
        below("outside_diameter", "flange_square", *_FLANGES),
        Relation(("bolt_circle", "counterbore_diameter", "flange_diameter"), holes_within, _FLANGES),
        Relation(("bolt_circle", "hole_diameter", "outside_diameter"), _holes_clear_the_body, _FLANGES),
        Relation(("centre_height", "height", "bore"), shaft_within, ("bushing-block",)),
        below("centre_height", "height", "open-block"),  # Its shaft may stand out of the gap.
        below("holes_across", "width", *_BLOCKS),
        below("holes_along", "length", *_BLOCKS),
        below("bore", "holes_across", *_BLOCKS),
        below("thread_depth", "height", *_BLOCKS),
    ),
    rules=(_one_unit, _whole_units),
)
