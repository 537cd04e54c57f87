"""A case-hardened shaft, from the side and in section.

The length is the buyer's, and so is the diameter unless the shaft has a row for each. The case is not to scale.
"""

from calc_core.drawing.markup import Markup, join
from calc_core.guides.bushings.publishing.naming_view import NamingView
from calc_core.publishing.drafting import Box, View
from calc_core.publishing.row import Row

_SIDE_FRAME = Box(70, 40, 440, 110)
_SECTION_FRAME = Box(100, 180, 200, 280)
_LENGTH, _CHAMFER = 12, 0.22  # In radii.


def shaft(row: Row) -> Markup:
    return join(_side(row, _CHAMFER), _section(row))


def chamfered_shaft(row: Row) -> Markup:
    """Only the leading end, on the right, is chamfered."""
    return join(_side(row, 0), _section(row))


def plain_shaft(row: Row) -> Markup:
    """Of one tabled diameter."""
    radius = row["shaft_diameter"] / 2
    view = NamingView(row, Box(0, -radius, _LENGTH * radius, radius), Box(70, 50, 440, 120))
    view.cylinder(0, _LENGTH * radius, 2 * radius, "body")
    view.level_centre_line()
    view.named_diameter("Outside", "shaft_diameter", 0, "left")
    view.unsized("Length, as ordered", (0, -radius), (_LENGTH * radius, -radius), "below")
    return join(view.markup(), _section(row))


def _side(row: Row, first_chamfer: float) -> Markup:
    view = View(row, Box(0, -1, _LENGTH, 1), _SIDE_FRAME)
    view.turned([(0, 1 - first_chamfer), (first_chamfer, 1), (_LENGTH - _CHAMFER, 1), (_LENGTH, 1 - _CHAMFER)], "body")
    for x in (first_chamfer, _LENGTH - _CHAMFER):
        view.lines([(x, -1), (x, 1)], "edge")
    view.level_centre_line()
    view.unsized("Diameter", (first_chamfer, -1), (first_chamfer, 1), "left")
    view.unsized("Length, as ordered", (0, -1), (_LENGTH, -1), "below")
    return view.markup()


def _section(row: Row) -> Markup:
    view = View(row, Box(-1, -1, 1, 1), _SECTION_FRAME)
    view.circle(2, "accent")
    view.circle(1.5, "body")
    view.note(f"Hardened case, {row['min_hardness']:g} to {row['max_hardness']:g} HRC", (0.72, 0.5), "right")
    view.note("Core", (0.2, -0.3), "right")
    return view.markup()
