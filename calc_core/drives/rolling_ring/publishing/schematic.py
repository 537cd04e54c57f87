"""A drive nut on its shaft.

Dimensioned: the shaft diameter d, and the standard pitch h as the travel in one turn. No dimension of the nut
itself is published, so its outline and its rings are symbols.
"""

from calc_core.drawing.markup import Markup
from calc_core.publishing.drafting import Box, View
from calc_core.publishing.row import Row

_FRAME = Box(70, 62, 430, 232)


def drive_nut(row: Row) -> Markup:
    shaft, pitch = row["shaft_diameter"], row.standard_multiple("pitch", "h")
    end, face, top = 4 * shaft, 1.7 * shaft, 1.5 * shaft
    view = View(row, Box(-end, -top, end, top), _FRAME)
    view.cylinder(-end, end, shaft, "body")
    view.cylinder(-face, face, 2 * top, "accent")
    view.lines([(face, top), (face + pitch, top), (face + pitch, -top), (face, -top)], "hidden")
    half, reach = 0.2 * shaft, 1.15 * shaft
    for middle, lean in ((-shaft, 0.15 * shaft), (0, -0.15 * shaft), (shaft, 0.15 * shaft)):
        upper, lower = middle + lean, middle - lean
        view.polygon(
            [(upper - half, reach), (upper + half, reach), (lower + half, -reach), (lower - half, -reach)], "void"
        )
    view.level_centre_line()
    view.diameter("shaft_diameter", -end, shaft, "left")
    view.dimension("pitch", (face, top), (face + pitch, top), "above")
    view.title("h: travel in one turn, at the standard pitch", 262)
    view.title("The nut and its rings are not to scale", 282)
    return view.markup()
