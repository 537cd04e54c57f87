"""A figure that is a curve. It is kept as text, such as "0: 1.8; 4500: 1.8; 5000: 1.5", in standard units."""

import math
from bisect import bisect_right
from collections.abc import Iterable
from itertools import pairwise

MAX_POINTS = 60
CURVE_FORM = f'2 to {MAX_POINTS} points like "75: 0.22; 150: 0.2", none negative, in rising order of the first number'


class Curve:
    """Points joined by straight lines. It says nothing of what lies beyond its ends."""

    def __init__(self, points: Iterable[tuple[float, float]]) -> None:
        """Raises ``ValueError`` unless they are of the ``CURVE_FORM``."""
        self.points = list(points)
        self._xs = [x for x, _ in self.points]
        is_sound = all(0 <= value < math.inf for point in self.points for value in point)
        if not (is_sound and 2 <= len(self._xs) <= MAX_POINTS and all(a < b for a, b in pairwise(self._xs))):
            raise ValueError(CURVE_FORM)
        self.start, self.end = self._xs[0], self._xs[-1]

    @classmethod
    def read(cls, text: str) -> "Curve":
        pairs = (point.partition(":") for point in text.split(";"))
        return cls((float(x), float(y)) for x, _, y in pairs)

    @property
    def text(self) -> str:
        return "; ".join(f"{x:.7g}: {y:.7g}" for x, y in self.points)

    def least_to(self, x: float) -> float:
        """Its lowest value from its start up to here, or to its end. Infinite if it starts later."""
        count = bisect_right(self._xs, x)
        least = min([y for _, y in self.points[:count]], default=math.inf)
        if 0 < count < len(self._xs):
            (x0, y0), (x1, y1) = self.points[count - 1 : count + 1]
            return min(least, y0 + (y1 - y0) * (x - x0) / (x1 - x0))
        return least
