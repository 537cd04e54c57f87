"""What a price is the price of: a piece, a hundred, a metre."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from calc_core.quantities.display import quoted
from calc_core.quantities.typed_numbers import UnreadableError
from raceway.importing.price_lists import words

PIECE, METRE = "piece", "metre"

_SHORTER = {"mm": "millimetre", "cm": "centimetre"}
_SHARES = {"millimetre": 0.001, "centimetre": 0.01}  # Of a metre.
_COUNTED = re.compile(r"([0-9](?:[0-9.,'’]| (?=[0-9]))*)?(.*)")
_THOUSANDS = re.compile(r"10{0,2}(?:[., '’]000)+")
_PACK = "|".join(sorted(words.PACK))
# “box of 10”, “10er Pack”
PACKED = (
    rf"\b(?:{_PACK})\.? (?:of|a|de|da|di|zu|mit|con) ([0-9]+)\b(?![.,][0-9]| ?[cm]?m\b)"
    rf"|(?<![\w.,])([0-9]+)(?:er[ -]?|-| ?(?=pack|pk))(?:{_PACK})\b"
)
_PER = "|".join(sorted(words.PER))
_LEAD = re.compile(rf"(?:/|(?:{_PER})(?![a-z]))\W*")


class Basis(NamedTuple):
    """Each is empty where it is not said."""

    number: float = 0
    unit: str = ""

    @property
    def size(self) -> float:
        """In pieces or in metres."""
        return (self.number or 1) * _SHARES.get(self.unit, 1)

    @property
    def is_length(self) -> bool:
        return self.unit not in ("", PIECE)

    def __str__(self) -> str:
        return f"{self.number:g} {self.unit or PIECE}s" if self.number not in (0, 1) else self.unit or "one"


def _count(digits: str) -> float:
    """In a heading, 1.000 is a thousand."""
    if not (digits.isdecimal() or _THOUSANDS.fullmatch(digits)):
        raise UnreadableError(f"{quoted(digits)} is not a count of pieces or metres.")
    return float(re.sub("[^0-9]", "", digits))


def read_basis(text: str, number: Callable[[str], float] = _count) -> Basis:
    """From such words as “per 100 pcs”, “Stk” or “1000”. Raises ``UnreadableError``."""
    plain = words.folded(text).strip(" ()[]")
    plain = plain[lead.end() :] if (lead := _LEAD.match(plain)) else plain
    plain = re.sub(PACKED, lambda pack: pack[1] or pack[2], plain)
    plain = re.sub("^‰", "1000", re.sub("^%", "100", plain))
    match = _COUNTED.fullmatch(plain)
    assert match
    digits, names = (match[1] or "").rstrip(".,"), words.words_in(match[2])
    count = number(digits) if digits else words.COUNTS.get(names[0], 0) if names else 0
    name = words.bare("".join(names[bool(count and not digits) :])) + "%" * ("%" in plain)
    unit = PIECE if name in words.PIECE else METRE if name in words.METRE else _SHORTER.get(name, "")
    if (name and not unit) or not (count or unit) or (digits and not 1 <= count <= 1e6):
        raise UnreadableError(f"A price is per piece or per metre, or a number of them, not per {quoted(text)}.")
    return Basis(count, unit)


def agreed(bases: Iterable[Basis]) -> Basis:
    """All that several places say. Raises ``UnreadableError`` if they differ."""
    count, unit = 0.0, ""
    for each in bases:
        if (count and each.number not in (0, count)) or (unit and each.unit not in ("", unit)):
            raise UnreadableError(f"The price is said to be both per {Basis(count, unit)} and per {each}.")
        count, unit = count or each.number, unit or each.unit
    return Basis(count, unit)
