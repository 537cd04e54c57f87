"""What the axis asks of a guide, beyond what it asks of any technology. A guide's ``selection`` has a ``GUIDE``."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import KW_ONLY, field
from typing import Any, NamedTuple, TypeVar

from calc_core.calculation.result import Result, Sketch
from calc_core.catalogue.parts import Part
from calc_core.quantities.records import entity
from calc_core.trials.duty import Duty
from calc_core.trials.outcome import Candidate, Outcome
from calc_core.trials.protocol import Appraisal, Technology


@entity
class GuideCandidate(Candidate):
    system: str  # One of its guide's ``systems``.
    size: float  # In mm, across the bearing. The ranking by size goes by it.
    _: KW_ONLY
    lines: int = 2  # The rails or shafts that stand side by side, at the track.
    places: int = 2  # The bearings, or groups of them, along each, at the wheelbase.

    @property
    def sizes(self) -> Mapping[str, float]:
        """What a table shows of its size, each under a label that cannot be taken for another's."""
        return {"Outside Ø": self.size}


C = TypeVar("C", bound=GuideCandidate)
O = TypeVar("O", bound=Outcome[Any])  # noqa: E741


class Build(NamedTuple):
    """What the ranking weighs, beside the verdict."""

    runs_on: Part | None  # The rail or the shaft, if the catalogue has one.
    masses: Sequence[tuple[float | None, int]]  # Of each part, if it is published, with the count.
    is_whole: bool = True  # It needs no housings, axles or adjusters, whose mass the catalogue does not know.
    drawbacks: Sequence[str] = ()  # Where it goes against the maker's advice, or does not suit the duty.


class Resistance(NamedTuple):
    """What a drive must overcome in the guide, at its highest. The axis allows for what is not published."""

    load: float  # On all the bearings together.
    rolling: float | None  # None if no coefficient is published.
    seals: float = 0  # The drag that is published.
    unknown_seals: int = 0  # The bearings with a drag that is not.


class Switch(NamedTuple):
    """A choice that costs the machine nothing, to be offered if it lets one of these systems pass."""

    field: str
    value: str
    systems: Collection[str]
    words: str  # Completes "The least change that helps is".


@entity
class Guide(Technology[C, O]):
    _: KW_ONLY
    systems: Mapping[str, str]  # The title of each way to build it, by a name that no other guide uses.
    build: Callable[[O], Build]
    # The best system under each heading is shown side by side. A system without one stands under its own title.
    headings: Mapping[str, str] = field(default_factory=dict)
    appraise: Callable[[O], Appraisal] | None = None  # Asked only of those few.
    # ``candidates`` may be a short list of a long table. This finds one that it leaves out, by its name as typed.
    named: Callable[[Duty, str], C | None] | None = None
    # None if its loads cannot be worked out. Without an answer here, no axis with a drive passes on this guide.
    resistance: Callable[[O], Resistance | None] | None = None
    heeds: Collection[str] = ()  # Requirements of the axis that its trial meets, though its calculator does not ask.
    switches: Sequence[Switch] = ()
    state: Callable[[O, Result], None] | None = None  # Says what its trial has assumed for the calculator.
    outline: Callable[[Duty], Sketch] | None = None  # A carriage of no size, to show the loads on until one is chosen.
