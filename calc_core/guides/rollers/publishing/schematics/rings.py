"""The outer ring that every roller has, with a flat track or a V groove.

Dimensioned:

- De, the outside diameter. The maker's text calls it so, and takes it for the contact diameter in lc = ly ∓ De.
- T, from the axis to the point where the flanks of the groove would meet. Every lh is T + H, and the rail's H
  reaches the point where its own flanks would meet (see ``rails``). The real root of the groove is not published.

The contact angle is half the groove angle, as the maker's text says.
"""

import math

from calc_core.drawing.svg import Point
from calc_core.publishing.drafting import View, mirrored
from calc_core.publishing.row import Row

_ROOT = 0.45  # how far up from the point of the V its root is drawn, as a share of the depth


def flat_ring(view: View, row: Row, middle: float, width: float, track: float) -> None:
    """A ring that is chamfered down from a track of the given width."""
    radius = row["diameter"] / 2
    shoulder = radius - (width - track) / 2
    _ring(view, middle, [(track / 2, radius), (width / 2, shoulder)])
    view.diameter("diameter", middle - track / 2, 2 * radius, "left")


def grooved_ring(view: View, row: Row, middle: float, width: float, apex: float, tier: int = 0) -> list[Point]:
    """A ring whose flanks would meet at the radius ``apex``. Returns the cut-off tip of the V."""
    radius = row["diameter"] / 2
    slope = math.tan(math.radians(row["contact_angle"]))
    mouth = (radius - apex) * slope
    root = apex + _ROOT * (radius - apex)
    _ring(view, middle, [(_ROOT * mouth, root), (mouth, radius), (width / 2, radius)])
    view.diameter("diameter", middle - width / 2, 2 * radius, "left", tier)
    return [(middle - _ROOT * mouth, root), (middle, apex), (middle + _ROOT * mouth, root)]


def gu_ring(view: View, row: Row, middle: float) -> None:
    """The ring of the rollers for GU rails."""
    tip = grooved_ring(view, row, middle, row["A"], row["T"], tier=1)
    view.lines(tip, "hidden")
    view.dimension("T", (middle, row["T"]), (middle, 0), "left")


def _ring(view: View, middle: float, half: list[Point]) -> None:
    """A symmetrical ring from half its profile, given outwards from the middle."""
    profile = mirrored(half, middle)
    view.turned(profile, "accent")
    for x, radius in profile[1:-1]:
        view.lines([(x, -radius), (x, radius)], "edge")
