"""The units that stand beside a list's quantities, or beside a price."""

import re

from calc_core.quantities.typed_numbers import UnreadableError, read_quantity
from calc_core.quantities.units import LENGTH

PIECE_WORDS = (
    "pc|pcs|pce|pces|piece|pieces|off|ea|each|unit|units|no|nos|nr|n|u|c62|h87|st|stk|stck|stück|pièce|pièces|unité|"
    "unités|pz|pezzo|pezzi|pieza|piezas|pza|pzas|pzs|ud|uds|unid|unidad|unidades"
)
METRE_WORDS = "mtr|mtrs|lfm|lfdm|ml|mt|mts|metre|metres|mètre|mètres|metro|metros|metri"
PACK_WORDS = (
    "set|sets|kit|kits|pack|packs|pkg|box|boxes|bag|pair|pairs|roll|rolls|satz|paar|vpe|packung|karton|beutel|paire|"
    "boîte|sachet|paquet|confezione|scatola|caja|bolsa|paquete"
)

_PIECES = re.compile(rf"(?:x|{PIECE_WORDS})\.?", re.IGNORECASE)
_METRES = re.compile(rf"(?<![a-z])(?:{METRE_WORDS})\.?$")
_BUNDLES = re.compile(rf"(?:{PACK_WORDS}|kg|l)\.?", re.IGNORECASE)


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
