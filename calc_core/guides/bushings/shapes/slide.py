"""The shafts, bushings and plate of a slide, from above and from the front."""

from calc_core.drawing.markup import Markup, join
from calc_core.mechanics.application import Application
from calc_core.mechanics.carriage_sketch import carriage_sketch
from calc_core.mechanics.carriage_views import SIDES, View, plate_from_above, rails_from_above


def slide_sketch(application: Application, wheelbase: float, track: float, diameter: float) -> Markup:
    x, y, r = wheelbase / 2, track / 2, diameter / 2

    def above(view: View) -> Markup:
        bushings = [view.box((sx * x, sy * y), 1.4 * r, r, "accent") for sx in SIDES for sy in SIDES]
        shafts = rails_from_above(view, y, min(r, y) / 2)
        return join(shafts, plate_from_above(view, (x, y), bushings, (x + 1.4 * r, y + r)))

    def front(view: View) -> Markup:
        bushings = [view.disc((side * y, 0), *look) for side in SIDES for look in ((r, "accent"), (r / 2, "ghost"))]
        return join(view.box((0, 1.25 * r), y + r, r / 4, "body"), bushings)

    return carriage_sketch(application, (x + r, y + r, r), above, front)
