"""When nothing passes: the least wheelbase, the least track or the most mass with which something would."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from calc_core.selection.candidates import Candidate
from calc_core.selection.trials import LOAD_CHECKS, Bench, Outcome

WIDEST = 10  # Times the spacing entered.
_MASS_STEPS = 1000
_CURABLE = LOAD_CHECKS | {"track", "wheelbase"}


def remedies(outcomes: Sequence[Outcome], bench: Bench) -> list[dict[str, Any]]:
    """Each has the ``input`` to change, the ``value`` that will do with all else as it is, and the ``choice``."""
    curable = [each for each in outcomes if all(c.status == "pass" or c.name in _CURABLE for c in each.result.checks)]
    hopeful = [each.candidate for each in sorted(curable, key=lambda each: -each.margin)]
    found: list[dict[str, Any]] = []
    for name in ("wheelbase", "track"):

        def spaced(candidate: Candidate, spacing: int, name: str = name) -> bool:
            return bench.attempt(candidate, None, **{name: spacing}).status == "pass"

        entered = bench.inputs.number(name)
        if best := _least(hopeful, spaced, math.floor(entered), math.ceil(WIDEST * entered)):
            found.append({"input": name, "value": best[0], "choice": best[1].name})

    application = bench.application
    total = sum(item.mass for item in application.items)

    def lightened(candidate: Candidate, steps: int) -> bool:
        items = tuple(replace(item, mass=item.mass * (1 - steps / _MASS_STEPS)) for item in application.items)
        return bench.attempt(candidate, replace(application, items=items)).status == "pass"

    if total and (best := _least(hopeful, lightened, 0, _MASS_STEPS - 1)):
        found.append({"input": "masses", "value": total * (1 - best[0] / _MASS_STEPS), "choice": best[1].name})
    return found


def _least(
    hopeful: Sequence[Candidate], passes: Callable[[Candidate, int], bool], failing: int, most: int
) -> tuple[int, Candidate] | None:
    """The least step above ``failing`` at which any candidate passes. One that cannot beat the best is skipped."""
    best = None
    for candidate in hopeful:
        if most > failing and passes(candidate, most):
            low, high = failing, most
            while high - low > 1:
                middle = (low + high) // 2
                low, high = (low, middle) if passes(candidate, middle) else (middle, high)
            best, most = (high, candidate), high - 1
    return best
