"""A designation among words: the trade's spelling, or the catalogue's code as far as it goes."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from calc_core.catalogue.codes.reader import Reading, read_code
from calc_core.catalogue.codes.rules import Code
from calc_core.catalogue.parts import Catalogue
from calc_core.catalogue.words import Spelling, Thing
from calc_core.parts_list.wording import everyday
from calc_core.parts_list.wording.codes import LENGTH, bare, marks_of, prefixes
from calc_core.parts_list.wording.figures import SHORTEST_CUT, figures_at
from calc_core.parts_list.wording.lexicon import lexicon

# A count, or what may be one: “2 300 mm rods” are either two or long.
COUNT = re.compile(
    rf"[0-9]+ ?(?:{everyday.PIECES})(?![a-z0-9-])|[0-9]+x(?![a-z0-9]| ?[0-9ø])"
    r"|[0-9]+ (?:to|bis) [0-9]+(?= [a-z]{2})(?! [mc]m)|^[12] [1-9][0-9]{2} mm"
)

_CHUNK = re.compile(r"(?: ?[_/+-] ?| )?((?:[a-z0-9]|(?<=[0-9])(?:\.|,(?![0-9]+$))(?=[0-9]))+(?:\([a-z]{1,3}\))?)")
_JOINED_WORD = re.compile(r"-[a-z]{4}")
_SIZE_OF_PRODUCT = re.compile(r"[ -]?[0-9]+(?![0-9])")
_MOST_CHUNKS = 14
_TELLING = 3  # The letters of a prefix that could hardly be anything else.


class Name(NamedTuple):
    """The trade's spelling and the catalogue's reading may both hold. With neither nor a thing, it is other goods."""

    end: int
    thing: Thing | None = None
    spelling: Spelling | None = None
    groups: Mapping[str, str] = {}
    reading: Reading | None = None
    is_telling: bool = True  # DC 12, SL 10 and R 5 are not: they are also a supply, a room and a resistor.

    @property
    def code(self) -> Code | None:
        return self.reading.code if self.reading else None

    @property
    def whole(self) -> Code | None:
        return self.reading.code if self.reading and not self.reading.faults else None

    @property
    def is_goods(self) -> bool:
        return not (self.thing or self.reading)


def groups_of(match: re.Match[str]) -> dict[str, str]:
    """A pattern can use a name twice by adding underscores."""
    return {name.rstrip("_"): text for name, text in match.groupdict().items() if text}


def _spelt(folded: str, start: int) -> Name | None:
    match = lexicon().names.match(folded, start)
    if not match or match.lastindex == 1:
        return match and Name(match.end())
    pattern, thing, spelling = lexicon().named[(match.lastindex or 0) - 2]
    own = pattern.match(folded, start)
    own = own if own and own.end() == match.end() else pattern.fullmatch(folded, start, match.end()) or own
    return Name(match.end(), thing, spelling, groups_of(own) if own else {})


def _goes_on(text: str, folded: str, prefix: re.Match[str], chunk: re.Match[str], catalogue: Catalogue) -> bool:
    """Whether what follows a code's size can be more of the code."""
    (start, end), word = chunk.span(1), chunk[1]
    is_mark = any(marks_of(family).fullmatch(word) for family in prefixes(catalogue).families[bare(prefix[1])])
    if word.isalpha():
        is_word = text[start].islower() and text[prefix.start()].isupper() and word in lexicon().entries
        starts_phrase = lexicon().phrase(folded, start, end)[0] > end or _JOINED_WORD.match(folded, end)
        return is_mark and not (is_word or starts_phrase)
    if is_mark:
        return True
    figures, after = figures_at(folded, start)
    is_length_with_mark = text[start:after].rstrip("lLMT ").isdecimal()  # As in 500L.
    is_measured = len(figures) > 1 or (figures and not figures[0].is_bare and not is_length_with_mark)
    return not (is_measured or word[0] == "x" or COUNT.match(folded, start) or _spelt(folded, start))


def _ends(text: str, folded: str, prefix: re.Match[str], catalogue: Catalogue) -> list[int]:
    """Where a code can end: after all that could be a part of it, or else before a last bare number."""
    at, ends, is_number = prefix.end(), list[int](), False
    while len(ends) < _MOST_CHUNKS and (chunk := _CHUNK.match(folded, at)):
        if ends and not _goes_on(text, folded, prefix, chunk, catalogue):
            break
        is_number = bool(ends) and chunk[1].isdecimal()
        ends.append(at := chunk.end())
    return ends[::-1][: 1 + is_number]


def _is_usable(reading: Reading) -> bool:
    """Whether it names a part and is at most unfinished. A small number at its end is more likely a count."""
    code = reading.code
    if code is None or not reading.faults:
        return code is not None and (code.part is not None or not code.grammar.family.parts)
    length = code.values.get(LENGTH, "")
    counts = (name for name, each in code.grammar.segments.items() if each.number and each.needs)
    is_odd = int(length) < SHORTEST_CUT if length.isdecimal() else any(name in code.values for name in counts)
    return code.part is not None and not is_odd and all(fault.missing for fault in reading.faults)


def _indexed(folded: str, start: int, catalogue: Catalogue) -> Name | None:
    known = prefixes(catalogue)
    match = known.indexed.match(folded, start)
    size = match and match[1].isalpha() and len(match[1]) >= _TELLING and _SIZE_OF_PRODUCT.match(folded, match.end())
    thing = known.products[match[1]] if match and size else None
    return Name(size.end(), thing) if size and thing else None


def name_at(text: str, folded: str, start: int, catalogue: Catalogue) -> Name | None:
    spelt = _spelt(folded, start)
    prefix = None if spelt and spelt.is_goods else prefixes(catalogue).sized.match(folded, start)
    ends = _ends(text, folded, prefix, catalogue) if prefix else []
    if not (prefix and ends):
        return spelt or _indexed(folded, start, catalogue)
    if spelt:
        ends = [end for end in ends if end > spelt.end] + [spelt.end]
    usable = (end for end in ends if _is_usable(read_code(catalogue, text[start:end])))
    end = next(usable, spelt.end if spelt else ends[0])
    reading = read_code(catalogue, text[start:end])
    code = reading.code
    is_a_number = code is not None and code.doubts and not re.search("[a-z]", folded[start:end])  # Or a telephone's.
    if code is None or (prefix[1].isdecimal() and (reading.faults or is_a_number)):
        return spelt
    thing = lexicon().of_family(code.grammar.family.kind)
    if spelt:
        is_the_catalogues = code.part and not reading.faults and not (spelt.spelling and spelt.spelling.traits)
        return spelt._replace(end=end, thing=thing if is_the_catalogues else spelt.thing, reading=reading)
    has_options = _is_usable(reading) and len(code.values) - len(code.added) > 2
    return Name(end, thing, reading=reading, is_telling=has_options or len(bare(prefix[1]).strip("0123")) >= _TELLING)
