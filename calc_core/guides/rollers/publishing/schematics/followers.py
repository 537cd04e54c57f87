"""Followers whose tables say in words what each size measures. The standard form is drawn.

Dimensioned: the outside diameter, the ring's width, and the width of the head or over the side plates. On a stud, also
its diameter, the thread with its length, and the overall length, which is the head's plus the stud's in every row.

Neither the diameter of the side plates nor the ring's place between them is published. Those only shape the outline.
"""

from calc_core.drawing.markup import Markup
from calc_core.guides.rollers.publishing.schematics.stud_rollers import StudKeys, stud_follower
from calc_core.guides.rollers.publishing.schematics.wheels import yoke
from calc_core.publishing.row import Row

_STUD_KEYS = StudKeys("width", "thread", "length")


def on_a_stud(row: Row) -> Markup:
    return stud_follower(row, _STUD_KEYS, "ring_width", "thread_length", _side_plate(row, "d1"))


def with_a_bore(row: Row) -> Markup:
    return yoke(row, "ring_width", "width", _side_plate(row, "D_i"))


def _side_plate(row: Row, inner: str) -> float:
    return (row[inner] + row["diameter"]) / 2
