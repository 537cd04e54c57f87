"""From a chosen system to the parts to order, and their mass."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from calc_core.calculators.lubrication import PER_RACEWAY, PINS_PER_PIECE
from calc_core.calculators.rail import RAIL
from calc_core.catalogue import Part
from calc_core.codes.grammar import TYPE, grammar_of
from calc_core.codes.parts import Variant, standard
from calc_core.fits import fitting
from calc_core.formulas import shafts
from calc_core.models.rail_layout import RailPattern
from calc_core.models.roller_choice import SUFFIXES
from calc_core.offers import offer_for
from calc_core.result import Result, Trial
from calc_core.selection.shafting import describe_shaft
from calc_core.selection.trials import Bench, Outcome


class Kit(NamedTuple):
    rollers: int  # Of the main kind; a floating side has as many again.
    rails: int
    raceways: int  # That the main rollers run on.


_KITS = {"v": Kit(4, 2, 2), "floating": Kit(4, 4, 2), "flat": Kit(12, 2, 6)}
_BUSHINGS, _SHAFTS = 4, 2


def bearing_counts(outcome: Outcome) -> list[tuple[Variant, int]]:
    candidate = outcome.candidate
    count = _KITS[candidate.system].rollers if candidate.system in _KITS else _BUSHINGS
    return [(variant, count) for variant in (candidate.bearing, candidate.floating) if variant]


def mass_of(outcome: Outcome, bench: Bench) -> tuple[float, bool]:
    """Of the guides and bearings, and whether that is all: the mass of some bearings is not published."""
    candidate, length = outcome.candidate, bench.length(outcome.candidate)
    masses = [(variant.part.number("mass"), count) for variant, count in bearing_counts(outcome)]
    if candidate.calculator == "slide":
        weight = shafts.own_weight(shafts.DENSITY, 1, candidate.bore, 0)
        masses.append((weight * length, _SHAFTS))
    elif candidate.rails:
        pattern = RailPattern.of(candidate.rails[0].part)
        ordered = pattern.standard(length, longer=True) or length
        masses.append(
            (pattern.mass_per_metre and pattern.mass_per_metre * ordered / 1000, _KITS[candidate.system].rails)
        )
    else:
        masses.append((None, 1))
    return sum(mass * count for mass, count in masses if mass), all(mass for mass, _ in masses)


def parts_for(outcome: Outcome, bench: Bench, result: Result) -> list[dict[str, Any]]:
    """Lines for a parts list. What the list cannot hold goes into the result's notes."""
    lines = (
        _slide(outcome, bench, result) if outcome.candidate.calculator == "slide" else _carriage(outcome, bench, result)
    )
    counts: Counter[str] = Counter()
    for code, quantity in lines:
        counts[code] += quantity
    return [{"code": code, "quantity": quantity} for code, quantity in counts.items()]


def price_of(outcome: Outcome, bench: Bench) -> tuple[float, bool]:
    """Of the parts that have a price, and whether that is all of them."""
    result, total = Trial(), 0.0
    lines = parts_for(outcome, bench, result)
    whole = not result.warnings  # They say that a rail is missing.
    for line in lines:
        offer = offer_for(bench.catalogue, line["code"])
        if offer and offer.price is not None:
            total += offer.price * line["quantity"]
        else:
            whole = False
    return round(total, 2), whole


def _code(variant: Variant) -> str:
    return grammar_of(variant.part).write(variant.values)


def _carriage(outcome: Outcome, bench: Bench, result: Result) -> Iterator[tuple[str, int]]:
    candidate, kit = outcome.candidate, _KITS[outcome.candidate.system]
    pieces = list(_rail_codes(outcome, bench, result))
    yield from ((code, kit.rails) for code in pieces)
    for plain, count in bearing_counts(outcome):
        variant = _with_options(plain, outcome)
        if eccentric := _eccentric(variant, result):
            yield from ((_code(variant), count // 2), (_code(eccentric), count // 2))
        else:
            yield _code(variant), count
    if lubricator := _first(candidate.bearing.part, "lubricator"):
        yield lubricator, kit.raceways * PER_RACEWAY["wipe" if bench.inputs.flag("dirty") else "oil"]
    if not lubricator or candidate.floating:
        where = " on the floating side" if lubricator else ""
        result.note(f"No lubricator is listed for the rollers{where}. Lubricate those rails by other means.")
    if candidate.rails and (pin := _first(candidate.rails[0].part, "pin")):
        yield pin, PINS_PER_PIECE * kit.rails * len(pieces)


def _with_options(variant: Variant, outcome: Outcome) -> Variant:
    for flag, suffix in SUFFIXES.items():
        if outcome.own.get(flag):
            variant = variant.with_suffix(suffix) or variant
    return variant


def _first(part: Part, kind: str) -> str | None:
    return next((_code(standard(other)) for other in fitting(part, kind)), None)


def _eccentric(variant: Variant, result: Result) -> Variant | None:
    """A choice says that it is, or else an R after the prefix does. One whose ratings differ has not been checked."""
    for name, segment in grammar_of(variant.part).segments.items():
        for text, choice in segment.choices.items():
            marked = choice.get("eccentric") or (name, text) == (TYPE, variant.values[TYPE] + "R")
            other = Variant(variant.part, {**variant.values, name: text})
            if marked and segment.allows(text, variant.part) and other.figures() == variant.figures():
                result.note(
                    f"Half the {variant.designation} are eccentric, to take up play. "
                    "Put the concentric ones on the more loaded side."
                )
                return other
    result.note(f"{variant.designation} has no eccentric form with published ratings. Take up the play by other means.")
    return None


def _rail_codes(outcome: Outcome, bench: Bench, result: Result) -> Iterator[str]:
    if not outcome.candidate.rails:
        result.warn(f"No rail is listed for {outcome.candidate.name}, so the parts do not include one.")
        return
    rail, *others = outcome.candidate.rails
    wanted = {"rail": rail.part.designation, "length": bench.length(outcome.candidate), "standard_length": True}
    plated = bench.inputs.flag("corrosive") and standard(rail.part).with_suffix("NW") is not None
    laid = RAIL.answer({**wanted, "drilling": rail.holes, "nickel_plated": plated}, bench.catalogue, Trial())
    if laid.errors:
        result.warn(f"The parts do not include the rail. {laid.errors[0].message}")
        return
    yield from laid.outputs["codes"]
    if laid.outputs["pieces"] > 1:
        result.note(f"Each rail is {laid.outputs['pieces']} pieces. On the order, say that they must be matched.")
    if others:
        result.note(f"The maker also lists {', '.join(other.part.designation for other in others)} for this roller.")


def _slide(outcome: Outcome, bench: Bench, result: Result) -> Iterator[tuple[str, int]]:
    candidate = outcome.candidate
    if candidate.shaft:
        length, drilled = bench.length(candidate), candidate.system == "supported"
        yield describe_shaft(candidate.shaft, candidate.bore, length, drilled=drilled), _SHAFTS
    yield _code((bench.inputs.flag("dirty") and candidate.bearing.with_suffix("UU")) or candidate.bearing), _BUSHINGS
    held = "support rails" if candidate.system == "supported" else "end supports, and the length of shaft held in them"
    result.note(f"The sources give no part numbers for the rest: add the bushings' housings and the {held}.")
