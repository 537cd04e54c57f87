"""What a slide is good and bad at on one duty, from its own figures. The most telling phrases come first."""

from collections.abc import Iterator
from itertools import islice

from calc_core.guides.bushings import room
from calc_core.guides.bushings.limits import GENERAL_SPEED
from calc_core.guides.bushings.selection.drawbacks import bends_much
from calc_core.guides.bushings.selection.kit import build, shaft_mass
from calc_core.guides.bushings.selection.trial import SlideOutcome
from calc_core.guides.protocol import Resistance
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import LENGTH, MASS, SPEED
from calc_core.trials.protocol import Appraisal

_PHRASES = 3
_SLIGHT_SAG = 0.1  # mm
_AMPLE, _SCANT = 3, 1.5  # Margins.


def appraise(outcome: SlideOutcome) -> Appraisal:
    return Appraisal(list(islice(_good(outcome), _PHRASES)), list(islice(_bad(outcome), _PHRASES)))


def _sag(outcome: SlideOutcome) -> str:
    sag, span = outcome.result.outputs["deflection"], outcome.mounting.span
    return f"{quantity(sag, LENGTH, digits=2)} over a span of {quantity(span, LENGTH)}"


def _good(outcome: SlideOutcome) -> Iterator[str]:
    figures, slide = outcome.result.outputs, outcome.candidate
    free = quantity(outcome.mounting.free, LENGTH)
    yield f"Bridges {free} with no machined bed" if outcome.mounting.ends else f"Does not sag over its {free}"
    if figures.get("deflection", _SLIGHT_SAG) < _SLIGHT_SAG and not bends_much(outcome):
        yield f"Sags only {_sag(outcome)}"
    if build(outcome).is_whole:
        yield "Bolts together from listed parts"
    if slide.places == 1 and slide.length:
        yield f"The carriage need only be {quantity(slide.length, LENGTH)} long"
    if outcome.status == "pass" and outcome.margin > _AMPLE and figures.get("bearing_load"):
        yield f"A static safety of {number(figures['safety_factor'], 2)}"
    yield f"Each bushing is {quantity(slide.size, LENGTH)} across"


def _bad(outcome: SlideOutcome) -> Iterator[str]:
    figures, slide, mounting = outcome.result.outputs, outcome.candidate, outcome.mounting
    is_a_drawback = outcome.status != "fail" and bends_much(outcome)
    if figures.get("deflection", 0) >= _SLIGHT_SAG and not is_a_drawback:
        yield f"Sags {_sag(outcome)}"
    if room.needs_housing(slide.main.part):
        yield f"Needs {2 * slide.places} housings made"
    if not mounting.ends:
        yield "Has half its rating when pulled sideways or off its rail"
    elif not mounting.has_supports:
        yield "Needs end supports made"
    if outcome.status == "pass" and outcome.margin < _SCANT:
        yield f"A margin of only {number(outcome.margin, 3)}"
    if (speed := outcome.duty.application.cycle.motion.speed or 0) > GENERAL_SPEED.value / 2:
        yield f"{quantity(speed, SPEED)} is fast for a bushing"
    yield f"The shafts alone weigh {quantity(2 * shaft_mass(outcome), MASS, digits=2)}"
    yield "Binds unless the two shafts are set parallel"


def resistance(outcome: SlideOutcome) -> Resistance | None:
    """Each bushing is taken to carry what the most loaded one does. A block's published friction includes its seals."""
    outputs, candidate = outcome.worked.outputs, outcome.candidate
    if "bearing_load" not in outputs:
        return None
    count = candidate.lines * candidate.places
    forces = [outputs[name] for name in ("static_friction", "rolling_friction") if name in outputs]
    unknown = 0 if forces and candidate.main.number("block_drag") else count
    return Resistance(count * outputs["bearing_load"], max(forces, default=None), 0, unknown)
