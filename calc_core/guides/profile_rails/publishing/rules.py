"""What a family of blocks, or of profile rails, must hold."""

import math
from collections.abc import Iterator
from itertools import pairwise

from calc_core.guides.profile_rails.choice import RATINGS
from calc_core.mechanics.formulas.shafts import DENSITY
from calc_core.publishing.files import CatalogueFiles, FamilyFile, is_number
from calc_core.publishing.problem import Problem
from calc_core.publishing.rules import Key, Relation, Rules, always, at_most, below

STATIC_OVER_DYNAMIC = (1.0, 2.5)  # The shipped blocks have 1.04 to 2.08.
ROLL_ARM = (0.25, 0.65)  # Of the rail's width. They have 0.30 to 0.57.
FACTOR_TOLERANCE = 0.015
_MM, _NEEDED_MM = Key(("mm",)), Key(("mm",), needed=always, essential=True)
_RISING = ("dynamic_load", "static_load", "length", "mass")


def _ratio(static: float, dynamic: float) -> str:
    low, high = STATIC_OVER_DYNAMIC
    ratio = static / dynamic
    return (
        "" if low <= ratio <= high else f"{static:g} is {ratio:.3g} times dynamic_load, not {low:g} to {high:g} times"
    )


def _share(share: float) -> str:
    return "" if share <= 1 else f"{share:g} must be a share of the rating, at most 1"


def _against_its_rail(family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
    for part in family.data["parts"]:
        name, own = part["designation"], family.figures[part["designation"]]
        for rail in part.get("fits", ()):
            width, height = (catalogue.number(rail, key) for key in ("width", "height"))
            if not (width and height):
                continue
            if is_number(own.get("step")) and not math.isclose(own["width"], 2 * own["step"] + width, abs_tol=0.051):
                fault = f"{own['width']:g} must be twice the step, {own['step']:g}, and the {width:g} of {rail}"
                yield family.problem(fault, name, "width")
            if own["width"] <= width or own["height"] <= height or (own.get("gap") or 0) >= height:
                yield family.problem(f"the block does not reach round {rail}", name, "height")
            if is_number(own["roll_moment"]) and is_number(own["static_load"]):
                arm, (low, high) = 1000 * own["roll_moment"] / own["static_load"] / width, ROLL_ARM
                if not low <= arm <= high:
                    fault = f"it is static_load at {arm:.2g} of the width of {rail}, not at {low:g} to {high:g}"
                    yield family.problem(fault, name, "roll_moment")


def _moment_factors(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    """Each is the static rating in its direction over the static moment."""
    for name, own in family.figures.items():
        for moment in ("roll", "pitch", "yaw", "pair_pitch"):
            factor, rating, most = (own.get(key) for key in (f"{moment}_factor", "static_load", f"{moment}_moment"))
            if factor and rating and most:
                share = (own.get("lateral_static_share") or 1) if moment == "yaw" else 1
                if not math.isclose(factor, ratio := share * rating / most / 1000, rel_tol=FACTOR_TOLERANCE):
                    fault = f"{factor:g} is not within 1.5 % of {ratio:.3g}, the static load over the static moment"
                    yield family.problem(fault, name, f"{moment}_factor")


def _rising(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    """Blocks whose codes differ in nothing but the size grow with it."""
    alike: dict[object, list[str]] = {}
    for part in family.data["parts"]:
        if part["code"].get("size", "").isdecimal():
            others = tuple(text for name, text in part["code"].items() if name != "size")
            alike.setdefault(others, []).append(part["designation"])
    for names in alike.values():
        for smaller, larger in pairwise(sorted(names, key=lambda name: family.figures[name]["size"])):
            for key in _RISING:
                less, more = family.figures[smaller].get(key), family.figures[larger].get(key)
                if less and more and more <= less:
                    yield family.problem(f"{more:g} must be more than the {less:g} of {smaller}", larger, key)


_FACTORS = [field.name for field in RATINGS.fields if getattr(field, "symbol", "").startswith("K_")]
_SHARES = ("lifting_share", "lifting_static_share", "lateral_share", "lateral_static_share", "contact_factor")

BLOCK_RULES = Rules(
    keys={
        "size": Key(needed=always, essential=True),
        **dict.fromkeys(("height", "width"), _NEEDED_MM),
        "length": Key(("mm",), needed=always),  # An option may lengthen it by an amount that is not published.
        **dict.fromkeys(("holes_across", "holes_along"), _MM),
        **dict.fromkeys(("dynamic_load", "static_load"), Key(("N",), needed=always)),
        "rating_travel": Key(("km",), needed=always, essential=True),
        **dict.fromkeys(("roll_moment", "pitch_moment", "yaw_moment"), Key(("N·m",), needed=always)),
        **dict.fromkeys(("pair_pitch_moment", "pair_yaw_moment"), Key(("N·m",))),
        **dict.fromkeys(_FACTORS, Key(("1/mm",))),
        "load_rule": Key(words=("sum", "larger", "directional"), fact=True),
        **dict.fromkeys((*_SHARES, "lateral_weight", "friction_coefficient", "end_seals"), Key()),
        **dict.fromkeys(("ample_safety", "shock_safety", "ample_shock_safety"), Key()),
        "seal_drag": Key(("N",)),
        "stiffness": Key(("N/µm",)),
        "grease_travel": Key(("km",)),
        **dict.fromkeys(("max_speed", "oil_speed"), Key(("m/s",))),
        "max_acceleration": Key(("m/s²",)),
        **dict.fromkeys(("min_temperature", "max_temperature", "full_rating_temperature"), Key(("°C",), signed=True)),
        "mass": Key(("kg", "g")),
    },
    relations=(
        Relation(("static_load", "dynamic_load"), _ratio),
        *(Relation((key,), _share) for key in _SHARES),
        below("holes_across", "width"),
        below("holes_along", "length"),
        below("holes_along", "body_length"),
        below("body_length", "length"),
        below("gap", "height"),
        below("thread_depth", "height"),
        below("min_temperature", "max_temperature"),
    ),
    rules=(_against_its_rail, _moment_factors, _rising),
    fits="profile-rail",
)


def _holds_two_holes(longest: float, pitch: float, end: float) -> str:
    return "" if longest >= pitch + 2 * end else f"{longest:g} is too short for two holes"


def _clears_the_end(end: float, counterbore: float) -> str:
    return "" if end > counterbore / 2 else f"{end:g} must be more than half of counterbore_diameter"


def _weighs_like_steel(mass: float, width: float, height: float) -> str:
    """Its raceways and holes take less than half of the bar."""
    bar = width * height * DENSITY / 1000
    return "" if bar / 2 <= mass <= bar else f"{mass:g} must lie between all and half of {bar:.3g}, a steel bar's"


RAIL_RULES = Rules(
    keys={
        **dict.fromkeys(("width", "height", "hole_pitch", "end_distance", "max_length"), _NEEDED_MM),
        **dict.fromkeys(("hole_diameter", "counterbore_diameter", "counterbore_depth", "hole_row_spacing"), _MM),
        **dict.fromkeys(("min_end_distance", "max_end_distance", "min_length", "max_length_stainless"), _MM),
        "mass_per_metre": Key(("kg/m",), needed=always),
    },
    relations=(
        below("hole_diameter", "counterbore_diameter"),
        below("counterbore_diameter", "width"),
        below("counterbore_diameter", "hole_pitch"),
        below("counterbore_depth", "height"),
        below("thread_depth", "height"),
        below("hole_row_spacing", "width"),
        at_most("min_end_distance", "end_distance"),
        at_most("end_distance", "max_end_distance"),
        below("end_distance", "hole_pitch"),
        Relation(("end_distance", "counterbore_diameter"), _clears_the_end),
        Relation(("max_length", "hole_pitch", "end_distance"), _holds_two_holes),
        Relation(("mass_per_metre", "width", "height"), _weighs_like_steel),
    ),
)
