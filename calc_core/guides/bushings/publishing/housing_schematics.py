"""Bushings that bolt to the carriage: with a flange, or in a block.

Dimensioned: what THK's tables name, since its holes and counterbores add up within the flange and the block. NBS's
letters are inferred, so an open block has only its bore and overall sizes. How many holes a flange has, the size of
the bushing inside a block and the width of a gap are not published, and are symbols or left out.
"""

import math

from calc_core.drawing.markup import Markup, join
from calc_core.drawing.svg import Point
from calc_core.guides.bushings.publishing.naming_view import NamingView
from calc_core.publishing.drafting import Box, View, mirrored
from calc_core.publishing.row import Row

_SIDES = (-1, 1)
_STEPS = 20


def round_flange(row: Row) -> Markup:
    side, end = _flanged(row, row["flange_diameter"])
    end.circle(row["flange_diameter"], "accent")
    return _with_face(row, side, end, "flange_diameter")


def square_flange(row: Row) -> Markup:
    flats, radius = row["flange_square"] / 2, row["flange_diameter"] / 2
    side, end = _flanged(row, 2 * flats)
    edge = min(flats, abs(radius**2 - flats**2) ** 0.5)  # Where a flat meets the flange's circle.
    quarter = [(flats, edge), (edge, flats)]
    half = [*quarter, *((-y, x) for x, y in quarter)]
    end.polygon([*half, *((-x, -y) for x, y in half)], "accent")
    return _with_face(row, side, end, "flange_square")


def _flanged(row: Row, across: float) -> tuple[NamingView, View]:
    """The side view, and an empty end view at its scale."""
    bore, outside, length, thickness = (row[key] for key in ("bore", "outside_diameter", "length", "flange_thickness"))
    face = max(across, row["bolt_circle"])
    scale = min(140 / face, 280 / (length + face))
    wide, high = scale * length, scale * face
    side = NamingView(row, Box(0, -face / 2, length, face / 2), Box(52, 155 - high / 2, 52 + wide, 155 + high / 2))
    side.cylinder(0, length, outside, "accent")
    side.cylinder(0, thickness, across, "accent")
    side.cylinder(0, length, bore, "void")
    side.level_centre_line()
    side.named_diameter("Bore", "bore", 0, "left")
    side.named_diameter("Outside", "outside_diameter", length, "right")
    side.length("length", (0, across / 2), (length, outside / 2))
    side.dimension("flange_thickness", (0, across / 2), (thickness, across / 2), "above", align="beyond")
    frame = Box(440 - high, 155 - high / 2, 440, 155 + high / 2)
    return side, View(row, Box(-face / 2, -face / 2, face / 2, face / 2), frame)


def _with_face(row: Row, side: View, end: View, overall: str) -> Markup:
    end.circle(row["bolt_circle"], "centre")
    end.circle(row["bore"], "void")
    end.dimension(overall, (-row[overall] / 2, 0), (row[overall] / 2, 0), "below")
    end.dimension("bolt_circle", (-row["bolt_circle"] / 2, 0), (row["bolt_circle"] / 2, 0), "above")
    end.title("Flange and bolt circle", 285)
    return join(side.markup(), end.markup())


def block(row: Row) -> Markup:
    end, plan = _block(row, is_open=False)
    centre, across, along = row["centre_height"], row["holes_across"] / 2, row["holes_along"] / 2
    end.dimension("centre_height", (row["width"] / 2, 0), (0, -centre), "right")
    plan.dimension("holes_along", (-along, across), (along, across), "above")
    plan.dimension("holes_across", (along, -across), (along, across), "right")
    return join(end.markup(), plan.markup())


def open_block(row: Row) -> Markup:
    return join(view.markup() for view in _block(row, is_open=True))


def _open_disc(radius: float, centre: float, height: float, gap: float) -> list[Point]:
    """A circle that is cut off at the block's open side, with a slot of twice ``gap`` down to there."""
    start = math.asin(gap / radius)
    angles = (start + (math.pi - start) * step / _STEPS for step in range(_STEPS + 1))
    half = [(radius * math.sin(angle), max(-height, -centre - radius * math.cos(angle))) for angle in angles]
    return mirrored([*reversed(half), (gap, -height)])


def _block(row: Row, *, is_open: bool) -> tuple[View, View]:
    """From the end with the mounting face up, and that face from above."""
    bore, width, height, length, centre = (row[key] for key in ("bore", "width", "height", "length", "centre_height"))
    scale, half = min(140 / width, 285 / (width + length)), width / 2
    wide, high, long = scale * width, scale * height, scale * length
    end = NamingView(row, Box(-half, -height, half, 0), Box(56, 150 - high / 2, 56 + wide, 150 + high / 2))
    end.rect((-half, -height), (half, 0), "body")
    ring = min(0.8 * bore, 0.9 * (centre if is_open else min(centre, height - centre)))
    if is_open:
        end.polygon(_open_disc(ring, centre, height, 0.3 * bore), "accent")
        end.polygon(_open_disc(bore / 2, centre, height, 0.3 * bore), "void")
    else:
        end.circle(2 * ring, "accent", (0, -centre))
        end.circle(bore, "void", (0, -centre))
    end.named_diameter("Bore", "bore", 0, "above", y=-centre)
    end.dimension("width", (-half, -height), (half, -height), "below")
    end.dimension("height", (-half, -height), (-half, 0), "left")
    end.title("From the end", 285)

    frame = Box(434 - long, 150 - wide / 2, 434, 150 + wide / 2)
    plan = View(row, Box(-length / 2, -half, length / 2, half), frame)
    plan.rect((-length / 2, -half), (length / 2, half), "body")
    plan.cylinder(-length / 2, length / 2, bore, "hidden")
    for x in _SIDES:
        for y in _SIDES:
            plan.circle(
                row.thread_diameter("thread"), "void", (x * row["holes_along"] / 2, y * row["holes_across"] / 2)
            )
    plan.level_centre_line()
    plan.dimension("length", (-length / 2, -half), (length / 2, -half), "below")
    plan.title("Mounting face", 285)
    return end, plan
