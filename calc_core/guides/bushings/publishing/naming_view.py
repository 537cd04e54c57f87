"""A view whose dimensions can say in words what they are, since d and D are easily taken for each other."""

from collections.abc import Sequence

from calc_core.drawing.markup import Content, Markup, join
from calc_core.drawing.svg import Point
from calc_core.publishing.drafting import Align, Side, View


class NamingView(View):
    _name = ""

    def named_diameter(self, name: str, key: str, x: float, side: Side, tier: int = 0, y: float = 0) -> None:
        """Of a circle or a cylinder whose axis is at the height y."""
        self._name, radius = f"{name} ", self._row[key] / 2
        self.dimension(key, (x, y - radius), (x, y + radius), side, tier)
        self._name = ""

    def _dimension_line(self, words: Content, ends: Sequence[Point], side: Side, tier: int, align: Align) -> Markup:
        return super()._dimension_line(join(self._name, words), ends, side, tier, align)
