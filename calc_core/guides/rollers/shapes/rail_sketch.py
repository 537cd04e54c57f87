"""A rail at its length, with its holes and joints. Only the lengths are to scale."""

from calc_core.drawing.hole_strip import hole_strip
from calc_core.drawing.markup import Markup, tag
from calc_core.guides.rollers.rail_layout import RailRun
from calc_core.guides.rollers.shapes.rail_drawing import caveat, refusal


def sketch(run: RailRun) -> Markup:
    pieces = [(start, length) for start, length, _ in run.pieces]
    drawing = hole_strip("The rail with its holes and joints", pieces, run.holes, run.pitch)
    return tag("div", drawing, _download(run), class_="rw-strip")


def _download(run: RailRun) -> Markup:
    if reason := refusal(run):
        return tag("p", reason, class_="rw-cad rw-small rw-needs-script")
    button = tag("button", "Download DXF", type="button", class_="rw-button", data_dxf=True, data_key="dxf")
    return tag("p", button, tag("span", caveat(run), class_="rw-small"), class_="rw-cad rw-needs-script")
