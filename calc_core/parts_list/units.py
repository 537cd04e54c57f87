"""The units that stand beside a list's quantities."""

import re

from calc_core.parts_list.lines import PIECES
from calc_core.quantities.typed_numbers import UnreadableError, read_quantity
from calc_core.quantities.units import LENGTH

_PIECES = re.compile(
    rf"{PIECES}|(?:x|nos?|nr|n|u|pièces?|pezz[io]|piezas?|unités?|unidad(?:es)?|c62)\.?", re.IGNORECASE
)
_METRES = re.compile(r"(?<![a-z])(?:mtr|lfm|ml|mt|m[eè]tr(?:es?|os?|i))\.?$")
_BUNDLES = re.compile(r"(?:sets?|kits?|packs?|pkg|box(?:es)?|pairs?|rolls?|satz|paar|vpe|kg|l)\.?", re.IGNORECASE)


def is_pieces(unit: str) -> bool:
    return bool(_PIECES.fullmatch(unit))


def is_unit(text: str) -> bool:
    return is_pieces(text) or bool(_BUNDLES.fullmatch(text) or (text[0].isalpha() and millimetres_in(f"1 {text}")))


def millimetres_in(text: str) -> float | None:
    """Of a length that has its unit, and that can be read in only one way."""
    try:
        typed = read_quantity(_METRES.sub("m", text.lower()), LENGTH)
    except UnreadableError:
        return None
    return typed.value if typed.value > 0 and not typed.caution and not text[-1].isdigit() else None
