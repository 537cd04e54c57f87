"""What a designer would object to in a slide that passes. Each rule is Raceway's own."""

from collections.abc import Iterator

from calc_core.guides.bushings.selection.candidates import Slide
from calc_core.guides.bushings.selection.trial import SlideOutcome, slope_limit
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH
from calc_core.trials.duty import Duty

MOST_SAG = 0.5  # mm
MOST_SLOPE = 0.5  # Of the limit.
LONGEST_IN_DIRT = 1000  # mm of stroke


def is_flimsy(sag: float, slope: float, limit: float) -> bool:
    return sag > MOST_SAG or slope > MOST_SLOPE * limit


def is_too_short(slide: Slide, duty: Duty) -> bool:
    """A lone bushing, for its carriage. Never where the user asks for one."""
    return duty.overhangs(slide.lines, slide.places, slide.length, slide.size)


def bends_much(outcome: SlideOutcome) -> bool:
    figures = outcome.result.outputs
    return "slope" in figures and is_flimsy(
        figures["deflection"], figures["slope"], slope_limit(outcome.candidate, outcome.duty)
    )


def drawbacks(outcome: SlideOutcome) -> Iterator[str]:
    slide, duty = outcome.candidate, outcome.duty
    if outcome.status != "fail" and bends_much(outcome):
        yield f"Shafts sag by {quantity(outcome.result.outputs['deflection'], LENGTH, digits=2)}"
    if is_too_short(slide, duty):
        yield "One bushing under a long carriage"
    if duty.inputs.flag("dirty") and duty.inputs.number("stroke") > LONGEST_IN_DIRT:
        yield "Long bare shafts in dirt"
    if "rating_doubt" in slide.main.part.figures:
        yield "Ratings in doubt"
