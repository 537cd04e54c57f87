"""Rollers without a stud, seen from the side and from the end.

Dimensioned, besides the letters of ``rings``:

- FKU and FK: the bore d and the overall width B. On the FKU m, from a face to the middle of the groove, is B/2 in
  every row, and the FK has the same hub.
- FG and FGU: the bore Di, which the designation gives, the ring's width A and the overall width B max. They
  are the table's only two widths, and B exceeds A by 1 or 2 mm in every row.
- A roller known only from a worked example: De alone. Its width and the depth of its groove are not published.

M, the FK's C and, on the FKU and FK, A only shape the outline.
"""

from calc_core.drawing.markup import Markup, join
from calc_core.guides.rollers.publishing.schematics.rings import flat_ring, grooved_ring, gu_ring
from calc_core.publishing.drafting import Box, View
from calc_core.publishing.row import Row

_SIDE_FRAME = Box(72, 68, 232, 244)
_ALONE_FRAME = Box(120, 36, 360, 276)
_END_FRAME = Box(290, 68, 466, 244)


def v_wheel(row: Row) -> Markup:
    side = _hub(row, "B", row["M"])
    face = row["B"] / 2
    middle = face - row["m"]
    gu_ring(side, row, middle)
    side.length("m", (middle, row["diameter"] / 2), (face, row["M"] / 2), "above")
    side.upright_centre_line(middle)
    return _bored(side, row, "d", row["B"], row["M"])


def flat_wheel(row: Row) -> Markup:
    side = _hub(row, "B", row["M"])
    flat_ring(side, row, 0, row["A"], row["C"])
    return _bored(side, row, "d", row["B"], row["M"])


def yoke_roller(row: Row) -> Markup:
    return yoke(row, "A", "B_max", row["M_min"])


def yoke(row: Row, ring_key: str, width_key: str, flange: float) -> Markup:
    ring, radius = row[ring_key], row["diameter"] / 2
    side = _hub(row, width_key, flange)
    flat_ring(side, row, 0, ring, 0.94 * ring)
    side.length(ring_key, (-ring / 2, radius), (ring / 2, radius), "above")
    return _bored(side, row, "D_i", row[width_key], flange)


def v_outline(row: Row) -> Markup:
    diameter = row["diameter"]
    width = 0.4 * diameter
    side = _side_view(row, width, _ALONE_FRAME)
    grooved_ring(side, row, 0, width, 0.32 * diameter)
    side.level_centre_line()
    side.upright_centre_line()
    return side.markup()


def _side_view(row: Row, width: float, frame: Box) -> View:
    radius = row["diameter"] / 2
    return View(row, Box(-width / 2, -radius, width / 2, radius), frame)


def _hub(row: Row, width_key: str, flange: float) -> View:
    half = row[width_key] / 2
    side = _side_view(row, 2 * half, _SIDE_FRAME)
    side.cylinder(-half, half, flange, "body")
    side.length(width_key, (-half, flange / 2), (half, flange / 2))
    return side


def _bored(side: View, row: Row, bore_key: str, width: float, flange: float) -> Markup:
    """Both views, with the bore added to them."""
    bore = row[bore_key]
    for y in (bore / 2, -bore / 2):
        side.lines([(-width / 2, y), (width / 2, y)], "hidden")
    side.level_centre_line()
    side.diameter(bore_key, width / 2, bore, "right")
    return join(side.markup(), _end_view(row, flange, bore))


def _end_view(row: Row, flange: float, bore: float) -> Markup:
    radius = row["diameter"] / 2
    view = View(row, Box(-radius, -radius, radius, radius), _END_FRAME)
    for diameter, style in ((2 * radius, "accent"), (flange, "body"), (bore, "void")):
        view.circle(diameter, style)
    view.level_centre_line()
    view.upright_centre_line()
    return view.markup()
