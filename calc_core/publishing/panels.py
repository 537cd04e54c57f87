"""A section that a kind adds to its datasheets: the chosen part beside others."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calc_core.catalogue.parts import Part
from calc_core.quantities.units import table_unit

Cell = float | str | Part | None  # A part is shown as a link, and None as a dash.


class Line(NamedTuple):
    label: str
    cells: Sequence[Cell]  # One for each part.
    unit: str = ""

    @classmethod
    def of(cls, label: str, parts: Sequence[Part | None], key: str, otherwise: float | None = None) -> "Line":
        """A figure of each part, in the unit of the first that has one. ``otherwise`` is for a part without the key."""
        units = (part.family.headings[key].get("unit", "") for part in parts if part and key in part.family.headings)
        unit = next(units, "")
        values = (part.figures[key].value if part and key in part.figures else otherwise for part in parts)
        return cls(label, [table_unit(unit).from_standard(v) if isinstance(v, float) else v for v in values], unit)

    @property
    def differs(self) -> bool:
        return any(cell != self.cells[0] for cell in self.cells)


class Comparison(NamedTuple):
    words: str
    parts: Sequence[Part] = ()  # The chosen one first.
    lines: Sequence[Line] = ()


class Panel(NamedTuple):
    id: str
    title: str
    of: Callable[[Part], Comparison]
