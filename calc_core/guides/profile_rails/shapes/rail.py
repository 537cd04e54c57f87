"""A profile rail at its length: a sketch for the page, and a drawing for CAD with x from its first end."""

from collections.abc import Sequence
from typing import NamedTuple

from calc_core.catalogue.codes.variants import standard
from calc_core.catalogue.dimension_notes import provenance
from calc_core.catalogue.dimensions import Sizes
from calc_core.catalogue.parts import Part
from calc_core.drawing.flat import CENTRES, COUNTERBORES, ENVELOPE, HIDDEN, HOLES, Drawing
from calc_core.drawing.hole_strip import hole_strip
from calc_core.drawing.markup import Markup, tag
from calc_core.drawing.notes import add_notes
from calc_core.guides.profile_rails.rails import Holes
from calc_core.quantities.display import millimetres

_TEXT = 3.5
_GAP = 20  # between views
_BEYOND = 3  # How far a centre line reaches past the rail.


class Cut(NamedTuple):
    rail: Part
    length: int
    holes: Holes
    pitch: float

    @property
    def places(self) -> list[float]:
        return [self.holes.first_end + index * self.pitch for index in range(self.holes.number)]


def sketch(cut: Cut) -> Markup:
    strip = hole_strip("The rail with its holes", [(0, cut.length)], cut.places, cut.pitch)
    button = tag("button", "Download DXF", type="button", class_="rw-button", data_dxf=True, data_key="dxf")
    words = tag("span", "In mm, from published dimensions only.", class_="rw-small")
    return tag("div", strip, tag("p", button, words, class_="rw-cad rw-needs-script"), class_="rw-strip")


def rail_drawing(cut: Cut, warnings: Sequence[str]) -> tuple[str, Drawing]:
    """The plan, and the side view below it. With a name for its file."""
    sizes, drawing = Sizes(standard(cut.rail)), Drawing(_TEXT)
    edge, height, apart = sizes["width"] / 2, sizes["height"], sizes.get("hole_row_spacing") or 0
    sizes.use(["hole_pitch"])
    thread = str(sizes.figures["thread"].value or "") if "thread" in sizes.figures else ""
    tapped = thread[1:] if thread[:1] == "M" and thread[1:].isdecimal() else ""
    bore, opening = sizes.get("hole_diameter") or float(tapped or 0), sizes.get("counterbore_diameter")
    sizes.use(["thread"] if tapped else [])

    drawing.box(ENVELOPE, (0, -edge), (cut.length, edge))
    for y in sorted({-apart / 2, apart / 2}):
        drawing.path(CENTRES, (-_BEYOND, y), (cut.length + _BEYOND, y))
        for x in cut.places:
            for layer, diameter in ((HOLES, bore), (COUNTERBORES, opening)):
                if diameter:
                    drawing.circle(layer, (x, y), diameter)

    drawing.origin = (0, -edge - _GAP - height)
    drawing.box(ENVELOPE, (0, 0), (cut.length, height))
    seat = height - (sizes.get("counterbore_depth") or 0)
    top = (sizes.get("thread_depth") or 0) if tapped else seat
    for x in cut.places:
        drawing.path(CENTRES, (x, -_BEYOND), (x, height + _BEYOND))
        for diameter, low, high in ((bore, 0, top), (opening, seat, height)):
            if diameter and low < high:
                drawing.box(HIDDEN, (x - diameter / 2, low), (x + diameter / 2, high))

    ends = f"{millimetres(cut.holes.first_end)} and {millimetres(cut.holes.last_end)}"
    remarks = [
        f"{cut.holes.number} holes{' in each row' if apart else ''}. State the end distances on the order: {ends}.",
        f"The holes are tapped {thread} from below, and drawn at that diameter." if tapped else "",
        "The raceways are not published, and are not drawn.",
    ]
    title = f"{cut.rail.designation}, {cut.length} long"
    add_notes(drawing, title, [*filter(None, remarks), *warnings], provenance(sizes))
    return f"{cut.rail.designation} {cut.length}", drawing
