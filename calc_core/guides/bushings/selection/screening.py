"""A quick look at a slide, to choose the few that get a trial. It gives no verdict: only the trial does."""

import math
from typing import NamedTuple

from calc_core.calculation.result import Trial, meets, quietly
from calc_core.guides.bushings import factors, formulas, room
from calc_core.guides.bushings.loads import Layout, Shares, share_out
from calc_core.guides.bushings.selection.candidates import Slide
from calc_core.guides.bushings.selection.drawbacks import is_flimsy, is_too_short
from calc_core.guides.bushings.selection.mounting import mounting_for
from calc_core.guides.bushings.selection.shafting import shaft_for
from calc_core.guides.bushings.selection.trial import IMPACTS, slope_limit
from calc_core.guides.bushings.slide import layout_of
from calc_core.mechanics.formulas.life import RELIABILITY_FACTOR
from calc_core.mechanics.limits import GENERAL_LOAD_SHARE
from calc_core.mechanics.safety import is_enough
from calc_core.mechanics.service_life import required_travel
from calc_core.mechanics.shaft_bending import SELF_ALIGNMENT, Beam
from calc_core.mechanics.shaft_strength import general_stress
from calc_core.mechanics.shaft_supports import SUPPORTS
from calc_core.trials.duty import Duty


class Promise(NamedTuple):
    """The greater, the better it would rank."""

    carries: bool = False  # It has room, and neither it nor its shaft is overloaded.
    passes: bool = False  # As far as its size decides that.
    has_supports: bool = False
    merits: int = 0  # One less for each drawback that another size could avoid.


class _Floor(NamedTuple):
    """What no size of one arrangement can be below."""

    forces: Shares  # Without what a moment adds.
    bore: float
    rating: float


_NONE = Promise()
_ROUNDING = 0.999


class Screen:
    def __init__(self, duty: Duty) -> None:
        self._duty, inputs, motion = duty, duty.inputs, duty.application.cycle.motion
        self._wheelbase, self._track, self._stroke = duty.wheelbase, duty.track, inputs.number("stroke")
        self._load_factor = factors.usual_load_factors(motion, IMPACTS[inputs.word("shock")])[2]
        self._travel = required_travel(inputs, motion, Trial())
        self._reliability = RELIABILITY_FACTOR[inputs.word("reliability")]
        self._safety, self._corrosive = inputs.number("required_safety"), inputs.flag("corrosive")
        self._ends, self._gravity = SUPPORTS[inputs.word("ends")], math.hypot(*duty.application.gravity[1:])
        self._steepest = max(inputs.maybe("misalignment_limit") or 0, SELF_ALIGNMENT)
        self._floors: dict[tuple[int, str], _Floor] = {}
        self._seen: dict[tuple[object, ...], Promise] = {}

    def has_room(self, slide: Slide) -> bool:
        return slide.size <= self._track and (slide.places == 1 or slide.length <= self._wheelbase)

    def promise(self, slide: Slide) -> Promise:
        """Families that differ only in their flange are looked at once."""
        floor = self._floors.get(kind := (slide.places, slide.system)) or self._floors.setdefault(
            kind, self._floor(slide)
        )
        if slide.bore < floor.bore or slide.ratings[0] < floor.rating or not self.has_room(slide):
            return _NONE
        if (known := self._seen.get(slide.alike)) is None:
            known = self._seen[slide.alike] = self._look(slide, floor.forces)
        return known

    def _floor(self, slide: Slide) -> _Floor:
        wheelbase, is_open = self._wheelbase if slide.places > 1 else 0, slide.system == "supported"
        forces = share_out(Layout(wheelbase, self._track, is_open), self._duty.application)
        # The slope under a load falls with the fourth power of the diameter. No span is less than this one.
        thin = Beam(self._ends, self._duty.length(0, slide.places), 1, 0, forces.on_shaft, 0, one_bearing=False)
        bore = 0 if is_open else (thin.bend(quietly).slope / self._steepest) ** 0.25
        return _Floor(forces, _ROUNDING * bore, _ROUNDING * self._load_factor * forces.mean)

    def _look(self, slide: Slide, forces: Shares) -> Promise:
        wheelbase = self._wheelbase if slide.places > 1 else 0
        if not self._is_rated_for(slide, forces.mean, forces.peak_load, 1):
            return _NONE
        mounting, is_stiff = mounting_for(slide, self._duty), True
        if mounting.ends:
            moment = 0 if wheelbase else forces.moment
            beam = Beam(self._ends, mounting.span, slide.bore, 0, forces.on_shaft, self._gravity, False, moment)
            sag, slope, stress = beam.bend(quietly)
            limit = slope_limit(slide, self._duty)
            if meets(slope, ">", limit) or meets(stress, ">", general_stress(slide.bore, turning=False).value):
                return _NONE
            is_stiff = not is_flimsy(sag, slope, limit)
        shafting, confirmed = shaft_for(slide.main.part, mounting.shaft, corrosive=self._corrosive)
        hardness = shafting and shafting.part.number("min_hardness")
        softness = factors.read_off(formulas.HARDNESS_FACTOR, hardness) if hardness else 1
        mean, peak, is_known = self._loads(slide, wheelbase, forces)
        if not self._is_rated_for(slide, mean, peak, softness):
            return _NONE
        long_enough = not self._travel or meets(self._stroke, ">", 2 * slide.length)
        if not (confirmed and is_known and long_enough):
            return Promise(carries=True)
        merits = -(not is_stiff) - is_too_short(slide, self._duty)
        return Promise(True, True, mounting.has_supports or any(self._ends.fixed), merits)

    def _loads(self, slide: Slide, wheelbase: float, forces: Shares) -> tuple[float, float, bool]:
        """The mean and the peak with any moment, and whether the factor for that is known."""
        if wheelbase and not room.touch(wheelbase, slide.length):
            return forces.mean, forces.peak_load, True
        layout = layout_of(slide.main.number, wheelbase, self._track, is_open=slide.system == "supported")
        shares = share_out(layout, self._duty.application)
        contact = formulas.CONTACT_FACTOR if layout.touching else 1
        return shares.mean / contact, shares.peak_load / contact, bool(layout.factor or not shares.moment)

    def _is_rated_for(self, slide: Slide, mean: float, peak: float, hardness: float) -> bool:
        dynamic, static, basis = slide.ratings
        share = formulas.life_factor.function(self._reliability, basis, self._travel) if self._travel else 1
        return (
            meets(dynamic, "≥", formulas.required_rating.function(self._load_factor, mean, share, hardness))
            and meets(100 * mean, "≤", GENERAL_LOAD_SHARE.value * hardness * dynamic)
            and (not peak or is_enough(hardness * static / peak, self._safety))
        )
