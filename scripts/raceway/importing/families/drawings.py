"""Which schematic a family's figures suffice for."""

from collections.abc import Collection, Mapping
from typing import NamedTuple


class Drawing(NamedTuple):
    kind: str
    profiles: tuple[str | None, ...]
    needs: str  # The keys of the table's columns.
    letters: Mapping[str, str] = {}  # The keys under which the drawing reads them, where those differ.


_STUD = "diameter A B M m d1 I1 d L"
_HOLES = "width height hole_diameter counterbore_diameter counterbore_depth"

# The fullest first. The lubricators' schematics name materials, which another maker's need not share.
DRAWINGS = {
    "v-stud-roller": Drawing("roller", ("v",), f"{_STUD} T"),
    "v-floating-roller": Drawing("roller", ("floating",), f"{_STUD} T m_min", {"B": "C", "m": "m_max"}),
    "flat-stud-roller": Drawing("roller", ("flat",), f"{_STUD} C"),
    "v-wheel": Drawing("roller", ("v",), "diameter A B M m T D_i", {"D_i": "d"}),
    "flat-wheel": Drawing("roller", ("flat",), "diameter A B M C D_i", {"D_i": "d"}),
    "yoke-roller": Drawing("roller", ("flat",), "diameter A B M D_i", {"B": "B_max", "M": "M_min"}),
    "v-outline": Drawing("roller", ("v", "floating"), "diameter"),
    "v-rail": Drawing("rail", ("v",), f"{_HOLES} H b c", {"width": "S", "height": "h"}),
    "flat-rail": Drawing("rail", ("flat",), _HOLES, {"width": "h", "height": "S"}),
    "pin": Drawing("pin", (None,), "D d P L"),
    "drive-nut": Drawing("drive-nut", (None,), "shaft_diameter"),
    "shaft": Drawing("shaft", (None,), "min_hardness max_hardness"),
    "bushing": Drawing("bushing", (None,), "bore outside_diameter length ball_rows"),
    "bushing-outline": Drawing("bushing", (None,), "bore"),
}


def choose_drawing(kind: str, profile: str | None, rows: Collection[Collection[str]]) -> str | None:
    """The fullest that some row has all the keys for."""
    every = {key for row in rows for key in row}
    for name, drawing in DRAWINGS.items():
        fits = drawing.kind == kind and profile in drawing.profiles
        clashes = ({*drawing.letters.values()} - {*drawing.letters}) & every
        if fits and not clashes and any({*drawing.needs.split()} <= {*row} for row in rows):
            return name
    return None


def drawn_key(drawing: str | None, key: str) -> str:
    return DRAWINGS[drawing].letters.get(key, key) if drawing in DRAWINGS else key


def stated_key(drawing: str | None, key: str) -> str:
    letters = DRAWINGS[drawing].letters if drawing in DRAWINGS else {}
    return next((stated for stated, drawn in letters.items() if drawn == key), key)
