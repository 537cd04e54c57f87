"""The catalogue's parts that a line's words may mean, each with its builder filled in."""

import math
import re
from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.order_code import ORDER_CODE
from calc_core.catalogue.codes.grammar import TYPE, Segment, grammar_of
from calc_core.catalogue.codes.in_words import maker_of
from calc_core.catalogue.codes.rules import Code, review
from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.catalogue.words import Thing, Trait
from calc_core.parts_list.wording.codes import LENGTH, bare, length_of
from calc_core.parts_list.wording.names import Name
from calc_core.parts_list.wording.sizes import Stated
from calc_core.parts_list.wording.traits import shows, with_traits
from calc_core.quantities.display import millimetres
from calc_core.quantities.units import INCH
from calc_core.render.addresses import builder_address

MOST = 4
_LONGEST_LABEL = 40  # An ordering description is longer, and its builder shows it.
_AT_LEAST = ("torque", "power")  # A part may have more of these than is asked.

Sizes = tuple[tuple[str, float | str], ...]


class Suggestion(NamedTuple):
    """A part that the words may mean."""

    label: str
    address: str  # Of its builder, filled in, from the top of the site.
    code: str = ""  # If nothing more is to be chosen.


class Candidate(NamedTuple):
    code: Code
    is_alike: bool = True  # The line's name resembles its designation. Otherwise only the size does.
    lacking: tuple[Trait, ...] = ()  # What the line asks for and it has not.


@lru_cache(maxsize=64)
def parts_of(catalogue: Catalogue, thing: Thing) -> list[tuple[Part, str]]:
    """Those that the edition shows, each with its designation as a pattern sees it."""
    return [(part, bare(part.designation)) for kind in thing.families for part in catalogue.parts(kind)]


@lru_cache(maxsize=1024)
def _matching(catalogue: Catalogue, thing: Thing, pattern: str) -> list[Part]:
    matches = re.compile(pattern).fullmatch
    return [part for part, name in parts_of(catalogue, thing) if matches(name)]


def alike(name: Name | None, thing: Thing, catalogue: Catalogue) -> list[Part]:
    """The parts whose designations the name resembles, or that fit the part that it names."""
    if name and name.spelling and name.spelling.like:
        pattern = name.spelling.like.format_map(defaultdict(str, name.groups))
        if found := _matching(catalogue, thing, pattern):
            return found
    part = name.code.part if name and name.code else None
    if part and part.family.kind in thing.families:
        return [part] if part.family.shown else []
    return fitting(part, thing.families[0]) if part and thing.families and name and name.thing in thing.serves else []


def _figure(part: Part, thing: Thing, name: str) -> float | str | None:
    if figure := part.figures.get(thing.figures.get(name, name)) or part.figures.get(name):
        return figure.value
    return float(text) if (text := part.code.get(name, "")).isdecimal() else None


def _has(part: Part, thing: Thing, sizes: Sizes) -> bool:
    """Whether it has these sizes, or can be ordered in them."""
    for name, value in sizes:
        own, segment = _figure(part, thing, name), grammar_of(part).segments.get(name)
        if isinstance(own, float) and isinstance(value, float):
            if not (own >= value if name in _AT_LEAST else math.isclose(own, value, rel_tol=1e-4)):
                return False
        elif own != value and not (segment and segment.measure):
            return False
    return True


def sought(stated: Stated) -> Sizes:
    """The sizes by which a part is found."""
    return tuple(each for each in stated.sizes.items() if each[0] in (*stated.thing.sizes, *stated.thing.figures))


@lru_cache(maxsize=1024)
def _sized(catalogue: Catalogue, thing: Thing, sizes: Sizes, traits: tuple[Trait, ...]) -> list[Part]:
    """A few parts of the size, from as many families as have one. The plainest and the weakest come first."""
    unasked = [trait for trait in thing.traits if trait.is_special and trait not in traits]
    own = (part for part, _ in parts_of(catalogue, thing) if part.family.kind == thing.families[0])
    found = [p for p in own if _has(p, thing, sizes) and not any(shows(p, p.code, trait) for trait in unasked)]
    ranks, taken = {}, defaultdict[object, int](int)
    for part in sorted(found, key=lambda part: (len(with_traits(part, {}, traits)[1]), len(part.designation))):
        spare = [_figure(part, thing, name) for name, _ in sizes if name in _AT_LEAST]
        is_tabled = all(_figure(part, thing, name) is not None for name, _ in sizes)
        ranks[part] = (len(with_traits(part, {}, traits)[1]), spare, taken[part.family], not is_tabled)
        taken[part.family] += 1
    return sorted(found, key=ranks.__getitem__)[: MOST + 1]


def _text(mm: float, segment: Segment) -> str | None:
    if not segment.measure:
        return millimetres(mm) if segment.number and segment.number.get("unit") == "mm" else None
    is_in_inches = not mm.is_integer() and round(16 * mm / INCH, 3).is_integer()
    return f"{millimetres(mm / INCH)} in" if is_in_inches else f"{millimetres(mm)} mm"


def _typed(code: Code | None, part: Part) -> dict[str, str]:
    """The options that were typed and that the part can have."""
    if code is None or code.grammar.family.kind != part.family.kind:
        return {}
    segments, is_own = grammar_of(part).segments, code.grammar is grammar_of(part)
    return {
        name: text
        for name, text in code.values.items()
        if name in segments and name not in code.added and not segments[name].names_part
        if text in segments[name].possible(part) or (code.part is part and not _is_faulty(code, name))
        if is_own or name != TYPE
    }


def _is_faulty(code: Code, name: str) -> bool:
    return any(fault.segment == name for fault in code.faults)


def _candidate(part: Part, stated: Stated, read: Code | None, *, is_alike: bool) -> Candidate:
    grammar = grammar_of(part)
    values, lacking = with_traits(part, _typed(read, part), stated.traits)
    if stated.lengths:
        values.pop(LENGTH, None)
    for name, size in {**stated.sizes, LENGTH: stated.length}.items():
        segment = grammar.segments.get(name)
        if segment and isinstance(size, float) and name not in stated.clashes and (text := _text(size, segment)):
            values[name] = text
    return Candidate(review(grammar, values), is_alike, tuple(lacking))


def is_too_long(code: Code) -> bool:
    return any(fault.segment == LENGTH and not fault.missing for fault in code.faults)


def candidates(stated: Stated, name: Name | None, catalogue: Catalogue) -> list[Candidate]:
    """The likeliest first: what the name resembles, then other parts of its size."""
    thing, sizes, read = stated.thing, sought(stated), name.code if name else None
    beside = tuple(each for each in sizes if not (name and (each[0] in name.groups or (read and read.part))))
    named = [part for part in alike(name, thing, catalogue) if _has(part, thing, beside)]
    found = [_candidate(part, stated, read, is_alike=True) for part in named[: MOST + 1]]
    is_series = name and (name.spelling.is_series if name.spelling else named)
    if sizes and thing.families and not (is_series and (not named or any(not each.lacking for each in found))):
        others = [part for part in _sized(catalogue, thing, sizes, tuple(stated.traits)) if part not in named]
        found += [_candidate(part, stated, read, is_alike=False) for part in others]
    found = [each for each in found if all(fault.missing or fault.segment == LENGTH for fault in each.code.faults)]
    fewest = min((len(each.lacking) for each in found), default=0)
    found = [each for each in found if len(each.lacking) == fewest]
    found.sort(
        key=lambda each: (not each.is_alike, is_too_long(each.code), not each.is_alike and bool(each.code.doubts))
    )
    return found[:MOST]


def suggestion(candidate: Candidate, stated: Stated) -> Suggestion:
    """It has a code only if that is valid, and orders all that the line states."""
    code = candidate.code
    grammar, part, family = code.grammar, code.part, code.grammar.family
    assert part
    options = {name: text for name, text in code.values.items() if grammar.segments[name].is_open}
    address = builder_address(
        family.id, part.designation, ORDER_CODE.name, {"part": part.designation, "options": options}
    )
    keeps_length = not stated.lengths or (stated.length is not None and length_of(code) == stated.length)
    is_valid = keeps_length and not (code.faults or code.doubts or candidate.lacking)
    name, maker = grammar.designate(code.values) if code.faults else code.text, maker_of(family).partition(" ")[0]
    name = part.designation if len(name) > _LONGEST_LABEL else name
    label = name if maker.lower() in name.lower() else f"{maker} {name}"
    return Suggestion(label, address, code.text if is_valid else "")
