"""Find the nearest codes that obey a family's rules."""

import difflib
import math
import re
from functools import lru_cache

from calc_core.catalogue.codes.grammar import Grammar, Values
from calc_core.catalogue.codes.rules import Code, review
from calc_core.catalogue.codes.sizes import listed_sizes, read_size
from calc_core.catalogue.parts import Part
from calc_core.quantities.typed_numbers import UnreadableError

_NUMBERS = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,9})?")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_NOT_METRES = 100  # A smaller length with decimals was hardly meant as millimetres.


def nearest(code: Code) -> list[str]:
    """Codes that can be ordered and differ from this one only where they must."""
    found = [mended.text for mended in _mend(code.grammar, code.values, len(code.grammar.segments))]
    return list(dict.fromkeys(found))


def _mend(grammar: Grammar, values: Values, tries: int) -> list[Code]:
    code = review(grammar, values)
    if not code.faults:
        return [code]
    if tries == 0:
        return []
    segment = grammar.segments[code.faults[0].segment]
    text = code.values.get(segment.name, "")
    changes: list[Values] = []
    if segment.names_part:
        changes += [part.code for part in _neighbours(grammar.family.parts, code.values, segment.name)]
    elif segment.number:
        changes += [{segment.name: whole} for whole in _whole_numbers(text)]
    elif segment.measure:
        changes += [{segment.name: size} for size in _nearest_size(code.part, segment.name, text)]
    else:
        possible = [choice for choice in segment.possible(code.part, code.values) if choice != text]
        if segment.omitted is not None:
            changes.append({segment.name: ""})
        else:
            changes += [{segment.name: choice} for choice in sorted(possible, key=lambda c: _distance(c, text))[:1]]
        if code.part and not segment.allows(text, code.part):  # Or keep the option and change the size.
            others = [part for part in grammar.family.parts if segment.allows(text, part)]
            changes += [part.code for part in _nearest_parts(others, code.values)[:1]]
    typed = {name: text for name, text in code.values.items() if name not in code.added}
    merged = ({name: text for name, text in {**typed, **change}.items() if text} for change in changes)
    return [mended for option in merged for mended in _mend(grammar, option, tries - 1)]


def _whole_numbers(text: str) -> list[str]:
    """No number is offered for one that is missing or out of range: that would be a guess."""
    if _THOUSANDS.fullmatch(text):
        return [text.replace(".", "")]
    if _NUMBERS.fullmatch(text) and "." in text and float(text) >= _NOT_METRES:
        return [str(math.ceil(float(text)))]
    return []


def _nearest_size(part: Part | None, name: str, text: str) -> list[str]:
    try:
        wanted = read_size(text).mm
    except UnreadableError:
        return []
    sizes = sorted(listed_sizes(part, name), key=lambda size: abs(size[1] - wanted)) if part else []
    beyond = [size for size in sizes if (size[1] - wanted) * (sizes[0][1] - wanted) < 0]
    return [size for size, _ in sizes[:1] + beyond[:1]]


def _neighbours(parts: list[Part], values: Values, name: str) -> list[Part]:
    """The closest size, and then the closest on the other side of the one that is asked for."""
    closest, wanted = _nearest_parts(parts, values), _numbers(values.get(name, ""))
    sides = {_side(part.code.get(name, ""), wanted) for part in closest}
    if len(sides) > 1 or 0 in sides:
        return closest
    beyond = [part for part in parts if -_side(part.code.get(name, ""), wanted) in sides]
    return closest[:1] + _nearest_parts(beyond, values)[:1] if beyond else closest


def _side(text: str, wanted: list[float]) -> int:
    """1 above the size, and -1 below it. 0 if it is that size, or cannot be compared with it."""
    own = _numbers(text)
    return (own > wanted) - (own < wanted) if len(own) == len(wanted) else 0


@lru_cache(maxsize=4096)
def _numbers(text: str) -> list[float]:
    return [float(number) for number in _NUMBERS.findall(text)]


def _nearest_parts(parts: list[Part], values: Values) -> list[Part]:
    """The closest size, or both where two are equally close. With no size to go by, none."""
    if not parts or not any(name in values for name in parts[0].code):
        return []
    distances = [sum(_distance(text, values.get(name, text)) for name, text in part.code.items()) for part in parts]
    least = min(distances)
    return [part for part, distance in zip(parts, distances, strict=True) if distance == least][:2]


@lru_cache(maxsize=8192)
def _distance(one: str, other: str) -> float:
    ones, others = _numbers(one), _numbers(other)
    if ones and len(ones) == len(others):
        has_other_letters = _NUMBERS.sub("", one) != _NUMBERS.sub("", other)  # 8 is nearer to 9 than 8S is.
        return sum(abs(a - b) for a, b in zip(ones, others, strict=True)) + has_other_letters / 100
    return 1000 * (1 - difflib.SequenceMatcher(None, one, other).ratio()) if other else 0
