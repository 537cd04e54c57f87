"""Which of a line's words can be a code of the catalogue. It spares the code reader all the others."""

import re
from collections.abc import Iterable
from functools import lru_cache

from calc_core.catalogue.codes.grammar import key_of
from calc_core.catalogue.codes.in_words import maker_of
from calc_core.catalogue.codes.products import SIZE
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.codes.rules import Code
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.offers import codes_by_stock
from calc_core.catalogue.parts import Catalogue, Family
from calc_core.catalogue.words import Thing
from calc_core.parts_list.wording.lexicon import fold, lexicon
from calc_core.quantities.typed_numbers import UnreadableError

LENGTH = "length"

_GAP = r"[\s_/+.,-]"
_PIECE = re.compile(r"[a-z]+|[0-9]+")


def bare(text: str) -> str:
    return "".join(_PIECE.findall(fold(text)))


def _any_of(texts: Iterable[str], gap: str) -> str:
    """Matches the longest, with gaps anywhere but in a plain number. Each first character is tried once."""
    rests: dict[str, list[str]] = {}
    for text in sorted(set(filter(None, texts)), key=lambda text: (-len(text), text)):
        rests.setdefault(text[0], []).append("".join(each if text.isdigit() else gap + each for each in text[1:]))
    return "|".join(f"{first}(?:{'|'.join(others)})" for first, others in rests.items()) or "(?!)"


class Prefixes:
    """How the catalogue's codes start."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.families: dict[str, list[Family]] = {}  # By all the letters before the size: HG, and also HGW.
        described: list[str] = []
        for family in catalogue.families.values():
            key, own = key_of(family), [bare(prefix) for prefix in family.head["prefixes"]]
            if key.is_description:
                described += own
                continue
            marks = {"", *(re.split("[0-9]", bare(text))[0] for segment in key.head[1:2] for text in segment.choices)}
            for start in {prefix + mark for prefix in own for mark in marks}:
                self.families.setdefault(start, []).append(family)
        self.sized = re.compile(rf"({_any_of(self.families, '[ -]?')})(?={_GAP}{{0,3}}[0-9])")
        self._starts = re.compile(rf"{_GAP}*(?:{_any_of(self.families, f'{_GAP}*')})(?![a-z]{{2}})")
        self.makers = {fold(maker_of(family)).partition(" ")[0] for family in catalogue.families.values()}
        # A description has its type at the start of a word, or it starts with its maker.
        makers = "|".join(map(re.escape, self.makers))
        self._described = re.compile(rf"(?<![a-z])(?:{_any_of(described, f'{_GAP}*')})|^(?:{makers})")
        # Those of a maker's index, which have no key.
        self.products = {
            bare(name.partition(SIZE)[0]): indexed_thing(product["description"])
            for product in catalogue.products
            for name in product["names"]
        }
        self.indexed = re.compile(rf"({_any_of(self.products, f'{_GAP}*')})(?![a-z])")

    def may_be_code(self, folded: str) -> bool:
        return bool(self._starts.match(folded) or self._described.search(folded))


prefixes = lru_cache(maxsize=4)(Prefixes)


def indexed_thing(description: str) -> Thing | None:
    things = lexicon().folders
    return next((thing for thing in things if thing.indexed and re.match(thing.indexed, description.lower())), None)


@lru_cache(maxsize=256)
def marks_of(family: Family) -> re.Pattern[str]:
    """Matches what its codes can have after the prefix, alone or run together."""
    segments = list(key_of(family).segments.values())[1:]
    texts = {bare(spelling.text) for segment in segments for spelling, _, _ in segment.spellings}
    texts |= {piece for text in texts for piece in _PIECE.findall(text)}
    return re.compile(f"(?:{_any_of((text for text in texts if not text.isdigit()), '')}){{1,4}}")


def whole_code(text: str, catalogue: Catalogue) -> Code | None:
    """What the text is if all of it is a code without a fault, or a stock number.

    A description of a standard size with no maker in it, such as “T5 belt, 16 mm wide, 2 m”, is none. The code reader
    supplies a maker, but a list's sender may mean any.
    """
    reading = read_code(catalogue, text) if prefixes(catalogue).may_be_code(fold(text)) else None
    if reading and reading.code and not reading.faults:
        return None if reading.code.grammar.is_description and "maker" in reading.code.added else reading.code
    stocked = codes_by_stock(catalogue).get(text.upper())
    return read_code(catalogue, stocked).code if stocked else None


def length_of(code: Code) -> float | None:
    """In mm."""
    text, segment = code.values.get(LENGTH), code.grammar.segments.get(LENGTH)
    if not (text and segment):
        return None
    try:
        return round(read_size(f"{text} {(segment.number or {}).get('unit', '')}".strip()).mm, 4)
    except UnreadableError:
        return None


def thing_of(code: Code) -> Thing | None:
    """A block's code that has a length orders a rail too."""
    thing = lexicon().of_family(code.grammar.family.kind)
    return thing.with_length if thing and thing.with_length and LENGTH in code.values else thing


def names_maker(text: str, family: Family) -> bool:
    return fold(maker_of(family)).partition(" ")[0] in _PIECE.findall(fold(text))
