"""The sizes and traits that a line states of its item."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from calc_core.catalogue.words import Thing, Trait
from calc_core.parts_list.wording import everyday
from calc_core.parts_list.wording.codes import LENGTH, length_of
from calc_core.parts_list.wording.figures import LARGEST_SIZE, SHORTEST_CUT, Figure
from calc_core.parts_list.wording.names import Name
from calc_core.parts_list.wording.phrases import Phrase
from calc_core.parts_list.wording.subject import Subject
from calc_core.parts_list.wording.tokens import Token
from calc_core.quantities.units import INCH

_LONGEST = 100_000  # mm
_SLENDER = 2.5  # A length is at least this many times the section.
# Not an order's number, nor the section of an extrusion, such as 2040.
_BARE_LENGTH = re.compile(r"(?![2-48]0[2-68]0$|1515$|4545$)[1-9][0-9]{1,3}(?:[.,][0-9]+)?|[1-9][., ][0-9]{3}")
_ALIKE = {"diameter": "bore", "bore": "diameter", "width": "size"}


@dataclass
class Stated:
    thing: Thing
    sizes: dict[str, float | str] = field(default_factory=dict)
    lengths: set[float] = field(default_factory=set)
    traits: list[Trait] = field(default_factory=list)
    clashes: list[str] = field(default_factory=list)  # The sizes that it gives twice, differently.
    unplaced: list[float] = field(default_factory=list)  # Millimetres of it is not known what.

    @property
    def length(self) -> float | None:
        """None too if it states several."""
        return next(iter(self.lengths)) if len(self.lengths) == 1 else None

    def take_name(self, name: Name) -> None:
        thing, code = self.thing, name.code
        if name.spelling:
            said = {key: text for key, text in name.groups.items() if key.islower()}
            for key, text in (said | {k: text.format(**name.groups) for k, text in name.spelling.says.items()}).items():
                size = text.replace(",", ".")
                self.sizes[self._own(key)] = float(size) if size[0].isdigit() else size.upper()
            self.traits += [trait for trait in traits_of(thing) if trait.name in name.spelling.traits]
        if code and code.part and name.thing:
            for key in name.thing.sizes:
                if value := code.part.number(name.thing.figures.get(key, key)):
                    self.sizes.setdefault(self._own(key), value)
        if code and (code.part or code.untabled) and (length := length_of(code)) and length >= SHORTEST_CUT:
            self.lengths.add(length)

    def _own(self, label: str) -> str:
        """A shaft's diameter is its bushing's bore."""
        other = _ALIKE.get(label, "")
        is_alike = other != "bore" or self.thing.is_sized_by_served
        return other if is_alike and other in self.thing.sizes and label not in self.thing.sizes else label

    def take(self, figure: Figure, *, is_last: bool, may_be_bare: bool) -> None:
        label, value = figure.label or self._likely(figure, is_last=is_last, may_be_bare=may_be_bare), figure.value
        if label != "diameter" or self.sizes.get("bore", value) == value:  # Or it is the outside of a bushing.
            label = self._own(label)
        if label == LENGTH:
            self.lengths |= {value} if 0 < value <= _LONGEST else set()
        elif label and self.sizes.setdefault(label, value) != value:
            self.clashes.append(label)
        elif not label and figure.unit and value not in self.sizes.values():
            self.unplaced.append(value)

    def _likely(self, figure: Figure, *, is_last: bool, may_be_bare: bool) -> str:
        """What a figure measures that nothing labels."""
        thing, value = self.thing, figure.value
        if value > LARGEST_SIZE or (value == LARGEST_SIZE and is_last) or figure.unit > INCH:
            is_number_of_something = not figure.unit and not _BARE_LENGTH.fullmatch(figure.text)
            return LENGTH if (thing.is_cut or thing.with_length) and not is_number_of_something else ""
        section = self.sizes.get(thing.sizes[0]) if thing.sizes else None
        is_slender = isinstance(section, float) and value >= max(SHORTEST_CUT, _SLENDER * section)
        if thing.is_cut and figure.unit and is_last and is_slender:
            return LENGTH
        is_repeated = value == section and is_last
        free = [name for name in thing.sizes if name not in self.sizes]
        return free[0] if free and not is_repeated and (figure.unit or may_be_bare) else ""


def traits_of(thing: Thing | None) -> Sequence[Trait]:
    return (*(thing.traits if thing else ()), *everyday.TRAITS)


def labelled(found: Sequence[Token]) -> Iterator[tuple[Token, Sequence[Figure]]]:
    """Each token's figures, with the labels that the words beside them give."""
    found = [token for token in found if not token.has("OF")]
    figures = [list(token.figures) for token in found]

    def free(place: int, end: int) -> Figure | None:
        own = figures[place] if 0 <= place < len(found) else []
        return own[end] if own and not own[end].label else None

    for place, token in enumerate(found):
        label = token.entry.label
        before, after = (free(place - 1, -1), free(place + 1, 0)) if label else (None, None)
        if before and after:  # 8 mm diameter 300 mm long, or 8 mm length 300 mm.
            has_own = any(each.entry.label for each in found[place + 2 : place + 3]) and not free(place + 3, 0)
            is_next = after.value > before.value if label == LENGTH else not has_own and after.value <= LARGEST_SIZE
            before = None if is_next else before
        if before and (label != LENGTH or not token.entry.traits or before.value >= SHORTEST_CUT or before.unit > 1):
            figures[place - 1][-1] = before._replace(label=label)
        elif after and (len(figures[place + 1]) == 1 or label != LENGTH):
            figures[place + 1][0] = after._replace(label=label)
    return ((token, own) for token, own in zip(found, figures, strict=True) if own)


def is_label(found: Sequence[Token], place: int) -> bool:
    """Whether “long” is that of “400 mm long”, and not of “long bushing”."""
    beside = (figure for each in found[max(place - 1, 0) : place + 2] for figure in each.figures)
    return bool(found[place].entry.label) and any(figure.value >= SHORTEST_CUT for figure in beside)


def _comes_with(token: Token, thing: Thing) -> bool:
    """Whether it is a small part that comes with the thing, as a nut does with its screw."""
    return any(thing in each.serves for each in token.meanings)


def _is_another(token: Token, subject: Subject, thing: Thing) -> bool:
    is_own = token is subject.named or thing in (*token.meanings, *token.entry.loose)
    is_trait = any(trait in thing.traits for trait in token.entry.traits)
    return token.says_what and not (is_own or is_trait or _comes_with(token, thing))


def _without_others(phrase: Phrase, subject: Subject, thing: Thing) -> list[Token]:
    """Less a size that stands before another noun, as in “pulley 5 mm bore 6 mm belt”."""
    start, found = subject.noun.start if subject.noun else 0, phrase.tokens
    return [
        token
        for token, after in zip(found, (*found[1:], found[-1]), strict=True)
        if not (token.figures and token.start > start and after.is_noun and _is_another(after, subject, thing))
        or token.figures[-1].value > LARGEST_SIZE
    ]


def _own_tokens(subject: Subject, thing: Thing) -> Iterator[list[Token]]:
    """Those of each phrase that describe the item itself, and not what it is for or comes with."""
    for place, phrase in enumerate(subject.phrases):
        found = phrase.tokens
        things = [token for token in found if token.says_what and not token.has("AXIS")]
        has_another = any(_is_another(token, subject, thing) for token in things)
        is_served = any(each in thing.serves for token in things for each in token.meanings)
        if place == subject.head:
            yield _without_others(phrase, subject, thing)
        elif place < subject.head:  # A bare number there is a position.
            is_own = phrase.is_apposed and not has_another
            yield [each for each in found if is_own and not (each.figures and each.figures[0].is_bare)]
        elif (phrase.is_apposed and not has_another) or (phrase.link != "FOR" and not things):
            yield found
        elif found[-1].figures and not has_another:  # Rail with block 400 mm; rod for the X axis 370 mm.
            last = found[-1].figures[-1]
            yield found[-1:] if last.value >= LARGEST_SIZE and not last.is_bare else []
        elif phrase.link == "FOR" and thing.is_sized_by_served and is_served:
            yield [each for each in found if each.figures and each.figures[0].value < LARGEST_SIZE]


def _after_label(found: list[Token], subject: Subject) -> list[Token]:
    """With a label that a colon parts from its figure."""
    place = subject.tokens.index(found[0])
    label, colon = subject.tokens[place - 2 : place] if place > 1 else (None, None)
    return [label, *found] if label and colon and label.entry.label and subject.word(colon) == ":" else found


@lru_cache(maxsize=256)
def stated_by(subject: Subject) -> Stated:
    """Of a subject that has a thing."""
    thing, name = subject.thing, subject.name
    assert thing
    added = (token for phrase in subject.phrases if phrase.link in ("WITH", "AND") for token in phrase.tokens)
    if thing.with_length and any(thing.with_length in token.meanings for token in added):
        thing = thing.with_length  # A block with its rail.
    stated, own = Stated(thing), [found for found in _own_tokens(subject, thing) if found]
    if name:
        stated.take_name(name)
    chains = [each for found in own for each in labelled(_after_label(found, subject))]
    figures = [(token, chain, figure) for token, chain in chains for figure in chain]
    for token, chain, figure in sorted(figures, key=lambda each: not each[2].label):
        is_joined = len(chain) > 1 or subject.folded[token.start] == "x" or subject.text[token.start - 1] == "-"
        may_be_bare = (is_joined and (not name or name.thing is thing)) or (not name and thing.is_cut)
        sized = figure._replace(unit=figure.unit or len(chain) > 1)
        is_round = thing.is_cut and thing.sizes == ("diameter",) and len(chain) == 2
        if is_round and not figure.label and chain[0].value < figure.value < LARGEST_SIZE:  # 10 x 15 mm
            sized = sized._replace(label=LENGTH)
        stated.take(sized, is_last=figure is chain[-1], may_be_bare=may_be_bare)
    for found in own:
        said = (token for place, token in enumerate(found) if not is_label(found, place))
        traits = (trait for token in said for trait in token.entry.traits if trait in traits_of(thing))
        stated.traits = list(dict.fromkeys((*stated.traits, *traits)))
    if thing.with_length and stated.lengths and min(stated.lengths) >= LARGEST_SIZE:
        stated.thing = thing.with_length
    if not (stated.thing.is_cut or (name and name.code and LENGTH in name.code.values)):
        stated.unplaced += stated.lengths
        stated.lengths.clear()
    return stated
