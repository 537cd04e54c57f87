"""The bent shaft, with its deflection enlarged."""

from calc_core.calculation.result import quietly
from calc_core.drawing import svg
from calc_core.drawing.markup import Markup, join, tag
from calc_core.mechanics.shaft_bending import Beam
from calc_core.quantities.units import LENGTH

WIDTH, HEIGHT = 420, 150
LEFT, RIGHT, LEVEL, DEPTH = 34, 386, 46, 40
_STEPS = 40


def sketch(beam: Beam, deflection: float) -> Markup:
    supports, spread = beam.supports, beam.section(quietly)[1] * beam.span
    shape = [
        beam.load * supports.deflection(x, supports.worst_place) + spread * supports.deflection(x, None)
        for x in (i / _STEPS for i in range(_STEPS + 1))
    ]
    deepest = max(shape)
    line = [
        (LEFT + (RIGHT - LEFT) * i / (len(shape) - 1), LEVEL + (DEPTH * y / deepest if deepest else 0))
        for i, y in enumerate(shape)
    ]
    parts = [svg.line((LEFT, LEVEL), (RIGHT, LEVEL), "centre"), svg.polyline(line, "shaft")]
    parts += [_support(LEFT, -1, fixed=supports.fixed[0]), _support(RIGHT, 1, fixed=supports.fixed[1])]
    x, y = max(line, key=lambda point: point[1]) if deepest else (WIDTH / 2, LEVEL)
    if beam.load:
        at = LEFT + (RIGHT - LEFT) * supports.worst_place
        parts += [svg.arrow((at, 12), (at, y - 4), "force", 9), svg.text((at + 7, 22), "P", "force", "start")]
    parts += [
        svg.text((x, y + 20), join("D = ", svg.measure(deflection, LENGTH))),
        svg.span((LEFT, 126), (RIGHT, 126)),
        svg.text((WIDTH / 2, 142), join("l = ", svg.measure(beam.span, LENGTH))),
        svg.text((WIDTH - 6, 14), "Bending enlarged", "caption", "end"),
    ]
    return tag("div", svg.svg(WIDTH, HEIGHT, "The bent shaft between its supports", parts), class_="rw-strip")


def _support(x: float, outwards: int, *, fixed: bool) -> Markup:
    if fixed:
        return svg.rect((x, LEVEL - 18), (x + 20 * outwards, LEVEL + 18), "body")
    return svg.polygon([(x, LEVEL + 3), (x - 11, LEVEL + 22), (x + 11, LEVEL + 22)], "body")
