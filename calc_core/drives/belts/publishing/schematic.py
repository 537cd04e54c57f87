"""A piece of belt, from the side and from its teeth.

Dimensioned: the pitch p and the width b. Nothing else is published, so the teeth and the thickness are symbols.
"""

from calc_core.drawing.markup import Markup, join
from calc_core.publishing.drafting import Box, View
from calc_core.publishing.row import Row

_TEETH = 6
_SIDE, _PLAN = Box(30, 100, 230, 190), Box(280, 50, 410, 240)


def timing_belt(row: Row) -> Markup:
    p, b = row["pitch"], row["width"]
    end, back, tooth = _TEETH * p, 0.3 * p, 0.3 * p
    side = View(row, Box(0, -tooth, end, back), _SIDE)
    flank = ((0.22, 0), (0.33, -tooth), (0.67, -tooth), (0.78, 0))
    teeth = [((n + x) * p, y) for n in range(_TEETH) for x, y in flank]
    side.polygon([(0, back), (0, 0), *teeth, (end, 0), (end, back)], "body")
    side.lines([(0, back / 2), (end, back / 2)], "centre")
    side.dimension("pitch", (2.5 * p, -tooth), (3.5 * p, -tooth), "below")
    side.title("From the side", 266)
    side.title("The teeth are not to scale", 286)

    plan = View(row, Box(0, 0, end, b), _PLAN)
    plan.rect((0, 0), (end, b), "body")
    for n in range(_TEETH):
        plan.rect(((n + 0.33) * p, 0), ((n + 0.67) * p, b), "accent")
    plan.dimension("width", (end, 0), (end, b), "right")
    plan.title("From the teeth", 266)
    return join(side.markup(), plan.markup())
