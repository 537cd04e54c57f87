"""Read a number, with or without a unit, the way a person types it."""

import math
import re

from calc_core.quantities.display import listed, number, quoted
from calc_core.quantities.records import record
from calc_core.quantities.units import FORCE, MASS, NUMBER, Dimension, Unit, dimension_of

MAX_LENGTH = 100

_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_PLAIN = str.maketrans(
    {"−": "-", "–": "-", "‐": "-", "‑": "-", "⁄": "/", "’": "'", "\u200b": "", "\ufeff": ""}
    | {sign: " " + fraction for sign, fraction in _FRACTIONS.items()}
    | {chr(ord(sign) + 0xFEE0): sign for sign in "0123456789.,-"}  # Full width, from an East Asian keyboard.
)
_FRACTION = re.compile(r"(?:([0-9]+)(?: ?- ?| ))?([0-9]+) ?/ ?([0-9]+)(?![0-9.,])")
_DECIMAL = re.compile(r"([0-9](?:[0-9.,]|[ '](?=[0-9])(?!1/[a-z]))*|[.,][0-9]+)([eE][-+]?[0-9]+)?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ '.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_UNGROUPED = re.compile(r"[0-9]*[.,]?[0-9]*")
_TWO_READINGS = re.compile(r"([1-9][0-9]{0,2})([.,])([0-9]{3})")


class UnreadableError(ValueError):
    """The text is not a usable number; the message tells the user why."""


@record
class Typed:
    """A value in the standard unit, with a caution where the text could have meant something else."""

    value: float
    caution: str = ""


def read_quantity(text: str, dimension: Dimension) -> Typed:
    """A number without a unit is in the dimension's standard unit."""
    if len(text) > MAX_LENGTH:
        raise UnreadableError(f"A number can have at most {MAX_LENGTH} characters.")
    plain = " ".join(text.translate(_PLAIN).split())
    sign = -1 if plain.startswith("-") else 1
    body = plain[1:].lstrip() if plain.startswith(("-", "+")) else plain

    if match := _FRACTION.match(body):
        size = Typed(_fraction(match, text))
    elif match := _DECIMAL.match(body):
        size = _decimal(match[1], match[2] or "", text)
    else:
        raise UnreadableError(f"{quoted(text)} is not a number.")

    value = _unit(body[match.end() :].strip(), dimension, text).to_standard(sign * size.value)
    if not math.isfinite(value):
        raise UnreadableError(f"{quoted(text)} is too large.")
    return Typed(value, size.caution)


def _fraction(match: re.Match[str], text: str) -> float:
    whole, top, bottom = (int(group or 0) for group in match.groups())
    # "12 000/4" is thousands divided, not twelve and no quarters.
    if bottom == 0 or (match[1] and (top >= bottom or match[2].startswith("0"))):
        raise UnreadableError(f"{quoted(text)} is not a fraction that can be read. Write it like 3/4 or 1-1/2.")
    return whole + top / bottom


def _decimal(digits: str, exponent: str, text: str) -> Typed:
    if match := _TWO_READINGS.fullmatch(digits):
        small = float(f"{match[1]}.{match[3]}")
        as_decimal, as_thousands = number(small, 6), match[1] + match[3]
        if match[2] == ",":
            raise UnreadableError(
                f"{quoted(digits)} could mean {as_thousands} or {as_decimal}. Type the one that you mean."
            )
        caution = f"{quoted(digits)} is read as {as_decimal}, with a decimal point. For thousands type {as_thousands}."
        return Typed(float(digits + exponent), caution)
    if match := _GROUPED.fullmatch(digits):
        return Typed(float(f"{match[1].replace(match[2], '')}.{match[3] or 0}{exponent}"))
    if _UNGROUPED.fullmatch(digits):
        return Typed(float(digits.replace(",", ".") + exponent))
    raise UnreadableError(f"{quoted(text)} is not a number: digits can be grouped only in threes.")


def _unit(spelling: str, dimension: Dimension, text: str) -> Unit:
    if not spelling:
        return dimension.standard
    # Unit spellings ignore hyphens and points, so "5-m" and "5 .m" must be stopped here.
    if spelling[0] not in "-.*^" and (unit := dimension.find(spelling)):
        return unit
    if dimension is NUMBER:
        raise UnreadableError(f"{quoted(text)} is not a plain number. This field has no unit.")
    accepted = listed((unit.symbol for unit in dimension.units), "or")
    other = dimension_of(spelling)
    if other is None or other is dimension:
        raise UnreadableError(f"{quoted(spelling)} is not a unit known here. Use {accepted}.")
    hint = " For the weight of so many kilograms, write kgf." if (other, dimension) == (MASS, FORCE) else ""
    raise UnreadableError(f"{quoted(text)} is {other.noun}, and this field needs {dimension.noun}: {accepted}.{hint}")
