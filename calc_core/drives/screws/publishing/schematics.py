"""A ball nut, a shaft alone, and an end support.

The sources do not place the holes on their bolt circle, so only that circle is drawn.
"""

import math

from calc_core.drawing.markup import Markup, join
from calc_core.drawing.svg import Point
from calc_core.publishing.drafting import Box, View, mirrored
from calc_core.publishing.row import MissingFigureError, Row


def _has(row: Row, key: str) -> bool:
    try:
        return row[key] > 0
    except MissingFigureError:
        return False


def flatted(diameter: float, across: float, *, square: bool = False) -> list[Point]:
    """A circle cut by two upright flats, or by four."""
    half, radius = across / 2, diameter / 2
    tall = half if square else radius
    points = ((radius * math.cos(math.radians(a)), radius * math.sin(math.radians(a))) for a in range(0, 360, 5))
    return [(max(-half, min(half, x)), max(-tall, min(tall, y))) for x, y in points]


def _thread(view: View, start: float, end: float, diameter: float, pitch: float) -> None:
    view.cylinder(start, end, diameter, "body")
    for turn in range(int((end - start) / pitch + 0.5)):
        x = start + turn * pitch
        view.lines([(x, -diameter / 2), (x + pitch / 2, diameter / 2)], "thin")


def nut(row: Row) -> Markup:
    shaft, body, flange = row["diameter"], row["nut_diameter"], row["flange_diameter"]
    length, thickness, stub = row["nut_length"], row["flange_thickness"], 0.45 * row["diameter"]
    scale = min(140 / flange, 262 / (length + 2 * stub + flange))
    top, bottom = 150 - scale * flange / 2, 150 + scale * flange / 2
    side = View(
        row, Box(-stub, -flange / 2, length + stub, flange / 2), Box(50, top, 50 + scale * (length + 2 * stub), bottom)
    )
    _thread(side, -stub, length + stub, shaft, shaft / 4)
    side.cylinder(0, length, body, "accent")
    side.cylinder(0, thickness, flange, "accent")
    side.level_centre_line()
    side.diameter("diameter", -stub, shaft, "left")
    side.diameter("nut_diameter", length, body, "right")
    side.length("nut_length", (0, flange / 2), (length, body / 2))
    side.length("flange_thickness", (0, flange / 2), (thickness, flange / 2), "above")

    end = View(row, Box(-flange / 2, -flange / 2, flange / 2, flange / 2), Box(430 - scale * flange, top, 430, bottom))
    flats = row["flange_flats"] if _has(row, "flange_flats") else flange
    end.polygon(flatted(flange, flats), "accent")
    end.circle(body, "hidden")
    end.circle(shaft, "body")
    end.circle(row["bolt_circle"], "centre")
    end.dimension("flange_diameter", (0, -flange / 2), (0, flange / 2), "right")
    end.dimension("bolt_circle", (-row["bolt_circle"] / 2, 0), (row["bolt_circle"] / 2, 0), "above")
    if flats < flange:
        end.dimension("flange_flats", (-flats / 2, 0), (flats / 2, 0), "below")
    end.title("The holes are not drawn", 285)
    return join(side.markup(), end.markup())


def shaft(row: Row) -> Markup:
    diameter, lead = row["diameter"], row["lead"]
    length = lead * math.ceil(5 * diameter / lead)
    view = View(row, Box(0, -diameter / 2, length, diameter / 2), Box(70, 100, 440, 200))
    _thread(view, 0, length, diameter, lead)
    view.level_centre_line()
    view.diameter("diameter", 0, diameter, "left")
    view.length("lead", (1.5 * lead, diameter / 2), (2.5 * lead, diameter / 2), "above")
    view.title("One start of the thread is drawn", 250)
    return view.markup()


def support(row: Row) -> Markup:
    return _block(row) if _has(row, "centre_height") else _flange(row)


def _block(row: Row) -> Markup:
    bore, centre, height, length = (row[key] for key in ("bore", "centre_height", "height", "length"))
    half, holes, hole = row["width"] / 2, row["holes_across"] / 2, row["hole_diameter"] / 2
    scale = min(165 / (2 * half), 165 / height, 95 / length)
    top = 205 - scale * height
    front = View(row, Box(-half, 0, half, height), Box(66, top, 66 + 2 * half * scale, 205))
    front.polygon(mirrored([(half, height), (half, 0)]), "body")
    front.circle(bore, "void", (0, centre))
    for x in (-holes, holes):
        front.rect((x - hole, 0), (x + hole, height), "hidden")
    front.dimension("bore", (-bore / 2, centre), (bore / 2, centre), "above")
    front.dimension("centre_height", (-half, 0), (0, centre), "left", align="beyond")
    front.dimension("holes_across", (-holes, 0), (holes, 0), "below")
    front.dimension("width", (-half, 0), (half, 0), "below", 1)

    side = View(row, Box(0, 0, length, height), Box(410 - scale * length, top, 410, 205))
    side.rect((0, 0), (length, height), "body")
    side.rect((0, centre - bore / 2), (length, centre + bore / 2), "hidden")
    side.dimension("length", (0, 0), (length, 0), "below")
    side.dimension("height", (length, 0), (length, height), "right")
    side.title("Its envelope only", 275)
    return join(front.markup(), side.markup())


def _flange(row: Row) -> Markup:
    bore, flange, pilot, length = (row[key] for key in ("bore", "flange_diameter", "pilot_diameter", "length"))
    scale, flats, circle = min(150 / flange, 95 / length), row["flange_flats"], row["bolt_circle"]
    top, bottom = 145 - scale * flange / 2, 145 + scale * flange / 2
    front = View(row, Box(-flange / 2, -flange / 2, flange / 2, flange / 2), Box(60, top, 60 + scale * flange, bottom))
    front.polygon(flatted(flange, flats, square=True), "body")
    front.circle(pilot, "hidden")
    front.circle(bore, "void")
    front.circle(circle, "centre")
    front.diameter("bore", 0, bore, "left")
    front.dimension("bolt_circle", (-circle / 2, 0), (circle / 2, 0), "above")
    front.dimension("flange_flats", (-flats / 2, -flats / 2), (flats / 2, -flats / 2), "below")
    front.title("The holes are not drawn", 285)

    side = View(row, Box(0, -flange / 2, length, flange / 2), Box(405 - scale * length, top, 405, bottom))
    side.cylinder(0, length, pilot, "body")
    side.cylinder(0, row["H"] if _has(row, "H") and row["H"] < length else length / 3, flange, "body")
    side.cylinder(0, length, bore, "hidden")
    side.level_centre_line()
    side.diameter("flange_diameter", 0, flange, "left")
    side.diameter("pilot_diameter", length, pilot, "right")
    side.length("length", (0, flange / 2), (length, pilot / 2))
    return join(front.markup(), side.markup())
