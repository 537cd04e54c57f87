"""What a title, a note or a description says in passing about how much a price is for."""

import re
from collections.abc import Sequence
from functools import lru_cache

from calc_core.sheets.rows import Row
from raceway.importing.grid import is_guidance
from raceway.importing.price_lists import words
from raceway.importing.price_lists.basis import METRE, PACKED, Basis
from raceway.importing.price_lists.headings import has_word

A_PACK = Basis(-1)  # Of a size that is not said.

_LONGEST = 1000
_MOST = 20
_PIECE, _METRE, _PACK = ("|".join(sorted(each)) for each in (words.PIECE, words.METRE, words.PACK))
_COUNT = "|".join(sorted(words.COUNTS.keys() - {"c", "cent"}))
_PER = "|".join(sorted(words.PER - {"a", "x", "for", "fur"}))
_MONEY = "|".join([*sorted(words.PRICE), "eur", "usd", "gbp", "chf"])
# Not “2 kg per metre”, nor “0.02 mm per 100 mm”.
_FOR = re.compile(
    rf"(?<!kg )(?<![0-9 ][gn] )(?<!mm )(?:\b(?:{_PER})\b|(?:\b(?:{_MONEY})|[€$£]) ?(?:/|for\b|fur\b)) ?"
    rf"(?:([1-9][0-9]*(?:[.,']000)?)\b(?![.,/-][0-9]| ?(?:[cmk]m|kg|%))"
    rf"|({_COUNT}|(?<!per )cent)\b|({_METRE})\b|({_PACK})\b)"
)
_PACKED = re.compile(rf"{PACKED}|(?:^|[(,] ?)([0-9]+) ?(?:{_PIECE})\.?(?:\)|$)")
_PIECES = re.compile(rf" ?(?:{_PIECE})\b")
_MASS = re.compile("mass|weight|gewicht|poids|peso")
_WORDY = re.compile(r"[ /(-]|[0-9](?:er|p|st)", re.IGNORECASE)


@lru_cache(maxsize=4096)
def basis_said(text: str) -> Basis | None:
    """From such words as “per 100” or “pack of 10”. None for one piece."""
    if not _WORDY.search(text):
        return None
    plain = words.folded(text[:_LONGEST])
    if (pack := _PACKED.search(plain)) and (count := float(pack[1] or pack[2] or pack[3])) > 1:
        return Basis(count)
    for found in _FOR.finditer(plain):
        digits, word, metre, pack_word = found.groups()
        if pack_word or word:
            return A_PACK if pack_word else Basis(words.COUNTS[word])
        if metre and not _MASS.search(plain, max(0, found.start() - 12), found.start()):
            return Basis(unit=METRE)
        # Another number may be a size or a year, as in “pour 25”.
        count = float(re.sub("[^0-9]", "", digits or "0"))
        if count in (10, 100, 1000) or (count > 1 and _PIECES.match(plain, found.end())):
            return Basis(count)
    return None


def is_lone(row: Row) -> bool:
    """Whether it has one text, as a title has."""
    texts = (cell for cell in row.cells if cell.text)
    return next(texts, None) is not None and next(texts, None) is None


def sayings(rows: Sequence[Row]) -> list[Row]:
    """The titles and footers that say what prices are for."""
    found: dict[str, Row] = {}
    for row in rows:
        if is_lone(row) and not (row.hidden or is_guidance(row)) and basis_said(text := row.text):
            is_of_prices = has_word(text, words.PRICE) or words.words_in(text)[0] in words.PER
            if is_of_prices and len(found) < _MOST:
                found.setdefault(text, row)
    return list(found.values())
