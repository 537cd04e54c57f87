"""Whether a code can be taken out of the words round it. It can only if none of them changes its meaning.

Beside the code every word must be known to be harmless. Further off, in what becomes a note, any word may stand that
is not known to matter.
"""

import math
import re
from functools import lru_cache

from calc_core.catalogue.codes.in_words import maker_of
from calc_core.catalogue.codes.rules import Code, review
from calc_core.catalogue.parts import Family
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

    def any(self) -> bool:
        text = re.sub(r"(?:https?://|www\.)\S*", "", self.subject.folded)
        if _UNSURE.search(text.replace("?", "") if "REQUEST" in self.subject.roles else text):
            return True
        return self._has_stray_mark() or any(
            self._has_word(phrase, is_note=is_note) or self._has_figure(phrase, is_note=is_note)
            for place, phrase in enumerate(self.subject.phrases)
            for is_note in [phrase.link == "FOR" or place > self.subject.head]
        )

    def _has_stray_mark(self) -> bool:
        """Whether a small word after the code may be a mistyped option, as in RKU 65 X."""
        subject = self.subject
        assert subject.named
        mark, *rest = subject.tokens[subject.tokens.index(subject.named) + 1 :] or [subject.named]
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

    def _has_figure(self, phrase: Phrase, *, is_note: bool) -> bool:
        is_alone = all(token.figures for token in phrase.tokens)
        has_no_length = LENGTH not in self.code.grammar.segments
        # A bare number among the words of a note is an order's, or a day.
        may_be_bare = (is_note and not phrase.tokens[0].figures) or phrase.link == "FOR"
        may_be_bare = may_be_bare or (phrase.link == "(" and is_alone and has_no_length)
        return not all(
            may_be_bare if len(figures) == 1 and figures[0].is_bare else all(self._agrees(f, phrase) for f in figures)
            for token, figures in labelled(phrase.tokens)
            if token.start > self.request
        )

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

    def _has_word(self, phrase: Phrase, *, is_note: bool) -> bool:
        others = (place for place, token in enumerate(phrase.tokens) if token is not self.subject.named)
        return any(self._changes(phrase, place, is_note=is_note) for place in others)

    def _changes(self, phrase: Phrase, place: int, *, is_note: bool) -> bool:
        token = phrase.tokens[place]
        if token.sort == COUNT or token.has(*DOUBTFUL):
            return True
        if token.sort in (NAME, GOODS):
            return phrase.link != "FOR" or self.thing in token.meanings
        if token.start < self.request:
            return False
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


def _lengthened(subject: Subject) -> Code | None:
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
    if name is None or subject.is_prose or not (code := _lengthened(subject) or name.whole):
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
    return None if _Doubts(subject, code).any() else code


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
