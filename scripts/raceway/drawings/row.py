"""A part's figures as a drawing needs them: sizes to draw with, and the text of their labels."""

import re
from dataclasses import dataclass

from calc_core.catalogue import Part
from calc_core.display import number
from calc_core.units import INCH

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
        family = part.family.data
        columns = [*family["facts"], *(column for table in family["tables"] for column in table["columns"])]
        self._symbols = {column["key"]: column.get("symbol") or column["key"] for column in columns}

    def __getitem__(self, key: str) -> float:
        value = self._values.get(key)
        if value is None or isinstance(value, str) or value <= 0:
            raise MissingFigureError(key)
        return value

    def thread_diameter(self, key: str) -> float:
        """The nominal diameter of a thread such as M20 × 1.5."""
        match = _METRIC_THREAD.match(str(self._values.get(key)))
        if match is None:
            raise MissingFigureError(key)
        return float(match[1])

    def label(self, key: str) -> Label:
        value = self._values.get(key)
        if isinstance(value, str):
            return Label(key, self._symbols[key], value, value)
        length = self[key]
        return Label(key, self._symbols[key], number(length, 6), f"{length / INCH:.3f}")
