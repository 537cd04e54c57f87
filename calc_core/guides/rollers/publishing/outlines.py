"""Rollers for CAD: the side view with the axis on y = 0, and the end view beside it.

Only the letters that ``stud_rollers``, ``wheels`` and ``rings`` dimension are used. Those that merely shape the
schematics are left out, so a head whose ring and flanges cannot be placed is drawn as its envelope. An imported
table's labels say what its figures measure, so more of those can be used.
"""

import math
import re
from collections.abc import Callable, Mapping
from contextlib import suppress

from calc_core.catalogue.codes.grammar import TYPE, grammar_of
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.dimension_notes import provenance
from calc_core.catalogue.dimensions import NotDrawableError, Sizes, require
from calc_core.drawing.flat import CENTRES, ENVELOPE, HIDDEN, HOLES, OUTLINE, REFERENCE, Drawing, Layer
from calc_core.drawing.notes import add_notes

_THREAD = re.compile(r"M\s*([1-9]\d*(?:\.\d+)?)")
_TEXT = 2.5
_GAP = 20  # between views
_BEYOND = 3  # How far a centre line reaches past the part.
_FLOATS = "The roller floats. It is drawn at m maximum, and the other centre line is m minimum."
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


def _prefix_says(sizes: Sizes) -> set[str]:
    """Which of "concentric" and "eccentric" the meaning of the form's prefix holds."""
    choice = grammar_of(sizes.variant.part).segments[TYPE].choices[sizes.variant.values[TYPE]]
    return {word for word in ("concentric", "eccentric") if word in choice.get("meaning", "").lower()}


def _is_concentric(sizes: Sizes) -> bool:
    part, said = sizes.variant.part, _prefix_says(sizes)
    return said == {"concentric"} if said else len(grammar_of(part).forms(part)) == 1 and not sizes.has("k")


def _eccentricity(sizes: Sizes) -> float:
    if _is_concentric(sizes):
        return 0
    require(_prefix_says(sizes) == {"eccentric"})
    return sizes["k"]


def _thread(sizes: Sizes) -> float:
    """The nominal diameter of the metric thread d, or zero."""
    match = _THREAD.match(str(sizes.figures["d"].value)) if "d" in sizes.figures else None
    return float(match[1]) if match else 0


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
    if offset:
        views.remarks.append("The stud's seat is drawn k above the roller's axis. Turning it moves the roller.")
    elif 0 < _thread(sizes) < sizes["d1"]:
        sizes.use(["d"])
        views.circle(REFERENCE, _thread(sizes))
        views.remarks.append("The end view shows the thread at its nominal diameter.")
    return head


def _v_stud_roller(views: _Views) -> None:
    head = _stud_roller(views, "B")
    views.groove(-views.sizes["m"], head)


def _v_floating_roller(views: _Views) -> None:
    head = _stud_roller(views, "C")
    views.groove(-views.sizes["m_max"], head)
    views.track(-views.sizes["m_min"])
    views.remarks.append(_FLOATS)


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
    _ring_alone(views, _wheel(views, "B_max", "D_i"), "A")


def _yoke_follower(views: _Views) -> None:
    _ring_alone(views, _wheel(views, "width", "D_i"), "ring_width")


def _stud_follower(views: _Views) -> None:
    sizes = views.sizes
    head, stud, end = sizes["width"], sizes["d1"], sizes["stud_length"]
    thread = end - sizes["thread_length"]
    require(math.isclose(sizes["length"], head + end) and thread >= 0)
    views.cylinder(ENVELOPE, -head, 0, views.diameter)
    views.cylinder(OUTLINE, 0, end, stud)
    views.drawing.path(REFERENCE, (thread, -stud / 2), (thread, stud / 2))
    sizes.use(["thread"])
    views.remarks.append(
        "x = 0 is the face of the head. The text does not place the ring on the head, or give the diameter of the "
        "flanges beside it. The thread runs from the dashed line to the end."
    )
    _ring_alone(views, head, "ring_width")


def _ring_alone(views: _Views, width: float, key: str) -> None:
    """The ring's width is certain but its place is not, so it gets a view of its own."""
    ring, radius = views.sizes[key], views.diameter / 2
    require(ring <= width)
    right = -width - _GAP
    views.drawing.box(OUTLINE, (right - ring, -radius), (right, radius))
    views.drawing.text((right - ring, radius + _BEYOND + _TEXT), "Ring alone")


def _labelled(views: _Views) -> None:
    """From labels that state what each figure measures, as those of an imported table do."""
    sizes = views.sizes
    body = sizes[sizes.labelled("Body width")]
    views.cylinder(ENVELOPE, -body, 0, views.diameter)
    views.remarks.append("x = 0 is the mounting face. Only what the table both sizes and places is drawn.")
    if place := sizes.get(sizes.labelled("Face to track centre")):
        _labelled_ring(views, -place, body)
    if bore := sizes.labelled("Bore"):
        views.bore(bore, body)
    if (seat := sizes.labelled("Stud diameter")) and (length := sizes.labelled("Overall length")):
        if _is_concentric(sizes):
            _labelled_stud(views, sizes[seat], sizes[length] - body)
        else:
            views.remarks.append("The stud is left out, since its eccentricity is not published.")


def _labelled_ring(views: _Views, middle: float, body: float) -> None:
    sizes = views.sizes
    require(-middle < body)
    if sizes.labelled("Axis to groove point"):
        views.groove(middle, body)
    else:
        views.track(middle)
    if least := sizes.get(sizes.labelled("Least face to track centre")):
        views.track(-least)
        views.remarks.append(_FLOATS)
    if ring := sizes.get(sizes.labelled("Ring width")):
        left, right = middle - ring / 2, middle + ring / 2
        # Where it does not fit, the track is not in the middle of the ring.
        if round(left + body, 6) >= 0 >= round(right, 6):
            views.cylinder(ENVELOPE, left, right, views.diameter)
            views.remarks.append("The inner envelope is the ring, about the middle of its track.")
        else:
            del sizes.used[sizes.labelled("Ring width")]


def _labelled_stud(views: _Views, diameter: float, end: float) -> None:
    sizes, thread = views.sizes, _thread(views.sizes)
    if thread and (seat := sizes.get(sizes.labelled("Stud seat length"))):
        sizes.use(["d"])
        views.cylinder(OUTLINE, 0, seat, diameter)
        views.cylinder(ENVELOPE, seat, end, thread)
    else:
        require(thread <= diameter)
        views.cylinder(ENVELOPE, 0, end, diameter)


def _envelope(views: _Views) -> None:
    """For any roller. A family that names a drawing has that drawing's letter for the width."""
    sizes = views.sizes
    letter = _WIDTHS.get(sizes.family.data.get("drawing", ""), "")
    keys = ("width", sizes.labelled("Body width"), letter, sizes.labelled("Ring width"))
    width = sizes[next(filter(sizes.has, keys), "width")]
    views.cylinder(ENVELOPE, -width, 0, views.diameter)
    bore = sizes.labelled("Bore") or "bore"
    if 0 < (sizes.length(bore) or 0) < views.diameter:
        views.bore(bore, width)
    views.remarks.append("Too little is published for more than an envelope. Any groove, hub or stud is left out.")


_SHAPES: Mapping[str, Callable[[_Views], None]] = {
    "v-stud-roller": _v_stud_roller,
    "v-floating-roller": _v_floating_roller,
    "flat-stud-roller": _flat_stud_roller,
    "cam-follower": _cam_follower,
    "v-wheel": _v_wheel,
    "flat-wheel": _flat_wheel,
    "yoke-roller": _yoke_roller,
    "stud-follower": _stud_follower,
    "yoke-follower": _yoke_follower,
}
_WIDTHS = dict.fromkeys(_SHAPES, "B") | {"v-floating-roller": "C", "cam-follower": "B1", "yoke-roller": "B_max"}


def roller_outline(variant: Variant) -> Drawing:
    """The fullest shape that the figures give. Raises ``NotDrawableError``, with the reason, if there is none."""
    for shape in (_labelled, _SHAPES.get(variant.part.family.data.get("drawing", ""), _envelope), _envelope):
        with suppress(NotDrawableError):
            views = _Views(variant)
            shape(views)
            add_notes(views.finish(), variant.designation, [*views.remarks, _FINE_DETAIL], provenance(views.sizes))
            return views.drawing
    missing = "width is" if Sizes(variant).has("diameter") else "outside diameter is"
    raise NotDrawableError(f"its {missing} not published")
