"""A view whose dimensions can say in words what they are, since d and D are easily taken for each other."""

from collections.abc import Sequence

from calc_core.drawing.markup import Content, Markup, join
from calc_core.drawing.svg import Point
from calc_core.publishing.drafting import Align, Side, View


class NamingView(View):
    _name = ""

    def named_diameter(self, name: str, key: str, x: float, side: Side, y: float = 0) -> None:
        """Of a circle or a cylinder with its centre at x and y."""
        self._name, radius = f"{name} ", self._row[key] / 2
        dx, dy = (0, radius) if side in ("left", "right") else (radius, 0)
        self.dimension(key, (x - dx, y - dy), (x + dx, y + dy), side)
        self._name = ""

    def _dimension_line(self, words: Content, ends: Sequence[Point], side: Side, tier: int, align: Align) -> Markup:
        return super()._dimension_line(join(self._name, words), ends, side, tier, align)
