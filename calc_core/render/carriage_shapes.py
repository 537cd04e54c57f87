"""The rails, bearings and plate of each arrangement, from above and from the front. Only the spacing is to scale."""

from collections.abc import Iterable

from calc_core.models.application import Vector
from calc_core.pictures import CarriagePicture
from calc_core.records import record
from calc_core.render import svg
from calc_core.render.markup import Markup, join
from calc_core.render.svg import Point

WIDTH, HEIGHT = 320, 270
MARGIN = 44
_SIDES = (-1, 1)
_OPPOSED = ("between", "outside")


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
        corners = (self.at(across + side * half_width, upward + side * half_height) for side in _SIDES)
        return svg.rect(next(corners), next(corners), style)

    def disc(self, centre: Point, radius: float, style: str) -> Markup:
        return svg.circle(self.at(*centre), max(radius * self.scale, 2), style)


def _rail(picture: CarriagePicture) -> tuple[float, float]:
    """The middle of the rail on the +Y side, and half its width."""
    contact = picture.contact_distance / 2
    half = min(picture.diameter / 2, contact) / 2
    return contact + {"between": -half, "outside": half}.get(picture.style, 0), half


def from_above(picture: CarriagePicture, view: View) -> Markup:
    x, y, r = picture.wheelbase / 2, picture.track / 2, picture.diameter / 2
    middle, half = _rail(picture)
    rails = [
        svg.rect((8, view.at(0, side * middle - half)[1]), (WIDTH - 8, view.at(0, side * middle + half)[1]), "ghost")
        for side in _SIDES
    ]
    bearings = []
    for sx in _SIDES:
        for sy in _SIDES:
            centre = (sx * x, sy * y)
            if picture.style in _OPPOSED:
                bearings.append(view.disc(centre, r, "accent"))
            elif picture.style == "slide":
                bearings.append(view.box(centre, 1.4 * r, r, "accent"))
            else:
                bearings.append(view.box(centre, r, 0.8 * half, "accent"))
            if picture.style == "flat":
                bearings.append(view.disc((sx * x, sy * (y + half + r)), r, "accent"))
    reach = max(y + r, middle + half) + (half + r if picture.style == "flat" else 0)
    (left, low), (right, high) = view.at(-x, -y), view.at(x, y)
    below, beside = view.at(0, -reach)[1] + 12, view.at(-x - 1.4 * r, 0)[0] - 10
    return join(
        rails,
        svg.rect((left, low), (right, high), "hidden"),
        bearings,
        svg.span((left, below), (right, below)),
        svg.text(((left + right) / 2, below + 14), svg.symbol("l_x")),
        svg.span((beside, low), (beside, high)),
        svg.text((beside - 5, (low + 3 * high) / 4 + 4), svg.symbol("l_y"), anchor="end"),
    )


def from_the_front(picture: CarriagePicture, view: View) -> Markup:
    y, r = picture.track / 2, picture.diameter / 2
    middle, half = _rail(picture)
    if picture.style == "slide":
        bushings = [view.disc((side * y, 0), *look) for side in _SIDES for look in ((r, "accent"), (r / 2, "ghost"))]
        return join(view.box((0, 1.25 * r), y + r, r / 4, "body"), bushings)
    if picture.style not in _OPPOSED:
        return join(view.box((0, 2.9 * r), y + r, r / 5, "body"), [_gripping(picture, view, side) for side in _SIDES])
    parts = [view.box((0, r), y + r, 0.22 * r, "body")]
    for side in _SIDES:
        parts += [
            view.box((side * middle, 0), half, 0.4 * r, "ghost"),
            view.box((side * y, 0.4 * r), r / 3, 0.4 * r, "body"),
            view.box((side * y, 0), r, 0.55 * r, "accent"),
        ]
    (left, level), (right, _) = (view.at(side * picture.contact_distance / 2, -0.55 * r) for side in _SIDES)
    label = svg.text(((3 * left + right) / 4, level + 26), svg.symbol("l_c"))
    return join(parts, svg.span((left, level + 12), (right, level + 12)), label)


def _gripping(picture: CarriagePicture, view: View, side: int) -> Markup:
    """A rail with a roller above it and one below."""
    y, r, half = side * picture.track / 2, picture.diameter / 2, _rail(picture)[1]
    wheels = [view.box((y, sz * (half + r)), 0.8 * half, r, "accent") for sz in _SIDES]
    if picture.style == "flat":
        return join(
            view.box((y, 0), half, half, "ghost"), wheels, view.box((y + side * (half + r), 0), r, 0.8 * half, "accent")
        )
    points = [(y, 1.6 * half), (y + half, 0.5 * half), (y + half, -0.5 * half)]
    outline = [view.at(*point) for point in (*points, *((2 * y - u, -v) for u, v in points))]
    at = view.at(y, -half - 2 * r)
    words = svg.text((at[0], at[1] + 16), "fixed" if side == picture.fixed_side else "floating", "caption")
    return join(wheels, svg.polygon(outline, "ghost"), words)
