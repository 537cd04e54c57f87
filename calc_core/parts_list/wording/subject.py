"""What a line is about. Its head noun decides: a motor mount is a mount, and a nut for a lead screw is a nut."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from calc_core.catalogue.parts import Catalogue
from calc_core.catalogue.words import Thing
from calc_core.parts_list.wording import everyday, goods
from calc_core.parts_list.wording.codes import prefixes
from calc_core.parts_list.wording.lexicon import GERMANIC, fold, lexicon
from calc_core.parts_list.wording.names import Name, groups_of
from calc_core.parts_list.wording.phrases import Phrase, head_nouns, phrases_of
from calc_core.parts_list.wording.tokens import COUNT, GOODS, NAME, Token, tokens

_FILE_NAME = re.compile(r"[a-z]+(?:[_-][a-z]+){2,}")  # As printed parts are called: x-end-motor.
_SMALL_NUMBER = re.compile(f"[1-9][0-9]?|{everyday.DOZENS}")
_DOER = re.compile(goods.DOER)
_END = re.compile(r"[ _-]end(?: [0-9a-z])?(?:$|,| \()")  # The printed “motor end” of an axis.
_FEW_SMALL_WORDS = 2


class Subject:
    def __init__(self, text: str, catalogue: Catalogue) -> None:
        self.text, self.folded = text, fold(text)
        self.tokens = tokens(text, catalogue)
        self.phrases = phrases_of(text, self.tokens)
        self.roles = {role for token in self.tokens for role in token.entry.roles}
        self.head = 0  # The place of the phrase that says what it is.
        self.noun: Token | None = None
        self.named: Token | None = None  # The designation that gives its size.
        self.thing: Thing | None = None
        self.is_goods = False
        self.is_prose = bool(self.roles & {"PROSE", "LETTERHEAD"})
        self.catalogue, self.makers = catalogue, prefixes(catalogue).makers
        for place, phrase in enumerate(self.phrases):
            if phrase.link == "(" and place > 1 and self.phrases[place - 1].link == "FOR":
                break  # The brackets are of what it is for.
            may_be_head = phrase.is_apposed or (phrase.link != "FOR" and not self.noun)
            if may_be_head and any(token.says_what for token in phrase.tokens):
                self.head = place
                self._decide(phrase)
                self.is_prose = self._is_prose(phrase)
                if self.thing or self.is_goods or self.is_prose:
                    break
        if self.thing and self._is_named_after_it():
            self.thing, self.named, self.is_goods = None, None, True

    @property
    def name(self) -> Name | None:
        return self.named.name if self.named else None

    @property
    def is_known(self) -> bool:
        """Whether it is something that can be counted."""
        return not self.is_prose and bool(self.thing or self.is_goods or self.noun or self.named)

    def word(self, token: Token) -> str:
        return self.folded[token.start : token.end]

    def counted_name(self) -> Token | None:
        """The count before a designation that is not what another noun is for, as in “bracket with 2 LM8UU”."""
        first = next((token for token in self.tokens if token.says_what), None)
        for phrase in () if "TELLTALE" in self.roles else self.phrases:
            for count, token in pairwise(each for each in phrase.tokens if self.word(each) != "x"):
                word, before = self.word(count), phrase.beside(count, -1)
                is_count = count.sort == COUNT or word in everyday.NUMBERS or _SMALL_NUMBER.fullmatch(word)
                is_free = (phrase.link != "FOR" or token is first) and not (before and before.has("NUMBERING"))
                if is_count and is_free and token.name and token.name.thing and token.name.is_telling:
                    return count
        return None

    def _own_names(self) -> list[Token]:
        """The designations of the item itself, and not of what it is for or comes with."""
        phrases = (each for place, each in enumerate(self.phrases[self.head :]) if each.is_apposed or not place)
        return [token for phrase in phrases for token in phrase.tokens if token.sort == NAME]

    def _decide(self, phrase: Phrase) -> None:
        for noun in head_nouns(phrase):
            self.noun, self.thing = noun, self._meaning(noun, phrase)
            self.is_goods = noun.entry.is_goods and not self.thing
            neighbours = (phrase.beside(noun, step) for step in (-1, 1))
            if self.thing or self.is_goods or any(each and each.is_noun for each in neighbours):
                break  # A motor shaft is no motor, though a motor with a long shaft is.
        if not (self.thing or self.is_goods):
            self._decide_by_name(phrase)
        if thing := self.thing:
            own = self._own_names()
            names = (*own, *(token for token in self.tokens if token.sort == NAME))
            found = [token for token in own if thing in token.meanings]
            found += [token for token in names if any(_are_kin(thing, each) for each in token.meanings)]
            self.named = found[0] if found else self.named or self._weak_name([thing, *thing.serves], self.tokens)

    def _decide_by_name(self, phrase: Phrase) -> None:
        first = next((token for token in phrase.tokens if token.sort in (NAME, GOODS)), None)
        self.is_goods = bool(first and first.sort == GOODS)
        if not (first and first.name and self._is_meant(first, phrase)):
            return
        self.named, self.thing = first, first.name.thing
        later = [each for each in self.phrases[self.head + 1 :] if each.is_apposed and head_nouns(each)]
        if self.thing and later:  # MGN12H, 400 mm, linear rail.
            thing = self._meaning(head_nouns(later[0])[0], later[0])
            self.thing = thing if thing and _are_kin(thing, self.thing) else self.thing

    def _is_meant(self, token: Token, phrase: Phrase) -> bool:
        """Whether a designation says what it is with no noun's help."""
        assert token.name
        if token.name.is_telling:
            return True
        before = phrase.beside(token, -1)
        if before and (before.has("NUMBERING", "LETTERHEAD") or before.is_unknown):
            return self.word(before) in self.makers
        return bool(token.name.code and token.name.code.part) and not any(each.is_noun for each in phrase.tokens)

    def _meaning(self, noun: Token, phrase: Phrase) -> Thing | None:
        """What a noun stands for here, from the surest sign to the faintest."""
        entry, own = noun.entry, self._own_names()
        for thing in (thing for token in own for thing in token.meanings):
            if thing is entry.thing or thing in entry.vague or thing in entry.loose:
                return thing
        if own and (weak := self._weak_name([*entry.vague, *entry.loose], own)):
            return weak.meanings[0]
        if entry.thing:
            return entry.thing
        sure = [token for token in self.tokens if token.entry.thing or (token.name and token.name.is_telling)]
        beside = [token.meanings[0] for token in sure if token.meanings]
        near = [token.meanings[0] for token in sure if token.meanings and (token in own or token in phrase.tokens)]
        for thing in entry.vague:
            if any(each in thing.serves for each in beside):
                return thing
        if any(token.sort == GOODS for token in phrase.tokens):
            return None
        said = [token for each in self.phrases if each.link != "FOR" for token in each.tokens if token is not noun]
        for thing in entry.vague:
            if any(thing in token.entry.hints for token in said):
                return thing
        for thing in entry.vague:
            is_of_its_kin = any(each is thing or each.with_length is thing for each in near)
            if is_of_its_kin or (not near and self._is_implied(thing, noun, said)):
                return thing
        numbers = [token for token in phrase.tokens if token.figures]
        weak = self._weak_name(entry.vague, numbers if entry.is_goods else self.tokens)
        return weak.meanings[0] if weak else None

    def _is_implied(self, thing: Thing, noun: Token, said: Sequence[Token]) -> bool:
        """As in “rod 8 mm”, “Y rail”, “rail with block” and “support for a 12 mm shaft”."""
        others = [each for token in self.tokens if token is not noun for each in token.meanings]
        is_sized = any(not each.is_bare or len(token.figures) > 1 for token in self.tokens for each in token.figures)
        if "MATERIAL" in self.roles:
            return False
        if is_sized and any(each.is_known_by_size and each in thing.serves for each in others):
            return thing.is_sized_by_served
        if noun.entry.is_goods or not thing.is_known_by_size:
            return False
        is_of_an_axis = any(self.word(token) in ("x", "y", "z") for token in said) and not noun.has("AXIS")
        return is_sized or is_of_an_axis or any(thing in each.serves for token in said for each in token.meanings)

    def _weak_name(self, things: Sequence[Thing], among: Sequence[Token]) -> Token | None:
        """What is a name only beside its noun, as in “ball screw 1605” and “SBR16 rail”."""
        weak = [each for each in lexicon().weak if each[1] in things]
        for token in among if weak else ():
            figure = token.figures[0] if token.figures else None
            if figure and (figure.label or (figure.unit and len(token.figures) == 1)):
                continue
            for pattern, thing, spelling in weak if figure or token.is_unknown or token.sort in (NAME, COUNT) else ():
                if match := pattern.fullmatch(figure.text if figure else self.word(token)):
                    token.sort, token.figures = NAME, token.figures[1:]
                    token.name = Name(token.end, thing, spelling, groups_of(match))
                    return token
        return None

    def _is_prose(self, phrase: Phrase) -> bool:
        first = next(token for token in phrase.tokens if token.says_what)
        place = self.tokens.index(first)
        before, said = self.tokens[:place], (*self.tokens[:place], *phrase.tokens)
        is_named = bool(self.name and self.name.is_telling)
        is_exact = bool(self.named) or any(not each.is_bare for token in phrase.tokens for each in token.figures)
        if not is_named and any(token.has("LETTERHEAD") for token in (phrase.tokens if is_exact else said)):
            return not (is_exact and self.noun)
        is_definite = any(token.has("THE") for token in before[-3:])
        if any(token.has("REQUEST") for token in before):
            return is_definite and not is_exact
        if "REQUEST" in self.roles and is_exact:
            return False
        # A word before the article is a verb: tighten the belt, mount the motor.
        place = phrase.tokens.index(first)
        opening = pairwise(phrase.tokens[: place + 2])
        if any(token.has("THE") and not earlier.has("OF", "ALL") for earlier, token in opening):
            return True
        if is_exact:  # Then only what leads up to it can make it prose.
            return any(token.has("PROSE") for token in phrase.tokens[: None if is_definite else place])
        is_wordy = sum(token.has("PROSE", "THE") for token in self.tokens) > _FEW_SMALL_WORDS
        return is_wordy or any(token.has("PROSE") for token in said)

    def _is_named_after_it(self) -> bool:
        """Whether it is some other part that only has the thing in its name."""
        phrase, noun = self.phrases[self.head], self.noun
        own = (token for each in self.phrases if _describes(each) for token in each.tokens)
        if any(token.has("TELLTALE") for token in own) or (not self.named and _FILE_NAME.fullmatch(self.folded)):
            return True
        if " " not in self.text and self.text.count("_") > 1:  # Y_Axis_Mount_FK12
            return any(each.is_unknown or each.entry.is_goods for each in phrase.tokens)
        if noun is None or noun not in phrase.tokens:
            return False
        if "en" in noun.entry.languages:  # A rail riser.
            after = phrase.beside(noun, 1)
            is_end = _END.match(self.folded, noun.end) and not any(token.name for token in self.tokens)
            return bool(is_end or (after and after.is_unknown and _DOER.fullmatch(self.word(after))))
        # Where the head comes first, an unknown first word is the head.
        is_exact = self.named or "REQUEST" in self.roles or any(token.figures for token in phrase.tokens)
        first = phrase.tokens[0]
        return first.is_unknown and self.word(first).isalpha() and not (is_exact or noun.entry.languages & GERMANIC)


def _describes(phrase: Phrase) -> bool:
    return phrase.is_apposed and not any(token.has("DOUBT", "PROSE") for token in phrase.tokens)


def _are_kin(one: Thing, other: Thing) -> bool:
    return one is other or one in other.serves or other in one.serves


subject_of = lru_cache(maxsize=256)(Subject)
