"""What holds a shaft: a support at its end, or a rail along it.

Dimensioned: what THK's table of SK names. FLI's letters are not explained, so its parts have only the shaft's
diameter. The thickness of a foot, a clamp and a rail's section are symbols.
"""

from calc_core.drawing.markup import Markup, join
from calc_core.guides.bushings.publishing.naming_view import NamingView
from calc_core.publishing.drafting import Box, View, mirrored
from calc_core.publishing.row import Row

_ONLY_THE_SHAFT = "Only the shaft's diameter is to scale"


def base_support(row: Row) -> Markup:
    shaft, centre, height, length = (row[key] for key in ("shaft_diameter", "centre_height", "height", "length"))
    half, holes, hole = row["width"] / 2, row["hole_spacing"] / 2, row["hole_diameter"] / 2
    scale, foot, post = min(170 / (2 * half), 170 / height), 0.17 * height, max(holes - 2 * hole, 0.65 * shaft)
    top = 205 - scale * height
    front = NamingView(row, Box(-half, 0, half, height), Box(76, top, 76 + 2 * half * scale, 205))
    front.polygon(mirrored([(post, height), (post, foot), (half, foot), (half, 0)]), "body")
    front.lines([(0, centre), (0, height)], "thin")
    front.circle(shaft, "void", (0, centre))
    for x in (-holes, holes):
        front.rect((x - hole, 0), (x + hole, foot), "hidden")
    front.named_diameter("Shaft", "shaft_diameter", 0, "left", y=centre)
    front.dimension("centre_height", (half, 0), (0, centre), "right")
    front.dimension("hole_spacing", (-holes, 0), (holes, 0), "below")
    front.dimension("width", (-half, 0), (half, 0), "below", 1)

    side = View(row, Box(0, 0, length, height), Box(410 - scale * length, top, 410, 205))
    side.rect((0, 0), (length, height), "body")
    side.rect((0, centre - shaft / 2), (length, centre + shaft / 2), "hidden")
    side.dimension("length", (0, 0), (length, 0), "below")
    side.dimension("height", (length, 0), (length, height), "right")
    return join(front.markup(), side.markup())


def flange_support(row: Row) -> Markup:
    d = row["shaft_diameter"]
    view = NamingView(row, Box(-1.6 * d, -d, 1.6 * d, 1.1 * d), Box(90, 50, 370, 230))
    view.polygon(mirrored([(0.5 * d, 0.85 * d), (1.6 * d, 0.3 * d), (1.6 * d, -0.3 * d), (0.5 * d, -0.85 * d)]), "body")
    view.rect((-0.45 * d, 0), (0.45 * d, 1.1 * d), "body")
    view.circle(1.7 * d, "body")
    view.lines([(0, 0), (0, 1.1 * d)], "thin")
    view.circle(d, "void")
    for x in (-1.25 * d, 1.25 * d):
        view.circle(0.3 * d, "void", (x, 0))
    view.named_diameter("Shaft", "shaft_diameter", 0, "left")
    view.note("Clamp", (0.35 * d, 0.95 * d), "right")
    view.note("Flange", (d, -0.35 * d), "right")
    view.title(_ONLY_THE_SHAFT, 275)
    return view.markup()


def supported_shaft(row: Row) -> Markup:
    d = row["shaft_diameter"]
    view = NamingView(row, Box(-1.2 * d, -1.5 * d, 1.2 * d, d / 2), Box(110, 50, 330, 235))
    rail = [(0.2 * d, -0.4 * d), (0.45 * d, -1.25 * d), (1.2 * d, -1.25 * d), (1.2 * d, -1.5 * d)]
    view.polygon(mirrored(rail), "body")
    view.circle(d, "accent")
    view.named_diameter("Shaft", "shaft_diameter", 0, "left")
    view.note("Support rail", (0.2 * d, -0.95 * d), "right")
    view.title(_ONLY_THE_SHAFT, 275)
    return view.markup()
