"""Lubricators, seen along the rail with the face of the roller plate at x = 0.

Only m is dimensioned: in every row it equals the m of the stud roller that the lubricator goes with, so it reaches
from the plate to the middle of the track. The pieces are those that the text names. B, F and the LUBU's A only
shape the outline.
"""

from calc_core.drawing.markup import Markup
from calc_core.publishing.drafting import Box, View, mirrored
from calc_core.publishing.row import Row

_FRAME = Box(130, 46, 330, 290)
_PLATE = 7  # mm, like the other sizes that are not the maker's
_FELT = 5
_RAIL = 14


def v_lubricator(row: Row) -> Markup:
    return _lubricator(row, row["A"], flank=0.25 * row["A"])


def flat_lubricator(row: Row) -> Markup:
    return _lubricator(row, 0.8 * row["B"], flank=0)


def _lubricator(row: Row, felt_width: float, flank: float) -> Markup:
    """The top of the rail is at y = 0, and the felt reaches ``flank`` down each side of it."""
    middle, body, felt = row["m"], row["B"] / 2, felt_width / 2
    top = _FELT + row["F"]
    holder = _FELT + 0.6 * row["F"]
    view = View(row, Box(-_PLATE, -_RAIL, middle + body, top), _FRAME)
    crest = felt - flank
    shoulder = crest - body if flank else 0
    view.rect((-_PLATE, -_RAIL), (0, top), "ghost")
    view.polygon(mirrored([(crest, 0), (body, shoulder), (body, -_RAIL)], middle), "ghost")
    view.rect((0, _FELT + 0.3 * row["F"]), (middle + 0.7 * body, top), "body")
    view.polygon(mirrored([(crest, 0), (felt, -flank), (felt, _FELT)], middle), "void")
    view.rect((middle - body, _FELT), (middle + body, holder), "accent")
    view.upright_centre_line(middle)
    view.dimension("m", (0, top), (middle, top), "above")
    view.note("Roller plate", (-_PLATE, holder), "left")
    view.note("Aluminium support", (middle + 0.7 * body, (holder + top) / 2), "right")
    view.note("Plastic holder", (middle + body, (_FELT + holder) / 2), "right")
    view.note("Felt", (middle + felt, _FELT / 3), "right")
    view.note("Rail", (middle + body, -0.8 * _RAIL), "right")
    return view.markup()
