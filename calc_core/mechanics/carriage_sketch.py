"""The live sketch of a carriage: its axes, bearings, drive and loads, from above and from the end."""

import math
from collections.abc import Callable

from calc_core.drawing import svg
from calc_core.drawing.markup import Markup, join, tag
from calc_core.mechanics.application import Application, Item, Vector
from calc_core.mechanics.carriage_views import HEIGHT, WIDTH, View

ARROW = 34
MAX_LABELLED = 12  # Beyond this the labels would hide the sketch.
X, Y, Z = range(3)


def carriage_sketch(
    application: Application, reach: Vector, above: Callable[[View], Markup], front: Callable[[View], Markup]
) -> Markup:
    """``reach`` is half the guide's length and width, and a bearing's radius. The last two draw the guide."""
    x, y, radius = reach
    points = [(-x, -y, -2.6 * radius), (x, y, 3 * radius), (0.0, *application.drive)]
    points += [item.at for item in application.items]
    top, end = View.fitting(X, Y, points), View.fitting(Y, Z, points)
    return tag(
        "div",
        _panel("Seen from +Z", top, above(top), application),
        _panel("Seen from +X", end, front(end), application),
        class_="rw-views",
    )


def _panel(title: str, view: View, hardware: Markup, application: Application) -> Markup:
    items = application.items
    loads = [_load(view, item, application.gravity, labelled=len(items) <= MAX_LABELLED) for item in items]
    description = f"The carriage s{title[1:]}, with its axes and where each load acts"
    caption = svg.text((WIDTH / 2, 14), title, "caption")
    return svg.svg(WIDTH, HEIGHT, description, caption, hardware, _axes(view), _drive(view, application.drive), loads)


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
