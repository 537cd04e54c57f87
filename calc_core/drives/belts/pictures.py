"""The drive as it is laid out, and what its teeth carry at each speed."""

from calc_core.calculation.charts import Axis, Chart, Series
from calc_core.calculation.result import quietly
from calc_core.drawing import svg
from calc_core.drawing.markup import Markup, join
from calc_core.drives.belts.belt import Belt
from calc_core.drives.belts.loop import Loop
from calc_core.drives.belts.strength import tooth_limit
from calc_core.quantities.units import FORCE, LENGTH, ROTATION

_LEFT, _RIGHT, _AXIS, _RADIUS = 60, 420, 100, 24
_POINTS = 40


def loop_sketch(loop: Loop, stroke: float) -> Markup:
    """The stroke is to the scale of the span. The pulleys are not."""
    middle, top, bottom = (_LEFT + _RIGHT) / 2, _AXIS - _RADIUS, _AXIS + _RADIUS
    reach = min((_RIGHT - _LEFT) * stroke / loop.span / 2, middle - _LEFT - _RADIUS - 16)
    return svg.svg(
        480,
        190,
        "The belt round two pulleys, with the carriage at the end of its stroke",
        [svg.line((_LEFT, y), (_RIGHT, y), "series series-0") for y in (top, bottom)],
        svg.circle((_LEFT, _AXIS), _RADIUS, "accent"),
        svg.circle((_RIGHT, _AXIS), _RADIUS, "body"),
        [svg.line((x, top - 6), (x, bottom + 30), "centre") for x in (_LEFT, _RIGHT)],
        svg.rect((middle - reach - 16, top - 16), (middle - reach + 16, top), "hidden"),
        svg.rect((middle + reach - 16, top - 16), (middle + reach + 16, top), "body"),
        svg.span((middle - reach, top - 28), (middle + reach, top - 28)),
        svg.text((middle, top - 36), join("Stroke ", svg.measure(stroke, LENGTH))),
        svg.text((middle, _AXIS + 5), join(f"{loop.teeth:g} teeth, Ø ", svg.measure(loop.diameter, LENGTH))),
        svg.span((_LEFT, bottom + 24), (_RIGHT, bottom + 24)),
        svg.text((middle, bottom + 43), join("Span ", svg.measure(loop.span, LENGTH))),
        svg.text((_LEFT, bottom + 46), "Driving", "caption"),
        svg.text((_RIGHT, bottom + 46), "Idle", "caption"),
    )


def tooth_chart(belt: Belt, loop: Loop, in_mesh: float, pull: float) -> Chart | None:
    """Only from a table, and only as far as that goes."""
    speeds = (2 * loop.rpm * step / _POINTS for step in range(_POINTS + 1))
    points = [(n, limit) for n in speeds if (limit := tooth_limit(belt, loop.teeth, n, quietly, in_mesh))]
    if len({limit for _, limit in points}) < 2:
        return None
    series = (Series("The teeth carry", points, guide=True), Series("Design pull", [(0, pull), (loop.rpm, pull)]))
    axes = Axis("Pulley speed", ROTATION), Axis("Pull", FORCE)
    return Chart("What the teeth carry at each speed", *axes, series, ("This duty", (loop.rpm, pull)))
