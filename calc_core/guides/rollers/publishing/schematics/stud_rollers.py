"""Rollers on a stud, seen from the side with the mounting face at x = 0. The concentric form is drawn.

Dimensioned, besides the letters of ``rings``:

- d1, the seat of the stud, which the notes fit to an H7 bore; and the thread, d or G.
- RKU, RKUL and PK: L overall, and the head from the mounting face, which is B, or C on the RKUL. L − B of each RKU
  equals L − C of the RKUL with the same stud, and holds the thinnest plate, the washer and the nut.
- m, from the mounting face to the middle of the track: on the symmetrical FKU it is B/2 in every row. The RKUL's
  C is m max + B/2 in every row, so it is drawn at m max.
- GC: L overall, the head B1, the ring C and the thread length G1. In every row B1 = C + 2·C1, and L = B1 + B2
  within 0.5 mm. G1 is printed beside the thread G.

A, M, I1, the PK's C and the GC's dA only shape the outline.
"""

from typing import NamedTuple

from calc_core.drawing.markup import Markup
from calc_core.guides.rollers.publishing.schematics.rings import flat_ring, gu_ring
from calc_core.publishing.drafting import Align, Box, View
from calc_core.publishing.row import Row

_FRAME = Box(76, 42, 436, 236)
_FLOATING_FRAME = Box(76, 68, 436, 236)
_THREAD_ROOT = 0.86  # of the nominal diameter


class StudKeys(NamedTuple):
    head: str
    thread: str
    length: str = "L"


def v_stud_roller(row: Row) -> Markup:
    view = _tapered_roller_stud(row, "B", _FRAME)
    gu_ring(view, row, -row["m"])
    _track_position(view, row, "m")
    return _finished(view)


def v_floating_roller(row: Row) -> Markup:
    view = _tapered_roller_stud(row, "C", _FLOATING_FRAME)
    gu_ring(view, row, -row["m_max"])
    _track_position(view, row, "m_min", align="beyond")
    _track_position(view, row, "m_max", tier=1)
    return _finished(view)


def flat_stud_roller(row: Row) -> Markup:
    view = _tapered_roller_stud(row, "B", _FRAME)
    flat_ring(view, row, -row["m"], row["A"], row["C"])
    _track_position(view, row, "m")
    return _finished(view)


def cam_follower(row: Row) -> Markup:
    return stud_follower(row, StudKeys("B1", "G"), "C", "G1", row["d_A"])


def stud_follower(row: Row, keys: StudKeys, ring_key: str, threaded_key: str, flange: float) -> Markup:
    head, ring, radius = row[keys.head], row[ring_key], row["diameter"] / 2
    end = row[keys.length] - head
    seat = end - row[threaded_key]
    view = _stud(row, keys, flange, seat, _FRAME, head_label="start")
    flat_ring(view, row, -head / 2, ring, 0.94 * ring)
    view.length(ring_key, (-(head + ring) / 2, radius), (-(head - ring) / 2, radius), "above")
    view.dimension(threaded_key, (end, -row["d1"] / 2), (seat, -row["d1"] / 2), "below", align="start")
    return _finished(view)


def _tapered_roller_stud(row: Row, head_key: str, frame: Box) -> View:
    return _stud(row, StudKeys(head_key, "d"), row["M"], row["I1"], frame)


def _stud(row: Row, keys: StudKeys, flange: float, seat: float, frame: Box, head_label: Align = "centre") -> View:
    """Everything but the ring: the head, the plain seat and the thread."""
    head, radius = row[keys.head], row["diameter"] / 2
    end = row[keys.length] - head
    view = View(row, Box(-head, -radius, end, radius), frame)
    thread = row.thread_diameter(keys.thread)
    crest, root = thread / 2, _THREAD_ROOT * thread / 2
    view.turned([(seat, crest), (end - (crest - root), crest), (end, root)], "body")
    for y in (root, -root):
        view.lines([(seat, y), (end, y)], "thin")
    view.cylinder(0, seat, row["d1"], "body")
    view.cylinder(-head, 0, flange, "body")
    view.diameter_across("d1", seat / 2)
    view.diameter(keys.thread, end, thread, "right")
    view.dimension(keys.head, (-head, -flange / 2), (0, -flange / 2), "below", align=head_label)
    view.length(keys.length, (-head, flange / 2), (end, crest), tier=1)
    return view


def _track_position(view: View, row: Row, key: str, tier: int = 0, align: Align = "centre") -> None:
    view.upright_centre_line(-row[key])
    view.dimension(key, (-row[key], row["diameter"] / 2), (0, row["M"] / 2), "above", tier, align)


def _finished(view: View) -> Markup:
    view.level_centre_line()
    return view.markup()
