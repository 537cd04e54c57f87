"""The two views of a carriage's sketch, in which a guide draws its parts. Only the spacing is to scale."""

from collections.abc import Iterable

from calc_core.drawing import svg
from calc_core.drawing.markup import Content, Markup, join
from calc_core.drawing.svg import Point
from calc_core.mechanics.application import Vector
from calc_core.quantities.records import record

WIDTH, HEIGHT = 320, 270
MARGIN = 44
SIDES = (-1, 1)


@record
class View:
    """A projection that fits the given points: one axis to the right, one up, and the third towards the viewer."""

    right: int
    up: int
    scale: float
    centre: Point

    @classmethod
    def fitting(cls, right: int, up: int, points: Iterable[Vector]) -> "View":
        across, upward = zip(*((point[right], point[up]) for point in points), strict=True)
        scale = min(
            (WIDTH - 2 * MARGIN) / (max(across) - min(across)), (HEIGHT - 2 * MARGIN - 20) / (max(upward) - min(upward))
        )
        return cls(right, up, scale, ((max(across) + min(across)) / 2, (max(upward) + min(upward)) / 2))

    def at(self, across: float, upward: float) -> Point:
        return (
            WIDTH / 2 + (across - self.centre[0]) * self.scale,
            HEIGHT / 2 + 4 - (upward - self.centre[1]) * self.scale,
        )

    def project(self, point: Vector) -> Point:
        return self.at(point[self.right], point[self.up])

    def box(self, centre: Point, half_width: float, half_height: float, style: str) -> Markup:
        across, upward = centre
        corners = (self.at(across + side * half_width, upward + side * half_height) for side in SIDES)
        return svg.rect(next(corners), next(corners), style)

    def disc(self, centre: Point, radius: float, style: str) -> Markup:
        return svg.circle(self.at(*centre), max(radius * self.scale, 2), style)


def rails_from_above(view: View, middle: float, half: float) -> Markup:
    """A pair across the whole view. Each is ``middle`` from the origin, and twice ``half`` wide."""
    return join(
        svg.rect((8, view.at(0, side * middle - half)[1]), (WIDTH - 8, view.at(0, side * middle + half)[1]), "ghost")
        for side in SIDES
    )


def plate_from_above(view: View, corner: Point, bearings: Content, clear: Point) -> Markup:
    """The plate with its bearings, and the wheelbase and the track dimensioned ``clear`` of them."""
    x, y = corner
    (left, low), (right, high) = view.at(-x, -y), view.at(x, y)
    below, beside = view.at(0, -clear[1])[1] + 12, view.at(-clear[0], 0)[0] - 10
    return join(
        svg.rect((left, low), (right, high), "hidden"),
        bearings,
        svg.span((left, below), (right, below)),
        svg.text(((left + right) / 2, below + 14), svg.symbol("l_x")),
        svg.span((beside, low), (beside, high)),
        svg.text((beside - 5, (low + 3 * high) / 4 + 4), svg.symbol("l_y"), anchor="end"),
    )
