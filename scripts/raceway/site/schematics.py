"""Schematic drawings of parts, each made from the figures in the part's own row.

The makers' illustrations are not available, so a letter is dimensioned only where the text, or arithmetic across
the tables, settles its meaning; each kind's schematics record why. Other figures merely shape the outline.
"""

from calc_core.catalogue.parts import Part
from calc_core.drawing.markup import Markup
from calc_core.publishing.drafting import sheet
from calc_core.publishing.row import MissingFigureError, Row
from raceway.kinds import SCHEMATICS


def draw(part: Part) -> Markup | None:
    """An inline SVG of the part, or None if its family names no known drawing or lacks a figure that it needs."""
    drawing = SCHEMATICS.get(part.family.data.get("drawing", ""))
    if drawing is None:
        return None
    row = Row(part)
    try:
        views = drawing(row)
    except MissingFigureError:
        return None
    return sheet(f"Schematic drawing of {part.designation}", views, dimensioned=row.labelled)
