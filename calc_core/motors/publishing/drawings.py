"""A motor's schematic, and its envelope for CAD.

Of a stepper, the flange's width, the body's length and the shaft's diameter are published. The shaft's length is not,
nor are the pilot and the holes. Of a servo no dimension is, so it is a symbol.
"""

from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.dimension_notes import provenance
from calc_core.catalogue.dimensions import NotDrawableError, Sizes
from calc_core.drawing.flat import CENTRES, ENVELOPE, OUTLINE, Drawing
from calc_core.drawing.markup import Content
from calc_core.drawing.notes import add_notes
from calc_core.publishing.drafting import Box, View
from calc_core.publishing.row import MissingFigureError, Row

_GAP, _BEYOND = 20, 3  # Between the views of a DXF, and of a centre line past the part.


def stepper(row: Row) -> Content:
    width, length = row["flange"], row["length"]
    try:
        shaft = row["shaft_diameter"]
    except MissingFigureError:
        shaft = 0
    tip, half, cap = -0.45 * width, width / 2, min(0.18 * width, length / 4)
    view = View(row, Box(tip, -half, length, half), Box(90, 40, 400, 220))
    view.cylinder(tip, 0, shaft or width / 8, "body" if shaft else "hidden")
    view.cylinder(0, length, width, "body")
    view.cylinder(cap, length - cap, width, "accent")
    view.level_centre_line()
    view.length("length", (0, half), (length, half))
    view.diameter("flange", length, width, "right")
    if shaft:
        view.diameter("shaft_diameter", tip, shaft, "left")
    view.title("The shaft's length is not to scale", 286)
    return view.markup()


def servo(row: Row) -> Content:
    view = View(row, Box(-3, -3, 11, 3), Box(110, 60, 370, 220))
    view.cylinder(-3, 0, 1.2, "body")
    view.cylinder(0, 0.8, 6, "body")
    view.cylinder(0.8, 6.5, 5.4, "accent")
    view.cylinder(6.5, 8.8, 5.4, "hidden")
    view.cylinder(8.8, 11, 4.4, "body")
    view.level_centre_line()
    view.note("Shaft", (-2, 0.3), "left")
    view.note("Flange", (0.4, -2.2), "left")
    view.note("Encoder", (10, 1), "right")
    view.title("Dashed: the brake, if it has one", 250)
    view.title("Not to scale: no dimensions are published", 270)
    return view.markup()


def stepper_outline(variant: Variant) -> Drawing:
    sizes = Sizes(variant)
    if not sizes.has("flange", "length"):
        raise NotDrawableError("its width and length are not published")
    half, length, drawing = sizes["flange"] / 2, sizes["length"], Drawing(2.5)
    drawing.box(ENVELOPE, (0, -half), (length, half))
    drawing.path(CENTRES, (-_BEYOND, 0), (length + _BEYOND, 0))
    drawing.origin = (-_GAP - half, 0)
    drawing.box(ENVELOPE, (-half, -half), (half, half))
    drawing.path(CENTRES, (-half - _BEYOND, 0), (half + _BEYOND, 0))
    drawing.path(CENTRES, (0, -half - _BEYOND), (0, half + _BEYOND))
    if shaft := sizes.get("shaft_diameter"):
        drawing.circle(OUTLINE, (0, 0), shaft)
    left_out = "The shaft's length, the pilot, the fixing holes and the leads are not drawn."
    add_notes(drawing, variant.designation, [left_out], provenance(sizes))
    return drawing
