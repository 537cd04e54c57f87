"""What a family must hold that is sized by the method for followers."""

import math
from collections.abc import Iterator
from itertools import permutations

from calc_core.catalogue.parts import Json
from calc_core.guides.rollers.followers import hardness
from calc_core.guides.rollers.options import FOLLOWER_SUFFIXES
from calc_core.publishing.files import CatalogueFiles, FamilyFile, is_number
from calc_core.publishing.problem import Problem
from calc_core.publishing.rules import Key, Relation, Rules, always, at_most, below

TRACK_AGREEMENT = {"crowned": 0.005, "cylindrical": 0.05}  # Chamfers take more or less of a cylindrical ring's width.
_RISING = ("dynamic_load_revolutions", "static_load", "stud_limit", "full_dynamic_load", "full_static_load")
_FALLING = ("speed_limit", "full_speed_limit")
_TRACK_LOADS = ("track_load", "crowned_track_load", "cylindrical_track_load")
# The figures that each option must change. Without that it would be sized as the standard form.
_CHANGES = {
    "full_complement": {"dynamic_load_revolutions", "static_load", "speed_limit"},
    "sealed": {"seals"},
    "crowned": {"ring", "track_load"},
    "cylindrical": {"ring", "track_load"},
}


def is_for_followers(facts: Json) -> bool:
    return facts.get("method") == "follower"


def _has_stud(facts: Json) -> bool:
    return facts.get("fixing") == "stud"


def _word(*words: str) -> Key:
    return Key(words=words, needed=always, essential=True, fact=True)


def _adds_up(length: float, head: float, stud: float) -> str:
    return "" if math.isclose(length, head + stud) else f"{length:g} must be width + stud_length, {head + stud:g}"


def _share(factor: float) -> str:
    return "" if factor <= 1 else f"{factor:g} must be at most 1: it is a factor, so 70 % is 0.7"


def _gain(factor: float) -> str:
    return "" if 1 <= factor < 10 else f"{factor:g} must be from 1 to 10: it is a factor, so 130 % is 1.3"


def _order_problems(family: FamilyFile, size: str, keys: tuple[str, ...], way: int) -> Iterator[Problem]:
    """A part that is no smaller in ``size`` has no less of each figure or, the other ``way``, no more."""
    for key in keys:
        known = [
            (f[size], f[key], p) for p, f in family.figures.items() if is_number(f.get(size)) and is_number(f.get(key))
        ]
        for (small, its, other), (large, value, part) in permutations(known, 2):
            if small <= large and way * (value - its) < 0:
                fault = f"{value:g} is {'less' if way > 0 else 'more'} than the {its:g} of {other}"
                yield family.problem(f"{fault}, whose {size} is no larger", part, key)
                break


def _ratings_follow_the_size(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    """The bearing goes with the stud or the bore, whatever ring is put on it."""
    inner = "d1" if _has_stud(family.facts) else "D_i"
    yield from _order_problems(family, inner, _RISING, 1)
    yield from _order_problems(family, inner, _FALLING, -1)


def _rings(family: FamilyFile) -> Iterator[tuple[str, str, str, float, float, float]]:
    """Each track load: part, key, the ring's shape, diameter and width, and the load."""
    for part, figures in family.figures.items():
        for key in _TRACK_LOADS:
            if all(is_number(figures.get(each)) for each in (key, "diameter", "ring_width")):
                shape = family.facts["ring"] if key == "track_load" else key.removesuffix("_track_load")
                yield part, key, shape, figures["diameter"], figures["ring_width"], figures[key]


def _track_loads_follow_the_ring(family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
    """In all of one maker's families, a larger ring has no lower a track load. A crowned one's width is no matter."""
    makers = {source["id"]: source["maker"] for source in catalogue.sources}
    alike = (
        each
        for each in catalogue.families
        if is_for_followers(each.facts) and "ring" in each.facts
        if makers.get(each.data["source"]) == makers.get(family.data["source"])
    )
    others = [ring for each in alike for ring in _rings(each)]
    for part, key, shape, diameter, width, load in _rings(family):
        for other, _, its_shape, its_diameter, its_width, its_load in others:
            no_larger = its_diameter <= diameter and (shape == "crowned" or its_width <= width)
            if its_shape == shape and no_larger and load < (1 - TRACK_AGREEMENT[shape]) * its_load:
                yield family.problem(
                    f"{load:g} is less than the {its_load:g} of {other}, whose ring is no larger", part, key
                )
                break


def _options_change_their_figures(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    names = {FOLLOWER_SUFFIXES[name]: name for name in _CHANGES}
    for segment, choice in family.choices():
        name, column = names.get(choice["text"], ""), f"code/{segment['name']}/{choice['text']}"
        if not name or "suffix" not in segment or name == family.facts["ring"]:
            continue
        if lacking := _CHANGES[name] - {*choice.get("takes", ()), *choice.get("sets", ())}:
            yield family.problem(f"must set or take {', '.join(sorted(lacking))}", column=column)
        for part, figures in family.figures.items():
            offered = part in choice.get("only_for", (part,)) and part not in choice.get("not_for", ())
            if offered and any(figures.get(key) is None for key in choice.get("takes", {}).values()):
                yield family.problem("is offered for a size whose figures for it are not published", part, column)


def _shown_factors_are_those_used(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    for table in (each for each in family.references if each["id"] == "hardness"):
        for ring in hardness.FACTORS.keys() & {column["key"] for column in table["columns"]}:
            used = dict(zip((f"{each} HRC" for each in hardness.HARDNESSES), hardness.FACTORS[ring], strict=True))
            for row in table["rows"]:
                if row.get(ring) != used.get(row["name"]):
                    yield family.problem("this is not IKO's factor, which the calculators use", row["name"], ring)


FOLLOWER_RULES = Rules(
    fits="rail",
    keys={
        "method": _word("follower"),
        "profile": _word("flat"),
        "rolling_element": _word("roller"),
        "fixing": _word("stud", "bore"),
        "ring": _word(*hardness.FACTORS),
        "seals": Key(words=("none", "fitted"), essential=True, fact=True),
        "track_load_cap": Key(words=("static",), essential=True, fact=True),
        "diameter": Key(("mm",), needed=always),
        "ring_width": Key(("mm",), needed=always),
        "d1": Key(("mm",), needed=_has_stud, allowed=_has_stud),
        "D_i": Key(("mm",), needed=lambda f: not _has_stud(f), allowed=lambda f: not _has_stud(f)),
        "dynamic_load_revolutions": Key(("N",), needed=always),
        "static_load": Key(("N",), needed=always),
        "stud_limit": Key(("N",), needed=_has_stud, allowed=_has_stud),
        "track_load": Key(("N",), needed=always),
        "speed_limit": Key(("rpm",), needed=always),
        "sealed_speed_factor": Key(needed=lambda f: "seals" in f, essential=True),
        "oil_speed_gain": Key(),
        "max_speed": Key(("m/s",)),
        "min_temperature": Key(("°C",), needed=always, signed=True),
        "max_temperature": Key(("°C",), needed=always, signed=True),
        "friction": Key(),
        "mass": Key(("kg", "g")),
        **dict.fromkeys(("full_dynamic_load", "full_static_load", *_TRACK_LOADS[1:]), Key(("N",))),
        "full_speed_limit": Key(("rpm",)),
    },
    relations=(
        below("d1", "diameter"),
        below("D_i", "diameter"),
        at_most("ring_width", "width"),
        Relation(("length", "width", "stud_length"), _adds_up),
        below("thread_length", "stud_length"),
        below("crowned_track_load", "track_load"),
        below("track_load", "cylindrical_track_load"),
        below("dynamic_load_revolutions", "full_dynamic_load"),
        below("static_load", "full_static_load"),
        below("full_speed_limit", "speed_limit"),
        at_most("mass", "full_mass"),
        Relation(("sealed_speed_factor",), _share),
        Relation(("oil_speed_gain",), _gain),
        at_most("min_friction", "friction"),
        below("min_temperature", "max_temperature"),
    ),
    rules=(
        _ratings_follow_the_size,
        _track_loads_follow_the_ring,
        _options_change_their_figures,
        _shown_factors_are_those_used,
    ),
)
