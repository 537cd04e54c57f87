"""A line's tokens in phrases, and the noun at the head of each."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from calc_core.parts_list.wording.lexicon import GERMANIC
from calc_core.parts_list.wording.tokens import BREAK, FIGURES, Token

_LINKS = ("FOR", "WITH", "AND")


@dataclass
class Phrase:
    """The tokens between two marks or linking words."""

    link: str  # What stands before it: FOR, WITH, AND, a bracket, or nothing.
    tokens: list[Token] = field(default_factory=list)

    @property
    def is_apposed(self) -> bool:
        """Whether it can describe the item itself."""
        return self.link not in _LINKS

    def beside(self, token: Token, step: int) -> Token | None:
        place = self.tokens.index(token) + step
        return self.tokens[place] if 0 <= place < len(self.tokens) else None


def _link(text: str, found: Sequence[Token], place: int) -> str:
    token = found[place]
    link = next((link for link in _LINKS if link in token.entry.roles), "")
    if link and token.end - token.start == 1 and text[token.start].isalpha():  # The Y of an axis is no Spanish “and”.
        is_between = 0 < place < len(found) - 1 and text[token.end] != "-" and not found[place + 1].has("AXIS")
        return link if is_between and text[token.start].islower() else ""
    return link


def phrases_of(text: str, found: Sequence[Token]) -> list[Phrase]:
    phrases, is_asked, is_said, is_inside = [Phrase("")], False, False, False
    for place, token in enumerate(found):
        link = _link(text, found, place) if token.entry.roles else ""
        if token.sort == BREAK:
            is_inside = text[token.start] in "([" or (is_inside and text[token.start] not in ")]")
            phrases.append(Phrase("(" if is_inside else ""))
        elif link == "FOR" and (is_asked or any(each.has("REQUEST") for each in found[place + 1 : place + 2])):
            continue  # A quotation for RKU 65 is not for something else.
        elif link:
            phrases.append(Phrase("FOR" if phrases[-1].link == "FOR" else link))
        else:
            phrases[-1].tokens.append(token)
        if token.has("REQUEST") and not is_said:
            phrases[-1].link = ""  # For the new line we need…
        is_asked = not is_said and (token.has("REQUEST") or (is_asked and bool(token.entry.roles)))
        is_said = is_said or token.says_what
    phrases = [phrase for phrase in phrases if phrase.tokens]
    if phrases and phrases[0].link == "AND":  # And two more.
        phrases[0].link = ""
    if len(phrases) == 1 and found[0].has("FOR") and any(token.name for token in phrases[0].tokens[1:]):
        phrases[0].link = ""  # For the gantry 4 x RKU 65.
    return phrases


def head_nouns(phrase: Phrase) -> list[Token]:
    """The nouns that stand together at its start, the head first."""
    nouns: list[Token] = []
    for token in phrase.tokens:
        is_adjective = (
            nouns
            and (token.has("AXIS") or token.entry.traits)
            and not (token.entry.thing or token.entry.is_goods or token.entry.vague)
        )
        if token.is_noun and not is_adjective:  # As in “moteur axe X”, and “bearing flange”.
            nouns.append(token)
        elif nouns and (token.sort == FIGURES or token.has("OF")):
            break
    shared = set.intersection(*(token.entry.languages for token in nouns)) if nouns else set()
    is_last = shared & GERMANIC if shared else all(token.entry.languages & GERMANIC for token in nouns)
    return nouns[::-1] if is_last else nouns
