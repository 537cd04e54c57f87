"""Try a set of rollers on the duty, and choose its rail."""

from functools import cached_property
from typing import Any

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, meets
from calc_core.catalogue.codes.variants import standard
from calc_core.guides.rollers.calculators.carriage import CARRIAGE
from calc_core.guides.rollers.carriage import size_carriage
from calc_core.guides.rollers.followers.ratings import Follower
from calc_core.guides.rollers.followers.track import CHECK as TRACK_CHECK
from calc_core.guides.rollers.layouts import choose_rollers
from calc_core.guides.rollers.options import FLAGS, suffixes_of
from calc_core.guides.rollers.rail_layout import RailPattern
from calc_core.guides.rollers.rails import Rail
from calc_core.guides.rollers.ratings import Roller
from calc_core.guides.rollers.selection.rail_choice import PLATED, heavy_duty, high_load, rail_for
from calc_core.guides.rollers.selection.sets import FOLLOWERS, RollerSet, overload, overload_by_running
from calc_core.quantities.display import number
from calc_core.quantities.records import entity
from calc_core.trials.duty import Duty
from calc_core.trials.outcome import Outcome

_CHOOSING = ("arrangement", "fixed_side", *FLAGS)  # The inputs, besides the candidate, that decide its rollers.


@entity
class RollerOutcome(Outcome[RollerSet]):
    rail: Rail | None
    why_ground: str  # Why it needs ground rails; empty if it does not.

    @property
    def length(self) -> float:
        """Of a rail, at least."""
        return self.duty.length(self.candidate.size)

    @property
    def ordered_length(self) -> float:
        standard_length = self.rail and RailPattern.of(self.rail.part).standard(self.length, longer=True)
        return standard_length or self.length

    @cached_property
    def own_inputs(self) -> dict[str, Any]:
        return self.own | self.candidate.codes

    @cached_property
    def margin(self) -> float:
        """A follower's track is often the weakest part, so it counts too."""
        tracks = (c.limit / c.value for c in self.result.checks if c.name == TRACK_CHECK and c.value and c.limit)
        return min([super().margin, *tracks])


def trial(candidate: RollerSet, duty: Duty) -> RollerOutcome:
    own = _own_inputs(candidate, duty)

    def size(inputs: Inputs, result: Result) -> None:
        key = tuple(map(inputs.value, _CHOOSING))
        if key not in candidate.fitted:
            candidate.fitted[key] = choose_rollers(inputs, result)
        size_carriage(candidate.fitted[key], duty.application, inputs, result)

    result = duty.attempt(CARRIAGE, own, size)
    why_ground = heavy_duty(duty) or high_load(result.outputs.get("safety_factor"))
    rail = rail_for(candidate.rails, own["arrangement"], duty.track, ground=bool(why_ground))
    if "stainless" in own and rail and not standard(rail.part).with_suffix(PLATED):
        result.incomplete("corrosion", "Corrosion", f"No plated form of {rail.part.designation} is listed.")
    return RollerOutcome(candidate, duty, CARRIAGE, own, result, rail, why_ground)


def _own_inputs(candidate: RollerSet, duty: Duty) -> dict[str, Any]:
    inputs = duty.inputs
    arrangement = {"v": inputs.word("arrangement"), FOLLOWERS: "flat"}.get(candidate.system, candidate.system)
    own = {"roller": candidate.main, "arrangement": arrangement, "overload_factor": overload(candidate.system, duty)}
    if candidate.floating:
        own["floating_roller"] = candidate.floating
    if inputs.flag("corrosive"):
        own["stainless"] = True
    if (temperature := inputs.maybe("temperature")) and (viton := suffixes_of(candidate.main.part).get("viton_seals")):
        limit = candidate.main.part.number("max_temperature")
        if limit and meets(temperature, ">", limit) and candidate.main.with_suffix(viton):
            own["viton_seals"] = True
    return own


def state_overload(outcome: RollerOutcome, result: Result) -> None:
    factor = outcome.own["overload_factor"]
    system = outcome.candidate.system
    hard = (Follower if system == FOLLOWERS else Roller).hard_overload
    why = hard if factor > overload_by_running(system, outcome.duty) else "for this kind of running"
    result.assume(f"An overload factor of {number(factor)}, {why}.", "shock")
