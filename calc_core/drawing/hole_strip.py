"""A long part with its holes and joints, from above. Only the lengths are to scale."""

from collections.abc import Sequence

from calc_core.drawing import svg
from calc_core.drawing.markup import Markup, join
from calc_core.quantities.units import LENGTH

WIDTH = 420
LEFT, RIGHT, TOP, BOTTOM = 12, 408, 46, 68
MAX_HOLES = 130  # More would run together.
MAX_LABELLED = 5


def hole_strip(description: str, pieces: Sequence[tuple[float, float]], holes: Sequence[float], pitch: float) -> Markup:
    """Each piece has its start and its length, and each hole its distance from the first end."""
    length = sum(size for _, size in pieces)
    scale = (RIGHT - LEFT) / length
    parts = []
    for start, size in pieces:
        left, right = LEFT + start * scale, LEFT + (start + size) * scale
        parts.append(svg.rect((left, TOP), (right, BOTTOM), "accent"))
        if 1 < len(pieces) <= MAX_LABELLED:
            parts += [svg.span((left, 78), (right, 78)), svg.text(((left + right) / 2, 94), svg.measure(size, LENGTH))]
    if len(holes) <= MAX_HOLES:
        radius = min(4, pitch * scale / 3)
        parts += [svg.circle((LEFT + at * scale, (TOP + BOTTOM) / 2), radius, "void") for at in holes]
    if holes:
        first, last = LEFT + holes[0] * scale, LEFT + holes[-1] * scale
        parts += [svg.line((x, 34), (x, TOP - 2), "dim") for x in (LEFT, first, last, RIGHT)]
        parts += [
            svg.line((LEFT, 38), (RIGHT, 38), "dim"),
            svg.text((LEFT, 27), svg.measure(holes[0], LENGTH), anchor="start"),
            svg.text((WIDTH / 2, 27), join(f"{len(holes) - 1} × ", svg.measure(pitch, LENGTH))),
            svg.text((RIGHT, 27), svg.measure(length - holes[-1], LENGTH), anchor="end"),
        ]
    level = 106 if 1 < len(pieces) <= MAX_LABELLED else 84
    parts += [
        svg.span((LEFT, level), (RIGHT, level)),
        svg.text((WIDTH / 2, level + 17), join("L = ", svg.measure(length, LENGTH))),
    ]
    return svg.svg(WIDTH, level + 26, description, parts)
