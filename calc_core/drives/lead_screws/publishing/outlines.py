"""A nut for CAD: from the side, and its end view beside that."""

from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.dimension_notes import provenance
from calc_core.catalogue.dimensions import Sizes
from calc_core.drawing.flat import CENTRES, ENVELOPE, HOLES, OUTLINE, REFERENCE, Drawing
from calc_core.drawing.notes import add_notes
from calc_core.quantities.arithmetic import cos, sin

_TEXT = 2.5
_GAP = 20  # between views
_BEYOND = 3  # How far a centre line reaches past the nut.
_MOST_HOLES = 24


def nut_outline(variant: Variant) -> Drawing:
    sizes, drawing = Sizes(variant), Drawing(_TEXT)
    length, body, bore = sizes["nut_length"], sizes["nut_diameter"] / 2, sizes["diameter"] / 2
    rim = (sizes.get("flange_diameter") or 2 * body) / 2
    remarks = ["The thread is drawn at its nominal diameter."]
    if rim == body:
        drawing.box(OUTLINE, (0, -body), (length, body))
    elif thickness := sizes.get("flange_thickness"):
        half = [(0, rim), (thickness, rim), (thickness, body), (length, body)]
        drawing.path(OUTLINE, *half, *((x, -y) for x, y in reversed(half)), closed=True)
    else:
        drawing.box(ENVELOPE, (0, -rim), (length, rim))
        drawing.box(REFERENCE, (0, -body), (length, body))
        remarks.append("The flange's thickness is not published, so the side view is an envelope.")
    for y in (-bore, bore):
        drawing.path(REFERENCE, (0, y), (length, y))
    drawing.path(CENTRES, (-_BEYOND, 0), (length + _BEYOND, 0))

    drawing.origin = (length + _GAP + rim, 0)
    for radius in dict.fromkeys((rim, body)):
        drawing.circle(OUTLINE, (0, 0), 2 * radius)
    drawing.circle(REFERENCE, (0, 0), 2 * bore)
    if circle := sizes.get("bolt_circle"):
        drawing.circle(CENTRES, (0, 0), circle)
        count = int(variant.number("bolt_holes") or 0)
        if 0 < count <= _MOST_HOLES and (hole := sizes.get("bolt_hole")):
            for angle in (360 * each / count for each in range(count)):
                drawing.circle(HOLES, (circle / 2 * cos(angle), circle / 2 * sin(angle)), hole)
            remarks.append("The holes are taken to be evenly spaced.")
        else:
            remarks.append("The number of holes is not published, so only their circle is drawn.")
    add_notes(drawing, variant.designation, remarks, provenance(sizes))
    return drawing
