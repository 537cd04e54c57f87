"""A flat drawing at full size, in millimetres, with y upwards."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

Point = tuple[float, float]

_LETTER_WIDTH = 0.9  # of a text's height; generous, since the reader chooses the font


class Layer(NamedTuple):
    name: str
    colour: int  # In AutoCAD's index. Each can be seen on black and on white.
    line: str = "Continuous"


OUTLINE = Layer("OUTLINE", 7)  # Edges of the part.
ENVELOPE = Layer("ENVELOPE", 30)  # Published overall sizes, inside which the edges are not published.
REFERENCE = Layer("REFERENCE", 6, "DASHED")  # Published geometry that is not an edge.
HIDDEN = Layer("HIDDEN", 8, "DASHED")
HOLES = Layer("HOLES", 150)
COUNTERBORES = Layer("COUNTERBORES", 94)
JOINTS = Layer("JOINTS", 200)
CENTRES = Layer("CENTRES", 1, "CENTER")
NOTES = Layer("NOTES", 7)


class Path(NamedTuple):
    layer: Layer
    points: Sequence[Point]
    closed: bool


class Circle(NamedTuple):
    layer: Layer
    centre: Point
    diameter: float


class Text(NamedTuple):
    layer: Layer
    start: Point
    height: float
    words: str


class Drawing:
    def __init__(self, text_height: float) -> None:
        self.text_height = text_height
        self.entities: list[Path | Circle | Text] = []
        self.origin: Point = (0, 0)  # Of the view that is being drawn.

    def _placed(self, point: Point) -> Point:
        return self.origin[0] + point[0], self.origin[1] + point[1]

    def path(self, layer: Layer, *points: Point, closed: bool = False) -> None:
        self.entities.append(Path(layer, [self._placed(point) for point in points], closed))

    def box(self, layer: Layer, corner: Point, opposite: Point) -> None:
        self.path(layer, corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1]), closed=True)

    def circle(self, layer: Layer, centre: Point, diameter: float) -> None:
        self.entities.append(Circle(layer, self._placed(centre), diameter))

    def text(self, start: Point, words: str) -> None:
        self.entities.append(Text(NOTES, self._placed(start), self.text_height, words))

    def extents(self) -> tuple[Point, Point]:
        """The lower left corner and the upper right one."""
        xs, ys = zip(*self._corners(), strict=True)
        return (min(xs), min(ys)), (max(xs), max(ys))

    def _corners(self) -> Iterator[Point]:
        for entity in self.entities:
            match entity:
                case Path(_, points, _):
                    yield from points
                case Circle(_, (x, y), diameter):
                    yield from ((x - diameter / 2, y - diameter / 2), (x + diameter / 2, y + diameter / 2))
                case Text(_, (x, y), height, words):
                    yield from ((x, y), (x + _LETTER_WIDTH * height * len(words), y + height))
