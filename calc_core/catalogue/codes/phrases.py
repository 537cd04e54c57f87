"""Split an ordering description into a family's segments. Its phrases may come in any order."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from calc_core.catalogue.codes.grammar import SLOT, TYPE, Grammar
from calc_core.catalogue.codes.scanner import Split
from calc_core.quantities.records import record
from calc_core.quantities.units import LENGTH

_GAP = r"[\s\-‐‑–—_/\u200b\ufeff]"
_BETWEEN = re.compile(rf"(?:{_GAP}|[,;:=×™()]|\.(?![0-9]))*")
_WORD = re.compile(r"[^\s,;]+")
_PIECES = re.compile(r"[^\W\d_]+|[0-9]+(?:\.[0-9]+)?")
_DIGITS = r"(?:[0-9]+(?:[ -]?[½¼¾⅛⅜⅝⅞]|(?:[ -][0-9]+)?[/⁄][0-9]+|(?: [0-9]{3}\b)*(?:[.,][0-9]+)*)|\.[0-9]+|[½¼¾⅛⅜⅝⅞])"
_UNITS = sorted((name for unit in LENGTH.units for name in (unit.symbol, *unit.spellings)), key=len, reverse=True)
_SIZE = re.compile(rf"{_DIGITS}(?:\s*(?:{'|'.join(map(re.escape, _UNITS))}|[″”])(?![a-wyz]))?", re.IGNORECASE)
_MM = re.compile(r"\s*mm$", re.IGNORECASE)
_SIGNS = ("-", "−", "–")


@record
class _Phrase:
    """A choice's text; with no text, the word that names a measure; with neither, a word of the template."""

    pattern: re.Pattern[str]
    initial: re.Pattern[str]
    segment: str = ""
    text: str = ""


def _pattern(words: str, sizes: Sequence[str] = ()) -> tuple[re.Pattern[str], re.Pattern[str]]:
    """And that of its first character. No digit may follow a last digit, unless it starts one of the ``sizes``."""
    pieces = (re.escape(piece).replace(r"\.", "[.,]") for piece in _PIECES.findall(words))
    end = f"(?=(?:{'|'.join(map(re.escape, sizes))})?(?![0-9]))" if words[-1].isdigit() else ""
    initial = re.escape("".join(_PIECES.findall(words))[:1])
    return re.compile(f"{_GAP}*".join(pieces) + end, re.IGNORECASE), re.compile(initial, re.IGNORECASE)


@lru_cache(maxsize=64)
def _phrases(grammar: Grammar) -> list[_Phrase]:
    found = []
    sizes = [text for segment in grammar.segments.values() if segment.words for text in segment.choices]
    for name, segment in grammar.segments.items():
        glued = sizes if name == TYPE else ()
        found += [_Phrase(*_pattern(written, glued), name, text) for _, written, text in segment.spellings]
        found += [_Phrase(*_pattern(word), name) for word in segment.words]
    fixed = SLOT.sub(" ", f"{grammar.data['template']} {grammar.data['designation']} x")  # The x of "20 x 500".
    return found + [_Phrase(*_pattern(word)) for word in _WORD.findall(fixed) if _PIECES.search(word)]


@lru_cache(maxsize=4096)
def _starting(grammar: Grammar, letter: str) -> list[_Phrase]:
    """The phrases that a text with this first character can start with."""
    return [phrase for phrase in _phrases(grammar) if phrase.initial.match(letter)]


def _longest(grammar: Grammar, text: str, at: int) -> tuple[int, _Phrase | None]:
    """The longest phrase that starts here, and its end."""
    end, longest = at, None
    for phrase in _starting(grammar, text[at]):
        if (match := phrase.pattern.match(text, at)) and (longest is None or match.end() > end):
            end, longest = match.end(), phrase
    return end, longest


def _tokens(grammar: Grammar, text: str) -> Iterator[tuple[str, str, str]]:
    """Yield kind, segment and text. The kinds are choice, word, size, comma and stray."""
    at, named = 0, ""  # The size that the last word names.
    while (gap := _BETWEEN.match(text, at)) and (at := gap.end()) < len(text):
        if "," in gap[0] or ";" in gap[0]:
            yield "comma", "", ""
        end, phrase = _longest(grammar, text, at)
        # A phrase may run into the next, as in "HGalloy", but "opening" is not "open".
        glued = text[end : end + 1].isalpha() and not _longest(grammar, text, end)[1]
        size = _SIZE.match(text, at)
        has_unit = size and size.end() > end and not size[0][-1].isdigit()  # Then "45 cm" is no size 45.
        # After "length", 100 is a length, though there is a width of 100.
        is_named = named and size and phrase and phrase.text and grammar.segments[phrase.segment].words
        named = phrase.segment if phrase and not phrase.text else ""
        if phrase and not (glued or has_unit or is_named):
            if phrase.segment:
                yield "choice" if phrase.text else "word", phrase.segment, phrase.text
            at = end
        elif size:
            negative = len(gap[0]) > 1 and gap[0].endswith(_SIGNS) and gap[0][-2].isspace()
            yield "size", "", "-" * negative + size[0]
            at = size.end()
        else:
            word = _WORD.match(text, at)
            yield "stray", "", word[0] if word else text[at]
            at = word.end() if word else at + 1


def _add(split: Split, name: str, text: str) -> Split:
    if name in split.values:
        return split._replace(repeats=(*split.repeats, (name, text)))
    return split._replace(values={**split.values, name: text})


def split_description(grammar: Grammar, text: str) -> list[Split]:
    """One split, or none unless the text names the family's type.

    A size belongs to the word beside it. Sizes without one fill the measures in order, as in “20 × 500”.
    """
    split = Split({})
    bare: list[str] = []
    waiting = previous = ""  # The measure whose word came just before, and the kind of the last token.
    tokens = list(_tokens(grammar, text))
    kinds = [kind for kind, _, _ in tokens]
    measures = [name for name, segment in grammar.segments.items() if segment.words]
    for index, (kind, name, found) in enumerate(tokens):
        # Between two sizes a word takes the first in "20 diameter 500", and the second in "20 length 500".
        leads = kinds[index + 1 : index + 2] == ["size"] and kinds[index + 2 : index + 3] != ["word"]
        follows_size, previous = previous == "size" and (name in measures[:1] or not leads), kind
        if kind == "choice":
            split = _add(split, name, found)
        elif kind == "stray":
            split = split._replace(strays=(*split.strays, found))
        elif kind == "size" and waiting:
            split, previous = _add(split, waiting, found), ""
        elif kind == "size":
            bare.append(found)
        elif kind == "word" and follows_size:
            split, previous = _add(split, name, bare.pop()), ""
        is_said = kind == "word" and name in split.values and not grammar.segments[name].measure  # As in "25 wide".
        waiting = name if previous == "word" and not is_said else ""
    free = [name for name in measures if name not in split.values]
    values = split.values | dict(zip(free, bare, strict=False))
    values |= {
        name: _MM.sub("", values[name]) for name in measures if name in values and grammar.segments[name].choices
    }
    return [split._replace(values=values, strays=(*split.strays, *bare[len(free) :]))] if TYPE in values else []
