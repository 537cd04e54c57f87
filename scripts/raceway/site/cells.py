"""A catalogue figure as a page shows it: as printed, and in inch units."""

import textwrap

from calc_core.catalogue.parts import Json
from calc_core.drawing.markup import Markup, join, tag
from calc_core.quantities.display import number, with_unit
from calc_core.quantities.units import LENGTH, MASS, Unit, dimension_of
from calc_core.render.html import both_systems

_PRINTED_DIGITS = 7
_PHRASE = 14  # characters
_INCH_UNITS = {"in", "ft", "lbf", "lb", "oz", "lb/ft", "ft/min", "in/s", "lbf·in", "lbf·ft", "°F"}


def _units(printed: str) -> tuple[Unit, Unit, Unit]:
    """The unit as printed, and those for the metric and the inch view. The printed one serves its own system."""
    dimension = dimension_of(printed)
    unit = dimension and dimension.find(printed)
    if not dimension or not unit:
        return Unit(printed), Unit(printed), Unit(printed)
    if unit.symbol in _INCH_UNITS:
        return unit, dimension.standard, unit
    if dimension.inch is dimension.standard:
        return unit, unit, unit
    return unit, unit, (MASS.find("oz") if unit.symbol == "g" else None) or dimension.inch


def unit_symbols(column: Json) -> tuple[str, str]:
    _, metric, inch = _units(column.get("unit", ""))
    return metric.symbol, inch.symbol


def value_texts(value: float, column: Json) -> tuple[str, str]:
    printed, metric, inch = _units(column.get("unit", ""))

    def text(unit: Unit) -> str:
        if unit is printed or unit == printed:
            return number(value, _PRINTED_DIGITS)
        converted = unit.from_standard(printed.to_standard(value))
        return f"{converted:.3f}" if unit is LENGTH.inch and abs(converted) >= 0.01 else number(converted)

    return text(metric), text(inch)


def measure_texts(value: float, column: Json) -> tuple[str, str]:
    metric, inch = map(with_unit, value_texts(value, column), unit_symbols(column))
    return metric, inch


def _in_phrases(words: str) -> str:
    """Words that may wrap only between short phrases, so that a narrow screen does not stack them one to a line."""
    phrases = textwrap.wrap(words, _PHRASE, break_long_words=False, break_on_hyphens=False)
    return " ".join(phrase.replace(" ", "\u00a0") for phrase in phrases)


def cell(value: float | str | None, column: Json, *, brief: bool = False, unit: bool = False) -> Markup:
    if value is None:
        words = tag("abbr", "n. p.", title="not published") if brief else "not published"
        return tag("span", words, class_="rw-small")
    if isinstance(value, str):
        return join(value if "symbol" in column else _in_phrases(value))
    return both_systems(*(measure_texts if unit else value_texts)(value, column))
