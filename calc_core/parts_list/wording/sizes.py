"""The sizes and traits that a line states of its item."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from calc_core.catalogue.codes.rules import Code
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.words import Thing, Trait
from calc_core.parts_list.wording import everyday
from calc_core.parts_list.wording.subject import Phrase, Subject, is_noun
from calc_core.parts_list.wording.tokens import GOODS, NAME, SHORTEST_CUT, WORD, Figure, Token
from calc_core.quantities.typed_numbers import UnreadableError

LENGTH = "length"
_LARGEST_SIZE = 100  # mm. No section is larger, so a larger figure is a length.
_LONGEST = 100_000
_ALIKE = {"diameter": "bore", "bore": "diameter", "width": "size"}


@dataclass
class Stated:
    thing: Thing
    sizes: dict[str, float | str] = field(default_factory=dict)
    lengths: set[float] = field(default_factory=set)
    traits: list[Trait] = field(default_factory=list)
    clashes: list[str] = field(default_factory=list)  # The sizes that it gives twice, differently.

    @property
    def length(self) -> float | None:
        """None too if it states several."""
        return next(iter(self.lengths)) if len(self.lengths) == 1 else None


def length_of(code: Code) -> float | None:
    """In mm."""
    text, segment = code.values.get(LENGTH), code.grammar.segments.get(LENGTH)
    try:
        return read_size(f"{text} {(segment.number or {}).get('unit', '')}".strip()).mm if text and segment else None
    except UnreadableError:
        return None


def labelled(found: Sequence[Token]) -> Iterator[tuple[Token, Sequence[Figure]]]:
    """Each token's figures, with the labels that the words beside them give."""
    found = [token for token in found if "OF" not in token.entry.roles]
    figures = [list(token.figures) for token in found]

    def free(place: int, end: int) -> Figure | None:
        return (
            figures[place][end]
            if 0 <= place < len(found) and figures[place] and not figures[place][end].label
            else None
        )

    for place, token in enumerate(found):
        if label := token.entry.label:
            before, after = free(place - 1, -1), free(place + 1, 0)
            if before and after:
                has_own = place + 2 < len(found) and found[place + 2].entry.label and not free(place + 3, 0)
                is_larger = after.value > before.value
                is_next = is_larger if label == LENGTH else not has_own and after.value <= _LARGEST_SIZE
                before, after = (None, after) if is_next else (before, None)
            if before:
                figures[place - 1][-1] = before._replace(label=label)
            elif after and (len(figures[place + 1]) == 1 or label != LENGTH):
                figures[place + 1][0] = after._replace(label=label)
    return ((token, own) for token, own in zip(found, figures, strict=True) if own)


def _own_tokens(subject: Subject, thing: Thing) -> Iterator[list[Token]]:
    """Those that describe the item itself, and not what it is for or comes with."""
    for place, phrase in enumerate(subject.phrases):
        others = [token for token in phrase.tokens if token.sort in (NAME, GOODS) or is_noun(token)]
        if place == subject.head:
            yield _until_another(phrase, subject, thing)
        elif phrase.link in ("", "(") and not any(_is_another(token, subject, thing) for token in others):
            yield phrase.tokens
        elif place > subject.head and phrase.tokens[-1].figures and all(_belongs(token, thing) for token in others):
            yield phrase.tokens[-1:] if phrase.link == "FOR" else phrase.tokens  # Rail with block 400 mm.
        elif place > subject.head and phrase.link != "FOR" and not others:
            yield phrase.tokens


def _belongs(token: Token, thing: Thing) -> bool:
    """Whether it is a small part that comes with the thing, as a nut does with its screw."""
    meanings = [token.name.thing] if token.name else [token.entry.thing, *token.entry.vague]
    return any(each and thing in each.serves for each in meanings)


def _is_another(token: Token, subject: Subject, thing: Thing) -> bool:
    entry = token.entry
    meanings = [token.name.thing] if token.name else [entry.thing, *entry.vague, *entry.loose]
    return token is not subject.named and thing not in meanings and not entry.traits and not _belongs(token, thing)


def _until_another(phrase: Phrase, subject: Subject, thing: Thing) -> list[Token]:
    """Less a figure that stands before another noun, as in “belt 6 mm 300 mm frame”."""
    start = subject.noun.start if subject.noun else 0
    pairs = zip(phrase.tokens, (*phrase.tokens[1:], None), strict=True)
    return [
        token
        for token, after in pairs
        if not (
            token.figures
            and token.start > start
            and after
            and after.entry.is_goods
            and _is_another(after, subject, thing)
            and not token.figures[-1].value > _LARGEST_SIZE
        )
    ]


def _named_sizes(subject: Subject, stated: Stated) -> None:
    name = subject.name
    if name and name.spelling:
        said = {key: text for key, text in name.groups.items() if key.islower()}
        said |= {key: text.format(**name.groups) for key, text in name.spelling.says.items()}
        for key, text in said.items():
            size = text.replace(",", ".")
            stated.sizes[key] = float(size) if size[0].isdigit() else size.upper()
        known = (*stated.thing.traits, *(name.thing.traits if name.thing else ()))
        stated.traits += dict.fromkeys(trait for trait in known if trait.name in name.spelling.traits)
    code = name.reading.code if name and name.reading else None
    if code and code.part and name:
        for key in stated.thing.sizes if name.thing is stated.thing or name.thing in stated.thing.serves else ():
            if value := code.part.number(stated.thing.figures.get(key, key)):
                stated.sizes.setdefault(key, value)
    if code and (code.part or code.untabled) and (length := length_of(code)) and length >= SHORTEST_CUT:
        stated.lengths.add(length)


def _take(stated: Stated, figure: Figure, *, is_last: bool, is_named: bool) -> None:
    thing, label, value = stated.thing, figure.label, figure.value
    if (
        label in _ALIKE
        and label not in thing.sizes
        and _ALIKE[label] in thing.sizes
        and not (label == "diameter" and "bore" in stated.sizes)
    ):
        label = _ALIKE[label]
    if not label:
        free = [name for name in thing.sizes if name not in stated.sizes]
        largest = max((each for each in stated.sizes.values() if isinstance(each, float)), default=0)
        is_cut = thing.is_cut or thing.with_length
        if value > _LARGEST_SIZE or (value == _LARGEST_SIZE and is_last) or figure.unit > 25.4:
            label = LENGTH if is_cut and (figure.unit or 1 < len(figure.text) < 5 or "." in figure.text) else ""
        elif (
            thing.is_cut
            and figure.unit
            and is_last
            and largest
            and value >= max(SHORTEST_CUT, 2.5 * largest)
            and (not free or free[0] != thing.sizes[0])
        ):
            label = LENGTH
        elif free and value not in stated.sizes.values() and (figure.unit or not is_named or not is_last):
            label = free[0]
    if label == LENGTH:
        if 0 < value <= _LONGEST:
            stated.lengths.add(value)
    elif label and stated.sizes.setdefault(label, value) != value:
        stated.clashes.append(label)


def stated_by(subject: Subject, thing: Thing) -> Stated:
    stated = Stated(thing)
    _named_sizes(subject, stated)
    own = list(_own_tokens(subject, thing))
    chains = [figures for found in own for _, figures in labelled(_with_labels(found, subject))]
    for has_label in (True, False):
        for figures in chains:
            for figure in figures:
                if bool(figure.label) == has_label:
                    unit = figure.unit or (len(figures) > 1)
                    _take(
                        stated, figure._replace(unit=unit), is_last=figure is figures[-1], is_named=bool(subject.named)
                    )
    known = (*thing.traits, *everyday.TRAITS)
    for found in own:
        for place, token in enumerate(found):
            beside = found[max(place - 1, 0) : place + 2]
            if token.sort == WORD and not (
                token.entry.label
                and any(each.figures and each.figures[-1].value > _LARGEST_SIZE / 5 for each in beside)
            ):
                stated.traits += [
                    trait for trait in token.entry.traits if trait in known and trait not in stated.traits
                ]
    if thing.with_length and stated.lengths and min(stated.lengths) >= _LARGEST_SIZE:
        stated.thing = thing.with_length
    if not stated.thing.is_cut and not (
        subject.name and subject.name.reading and subject.name.reading.code and length_of(subject.name.reading.code)
    ):
        stated.lengths.clear()
    return stated


def _with_labels(found: list[Token], subject: Subject) -> list[Token]:
    """With a label that a colon parts from its figure."""
    place = next((at for at, token in enumerate(subject.tokens) if found and token is found[0]), 0)
    is_parted = (
        place > 1 and subject.text[subject.tokens[place - 1].start] == ":" and subject.tokens[place - 2].entry.label
    )
    return [subject.tokens[place - 2], *found] if is_parted else found
