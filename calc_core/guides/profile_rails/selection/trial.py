"""Try an arrangement of blocks on the duty."""

from typing import Any

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result
from calc_core.guides.profile_rails.calculators.profile_rail import PROFILE_RAIL
from calc_core.guides.profile_rails.choice import choose_block
from calc_core.guides.profile_rails.rails import to_order
from calc_core.guides.profile_rails.selection.candidates import Blocks
from calc_core.guides.profile_rails.selection.screening import SHOCKS
from calc_core.guides.profile_rails.sizing import size_blocks
from calc_core.quantities.display import quantity
from calc_core.quantities.records import entity
from calc_core.quantities.units import LENGTH
from calc_core.trials.duty import Duty
from calc_core.trials.outcome import Outcome


@entity
class BlocksOutcome(Outcome[Blocks]):
    length: int  # Of a rail, as it is ordered.

    @property
    def is_jointed(self) -> bool:
        return self.length > self.candidate.rung.longest


def trial(candidate: Blocks, duty: Duty) -> BlocksOutcome:
    rung = candidate.rung
    own: dict[str, Any] = {
        "block": candidate.main,
        "rails": str(candidate.lines),
        "blocks_per_rail": str(candidate.places),
        "shock": SHOCKS[duty.inputs.word("shock")],
    }

    def size(inputs: Inputs, result: Result) -> None:
        size_blocks(choose_block(inputs, result), duty.application, inputs, result)

    result, least = duty.attempt(PROFILE_RAIL, own, size), duty.length(rung.length, candidate.places)
    length = to_order(rung.rail, least, stainless=rung.is_stainless) if rung.rail else int(least)
    longest = rung.longest_run
    if length > longest and result.status == "pass":  # Its calculator knows nothing of the overtravel.
        sizes = f"{quantity(length, LENGTH)} long, and the sources have none beyond {quantity(longest, LENGTH)}"
        result.incomplete("joint", "Longest rail", f"With the overtravel, the rail is {sizes}.", "overtravel")
    return BlocksOutcome(candidate, duty, PROFILE_RAIL, own, result, length)
