"""The live sketch of a carriage: its axes, rollers, drive and loads, from above and from the end."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from calc_core.models.application import Item, Vector
from calc_core.pictures import CarriagePicture
from calc_core.render import svg
from calc_core.render.markup import Markup, join, tag
from calc_core.render.svg import Point

WIDTH, HEIGHT = 320, 270
MARGIN = 44
ARROW = 34
MAX_LABELLED = 12  # Beyond this the labels would hide the sketch.
X, Y, Z = range(3)


@dataclass(frozen=True)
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


def sketch(picture: CarriagePicture) -> Markup:
    reach = picture.diameter / 2
    x, y = picture.wheelbase / 2 + reach, max(picture.track / 2, picture.contact_distance / 2) + reach
    points = [(-x, -y, -reach), (x, y, 2 * reach), (0.0, *picture.application.drive)]
    points += [item.at for item in picture.application.items]
    top, end = View.fitting(X, Y, points), View.fitting(Y, Z, points)
    return tag(
        "div",
        _panel("From above (+Z)", top, _top(picture, top), picture),
        _panel("From the front (+X)", end, _end(picture, end), picture),
        class_="rw-views",
    )


def _panel(title: str, view: View, hardware: Markup, picture: CarriagePicture) -> Markup:
    application = picture.application
    items = application.items
    loads = [_load(view, item, application.gravity, labelled=len(items) <= MAX_LABELLED) for item in items]
    description = f"The carriage {title.lower()}, with its axes and where each load acts"
    caption = svg.text((WIDTH / 2, 14), title, "caption")
    return svg.svg(WIDTH, HEIGHT, description, caption, hardware, _axes(view), _drive(view, application.drive), loads)


def _rail_edges(picture: CarriagePicture, side: int) -> tuple[float, float]:
    """Where a rail lies across the travel. Its width is for show."""
    contact = picture.contact_distance / 2
    if picture.style == "slide":
        return side * contact - picture.diameter / 4, side * contact + picture.diameter / 4
    width = min(picture.diameter / 2, contact)
    return side * contact, side * (contact - width if picture.style == "between" else contact + width)


def _top(picture: CarriagePicture, view: View) -> Markup:
    x, y, radius = picture.wheelbase / 2, picture.track / 2, max(picture.diameter / 2 * view.scale, 2)
    rails = [
        svg.rect((8, view.at(0, near)[1]), (WIDTH - 8, view.at(0, far)[1]), "ghost")
        for near, far in (_rail_edges(picture, side) for side in (-1, 1))
    ]
    centres = [view.at(sx * x, sy * y) for sx in (-1, 1) for sy in (-1, 1)]
    if picture.style == "slide":
        wheels = [
            svg.rect((u - 1.4 * radius, v - radius), (u + 1.4 * radius, v + radius), "accent") for u, v in centres
        ]
    else:
        wheels = [svg.circle(centre, radius, "accent") for centre in centres]
    (left, low), (right, high) = view.at(-x, -y), view.at(x, y)
    below = max(low + radius, view.at(0, _rail_edges(picture, -1)[1])[1]) + 12
    beside = left - radius - 12
    return join(
        rails,
        svg.rect((left, low), (right, high), "hidden"),
        wheels,
        svg.span((left, below), (right, below)),
        svg.text(((left + right) / 2, below + 14), svg.symbol("l_x")),
        svg.span((beside, low), (beside, high)),
        svg.text((beside - 5, (low + 3 * high) / 4 + 4), svg.symbol("l_y"), anchor="end"),
    )


def _end(picture: CarriagePicture, view: View) -> Markup:
    y, reach = picture.track / 2, picture.diameter / 2
    half = reach * 0.55
    if picture.style == "slide":
        sizes = ((reach * view.scale, "accent"), (reach * view.scale / 2, "ghost"))
        bushings = [svg.circle(view.at(side * y, 0), radius, style) for side in (-1, 1) for radius, style in sizes]
        return join(svg.rect(view.at(-y - reach, reach), view.at(y + reach, 1.5 * reach), "body"), bushings)
    parts = [svg.rect(view.at(-y - reach, 1.4 * half), view.at(y + reach, 2.2 * half), "body")]
    for side in (-1, 1):
        near, far = _rail_edges(picture, side)
        parts += [
            svg.rect(view.at(near, -0.7 * half), view.at(far, 0.7 * half), "ghost"),
            svg.rect(view.at(side * y - reach / 3, 0), view.at(side * y + reach / 3, 1.4 * half), "body"),
            svg.rect(view.at(side * y - reach, -half), view.at(side * y + reach, half), "accent"),
        ]
    (left, level), (right, _) = (view.at(side * picture.contact_distance / 2, -half) for side in (-1, 1))
    label = svg.text(((3 * left + right) / 4, level + 26), svg.symbol("l_c"))
    return join(parts, svg.span((left, level + 12), (right, level + 12)), label)


def _axes(view: View) -> Markup:
    """The origin is marked on the carriage; the arrows stand clear of it, in a corner."""
    (x, y), corner = view.at(0, 0), (14.0, HEIGHT - 12.0)
    return join(
        svg.line((x - 12, y), (x + 12, y), "axis"),
        svg.line((x, y - 12), (x, y + 12), "axis"),
        svg.text((x - 5, y + 15), "0", anchor="end") if view.right == X else None,
        svg.arrow(corner, (corner[0] + 28, corner[1]), "axis"),
        svg.text((corner[0] + 32, corner[1] + 4), "XYZ"[view.right], anchor="start"),
        svg.arrow(corner, (corner[0], corner[1] - 28), "axis"),
        svg.text((corner[0], corner[1] - 33), "XYZ"[view.up]),
    )


def _drive(view: View, drive: tuple[float, float]) -> Markup:
    x, y = view.project((0, *drive))
    if view.right == X:
        return join(svg.line((8, y), (WIDTH - 8, y), "drive"), svg.text((8, y + 14), "drive", "drive", "start"))
    return svg.circle((x, y), 5, "drive")


def _load(view: View, item: Item, gravity: Vector, *, labelled: bool) -> Markup:
    """An arrow from the point of action. A load along the line of sight is a dot (towards) or a cross (away)."""
    x, y = view.project(item.at)
    direction = item.force or gravity
    dx, dy, depth = direction[view.right], -direction[view.up], direction[3 - view.right - view.up]
    parts = []
    if length := math.hypot(dx, dy):
        parts.append(svg.arrow((x, y), (x + ARROW * dx / length, y + ARROW * dy / length), "force", 8))
    if depth:
        parts.append(svg.circle((x, y), 6, "force"))
    if depth < 0:
        parts += [svg.line((x - 4, y - turn), (x + 4, y + turn), "force") for turn in (-4, 4)]
    else:
        parts.append(svg.circle((x, y), 2 if depth else 3, "force head"))
    if labelled:
        parts.append(svg.text((x + 9, y + (16 if dy < 0 < dx else -7)), item.tag, "force", "start"))
    return join(parts)
