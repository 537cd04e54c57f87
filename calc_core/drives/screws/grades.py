"""The accuracy grades of a screw: the lead error and the longest shaft of each."""

from collections.abc import Mapping
from typing import NamedTuple

from calc_core.catalogue.parts import Figure

GRADES = ("C7", "C8", "C10", "C5")  # The usual one, then the coarser ones, then the finer.
MOST_DIAMETERS = 70  # Of length, beyond which TBI wants to be asked.


class Grade(NamedTuple):
    name: str
    error: float | None  # In any 300 mm.
    longest: float | None
    is_listed: bool = True  # For this size.


def _number(figures: Mapping[str, Figure], key: str) -> float | None:
    value = figures[key].value if key in figures else None
    return value if isinstance(value, float) else None


def grades_of(figures: Mapping[str, Figure]) -> list[Grade]:
    """Those that the family has. Without a table of grades there is one, which has no name."""
    found, longest = [], _number(figures, "max_length")
    for name in GRADES:
        if error := _number(figures, f"lead_error_{name.lower()}"):
            own = f"max_length_{name.lower()}"
            limit = _number(figures, own) if own in figures else longest
            found.append(Grade(name, error, limit, own not in figures or limit is not None))
    return found or [Grade("", _number(figures, "lead_error"), longest)]
