"""A part's figures as a drawing needs them: sizes to draw with, and the text of their labels."""

import re
from dataclasses import dataclass

from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.parts import Part
from calc_core.quantities.display import number
from calc_core.quantities.units import INCH

_METRIC_THREAD = re.compile(r"M\s*([1-9]\d*(?:\.\d+)?)")


class MissingFigureError(LookupError):
    """The row gives nothing that can be drawn for this key."""


@dataclass(frozen=True)
class Label:
    """What is written on one dimension line."""

    key: str
    symbol: str
    metric: str
    inch: str


class Row:
    """``row[key]`` is a size above zero in the standard unit; anything else raises ``MissingFigureError``."""

    def __init__(self, part: Part) -> None:
        self._values = {key: figure.value for key, figure in part.figures.items()}
        self._symbols = {key: heading.get("symbol") or key for key, heading in part.family.headings.items()}
        self._part = part
        self.labelled = False  # Whether any figure has been written on the drawing.

    def __getitem__(self, key: str) -> float:
        value = self._values.get(key)
        if value is None or isinstance(value, str) or value <= 0:
            raise MissingFigureError(key)
        return value

    def word(self, key: str) -> str:
        """A figure that is text, or nothing."""
        value = self._values.get(key)
        return value if isinstance(value, str) else ""

    def standard_multiple(self, name: str, symbol: str) -> float:
        """The standard size of a code segment that is a multiple of a figure. It becomes a figure of the row."""
        segment = grammar_of(self._part).segments.get(name)
        if not (segment and segment.multiples and (text := segment.usual(self._part))):
            raise MissingFigureError(name)
        self._values[name], self._symbols[name] = float(text), symbol
        return self[name]

    def thread_diameter(self, key: str) -> float:
        """The nominal diameter of a thread such as M20 × 1.5."""
        match = _METRIC_THREAD.match(str(self._values.get(key)))
        if match is None:
            raise MissingFigureError(key)
        return float(match[1])

    def label(self, key: str) -> Label:
        self.labelled = True
        value = self._values.get(key)
        if isinstance(value, str):
            return Label(key, self._symbols[key], value, value)
        length = self[key]
        return Label(key, self._symbols[key], number(length, 6), f"{length / INCH:.3f}")
