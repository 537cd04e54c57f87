"""Every known word and name, gathered from the technologies and from the words of none."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import product

from calc_core import technologies
from calc_core.catalogue.words import Spelling, Thing, Trait, Words
from calc_core.parts_list.wording import everyday, goods

_LETTERS = {
    "a": "àáâãäå",
    "c": "ç",
    "e": "èéêë",
    "i": "ìíîïİ",
    "n": "ñ",
    "o": "òóôõö",
    "u": "ùúûü",
    "x": "×✕",
    "ø": "⌀∅φϕ",
    "-": "‐‑–—−",
    '"': "″”“",
    "'": "’‘´`",
    " ": "\u00a0\u202f\u2009\u200b\ufeff",
}
_PLAIN = str.maketrans(
    {each: plain for plain, letters in _LETTERS.items() for each in letters + letters.upper()} | {"ß": "s", "²": "2"}
)
_SPELT_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"})
_WORD = re.compile(r"[^\W_]+")
_NEXT_WORD = re.compile(r"[ _'.®™-]{1,2}([a-z]+|[^\W_]+)")
# After a letter a number may follow at once, as in MGN12H450mm. After a digit, so may the x or the L of a length.
_NAME_ENDS = r"(?:(?<![0-9])(?![a-z])|(?<=[0-9])(?![0-9]|[.,][0-9](?![0-9]{2})|[a-km-wyz]|[lx](?![ =]?[0-9])))"
_SHORTEST_PART = 3  # Of a German compound, as in Zahnrad.
_SHORTEST_LONE_HEAD = 5  # Of one whose first part is not known. Too many words end in “rad” or “ring”.
_LONGEST_COMPOUND = 48
GERMANIC = frozenset(("en", "de"))  # The head of a phrase comes last. In the other three it comes first.


def fold(text: str) -> str:
    """In lower case and without accents. Each character keeps its place."""
    return text.lower() if text.isascii() else text.translate(_PLAIN).lower()


@dataclass(eq=False)
class Entry:
    """All that a phrase can mean."""

    thing: Thing | None = None
    vague: list[Thing] = field(default_factory=list)
    loose: list[Thing] = field(default_factory=list)
    is_goods: bool = False
    languages: set[str] = field(default_factory=set)  # Those in which it is a noun.
    hints: list[Thing] = field(default_factory=list)
    roles: set[str] = field(default_factory=set)
    traits: list[Trait] = field(default_factory=list)
    label: str = ""


UNKNOWN = Entry()


def _plurals(word: str, language: str) -> Sequence[str]:
    if len(word) < 3 or (word[-1] in "sx" and language != "en"):
        return ()
    if language == "en":
        return (word + "s", word[:-1] + "ies") if word[-1] == "y" else (word + "es" * (word[-1] in "shx"), word + "s")
    if language == "de":
        return (word + "n", word + "s") if word.endswith(("e", "el", "er", "y")) else (word + "e", word + "en")
    if language == "it":
        stem = word[:-1] + "h" * (word[-2:] in ("ca", "ga", "co", "go"))
        return (stem + "e", stem.removesuffix("i") + "e") if word[-1] == "a" else (stem.removesuffix("i") + "i",)
    if language == "fr":
        return (word + "s", word + "x") if word[-1] == "u" else (word + "s",)
    return (word + "s",) if word[-1] in "aeo" else (word + "es",)


def _phrases(words: Words, *, inflected: bool = True) -> Iterator[tuple[str, str]]:
    """Each way to write each phrase, and its language."""
    for language, text in zip(words._fields, words, strict=True):
        for phrase in filter(None, text.lower().split(", ")):
            for written in {phrase, phrase.translate(_SPELT_OUT)}:
                parts = _WORD.findall(fold(written))
                forms = [(part, *_plurals(part, language)) if inflected else (part,) for part in parts]
                yield from ((" ".join(each), language) for each in product(*forms))


def _pattern(text: str) -> str:
    return text.replace("~", "[ _-]?")


def _things() -> Iterator[tuple[str, Thing]]:
    for folder in technologies.FOLDERS:
        try:
            yield from ((folder, thing) for thing in technologies.module(folder, "words").THINGS)
        except ModuleNotFoundError as error:
            if not f"{error.name}".endswith(f"{folder}.words"):
                raise


class Lexicon:
    def __init__(self) -> None:
        self.folders = {thing: folder for folder, thing in _things()}
        self.entries: dict[str, Entry] = {}
        self._spellings: list[tuple[re.Pattern[str], Thing, Spelling]] = []
        self._of_family: dict[str, Thing] = {}
        for thing in self.folders:
            self._add_thing(thing)
        for words in goods.NOUNS:
            for entry in self._nouns(words):
                entry.is_goods = True
        for role, words in (everyday.ROLES | goods.ROLES).items():
            for entry in self._entries(words, inflected=False):
                entry.roles.add(role)
        for label, words in everyday.LABELS.items():
            for entry in self._entries(words, inflected=False):
                entry.label = label
        for trait in dict.fromkeys((*everyday.TRAITS, *(trait for thing in self.folders for trait in thing.traits))):
            for entry in self._entries(trait.words):
                entry.traits.append(trait)
        phrases = [phrase.split() for phrase in self.entries if " " in phrase]
        for each in phrases:
            self._add_traits(each)
        self._beginnings = {" ".join(words[:end]) for words in phrases for end in range(1, len(words))}
        # One search finds any name. Its group says whose it is, and other goods come first.
        self.named = [each for each in self._spellings if not each[2].is_weak]
        self.weak = [each for each in self._spellings if each[2].is_weak]
        patterns = ("|".join(map(_pattern, goods.SPELLINGS)), *(each[0].pattern for each in self.named))
        plain = (re.sub(r"\(\?P<\w+>", "(?:", pattern) for pattern in patterns)
        self.names = re.compile(f"(?:{'|'.join(f'({each})' for each in plain)}){_NAME_ENDS}")

    def _entries(self, words: Words, *, inflected: bool = True) -> Iterator[Entry]:
        phrases = dict(_phrases(words, inflected=inflected))
        return (self.entries.setdefault(phrase, Entry()) for phrase in phrases)

    def _nouns(self, words: Words) -> Iterator[Entry]:
        for phrase, language in _phrases(words):
            entry = self.entries.get(phrase) or self.entries.setdefault(phrase, Entry())
            entry.languages.add(language)
            yield entry

    def _add_thing(self, thing: Thing) -> None:
        for entry in self._nouns(thing.nouns):
            entry.thing = entry.thing or thing
        for entry in self._nouns(thing.vague):
            entry.vague.append(thing)
        for entry in self._nouns(thing.loose):
            entry.loose.append(thing)
        for entry in self._entries(thing.hints):
            entry.hints.append(thing)
        self._spellings += [(re.compile(_pattern(each.pattern)), thing, each) for each in thing.spellings]
        for kind in thing.families[:1]:
            self._of_family.setdefault(kind, thing)

    def _add_traits(self, words: list[str]) -> None:
        """A noun has the traits of its words: a servo motor is a servo."""
        entry = self.entries[" ".join(words)]
        for thing in filter(None, (entry.thing, *entry.vague, *entry.loose)):
            parts = [self.entries.get(each, UNKNOWN) for each in (words[0], " ".join(words[1:]))]
            entry.traits += [trait for part in parts for trait in part.traits if trait in thing.traits]

    def of_family(self, kind: str) -> Thing | None:
        """What the parts of a kind of family are in a list."""
        return self._of_family.get(kind) or next((thing for thing in self.folders if kind in thing.families), None)

    def phrase(self, folded: str, start: int, end: int) -> tuple[int, Entry]:
        """The end and the meaning of the longest known phrase that starts with this word."""
        phrase = folded[start:end]
        best = end, self.entries.get(phrase, UNKNOWN)
        while phrase in self._beginnings and (more := _NEXT_WORD.match(folded, end)):
            phrase, end = f"{phrase} {more[1]}", more.end()
            if phrase in self.entries:
                best = end, self.entries[phrase]
        return best

    def compound(self, word: str) -> list[tuple[int, Entry]]:
        """A German compound as its two parts, each with its length. Nothing if its end is no German noun."""
        for start in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1) if len(word) <= _LONGEST_COMPOUND else ():
            head = self.entries.get(word[start:])
            if head and "de" in head.languages:
                first = self.entries.get(word[:start]) or self.entries.get(word[:start].removesuffix("s"))
                if first or len(word) - start >= _SHORTEST_LONE_HEAD:
                    return [(start, first or UNKNOWN), (len(word) - start, head)]
        return []


lexicon = cache(Lexicon)
