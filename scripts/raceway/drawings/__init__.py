"""Schematic drawings of parts, each made from the figures in the part's own row.

The makers' illustrations are not available, so a letter is dimensioned only where the text, or arithmetic across
the tables, settles its meaning; each module records why. Other figures merely shape the outline.

To add a kind of drawing, write a module with a function from a ``Row`` to its views and list it in ``DRAWINGS``.
"""

from collections.abc import Callable, Mapping

from calc_core.catalogue import Part
from calc_core.render.markup import Content, Markup
from raceway.drawings import bushings, drive_nuts, lubricators, pins, rails, shafts, stud_rollers, wheels
from raceway.drawings.drafting import sheet
from raceway.drawings.row import MissingFigureError, Row

DRAWINGS: Mapping[str, Callable[[Row], Content]] = {
    "v-stud-roller": stud_rollers.v_stud_roller,
    "v-floating-roller": stud_rollers.v_floating_roller,
    "flat-stud-roller": stud_rollers.flat_stud_roller,
    "cam-follower": stud_rollers.cam_follower,
    "v-wheel": wheels.v_wheel,
    "flat-wheel": wheels.flat_wheel,
    "yoke-roller": wheels.yoke_roller,
    "v-outline": wheels.v_outline,
    "v-rail": rails.v_rail,
    "flat-rail": rails.flat_rail,
    "v-lubricator": lubricators.v_lubricator,
    "flat-lubricator": lubricators.flat_lubricator,
    "pin": pins.pin,
    "drive-nut": drive_nuts.drive_nut,
    "shaft": shafts.shaft,
    "chamfered-shaft": shafts.chamfered_shaft,
    "bushing": bushings.bushing,
    "bushing-outline": bushings.bushing_outline,
    "bushing-type": bushings.bushing_type,
    "pillow-block": bushings.pillow_block,
    "slide": bushings.slide,
}


def draw(part: Part) -> Markup | None:
    """An inline SVG of the part, or None if its family names no known drawing or lacks a figure that it needs."""
    drawing = DRAWINGS.get(part.family.data.get("drawing", ""))
    if drawing is None:
        return None
    row = Row(part)
    try:
        views = drawing(row)
    except MissingFigureError:
        return None
    return sheet(f"Schematic drawing of {part.designation}", views, dimensioned=row.labelled)
