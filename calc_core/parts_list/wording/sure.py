"""Whether a code can be taken out of the words round it. It can only if none of them changes its meaning."""

import math
import re
from functools import lru_cache

from calc_core.catalogue.codes.in_words import maker_of
from calc_core.catalogue.codes.meanings import meaning
from calc_core.catalogue.codes.rules import Code, review
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Family
from calc_core.catalogue.words import Thing, Trait
from calc_core.parts_list.wording import everyday
from calc_core.parts_list.wording.codes import marks_of
from calc_core.parts_list.wording.lexicon import fold, lexicon
from calc_core.parts_list.wording.sizes import LENGTH, labelled, length_of
from calc_core.parts_list.wording.subject import Phrase, Subject, is_noun
from calc_core.parts_list.wording.tokens import COUNT, GOODS, NAME, WORD, Figure, Token

_OUTER_SIZES = ("outside_diameter", "diameter", "width", LENGTH)
_UNSURE = re.compile(r"[?~≈]|\.\.\.|…$")
_FAR_LARGER = 100  # mm. A figure of what the part is for cannot be one of its own.


def shows(code: Code, trait: Trait) -> bool:
    """Whether the catalogue says that what the code orders has the trait."""
    segments = code.grammar.segments
    texts = [
        code.grammar.family.data["title"],
        *(meaning(segments[n], t, code.part) for n, t in code.values.items() if segments[n].choices),
    ]
    figures = Variant(code.part, code.values).figures() if code.part else {}
    texts += [
        each.value for key in ("form", "fixing", "metal") if (each := figures.get(key)) and isinstance(each.value, str)
    ]
    return any(is_shown(trait, text) for text in texts)


def is_shown(trait: Trait, text: str) -> bool:
    clause = re.split(r"[.;] |\b(?:not|no|without|non|for)\b", text.lower())[0]
    return bool(re.search(trait.shown_by, clause))


@lru_cache(maxsize=256)
def words_of(family: Family) -> frozenset[str]:
    """Those of its title and its maker's name."""
    words = re.findall(r"[a-z0-9]+", fold(f"{family.data['title']} {maker_of(family)}"))
    return frozenset((*words, *(word.removesuffix("s") for word in words)))


@lru_cache(maxsize=4)
def makers(catalogue: object) -> frozenset[str]:
    names = (fold(maker_of(family)) for family in catalogue.families.values())  # type: ignore[attr-defined]
    return frozenset(name.split()[0] for name in names)


class _Doubts:
    def __init__(self, subject: Subject, code: Code, thing: Thing | None) -> None:
        self.subject, self.code, self.thing = subject, code, thing
        self.folded, self.family = fold(subject.text), code.grammar.family
        asked = (token.start for token in subject.tokens if "REQUEST" in token.entry.roles)
        self.request = max((at for at in asked if subject.named and at < subject.named.start), default=-1)

    def any(self) -> bool:
        phrases = enumerate(self.subject.phrases)
        return bool(_UNSURE.search(self.folded) and self.request < 0) or any(self._in_phrase(*each) for each in phrases)

    def _in_phrase(self, place: int, phrase: Phrase) -> bool:
        is_note = phrase.link == "FOR" or place > self.subject.head
        if any(
            self._changes(token, phrase, is_note=is_note) for token in phrase.tokens if token is not self.subject.named
        ):
            return True
        is_alone = all(token.figures for token in phrase.tokens)
        for token, figures in labelled(phrase.tokens):
            is_bare = len(figures) == 1 and not (figures[0].unit or figures[0].label)
            if token.start < self.request or (is_bare and is_note and not is_alone):
                continue  # An order's number, or a day.
            if is_bare and phrase.link in ("(", "FOR") and LENGTH not in self.code.grammar.segments:
                continue
            if is_bare or not all(self._agrees(figure, phrase) for figure in figures):
                return True
        return False

    def _agrees(self, figure: Figure, phrase: Phrase) -> bool:
        part, thing = self.code.part, self.thing
        if figure.value == length_of(self.code) and figure.label in ("", LENGTH):
            return True
        if figure.label == "travel" or (
            phrase.link == "FOR" and figure.value > _FAR_LARGER and not phrase.tokens[-1].figures
        ):
            return True
        own = [thing.figures.get(name, name) for name in thing.sizes] if thing else []
        keys = [*own, *_OUTER_SIZES] if figure.label in ("", "diameter", "bore") else [figure.label]
        keys = own if figure.label == "bore" or phrase.link == "FOR" else keys
        keys = [thing.figures.get(key, key) for key in keys] if thing else keys
        return part is not None and any(math.isclose(part.number(key) or 0, figure.value) for key in keys)

    def _changes(self, token: Token, phrase: Phrase, *, is_note: bool) -> bool:
        entry, word = token.entry, self.folded[token.start : token.end]
        if token.sort == COUNT or entry.roles & {"DOUBT", "MAKERS"}:
            return not self._is_abbreviation(token)
        if token.sort in (NAME, GOODS):
            return phrase.link != "FOR" or bool(token.name and token.name.thing is self.thing)
        if token.sort != WORD or token.start < self.request:
            return False
        if entry.traits and not (entry.label and any(each.figures for each in phrase.tokens)):
            known = [
                trait
                for trait in entry.traits
                if trait in (*(self.thing.traits if self.thing else ()), *everyday.TRAITS)
            ]
            is_of_another = phrase.link == "FOR" and any(
                is_noun(each) or "NEUTRAL" in each.entry.roles for each in phrase.tokens
            )
            if not is_of_another and not any(shows(self.code, trait) for trait in known or entry.traits):
                return True
        if word in words_of(self.family):
            return phrase.link in ("WITH", "AND") and is_noun(token)
        if word in makers(self.family.catalogue) or (
            self.subject.text[token.start].isupper()
            and marks_of(self.family).fullmatch(word)
            and phrase.link != "FOR"
            and not entry.roles
        ):
            return True
        if is_noun(token):
            is_own = self.thing in (entry.thing, *entry.vague, *entry.loose) or (
                token.start < (self.subject.noun.start if self.subject.noun else 0)
                and any(each in (self.thing.serves if self.thing else ()) for each in (entry.thing, *entry.vague))
            )
            is_own = is_own or (
                not is_note
                and self.thing is not None
                and any(each in self.thing.serves for each in (entry.thing, *entry.vague))
            )
            if phrase.link in ("WITH", "AND"):
                return True
            return not (
                is_own
                or phrase.link == "FOR"
                or entry.traits
                or entry.roles
                or (phrase.link == "(" and not entry.is_goods and not entry.thing)
            )
        is_known = entry.roles or entry.traits or entry.label or self.thing in entry.hints
        return not is_known and (not is_note or phrase.link == "WITH")

    def _is_abbreviation(self, token: Token) -> bool:
        """As in “order no. 12”."""
        return self.folded.startswith("no.", token.start)


def sure_code(subject: Subject, length: float | None) -> tuple[Code, bool] | None:
    """The code that the line means beyond doubt, and whether its length was taken from the words.

    With such a length it may still lack a choice.
    """
    name = subject.name
    code = name.reading.code if name and name.reading else None
    if not (name and name.reading and code) or subject.is_prose or name.thing is not subject.thing:
        return None
    segment = code.grammar.segments.get(LENGTH)
    is_lengthened = bool(
        length and segment and segment.number and segment.omitted is None and LENGTH not in code.values
    )
    if is_lengthened and length and segment and segment.number:
        if not (
            length.is_integer() and segment.number.get("unit") == "mm" and all(f.missing for f in name.reading.faults)
        ):
            return None
        typed = {key: text for key, text in code.values.items() if key not in code.added}
        code = review(code.grammar, {**typed, LENGTH: str(int(length))})
        if code.faults and (name.spelling or not all(fault.missing for fault in code.faults)):
            return None
    elif name.reading.faults:
        return None
    if code.part is None and (name.spelling or not (subject.noun or len(code.values) > 2)):
        return None
    if name.spelling and name.spelling.traits and name.thing is not lexicon().of_family(code.grammar.family.kind):
        return None
    return None if _Doubts(subject, code, subject.thing).any() else (code, is_lengthened)
