"""SVG primitives. Colours and line weights come from the classes in ``drawings.css``."""

import math
from collections.abc import Iterable

from calc_core.drawing.markup import Content, Markup, join, tag
from calc_core.quantities.display import quantity, written
from calc_core.quantities.units import Dimension

Point = tuple[float, float]


def svg(width: float, height: float, description: str, *children: Content) -> Markup:
    box = f"0 0 {width:g} {height:g}"
    return tag("svg", *children, viewBox=box, role="img", aria_label=description, class_="rw-svg")


def line(start: Point, end: Point, style: str) -> Markup:
    return tag("line", x1=start[0], y1=start[1], x2=end[0], y2=end[1], class_=style)


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{round(x, 2):g},{round(y, 2):g}" for x, y in points)


def polygon(points: Iterable[Point], style: str) -> Markup:
    return tag("polygon", points=_points(points), class_=style)


def polyline(points: Iterable[Point], style: str) -> Markup:
    return tag("polyline", points=_points(points), class_=style)


def rect(corner: Point, opposite: Point, style: str) -> Markup:
    (left, right), (top, bottom) = sorted((corner[0], opposite[0])), sorted((corner[1], opposite[1]))
    return tag("rect", x=left, y=top, width=right - left, height=bottom - top, class_=style)


def circle(centre: Point, radius: float, style: str) -> Markup:
    return tag("circle", cx=centre[0], cy=centre[1], r=radius, class_=style)


def text(at: Point, content: Content, style: str = "label", anchor: str = "middle", *, upright: bool = False) -> Markup:
    """Text on the baseline through ``at``; upright text reads from bottom to top."""
    turn = f"rotate(-90 {at[0]:.1f} {at[1]:.1f})" if upright else None
    return tag("text", content, x=at[0], y=at[1], class_=style, text_anchor=anchor, transform=turn)


def symbol(name: str) -> Markup:
    """A symbol such as ``l_x`` for use inside a text element."""
    letter, subscript = written(name)
    if not subscript:
        return join(letter)
    # Only a character can carry the baseline back up, so a hair space follows the subscript.
    return join(letter, tag("tspan", subscript, dy=3, class_="sub"), tag("tspan", "\u200a", dy=-3))


def measure(value: float, dimension: Dimension) -> Markup:
    """For use inside a text element. The page's style sheet shows one of the two systems."""
    return join(
        tag("tspan", quantity(value, dimension, "metric"), class_="rw-metric"),
        tag("tspan", quantity(value, dimension, "inch"), class_="rw-inch"),
    )


def arrowhead(tail: Point, tip: Point, style: str, size: float = 7) -> Markup:
    angle = math.atan2(tip[1] - tail[1], tip[0] - tail[0])
    barbs = [(tip[0] - size * math.cos(angle + turn), tip[1] - size * math.sin(angle + turn)) for turn in (-0.35, 0.35)]
    return polygon([tip, *barbs], f"{style} head")


def arrow(tail: Point, tip: Point, style: str, size: float = 7) -> Markup:
    return join(line(tail, tip, style), arrowhead(tail, tip, style, size))


def span(start: Point, end: Point) -> Markup:
    """A dimension line with an arrowhead at each end."""
    return join(arrow(start, end, "dim", 6), arrowhead(end, start, "dim", 6))
