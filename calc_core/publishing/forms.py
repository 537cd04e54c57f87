"""The sizing forms of a datasheet, as its kind describes them."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, NamedTuple

from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Part

_EXAMPLE_SHARE = 0.2


class Offered(NamedTuple):
    """The parts that a field lists, in place of all those of its kind."""

    parts: Collection[Part]
    only_for: Mapping[Part, Sequence[str]] | None = None  # For each, the datasheet's sizes with which it is offered.
    blank: str = ""  # The words for choosing none, if that is allowed.


@dataclass(frozen=True)
class Form:
    calculator: str
    title: str
    values: Mapping[str, Any]  # What it opens with.
    _: KW_ONLY
    offers: Mapping[str, Offered] = field(default_factory=dict)
    follows: str = ""  # The field that holds the datasheet's chosen part, and lists its family.
    omit: Sequence[str] = ()
    intro: str = ""
    suffixes: Mapping[str, str] = field(default_factory=dict)  # Tick boxes that stand for one in the code builder.
    mirrored: Sequence[str] = ()  # Fields that show the builder's segment of the same name, and are kept equal to it.
    onward: Mapping[str, str] = field(default_factory=dict)  # Link text by calculator, to carry the part to.
    carries: str = ""  # The field that those links take with them.
    brings: Mapping[str, str] = field(default_factory=dict)  # What they set besides, in the example that they open.
    gives_dxf: bool = False  # The part's DXF depends on its length, so it comes from this form.


def rounded_load(load: float) -> float:
    return float(f"{load:.1g}")


def example_load(rating: float) -> float:
    """What a form opens with, for a part of this rating."""
    return rounded_load(rating * _EXAMPLE_SHARE)


def partners(chosen: Part, kind: str) -> dict[Part, list[str]]:
    """The parts of one kind that go with any of the chosen part's family, each with those that it goes with."""
    found: dict[Part, list[str]] = {}
    for part in chosen.family.parts:
        for other in fitting(part, kind):
            found.setdefault(other, []).append(part.designation)
    return {other: found[other] for other in chosen.family.catalogue.parts(kind) if other in found}


def first_for(chosen: Part, found: Mapping[Part, Sequence[str]]) -> Part | None:
    return next((part for part, owners in found.items() if chosen.designation in owners), None)
