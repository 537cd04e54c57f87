"""What a line is about. Its head noun decides: a motor mount is a mount, and a nut for a lead screw is a nut."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from calc_core.catalogue.parts import Catalogue
from calc_core.catalogue.words import Thing
from calc_core.parts_list.wording.lexicon import GERMANIC, UNKNOWN, Entry, fold, lexicon
from calc_core.parts_list.wording.tokens import BREAK, FIGURES, GOODS, NAME, WORD, Name, Token, groups_of, tokens

_FILE_NAME = re.compile(r"[a-z]+(?:[_-][a-z]+){2,}|[^ ]*_[^ ]*_[^ ]*")  # As printed parts are called: x-end-motor.
_SURE_PREFIX = re.compile(r"[a-z]{3}")
_LINKS = ("FOR", "WITH", "AND")


@dataclass
class Phrase:
    """The tokens between two marks or linking words."""

    link: str  # The word or mark before it: FOR, WITH, AND, a bracket, or nothing.
    tokens: list[Token] = field(default_factory=list)


@dataclass
class Subject:
    text: str
    tokens: list[Token]
    phrases: list[Phrase]
    head: int = 0  # The phrase that says what it is.
    noun: Token | None = None
    named: Token | None = None  # The designation that gives its size.
    thing: Thing | None = None
    is_goods: bool = False
    is_prose: bool = False

    def has(self, role: str) -> bool:
        return any(role in token.entry.roles for token in self.tokens)

    @property
    def name(self) -> Name | None:
        return self.named.name if self.named else None

    @property
    def is_known(self) -> bool:
        """Whether it is something that can be counted."""
        return not self.is_prose and bool(self.thing or self.is_goods or self.noun or self.named)


def is_noun(token: Token) -> bool:
    return bool(token.entry.languages)


def _phrases(text: str, found: Sequence[Token]) -> list[Phrase]:
    phrases, asked = [Phrase("")], False
    for place, token in enumerate(found):
        roles = token.entry.roles
        link = next((link for link in _LINKS if link in roles), "") if roles else ""
        if link and token.end - token.start == 1 and text[token.start].isalpha():  # The Y of an axis is no “and”.
            link = link if text[token.start].islower() and 0 < place < len(found) - 1 and text[token.end] != "-" else ""
        if token.sort == BREAK:
            phrases.append(Phrase("(" if text[token.start] in "([" else ""))
        elif link and not (link == "FOR" and (asked or _leads_to_request(found, place))):
            phrases.append(Phrase(link if phrases[-1].link != "FOR" else "FOR"))
        elif not link:
            phrases[-1].tokens.append(token)
        asked = "REQUEST" in roles or (asked and bool(roles) and not link)
        if "REQUEST" in roles and phrases[-1].link in _LINKS and not any(map(_says_what, found[:place])):
            phrases[-1].link = ""  # For the new line we need…
    return [phrase for phrase in phrases if phrase.tokens]


def _leads_to_request(found: Sequence[Token], place: int) -> bool:
    return place + 1 < len(found) and "REQUEST" in found[place + 1].entry.roles


def _says_what(token: Token) -> bool:
    return token.sort in (NAME, GOODS) or is_noun(token)


def _head_nouns(text: str, phrase: Phrase) -> list[Token]:
    """The nouns that stand together at its start, the head first."""
    nouns: list[Token] = []
    for place, token in enumerate(phrase.tokens):
        if is_noun(token) and not _only_describes(phrase.tokens, place, nouns):
            nouns.append(token)
        elif nouns and (token.sort == FIGURES or "OF" in token.entry.roles):
            break
    languages = set.intersection(*(token.entry.languages for token in nouns)) if nouns else set()
    if not languages:
        languages = next((each.entry.languages for each in nouns if not each.entry.languages & GERMANIC), {"en"})
    return nouns[::-1] if languages & GERMANIC else nouns


def _only_describes(found: Sequence[Token], place: int, nouns: Sequence[Token]) -> bool:
    """As “axe” does in “moteur axe X”, and “flange” after the noun."""
    entry = found[place].entry
    if entry.traits and not entry.thing and nouns:
        return True
    after = found[place + 1] if place + 1 < len(found) else None
    is_axis = after and after.end - after.start == 1 and "NEUTRAL" in after.entry.roles
    return bool(is_axis and entry.vague and not entry.languages & GERMANIC and not entry.is_goods and nouns)


def _weak_name(subject: Subject, things: Sequence[Thing]) -> Token | None:
    """A bare number or letter that is a name beside its noun, as in “ball screw 1605”."""
    weak = [each for each in lexicon().spellings if each[2].is_weak and each[1] in things]
    folded = fold(subject.text) if weak else ""
    for token in subject.tokens if weak else ():
        figure = token.figures[0] if token.figures else None
        if figure and (figure.label or (figure.unit and len(token.figures) == 1)):
            continue
        for pattern, thing, spelling in weak:
            if (figure or token.entry is UNKNOWN) and (
                match := pattern.fullmatch(figure.text if figure else folded[token.start : token.end])
            ):
                token.figures, token.name = token.figures[1:], Name(thing, spelling, groups_of(match))
                return token
    return None


def _is_sure(token: Token, text: str) -> bool:
    """Whether a designation says what it is with no noun's help. DC 12 and R 10 are also many other things."""
    name = token.name
    code = name.reading.code if name and name.reading else None
    return bool(name and name.spelling) or bool(code and (code.part or _SURE_PREFIX.match(fold(text), token.start)))


def _resolve(subject: Subject, entry: Entry, own: Sequence[Token], names: Sequence[Token]) -> Thing | None:
    """What a noun means here. ``own`` are the designations that are not of what it is for."""
    for token in own:
        thing = token.name.thing if token.name else None
        if thing and (thing is entry.thing or thing in entry.vague or thing in entry.loose):
            return thing
    if entry.thing:
        return entry.thing
    beside = [token.name.thing for token in names if token.name and _is_sure(token, subject.text)]
    beside += [token.entry.thing for token in subject.tokens if token.entry.thing]
    near = [t.name.thing for t in own if t.name] + [t.entry.thing for t in subject.phrases[subject.head].tokens]
    for thing in entry.vague:
        if any(each in thing.serves for each in beside) or any(each and each.with_length is thing for each in near):
            return thing
    if any(token.sort == GOODS for token in subject.phrases[subject.head].tokens):
        return None
    said = [token for phrase in subject.phrases if phrase.link != "FOR" for token in phrase.tokens]
    for thing in entry.vague:
        if any(thing in token.entry.hints for token in said if token.entry is not entry):
            return thing
    for thing in entry.vague:
        if thing in near or (not entry.is_goods and thing in beside):
            return thing
        served = (each for token in subject.tokens for each in token.entry.vague if each.is_known_by_size)
        is_sized = any(token.figures for token in subject.tokens)
        if is_sized and ((thing.is_known_by_size and not any(near)) or any(each in thing.serves for each in served)):
            return thing
    weak = _weak_name(subject, [*entry.vague, *entry.loose]) if not entry.is_goods else None
    return weak.name.thing if weak and weak.name else None


def _decide(subject: Subject) -> None:
    phrase = subject.phrases[subject.head]
    names = [token for token in subject.tokens if token.sort == NAME]
    later = (each for each in subject.phrases[subject.head :] if each.link in ("", "("))
    own = [token for each in later for token in each.tokens if token.sort == NAME]
    nouns = _head_nouns(subject.text, phrase)
    for noun in nouns:
        subject.noun = noun
        subject.thing = _resolve(subject, noun.entry, own, names)
        subject.is_goods = noun.entry.is_goods and not subject.thing
        if subject.thing or subject.is_goods:
            break
    else:
        first = next((token for token in phrase.tokens if token.sort in (NAME, GOODS)), None)
        subject.is_goods = bool(first and first.sort == GOODS)
        if (
            first
            and first.name
            and not (
                nouns
                and nouns[0].start > first.start
                and nouns[0].entry.languages == {"en"}
                and _is_last(phrase, nouns[0])
            )
        ):
            subject.named = first
            is_alone = not any(token.sort == WORD and token.entry is UNKNOWN for token in phrase.tokens)
            is_sure = _is_sure(first, subject.text) and (
                is_alone
                or first.name.spelling
                or _SURE_PREFIX.match(fold(subject.text), first.start)
                or _has_options(first)
            )
            subject.thing, subject.named = (
                (first.name.thing, first)
                if is_sure or (subject.has("REQUEST") and _is_sure(first, subject.text))
                else (None, None)
            )
            _by_later_noun(subject, own, names)
    if thing := subject.thing:
        kin = (
            token for token in (*own, *names) if token.name and token.name.thing and _are_kin(thing, token.name.thing)
        )
        mine = (token for token in own if token.name and token.name.thing is thing)
        subject.named = next(mine, None) or next(kin, None) or _weak_name(subject, [thing, *thing.serves])


def _is_last(phrase: Phrase, token: Token) -> bool:
    return phrase.tokens[-1] is token and not any(each.figures for each in phrase.tokens)


def _has_options(token: Token) -> bool:
    code = token.name.reading.code if token.name and token.name.reading else None
    return bool(code and len(code.values) - len(code.added) > 2)


def _by_later_noun(subject: Subject, own: Sequence[Token], names: Sequence[Token]) -> None:
    """A designation that stands alone is explained by what follows it: “MGN12H, linear rail”, “NEMA 17 - bracket”."""
    after = subject.phrases[subject.head + 1 : subject.head + 2]
    if subject.thing and after and after[0].link in ("", "(") and (nouns := _head_nouns(subject.text, after[0])):
        thing = _resolve(subject, nouns[0].entry, own, names)
        if thing and _are_kin(thing, subject.thing):
            subject.thing = thing


def _are_kin(one: Thing, other: Thing) -> bool:
    return one is other or one in other.serves or other in one.serves


def _is_prose(subject: Subject) -> bool:
    phrase = subject.phrases[subject.head]
    first = next(token for token in phrase.tokens if _says_what(token))
    before = [token for token in subject.tokens if token.start < first.start]
    is_exact = (
        subject.named or any(token.figures for token in phrase.tokens if token.start > before[-1].start)
        if before
        else subject.named
    )
    if not subject.named and subject.has("LETTERHEAD") and not any(f.unit for t in subject.tokens for f in t.figures):
        return any("LETTERHEAD" in token.entry.roles for token in (*before, *phrase.tokens))
    is_definite = any("THE" in token.entry.roles for token in before[-3:])
    if any("REQUEST" in token.entry.roles for token in before):
        return is_definite and not is_exact
    if subject.has("REQUEST") and is_exact:
        return False
    in_phrase = [token for token in phrase.tokens if token.start < first.start]
    is_told = is_definite and len(in_phrase) > 1
    return is_told or any("PROSE" in token.entry.roles for token in (*before, *phrase.tokens))


@lru_cache(maxsize=256)
def subject_of(text: str, catalogue: Catalogue) -> Subject:
    found = tokens(text, catalogue)
    subject = Subject(text, found, _phrases(text, found))
    for place, phrase in enumerate(subject.phrases):
        if phrase.link != "FOR" and any(map(_says_what, phrase.tokens)):
            subject.head = place
            _decide(subject)
            subject.is_prose = _is_prose(subject)
            if subject.thing or subject.is_goods or subject.is_prose:
                break
    else:
        subject.is_prose = subject.has("PROSE") or subject.has("LETTERHEAD")
    if subject.thing and _is_made(subject):
        subject.thing, subject.named, subject.is_goods = None, None, True
    return subject


def _is_made(subject: Subject) -> bool:
    own = (token for phrase in subject.phrases if phrase.link in ("", "(") for token in phrase.tokens)
    is_file = not subject.named and _FILE_NAME.fullmatch(fold(subject.text))
    return bool(is_file) or any("PRINTED" in token.entry.roles for token in own)
