"""Cut a line into its names, figures and words."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from calc_core.catalogue.codes.reader import Reading, read_code
from calc_core.catalogue.parts import Catalogue
from calc_core.catalogue.words import Spelling, Thing
from calc_core.parts_list.wording import everyday
from calc_core.parts_list.wording.codes import bare, marks_of, prefixes
from calc_core.parts_list.wording.lexicon import UNKNOWN, Entry, fold, lexicon

# What a token is. An ASIDE is a price, a voltage, a date or a link: it says nothing of which part is meant.
WORD, NAME, GOODS, FIGURES, COUNT, ASIDE, BREAK = range(7)
SHORTEST_CUT = 20  # mm. A smaller number is not taken for a length unless it is called one.

_LENGTH_UNIT = "|".join(everyday.LENGTH_UNITS)
_ENDS = r"(?![a-wyz]|x[a-z])"
_NUMBER = r"(?:[0-9]{1,2}[ -])?[0-9]{1,2}/(?:2|4|8|16|32|64)(?![0-9])|[1-9][ \'][0-9]{3}(?= ?mm)|[0-9]+(?:[.,][0-9]+)?"
_ONE_FIGURE = (
    rf"(?:(?P<sign>ø|d|l|w|b|z|p)(?: ?[=:] ?|(?<=[øl]) )?)?(?P<number>{_NUMBER})"
    rf"(?:[ -]?(?:(?P<unit>{_LENGTH_UNIT})|(?P<teeth>{everyday.TEETH})|(?P<rating>n[ .·-]?c?m|k?w|watts?)"
    rf"|(?<=[0-9])(?P<long>l)){_ENDS})?"
)
_FIGURE = re.compile(_ONE_FIGURE)
_TIMES = re.compile(r" ?[x*] ?")
_ASIDE = re.compile(
    r"(?:https?://|www\.)[^ )\]]*|[a-z0-9._-]{1,40}@[^ ]+|[€$£] ?[0-9][0-9.,]*|(?:eur|usd|gbp|chf) ?[0-9][0-9.,]*"
    r"|[0-9]{1,2}[./][0-9]{1,2}[./](?:20)?[0-9]{2}(?![0-9])|20[0-9]{2}-[01][0-9]-[0-3][0-9]|[0-9]{1,2}:[0-9]{1,2}(?![0-9])"
    rf"|[0-9]+(?:[.,][0-9]+)?(?:,-)?[ -]?(?:{everyday.OTHER_UNITS})(?![a-z0-9])"
)
_COUNT = re.compile(rf"[0-9]+ ?(?:{everyday.PIECES})(?![a-z0-9])|[0-9]+x(?![a-z0-9]| ?[0-9ø])")
_START = re.compile(r"[^\W_]+|[,;:()\[\]|!?+&€$£]|\.(?= |$)|(?<= )[-/](?= )|[*]")
_NEXT_WORD = re.compile(r"[ _'.-]{1,2}([^\W_]+)")
_NEXT_CHUNK = re.compile(
    r"(?: ?[_/+-] ?| )?([a-z0-9]+(?:[.][0-9]{1,3}(?![0-9])|,[0-9]{1,3}(?![0-9]|$))?[a-z0-9]*(?:\([a-z]{1,3}\)(?<![ ]))?)"
)
_SIGNS = {"ø": "diameter", "d": "diameter", "l": "length", "w": "width", "b": "width", "z": "teeth", "p": "pitch"}
_RATINGS = {"ncm": ("torque", 0.01), "nm": ("torque", 1.0), "kw": ("power", 1000.0)}
_JOINS = Entry(roles={"AND"})
_MOST_CHUNKS = 14


class Figure(NamedTuple):
    value: float  # In mm, if it is a length.
    text: str
    unit: float = 0  # Its millimetres, if it has one.
    label: str = ""


class Name(NamedTuple):
    """A designation. The trade's spelling and the catalogue's reading may both hold."""

    thing: Thing | None
    spelling: Spelling | None = None
    groups: Mapping[str, str] = {}
    reading: Reading | None = None


@dataclass(slots=True)
class Token:
    sort: int
    start: int
    end: int
    entry: Entry = UNKNOWN
    figures: Sequence[Figure] = ()  # Several, as in 12 x 450.
    name: Name | None = None


@lru_cache(maxsize=64)
def _unit(text: str) -> float:
    return next(mm for pattern, mm in everyday.LENGTH_UNITS.items() if re.fullmatch(pattern, text))


def _value(text: str, unit: float) -> float:
    if "/" in text:
        *whole, top, bottom = re.split("[ /-]", text)
        return sum(map(int, whole)) + int(top) / int(bottom)
    if unit <= 1 and re.fullmatch(r"[1-9][0-9]?[., '][0-9]{3}", text):  # Nothing here is given to a micrometre.
        return float(re.sub("[., ']", "", text))
    return float(text.replace(",", ".").replace(" ", "").replace("'", ""))


def _figure(match: re.Match[str]) -> Figure:
    unit = _unit(match["unit"]) if match["unit"] else 0
    label, factor = (
        "teeth" if match["teeth"] else "length" if match["long"] else _SIGNS.get(match["sign"], ""),
        unit or 1,
    )
    if match["rating"]:
        label, factor = _RATINGS.get(bare(match["rating"]), ("power", 1.0))
    value = _value(match["number"], 1000 if match["rating"] else unit) * factor
    return Figure(round(value, 4), match["number"], unit, label)


def _figures(folded: str, start: int) -> Token | None:
    """One figure, or several with an x between them. The unit of the last holds for those before it."""
    found: list[Figure] = []
    at = end = start + (folded[start] == "x")
    while match := _FIGURE.match(folded, at):
        found.append(_figure(match))
        end = match.end()
        if not (times := _TIMES.match(folded, end)):
            break
        at = times.end()
    if not found or (folded[end : end + 1].isalnum() and (len(found) == 1 or folded[end].isdigit())):
        return None
    if found[-1].unit in (1, 25.4):
        last = found[-1].unit
        found = [
            f if f.unit or f.label == "teeth" else f._replace(value=round(f.value * last, 4), unit=last) for f in found
        ]
    return Token(FIGURES, start, end, figures=found)


def groups_of(match: re.Match[str]) -> dict[str, str]:
    """A pattern can use a name twice by adding underscores."""
    return {name.rstrip("_"): text for name, text in match.groupdict().items() if text}


def _spelt(folded: str, start: int) -> Token | None:
    match = lexicon().names.match(folded, start)
    if not match:
        return None
    if match.lastindex == 1:
        return Token(GOODS, start, match.end())
    pattern, thing, spelling = lexicon().named[(match.lastindex or 0) - 2]
    own = pattern.fullmatch(folded, start, match.end()) or pattern.match(folded, start)
    return Token(NAME, start, match.end(), name=Name(thing, spelling, groups_of(own) if own else {}))


def _code_ends(text: str, folded: str, prefix: re.Match[str], catalogue: Catalogue) -> list[int]:
    """Where a code that starts here can end: after all that could be a part of it, or before a last bare number."""
    families = prefixes(catalogue).families[bare(prefix[1])]
    at, ends, was_number = prefix.end(), list[int](), False
    while len(ends) < _MOST_CHUNKS and (chunk := _NEXT_CHUNK.match(folded, at)):
        start, word = chunk.start(1), chunk[1]
        if ends and word.isalpha():
            is_word = text[start].islower() and text[prefix.start()].isupper() and word in lexicon().entries
            goes_on = _phrase(folded, start, chunk.end())[0] > chunk.end() or re.match(
                "-[a-z]{4}", folded[chunk.end() :]
            )
            if is_word or goes_on or not any(marks_of(family).fullmatch(word) for family in families):
                break
        elif ends:
            figures = _figures(folded, start)
            measured = figures and any(each.unit or each.label for each in figures.figures)
            is_mark = measured and text[start : figures.end if figures else 0].rstrip("LMT ").isdecimal()  # As in 500L.
            counted = _COUNT.match(folded, start) or (figures and len(figures.figures) > 1) or word[0] == "x"
            if (measured and not is_mark) or counted or _spelt(folded, start):
                break
        was_number = bool(ends) and word.isdecimal()
        ends.append(at := chunk.end())
    return ends[:-3:-1] if was_number else ends[-1:]


def _is_usable(reading: Reading) -> bool:
    """Whether it names a part and is at most unfinished. A small number at its end is more likely a count."""
    code = reading.code
    if code is None or not reading.faults:
        return code is not None and (code.part is not None or not code.grammar.family.parts)
    length = code.values.get("length", "")
    counts = (name for name, each in code.grammar.segments.items() if each.number and each.needs)
    is_odd = int(length) < SHORTEST_CUT if length.isdecimal() else any(name in code.values for name in counts)
    return code.part is not None and not is_odd and all(fault.missing for fault in reading.faults)


def _name(text: str, folded: str, start: int, catalogue: Catalogue) -> Token | None:
    spelt = _spelt(folded, start)
    prefix = prefixes(catalogue).sized.match(folded, start)
    if not prefix or (spelt and spelt.sort == GOODS):
        return spelt
    ends = _code_ends(text, folded, prefix, catalogue)
    if spelt:
        ends = [end for end in dict.fromkeys((*ends, spelt.end)) if end >= spelt.end]
    if not ends:
        return spelt
    readings = ((end, read_code(catalogue, text[start:end])) for end in ends)
    last = spelt.end if spelt else ends[0]
    end, reading = next((each for each in readings if _is_usable(each[1])), (last, None))
    reading = reading or read_code(catalogue, text[start:end])
    thing = lexicon().of_family(reading.code.grammar.family.kind) if reading.code else None
    if spelt and spelt.name and spelt.name.spelling:
        is_whole = reading.code and reading.code.part and not reading.faults and not spelt.name.spelling.traits
        own = thing if is_whole else spelt.name.thing
        return Token(NAME, start, end, name=spelt.name._replace(thing=own, reading=reading))
    return Token(NAME, start, end, name=Name(thing, reading=reading)) if reading.code else None


def _phrase(folded: str, start: int, end: int) -> tuple[int, Entry]:
    """The longest known phrase that starts with this word, and its end."""
    known, phrase = lexicon(), folded[start:end]
    best = end, known.entries.get(phrase, UNKNOWN)
    while phrase in known.beginnings and (more := _NEXT_WORD.match(folded, end)):
        phrase, end = f"{phrase} {more[1]}", more.end()
        if phrase in known.entries:
            best = end, known.entries[phrase]
    return best


def _words(folded: str, start: int, end: int) -> Iterator[Token]:
    end, entry = _phrase(folded, start, end)
    for length, part in (entry is UNKNOWN and end - start > 6 and _compound(folded[start:end])) or [
        (end - start, entry)
    ]:
        yield Token(WORD, start, start := start + length, part)


@lru_cache(maxsize=4096)
def _compound(word: str) -> list[tuple[int, Entry]]:
    return lexicon().compound(word)


def _special(text: str, folded: str, start: int, catalogue: Catalogue) -> Token | None:
    if aside := _ASIDE.match(folded, start):
        name = _name(text, folded, start, catalogue) if folded[start].isdigit() else None
        return name or Token(ASIDE, start, aside.end())
    if count := _COUNT.match(folded, start):
        return Token(COUNT, start, count.end())
    return _name(text, folded, start, catalogue) or _figures(folded, start)


def tokens(text: str, catalogue: Catalogue) -> list[Token]:
    folded, found, at = fold(text), list[Token](), 0
    has_link = "@" in folded or "http" in folded or "www." in folded
    while match := _START.search(folded, at):
        start, piece = match.start(), match[0]
        is_special = (
            has_link
            or not piece.isalpha()
            or "ø" in piece
            or (len(piece) < 7 and _NEAR_DIGIT.match(folded, match.end()))
        )
        if is_special and (special := _special(text, folded, start, catalogue)):
            found.append(special)
        elif piece in "+&":
            found.append(Token(WORD, start, start + 1, _JOINS))
        elif piece.isalnum():
            found += _words(folded, start, match.end())
        elif piece in "*€$£" or (
            piece == "." and found and found[-1].end - found[-1].start <= 4 and found[-1].sort == WORD
        ):
            at = match.end()  # The point of an abbreviation.
            continue
        else:
            found.append(Token(BREAK, start, start + 1))
        at = found[-1].end
    return found


_NEAR_DIGIT = re.compile(r"(?:-[a-z]{1,3})?[ _=:/-]{1,3}(?:[a-z] ?)?[0-9]")
