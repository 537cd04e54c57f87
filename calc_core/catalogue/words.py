"""How a technology's ``words`` module says what people call its parts. Only the parts list loads these."""

from collections.abc import Mapping, Sequence
from dataclasses import field
from typing import NamedTuple

from calc_core.quantities.records import entity


class Words(NamedTuple):
    """Phrases with commas between them, in the singular. Case, accents and hyphens do not matter."""

    en: str = ""
    de: str = ""
    fr: str = ""
    it: str = ""
    es: str = ""


class Spelling(NamedTuple):
    """A name of the trade, such as MGN12H."""

    pattern: str  # In lower case. A named group is a size; one in capitals only serves ``like``. ~ is a gap or none.
    like: str = ""  # Matches the designations that it resembles, in lower case and without gaps. {name} is a group.
    is_series: bool = False  # It is one maker's own name for those, so no other part is suggested.
    says: Mapping[str, str] = {}  # Sizes that it implies. {name} is a group.
    traits: Sequence[str] = ()
    is_weak: bool = False  # It is a name only beside one of the thing's nouns, as a bare number is.


class Trait(NamedTuple):
    """A word that tells one form of a part from another. A code is never taken out of words with one that it lacks."""

    name: str
    words: Words
    shown_by: str  # Found in the title, the options' meanings or the ``figure`` of a part that has it.
    figure: str = ""
    is_special: bool = False  # A part that has it is suggested only when it is asked for.


@entity
class Thing:
    """What a line of a list can ask for."""

    name: str
    kind: str  # Of the line.
    families: Sequence[str] = ()  # The kinds of family that supply it, its own first.
    nouns: Words = Words()  # They mean it wherever they are the head of a line.
    vague: Words = Words()  # They mean it beside one of its names or hints, or with the thing that it serves.
    loose: Words = Words()  # They mean it beside one of its names only.
    hints: Words = Words()
    serves: Sequence["Thing"] = ()  # As a nut serves its screw.
    spellings: Sequence[Spelling] = ()
    traits: Sequence[Trait] = ()
    sizes: Sequence[str] = ()  # What its figures mean when nothing labels them, in order.
    figures: Mapping[str, str] = field(default_factory=dict)  # Other sizes to find it by, and the catalogue's keys.
    is_cut: bool = False  # It is ordered by length.
    is_known_by_size: bool = False  # A size is hint enough.
    is_sized_by_served: bool = False  # It has the size of what it serves: a bushing for an 8 mm rod.
    with_length: "Thing | None" = None  # What it is when it has a length: a block is then a rail with its block.
    indexed: str = ""  # Matches the descriptions of such products in a maker's index.
    advice: str = ""  # Said where the catalogue has none.
