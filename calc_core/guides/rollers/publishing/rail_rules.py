"""What a family of guide rails must hold."""

from collections.abc import Iterator

from calc_core.publishing.files import CatalogueFiles, FamilyFile, is_number
from calc_core.publishing.problem import Problem
from calc_core.publishing.rules import Key, Relation, Rules, always, below

STEEL_DENSITY = 7.85e-3  # kg/m for each mm² of section
MASS_AGREEMENT = 0.015
HEIGHT_AGREEMENT = 0.005  # mm, far below the last printed digit


def _clears_end(end_distance: float, counterbore: float) -> str:
    if end_distance > counterbore / 2:
        return ""
    return f"{end_distance:g} lets a counterbore of {counterbore:g} break the end of the rail"


def _holds_two_holes(length: float, pitch: float, end_distance: float) -> str:
    shortest = pitch + 2 * end_distance
    return "" if length >= shortest else f"{length:g} is too short for two holes, which need {shortest:g}"


def _weighs_as_steel(mass: float, height: float, width: float, _hardness: float) -> str:
    """A flat rail with a Rockwell C hardness is a solid steel bar."""
    expected = height * width * STEEL_DENSITY
    if abs(mass - expected) <= MASS_AGREEMENT * expected:
        return ""
    return f"{mass:g} is not within 1.5 % of {expected:.2f}, the mass of a steel bar of h × S"


def _heights_add_up(family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
    """lh = T + H, for every roller of every combination."""
    for table in family.combinations:
        if table.get("value", {}).get("key") != "l_h":
            continue
        rollers = [(column["key"], roller) for column in table["columns"] for roller in column["parts"]]
        for row in table["rows"]:
            for key, roller in rollers:
                cell, t, h = row["cells"].get(key), catalogue.number(roller, "T"), catalogue.number(row["part"], "H")
                if is_number(cell) and t and h and abs(cell - t - h) > HEIGHT_AGREEMENT:
                    fault = f"{cell:g} must be T of {roller} plus H of the rail, {t:g} + {h:g} = {t + h:g}"
                    yield family.problem(fault, row["part"], f"{table['id']}/{key}")


RAIL_RULES = Rules(
    fits="roller",
    combines="roller",
    keys={
        "hole_pitch": Key(("mm",), needed=always, essential=True),
        "end_distance": Key(("mm",), needed=always, essential=True),
        "hole_diameter": Key(("mm",), needed=always),
        "counterbore_diameter": Key(("mm",), needed=always),
        "counterbore_depth": Key(("mm",), needed=always),
        "mass_per_metre": Key(("kg/m",), needed=always),
        "max_length": Key(("mm",), needed=always, essential=True),
        "hardness": Key(("HRC",)),
        "straightness": Key(("mm/m",)),
        "hole_position_tolerance": Key(("mm",)),
        "min_temperature": Key(("°C",), signed=True),
        "max_temperature": Key(("°C",), signed=True),
    },
    relations=(
        below("hole_diameter", "counterbore_diameter"),
        below("counterbore_diameter", "hole_pitch"),
        Relation(("end_distance", "counterbore_diameter"), _clears_end),
        Relation(("max_length", "hole_pitch", "end_distance"), _holds_two_holes),
        below("min_temperature", "max_temperature"),
        below("h", "H", "v-rail"),
        below("b", "S", "v-rail"),
        below("counterbore_depth", "H", "v-rail"),
        below("counterbore_diameter", "S", "v-rail", "flat-rail"),
        below("counterbore_depth", "S", "flat-rail"),
        below("e", "h", "flat-rail"),
        Relation(("mass_per_metre", "h", "S", "hardness"), _weighs_as_steel, ("flat-rail",)),
    ),
    rules=(_heights_add_up,),
)
