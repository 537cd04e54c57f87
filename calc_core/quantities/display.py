"""Numbers and lists as a reader sees them."""

import math
from collections.abc import Iterable

from calc_core.quantities.units import Dimension, System

GROUP = "\u202f"  # A narrow space between thousands reads the same in every country; a comma or a point does not.
QUOTE_LIMIT = 40
_GREEK = {
    "alpha": "α",
    "theta": "θ",
    "mu": "μ",
    "pi": "π",
    "rho": "ρ",
    "delta": "δ",
    "phi": "φ",
    "sigma": "σ",
    "eta": "η",
}


def number(value: float, digits: int = 4) -> str:
    """Round to significant digits, but never the whole part; no trailing zeros."""
    if value == 0:
        return "0"
    magnitude = math.floor(math.log10(abs(value)))
    if not -6 <= magnitude < 12:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}".replace("-", "−")
    text = f"{abs(value):,.{max(0, digits - 1 - magnitude)}f}".replace(",", GROUP if magnitude >= 4 else "")
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return "−" + text if value < 0 else text


def with_unit(text: str, unit: str) -> str:
    return text + unit if unit in ("", "°") else f"{text}\u00a0{unit}"


def quantity(value: float, dimension: Dimension, system: System = "metric", digits: int = 4) -> str:
    if math.isinf(value):
        return "Unlimited"
    unit = dimension.shown_in(system)
    return with_unit(number(unit.from_standard(value), digits), unit.symbol)


def written(symbol: str) -> tuple[str, str]:
    """A symbol's letter and subscript: ``C_w`` gives C and w, ``alpha`` gives α."""
    letter, _, subscript = symbol.partition("_")
    return _GREEK.get(letter, letter), subscript


def listed(items: Iterable[str], word: str = "and") -> str:
    *others, last = items
    return f"{', '.join(others)} {word} {last}" if others else last


def quoted(text: object) -> str:
    """A user's text for a message: cut short, and free of control characters and lone surrogates."""
    shown = str(text)
    cut = shown if len(shown) <= QUOTE_LIMIT else shown[:QUOTE_LIMIT] + "…"
    return f"“{printable(cut)}”"


def printable(text: str) -> str:
    return "".join(c if c.isprintable() else " " for c in text)


def millimetres(value: float) -> str:
    """For a drawing: to a ten-thousandth, without groups."""
    return f"{round(value, 4):.10g}"
