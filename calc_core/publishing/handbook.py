"""What a technology gives the handbook: tables made from the calculators' constants, and the makers' examples."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calc_core.catalogue.parts import Catalogue
from calc_core.mechanics.limits import General
from calc_core.quantities.units import Dimension


class Grid(NamedTuple):
    label: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]


class Printed(NamedTuple):
    output: str
    value: float
    unit: str = ""
    entry: int | None = None  # Of an output that is a list.
    label: str = ""  # In place of the output's.


class Example(NamedTuple):
    """A maker's worked example: its inputs, and its results as printed."""

    calculator: str
    inputs: Mapping[str, Any]
    printed: Sequence[Printed]


@dataclass(frozen=True)
class Handbook:
    """A page places a table or an example by its name."""

    tables: Mapping[str, Callable[[Catalogue], Grid]] = field(default_factory=dict)
    examples: Mapping[str, Example] = field(default_factory=dict)
    general_limits: Sequence[tuple[str, General, Dimension]] = ()  # Each after what it limits.
