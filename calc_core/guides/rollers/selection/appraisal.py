"""What a roller system is good and bad at on one duty, from its own figures."""

import math
from collections.abc import Iterator
from itertools import islice

from calc_core.catalogue.fits import fitting
from calc_core.guides.protocol import Resistance
from calc_core.guides.rollers.rail_layout import RailPattern
from calc_core.guides.rollers.selection.kit import KITS, track_hardness
from calc_core.guides.rollers.selection.sets import FOLLOWERS
from calc_core.guides.rollers.selection.trial import RollerOutcome
from calc_core.quantities.display import listed, number, quantity
from calc_core.quantities.units import HARDNESS, MASS, PERCENT
from calc_core.trials.protocol import Appraisal

_PHRASES = 3
_AMPLE, _TIGHT = 50, 80  # Per cent of the speed limit.
_OVERSIZE = 20  # A margin.
_BURDEN = 0.25  # The rollers' share of the load's mass from which it is worth a word.


def appraise(outcome: RollerOutcome) -> Appraisal:
    """The phrases that depend most on the duty come first."""
    return Appraisal(list(islice(_good(outcome), _PHRASES)), list(islice(_bad(outcome), _PHRASES)))


def _good(outcome: RollerOutcome) -> Iterator[str]:
    candidate, dirty = outcome.candidate, outcome.duty.inputs.flag("dirty")
    if (pieces := _pieces(outcome)) > 1:
        yield f"Suits a long stroke: each rail is {pieces} joined pieces"
    if dirty and len(_unwiped(outcome)) < len(candidate.rated):
        yield "Its lubricators wipe dirt off the rails"
    if dirty and candidate.main.with_marked("sealed"):
        yield "Has seals against the dirt"
    if candidate.system == "floating":
        yield "Forgives rails that are not quite parallel"
    if candidate.system == FOLLOWERS:
        yield "Runs on plain flat bar, of any length"
    if 0 < (share := _share_of_speed_limit(outcome)) <= _AMPLE:
        yield f"Uses only {quantity(share, PERCENT)} of its speed limit"
    if not candidate.lacks_eccentric:
        yield "Eccentric rollers take up play and wear"
    yield "A worn roller is replaced on its own"
    if candidate.system in ("flat", FOLLOWERS):
        yield "Each direction of load has rollers of its own"


def _bad(outcome: RollerOutcome) -> Iterator[str]:
    candidate, duty, kit = outcome.candidate, outcome.duty, KITS[outcome.candidate.system]
    if candidate.system == FOLLOWERS:
        yield f"You make the tracks, hardened to {quantity(track_hardness(outcome), HARDNESS)}"
    if duty.inputs.flag("dirty") and (unwiped := _unwiped(outcome)):
        yield f"No wiper is listed for {listed(unwiped)}"
    if _TIGHT < (share := _share_of_speed_limit(outcome)) <= 100:
        yield f"Runs at {quantity(share, PERCENT)} of its speed limit"
    own = kit.rollers * sum(each.number("mass") or 0 for each in candidate.rated)
    if 0 < _BURDEN * (carried := sum(item.mass for item in duty.application.items)) < own:
        yield f"Its rollers add {quantity(own, MASS, digits=2)} to a load of {quantity(carried, MASS, digits=3)}"
    elif outcome.status == "pass" and _OVERSIZE < outcome.margin < math.inf:
        yield f"Larger than it need be: a margin of {number(outcome.margin, 2)}"
    count = kit.rollers * len(candidate.rated)
    yield f"{count // 2} of its {count} rollers must be set for preload"
    if candidate.system == "v":
        yield "The two rails must be closely parallel"
    elif candidate.system == "floating":
        yield f"{kit.rails} rails to align and screw down"
    else:
        yield "Three faces of each rail must stay free"


def _share_of_speed_limit(outcome: RollerOutcome) -> int:
    """In per cent, rounded up, of the nearer of its limits in m/s and in rpm."""
    checks = (check for check in outcome.result.checks if check.name in ("speed", "rpm"))
    return max((math.ceil(round(100 * c.value / c.limit, 6)) for c in checks if c.limit and c.value), default=0)


def _pieces(outcome: RollerOutcome) -> int:
    """Of one rail as it is ordered; none if it has no code."""
    if not outcome.rail or (length := outcome.ordered_length) > RailPattern.LONGEST:
        return 0
    return len(RailPattern.of(outcome.rail.part).cut(math.ceil(length)))


def _unwiped(outcome: RollerOutcome) -> list[str]:
    return [each.designation for each in outcome.candidate.rated if not fitting(each.part, "lubricator")]


def resistance(outcome: RollerOutcome) -> Resistance | None:
    outputs = outcome.worked.outputs
    if "rollers" not in outputs:
        return None
    phases = zip(*(roller["phases"] for roller in outputs["rollers"]), strict=True)
    load = max(sum(each["radial_load"] + each["axial_load"] for each in phase) for phase in phases)
    return Resistance(load, outputs.get("friction"), 0, len(outputs["rollers"]))
