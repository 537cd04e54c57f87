"""The blocks of each series from light to heavy, with the options that the surroundings ask for.

Blocks that differ only in their shape have the same ratings, so the narrowest stands for them all.
"""

import math
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Catalogue, Family, Part
from calc_core.guides.profile_rails import factors
from calc_core.guides.profile_rails.choice import RATINGS
from calc_core.guides.profile_rails.ordering import can_be_jointed, with_usual_seals
from calc_core.guides.profile_rails.rails import LONGEST, MINIATURE, longest_piece, marked, rail_of
from calc_core.mechanics.ratings import Ratings
from calc_core.quantities.records import entity
from calc_core.trials.duty import Duty

_MINIATURE_TRACK = 200  # mm: the spacing for which HIWIN gives their mounting tolerances.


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
    def ratings(self) -> tuple[float, ...]:
        return tuple(self.block.number(key) or 0 for key in ("dynamic_load", "static_load", "rating_travel"))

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

    @cached_property
    def longest_run(self) -> float:
        return LONGEST if can_be_jointed(self.block.part) else self.longest

    def overhangs(self, duty: Duty, rails: int, per_rail: int) -> bool:
        """Whether the carriage is too large for a lone block or rail that the user has not asked for."""
        return duty.overhangs(rails, per_rail, self.length, self.width)

    def is_slender(self, duty: Duty, rails: int) -> bool:
        return rails == 2 and duty.track > _MINIATURE_TRACK and (self.block.number("height") or 0) < MINIATURE


class Surroundings(NamedTuple):
    dirty: bool
    corrosive: bool
    temperature: float | None

    @classmethod
    def of(cls, duty: Duty) -> "Surroundings":
        temperature = duty.inputs.maybe("temperature")
        is_hot = temperature is not None and temperature > factors.FULL_RATINGS
        return cls(duty.inputs.flag("dirty"), duty.inputs.flag("corrosive"), temperature if is_hot else None)


@lru_cache(maxsize=1024)
def rung_of(part: Part, surroundings: Surroundings, shapes: tuple[Part, ...] = ()) -> Rung:
    block = standard(part)
    wiped = (block.with_marked("wiped") or block.with_marked("sealed")) if surroundings.dirty else None
    block = wiped or with_usual_seals(part)
    if surroundings.corrosive:
        block = block.with_marked("rust_resistant") or block
    if surroundings.temperature:
        block = block.with_suffix("SE") or block
    return Rung(block, rail_of(part, block.values), shapes)


@lru_cache(maxsize=8)
def ladders(catalogue: Catalogue, surroundings: Surroundings) -> list[list[Rung]]:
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
        rung_of(min(parts, key=lambda part: part.number("width") or 0), surroundings, tuple(parts))
        for parts in alike.values()
    ]
    rungs = [rung for rung in rungs if rung.is_stainless or not surroundings.corrosive] or rungs

    def weight(rung: Rung) -> tuple[float, float]:
        return (rung.rail and rung.rail.number("mass_per_metre")) or 0, rung.block.number("dynamic_load") or 0

    return sorted(rungs, key=weight)
