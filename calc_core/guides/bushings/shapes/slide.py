"""The shafts, bushings and plate of a slide, from above and from the front."""

from calc_core.drawing import svg
from calc_core.drawing.markup import Content, Markup, join
from calc_core.mechanics.application import Application
from calc_core.mechanics.carriage_sketch import carriage_sketch
from calc_core.mechanics.carriage_views import SIDES, View, plate_from_above, rails_from_above


def slide_sketch(application: Application, wheelbase: float, track: float, width: float, length: float) -> Markup:
    """``width`` and ``length`` are a bushing's. Without a wheelbase there is one on each shaft."""
    x, y, r, half = wheelbase / 2, track / 2, width / 2, length / 2

    def above(view: View) -> Markup:
        bushings = [view.box((at, sy * y), half, r, "accent") for at in sorted({-x, x}) for sy in SIDES]
        plate = (
            plate_from_above(view, (x, y), bushings, (x + half, y + r)) if x else _short_plate(view, half, y, bushings)
        )
        return join(rails_from_above(view, y, min(r, y) / 2), plate)

    def front(view: View) -> Markup:
        bushings = [view.disc((side * y, 0), *look) for side in SIDES for look in ((r, "accent"), (r / 2, "ghost"))]
        return join(view.box((0, 1.25 * r), y + r, r / 4, "body"), bushings)

    return carriage_sketch(application, (x + half, y + r, r), above, front)


def _short_plate(view: View, half: float, y: float, bushings: Content) -> Markup:
    """As long as a bushing, with only the track to dimension."""
    (left, low), (_, high) = view.at(-half, -y), view.at(half, y)
    return join(
        view.box((0, 0), half, y, "hidden"),
        bushings,
        svg.span((left - 10, low), (left - 10, high)),
        svg.text((left - 15, (low + 3 * high) / 4 + 4), svg.symbol("l_y"), anchor="end"),
    )
