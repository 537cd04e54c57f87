"""What is known of a rail's cross-section. The datasheet's drawing records why each letter means what it does."""

import math
from collections.abc import Sequence
from contextlib import suppress

from calc_core.catalogue.dimensions import NotDrawableError, Sizes, require
from calc_core.catalogue.fits import within_reach
from calc_core.drawing.flat import ENVELOPE, OUTLINE, Layer, Point
from calc_core.quantities.display import millimetres
from calc_core.quantities.records import record


@record
class Section:
    """Across the rail from its middle, and up from its base. A size that is not published is zero."""

    layer: Layer
    width: float
    height: float
    remark: str
    half: Sequence[Point] = ()  # The right half of an outline that is no rectangle, from the top round to the slot.
    top: float = 0  # The width of the top face, between flanks.
    slot: tuple[float, float] = (0, 0)  # Its width and depth.
    apex: float = 0  # The height at which the flanks would meet.

    @property
    def places_holes(self) -> bool:
        """A V rail's holes run down its middle, between the raceways. Any other bar may have them off centre."""
        return bool(self.half)


def section_of(sizes: Sizes) -> Section:
    """The most that the figures support, which may be nothing."""
    drawing = sizes.family.data.get("drawing")
    if drawing == "v-rail":
        with suppress(NotDrawableError):
            return _v_rail(sizes)
        sizes.used.clear()
    if drawing == "flat-rail" and sizes.has("h", "S"):
        return Section(OUTLINE, sizes["h"], sizes["S"], "Any chamfers are not published, and are not drawn.")
    across, up = ("S", "h") if drawing == "v-rail" and sizes.has("S") else ("width", "height")
    if not sizes.has(across):
        return Section(ENVELOPE, 0, 0, "The section is not published, so the rail is drawn as a line.")
    return Section(ENVELOPE, sizes[across], sizes.get(up) or 0, "The shape of the section is not published.")


def _v_rail(sizes: Sizes) -> Section:
    width, height, apex, slot, depth = (sizes[key] for key in ("S", "h", "H", "b", "c"))
    angle = _flank_angle(sizes)
    slope = math.tan(math.radians(angle))
    top, shoulder = (apex - height) * slope, apex - width / 2 / slope
    require(top > 0 and 0 < shoulder < height and slot < width and depth < height)
    half = [(top, height), (width / 2, shoulder), (width / 2, 0), (slot / 2, 0), (slot / 2, depth)]
    remark = (
        f"The flanks are at {millimetres(2 * angle)}°, as the rollers' grooves are, and would meet at H. "
        "Which edges are chamfered is not published, so none is."
    )
    return Section(OUTLINE, width, height, remark, half, 2 * top, (slot, depth), apex)


def _flank_angle(sizes: Sizes) -> float:
    """Unless the label of H states it, the flanks bear on the grooves of the rollers that are listed for the rail."""
    if "90° V" in sizes.headings["H"]["label"]:
        return 45
    rollers = within_reach(sizes.family)
    angles = {
        rollers[name].number("contact_angle")
        for table in sizes.family.data.get("combinations", ())
        for row in table["rows"]
        if row["part"] == sizes.variant.part.designation
        for column in table["columns"]
        if row["cells"].get(column["key"])
        for name in column["parts"]
    }
    angle = angles.pop() if len(angles) == 1 else None
    if not angle:
        raise NotDrawableError("the angle of the flanks is not published")
    return angle
