"""A block's forces and moments as one load that presses it on to its rail, by the rule of its series."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.result import Work, quietly
from calc_core.guides.profile_rails import formulas
from calc_core.guides.profile_rails.layout import Layout, Seat, Share, shares
from calc_core.mechanics.application import Application
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.service_life import mean_over

MOMENTS = ("roll", "pitch", "yaw")
_CORNERS = ((1, 1), (-1, 1), (-1, -1), (1, -1))  # Pressed or lifted by pitch and by roll, in THK's order.


class Directions(NamedTuple):
    """The shares of a rating that hold when the block is lifted, and when it is pushed sideways."""

    lifting: float
    lateral: float
    weight: float  # On a side load that comes with lifting.


class Factors(NamedTuple):
    """Load for each N·mm of moment; zero where the block takes no such moment."""

    roll: float = 0
    roll_lifting: float = 0
    pitch: float = 0
    pitch_lifting: float = 0
    yaw: float = 0


class Rule(NamedTuple):
    """All of a block that decides its equivalent load. Blocks that take no moment share one with their series."""

    halves_the_smaller: bool
    dynamic: Directions | None  # None where the ratings are equal in every direction.
    static: Directions | None
    factors: Factors

    def load(self, share: Share, work: Work, *, static: bool) -> float:
        directions, k = self.static if static else self.dynamic, self.factors
        if directions:
            return self._by_direction(share, directions, work)
        combined = formulas.larger_and_half if self.halves_the_smaller else formulas.summed
        load = work(combined, P_R=share.radial, P_T=share.lateral)
        if not (share.roll or share.pitch or share.yaw):
            return load
        moments = {"M_P": share.pitch, "M_Y": share.yaw, "M_R": share.roll}
        return work(formulas.with_moments, P_E=load, K_P=k.pitch, K_Y=k.yaw, K_R=k.roll, **moments)

    def corner(self, share: Share, pitch: int, roll: int, work: Work = quietly) -> float:
        if not (share.pitch or share.roll):
            return share.radial
        k = self.factors
        factors = {"K_P": k.pitch if pitch > 0 else k.pitch_lifting, "K_R": k.roll if roll > 0 else k.roll_lifting}
        formula = _PRESSED if pitch > 0 else _LIFTED
        return work(formula, P_R=share.radial, s_P=pitch, s_R=roll, M_P=share.pitch, M_R=share.roll, **factors)

    def corners(self, share: Share) -> list[float]:
        return [self.corner(share, pitch, roll) for pitch, roll in _CORNERS]

    def _by_direction(self, share: Share, directions: Directions, work: Work) -> float:
        most, least = self.corner(share, 1, 1, work), self.corner(share, -1, -1, work)
        side = work(formulas.side_load, P_T=share.lateral, K_Y=self.factors.yaw, M_Y=share.yaw)
        if not (most or least):
            return work(formulas.sideways, P_S=side, k_T=directions.lateral)
        terms = {"Y": directions.weight, "k_L": directions.lifting, "P_S": side}
        return max(
            work(formulas.pressed, P_c=most, k_T=directions.lateral, **terms) if most > 0 else 0,
            work(formulas.lifted, P_c=least, **terms) if least < 0 else 0,
        )


_PRESSED = formulas.corner_load.named("Radial load at the most pressed corner")
_LIFTED = formulas.corner_load.named("Radial load at the most lifted corner")


@lru_cache(maxsize=16)
def moments_taken(layout: Layout, application: Application) -> tuple[str, ...]:
    """Those that no spacing takes, and that the application has."""
    every = [share for each in shares(layout, application).values() for share in each]
    return tuple(name for name in MOMENTS if any(getattr(share, name) for share in every))


def _directions(block: Ratings, *, static: bool) -> Directions | None:
    def share(way: str) -> float:
        usual = block.number(f"{way}_share") or 1
        return min(usual, block.number(f"{way}_static_share") or 1) if static else usual

    lifting, lateral = share("lifting"), share("lateral")
    if lifting == lateral == 1:
        return None
    is_published = not block.entered.keys() & {"lifting_share", "lateral_share"}
    return Directions(lifting, lateral, (is_published and block.number("lateral_weight")) or lifting / lateral)


def lacking(block: Ratings, moments: Iterable[str], *, as_pair: bool) -> list[str]:
    """The figures without which these moments cannot be turned into a load."""
    keys: list[str] = []
    for name in moments:
        if as_pair and name != "roll":
            keys += block.missing(f"pair_{name}_factor")
        elif block.missing(f"{name}_factor"):
            keys += block.missing("static_load", f"{name}_moment")
    return keys


def rule_of(block: Ratings, moments: Sequence[str], work: Work = quietly, *, as_pair: bool = False) -> Rule:
    """Nothing may be ``lacking``."""
    static = _directions(block, static=True)
    lifting, lateral = static[:2] if static else (1, 1)
    factors = {}
    for name in moments:
        stem = f"pair_{name}" if as_pair and name != "roll" else name
        factors[name] = _tabled(block, f"{stem}_factor", name) or work(
            formulas.moment_factor.named(f"{name.capitalize()} factor, from the ratings", f"K_{name[0].upper()}"),
            k=lateral if name == "yaw" else 1,
            C_0=block.number("static_load") or 0,
            M_0=block.number(f"{name}_moment") or 0,
        )
        if name != "yaw":
            factors[f"{name}_lifting"] = _tabled(block, f"{stem}_lifting_factor", name) or lifting * factors[name]
    return Rule(block.word("load_rule") == "larger", _directions(block, static=False), static, Factors(**factors))


def _tabled(block: Ratings, key: str, moment: str) -> float | None:
    """A maker's factor is its static load over its static moment, so it follows the figures entered for those."""
    factor = block.number(key)
    if not factor or key in block.entered or not block.entered:
        return factor

    def change(rating: str) -> float:
        printed = block.published.get(rating)
        is_changed = rating in block.entered and printed and isinstance(printed.value, float)
        return float(block.entered[rating] / printed.value) if printed and is_changed else 1

    return factor * change("static_load") / change(f"{moment}_moment")


class Loads(NamedTuple):
    """The equivalent loads of a carriage's blocks."""

    each: dict[Seat, list[float]]  # In each phase, against the dynamic rating.
    worst: Seat  # That with the highest mean.
    mean: float
    peak_at: tuple[Seat, int]  # With the index of the phase.
    peak: float  # Against the static rating.


@lru_cache(maxsize=256)
def equivalent_loads(rule: Rule, layout: Layout, application: Application) -> Loads:
    taken, phases = shares(layout, application), application.cycle.phases
    distinct = {share for each in taken.values() for share in each}
    dynamic = {share: rule.load(share, quietly, static=False) for share in distinct}
    static = dynamic if rule.static == rule.dynamic else {s: rule.load(s, quietly, static=True) for s in distinct}
    each = {seat: [dynamic[share] for share in own] for seat, own in taken.items()}
    means = {seat: mean_over(loads, phases, formulas.LIFE_EXPONENT, quietly) for seat, loads in each.items()}
    peaks = {(seat, index): static[share] for seat, own in taken.items() for index, share in enumerate(own)}
    worst, peak_at = max(means, key=means.__getitem__), max(peaks, key=peaks.__getitem__)
    return Loads(each, worst, means[worst], peak_at, peaks[peak_at])
