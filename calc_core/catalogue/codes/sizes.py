"""Sizes as a description writes them, with their unit: one size, a range, or a list."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache

from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.parts import Part
from calc_core.quantities.records import record
from calc_core.quantities.typed_numbers import UnreadableError, read_quantity
from calc_core.quantities.units import LENGTH, Unit

_UNIT = re.compile(r"[^0-9½¼¾⅛⅜⅝⅞]*$")
_FRACTION = re.compile(r"[/⁄½¼¾⅛⅜⅝⅞]")
_FINEST_FRACTION = 64
_SAME = 1e-9  # How far, relatively, a size may move when it is converted.


@record
class Size:
    text: str
    mm: float
    unit: Unit
    caution: str = ""

    def equals(self, other: "Size") -> bool:
        return math.isclose(self.mm, other.mm, rel_tol=_SAME)


@record
class Range:
    text: str
    least: Size
    most: Size

    def holds(self, size: Size) -> bool:
        return self.least.mm < size.mm < self.most.mm or size.equals(self.least) or size.equals(self.most)


def _unit_of(text: str) -> Unit:
    return LENGTH.find(text[len(_UNIT.sub("", text)) :].strip()) or LENGTH.standard


def _as_fraction(value: float) -> str:
    top, bottom = value.as_integer_ratio()
    whole, rest = divmod(top, bottom)
    return "-".join(filter(None, (str(whole) if whole else "", f"{rest}/{bottom}" if rest else "")))


@lru_cache(maxsize=256)  # The rules of one code ask for the same size several times.
def read_size(text: str) -> Size:
    """The size in the unit typed, millimetres if there is none. A fraction of an inch stays a fraction."""
    typed, unit = read_quantity(text, LENGTH), _unit_of(text)
    value = round(unit.from_standard(typed.value), 6)
    figures = f"{value:f}".rstrip("0").rstrip(".")
    if _FRACTION.search(text) and unit is LENGTH.inch and value > 0 and (value * _FINEST_FRACTION).is_integer():
        figures = _as_fraction(value)
    return Size(f"{figures} {unit.symbol}", unit.to_standard(value), unit, typed.caution)


def read_sizes(text: str, separator: str = ", ") -> list[Size]:
    """Sizes that share the unit written after the last, such as “1/4, 3/8, 1 in”."""
    if not text[-1:].isalpha():
        raise UnreadableError("The unit is missing.")
    *others, last = text.split(separator)
    return [read_size(each) for each in (*(f"{other} {_unit_of(last).symbol}" for other in others), last)]


@lru_cache(maxsize=256)  # Selection asks for the same few at every keystroke, as it does of ``sizes_of``.
def read_range(text: str) -> Range:
    """A range such as “5 to 80 mm”."""
    ends = read_sizes(text, " to ")
    if len(ends) != 2 or not 0 < ends[0].mm < ends[1].mm:
        raise UnreadableError("A range runs from the smaller size to the larger.")
    return Range(text, *ends)


def _texts(part: Part, keys: list[str]) -> list[str]:
    return [value for key in keys if isinstance(value := part.figures[key].value, str)]


def ranges_of(part: Part, keys: list[str]) -> list[Range]:
    """The part's ranges under these keys, without those that are not published."""
    return [read_range(text) for text in _texts(part, keys)]


@lru_cache(maxsize=256)
def sizes_of(part: Part, name: str) -> Sequence[Size]:
    segment = grammar_of(part).segments.get(name)
    keys = segment.measure.get("listed", []) if segment and segment.measure else []
    return sorted((size for text in _texts(part, keys) for size in read_sizes(text)), key=lambda size: size.mm)


def listed_sizes(part: Part, name: str) -> list[tuple[str, float]]:
    """The sizes that the sources list for a part's measure, ascending, as text and in mm. There may be none."""
    return [(size.text, size.mm) for size in sizes_of(part, name)]
