"""What a roller system is good and bad at on one duty, from its own figures."""

import math
from collections.abc import Iterator
from itertools import islice

from calc_core.catalogue.fits import fitting
from calc_core.guides.protocol import Appraisal
from calc_core.guides.rollers.rail_layout import RailPattern
from calc_core.guides.rollers.selection.kit import KITS, track_hardness
from calc_core.guides.rollers.selection.sets import FOLLOWERS
from calc_core.guides.rollers.selection.trial import RollerOutcome
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import HARDNESS, LENGTH, MASS, SPEED

_PHRASES = 3
_AMPLE, _TIGHT = 2, 1.25  # Of a limit over what is asked.
_OVERSIZE = 20  # A safety factor.
_BURDEN = 0.25  # The rollers' share of the load's mass from which it is worth a word.


def appraise(outcome: RollerOutcome) -> Appraisal:
    """The phrases that depend most on the duty come first."""
    return Appraisal(list(islice(_good(outcome), _PHRASES)), list(islice(_bad(outcome), _PHRASES)))


def _good(outcome: RollerOutcome) -> Iterator[str]:
    candidate, duty, top = outcome.candidate, outcome.duty, _top_speed(outcome)
    if (pieces := _pieces(outcome)) > 1:
        yield f"Each rail of {quantity(outcome.length, LENGTH)} is {pieces} joined pieces"
    if duty.inputs.flag("dirty") and _has_wipers(outcome):
        yield "Its lubricators wipe dirt off the rails"
    if duty.inputs.flag("dirty") and candidate.main.with_marked("sealed"):
        yield "Has seals against the dirt"
    if candidate.system == "floating":
        yield "Forgives rails that are not quite parallel"
    if candidate.system == FOLLOWERS:
        yield "Runs on plain flat bar, of any length"
    if top and top >= _AMPLE * (duty.application.cycle.motion.speed or math.inf):
        yield f"Speed to spare: up to {quantity(top, SPEED, digits=2)}"
    if not candidate.lacks_eccentric:
        yield "Eccentric rollers take up play and wear"
    yield "A worn roller is replaced on its own"
    if candidate.system in ("flat", FOLLOWERS):
        yield "Each direction of load has rollers of its own"


def _bad(outcome: RollerOutcome) -> Iterator[str]:
    candidate, duty, top = outcome.candidate, outcome.duty, _top_speed(outcome)
    count = KITS[candidate.system].rollers * len(candidate.rated)
    if candidate.system == FOLLOWERS:
        yield f"You make the tracks, hardened to {quantity(track_hardness(outcome), HARDNESS)}"
    if duty.inputs.flag("dirty") and not _has_wipers(outcome):
        yield "No wipers are listed, and dirt lies on a flat face"
    if outcome.status == "pass" and top and top < _TIGHT * (duty.application.cycle.motion.speed or 0):
        yield f"Near its limit of {quantity(top, SPEED, digits=2)}"
    own = sum((each.number("mass") or 0) * KITS[candidate.system].rollers for each in candidate.rated)
    if 0 < _BURDEN * (carried := sum(item.mass for item in duty.application.items)) < own:
        yield f"Its rollers add {quantity(own, MASS, digits=2)} to a load of {quantity(carried, MASS, digits=3)}"
    elif (
        _OVERSIZE < (safety := outcome.result.outputs.get("safety_factor", 0)) < math.inf and outcome.margin > _OVERSIZE
    ):
        yield f"{number(safety, 2)} times as strong as the load needs"
    yield f"{count // 2} of its {count} rollers must be set for preload"
    if candidate.system == "v":
        yield "The two rails must be closely parallel"
    elif candidate.system == "floating":
        yield f"{KITS[candidate.system].rails} rails to align and screw down"
    else:
        yield "Three faces of each rail must stay free"


def _top_speed(outcome: RollerOutcome) -> float | None:
    speed = outcome.duty.application.cycle.motion.speed or 0
    checks = (check for check in outcome.result.checks if check.name in ("speed", "rpm"))
    return min((speed * check.limit / check.value for check in checks if check.limit and check.value), default=None)


def _pieces(outcome: RollerOutcome) -> int:
    """Of one rail as it is ordered; none if it has no code."""
    if not outcome.rail or (length := outcome.ordered_length) > RailPattern.LONGEST:
        return 0
    return len(RailPattern.of(outcome.rail.part).cut(math.ceil(length)))


def _has_wipers(outcome: RollerOutcome) -> bool:
    return all(fitting(each.part, "lubricator") for each in outcome.candidate.rated)
