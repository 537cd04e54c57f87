"""What a family of guide rollers or cam followers must hold."""

import math
from collections.abc import Iterator

from calc_core.catalogue.parts import Json
from calc_core.guides.rollers.publishing.follower_rules import FOLLOWER_RULES, is_for_followers
from calc_core.publishing.files import CatalogueFiles, FamilyFile
from calc_core.publishing.problem import Problem
from calc_core.publishing.rules import Key, Relation, Rules, always, at_most, below

RATING_AGREEMENT = 0.006
WHEELS = ("v-wheel", "flat-wheel")
STUD_ROLLERS = ("v-stud-roller", "v-floating-roller", "flat-stud-roller")


class _RollerRules(Rules):
    """A family of followers has rules of its own. Of the keys here, an edition can supply those that it reads too."""

    def problems(self, family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
        if is_for_followers(family.facts):
            return FOLLOWER_RULES.problems(family, catalogue)
        return super().problems(family, catalogue)


def _heavy_line(facts: Json) -> bool:
    return not is_for_followers(facts)


def _takes_axial_load(facts: Json) -> bool:
    return facts.get("profile") not in ("flat", "floating")


def _grooved(facts: Json) -> bool:
    return facts.get("profile") in ("v", "floating")


def _fixed_v(facts: Json) -> bool:
    return facts.get("profile") == "v"


def _two_bearings(facts: Json) -> bool:
    return facts.get("rolling_element") == "needle"


def _one_bearing_for_both_loads(facts: Json) -> bool:
    return _fixed_v(facts) and not _two_bearings(facts)


def _acute(angle: float) -> str:
    return "" if angle < 90 else f"{angle:g} must be less than 90: it is half the angle of the groove"


def _gain(factor: float) -> str:
    return "" if factor >= 1 else f"{factor:g} must be at least 1: it is a factor, so 30 % faster is 1.3"


def _carries_wedge_load(radial: float, axial: float, angle: float) -> str:
    """The groove turns the axial limit load into a radial load of Fa·tan α, which the roller must also bear."""
    wedge = axial * math.tan(math.radians(angle))
    return "" if radial >= wedge else f"{radial:g} must be at least axial_limit · tan α, which is {wedge:.0f}"


def _collar_covers_stud(eccentricity: float, collar: float, stud: float) -> str:
    wall = (collar - stud) / 2
    return "" if eccentricity < wall else f"{eccentricity:g} must be less than (d_e − d1)/2, which is {wall:g}"


def _has_a_groove(point: float, diameter: float) -> str:
    return "" if point < diameter / 2 else f"{point:g} must be less than the outside radius, which is {diameter / 2:g}"


def _ratings_agree(family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
    """A million turns is π·De km, so C(100 km) = C(10⁶ turns)·(π·De/100)^(1/p), with p the life exponent."""
    exponent = 3 if family.facts["rolling_element"] == "ball" else 10 / 3
    for part in family.designations:
        rating, turns, diameter = (
            catalogue.number(part, key) for key in ("dynamic_load", "dynamic_load_revolutions", "diameter")
        )
        if rating and turns and diameter:
            expected = turns * (math.pi * diameter / 100) ** (1 / exponent)
            if abs(rating - expected) > RATING_AGREEMENT * expected:
                fault = f"{rating:g} is not within 0.6 % of {expected:.0f}, which dynamic_load_revolutions gives"
                yield family.problem(fault, part, "dynamic_load")


def _needle_is_combined(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    if _two_bearings(family.facts) and not _fixed_v(family.facts):
        fault = '"needle" is a V roller with separate radial and axial bearings; for radial needles write "roller"'
        yield family.problem(fault, column="rolling_element")


ROLLER_RULES = _RollerRules(
    fits="rail",
    keys={
        "profile": Key(words=("v", "floating", "flat"), needed=always, essential=True, fact=True),
        "rolling_element": Key(words=("ball", "roller", "needle"), needed=always, essential=True, fact=True),
        "diameter": Key(("mm",), needed=always),
        "dynamic_load": Key(("N",), needed=always, allowed=_heavy_line),
        "dynamic_load_revolutions": Key(("N",)),
        "axial_dynamic_load": Key(("N",), needed=lambda f: _two_bearings(f) and _fixed_v(f), allowed=_two_bearings),
        "radial_limit": Key(("N",), needed=always, allowed=_heavy_line),
        "axial_limit": Key(("N",), needed=_fixed_v, allowed=_takes_axial_load),
        "static_limit": Key(("N",), allowed=_heavy_line),
        "x_factor": Key(needed=_one_bearing_for_both_loads, allowed=_takes_axial_load),
        "y_factor": Key(needed=_one_bearing_for_both_loads, allowed=_takes_axial_load),
        "contact_angle": Key(("deg",), needed=_grooved, essential=True),
        "contact_offset": Key(("mm",), essential=True),
        "speed_limit": Key(("rpm",)),
        "oil_speed_gain": Key(),
        "oil_speed_gain_intermittent": Key(allowed=_heavy_line),
        "max_speed": Key(("m/s",), needed=always),
        "advised_speed": Key(("m/s",), needed=always, allowed=_heavy_line),
        "min_temperature": Key(("°C",), needed=always, signed=True),
        "max_temperature": Key(("°C",), needed=always, signed=True),
        "peak_temperature": Key(("°C",), needed=always, allowed=_heavy_line, signed=True),
        "mass": Key(("kg", "g")),
        "tightening_torque": Key(("N·m",), allowed=_heavy_line),
    },
    relations=(
        Relation(("contact_angle",), _acute),
        Relation(("radial_limit", "axial_limit", "contact_angle"), _carries_wedge_load),
        at_most("radial_limit", "static_limit"),
        below("min_temperature", "max_temperature"),
        at_most("max_temperature", "peak_temperature"),
        at_most("max_speed", "advised_speed"),
        Relation(("oil_speed_gain",), _gain),
        at_most("oil_speed_gain", "oil_speed_gain_intermittent"),
        below("d", "diameter", *WHEELS),
        below("d1", "diameter", *STUD_ROLLERS, "cam-follower"),
        below("D_i", "diameter", "yoke-roller"),
        at_most("A", "B", *STUD_ROLLERS, *WHEELS),
        at_most("A", "B_max", "yoke-roller"),
        below("B", "L", *STUD_ROLLERS),
        Relation(("T", "diameter"), _has_a_groove, ("v-stud-roller", "v-floating-roller", "v-wheel")),
        below("m_min", "m_max", "v-floating-roller"),
        Relation(("k", "d_e", "d1"), _collar_covers_stud, ("cam-follower",)),
    ),
    rules=(_ratings_agree, _needle_is_combined),
)
