"""A short list of the blocks: in each series and arrangement, the lightest that will do.

Blocks that differ only in their shape have the same ratings, so the narrowest stands for them all. The list is drawn up
from the loads and ratings alone. Only a trial gives a verdict.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import islice, product
from typing import NamedTuple

from calc_core.calculation.result import Trial
from calc_core.catalogue.codes.variants import Variant, identify, standard
from calc_core.catalogue.parts import Catalogue, Family, Part
from calc_core.guides.profile_rails import factors, formulas
from calc_core.guides.profile_rails.choice import RATINGS
from calc_core.guides.profile_rails.equivalent import Rule, equivalent_loads, lacking, moments_taken, rule_of
from calc_core.guides.profile_rails.layout import TOUCHING, Layout
from calc_core.guides.profile_rails.rails import longest_piece, marked, rail_of
from calc_core.guides.profile_rails.strength import GENERAL_LOAD_SHARE
from calc_core.guides.protocol import GuideCandidate
from calc_core.mechanics.formulas.life import RELIABILITY_FACTOR
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.service_life import required_travel
from calc_core.quantities.records import entity
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.trials.duty import Duty

SYSTEM = "profile"
SHOCKS = {"steady": "none", "varying": "none", "light": "light", "heavy": "heavy"}
# A lone block or rail suits a carriage of up to so many times the block's length or width: Raceway's own rule.
OVERHANG = 2
_MINIATURE = 20  # mm of height, below which a guide is a miniature.
_MINIATURE_TRACK = 200  # mm: the spacing for which HIWIN gives their mounting tolerances.
_ARRANGEMENTS = tuple(product((2, 1), (2, 1)))
_PRICED = 3  # So many more of each series and arrangement are tried, when ranking by price.
_NAME = re.compile(r"(.+?)(?:,\s*([124])\s*blocks?\s+on\s+([12])\s*rails?)?\s*", re.IGNORECASE | re.DOTALL)


@entity
class Rung:
    """A block with the options that the surroundings ask for."""

    block: Variant
    rail: Part | None
    shapes: Sequence[Part] = ()  # Those with the same ratings, itself among them.

    @cached_property
    def figures(self) -> Ratings:
        return Ratings(self.block.designation, self.block.figures(), RATINGS.fields, None, self.block.part)

    @cached_property
    def length(self) -> float:
        return self.block.number("length") or self.block.part.number("length") or 0

    @cached_property
    def width(self) -> float:
        return self.block.number("width") or 0

    @cached_property
    def is_stainless(self) -> bool:
        return bool(
            self.block.part.data.get("rust_resistant") or marked(self.block.part, self.block.values, "rust_resistant")
        )

    @cached_property
    def longest(self) -> float:
        return longest_piece(self.rail, stainless=self.is_stainless) if self.rail else math.inf

    def overhangs(self, duty: Duty, rails: int, per_rail: int) -> bool:
        """Whether the carriage is too large for a lone block or rail that the user has not asked for."""
        is_wide = rails == 1 and duty.allows(2, per_rail) and duty.track > OVERHANG * self.width
        return is_wide or (per_rail == 1 and duty.allows(rails, 2) and duty.wheelbase > OVERHANG * self.length)

    def is_slender(self, duty: Duty, rails: int) -> bool:
        return rails == 2 and duty.track > _MINIATURE_TRACK and (self.block.number("height") or 0) < _MINIATURE


@entity
class Blocks(GuideCandidate):
    rung: Rung

    @property
    def sizes(self) -> Mapping[str, float]:
        return {label: size for label in ("Height", "Width") if (size := self.main.number(label.lower()))}


class Surroundings(NamedTuple):
    dirty: bool
    corrosive: bool
    temperature: float | None

    @classmethod
    def of(cls, duty: Duty) -> "Surroundings":
        temperature = duty.inputs.maybe("temperature")
        is_hot = temperature is not None and temperature > factors.FULL_RATINGS
        return cls(duty.inputs.flag("dirty"), duty.inputs.flag("corrosive"), temperature if is_hot else None)


def candidates(duty: Duty) -> list[Blocks]:
    screen = _Screen(duty)
    return [
        _candidate(rung, rails, per_rail)
        for ladder in _ladders(duty.catalogue, Surroundings.of(duty))
        for rails, per_rail in _ARRANGEMENTS
        if duty.allows(rails, per_rail)
        for rung in screen.short_list(ladder, rails, per_rail)
    ]


def named(duty: Duty, name: str) -> Blocks | None:
    """A designation alone stands for four blocks, or for as many as the user allows."""
    if not (match := _NAME.fullmatch(name)):
        return None
    try:
        block = identify(duty.catalogue, match[1], "block")
    except UnreadableError:
        return None
    allowed = [each for each in _ARRANGEMENTS if duty.allows(*each)]
    if match[2]:
        allowed = [(rails, each) for rails, each in allowed if (rails * each, rails) == (int(match[2]), int(match[3]))]
    if not (allowed and block.part.family.shown) or block.values != standard(block.part).values:
        return None
    return _candidate(_rung(block.part, Surroundings.of(duty)), *allowed[0])


@lru_cache(maxsize=1024)
def _candidate(rung: Rung, rails: int, per_rail: int) -> Blocks:
    layout = Layout(rails, per_rail)
    name = rung.block.designation + (f", {layout.words}" if layout.blocks < 4 else "")
    return Blocks(name, rung.block, SYSTEM, rung.width, rung, lines=rails, places=per_rail)


@lru_cache(maxsize=1024)
def _rung(part: Part, surroundings: Surroundings, shapes: tuple[Part, ...] = ()) -> Rung:
    block = standard(part)
    wiped = (block.with_marked("wiped") or block.with_marked("sealed")) if surroundings.dirty else None
    seals = part.figures.get("drag_seals")
    block = wiped or (Variant(part, {**block.values, "seals": str(seals.value)}) if seals else block)
    if surroundings.corrosive:
        block = block.with_marked("rust_resistant") or block
    if surroundings.temperature:
        block = block.with_suffix("SE") or block
    return Rung(block, rail_of(part, block.values), shapes)


@lru_cache(maxsize=8)
def _ladders(catalogue: Catalogue, surroundings: Surroundings) -> list[list[Rung]]:
    families = (family for family in catalogue.families.values() if family.kind == "block" and family.shown)
    return [ladder for family in families if (ladder := _ladder(family, surroundings))]


def _ladder(family: Family, surroundings: Surroundings) -> list[Rung]:
    """The lightest first."""
    alike: dict[object, list[Part]] = {}
    for part in family.parts:
        ratings = map(part.number, ("dynamic_load", "static_load", "roll_moment", "pitch_moment", "yaw_moment"))
        is_steel = surroundings.corrosive and bool(standard(part).with_marked("rust_resistant"))
        alike.setdefault((*ratings, *part.data.get("fits", ()), is_steel), []).append(part)
    rungs = [
        _rung(min(parts, key=lambda part: part.number("width") or 0), surroundings, tuple(parts))
        for parts in alike.values()
    ]
    rungs = [rung for rung in rungs if rung.is_stainless or not surroundings.corrosive] or rungs

    def weight(rung: Rung) -> tuple[float, float]:
        return (rung.rail and rung.rail.number("mass_per_metre")) or 0, rung.block.number("dynamic_load") or 0

    return sorted(rungs, key=weight)


@lru_cache(maxsize=2048)
def _rule(rung: Rung, moments: tuple[str, ...], *, as_pair: bool) -> Rule | None:
    figures = rung.figures
    is_rated = not (
        figures.missing("dynamic_load", "static_load", "rating_travel") or lacking(figures, moments, as_pair=as_pair)
    )
    return rule_of(figures, moments, as_pair=as_pair) if is_rated else None


class _Screen:
    def __init__(self, duty: Duty) -> None:
        self.duty, inputs, motion = duty, duty.inputs, duty.application.cycle.motion
        self.wheelbase, self.track, self.order = duty.wheelbase, duty.track, inputs.word("rank_by")
        self.shock = SHOCKS[inputs.word("shock")]
        self.factor = factors.load_factor_range(motion, self.shock)[1]
        self.travel = (required_travel(inputs, motion, Trial()) or 0) / RELIABILITY_FACTOR[inputs.word("reliability")]
        self.safety = inputs.number("required_safety")

    def short_list(self, ladder: Sequence[Rung], rails: int, per_rail: int) -> list[Rung]:
        """The lightest that passes, and the lightest with nothing against it. Failing those, the strongest."""
        duty = self.duty
        suited = (
            [rung for rung in ladder if not rung.overhangs(duty, rails, per_rail)] if rails * per_rail < 4 else ladder
        )
        roomy = [
            rung
            for rung in suited
            if (rails == 1 or rung.width <= self.track) and (per_rail == 1 or rung.length <= self.wheelbase)
        ]
        if not roomy:
            return list(suited[:1]) if rails * per_rail == 4 or not duty.allows(2, 2) else []
        passing = self._passing(roomy, rails, per_rail)
        found = list(islice(passing, 1))
        if found and not found[0][1]:
            found += islice((each for each in passing if each[1]), 1)
        rungs = [rung for rung, _ in found]
        if not found or self.order == "margin":
            rungs.append(max(roomy, key=lambda rung: rung.block.number("static_load") or 0))
        if self.order == "price" and duty.catalogue.has_offers:
            rungs += islice(self._priced(roomy, rails, per_rail), _PRICED)
        return list({rung.block.part: rung for rung in rungs}.values())

    def _passing(self, rungs: Sequence[Rung], rails: int, per_rail: int) -> Iterator[tuple[Rung, bool]]:
        """Each that bears the loads, and whether it does so with ample safety, on a rail in one piece."""
        application = self.duty.application
        spaced = Layout(rails, per_rail, self.wheelbase * (per_rail - 1), self.track * (rails - 1))
        for rung in rungs:
            figures, layout, contact = rung.figures, spaced, 1.0
            if per_rail == 2 and self.wheelbase - rung.length <= TOUCHING:
                layout = spaced._replace(touching=True, as_pair=not figures.missing("pair_pitch_factor"))
                contact = figures.number("contact_factor") or factors.CONTACT_FACTOR
            if not (rule := _rule(rung, moments_taken(layout, application), as_pair=layout.as_pair)):
                continue
            loads = equivalent_loads(rule, layout, application)
            dynamic, static, basis = (
                figures.number(key) or 0 for key in ("dynamic_load", "static_load", "rating_travel")
            )
            if contact * static <= loads.peak * max(self.safety, factors.least_safety(figures, self.shock)):
                continue
            life = (
                formulas.nominal_life(basis, 1, contact, dynamic, self.factor, loads.mean) if loads.mean else math.inf
            )
            if life >= self.travel and 100 * loads.mean <= GENERAL_LOAD_SHARE.value * contact * dynamic:
                is_ample = contact * static >= loads.peak * factors.ample_safety(figures, self.shock)
                is_whole = self.duty.length(rung.length, per_rail) <= rung.longest
                yield rung, is_ample and is_whole

    def _priced(self, rungs: Sequence[Rung], rails: int, per_rail: int) -> Iterator[Rung]:
        priced, surroundings = self.duty.catalogue.offers_by_part, Surroundings.of(self.duty)
        for rung, _ in self._passing(rungs, rails, per_rail):
            yield from (_rung(part, surroundings) for part in rung.shapes if part.designation in priced)
