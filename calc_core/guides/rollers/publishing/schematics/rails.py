"""Rails: the profile, a fixing hole, and a short length cut through its holes. Each view has a scale of its own.

Dimensioned:

- The hole D, its counterbore G by g deep, the pitch l and the end distance l1. D < G and g is less than the
  section in every row, and the longest GU rail is 44·l + 2·l1.
- GU: the width S, the height h, the slot b by c deep, and H to the point where the two flanks would meet at 90°.
  H is not the height of the steel: this section gives the printed mass of the three MT rails within 0.5 % and
  of the M rails within 5 %, while one of height H would be half as heavy again or more. The slot takes the head of
  the SAG pin, whose D equals b.
- GP: the sides h and S, whose product gives the printed mass.

The GP's e belongs to a hole layout that the text does not describe, so no view places the holes across that rail.
"""

from calc_core.drawing.markup import Markup, join
from calc_core.publishing.drafting import Box, View, mirrored
from calc_core.publishing.row import Row

_PROFILE_FRAME = Box(72, 58, 212, 158)
_HOLE_FRAME = Box(310, 58, 430, 158)
_LENGTH_FRAME = Box(24, 222, 456, 266)
_TITLES = 14
_HOLES = 3


def v_rail(row: Row) -> Markup:
    half, height, apex, slot, depth = row["S"] / 2, row["h"], row["H"], row["b"] / 2, row["c"]
    shoulder, top = apex - half, apex - height
    view = View(row, Box(-half, 0, half, apex), _PROFILE_FRAME)
    view.polygon(mirrored([(top, height), (half, shoulder), (half, 0), (slot, 0), (slot, depth)]), "accent")
    view.lines([(-top, height), (0, apex), (top, height)], "hidden")
    view.upright_centre_line()
    view.dimension("S", (-half, shoulder), (half, shoulder), "above")
    view.dimension("h", (-half, 0), (-top, height), "left", align="start")
    view.dimension("H", (-half, 0), (0, apex), "left", 1)
    view.dimension("b", (-slot, 0), (slot, 0), "below")
    view.dimension("c", (half, 0), (slot, depth), "right")
    return _with_holes(view, row, depth, height)


def flat_rail(row: Row) -> Markup:
    width, thickness = row["h"], row["S"]
    view = View(row, Box(0, 0, width, thickness), _PROFILE_FRAME)
    view.rect((0, 0), (width, thickness), "accent")
    view.dimension("h", (0, thickness), (width, thickness), "above")
    view.dimension("S", (0, 0), (0, thickness), "left")
    return _with_holes(view, row, 0, thickness)


def _with_holes(profile: View, row: Row, floor: float, height: float) -> Markup:
    """All three views. Along the line of the holes the steel reaches from ``floor`` up to ``height``."""
    profile.title("Profile", _TITLES)
    return join(profile.markup(), _hole_view(row, floor, height), _length_view(row, floor, height))


def _cut(view: View, row: Row, ends: tuple[float, float], floor: float, height: float, holes: list[float]) -> None:
    """A length of rail cut through its holes."""
    bore, counterbore = row["hole_diameter"] / 2, row["counterbore_diameter"] / 2
    seat = height - row["counterbore_depth"]
    if floor:
        view.rect((ends[0], 0), (ends[1], floor), "void")
    view.rect((ends[0], floor), (ends[1], height), "accent")
    for x in holes:
        view.rect((x - bore, floor), (x + bore, seat), "void")
        view.rect((x - counterbore, seat), (x + counterbore, height), "void")
        view.upright_centre_line(x)


def _hole_view(row: Row, floor: float, height: float) -> Markup:
    bore, counterbore = row["hole_diameter"] / 2, row["counterbore_diameter"] / 2
    half = 2 * counterbore
    view = View(row, Box(-half, 0, half, height), _HOLE_FRAME)
    _cut(view, row, (-half, half), floor, height, [0])
    view.dimension("counterbore_diameter", (-counterbore, height), (counterbore, height), "above")
    view.dimension("hole_diameter", (-bore, floor), (bore, floor), "below")
    view.dimension("counterbore_depth", (half, height), (counterbore, height - row["counterbore_depth"]), "right")
    view.title("Fixing hole", _TITLES)
    return view.markup()


def _length_view(row: Row, floor: float, height: float) -> Markup:
    holes = [row["end_distance"] + index * row["hole_pitch"] for index in range(_HOLES)]
    length = holes[-1] + row["end_distance"]
    view = View(row, Box(0, 0, length, height), _LENGTH_FRAME)
    _cut(view, row, (0, length), floor, height, holes)
    view.dimension("end_distance", (0, 0), (holes[0], 0), "below")
    view.dimension("hole_pitch", (holes[0], 0), (holes[1], 0), "below")
    return view.markup()
