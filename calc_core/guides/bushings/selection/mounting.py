"""How a slide's shafts are held: the supports, the span between them and the length to order."""

import math
from functools import lru_cache
from typing import NamedTuple

from calc_core.catalogue.parts import Catalogue, Part
from calc_core.guides.bushings.end_supports import HELD, fixes_an_end
from calc_core.guides.bushings.selection.candidates import Slide
from calc_core.guides.bushings.shaft_supply import Shaft
from calc_core.guides.bushings.tabled_shafts import DIAMETER, is_same
from calc_core.mechanics.shaft_supports import SUPPORTS
from calc_core.trials.duty import Duty


class End(NamedTuple):
    fixed: bool
    support: Part | None  # If the catalogue has one that will do.
    held: float  # The length of shaft in it.


class Mounting(NamedTuple):
    ends: tuple[End, ...]  # None on a support rail.
    free: float  # Between the supports' faces.
    span: float
    shaft: Shaft

    @property
    def has_supports(self) -> bool:
        return bool(self.ends) and all(end.support for end in self.ends)


def mounting_for(slide: Slide, duty: Duty) -> Mounting:
    free = duty.length(slide.length, slide.places)
    if slide.system == "supported":
        return Mounting((), free, free, Shaft(slide.bore, free, drilled=True))
    return _held_at_its_ends(duty.catalogue, slide.bore, free, duty.track, duty.inputs.word("ends"))


@lru_cache(maxsize=512)
def _held_at_its_ends(catalogue: Catalogue, bore: float, free: float, track: float, how: str) -> Mounting:
    """A shaft tilts about the middle of a catalogue's simple support, so the span runs to there."""
    ends = _ends(catalogue, bore, track, how)
    span = free + sum(end.held / 2 for end in ends if end.support and not end.fixed)
    return Mounting(ends, free, span, Shaft(bore, math.ceil(round(free + sum(end.held for end in ends), 6))))


@lru_cache(maxsize=128)
def _ends(catalogue: Catalogue, bore: float, track: float, how: str) -> tuple[End, ...]:
    """The first support of this diameter of which two have room side by side. One that an edition sells comes first."""
    fitting = [each for each in catalogue.parts("support") if is_same(each.number(DIAMETER) or 0, bore)]
    fitting = [each for each in fitting if _width(each) <= track]
    fitting.sort(key=lambda each: each.designation not in catalogue.offers_by_part)

    def end(fixed: bool) -> End:
        support = next((each for each in fitting if not fixed or fixes_an_end(each, bore)), None)
        return End(fixed, support, (support and support.number("length")) or HELD * bore)

    return tuple(map(end, SUPPORTS[how].fixed))


def _width(support: Part) -> float:
    """Where its letters are not explained, the largest of them."""
    lengths = (key for key, heading in support.family.headings.items() if heading.get("unit") in ("mm", "in"))
    return support.number("width") or max(support.number(key) or 0 for key in lengths)
