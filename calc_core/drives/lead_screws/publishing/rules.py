"""What a family of lead screws, or of their nuts, must hold."""

import math
from collections.abc import Iterator

from calc_core.publishing.files import CatalogueFiles, FamilyFile
from calc_core.publishing.problem import Problem
from calc_core.publishing.rules import Key, Relation, Rules, always, at_most, below

_SIZE = Key(("mm",))
_THREAD = dict.fromkeys(("diameter", "lead"), Key(("mm",), needed=always, essential=True))


def _area_fits(area: float, diameter: float, length: float) -> str:
    """A trapezoidal thread bears over half of its pitch in depth, whatever that pitch is."""
    whole = math.pi * diameter * length / 2
    return "" if area <= whole else f"gives {area:.0f} mm² of flank, and a nut of this size has at most {whole:.0f}"


def _holes_fit(circle: float, hole: float, body: float, flange: float) -> str:
    fits = body <= circle - hole and circle + hole < flange
    return "" if fits else f"holes of {hole:g} on a circle of {circle:g} must lie between the body and the flange's rim"


def _is_steel(mass: float, root: float, diameter: float) -> str:
    least, most = (7.85e-3 * math.pi / 4 * size**2 for size in (root, diameter))
    return "" if least < mass < most else f"{mass:g} is not between {least:.3g} and {most:.3g}, those of steel bars"


def _lead_of_starts(lead: float, pitch: float, starts: float) -> str:
    return "" if math.isclose(lead, pitch * starts) else f"{lead:g} must be the pitch times the starts"


def _fits_its_screws(family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
    for part in family.data["parts"]:
        name = part["designation"]
        for screw in part.get("fits", ()):
            for key in (*_THREAD, "max_length"):
                theirs = catalogue.number(screw, key)
                if theirs is not None and family.figures[name].get(key, theirs) != theirs:
                    yield family.problem(f"must be that of {screw}, which it fits: {theirs:g}", name, key)


def _has_whole_point(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    if ("limit_pressure" in family.facts) != ("limit_speed" in family.facts):
        yield family.problem("a point of the pV limit needs both limit_pressure and limit_speed", column="facts")


def _is_cut_to_length(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    if not any(segment["name"] == "length" for segment in family.data["code"]["segments"]):
        yield family.problem("a lead screw needs this segment", column="code/length")


NUT_RULES = Rules(
    keys={
        **_THREAD,
        "metal": Key(words=("zinc", "bronze"), fact=True),
        "permissible_thrust": Key(("N",)),
        "rating_pressure": Key(("N/mm²",)),
        "bearing_area": Key(("mm²",)),
        "max_pressure": Key(("N/mm²",)),
        "max_pv": Key(("N/mm²·m/min",), needed=always),
        "max_sliding_speed": Key(("m/min", "m/s")),
        "limit_pressure": Key(("N/mm²",), fact=True),
        "limit_speed": Key(("m/min",), fact=True),
        "flange_load": Key(("N",)),
        "max_length": _SIZE,
        "nut_length": Key(("mm",), needed=always),
        "backlash": Key(("mm", "µm"), needed=always),
        **dict.fromkeys(("nut_diameter", "flange_diameter", "flange_thickness", "bolt_circle", "bolt_hole"), _SIZE),
        "bolt_holes": Key(),
        "mass": Key(("kg", "g")),
        "min_temperature": Key(("°C",), needed=always, signed=True),
        "max_temperature": Key(("°C",), needed=always, signed=True),
    },
    relations=(
        below("diameter", "nut_diameter"),
        below("nut_diameter", "flange_diameter"),
        below("flange_thickness", "nut_length"),
        below("min_temperature", "max_temperature"),
        Relation(("bearing_area", "diameter", "nut_length"), _area_fits),
        Relation(
            ("permissible_thrust", "rating_pressure", "diameter", "nut_length"),
            lambda thrust, pressure, *size: _area_fits(thrust / pressure, *size),
        ),
        Relation(("bolt_circle", "bolt_hole", "nut_diameter", "flange_diameter"), _holes_fit),
    ),
    rules=(_fits_its_screws, _has_whole_point),
    fits="lead-screw",
)
SCREW_RULES = Rules(
    keys={
        **_THREAD,
        **dict.fromkeys(("pitch_diameter", "root_diameter", "max_length"), Key(("mm",), needed=always)),
        "lead_error": Key(("mm", "µm"), needed=always),
        "mass_per_metre": Key(("kg/m",)),
    },
    relations=(
        below("root_diameter", "pitch_diameter"),
        below("root_diameter", "diameter"),
        below("pitch_diameter", "diameter"),
        below("least_pitch_diameter", "pitch_diameter"),
        below("root_diameter", "greatest_root"),
        at_most("standard_length", "max_length"),
        Relation(("lead", "pitch", "starts"), _lead_of_starts),
        Relation(("mass_per_metre", "root_diameter", "diameter"), _is_steel),
    ),
    rules=(_is_cut_to_length,),
)
