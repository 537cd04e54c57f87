"""Numbers in a table, whose decimal mark must be known before 1,800 can be read."""

import re
from collections.abc import Callable, Iterable
from functools import cache

from calc_core.publishing.records import rounded
from calc_core.quantities.display import quoted
from calc_core.quantities.typed_numbers import UnreadableError, read_quantity
from calc_core.quantities.units import FOOT, INCH, LENGTH, NUMBER, Dimension, Unit, dimension_of

MARKS = {"point": ".", "comma": ","}
LARGEST = 1e9

_DIGITS = r"[0-9](?:[0-9.,]|[ '’](?=[0-9])(?!1/[a-z]))*|[.,][0-9]+"
_NUMBER = re.compile(rf"([-+−–]?) ?({_DIGITS})([eE][-+]?[0-9]{{1,3}})? ?(.*)")
_FRACTION = re.compile(r"((?:[0-9]+[ -])?[0-9]+[/⁄](?:2|4|8|16|32|64)|(?:[0-9]+[ -]?)?[½¼¾⅛⅜⅝⅞])(?![0-9]) ?(.*)")
_FIGURES = re.compile(_DIGITS)
_PLAIN = re.compile(r"[0-9]+([.,])[0-9]{1,2}")
_STRAIGHTNESS = Dimension("a straightness", Unit("mm/m"), Unit("µm/m", 0.001), Unit("in/ft", 1000 * INCH / FOOT))


def dimension_for(unit: str) -> Dimension:
    return _STRAIGHTNESS if unit == "mm/m" else dimension_of(unit) or NUMBER


@cache
def _pattern(mark: str, *, grouped: bool) -> re.Pattern[str]:
    groups = rf"[1-9][0-9]{{0,2}}([ '’{',' if mark == '.' else '.'}])[0-9]{{3}}(?:\1[0-9]{{3}})*|" if grouped else ""
    return re.compile(rf"(?:{groups}[0-9]*)(?:[{mark}][0-9]*)?")


def _readings(digits: str, *, grouped: bool = True) -> dict[str, float]:
    """The value under each decimal mark with which the digits make sense."""
    if plain := _PLAIN.fullmatch(digits):  # As most prices are.
        return {plain[1]: float(digits.replace(",", "."))}
    marks = [mark for mark in MARKS.values() if _pattern(mark, grouped=grouped).fullmatch(digits)]
    return {mark: float(re.sub(f"[^0-9{mark}]", "", digits).replace(",", ".")) for mark in marks}


def is_bare_number(text: str) -> bool:
    match = _NUMBER.fullmatch(text)
    return bool(match and not match[4] and _readings(match[2]))


class Numerals:
    """Reads one table's numbers. ``tell`` hears of the first that only the table's other numbers settle."""

    def __init__(self, texts: Iterable[str], option: str | None, tell: Callable[[str], None]) -> None:
        self.stated = MARKS[option] if option else None
        self.witnesses: dict[str, str] = {}
        self._tell: Callable[[str], None] | None = tell
        for text in dict.fromkeys(texts):
            found = _FIGURES.search(text)
            digits = found[0].rstrip(".,") if found else "0"
            if len(readings := _readings(digits)) == 1:
                self.witnesses.setdefault(next(iter(readings)), digits)

    def split(self, text: str) -> tuple[float, str]:
        """The number that the text starts with, and the rest. Raises ``UnreadableError``."""
        match = _NUMBER.fullmatch(text)
        readings = _readings(match[2], grouped=not match[3]) if match else {}
        if not match or not readings:
            raise UnreadableError(f"{quoted(text)} is not a number.")
        size = self._choose(match[2], readings) * float(f"1{match[3] or ''}")
        if not size <= LARGEST:
            raise UnreadableError(f"{quoted(text)} is too large.")
        return (size if match[1] in ("", "+") else -size), match[4]

    def _choose(self, digits: str, readings: dict[str, float]) -> float:
        if self.stated:
            if self.stated not in readings:
                raise UnreadableError(f"{quoted(digits)} does not have the decimal mark that --decimal names.")
            return readings[self.stated]
        if len(set(readings.values())) == 1:
            return next(iter(readings.values()))
        if len(self.witnesses) == 1:
            [(mark, witness)] = self.witnesses.items()
            if self._tell:
                self._tell(
                    f"{quoted(digits)} is read as {readings[mark]:g}, since the table also has {quoted(witness)}."
                )
                self._tell = None
            return readings[mark]
        small, large = sorted(readings.values())
        why = "The table has both decimal marks" if self.witnesses else "No other number shows the decimal mark"
        raise UnreadableError(
            f"{quoted(digits)} could be {large:g} or {small:g}. {why}: add --decimal point or --decimal comma."
        )

    def measure(self, text: str, unit: str) -> tuple[float, str]:
        """The number and its unit, which is the text's own or else the one given. Only inches come in fractions."""
        if (match := _FRACTION.fullmatch(text)) and LENGTH.find(match[2] or unit) is LENGTH.inch:
            return read_quantity(match[1], NUMBER).value, "in"
        value, rest = self.split(text)
        if match or re.search(r"(?<!^)(?<!min-)[0-9]|^[0-9](?!/min)", rest):
            raise UnreadableError(f"{quoted(text)} is not one number with its unit.")
        if rest.lower().startswith("million"):
            value, rest = value * 1e6, rest[len("million") :].strip()
        return value, rest or unit


def convert(value: float, unit: str, wanted: str) -> float:
    """A unit is never assumed. Raises ``UnreadableError``."""
    if wanted and not unit:
        raise UnreadableError(f"The unit is not stated. Put it in the heading, as in “({wanted})”, or in the cell.")
    if not abs(standard := read_quantity(f"{value:.15g} {unit}", dimension_for(wanted)).value) <= LARGEST:
        raise UnreadableError("The number is too large.")
    return rounded(standard)
