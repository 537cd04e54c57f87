"""Ball bushings, their pillow blocks, and a slide made of them.

Dimensioned: the bore, outside diameter and length, where a table gives them. The end view has the published
number of ball rows, evenly spaced; the size of the balls is not published. All else is a symbol.
"""

import math

from calc_core.drawing.markup import Markup, join
from calc_core.guides.bushings.publishing.naming_view import NamingView
from calc_core.publishing.drafting import Box, View
from calc_core.publishing.row import Row

_SIDE_FRAME = Box(52, 76, 252, 226)
_END_FRAME = Box(318, 76, 468, 226)
_WHOLE_FRAME = Box(30, 30, 450, 260)
_BALLS = 7
_NOT_TO_SCALE = "Not to scale: the dimensions are not published"


def bushing(row: Row) -> Markup:
    bore, outside, length = row["bore"], row["outside_diameter"], row["length"]
    side = _section(row, bore, outside, length)
    side.named_diameter("Bore", "bore", -length / 2, "left")
    side.named_diameter("Outside", "outside_diameter", length / 2, "right")
    side.length("length", (-length / 2, outside / 2), (length / 2, outside / 2))
    across = max(outside, length * (_SIDE_FRAME.y1 - _SIDE_FRAME.y0) / (_SIDE_FRAME.x1 - _SIDE_FRAME.x0))
    end = View(row, Box(-across / 2, -across / 2, across / 2, across / 2), _END_FRAME)  # At the side view's scale.
    end.circle(outside, "accent")
    end.circle(bore, "void")
    rows, ball = round(row["ball_rows"]), _ball(bore, outside, length)
    for angle in (2 * math.pi * index / rows for index in range(rows)):
        end.circle(ball, "body", ((bore + ball) / 2 * math.sin(angle), (bore + ball) / 2 * math.cos(angle)))
    end.title(f"{rows} ball rows", 257)
    return join(side.markup(), end.markup())


def bushing_outline(row: Row) -> Markup:
    """A bushing of which the bore alone is known."""
    bore = row["bore"]
    view = _section(row, bore, 1.7 * bore, 2.3 * bore, Box(130, 60, 370, 240))
    view.named_diameter("Bore", "bore", -1.15 * bore, "left")
    view.title("Only the bore is to scale", 275)
    return view.markup()


def bushing_type(row: Row) -> Markup:
    view = _section(row, 1, 1.7, 2.3, Box(100, 60, 340, 240))
    view.unsized("Bore", (-1.15, -0.5), (-1.15, 0.5), "left")
    view.note("Outer shell", (1.0, 0.78), "right")
    view.note("Balls", (0.8, -0.59), "right")
    view.title(_NOT_TO_SCALE, 275)
    return view.markup()


def _ball(bore: float, outside: float, length: float) -> float:
    return min(0.27 * (outside - bore), 0.8 * length / _BALLS)


def _section(row: Row, bore: float, outside: float, length: float, frame: Box = _SIDE_FRAME) -> NamingView:
    view = NamingView(row, Box(-length / 2, -outside / 2, length / 2, outside / 2), frame)
    view.cylinder(-length / 2, length / 2, outside, "accent")
    view.cylinder(-length / 2, length / 2, bore, "void")
    ball = _ball(bore, outside, length)
    for index in range(_BALLS):
        for side in (1, -1):
            view.circle(ball, "body", (0.8 * length * ((index + 0.5) / _BALLS - 0.5), side * (bore + ball) / 2))
    view.level_centre_line()
    return view


def pillow_block(row: Row) -> Markup:
    """In section, with one or two bushings, on a base or behind a flange."""
    count = round(row["bushings"])
    face = 0.2 + 1.2 * count
    view = View(row, Box(-3.6, -1.9, 3.6, 1.9), Box(40, 40, 350, 250))
    view.cylinder(-face, face, 2.7, "body")
    if row.word("mounting") == "Flange":
        view.cylinder(-face, 0.4 - face, 3.8, "body")
    else:
        view.rect((-face, -1.35), (face, -1.75), "body")
    for index in range(count):
        start = 0.3 - face + 2.4 * index
        view.cylinder(start, start + 2.2, 1.7, "accent")
    view.cylinder(-3.6, 3.6, 1, "ghost")
    view.level_centre_line()
    view.note("Housing", (face - 0.3, 1.12), "right")
    view.note("Bushing", (face - 0.7, -0.68), "right")
    view.note("Shaft", (3.3, 0.22), "right")
    view.title(_NOT_TO_SCALE, 280)
    return view.markup()


def slide(row: Row) -> Markup:
    """From above: two shafts and four blocks, with a screw if the series has one."""
    view = View(row, Box(-10, -4, 10, 4), _WHOLE_FRAME)
    if row.word("drive"):
        view.cylinder(-10, 10, 0.6, "ghost")
    for y in (-2.5, 2.5):
        view.rect((-10, y - 0.4), (10, y + 0.4), "body")
    for x in (-10, 9):
        view.rect((x, -4), (x + 1, 4), "ghost")
    view.rect((-3.6, -3.7), (3.6, 3.7), "accent")
    for corner in ((-3.2, -3.3), (-3.2, 1.7), (1.2, -3.3), (1.2, 1.7)):
        view.rect(corner, (corner[0] + 2, corner[1] + 1.6), "hidden")
    view.level_centre_line()
    view.title("A two-shaft slide from above, to show the principle", 262)
    view.title(_NOT_TO_SCALE, 282)
    return view.markup()
