"""Which of a line's words can be a code of the catalogue. It spares the code reader all the others."""

import re
from collections.abc import Iterable
from functools import lru_cache

from calc_core.catalogue.codes.grammar import key_of
from calc_core.catalogue.codes.products import SIZE
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.codes.rules import Code
from calc_core.catalogue.offers import codes_by_stock
from calc_core.catalogue.parts import Catalogue, Family
from calc_core.parts_list.wording.lexicon import fold

_GAP = r"[ _/+.,-]"
_PIECE = re.compile(r"[a-z]+|[0-9]+")


def bare(text: str) -> str:
    return "".join(_PIECE.findall(fold(text)))


def _any_of(texts: Iterable[str], gap: str) -> str:
    """Matches the longest, with gaps between any of its characters. Each first character is tried once."""
    rests: dict[str, list[str]] = {}
    for text in sorted(set(filter(None, texts)), key=lambda text: (-len(text), text)):
        rests.setdefault(text[0], []).append("".join(f"{gap}{each}" for each in text[1:]))
    return "|".join(f"{first}(?:{'|'.join(others)})" for first, others in rests.items()) or "$^"


class Prefixes:
    def __init__(self, catalogue: Catalogue) -> None:
        self.families: dict[str, list[Family]] = {}  # By each way that their codes start, up to the size.
        described = []
        for family in catalogue.families.values():
            key = key_of(family)
            for prefix in map(bare, family.head["prefixes"]):
                if key.is_description:
                    described.append(prefix)
                    continue
                marks = (bare(text) for segment in key.head[1:2] for text in segment.choices)
                for start in {prefix, *(prefix + re.split("[0-9]", mark)[0] for mark in marks)}:
                    self.families.setdefault(start, []).append(family)
        starts = _any_of(self.families, "[ -]?")
        self.sized = re.compile(rf"({starts})(?={_GAP}{{0,3}}[0-9])")
        self._starts = re.compile(rf"{_GAP}*(?:{_any_of(self.families, f'{_GAP}*')})(?![a-z]{{2}})")
        self._described = re.compile(rf"(?<![a-z])(?:{_any_of(described, '[ _/-]*')})")
        names = (bare(name.partition(SIZE)[0]) for product in catalogue.products for name in product["names"])
        self.indexed = re.compile(rf"(?:{_any_of(names, f'{_GAP}*')})(?![a-z])")

    def may_be_code(self, folded: str) -> bool:
        return bool(self._starts.match(folded) or self._described.search(folded))


prefixes = lru_cache(maxsize=4)(Prefixes)


@lru_cache(maxsize=256)
def marks_of(family: Family) -> re.Pattern[str]:
    """Matches letters that its codes can have after the size, alone or run together."""
    segments = list(key_of(family).segments.values())[1:]
    texts = (
        piece for each in segments for spelling, _, _ in each.spellings for piece in _PIECE.findall(fold(spelling.text))
    )
    return re.compile(f"(?:{_any_of((text for text in texts if text.isalpha()), '')}){{1,4}}")


def whole_code(text: str, catalogue: Catalogue) -> Code | None:
    """What the text is if all of it is a code without a fault, or a stock number."""
    if prefixes(catalogue).may_be_code(fold(text)) and not (reading := read_code(catalogue, text)).faults:
        return reading.code
    stocked = codes_by_stock(catalogue).get(text.upper())
    return read_code(catalogue, stocked).code if stocked else None
