"""What the families of ball screws, their shafts and their supports must hold."""

import math
from collections.abc import Iterator

from calc_core.catalogue.parts import Json
from calc_core.drives.screws.grades import GRADES
from calc_core.drives.screws.methods import METHODS
from calc_core.mechanics.formulas.screw_shafts import DENSITY
from calc_core.mechanics.screw_shaft import shaft_inertia
from calc_core.publishing.files import CatalogueFiles, FamilyFile, is_number
from calc_core.publishing.problem import Problem
from calc_core.publishing.rules import Key, Relation, Rules, always, at_most, below
from calc_core.quantities.units import table_unit

_FORCES, _STIFFNESSES, _MM = ("N", "kN", "kgf"), ("N/µm", "kgf/µm"), Key(("mm",))
_SIZE = Key(("mm",), needed=always, essential=True)
_RATIO = (1, 6)  # Of the static to the dynamic load. The shipped tables have 1.6 to 4.6.


def _near(key: str, other: str, least: float, most: float) -> Relation:
    def test(value: float, base: float) -> str:
        holds = least * base <= value <= most * base
        return "" if holds else f"{value:g} must be {least:g} to {most:g} times {other}, which is {base:g}"

    return Relation((key, other), test)


def _weighs_as_steel(mass: float, root: float, diameter: float) -> str:
    low, high = (DENSITY * math.pi * size**2 / 4000 for size in (root, diameter))
    return "" if low <= mass <= high else f"{mass:g} must lie between {low:.3g} and {high:.3g}, as bars of steel"


def _turns_as_steel(inertia: float, diameter: float) -> str:
    bar = 1e4 * shaft_inertia(diameter, 1)
    return "" if abs(inertia / bar - 1) <= 0.015 else f"{inertia:g} is not within 1.5 % of a steel bar's, {bar:.3g}"


def _holes_on_flange(circle: float, hole: float, inner: float, outer: float) -> str:
    fits = inner + hole <= circle <= outer - hole
    return "" if fits else f"holes of {hole:g} on {circle:g} must lie between {inner:g} and {outer:g}"


def _holes_in_block(across: float, hole: float, width: float) -> str:
    return (
        "" if across + hole < width else f"holes of {hole:g}, {across:g} apart, must lie within the width of {width:g}"
    )


def _has_length_and_grades(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    segments = {segment["name"]: segment for segment in family.data["code"]["segments"]}
    if not segments.get("length", {}).keys() & {"number", "measure"}:
        yield family.problem('a screw needs this segment, with a "number" or a "measure"', column="code/length")
    keys = {heading["key"] for heading in family.headings}
    for owner, key, grade in family.values():
        if key == "grade" and f"lead_error_{str(grade).lower()}" not in keys:
            yield family.problem(f"grade {grade} needs its lead_error_{str(grade).lower()}", owner, key)


def _static_exceeds_dynamic(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    units = {heading["key"]: table_unit(heading.get("unit", "")) for heading in family.headings}
    for part, figures in family.figures.items():
        if is_number(figures["static_load"]) and is_number(figures["dynamic_load"]):
            static, dynamic = (units[key].to_standard(figures[key]) for key in ("static_load", "dynamic_load"))
            if not _RATIO[0] <= static / dynamic <= _RATIO[1]:
                fault = f"{figures['static_load']:g} must be {_RATIO[0]} to {_RATIO[1]} times the dynamic load"
                yield family.problem(fault, part, "static_load")


def _pairs_fixed_with_supported(family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
    for part in family.data["parts"]:
        name = part["designation"]
        for other in (each for each in part.get("fits", ()) if each in catalogue.family_of):
            heights = [catalogue.number(each, "centre_height") for each in (name, other)]
            if catalogue.family_of[other].facts.get("side") == family.facts["side"]:
                yield family.problem(f"{other} is a {family.facts['side']} end too", name, "fits")
            elif all(heights) and heights[0] != heights[1]:
                yield family.problem(f"{other} has another centre height", name, "fits")


def _is_fixed(facts: Json) -> bool:
    return facts.get("side") == "fixed"


_SHAFT_KEYS = {
    "diameter": _SIZE,
    "lead": _SIZE,
    **dict.fromkeys(("shaft_diameter", "root_diameter", "ball_diameter", "max_length"), _MM),
    "mass_per_metre": Key(("kg/m",)),
    "grade": Key(words=GRADES),
    "lead_error": Key(("µm", "mm")),
    **{f"lead_error_{grade.lower()}": Key(("µm", "mm"), fact=True) for grade in GRADES},
    **{f"max_length_{grade.lower()}": _MM for grade in GRADES},
}
_SHAFT_RELATIONS = (
    _near("shaft_diameter", "diameter", 0.85, 1.02),
    _near("root_diameter", "diameter", 0.7, 0.97),
    _near("ball_diameter", "diameter", 0.03, 0.3),
    below("root_diameter", "shaft_diameter"),
    Relation(("mass_per_metre", "root_diameter", "diameter"), _weighs_as_steel),
)
SHAFT_RULES = Rules(_SHAFT_KEYS, _SHAFT_RELATIONS, (_has_length_and_grades,))
SCREW_RULES = Rules(
    keys={
        **_SHAFT_KEYS,
        "root_diameter": Key(("mm",), needed=always),
        "dynamic_load": Key(_FORCES, needed=always),
        "static_load": Key(_FORCES, needed=always),
        "nut_length": _SIZE,
        "stiffness": Key(_STIFFNESSES, needed=always),
        "axial_play": Key(("mm",), needed=always, signed=True),
        "dn_limit": Key(needed=always),
        **dict.fromkeys(("ball_centre_diameter", "nut_diameter", "bolt_circle"), _MM),
        "nut_mass": Key(("kg", "g")),
        "method": Key(words=tuple(METHODS), fact=True),
        "supply": Key(words=("standard", "on request")),
        "grade_on_request": Key(words=GRADES, fact=True),
        "min_temperature": Key(("°C",), signed=True),
        "max_temperature": Key(("°C",), signed=True),
    },
    relations=(
        *_SHAFT_RELATIONS,
        _near("ball_centre_diameter", "diameter", 1, 1.1),
        _near("axial_play", "diameter", 0, 0.05),
        below("diameter", "nut_diameter"),
        below("flange_thickness", "nut_length"),
        at_most("nut_diameter", "flange_flats"),
        at_most("flange_flats", "flange_diameter"),
        Relation(("bolt_circle", "hole_diameter", "nut_diameter", "flange_diameter"), _holes_on_flange),
        Relation(("J", "diameter"), _turns_as_steel),
        below("min_temperature", "max_temperature"),
    ),
    rules=(_has_length_and_grades, _static_exceeds_dynamic),
    fits="ball-screw-shaft",
)
SUPPORT_RULES = Rules(
    keys={
        "side": Key(words=("fixed", "supported"), needed=always, essential=True, fact=True),
        "bore": _SIZE,
        "length": Key(("mm",), needed=always),
        "permissible_load": Key(_FORCES, needed=_is_fixed, allowed=_is_fixed),
        "dynamic_load": Key(_FORCES, needed=_is_fixed, allowed=_is_fixed),
        "stiffness": Key(_STIFFNESSES, needed=_is_fixed, allowed=_is_fixed),
        "speed_limit": Key(("rpm",)),
        "least_shaft": _MM,
        "mass": Key(("kg", "g")),
    },
    relations=(
        below("centre_height", "height"),
        below("bore", "centre_height"),
        below("bore", "pilot_diameter"),
        below("hole_diameter", "counterbore_diameter"),
        at_most("permissible_load", "C0"),
        Relation(("holes_across", "hole_diameter", "width"), _holes_in_block),
        Relation(("bolt_circle", "hole_diameter", "pilot_diameter", "flange_diameter"), _holes_on_flange),
    ),
    rules=(_pairs_fixed_with_supported,),
    fits="screw-support",
)
