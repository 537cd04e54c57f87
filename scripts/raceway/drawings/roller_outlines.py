"""Rollers for CAD: the side view with the axis on y = 0, and the end view beside it.

Only the letters that ``stud_rollers``, ``wheels`` and ``rings`` dimension are used. Those that merely shape the
schematics are left out, so a head whose ring and flanges cannot be placed is drawn as its envelope.
"""

import math
import re
from collections.abc import Callable, Mapping
from contextlib import suppress

from calc_core.cad.drawing import CENTRES, ENVELOPE, HIDDEN, HOLES, OUTLINE, REFERENCE, Drawing, Layer
from calc_core.cad.notes import add_notes
from calc_core.cad.sizes import NotDrawableError, Sizes, require
from calc_core.codes.grammar import TYPE, grammar_of
from calc_core.codes.parts import Variant

_THREAD = re.compile(r"M\s*([1-9]\d*(?:\.\d+)?)")
_TEXT = 2.5
_GAP = 20  # between views
_BEYOND = 3  # How far a centre line reaches past the part.
_FINE_DETAIL = "Crowning, corner radii, seals, grease holes, sockets, nuts and washers are not drawn."


class _Views:
    """What is turned about an axis goes into both views at once."""

    def __init__(self, variant: Variant) -> None:
        self.sizes = Sizes(variant)
        self.diameter = self.sizes["diameter"]
        self.drawing = Drawing(_TEXT)
        self.remarks: list[str] = []
        self._circles: dict[tuple[float, float], Layer] = {}  # By the height of the centre, and the diameter.
        self._axes = {0.0}
        self.left = self.right = 0.0  # Of the side view.

    def cylinder(self, layer: Layer, left: float, right: float, diameter: float, axis: float = 0) -> None:
        require(left < right and diameter / 2 + axis <= self.diameter / 2)
        self.drawing.box(layer, (left, axis - diameter / 2), (right, axis + diameter / 2))
        self.circle(OUTLINE, diameter, axis)
        self.left, self.right = min(self.left, left), max(self.right, right)

    def circle(self, layer: Layer, diameter: float, axis: float = 0) -> None:
        self._circles[axis, diameter] = layer
        self._axes.add(axis)

    def sides(self, layer: Layer, left: float, right: float, diameter: float, axis: float = 0) -> None:
        for y in (axis - diameter / 2, axis + diameter / 2):
            self.drawing.path(layer, (left, y), (right, y))

    def bore(self, key: str, width: float) -> None:
        require(self.sizes[key] < self.diameter)
        self.sides(HIDDEN, -width, 0, self.sizes[key])
        self.circle(HOLES, self.sizes[key])

    def track(self, x: float) -> None:
        self.drawing.path(CENTRES, (x, -self.diameter / 2 - _BEYOND), (x, self.diameter / 2 + _BEYOND))

    def groove(self, x: float, head: float) -> None:
        angle, radius, apex = self.sizes.variant.number("contact_angle"), self.diameter / 2, self.sizes["T"]
        mouth = (radius - apex) * math.tan(math.radians(angle or 0))
        require(mouth > 0 and -head <= x - mouth and x + mouth <= 0)
        self.sizes.use(["contact_angle"])
        for side in (1, -1):
            self.drawing.path(REFERENCE, (x - mouth, side * radius), (x, side * apex), (x + mouth, side * radius))
        self.track(x)
        self.remarks.append(
            "The groove is drawn as straight flanks that meet at T from the axis. The real flanks may be convex, and "
            "the root, which stops short of that point, is not published."
        )

    def finish(self) -> Drawing:
        drawing, reach = self.drawing, self.diameter / 2 + _BEYOND
        left, right = self.left, self.right
        for axis in sorted(self._axes):
            drawing.path(CENTRES, (left - _BEYOND, axis), (right + _BEYOND, axis))
        drawing.text((left, reach + _TEXT), "Side")
        drawing.origin = (right + _GAP + reach, 0)
        for (axis, diameter), layer in self._circles.items():
            drawing.circle(layer, (0, axis), diameter)
        for axis in sorted(self._axes):
            drawing.path(CENTRES, (-reach, axis), (reach, axis))
        drawing.path(CENTRES, (0, -reach), (0, reach))
        drawing.text((-reach, reach + _TEXT), "End")
        return drawing


def _eccentricity(sizes: Sizes) -> float:
    """Zero for a concentric form. The meaning of the prefix says which it is."""
    part, prefix = sizes.variant.part, sizes.variant.values[TYPE]
    grammar = grammar_of(part)
    meaning = grammar.segments[TYPE].choices[prefix].get("meaning", "").lower()
    if "eccentric" in meaning and "concentric" not in meaning:
        return sizes["k"]
    is_only_form = len(grammar.forms(part)) == 1 and not sizes.has("k")
    require(is_only_form or ("concentric" in meaning and "eccentric" not in meaning))
    return 0


def _stud_roller(views: _Views, head_key: str) -> float:
    """The stud has to pass through the bore d1, so that is its envelope."""
    sizes = views.sizes
    head, offset = sizes[head_key], _eccentricity(sizes)
    end = sizes["L"] - head
    views.cylinder(ENVELOPE, -head, 0, views.diameter)
    views.cylinder(ENVELOPE, 0, end, sizes["d1"], offset)
    views.remarks.append(
        "x = 0 is the mounting face. The text does not settle the width of the ring, the flanges, or where the stud's "
        "seat ends and its thread begins, so the head and the stud are envelopes."
    )
    thread = _THREAD.match(str(sizes.figures["d"].value)) if "d" in sizes.figures else None
    if offset:
        views.remarks.append("The stud's seat is drawn k above the roller's axis. Turning it moves the roller.")
    elif thread and float(thread[1]) < sizes["d1"]:
        sizes.use(["d"])
        views.circle(REFERENCE, float(thread[1]))
        views.remarks.append("The end view shows the thread at its nominal diameter.")
    return head


def _v_stud_roller(views: _Views) -> None:
    head = _stud_roller(views, "B")
    views.groove(-views.sizes["m"], head)


def _v_floating_roller(views: _Views) -> None:
    head = _stud_roller(views, "C")
    views.groove(-views.sizes["m_max"], head)
    views.track(-views.sizes["m_min"])
    views.remarks.append("The roller floats. It is drawn at m maximum, and the other centre line is m minimum.")


def _flat_stud_roller(views: _Views) -> None:
    head = _stud_roller(views, "B")
    require(views.sizes["m"] < head)
    views.track(-views.sizes["m"])
    views.remarks.append("The upright centre line is the middle of the track.")


def _cam_follower(views: _Views) -> None:
    sizes = views.sizes
    head, ring, margin, stud = sizes["B1"], sizes["C"], sizes["C1"], sizes["d1"]
    end = sizes["L"] - head
    thread = end - sizes["G1"]
    require(math.isclose(head, ring + 2 * margin) and thread >= 0)
    views.cylinder(ENVELOPE, -head, 0, views.diameter)
    views.cylinder(OUTLINE, -margin - ring, -margin, views.diameter)
    views.cylinder(OUTLINE, 0, end, stud)
    views.drawing.path(REFERENCE, (thread, -stud / 2), (thread, stud / 2))
    sizes.use(["G"])
    views.remarks.append(
        "x = 0 is the face of the head. The text does not settle the diameter of the flanges beside the ring. "
        "The stud's length is L less B1, and its thread runs from the dashed line to the end."
    )
    if offset := _eccentricity(sizes):
        require(sizes["d_e"] > stud + 2 * offset)
        views.sides(REFERENCE, 0, end, sizes["d_e"], offset)
        views.circle(OUTLINE, sizes["d_e"], offset)
        views.remarks.append(
            "The collar is drawn k above the axis. The text does not settle its place on the stud or its shape, so "
            "the side view only carries its diameter along the stud."
        )


def _wheel(views: _Views, width_key: str = "B", bore_key: str = "d") -> float:
    width = views.sizes[width_key]
    views.cylinder(ENVELOPE, -width, 0, views.diameter)
    views.bore(bore_key, width)
    views.remarks.append("x = 0 is a side face. The text does not place the ring, the flanges or any holes in them.")
    return width


def _v_wheel(views: _Views) -> None:
    width = _wheel(views)
    views.groove(-views.sizes["m"], width)


def _flat_wheel(views: _Views) -> None:
    _wheel(views)


def _yoke_roller(views: _Views) -> None:
    """The ring's width is certain but its place is not, so it gets a view of its own."""
    width, ring, radius = _wheel(views, "B_max", "D_i"), views.sizes["A"], views.diameter / 2
    require(ring <= width)
    right = -width - _GAP
    views.drawing.box(OUTLINE, (right - ring, -radius), (right, radius))
    views.drawing.text((right - ring, radius + _BEYOND + _TEXT), "Ring alone")


def _envelope(views: _Views) -> None:
    """For any roller. A family that names a drawing has that drawing's letter for the width."""
    sizes = views.sizes
    key = "width" if sizes.has("width") else _WIDTHS.get(sizes.family.data.get("drawing", ""), "width")
    views.cylinder(ENVELOPE, -sizes[key], 0, views.diameter)
    if 0 < (sizes.length("bore") or 0) < views.diameter:
        views.bore("bore", sizes[key])
    views.remarks.append("Too little is published for more than an envelope. Any groove, hub or stud is left out.")


_SHAPES: Mapping[str, Callable[[_Views], None]] = {
    "v-stud-roller": _v_stud_roller,
    "v-floating-roller": _v_floating_roller,
    "flat-stud-roller": _flat_stud_roller,
    "cam-follower": _cam_follower,
    "v-wheel": _v_wheel,
    "flat-wheel": _flat_wheel,
    "yoke-roller": _yoke_roller,
}
_WIDTHS = dict.fromkeys(_SHAPES, "B") | {"v-floating-roller": "C", "cam-follower": "B1", "yoke-roller": "B_max"}


def roller_outline(variant: Variant) -> Drawing:
    """The family's own shape, or else an envelope. Raises ``NotDrawableError``, with the reason, if neither can be."""
    for shape in (_SHAPES.get(variant.part.family.data.get("drawing", ""), _envelope), _envelope):
        with suppress(NotDrawableError):
            views = _Views(variant)
            shape(views)
            add_notes(views.finish(), variant.designation, views.sizes, [*views.remarks, _FINE_DETAIL])
            return views.drawing
    missing = "width is" if Sizes(variant).has("diameter") else "outside diameter is"
    raise NotDrawableError(f"its {missing} not published")
