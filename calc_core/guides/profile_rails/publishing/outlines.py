"""A block for CAD: the plan with its holes, about its middle, and the end view beside it."""

import re

from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.dimension_notes import provenance
from calc_core.catalogue.dimensions import Sizes
from calc_core.drawing.flat import CENTRES, ENVELOPE, HOLES, REFERENCE, Drawing
from calc_core.drawing.notes import add_notes

_TEXT = 2.5
_GAP = 20  # between views
_BEYOND = 3  # How far a centre line reaches past the block.
_THREAD = re.compile(r"M\s*([1-9]\d*(?:\.\d+)?)")


def block_outline(variant: Variant) -> Drawing:
    sizes, drawing = Sizes(variant), Drawing(_TEXT)
    x, y, height = sizes["length"] / 2, sizes["width"] / 2, sizes["height"]
    drawing.box(ENVELOPE, (-x, -y), (x, y))
    if body := sizes.get("body_length"):
        drawing.box(REFERENCE, (-body / 2, -y), (body / 2, y))
    drawing.path(CENTRES, (-x - _BEYOND, 0), (x + _BEYOND, 0))
    drawing.path(CENTRES, (0, -y - _BEYOND), (0, y + _BEYOND))
    remarks = [*_holes(sizes, drawing), "The grease nipple, the raceways and any flange's underside are not drawn."]

    drawing.origin = (x + _GAP + y, -height / 2)
    gap, step = sizes.get("gap") or 0, sizes.get("step")
    drawing.box(ENVELOPE, (-y, gap), (y, height))
    if gap and step and step < y:
        drawing.box(REFERENCE, (step - y, 0), (y - step, gap))
        remarks.append("In the end view, the rail is drawn where it stands out below the block.")
    add_notes(drawing, variant.designation, remarks, provenance(sizes))
    return drawing


def _holes(sizes: Sizes, drawing: Drawing) -> list[str]:
    """Returns what is to be said of them."""
    words = {key: str(figure.value) for key, figure in sizes.figures.items() if isinstance(figure.value, str)}
    thread = _THREAD.match(words.get("thread", ""))
    diameter = float(thread[1]) if thread else sizes.get("through_hole")
    if not (diameter and sizes.has("holes_across")):
        return ["The holes are not published, and are not drawn."]
    sizes.use(["thread"] if thread else [])
    along, across = (sizes.get("holes_along") or 0) / 2, sizes["holes_across"] / 2
    for x in sorted({-along, along}):
        for y in (-across, across):
            drawing.circle(HOLES, (x, y), diameter)
    remarks = ["A thread is drawn at its nominal diameter."] if thread else []
    return [
        *remarks,
        *(["It has two more holes, whose place is not in the table."] * ("six" in words.get("shape", ""))),
    ]
