"""The sheet, views drawn to scale on it, and their dimension lines.

A view takes points in millimetres with y upwards. Frames and gaps are in units of the sheet, with y downwards.
"""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from calc_core.drawing import svg
from calc_core.drawing.markup import Content, Markup, join, tag
from calc_core.drawing.svg import Point
from calc_core.publishing.row import Label, Row

WIDTH, HEIGHT = 480, 320

Side = Literal["above", "below", "left", "right"]
Align = Literal["centre", "start", "beyond"]

_FIRST_TIER = 16  # from the outline to the nearest dimension line
_TIER = 27  # between dimension lines, with room for a label
_CLEARANCE = 3  # an extension line starts this far from the outline and ends this far past its dimension line
_ARROW = 6
_CENTRE_OVERHANG = 8
_BASELINE = {"above": -8, "left": -7, "below": 15, "right": 15}


class Box(NamedTuple):
    """A rectangle from its least to its greatest coordinates."""

    x0: float
    y0: float
    x1: float
    y1: float


def sheet(description: str, views: Content, *, dimensioned: bool = True) -> Markup:
    units = _in_both_systems("Dimensions in mm", "Dimensions in inches")
    note = svg.text((WIDTH - 4, HEIGHT - 5), units, "caption", "end") if dimensioned else None
    return svg.svg(WIDTH, HEIGHT, description, tag("g", views, note, class_="rw-drawing"))


def mirrored(half: Sequence[Point], middle: float = 0) -> list[Point]:
    """A symmetrical outline from its right half, whose x is measured from ``middle``."""
    return [*((middle - x, y) for x, y in reversed(half)), *((middle + x, y) for x, y in half)]


def _in_both_systems(metric: str, inch: str) -> Markup:
    return join(tag("tspan", metric, class_="rw-metric"), tag("tspan", inch, class_="rw-inch"))


def _wording(label: Label) -> Markup:
    return join(svg.symbol(label.symbol), " = ", _in_both_systems(label.metric, label.inch))


def _arrows(start: Point, end: Point) -> Markup:
    """A level or upright dimension line. Arrowheads that have no room inside it point in from outside."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    length = abs(dx) + abs(dy)
    if not 0 < length < 3 * _ARROW:
        return svg.span(start, end)
    dx, dy = (2 * _ARROW * delta / length for delta in (dx, dy))
    return join(
        svg.line(start, end, "dim"),
        svg.arrow((start[0] - dx, start[1] - dy), start, "dim", _ARROW),
        svg.arrow((end[0] + dx, end[1] + dy), end, "dim", _ARROW),
    )


class View:
    """One view of a part, as large as fits in its frame and centred there. Later shapes cover earlier ones."""

    def __init__(self, row: Row, extent: Box, frame: Box) -> None:
        self._row = row
        self._extent = extent
        self._scale = min(
            (frame.x1 - frame.x0) / (extent.x1 - extent.x0), (frame.y1 - frame.y0) / (extent.y1 - extent.y0)
        )
        self._origin = (
            (frame.x0 + frame.x1 - self._scale * (extent.x0 + extent.x1)) / 2,
            (frame.y0 + frame.y1 + self._scale * (extent.y0 + extent.y1)) / 2,
        )
        self._marks: list[Markup] = []

    def markup(self) -> Markup:
        return tag("g", self._marks, class_="view")

    def _at(self, point: Point) -> Point:
        return self._origin[0] + self._scale * point[0], self._origin[1] - self._scale * point[1]

    def _edge(self, side: Side, gap: float) -> float:
        """The sheet's x or y at a gap outside one side of the view."""
        left, bottom = self._at((self._extent.x0, self._extent.y0))
        right, top = self._at((self._extent.x1, self._extent.y1))
        return {"above": top - gap, "below": bottom + gap, "left": left - gap, "right": right + gap}[side]

    def polygon(self, points: Iterable[Point], style: str) -> None:
        self._marks.append(svg.polygon(map(self._at, points), style))

    def lines(self, points: Iterable[Point], style: str) -> None:
        self._marks.append(svg.polyline(map(self._at, points), style))

    def rect(self, corner: Point, opposite: Point, style: str) -> None:
        self._marks.append(svg.rect(self._at(corner), self._at(opposite), style))

    def circle(self, diameter: float, style: str, centre: Point = (0, 0)) -> None:
        self._marks.append(svg.circle(self._at(centre), self._scale * diameter / 2, style))

    def cylinder(self, start: float, end: float, diameter: float, style: str) -> None:
        """A cylinder on the x axis, seen from the side."""
        self.rect((start, -diameter / 2), (end, diameter / 2), style)

    def turned(self, profile: Sequence[Point], style: str) -> None:
        """A profile turned about the x axis, seen from the side."""
        self.polygon([*profile, *((x, -radius) for x, radius in reversed(profile))], style)

    def level_centre_line(self) -> None:
        level = self._origin[1]
        left, right = self._edge("left", _CENTRE_OVERHANG), self._edge("right", _CENTRE_OVERHANG)
        self._marks.append(svg.line((left, level), (right, level), "centre"))

    def upright_centre_line(self, x: float = 0) -> None:
        across = self._at((x, 0))[0]
        top, bottom = self._edge("above", _CENTRE_OVERHANG), self._edge("below", _CENTRE_OVERHANG)
        self._marks.append(svg.line((across, top), (across, bottom), "centre"))

    def dimension(self, key: str, start: Point, end: Point, side: Side, tier: int = 0, align: Align = "centre") -> None:
        """Dimension a figure between two points, on a line outside the view. Higher tiers lie further out.

        To keep clear of a neighbour's extension lines, the label may begin at the start, or beyond the end.
        """
        self._add_dimension(key, self._dimension_line(_wording(self._row.label(key)), (start, end), side, tier, align))

    def unsized(self, words: str, start: Point, end: Point, side: Side) -> None:
        """Name a dimension that has no figure."""
        self._marks.append(self._dimension_line(words, (start, end), side, 0, "centre"))

    def _dimension_line(self, words: Content, ends: Sequence[Point], side: Side, tier: int, align: Align) -> Markup:
        upright = side in ("left", "right")
        outwards = -1 if side in ("above", "left") else 1
        level = self._edge(side, _FIRST_TIER + tier * _TIER)

        def place(along: float, out: float) -> Point:
            return (out, along) if upright else (along, out)

        feet = [place(*self._at(point)) for point in ends]
        first, second = (along for along, _ in feet)
        extensions = [
            svg.line(place(along, out + outwards * _CLEARANCE), place(along, level + outwards * _CLEARANCE), "dim")
            for along, out in feet
        ]
        along, anchor = (first + second) / 2, "middle"
        if align != "centre":
            onwards = 1 if second > first else -1
            along = (first if align == "start" else second) + onwards * _ARROW
            anchor = "start" if (onwards > 0) != upright else "end"
        at = place(along, level + _BASELINE[side])
        text = svg.text(at, words, anchor=anchor, upright=upright)
        return join(_arrows(place(first, level), place(second, level)), extensions, text)

    def length(self, key: str, start: Point, end: Point, side: Side = "below", tier: int = 0) -> None:
        """Dimension along the axis of a turned part, between two points given as (x, radius)."""
        sign = 1 if side == "above" else -1
        self.dimension(key, (start[0], sign * start[1]), (end[0], sign * end[1]), side, tier)

    def diameter(self, key: str, x: float, size: float, side: Side, tier: int = 0) -> None:
        self.dimension(key, (x, -size / 2), (x, size / 2), side, tier)

    def diameter_across(self, key: str, x: float) -> None:
        """Dimension a diameter on the part itself, with the label on a shelf above and to the right."""
        radius = self._row[key] / 2
        top, bottom = self._at((x, radius)), self._at((x, -radius))
        knee = (top[0], top[1] - _FIRST_TIER - _ARROW)
        shelf = svg.polyline([top, knee, (knee[0] + _ARROW, knee[1])], "dim")
        text = svg.text((knee[0] + _ARROW + _CLEARANCE, knee[1] + 5), _wording(self._row.label(key)), anchor="start")
        self._add_dimension(key, _arrows(bottom, top), shelf, text)

    def _add_dimension(self, key: str, *marks: Content) -> None:
        self._marks.append(tag("g", marks, data_figure=key))

    def note(self, words: str, point: Point, side: Literal["left", "right"]) -> None:
        """Name a feature, on a level leader line that ends in it."""
        tip = self._at(point)
        leader = svg.arrow((self._edge(side, _FIRST_TIER), tip[1]), tip, "dim", _ARROW)
        at = (self._edge(side, _FIRST_TIER + _ARROW), tip[1] + 4)
        self._marks += [leader, svg.text(at, words, "caption", "end" if side == "left" else "start")]

    def title(self, words: str, baseline: float) -> None:
        """Name the view, at a height on the sheet."""
        middle = (self._edge("left", 0) + self._edge("right", 0)) / 2
        self._marks.append(svg.text((middle, baseline), words, "caption"))
