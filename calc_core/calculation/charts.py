"""The data of a chart, as a calculator hands it over to be drawn."""

from collections.abc import Sequence

from calc_core.quantities.records import record
from calc_core.quantities.units import Dimension

Point = tuple[float, float]


@record
class Axis:
    label: str
    dimension: Dimension
    logarithmic: bool = False


@record
class Series:
    label: str
    points: Sequence[Point]
    guide: bool = False  # A limit, rather than a result.
    dots: bool = False  # The points stand alone, with no line between them.


@record
class Chart:
    title: str
    x: Axis
    y: Axis
    series: Sequence[Series]
    mark: tuple[str, Point] | None = None
