"""Whether a part is long, flanged or stainless, as far as the catalogue's own words say."""

import re
from collections.abc import Sequence
from functools import lru_cache

from calc_core.catalogue.codes.grammar import TYPE, Values, grammar_of
from calc_core.catalogue.parts import Part
from calc_core.catalogue.words import Trait

_FIRST_CLAUSE = re.compile(r"[.;] |\b(?:not|no|without|non|for)\b")


def _says(text: object, trait: Trait) -> bool:
    return isinstance(text, str) and bool(re.search(trait.shown_by, _FIRST_CLAUSE.split(text.lower())[0]))


@lru_cache(maxsize=8192)
def _givers(part: Part, trait: Trait) -> tuple[bool, tuple[tuple[str, str], ...]]:
    """Whether the part always has it, and the segments' texts that give it."""
    figure = part.figures.get(trait.figure)
    is_own = any(_says(text, trait) for text in (part.family.data["title"], part.designation, figure and figure.value))
    choices = ((name, *each) for name, segment in grammar_of(part).segments.items() for each in segment.choices.items())
    return is_own, tuple(
        (name, text) for name, text, choice in choices if _says(choice.get("meaning"), trait) or _says(text, trait)
    )


def shows(part: Part, values: Values, trait: Trait) -> bool:
    """Whether the part has the trait, with these options."""
    is_own, givers = _givers(part, trait)
    if any(values.get(name) == text for name, text in givers):
        return True
    # An option can take away what the plain part has: an open bushing is not closed.
    segments = grammar_of(part).segments
    chosen = (segments[name].choices.get(text, {}) for name, text in values.items())
    changed = (value for choice in chosen for key, value in choice.get("sets", {}).items() if key == trait.figure)
    return is_own and all(_says(value, trait) for value in changed)


def with_traits(part: Part, typed: Values, traits: Sequence[Trait]) -> tuple[dict[str, str], list[Trait]]:
    """The part's values with the options that give the traits, and the traits that it cannot have."""
    grammar, values, lacking = grammar_of(part), {**typed, **part.code}, []
    if TYPE not in values:
        values[TYPE] = _usual_type(part)
    for trait in (trait for trait in traits if not shows(part, values, trait)):
        free = ((name, text) for name, text in _givers(part, trait)[1] if not grammar.segments[name].names_part)
        possible = (each for each in free if grammar.segments[each[0]].allows(each[1], part, values))
        if option := next((each for each in possible if not grammar.segments[each[0]].needs), None):
            values[option[0]] = option[1]
        else:
            lacking.append(trait)
    return values, lacking


@lru_cache(maxsize=4096)
def _usual_type(part: Part) -> str:
    return next(iter(grammar_of(part).forms(part)))
