"""The few followers that are worth a trial, found from a handful of figures. Only the trial gives a verdict."""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.result import Trial, quietly
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.variants import Variant, identify, standard
from calc_core.catalogue.offers import offer_for
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.guides.rollers.carriage import deciding
from calc_core.guides.rollers.choice import catalogue_roller
from calc_core.guides.rollers.followers import hardness
from calc_core.guides.rollers.followers.checks import required_safety
from calc_core.guides.rollers.formulas import LIFE_EXPONENT, one_turn, roller_speed
from calc_core.guides.rollers.layouts import flat_seats
from calc_core.guides.rollers.life import mean_load
from calc_core.guides.rollers.options import FOLLOWER_SUFFIXES, is_follower
from calc_core.guides.rollers.selection.sets import FOLLOWERS, RollerSet, overload
from calc_core.mechanics.formulas.life import RELIABILITY_FACTOR
from calc_core.mechanics.frame import Frame
from calc_core.mechanics.service_life import required_travel
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.trials.duty import Duty

_EXPONENT = LIFE_EXPONENT["roller"]
_STRONGER = ("cylindrical", "full_complement")  # The options that raise a rating.
_NOTHING = 1e-9  # Stands for a demand of zero.


class _Form(NamedTuple):
    """What one form of a follower can do. A figure that is not published is zero."""

    candidate: RollerSet
    limit: float
    rating: float  # The load for a life of 1 km.
    track_load: float
    ring: str
    speed: float


class _Demands(NamedTuple):
    """What the duty asks of the same figures."""

    limit: float
    rating: float
    track_load: dict[str, float]  # By the shape of the ring.
    speed: float
    diameter: float  # Below this it has room, and makes a whole turn if that is needed.

    def share(self, form: _Form) -> float:
        """The least of its figures, each over what is asked."""
        track = form.track_load / self.track_load[form.ring]
        return min(form.limit / self.limit, form.rating / self.rating, track, form.speed / self.speed)


def short_list(duty: Duty) -> list[RollerSet]:
    """Of each family the smallest that will do, or else the nearest; and any more that the ranking would put first."""
    families = _families(duty.catalogue)
    if not families:
        return []
    demands, options, order = _demands(duty), _options(duty), duty.inputs.word("rank_by")
    found: list[_Form] = []
    for parts in families:
        roomy = [part for size, part in parts if size < demands.diameter] or [parts[0][1]]
        forms = (form for part in roomy for form in _forms(part, options))
        smallest = next((form for form in forms if demands.share(form) >= 1), None)
        found += filter(None, [smallest])
        if not smallest or order == "margin":
            every = [form for part in roomy for form in _forms(part, options)]
            sound = [form for form in every if demands.share(form) >= 1]
            strength = demands._replace(speed=_NOTHING) if sound else demands  # Speed is no part of a margin.
            found.append(max(sound or every, key=strength.share))
        if order == "price":
            found += (form for part in roomy for form in _priced(part, options) if demands.share(form) >= 1)
    return list({form.candidate.name: form.candidate for form in found}.values())


def named(duty: Duty, name: str) -> RollerSet | None:
    with suppress(UnreadableError):
        variant = identify(duty.catalogue, name, "roller")
        if is_follower(variant.part) and variant.part.family.shown and variant.number("diameter"):
            return _form(variant, _options(duty)).candidate
    return None


def _options(duty: Duty) -> tuple[str, ...]:
    return tuple(name for name, flag in (("sealed", "dirty"), ("stainless", "corrosive")) if duty.inputs.flag(flag))


def _demands(duty: Duty) -> _Demands:
    inputs, cycle, factor = duty.inputs, duty.application.cycle, overload(FOLLOWERS, duty)
    seats = sum(flat_seats(Frame(duty.wheelbase, duty.track)), ())
    places = [loads for _, loads in deciding(seats, duty.application)]
    peak = max(loads.peak.radial for loads in places) or _NOTHING
    mean = max(mean_load(loads, cycle.phases, _EXPONENT) for loads in places)
    travel = (required_travel(inputs, cycle.motion, Trial()) or 0) / RELIABILITY_FACTOR[inputs.word("reliability")]
    entered = inputs.maybe("track_hardness")
    hard = hardness.TABLED if entered is None else entered
    return _Demands(
        peak * required_safety(inputs.number("required_safety"), factor),
        factor * mean * math.pow(travel, 1 / _EXPONENT) or _NOTHING,
        {ring: peak / hardness.factor_for(hard, ring, quietly) for ring in hardness.FACTORS},
        cycle.motion.speed or _NOTHING,
        min(duty.wheelbase, duty.track, inputs.number("stroke") / one_turn(1) if travel else math.inf),
    )


@lru_cache(maxsize=4)
def _families(catalogue: Catalogue) -> list[list[tuple[float, Part]]]:
    """The parts of each with their diameters, the smallest first, and then the lightest."""
    families = (each for each in catalogue.families.values() if each.kind == "roller" and each.shown and each.parts)
    sized = (
        [(size, part) for part in family.parts if (size := part.number("diameter"))]
        for family in families
        if is_follower(family.parts[0]) and not family.data.get("partial")
    )
    return [sorted(parts, key=lambda each: (each[0], each[1].number("mass") or 0)) for parts in sized if parts]


@lru_cache(maxsize=1024)
def _forms(part: Part, options: tuple[str, ...]) -> list[_Form]:
    """The standard one first."""
    variants = [standard(part)]
    for name in _STRONGER:
        variants += list(filter(None, (each.with_suffix(FOLLOWER_SUFFIXES[name]) for each in variants)))
    return [_form(variant, options) for variant in variants]


@lru_cache(maxsize=1024)
def _priced(part: Part, options: tuple[str, ...]) -> list[_Form]:
    catalogue = part.family.catalogue

    def forms() -> Iterator[_Form]:
        for entry in catalogue.offers_by_part.get(part.designation, ()):
            form = _form(identify(catalogue, entry["code"], "roller"), options)
            offer = offer_for(catalogue, grammar_of(part).write(form.candidate.main.values))
            if offer and offer.price is not None:
                yield form

    return list(forms())


def _form(variant: Variant, options: tuple[str, ...]) -> _Form:
    for name in options:
        variant = variant.with_suffix(FOLLOWER_SUFFIXES[name]) or variant
    follower = catalogue_roller(variant, None, Trial())
    size, (limit, unknown) = follower.known("diameter"), follower.radial_safety(1, quietly)
    life = 0 if follower.missing(*follower.life_keys) else follower.life(1, 1, _EXPONENT, quietly)
    turning = follower.rotation_limit(follower.number("speed_limit") or 0, "grease", Trial())
    return _Form(
        RollerSet(variant.name, variant, FOLLOWERS, size),
        0 if unknown else limit,
        math.pow(life, 1 / _EXPONENT),
        follower.number("track_load") or 0,
        follower.word("ring"),
        turning / roller_speed(1, size),
    )
