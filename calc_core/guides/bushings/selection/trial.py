"""Try a slide on the duty, with the shafting and the supports that suit it."""

import math
from functools import lru_cache
from typing import Any

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.reading import InputReader
from calc_core.calculation.result import Result, Trial
from calc_core.catalogue.codes.variants import Variant
from calc_core.guides.bushings.calculators.slide import SLIDE
from calc_core.guides.bushings.choice import RATINGS, choose_bushing
from calc_core.guides.bushings.selection.candidates import Slide
from calc_core.guides.bushings.selection.mounting import Mounting, mounting_for
from calc_core.guides.bushings.selection.shafting import shaft_for
from calc_core.guides.bushings.slide import size_slide
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.shaft_bending import RIGID_SLOPE
from calc_core.quantities.records import entity
from calc_core.trials.duty import Duty
from calc_core.trials.outcome import Outcome

IMPACTS = {"steady": "none", "varying": "none", "light": "light", "heavy": "heavy"}  # Nook's class for each.


@entity
class SlideOutcome(Outcome[Slide]):
    mounting: Mounting
    shafting: Variant | None


def _entered_slope(candidate: Slide, duty: Duty) -> float | None:
    """The misalignment that the user allows, unless the maker's own is lower."""
    typed = duty.inputs.maybe("misalignment_limit")
    return typed if typed and typed < (candidate.main.number("misalignment_limit") or math.inf) else None


def slope_limit(candidate: Slide, duty: Duty) -> float:
    return _entered_slope(candidate, duty) or candidate.main.number("misalignment_limit") or RIGID_SLOPE.value


def trial(candidate: Slide, duty: Duty) -> SlideOutcome:
    mounting, slope = mounting_for(candidate, duty), _entered_slope(candidate, duty)
    own: dict[str, Any] = {"bearing": candidate.main, "shock": IMPACTS[duty.inputs.word("shock")]}
    shafting, _ = shaft_for(candidate.main.part, mounting.shaft, corrosive=duty.inputs.flag("corrosive"))
    if shafting:
        own["shaft"] = shafting
    if candidate.places == 1:
        own["blocks_per_rail"] = "1"
    if mounting.ends:
        own["span"] = mounting.span
    if slope:
        own["ratings"] = _entered(candidate, slope)

    def size(inputs: Inputs, result: Result) -> None:
        size_slide(_bushing(candidate, slope), (), duty.application, inputs, result)

    result = duty.attempt(SLIDE, own, size)
    if shafting is None:
        what = "of this diameter and length" if mounting.ends else "on a rail that is shown to fit it"
        result.incomplete("size", "Shaft", f"The catalogue has no suitable shaft {what}.")
    return SlideOutcome(candidate, duty, SLIDE, own, result, mounting, shafting)


def _entered(candidate: Slide, slope: float | None) -> Inputs:
    reader = InputReader(candidate.main.part.family.catalogue, Trial())
    return reader.read(RATINGS.fields, {"misalignment_limit": slope} if slope else {}, "ratings")


@lru_cache(maxsize=512)  # Its figures are the same at every keystroke.
def _bushing(candidate: Slide, slope: float | None) -> Ratings:
    return choose_bushing(candidate.main, Inputs({"ratings": _entered(candidate, slope)}, frozenset()), Trial())
