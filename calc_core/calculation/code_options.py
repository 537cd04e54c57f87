"""Build a code from options as a person gives them: a choice in any spelling, a length in any unit."""

from collections.abc import Mapping

from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.codes.grammar import Grammar, Segment, Values, squeeze
from calc_core.catalogue.codes.rules import Code, review
from calc_core.catalogue.parts import Json, Part
from calc_core.quantities.display import listed, quoted
from calc_core.quantities.typed_numbers import UnreadableError, read_quantity
from calc_core.quantities.units import LENGTH, NUMBER, Dimension, dimension_of, table_unit


def with_options(grammar: Grammar, values: Values, options: Mapping[str, str], result: Result) -> Code:
    """The result learns how each number was understood. An unknown or unreadable option raises InputError."""
    free = [name for name, segment in grammar.segments.items() if not segment.names_part]
    part, changed = grammar.find_part(values), dict(values)
    for name, text in options.items():
        if name not in free:
            message = f"{grammar.family.name} has no option {quoted(name)}. It has {listed(free or ['none'])}."
            raise InputError(f"options.{name}", message)
        try:
            changed[name] = _text(grammar.segments[name], text, part, result)
        except UnreadableError as error:
            raise InputError(f"options.{name}", str(error)) from None
    for name, segment in grammar.segments.items():  # A builder always sends the standard text of such a segment.
        if segment.needs and segment.implied:
            if segment.has_place(changed):
                changed.setdefault(name, segment.usual(part))
            elif changed.get(name) == segment.usual(part):
                del changed[name]
    return review(grammar, changed)


def step_name(multiples: Json, step: Json) -> str:
    """A multiple in a form that holds for every size, such as “0.5 d”."""
    return f"{step['factor']:g} {multiples['symbol']}"


def _text(segment: Segment, text: str, part: Part | None, result: Result) -> str:
    if segment.measure:
        _understand(segment, text, LENGTH, result)
        return text
    if segment.number:
        return _in_unit(segment, text, segment.number.get("unit", ""), result)
    wanted = squeeze(text.replace("×", " ")).text
    if multiples := segment.multiples:
        steps = {squeeze(step_name(multiples, step)).text: size for size, step in segment.choices_for(part).items()}
        return steps.get(wanted) or _in_unit(segment, text, multiples["unit"], result)
    if segment.untabled:
        return text.replace(",", ".")
    return next((today for spelling, _, today in segment.spellings if spelling.text == wanted), text)


def _understand(segment: Segment, text: str, dimension: Dimension, result: Result) -> float:
    typed = read_quantity(text, dimension)
    result.understood[f"options.{segment.name}"] = (typed.value, dimension, typed.caution)
    if typed.caution:
        result.warn(f"{segment.label}: {typed.caution}")
    return typed.value


def _in_unit(segment: Segment, text: str, symbol: str, result: Result) -> str:
    """A number in the segment's own unit, which is also the unit of a bare number."""
    bare = text[-1:].isdigit() and table_unit(symbol).factor != 1
    value = _understand(segment, f"{text} {symbol}" if bare else text, dimension_of(symbol) or NUMBER, result)
    return f"{round(table_unit(symbol).from_standard(value), 6):.12g}"
