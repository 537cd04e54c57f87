"""Cut a line into its names, figures and words."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calc_core.catalogue.parts import Catalogue
from calc_core.catalogue.words import Thing
from calc_core.parts_list.wording import everyday
from calc_core.parts_list.wording.figures import Figure, figures_at, metres_at
from calc_core.parts_list.wording.lexicon import UNKNOWN, Entry, fold, lexicon
from calc_core.parts_list.wording.names import COUNT as _COUNT
from calc_core.parts_list.wording.names import Name, name_at

# What a token is. An ASIDE is a price, a voltage, a date or a link: it says nothing of which part is meant.
WORD, NAME, GOODS, FIGURES, COUNT, ASIDE, BREAK = range(7)

_ASIDE = re.compile(
    r"(?:https?://|www\.)[^ )\]]*|[a-z0-9._-]{1,40}@[^ ]+|(?:[€$£]|eur|usd|gbp|chf) ?[0-9](?:[0-9.,]*[0-9])?"
    r"|[0-9]{1,2}[./][0-9]{1,2}[./](?:20)?[0-9]{2}(?![0-9])|20[0-9]{2}-[01][0-9]-[0-3][0-9]|[0-9]{1,2}:[0-9]{1,2}(?![0-9])"
    r"|[a-z]{1,2}[0-9]{1,2} [0-9](?!rs|zz|ea|st|uu)[abd-hjlnp-uw-z]{2}(?![a-z0-9])"  # A British postcode.
    rf"|[0-9]+(?:[.,][0-9]+)?(?:,-)?[ -]?(?:{everyday.OTHER_UNITS})(?![a-z0-9])"
)
_START = re.compile(r"[^\W_]+|[,;:()\[\]|!?+&€$£]|\.(?= |$)|(?<= )[-/](?= )")
_BEFORE_DIGIT = re.compile(r"(?:[/-][a-z]{1,3})?[ _=:/-]{0,3}(?:[a-z] ?)?[0-9]")
_NUMBERED = re.compile(r"[a-z]{4,}(?=[0-9])")  # As CAD numbers its copies: Rail012.
_HUMP = re.compile(r"[A-Z][a-z]*")
_LONGEST_PREFIX = 6
_LONGEST_ABBREVIATION = 4
_MOST_HUMPS = 4
_AND = Entry(roles={"AND"})


@dataclass(slots=True, eq=False)
class Token:
    sort: int
    start: int
    end: int
    entry: Entry = UNKNOWN
    figures: Sequence[Figure] = ()  # Several, as in 12 x 450.
    name: Name | None = None

    def has(self, *roles: str) -> bool:
        return not self.entry.roles.isdisjoint(roles)

    @property
    def is_noun(self) -> bool:
        return bool(self.entry.languages)

    @property
    def is_unknown(self) -> bool:
        return self.sort == WORD and self.entry is UNKNOWN

    @property
    def says_what(self) -> bool:
        return self.sort in (NAME, GOODS) or bool(self.entry.languages)

    @property
    def meanings(self) -> list[Thing]:
        """What it may be a word or a name for, without another's help."""
        return [each for each in (self.name.thing if self.name else self.entry.thing, *self.entry.vague) if each]


def _humps(word: str) -> list[tuple[int, Entry]]:
    """As a compound, if it is in camel case and ends in a noun of several words: DelrinVGrooveWheel."""
    humps = _HUMP.findall(word) if word[1:].lower() != word[1:] else []
    for place in range(max(len(humps) - _MOST_HUMPS, 0), len(humps) - 1):
        entry, noun = lexicon().entries.get(" ".join(humps[place:]).lower()), "".join(humps[place:])
        if entry and entry.languages and word.endswith(noun):
            return [each for each in ((len(word) - len(noun), UNKNOWN), (len(noun), entry)) if each[0]]
    return []


def _words(text: str, folded: str, start: int, end: int) -> Iterator[Token]:
    numbered = _NUMBERED.match(folded, start, end)
    is_known = numbered and lexicon().entries.get(numbered[0], UNKNOWN).languages
    end, entry = lexicon().phrase(folded, start, numbered.end() if numbered and is_known else end)
    if folded.startswith("no.", start):  # As in “order no. 12”, which denies nothing.
        entry = lexicon().entries["number"]
    parts = _humps(text[start:end]) or lexicon().compound(folded[start:end]) if entry is UNKNOWN else ()
    for length, part in parts or [(end - start, entry)]:
        yield Token(WORD, start, start := start + length, part)


def _starts_phrase(folded: str, start: int, end: int) -> bool:
    """Whether what looks like a unit is a word, as in “4 V wheels”."""
    unit = folded.rfind(" ", start, end) + 1
    return unit > 0 and lexicon().phrase(folded, unit, end)[0] > end


def _special(text: str, folded: str, start: int, catalogue: Catalogue) -> Token | None:
    if count := _COUNT.match(folded, start):
        return Token(COUNT, start, count.end())
    aside = _ASIDE.match(folded, start)
    if (not aside or folded[start].isdigit()) and (name := name_at(text, folded, start, catalogue)):
        return Token(GOODS, start, name.end) if name.is_goods else Token(NAME, start, name.end, name=name)
    if aside and not _starts_phrase(folded, *aside.span()):
        return Token(ASIDE, start, aside.end())
    figures, end = figures_at(folded, start)
    return Token(FIGURES, start, end, figures=figures) if figures else None


def tokens(text: str, catalogue: Catalogue) -> list[Token]:
    folded, found, at = fold(text), list[Token](), 0
    has_link = "@" in folded or "http" in folded or "www." in folded
    while match := _START.search(folded, at):
        (start, end), piece = match.span(), match[0]
        is_prefix = len(piece) <= _LONGEST_PREFIX and _BEFORE_DIGIT.match(folded, end)
        is_special = is_prefix or has_link or (piece.isalnum() and not piece.isalpha())
        last = found[-1] if found else None
        if (
            piece[0].isdigit() and last and last.sort == WORD and last.end == start and last.is_noun
        ):  # The number of a copy.
            found.append(Token(ASIDE, start, end))
        elif (metres := metres_at(folded, start))[0]:
            found.append(Token(FIGURES, start, metres[1], figures=metres[0]))
        elif is_special and (special := _special(text, folded, start, catalogue)):
            found.append(special)
        elif piece.isalnum():
            found += _words(text, folded, start, end)
        elif piece in "+&":
            found.append(Token(WORD, start, end, _AND))
        elif piece in "€$£" or (
            piece == "." and last and last.sort == WORD and last.end - last.start <= _LONGEST_ABBREVIATION
        ):
            found.append(Token(ASIDE, start, end))
        else:
            found.append(Token(BREAK, start, end))
        at = found[-1].end
    return [token for token in found if token.sort != ASIDE or token.end - token.start > 1]
