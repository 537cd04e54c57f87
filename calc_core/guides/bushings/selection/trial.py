"""Try a slide on the duty, with the shafting that suits it."""

import math
from typing import Any

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.reading import InputReader
from calc_core.calculation.result import Result, Trial
from calc_core.catalogue.codes.variants import Variant
from calc_core.guides.bushings.calculators.slide import SLIDE
from calc_core.guides.bushings.choice import RATINGS, choose_bushing
from calc_core.guides.bushings.selection.candidates import Slide
from calc_core.guides.bushings.selection.shafting import needed_shaft, shaft_for
from calc_core.guides.bushings.shaft_supply import Shaft
from calc_core.guides.bushings.slide import size_slide
from calc_core.quantities.records import entity
from calc_core.trials.duty import Duty
from calc_core.trials.outcome import Outcome

_IMPACTS = {"steady": "none", "varying": "none", "light": "light", "heavy": "heavy"}  # Nook's class for each.


@entity
class SlideOutcome(Outcome[Slide]):
    shaft: Shaft
    shafting: Variant | None


def trial(candidate: Slide, duty: Duty) -> SlideOutcome:
    length = duty.length(candidate.length)
    shaft = needed_shaft(candidate.bore, length, on_rail=candidate.system == "supported")
    own: dict[str, Any] = {"bearing": candidate.main, "shock": _IMPACTS[duty.inputs.word("shock")]}
    if shafting := shaft_for(duty.catalogue, shaft, corrosive=duty.inputs.flag("corrosive")):
        own["shaft"] = shafting
    if candidate.system == "ends":
        own["span"] = length
    typed = duty.inputs.maybe("misalignment_limit")
    if typed and typed < (candidate.main.number("misalignment_limit") or math.inf):
        reader = InputReader(duty.catalogue, Trial())
        own["ratings"] = reader.read(RATINGS.fields, {"misalignment_limit": typed}, "ratings")

    def size(inputs: Inputs, result: Result) -> None:
        size_slide(choose_bushing(candidate.main, inputs, result), (), duty.application, inputs, result)

    result = duty.attempt(SLIDE, own, size)
    if shafting is None:
        result.incomplete("size", "Shaft", "The catalogue has no suitable shaft of this diameter and length.")
    return SlideOutcome(candidate, duty, SLIDE, own, result, shaft, shafting)
