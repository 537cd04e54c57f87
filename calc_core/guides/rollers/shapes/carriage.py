"""The rails, rollers and plate of each arrangement, from above and from the front."""

from calc_core.drawing import svg
from calc_core.drawing.markup import Markup, join
from calc_core.mechanics.application import Application
from calc_core.mechanics.carriage_sketch import carriage_sketch
from calc_core.mechanics.carriage_views import SIDES, View, plate_from_above, rails_from_above
from calc_core.quantities.records import record

_OPPOSED = ("between", "outside")


@record
class CarriageShape:
    application: Application
    wheelbase: float
    track: float
    contact_distance: float
    diameter: float
    arrangement: str
    fixed_side: int = 1

    def sketch(self) -> Markup:
        r = self.diameter / 2
        y = max(self.track / 2, self.contact_distance / 2) + r
        y += 2 * r * (self.arrangement == "flat")  # The side rollers.
        return carriage_sketch(self.application, (self.wheelbase / 2 + r, y, r), self._above, self._front)

    def _rail(self) -> tuple[float, float]:
        """The middle of the rail on the +Y side, and half its width."""
        contact = self.contact_distance / 2
        half = min(self.diameter / 2, contact) / 2
        return contact + {"between": -half, "outside": half}.get(self.arrangement, 0), half

    def _above(self, view: View) -> Markup:
        x, y, r = self.wheelbase / 2, self.track / 2, self.diameter / 2
        middle, half = self._rail()
        rollers = []
        for sx in SIDES:
            for sy in SIDES:
                if self.arrangement in _OPPOSED:
                    rollers.append(view.disc((sx * x, sy * y), r, "accent"))
                else:
                    rollers.append(view.box((sx * x, sy * y), r, 0.8 * half, "accent"))
                if self.arrangement == "flat":
                    rollers.append(view.disc((sx * x, sy * (y + half + r)), r, "accent"))
        reach = max(y + r, middle + half) + (half + r if self.arrangement == "flat" else 0)
        return join(rails_from_above(view, middle, half), plate_from_above(view, (x, y), rollers, (x + 1.4 * r, reach)))

    def _front(self, view: View) -> Markup:
        y, r = self.track / 2, self.diameter / 2
        middle, half = self._rail()
        if self.arrangement not in _OPPOSED:
            return join(view.box((0, 2.9 * r), y + r, r / 5, "body"), [self._gripping(view, side) for side in SIDES])
        parts = [view.box((0, r), y + r, 0.22 * r, "body")]
        for side in SIDES:
            parts += [
                view.box((side * middle, 0), half, 0.4 * r, "ghost"),
                view.box((side * y, 0.4 * r), r / 3, 0.4 * r, "body"),
                view.box((side * y, 0), r, 0.55 * r, "accent"),
            ]
        (left, level), (right, _) = (view.at(side * self.contact_distance / 2, -0.55 * r) for side in SIDES)
        label = svg.text(((3 * left + right) / 4, level + 26), svg.symbol("l_c"))
        return join(parts, svg.span((left, level + 12), (right, level + 12)), label)

    def _gripping(self, view: View, side: int) -> Markup:
        """A rail with a roller above it and one below."""
        y, r, half = side * self.track / 2, self.diameter / 2, self._rail()[1]
        wheels = [view.box((y, sz * (half + r)), 0.8 * half, r, "accent") for sz in SIDES]
        if self.arrangement == "flat":
            beside = view.box((y + side * (half + r), 0), r, 0.8 * half, "accent")
            return join(view.box((y, 0), half, half, "ghost"), wheels, beside)
        points = [(y, 1.6 * half), (y + half, 0.5 * half), (y + half, -0.5 * half)]
        outline = [view.at(*point) for point in (*points, *((2 * y - u, -v) for u, v in points))]
        at = view.at(y, -half - 2 * r)
        words = svg.text((at[0], at[1] + 16), "fixed" if side == self.fixed_side else "floating", "caption")
        return join(wheels, svg.polygon(outline, "ghost"), words)
