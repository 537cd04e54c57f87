"""A short list from a series, drawn up from the loads and ratings alone. Only a trial gives a verdict."""

import math
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import lru_cache
from itertools import islice

from calc_core.calculation.result import Trial
from calc_core.guides.profile_rails import factors, formulas
from calc_core.guides.profile_rails.equivalent import Rule, equivalent_loads, lacking, moments_taken, rule_of
from calc_core.guides.profile_rails.layout import TOUCHING, Layout
from calc_core.guides.profile_rails.limits import general_speed
from calc_core.guides.profile_rails.selection.rungs import Rung, Surroundings, rung_of
from calc_core.mechanics.formulas.life import RELIABILITY_FACTOR
from calc_core.mechanics.limits import GENERAL_LOAD_SHARE
from calc_core.mechanics.service_life import required_travel
from calc_core.trials.duty import Duty

SHOCKS = {"steady": "none", "varying": "none", "light": "light", "heavy": "heavy"}  # The calculator's, for the axis's.
_PRICED = 3  # So many more of each series and arrangement are tried, when ranking by price.


class Fit(IntEnum):
    OVERLOADED = 0
    BEARS_THE_LOADS = 1
    WITHIN_ITS_LIMITS = 2  # Of speed, stroke and length.
    AMPLE = 3  # Its static safety is at the top of the maker's range, and its rail is one piece.


@lru_cache(maxsize=2048)
def _rule(rung: Rung, moments: tuple[str, ...], *, as_pair: bool) -> Rule | None:
    figures = rung.figures
    is_rated = not (
        figures.missing("dynamic_load", "static_load", "rating_travel") or lacking(figures, moments, as_pair=as_pair)
    )
    return rule_of(figures, moments, as_pair=as_pair) if is_rated else None


class Screen:
    def __init__(self, duty: Duty) -> None:
        self.duty, inputs, self.motion = duty, duty.inputs, duty.application.cycle.motion
        self.order, self.shock = inputs.word("rank_by"), SHOCKS[inputs.word("shock")]
        self.factor = factors.load_factor_range(self.motion, self.shock)[1]
        travel = required_travel(inputs, self.motion, Trial()) or 0
        self.travel = travel / RELIABILITY_FACTOR[inputs.word("reliability")]
        self.safety = inputs.number("required_safety")

    def short_list(self, ladder: Sequence[Rung], rails: int, per_rail: int) -> list[Rung]:
        """The lightest that passes, and the lightest with nothing against it. Failing those, the nearest."""
        duty = self.duty
        layout = Layout(rails, per_rail, duty.wheelbase * (per_rail - 1), duty.track * (rails - 1))
        suited = (
            ladder if layout.blocks == 4 else [rung for rung in ladder if not rung.overhangs(duty, rails, per_rail)]
        )
        widest, longest = layout.track or math.inf, layout.wheelbase or math.inf
        if not (roomy := [rung for rung in suited if rung.width <= widest and rung.length <= longest]):
            return list(suited[:1]) if layout.blocks == 4 or not duty.allows(2, 2) else []
        first: dict[Fit, Rung] = {}
        for rung in roomy:
            first.setdefault(fit := self._fit(rung, layout), rung)
            if fit is Fit.AMPLE:
                break
        rungs = [first[fit] for fit in (Fit.WITHIN_ITS_LIMITS, Fit.AMPLE) if fit in first]
        if not rungs and Fit.BEARS_THE_LOADS in first:
            rungs.append(first[Fit.BEARS_THE_LOADS])
        if not rungs or self.order == "margin":
            rungs.append(max(roomy, key=lambda rung: rung.block.number("static_load") or 0))
        if self.order == "price" and duty.catalogue.has_offers:
            rungs += islice(self._priced(roomy, layout), _PRICED)
        return list({rung.block.part: rung for rung in rungs}.values())

    def _fit(self, rung: Rung, layout: Layout) -> Fit:
        figures, application, contact = rung.figures, self.duty.application, 1.0
        if layout.per_rail == 2 and layout.wheelbase - rung.length <= TOUCHING:
            layout = layout._replace(touching=True, as_pair=not figures.missing("pair_pitch_factor"))
            contact = figures.number("contact_factor") or factors.CONTACT_FACTOR
        if not (rule := _rule(rung, moments_taken(layout, application), as_pair=layout.as_pair)):
            return Fit.OVERLOADED
        loads = equivalent_loads(rule, layout, application)
        dynamic, static, basis = rung.ratings
        life = formulas.nominal_life(basis, 1, contact, dynamic, self.factor, loads.mean) if loads.mean else math.inf
        safety = contact * static / loads.peak if loads.peak else math.inf
        if life < self.travel or safety < max(self.safety, factors.least_safety(figures, self.shock)):
            return Fit.OVERLOADED
        if 100 * loads.mean > GENERAL_LOAD_SHARE.value * contact * dynamic:
            return Fit.OVERLOADED
        length = self.duty.length(rung.length, layout.per_rail)
        is_too_fast = (self.motion.speed or 0) > (
            figures.number("max_speed") or general_speed(figures.number("size")).value
        )
        if is_too_fast or length > rung.longest_run or (self.travel and (self.motion.stroke or 0) < 2 * rung.length):
            return Fit.BEARS_THE_LOADS
        is_ample = safety >= factors.ample_safety(figures, self.shock) and length <= rung.longest
        return Fit.AMPLE if is_ample else Fit.WITHIN_ITS_LIMITS

    def _priced(self, rungs: Sequence[Rung], layout: Layout) -> Iterator[Rung]:
        priced, surroundings = self.duty.catalogue.offers_by_part, Surroundings.of(self.duty)
        for rung in rungs:
            parts = [part for part in rung.shapes if part.designation in priced]
            if parts and self._fit(rung, layout) >= Fit.WITHIN_ITS_LIMITS:
                yield from (rung_of(part, surroundings) for part in parts)
