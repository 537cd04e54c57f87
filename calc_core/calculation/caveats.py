"""What stands beside a verdict: dangers, the user's own ratings, what is assumed and what is not checked."""

from collections.abc import Sequence
from typing import Literal

from calc_core.quantities.records import record

Kind = Literal["safety", "entered", "assumed", "unchecked"]

TITLES: dict[Kind, str] = {
    "safety": "Safety",
    "entered": "Rests on your figures",
    "assumed": "Assumed",
    "unchecked": "Not checked",
}


@record
class Caveat:
    """``text`` is whole sentences, or a phrase without a full stop, which shares one line with the other phrases."""

    kind: Kind
    text: str
    inputs: tuple[str, ...] = ()  # Those that would settle it.
    of: str = ""  # As in a ``Check``.

    @property
    def is_phrase(self) -> bool:
        return not self.text.endswith(".")


def lines(caveats: Sequence[Caveat], kind: Kind) -> list[Caveat]:
    """For the whole, and then for each part in turn: the sentences of one kind, and then its phrases as one more."""
    general = {each.text for each in caveats if each.kind == kind and not each.of}
    own = [each for each in caveats if each.kind == kind and not (each.of and each.text in general)]
    parts = dict.fromkeys(("", *(each.of for each in own)))
    return [line for part in parts for line in _lines([each for each in own if each.of == part], kind, part)]


def _lines(own: Sequence[Caveat], kind: Kind, part: str) -> list[Caveat]:
    sentences = [each for each in own if not each.is_phrase]
    phrases = "; ".join(dict.fromkeys(each.text for each in own if each.is_phrase))
    if phrases[1:3] != " =":  # A symbol keeps its case.
        phrases = phrases[:1].upper() + phrases[1:]
    return [*sentences, Caveat(kind, f"{phrases}.", of=part)] if phrases else sentences
