"""The axis as it is mounted, so that down on the page is down in the machine. Only the labels are to scale."""

import math
from typing import NamedTuple

from calc_core.axis.ranking import Selection
from calc_core.drawing import svg
from calc_core.drawing.markup import Content, Markup, join, tag
from calc_core.drawing.svg import Point
from calc_core.drives.protocol import Layout
from calc_core.mechanics.application import Application, Vector
from calc_core.mechanics.carriage_views import HEIGHT, WIDTH
from calc_core.quantities.display import number
from calc_core.quantities.units import LENGTH, MASS

_HALF = 92  # Of a rail, on the sheet.
_CARRIAGE = 26  # Half its length.
_OVERHANG = 96
_TRACK = 40  # Half of it.


class Plane(NamedTuple):
    """Where the origin is on the sheet, and which way two of the machine's axes run there."""

    origin: Point
    first: Point
    second: Point

    def at(self, a: float, b: float) -> Point:
        (x, y), (ax, ay), (bx, by) = self
        return x + a * ax + b * bx, y + a * ay + b * by

    def box(self, a: float, b: float, half_a: float, half_b: float, style: str) -> Markup:
        corners = ((-1, -1), (1, -1), (1, 1), (-1, 1))
        return svg.polygon((self.at(a + i * half_a, b + j * half_b) for i, j in corners), style)

    def label(self, a: float, b: float, words: Content, away: Point, style: str = "label") -> Markup:
        """Level on the sheet, and clear of the point in the direction ``away``, which is given in the plane."""
        (x, y), (far_x, far_y) = self.at(a, b), self.at(a + away[0], b + away[1])
        dx, dy = far_x - x, far_y - y
        anchor = "middle" if abs(dx) < 0.4 else "start" if dx > 0 else "end"
        return svg.text((x + 5 * dx, y + 5 + 10 * dy), words, style, anchor)

    def dimension(self, start: Point, end: Point, words: Content, away: Point) -> Markup:
        """Its words run along it, on the side ``away``."""
        a, b = (start[0] + end[0]) / 2, 0.4 * start[1] + 0.6 * end[1]
        (x_1, y_1), (x_2, y_2), (x, y) = self.at(*start), self.at(*end), self.at(a + 11 * away[0], b + 11 * away[1])
        turn = (round(math.degrees(math.atan2(y_2 - y_1, x_2 - x_1))) + 90) % 180 - 90
        text = tag("g", svg.text((x, y + 5), words), transform=f"rotate({turn} {x:.1f} {y:.1f})")
        return join(svg.span((x_1, y_1), (x_2, y_2)), text)


class Load(NamedTuple):
    mass: float
    at: Vector


def axis_sketch(selection: Selection) -> Markup:
    application, train = selection.duty.application, selection.drives and selection.drives.shown
    layout = train.driven.technology.layout(train.driven.outcome) if train else None
    rails = selection.chosen.outcome.candidate.lines if selection.chosen else 2
    load = _centre_of_mass(application)
    side = _side(application, load, layout, train.ratio if train else 1, selection.duty.inputs.number("stroke"))
    end = _end(application, load, layout, selection.duty.track if rails > 1 else 0)
    return tag(
        "div",
        _panel("As mounted", "The axis as it is mounted, with its drive, its motor and the load", side),
        _panel("Across the travel", "The same across the travel, with the track and the load's overhang", end),
        class_="rw-views rw-mounted",
    )


def _panel(title: str, description: str, content: Markup) -> Markup:
    return svg.svg(WIDTH, HEIGHT, description, svg.text((WIDTH / 2, 14), title, "caption"), content)


def _centre_of_mass(application: Application) -> Load | None:
    """Of the heavier way."""
    ways = ([item for item in application.items if item.on in ("both", way)] for way in ("out", "back"))
    items = max(ways, key=lambda items: sum(item.mass for item in items))
    if not (mass := sum(item.mass for item in items)):
        return None
    x, y, z = (sum(item.mass * item.at[axis] for item in items) / mass for axis in range(3))
    return Load(mass, (x, y, z))


def _drawn(size: float, full: float) -> float:
    return math.copysign(full, size) if abs(size) >= 0.05 else 0


def _side(application: Application, load: Load | None, layout: Layout | None, ratio: float, stroke: float) -> Markup:
    """Along X, and along Y on a wall or else Z."""
    g_x, g_y, g_z = application.gravity
    angle, across = math.atan2(-g_x, math.hypot(g_y, g_z)), 1 if g_y else 2
    flip = -1 if g_z > 0 or not (g_y or g_z) else 1
    first, second = (math.cos(angle), -math.sin(angle)), (-flip * math.sin(angle), -flip * math.cos(angle))
    out = _drawn(load.at[across], _OVERHANG) if load else 0
    along, hand = _drawn(load.at[0], 50) if load else 0, math.copysign(1, out or 1)
    shift = 16 if layout else 0  # The motor stands at the far end.
    plane = Plane(Plane((WIDTH / 2, HEIGHT / 2 + 8), first, second).at(-shift, -0.4 * out), first, second)
    parts = [
        _axes(plane, "X", "XYZ"[across]),
        plane.box(0, 0, _HALF, 13, "ghost") if g_y else plane.box(0, -12, _HALF, 3, "body"),
        _drive(plane, layout, ratio, hand) if layout else None,
        plane.box(0, 0, _CARRIAGE, 17 if g_y else 9, "accent"),
        plane.dimension((-66, -30 * hand), (66, -30 * hand), join("stroke ", svg.measure(stroke, LENGTH)), (0, -hand)),
    ]
    if load:
        beside = min(along, 0) - 34
        parts += [
            svg.polyline([plane.at(0, 0), plane.at(0, out), plane.at(along, out)], "hidden"),
            _offset(plane, (beside, 0), (beside, out), "xyz"[across], load.at[across], (-1, 0)),
            _offset(plane, (0, out + 26 * hand), (along, out + 26 * hand), "x", load.at[0], (0, hand)),
            _weight(plane.at(along, out)),
            svg.circle((14, HEIGHT - 15), 5, "force head"),
            svg.text((24, HEIGHT - 10), svg.measure(load.mass, MASS), "force", "start"),
        ]
    return join(parts)


def _drive(plane: Plane, layout: Layout, ratio: float, hand: float) -> Markup:
    geared = ratio != 1
    words = f"motor, {number(ratio)}:1" if geared else "motor"
    if layout.shape == "bar":
        return join(
            svg.line(plane.at(-_HALF, 0), plane.at(_HALF, 0), "rod"),
            plane.box(_CARRIAGE + 12, 14 * hand, 12, 14, "body"),
            plane.label(_CARRIAGE + 26, 20 * hand, words, (1, 0), "drive"),
        )
    if layout.shape == "loop":
        strands = (svg.polyline([plane.at(-_HALF, b), plane.at(_HALF, b)], "drive") for b in (-7, 7))
        return join(
            plane.box(_HALF + 6, 0, 15, 15, "body"),
            strands,
            (svg.circle(plane.at(a, 0), 7, "void") for a in (-_HALF, _HALF)),
            plane.label(_HALF + 6, 16 * hand, words, (0, hand), "drive"),
        )
    return join(
        svg.line(plane.at(-_HALF, 0), plane.at(_HALF + 8, 0), "rod"),
        (plane.box(a, 0, 4, 9, "body") for a in (4 - _HALF, _HALF - 4)),
        plane.box(_HALF + 9, 0, 4, 9, "void") if geared else None,
        plane.box(_HALF + (24 if geared else 19), 0, 11 if geared else 13, 11, "body"),
        plane.label(_HALF + 20, 13 * hand, words, (0, hand), "drive"),
    )


def _end(application: Application, load: Load | None, layout: Layout | None, track: float) -> Markup:
    """Along Y and Z. A lift is seen from above."""
    _, g_y, g_z = application.gravity
    first, second = ((0, -1), (1, 0)) if g_y else ((1, 0), (0, 1 if g_z > 0 else -1))
    y, z = (_drawn(load.at[1], 90), _drawn(load.at[2], _OVERHANG)) if load else (0, 0)
    plane = Plane(Plane((WIDTH / 2, HEIGHT / 2 + 6), first, second).at(-0.25 * y, -0.42 * z), first, second)
    seats, hand = (-_TRACK, _TRACK) if track else (0,), math.copysign(1, z or 1)
    drive = _drawn(application.drive[0], 20), _drawn(application.drive[1], 20)
    parts = [
        _axes(plane, "Y", "Z"),
        plane.box(0, -17, _TRACK + 18, 3, "ghost"),
        [join(plane.box(a, -8, 5, 6, "body"), plane.box(a, 0, 11, 6, "accent")) for a in seats],
        plane.box(0, 9, max(seats) + 14, 3, "accent"),
        svg.circle(plane.at(*drive), 5, "drive") if layout else None,
    ]
    if track:
        clear = -30 * hand
        parts.append(plane.dimension((-_TRACK, clear), (_TRACK, clear), svg.measure(track, LENGTH), (0, -hand)))
    if load:
        beside = math.copysign(_TRACK + 24, -y or -1)
        parts += [
            svg.polyline([plane.at(0, 0), plane.at(0, z), plane.at(y, z)], "hidden"),
            _offset(plane, (beside, 0), (beside, z), "z", load.at[2], (math.copysign(1, beside), 0)),
            _offset(plane, (0, z + 26 * hand), (y, z + 26 * hand), "y", load.at[1], (0, hand)),
            _weight(plane.at(y, z), falls=bool(g_y or g_z)),
        ]
    return join(parts)


def _axes(plane: Plane, first: str, second: str) -> Markup:
    """In the lower right corner, whichever way they point."""
    (a_x, a_y), (b_x, b_y) = plane.first, plane.second
    corner = plane._replace(origin=(WIDTH - 12 - 32 * max(0.1, a_x, b_x), HEIGHT - 12 - 32 * max(0, a_y, b_y)))
    return join(
        join(svg.arrow(corner.origin, corner.at(22 * a, 22 * b), "axis", 6), svg.text((x, y + 5), name, "caption"))
        for name, a, b in ((first, 1, 0), (second, 0, 1))
        for x, y in [corner.at(31 * a, 31 * b)]
    )


def _offset(plane: Plane, start: Point, end: Point, axis: str, size: float, away: Point) -> Markup | None:
    words = join(f"{axis} ", svg.measure(size, LENGTH))
    return plane.dimension(start, end, words, away) if start != end else None


def _weight(at: Point, *, falls: bool = True) -> Markup:
    x, y = at
    return join(svg.circle(at, 6, "force head"), svg.arrow(at, (x, y + 22), "force", 8) if falls else None)
