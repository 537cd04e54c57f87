"""A line chart as SVG, with its scales in both systems of units."""

import math
from collections.abc import Sequence

from calc_core.calculation.charts import Axis, Chart, Series
from calc_core.drawing import svg
from calc_core.drawing.markup import Markup, join, tag
from calc_core.quantities.display import number
from calc_core.quantities.records import record
from calc_core.quantities.units import System, Unit

WIDTH, HEIGHT = 420, 250
LEFT, RIGHT, TOP, BOTTOM = 76, 404, 10, 206
_TICKS = 5
_STYLES = 4
_DOTS = ("force head", "force")  # Filled, then hollow.


@record
class Scale:
    axis: Axis
    low: float
    high: float
    start: float  # On the sheet.
    end: float

    @classmethod
    def fitting(cls, axis: Axis, values: Sequence[float], start: float, end: float, headroom: float) -> "Scale":
        if axis.logarithmic:
            return cls(axis, min(values) / 1.5, max(values) * 1.5, start, end)
        return cls(axis, min(0, *values) * headroom, max(0, *values) * headroom or 1, start, end)

    def at(self, value: float) -> float:
        if self.axis.logarithmic:
            share = math.log(value / self.low) / math.log(self.high / self.low)
        else:
            share = (value - self.low) / (self.high - self.low)
        return self.start + share * (self.end - self.start)

    def ticks(self, unit: Unit) -> list[tuple[float, str]]:
        """Round numbers in that unit: each one's place on the sheet, and its text."""
        low, high = unit.from_standard(self.low), unit.from_standard(self.high)
        if self.axis.logarithmic:
            powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
            within = [v for power in powers for k in (1, 2, 5) if low <= (v := k * 10.0**power) <= high]
            decades = [v for power in powers if low <= (v := 10.0**power) <= high]
            values = within if len(within) <= _TICKS + 2 else decades[:: math.ceil(len(decades) / _TICKS)]
        else:
            power = 10 ** math.floor(math.log10((high - low) / _TICKS))
            step = next(k * power for k in (1, 2, 5, 10, 20) if (high - low) / (k * power) <= _TICKS + 1)
            values = [i * step for i in range(math.ceil(low / step), math.floor(high / step) + 1)]
        return [(self.at(unit.to_standard(value)), _brief(value)) for value in values]


def _brief(value: float) -> str:
    """Short enough for the margin."""
    if abs(value) < 1e6:
        return number(value)
    mantissa, exponent = f"{value:.1e}".split("e")
    return f"{mantissa.removesuffix('.0')}e{int(exponent)}"


def chart(picture: Chart) -> Markup:
    lines = [series for series in picture.series if series.points]
    points = [point for series in lines for point in series.points] + ([picture.mark[1]] if picture.mark else [])
    across = Scale.fitting(picture.x, [x for x, _ in points], LEFT, RIGHT, 1)
    upward = Scale.fitting(picture.y, [y for _, y in points], BOTTOM, TOP, 1.06)
    styles = _styles(lines)
    drawn = [
        _drawn([(across.at(x), upward.at(y)) for x, y in series.points], style)
        for series, style in zip(lines, styles, strict=True)
    ]
    if picture.mark:
        label, (x, y) = picture.mark[0], (across.at(picture.mark[1][0]), upward.at(picture.mark[1][1]))
        side = -1 if x > LEFT + 80 and not picture.y.logarithmic else 1  # Clear of a falling curve, or a rising one.
        drawn += [
            svg.circle((x, y), 4.5, "force head"),
            svg.text(
                (x + 8 * side, y + (15 if y < BOTTOM - 18 else -8)), label, "force", "start" if side > 0 else "end"
            ),
        ]
    frame = svg.polyline([(LEFT, TOP), (LEFT, BOTTOM), (RIGHT, BOTTOM)], "axis")
    scales = [_scales(across, upward, system) for system in ("metric", "inch")]
    keys = (tag("li", _key(style), series.label) for series, style in zip(lines, styles, strict=True))
    return tag(
        "figure",
        tag("figcaption", picture.title),
        svg.svg(WIDTH, HEIGHT, picture.title, scales, frame, drawn),
        tag("ul", keys, class_="rw-legend") if [series.label for series in lines] != [picture.y.label] else None,
        class_="rw-chart",
    )


def _styles(lines: Sequence[Series]) -> list[str]:
    """Each line differs in its dashes as well as its colour."""
    counts = {False: 0, True: 0}
    styles: list[str] = []
    for series in lines:
        if series.dots:
            styles.append(_DOTS[sum(style in _DOTS for style in styles) % len(_DOTS)])
            continue
        styles.append(f"guide-{counts[True] % 2}" if series.guide else f"series series-{counts[False] % _STYLES}")
        counts[series.guide] += 1
    return styles


def _drawn(points: Sequence[svg.Point], style: str) -> Markup:
    return join(svg.circle(each, 3.5, style) for each in points) if style in _DOTS else svg.polyline(points, style)


def _key(style: str) -> Markup:
    sample = _drawn([(13, 4)] if style in _DOTS else [(0, 4), (26, 4)], style)
    return tag("svg", sample, viewBox="0 0 26 8", class_="rw-svg", aria_hidden="true")


def _scales(across: Scale, upward: Scale, system: System) -> Markup:
    units = [scale.axis.dimension.shown_in(system) for scale in (across, upward)]
    titles = [f"{scale.axis.label} ({unit.symbol})" for scale, unit in zip((across, upward), units, strict=True)]
    marks = [
        join(svg.line((x, TOP), (x, BOTTOM), "grid"), svg.text((x, BOTTOM + 16), text, "caption"))
        for x, text in across.ticks(units[0])
    ]
    marks += [
        join(svg.line((LEFT, y), (RIGHT, y), "grid"), svg.text((LEFT - 5, y + 4), text, "caption", "end"))
        for y, text in upward.ticks(units[1])
    ]
    marks += [
        svg.text(((LEFT + RIGHT) / 2, HEIGHT - 8), titles[0]),
        svg.text((11, (TOP + BOTTOM) / 2), titles[1], upright=True),
    ]
    return tag("g", marks, class_=f"rw-{system}")
