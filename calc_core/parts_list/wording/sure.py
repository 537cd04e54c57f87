"""Whether a code can be taken out of the words round it. It can only if none of them changes its meaning.

Beside the code every word must be known to be harmless. Further off, in what becomes a note, any word may stand that
is not known to matter.
"""

import math
import re
from collections.abc import Iterator
from functools import lru_cache

from calc_core.catalogue.codes.in_words import maker_of
from calc_core.catalogue.codes.rules import Code, review
from calc_core.catalogue.parts import Family
from calc_core.parts_list.wording import everyday
from calc_core.parts_list.wording.codes import LENGTH, length_of, marks_of, prefixes
from calc_core.parts_list.wording.figures import LARGEST_SIZE, Figure
from calc_core.parts_list.wording.lexicon import fold, lexicon
from calc_core.parts_list.wording.phrases import Phrase
from calc_core.parts_list.wording.sizes import is_label, labelled, stated_by, traits_of
from calc_core.parts_list.wording.subject import Subject
from calc_core.parts_list.wording.tokens import ASIDE, COUNT, GOODS, NAME, WORD, Token
from calc_core.parts_list.wording.traits import shows
from calc_core.quantities.units import INCH

DOUBTFUL = ("DOUBT", "PACK", "MAKERS")

_HARMLESS = ("NEUTRAL", "AXIS", "POLITE", "REQUEST", "THE", "ONE", "OF", "ALL")
_OUTER_SIZES = ("outside_diameter", "diameter", "width", LENGTH)
_LONGEST_MARK = 2
_PRICE_OR_LINK = re.compile(r"[€$£@/]|eur|usd|gbp|chf|www")
_UNSURE = re.compile(r"[?~≈≠<>→]")


@lru_cache(maxsize=256)
def _words_of(family: Family) -> frozenset[str]:
    """Those of its title and its maker's name."""
    words = re.findall(r"[a-z0-9]+", fold(f"{family.data['title']} {maker_of(family)}"))
    return frozenset((*words, *(word.removesuffix("s") for word in words)))


class _Doubts:
    """What the other words of a line do to its code."""

    def __init__(self, subject: Subject, code: Code) -> None:
        assert subject.named
        self.subject, self.code, self.thing, self.family = subject, code, subject.thing, code.grammar.family
        asked = (token.start for token in subject.tokens if token.has("REQUEST"))
        # What stands before a request is no part of what it asks for.
        self.request = max((at for at in asked if at < subject.named.start), default=-1)

    def words(self) -> Iterator[str]:
        """Those that put it in doubt, as they are written."""
        subject = self.subject
        assert subject.named
        for place, phrase in enumerate(subject.phrases):
            is_note = phrase.link == "FOR" or place > subject.head
            for token in (*self._words(phrase, is_note=is_note), *self._figures(phrase, is_note=is_note)):
                yield subject.text[token.start : token.end]
        after = subject.tokens[subject.tokens.index(subject.named) + 1 :]
        if after and self._is_stray_mark(*after):
            mark = next(token for token in after if subject.word(token) not in ",-/+" or token is after[-1])
            yield subject.text[mark.start : mark.end]
        text = re.sub(r"(?:https?://|www\.)\S*", "", subject.folded)
        yield from _UNSURE.findall(text.replace("?", "") if "REQUEST" in subject.roles else text)

    def _is_stray_mark(self, mark: Token, *rest: Token) -> bool:
        """Whether a small word after the code may be a mistyped option, as in RKU 65 X."""
        subject = self.subject
        if rest and subject.word(mark) in ",-/+":  # HGH20CAZ0C+V, or RKU 65, W2.
            text = subject.text[rest[0].start : rest[0].end]
            is_short = len(text) <= _LONGEST_MARK and len(rest) == 1
            is_unknown = rest[0].is_unknown and fold(text) not in _words_of(self.family)
            return text.isupper() and (is_short or is_unknown or rest[0].sort == ASIDE)
        if mark.sort != WORD or mark.is_noun:
            return False
        text = subject.text[mark.start : mark.end]
        if not rest:
            return len(text) <= _LONGEST_MARK or mark.has("FOR", "WITH", "AND")
        return len(text) <= _LONGEST_MARK and text.isupper() and not rest[0].has("AXIS") and not rest[0].is_noun

    def _figures(self, phrase: Phrase, *, is_note: bool) -> Iterator[Token]:
        is_alone = all(token.figures for token in phrase.tokens)
        has_no_length = LENGTH not in self.code.grammar.segments
        # A bare number among the words of a note is an order's, or a day.
        may_be_bare = (is_note and not phrase.tokens[0].figures) or phrase.link == "FOR"
        may_be_bare = may_be_bare or (phrase.link == "(" and is_alone and has_no_length)
        for token, figures in labelled(phrase.tokens):
            is_bare = len(figures) == 1 and figures[0].is_bare
            is_harmless = may_be_bare if is_bare else all(self._agrees(each, phrase) for each in figures)
            if token.start > self.request and not is_harmless:
                yield token

    def _agrees(self, figure: Figure, phrase: Phrase) -> bool:
        if figure.label == "travel" or (figure.value == length_of(self.code) and figure.label in ("", LENGTH)):
            return True
        is_for = phrase.link == "FOR"
        if is_for and figure.value > LARGEST_SIZE and not phrase.tokens[-1].figures:
            return True  # For the 300 mm bed.
        if not (self.code.part and self.thing):
            return False
        keys = [*self.thing.sizes] if figure.label in ("", "diameter", "bore") else [figure.label]
        if not is_for and figure.label in ("", "diameter"):
            keys += _OUTER_SIZES[:2] if figure.label else _OUTER_SIZES
        own = (self.code.part.number(self.thing.figures.get(key, key)) for key in keys)
        return any(math.isclose(each, figure.value) for each in own if each)

    def _words(self, phrase: Phrase, *, is_note: bool) -> Iterator[Token]:
        others = (place for place, token in enumerate(phrase.tokens) if token is not self.subject.named)
        return (phrase.tokens[place] for place in others if self._changes(phrase, place, is_note=is_note))

    def _changes(self, phrase: Phrase, place: int, *, is_note: bool) -> bool:
        token = phrase.tokens[place]
        if token.sort == COUNT or token.has(*DOUBTFUL):
            return True
        after, word = phrase.beside(token, 1), self.subject.word(token)
        if token.has("EACH") and after and after.sort == WORD and not after.has("OF", "POLITE"):
            return True
        if token.sort in (NAME, GOODS):
            return phrase.link != "FOR" or self.thing in token.meanings
        if token.start < self.request:
            return False
        if word in everyday.NUMBERS and word not in everyday.NO_NUMBERS and phrase.link != "FOR":
            return True
        if token.sort != WORD:  # Volts or kilograms beside a code may be an option of it.
            return token.sort == ASIDE and not (is_note or _PRICE_OR_LINK.search(self.subject.word(token)))
        return self._lacks_trait(phrase, place) or self._is_foreign(token, phrase, is_note=is_note)

    def _lacks_trait(self, phrase: Phrase, place: int) -> bool:
        token, part = phrase.tokens[place], self.code.part
        traits = [trait for trait in token.entry.traits if trait in traits_of(self.thing)]
        if token.is_noun and phrase is not self.subject.phrases[self.subject.head]:
            return False
        if not (traits := traits or ([] if token.is_noun else token.entry.traits)) or is_label(phrase.tokens, place):
            return False
        if phrase.link == "FOR" and any(
            each.is_noun or each.has("NEUTRAL", "AXIS") for each in phrase.tokens[place + 1 :]
        ):
            return False  # For the long axis.
        return not (part and any(shows(part, self.code.values, trait) for trait in traits))

    def _is_foreign(self, token: Token, phrase: Phrase, *, is_note: bool) -> bool:
        entry, word = token.entry, self.subject.word(token)
        if token.is_noun and not token.has(*_HARMLESS):
            is_with = phrase.link in ("WITH", "AND")
            return is_with or not (phrase.link == "FOR" or self._is_own_noun(token, phrase))
        if word in _words_of(self.family):
            return False
        is_option = (
            self.subject.text[token.start].isupper() and not entry.roles and marks_of(self.family).fullmatch(word)
        )
        if word in prefixes(self.family.catalogue).makers or (is_option and phrase.link != "FOR"):
            return True
        if entry.traits or token.has(*_HARMLESS):
            return False
        is_known = entry.label or self.thing in entry.hints or (token.has("PROSE") and "REQUEST" in self.subject.roles)
        return not is_known and (not is_note or phrase.link in ("WITH", "AND"))

    def _is_own_noun(self, token: Token, phrase: Phrase) -> bool:
        thing, noun = self.thing, self.subject.noun
        if thing in (*token.meanings, *token.entry.loose):
            return True
        if self.code.part and any(shows(self.code.part, self.code.values, trait) for trait in token.entry.traits):
            return True  # The flange of a flange bearing.
        if thing and noun and noun is not token and noun in phrase.tokens:  # The shaft of “shaft holder SK12”.
            return any(each in thing.serves for each in token.meanings) and thing in (*noun.meanings, *noun.entry.loose)
        # In brackets it may be a place: the carriage, or the motor side.
        is_place = not (token.entry.is_goods or token.entry.thing) or phrase.tokens[-1].has("NEUTRAL")
        return phrase.link == "(" and is_place


def lengthened(subject: Subject) -> Code | None:
    """The code with a length that the words give, if that is what it lacks. It may still lack a choice."""
    name, length = subject.name, stated_by(subject).length if subject.thing else None
    if not (name and name.reading and (code := name.code) and length and length.is_integer()):
        return None
    segment = code.grammar.segments.get(LENGTH)
    if not (segment and segment.omitted is None and (segment.number or {}).get("unit") == "mm"):
        return None
    before = (figure for token in subject.tokens if token.end < name.end for figure in token.figures)
    if any(figure.unit > INCH for figure in before):  # Four metres of it may be in any number of pieces.
        return None
    if LENGTH in code.values or not all(fault.missing for fault in name.reading.faults):
        return None
    typed = {key: text for key, text in code.values.items() if key not in code.added}
    code = review(code.grammar, {**typed, LENGTH: str(int(length))})
    return None if code.faults and (name.spelling or not all(fault.missing for fault in code.faults)) else code


def sure_code(subject: Subject) -> Code | None:
    """The code that the line means beyond doubt."""
    name = subject.name
    if name is None or subject.is_prose or not (code := lengthened(subject) or name.whole):
        return None
    if not (subject.thing is name.thing is lexicon().of_family(code.grammar.family.kind)) and not _is_set(
        subject, code
    ):
        return None
    if code.part is None and (name.spelling or not name.is_telling):
        return None
    if (
        not (name.is_telling or subject.noun)
        and subject.named
        and subject.named in subject.phrases[subject.head].tokens
    ):
        before = subject.phrases[subject.head].beside(subject.named, -1)
        if before and before.has("NEUTRAL", "THE", "OF"):  # Machine SL 10.
            return None
    return None if any(_Doubts(subject, code).words()) else code


def doubts(subject: Subject, code: Code) -> list[str]:
    """The words that keep a code from being taken out of its line."""
    return list(dict.fromkeys(_Doubts(subject, code).words())) if subject.named else []


def _is_set(subject: Subject, code: Code) -> bool:
    """Whether a block's code has a length, and the words call it a rail."""
    own = lexicon().of_family(code.grammar.family.kind)
    return bool(own and own.with_length and subject.thing is own.with_length and LENGTH in code.values)


def is_only_a_note(note: Subject) -> bool:
    """Whether words after a description, a stock number or a mistyped code say nothing of the part."""
    return not any(
        token.entry.traits
        or token.has(*DOUBTFUL)
        or token.sort in (NAME, COUNT)
        or any(not figure.is_bare for figure in token.figures)
        or (phrase.link != "FOR" and (token.entry.is_goods or token.entry.thing))
        for phrase in note.phrases
        for token in phrase.tokens
    )
