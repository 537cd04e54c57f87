"""A ball nut and an end support for CAD: the view along the axis, and the side view beside it."""

import math

from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.dimension_notes import provenance
from calc_core.catalogue.dimensions import Sizes, require
from calc_core.drawing.flat import CENTRES, ENVELOPE, HIDDEN, HOLES, OUTLINE, REFERENCE, Drawing
from calc_core.drawing.notes import add_notes

_TEXT = 2.5
_GAP = 20  # between views
_BEYOND = 3  # How far a centre line reaches past the part.
_NO_HOLES = "The places of the holes on the bolt circle are not published, and are not drawn."


def _cross(drawing: Drawing, half_width: float, low: float, high: float) -> None:
    drawing.path(CENTRES, (-half_width - _BEYOND, 0), (half_width + _BEYOND, 0))
    drawing.path(CENTRES, (0, low - _BEYOND), (0, high + _BEYOND))


def nut_outline(variant: Variant) -> Drawing:
    sizes, drawing = Sizes(variant), Drawing(_TEXT)
    body, flange = sizes["nut_diameter"] / 2, sizes["flange_diameter"] / 2
    length, thickness = sizes["nut_length"], sizes["flange_thickness"]
    shaft = (sizes.get("shaft_diameter") or sizes["diameter"]) / 2
    require(shaft < body < flange and thickness < length)
    drawing.circle(ENVELOPE, (0, 0), 2 * flange)
    drawing.circle(OUTLINE, (0, 0), 2 * body)
    drawing.circle(REFERENCE, (0, 0), 2 * shaft)
    if circle := sizes.get("bolt_circle"):
        drawing.circle(REFERENCE, (0, 0), circle)
    if (half := (sizes.get("flange_flats") or math.inf) / 2) < flange:
        reach = math.sqrt(flange**2 - half**2)
        for x in (-half, half):
            drawing.path(OUTLINE, (x, -reach), (x, reach))
    _cross(drawing, flange, -flange, flange)

    drawing.origin = (flange + _GAP, 0)
    profile = [(0, flange), (thickness, flange), (thickness, body), (length, body)]
    drawing.path(ENVELOPE, *profile, *((x, -y) for x, y in reversed(profile)), closed=True)
    drawing.box(REFERENCE, (0, -shaft), (length, shaft))
    drawing.path(CENTRES, (-_BEYOND, 0), (length + _BEYOND, 0))
    remarks = [_NO_HOLES, "Nor are the oil hole, the seals and any return tube. The flange is drawn at the nut's end."]
    add_notes(drawing, variant.designation, remarks, provenance(sizes))
    return drawing


def support_outline(variant: Variant) -> Drawing:
    sizes, drawing = Sizes(variant), Drawing(_TEXT)
    bore, length = sizes["bore"], sizes["length"]
    drawing.circle(HOLES, (0, 0), bore)
    if sizes.has("centre_height"):
        half, low = sizes["width"] / 2, -sizes["centre_height"]
        high, remark = low + sizes["height"], "The holes are drawn as centre lines, across the block only."
        drawing.box(ENVELOPE, (-half, low), (half, high))
        for x in (-across / 2, across / 2) if (across := sizes.get("holes_across")) else ():
            drawing.path(CENTRES, (x, low - _BEYOND), (x, high + _BEYOND))
    else:
        half = high = sizes["flange_diameter"] / 2
        low, remark = -half, _NO_HOLES
        drawing.circle(ENVELOPE, (0, 0), 2 * half)
        for key in ("pilot_diameter", "bolt_circle"):
            drawing.circle(REFERENCE, (0, 0), sizes[key])
    _cross(drawing, half, low, high)

    drawing.origin = (half + _GAP, 0)
    drawing.box(ENVELOPE, (0, low), (length, high))
    drawing.box(HIDDEN, (0, -bore / 2), (length, bore / 2))
    drawing.path(CENTRES, (-_BEYOND, 0), (length + _BEYOND, 0))
    add_notes(drawing, variant.designation, [remark, "No cover or lock nut is drawn."], provenance(sizes))
    return drawing
