"""The rails, blocks and plate of a carriage, from above and from the front."""

from calc_core.drawing import svg
from calc_core.drawing.markup import Markup, join
from calc_core.guides.profile_rails.layout import Layout
from calc_core.mechanics.application import Application
from calc_core.mechanics.carriage_sketch import carriage_sketch
from calc_core.mechanics.carriage_views import SIDES, View, rails_from_above


def blocks_sketch(application: Application, layout: Layout, length: float, width: float) -> Markup:
    x, y, along, across = layout.wheelbase / 2, layout.track / 2, length / 2, width / 2
    xs, ys = {side * x for side in SIDES}, {side * y for side in SIDES}

    def above(view: View) -> Markup:
        blocks = [view.box((at, side), along, across, "accent") for at in sorted(xs) for side in sorted(ys)]
        (left, low), (right, high) = view.at(-x, -y), view.at(x, y)
        below, beside = view.at(0, -y - across)[1] + 12, view.at(-x - along, 0)[0] - 10
        wheelbase = (
            svg.span((left, below), (right, below)),
            svg.text(((left + right) / 2, below + 14), svg.symbol("l_x")),
        )
        label = svg.text((beside - 5, (low + 3 * high) / 4 + 4), svg.symbol("l_y"), anchor="end")
        track = svg.span((beside, low), (beside, high)), label
        return join(rails_from_above(view, y, across / 2.4), blocks, wheelbase if x else None, track if y else None)

    def front(view: View) -> Markup:
        blocks = [view.box((side, across / 5), across, across / 2, "accent") for side in sorted(ys)]
        rails = [view.box((side, -across / 4), across / 2.4, across / 2.4, "ghost") for side in sorted(ys)]
        return join(view.box((0, 0.85 * across), y + across, 0.15 * across, "body"), blocks, rails)

    return carriage_sketch(application, (x + along, y + across, across / 2), above, front)
