"""The catalogue's parts that a line's words may mean, each with its builder filled in."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.order_code import ORDER_CODE
from calc_core.catalogue.codes.grammar import TYPE, Segment, grammar_of
from calc_core.catalogue.codes.in_words import maker_of
from calc_core.catalogue.codes.rules import Code, review
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.catalogue.words import Thing, Trait
from calc_core.parts_list.wording.codes import bare
from calc_core.parts_list.wording.sizes import LENGTH, Stated
from calc_core.parts_list.wording.sure import is_shown, shows
from calc_core.parts_list.wording.tokens import Name
from calc_core.quantities.display import millimetres
from calc_core.render.addresses import builder_address

MOST = 4
_AT_LEAST = ("torque", "power")  # A part may have more of these than is asked.


class Suggestion(NamedTuple):
    """A part that the words may mean."""

    label: str
    address: str  # Of its builder, filled in, from the top of the site.
    code: str = ""  # If nothing more is to be chosen.


class _Like(dict[str, str]):
    def __missing__(self, key: str) -> str:
        return ""


@lru_cache(maxsize=64)
def _parts(catalogue: Catalogue, thing: Thing) -> list[tuple[Part, str]]:
    return [(part, bare(part.designation)) for kind in thing.families for part in catalogue.parts(kind)]


@lru_cache(maxsize=1024)
def _matching(catalogue: Catalogue, thing: Thing, pattern: str) -> list[Part]:
    matches = re.compile(pattern).fullmatch
    return [part for part, name in _parts(catalogue, thing) if matches(name)]


def alike(name: Name | None, thing: Thing, catalogue: Catalogue) -> list[Part]:
    """The parts whose designations the name resembles."""
    code = name.reading.code if name and name.reading else None
    if name and name.spelling and name.spelling.like:
        pattern = name.spelling.like.format_map(_Like(name.groups))
        if found := _matching(catalogue, thing, pattern):
            return found
    is_own = code and code.part and code.part.family.kind in thing.families and code.part.family.shown
    return [code.part] if code and code.part and is_own else []


def _figure(part: Part, thing: Thing, name: str) -> float | str | None:
    if figure := part.figures.get(thing.figures.get(name, name)) or part.figures.get(name):
        return figure.value
    return float(text) if (text := part.code.get(name, "")).isdecimal() else None


def _has(part: Part, thing: Thing, sizes: Iterable[tuple[str, float | str]]) -> bool:
    """Whether it has these sizes, or can be ordered in them."""
    for name, value in sizes:
        own, segment = _figure(part, thing, name), grammar_of(part).segments.get(name)
        if isinstance(own, float) and isinstance(value, float):
            if not (own >= value if name in _AT_LEAST else math.isclose(own, value, rel_tol=1e-4)):
                return False
        elif own != value and not (segment and segment.measure):
            return False
    return True


def _known(stated: Stated) -> tuple[tuple[str, float | str], ...]:
    """The sizes by which a part is found."""
    thing = stated.thing
    spelt = ("profile", "pitch") if "width" in thing.sizes else ()
    return tuple(each for each in stated.sizes.items() if each[0] in (*thing.sizes, *thing.figures, *spelt))


@lru_cache(maxsize=1024)
def _sized(catalogue: Catalogue, thing: Thing, sizes: tuple[tuple[str, float | str], ...]) -> list[Part]:
    """The nearest of each family."""
    found = [
        part
        for part, _ in _parts(catalogue, thing)
        if part.family.kind == thing.families[0] and _has(part, thing, sizes)
    ]
    for name, _ in sizes:
        if name in _AT_LEAST:
            found.sort(key=lambda part, name=name: _figure(part, thing, name) or 0)  # type: ignore[misc]
    return (
        list({part.family: part for part in reversed(found)}.values())[::-1]
        if len({p.family for p in found}) > 2
        else found
    )


def _text(mm: float, segment: Segment) -> str | None:
    if segment.measure:
        inches = mm / 25.4
        return (
            f"{millimetres(inches)} in"
            if not mm.is_integer() and round(inches * 16, 3).is_integer()
            else f"{millimetres(mm)} mm"
        )
    return millimetres(mm) if segment.number and segment.number.get("unit") == "mm" else None


@lru_cache(maxsize=4096)
def _with_traits(
    part: Part, typed: tuple[tuple[str, str], ...], traits: tuple[Trait, ...]
) -> tuple[dict[str, str], int]:
    """The values with the options that give these traits, and how many of the traits it still lacks."""
    grammar, values, lacking = grammar_of(part), {**dict(typed), **part.code}, 0
    if TYPE not in values or not grammar.segments[TYPE].allows(values[TYPE], part):
        values[TYPE] = next(iter(grammar.forms(part)))
    for trait in traits:
        if shows(review(grammar, values), trait):
            continue
        options = (
            (name, text)
            for name, segment in grammar.segments.items()
            if not segment.names_part and not segment.needs
            for text in segment.possible(part, values)
            if is_shown(trait, segment.choices.get(text, {}).get("meaning", text))
        )
        option = next(options, None)
        values |= [option] if option else []
        lacking += option is None
    return values, lacking


def _filled(part: Part, values: Mapping[str, str], stated: Stated) -> Code:
    grammar, values = grammar_of(part), dict(values)
    for name, size in {**stated.sizes, LENGTH: stated.length}.items():
        segment = grammar.segments.get(name)
        if segment and isinstance(size, float) and (text := _text(size, segment)):
            values[name] = text
    return review(grammar, values)


def to_choose(code: Code) -> list[str]:
    segments = code.grammar.segments
    return [segments[fault.segment].label.lower() for fault in code.faults if fault.missing]


def suggestion(code: Code, *, is_whole: bool = True) -> Suggestion:
    """``is_whole`` is false if the code leaves out something that the line states."""
    grammar, part = code.grammar, code.part
    family = grammar.family
    options = {
        name: text
        for name, text in code.values.items()
        if part is None or (grammar.segments[name].is_open and name not in code.added)
    }
    inputs = {"part": part.designation} if part else {"family": family.id}
    address = builder_address(
        family.id, part.designation if part else "", ORDER_CODE.name, {**inputs, "options": options}
    )
    is_valid = is_whole and not code.faults and not code.doubts
    name = code.text if is_valid else grammar.designate(code.values) if part else code.text
    maker = maker_of(family).split()[0]
    return Suggestion(
        name if maker.lower() in name.lower() else f"{maker} {name}", address, code.text if is_valid else ""
    )


@lru_cache(maxsize=4096)
def _is_special(part: Part, traits: tuple[Trait, ...]) -> bool:
    code = review(grammar_of(part), _with_traits(part, (), ())[0])
    return any(shows(code, trait) for trait in traits)


def candidates(stated: Stated, name: Name | None, catalogue: Catalogue) -> list[Code]:
    """The likeliest first: what the name resembles, then other parts of its size."""
    thing, sizes, traits = stated.thing, _known(stated), tuple(stated.traits)
    named = alike(name, thing, catalogue)
    fitting = [
        part
        for part in named
        if _has(part, thing, (each for each in sizes if each[0] not in (name.groups if name else ())))
    ]
    read = name.reading.code if name and name.reading else None
    is_series = bool(name and (name.spelling.is_series if name.spelling else read and read.part))
    lacks = any(_with_traits(part, (), traits)[1] for part in fitting[:1])
    others: Sequence[Part] = ()
    if (
        sizes
        and thing.families
        and (
            not is_series
            or lacks
            or stated.clashes
            or (not named
            and name
            and name.spelling
            and name.spelling.like != "none")
        )
    ):
        unasked = tuple(trait for trait in thing.traits if trait.is_special and trait not in traits)
        others = [part for part in _sized(catalogue, thing, sizes) if not _is_special(part, unasked)]
    found = []
    for part in dict.fromkeys((*fitting, *others)):
        is_read = read and read.grammar is grammar_of(part) and read.part in (part, None)
        typed = _typed(read, part) if read and is_read else ()
        values, lacking = _with_traits(part, typed, traits)
        found.append((lacking, part not in fitting, values, part))
    found.sort(key=lambda each: each[:2])
    codes = [(each[:2], _filled(each[3], each[2], stated)) for each in found[: MOST + 3]]
    codes = [each for each in codes if not any(not f.missing and f.segment != LENGTH for f in each[1].faults)]
    codes.sort(
        key=lambda each: (
            each[0],
            any(not fault.missing for fault in each[1].faults),
            each[0][1] and bool(each[1].doubts),
        )
    )
    return [code for _, code in codes[:MOST]]


def _typed(code: Code, part: Part) -> tuple[tuple[str, str], ...]:
    """The options that were typed and that the part can have."""
    segments = code.grammar.segments
    return tuple(
        (name, text)
        for name, text in code.values.items()
        if name not in code.added
        and not segments[name].names_part
        and name != LENGTH
        and (
            text in segments[name].possible(part)
            or (segments[name].number and code.part and not (segments[name].needs and LENGTH not in code.values))
        )
    )
