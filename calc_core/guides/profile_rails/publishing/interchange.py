"""Other makers' blocks that take the place of one: the same height, width and hole pattern."""

from collections.abc import Iterator
from functools import lru_cache

from calc_core.catalogue.parts import Catalogue, Part
from calc_core.guides.profile_rails.rails import NEVER_ANOTHER, rails_for
from calc_core.publishing.panels import Comparison, Line, Panel
from calc_core.quantities.display import listed, number

_MOST = 8  # Beside the chosen one. No shipped block has more, but an edition can add any number.
_SAME = ("height", "width", "holes_across", "holes_along")
_RATINGS = {
    "dynamic_load": "Dynamic load",
    "static_load": "Static load",
    "roll_moment": "Roll moment",
    "pitch_moment": "Pitch moment",
    "yaw_moment": "Yaw moment",
}
_BLOCK = {
    "rating_travel": "Travel of the rating",
    "lifting_share": "Share of the ratings when lifted",
    "lateral_share": "Share of the ratings sideways",
    "length": "Length",
    "shape": "Shape",
    "fixing": "Screwed",
    "thread": "Thread",
    "thread_depth": "Thread depth",
    "through_hole": "Through hole",
    "gap": "Gap under the block",
    "mass": "Mass",
    "max_temperature": "Highest temperature",
}
_RAIL = {
    "width": "Rail width",
    "height": "Rail height",
    "hole_pitch": "Rail's hole pitch",
    "hole_diameter": "Rail's holes",
    "hole_row_spacing": "Between the rail's rows of holes",
    "max_length": "Longest piece of rail",
}


def _maker(part: Part) -> str:
    return str(part.family.catalogue.sources[part.family.data["source"]]["maker"])


@lru_cache(maxsize=4)
def _by_footprint(catalogue: Catalogue) -> dict[tuple[float | None, ...], list[Part]]:
    found: dict[tuple[float | None, ...], list[Part]] = {}
    for part in catalogue.parts("block"):
        found.setdefault(tuple(map(part.number, _SAME)), []).append(part)
    return found


def interchangeable(block: Part) -> list[Part]:
    """The nearest in length first."""
    if not block.number("holes_across"):
        return []
    alike = _by_footprint(block.family.catalogue).get(tuple(map(block.number, _SAME)), [])
    others = [other for other in alike if _maker(other) != _maker(block)]
    return sorted(others, key=lambda other: abs((other.number("length") or 0) - (block.number("length") or 0)))


def _lines(parts: list[Part]) -> Iterator[Line]:
    yield Line("Ratings from", [part.figures["dynamic_load"].source for part in parts])
    yield from (Line.of(label, parts, key) for key, label in _RATINGS.items())
    rails = [next(iter(rails_for(part)), None) for part in parts]
    yield Line("Its own rail", list(rails))
    differing = (
        *(Line.of(label, parts, key, 1 if key.endswith("_share") else None) for key, label in _BLOCK.items()),
        *(Line.of(label, rails, key) for key, label in _RAIL.items()),
    )
    yield from (line for line in differing if line.differs)


def _comparison(block: Part) -> Comparison:
    height, width, across, along = map(block.number, _SAME)
    holes = f"holes {number(across)}{f' × {number(along)}' if along else ''} mm apart" if across else "the same holes"
    footprint = listed([f"a height of {number(height or 0)} mm", f"a width of {number(width or 0)} mm", holes])
    if not (others := interchangeable(block)):
        return Comparison(f"No other maker's block here has what {block.designation} has: {footprint}.")
    words = (
        f"These have what {block.designation} has: {footprint}. Below the ratings stands only what differs. "
        f"{NEVER_ANOTHER} Change both, and size the new block with its own ratings."
    )
    if further := [other.designation for other in others[_MOST:]]:
        words += f" The same holds for {listed(further)}."
    shown = [block, *others[:_MOST]]
    return Comparison(words, shown, list(_lines(shown)))


INTERCHANGE = Panel("interchange", "Interchange", _comparison)
