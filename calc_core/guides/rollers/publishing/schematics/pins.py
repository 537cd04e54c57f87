"""The stepped pin that locates a rail by its slot.

All four letters are dimensioned. The notes fit d to an H7 bore, and D equals the width of the rail's slot. L − P is
just under the depth of that slot in every row, so it is the head: P is the shank and L the whole.
"""

from calc_core.drawing.markup import Markup
from calc_core.publishing.drafting import Box, View
from calc_core.publishing.row import Row

_FRAME = Box(120, 50, 360, 230)


def pin(row: Row) -> Markup:
    head, shank, end = row["D"] / 2, row["d"] / 2, row["P"]
    start = end - row["L"]
    chamfer = 0.12 * shank
    view = View(row, Box(start, -head, end, head), _FRAME)
    view.turned([(0, shank), (end - chamfer, shank), (end, shank - chamfer)], "body")
    view.cylinder(start, 0, 2 * head, "accent")
    view.level_centre_line()
    view.diameter("D", start, 2 * head, "left")
    view.diameter("d", end - chamfer, 2 * shank, "right")
    view.length("P", (0, head), (end, shank))
    view.length("L", (start, head), (end, shank), tier=1)
    return view.markup()
