"""What a calculator hands to the report layer to be drawn."""

from collections.abc import Sequence

from calc_core.codes.parts import Variant
from calc_core.models.application import Application
from calc_core.records import record
from calc_core.units import Dimension

Point = tuple[float, float]


@record
class CarriagePicture:
    application: Application
    wheelbase: float
    track: float
    contact_distance: float
    diameter: float
    style: str  # A carriage's arrangement, or "slide".
    fixed_side: int = 1


@record
class ShaftPicture:
    fixed: tuple[bool, bool]
    span: float
    deflection: float
    shape: Sequence[float]  # At equal steps along the span, to any scale.
    load_place: float | None  # From 0 to 1.


@record
class RailPicture:
    rail: Variant
    pieces: Sequence[tuple[int, int, int]]  # Start, length and number of holes.
    codes: Sequence[str]  # One for each piece.
    end: float
    pitch: float

    @property
    def length(self) -> int:
        return sum(length for _, length, _ in self.pieces)

    @property
    def holes(self) -> list[float]:
        """The distance of each from the first end of the run."""
        return [start + self.end + i * self.pitch for start, _, count in self.pieces for i in range(count)]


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


@record
class Chart:
    title: str
    x: Axis
    y: Axis
    series: Sequence[Series]
    mark: tuple[str, Point] | None = None
