"""How a bushing is fixed to its carriage, and the room that it takes there."""

from collections.abc import Callable

from calc_core.catalogue.parts import Part

Sizes = Callable[[str], float | None]  # A part's lengths by their key.

_ACROSS = ("width", "flange_square", "flange_diameter", "outside_diameter")
TOUCHING_GAP = 1  # mm. Bushings with less between them count as touching: Raceway's own reading.


def fixing(part: Part) -> str:
    """``sleeve``, ``flange`` or ``block``. Empty where its family does not say, which counts as a sleeve."""
    figure = part.figures.get("fixing")
    return str(figure.value) if figure else ""


def needs_housing(part: Part) -> bool:
    return fixing(part) not in ("flange", "block")


def is_long(part: Part) -> bool:
    return "build" in part.figures


def width(sizes: Sizes) -> float | None:
    """Across the travel, with its flange or its block."""
    return next(filter(None, map(sizes, _ACROSS)), None)


def reach(sizes: Sizes) -> float | None:
    """From the shaft's axis towards the base. A block may be fitted either way up."""
    height, centre = sizes("height"), sizes("centre_height")
    if height and centre:
        return max(centre, height - centre)
    across = width(sizes)
    return across and across / 2


def touch(wheelbase: float, length: float | None) -> bool:
    return bool(wheelbase and length and wheelbase < length + TOUCHING_GAP)
