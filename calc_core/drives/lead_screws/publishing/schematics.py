"""A lead screw and its nuts, from the side.

A screw's thread is drawn with flanks of 30° at its pitch. Where a flange's thickness is not published, it is a symbol.
"""

import math

from calc_core.drawing.markup import Markup
from calc_core.publishing.drafting import Box, View
from calc_core.publishing.row import MissingFigureError, Row

_TEETH = 7


def _maybe(row: Row, key: str) -> float | None:
    try:
        return row[key]
    except MissingFigureError:
        return None


def _body(row: Row, view: View) -> None:
    length, bore = row["nut_length"], row["diameter"]
    view.cylinder(0, length, bore, "void")
    view.level_centre_line()
    view.diameter("diameter", length, bore, "right")
    view.diameter("nut_diameter", length, row["nut_diameter"], "right", 1)


def plain_nut(row: Row) -> Markup:
    length, outside = row["nut_length"], row["nut_diameter"]
    view = View(row, Box(0, -outside / 2, length, outside / 2), Box(90, 40, 350, 240))
    view.cylinder(0, length, outside, "accent")
    _body(row, view)
    view.length("nut_length", (0, outside / 2), (length, outside / 2))
    return view.markup()


def flanged_nut(row: Row) -> Markup:
    return _flanged(row, row["flange_thickness"])


def flanged_outline(row: Row) -> Markup:
    return _flanged(row, None)


def _flanged(row: Row, known: float | None) -> Markup:
    length, body, flange = row["nut_length"], row["nut_diameter"] / 2, row["flange_diameter"] / 2
    thickness, circle, hole = known or length / 5, row["bolt_circle"], row["bolt_hole"]
    view = View(row, Box(0, -flange, length, flange), Box(120, 50, 350, 240))
    view.turned([(0, flange), (thickness, flange), (thickness, body), (length, body)], "accent")
    for middle in (circle / 2, -circle / 2):
        view.rect((0, middle - hole / 2), (thickness, middle + hole / 2), "void")
    _body(row, view)
    view.diameter("bolt_circle", 0, circle, "left")
    view.diameter("flange_diameter", 0, 2 * flange, "left", 1)
    view.length("nut_length", (0, flange), (length, body))
    if known:
        view.length("flange_thickness", (0, flange), (known, flange), "above")
    else:
        view.title("The flange's thickness is not published", 30)
    return view.markup()


def screw(row: Row) -> Markup:
    outer, root, lead = row["diameter"] / 2, row["root_diameter"] / 2, row["lead"]
    pitch = _maybe(row, "pitch") or lead
    slope = min((outer - root) * math.tan(math.radians(15)), 0.4 * pitch)
    flat, length = pitch / 2 - slope, _TEETH * pitch
    corners = ((0, outer), (flat, outer), (pitch / 2, root), (pitch / 2 + flat, root))
    profile = [(tooth * pitch + x, y) for tooth in range(_TEETH) for x, y in corners]
    view = View(row, Box(0, -outer, length, outer), Box(100, 70, 380, 250))
    view.turned([*profile, (length, outer)], "body")
    view.level_centre_line()
    view.diameter("diameter", 0, 2 * outer, "left")
    view.diameter("root_diameter", length - slope, 2 * root, "right")
    view.length("lead", (pitch, outer), (pitch + lead, outer), "above")
    view.title("The thread is a symbol", 285)
    return view.markup()
