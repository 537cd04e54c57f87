"""Try a set of rollers on the duty, and choose its rail."""

from typing import Any

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, meets
from calc_core.catalogue.codes.variants import standard
from calc_core.guides.rollers.calculators.carriage import CARRIAGE
from calc_core.guides.rollers.carriage import size_carriage
from calc_core.guides.rollers.layouts import choose_rollers
from calc_core.guides.rollers.life import HARD_OVERLOAD, accelerates_hard
from calc_core.guides.rollers.rails import Rail
from calc_core.guides.rollers.selection.candidates import RollerSet
from calc_core.guides.rollers.selection.rail_choice import PLATED, heavy_duty, high_load, rail_for
from calc_core.quantities.display import number
from calc_core.quantities.records import entity
from calc_core.trials.duty import Duty
from calc_core.trials.outcome import Outcome

_OVERLOAD = {"steady": 1.2, "varying": 1.5, "light": 2.0, "heavy": 4.0}  # The top of Nadella's range of f_w for each.


@entity
class RollerOutcome(Outcome[RollerSet]):
    rail: Rail | None
    why_ground: str  # Why it needs ground rails; empty if it does not.

    @property
    def length(self) -> float:
        """Of a rail, at least."""
        return self.duty.length(self.candidate.size)


def trial(candidate: RollerSet, duty: Duty) -> RollerOutcome:
    own = _own_inputs(candidate, duty)

    def size(inputs: Inputs, result: Result) -> None:
        size_carriage(choose_rollers(inputs, result), duty.application, inputs, result)

    result = duty.attempt(CARRIAGE, own, size)
    why_ground = heavy_duty(duty) or high_load(result.outputs.get("safety_factor"))
    rail = rail_for(candidate.rails, own["arrangement"], duty.inputs.number("track"), ground=bool(why_ground))
    if "stainless" in own and rail and not standard(rail.part).with_suffix(PLATED):
        result.incomplete("corrosion", "Corrosion", f"No plated form of {rail.part.designation} is listed.")
    return RollerOutcome(candidate, duty, CARRIAGE, own, result, rail, why_ground)


def _own_inputs(candidate: RollerSet, duty: Duty) -> dict[str, Any]:
    inputs = duty.inputs
    arrangement = inputs.word("arrangement") if candidate.system == "v" else candidate.system
    overload = _OVERLOAD[inputs.word("shock")]
    if accelerates_hard(duty.application.cycle.motion):
        overload = max(overload, HARD_OVERLOAD)
    own = {"roller": candidate.main, "arrangement": arrangement, "overload_factor": overload}
    if candidate.floating:
        own["floating_roller"] = candidate.floating
    if inputs.flag("corrosive"):
        own["stainless"] = True
    temperature, limit = inputs.maybe("temperature"), candidate.main.part.number("max_temperature")
    if temperature and limit and meets(temperature, ">", limit) and candidate.main.with_suffix("V"):
        own["viton_seals"] = True
    return own


def state_overload(outcome: RollerOutcome, result: Result) -> None:
    factor = outcome.own["overload_factor"]
    raised = factor > _OVERLOAD[outcome.duty.inputs.word("shock")]
    why = "the least of the maker's 2 to 4 for high acceleration" if raised else "for this kind of running"
    result.assume(f"An overload factor of {number(factor)}, {why}.", "shock")
